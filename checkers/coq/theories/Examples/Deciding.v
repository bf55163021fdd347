(** Deciding a proposition by trying every case. None of this is part of the checker. *)

From Graphcert Require Export Library.Walks.

Definition decision (P : Prop) := {P} + {~ P}.

Lemma decided_true P (found : decision P) : (if found then true else false) = true -> P.
Proof. now destruct found. Qed.

Definition decide_same (P R : Prop) : (R <-> P) -> decision R -> decision P.
Proof. intros H [|]; [left|right]; tauto. Defined.

Definition decide_test (P : Prop) (test : bool) : (test = true <-> P) -> decision P.
Proof. intros H. apply (decide_same _ _ H), bool_dec. Defined.

Definition decide_and (P R : Prop) : decision P -> (P -> decision R) -> decision (P /\ R).
Proof. intros [HP|] H; [destruct (H HP); [left|right]|right]; tauto. Defined.

Definition decide_or (P R : Prop) : decision P -> (~ P -> decision R) -> decision (P \/ R).
Proof. intros [|HP] H; [left|destruct (H HP); [left|right]]; tauto. Defined.

Definition decide_implies (P R : Prop) : decision P -> (P -> decision R) -> decision (P -> R).
Proof. intros [HP|] H; [destruct (H HP); [left|right]|left]; tauto. Defined.

(** ** Quantifiers over a list of cases *)

Section Quantifiers.
  Context {A : Type} (cases : list A) (P : A -> Prop) (each : forall x, decision (P x)).
  Let test x := if each x then true else false.

  Lemma each_true x : test x = true <-> P x.
  Proof. unfold test. now destruct (each x). Qed.

  Lemma all_cases : (forall x, ~ In x cases -> P x) -> forallb test cases = true <-> forall x, P x.
  Proof.
    intros Hrest. rewrite forallb_forall. setoid_rewrite each_true. split; [|auto].
    intros H x. destruct (each x); auto.
  Qed.

  Lemma some_case : (forall x, P x -> In x cases) -> existsb test cases = true <-> exists x, P x.
  Proof.
    intros H. rewrite existsb_exists. setoid_rewrite each_true. split; intros [x]; exists x; intuition.
  Qed.

  Definition decide_all H := decide_test _ _ (all_cases H).
  Definition decide_some H := decide_test _ _ (some_case H).
End Quantifiers.

Lemma below_in x k : x < k -> In x (seq 0 k).
Proof. rewrite in_seq. lia. Qed.

Lemma not_below x k : ~ In x (seq 0 k) -> k <= x.
Proof. rewrite in_seq. lia. Qed.

(** The lists of at most [most] items. *)
Fixpoint sequences {A} (most : nat) (items : list A) : list (list A) :=
  [] :: match most with
        | 0 => []
        | S fewer => flat_map (fun rest => map (fun x => x :: rest) items) (sequences fewer items)
        end.

Lemma in_sequences {A} (items : list A) most : forall some,
  length some <= most -> incl some items -> In some (sequences most items).
Proof.
  induction most as [|most IH]; intros [|x rest] Hlength H; simpl in *; auto; [lia|]. right.
  apply incl_cons_inv in H as []. apply in_flat_map. exists rest. split; [apply IH; [lia|easy]|].
  now apply (in_map (fun x => x :: rest)).
Qed.

(** The lists of items without repeats. *)
Fixpoint arrangements_up_to (most : nat) (items : list nat) : list (list nat) :=
  [] :: match most with
        | 0 => []
        | S fewer => flat_map (fun x =>
          map (cons x) (arrangements_up_to fewer (remove Nat.eq_dec x items))) items
        end.
Definition arrangements items := arrangements_up_to (length items) items.

