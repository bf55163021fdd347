(** Examples and non-examples of the claims about distances and convexity. *)

From Graphcert Require Import Examples.Drawings.

Definition claimed G Q claim := holds G Q [claim] claim.
Definition infinite G Q quantity := claimed G Q (Between quantity Infinite Infinite).

Example distances :
  exactly pentagon plain (Distance 0 3) 2 /\
  ~ exactly pentagon plain (Distance 0 3) 3 /\ ~ exactly pentagon plain (Distance 0 3) 1.
Proof. try_all. Qed.

Example radius_and_diameter :
  exactly path4 plain (Eccentricity 0) 3 /\ ~ exactly path4 plain (Eccentricity 1) 3 /\
  exactly path4 plain Radius 2 /\ ~ exactly path4 plain Radius 3 /\
  exactly path4 plain Diameter 3 /\ ~ exactly path4 plain Diameter 2 /\
  exactly single plain Radius 0 /\ exactly single plain Diameter 0 /\ exactly nothing plain Diameter 0.
Proof. try_all. Qed.

Example bounds :
  let diameter low high := claimed path4 plain (Between Diameter (Finite low) high) in
  diameter 2 (Finite 4) /\ diameter 3 Infinite /\ ~ diameter 4 Infinite /\ ~ diameter 0 (Finite 2).
Proof. try_all. Qed.

Example infinite_values :
  infinite apart plain (Distance 0 2) /\ infinite apart plain Diameter /\ infinite apart plain Radius /\
  infinite nothing plain Radius.
Proof.
  assert (H : forall v k, vertex apart v -> ~ (within apart v 0 k /\ within apart v 2 k)).
  { intros v k Hv [[a [Ha _]] [b [Hb _]]].
    assert (H : forall v, vertex apart v -> ~ (reaches apart v 0 /\ reaches apart v 2)) by (clear; try_all).
    apply (H v Hv). split; eexists; eassumption. }
  assert (vertex apart 0 /\ vertex apart 2) as [] by (clear; try_all).
  repeat split; intros k Hk.
  - apply (H 0 k); [easy|]. split; [|easy]. exists 0. split; [now apply stay|lia].
  - apply (H 0 k); [easy|]. split; now apply Hk.
  - destruct Hk as (v & Hv & Hk). apply (H v k Hv). split; now apply Hk.
  - now destruct Hk as (v & Hv & _).
Qed.

Example finite_value : ~ infinite path4 plain Diameter.
Proof. intros [H _]. apply (H 3). clear. try_all. Qed.

(** ** Options *)

Example to_targets :
  let Q := Build_question false false false (Some [0; 1]) None 0 [] false [] 0 in
  exactly path4 Q Radius 1 /\ exactly path4 Q (Eccentricity 0) 1 /\ exactly path4 Q Diameter 3 /\
  exactly apart Q Radius 1.
Proof. try_all. Qed.

Example directions :
  let G := drawing 3 [(0, 1, 1); (0, 2, 1); (1, 2, 1); (2, 0, 1)] in
  let Q inward := Build_question true inward false None None 0 [] false [] 0 in
  exactly G (Q false) (Eccentricity 0) 1 /\ exactly G (Q true) (Eccentricity 0) 2 /\
  exactly G (Q true) (Distance 0 1) 1 /\ exactly G (Q true) (Distance 1 0) 2.
Proof. try_all. Qed.

Example lighter_detour :
  exactly (drawing 3 (both_ways [(0, 1, 1); (1, 2, 2); (0, 2, 4)])) plain (Distance 0 2) 3.
Proof. try_all. Qed.

Example zero_weight : exactly (drawing 2 [(0, 1, 0)]) plain (Distance 0 1) 0.
Proof.
  split; [intros k _; lia|]. exists (0 + 0). split; [|easy].
  apply step with 0; [apply stay; try_all|now left].
Qed.

(** ** Vertices that attain a value *)

Lemma path4_bounded :
  at_most path4 plain Diameter 3 /\ (forall v, vertex path4 v -> at_most path4 plain (Eccentricity v) 3).
Proof. try_all. Qed.

