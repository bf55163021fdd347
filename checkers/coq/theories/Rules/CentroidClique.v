(** The test of a clique and its branches, from which the g-centroid is read. *)

From Graphcert Require Import Facts Theory.Centroids.

(** [Theory/Centroids.v] says what spans and shadows are. *)
Record branches := {
  (** The clique, in an order in which each attachment is an interval. *)
  clique_row : list nat;
  gate_flags : nat -> bool;
  (** One vertex of the same branch. *)
  leader : nat -> nat;
  spans : intervals;
  shadows : intervals;
}.

Section Test.
  Variables (N : network) (given : branches).
  Let n := count N.
  Let span := spans given.
  Let shadow := shadows given.

  Definition fits_edge (core : nat -> bool) v w :=
    if core w then gate_flags given v && attached span w v
    else (leader given v =? leader given w) && (low shadow v <=? high shadow w) &&
         (gate_flags given v || ((low shadow v <=? low shadow w) && (high shadow w <=? high shadow v))).

  Definition fits_branch core (at_place : nat -> nat) v :=
    (low span v =? low span (leader given v)) && (high span v =? high span (leader given v)) &&
    forallb (fits_edge core v) (neighbors N v) &&
    (negb (gate_flags given v) ||
     all_below (S (high span v) - low span v) (fun i => is_adjacent N v (at_place (low span v + i)))).

  Definition is_range (ranges : intervals) v := (low ranges v <=? high ranges v) && (high ranges v <? n).

  (** Cost: O(n + m). *)
  Definition is_branching :=
    let core := member (clique_row given) in
    let at_place := entry (clique_row given) 0 in
    let spans_meeting := meeting_counts n span in
    let shadows_meeting := meeting_counts n shadow in
    are_vertices N (clique_row given) &&
    forallb (fun u =>
      forallb (is_near N u) (clique_row given) &&
      (high span u =? low span u) && (at_place (low span u) =? u))
      (clique_row given) &&
    all_below n (fun v => is_range span v && is_range shadow v) &&
    all_below n (fun v => let u := at_place (low span v) in core u && attached span u v) &&
    all_below n (fun v => core v ||
      (fits_branch core at_place v &&
       (shadows_meeting (low shadow v) (low shadow v) + spans_meeting (low span v) (high span v) <=? n))).

  Context {G} (HN : represents N G) (Hpasses : is_branching = true).

  Lemma ranges_proper v : v < n -> low span v <= high span v < n /\ low shadow v <= high shadow v < n.
  Proof.
    pose proof Hpasses as H. unfold is_branching in H. cbv zeta in H. reflect_in H.
    destruct H as [[[_ H] _] _]. intros Hv%H. unfold is_range in Hv. now reflect_in Hv.
  Qed.

  Lemma row_vertices u : In u (clique_row given) -> vertex G u.
  Proof.
    pose proof Hpasses as H. unfold is_branching in H. cbv zeta in H. reflect_in H.
    now apply Forall_forall, (are_vertices_true HN).
  Qed.

  Lemma attached_count u :
    In u (clique_row given) ->
    meeting_counts n span (low span u) (low span u) = tally (size G) (attached span u).
  Proof.
    intros Hu%row_vertices%(below_count HN)%ranges_proper. rewrite <- (count_size _ _ HN).
    apply meeting_counts_tally; [apply ranges_proper|lia].
  Qed.

  Theorem is_branching_true :
    branching G (member (clique_row given)) (gate_flags given) (leader given) span shadow.
  Proof.
    pose proof Hpasses as H. unfold is_branching in H. cbv zeta in H. reflect_in H.
    destruct H as [[[[_ Hrow] _] Hattached] Hbranches].
    set (core := member (clique_row given)) in *. set (at_place := entry (clique_row given) 0) in *.
    assert (Hvertex : forall v, vertex G v -> v < n) by apply (below_count HN).
    assert (Hcore : forall u, core u = true -> (forall v, In v (clique_row given) -> is_near N u v = true) /\
      high span u = low span u /\ at_place (low span u) = u).
    { intros u Hu%member_true%Hrow. now reflect_in Hu. }
    assert (Hfits : forall v, vertex G v -> core v = false -> fits_branch core at_place v = true).
    { intros v Hv%Hvertex%Hbranches Hout. rewrite Hout in Hv. now apply andb_true_iff in Hv. }
    assert (Hedge : forall v w, adjacent G v w -> core v = false -> fits_edge core v w = true).
    { intros v w Hvw H%Hfits; [|now apply adjacent_proper in Hvw; [|apply HN]].
      unfold fits_branch in H. reflect_in H. now apply H, (in_neighbors HN). }
    unfold fits_edge in Hedge. unfold fits_branch in Hfits. split.
    - intros u v Hu%Hcore Hv%member_true. now apply (is_near_true HN), Hu.
    - apply Hcore.
    - intros u v (_ & _ & ?)%Hcore (_ & _ & ?)%Hcore ?. congruence.
    - intros v [Hu ?]%Hvertex%Hattached%andb_true_iff. exists (at_place (low span v)).
      split; [now apply row_vertices, member_true|easy].
    - intros v w Hv Hw Hfirst%(Hfits v Hv) Hsecond%(Hfits w Hw) Hsame. reflect_in Hfirst. reflect_in Hsecond.
      destruct Hfirst as [[[-> ->] _] _], Hsecond as [[[-> ->] _] _]. now rewrite Hsame.
    - intros v u Hvu H%(Hedge v u Hvu) Hu. rewrite Hu in H. now apply andb_true_iff.
    - intros v w Hvw H%(Hedge v w Hvw) Hw. rewrite Hw in H. now reflect_in H.
    - intros v u Hv H%(Hfits v Hv) Hgate (_ & _ & Hu)%Hcore Hrange%meets_true. reflect_in H.
      destruct H as [_ [|H]]; [congruence|]. rewrite <- Hu. apply (is_adjacent_true _ _ HN).
      replace (low span u) with (low span v + (low span u - low span v)) by lia. apply H. lia.
    - now intros v Hv%Hvertex%ranges_proper.
    - intros v w Hvw H%(Hedge v w Hvw) Hw. rewrite Hw in H. now reflect_in H.
    - intros v w Hvw H%(Hedge v w Hvw) Hw Hgate. rewrite Hw, Hgate in H. reflect_in H.
      now destruct H as [_ [|]].
    - intros v Hv%Hvertex Hout. specialize (Hbranches v Hv). rewrite Hout in Hbranches.
      apply andb_true_iff in Hbranches as [_ H%Nat.leb_le]. apply ranges_proper in Hv.
      rewrite !meeting_counts_tally in H by (lia || now intros w ?%ranges_proper).
      now rewrite <- (count_size _ _ HN).
  Qed.
End Test.
