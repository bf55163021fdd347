(** Tests for induced subgraphs and for walks. *)

From Graphcert Require Export Theory.Holes Facts.

(** The vertex at place [j] is adjacent to the one at [i] < [j] exactly if [i] is in [earlier j]. Entries
    of that list from [j] on are ignored. Cost: the degrees of the vertices, if the lists are short. *)
Definition is_induced N (vertices : list nat) (earlier : nat -> list nat) :=
  is_vertex_set N vertices &&
  let at_place := entry vertices 0 in
  let place_of := place vertices in
  all_below (length vertices) (fun j =>
    let expected := earlier j in
    forallb (fun i => (j <=? i) || is_adjacent N (at_place i) (at_place j)) expected &&
    forallb (fun w =>
      match place_of w with Some i => (j <=? i) || existsb (Nat.eqb i) expected | None => true end)
      (neighbors N (at_place j))).

Theorem is_induced_true {N G} (HN : represents N G) vertices earlier (pattern : nat -> nat -> Prop) :
  undirected G -> is_induced N vertices earlier = true ->
  (forall i j, i < j < length vertices -> In i (earlier j) <-> pattern i j) -> induces G vertices pattern.
Proof.
  intros Hboth [Hset%(is_vertex_set_true HN) H]%andb_true_iff Hpattern. split; [easy|]. intros i j Hij.
  rewrite <- Hpattern by easy. cbv zeta in H. rewrite all_below_true in H. specialize (H j (proj2 Hij)).
  reflect_in H. destruct H as [Hpresent Habsent]. rewrite entry_nth in Habsent. split.
  - intros Hedge%(adjacent_symmetric _ _ _ Hboth)%(in_neighbors HN)%Habsent.
    rewrite (place_of_nth vertices _ i) in Hedge; [|apply Hset|apply nth_error_nth'; lia].
    reflect_in Hedge. destruct Hedge as [|[k [Hk ->%Nat.eqb_eq]]]; [lia|easy].
  - intros Hi%Hpresent. reflect_in Hi. rewrite !entry_nth in Hi.
    destruct Hi; [lia|now apply (is_adjacent_true _ _ HN)].
Qed.

Definition is_induced_path N path := is_induced N path (fun j => [j - 1]).

Lemma is_induced_path_true {N G} (HN : represents N G) path :
  undirected G -> is_induced_path N path = true -> induced_path G path.
Proof. intros Hboth H. apply (is_induced_true HN _ _ _ Hboth H). simpl. lia. Qed.

Definition is_hole N cycle :=
  let k := length cycle in
  (4 <=? k) && is_induced N cycle (fun j => if S j =? k then [0; j - 1] else [j - 1]).

Lemma is_hole_true {N G} (HN : represents N G) cycle :
  undirected G -> is_hole N cycle = true -> hole G cycle.
Proof.
  intros Hboth [Hlength%Nat.leb_le H]%andb_true_iff. split; [easy|].
  apply (is_induced_true HN _ _ _ Hboth H).
  intros i j Hij. destruct (Nat.eqb_spec (S j) (length cycle)); simpl; lia.
Qed.

(** ** Walks *)

(** From [u], the vertices of [rest] lead along edges to [v]. *)
Fixpoint leads N u (rest : list nat) v :=
  match rest with [] => u =? v | next :: rest => is_adjacent N u next && leads N next rest v end.

(** [vertices] is a walk from [u] to [v], with both ends. It costs the length. *)
Definition is_walk N u (vertices : list nat) v :=
  match vertices with [] => false | first :: rest => (first =? u) && (u <? count N) && leads N u rest v end.

Section Walks.
  Context {N G} (HN : represents N G).
  Let HG : proper G := network_proper _ _ HN.

  Lemma is_walk_true u vertices v :
    unweighted G -> is_walk N u vertices v = true -> walk G u v (length vertices - 1).
  Proof.
    intros Hunit H. destruct vertices as [|first rest]; [easy|]. simpl in *. rewrite Nat.sub_0_r.
    reflect_in H. destruct H as [[_ Hu%(below_count HN)] H]. revert u Hu H.
    induction rest as [|next rest IH]; simpl; intros u Hu; [intros <-%Nat.eqb_eq; now apply stay|].
    intros [[w Hw]%(is_adjacent_true _ _ HN) H]%andb_true_iff. pose proof (Hunit _ _ _ Hw) as ->.
    apply (walk_append G u next v 1); [now apply walk_arc|]. apply IH; [now apply HG in Hw|easy].
  Qed.

  Lemma is_walk_joined (inside : nat -> Prop) u vertices v :
    is_walk N u vertices v = true -> (forall w, In w vertices -> vertex G w -> inside w) ->
    joined (adjacent G) inside u v.
  Proof.
    intros H. destruct vertices as [|first rest]; [easy|]. simpl in H.
    reflect_in H. destruct H as [[-> Hu%(below_count HN)] H]. revert u Hu H.
    induction rest as [|next rest IH]; intros u Hu H Hinside; simpl in H.
    - apply Nat.eqb_eq in H as <-. apply here, Hinside; simpl; auto.
    - apply andb_true_iff in H as [Hedge%(is_adjacent_true _ _ HN) H].
      destruct (adjacent_proper _ _ _ HG Hedge) as (_ & Hnext & _). apply joined_append with next.
      + apply onward with u; [apply here|easy|]; apply Hinside; simpl; auto.
      + apply IH; [easy..|]. intros w Hw. apply Hinside. now right.
  Qed.
End Walks.

(** The facts that the graph is in none of [classes]. *)
Definition outside (classes : list class) := map (fun class => States (InClass class false)) classes.
