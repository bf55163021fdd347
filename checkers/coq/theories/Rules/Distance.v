(** The rules of one search: [distance] and [eccentricity]. *)

From Graphcert Require Import Facts.

Inductive evidence :=
(** A search from [u]; in a digraph also one to it. *)
| Pair (u v : nat) (from_u : labels) (to_u : option labels)
| Reach (v : nat) (reach : nat) (from_v : labels).

Section Rules.
  Variables (N : network) (Q : question).

  Definition labels_all (found : labels) := all_below (count N) (fun v => is_finite (label found v)).

  Definition is_reached_by_all u (to_u : option labels) :=
    match to_u with
    | None => negb (directed Q)
    | Some found => is_search (backward N) [u] found && labels_all found
    end.

  (** What follows in an undirected graph if no path joins [u] and [v]. *)
  Definition separated u v :=
    let both (test : nat -> bool) := test u && test v in
    when (both (is_target Q)) [AtLeast Radius Infinite] ++
    when (both (member (terminals Q))) [AtLeast SteinerLength Infinite] ++
    when (wants_connected Q) [AtLeast DominationNumber Infinite].

  (** Proves: the distance, as a lower bound on the diameter; connectivity either way; and what a
      missing path makes infinite. Cost: one search, or two in a digraph. *)
  Definition distance u v from_u to_u : outcome :=
    require are_vertices N [u; v] && is_search (forward N) [u] from_u;
    let d := label from_u v in
    Some ([AtLeast (Distance u v) d; AtLeast Diameter d] ++
          when (negb (directed Q)) [AtLeast (Distance v u) d] ++
          when (labels_all from_u && is_reached_by_all u to_u) [States (Connected true)] ++
          when (negb (is_finite d)) (States (Connected false) :: when (negb (directed Q)) (separated u v))).

  (** Proves: [v] has every target within [reach], which so bounds the radius. Cost: one search. *)
  Definition eccentricity v reach from_v : outcome :=
    let counts := is_target Q in
    require (v <? count N) && is_search (outward N Q) [v] from_v;
    require all_below (count N) (fun t => negb (counts t) || extended_leb (label from_v t) (Finite reach));
    Some [AtMost (Eccentricity v) reach; AtMost Radius reach].

  Definition apply evidence :=
    match evidence with
    | Pair u v from_u to_u => distance u v from_u to_u
    | Reach v reach from_v => eccentricity v reach from_v
    end.

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma labels_all_true {A H} (HA : lists A H) u found v :
    size H = size G -> is_search A [u] found = true -> labels_all found = true -> vertex G v -> reaches H u v.
  Proof.
    unfold labels_all. rewrite all_below_true. intros Hsize Hsearch Hall Hv.
    specialize (Hall v (proj2 (below_count HI v) Hv)). destruct (label found v) as [k|] eqn:Hk; [|easy].
    exists k. apply (is_search_from HA u found v Hsearch); [unfold vertex in *; lia|easy].
  Qed.

  Lemma joined_reaches (edge : nat -> nat -> Prop) inside u v :
    (forall a b, edge a b -> adjacent G a b) -> vertex G u -> joined edge inside u v -> reaches G u v.
  Proof.
    intros Hedge Hu. induction 1 as [|a b _ [l IH] [w Hw]%Hedge]; [exists 0; now apply stay|].
    exists (l + w). eapply step; eauto.
  Qed.

  Lemma separated_sound u v :
    undirected G -> vertex G u -> vertex G v -> ~ reaches G u v -> Forall (is_fact G Q) (separated u v).
  Proof.
    intros Hboth Hu Hv Hapart.
    assert (Hwithin : forall a b k, within G a b k -> reaches G a b /\ reaches G b a).
    { intros a b k [l [H _]]. split; exists l; auto using walk_reverse. }
    unfold separated. each_fact; intros k Hk; apply Hapart.
    - reflect_in H. destruct H as [Htu Htv], Hk as [c [_ Hc]].
      pose proof (Hc u (proj2 (is_target_true G Q u) (conj Hu Htu))) as Hcu.
      pose proof (Hc v (proj2 (is_target_true G Q v) (conj Hv Htv))) as Hcv.
      destruct (reverse Q); apply Hwithin in Hcu, Hcv; now apply reaches_append with c.
    - reflect_in H.
      destruct H as [Htu Htv], Hk as (edges & vertices & lengths & Htree & _ & Hholds & Harcs & _).
      assert (Hedge : forall a b, In (a, b) edges -> adjacent G a b).
      { clear - Harcs. induction Harcs as [|edge w]; [easy|]. intros a b [->|]; [now exists w|auto]. }
      eapply joined_reaches; [|easy|apply Htree; auto]. intros a b []; auto using adjacent_symmetric.
    - destruct Hk as (set & [_ Hset] & _ & Hdominates & Hconnected). rewrite Forall_forall in Hset.
      destruct (Hdominates u Hu) as [a [Ha [_ Hua]%Hwithin]], (Hdominates v Hv) as [b [Hb [Hbv _]%Hwithin]].
      apply reaches_append with a; [easy|]. apply reaches_append with b; [|easy].
      eapply joined_reaches; [|auto|now apply Hconnected]. easy.
  Qed.

  Lemma distance_sound u v from_u to_u : sound G Q (distance u v from_u to_u).
  Proof.
    unfold distance. passed [Hends%(are_vertices_true HI) Hsearch]%andb_true_iff.
    rewrite Forall_forall in Hends.
    assert (Hu : vertex G u) by (apply Hends; simpl; auto).
    assert (Hv : vertex G v) by (apply Hends; simpl; auto).
    destruct (is_search_from (forward_lists HI) u from_u v Hsearch Hv) as [_ Hleast].
    assert (Hlow : at_least G Q (Distance u v) (label from_u v)).
    { intros k [l [Hl%Hleast ?]]. destruct (label from_u v); simpl in *; [lia|easy]. }
    assert (Hapart : negb (is_finite (label from_u v)) = true -> ~ reaches G u v).
    { intros H [l Hl%Hleast]. now destruct (label from_u v). }
    assert (Hboth : negb (directed Q) = true -> undirected G).
    { intros H%negb_true_iff. now apply (instance_undirected _ _ _ HI). }
    cbv zeta. apply sound_some. repeat (apply Forall_app; split); [each_fact|each_fact|each_fact|].
    - easy.
    - intros k Hk. now apply Hlow, Hk.
    - intros k Hk. apply Hlow, within_reverse; auto.
    - apply andb_true_iff in H as [Hfrom Hto]. intros a b Ha Hb. apply reaches_append with u.
      2: now apply (labels_all_true (forward_lists HI) u from_u).
      destruct to_u as [found|]; simpl in Hto.
      + apply andb_true_iff in Hto as [].
        destruct (labels_all_true (backward_lists HI) u found a) as [l Hl]; auto.
        exists l. now apply walk_turned.
      + destruct (labels_all_true (forward_lists HI) u from_u a) as [l Hl]; auto. exists l.
        auto using walk_reverse.
    - apply when_facts. intros H%Hapart. constructor; [intros Hall; now apply H, Hall|].
      apply when_facts. auto using separated_sound.
  Qed.

  Lemma eccentricity_sound v reach from_v : sound G Q (eccentricity v reach from_v).
  Proof.
    unfold eccentricity. cbv zeta. passed [Hv%Nat.ltb_lt%(below_count HI) Hsearch]%andb_true_iff. passed Hall.
    enough (eccentricity_at_most G Q v reach) by (each_fact; simpl; eauto).
    apply eccentricity_oriented; [easy|]. split; [easy|]. intros t [Ht Hcounts]%is_target_true.
    rewrite all_below_true in Hall. specialize (Hall t (proj2 (below_count HI t) Ht)).
    rewrite Hcounts in Hall.
    destruct (label from_v t) as [k|] eqn:Hk; [|easy]. exists k. split; [|now apply Nat.leb_le].
    apply (is_search_from (outward_lists Q HI) v from_v t Hsearch); [|easy]. unfold vertex.
    now rewrite oriented_size.
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof. destruct evidence; [apply distance_sound|apply eccentricity_sound]. Qed.
End Rules.
