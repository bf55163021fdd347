(** The graph as the checker holds it. *)

From Graphcert Require Export Library.Walks.

Record link := Link { tail : nat; head : nat; weight : nat }.

Record network := {
  count : nat;
  outgoing : nat -> list link;
  incoming : nat -> list link;
  (** In one step. *)
  is_adjacent : nat -> nat -> bool;
}.

(** It costs the degree. *)
Definition neighbors N u := map head (outgoing N u).
Definition is_near N u v := (u =? v) || is_adjacent N u v.

Record represents (N : network) (G : graph) := {
  count_size : count N = size G;
  network_proper : proper G;
  in_outgoing : forall u a, In a (outgoing N u) <-> tail a = u /\ arc G u (head a) (weight a);
  in_incoming : forall v a, In a (incoming N v) <-> head a = v /\ arc G (tail a) v (weight a);
  is_adjacent_true : forall u v, is_adjacent N u v = true <-> adjacent G u v;
  neighbors_distinct : forall u, NoDup (neighbors N u);
}.

Section Represented.
  Context {N G} (HN : represents N G).

  Lemma in_neighbors u v : In v (neighbors N u) <-> adjacent G u v.
  Proof.
    unfold neighbors. rewrite in_map_iff. split.
    - intros [a [<- [_ H]%(in_outgoing _ _ HN)]]. now exists (weight a).
    - intros [w H]. exists (Link u v w). split; [easy|now apply (in_outgoing _ _ HN)].
  Qed.

  Lemma is_adjacent_false u v : is_adjacent N u v = false <-> ~ adjacent G u v.
  Proof. now rewrite <- (is_adjacent_true _ _ HN), not_true_iff_false. Qed.

  Lemma is_near_true u v : is_near N u v = true <-> near G u v.
  Proof. unfold is_near, near. now rewrite orb_true_iff, Nat.eqb_eq, (is_adjacent_true _ _ HN). Qed.

  Lemma adjacent_decidable u v : adjacent G u v \/ ~ adjacent G u v.
  Proof. rewrite <- (is_adjacent_true _ _ HN). destruct (is_adjacent N u v); auto. Qed.

  Lemma near_decidable u v : near G u v \/ ~ near G u v.
  Proof. rewrite <- is_near_true. destruct (is_near N u v); auto. Qed.

  Lemma below_count v : v < count N <-> vertex G v.
  Proof. now rewrite (count_size _ _ HN). Qed.
End Represented.

Definition are_vertices N (vertices : list nat) := forallb (fun v => v <? count N) vertices.
Definition is_vertex_set N vertices := are_vertices N vertices && distinct vertices.
Definition is_ordering N order := is_vertex_set N order && (length order =? count N).

Lemma are_vertices_true {N G} (HN : represents N G) vertices :
  are_vertices N vertices = true -> Forall (vertex G) vertices.
Proof.
  unfold are_vertices. rewrite forallb_forall, Forall_forall. intros H v Hv%H.
  now apply (below_count HN), Nat.ltb_lt.
Qed.

Lemma is_vertex_set_true {N G} (HN : represents N G) set : is_vertex_set N set = true -> vertex_set G set.
Proof. intros []%andb_true_iff. split; [now apply distinct_true|now apply (are_vertices_true HN)]. Qed.

Lemma is_ordering_true {N G} (HN : represents N G) order : is_ordering N order = true -> ordering G order.
Proof.
  intros [? Hlength%Nat.eqb_eq]%andb_true_iff. split; [now apply (is_vertex_set_true HN)|].
  now rewrite <- (count_size _ _ HN).
Qed.

