(** Interval graphs, asteroidal triples and dominating pairs: [interval_order], [asteroidal_triple],
    [no_asteroidal_triple] and [dominating_pair]. *)

From Graphcert Require Import Theory.Triples Rules.Elimination Rules.Induced.

(** In the last two, [part z] labels the components that are left without [z] and its neighbours. *)
Inductive evidence :=
| IntervalOrder (order : list nat)
| Triple (a b c : nat) (a_to_b b_to_c c_to_a : list nat)
| NoTriple (part : nat -> nat -> nat)
| Dominating (x y : nat) (from_x : labels) (part : nat -> nat -> nat).

(** The later neighbours of each vertex follow it directly. Cost: O(n + m). *)
Definition is_interval_order N order :=
  is_ordering N order &&
  let rank := position order in
  let at_place := entry order 0 in
  all_below (count N) (fun v =>
    let later := later_neighbors N rank v in
    let span := length later in
    forallb (fun w => rank w <=? rank v + span) later &&
    all_below span (fun k => is_adjacent N v (at_place (S (rank v + k))))).

(** The interval of a vertex runs from its own position to that of its last later neighbour. *)
Theorem is_interval_order_true {N G} (HN : represents N G) order :
  undirected G -> is_interval_order N order = true -> interval G.
Proof.
  intros Hboth [Horder%(is_ordering_true HN) H]%andb_true_iff. cbv zeta in H. rewrite all_below_true in H.
  set (rank := position order) in *. exists rank, (fun v => rank v + length (later_neighbors N rank v)).
  assert (Hlater : forall u v, vertex G u -> vertex G v -> rank u < rank v ->
    near G u v <-> rank v <= rank u + length (later_neighbors N rank u)).
  { intros u v Hu%(below_count HN)%H Hv Hlt. reflect_in Hu. destruct Hu as [Hwithin Hfilled]. split.
    - intros [->|Hedge]; [lia|]. now apply Nat.leb_le, Hwithin, (in_later_neighbors HN).
    - intros Hle. right. apply (is_adjacent_true _ _ HN). rewrite <- (Hfilled (rank v - S (rank u))) by lia.
      f_equal. rewrite entry_nth. rewrite <- (nth_position Horder v Hv) at 1. f_equal. fold rank. lia. }
  intros u v Hu Hv. destruct (lt_eq_lt_dec (rank u) (rank v)) as [[Hlt|E]|Hlt].
  - rewrite Hlater by easy. lia.
  - split; [lia|]. left. now apply (position_injective Horder).
  - transitivity (near G v u); [split; now apply near_symmetric|]. rewrite Hlater by easy. lia.
Qed.

