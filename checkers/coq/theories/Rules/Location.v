(** Domination, Steiner trees and p-centers. A solution bounds the optimum from above, and disjoint
    disks or a tree of parts bound it from below. *)

From Graphcert Require Import Rules.PartTree.

(** A search within a set: where it began, whence it came to each other vertex, and in what order. *)
Record traversal := { origin : nat; came_from : nat -> nat; turn : nat -> nat }.

(** Disks, and by vertex the center of the one that holds it. *)
Record disjoint := { centers : list nat; disk : nat -> listing; owner : nat -> nat }.

Inductive evidence :=
| Dominating (set : list nat) (from_set : labels) (inside : traversal)
| DisjointDisks (disks : disjoint)
| Covering (set : list nat) (reach : nat) (from_set : labels)
| DisjointBalls (limit : extended) (disks : disjoint)
| Steiner (edges : list (nat * nat)) (vertices : list nat) (inside : traversal)
| Parts (parts : partition) (centers : list nat) (region : nat -> listing).

Definition traverses (has_edge : nat -> nat -> bool) (set : list nat) found :=
  let is_inside := member set in
  forallb (fun v =>
    let u := came_from found v in
    (v =? origin found) || (is_inside u && has_edge u v && (turn found u <? turn found v))) set.

Lemma traverses_true has_edge (edge : nat -> nat -> Prop) set found :
  traverses has_edge set found = true -> (forall u v, has_edge u v = true -> edge u v) ->
  (forall u v, edge u v -> edge v u) -> connected_in edge (fun v => In v set).
Proof.
  unfold traverses. rewrite forallb_forall. intros H Hedge Hboth.
  assert (Hfrom : forall v, In v set -> joined edge (fun v => In v set) (origin found) v).
  { induction v as [v IH] using (induction_ltof1 _ (turn found)). intros Hv.
    specialize (H v Hv). reflect_in H. destruct H as [<-|[[] ?]]; [now apply here|].
    apply onward with (came_from found v); auto. }
  intros u v Hu Hv. apply joined_append with (origin found); auto using joined_reverse.
Qed.

