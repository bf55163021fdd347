(** Examples and non-examples of the reading of an edge list, and of true answers. *)

From Coq Require Import Ascii String Sorted.
From Graphcert Require Import Examples.Drawings.

Definition bytes (text : string) := map nat_of_ascii (list_ascii_of_string text).
Definition texts := map bytes.
Definition file_of (lines : list string) :=
  {| line_count := List.length lines; line index := nth index (texts lines) [] |}.
Local Open Scope string_scope.

(** ** Words and decimals. In Coq too, two quotes in a string stand for one. *)

Example rows :
  row (bytes "a b 1.5") = texts ["a"; "b"; "1.5"] /\ row (bytes "a") = texts ["a"] /\
  row (bytes "") = [] /\ row (bytes "# a b") = [] /\ row (bytes "a #b") = texts ["a"; "#b"].
Proof. now vm_compute. Qed.

Example quoted_names :
  row (bytes """New York"" b") = texts ["New York"; "b"] /\
  row (bytes """#a"" ""b""""c""") = texts ["#a"; "b""c"].
Proof. now vm_compute. Qed.

Example every_blank_splits : row (bytes "a  b") = texts ["a"; ""; "b"].
Proof. reflexivity. Qed.

Example decimals :
  let read scale text := units false scale 0 (bytes text) in
  read 0 "12" = Some 12 /\ read 2 "1.5" = Some 150 /\ read 2 "0.07" = Some 7 /\ read 1 "0" = Some 0 /\
  read 1 "0.07" = None /\ read 1 "-1" = None /\ read 1 "1e1" = None /\ read 2 "1.2.3" = None.
Proof. now vm_compute. Qed.

Example order_of_names :
  before (bytes "2") (bytes "10") = true /\ before (bytes "10") (bytes "abc") = true /\
  before (bytes "ab") (bytes "ba") = true /\ before (bytes "ba") (bytes "ab") = false /\
  before (bytes "a") (bytes "a") = false.
Proof. now vm_compute. Qed.

(** ** The graph of a file *)

Definition rows_of file := map (fun index => row (line file index)) (seq 0 (line_count file)).

Lemma in_rows file words : has_row file words <-> In words (rows_of file).
Proof.
  unfold has_row, rows_of. rewrite in_map_iff. setoid_rewrite in_seq.
  split; intros [index []]; exists index; intuition lia.
Qed.

Definition asking is_directed is_weighted :=
  Build_question is_directed false is_weighted None None 0 [] false [] 0.

(** A path from "9" through "a" to "10", a loop, and a vertex alone. *)
Definition sample := file_of ["# a sample"; "9 a 0.5"; "a 10 2"; "a a 1"; ""; "z"].
Definition sample_names := texts ["9"; "a"; "z"; "10"].

Ltac each_row H := apply in_rows in H; vm_compute in H; repeat destruct H as [H|H]; try easy.

Example sample_is_numbered is_directed is_weighted :
  numbers sample (asking is_directed is_weighted) 1 sample_names.
Proof.
  split; [repeat constructor|]. split; [try_all|]. split.
  - intros name. setoid_rewrite in_rows. rewrite <- in_flat_map. revert name. try_all.
  - intros a b rest H. each_row H; injection H as <- <- <-; now destruct is_weighted.
Qed.

Example misnumbered :
  ~ numbers sample plain 0 (texts ["10"; "9"; "a"; "z"]) /\
  ~ numbers sample plain 0 (texts ["9"; "a"; "10"]) /\
  ~ numbers sample plain 0 (texts ["9"; "a"; "z"; "10"; "11"]) /\
  ~ numbers sample (asking false true) 0 sample_names.
Proof.
  repeat split; intros (Hsorted & _ & Hnames & Hlengths); setoid_rewrite in_rows in Hnames;
    setoid_rewrite <- in_flat_map in Hnames.
  - now apply Sorted_inv in Hsorted as [_ H%HdRel_inv].
  - revert Hnames. clear. try_all.
  - revert Hnames. clear. try_all.
  - apply (Hlengths (bytes "9") (bytes "a") [bytes "0.5"]); [|reflexivity]. exists 1. try_all.
Qed.

Definition sample_graph is_directed is_weighted :=
  graph_of sample (asking is_directed is_weighted) 1 sample_names.
Definition sample_arcs (is_directed is_weighted : bool) :=
  let arcs := if is_weighted then [(0, 1, 5); (1, 3, 20)] else [(0, 1, 1); (1, 3, 1)] in
  if is_directed then arcs else both_ways arcs.

Example arcs_of_sample is_directed is_weighted u v w :
  arc (sample_graph is_directed is_weighted) u v w <-> In (u, v, w) (sample_arcs is_directed is_weighted).
Proof.
  cbv [sample_graph graph_of arc]. set (Q := asking _ _).
  set (written := fun u v => exists a b rest, nth_error sample_names u = Some a /\
    nth_error sample_names v = Some b /\ has_row sample (a :: b :: rest) /\ length_in Q 1 rest = Some w).
  assert (Hwritten : forall u v, u <> v /\ written u v <-> In (u, v, w) (sample_arcs true is_weighted)).
  { clear u v. intros u v. split.
    - intros (Hne & a & b & rest & Hu & Hv & H & Hw). each_row H; injection H as <- <- <-.
      all: destruct u as [|[|[|[|[|]]]]]; try discriminate Hu.
      all: destruct v as [|[|[|[|[|]]]]]; try discriminate Hv; try now destruct Hne.
      all: destruct is_weighted; injection Hw as <-; simpl; auto.
    - destruct is_weighted; intros [[= <- <- <-]|[[= <- <- <-]|[]]]; (split; [easy|]).
      1, 3: exists (bytes "9"), (bytes "a"), [bytes "0.5"]; repeat split; exists 1; clear; try_all.
      all: exists (bytes "a"), (bytes "10"), [bytes "2"]; repeat split; exists 2; clear; try_all. }
  change (u <> v /\ (written u v \/ is_directed = false /\ written v u) <->
    In (u, v, w) (sample_arcs is_directed is_weighted)).
  transitivity (u <> v /\ written u v \/ is_directed = false /\ v <> u /\ written v u).
  { clear. clearbody written. intuition. }
  rewrite !Hwritten. clear. destruct is_directed; [intuition easy|].
  assert (Hturn : forall a b c : nat, (a, b, c) = (v, u, w) <-> (b, a, c) = (u, v, w))
    by (split; congruence).
  destruct is_weighted; simpl; rewrite !Hturn; tauto.
Qed.

#[local] Instance finite_sample is_directed is_weighted : finite (sample_graph is_directed is_weighted) :=
  Build_finite _ _ (arcs_of_sample is_directed is_weighted).

(** ** The largest component *)

Example largest_components :
  largest_component apart [0; 1] /\ largest_component nothing [] /\
  ~ largest_component apart [2] /\ ~ largest_component apart [0; 1; 2] /\ ~ largest_component apart [0].
Proof. try_all. Qed.

Example ties_go_to_the_lowest_vertex :
  let G := sketch 4 [(0, 3); (1, 2)] in largest_component G [0; 3] /\ ~ largest_component G [1; 2].
Proof. try_all. Qed.

Example strong_components :
  let G := drawing 3 [(0, 1, 1); (1, 2, 1); (2, 1, 1)] in
  largest_component G [1; 2] /\ ~ largest_component G [0; 1; 2].
Proof. try_all. Qed.

Definition sample_component := induced (sample_graph false false) [0; 1; 3].

Example arcs_of_component u v w :
  arc sample_component u v w <-> In (u, v, w) (both_ways [(0, 1, 1); (1, 2, 1)]).
Proof.
  cbv [sample_component induced]. cbn [arc]. setoid_rewrite arcs_of_sample. split.
  - intros (a & b & Hu & Hv & H). repeat destruct H as [H|H]; try easy; injection H as <- <- <-.
    all: destruct u as [|[|[|[|]]]]; try discriminate Hu.
    all: destruct v as [|[|[|[|]]]]; try discriminate Hv; simpl; auto.
  - intros H. repeat destruct H as [H|H]; try easy; injection H as <- <- <-.
    all: do 2 eexists; do 2 (split; [reflexivity|]); simpl; auto.
Qed.

#[local] Instance finite_component : finite sample_component := Build_finite _ _ arcs_of_component.

(** ** Answers *)

Definition diameter_is k := [Between Diameter (Finite k) (Finite k)].

Example true_answer : is_true sample (Build_answer sample_names 1 (Some [0; 1; 3]) plain (diameter_is 2)).
Proof.
  split; [apply (sample_is_numbered false false)|]. split; [|constructor; [|constructor]].
  - change (largest_component (sample_graph false false) [0; 1; 3]). try_all.
  - change (exactly sample_component plain Diameter 2). try_all.
Qed.

(** The distance is 2.5, or 25 units. *)
Example true_length :
  is_true sample (Build_answer sample_names 1 None (asking true true)
    [Between (Distance 0 3) (Finite 25) (Finite 25)]).
Proof.
  split; [apply sample_is_numbered|]. constructor; [|constructor].
  change (exactly (sample_graph true true) (asking true true) (Distance 0 3) 25). try_all.
Qed.

Example false_answers :
  ~ is_true sample (Build_answer sample_names 1 None plain (diameter_is 2)) /\
  ~ is_true sample (Build_answer sample_names 1 (Some [0; 1; 3]) plain (diameter_is 3)) /\
  ~ is_true sample (Build_answer sample_names 1 (Some [0; 1]) plain (diameter_is 1)).
Proof.
  repeat split.
  - intros [_ H%Forall_inv]. revert H. change (~ exactly (sample_graph false false) plain Diameter 2).
    try_all.
  - intros (_ & _ & H%Forall_inv). revert H. change (~ exactly sample_component plain Diameter 3). try_all.
  - intros (_ & H & _). revert H. change (~ largest_component (sample_graph false false) [0; 1]). try_all.
Qed.
