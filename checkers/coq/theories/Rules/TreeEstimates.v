(** The rule [eccentricity_tree]: a spanning tree whose eccentricities estimate those of the graph. *)

From Graphcert Require Import Rules.Measuring.

(** Vertices that are far from the others, and a search from each. *)
Record landmarks := { sources : list nat; search_of : nat -> labels }.

Record estimated_tree := {
  edges : list (nat * nat);
  (** The middle edge of a longest path in the tree, or its middle vertex twice. *)
  middle : nat * nat;
  from_middle : labels;
  (** The greatest distance in the tree from the middle. *)
  height : nat;
  (** The ends of that path, with searches in the tree. *)
  ends : landmarks;
  error : nat;
  (** With searches in the graph. *)
  distant : landmarks;
}.

(** ** Eccentricities from below *)

(** Each pending vertex is at least as far as it needs to be from some source. *)
Fixpoint are_far N (needed : nat -> nat) (search_of : nat -> labels) sources (pending : list nat) :=
  match sources with
  | [] => is_empty pending
  | source :: rest =>
    let distance := label (search_of source) in
    let is_short v := negb (extended_leb (Finite (needed v)) (distance v)) in
    (source <? count N) && underestimates (forward N) source distance &&
    are_far N needed search_of rest (filter is_short pending)
  end.

Definition all_are_far N needed landmarks :=
  are_far N needed (search_of landmarks) (sources landmarks) (select (count N) (fun _ => true)).

Lemma all_are_far_true {N G} (HN : represents N G) Q needed landmarks v :
  simple G -> has_no_targets Q = true -> all_are_far N needed landmarks = true -> vertex G v ->
  at_least G Q (Eccentricity v) (Finite (needed v)).
Proof.
  intros Hsimple Hall Hfar Hv k [_ Hk]%eccentricity_undirected; [|easy].
  assert (Hpending : In v (select (count N) (fun _ => true))) by now rewrite in_select, (below_count HN).
  revert Hfar Hpending. unfold all_are_far. generalize (select (count N) (fun _ => true)).
  induction (sources landmarks) as [|source rest IH]; cbn [are_far]; intros pending H Hpending.
  { now destruct pending. }
  set (distance := label (search_of landmarks source)) in *. rewrite !andb_true_iff in H.
  destruct H as [[Hsource%Nat.ltb_lt%(below_count HN) Hunder] Hrest].
  destruct (extended_leb (Finite (needed v)) (distance v)) eqn:Hneeded.
  2: { apply (IH _ Hrest), filter_In. now rewrite Hneeded. }
  apply (target_is_vertex G Q _ Hall), Hk in Hsource.
  apply (underestimates_true (forward_lists HN) _ _ _ _ Hunder) in Hsource. unfold bounded in Hsource.
  apply extended_leb_true in Hneeded. destruct (distance v); simpl in *; [lia|easy].
Qed.

(** ** Eccentricities from above *)

Section FromMiddle.
  Variables (T : network) (first second : nat) (found : labels) (height : nat).

  (** Every vertex is within [height] of [first] or [second], which are equal or adjacent. *)
  Definition is_middle :=
    is_near T first second && descends (forward T) (fun v => (v =? first) || (v =? second)) found &&
    all_below (count T) (fun v => extended_leb (label found v) (Finite height)).

  Definition estimate v :=
    height + (if first =? second then 0 else 1) + match label found v with Finite k => k | Infinite => 0 end.

  Lemma is_middle_true {G} (HT : represents T G) t v :
    simple G -> is_middle = true -> vertex G t -> vertex G v -> within G t v (estimate v).
  Proof.
    intros [HG Hboth Hone] [[Hnear%(is_near_true HT) Hdescends]%andb_true_iff Hheight]%andb_true_iff Ht Hv.
    assert (Hfrom : forall w, vertex G w ->
      exists k s, label found w = Finite k /\ k <= height /\ (s = first \/ s = second) /\ walk G s w k).
    { intros w Hw. rewrite all_below_true in Hheight. specialize (Hheight w (proj2 (below_count HT w) Hw)).
      destruct (label found w) as [k|] eqn:Hk; [|easy]. apply Nat.leb_le in Hheight.
      destruct (descends_true (forward_lists HT) _ _ Hdescends w k Hw Hk) as [s [Hs ?]]. reflect_in Hs.
      now exists k, s. }
    destruct (Hfrom t Ht) as (j & a & _ & Hj & Ha & Hat), (Hfrom v Hv) as (k & b & Hk & _ & Hb & Hbv).
    unfold estimate. rewrite Hk. apply within_append with b; [|now apply within_walk].
    apply within_append with a; [exists j; auto using walk_reverse|].
    destruct (Nat.eq_dec a b) as [<-|Hdiffer]; [exists 0; split; [eapply stay, walk_start, Hat|lia]|].
    destruct (Nat.eqb_spec first second); [lia|]. destruct Hnear as [|[w Harc]]; [easy|].
    rewrite (Hone _ _ _ Harc) in Harc. apply within_walk, walk_arc; [easy|].
    destruct Ha as [->| ->], Hb as [->| ->]; auto; easy.
  Qed.
End FromMiddle.

(** ** The rule *)

Definition network_of n (edges : list (nat * nat)) :=
  build n false (map (fun edge => Link (fst edge) (snd edge) 1) edges).

