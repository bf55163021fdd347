(** Holes, perfect elimination orders, and the classes that have no hole. *)

From Graphcert Require Export Library.Walks.

(** ** The first of a list *)

(** A member of [first :: rest] with the least rank. It costs the length. *)
Fixpoint earliest (rank : nat -> nat) first rest :=
  match rest with
  | [] => first
  | next :: rest => earliest rank (if rank next <? rank first then next else first) rest
  end.

Lemma earliest_is_least rank rest : forall first,
  In (earliest rank first rest) (first :: rest) /\
  forall v, In v (first :: rest) -> rank (earliest rank first rest) <= rank v.
Proof.
  induction rest as [|next rest IH]; intros first; cbn [earliest].
  - split; [now left|now intros v [<-|[]]].
  - destruct (Nat.ltb_spec (rank next) (rank first)); [destruct (IH next) as [Hin Hleast]|
      destruct (IH first) as [Hin Hleast]]; (split; [simpl in *; tauto|]);
      pose proof (Hleast _ (or_introl eq_refl)); intros v [<-|[<-|Hv]]; try lia; apply Hleast; now right.
Qed.

Lemma has_earliest (rank : nat -> nat) set :
  set <> [] -> exists v, In v set /\ forall w, In w set -> rank v <= rank w.
Proof. destruct set as [|first rest]; [easy|]. eexists. apply earliest_is_least. Qed.

(** ** Induced subgraphs *)

Lemma nth_vertex G set i : vertex_set G set -> i < length set -> vertex G (nth i set 0).
Proof. intros [_ H] Hi. now apply Forall_nth. Qed.

Lemma induces_near G vertices pattern i j :
  undirected G -> induces G vertices pattern -> i < length vertices -> j < length vertices ->
  near G (nth i vertices 0) (nth j vertices 0) <-> i = j \/ (i < j /\ pattern i j) \/ (j < i /\ pattern j i).
Proof.
  intros Hboth [[Hdistinct _] H] Hi Hj. split.
  - intros [E|Hedge]; [left; now apply (proj1 (NoDup_nth vertices 0) Hdistinct)|].
    destruct (lt_eq_lt_dec i j) as [[|]|]; [right; left|now left|right; right];
      (split; [easy|]); apply H; auto using adjacent_symmetric.
  - intros [->|[[]|[]]]; [now left|right|right; apply adjacent_symmetric; [easy|]]; now apply H.
Qed.

Lemma induces_tail G first rest (pattern smaller : nat -> nat -> Prop) :
  induces G (first :: rest) pattern ->
  (forall i j, i < j < length rest -> pattern (S i) (S j) <-> smaller i j) -> induces G rest smaller.
Proof.
  intros [[Hdistinct Hall] H] Hsame. split; [split; [now inversion Hdistinct|now inversion Hall]|].
  intros i j Hij. rewrite <- Hsame by easy. apply (H (S i) (S j)). simpl. lia.
Qed.

(** ** Holes *)

(** On a cycle of [k] places, [j] comes directly after [i]. *)
Definition comes_next k i j := j = S i \/ (S i = k /\ j = 0).

Lemma has_next k i : i < k -> exists j, j < k /\ comes_next k i j.
Proof. unfold comes_next. intros. destruct (Nat.eq_dec (S i) k); [exists 0|exists (S i)]; lia. Qed.

Lemma has_previous k j : j < k -> exists i, i < k /\ comes_next k i j.
Proof. unfold comes_next. intros. destruct j; [exists (k - 1)|exists j]; lia. Qed.

Lemma hole_near G cycle i j : undirected G -> hole G cycle -> i < length cycle -> j < length cycle ->
  near G (nth i cycle 0) (nth j cycle 0) <->
  i = j \/ comes_next (length cycle) i j \/ comes_next (length cycle) j i.
Proof. intros Hboth [_ H] Hi Hj. rewrite (induces_near _ _ _ i j Hboth H Hi Hj). unfold comes_next. lia. Qed.

Lemma hole_not_empty G cycle : hole G cycle -> cycle <> [].
Proof. intros [H _] ->. simpl in H. lia. Qed.

(** No vertex of a hole is simplicial in it. *)
Lemma hole_neighbors G cycle v : undirected G -> hole G cycle -> In v cycle ->
  exists a b, In a cycle /\ In b cycle /\ adjacent G v a /\ adjacent G v b /\ ~ near G a b.
Proof.
  intros Hboth Hhole (i & Hi & <-)%(In_nth _ _ 0).
  destruct (has_next _ i Hi) as (a & Ha & Hnext), (has_previous _ i Hi) as (b & Hb & Hprevious).
  assert (Hapart : ~ near G (nth a cycle 0) (nth b cycle 0)).
  { rewrite hole_near by easy. destruct Hhole as [Hlength _]. unfold comes_next in *. lia. }
  assert (Hia : near G (nth i cycle 0) (nth a cycle 0)) by (apply hole_near; auto).
  assert (Hib : near G (nth i cycle 0) (nth b cycle 0)) by (apply hole_near; auto).
  exists (nth a cycle 0), (nth b cycle 0). repeat split; auto using nth_In.
  - destruct Hia as [E|]; [now rewrite E in Hib|easy].
  - destruct Hib as [E|]; [rewrite E in Hia; now apply near_symmetric in Hia|easy].
