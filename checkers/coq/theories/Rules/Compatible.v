(** Dually chordal, or not: [compatible_tree] with its consequences, [helly_triple] and [square_hole]. *)

From Graphcert Require Import Theory.DuallyChordal.
From Graphcert.Rules Require Import Measuring Elimination CoreCenter TreeEstimates.

(** By vertex: its parent, a depth that grows from parent to child, and the top of its closed
    neighbourhood. *)
Record compatible_forest := { parent_of : nat -> nat; depth_of : nat -> nat; up : nat -> nat }.

Inductive evidence :=
(** With what other proofs add: a perfect elimination order, and a center with a search from it. *)
| CompatibleTree (given : compatible_forest) (order : option (list nat))
    (center : option (core_proof * labels))
| HellyTriple (a b c : nat)
| SquareHole (cycle : list nat)
| EccentricityTree (given : estimated_tree).

Section Rules.
  Variables (N : network) (Q : question).

  Definition closed_neighbors v := v :: neighbors N v.

  Definition is_compatible (given : compatible_forest) :=
    let parent := parent_of given in
    all_below (count N) (fun v =>
      ((parent v =? v) || (is_adjacent N v (parent v) && (depth_of given (parent v) <? depth_of given v))) &&
      is_near N v (up given v) &&
      forallb (fun w => (w =? up given v) || (negb (parent w =? w) && is_near N v (parent w)))
        (closed_neighbors v)).

  Definition doubly_chordal (order : option (list nat)) :=
    match order with
    | Some order => when (is_plain Q && is_perfect_order N order) [States (InClass DoublyChordal true)]
    | None => []
    end.

  (** In a dually chordal graph, each eccentricity is the radius plus the distance to the center. *)
  Definition via_center (center : option (core_proof * labels)) :=
    match center with
    | Some (proof, from_center) =>
      let eccentricity v := extended_add (Finite (core_radius proof)) (label from_center v) in
      when (shows_center N Q proof && is_search (forward N) (core_center N proof) from_center)
        [EccentricityBounds eccentricity eccentricity]
    | None => []
    end.

  (** Proves: the graph is dually chordal, and the two consequences above. Parents are less deep, so they
      form a forest, and within each closed neighbourhood they lead to one top. Cost: O(n + m). *)
  Definition compatible_tree given order center : outcome :=
    require is_compatible given;
    Some (States (InClass DuallyChordal true) :: doubly_chordal order ++ via_center center).

  Definition not_dually_chordal :=
    [States (InClass DuallyChordal false); States (InClass DoublyChordal false)].

  (** Proves: the graph is not dually chordal, since no closed neighbourhood holds all vertices that are
      near two of the three. Cost: O(n + m), as each vertex passes only its closed neighbours before it
      finds one that it misses. *)
  Definition helly_triple a b c : outcome :=
    require is_plain Q && (a <? count N);
    let shared := select (count N) (fun s =>
      is_near N s a && is_near N s b || is_near N s b && is_near N s c || is_near N s c && is_near N s a) in
    require all_below (count N) (fun x => existsb (fun s => negb (is_near N s x)) shared);
    Some not_dually_chordal.

  (** The places on a cycle of length [k] whose closed neighbourhoods hold a vertex. *)
  Definition holders k (member : nat -> nat) : nat -> list nat :=
    let pairs := flat_map (fun i => map (fun w => (w, i)) (closed_neighbors (member i))) (seq 0 k) in
    let of_vertex := group fst pairs in
    fun w => map snd (of_vertex w).

  (** Proves: the graph is not dually chordal, since the closed neighbourhoods of [cycle] meet exactly
      when they are consecutive. Cost: O(n + m), as a vertex with three holders fails at once. *)
  Definition hole_in_square (cycle : list nat) : outcome :=
    let k := length cycle in
    require (4 <=? k) && is_vertex_set N cycle;
    let member := entry cycle 0 in
    let meet i j := existsb (is_near N (member j)) (closed_neighbors (member i)) in
    require all_below (k - 1) (fun i => meet i (S i)) && meet 0 (k - 1);
    let holders := holders k member in
    let may_meet i j := (j <=? S i) || ((i =? 0) && (S j =? k)) in
    require all_below (count N) (fun w =>
      let places := holders w in forallb (fun i => forallb (may_meet i) places) places);
    Some not_dually_chordal.

  Definition apply evidence :=
    match evidence with
    | CompatibleTree given order center => compatible_tree given order center
    | HellyTriple a b c => helly_triple a b c
    | SquareHole cycle => hole_in_square cycle
    | EccentricityTree given => eccentricity_tree N Q given
    end.

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma in_closed_neighbors v w : In w (closed_neighbors v) <-> near G v w.
  Proof. simpl. now rewrite (in_neighbors HI). Qed.

  Lemma near_is_vertex v w : vertex G v -> near G v w -> vertex G w.
  Proof. now intros Hv [<-|H%adjacent_proper]. Qed.

  Lemma is_compatible_true given : is_compatible given = true -> dually_chordal G.
  Proof.
    unfold is_compatible. rewrite all_below_true. intros H.
    set (parent v := if v <? count N then parent_of given v else v).
    assert (Hparent : forall v, vertex G v -> parent v = parent_of given v).
    { intros v Hv%(below_count HI)%Nat.ltb_lt. unfold parent. now rewrite Hv. }
    assert (Hforest : forest parent).
    { exists (depth_of given). intros v. unfold parent.
      destruct (Nat.ltb_spec v (count N)) as [Hv%H|]; [|now left]. reflect_in Hv. tauto. }
    exists parent. split; [easy|]. intros v Hv. specialize (H v (proj2 (below_count HI v) Hv)). reflect_in H.
    destruct H as [[Hedge Hup%(is_near_true HI)] Hothers]. split.
    - rewrite Hparent by easy.
      destruct Hedge as [|[Hedge%(is_adjacent_true _ _ HI) _]]; [now left|now right].
    - apply (top_subtree _ (up given v) Hforest). split; [easy|]. intros w Hw.
      rewrite Hparent by eauto using near_is_vertex. apply in_closed_neighbors, Hothers in Hw. reflect_in Hw.
      now rewrite (is_near_true HI) in Hw.
  Qed.

  Lemma doubly_chordal_sound order : dually_chordal G -> Forall (is_fact G Q) (doubly_chordal order).
  Proof.
    intros Hdually. destruct order as [order|]; cbn [doubly_chordal]; each_fact. split; [|easy].
    apply andb_true_iff in H as [[_ Hboth _]%(is_plain_true HI) Horder].
    now apply (perfect_order_chordal G order), (is_perfect_order_true HI).
  Qed.

  Lemma via_center_sound center : dually_chordal G -> Forall (is_fact G Q) (via_center center).
  Proof.
    intros Hdually. destruct center as [[proof found]|]; cbn [via_center]; each_fact. intros v Hv.
    apply andb_true_iff in H as [Hcentered%(shows_center_true N Q proof G HI) Hsearch].
    destruct (is_search_true (forward_lists HI) _ _ v Hsearch Hv) as [Hwalk Hleast].
    assert (Hradius : exactly G Q Radius (core_radius proof)) by (eapply centered_exact_radius; eauto).
    destruct Hcentered as [Hsimple Hall _ _ Hmembers _ _], Hradius as [Hlow [c Hc]].
    assert (Hreach : forall x k,
      eccentricity_at_most G Q x k <-> vertex G x /\ forall t, vertex G t -> within G t x k).
    { intros x k. rewrite eccentricity_undirected by easy.
      now setoid_rewrite (fun t => target_is_vertex G Q t Hall). }
    split.
    - intros k Hk. pose proof (Hlow k (ex_intro _ v Hk)) as Hle. apply Hreach in Hc as [_ Hc], Hk as [_ Hk].
      destruct (center_is_close G Hsimple (near_decidable HI) Hdually c _ v k Hv Hc Hk)
        as (x & [l [Hvx Hl]] & Hx).
      apply walk_reverse in Hvx; [|apply Hsimple..].
      assert (Hcentral : In x (core_center N proof)) by (apply Hmembers, Hreach; eauto using walk_start).
      specialize (Hleast x l Hcentral Hvx). destruct (label found v); simpl in *; [lia|easy].
    - destruct (label found v) as [d|]; [|easy].
      destruct (Hwalk d eq_refl) as [x [[_ Hx]%Hmembers%Hreach Hxv]]. apply Hreach.
      eauto using within_append, within_walk.
  Qed.

  Lemma compatible_tree_sound given order center : sound G Q (compatible_tree given order center).
  Proof.
    unfold compatible_tree. passed H%is_compatible_true. apply sound_some, Forall_cons; [easy|].
    apply Forall_app. auto using doubly_chordal_sound, via_center_sound.
  Qed.

  Lemma not_dually_chordal_sound : ~ dually_chordal G -> sound G Q (Some not_dually_chordal).
  Proof. intros H. unfold not_dually_chordal. each_fact; simpl; tauto. Qed.

  Lemma helly_triple_sound a b c : sound G Q (helly_triple a b c).
  Proof.
    unfold helly_triple. passed [Hsimple%(is_plain_true HI) Ha%Nat.ltb_lt%(below_count HI)]%andb_true_iff.
    set (shared := select _ _). cbv zeta. passed Hmisses. apply not_dually_chordal_sound. intros Hdually.
    destruct (triple_has_median G Hsimple (near_decidable HI) Hdually a b c shared Ha) as [x [Hx Hholds]].
    - intros s [Hs%(below_count HI) H]%in_select. reflect_in H. rewrite !(is_near_true HI) in H. tauto.
    - rewrite all_below_true in Hmisses.
      apply (below_count HI), Hmisses, existsb_exists in Hx as [s [Hs%Hholds%(is_near_true HI) H]].
      now rewrite Hs in H.
  Qed.

  Lemma in_holders k member w i : i < k -> near G (member i) w -> In i (holders k member w).
  Proof.
    intros Hi Hw%in_closed_neighbors. apply (in_map snd _ (w, i)), in_group. split; [|easy].
    apply in_flat_map. exists i. split; [apply in_seq; lia|now apply (in_map (fun w => (w, i)))].
  Qed.

  Lemma hole_in_square_sound cycle : sound G Q (hole_in_square cycle).
  Proof.
    unfold hole_in_square. cbv zeta. set (k := length cycle). set (member := entry cycle 0).
    passed [Hk%Nat.leb_le [_ Hcycle]%(is_vertex_set_true HI)]%andb_true_iff.
    passed [Hnext Hends]%andb_true_iff. passed Hchords. rewrite all_below_true in Hnext, Hchords.
    assert (Hvertex : forall i, i < k -> vertex G (member i)).
    { intros i Hi. unfold member. rewrite entry_nth. now apply Forall_nth. }
    assert (Hmeet : forall u v, existsb (is_near N v) (closed_neighbors u) = true -> near_in_square G u v).
    { intros u v [w [?%in_closed_neighbors ?%(is_near_true HI)]]%existsb_exists. now exists w. }
    apply not_dually_chordal_sound. intros Hdually.
    apply (no_square_hole G (near_decidable HI) Hdually k member). split; [easy|]. split; [easy|].
    intros i j Hij. split.
    - intros [w [Hi Hj]].
      assert (Hw : w < count N).
      { apply (below_count HI), (near_is_vertex (member i)); [apply Hvertex; lia|easy]. }
      apply (in_holders k) in Hi, Hj; [|lia..]. apply Hchords in Hw. rewrite forallb_forall in Hw.
      apply Hw in Hi. rewrite forallb_forall in Hi. apply Hi in Hj. reflect_in Hj. lia.
    - intros [->|[-> Hlast]]; apply Hmeet; [apply Hnext; lia|now replace j with (k - 1) by lia].
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    destruct evidence; cbn [apply];
      auto using compatible_tree_sound, helly_triple_sound, hole_in_square_sound, eccentricity_tree_sound.
  Qed.
End Rules.
