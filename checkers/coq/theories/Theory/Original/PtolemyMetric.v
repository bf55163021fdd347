(** Ptolemy's inequality holds in the metric of a graph in which two shortest paths that overlap in an
    edge make a shortest path. *)

From Coq Require Import Arith Lia Wf_nat.

Section Metric.
  Variables (A : Type) (d : A -> A -> nat).
  Hypotheses
    (symmetric : forall u v, d u v = d v u)
    (triangle : forall u v w, d u w <= d u v + d v w)
    (towards : forall u v, d u v = 0 \/ exists p, d u p = 1 /\ S (d p v) = d u v)
    (across : forall a b s t, d a b = 1 -> d a s < d b s -> d b t < d a t -> d s t = d a s + 1 + d b t).

  Lemma three a b c :
    d b a = d a b /\ d c a = d a c /\ d c b = d b c /\
    d a b <= d a c + d b c /\ d a c <= d a b + d b c /\ d b c <= d a b + d a c.
  Proof.
    generalize (symmetric a b) (symmetric a c) (symmetric b c) (triangle a c b) (triangle a b c)
      (triangle b a c). lia.
  Qed.

  Let ptolemy u v w x := d u v * d w x <= d u w * d v x + d u x * d v w.

  Lemma ptolemy_swap u v w x : ptolemy u v x w -> ptolemy u v w x.
  Proof. unfold ptolemy. rewrite (symmetric x w). lia. Qed.

  Lemma if_between u v w x : d v w = d u v + d u w -> ptolemy u v w x.
  Proof.
    unfold ptolemy. intros ->.
    destruct (three u w x) as (_ & _ & _ & _ & _ & Hwx), (three u v x) as (_ & _ & _ & Huv & _).
    apply (Nat.mul_le_mono_l _ _ (d u v)) in Hwx. apply (Nat.mul_le_mono_l _ _ (d u w)) in Huv. lia.
  Qed.

  (** A neighbour that is nearer to [v] is next to each that is no farther. *)
  Lemma fork u r p v : d u r = 1 -> d u p = 1 -> d r v < d u v -> d p v <= d u v -> d r p <= 1.
  Proof. generalize (across r u v p) (three u r v) (symmetric v p). lia. Qed.

  (** A step from [u] towards [w] settles all but two cases. *)
  Lemma one_step u v w x p : d u p = 1 -> S (d p w) = d u w -> (d p x <= d u x -> ptolemy p v w x) ->
    ptolemy u v w x \/ (d p v = d u v /\ d p x = S (d u x)) \/ (S (d p v) = d u v /\ d p x = d u x).
  Proof.
    intros Hp Hw IH.
    assert (Hcases : d p v = S (d u v) \/ (S (d p v) = d u v /\ d p x = S (d u x)) \/
      (d u v <= S (d p v) /\ S (d p x) = d u x) \/ (d p v = d u v /\ d p x = d u x) \/
      (d p v = d u v /\ d p x = S (d u x)) \/ (S (d p v) = d u v /\ d p x = d u x))
      by (clear IH; generalize (three u p v) (three u p x); lia).
    destruct Hcases as [|[|[[Hv Hx]|[[Hv Hx]|]]]]; [left..|now right].
    - apply if_between. rewrite (across u p v w); lia.
    - apply ptolemy_swap, if_between. rewrite symmetric, (across u p x v); lia.
    - specialize (IH ltac:(lia)). unfold ptolemy in *. rewrite <- Hw, <- Hx.
      apply (Nat.mul_le_mono_r _ _ (d w x)) in Hv. pose proof (three v w x). lia.
    - specialize (IH ltac:(lia)). unfold ptolemy in *. rewrite <- Hw, <- Hx, <- Hv. lia.
  Qed.

  (** [u] lies between [w] and [x], and the steps [p] and [q] to them are as far from [v] as [u] is. *)
  Lemma beside u v w x p q r : d u p = 1 -> d u q = 1 -> d u r = 1 ->
    S (d p w) = d u w -> S (d q x) = d u x -> S (d r v) = d u v -> d p v = d u v -> d q v = d u v ->
    d w x = d u w + d u x -> d v w = d r v + 1 + d p w.
  Proof.
    intros. assert (d r p <= 1 /\ d r q <= 1) by (split; apply (fork u _ _ v); lia).
    apply across; [pose proof (three r p v)| |generalize (triangle r q x) (three r w x)]; lia.
  Qed.

  (** The steps [p] and [q] are adjacent and both lead towards [v], by way of [r]. *)
  Lemma behind u v w p q r : d u q = 1 -> d r p = 1 -> d r q = 1 ->
    S (d p w) = d u w -> d q w = d u w -> S (d r v) = d p v -> S (d p v) = d u v ->
      d v w = d r v + 1 + d p w.
  Proof.
    intros. apply across; [easy|lia|].
    generalize (across q r u w) (three r q w) (triangle u r v) (symmetric u q) (symmetric u r). lia.
  Qed.

  Theorem ptolemy_from_overlaps v w x u : d u v * d w x <= d u w * d v x + d u x * d v w.
  Proof.
    induction u as [u IH] using (induction_ltof1 _ (fun u => d u w + d u x)). unfold ltof in IH.
    change (ptolemy u v w x).
    destruct (towards u w) as [|(p & Hp & Hw)]; [apply if_between; clear IH; pose proof (three u v w); lia|].
    destruct (towards u x) as [|(q & Hq & Hx)];
      [apply ptolemy_swap, if_between; pose proof (three u v x); lia|].
    destruct (one_step u v w x p Hp Hw) as [|Hfirst]; [intros ?; apply IH; lia|easy|].
    destruct (one_step u v x w q Hq Hx) as [|Hsecond];
      [intros ?; apply ptolemy_swap, IH; lia|now apply ptolemy_swap|].
    clear IH. unfold ptolemy. pose proof (symmetric w x) as Hturn.
    assert (Hcases : (d w x = d u w + d u x /\ d p v = d u v /\ d q v = d u v) \/
      (S (d p v) = d u v /\ S (d q v) = d u v /\ d p x = d u x /\ d q w = d u w)).
    { destruct Hfirst, Hsecond; [left|exfalso..|right; easy].
      - pose proof (across u p x w). lia.
      - generalize (across u p x w) (three q w x). lia.
      - generalize (across u q w x) (three p w x). lia. }
    clear Hfirst Hsecond. destruct Hcases as [(Hwx & ? & ?)|(Hv & ? & ? & ?)].
    - destruct (towards u v) as [->|(r & ? & Hv)]; [apply Nat.le_0_l|].
      rewrite (beside u v w x p q r), (beside u v x w q p r) by lia. rewrite Hwx, <- Hv, <- Hw, <- Hx.
      clear. nia.
    - assert (Hpq : d p q = 1) by (generalize (fork u p q v) (three p q x); lia).
      destruct (towards p v) as [|(r & Hr & Hrv)]; [pose proof (three p q v); lia|].
      assert (d r q = 1) by (generalize (fork p r q v) (three r q v); lia). rewrite symmetric in Hr.
      rewrite (across p q w x), (behind u v w p q r), (behind u v x q p r) by lia.
      rewrite <- Hv, <- Hrv, <- Hw, <- Hx. clear. nia.
  Qed.
End Metric.
