(** Chordal graphs whose vertices are numbered by a LexBFS. Without an asteroidal triple, the earlier
    neighbours of each vertex form a clique in the square too. The proof goes by slices: the sets of
    vertices among which the search had a free choice. *)

From Graphcert Require Import Library.Walks Theory.Powers.

Section Slices.
  (** The vertices are equal or adjacent. *)
  Variable close : nat -> nat -> Prop.
  Hypothesis close_reflexive : forall v, close v v.
  Hypothesis close_symmetric : forall u v, close u v -> close v u.
  Hypothesis close_decidable : forall u v, close u v \/ ~ close u v.
  Hypothesis lexical : forall k i j, k < i <= j -> close k j -> ~ close k i ->
    exists earlier, earlier < k /\ close earlier i /\ ~ close earlier j.

  Lemma lexical_is_breadth_first u v p : u <= v -> close v p -> exists q, q <= p /\ close u q.
  Proof.
    intros Hu Hp. destruct (le_lt_dec u p); [now exists u|].
    destruct (close_decidable p u); [exists p; auto|].
    destruct (lexical p u v) as (q & ? & ? & _); auto. exists q. split; [lia|auto].
  Qed.

  (** When [first] was chosen, all vertices from it to [v] had the same label. *)
  Definition slice first v := forall x w, w < first <= x -> x <= v -> (close w x <-> close w v).

  Lemma slice_or_private_neighbor first v :
    slice first v \/ exists w, w < first /\ close w first /\ ~ close w v.
  Proof.
    assert (Hsearch : forall bound, (forall w, w < bound -> close w first -> close w v) \/
      exists w, w < bound /\ close w first /\ ~ close w v).
    { induction bound as [|last [IH|(w & ? & ?)]]; [left; lia| |right; exists w; auto].
      destruct (close_decidable last first), (close_decidable last v); [|right; exists last; auto|..];
        left; intros w Hw; (destruct (Nat.eq_dec w last) as [->|]; [easy|apply IH; lia]). }
    destruct (Hsearch first) as [Hshared|]; [left|now right].
    intros x w. induction w as [w IH] using lt_wf_ind. intros Hw Hx. split; intros Hclose.
    - destruct (close_decidable w first); [now apply Hshared|].
      destruct (lexical w first x) as (earlier & ? & ? & []); auto.
      apply IH; [lia..|]. apply Hshared; [lia|easy].
    - destruct (close_decidable w x); [easy|].
      destruct (lexical w x v) as (earlier & ? & ? & []); [lia|easy..|]. apply IH; [lia..|easy].
  Qed.

  Definition avoiding z := joined close (fun w => ~ close z w).

  (** A slice holds each neighbour of its members that misses [v]. *)
  Lemma slice_closed first v x w : slice first v -> first <= x <= v -> close w x -> ~ close w v -> first <= w.
  Proof.
    intros Hslice Hx Hwx Hwv. destruct (le_lt_dec first w); [easy|].
    destruct Hwv. apply (Hslice x w); [lia..|easy].
  Qed.

  (** The later of two vertices in the same slices does not begin one. So it has an earlier neighbour
      that misses [v], which can take its place. *)
  Lemma same_slices_joined v : forall a b, a <= v -> b <= v -> ~ close v a -> ~ close v b ->
    (forall first, slice first v -> (first <= a <-> first <= b)) -> avoiding v a b.
  Proof.
    intros a b. remember (a + b) as sum eqn:Hsum. revert a b Hsum.
    induction sum as [sum IH] using lt_wf_ind.
    assert (Hordered : forall a b, sum = a + b -> a < b <= v -> ~ close v a -> ~ close v b ->
      (forall first, slice first v -> (first <= a <-> first <= b)) -> avoiding v a b).
    { intros a b Hsum Hab Ha Hb Hsame.
      destruct (slice_or_private_neighbor b v) as [Hslice%Hsame|(w & Hw & Hwb & Hwv)]; [lia|].
      apply onward with w; [|easy..]. apply (IH (a + w)); auto; [lia..|].
      intros first Hslice. pose proof (slice_closed first v b w Hslice) as Hclosed.
      rewrite (Hsame first Hslice). split; [auto|lia]. intros. apply Hclosed; auto; lia. }
    intros a b Hsum Hav Hbv Ha Hb Hsame. destruct (lt_eq_lt_dec a b) as [[| ->]|]; [auto|now apply here|].
    apply joined_reverse, Hordered; auto; [lia|]. intros first Hslice. symmetry. auto.
  Qed.

  Hypothesis perfect : forall v a b, a <= v -> b <= v -> close v a -> close v b -> close a b.
  Hypothesis no_asteroidal_triple : forall a b c, avoiding c a b -> avoiding a b c -> avoiding b c a -> False.

  (** Let [x] join [v] to [a], and [y] join [v] to [b]. Unless [a] and [b] are within 2 of each other, they
      lie in the same slices, and so form an asteroidal triple with [v]. *)
  Theorem perfect_in_square : perfect_in_power close 2.
  Proof.
    intros v a b Ha Hb Hva Hvb.
    apply step_down in Hva as (x & Hx & Hvx & Hxa), Hvb as (y & Hy & Hvy & Hyb); auto.
    rewrite steps_one in Hxa, Hyb.
    assert (Hthrough : forall w, close w a -> close w b -> steps close 2 a b).
    { intros w ? ?. exists w. split; [auto|now apply steps_one]. }
    destruct (close_decidable x b) as [|Hxb]; [eauto|]. destruct (close_decidable y a) as [|Hya]; [eauto|].
    destruct (close_decidable a b) as [|Hab]; [now apply (Hthrough a)|].
    assert (Hva : ~ close v a) by (intros ?; now apply Hya, (perfect v)).
    assert (Hvb : ~ close v b) by (intros ?; now apply Hxb, (perfect v)).
    assert (Hfollows : forall first a b x, slice first v -> first <= b <= v -> x <= v ->
      close v x -> close x a -> ~ close x b -> ~ close v a -> first <= a).
    { clear - close_symmetric. intros first a b x Hslice Hb Hx Hvx Hxa Hxb Hva.
      apply (slice_closed first v x); auto. split; [|easy]. destruct (le_lt_dec first x); [easy|].
      destruct Hxb. apply (Hslice b x); auto; lia. }
    destruct (no_asteroidal_triple a b v).
    - apply same_slices_joined; auto. intros first Hslice.
      split; intros ?; [now apply (Hfollows first b a y)|now apply (Hfollows first a b x)].
    - apply onward with y; [apply onward with b; [apply here|..]|..]; auto.
    - apply onward with x; [apply onward with v; [apply here|..]|..]; auto.
  Qed.
End Slices.
