(** Examples and non-examples of walks, trees and the classes of graphs. *)

From Graphcert Require Import Examples.Drawings.

(** ** Walks and trees *)

Example walks_may_repeat : walk path3 0 2 2 /\ walk path3 0 2 4 /\ ~ walk path3 0 2 3.
Proof. try_all. Qed.

Example only_vertices_reach_themselves : reaches single 0 0 /\ ~ reaches single 1 1.
Proof. try_all. Qed.

Example connectivity : connected nothing /\ connected single /\ connected path4 /\ ~ connected apart.
Proof. try_all. Qed.

Example strong_connectivity :
  connected (drawing 3 [(0, 1, 1); (1, 2, 1); (2, 0, 1)]) /\ ~ connected (drawing 3 [(0, 1, 1); (1, 2, 1)]).
Proof. try_all. Qed.

Example vertex_sets : vertex_set path3 [2; 0] /\ ~ vertex_set path3 [0; 0] /\ ~ vertex_set path3 [3].
Proof. try_all. Qed.

Example trees : tree [7] [] /\ tree [5; 6; 7] [(6, 5); (6, 7)].
Proof. try_all. Qed.

Example no_trees :
  ~ tree [] [] /\
  ~ tree [0; 1; 2] [(0, 1); (1, 2); (2, 0)] /\
  ~ tree [0; 1; 2; 3] [(0, 1); (1, 2); (2, 0)] /\
  ~ tree [0; 1; 2] [(0, 1); (1, 0)] /\
  ~ tree [0; 1] [(0, 0)].
Proof. try_all. Qed.

Example a_forest : forest pred.
Proof. exists (fun v => v). lia. Qed.

Example no_forest : ~ forest (fun v => 1 - v).
Proof. intros [depth H]. generalize (H 0) (H 1). simpl. lia. Qed.

(** ** Classes *)

Example induced_paths :
  induced_path square [0; 1; 2] /\ ~ induced_path square [0; 1; 2; 3] /\ ~ induced_path square [0; 2].
Proof. try_all. Qed.

Example holes : hole wheel [0; 1; 2; 3] /\ ~ hole diamond [0; 1; 2; 3] /\ ~ hole triangle [0; 1; 2].
Proof. try_all. Qed.

Example chordal_graphs : in_class gem Chordal /\ in_class apart Chordal /\ ~ in_class square Chordal.
Proof. try_all. Qed.

Example distance_hereditary_graphs :
  in_class square DistanceHereditary /\ in_class apart DistanceHereditary /\
  ~ in_class pentagon DistanceHereditary /\ ~ in_class gem DistanceHereditary.
Proof. try_all. Qed.

Example ptolemaic_graphs :
  in_class diamond Ptolemaic /\ ~ in_class square Ptolemaic /\ ~ in_class gem Ptolemaic.
Proof. try_all. Qed.

Example asteroidal_triples :
  asteroidal_triple sun 3 4 5 /\ ~ asteroidal_triple sun 3 4 2 /\ ~ asteroidal_triple apart 0 0 2.
Proof. try_all. Qed.

Example at_free_graphs : in_class pentagon AtFree /\ in_class (sketch 3 []) AtFree /\ ~ in_class sun AtFree.
Proof.
  assert (H : forall G,
    (forall a b c, vertex G a -> vertex G b -> vertex G c -> ~ asteroidal_triple G a b c) ->
    in_class G AtFree).
  { intros G H a b c Htriple. apply (H a b c); [..|easy];
      now destruct Htriple as ([]%joined_start & []%joined_start & []%joined_start). }
  split; [|split]; [apply H; try_all..|]. intros Hfree. apply (Hfree 3 4 5), asteroidal_triples.
Qed.

Example strongly_chordal_graphs :
  in_class gem StronglyChordal /\ in_class apart StronglyChordal /\ ~ in_class square StronglyChordal.
Proof. try_all. Qed.

Example sun_is_only_chordal : in_class sun Chordal /\ ~ in_class sun StronglyChordal.
Proof. split; [try_all|]. intros H. generalize (H (seq 0 6)). try_all. Qed.

Example interval_graphs : in_class path4 Interval /\ in_class apart Interval.
Proof. split; [exists (fun v => v), S|exists (fun v => v / 2), (fun v => v / 2)]; try_all. Qed.

Example square_is_not_interval : ~ in_class square Interval.
Proof.
  intros (left & right & H).
  assert (Hnear : (near square 0 1 /\ near square 1 2 /\ near square 2 3 /\ near square 3 0) /\
    ~ near square 0 2 /\ ~ near square 1 3) by try_all.
  rewrite !H in Hnear by try_all. lia.
Qed.

(** The spokes of the wheel are the tree. *)
Example wheel_is_only_dually_chordal : in_class wheel DuallyChordal /\ ~ in_class wheel DoublyChordal.
Proof.
  split; [|intros [H _]; revert H; try_all]. exists (fun _ => 4). split; [|try_all].
  exists (fun v => if v =? 4 then 0 else 1). intros v. destruct (Nat.eqb_spec v 4); simpl; auto.
Qed.

Example doubly_chordal_graphs : in_class path4 DoublyChordal /\ in_class apart DoublyChordal.
Proof.
  split; (split; [try_all|]); [exists pred|exists (fun v => if v =? 1 then 0 else v)]; (split; [|try_all]).
  - apply a_forest.
  - exists (fun v => v). intros v. destruct (Nat.eqb_spec v 1); lia.
Qed.

