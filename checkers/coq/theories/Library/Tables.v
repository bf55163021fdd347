(** Loops, tables and sets, for code that is run.

    There is no state. [table] and [group] are plain functions here, and [Extract.v] has each work
    out its answers once, in an array. So bind their result with [let], outside the loop that uses it. *)

From Coq Require Export Arith Bool Lia List.
Export ListNotations.

(** [f] below [n]. Making it costs [n] calls of [f], and using it costs one step. *)
Definition table {A} (n : nat) (default : A) (f : nat -> A) : nat -> A :=
  fun k => if k <? n then f k else default.

(** The items with a key, in their order. Making it costs a step for each item, and using it one step. *)
Definition group {A} (key : A -> nat) (items : list A) : nat -> list A :=
  fun k => filter (fun item => key item =? k) items.

Lemma table_below {A} n (default : A) f k : k < n -> table n default f k = f k.
Proof. unfold table. intros H. now apply Nat.ltb_lt in H as ->. Qed.

Lemma table_beyond {A} n (default : A) f k : n <= k -> table n default f k = default.
Proof. unfold table. intros H. now apply Nat.ltb_ge in H as ->. Qed.

Lemma in_group {A} key (items : list A) k item : In item (group key items k) <-> In item items /\ key item =
  k.
Proof. unfold group. now rewrite filter_In, Nat.eqb_eq. Qed.

(** ** Loops *)

Fixpoint all_below (n : nat) (test : nat -> bool) : bool :=
  match n with 0 => true | S last => test last && all_below last test end.

Lemma all_below_true n test : all_below n test = true <-> forall k, k < n -> test k = true.
Proof.
  induction n as [|n IH]; simpl; [split; [lia|easy]|]. rewrite andb_true_iff, IH. split.
  - intros [Hlast Hrest] k Hk. destruct (Nat.eq_dec k n) as [->|]; [easy|apply Hrest; lia].
  - intros H. split; [|intros k Hk]; apply H; lia.
Qed.

Definition any_below n (test : nat -> bool) := negb (all_below n (fun k => negb (test k))).

Lemma any_below_true n test : any_below n test = true <-> exists k, k < n /\ test k = true.
Proof.
  unfold any_below. induction n as [|n IH]; simpl; [split; [easy|intros [k []]; lia]|].
  rewrite negb_andb, negb_involutive, orb_true_iff, IH. split.
  - intros [H|[k []]]; [exists n|exists k]; auto.
  - intros [k []]. destruct (Nat.eq_dec k n) as [->|]; [now left|right; exists k; split; [lia|easy]].
Qed.

(** The numbers below [n] that pass, in increasing order, before [found]. *)
Fixpoint select_onto n (test : nat -> bool) found :=
  match n with 0 => found | S last => select_onto last test (if test last then last :: found else found) end.
Definition select n test := select_onto n test [].

Lemma select_is_filter n test : select n test = filter test (seq 0 n).
Proof.
  unfold select. rewrite <- (app_nil_r (filter _ _)). generalize (@nil nat).
  induction n as [|n IH]; intros found; [easy|].
  rewrite seq_S, filter_app, <- app_assoc. simpl. rewrite IH. now destruct (test n).
Qed.

Lemma in_select n test k : In k (select n test) <-> k < n /\ test k = true.
Proof. rewrite select_is_filter, filter_In, in_seq. intuition lia. Qed.

Lemma select_distinct n test : NoDup (select n test).
Proof. rewrite select_is_filter. apply NoDup_filter, seq_NoDup. Qed.

(** ** Lists as sets and as tables *)

Definition is_empty {A} (items : list A) := match items with [] => true | _ => false end.

Lemma is_empty_true {A} (items : list A) : is_empty items = true <-> items = [].
Proof. now destruct items. Qed.

Lemma is_empty_false {A} (items : list A) : is_empty items = false <-> items <> [].
Proof. now destruct items. Qed.

Definition has_key {A} (key : A -> nat) (items : list A) : nat -> bool :=
  let with_key := group key items in fun k => negb (is_empty (with_key k)).

Lemma has_key_true {A} key (items : list A) k : has_key key items k = true <-> In k (map key items).
Proof.
  unfold has_key. rewrite in_map_iff. pose proof (in_group key items k) as H.
  destruct (group key items k) as [|first rest]; simpl; split; try easy.
  - intros [item []]. exfalso. now apply (H item).
  - intros _. exists first. destruct (proj1 (H first)); simpl; auto.
Qed.

Definition member (items : list nat) : nat -> bool := has_key (fun v => v) items.

Lemma member_true items k : member items k = true <-> In k items.
Proof. unfold member. now rewrite has_key_true, map_id. Qed.

Lemma member_false items k : member items k = false <-> ~ In k items.
Proof. now rewrite <- member_true, not_true_iff_false. Qed.

Definition distinct_keys {A} (key : A -> nat) (items : list A) :=
  let with_key := group key items in
  forallb (fun item => is_empty (tl (with_key (key item)))) items.