Qed.

Lemma square_is_hole G a b c d : proper G -> undirected G ->
  adjacent G a b -> adjacent G b c -> adjacent G c d -> adjacent G a d -> ~ near G a c -> ~ near G b d ->
  hole G [a; b; c; d].
Proof.
  intros HG Hboth Hab Hbc Hcd Had Hac Hbd. unfold near in *.
  destruct (adjacent_proper _ _ _ HG Hab) as (? & ? & ?), (adjacent_proper _ _ _ HG Hbc) as (_ & _ & ?),
    (adjacent_proper _ _ _ HG Hcd) as (? & ? & ?), (adjacent_proper _ _ _ HG Had) as (_ & _ & ?).
  split; [easy|]. split; [split; [|now repeat constructor]|].
  - assert (a <> c /\ b <> d) as [] by tauto. repeat constructor; simpl; lia.
  - intros i j Hij. simpl in Hij.
    destruct j as [|[|[|[|j]]]], i as [|[|[|i]]]; try lia; simpl; (split; [tauto || lia|easy || lia]).
Qed.

(** ** Perfect elimination orders *)

(** The neighbours of a vertex that do not come before it form a clique. *)
Definition perfect_ranking G (rank : nat -> nat) :=
  forall v a b, adjacent G v a -> adjacent G v b -> rank v <= rank a -> rank v <= rank b -> near G a b.

(** The neighbours of the earliest vertex of a hole would be adjacent. *)
Theorem perfect_ranking_chordal G rank : undirected G -> perfect_ranking G rank -> chordal G.
Proof.
  intros Hboth Hperfect cycle Hhole.
  destruct (has_earliest rank cycle (hole_not_empty _ _ Hhole)) as (v & Hv & Hleast).
  destruct (hole_neighbors _ _ _ Hboth Hhole Hv) as (a & b & ? & ? & ? & ? & []). apply (Hperfect v); auto.
Qed.

(** ** Classes *)

(** The right ends of the intervals are a perfect ranking. *)
Theorem interval_chordal G : proper G -> undirected G -> interval G -> chordal G.
Proof.
  intros HG Hboth (left & right & H). apply (perfect_ranking_chordal G right Hboth). intros v a b Ha Hb ? ?.
  destruct (adjacent_proper _ _ _ HG Ha) as (Hv & Hva & _), (adjacent_proper _ _ _ HG Hb) as (_ & Hvb & _).
  pose proof (proj1 (H v a Hv Hva) (or_intror Ha)). pose proof (proj1 (H v b Hv Hvb) (or_intror Hb)).
  apply H; [easy..|lia].
Qed.

(** A simple vertex is simplicial. *)
Theorem strongly_chordal_chordal G : undirected G -> strongly_chordal G -> chordal G.
Proof.
  intros Hboth H cycle Hhole.
  destruct (H cycle) as (v & Hv & Hchain); [apply Hhole|now apply (hole_not_empty G)|].
  destruct (hole_neighbors _ _ _ Hboth Hhole Hv) as (a & b & Ha & Hb & Hva & Hvb & []).
  destruct (Hchain a b Ha Hb (or_intror Hva) (or_intror Hvb)) as [Hbelow|Hbelow];
    [apply near_symmetric; [easy|]|]; (apply Hbelow; [easy|now left]).
Qed.

Lemma last_is_nth (rest : list nat) : forall first, last rest first = nth (length rest) (first :: rest) 0.
Proof.
  intros first. destruct rest as [|next rest _] using rev_ind; [easy|].
  rewrite last_last, app_length, Nat.add_1_r. simpl. now rewrite nth_middle.
Qed.

(** An induced path of three or more edges whose ends have a common neighbour is not shortest. *)
Theorem bypass_not_distance_hereditary G apex path pattern : simple G ->
  induces G (apex :: path) pattern -> 4 <= length path -> pattern 0 1 -> pattern 0 (length path) ->
  (forall i j, i < j < length path -> pattern (S i) (S j) <-> j = S i) -> ~ distance_hereditary G.
Proof.
  intros [HG Hboth Hunit] Hinduces Hlength Hfirst Hlast Hpath Hshortest.
  apply (induces_tail _ _ _ _ _ Hinduces) in Hpath. apply Hinduces in Hfirst, Hlast; try (simpl; lia).
  destruct path as [|first rest]; simpl in Hlength; [lia|].
  enough (length rest <= 1 + 1) by lia. apply (Hshortest first rest _ Hpath). rewrite last_is_nth.
  destruct Hfirst as [w Hw], Hlast as [k Hk].
  pose proof (Hunit _ _ _ Hw). pose proof (Hunit _ _ _ Hk). subst.
  apply walk_append with apex; apply walk_arc; auto.
Qed.

Corollary long_hole_not_distance_hereditary G cycle :
  simple G -> hole G cycle -> 5 <= length cycle -> ~ distance_hereditary G.
Proof.
  intros HG [_ H] Hlength. destruct cycle as [|apex path]; simpl in Hlength; [lia|].
  apply (bypass_not_distance_hereditary _ _ _ _ HG H); simpl; lia.
Qed.
