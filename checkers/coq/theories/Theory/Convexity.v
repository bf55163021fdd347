(** Convex sets: what they must hold, and how to make large ones. *)

From Graphcert Require Export Library.Walks Theory.Tallies.

Section Convexity.
  Context {G} (HG : simple G).
  Let Hproper : proper G := simple_proper _ HG.
  Let Hboth : undirected G := simple_undirected _ HG.

  Lemma adjacent_walk a b : adjacent G a b -> walk G a b 1.
  Proof. intros [w H]. rewrite <- (simple_unweighted _ HG _ _ _ H). now apply walk_arc. Qed.

  Lemma short_walk_near a b l : walk G a b l -> l <= 1 -> near G a b.
  Proof.
    destruct 1 as [|c b l k Hwalk Harc]; [now left|]. pose proof (simple_unweighted _ HG _ _ _ Harc).
    destruct Hwalk as [|? ? ? ? _ Hbefore%(simple_unweighted _ HG)]; [right; now exists k|lia].
  Qed.

  Lemma convex_vertex set v : convex G set -> In v set -> vertex G v.
  Proof. intros [[_ H] _]. now apply Forall_forall. Qed.

  Lemma convex_size set : convex G set -> length set <= tally (size G) (member set).
  Proof. intros [[] _]. now apply length_le_tally. Qed.

  (** A convex set holds the common neighbours of two members that are not adjacent. *)
  Lemma convex_between set a b v :
    convex G set -> In a set -> In b set -> adjacent G a v -> adjacent G b v -> ~ near G a b -> In v set.
  Proof.
    intros [_ Hset] Ha Hb Hav Hbv Hapart.
    apply (Hset a b v 1 1); auto using adjacent_walk, adjacent_symmetric.
    intros l Hwalk. apply Nat.nlt_ge. intros Hl. apply Hapart, (short_walk_near _ _ l); [easy|lia].
  Qed.

  (** In a connected graph a convex set is connected: what spreads along its edges fills it. *)
  Lemma convex_spreads set (test : nat -> bool) a b :
    connected G -> convex G set -> In a set -> In b set -> test a = true ->
    (forall x y, In x set -> In y set -> adjacent G x y -> test x = true -> test y = true) -> test b = true.
  Proof.
    intros Hconnected Hset Ha Hb Hstart Hspreads.
    destruct (Hconnected a b) as [l Hwalk]; eauto using convex_vertex.
    revert b Hb Hwalk. induction l as [l IH] using lt_wf_ind. intros b Hb Hwalk.
    apply not_false_is_true. intros Hfails. destruct Hwalk as [|c b l k Hwalk Harc]; [congruence|].
    pose proof (simple_unweighted _ HG _ _ _ Harc) as Hk.
    assert (Hc : In c set).
    { apply (proj2 Hset a b c l k); auto using walk_arc. intros other Hother. apply Nat.nlt_ge. intros Hless.
      now rewrite (IH other Hless b) in Hfails. }
    rewrite (Hspreads c b) in Hfails; [easy..|now exists k|]. apply (IH l); [lia|easy..].
  Qed.

  (** If it has members on both sides of a cut, it has an edge across. *)
  Lemma convex_crosses set (side : nat -> bool) a b :
    connected G -> convex G set -> In a set -> In b set -> side a = true -> side b = false ->
    ~ (forall x y, In x set -> In y set -> adjacent G x y -> side x = true -> side y = false -> False).
  Proof.
    intros Hconnected Hset Ha Hb Hin Hout Hnone. rewrite (convex_spreads set side a b) in Hout; try easy.
    intros x y ? ? ? ?. apply not_false_is_true. eauto.
  Qed.

  (** Removing vertices whose other neighbours form a clique leaves a convex set, since no shortest path
      leaves a clique and returns to it. *)
  Section Removal.
    Variables (removed : nat -> bool) (border : nat -> Prop).
    Hypothesis Hclique : forall a b, border a -> border b -> near G a b.
    Hypothesis Hborder : forall a b, adjacent G a b -> removed a = true -> removed b = false -> border b.

    Lemma passes_border a w l : walk G a w l -> removed a = false -> removed w = true ->
      exists b k, border b /\ walk G a b k /\ k < l.
    Proof.
      intros Hwalk Ha. induction Hwalk as [|c w l k Hwalk IH Harc]; [congruence|]. intros Hw.
      pose proof (simple_unweighted _ HG _ _ _ Harc). destruct (removed c) eqn:Hc.
      - destruct IH as (b & j & ? & ? & ?); [easy|]. exists b, j. repeat split; [easy..|lia].
      - exists c, l. repeat split; [|easy|lia]. apply (Hborder w); [exists k; auto|easy..].
    Qed.

    Lemma removal_convex : convex G (select (size G) (fun v => negb (removed v))).
    Proof.
      split; [split; [apply select_distinct|apply Forall_forall; now intros v Hv%in_select]|].
      intros a b w first second [_ Ha%negb_true_iff]%in_select [_ Hb%negb_true_iff]%in_select.
      intros Hfirst Hsecond%walk_reverse Hleast; [|easy..].
      apply in_select. split; [eapply walk_end; eauto|]. destruct (removed w) eqn:Hw; [|easy].
      destruct (passes_border _ _ _ Hfirst Ha Hw) as (x & i & Hx & Hax & ?).
      destruct (passes_border _ _ _ Hsecond Hb Hw) as (y & j & Hy & Hyb%walk_reverse & ?); [|easy..].
      destruct (Hclique x y Hx Hy) as [<-|Hxy%adjacent_walk].
      - specialize (Hleast _ (walk_append _ _ _ _ _ _ Hax Hyb)). lia.
      - specialize (Hleast _ (walk_append _ _ _ _ _ _ (walk_append _ _ _ _ _ _ Hax Hxy) Hyb)). lia.
    Qed.

    Theorem removal_bounds_weight v k :
      removed v = true -> g_weight_at_most G v k -> size G <= k + tally (size G) removed.
    Proof.
      intros Hv [_ H]. specialize (H _ removal_convex). rewrite in_select, Hv, <- tally_select in H.
      pose proof (tally_complement (size G) removed). simpl in H. lia.
    Qed.
  End Removal.
End Convexity.
