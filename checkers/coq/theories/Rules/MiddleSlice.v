(** The rule [middle_slice]. *)

From Graphcert Require Import Rules.Measuring.

(** A witness, all that it reaches by steps that lower the height, down to height 1, and the vertices
    of the slice that it is to be far from. *)
Record cone := { apex : nat; cone_vertices : list nat; assigned : list nat }.

(** The height of a vertex is its distance to the slice, or the radius if that is less. *)
Record slice_proof := {
  first_end : nat;
  second_end : nat;
  from_first_end : nat -> extended;
  from_second_end : nat -> extended;
  height : nat -> nat;
  cones : list cone;
}.

Section Rule.
  Variables (N : network) (Q : question) (proof : slice_proof).

  Definition is_cone (counts : nat -> bool) t cone :=
    let inside := member (cone_vertices cone) in
    let is_closed_at v :=
      (height proof v <=? 1) ||
      forallb (fun w => (height proof v <=? height proof w) || inside w) (neighbors N v) in
    (apex cone <? count N) && counts (apex cone) && (height proof (apex cone) =? t) && inside (apex cone) &&
    forallb is_closed_at (cone_vertices cone) &&
    forallb (fun v => forallb (fun w => negb (inside w)) (neighbors N v)) (assigned cone).

  Definition in_slice t v :=
    extended_leb (from_first_end proof v) (Finite t) && extended_leb (from_second_end proof v) (Finite t).

  (** No vertex is within [t] of every target. *)
  Definition excludes (counts : nat -> bool) t :=
    let is_assigned := member (flat_map assigned (cones proof)) in
    underestimates (forward N) (first_end proof) (from_first_end proof) &&
    underestimates (forward N) (second_end proof) (from_second_end proof) &&
    never_jumps (forward N) (fun v => Finite (height proof v)) &&
    all_below (count N) (fun v => negb (in_slice t v) || (height proof v =? 0)) &&
    (any_below (count N) (fun v => counts v && (t <? height proof v)) ||
     (0 <? t) && forallb (is_cone counts t) (cones proof) &&
     all_below (count N) (fun v => negb (in_slice t v) || is_assigned v)).

  (** Proves: the radius is at least [low]. With t = [low] - 1, a vertex within t of every target lies
      in the slice of those within t of both ends. But either some target is higher than t, or each
      vertex of the slice has a witness of height t. A walk of length t from the witness to it would
      lose height at every step, and so enter it from the cone, where it has no neighbour.
      Cost: linear, if cones share only vertices of height 1. *)
  Definition middle_slice low : outcome :=
    let counts := is_target Q in
    let ends := [first_end proof; second_end proof] in
    require is_plain Q && are_vertices N ends && forallb counts ends;
    require (low =? 0) || excludes counts (low - 1);
    Some [AtLeast Radius (Finite low)].

  Variables (G : graph) (HI : instance N G Q).

  Section Heights.
    Hypothesis (HG : simple G) (Hjumps : never_jumps (forward N) (fun v => Finite (height proof v)) = true).

    Lemma height_rises u v l : walk G u v l -> height proof v <= height proof u + l.
    Proof. exact (never_jumps_true (forward_lists HI) _ u v _ l Hjumps eq_refl). Qed.

    Lemma height_falls u v l : walk G u v l -> height proof u <= height proof v + l.
    Proof. intros H. apply height_rises, walk_reverse; [apply HG..|easy]. Qed.

    Lemma is_cone_true t cone v :
      is_cone (is_target Q) t cone = true -> 0 < t -> In v (assigned cone) -> height proof v = 0 ->
      target G Q (apex cone) /\ ~ within G (apex cone) v t.
    Proof.
      unfold is_cone. intros H Ht Hv Hbottom. reflect_in H.
      destruct H as [[[[[Hapex%(below_count HI) Hcounts] Htop] Hinside] Hclosed] Hapart].
      split; [now apply is_target_true|].
      assert (Hdescent : forall w l, walk G (apex cone) w l -> l < t -> height proof w + l <= t ->
        In w (cone_vertices cone)).
      { induction 1 as [|u w l k Hwalk IH Harc]; [easy|]. intros Hshort Hlow.
        pose proof (simple_unweighted _ HG _ _ _ Harc) as ->.
        pose proof (height_falls _ _ _ Hwalk).
        pose proof (height_falls _ _ _ (walk_arc _ _ _ _ (simple_proper _ HG) Harc)).
        specialize (Hclosed u ltac:(apply IH; lia)). reflect_in Hclosed.
        destruct Hclosed as [|Hclosed]; [lia|].
        specialize (Hclosed w ltac:(apply (in_neighbors HI); now exists 1)). reflect_in Hclosed.
        destruct Hclosed; [lia|easy]. }
      intros [l [Hwalk Hl]]. destruct Hwalk as [|u v l k Hwalk Harc]; [lia|].
      pose proof (simple_unweighted _ HG _ _ _ Harc) as ->.
      pose proof (height_falls _ _ _ (walk_arc _ _ _ _ (simple_proper _ HG) Harc)).
      specialize (Hapart v Hv). rewrite forallb_forall in Hapart.
      specialize (Hapart u ltac:(apply (in_neighbors HI); exists 1; now apply (simple_undirected _ HG))).
      reflect_in Hapart. apply Hapart, (Hdescent u l); [easy|lia..].
    Qed.
  End Heights.

  Lemma excludes_true t c : simple G -> target G Q (first_end proof) -> target G Q (second_end proof) ->
    excludes (is_target Q) t = true -> ~ eccentricity_at_most G Q c t.
  Proof.
    unfold excludes.
    intros HG Hfirst Hsecond H [Hc%(below_count HI) Hnear]%(eccentricity_undirected G Q c t HG).
    reflect_in H. destruct H as [[[[Hx Hy] Hjumps] Hbottom] Hcases].
    assert (Hslice : in_slice t c = true).
    { apply andb_true_iff. split; apply extended_leb_true.
      - apply (underestimates_true (forward_lists HI) _ _ _ _ Hx). auto.
      - apply (underestimates_true (forward_lists HI) _ _ _ _ Hy). auto. }
    specialize (Hbottom c Hc). rewrite Hslice in Hbottom. apply Nat.eqb_eq in Hbottom.
    destruct Hcases as
      [[v [Hv%(below_count HI) [Hcounts Hhigh%Nat.ltb_lt]%andb_true_iff]]|[[Ht Hcones] Hall]].
    - destruct (Hnear v) as [l [Hwalk%(height_falls HG Hjumps) Hl]]; [now apply is_target_true|lia].
    - specialize (Hall c Hc). rewrite Hslice in Hall.
      apply member_true, in_flat_map in Hall as [cone [Hcone Hin]].
      destruct (is_cone_true HG Hjumps t cone c); auto.
  Qed.

  Theorem middle_slice_sound low : sound G Q (middle_slice low).
  Proof.
    unfold middle_slice. cbv zeta.
    passed [[HG%(is_plain_true HI) Hends%(are_vertices_true HI)]%andb_true_iff Htargets]%andb_true_iff.
    rewrite Forall_forall in Hends. rewrite forallb_forall in Htargets.
    passed [Hzero%Nat.eqb_eq|H]%orb_true_iff; each_fact; intros k [c Hc]; [lia|].
    destruct (le_lt_dec low k); [easy|]. apply (excludes_true _ c) in H; [|easy|apply is_target_true..].
    - destruct H. apply (eccentricity_weaken _ _ _ _ _ Hc). lia.
    - split; [apply Hends|apply Htargets]; simpl; auto.
    - split; [apply Hends|apply Htargets]; simpl; auto.
  Qed.
End Rule.