Lemma network_of_represents G edges T :
  network_of (size G) edges = Some T -> represents T (only_edges G edges).
Proof.
  intros H. apply (build_represents _ _ _ _ _ H); [easy|]. intros u v w. simpl. rewrite !in_map_iff. split.
  - intros [[Hedge|Hedge] ->]; [left; now exists (u, v)|right; split; [easy|now exists (v, u)]].
  - unfold listed. intros [[[a b] [[= <- <- <-] ?]]|[_ [[a b] [[= <- <- <-] ?]]]]; auto.
Qed.

Lemma spans G edges :
  proper (only_edges G edges) -> connected (only_edges G edges) -> size G = S (length edges) ->
  tree (seq 0 (size G)) edges.
Proof.
  intros Hproper Hconnected Hsize.
  assert (Hin : forall v, In v (seq 0 (size G)) <-> vertex (only_edges G edges) v).
  { intros v. rewrite in_seq. unfold vertex. simpl. lia. }
  split; [apply seq_NoDup|]. split; [now rewrite seq_length|]. split.
  - intros u v Hedge. now apply Hin, (Hproper u v 1).
  - intros u v Hu%Hin Hv%Hin. destruct (Hconnected u v Hu Hv) as [l Hwalk]. clear Hv.
    induction Hwalk as [|v w l k _ IH Harc]; [now apply here, Hin|].
    apply onward with v; [easy|apply Harc|now apply Hin, (Hproper v w k)].
Qed.

(** Proves: the edges are a spanning tree, its eccentricities, and how far they can exceed the
    graph's. No eccentricity in the tree is above that of a route through the middle, and none is
    below the distance to an end, so where these agree they are exact. In the graph, none is below the
    distance to a landmark. Cost: three searches of the tree, and one of the graph for each landmark. *)
Definition eccentricity_tree N Q (given : estimated_tree) : outcome :=
  let edges := edges given in
  let (first, second) := middle given in
  let estimate := estimate first second (from_middle given) (height given) in
  require is_plain Q && (count N =? S (length edges));
  require forallb (fun edge => is_adjacent N (fst edge) (snd edge)) edges;
  match network_of (count N) edges with
  | None => None
  | Some T =>
    require is_middle T first second (from_middle given) (height given);
    require all_are_far T estimate (ends given);
    Some ([States (Connected true); States (SpanningTree edges)] ++
          when (has_no_targets Q) [States (Estimates edges (map estimate (seq 0 (count N))))] ++
          when (has_no_targets Q && all_are_far N (fun v => estimate v - error given) (distant given))
            [States (MaxError edges (error given))])
  end.

Theorem eccentricity_tree_sound N Q G (HI : instance N G Q) given :
  sound G Q (eccentricity_tree N Q given).
Proof.
  unfold eccentricity_tree. destruct (middle given) as [first second]. cbv zeta.
  rewrite (count_size _ _ HI). set (tree := only_edges G (edges given)).
  set (guess := estimate first second _ _).
  passed [Hsimple%(is_plain_true HI) Hsize%Nat.eqb_eq]%andb_true_iff. passed Hedges.
  pose proof Hsimple as [HG Hboth Hone].
  destruct (network_of _ _) as [T|] eqn:HT; [|easy]. apply network_of_represents in HT. fold tree in HT.
  passed Hmiddle. passed Hends. pose proof (network_proper _ _ HT) as Hproper.
  assert (Htree : simple tree).
  { split; [easy|intros u v w; simpl; unfold listed; tauto|now intros ? ? ? []]. }
  assert (Hwithin : forall t v, vertex G t -> vertex G v -> within tree t v (guess v)).
  { intros t v. now apply (is_middle_true _ _ _ _ _ HT). }
  assert (Hadjacent : forall u v, listed (edges given) u v -> adjacent G u v).
  { rewrite forallb_forall in Hedges.
    intros u v [H|H]; apply Hedges, (is_adjacent_true _ _ HI) in H; auto using adjacent_symmetric. }
  assert (Hconnected : connected tree).
  { intros u v Hu Hv. destruct (Hwithin u v Hu Hv) as [l []]. now exists l. }
  assert (Hupper : forall v, vertex G v -> eccentricity_at_most tree Q v (guess v)).
  { intros v Hv. apply eccentricity_undirected; [easy|]. split; [easy|]. intros t [Ht _]. auto. }
  each_fact.
  - intros u v Hu Hv. destruct (Hconnected u v Hu Hv) as [l Hwalk]. exists l. revert Hwalk.
    apply walk_map; [easy|]. intros a b k [[w Harc]%Hadjacent ->]. now rewrite <- (Hone _ _ _ Harc).
  - split; [now apply spans|easy].
  - assert (Hvertices : Forall (vertex G) (seq 0 (size G))) by now apply Forall_forall; intros v []%in_seq.
    cbn [states]. unfold by_vertex. induction Hvertices as [|v rest Hv _ IH]; constructor; [|easy].
    split; [now apply (all_are_far_true HT Q guess (ends given))|now apply Hupper].
  - apply andb_true_iff in H as [Hall Hfar]. intros v k Hk. pose proof (proj1 Hk) as Hv.
    apply (all_are_far_true HI Q _ _ v Hsimple Hall Hfar Hv) in Hk.
    apply eccentricity_weaken with (guess v); [auto|lia].
Qed.
