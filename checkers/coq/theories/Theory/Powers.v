(** Powers of a chordal graph whose vertices are numbered by a breadth-first search.

    If the earlier neighbours of each vertex form a clique, then they do so in every odd power too. If
    they also do in the square, they do in every power. One induction shows both: it takes a step from
    each of three vertices, and so goes from the power [k] + 2 to the power [k]. *)

From Coq Require Import Arith Lia.

Section Powers.
  (** The vertices are equal or adjacent. *)
  Variable close : nat -> nat -> Prop.
  Hypothesis (close_reflexive : forall v, close v v) (close_symmetric : forall u v, close u v -> close v u).

  (** The distance is at most [k]. *)
  Fixpoint steps k u v := match k with 0 => u = v | S k => exists w, close u w /\ steps k w v end.

  Lemma steps_none k v : steps k v v.
  Proof. induction k; simpl; eauto. Qed.

  Lemma steps_first k u w v : close u w -> steps k w v -> steps (S k) u v.
  Proof. now exists w. Qed.

  Lemma steps_last k : forall u w v, steps k u w -> close w v -> steps (S k) u v.
  Proof.
    induction k as [|k IH]; intros u w v; [intros ->; now exists v|].
    intros [next []] ?. exists next. eauto.
  Qed.

  Lemma steps_weaken k l u v : steps k u v -> k <= l -> steps l u v.
  Proof. induction 2; eauto using steps_first. Qed.

  Lemma steps_reverse k : forall u v, steps k u v -> steps k v u.
  Proof. induction k as [|k IH]; intros u v; [easy|]. intros [w []]. eauto using steps_last. Qed.

  Lemma steps_one u v : steps 1 u v <-> close u v.
  Proof. split; [now intros [w [? <-]]|now exists v]. Qed.

  (** In the power [k], the earlier neighbours of each vertex form a clique. *)
  Definition perfect_in_power k :=
    forall v a b, a <= v -> b <= v -> steps k v a -> steps k v b -> steps k a b.

  Hypothesis perfect : forall v a b, a <= v -> b <= v -> close v a -> close v b -> close a b.
  Hypothesis breadth_first : forall u v p, u <= v -> close v p -> exists q, q <= p /\ close u q.

  (** The way to an earlier vertex can begin with an earlier vertex. *)
  Lemma step_down k : forall v a, a <= v -> steps (S k) v a -> exists w, w <= v /\ close v w /\ steps k w a.
  Proof.
    induction k as [|k IH]; intros v a Ha [w [Hvw Hwa]]; (destruct (le_lt_dec w v); [now exists w|]).
    - simpl in Hwa. lia.
    - destruct (IH w a) as (next & ? & ? & ?); [lia|easy|]. exists v. split; [easy|]. split; [easy|].
      exists next. split; [apply (perfect w); auto; lia|easy].
  Qed.

  (** An earlier neighbour of [v] is no farther than [v] from the other earlier vertices. *)
  Lemma earlier_no_farther k v p a : p <= v -> a <= v -> close v p -> steps (S k) v a -> steps (S k) p a.
  Proof. intros Hp Ha Hvp (w & ? & ? & ?)%step_down; [|easy]. exists w. eauto. Qed.

  (** If [v] can get to [bound] or below in one step, then a way to a vertex there can begin so. *)
  Lemma step_below k bound v q a : q <= bound -> close v q -> a <= bound -> steps (S (S k)) v a ->
    exists w, w <= bound /\ close v w /\ steps (S k) w a.
  Proof.
    intros Hq Hvq Ha [w [Hvw Hwa]]. destruct (le_lt_dec w bound); [now exists w|].
    destruct (le_lt_dec w v).
    - exists q. split; [easy|]. split; [easy|].
      apply (earlier_no_farther k w); [lia|lia| |easy]. apply (perfect v); auto; lia.
    - assert (Hva : steps (S k) v a) by (apply (earlier_no_farther k w); auto; lia).
      destruct (le_lt_dec v bound); [now exists v|].
      exists q. split; [easy|]. split; [easy|]. apply (earlier_no_farther k v); auto; lia.
  Qed.

  (** If [a] is within [k] + 3 of the later vertex [v], then each early enough neighbour of [v] is within
      [k] + 1 of a neighbour of [a] that is no later than it. *)
  Lemma step_from_both_ends k v a : a <= v -> steps (3 + k) v a ->
    exists w, close v w /\
      forall p, p <= w -> close v p -> exists next, next <= p /\ close a next /\ steps (S k) p next.
  Proof.
    intros Ha (w & Hw & Hvw & Hwa%steps_reverse)%step_down; [|easy].
    exists w. split; [easy|]. intros p Hp Hvp. destruct (breadth_first a v p Ha Hvp) as (q & Hq & Haq).
    destruct (step_below k w a q w) as (x & Hx & Hax & Hxw%steps_reverse); [lia|easy..|].
    apply (earlier_no_farther k w p) in Hxw; [|easy|easy|apply (perfect v); auto; lia].
    destruct (step_below k p a q p) as (next & ? & ? & ?); eauto using steps_first, steps_reverse.
  Qed.

  Lemma perfect_two_powers_on k : perfect_in_power (S k) -> perfect_in_power (3 + k).
  Proof.
    intros IH v a b Ha Hb (x & Hvx & Hx)%step_from_both_ends (y & Hvy & Hy)%step_from_both_ends; [|easy..].
    assert (Hp : close v (min x y)) by now apply Nat.min_case.
    destruct (Hx (min x y)) as (a' & ? & ? & ?), (Hy (min x y)) as (b' & ? & ? & ?); try easy; try lia.
    apply steps_first with a'; [easy|]. apply steps_last with b'; [|auto]. now apply (IH (min x y)).
  Qed.

  Theorem perfect_in_odd_powers k : perfect_in_power (S (2 * k)).
  Proof.
    induction k as [|k IH].
    - intros v a b. simpl (2 * 0). rewrite !steps_one. apply perfect.
    - replace (S (2 * S k)) with (3 + 2 * k) by lia. now apply perfect_two_powers_on.
  Qed.

  Theorem perfect_in_all_powers : perfect_in_power 2 -> forall k, perfect_in_power k.
  Proof.
    intros Hsquare k. induction k as [[|[|[|k]]] IH] using lt_wf_ind.
    - intros v a b _ _. simpl. congruence.
    - apply (perfect_in_odd_powers 0).
    - easy.
    - apply perfect_two_powers_on, IH. lia.
  Qed.
End Powers.