Lemma in_arrangements items some : NoDup some -> incl some items -> In some (arrangements items).
Proof.
  intros Hdistinct H. generalize (NoDup_incl_length Hdistinct H). unfold arrangements.
  generalize (length items). revert items H.
  induction Hdistinct as [|x rest Hx _ IH]; intros items H [|most] Hlength; simpl in *; auto; [lia|]. right.
  apply incl_cons_inv in H as [? H]. apply in_flat_map. exists x. split; [easy|]. apply in_map, IH; [|lia].
  intros y Hy. apply in_in_remove; [congruence|auto].
Qed.

(** ** Lists *)

Definition decide_distinct {A} (items : list A) : (forall a b : A, decision (a = b)) ->
  decision (NoDup items).
Proof.
  intros same. induction items as [|x rest IH]; [left; constructor|].
  apply (decide_same _ _ (iff_sym (NoDup_cons_iff x rest))), decide_and; [|easy].
  destruct (in_dec same x rest); [right|left]; tauto.
Defined.

Definition decide_pointwise {A B} (P : A -> B -> Prop) :
  (forall a b, decision (P a b)) -> forall firsts seconds, decision (Forall2 P firsts seconds).
Proof.
  intros each. induction firsts as [|a firsts IH]; intros [|b seconds].
  - left. constructor.
  - right. inversion 1.
  - right. inversion 1.
  - destruct (each a b); [destruct (IH seconds); [left; now constructor|]|]; right; now inversion 1.
Defined.

Definition decide_pairwise {A} (P : A -> A -> Prop) :
  (forall a b, decision (P a b)) -> forall items, decision (ForallOrdPairs P items).
Proof.
  intros each. induction items as [|a rest IH]; [left; constructor|].
  destruct (Forall_dec (P a) (each a) rest); [destruct IH; [left; now constructor|]|]; right;
    now inversion 1.
Defined.

(** ** Walks that stay inside a set *)

Lemma first_arrival edge (inside : nat -> Prop) u v :
  joined edge inside u v <->
  inside v /\ (u = v \/ exists w, edge w v /\ joined edge (fun x => inside x /\ x <> v) u w).
Proof.
  split.
  - intros H. split; [now apply joined_end in H|]. set (goal := _ \/ _).
    assert (Hany : forall x, joined edge inside u x ->
      goal \/ joined edge (fun x => inside x /\ x <> v) u x).
    { induction 1 as [|x y _ [|IH]]; [|now left|].
      - destruct (Nat.eq_dec u v); [now left; left|right; now apply here].
      - destruct (Nat.eq_dec y v) as [->|]; [left; right; eauto|right; now apply onward with x]. }
    now destruct (Hany v H) as [|?%joined_end].
  - intros [Hv [->|[w [Hw H]]]]; [now apply here|]. apply onward with w; [|easy..].
    revert H. now apply joined_map.
Qed.

Definition decide_joined edge (cases : list nat) (inside : nat -> Prop) :
  (forall a b, decision (edge a b)) -> (forall x, decision (inside x)) ->
    (forall x, inside x -> In x cases) ->
  forall u v, decision (joined edge inside u v).
Proof.
  intros each_edge. generalize (Nat.lt_succ_diag_r (length cases)). generalize (S (length cases)) as fuel.
  intros fuel. revert cases inside. induction fuel as [|fuel IH]; intros cases inside Hfuel each Hcases u v.
  { abstract lia. }
  apply (decide_same _ _ (iff_sym (first_arrival _ _ _ _))), decide_and; [apply each|intros Hv].
  apply decide_or; [apply Nat.eq_dec|intros _]. apply (decide_some cases).
  - intros w. apply decide_and; [apply each_edge|intros _]. apply (IH (remove Nat.eq_dec v cases)).
    + abstract (pose proof (remove_length_lt Nat.eq_dec cases v (Hcases v Hv)); lia).
    + intros x. apply decide_and; [apply each|intros _]. destruct (Nat.eq_dec x v); [right|left]; tauto.
    + intros x []. auto using in_in_remove.
  - intros w [_ []%joined_end]. auto.
Defined.
