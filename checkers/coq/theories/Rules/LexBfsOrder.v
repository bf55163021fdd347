(** The test of a LexBFS order. It compares the labels of consecutive vertices only. That is enough,
    since labels that are cut back to an earlier time keep their order. *)

From Graphcert Require Import Library.Network.

Section Labels.
  Variable sees : nat -> nat -> bool.

  (** Of the places before [time], the first that sees just one of [i] and [j], if any, sees [i]. *)
  Definition no_less time i j := forall k, k < time -> sees k j = true -> sees k i = false ->
    exists earlier, earlier < k /\ sees earlier i = true /\ sees earlier j = false.

  Lemma no_less_transitive time i j l : no_less time i j -> no_less time j l -> no_less time i l.
  Proof.
    intros Hij Hjl.
    assert (H : forall k, k < time -> sees k i <> sees k j \/ sees k j <> sees k l ->
      exists first, first <= k /\ sees first i = true /\ sees first l = false).
    { intros k. induction k as [k IH] using lt_wf_ind. intros Hk Hdiffer.
      assert (Hcases : (sees k i = true /\ sees k l = false) \/ (sees k j = true /\ sees k i = false) \/
        (sees k l = true /\ sees k j = false)).
      { destruct (sees k i), (sees k j), (sees k l), Hdiffer; auto; easy. }
      destruct Hcases as [|[[H1 H2]|[H1 H2]]]; [now exists k| |].
      1: destruct (Hij k Hk H1 H2) as (earlier & Hearlier & Hyes & Hno).
      2: destruct (Hjl k Hk H1 H2) as (earlier & Hearlier & Hyes & Hno).
      all: destruct (IH earlier) as (first & ? & ?); [lia|lia|intuition congruence|].
      all: exists first; split; [lia|easy]. }
    intros k Hk Hl Hi. destruct (H k Hk) as (first & ? & ? & ?); [destruct (sees k j); intuition congruence|].
    exists first. assert (first <> k) by congruence. split; [lia|easy].
  Qed.

  Lemma consecutive_labels n : (forall i, S i < n -> no_less i i (S i)) ->
    forall i j, i < j -> j < n -> no_less i i j.
  Proof.
    intros Hnext i j. induction 1 as [|j Hij IH]; intros Hj; [auto|].
    apply no_less_transitive with j; [apply IH; lia|]. intros k Hk. apply Hnext; lia.
  Qed.
End Labels.

(** The places before [time] of the neighbours of [u] that miss [v]. *)
Definition private_places N (place_of : nat -> option nat) time u v :=
  flat_map (fun a =>
    match place_of (head a) with
    | Some k => if (k <? time) && negb (is_adjacent N v (head a)) then [k] else []
    | None => []
    end) (outgoing N u).

(** It costs two passes. *)
Definition is_lexbfs N order :=
  let vertex_at := entry order 0 in
  let place_of := place order in
  is_ordering N order &&
  all_below (count N - 1) (fun i =>
    let (chosen, next) := (vertex_at i, vertex_at (S i)) in
    let first := fold_left Nat.min (private_places N place_of i chosen next) i in
    forallb (fun k => first <? k) (private_places N place_of i next chosen)).

Lemma minimum_is_listed items : forall start, In (fold_left Nat.min items start) (start :: items).
Proof.
  induction items as [|item rest IH]; intros start; simpl; [auto|].
  destruct (IH (Nat.min start item)) as [<-|]; [apply Nat.min_case|]; auto.
Qed.

Section Soundness.
  Context {N G} (HN : represents N G) (Hboth : undirected G).

  Lemma in_private_places order time u v k : NoDup order -> time <= length order ->
    In k (private_places N (place order) time u v) <->
    k < time /\ is_adjacent N u (nth k order 0) = true /\ is_adjacent N v (nth k order 0) = false.
  Proof.
    intros Hdistinct Htime. unfold private_places.
    rewrite in_flat_map, (is_adjacent_true _ _ HN), <- (in_neighbors HN). unfold neighbors. split.
    - intros (a & Ha & H). destruct (place order (head a)) as [found|] eqn:Hplace; [|easy].
      destruct (_ && _) eqn:E; [|easy]. destruct H as [->|[]]. reflect_in E.
      apply place_some, (nth_error_nth _ _ 0) in Hplace as ->. now apply (in_map head) in Ha.
    - intros (Hk & (a & Hhead & Ha)%in_map_iff & Hmisses). exists a. split; [easy|].
      rewrite Hhead, Hmisses, (place_of_nth order _ k), (proj2 (Nat.ltb_lt _ _) Hk); [now left|easy|].
      apply nth_error_nth'. lia.
  Qed.

  Theorem is_lexbfs_true order : is_lexbfs N order = true -> lexbfs G order.
  Proof.
    intros [Horder%(is_ordering_true HN) Htest]%andb_true_iff. split; [easy|].
    destruct Horder as [[Hdistinct _] Hlength]. rewrite all_below_true, (count_size _ _ HN) in Htest.
    set (sees k i := is_adjacent N (nth i order 0) (nth k order 0)).
    assert (Hsees : forall k i, adjacent G (nth k order 0) (nth i order 0) <-> sees k i = true).
    { intros k i. unfold sees. rewrite (is_adjacent_true _ _ HN). split; now apply adjacent_symmetric. }
    assert (Hnext : forall i, S i < length order -> no_less sees i i (S i)).
    { intros i Hi k Hk Hyes Hno. specialize (Htest i ltac:(lia)). rewrite !entry_nth, forallb_forall in Htest.
      specialize (Htest k). rewrite in_private_places, Nat.ltb_lt in Htest by (easy || lia).
      specialize (Htest (conj Hk (conj Hyes Hno))). eexists. split; [exact Htest|].
      destruct (minimum_is_listed (private_places N (place order) i (nth i order 0) (nth (S i) order 0)) i)
        as [|H%in_private_places]; [lia|apply H|easy|lia]. }
    intros k i j [Hki Hij] Hj Hyes%Hsees Hno. rewrite Hsees, not_true_iff_false in Hno.
    destruct (consecutive_labels sees _ Hnext i j Hij Hj k Hki Hyes Hno) as [earlier H].
    exists earlier. now rewrite !Hsees, not_true_iff_false.
  Qed.
End Soundness.