Lemma distinct_keys_true {A} key (items : list A) : distinct_keys key items = true -> NoDup (map key items).
Proof.
  unfold distinct_keys. rewrite forallb_forall. intros H. apply (NoDup_count_occ' Nat.eq_dec).
  intros k Hk. pose proof (proj1 (count_occ_In Nat.eq_dec _ _) Hk) as Hsome.
  apply in_map_iff in Hk as [item [<- Hitem]]. apply H in Hitem.
  assert (Hcount : count_occ Nat.eq_dec (map key items) (key item) = length (group key items (key item))).
  { clear. unfold group. induction items as [|first rest IH]; simpl; [easy|].
    destruct (Nat.eq_dec _ _), (Nat.eqb_spec (key first) (key item)); simpl; congruence. }
  destruct (group key items (key item)) as [|? [|]]; simpl in *; try easy; lia.
Qed.

Definition distinct (items : list nat) := distinct_keys (fun v => v) items.

Lemma distinct_true items : distinct items = true -> NoDup items.
Proof. intros H. apply distinct_keys_true in H. now rewrite map_id in H. Qed.

(** Each item with its place. *)
Definition numbered {A} (items : list A) := combine (seq 0 (length items)) items.

Lemma in_numbered {A} (items : list A) place item :
  In (place, item) (numbered items) <-> nth_error items place = Some item.
Proof.
  unfold numbered. enough (H : forall first, In (place, item) (combine (seq first (length items)) items) <->
    first <= place /\ nth_error items (place - first) = Some item).
  { rewrite H, Nat.sub_0_r. intuition lia. }
  induction items as [|head rest IH]; intros first; simpl; [destruct (place - first); easy|].
  rewrite IH. destruct (place - first) as [|later] eqn:E; simpl.
  - split; [intros [[= -> ->]|[]]; [easy|lia]|intros [? [= ->]]; left; f_equal; lia].
  - replace (place - S first) with later by lia.
    split; [intros [[= -> ->]|[]]|intros []; right]; split; auto; lia.
Qed.

(** [nth] in one step. *)
Definition entry {A} (items : list A) (default : A) : nat -> A :=
  let at_place := group fst (numbered items) in
  table (length items) default (fun k => match at_place k with found :: _ => snd found | [] => default end).

Lemma entry_nth {A} (items : list A) default k : entry items default k = nth k items default.
Proof.
  unfold entry. destruct (lt_dec k (length items)) as [Hk|].
  2: now rewrite table_beyond, nth_overflow by lia.
  rewrite table_below by easy. pose proof (in_group fst (numbered items) k) as H.
  destruct (group _ _ k) as [|[place item] rest].
  - destruct (proj2 (H (k, nth k items default))). split; [|easy]. now apply in_numbered, nth_error_nth'.
  - destruct (proj1 (H (place, item))) as [Hin Hplace]; [now left|]. simpl in *. subst place.
    symmetry. now apply nth_error_nth, in_numbered.
Qed.

(** A place of a number in a list, in one step. *)
Definition place (items : list nat) : nat -> option nat :=
  let places := group snd (numbered items) in
  fun v => match places v with found :: _ => Some (fst found) | [] => None end.

Lemma place_some items v k : place items v = Some k -> nth_error items k = Some v.
Proof.
  unfold place. pose proof (in_group snd (numbered items) v) as H.
  destruct (group _ _ v) as [|[found item] rest]; [easy|]. intros [= <-].
  destruct (proj1 (H (found, item))) as [Hin <-]; [now left|]. now apply in_numbered.
Qed.

Lemma place_none items v : place items v = None -> ~ In v items.
Proof.
  unfold place. pose proof (in_group snd (numbered items) v) as H.
  destruct (group _ _ v); [|easy]. intros _ [k Hk]%In_nth_error.
  apply (H (k, v)). split; [now apply in_numbered|easy].
Qed.

Lemma place_of_nth items v k : NoDup items -> nth_error items k = Some v -> place items v = Some k.
Proof.
  intros Hdistinct Hk. destruct (place items v) as [found|] eqn:E.
  - apply place_some in E. f_equal.
    apply (proj1 (NoDup_nth_error items) Hdistinct); [apply nth_error_Some|]; congruence.
  - destruct (place_none _ _ E). eapply nth_error_In, Hk.
Qed.

Lemma Forall2_seq {A} (fits : nat -> A -> Prop) (entries : list A) :
  (forall k item, nth_error entries k = Some item -> fits k item) ->
    Forall2 fits (seq 0 (length entries)) entries.
Proof.
  enough (H : forall first, (forall k item, nth_error entries k = Some item -> fits (first + k) item) ->
    Forall2 fits (seq first (length entries)) entries) by apply (H 0).
  induction entries as [|head rest IH]; intros first H; simpl; constructor.
  - rewrite <- (Nat.add_0_r first). now apply H.
  - apply IH. intros k item Hk. rewrite Nat.add_succ_comm. now apply H.
Qed.

(** ** From tests to propositions *)

#[export] Hint Rewrite andb_true_iff orb_true_iff negb_true_iff andb_false_iff orb_false_iff negb_false_iff
  Nat.eqb_eq Nat.eqb_neq Nat.leb_le Nat.leb_gt Nat.ltb_lt Nat.ltb_ge
  member_true member_false @is_empty_true @is_empty_false
  all_below_true any_below_true @forallb_forall @existsb_exists : tests.

(** Turns the tests in a hypothesis into propositions, but not those under a quantifier. *)
Ltac reflect_in H := autorewrite with tests in H.
