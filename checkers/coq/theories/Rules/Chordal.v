(** Chordal and strongly chordal graphs, and subgraphs that rule out a class: [elimination_order],
    [hole], [gem], [detour], [obstruction], [strong_order], [unbalanced_submatrix] and
    [minimal_completion]. *)

From Graphcert Require Import Theory.Matrices.
From Graphcert.Rules Require Import Completion Elimination Induced StrongOrder.

Inductive evidence :=
| PerfectOrder (order : list nat)
| Hole (cycle : list nat)
| Gem (apex : nat) (path : list nat)
| Detour (path shortcut : list nat)
| Copy (kind : obstruction) (vertices : list nat)
(** With each closed neighbourhood in the order of the columns, and in that of the rows. *)
| GammaFree (rows columns : list nat) (in_row in_column : nat -> list nat)
| CycleMatrix (rows columns : list nat)
| Fill (fill : list ((nat * nat) * (nat * nat))) (order : list nat).

(** ** The obstructions, by the earlier neighbours of each place *)

Definition sun_edges k j := if j <? k then seq 0 j else [j - k; (S j - k) mod k].
Definition figure_6_edges j :=
  if j <? 7 then seq 0 j else nth (j - 7) [[0; 1; 2; 3]; [0; 1; 6]; [1; 3; 4]; [0; 2; 5]] [].
Definition ladder_edges j := if j mod 2 =? 0 then [j - 2] else [j - 2; j - 1].
Definition star_ladder_edges j := if j =? 2 then 1 :: ladder_edges j else ladder_edges j.

Lemma in_sun_edges k i j : i < j < 2 * k ->
  In i (sun_edges k j) <-> j < k \/ (i < k /\ (i = j - k \/ i = (S j - k) mod k)).
Proof.
  intros Hij. unfold sun_edges. destruct (Nat.ltb_spec j k); [rewrite in_seq; lia|].
  pose proof (Nat.mod_upper_bound (S j - k) k). cbn [In]. lia.
Qed.

Lemma in_ladder_edges i j : i < j -> In i (ladder_edges j) <-> j = i + 2 \/ (Nat.Even i /\ j = S i).
Proof.
  intros Hij. unfold ladder_edges. pose proof (Nat.div_mod j 2). pose proof (Nat.mod_upper_bound j 2).
  destruct (Nat.eqb_spec (j mod 2) 0); cbn [In]; (split; [|intros [|[[half] ?]]; lia]); [lia|].
  intros Hi. destruct (Nat.eq_dec j (i + 2)); [now left|right]. split; [exists (j / 2)|]; lia.
Qed.