Lemma in_ordering G order v : ordering G order -> In v order <-> vertex G v.
Proof.
  intros [[Hdistinct Hall] Hlength]. rewrite Forall_forall in Hall. split; [apply Hall|]. intros Hv.
  apply (NoDup_length_incl Hdistinct (l' := seq 0 (size G)));
    [now rewrite seq_length, Hlength| |now apply in_seq; split; [lia|]].
  intros w Hw%Hall. apply in_seq. split; [lia|easy].
Qed.

(** ** Building *)

Definition flip a := Link (head a) (tail a) (weight a).

(** The network with these arcs, unless one is a loop, leaves the vertices, or has the ends of another.
    If [is_directed] is false, each stands for its reverse too. *)
Definition build (n : nat) (is_directed : bool) (links : list link) : option network :=
  let arcs := if is_directed then links else fold_left (fun arcs a => flip a :: arcs) links links in
  let outgoing := group tail arcs in
  let incoming := if is_directed then group head arcs else fun v => map flip (outgoing v) in
  let has_head := table n (fun _ => false) (fun u => has_key head (outgoing u)) in
  if forallb (fun a => (tail a <? n) && (head a <? n) && negb (tail a =? head a)) links &&
     all_below n (fun u => distinct_keys head (outgoing u))
  then Some {| count := n; outgoing := outgoing; incoming := incoming; is_adjacent u v := has_head u v |}
  else None.

Lemma in_flipped links a : In a (map flip links) <-> In (flip a) links.
Proof.
  rewrite in_map_iff. split; [intros [[] [<- ?]]; easy|]. exists (flip a). now destruct a.
Qed.

Lemma in_with_flipped links a : forall arcs,
  In a (fold_left (fun arcs a => flip a :: arcs) links arcs) <-> In (flip a) links \/ In a arcs.
Proof.
  induction links as [|first rest IH]; intros arcs; simpl; [tauto|]. rewrite IH. simpl.
  assert (flip first = a <-> first = flip a) by (destruct first, a; unfold flip; simpl; split; congruence).
  tauto.
Qed.

Lemma build_represents n is_directed links N G :
  build n is_directed links = Some N -> size G = n ->
  (forall u v w, arc G u v w <-> In (Link u v w) links \/ (is_directed = false /\ In (Link v u w) links)) ->
  represents N G.
Proof.
  unfold build. set (arcs := if is_directed then links else _).
  destruct (_ && _) eqn:E; [|easy]. intros [= <-] Hsize Harc. reflect_in E. destruct E as [Hlinks Hdistinct].
  assert (Hproper : proper G).
  { unfold proper, vertex. intros u v w [H%Hlinks|[_ H%Hlinks]]%Harc; reflect_in H; simpl in H; lia. }
  assert (Harcs : forall a, In a arcs <-> arc G (tail a) (head a) (weight a)).
  { intros [u v w]. rewrite Harc. subst arcs. destruct is_directed; [intuition easy|].
    rewrite in_with_flipped. unfold flip. simpl. tauto. }
  assert (Hout : forall u a, In a (group tail arcs u) <-> tail a = u /\ arc G u (head a) (weight a)).
  { intros u a. rewrite in_group, Harcs. intuition congruence. }
  assert (Hbeyond : forall u, ~ u < n -> group tail arcs u = []).
  { intros u Hu. destruct (group tail arcs u) as [|a] eqn:E; [easy|].
    destruct (proj1 (Hout u a)) as [_ H%Hproper]; [rewrite E; now left|]. unfold vertex in H. lia. }
  split; simpl; auto.
  - intros v a. destruct is_directed; [rewrite in_group, Harcs; intuition congruence|].
    rewrite in_flipped, Hout. simpl. rewrite !Harc. tauto.
  - intros u v. assert (H : In v (map head (group tail arcs u)) <-> adjacent G u v).
    { rewrite in_map_iff. split; [intros [a [<- [_ H]%Hout]]; now exists (weight a)|].
      intros [w H]. exists (Link u v w). split; [easy|now apply Hout]. }
    rewrite <- H. destruct (lt_dec u n); [rewrite table_below by easy; apply has_key_true|].
    now rewrite table_beyond, Hbeyond by lia.
  - intros u. unfold neighbors. simpl. destruct (lt_dec u n); [now apply distinct_keys_true, Hdistinct|].
    rewrite Hbeyond by easy. constructor.
Qed.

(** ** Arcs alone *)

(** What a search needs. Unlike a network, it can be turned round at no cost. *)
Record arcs := { vertex_count : nat; leaving : nat -> list link; entering : nat -> list link }.

Definition forward N := {| vertex_count := count N; leaving := outgoing N; entering := incoming N |}.
Definition backward N :=
  {| vertex_count := count N; leaving u := map flip (incoming N u); entering v := map flip (outgoing N v) |}.

Record lists (A : arcs) (G : graph) := {
  vertex_count_size : vertex_count A = size G;
  arcs_proper : proper G;
  in_leaving : forall u a, In a (leaving A u) <-> tail a = u /\ arc G u (head a) (weight a);
  in_entering : forall v a, In a (entering A v) <-> head a = v /\ arc G (tail a) v (weight a);
}.

Lemma forward_lists {N G} : represents N G -> lists (forward N) G.
Proof. intros []. now split. Qed.

Lemma backward_lists {N G} : represents N G -> lists (backward N) (turned G).
Proof.
  intros [? ? Hout Hin]. split; simpl; [easy|now apply turned_proper| |]; intros v a; rewrite in_flipped;
    [apply (Hin v (flip a))|apply (Hout v (flip a))].
Qed.
