(** What a rule takes and gives. *)

From Graphcert Require Export Library.Search.

Inductive fact :=
| States (statement : statement)
| AtLeast (quantity : quantity) (low : extended)
| AtMost (quantity : quantity) (high : nat)
| Achieves (solution : solution) (value : nat)
| EccentricityBounds (lower upper : nat -> extended).

Definition is_fact G Q fact :=
  match fact with
  | States statement => states G Q statement
  | AtLeast quantity low => at_least G Q quantity low
  | AtMost quantity high => at_most G Q quantity high
  | Achieves solution value => achieves G Q solution value
  | EccentricityBounds lower upper =>
    forall v, vertex G v -> between G Q (Eccentricity v) (lower v) (upper v)
  end.

(** A rule gives facts, or [None] if it rejects its evidence. *)
Definition outcome := option (list fact).
Definition sound G Q (outcome : outcome) := forall facts, outcome = Some facts -> Forall (is_fact G Q) facts.

(** What every rule may assume. *)
Record instance (N : network) (G : graph) (Q : question) := {
  instance_represents :> represents N G;
  instance_undirected : directed Q = false -> undirected G;
  instance_unweighted : weighted Q = false -> unweighted G;
}.

Definition is_plain Q := negb (directed Q) && negb (weighted Q).

Lemma is_plain_true {N G Q} (HI : instance N G Q) : is_plain Q = true -> simple G.
Proof. unfold is_plain. intros H. reflect_in H. destruct HI as [[] ? ?], H. split; auto. Qed.

Definition has_no_targets Q := match targets Q with None => true | Some _ => false end.

Definition is_target Q : nat -> bool :=
  match targets Q with Some some => member some | None => fun _ => true end.

Lemma is_target_true G Q v : target G Q v <-> vertex G v /\ is_target Q v = true.
Proof. unfold target, is_target. destruct (targets Q); [now rewrite member_true|tauto]. Qed.

Lemma target_is_vertex G Q v : has_no_targets Q = true -> target G Q v <-> vertex G v.
Proof. unfold has_no_targets, target. destruct (targets Q); [easy|tauto]. Qed.

(** The graph in which eccentricities are outward, and its arcs both ways. *)
Definition oriented G Q := if reverse Q then turned G else G.
Definition outward N Q := if reverse Q then backward N else forward N.
Definition inward N Q := if reverse Q then forward N else backward N.

Lemma oriented_size G Q : size (oriented G Q) = size G.
Proof. unfold oriented. now destruct (reverse Q). Qed.

Lemma outward_lists {N G} Q : represents N G -> lists (outward N Q) (oriented G Q).
Proof. unfold outward, oriented. destruct (reverse Q); [apply backward_lists|apply forward_lists]. Qed.

Lemma inward_lists {N G} Q : represents N G -> lists (inward N Q) (turned (oriented G Q)).
Proof.
  unfold inward, oriented. destruct (reverse Q); [|apply backward_lists]. destruct G. apply forward_lists.
Qed.

Lemma eccentricity_oriented G Q v k : proper G ->
  eccentricity_at_most G Q v k <-> vertex G v /\ forall t, target G Q t -> within (oriented G Q) v t k.
Proof.
  intros HG. unfold eccentricity_at_most, oriented, within. destruct (reverse Q); [|easy].
  now setoid_rewrite (fun u v l => walk_turned G u v l HG).
Qed.

(** ** Writing rules *)

Notation "'require' test ; rest" := (if test then rest
  else None) (at level 200, test at level 100, right associativity).

(** Facts that hold if a test passes. *)
Definition when (test : bool) (facts : list fact) := if test then facts else [].

Lemma sound_require G Q (test : bool) rest :
  (test = true -> sound G Q rest) -> sound G Q (require test; rest).
Proof. destruct test; [auto|easy]. Qed.

Lemma sound_some G Q facts : Forall (is_fact G Q) facts -> sound G Q (Some facts).
Proof. now intros H ? [= <-]. Qed.

Lemma when_facts G Q test facts :
  (test = true -> Forall (is_fact G Q) facts) -> Forall (is_fact G Q) (when test facts).
Proof. destruct test; simpl; auto. Qed.

(** Assumes the next test of a rule, under the name [H]. *)
Tactic Notation "passed" simple_intropattern(H) := apply sound_require; intros H.
(** Leaves a goal for each fact that a rule gives. *)
Ltac each_fact :=
  try apply sound_some;
  repeat first [apply Forall_nil | apply Forall_cons | apply Forall_app; split | apply when_facts; intros ?];
  cbn [is_fact].
