(** Sums over lists, and counting the numbers that pass a test. *)

From Graphcert Require Export Library.Tables.

Definition total (f : nat -> nat) (items : list nat) := fold_right (fun item sum => f item + sum) 0 items.
Definition tally n (test : nat -> bool) := total (fun v => Nat.b2n (test v)) (seq 0 n).

Lemma total_cons f first rest : total f (first :: rest) = f first + total f rest.
Proof. easy. Qed.

Lemma total_le f g items :
  (forall item, In item items -> f item <= g item) -> total f items <= total g items.
Proof. induction items; simpl; auto using Nat.add_le_mono. Qed.

Lemma total_equal f g items :
  (forall item, In item items -> f item = g item) -> total f items = total g items.
Proof. induction items; simpl; auto. Qed.

Lemma total_zero f items : (forall item, In item items -> f item = 0) -> total f items = 0.
Proof. induction items; simpl; [easy|]. intros H. rewrite H; auto. Qed.

Lemma total_add f g items : total (fun item => f item + g item) items = total f items + total g items.
Proof. induction items; simpl; lia. Qed.

Lemma total_swap (f : nat -> nat -> nat) rows columns :
  total (fun row => total (f row) columns) rows =
  total (fun column => total (fun row => f row column) rows) columns.
Proof. induction rows as [|row rows IH]; simpl; [now rewrite total_zero|now rewrite total_add, IH]. Qed.

Lemma term_le_total f items item : In item items -> f item <= total f items.
Proof. induction items as [|first rest IH]; simpl; [easy|]. intros [->|?%IH]; lia. Qed.

(** Two sums that differ in one term at most. *)
Lemma total_except f g items one : NoDup items -> In one items ->
  (forall item, In item items -> item <> one -> f item = g item) ->
  total f items + g one = total g items + f one.
Proof.
  induction 1 as [|first rest Hnew _ IH]; [easy|]. simpl. intros [<-|Hone] H.
  - rewrite (total_equal f g); [lia|]. intros item ?. apply H; [auto|congruence].
  - rewrite (H first) by (auto; congruence). rewrite <- !Nat.add_assoc, IH; auto.
Qed.

Lemma total_single f items one : NoDup items -> In one items ->
  (forall item, In item items -> item <> one -> f item = 0) -> total f items = f one.
Proof.
  intros Hdistinct Hone H. pose proof (total_except f (fun _ => 0) items one Hdistinct Hone H) as Hsum.
  rewrite (total_zero (fun _ => 0)) in Hsum by easy. lia.
Qed.

Lemma total_filter test items : total (fun item => Nat.b2n (test item)) items = length (filter test items).
Proof. induction items as [|first rest IH]; simpl; [easy|]. destruct (test first); simpl; lia. Qed.

Lemma tally_select n test : tally n test = length (select n test).
Proof. rewrite select_is_filter. apply total_filter. Qed.

Lemma tally_all n : tally n (fun _ => true) = n.
Proof. unfold tally. rewrite <- (seq_length n 0) at 2. induction (seq 0 n); simpl in *; lia. Qed.

Lemma tally_none n : tally n (fun _ => false) = 0.
Proof. now apply total_zero. Qed.

Lemma tally_one n v : v < n -> tally n (fun w => w =? v) = 1.
Proof.
  intros Hv. unfold tally.
  rewrite (total_single _ _ v), Nat.eqb_refl; [easy|apply seq_NoDup|apply in_seq; lia|].
  now intros w _ ->%Nat.eqb_neq.
Qed.

Lemma tally_equal n a b : (forall v, v < n -> a v = b v) -> tally n a = tally n b.
Proof. intros H. apply total_equal. intros v Hv%in_seq. now rewrite H. Qed.

(** Tallies are compared one number at a time. *)
Lemma tallies_le n a b c d :
  (forall v, v < n -> Nat.b2n (a v) + Nat.b2n (b v) <= Nat.b2n (c v) + Nat.b2n (d v)) ->
  tally n a + tally n b <= tally n c + tally n d.
Proof. intros H. unfold tally. rewrite <- !total_add. apply total_le. intros v Hv%in_seq. now apply H. Qed.

Lemma tally_split n a b c :
  (forall v, v < n -> Nat.b2n (a v) = Nat.b2n (b v) + Nat.b2n (c v)) -> tally n a = tally n b + tally n c.
