(** Loops over all sets of a few vertices, and connectivity within one. A set is a list in increasing
    order, as [select] makes it. *)

From Graphcert Require Export Theory.Extrema.

(** ** Loops over sets *)

Fixpoint least (value : nat -> extended) (items : list nat) :=
  match items with [] => Infinite | first :: rest => extended_min (value first) (least value rest) end.

Lemma least_at_most value items item k :
  In item items -> bounded (value item) k -> bounded (least value items) k.
Proof. intros Hin H. induction items; [easy|]. apply bounded_min. destruct Hin as [->|]; auto. Qed.

(** Combines the values of all sets of numbers below [n], each put before [chosen]. *)
Fixpoint over_sets {A} (combine : A -> A -> A) (value : list nat -> A) n chosen :=
  match n with
  | 0 => value chosen
  | S last => combine (over_sets combine value last chosen) (over_sets combine value last (last :: chosen))
  end.

Lemma over_sets_select {A} (P : A -> Prop) combine value n inside :
  (forall a b, P a \/ P b -> P (combine a b)) -> P (value (select n inside)) ->
  P (over_sets combine value n []).
Proof.
  unfold select. intros Hcombine. generalize (@nil nat). induction n as [|n IH]; [easy|]. simpl.
  intros chosen H. apply Hcombine. destruct (inside n); auto.
Qed.

Definition all_sets n (test : list nat -> bool) := over_sets andb test n [].
Definition least_set n (value : list nat -> extended) := over_sets extended_min value n [].

Lemma all_sets_true n test inside : all_sets n test = true -> test (select n inside) = true.
Proof.
  unfold all_sets. rewrite <- !not_false_iff_true. intros Hall H. apply Hall.
  apply (over_sets_select (fun passes => passes = false) _ _ _ inside); [apply andb_false_iff|easy].
Qed.

Lemma least_set_bound G Q quantity n value :
  (forall k, at_most G Q quantity k -> exists inside, extended_le (value (select n inside)) (Finite k)) ->
  at_least G Q quantity (least_set n value).
Proof.
  intros H k [inside Hk]%H.
  apply (over_sets_select (fun low => bounded low k) extended_min value n inside); [|easy].
  intros a b. apply bounded_min.
Qed.

Definition without v set := filter (fun w => negb (w =? v)) set.
Definition outside (set : list nat) v := negb (existsb (Nat.eqb v) set).

Lemma outside_true set v : outside set v = true <-> ~ In v set.
Proof.
  unfold outside. rewrite negb_true_iff, <- not_true_iff_false, existsb_exists. setoid_rewrite Nat.eqb_eq.
  split; [eauto|now intros ? [? [? ->]]].
Qed.

Lemma without_select n inside v : without v (select n inside) = select n (fun w => inside w && negb (w =? v)).
Proof.
  rewrite !select_is_filter. induction (seq 0 n) as [|w rest IH]; [easy|]. simpl.
  destruct (inside w); simpl; now rewrite IH.
Qed.

Lemma in_without v set w : In w (without v set) <-> In w set /\ w <> v.
Proof. unfold without. now rewrite filter_In, negb_true_iff, Nat.eqb_neq. Qed.

Lemma without_shorter v set : NoDup set -> In v set -> length (without v set) < length set.
Proof.
  intros Hdistinct Hv. apply (NoDup_incl_length (l := v :: without v set)).
  - constructor; [now rewrite in_without|now apply NoDup_filter].
  - now intros w [<-|?%in_without].
Qed.

Lemma select_same n first second :
  (forall v, v < n -> first v = second v) -> select n first = select n second.
Proof. intros H. rewrite !select_is_filter. apply filter_ext_in. intros v [_ ?]%in_seq. auto. Qed.

(** ** Connectivity *)

(** [pending], and those of [unseen] that it reaches through [unseen] in so many steps. *)
Fixpoint spread (is_edge : nat -> nat -> bool) steps (pending unseen : list nat) :=
  match steps, pending with
  | S steps, u :: pending =>
    let (found, unseen) := partition (is_edge u) unseen in u :: spread is_edge steps (found ++ pending) unseen
  | _, _ => []
  end.

Lemma partition_filters {A} test (items : list A) :
  partition test items = (filter test items, filter (fun item => negb (test item)) items).
Proof. induction items as [|first rest IH]; [easy|]. simpl. rewrite IH. now destruct (test first). Qed.

Lemma spread_joined is_edge (edge : nat -> nat -> Prop) (inside : nat -> Prop) source steps :
  (forall u v, is_edge u v = true -> edge u v) -> forall pending unseen,
  (forall v, In v pending -> joined edge inside source v) -> (forall v, In v unseen -> inside v) ->
  forall v, In v (spread is_edge steps pending unseen) -> joined edge inside source v.
Proof.
  intros Hedge. induction steps as [|steps IH]; intros [|u pending] unseen Hpending Hunseen v; try easy.
  simpl. rewrite partition_filters. intros [<-|Hv]; [auto with datatypes|]. revert Hv. apply IH.
  - intros w. rewrite in_app_iff, filter_In. intros [[]|]; [apply onward with u|]; auto with datatypes.
  - intros w. rewrite filter_In. intros []. auto.
Qed.

Lemma joined_crosses edge inside (side : nat -> bool) u v :
  joined edge inside u v -> side u = true -> side v = false ->
  exists a b, edge a b /\ inside a /\ inside b /\ side a = true /\ side b = false.
Proof.
  intros H Hu. induction H as [|a b Ha%joined_end IH]; [congruence|].
  destruct (side a) eqn:E; [now exists a, b|auto].
Qed.

(** No edge leaves a proper part of the set. *)
Definition is_split (is_edge : nat -> nat -> bool) set :=
  match set with
  | [] => false
  | first :: rest =>
    let is_beyond := outside (spread is_edge (length set) [first] rest) in
    let (beyond, reached) := partition is_beyond set in
    negb (is_beyond first) && negb (is_empty beyond) &&
    forallb (fun b => forallb (fun a => negb (is_edge a b)) reached) beyond
  end.

Lemma is_split_true is_edge (edge : nat -> nat -> Prop) set :
  (forall u v, edge u v -> is_edge u v = true) -> is_split is_edge set = true ->
  ~ connected_in edge (fun v => In v set).
Proof.
  intros Hedge H Hconnected. unfold is_split in H. destruct set as [|first rest] eqn:E; [easy|].
  assert (Hfirst : In first set) by (rewrite E; now left). rewrite <- E in *. clear E.
  set (is_beyond := outside _) in H. cbv zeta in H. rewrite partition_filters in H. reflect_in H.
  destruct H as [[Hreached Hsome] Hclosed].
  assert (exists far, In far (filter is_beyond set)) as [far Hfar].
  { destruct (filter is_beyond set) as [|far]; [easy|]. exists far. now left. }
  apply filter_In in Hfar as [Hfar Hbeyond].
  destruct (joined_crosses _ _ (fun v => negb (is_beyond v)) _ _ (Hconnected first far Hfirst Hfar))
    as (a & b & Hab%Hedge & Ha & Hb & Haside & Hbside%negb_false_iff);
      [now rewrite Hreached|now rewrite Hbeyond|].
  specialize (Hclosed b). rewrite filter_In, forallb_forall in Hclosed.
  specialize (Hclosed (conj Hb Hbside) a).
  rewrite filter_In, Hab in Hclosed. now specialize (Hclosed (conj Ha Haside)).
Qed.
