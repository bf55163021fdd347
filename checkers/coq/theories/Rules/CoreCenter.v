(** The rule [dually_chordal_center], which is sound on any graph. *)

From Graphcert Require Import Rules.Measuring Theory.DuallyChordal.

(** The disks about the witnesses have radius [core_radius] - 1. A vertex in one has that witness as
    its owner, and its distance to it as its depth. The owner of any other is no witness. *)
Record core_proof := {
  core_radius : nat;
  core : list nat;
  from_core : labels;
  witnesses : list nat;
  disk_owner : nat -> nat;
  disk_depth : nat -> nat;
}.

Lemma within_near G u v : simple G -> vertex G u -> near G u v -> within G u v 1.
Proof.
  intros HG Hu [<-|[w Harc]]; [exists 0; auto using stay|].
  pose proof (simple_unweighted _ HG _ _ _ Harc) as ->. apply within_walk, walk_arc; [apply HG|easy].
Qed.

Section Rule.
  Variables (N : network) (Q : question) (proof : core_proof).
  Local Notation R := (core_radius proof).
  Local Notation owner := (disk_owner proof).
  Local Notation depth := (disk_depth proof).

  (** It stops at the first vertex that is not near, so it costs the degree. *)
  Definition holds_core v := forallb (is_near N v) (core proof).
  Definition core_center := select (count N) holds_core.

  Definition core_dominates :=
    overestimates (forward N) (core proof) (from_core proof) &&
    all_below (count N) (fun v => extended_leb (label (from_core proof) v) (Finite (R - 1))).

  Definition owns_disks :=
    let passes_on v w := (owner w =? owner v) && (depth w <=? S (depth v)) in
    forallb (fun w => (owner w =? w) && (depth w =? 0)) (witnesses proof) &&
    all_below (count N) (fun v => (R - 1 <=? depth v) || forallb (passes_on v) (neighbors N v)).

  (** It stops at the first disk that is missed, so it costs the degree. *)
  Definition misses_a_disk v :=
    let meets := member (map owner (v :: neighbors N v)) in
    existsb (fun w => negb (meets w)) (witnesses proof).

  Definition shows_center :=
    is_plain Q && has_no_targets Q && (0 <? R) && (2 <=? length (witnesses proof)) &&
    is_vertex_set N (witnesses proof) && core_dominates && owns_disks &&
    any_below (count N) holds_core && all_below (count N) (fun v => holds_core v || misses_a_disk v).

  (** Proves: the radius R, the center, and that the diameter is 2R - 1 or 2R. Every vertex is within
      R - 1 of the core, so one that is near all the core has eccentricity at most R. Two witnesses with
      disjoint disks are 2R - 1 or more apart, so no vertex does better. One whose closed neighbourhood
      misses a disk does worse. A core in the center is a clique, which saves a step. Cost: linear. *)
  Definition dually_chordal_center : outcome :=
    require shows_center;
    Some [States (Connected true); AtLeast Radius (Finite R); AtMost Radius R; States (Center core_center);
          AtLeast Diameter (Finite (2 * R - 1));
          AtMost Diameter (if forallb holds_core (core proof) then 2 * R - 1 else 2 * R)].

  Variables (G : graph) (HI : instance N G Q).

  Lemma core_dominates_true v : core_dominates = true -> vertex G v ->
    exists s, In s (core proof) /\ within G s v (R - 1).
  Proof.
    unfold core_dominates. intros H Hv. reflect_in H. destruct H as [Hover Hall].
    apply (overestimates_true (forward_lists HI) _ _ _ _ Hover Hv), extended_leb_true, Hall.
    now apply (below_count HI).
  Qed.

  Lemma owns_disks_true w v : simple G -> owns_disks = true ->
    In w (witnesses proof) -> within G w v (R - 1) -> owner v = w.
  Proof.
    unfold owns_disks. intros HG H Hw [l [Hwalk Hl]]. reflect_in H. destruct H as [Hstart Hpasses].
    enough (owner v = w /\ depth v <= l) by easy. induction Hwalk as [|u v l k Hwalk IH Harc].
    - specialize (Hstart w Hw). reflect_in Hstart. lia.
    - pose proof (simple_unweighted _ HG _ _ _ Harc) as ->. specialize (IH ltac:(lia)).
      specialize (Hpasses u ltac:(apply (below_count HI), (simple_proper _ HG _ _ _ Harc))).
      reflect_in Hpasses. destruct Hpasses as [|Hpasses]; [lia|].
      specialize (Hpasses v ltac:(apply (in_neighbors HI); now exists 1)). reflect_in Hpasses. lia.
  Qed.

  Lemma holds_core_true v s : simple G -> vertex G v -> holds_core v = true -> In s (core proof) ->
    within G v s 1.
  Proof.
    unfold holds_core. rewrite forallb_forall. intros HG Hv H Hs%H%(is_near_true HI). now apply within_near.
  Qed.

  (** What [shows_center] establishes. *)
  Record is_centered : Prop := {
    centered_simple : simple G;
    centered_has_no_targets : has_no_targets Q = true;
    centered_positive : 0 < R;
    centered_core : forall v, vertex G v -> exists s, In s (core proof) /\ within G s v (R - 1);
    centered_members : forall v, In v core_center <-> eccentricity_at_most G Q v R;
    centered_radius : at_most G Q Radius R;
    centered_diameter : at_least G Q Diameter (Finite (2 * R - 1));
  }.

  Theorem shows_center_true : shows_center = true -> is_centered.
  Proof.
    unfold shows_center. intros H. rewrite !andb_true_iff, any_below_true, all_below_true in H.
    destruct H as [[[[[[[[HG Hall] Hpositive] Htwo] Hwitnesses] Hcore] Hdisks] [c Hc]] Hothers].
    apply (is_plain_true HI) in HG. apply Nat.ltb_lt in Hpositive. apply Nat.leb_le in Htwo.
    apply (is_vertex_set_true HI) in Hwitnesses as [Hdistinct Hvertices]. rewrite Forall_forall in Hvertices.
    pose proof HG as [Hproper Hboth _].
    assert (Hmembers : forall v, In v core_center <-> eccentricity_at_most G Q v R).
    { intros v. unfold core_center. rewrite in_select, (below_count HI), eccentricity_undirected by easy.
      split; intros [Hv H]; (split; [easy|]).
      - intros t [Ht _]. destruct (core_dominates_true t Hcore Ht) as [s []].
        replace R with (1 + (R - 1)) by lia.
        apply within_reverse, within_append with s; auto using holds_core_true.
      - specialize (Hothers v (proj2 (below_count HI v) Hv)).
        apply orb_true_iff in Hothers as [|Hmiss]; [easy|].
        apply existsb_exists in Hmiss as [w [Hw []%negb_true_iff%member_false]].
        destruct (proj1 (within_successor G HG w v (R - 1))) as [u [Hu Hnear%near_symmetric]]; [|  |easy].
        + replace (S (R - 1)) with R by lia. apply H, target_is_vertex; auto.
        + apply in_map_iff. exists u. split; [now apply owns_disks_true|].
          destruct Hnear; [now left|right; now apply (in_neighbors HI)]. }
    split; auto using core_dominates_true; [exists c; now apply Hmembers, in_select|].
    intros k Hk. destruct (le_lt_dec (2 * R - 1) k); [easy|]. exfalso.
    pose proof (fun w v => owns_disks_true w v HG Hdisks) as Howner.
    destruct (witnesses proof) as [|x [|y rest]]; [simpl in Htwo; lia..|].
    destruct (disks_meet G HG x (R - 1) (R - 1) y) as [middle [Hx Hy]].
    - apply within_weaken with k; [apply Hk; auto with datatypes|lia].
    - apply Howner in Hx, Hy; auto with datatypes.
      apply NoDup_cons_iff in Hdistinct as [[] _]. left. congruence.
  Qed.

  Lemma centered_diameter_by_radius k :
    is_centered -> at_most G Q Radius k -> at_most G Q Diameter (k + k).
  Proof.
    intros [HG Hall] [c [_ H]%eccentricity_undirected] u v Hu Hv; [|easy].
    apply within_append with c; [|apply within_reverse; [apply HG..|]]; now apply H, target_is_vertex.
  Qed.

  Theorem centered_exact_radius : is_centered -> exactly G Q Radius R.
  Proof.
    intros H. split; [|apply H]. intros k Hk%(centered_diameter_by_radius k H)%(centered_diameter H). lia.
  Qed.

  Theorem centered_center : is_centered -> states G Q (Center core_center).
  Proof.
    intros H. destruct (centered_exact_radius H) as [Hlow Hhigh]. split; [apply select_distinct|].
    intros v. rewrite (centered_members H). split; [|intros [_ Hv]; now apply Hv].
    intros Hv. split; [apply Hv|]. intros k Hk%Hlow. now apply eccentricity_weaken with R.
  Qed.

  Theorem dually_chordal_center_sound : sound G Q dually_chordal_center.
  Proof.
    unfold dually_chordal_center. passed H%shows_center_true.
    pose proof (centered_diameter_by_radius R H (centered_radius H)) as Hdiameter.
    each_fact; [exact (diameter_connected _ _ _ Hdiameter)|now apply centered_exact_radius|apply H
               |now apply centered_center|apply H|].
    destruct (forallb _ _) eqn:Hclique; [|apply (at_most_weaken _ _ _ _ _ Hdiameter); lia].
    rewrite forallb_forall in Hclique. destruct H as [HG _ Hpositive Hcore _ _ _].
    intros u v [a [Ha Hau]]%Hcore [b [Hb Hbv]]%Hcore.
    replace (2 * R - 1) with (R - 1 + 1 + (R - 1)) by lia.
    apply within_append with b; [|easy].
    apply within_append with a; [apply within_reverse; [apply HG..|easy]|].
    apply holds_core_true; auto. destruct Hau as [l [Hwalk _]]. exact (walk_start _ _ _ _ Hwalk).
  Qed.
End Rule.
