(** The rule [exhaustive_search]: lower bounds from trying every set of vertices. A set is a list in
    increasing order, and a table over sets is a function on such lists. *)

From Graphcert Require Import Facts Library.Subsets Theory.Decompositions.

Inductive problem :=
(** With a search from each vertex. *)
| OfDomination (searches : nat -> labels)
| OfCovering (searches : nat -> labels)
(** [spanning] is the length of a shortest tree on just these vertices, with distances for edges. *)
| OfSteiner (searches : nat -> labels) (spanning : list nat -> extended)
(** [can_remain]: all other vertices can be eliminated, each with fewer than [width] neighbours left. *)
| OfTreewidth (width : nat) (can_remain : list nat -> bool).

(** ** Trees *)

(** The length of the edges with both ends inside. *)
Fixpoint length_inside (inside : nat -> bool) (edges : list (nat * nat)) (lengths : list nat) :=
  match edges, lengths with
  | (u, v) :: edges, l :: lengths =>
    (if inside u && inside v then l else 0) + length_inside inside edges lengths
  | _, _ => 0
  end.

Lemma length_inside_total inside edges lengths : length_inside inside edges lengths <= list_sum lengths.
Proof.
  revert lengths. induction edges as [|[u v] edges IH]; intros [|l lengths]; simpl; try lia.
  specialize (IH lengths). destruct (_ && _); lia.
Qed.

Lemma length_inside_grows G (small large : nat -> bool) edges lengths :
  undirected G -> Forall2 (fun edge => arc G (fst edge) (snd edge)) edges lengths ->
  (forall v, small v = true -> large v = true) ->
  length_inside small edges lengths <= length_inside large edges lengths /\
  forall a b, listed edges a b -> large a = true -> large b = true -> small b = false ->
    exists l, arc G a b l /\ length_inside small edges lengths + l <= length_inside large edges lengths.
Proof.
  intros Hboth Harcs Hgrows. induction Harcs as [|[u v] l edges lengths Harc _ [Hle IH]]; simpl.
  { split; [easy|]. now intros a b []. }
  assert (Hown : (if small u && small v then l else 0) <= if large u && large v then l else 0).
  { destruct (small u && small v) eqn:E; [|lia]. now apply andb_true_iff in E as [->%Hgrows ->%Hgrows]. }
  split; [lia|]. intros a b Hlisted Ha Hb Hnew.
  assert (H : (u, v) = (a, b) \/ (u, v) = (b, a) \/ listed edges a b).
  { unfold listed in *. simpl in *. tauto. }
  destruct H as [[= -> ->]|[[= -> ->]|H]].
  1, 2: exists l; rewrite Ha, Hb, Hnew, ?andb_false_r; simpl; split; [auto|lia].
  destruct (IH a b H Ha Hb Hnew) as [k []]. exists k. split; [easy|lia].
Qed.

(** ** The rule *)

