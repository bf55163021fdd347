(** The test for a minimal chordal completion. *)

From Graphcert Require Import Rules.Elimination.

Lemma adjacent_with_edges G edges u v :
  adjacent (with_edges G edges) u v <-> adjacent G u v \/ listed edges u v.
Proof.
  split; [intros [w [|[]]]; [left; now exists w|now right]|].
  intros [[w]|]; [exists w; now left|exists 1; now right].
Qed.

Lemma with_edges_undirected G edges : undirected G -> undirected (with_edges G edges).
Proof. intros H u v w [?%H|[[] ?]]; simpl; unfold listed; auto. Qed.

(** The network with further edges, unless one is a loop or is there already. Cost: O(n + m). *)
Definition add_edges N (edges : list (nat * nat)) :=
  let added := map (fun edge => Link (fst edge) (snd edge) 1) edges in
  build (count N) true (added ++ map flip added ++ flat_map (outgoing N) (seq 0 (count N))).

Lemma add_edges_represents {N G} (HN : represents N G) edges filled :
  add_edges N edges = Some filled -> represents filled (with_edges G edges).
Proof.
  intros H. apply (build_represents _ _ _ _ _ H); [now rewrite (count_size _ _ HN)|]. intros u v w.
  assert (Hadded : forall a b, In (Link a b w) (map (fun edge => Link (fst edge) (snd edge) 1) edges) <->
    In (a, b) edges /\ w = 1).
  { intros a b. rewrite in_map_iff.
    split; [now intros [[] [[= <- <- <-] ?]]|intros [? ->]; now exists (a, b)]. }
  assert (Hold : In (Link u v w) (flat_map (outgoing N) (seq 0 (count N))) <-> arc G u v w).
  { rewrite in_flat_map. split; [now intros [a [_ [<- ?]%(in_outgoing _ _ HN)]]|]. intros Harc. exists u.
    split; [|now apply (in_outgoing _ _ HN)].
    apply (network_proper _ _ HN) in Harc as [?%(below_count HN) _].
    apply in_seq. lia. }
  rewrite (in_app_iff _ _ (Link u v w)), in_app_iff, in_flipped, Hold. unfold flip. simpl. rewrite !Hadded.
  unfold listed. split; [tauto|]. intros [|[[=] _]]. tauto.
Qed.

(** An edge [u], [v] that is the only chord of a cycle [u], [a], [v], [b] cannot be left out. *)
Lemma only_chord_is_needed G before u v after a b :
  let filled := with_edges G (before ++ (u, v) :: after) in
  let rest := with_edges G (before ++ after) in
  undirected G -> proper filled ->
  adjacent filled u a -> adjacent filled a v -> adjacent filled v b -> adjacent filled u b ->
  ~ near filled a b -> ~ near rest u v -> ~ chordal rest.
Proof.
  intros filled rest Hboth Hproper Hua Hav Hvb Hub Hab Huv H.
  assert (Hfewer : forall x y w, arc rest x y w -> arc filled x y w).
  { intros x y w. simpl. unfold listed. rewrite !in_app_iff. simpl. tauto. }
  assert (Hkept : forall x y, adjacent filled x y ->
    (x <> u /\ x <> v) \/ (y <> u /\ y <> v) -> adjacent rest x y).
  { intros x y [|[Hin|Hin]]%adjacent_with_edges Hother; apply adjacent_with_edges; [now left|right..];
      (apply in_elt_inv in Hin as [[= -> ->]|]; [lia|unfold listed; auto]). }
  assert (Hdiffer : forall x y, adjacent filled x y -> x <> y).
  { now intros x y ?%(adjacent_proper _ _ _ Hproper). }
  pose proof (Hdiffer _ _ Hua). pose proof (Hdiffer _ _ Hav).
  pose proof (Hdiffer _ _ Hvb). pose proof (Hdiffer _ _ Hub).
  apply (H [u; a; v; b]), square_is_hole; try (apply Hkept; [easy|lia]).
  - now intros x y w Harc%Hfewer%Hproper.
  - now apply with_edges_undirected.
  - easy.
  - intros [E|[w Harc%Hfewer]]; apply Hab; [now left|right; now exists w].
Qed.

(** [fill] has each new edge with the other two corners of a cycle whose only chord it is, and [order]
    shows that the larger graph is chordal. Cost: O(n + m + f) for f new edges. *)
Definition is_minimal_completion N (fill : list ((nat * nat) * (nat * nat))) order :=
  let edges := map fst fill in
  let key '(u, v) := min u v * count N + max u v in
  distinct_keys key edges &&
  match add_edges N edges with
  | None => false
  | Some filled =>
    is_perfect_order filled order &&
    forallb (fun '((u, v), (a, b)) =>
      negb (is_near N u v) && negb (is_near filled a b) &&
      is_adjacent filled u a && is_adjacent filled a v &&
      is_adjacent filled v b && is_adjacent filled u b) fill
  end.

Theorem is_minimal_completion_true {N G} (HN : represents N G) Q fill order :
  undirected G -> is_minimal_completion N fill order = true -> states G Q (FillEdges (map fst fill)).
Proof.
  intros Hboth [Hdistinct%distinct_keys_true H]%andb_true_iff.
  destruct (add_edges N _) as [filled|] eqn:HF; [|easy]. apply (add_edges_represents HN) in HF.
  apply andb_true_iff in H as [Horder H]. rewrite forallb_forall in H.
  pose proof (with_edges_undirected G (map fst fill) Hboth) as Hfilled.
  pose proof (network_proper _ _ HF) as Hproper.
  assert (Hnew : forall u v, In (u, v) (map fst fill) -> ~ near G u v).
  { intros u v ([? [a b]] & E & Hin%H)%in_map_iff Hnear%(is_near_true HN). simpl in E. subst.
    now rewrite Hnear in Hin. }
  split; [|split].
  - intros u v Hlisted. split; [apply (Hproper u v 1); now right|].
    destruct Hlisted as [?%Hnew|Hin%Hnew]; auto using near_symmetric.
  - now apply (perfect_order_chordal _ order), (is_perfect_order_true HF).
  - intros before [u v] after E. assert (Hin : In (u, v) (map fst fill)) by (rewrite E; apply in_elt).
    pose proof (Hnew _ _ Hin) as Hapart. apply in_map_iff in Hin as ([edge [a b]] & Hedge & Hsquare%H).
    simpl in Hedge. subst edge. reflect_in Hsquare. rewrite E in *.
    rewrite !(is_adjacent_true _ _ HF), <- (not_true_iff_false (is_near filled a b)),
      (is_near_true HF) in Hsquare.
    apply (only_chord_is_needed G before u v after a b); try easy.
    rewrite map_app in Hdistinct. apply NoDup_remove_2 in Hdistinct.
    rewrite <- map_app, in_map_iff in Hdistinct.
    intros [|[|[]]%adjacent_with_edges]; [apply Hapart; now left|apply Hapart; now right|apply Hdistinct..].
    + now exists (u, v).
    + exists (v, u). now rewrite Nat.min_comm, Nat.max_comm.
Qed.
