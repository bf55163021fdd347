(** The rules [coloring], [independent_set] and [clique_tree], and with them those for the treewidth and
    for exhaustive search. *)

From Graphcert Require Import Facts Theory.CliqueTrees Rules.Widths Rules.Exhaustive.

Inductive evidence :=
| Colors (colors : list nat)
| Independent (set : list nat) (cover : nat -> nat)
(** [first] is the first clique of each vertex, and [edges] are those that are claimed for the tree. *)
| Tree (cliques : list (list nat)) (parent first : nat -> nat) (edges : list (nat * nat))
| Minor (found : parts) (least : nat)
| Elimination (width : nat) (order : list nat) (later : nat -> list nat)
| Exhaustion (problem : problem).

Lemma list_max_bounds items item : In item items -> item <= list_max items.
Proof. revert item. now apply Forall_forall, list_max_le. Qed.

Lemma clique_within_colors G Q set colors k :
  clique G set -> achieves G Q (Coloring colors) k -> length set <= k.
Proof.
  intros [[Hdistinct Hall] Hnear] (Hlength & Hcolors & Hproper). rewrite <- (seq_length k 0).
  apply (injection_length (fun v => nth v colors 0)); [easy| |].
  - intros u v Hu Hv. now destruct (Hnear u v Hu Hv) as [|?%Hproper].
  - rewrite Forall_forall in Hall, Hcolors. intros v Hv%Hall. apply in_seq. split; [lia|].
    apply Hcolors, nth_In. now rewrite Hlength.
Qed.

