(** The rows and columns of a square matrix of bits can be put in lexical order both at once. Read each
    line as a binary number, last entry highest: to swap two lines that are out of order raises a
    bounded sum. *)

From Coq Require Import Arith Lia Wf_nat.

(** Where two rows last differ, the later has the 1. *)
Definition lexical n (M : nat -> nat -> bool) :=
  forall a b c, a < b < n -> c < n -> M a c = true -> M b c = false ->
    exists e, c < e < n /\ M a e = false /\ M b e = true /\ forall x, e < x < n -> M a x = M b x.

Definition shuffles n (f : nat -> nat) :=
  forall k, k < n -> f k < n /\ exists i, i < n /\ f i = k.

Fixpoint sum_below n (f : nat -> nat) := match n with 0 => 0 | S last => sum_below last f + f last end.

Lemma sum_below_le n f g : (forall i, i < n -> f i <= g i) -> sum_below n f <= sum_below n g.
Proof. induction n; intros H; simpl; [easy|]. apply Nat.add_le_mono; auto. Qed.

Lemma sum_below_same n f g : (forall i, i < n -> f i = g i) -> sum_below n f = sum_below n g.
Proof. induction n; intros H; simpl; [easy|]. f_equal; auto. Qed.

Definition binary n (line : nat -> bool) := sum_below n (fun j => if line j then 2 ^ j else 0).

Lemma binary_next n line : binary (S n) line = binary n line + if line n then 2 ^ n else 0.
Proof. easy. Qed.

Lemma binary_below n line : binary n line < 2 ^ n.
Proof. induction n; [auto|]. rewrite binary_next. simpl. destruct (line n); lia. Qed.

Lemma last_difference p q c n : binary n p <= binary n q -> c < n -> p c = true -> q c = false ->
  exists e, c < e < n /\ p e = false /\ q e = true /\ forall x, e < x < n -> p x = q x.
Proof.
  intros H Hc Hp Hq. induction n as [|n IH]; [lia|]. rewrite !binary_next in H.
  pose proof (binary_below n q).
  assert (c = n -> p n = true /\ q n = false) as Hlast by now intros <-.
  destruct (Bool.bool_dec (p n) (q n)) as [E|E].
  - assert (c <> n) by (intros []%Hlast; congruence). rewrite E in H.
    destruct IH as (e & ? & ? & ? & Hbeyond); [lia..|]. exists e. repeat split; try easy; [lia|].
    intros x Hx. destruct (Nat.eq_dec x n) as [->|]; [easy|apply Hbeyond; lia].
  - exists n. destruct (p n), (q n); try easy; [lia|]. assert (c <> n) by now intros []%Hlast.
    repeat split; lia.
Qed.

Definition potential rows columns (M : nat -> nat -> bool) :=
  sum_below rows (fun i => 2 ^ i * binary columns (M i)).

Lemma potential_transposed rows columns M :
  potential rows columns M = potential columns rows (fun j i => M i j).
Proof.
  unfold potential. induction rows as [|rows IH]; cbn [sum_below].
  - induction columns as [|columns IH]; [easy|]. cbn [sum_below]. rewrite <- IH. unfold binary. simpl. lia.
  - rewrite IH. clear IH. induction columns as [|columns IH]; [unfold binary; simpl; lia|].
    cbn [sum_below]. rewrite <- IH, !binary_next. destruct (M rows columns); lia.
Qed.

Definition swap a i := if i =? a then S a else if i =? S a then a else i.

Lemma swap_cases a i :
  i = a /\ swap a i = S a \/ i = S a /\ swap a i = a \/ i <> a /\ i <> S a /\ swap a i = i.
Proof. unfold swap. destruct (Nat.eqb_spec i a), (Nat.eqb_spec i (S a)); lia. Qed.