Proof. intros H. unfold tally. rewrite <- total_add. apply total_equal. intros v Hv%in_seq. now apply H. Qed.

Lemma tally_complement n test : tally n test + tally n (fun v => negb (test v)) = n.
Proof. rewrite <- (tally_all n) at 3. symmetry. apply tally_split. intros v _. now destruct (test v). Qed.

Lemma tally_disjoint n a b c :
  (forall v, v < n -> Nat.b2n (a v) + Nat.b2n (b v) <= Nat.b2n (c v)) -> tally n a + tally n b <= tally n c.
Proof. intros H. unfold tally. rewrite <- total_add. apply total_le. intros v Hv%in_seq. now apply H. Qed.

Lemma length_le_tally n set : NoDup set -> Forall (fun v => v < n) set -> length set <= tally n (member set).
Proof.
  rewrite Forall_forall, tally_select. intros Hdistinct Hall. apply NoDup_incl_length; [easy|].
  intros v Hv. apply in_select. split; [auto|now apply member_true].
Qed.

(** ** Counting that is run *)

(** By key, how many numbers below [n] have it. It costs O(n) to make. *)
Definition key_counts n (key : nat -> nat) : nat -> nat :=
  let with_key := group key (seq 0 n) in fun k => length (with_key k).

Lemma key_counts_tally n key k : key_counts n key k = tally n (fun v => key v =? k).
Proof. symmetry. apply total_filter. Qed.

Fixpoint running_sums (f : nat -> nat) steps from sum :=
  match steps with 0 => [sum] | S rest => sum :: running_sums f rest (S from) (sum + f from) end.

(** For [k] up to [n], how many numbers below [n] have a key below [k]. It costs O(n) to make. *)
Definition keys_below n key : nat -> nat := entry (running_sums (key_counts n key) n 0 0) 0.

Lemma keys_below_tally n key k : k <= n -> keys_below n key k = tally n (fun v => key v <? k).
Proof.
  unfold keys_below. rewrite entry_nth. set (below k := tally n (fun v => key v <? k)).
  enough (H : forall steps from k, k <= steps ->
    nth k (running_sums (key_counts n key) steps from (below from)) 0 = below (from + k)).
  { intros Hk%(H n 0). now replace (below 0) with 0 in Hk by (symmetry; apply tally_none). }
  clear k. induction steps as [|steps IH]; intros from [|k] Hk; simpl; rewrite ?Nat.add_0_r; try easy.
  replace (below from + _) with (below (S from)); [rewrite IH by lia; f_equal; lia|].
  rewrite key_counts_tally. apply tally_split. intros v _.
  destruct (Nat.ltb_spec (key v) (S from)), (Nat.ltb_spec (key v) from), (Nat.eqb_spec (key v) from);
    simpl; lia.
Qed.

(** An interval for each number. *)
Record intervals := { low : nat -> nat; high : nat -> nat }.

Definition meets spans from to v := (low spans v <=? to) && (from <=? high spans v).

Lemma meets_true spans from to v :
  meets spans from to v = true <-> low spans v <= to /\ from <= high spans v.
Proof. unfold meets. now rewrite andb_true_iff, !Nat.leb_le. Qed.

(** How many of [n] intervals meet the one from [from] to [to]. It costs O(n) to make, and then a step. *)
Definition meeting_counts n spans : nat -> nat -> nat :=
  let begun := keys_below n (low spans) in
  let ended := keys_below n (high spans) in
  fun from to => begun (S to) - ended from.

Lemma meeting_counts_tally n spans from to :
  (forall v, v < n -> low spans v <= high spans v) -> from <= to < n ->
  meeting_counts n spans from to = tally n (meets spans from to).
Proof.
  intros Hspans Hrange. unfold meeting_counts. rewrite !keys_below_tally by lia.
  rewrite (tally_split n _ (meets spans from to) (fun v => high spans v <? from)); [lia|].
  intros v Hv%Hspans. unfold meets.
  destruct (Nat.ltb_spec (low spans v) (S to)), (Nat.leb_spec (low spans v) to),
    (Nat.ltb_spec (high spans v) from), (Nat.leb_spec from (high spans v)); simpl; lia.
Qed.
