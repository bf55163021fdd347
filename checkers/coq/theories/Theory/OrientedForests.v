(** Forests with directed arcs, and the two sides of each arc. *)

From Graphcert Require Export Theory.Tallies.

(** Arc [e] leads from node [lower e] to node [upper e]. [beyond e] tests for the nodes on the side
    of [upper e]. *)
Record oriented_forest (arcs : list nat) (lower upper : nat -> nat) (beyond : nat -> nat -> bool) := {
  arcs_distinct : NoDup arcs;
  own_arc_crosses : forall e, In e arcs -> beyond e (lower e) = false /\ beyond e (upper e) = true;
  others_stay : forall e f, In f arcs -> e <> f -> beyond e (lower f) = beyond e (upper f);
  sides_disjoint : forall e f z, In e arcs -> In f arcs -> lower e = lower f ->
    beyond e z = true -> beyond f z = true -> e = f;
  sides_nested : forall e f z, In e arcs -> In f arcs -> upper e = lower f ->
    beyond f z = true -> beyond e z = true;
}.

(** Root the forest, and number its nodes with parents first. An arc then has the number of its child
    end, and [rises] if it leads to the parent. *)
Section Rooted.
  Variables (nodes : nat) (parent : nat -> nat) (rises : nat -> bool).

  Definition child_ends := select nodes (fun e => parent e <? e).
  Definition lower_end e := if rises e then e else parent e.
  Definition upper_end e := if rises e then parent e else e.

  Lemma in_child_ends e : In e child_ends <-> e < nodes /\ parent e < e.
  Proof. unfold child_ends. now rewrite in_select, Nat.ltb_lt. Qed.

  Fixpoint climbs steps top x :=
    (x =? top) || match steps with 0 => false | S rest => (parent x <? x) && climbs rest top (parent x) end.

  (** [x] is in the subtree of [top]. It is not run. *)
  Definition under top x := climbs x top x.
  Definition is_beyond e z := xorb (rises e) (under e z).

  Lemma under_unfold top x : under top x = (x =? top) || ((parent x <? x) && under top (parent x)).
  Proof.
    assert (Henough : forall a b y, y <= a -> y <= b -> climbs a top y = climbs b top y).
    { induction a as [|a IH]; intros [|b] y ? ?; simpl; destruct (Nat.ltb_spec (parent y) y);
        try easy; try lia.
      rewrite (IH b) by lia. easy. }
    unfold under. rewrite (Henough x (S x)) by lia. simpl.
    destruct (Nat.ltb_spec (parent x) x); [|easy]. now rewrite (Henough x (parent x)) by lia.
  Qed.

  Lemma under_true top x : under top x = true <-> x = top \/ (parent x < x /\ under top (parent x) = true).
  Proof. now rewrite (under_unfold top x), orb_true_iff, andb_true_iff, Nat.eqb_eq, Nat.ltb_lt. Qed.

  Lemma under_self x : under x x = true.
  Proof. apply under_true. now left. Qed.

  Lemma under_later top x : under top x = true -> top <= x.
  Proof. induction x as [x IH] using lt_wf_ind. intros [|[? ?%IH]]%under_true; lia. Qed.

  Lemma under_parent e z : parent e < e -> under e z = true -> under (parent e) z = true.
  Proof.
    intros He. induction z as [z IH] using lt_wf_ind.
    intros [->|[]]%under_true; apply under_true; auto using under_self.
  Qed.

  Lemma under_siblings e f z :
    parent e < e -> parent f < f -> parent e = parent f -> under e z = true -> under f z = true -> e = f.
  Proof.
    intros He Hf Hsame. induction z as [z IH] using lt_wf_ind.
    intros [|[? Hfirst]]%under_true [|[? Hsecond]]%under_true; subst; eauto.
    - apply under_later in Hsecond. lia.
    - apply under_later in Hfirst. lia.
  Qed.

  Lemma under_child top z : under top z = true -> z <> top ->
    exists e, parent e < e /\ parent e = top /\ under e z = true.
  Proof.
    induction z as [z IH] using lt_wf_ind. intros [|[Hz Habove]]%under_true ?; [easy|].
    destruct (Nat.eq_dec (parent z) top) as [|Hother]; [exists z; auto using under_self|].
    destruct (IH _ Hz Habove Hother) as (e & ? & ? & ?). exists e. rewrite under_true. auto.
  Qed.

  Theorem rooted_oriented : oriented_forest child_ends lower_end upper_end is_beyond.
  Proof.
    unfold lower_end, upper_end, is_beyond. split.
    - apply select_distinct.
    - intros e [_ He]%in_child_ends.
      assert (Habove : under e (parent e) = false) by (apply not_true_is_false; intros ?%under_later; lia).
      destruct (rises e); now rewrite Habove, under_self.
    - intros e f [_ Hf%Nat.ltb_lt]%in_child_ends Hother%not_eq_sym%Nat.eqb_neq.
      destruct (rises f); now rewrite (under_unfold e f), Hother, Hf.
    - intros e f z [_ He]%in_child_ends [_ Hf]%in_child_ends.
      pose proof (under_parent e z He). pose proof (under_parent f z Hf).
      pose proof (under_siblings e f z He Hf).
      destruct (rises e), (rises f), (under e z) eqn:?, (under f z) eqn:?; try easy; intuition congruence.
    - intros e f z [_ He]%in_child_ends [_ Hf]%in_child_ends.
      pose proof (under_parent e z He). pose proof (under_parent f z Hf).
      pose proof (under_siblings e f z He Hf).
      destruct (rises e) eqn:?, (rises f) eqn:?, (under e z) eqn:?, (under f z) eqn:?; try easy;
        intuition congruence.
  Qed.

  (** ** Counting the vertices whose homes lie in each subtree *)

  Lemma under_split top z : z < nodes ->
    Nat.b2n (under top z) =
    Nat.b2n (z =? top) + total (fun e => Nat.b2n (under e z)) (group parent child_ends top).
  Proof.
    intros Hz. set (children := group _ _ _).
    assert (Hchild : forall e, In e children <-> (e < nodes /\ parent e < e) /\ parent e = top).
    { intros e. unfold children. now rewrite in_group, in_child_ends. }
    destruct (Nat.eqb_spec z top) as [->|Hother]; [|destruct (under top z) eqn:Hunder].
    - rewrite under_self, total_zero; [easy|]. intros e He%Hchild.
      destruct (under e top) eqn:H; [apply under_later in H; lia|easy].
    - destruct (under_child top z Hunder Hother) as (e & ? & ? & He). pose proof (under_later _ _ He).
      rewrite (total_single _ _ e), He; [easy|apply NoDup_filter, select_distinct|apply Hchild; lia|].
      intros f Hf%Hchild Hdiffer. destruct (under f z) eqn:?; [|easy].
      destruct Hdiffer. apply (under_siblings f e z); try easy; lia.
    - rewrite total_zero; [easy|]. intros e [[_ He] <-]%Hchild.
      destruct (under e z) eqn:H; [|easy]. now rewrite (under_parent e z) in Hunder.
  Qed.

  Variables (n : nat) (home subtree_size : nat -> nat).

  (** Cost: O(n + nodes). *)
  Definition are_subtree_sizes :=
    let residents := key_counts n home in
    let children := group parent child_ends in
    all_below nodes (fun x => subtree_size x =? residents x + total subtree_size (children x)).

  Definition side_size e := if rises e then n - subtree_size e else subtree_size e.

  Hypotheses (Hhomes : forall v, v < n -> home v < nodes) (Hsizes : are_subtree_sizes = true).

  Lemma subtree_size_tally x : x < nodes -> subtree_size x = tally n (fun v => under x (home v)).
  Proof.
    induction x as [x IH] using (induction_ltof1 _ (fun x => nodes - x)). unfold ltof in IH. intros Hx.
    pose proof (proj1 (all_below_true _ _) Hsizes x Hx) as H. apply Nat.eqb_eq in H as ->.
    rewrite key_counts_tally, (total_equal _ (fun e => tally n (fun v => under e (home v)))).
    - unfold tally. rewrite total_swap, <- total_add. apply total_equal. intros v Hv%in_seq.
      symmetry. now apply under_split, Hhomes.
    - intros e [?%in_child_ends ?]%in_group. apply IH; lia.
  Qed.

  Theorem side_size_tally e : e < nodes -> side_size e = tally n (fun v => is_beyond e (home v)).
  Proof.
    intros He. unfold side_size, is_beyond. rewrite subtree_size_tally by easy. destruct (rises e).
    - rewrite <- (tally_complement n (fun v => under e (home v))) at 1. rewrite Nat.add_comm, Nat.add_sub.
      now apply tally_equal.
    - apply tally_equal. intros v _. now rewrite xorb_false_l.
  Qed.
End Rooted.