Example centers :
  states path4 plain (Center [2; 1]) /\ ~ states path4 plain (Center [1]) /\
  ~ states path4 plain (Center [0; 1; 2]) /\ ~ states path4 plain (Center [1; 2; 2]) /\
  claimed path4 plain (CentralVertex 1) /\ ~ claimed path4 plain (CentralVertex 0).
Proof. destruct path4_bounded. try_all. Qed.

Example peripheries :
  states path4 plain (Periphery [0; 3]) /\ ~ states path4 plain (Periphery [0]) /\
  claimed path4 plain (DiametralPair 3 0) /\ ~ claimed path4 plain (DiametralPair 0 2) /\
  ~ claimed path4 plain (DiametralPair 0 4).
Proof. destruct path4_bounded. try_all. Qed.

Example eccentricities :
  let are values := claimed path3 plain (Eccentricities (map (fun k => (Finite k, Finite k)) values)) in
  are [2; 1; 2] /\ ~ are [2; 2; 2] /\ ~ are [2; 1].
Proof.
  cbv [claimed holds by_vertex map]. change (seq 0 (size path3)) with [0; 1; 2]. split; [|split].
  - repeat apply Forall2_cons; [try_all..|apply Forall2_nil].
  - inversion_clear 1 as [|? ? ? ? _ Hrest]. inversion_clear Hrest as [|? ? ? ? H _]. revert H. try_all.
  - inversion_clear 1 as [|? ? ? ? _ Hrest]. inversion_clear Hrest as [|? ? ? ? _ H]. inversion H.
Qed.

Example end_eccentricities :
  states path4 plain (EndEccentricity 3 3) /\ ~ states path4 plain (EndEccentricity 3 4).
Proof. try_all. Qed.

(** ** Spanning trees *)

Definition three_sides := [(0, 1); (1, 2); (2, 3)].

Example spanning_trees :
  states square plain (SpanningTree three_sides) /\ states single plain (SpanningTree []) /\
  ~ states square plain (SpanningTree [(0, 1); (1, 2)]) /\
  ~ states square plain (SpanningTree [(0, 1); (0, 2); (0, 3)]).
Proof. try_all. Qed.

Example estimates :
  states square plain (Estimates three_sides [3; 2; 2; 3]) /\
  ~ states square plain (Estimates three_sides [2; 2; 2; 2]).
Proof. try_all. Qed.

Example errors :
  states square plain (MaxError three_sides 1) /\ ~ states square plain (MaxError three_sides 0).
Proof.
  split; [|intros H; generalize (H 0 2); clear; try_all]. intros v k H.
  assert (Hall : forall v, vertex square v ->
    at_least square plain (Eccentricity v) (Finite 2) /\ eccentricity_at_most path4 plain v 3)
      by (clear; try_all).
  destruct (Hall v (proj1 H)) as [Hlow [Hv Hhigh]]. apply Hlow in H. split; [easy|].
  intros t Ht%Hhigh. apply (within_weaken _ _ _ _ _ Ht). lia.
Qed.

(** ** Convexity *)

Example convex_sets :
  convex square [] /\ convex square [0; 1] /\ ~ convex square [0; 2] /\ ~ convex square [0; 1; 2] /\
  convex pentagon [0; 1; 2].
Proof.
  assert (at_most square plain Diameter 2 /\ at_most pentagon plain Diameter 2) as [] by try_all. try_all.
Qed.

Example g_weights :
  states path3 plain (GWeights [2; 1; 2]) /\ ~ states path3 plain (GWeights [2; 2; 2]) /\
  exactly path3 plain CentroidNumber 1 /\ ~ exactly path3 plain CentroidNumber 2 /\
  exactly square plain (GWeight 0) 2 /\ exactly single plain (GWeight 0) 0.
Proof.
  assert (at_most path3 plain Diameter 2 /\ at_most square plain Diameter 2 /\
    at_most single plain Diameter 0)
    as (? & ? & ?) by try_all.
  try_all.
Qed.

Example centroids : states path3 plain (Centroid [1]) /\ ~ states path3 plain (Centroid [0; 1]).
Proof.
  assert (at_most path3 plain Diameter 2) by try_all.
  assert (forall v, vertex path3 v -> at_most path3 plain (GWeight v) 2) by try_all. try_all.
Qed.