Lemma swap_shuffles n a f : S a < n -> shuffles n f -> shuffles n (fun i => swap a (f i)).
Proof.
  intros Ha H k Hk. split; [generalize (proj1 (H k Hk)) (swap_cases a (f k)); lia|].
  pose proof (swap_cases a k). destruct (H (swap a k)) as (_ & i & Hi & E); [lia|]. exists i. rewrite E.
  pose proof (swap_cases a (swap a k)). lia.
Qed.

Lemma swap_gains n a f : S a < n -> f (S a) < f a ->
  sum_below n (fun i => 2 ^ i * f i) < sum_below n (fun i => 2 ^ i * f (swap a i)).
Proof.
  intros Ha Hdrop. induction Ha as [|n Ha IH]; cbn [sum_below].
  - rewrite (sum_below_same a (fun i => 2 ^ i * f (swap a i)) (fun i => 2 ^ i * f i)).
    2: intros i Hi; do 2 f_equal; pose proof (swap_cases a i); lia.
    replace (swap a a) with (S a) by (pose proof (swap_cases a a); lia).
    replace (swap a (S a)) with a by (pose proof (swap_cases a (S a)); lia).
    apply (Nat.mul_lt_mono_pos_l (2 ^ a)) in Hdrop; [simpl; lia|]. now apply Nat.neq_0_lt_0, Nat.pow_nonzero.
  - replace (swap a n) with n by (pose proof (swap_cases a n); lia). lia.
Qed.

Lemma sorted_or_not n f : (forall a b, a < b < n -> f a <= f b) \/ exists a, S a < n /\ f (S a) < f a.
Proof.
  induction n as [|n [IH|(a & ? & ?)]]; [left; lia| |right; exists a; lia]. destruct n as [|n]; [left; lia|].
  destruct (le_lt_dec (f n) (f (S n))); [left|right; exists n; lia]. intros a b Hab.
  destruct (Nat.eq_dec b (S n)) as [->|]; [|apply IH; lia].
  destruct (Nat.eq_dec a n) as [->|]; [easy|]. specialize (IH a n). lia.
Qed.

Lemma lexical_or_swap n M :
  lexical n M \/ exists a, S a < n /\ potential n n M < potential n n (fun i => M (swap a i)).
Proof.
  destruct (sorted_or_not n (fun i => binary n (M i))) as [H|(a & Ha & H)].
  - left. intros a b c Hab. apply last_difference. auto.
  - right. exists a. split; [easy|]. now apply (swap_gains n a (fun i => binary n (M i))).
Qed.

Theorem doubly_lexical_order n M : exists row column, shuffles n row /\ shuffles n column /\
  lexical n (fun i j => M (row i) (column j)) /\ lexical n (fun j i => M (row i) (column j)).
Proof.
  set (most := sum_below n (fun i => 2 ^ i * 2 ^ n)).
  assert (Hmost : forall M, potential n n M <= most).
  { intros other. apply sum_below_le. intros i _. apply Nat.mul_le_mono_l, Nat.lt_le_incl, binary_below. }
  induction M as [M IH] using (induction_ltof1 _ (fun M => most - potential n n M)). unfold ltof in IH.
  destruct (lexical_or_swap n M) as [Hrows|(a & Ha & Hgain)].
  1: destruct (lexical_or_swap n (fun j i => M i j)) as [Hcolumns|(a & Ha & Hgain)].
  - exists (fun i => i), (fun j => j). repeat split; eauto.
  - rewrite <- (potential_transposed n n M),
      <- (potential_transposed n n (fun i j => M i (swap a j))) in Hgain.
    destruct (IH (fun i j => M i (swap a j))) as (row & column & ? & ? & ?).
    { specialize (Hmost (fun i j => M i (swap a j))). lia. }
    exists row, (fun j => swap a (column j)). auto using swap_shuffles.
  - destruct (IH (fun i => M (swap a i))) as (row & column & ? & ? & ?).
    { specialize (Hmost (fun i => M (swap a i))). lia. }
    exists (fun i => swap a (row i)), column. auto using swap_shuffles.
Qed.
