(** The g-weights of a connected graph with a tree model. This is the form that Veeraraghavan's
    Proposition 5 takes in the model: a convex set that misses a vertex reaches behind only one arc out of
    each node above its home. *)

From Graphcert Require Export Theory.Convexity Theory.OrientedForests.

Section Model.
  Variables (arcs : list nat) (lower upper : nat -> nat).

  Inductive leads_up : nat -> nat -> Prop :=
  | arrived x : leads_up x x
  | along e z : In e arcs -> leads_up (upper e) z -> leads_up (lower e) z.

  Lemma leads_up_append x y z : leads_up x y -> leads_up y z -> leads_up x z.
  Proof. induction 1; auto using along. Qed.

  Lemma leads_up_further x e : In e arcs -> leads_up x (lower e) -> leads_up x (upper e).
  Proof. intros He H. apply (leads_up_append _ _ _ H), along, arrived. easy. Qed.

  Variables (beyond : nat -> nat -> bool) (HF : oriented_forest arcs lower upper beyond).

  Lemma stays_beyond e x z : In e arcs -> leads_up x z -> beyond e x = true -> beyond e z = true.
  Proof.
    intros He. induction 1 as [|f z Hf _ IH]; [easy|]. intros H. apply IH.
    destruct (Nat.eq_dec e f) as [<-|]; [now apply HF|]. now rewrite <- (others_stay _ _ _ _ HF).
  Qed.

  Lemma enters_by_arc e x z : leads_up x z -> beyond e x = false -> beyond e z = true ->
    leads_up x (lower e) /\ leads_up (lower e) z.
  Proof.
    induction 1 as [|f z Hf Hrest IH]; [congruence|]. intros Hbefore Hafter.
    destruct (Nat.eq_dec e f) as [<-|]; [auto using arrived, along|].
    rewrite (others_stay _ _ _ _ HF) in Hbefore by easy. destruct IH; auto using along.
  Qed.

  Variables (G : graph) (home : nat -> nat).
  Hypotheses (HG : simple G) (Hconnected : connected G).
  Hypothesis Hmodel : forall u v, vertex G u -> vertex G v ->
    near G u v <-> exists z, leads_up (home u) z /\ leads_up (home v) z.

  Let n := size G.
  Let out := group lower arcs.
  Let side e v := beyond e (home v).
  Let below x v := vertex G v /\ leads_up (home v) x.

  Lemma in_out x e : In e (out x) <-> In e arcs /\ lower e = x.
  Proof. apply in_group. Qed.

  Lemma out_distinct x : NoDup (out x).
  Proof. apply NoDup_filter, HF. Qed.

  Lemma below_not_behind e v : In e arcs -> below (lower e) v -> side e v = false.
  Proof.
    intros He [_ Hv]. apply not_true_is_false. intros H%(stays_beyond e _ _ He Hv).
    now rewrite (proj1 (own_arc_crosses _ _ _ _ HF e He)) in H.
  Qed.

  (** An edge that leaves the side of an arc ends below the arc, and begins at a vertex that sees all
      there. *)
  Lemma crossing_edge e a b : In e arcs -> adjacent G a b -> side e a = true -> side e b = false ->
    below (lower e) b /\ forall v, below (lower e) v -> adjacent G a v.
  Proof.
    intros He Hab Hin Hout. destruct (adjacent_proper _ _ _ (simple_proper _ HG) Hab) as (Ha & Hb & _).
    destruct (proj1 (Hmodel a b Ha Hb)) as (z & Haz & Hbz); [now right|].
    destruct (enters_by_arc e _ _ Hbz Hout (stays_beyond e _ _ He Haz Hin)). split; [easy|].
    intros v Hv. pose proof (below_not_behind e v He Hv). destruct Hv as [Hv ?].
    destruct (proj2 (Hmodel a v Ha Hv)); [eauto using leads_up_append|congruence|easy].
  Qed.

  (** [lost x] is the least that a way up from [x] to a sink leaves behind the arcs that it passes by. *)
  Variables (nodes : nat) (height side_size lost : nat -> nat).
  Hypothesis Harcs : forall e, In e arcs ->
    upper e < nodes /\ height (upper e) < height (lower e) /\ side_size e = tally n (side e).
  Hypothesis Hleast : forall x e, x < nodes -> In e (out x) ->
    lost x + side_size e <= total side_size (out x) + lost (upper e).
  Hypothesis Hattained : forall x, x < nodes -> (out x = [] /\ lost x = 0) \/
    exists e, In e (out x) /\ total side_size (out x) + lost (upper e) <= lost x + side_size e.

  (** ** Every convex set loses that much *)

  Section UpperBound.
    Variables (set : list nat) (v : nat).
    Hypotheses (Hset : convex G set) (Hmisses : ~ In v set).
    Let missed (test : nat -> bool) := tally n (fun w => test w && negb (member set w)).

    (** Otherwise it would have a neighbour of [v] behind each arc, and [v] lies between those. *)
    Lemma meets_one_side x e f a b : below x v -> In e (out x) -> In f (out x) ->
      In a set -> In b set -> side e a = true -> side f b = true -> e = f.
    Proof.
      intros Hv [He <-]%in_out [Hf Hsame]%in_out Ha Hb Hea Hfb.
      destruct (Nat.eq_dec e f) as [|Hdiffer]; [easy|exfalso].
      assert (Hapart : forall w, side e w = true -> side f w = true -> False).
      { intros w ? ?. now apply Hdiffer, (sides_disjoint _ _ _ _ HF e f (home w)). }
      apply (convex_crosses HG set (side e) a b); eauto using not_true_is_false.
      intros first c Hfirst _ Hedge Hin_e [_ Hsees_e]%(crossing_edge e first c He Hedge Hin_e).
      apply (convex_crosses HG set (side f) b a); eauto using not_true_is_false.
      intros second d Hsecond _ Hother Hin_f [_ Hsees_f]%(crossing_edge f second d Hf Hother Hin_f).
      rewrite Hsame in Hsees_f. apply Hmisses, (convex_between HG set first second); auto.
      intros [<-|Hadjacent]; [eauto|].
      destruct (crossing_edge e first second) as [Hbelow _]; eauto using not_true_is_false.
      rewrite below_not_behind in Hin_f; congruence.
    Qed.

    Lemma missed_sides x (test : nat -> bool) :
      (forall e w, In e (out x) -> side e w = true -> test w = true) ->
      total (fun e => missed (side e)) (out x) <= missed test.
    Proof.
      intros Hinside. unfold missed, tally. rewrite total_swap. apply total_le. intros w _.
      destruct (find (fun e => side e w) (out x)) as [e|] eqn:E.
      - apply find_some in E as [He Hw].
        rewrite (total_single _ _ e), Hw, (Hinside e); auto using out_distinct.
        intros f [Hf ?]%in_out Hdiffer. destruct (side f w) eqn:?; [|easy]. apply in_out in He as [].
        destruct Hdiffer. apply (sides_disjoint _ _ _ _ HF f e (home w)); try easy; congruence.
      - rewrite total_zero; [lia|]. intros e He. now rewrite (find_none _ _ E e He).
    Qed.

    Lemma only_side x : below x v -> out x <> [] ->
      exists e, In e (out x) /\ forall f w, In f (out x) -> In w set -> side f w = true -> f = e.
    Proof.
      intros Hv Hsome. destruct (find (fun e => existsb (side e) set) (out x)) as [e|] eqn:E.
      - apply find_some in E as [He [a []]%existsb_exists]. exists e. split; [easy|].
        intros f w ? ? ?. now apply (meets_one_side x f e w a).
      - exists (hd 0 (out x)). split; [destruct (out x); [easy|now left]|].
        intros f w Hf%(find_none _ _ E) ? ?.
        rewrite (proj2 (existsb_exists _ _)) in Hf; [easy|eauto].
    Qed.

    Lemma loses_at_least x : x < nodes -> below x v -> lost x <= total (fun e => missed (side e)) (out x).
    Proof.
      induction x as [x IH] using (induction_ltof1 _ height). intros Hx Hv.
      destruct (Hattained x Hx) as [[_ ->]|[some [Hsome _]]]; [lia|].
      destruct (only_side x Hv) as (e & He & Honly); [intros E; now rewrite E in Hsome|].
      pose proof (Hleast x e Hx He). destruct (proj1 (in_out _ _) He) as [Harc <-].
      destruct (Harcs e Harc) as (Hupper & Hheight & _).
      assert (lost (upper e) <= missed (side e)).
      { rewrite (IH _ Hheight Hupper) by (destruct Hv; split; auto using leads_up_further).
        apply missed_sides. intros f w []%in_out. now apply (sides_nested _ _ _ _ HF). }
      enough (total (fun e => missed (side e)) (out (lower e)) + side_size e =
              total side_size (out (lower e)) + missed (side e)) by lia.
      apply (total_except (fun e => missed (side e))); [apply out_distinct|easy|]. intros f Hf Hother.
      destruct (Harcs f) as (_ & _ & ->); [now apply in_out in Hf|]. apply tally_equal. intros w _.
      destruct (side f w) eqn:?; [|easy]. apply negb_true_iff, member_false. eauto.
    Qed.

    Lemma convex_set_is_small : vertex G v -> home v < nodes -> length set + lost (home v) < n.
    Proof.
      intros Hv Hhome. assert (Hbelow : below (home v) v) by (split; [easy|apply arrived]).
      pose proof (loses_at_least _ Hhome Hbelow) as Hlost.
      rewrite (missed_sides _ (fun w => negb (w =? v))) in Hlost.
      2: { intros e w [He Hlower]%in_out Hw. destruct (Nat.eqb_spec w v) as [->|]; [|easy].
           rewrite below_not_behind in Hw; congruence. }
      pose proof (convex_size set Hset) as Hsize. fold n in Hsize.
      pose proof (tally_complement n (fun w => w =? v)) as Hothers. rewrite tally_one in Hothers by easy.
      enough (tally n (member set) + missed (fun w => negb (w =? v)) <= tally n (fun w => negb (w =? v)))
        by lia.
      apply tally_disjoint. intros w _. destruct (Nat.eqb_spec w v) as [->|]; [|now destruct (member set w)].
      now rewrite (proj2 (member_false set v)).
    Qed.
  End UpperBound.

  (** ** Some convex set loses no more *)

  (** Remove what the best way up passes by. What borders on that, and what else sees the vertices below
      [x], is below the sink where the way ends. *)
  Lemma best_removal x : x < nodes -> exists (removed : nat -> bool) sink,
    tally n removed <= lost x /\
    (forall a b, adjacent G a b -> removed a = true -> removed b = false -> below sink b) /\
    forall w z, leads_up x z -> below z w -> removed w = false -> below sink w.
  Proof.
    induction x as [x IH] using (induction_ltof1 _ height). intros Hx.
    destruct (Hattained x Hx) as [[Hsink _]|[e [He Hbest]]].
    { exists (fun _ => false), x. rewrite tally_none. split; [lia|]. split; [easy|].
      intros w z Hup. destruct Hup as [|e z He]; [easy|].
      assert (H : In e (out (lower e))) by now apply in_out. now rewrite Hsink in H. }
    destruct (proj1 (in_out _ _) He) as [Harc Hlower]. destruct (Harcs e Harc) as (Hupper & Hheight & Hsize).
    rewrite Hlower in Hheight. destruct (IH _ Hheight Hupper) as (removed & sink & Hcount & Hborder & Hseen).
    set (passed f w := negb (f =? e) && side f w).
    set (more w := removed w || existsb (fun f => passed f w) (out x)).
    assert (Hkept : forall w, more w = false ->
      removed w = false /\ forall f, In f (out x) -> f <> e -> side f w = false).
    { intros w [? Hnone]%orb_false_iff. split; [easy|]. intros f Hf Hother%Nat.eqb_neq.
      apply not_true_is_false. intros Hw. rewrite (proj2 (existsb_exists _ _)) in Hnone; [easy|].
      exists f. unfold passed. now rewrite Hother. }
    assert (Hbelow : forall w, below x w -> removed w = false -> below sink w).
    { intros w []. apply (Hseen w _ (arrived _)). split; [easy|]. apply leads_up_further; congruence. }
    exists more, sink. split; [|split].
    - assert (tally n more <= tally n removed + total (fun f => tally n (passed f)) (out x)).
      { unfold tally. rewrite total_swap, <- total_add. apply total_le. intros w _. unfold more.
        destruct (removed w); [simpl; lia|]. destruct (existsb _ _) eqn:E; [|simpl; lia].
        apply existsb_exists in E as [f [Hf Hpassed]].
        apply Nat.le_trans with (Nat.b2n (passed f w)); [now rewrite Hpassed|].
        exact (term_le_total (fun f => Nat.b2n (passed f w)) _ f Hf). }
      assert (tally n (passed e) = 0) by (unfold passed; rewrite Nat.eqb_refl; apply tally_none).
      enough (total (fun f => tally n (passed f)) (out x) + side_size e =
              total side_size (out x) + tally n (passed e)) by lia.
      apply (total_except (fun f => tally n (passed f))); [apply out_distinct|easy|].
      intros f [(_ & _ & ->)%Harcs _]%in_out Hother%Nat.eqb_neq. unfold passed. now rewrite Hother.
    - intros a b Hab [|[f [Hf Hpassed]]%existsb_exists]%orb_true_iff [Hb Hsides]%Hkept; [eauto|].
      unfold passed in Hpassed. reflect_in Hpassed. destruct Hpassed, (proj1 (in_out _ _) Hf) as [? Hsame].
      apply Hbelow; [|easy]. rewrite <- Hsame. apply (crossing_edge f a b); auto.
    - intros w z Hup Hw [Hstays Hsides]%Hkept. inversion Hup as [|f ? Hf Hrest Hsame]; [subst z; auto|].
      destruct (Nat.eq_dec f e) as [->|Hother]; [eauto|]. apply Hbelow; [|easy]. destruct Hw as [? Hw].
      split; [easy|]. rewrite <- Hsame.
      apply (enters_by_arc f _ _ Hw); [apply Hsides; [now apply in_out|easy]|].
      apply (stays_beyond f _ _ Hf Hrest). now apply HF.
  Qed.

  Theorem model_weight Q v : vertex G v -> home v < nodes -> exactly G Q (GWeight v) (n - 1 - lost (home v)).
  Proof.
    intros Hv Hhome. split.
    - intros k Hk. destruct (best_removal _ Hhome) as (removed & sink & Hcount & Hborder & Hseen).
      apply (removal_bounds_weight HG (fun w => (w =? v) || removed w) (below sink)) in Hk.
      + enough (Hmore : tally n (fun w => (w =? v) || removed w) + tally n (fun _ => false) <=
                        tally n (fun w => w =? v) + tally n removed).
        { rewrite tally_one in Hmore by easy. fold n in Hk. lia. }
        apply tallies_le. intros w _. destruct (w =? v), (removed w); simpl; lia.
      + intros a b [] []. apply Hmodel; eauto.
      + intros a b Hab [->%Nat.eqb_eq|]%orb_true_iff [_ Hb]%orb_false_iff; [|eauto].
        destruct (adjacent_proper _ _ _ (simple_proper _ HG) Hab) as (_ & Hvertex & _).
        destruct (proj1 (Hmodel v b Hv Hvertex)) as (z & ? & ?); [now right|]. now apply (Hseen b z).
      + now rewrite Nat.eqb_refl.
    - split; [easy|]. intros set Hset Hmisses.
      pose proof (convex_set_is_small set v Hset Hmisses Hv Hhome). lia.
  Qed.
End Model.
