(** Sums, minima and maxima of extended numbers. Each is described by the finite numbers that bound it,
    as the quantities of the specification are. *)

From Graphcert Require Export Library.Walks.

Definition bounded (d : extended) k := extended_le d (Finite k).

Lemma bounded_weaken d k l : bounded d k -> k <= l -> bounded d l.
Proof. destruct d; cbn; [lia|easy]. Qed.

Lemma extended_le_bounded a b : extended_le a b <-> forall k, bounded b k -> bounded a k.
Proof.
  destruct b as [b|]; [|now destruct a]. split; [|intros H; apply H, le_n].
  intros H k. now apply bounded_weaken.
Qed.

Definition extended_add a b := match a, b with Finite a, Finite b => Finite (a + b) | _, _ => Infinite end.
Definition extended_min a b := if extended_leb a b then a else b.
Definition extended_max a b := if extended_leb b a then a else b.

Lemma bounded_add a b k :
  bounded (extended_add a b) k -> exists i j, bounded a i /\ bounded b j /\ i + j <= k.
Proof. destruct a as [i|], b as [j|]; try easy. exists i, j. cbn. auto. Qed.

Lemma bounded_min a b k : bounded (extended_min a b) k <-> bounded a k \/ bounded b k.
Proof.
  unfold extended_min. destruct a as [a|], b as [b|]; cbn; try tauto.
  destruct (Nat.leb_spec a b); cbn; lia.
Qed.

Lemma bounded_max a b k : bounded (extended_max a b) k <-> bounded a k /\ bounded b k.
Proof.
  unfold extended_max. destruct a as [a|], b as [b|]; cbn; try tauto.
  destruct (Nat.leb_spec b a); cbn; lia.
Qed.

(** Combines [found] with the values below [n]. *)
Fixpoint fold_values (combine : extended -> extended -> extended) n (value : nat -> extended) found :=
  match n with 0 => found | S last => fold_values combine last value (combine found (value last)) end.

Definition least_value n value := fold_values extended_min n value Infinite.
Definition greatest_value n value := fold_values extended_max n value (Finite 0).

Lemma bounded_least n value k : bounded (least_value n value) k <-> exists v, v < n /\ bounded (value v) k.
Proof.
  assert (H : forall found, bounded (fold_values extended_min n value found) k <->
    bounded found k \/ exists v, v < n /\ bounded (value v) k).
  { induction n as [|n IH]; intros found; simpl; [split; [auto|now intros [|[v []]]]|].
    rewrite IH, bounded_min. split.
    - intros [[|]|[v []]]; [now left|right; exists n|right; exists v]; auto.
    - intros [|[v []]]; [auto|]. destruct (Nat.eq_dec v n) as [->|]; [auto|].
      right. exists v. split; [lia|easy]. }
  unfold least_value. rewrite H. split; [now intros []|auto].
Qed.

Lemma bounded_greatest n value k :
  bounded (greatest_value n value) k <-> forall v, v < n -> bounded (value v) k.
Proof.
  assert (H : forall found, bounded (fold_values extended_max n value found) k <->
    bounded found k /\ forall v, v < n -> bounded (value v) k).
  { induction n as [|n IH]; intros found; simpl; [easy|]. rewrite IH, bounded_max. split.
    - intros [[] Hrest]. split; [easy|]. intros v Hv.
      destruct (Nat.eq_dec v n) as [->|]; [easy|apply Hrest; lia].
    - intros []. auto. }
  unfold greatest_value. rewrite H. split; [now intros []|]. split; [apply Nat.le_0_l|easy].
Qed.