Section Rules.
  Variables (N : network) (Q : question).

  (** Proves: the graph is chordal, since the earliest vertex of a hole would have a chord between its
      neighbours. Cost: O(n + m). *)
  Definition elimination_order order : outcome :=
    require is_perfect_order N order;
    Some [States (InClass Chordal true)].

  (** Proves: the graph is not chordal, so in no subclass. A long hole less a vertex is an induced path
      that is not shortest. Cost: O(n + m). *)
  Definition induced_cycle cycle : outcome :=
    require is_hole N cycle;
    Some (outside [Chordal; DoublyChordal; StronglyChordal; Ptolemaic; Interval] ++
          when (5 <=? length cycle) (outside [DistanceHereditary])).

  (** Proves: the graph is not distance-hereditary, so not Ptolemaic, since the apex is a shortcut
      between the ends of the path. Cost: five degrees. *)
  Definition gem apex path : outcome :=
    require (length path =? 4) && is_induced N (apex :: path) (fun j => [0; j - 1]);
    Some (outside [DistanceHereditary; Ptolemaic]).

  (** Proves: the same, by the definition. Cost: O(n + m). *)
  Definition detour path shortcut : outcome :=
    match path with
    | [] => None
    | first :: rest =>
      require is_induced_path N path;
      require is_walk N first shortcut (last rest first) && (length shortcut <? length path);
      Some (outside [DistanceHereditary; Ptolemaic])
    end.

  Definition is_copy kind vertices :=
    let k := length vertices in
    let is_ladder edges := (6 <=? k) && (k mod 2 =? 0) && is_induced N vertices edges in
    match kind with
    | Sun3 => (k =? 2 * 3) && is_induced N vertices (sun_edges 3)
    | Sun4 => (k =? 2 * 4) && is_induced N vertices (sun_edges 4)
    | CorneilFigure6 => (k =? 11) && is_induced N vertices figure_6_edges
    | Ladder => is_ladder ladder_edges
    | StarLadder => is_ladder star_ladder_edges
    end.

  (** Proves: the vertices induce the graph that [kind] names. Cost: O(n + m). *)
  Definition induced_copy kind vertices : outcome :=
    require is_copy kind vertices;
    Some [States (Obstruction kind vertices)].

  (** Proves: the graph is strongly chordal, since of any set the vertex with the first row is simple.
      Cost: O(n + m). *)
  Definition strong_order rows columns in_row in_column : outcome :=
    require is_strong_order N rows columns in_row in_column;
    Some [States (InClass StronglyChordal true)].

  (** Proves: the graph is not strongly chordal, since among the rows and columns no vertex is simple.
      Cost: O(n + m). *)
  Definition unbalanced_submatrix rows columns : outcome :=
    require is_cycle_matrix N rows columns;
    Some (outside [StronglyChordal]).

  (** Proves: the graph is chordal with all the new edges, and not with all but one, since each is the
      only chord of a cycle. Cost: O(n + m + f) for f new edges. *)
  Definition minimal_completion fill order : outcome :=
    require is_minimal_completion N fill order;
    Some [States (FillEdges (map fst fill))].

  Definition apply evidence :=
    require is_plain Q;
    match evidence with
    | PerfectOrder order => elimination_order order
    | Hole cycle => induced_cycle cycle
    | Gem apex path => gem apex path
    | Detour path shortcut => detour path shortcut
    | Copy kind vertices => induced_copy kind vertices
    | GammaFree rows columns in_row in_column => strong_order rows columns in_row in_column
    | CycleMatrix rows columns => unbalanced_submatrix rows columns
    | Fill fill order => minimal_completion fill order
    end.

  Variables (G : graph) (HI : instance N G Q).

  Section Simple.
    Hypothesis HG : simple G.
    Let Hboth : undirected G := simple_undirected _ HG.

    Lemma elimination_order_sound order : sound G Q (elimination_order order).
    Proof.
      unfold elimination_order. passed H%(is_perfect_order_true HI _ Hboth). each_fact.
      now apply perfect_order_chordal in H.
    Qed.

    Lemma induced_cycle_sound cycle : sound G Q (induced_cycle cycle).
    Proof.
      unfold induced_cycle. passed Hhole%(is_hole_true HI _ Hboth).
      assert (Hnot : ~ chordal G) by (intros H; now apply (H cycle)).
      cbn [outside map]. each_fact; simpl; try tauto.
      - now intros H%strongly_chordal_chordal.
      - now intros H%(interval_chordal _ (simple_proper _ HG)).
      - now apply (long_hole_not_distance_hereditary G cycle), Nat.leb_le.
    Qed.

    Lemma not_hereditary_sound :
      ~ distance_hereditary G -> sound G Q (Some (outside [DistanceHereditary; Ptolemaic])).
    Proof. intros H. cbn [outside map]. each_fact; simpl; tauto. Qed.

    Lemma gem_sound apex path : sound G Q (gem apex path).
    Proof.
      unfold gem. passed [Hlength%Nat.eqb_eq H]%andb_true_iff. apply not_hereditary_sound.
      apply (bypass_not_distance_hereditary G apex path (fun i j => i = 0 \/ j = S i) HG); try lia.
      apply (is_induced_true HI _ _ _ Hboth H). simpl. lia.
    Qed.

    Lemma detour_sound path shortcut : sound G Q (detour path shortcut).
    Proof.
      unfold detour. destruct path as [|first rest]; [easy|]. passed Hpath%(is_induced_path_true HI _ Hboth).
      passed [Hwalk Hshorter%Nat.ltb_lt]%andb_true_iff. apply not_hereditary_sound. intros H.
      specialize (H _ _ _ Hpath (is_walk_true HI _ _ _ (simple_unweighted _ HG) Hwalk)).
      destruct shortcut; [easy|]. simpl in *. lia.
    Qed.

    Lemma is_copy_true kind vertices : is_copy kind vertices = true -> is_obstruction G kind vertices.
    Proof.
      assert (Heven : forall k, k mod 2 = 0 -> Nat.Even k).
      { intros k Hk. exists (k / 2). now apply Nat.div_exact. }
      destruct kind; cbv beta iota zeta delta [is_copy is_obstruction]; intros [Hlength H]%andb_true_iff;
        reflect_in Hlength; repeat (split; [tauto || now apply Heven|]);
        apply (is_induced_true HI _ _ _ Hboth H); intros i j Hij.
      - apply in_sun_edges. lia.
      - apply in_sun_edges. lia.
      - unfold figure_6_edges. destruct (Nat.ltb_spec j 7); [rewrite in_seq; lia|].
        split; [now right|intros []; [lia|easy]].
      - now apply in_ladder_edges.
      - rewrite <- in_ladder_edges by easy. unfold star_ladder_edges.
        destruct (Nat.eqb_spec j 2); cbn [In]; intuition congruence.
    Qed.

    Lemma induced_copy_sound kind vertices : sound G Q (induced_copy kind vertices).
    Proof. unfold induced_copy. passed H%is_copy_true. now each_fact. Qed.

    Lemma strong_order_sound rows columns in_row in_column :
      sound G Q (strong_order rows columns in_row in_column).
    Proof. unfold strong_order. passed H%(is_strong_order_true HI _ _ _ _ Hboth). now each_fact. Qed.

    Lemma unbalanced_submatrix_sound rows columns : sound G Q (unbalanced_submatrix rows columns).
    Proof.
      unfold unbalanced_submatrix. passed H%(is_cycle_matrix_true HI). cbn [outside map]. each_fact.
      now apply (cycle_matrix_not_strongly_chordal G rows columns).
    Qed.

    Lemma minimal_completion_sound fill order : sound G Q (minimal_completion fill order).
    Proof.
      unfold minimal_completion. passed H%(is_minimal_completion_true HI Q _ _ Hboth). now each_fact.
    Qed.
  End Simple.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    unfold apply. passed HG%(is_plain_true HI).
    destruct evidence; auto using elimination_order_sound, induced_cycle_sound, gem_sound, detour_sound,
      induced_copy_sound, strong_order_sound, unbalanced_submatrix_sound, minimal_completion_sound.
  Qed.
End Rules.
