(** Positions in an order, and the test for a perfect elimination order. *)

From Graphcert Require Export Theory.Holes Facts.

(** The place of a vertex in [order]. Making it costs the length, and using it one step. *)
Definition position (order : list nat) : nat -> nat :=
  let place_of := place order in
  table (length order) 0 (fun v => match place_of v with Some k => k | None => 0 end).

Section Positions.
  Context {G order} (Horder : ordering G order).

  Lemma position_nth_error v : vertex G v -> nth_error order (position order v) = Some v.
  Proof.
    intros Hv. unfold position. rewrite table_below by now rewrite (proj2 Horder).
    destruct (place order v) eqn:E; [now apply place_some|].
    destruct (place_none _ _ E). now apply (in_ordering G).
  Qed.

  Lemma position_below v : vertex G v -> position order v < length order.
  Proof. intros Hv. apply nth_error_Some. now rewrite position_nth_error. Qed.

  Lemma nth_position v : vertex G v -> nth (position order v) order 0 = v.
  Proof. intros Hv. now apply nth_error_nth, position_nth_error. Qed.

  Lemma position_injective u v : vertex G u -> vertex G v -> position order u = position order v -> u = v.
  Proof. intros Hu Hv E. now rewrite <- (nth_position u), E, nth_position. Qed.

  Lemma position_nth k : k < length order -> position order (nth k order 0) = k.
  Proof.
    intros Hk. pose proof (nth_vertex G order k (proj1 Horder) Hk).
    apply (proj1 (NoDup_nth order 0) (proj1 (proj1 Horder))); auto using position_below, nth_position.
  Qed.
End Positions.

(** It costs the degree. *)
Definition later_neighbors N (rank : nat -> nat) v := filter (fun w => rank v <? rank w) (neighbors N v).

Lemma in_later_neighbors {N G} (HN : represents N G) rank v w :
  In w (later_neighbors N rank v) <-> adjacent G v w /\ rank v < rank w.
Proof. unfold later_neighbors. now rewrite filter_In, (in_neighbors HN), Nat.ltb_lt. Qed.

(** The order has every vertex once, and the later neighbours of each form a clique. *)
Definition perfect_order G order := ordering G order /\ perfect_ranking G (position order).

Lemma perfect_order_nth G order i j k :
  perfect_order G order -> i <= j < length order -> i <= k < length order ->
  adjacent G (nth i order 0) (nth j order 0) -> adjacent G (nth i order 0) (nth k order 0) ->
  near G (nth j order 0) (nth k order 0).
Proof.
  intros [Horder H] Hj Hk Hij Hik. apply (H _ _ _ Hij Hik); rewrite !(position_nth Horder); lia.
Qed.

Lemma perfect_order_chordal G order : undirected G -> perfect_order G order -> chordal G.
Proof. intros Hboth [_ H]. now apply perfect_ranking_chordal in H. Qed.

(** The test of Tarjan and Yannakakis. The first later neighbour of a vertex is its follower, and the
    others must be adjacent to it. They are then later neighbours of the follower, and so a clique by
    induction from the end. Cost: O(n + m). *)
Definition is_perfect_order N order :=
  is_ordering N order &&
  let rank := position order in
  all_below (count N) (fun v =>
    match later_neighbors N rank v with
    | [] => true
    | first :: rest =>
      let follower := earliest rank first rest in
      forallb (is_near N follower) (first :: rest)
    end).

Theorem is_perfect_order_true {N G} (HN : represents N G) order :
  undirected G -> is_perfect_order N order = true -> perfect_order G order.
Proof.
  intros Hboth [Horder%(is_ordering_true HN) H]%andb_true_iff. split; [easy|].
  cbv zeta in H. rewrite all_below_true in H. set (rank := position order) in *. intros v.
  induction v as [v IH] using (induction_ltof1 _ (fun v => length order - rank v)). unfold ltof in IH.
  pose proof (fun u w => adjacent_proper G u w (network_proper _ _ HN)) as Hends.
  assert (Hlater : forall w, adjacent G v w -> rank v <= rank w -> In w (later_neighbors N rank v)).
  { intros w Hw Hle. apply (in_later_neighbors HN). split; [easy|].
    destruct (Hends _ _ Hw) as (Hv & Hw' & ?).
    pose proof (position_injective Horder v w Hv Hw'). subst rank. lia. }
  intros a b Ha Hb Hva%Hlater Hvb%Hlater; [|easy..]. destruct (Hends _ _ Ha) as [Hv _].
  specialize (H v (proj2 (below_count HN v) Hv)). pose proof (in_later_neighbors HN rank v) as Hin.
  destruct (later_neighbors N rank v) as [|first rest]; [easy|]. rewrite forallb_forall in H.
  destruct (earliest_is_least rank rest first) as [[_ Hfollower]%Hin Hleast].
  set (follower := earliest rank first rest) in *.
  pose proof (proj1 (is_near_true HN _ _) (H a Hva)) as Hfa.
  pose proof (proj1 (is_near_true HN _ _) (H b Hvb)) as Hfb.
  destruct Hfa as [<-|Hfa]; [easy|]. destruct Hfb as [<-|Hfb]; [right; now apply adjacent_symmetric|].
  apply (IH follower); auto. pose proof (position_below Horder v Hv). subst rank. lia.
Qed.
