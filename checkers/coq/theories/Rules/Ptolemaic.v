(** Distance-hereditary and Ptolemaic graphs, and convexity: [pruning_sequence], [tree_model] and
    [centroid_clique]. *)

From Graphcert Require Import Facts Theory.Centroids Theory.Forests.
From Graphcert.Rules Require Import CentroidClique Elimination ModelWeights PruningSequence.

(** Each search is from vertex 0. *)
Inductive evidence :=
| Pruned (steps : pruning)
| Modelled (order : list nat) (steps : pruning) (for_weights : option (model * labels))
| Branched (given : branches) (from_first : labels).

Section Rules.
  Variables (N : network) (Q : question).

  Definition reaches_all from_first :=
    descends (forward N) (fun v => v =? 0) from_first &&
    all_below (count N) (fun v => is_finite (label from_first v)).

  (** Proves: the graph is distance-hereditary, since deleting a pendant vertex or a twin leaves a
      detour if there was one. Cost: O(n + m). *)
  Definition pruning_sequence steps : outcome :=
    require is_plain Q && is_pruning N steps;
    Some [States (InClass DistanceHereditary true)].

  (** Proves: the graph is chordal and Ptolemaic, by a perfect elimination order and a pruning sequence.
      The hints read both from the model, so Howorka's theorem is not needed. For the g-weights the model
      itself is tested, and [Theory/TreeModels.v] proves the recurrence. Cost: O(n + m). *)
  Definition tree_model order steps for_weights : outcome :=
    require is_plain Q && is_perfect_order N order && is_pruning N steps;
    let classes := [States (InClass Chordal true); States (InClass Ptolemaic true)] in
    match for_weights with
    | None => Some classes
    | Some (M, from_first) =>
      require reaches_all from_first && is_model N M && are_losses N M;
      Some (States (GWeights (model_weights N M)) :: classes)
    end.

  (** Proves, on any graph: it is connected; the centroid; and the centroid number. A vertex of the clique
      weighs as much as is left without it and the branches attached to it, and each other vertex weighs
      more than one of those. [Theory/Centroids.v] has the argument. Cost: O(n + m). *)
  Definition centroid_clique given from_first : outcome :=
    require is_plain Q && reaches_all from_first && is_branching N given;
    require negb (is_empty (clique_row given));
    let core := member (clique_row given) in
    let meeting := meeting_counts (count N) (spans given) in
    let load u := meeting (low (spans given) u) (low (spans given) u) in
    let most := list_max (map load (clique_row given)) in
    Some [States (Connected true);
          States (Centroid (select (count N) (fun v => core v && (load v =? most))));
          AtLeast CentroidNumber (Finite (count N - most)); AtMost CentroidNumber (count N - most)].

  Definition apply evidence :=
    match evidence with
    | Pruned steps => pruning_sequence steps
    | Modelled order steps for_weights => tree_model order steps for_weights
    | Branched given from_first => centroid_clique given from_first
    end.

  Variables (G : graph) (HI : instance N G Q).

  Lemma reaches_all_true from_first : simple G -> reaches_all from_first = true -> connected G.
  Proof.
    intros [] [Hdescends Hall]%andb_true_iff. rewrite all_below_true in Hall.
    assert (Hfrom : forall v, vertex G v -> reaches G 0 v).
    { intros v Hv. specialize (Hall v (proj2 (below_count HI v) Hv)).
      destruct (label from_first v) as [k|] eqn:Hk; [|easy]. exists k.
      now destruct (descends_true (forward_lists HI) _ _ Hdescends v k Hv Hk) as [s [->%Nat.eqb_eq ?]]. }
    intros u v [l Hu]%Hfrom Hv%Hfrom. apply reaches_append with 0; [|easy]. exists l. now apply walk_reverse.
  Qed.

  Lemma pruning_sequence_sound steps : sound G Q (pruning_sequence steps).
  Proof.
    unfold pruning_sequence. passed [HG%(is_plain_true HI) Hsteps]%andb_true_iff. each_fact.
    exact (is_pruning_true N steps G HI HG Hsteps).
  Qed.

  Lemma tree_model_sound order steps for_weights : sound G Q (tree_model order steps for_weights).
  Proof.
    unfold tree_model. passed [[HG%(is_plain_true HI) Horder]%andb_true_iff Hsteps]%andb_true_iff.
    apply (is_perfect_order_true HI), perfect_order_chordal in Horder; [|apply HG..].
    apply (is_pruning_true N steps G HI HG) in Hsteps.
    destruct for_weights as [[M from_first]|]; [|now each_fact].
    passed [[Hconnected%(reaches_all_true _ HG) Hmodel]%andb_true_iff Hlosses]%andb_true_iff.
    each_fact; [now apply (model_weights_true N M HI)|easy..].
  Qed.

  Lemma centroid_clique_sound given from_first : sound G Q (centroid_clique given from_first).
  Proof.
    unfold centroid_clique. passed [[HG Hconnected]%andb_true_iff Hpasses]%andb_true_iff.
    passed Hsome%negb_true_iff%is_empty_false.
    apply (is_plain_true HI) in HG. apply (reaches_all_true _ HG) in Hconnected.
    pose proof (is_branching_true N given HI Hpasses) as HB.
    pose proof (attached_count N given HI Hpasses) as Hload.
    set (load u := tally (size G) (attached (spans given) u)).
    destruct (list_maximum load _ Hsome) as (best & Hbest & Hmost). cbv zeta.
    rewrite (map_ext_in _ load) by easy. replace (list_max _) with (load best).
    2: { apply Nat.le_antisymm; [|now apply list_max_le, Forall_map, Forall_forall].
         apply (proj1 (Forall_forall _ _) (proj1 (list_max_le _ _) (le_n _))), in_map, Hbest. }
    pose proof (row_vertices N given HI Hpasses _ Hbest) as Hvertex. apply member_true in Hbest.
    setoid_rewrite <- member_true in Hmost.
    destruct (centroid_number _ _ _ _ _ _ HG Hconnected HB Q best Hvertex Hbest Hmost).
    each_fact; [easy| |now rewrite (count_size _ _ HI)..]. split; [apply select_distinct|]. intros v.
    pose proof (in_centroid _ _ _ _ _ _ HG Hconnected HB Q best Hvertex Hbest Hmost v) as Hcentroid.
    rewrite in_select, (below_count HI), andb_true_iff, Nat.eqb_eq. split; intros [Hv Hin]; (split; [easy|]).
    - apply Hcentroid; [easy|]. now rewrite <- Hload by now apply member_true.
    - apply Hcentroid in Hin; [|easy]. now rewrite Hload by now apply member_true.
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    destruct evidence; [apply pruning_sequence_sound|apply tree_model_sound|apply centroid_clique_sound].
  Qed.
End Rules.