Section Rules.
  Variables (N : network) (Q : question).

  (** Each vertex is reached from the set, at a distance that is near enough for it. *)
  Definition serves set from_set (is_near_enough : nat -> nat -> bool) :=
    is_vertex_set N set && descends (forward N) (member set) from_set &&
    all_below (count N) (fun v =>
      match label from_set v with Finite d => is_near_enough v d | Infinite => false end).

  (** Proves: the set dominates as the question asks, by the definition. Cost: one search. *)
  Definition dominating_set set from_set inside : outcome :=
    let limit := dominating_limit Q in
    require serves set from_set (fun v d => is_below d (limit v));
    require negb (wants_connected Q) || (negb (directed Q) && traverses (is_adjacent N) set inside);
    Some [Achieves (DominatingSet set) (length set); AtMost DominationNumber (length set)].

  (** Proves: at most p centers have every vertex within [reach], by the definition. Cost: one search. *)
  Definition covering_centers set reach from_set : outcome :=
    require serves set from_set (fun _ d => d <=? reach);
    require length set <=? most_centers Q;
    Some [Achieves (Centers set) reach; AtMost CoveringRadius reach].

  Definition are_disjoint (limit : nat -> extended) disks :=
    is_vertex_set N (centers disks) &&
    forallb (fun center =>
      let own := disk disks center in
      encloses N Q (limit center) center own && forallb (fun found => owner disks (fst found) =? center) own)
      (centers disks).

  (** Proves: a dominating set has a vertex for each disk, as it meets them all and they are disjoint.
      Cost: the degrees in the disks, so one pass. *)
  Definition disjoint_disks disks : outcome :=
    require negb (directed Q) && are_disjoint (dominating_limit Q) disks;
    Some [AtLeast DominationNumber (Finite (length (centers disks)))].

  (** Proves: the covering radius is at least [limit], as p vertices miss one of more than p disjoint
      disks. Cost: the degrees in the disks, so one pass. *)
  Definition disjoint_balls limit disks : outcome :=
    require negb (directed Q) && are_disjoint (fun _ => limit) disks;
    require most_centers Q <? length (centers disks);
    Some [AtLeast CoveringRadius limit].

  (** The arcs from one vertex to another, in one step. *)
  Definition arcs_between : nat -> nat -> list link :=
    table (count N) (fun _ => []) (fun u => group head (outgoing N u)).

  (** Proves: the edges are a tree of the graph that holds the terminals. They connect [vertices], and
      are one fewer. Cost: at most one pass. *)
  Definition steiner_tree (edges : list (nat * nat)) vertices inside : outcome :=
    let is_inside := member vertices in
    let joining := arcs_between in
    let length_of edge := match joining (fst edge) (snd edge) with a :: _ => weight a | [] => 0 end in
    let from := group fst edges in
    let has_pair := table (count N) (fun _ => false) (fun u => has_key snd (from u)) in
    require is_vertex_set N vertices && (length vertices =? S (length edges));
    require forallb is_inside (terminals Q);
    require forallb (fun '(u, v) => is_inside u && is_inside v && negb (is_empty (joining u v))) edges;
    require traverses (fun u v => has_pair u v || has_pair v u) vertices inside;
    let sum := list_sum (map length_of edges) in
    Some [Achieves (SteinerTree edges) sum; AtMost SteinerLength sum].

  Definition apply evidence :=
    match evidence with
    | Dominating set from_set inside => dominating_set set from_set inside
    | DisjointDisks disks => disjoint_disks disks
    | Covering set reach from_set => covering_centers set reach from_set
    | DisjointBalls limit disks => disjoint_balls limit disks
    | Steiner edges vertices inside => steiner_tree edges vertices inside
    | Parts parts centers region => part_tree N Q parts centers region
    end.

  Variables (G : graph) (HI : instance N G Q).

  Lemma serves_true set from_set is_near_enough (reach : nat -> nat) :
    serves set from_set is_near_enough = true -> (forall v d, is_near_enough v d = true -> d <= reach v) ->
    vertex_set G set /\ forall v, vertex G v -> exists s, In s set /\ within G s v (reach v).
  Proof.
    intros [[Hset%(is_vertex_set_true HI) Hdescends]%andb_true_iff Hall]%andb_true_iff Hreach.
    split; [easy|]. intros v Hv. rewrite all_below_true in Hall.
    specialize (Hall v (proj2 (below_count HI v) Hv)).
    destruct (label from_set v) as [d|] eqn:Hd; [|easy].
    destruct (descends_true (forward_lists HI) _ _ Hdescends v d Hv Hd) as [s [?%member_true ?]].
    exists s. split; [easy|]. exists d. auto.
  Qed.

  Lemma dominating_set_sound set from_set inside : sound G Q (dominating_set set from_set inside).
  Proof.
    unfold dominating_set. cbv zeta. passed Hserves. passed Hconnected.
    enough (achieves G Q (DominatingSet set) (length set)) by (each_fact; [|exists set]; easy).
    destruct (serves_true _ _ _ (radius_at Q) Hserves); [apply below_dominating_limit|].
    split; [easy|]. split; [easy|]. split; [easy|]. intros E. rewrite E in Hconnected.
    apply andb_true_iff in Hconnected as [Hboth%negb_true_iff%(instance_undirected _ _ _ HI) Hfound].
    apply (traverses_true _ _ _ _ Hfound); [apply HI|auto using adjacent_symmetric].
  Qed.

  Lemma covering_centers_sound set reach from_set : sound G Q (covering_centers set reach from_set).
  Proof.
    unfold covering_centers. passed Hserves. passed Hfew%Nat.leb_le.
    enough (achieves G Q (Centers set) reach) by (each_fact; [|exists set]; easy).
    destruct (serves_true _ _ _ (fun _ => reach) Hserves); [intros v d; apply Nat.leb_le|easy].
  Qed.

  Lemma are_disjoint_true limit disks :
    are_disjoint limit disks = true -> needs G limit (length (centers disks)).
  Proof.
    intros [[Hdistinct Hvertices]%(is_vertex_set_true HI) H]%andb_true_iff set Hmeets.
    rewrite forallb_forall in H. rewrite Forall_forall in Hvertices.
    rewrite <- (map_length (owner disks) set). apply NoDup_incl_length; [easy|]. intros center Hcenter.
    destruct (Hmeets center) as (v & Hv & Hnear); [auto|].
    apply H, andb_true_iff in Hcenter as [Henclosed Howned]. rewrite forallb_forall in Howned.
    destruct (encloses_true HI _ _ _ _ Henclosed Hnear) as [d <-%Howned%Nat.eqb_eq]. now apply in_map.
  Qed.

  Lemma disjoint_disks_sound disks : sound G Q (disjoint_disks disks).
  Proof.
    unfold disjoint_disks. passed [?%negb_true_iff ?%are_disjoint_true]%andb_true_iff.
    each_fact. now apply (domination_bound HI).
  Qed.

  Lemma disjoint_balls_sound limit disks : sound G Q (disjoint_balls limit disks).
  Proof.
    unfold disjoint_balls. passed [?%negb_true_iff ?%are_disjoint_true]%andb_true_iff.
    passed Hmore%Nat.ltb_lt.
    each_fact. now apply (covering_bound HI) with (length (centers disks)).
  Qed.

  Lemma in_arcs_between u v a : In a (arcs_between u v) -> arc G u v (weight a).
  Proof.
    unfold arcs_between, table. destruct (u <? count N); [|easy].
    now intros [[_ ?]%(in_outgoing _ _ HI) <-]%in_group.
  Qed.

  Lemma steiner_tree_sound edges vertices inside : sound G Q (steiner_tree edges vertices inside).
  Proof.
    unfold steiner_tree. cbv zeta.
    passed [[Hdistinct Hvertices]%(is_vertex_set_true HI) Hcount%Nat.eqb_eq]%andb_true_iff.
    passed Hterminals. passed Hedges. passed Hfound. rewrite forallb_forall in Hterminals, Hedges.
    set (lengths := map _ edges).
    enough (achieves G Q (SteinerTree edges) (list_sum lengths)) by (each_fact; [|exists edges]; easy).
    exists vertices, lengths. repeat split; try easy.
    - intros u v [H%Hedges|H%Hedges]; now reflect_in H.
    - apply (traverses_true _ _ _ _ Hfound); [|unfold listed; tauto]. unfold table.
      intros u v [H|H]%orb_true_iff; [left|right]; destruct (_ <? count N); try easy;
        now apply has_key_true, in_map_iff in H as [[] [<- [? <-]%in_group]].
    - intros v Hv. now apply member_true, Hterminals.
    - subst lengths. clear - HI Hedges. induction edges as [|[u v] rest IH]; constructor.
      + specialize (Hedges (u, v) (or_introl eq_refl)). apply andb_true_iff in Hedges as [_ H].
        cbn [fst snd]. pose proof (in_arcs_between u v) as Harc.
        destruct (arcs_between u v); [easy|]. apply Harc. now left.
      + apply IH. intros edge Hedge. apply Hedges. now right.
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    destruct evidence; [apply dominating_set_sound|apply disjoint_disks_sound|apply covering_centers_sound|
      apply disjoint_balls_sound|apply steiner_tree_sound|now apply part_tree_sound].
  Qed.
End Rules.
