(** Rooted forests: ancestors, subtrees and their tops, and Helly's property. *)

From Graphcert Require Export Library.Walks.

(** [forest parent] says that there is such a [depth]. *)
Definition deepens (parent depth : nat -> nat) := forall v, parent v = v \/ depth (parent v) < depth v.

(** [ancestor parent a v]: [a] lies on the way from [v] to its root, and may be [v]. *)
Inductive ancestor (parent : nat -> nat) (a : nat) : nat -> Prop :=
| ancestor_self : ancestor parent a a
| ancestor_parent v : ancestor parent a (parent v) -> ancestor parent a v.

Definition subtree parent (inside : nat -> Prop) := connected_in (forest_edge parent) inside.

(** Parents lead from each node of the set to [top], without leaving the set. *)
Definition is_top parent (inside : nat -> Prop) top :=
  inside top /\ forall v, inside v -> v = top \/ (parent v <> v /\ inside (parent v)).

Lemma forest_edge_symmetric parent u v : forest_edge parent u v -> forest_edge parent v u.
Proof. unfold forest_edge. intuition. Qed.

Lemma connected_in_map (edge edge' : nat -> nat -> Prop) (inside inside' : nat -> Prop) :
  (forall a b, inside a -> inside b -> edge a b -> edge' a b) -> (forall a, inside a <-> inside' a) ->
  connected_in edge inside -> connected_in edge' inside'.
Proof.
  intros Hedge Hsame H u v Hu%Hsame Hv%Hsame. apply (joined_map edge _ inside); auto. apply Hsame.
Qed.

Lemma list_maximum {A} (measure : A -> nat) (items : list A) :
  items <> [] -> exists best, In best items /\ forall item, In item items -> measure item <= measure best.
Proof.
  induction items as [|first [|second rest] IH]; [easy| |]; intros _.
  - exists first. split; [now left|]. now intros ? [<-|[]].
  - destruct IH as (best & Hbest & Hmost); [easy|]. destruct (le_dec (measure first) (measure best)).
    + exists best. split; [now right|]. intros item [<-|H]; auto.
    + exists first. split; [now left|]. intros item [<-|H%Hmost]; lia.
Qed.

Section Forest.
  Context {parent : nat -> nat}.

  (** ** Ancestors *)

  Lemma forest_induction (P : nat -> Prop) :
    forest parent -> (forall v, (parent v <> v -> P (parent v)) -> P v) -> forall v, P v.
  Proof.
    intros [depth Hdepth] H v. induction v as [v IH] using (induction_ltof1 _ depth).
    apply H. intros Hv. apply IH. now destruct (Hdepth v).
  Qed.

  Lemma parent_is_ancestor v : ancestor parent (parent v) v.
  Proof. apply ancestor_parent, ancestor_self. Qed.

  Lemma ancestor_transitive a b c : ancestor parent a b -> ancestor parent b c -> ancestor parent a c.
  Proof. intros H. induction 1; [easy|now apply ancestor_parent]. Qed.

  Lemma ancestor_depth depth a v : deepens parent depth -> ancestor parent a v -> a = v \/ depth a < depth v.
  Proof.
    intros Hdepth. induction 1 as [|v _ IH]; [now left|].
    destruct (Hdepth v) as [E|]; [now rewrite E in IH|]. right. destruct IH as [->|]; lia.
  Qed.

  Lemma ancestor_antisymmetric a b : forest parent -> ancestor parent a b -> ancestor parent b a -> a = b.
  Proof. intros [depth Hdepth] H1%(ancestor_depth depth) H2%(ancestor_depth depth); [lia|easy..]. Qed.

  Lemma ancestors_comparable a b v :
    ancestor parent a v -> ancestor parent b v -> ancestor parent a b \/ ancestor parent b a.
  Proof.
    induction 1 as [|v Ha IH]; [now right|]. intros Hb.
    destruct Hb; [left; now apply ancestor_parent|now apply IH].
  Qed.

  Lemma ancestor_of_root a v : parent v = v -> ancestor parent a v -> a = v.
  Proof. intros Hroot H. induction H as [|v _ IH]; [easy|]. rewrite Hroot in IH. auto. Qed.

  Lemma ancestor_decidable a v : forest parent -> ancestor parent a v \/ ~ ancestor parent a v.
  Proof.
    intros Hforest. induction v as [v IH] using (fun P => forest_induction P Hforest).
    destruct (Nat.eq_dec a v) as [->|Hne]; [left; apply ancestor_self|].
    destruct (Nat.eq_dec (parent v) v) as [Hroot|[H|H]%IH].
    - right. now intros H%ancestor_of_root.
    - left. now apply ancestor_parent.
    - right. intros Ha. now destruct Ha.
  Qed.

  (** ** Tops *)

  Lemma top_is_ancestor inside top v :
    forest parent -> is_top parent inside top -> inside v -> ancestor parent top v.
  Proof.
    intros Hforest [_ Htop]. induction v as [v IH] using (fun P => forest_induction P Hforest).
    intros [->|[]]%Htop; [apply ancestor_self|apply ancestor_parent; auto].
  Qed.

  Lemma top_unique inside a b : forest parent -> is_top parent inside a -> is_top parent inside b -> a = b.
  Proof.
    intros Hforest Ha Hb. apply ancestor_antisymmetric; [easy|..];
      apply (top_is_ancestor inside); auto; [apply Hb|apply Ha].
  Qed.

  (** A set holds all nodes between its top and any of its nodes. *)
  Lemma top_between inside top w v :
    forest parent -> is_top parent inside top -> inside v ->
    ancestor parent top w -> ancestor parent w v -> inside w.
  Proof.
    intros Hforest Htop Hv Hw H. induction H as [|v H IH]; [easy|].
    destruct (proj2 Htop v Hv) as [->|[]]; [|auto].
    now rewrite <- (ancestor_antisymmetric top w Hforest Hw (ancestor_parent _ _ _ H)).
  Qed.

  (** A set with a top is a subtree. *)
  Lemma top_subtree inside top : forest parent -> is_top parent inside top -> subtree parent inside.
  Proof.
    intros Hforest [_ Htop].
    assert (H : forall v, inside v -> joined (forest_edge parent) inside top v).
    { intros v. induction v as [v IH] using (fun P => forest_induction P Hforest). intros Hv.
      destruct (Htop v Hv) as [->|[]]; [now apply here|].
      apply onward with (parent v); unfold forest_edge; auto. }
    intros u v Hu Hv. apply joined_append with top; [apply joined_reverse|]; auto using forest_edge_symmetric.
  Qed.

  (** In a subtree, a node without a parent there is the top. *)
  Lemma subtree_top inside top :
    subtree parent inside -> inside top -> parent top = top \/ ~ inside (parent top) ->
    is_top parent inside top.
  Proof.
    intros Hsubtree Htop Hexit. split; [easy|]. intros v Hv.
    assert (H : joined (fun a b => a <> b /\ parent b = a) inside top v).
    { specialize (Hsubtree top v Htop Hv). clear Hv.
      induction Hsubtree as [|a b _ IH [Hne [Hup|Hdown]] Hb]; [now apply here| |now apply onward with a].
      destruct IH as [|c a ? [_ Hc]]; [subst b; intuition congruence|congruence]. }
    destruct H as [|a b Ha%joined_end [Hne <-]]; auto.
  Qed.

  Lemma top_exists inside v :
    forest parent -> (forall v, inside v \/ ~ inside v) -> subtree parent inside -> inside v ->
    exists top, is_top parent inside top.
  Proof.
    intros Hforest Hdecide Hsubtree. induction v as [v IH] using (fun P => forest_induction P Hforest).
    intros Hv. destruct (Nat.eq_dec (parent v) v), (Hdecide (parent v)); auto;
      exists v; apply subtree_top; auto.
  Qed.

  (** Of two subtrees that meet, the one with the deeper top has its top in the other. *)
  Lemma deeper_top depth first second a b v :
    deepens parent depth -> is_top parent first a -> is_top parent second b -> first v -> second v ->
    depth a <= depth b -> first b.
  Proof.
    intros Hdepth Ha Hb Hfirst Hsecond Hle. assert (Hforest : forest parent) by now exists depth.
    pose proof (top_is_ancestor _ _ _ Hforest Ha Hfirst) as Hav.
    pose proof (top_is_ancestor _ _ _ Hforest Hb Hsecond) as Hbv.
    destruct (ancestors_comparable a b v Hav Hbv) as [H|H]; [now apply (top_between first a b v)|].
    destruct (ancestor_depth depth b a Hdepth H) as [->|]; [apply Ha|lia].
  Qed.

  (** Of some sets with tops, one has its top in each that it meets. *)
  Lemma deepest_top {A} (inside : A -> nat -> Prop) (items : list A) :
    forest parent -> items <> [] ->
    (forall item, In item items -> exists top, is_top parent (inside item) top) ->
    exists deepest top, In deepest items /\ is_top parent (inside deepest) top /\
      forall item v, In item items -> inside item v -> inside deepest v -> inside item top.
  Proof.
    intros [depth Hdepth] Hsome Htops.
    enough (exists deepest top, In deepest items /\ is_top parent (inside deepest) top /\
      forall item, In item items -> exists own, is_top parent (inside item) own /\ depth own <= depth top)
      as (deepest & top & Hin & Htop & H).
    { exists deepest, top. split; [easy|]. split; [easy|]. intros item v (own & ? & ?)%H ? ?.
      now apply (deeper_top depth _ (inside deepest) own top v). }
    induction items as [|first rest IH]; [easy|]. destruct (Htops first) as [own Hown]; [now left|].
    destruct rest as [|second rest].
    { exists first, own. split; [now left|]. split; [easy|]. intros ? [<-|[]]. now exists own. }
    destruct IH as (deepest & top & Hin & Htop & H); [easy|intros; apply Htops; now right|].
    destruct (le_dec (depth own) (depth top)).
    - exists deepest, top. split; [now right|]. split; [easy|]. intros item [<-|]; [now exists own|auto].
    - exists first, own. split; [now left|]. split; [easy|].
      intros item [<-|(other & ? & ?)%H]; [now exists own|]. exists other. split; [easy|lia].
  Qed.

  (** Subtrees that meet in pairs have a common node. *)
  Theorem helly {A} (inside : A -> nat -> Prop) (items : list A) :
    forest parent -> (forall item v, In item items -> inside item v \/ ~ inside item v) ->
    (forall item, In item items -> subtree parent (inside item)) ->
    (forall a b, In a items -> In b items -> exists v, inside a v /\ inside b v) ->
    exists v, forall item, In item items -> inside item v.
  Proof.
    intros Hforest Hdecide Hsubtrees Hmeet. destruct items as [|first rest] eqn:E; [now exists 0|].
    rewrite <- E in *. destruct (deepest_top inside items Hforest) as (deepest & top & Hin & _ & H).
    - now rewrite E.
    - intros item Hitem. destruct (Hmeet item item Hitem Hitem) as [v []]. apply (top_exists _ v); auto.
    - exists top. intros item Hitem. destruct (Hmeet item deepest Hitem Hin) as [v []]. eauto.
  Qed.
End Forest.

(** ** The edges of a rooted tree *)

Definition parent_edges (parent : nat -> nat) (children : list nat) := map (fun v => (parent v, v)) children.

Lemma listed_parent_edges parent children u v :
  listed (parent_edges parent children) u v <->
  (In v children /\ parent v = u) \/ (In u children /\ parent u = v).
Proof.
  unfold listed, parent_edges. rewrite !in_map_iff. split.
  - intros [[w [[= <- <-] ?]]|[w [[= <- <-] ?]]]; auto.
  - intros [[? <-]|[? <-]]; eauto.
Qed.

(** Any list, in any order and direction, of the edges from all vertices but the root to their parents. *)
Lemma rooted_tree parent root vertices edges :
  forest parent -> NoDup vertices -> length vertices = S (length edges) ->
  is_top parent (fun v => In v vertices) root ->
  (forall u v, listed edges u v -> In u vertices) ->
  (forall v, In v vertices -> v <> root -> listed edges (parent v) v) ->
  tree vertices edges.
Proof.
  intros Hforest Hdistinct Hlength [_ Htop] Hends Hedges. repeat (split; [easy|]).
  assert (H : forall v, In v vertices -> joined (listed edges) (fun v => In v vertices) root v).
  { intros v. induction v as [v IH] using (fun P => forest_induction P Hforest). intros Hv.
    destruct (Nat.eq_dec v root) as [->|]; [now apply here|]. destruct (Htop v Hv) as [|[]]; [easy|].
    apply onward with (parent v); auto. }
  intros u v Hu Hv. apply joined_append with root; [apply joined_reverse|]; auto. unfold listed. tauto.
Qed.

Corollary parent_edges_tree parent root children :
  forest parent -> NoDup (root :: children) ->
  (forall v, In v children -> parent v <> v /\ In (parent v) (root :: children)) ->
  tree (root :: children) (parent_edges parent children).
Proof.
  intros Hforest Hdistinct Hparents. apply (rooted_tree parent root); [easy|easy| | | |].
  - unfold parent_edges. now rewrite map_length.
  - split; [now left|]. intros v [|]; auto.
  - intros u v [[H <-]|[H _]]%listed_parent_edges; [now apply Hparents|now right].
  - intros v [|] ?; [congruence|]. apply listed_parent_edges. auto.
Qed.