(** Each edge would have to be in the forest. *)
Example square_is_not_dually_chordal : ~ in_class square DuallyChordal /\ ~ in_class square DoublyChordal.
Proof.
  enough (H : ~ dually_chordal square) by (simpl; tauto). intros (parent & [depth Hdepth] & H).
  assert (Hsquare : forall u v, adjacent square u v -> vertex square u /\ vertex square v /\ u <> v /\
    forall w, near square u w -> w = u \/ w = v \/ vertex square w /\ ~ near square w v /\ ~ near square v w)
    by try_all.
  assert (Hedge : forall u v, adjacent square u v -> parent u = v \/ parent v = u).
  { intros u v Huv. destruct (Hsquare u v Huv) as (Hu & Hv & Hne & Hothers).
    destruct (proj2 (H u Hu) u v) as [|w v Hw%joined_end [? Hedge]]; [now left|now right|easy|].
    destruct (Hothers w Hw) as [->|[|(Hother & ? & ?)]]; [easy..|].
    destruct (H w Hother), (H v Hv), Hedge; congruence. }
  destruct (Hedge 0 1), (Hedge 1 2), (Hedge 2 3), (Hedge 3 0); try congruence;
    try (exists 1; split; [unfold listed; simpl; auto 6|easy]).
  all: generalize (Hdepth 0) (Hdepth 1) (Hdepth 2) (Hdepth 3).
  all: repeat match goal with E : _ = _ |- _ => rewrite E; clear E end; clear; lia.
Qed.

Example smallest_graphs class : in_class nothing class /\ in_class single class.
Proof.
  assert (Hdually : dually_chordal nothing /\ dually_chordal single)
    by (split; exists pred; (split; [apply a_forest|try_all])).
  destruct class.
  - try_all.
  - apply Hdually.
  - split; (split; [try_all|apply Hdually]).
  - try_all.
  - try_all.
  - try_all.
  - split; exists S, S; try_all.
  - split; intros a b c ([Ha Hfar]%joined_start & _ & [Hc _]%joined_start); apply Hfar; left;
      unfold vertex in *; simpl in *; lia.
Qed.

(** ** Searches and obstructions *)

Example searches :
  lexbfs path4 [1; 2; 0; 3] /\ ~ lexbfs path4 [1; 2; 3; 0] /\ ~ lexbfs path4 [1; 2; 0] /\
  lexbfs apart [0; 1; 2] /\ ~ lexbfs apart [0; 2; 1].
Proof. try_all. Qed.

(** Both orders are breadth-first. *)
Example lexicographic : lexbfs gem [4; 0; 1; 2; 3] /\ ~ lexbfs gem [4; 0; 2; 1; 3].
Proof. try_all. Qed.

Example sweeps :
  states path4 plain (Sweep 1 3 0) /\ ~ states path4 plain (Sweep 1 0 3) /\
    ~ states path4 plain (Sweep 1 3 1).
Proof. try_all. Qed.

Example sweep_starts :
  let from v := Build_question false false false None (Some v) 0 [] false [] 0 in
  states path4 (from 1) (Sweep 1 3 0) /\ ~ states path4 (from 0) (Sweep 1 3 0).
Proof. try_all. Qed.

Example three_suns :
  states sun plain (Obstruction Sun3 (seq 0 6)) /\ ~ is_obstruction sun Sun3 [0; 1; 2; 4; 5; 3].
Proof. try_all. Qed.

Example four_suns :
  let rim := [(0, 1); (1, 2); (2, 3); (3, 0); (4, 0); (4, 1); (5, 1); (5, 2); (6, 2); (6, 3); (7, 3);
    (7, 0)] in
  is_obstruction (sketch 8 ((0, 2) :: (1, 3) :: rim)) Sun4 (seq 0 8) /\
  ~ is_obstruction (sketch 8 ((0, 2) :: rim)) Sun4 (seq 0 8).
Proof. try_all. Qed.

Example corneil_figure :
  let edges := filter (fun '(u, v) => u <? v) (list_prod (seq 0 7) (seq 0 7)) ++
    list_prod [7] [0; 1; 2; 3] ++ list_prod [8] [0; 1; 6] ++ list_prod [9] [1; 3; 4] ++
      list_prod [10] [0; 2; 5] in
  is_obstruction (sketch 11 edges) CorneilFigure6 (seq 0 11) /\
  ~ is_obstruction (sketch 11 ((7, 8) :: edges)) CorneilFigure6 (seq 0 11).
Proof. try_all. Qed.

Example ladders :
  let edges := [(0, 1); (2, 3); (4, 5); (0, 2); (2, 4); (1, 3); (3, 5)] in
  let ladder := sketch 6 edges in
  let starred := sketch 6 ((1, 2) :: edges) in
  is_obstruction ladder Ladder (seq 0 6) /\ ~ is_obstruction starred Ladder (seq 0 6) /\
  is_obstruction starred StarLadder (seq 0 6) /\ ~ is_obstruction ladder StarLadder (seq 0 6) /\
  ~ is_obstruction ladder Ladder (seq 0 4) /\ ~ is_obstruction ladder Ladder (seq 0 5).
Proof. try_all. Qed.

Example dominating_pairs :
  states path4 plain (DominatingPair 1 2) /\ ~ states path4 plain (DominatingPair 0 1) /\
  states path3 plain (DominatingPair 1 1) /\ ~ states apart plain (DominatingPair 0 2).
Proof. try_all. Qed.

(** The path 0, 4, 3, 2, 1 dominates, but the edge does not. *)
Example every_path_must_dominate :
  ~ states pentagon plain (DominatingPair 0 1) /\ states pentagon plain (DominatingPair 0 2).
Proof. try_all. Qed.

Example decided_statements :
  states apart plain (Connected false) /\ ~ states apart plain (Connected true) /\
  states square plain (InClass Chordal false) /\ ~ states square plain (InClass Chordal true).
Proof. try_all. Qed.