Section Rules.
  Variables (N : network) (Q : question).

  (** Proves: the graph is an interval graph, so chordal and AT-free. Cost: O(n + m). *)
  Definition interval_order order : outcome :=
    require is_interval_order N order;
    Some [States (InClass Interval true); States (InClass Chordal true); States (InClass AtFree true)].

  Definition is_avoiding z u path v := is_walk N u path v && forallb (fun w => negb (is_near N z w)) path.

  (** Proves: the graph is not AT-free, by the definition, and so no interval graph.
      Cost: the lengths of the walks. *)
  Definition triple a b c a_to_b b_to_c c_to_a : outcome :=
    require is_avoiding c a a_to_b b && is_avoiding a b b_to_c c && is_avoiding b c c_to_a a;
    Some (outside [AtFree; Interval]).

  (** The label is the same at both ends of each edge that avoids the closed neighbourhood of [z]. *)
  Definition labels_components z (part : nat -> nat) :=
    all_below (count N) (fun u =>
      let own := part u in
      is_near N z u || forallb (fun a => (own =? part (head a)) || is_near N z (head a)) (outgoing N u)).

  (** Proves: the graph is AT-free. In an asteroidal triple, each vertex would give the other two the
      same label. Cost: O(n (n + m) + n^3). *)
  Definition no_triple (part : nat -> nat -> nat) : outcome :=
    let without := table (count N) (fun _ => 0) part in
    require all_below (count N) (fun z => labels_components z (without z));
    require all_below (count N) (fun a => all_below a (fun b =>
      let without_a := without a in
      let without_b := without b in
      let side_of_b := without_a b in
      let side_of_a := without_b a in
      is_near N a b || all_below b (fun c =>
        negb ((side_of_b =? without_a c) && (without_b c =? side_of_a) && (without c a =? without c b)))));
    Some [States (InClass AtFree true)].

  (** Proves: the graph is connected, and every walk from [x] to [y] dominates it. A walk that missed
      [z] would give its ends the same label. Cost: O(n (n + m)). *)
  Definition dominating_pair x y from_x (part : nat -> nat -> nat) : outcome :=
    require (y <? count N) && is_search (forward N) [x] from_x;
    require all_below (count N) (fun v => is_finite (label from_x v));
    require all_below (count N) (fun z =>
      is_near N z x || is_near N z y ||
      let side := part z in negb (side x =? side y) && labels_components z side);
    Some [States (Connected true); States (DominatingPair x y)].

  Definition apply evidence :=
    require is_plain Q;
    match evidence with
    | IntervalOrder order => interval_order order
    | Triple a b c a_to_b b_to_c c_to_a => triple a b c a_to_b b_to_c c_to_a
    | NoTriple part => no_triple part
    | Dominating x y from_x part => dominating_pair x y from_x part
    end.

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma interval_order_sound order : undirected G -> sound G Q (interval_order order).
  Proof.
    intros Hboth. unfold interval_order. passed H%(is_interval_order_true HI _ Hboth).
    each_fact; [easy|now apply interval_chordal|now apply interval_at_free].
  Qed.

  Lemma is_avoiding_true z u path v : is_avoiding z u path v = true -> avoids G z u v.
  Proof.
    intros [Hwalk H]%andb_true_iff. rewrite forallb_forall in H. apply (is_walk_joined HI _ _ _ _ Hwalk).
    intros w Hw%H%negb_true_iff ?. now rewrite <- (is_near_true HI), Hw.
  Qed.

  Lemma triple_sound a b c a_to_b b_to_c c_to_a : sound G Q (triple a b c a_to_b b_to_c c_to_a).
  Proof.
    unfold triple. passed [[Hab Hbc]%andb_true_iff Hca]%andb_true_iff.
    apply is_avoiding_true in Hab, Hbc, Hca.
    assert (Hnot : ~ in_class G AtFree) by (intros H; now apply (H a b c)).
    cbn [outside map]. each_fact; [easy|]. now intros H%interval_at_free.
  Qed.

  Lemma labels_components_true z part u v :
    labels_components z part = true -> avoids G z u v -> part u = part v.
  Proof.
    unfold labels_components. rewrite all_below_true. intros H.
    induction 1 as [|v w [Hv%(below_count HI)%H Hapart]%joined_end -> [k Harc] [_ Hfar]]; [easy|].
    rewrite <- (is_near_true HI) in Hapart, Hfar. reflect_in Hv. destruct Hv as [|Hv]; [easy|].
    specialize (Hv (Link v w k) (proj2 (in_outgoing _ _ HI v (Link v w k)) (conj eq_refl Harc))).
    reflect_in Hv. now destruct Hv.
  Qed.

  Lemma no_triple_sound part : undirected G -> sound G Q (no_triple part).
  Proof.
    intros Hboth. unfold no_triple. cbv zeta. generalize (table (count N) (fun _ => 0) part). intros without.
    passed Hlabels. passed H. rewrite all_below_true in Hlabels, H. each_fact.
    apply (no_decreasing_triple G Hboth). intros a b c [Hcb Hba] (Hab & Hbc & Hca).
    destruct (avoids_ends _ _ _ _ Hab) as [[Ha%(below_count HI) _] _],
      (avoids_ends _ _ _ _ Hbc) as [[_ Hfar] _].
    specialize (H a Ha). rewrite all_below_true in H. specialize (H b Hba). reflect_in H.
    destruct H as [H%(is_near_true HI)|H]; [easy|]. specialize (H c Hcb).
    rewrite (labels_components_true c (without c) a b), (labels_components_true a (without a) b c),
      (labels_components_true b (without b) c a), !Nat.eqb_refl in H; try easy; apply Hlabels; lia.
  Qed.

  Lemma dominating_pair_sound x y from_x part : undirected G -> sound G Q (dominating_pair x y from_x part).
  Proof.
    intros Hboth. unfold dominating_pair. passed [Hy%Nat.ltb_lt%(below_count HI) Hsearch]%andb_true_iff.
    passed Hall. passed H. rewrite all_below_true in Hall, H.
    assert (Hreach : forall v, vertex G v -> reaches G x v).
    { intros v Hv. specialize (Hall v (proj2 (below_count HI v) Hv)).
      destruct (label from_x v) as [k|] eqn:Hk; [|easy].
      exists k. now apply (is_search_from (forward_lists HI) x from_x v Hsearch Hv). }
    each_fact.
    - intros u v [l Hu]%Hreach Hv%Hreach. apply reaches_append with x; [|easy].
      exists l. now apply walk_reverse.
    - split; [auto|]. intros z Hz%(below_count HI)%H Hwalk. cbv zeta in Hz. reflect_in Hz.
      rewrite !(is_near_true HI) in Hz. destruct (avoids_ends _ _ _ _ Hwalk) as [[_ ?] [_ ?]].
      destruct Hz as [[|]|[Hdiffer Hlabels]]; [easy..|]. now apply Hdiffer, (labels_components_true z).
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    unfold apply. passed [_ Hboth _]%(is_plain_true HI).
    destruct evidence; auto using interval_order_sound, triple_sound, no_triple_sound, dominating_pair_sound.
  Qed.
End Rules.