Section Rules.
  Variables (N : network) (Q : question).

  (** Proves: the colouring is proper, and so bounds the chromatic number. Cost: O(n + m). *)
  Definition coloring colors : outcome :=
    let color := entry colors 0 in
    let used := list_max (map S colors) in
    require length colors =? count N;
    require all_below (count N) (fun u => forallb (fun v => negb (color u =? color v)) (neighbors N u));
    Some [Achieves (Coloring colors) used; AtMost ChromaticNumber used].

  (** Proves: [set] is a largest independent set, since [cover] splits the graph into as many cliques.
      Cost: O(n + m). *)
  Definition independent_set set (cover : nat -> nat) : outcome :=
    let has := member set in
    let k := length set in
    let covered_by := group cover (seq 0 (count N)) in
    require is_vertex_set N set;
    require forallb (fun u => forallb (fun v => negb (has v)) (neighbors N u)) set;
    require all_below (count N) (fun v => (cover v <? k) && forallb (is_near N v) (covered_by (cover v)));
    Some [States (IndependentSet set); AtLeast IndependenceNumber (Finite k); AtMost IndependenceNumber k].

  (** The tests of clique [i], of the vertices that are [new] in it, and of its [children]. *)
  Definition fits_tree (bag : nat -> list nat) (first : nat -> nat) (new children : list nat) i :=
    let own := bag i in
    let has := member own in
    let own_size := length own in
    let is_right v :=
      has v && forallb (is_near N v) own && forallb (fun w => (i <? first w) || has w) (neighbors N v) in
    let is_child j :=
      let old := filter (fun v => first v <? j) (bag j) in forallb has old && (length old <? own_size) in
    is_vertex_set N own && forallb (fun v => first v <=? i) own && negb (is_empty new) &&
    forallb is_right new && forallb is_child children.

  (** The list has the edge from each node but 0 to its parent, in any order and direction. *)
  Definition lists_tree nodes (parent : nat -> nat) (edges : list (nat * nat)) :=
    let has_child := has_key (fun '(i, j) => max i j) edges in
    (length edges =? nodes - 1) &&
    forallb (fun '(i, j) => (max i j <? nodes) && (min i j =? parent (max i j))) edges &&
    all_below nodes (fun i => (i =? 0) || has_child i).

  (** Proves: the graph is chordal, and these are its maximal cliques and a clique tree. The largest gives
      the clique number and the treewidth, and bounds the chromatic number. See [is_clique_tree].
      Cost: O(n + m), and the length of the lists. *)
  Definition clique_tree cliques (given first : nat -> nat) edges : outcome :=
    let nodes := length cliques in
    let bag := entry cliques [] in
    let parent i := min (given i) (i - 1) in
    let new := group first (seq 0 (count N)) in
    let children := group parent (seq 0 nodes) in
    let largest := list_max (map (@length nat) cliques) in
    require is_plain Q && all_below (count N) (fun v => first v <? nodes);
    require all_below nodes (fun i => fits_tree bag first (new i) (children i) i);
    Some ([States (InClass Chordal true); States (MaximalCliques cliques);
           AtLeast CliqueNumber (Finite largest); AtMost CliqueNumber largest;
           AtLeast ChromaticNumber (Finite largest)] ++
          when (lists_tree nodes parent edges) [States (CliqueTree cliques edges)] ++
          when (0 <? largest) [AtLeast Treewidth (Finite (largest - 1)); AtMost Treewidth (largest - 1)]).

  Definition apply evidence :=
    match evidence with
    | Colors colors => coloring colors
    | Independent set cover => independent_set set cover
    | Tree cliques parent first edges => clique_tree cliques parent first edges
    | Minor found least => minor N Q found least
    | Elimination width order later => elimination_width N Q width order later
    | Exhaustion problem => exhaustive_search N Q problem
    end.

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma in_vertex_group key k v : In v (group key (seq 0 (count N)) k) <-> vertex G v /\ key v = k.
  Proof. rewrite in_group, in_seq, <- (below_count HI). lia. Qed.

  Lemma coloring_sound colors : sound G Q (coloring colors).
  Proof.
    unfold coloring. cbv zeta. passed Hlength%Nat.eqb_eq. passed Hall. rewrite all_below_true in Hall.
    enough (achieves G Q (Coloring colors) (list_max (map S colors))) by (each_fact; [|exists colors]; easy).
    split; [now rewrite <- (count_size _ _ HI)|]. split.
    - apply Forall_forall. intros color Hcolor. now apply list_max_bounds, in_map.
    - intros u v Hedge. destruct (adjacent_proper G u v HG Hedge) as [H%(below_count HI)%Hall _].
      reflect_in H. apply (in_neighbors HI), H in Hedge. reflect_in Hedge. now rewrite !entry_nth in Hedge.
  Qed.

  Lemma independent_set_sound set cover : sound G Q (independent_set set cover).
  Proof.
    unfold independent_set. cbv zeta. passed Hset%(is_vertex_set_true HI). passed Hapart. passed Hcover.
    reflect_in Hapart. reflect_in Hcover.
    assert (Hindependent : independent G set).
    { split; [easy|]. intros u v H%Hapart Hv Hedge. reflect_in H.
      apply (in_neighbors HI), H in Hedge. now reflect_in Hedge. }
    assert (Hlargest : at_most G Q IndependenceNumber (length set)).
    { intros other [[Hdistinct Hall] Hother]. rewrite Forall_forall in Hall.
      rewrite <- (seq_length (length set) 0). apply (injection_length cover); [easy| |].
      - intros u v Hu Hv Hsame. pose proof Hu as H%Hall%(below_count HI)%Hcover. reflect_in H.
        destruct H as [_ H]. specialize (H v). rewrite in_vertex_group, (is_near_true HI) in H.
        destruct H as [|Hedge]; [auto..|]. now destruct (Hother u v).
      - intros v H%Hall%(below_count HI)%Hcover. reflect_in H. apply in_seq. lia. }
    each_fact; [easy| |easy]. intros k Hk. now apply Hk.
  Qed.

  Lemma fits_tree_true cliques parent first :
    (forall i, parent i <= i - 1) -> (forall v, vertex G v -> first v < length cliques) ->
    (forall i, i < length cliques ->
      fits_tree (entry cliques []) first (group first (seq 0 (count N)) i)
        (group parent (seq 0 (length cliques)) i) i = true) ->
    is_clique_tree G cliques parent first.
  Proof.
    intros Hearlier Hfirst Hall. pose (bag i := nth i cliques []). pose proof (bag_exists cliques) as Hexists.
    assert (Hown : forall i, i < length cliques ->
      vertex_set G (bag i) /\ (forall v, In v (bag i) -> first v <= i) /\
      exists v, vertex G v /\ first v = i).
    { intros i H%Hall. unfold fits_tree in H. rewrite entry_nth in H. reflect_in H.
      destruct H as [[[[Hset%(is_vertex_set_true HI) Hleast] Hnew] _] _]. split; [easy|].
      split; [intros v Hv; now apply Nat.leb_le, Hleast|].
      destruct (group first _ i) as [|v] eqn:E; [easy|]. exists v. apply in_vertex_group. rewrite E.
      now left. }
    assert (Hnew : forall v, vertex G v -> In v (bag (first v)) /\
      (forall w, In w (bag (first v)) -> near G v w) /\
      forall w, adjacent G v w -> first w <= first v -> In w (bag (first v))).
    { intros v Hv. pose proof Hv as H%Hfirst%Hall. unfold fits_tree in H. rewrite entry_nth in H.
      reflect_in H. destruct H as [[_ H] _].
      specialize (H v (proj2 (in_vertex_group _ _ v) (conj Hv eq_refl))). reflect_in H.
      destruct H as [[? Hnear] Hwithin]. split; [easy|].
      split; [intros w ?; now apply (is_near_true HI), Hnear|].
      intros w Hw%(in_neighbors HI)%Hwithin ?. reflect_in Hw. destruct Hw; [lia|easy]. }
    assert (Hold : forall i, i < length cliques -> let old := filter (fun v => first v <? i) (bag i) in
      incl old (bag (parent i)) /\ length old < length (bag (parent i))).
    { intros i Hi. specialize (Hearlier i). assert (H : parent i < length cliques) by lia. apply Hall in H.
      unfold fits_tree in H. reflect_in H. destruct H as [_ H]. specialize (H i).
      rewrite in_group, in_seq, !entry_nth in H. lapply H; [clear H; intros H|lia]. reflect_in H.
      split; [|easy]. intros v Hv. now apply member_true, H. }
    split; try easy; try apply Hown; try apply Hnew.
    - intros v i Hv. apply Hown; eauto.
    - intros v i Hv Hlt. apply Hold; [eauto|]. apply filter_In. now rewrite Nat.ltb_lt.
    - intros i [Hpositive Hi] Hwithin. specialize (Hearlier i). destruct (Hold i Hi) as [_ []%Nat.lt_nge].
      destruct (Hown (parent i)) as ([? _] & Hleast & _); [lia|]. apply NoDup_incl_length; [easy|].
      intros v Hv. apply filter_In. split; [now apply Hwithin|]. apply Hleast in Hv. apply Nat.ltb_lt. lia.
    - intros v w Hv. now apply Hnew.
    - intros v w Hedge. apply Hnew; [|easy]. now apply (adjacent_proper G v w).
  Qed.

  Lemma lists_tree_true cliques parent first edges :
    is_clique_tree G cliques parent first -> lists_tree (length cliques) parent edges = true ->
    states G Q (CliqueTree cliques edges).
  Proof.
    unfold lists_tree. intros Htree H. reflect_in H. destruct H as [[Hlength Hedges] Hall].
    apply (clique_tree_edges G cliques parent first Htree); [easy| |].
    - intros i j [H%Hedges|H%Hedges]; reflect_in H; lia.
    - intros i [? [?%Nat.eqb_eq|[[a b] [<- Hin]]%has_key_true%in_map_iff]%Hall%orb_true_iff]; [lia|].
      pose proof (Hedges _ Hin) as Hedge. cbn in Hedge. reflect_in Hedge. destruct Hedge as [_ <-].
      destruct (le_ge_dec a b); [left; now rewrite min_l, max_r|right; now rewrite min_r, max_l].
  Qed.

  Lemma clique_tree_sound cliques given first edges : sound G Q (clique_tree cliques given first edges).
  Proof.
    unfold clique_tree. cbv zeta. passed [[_ Hboth _]%(is_plain_true HI) Hfirst]%andb_true_iff. passed Htree.
    rewrite all_below_true in Hfirst, Htree. set (parent := fun i => min (given i) (i - 1)) in *.
    apply fits_tree_true in Htree;
      [|intros; apply Nat.le_min_r|intros v ?; now apply Nat.ltb_lt, Hfirst, (below_count HI)].
    set (largest := list_max _).
    assert (Hupper : forall set, In set cliques -> length set <= largest).
    { intros set Hset. now apply list_max_bounds, in_map. }
    assert (Hlower : forall k, (forall set, clique G set -> length set <= k) -> largest <= k).
    { intros k Hk. apply list_max_le, Forall_map, Forall_forall. intros set [i [Hi <-]]%(In_nth _ _ []).
      now apply Hk, (bag_clique G cliques parent first). }
    each_fact.
    - now apply (clique_tree_chordal G cliques parent first).
    - now apply (clique_tree_maximal G cliques parent first).
    - exact Hlower.
    - intros [|v set] Hclique; [apply Nat.le_0_l|].
      destruct (clique_in_bag G cliques parent first Htree _ Hclique) as (i & Hi & Hwithin); [easy|].
      rewrite <- (Hupper _ (nth_In _ [] Hi)). apply NoDup_incl_length; [apply Hclique|easy].
    - intros k [colors Hcolors]. apply Hlower. intros set Hset.
      now apply (clique_within_colors G Q set colors).
    - now apply (lists_tree_true cliques parent first).
    - intros k (bags & above & Hbags & Hwidth). enough (largest <= S k) by lia.
      now apply Hlower, (clique_within_width G bags above).
    - exists cliques, parent. split; [now apply (clique_tree_decomposes G cliques parent first)|].
      apply Forall_forall. intros set Hset%Hupper. lia.
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    destruct evidence; [apply coloring_sound|apply independent_set_sound|apply clique_tree_sound|..].
    - now apply minor_sound.
    - now apply elimination_width_sound.
    - now apply exhaustive_search_sound.
  Qed.
End Rules.