Section Rules.
  Variables (N : network) (Q : question).

  Definition matrix {A} (default : A) (f : nat -> nat -> A) : nat -> nat -> A :=
    table (count N) (fun _ => default) (fun u => table (count N) default (f u)).

  Definition are_searches (searches : nat -> labels) :=
    all_below (count N) (fun s => is_search (forward N) [s] (searches s)).
  Definition distances (searches : nat -> labels) := matrix Infinite (fun s => label (searches s)).

  Definition domination_number (distance : nat -> nat -> extended) :=
    let is_edge := matrix false (is_adjacent N) in
    let serves := matrix false (fun v s => extended_leb (distance s v) (Finite (radius_at Q v))) in
    least_set (count N) (fun set =>
      if all_below (count N) (fun v => existsb (serves v) set) &&
         negb (wants_connected Q && is_split is_edge set)
      then Finite (length set) else Infinite).

  Definition covering_radius (distance : nat -> nat -> extended) :=
    least_set (count N) (fun set =>
      if length set <=? most_centers Q
      then greatest_value (count N) (fun v => least (fun s => distance s v) set) else Infinite).

  (** A tree grows from one vertex by adding leaves, and the table grows no faster. *)
  Definition bounds_trees (distance : nat -> nat -> extended) (spanning : list nat -> extended) :=
    all_sets (count N) (fun set =>
      let whole := spanning set in
      forallb (fun leaf =>
        let rest := without leaf set in
        extended_leb whole
          (if is_empty rest then Finite 0
           else extended_add (spanning rest) (least (fun u => distance u leaf) rest))) set).

  Definition steiner_length (spanning : list nat -> extended) :=
    least_set (count N) (fun set => if existsb (outside set) (terminals Q) then Infinite else spanning set).

  (** The neighbours that [v] has left, when only [set] remains: those that it reaches through the others. *)
  Definition neighbors_left (is_edge : nat -> nat -> bool) set v :=
    let reached := spread is_edge (count N) [v] (select (count N) (outside set)) in
    filter (fun w => existsb (fun u => is_edge u w) reached) (without v set).

  (** Every way from all vertices to none has a step out of the table, and each such step is wide. *)
  Definition bounds_orders width (can_remain : list nat -> bool) :=
    let is_edge := matrix false (is_adjacent N) in
    can_remain (select (count N) (fun _ => true)) && negb (can_remain []) &&
    all_sets (count N) (fun set =>
      negb (can_remain set) ||
      forallb (fun v => can_remain (without v set) || (width <=? length (neighbors_left is_edge set v))) set).

  (** Proves: a lower bound on an optimum. Domination and covering follow their definitions, and the other
      two validate a table over sets. Cost: O(2^n n^2), and for the treewidth at most n times that. *)
  Definition exhaustive_search problem : outcome :=
    match problem with
    | OfDomination searches =>
      require are_searches searches; Some [AtLeast DominationNumber (domination_number (distances searches))]
    | OfCovering searches =>
      require are_searches searches; Some [AtLeast CoveringRadius (covering_radius (distances searches))]
    | OfSteiner searches spanning =>
      require negb (directed Q) && are_searches searches && bounds_trees (distances searches) spanning;
      Some [AtLeast SteinerLength (steiner_length spanning)]
    | OfTreewidth width can_remain =>
      require (width =? 0) || bounds_orders width can_remain; Some [AtLeast Treewidth (Finite width)]
    end.

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma matrix_entry {A} (default : A) f u v : vertex G u -> vertex G v -> matrix default f u v = f u v.
  Proof. intros Hu%(below_count HI) Hv%(below_count HI). unfold matrix. now rewrite !table_below. Qed.

  Lemma matrix_adjacent u v : matrix false (is_adjacent N) u v = true <-> adjacent G u v.
  Proof.
    split.
    - unfold matrix, table. destruct (u <? _); [|easy].
      destruct (v <? _); [apply (is_adjacent_true _ _ HI)|easy].
    - intros H. destruct (adjacent_proper G u v HG H) as (? & ? & _).
      now rewrite matrix_entry, (is_adjacent_true _ _ HI).
  Qed.

  Lemma within_ends s v k : within G s v k -> vertex G s /\ vertex G v.
  Proof. intros [l [H _]]. eauto using walk_start, walk_end. Qed.

  Definition is_below_distance (distance : nat -> nat -> extended) :=
    forall s v k, within G s v k -> extended_le (distance s v) (Finite k).

  Lemma are_searches_true searches : are_searches searches = true -> is_below_distance (distances searches).
  Proof.
    unfold are_searches, distances. rewrite all_below_true. intros H s v k Hwithin.
    destruct (within_ends s v k Hwithin) as [Hs Hv], Hwithin as [l [Hwalk Hl]]. rewrite matrix_entry by easy.
    apply (is_search_from (forward_lists HI) s (searches s) v) in Hwalk;
      [|now apply H, (below_count HI)|easy].
    destruct (label _ v); simpl in *; [lia|easy].
  Qed.

  Lemma sorted_set set : vertex_set G set ->
    let sorted := select (count N) (member set) in
    (forall v, In v sorted <-> In v set) /\ length sorted <= length set.
  Proof.
    intros [_ Hall] sorted. rewrite Forall_forall in Hall.
    assert (H : forall v, In v sorted <-> In v set).
    { intros v. unfold sorted. rewrite in_select, member_true, (below_count HI). specialize (Hall v). tauto. }
    split; [easy|]. apply NoDup_incl_length; [apply select_distinct|]. intros v. apply H.
  Qed.

  Lemma domination_number_sound distance :
    is_below_distance distance -> at_least G Q DominationNumber (domination_number distance).
  Proof.
    intros Hdistance. apply least_set_bound.
    intros k (set & [Hsame Hlength]%sorted_set & Hk & Hserved & Hconnected).
    exists (member set). rewrite (proj2 (all_below_true _ _)).
    - destruct (wants_connected Q && _) eqn:E; [|simpl; lia].
      apply andb_true_iff in E as [Hwanted%Hconnected Hsplit].
      apply (is_split_true _ (adjacent G)) in Hsplit as []; [|apply matrix_adjacent].
      revert Hwanted. apply connected_in_map; [easy|]. intros v. symmetry. apply Hsame.
    - intros v (s & Hs & Hwithin)%(below_count HI)%Hserved. apply existsb_exists. exists s.
      split; [now apply Hsame|]. destruct (within_ends _ _ _ Hwithin). rewrite matrix_entry by easy.
      now apply extended_leb_true, Hdistance.
  Qed.

  Lemma covering_radius_sound distance :
    is_below_distance distance -> at_least G Q CoveringRadius (covering_radius distance).
  Proof.
    intros Hdistance. apply least_set_bound. intros k (set & [Hsame Hlength]%sorted_set & Hfew & Hserved).
    exists (member set). rewrite leb_correct by lia. apply bounded_greatest.
    intros v (s & Hs%Hsame & Hwithin)%(below_count HI)%Hserved.
    apply (least_at_most _ _ s); [easy|now apply Hdistance].
  Qed.

  Section Trees.
    Variables (distance : nat -> nat -> extended) (spanning : list nat -> extended).
    Hypothesis (Hdistance : is_below_distance distance) (Htable : bounds_trees distance spanning = true).
    Let spans inside := spanning (select (count N) inside).

    Lemma bounds_trees_true inside leaf : vertex G leaf -> inside leaf = false ->
      let rest := select (count N) inside in
      extended_le (spans (fun v => inside v || (v =? leaf)))
        (if is_empty rest then Finite 0
         else extended_add (spans inside) (least (fun u => distance u leaf) rest)).
    Proof.
      intros Hleaf%(below_count HI) Hnew.
      pose proof (all_sets_true _ _ (fun v => inside v || (v =? leaf)) Htable) as H. cbv beta zeta in H.
      rewrite forallb_forall in H. specialize (H leaf).
      rewrite in_select, Nat.eqb_refl, orb_true_r, without_select, extended_leb_true in H.
      rewrite (select_same _ (fun w => _ && _) inside) in H; [now apply H|].
      intros v _. destruct (Nat.eqb_spec v leaf) as [->|]; [now rewrite Hnew|now destruct (inside v)].
    Qed.

    Lemma spanning_at_most vertices edges lengths :
      undirected G -> tree vertices edges -> Forall (vertex G) vertices ->
      Forall2 (fun edge => arc G (fst edge) (snd edge)) edges lengths ->
      extended_le (spans (member vertices)) (Finite (list_sum lengths)).
    Proof.
      intros Hboth (Hdistinct & Hsome & _ & Hconnected) Hall Harcs. rewrite Forall_forall in Hall.
      assert (exists root, In root vertices) as [root Hroot].
      { destruct vertices as [|root]; [easy|]. exists root. now left. }
      enough (H : forall missing inside, NoDup missing -> inside root = true ->
        (forall v, inside v = true -> In v vertices) ->
        (forall v, In v vertices -> inside v = false -> In v missing) ->
        extended_le (spans inside) (Finite (length_inside inside edges lengths)) ->
        extended_le (spans (member vertices)) (Finite (list_sum lengths))).
      { apply (H vertices (fun v => false || (v =? root)));
          [easy|apply Nat.eqb_refl|now intros v ->%Nat.eqb_eq|easy|].
        pose proof (bounds_trees_true (fun _ => false) root (Hall _ Hroot) eq_refl) as Hone. cbv zeta in Hone.
        destruct (select (count N) (fun _ => false)) as [|v] eqn:E.
        - destruct (spans (fun v => _ || _)); simpl in *; [lia|easy].
        - now destruct (proj1 (in_select (count N) (fun _ => false) v)); [rewrite E; left|]. }
      intros missing. induction missing as [missing IH] using (induction_ltof1 _ (@length nat)).
      intros inside Honce Hhas Hwithin Hmissing Hshort.
      destruct (find (fun v => negb (inside v)) vertices) as [far|] eqn:E.
      - apply find_some in E as [Hfar Hout%negb_true_iff].
        destruct (joined_crosses _ _ inside _ _ (Hconnected root far Hroot Hfar) Hhas Hout)
          as (a & b & Hedge & Ha & Hb & Hain & Hbout).
        pose proof (bounds_trees_true inside b (Hall _ Hb) Hbout) as Hstep. cbv zeta in Hstep.
        set (grown := fun v => inside v || (v =? b)) in *.
        assert (Hgrown : forall v, grown v = true <-> inside v = true \/ v = b).
        { intros v. unfold grown. now rewrite orb_true_iff, Nat.eqb_eq. }
        apply (IH (without b missing)) with grown.
        + apply without_shorter; auto.
        + now apply NoDup_filter.
        + apply Hgrown. now left.
        + intros v [| ->]%Hgrown; auto.
        + intros v Hv [? ?%Nat.eqb_neq]%orb_false_iff. apply in_without. auto.
        + destruct (length_inside_grows G inside grown edges lengths Hboth Harcs) as [_ Hgrows];
            [intros; apply Hgrown; auto|].
          destruct (Hgrows a b Hedge) as (l & Harc%(walk_arc _ _ _ _ HG)%within_walk%Hdistance & Hl);
            [apply Hgrown; auto..|easy|].
          assert (Hin : In a (select (count N) inside)) by (apply in_select; rewrite (below_count HI); auto).
          apply (least_at_most (fun u => distance u b) _ _ _ Hin) in Harc.
          rewrite (proj2 (is_empty_false _)) in Hstep by now destruct (select (count N) inside).
          unfold bounded in Harc.
          destruct (spans inside), (least _ _), (spans grown); simpl in *; try easy; lia.
      - pose proof (length_inside_total inside edges lengths). unfold spans in *.
        rewrite (select_same _ _ inside).
        + destruct (spanning (select (count N) inside)); simpl in *; [lia|easy].
        + intros v _. apply eq_true_iff_eq. rewrite member_true. split; [|apply Hwithin].
          now intros Hv%(find_none _ _ E)%negb_false_iff.
    Qed.

    Lemma steiner_length_sound : undirected G -> at_least G Q SteinerLength (steiner_length spanning).
    Proof.
      intros Hboth. apply least_set_bound.
      intros k (edges & vertices & lengths & Htree & Hall & Hholds & Harcs & Hk).
      exists (member vertices). destruct (existsb _ _) eqn:E.
      - apply existsb_exists in E as (v & Hv%Hholds & []%outside_true).
        apply sorted_set; [split; [apply Htree|]|]; easy.
      - pose proof (spanning_at_most vertices edges lengths Hboth Htree Hall Harcs) as H. unfold spans in H.
        destruct (spanning _); simpl in *; [lia|easy].
    Qed.
  End Trees.

  (** Follows the order of [order_within_width] until it leaves the table. *)
  Lemma bounds_orders_sound width can_remain :
    bounds_orders width can_remain = true -> at_least G Q Treewidth (Finite width).
  Proof.
    unfold bounds_orders. intros H k (bags & parent & Hbags & Hwidth). reflect_in H.
    destruct H as [[Hall Hnone] Htable].
    destruct (order_within_width G bags parent k HG Hbags Hwidth) as [level Hlevel].
    enough (H : forall set inside, set = select (count N) inside -> can_remain set = true ->
      (forall v u, In v set -> u < count N -> ~ In u set -> level v <= level u) -> width <= k).
    { apply (H _ (fun _ => true) eq_refl Hall). intros v u _ Hu []. now apply in_select. }
    intros set. induction set as [set IH] using (induction_ltof1 _ (@length nat)).
    intros inside Hset Hcan Hgone.
    destruct (list_maximum level set) as (v & Hv & Hdeepest); [congruence|].
    assert (Hdistinct : NoDup set) by (rewrite Hset; apply select_distinct).
    apply (all_sets_true _ _ inside) in Htable. rewrite <- Hset, Hcan in Htable. cbn [negb orb] in Htable.
    rewrite forallb_forall in Htable. specialize (Htable v Hv). reflect_in Htable.
    destruct Htable as [Hnext| ->].
    - apply (IH (without v set)) with (fun w => inside w && negb (w =? v));
        [now apply without_shorter|rewrite Hset; apply without_select|easy|].
      intros w u [Hw _]%in_without Hu. rewrite in_without. destruct (Nat.eq_dec u v) as [->|]; [auto|].
      intros Hout. apply Hgone; tauto.
    - assert (Hvertex : v < count N) by (rewrite Hset in Hv; now apply in_select in Hv).
      apply (Hlevel v); [now apply (below_count HI)|now do 2 apply NoDup_filter|].
      intros w [[]%in_without (u & Hu & Hedge%matrix_adjacent)%existsb_exists]%filter_In.
      split; [easy|]. split; [auto|]. exists u. split; [|easy]. revert Hu.
      apply spread_joined; [apply matrix_adjacent|intros ? [<-|[]]; now apply here|].
      intros x [? ?%outside_true]%in_select. auto.
  Qed.

  Theorem exhaustive_search_sound problem : sound G Q (exhaustive_search problem).
  Proof.
    destruct problem; cbn [exhaustive_search]; passed H; each_fact.
    - now apply domination_number_sound, are_searches_true.
    - now apply covering_radius_sound, are_searches_true.
    - reflect_in H. destruct H as [[Hboth%(instance_undirected _ _ _ HI) Hsearches%are_searches_true] Htable].
      now apply (steiner_length_sound (distances searches)).
    - reflect_in H. destruct H as [->|H]; [intros k _; lia|now apply (bounds_orders_sound _ can_remain)].
  Qed.
End Rules.
