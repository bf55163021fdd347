(** Sums over lists, and the double counting behind lower bounds from weights. *)

From Graphcert Require Export Library.Tables.

Fixpoint total {A} (f : A -> nat) (items : list A) :=
  match items with [] => 0 | item :: rest => f item + total f rest end.

Lemma total_app {A} (f : A -> nat) first second : total f (first ++ second) = total f first + total f second.
Proof. induction first; simpl; lia. Qed.

Lemma total_map {A B} (f : B -> nat) (g : A -> B) items :
  total f (map g items) = total (fun a => f (g a)) items.
Proof. induction items; simpl; lia. Qed.

Lemma total_flat_map {A B} (f : B -> nat) (g : A -> list B) items :
  total f (flat_map g items) = total (fun a => total f (g a)) items.
Proof. induction items; simpl; [easy|]. rewrite total_app. lia. Qed.

Lemma total_add {A} (f g : A -> nat) items :
  total (fun a => f a + g a) items = total f items + total g items.
Proof. induction items; simpl; lia. Qed.

Lemma total_multiple {A} k (f : A -> nat) items : total (fun a => k * f a) items = k * total f items.
Proof. induction items; simpl; lia. Qed.

Lemma total_constant {A} k (items : list A) : total (fun _ => k) items = k * length items.
Proof. induction items; simpl; lia. Qed.

Lemma total_le {A} (f g : A -> nat) items :
  (forall a, In a items -> f a <= g a) -> total f items <= total g items.
Proof. induction items; simpl; auto using Nat.add_le_mono. Qed.

Lemma total_swap {A B} (f : A -> B -> nat) rows columns :
  total (fun a => total (f a) columns) rows = total (fun b => total (fun a => f a b) rows) columns.
Proof. induction rows as [|a rows IH]; simpl; [now rewrite total_constant|now rewrite total_add, IH]. Qed.

Lemma total_in {A} (f : A -> nat) items a : In a items -> f a <= total f items.
Proof. intros (before & after & ->)%in_split. rewrite total_app. simpl. lia. Qed.

Lemma total_incl {A} (f : A -> nat) some :
  NoDup some -> forall all, incl some all -> total f some <= total f all.
Proof.
  induction 1 as [|a some Hnew _ IH]; intros all Hall; simpl; [lia|].
  destruct (in_split a all) as (before & after & ->); [apply Hall; now left|].
  enough (H : total f some <= total f (before ++ after)) by (rewrite total_app in *; simpl; lia).
  apply IH. intros b Hb. apply in_or_app.
  destruct (in_app_or _ _ _ (Hall b (or_intror Hb))) as [|[->|]]; tauto.
Qed.

(** Groups with different keys share no item. *)
Lemma total_groups {A} (key : A -> nat) items keys :
  NoDup keys -> total (fun k => length (group key items k)) keys <= length items.
Proof.
  intros Hkeys. induction items as [|a items IH]; simpl; [now rewrite total_constant|].
  assert (Hone : total (fun k => if key a =? k then 1 else 0) keys = count_occ Nat.eq_dec keys (key a)).
  { clear. induction keys as [|k keys IH]; simpl; [easy|].
    destruct (Nat.eq_dec k (key a)), (Nat.eqb_spec (key a) k); lia. }
  pose proof (proj1 (NoDup_count_occ Nat.eq_dec keys) Hkeys (key a)).
  transitivity (total (fun k => (if key a =? k then 1 else 0) + length (group key items k)) keys).
  - apply total_le. intros k _. unfold group. now destruct (key a =? k).
  - rewrite total_add. lia.
Qed.

(** The quotient, rounded up. *)
Definition ceiling dividend divisor := (dividend + divisor - 1) / divisor.

Lemma ceiling_le dividend divisor k : dividend <= divisor * k -> ceiling dividend divisor <= k.
Proof.
  intros H. unfold ceiling. destruct (Nat.eq_dec divisor 0) as [->|]; [simpl; lia|].
  apply Nat.lt_succ_r, Nat.div_lt_upper_bound; lia.
Qed.
