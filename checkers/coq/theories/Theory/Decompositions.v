(** Lower bounds on the width of a tree decomposition: by a clique, by a minor, and by an order. *)

From Graphcert Require Export Theory.Forests.

Lemma map_distinct {A B} (f : A -> B) items :
  NoDup items -> (forall a b, In a items -> In b items -> f a = f b -> a = b) -> NoDup (map f items).
Proof.
  induction 1 as [|first rest Hfirst _ IH]; intros Hinjective; simpl; constructor.
  - intros [other [Hsame Hother]]%in_map_iff. apply Hinjective in Hsame; simpl; auto. congruence.
  - apply IH. intros a b ? ?. apply Hinjective; now right.
Qed.

Lemma injection_length {A B} (f : A -> B) items images :
  NoDup items -> (forall a b, In a items -> In b items -> f a = f b -> a = b) ->
  (forall a, In a items -> In (f a) images) -> length items <= length images.
Proof.
  intros Hdistinct Hinjective Himages. rewrite <- (map_length f).
  apply NoDup_incl_length; [now apply map_distinct|]. intros ? [a [<- ?]]%in_map_iff. auto.
Qed.

Lemma choice_below (fits : nat -> nat -> Prop) n :
  (forall v, v < n -> exists x, fits v x) -> exists chosen, forall v, v < n -> fits v (chosen v).
Proof.
  induction n as [|n IH]; intros H; [now exists (fun _ => 0)|].
  destruct IH as [chosen Hchosen]; [auto|]. destruct (H n) as [x Hx]; [auto|].
  exists (fun v => if v =? n then x else chosen v). intros v Hv.
  destruct (Nat.eqb_spec v n) as [->|]; [easy|apply Hchosen; lia].
Qed.

Section Decomposition.
  Variables (G : graph) (bags : list (list nat)) (parent : nat -> nat) (k : nat).
  Hypothesis (HG : proper G) (Hbags : tree_decomposition G bags parent).
  Hypothesis Hwidth : Forall (fun bag => length bag <= S k) bags.

  Let bag node := nth node bags [].
  Let nodes_with v node := In v (bag node).
  Let Hforest : forest parent := proj1 Hbags.
  Let Hsubtree : forall v, subtree parent (nodes_with v) := proj2 (proj2 Hbags).

  Lemma bag_length node : length (bag node) <= S k.
  Proof.
    unfold bag. destruct (nth_in_or_default node bags []) as [H| ->]; [|simpl; lia].
    rewrite Forall_forall in Hwidth. auto.
  Qed.

  Lemma common_bag u v : vertex G u -> near G u v -> exists node, nodes_with u node /\ nodes_with v node.
  Proof.
    intros Hu Hnear. destruct (proj1 (proj2 Hbags) u v Hu Hnear) as [found [Hin ?]].
    apply (In_nth _ _ []) in Hin as [node [_ <-]]. now exists node.
  Qed.

  Lemma edge_bag u v : adjacent G u v -> exists node, nodes_with u node /\ nodes_with v node.
  Proof. intros H. apply common_bag; [now apply (adjacent_proper G u v)|now right]. Qed.

  Lemma nodes_with_decidable v node : nodes_with v node \/ ~ nodes_with v node.
  Proof. destruct (in_dec Nat.eq_dec v (bag node)); auto. Qed.

  (** By Helly's property, a clique lies in a bag. *)
  Theorem clique_within_width set : clique G set -> length set <= S k.
  Proof.
    intros [[Hdistinct Hvertices] Hnear]. rewrite Forall_forall in Hvertices.
    destruct (helly nodes_with set Hforest) as [node Hnode]; auto using nodes_with_decidable, common_bag.
    rewrite <- (bag_length node). now apply NoDup_incl_length.
  Qed.

  (** The nodes whose bags meet a connected set form a subtree. *)
  Lemma part_has_top (part : nat -> Prop) v :
    (forall v, part v \/ ~ part v) -> connected_in (adjacent G) part -> vertex G v -> part v ->
    exists top, is_top parent (fun node => exists v, nodes_with v node /\ part v) top.
  Proof.
    intros Hdecide Hconnected Hv Hpart. set (meets := fun node => exists v, nodes_with v node /\ part v).
    destruct (common_bag v v Hv) as [node [Hnode _]]; [now left|].
    apply (top_exists meets node Hforest); [| |now exists v].
    - intros i. unfold meets, nodes_with. rewrite <- Exists_exists. induction (bag i) as [|w rest IH].
      + now right.
      + rewrite Exists_cons. specialize (Hdecide w). tauto.
    - assert (Hone : forall w i j, part w -> nodes_with w i -> nodes_with w j ->
        joined (forest_edge parent) meets i j).
      { intros w i j Hw Hi Hj.
        apply (joined_map (forest_edge parent) _ (nodes_with w)); [easy| |now apply Hsubtree].
        intros ? ?. now exists w. }
      intros i j [a [Hi Ha]] [b [Hj Hb]]. specialize (Hconnected a b Ha Hb). clear Hb. revert j Hj.
      induction Hconnected as [|b c _ IH [shared []]%edge_bag Hc]; intros j Hj; [now apply (Hone a)|].
      apply joined_append with shared; [auto|now apply (Hone c)].
  Qed.

  (** Of some disjoint connected parts, one touches at most [k] others. It is that with the deepest top,
      whose bag meets it and all that it touches. *)
  Theorem minor_within_width (part_count : nat) (owner : nat -> nat) :
    let part i v := vertex G v /\ owner v = i in
    0 < part_count ->
    (forall i, i < part_count -> (exists v, part i v) /\ connected_in (adjacent G) (part i)) ->
    exists i, i < part_count /\ forall others, NoDup others ->
      (forall j, In j others ->
        j < part_count /\ j <> i /\ exists u w, adjacent G u w /\ owner u = i /\ owner w = j) ->
      length others <= k.
  Proof.
    intros part Hsome Hparts.
    destruct (deepest_top (fun i node => exists v, nodes_with v node /\ part i v) (seq 0 part_count) Hforest)
      as (i & top & [_ Hi]%in_seq & [Htop _] & Hdeepest).
    { now destruct part_count. }
    { intros i [_ [[v Hv] Hconnected]%Hparts]%in_seq. apply (part_has_top _ v); [|easy|apply Hv|easy].
      unfold part, vertex. lia. }
    exists i. split; [easy|]. intros others Hdistinct Hothers. apply le_S_n.
    rewrite <- (bag_length top), <- (map_length owner (bag top)).
    apply (NoDup_incl_length (l := i :: others)).
    { constructor; [intros H%Hothers|]; easy. }
    intros j Hj. apply in_map_iff.
    enough (exists v, nodes_with v top /\ part j v) as (v & ? & _ & ?) by eauto.
    destruct Hj as [<-|(Hj & _ & u & w & Hedge & Hu & Hw)%Hothers]; [easy|].
    destruct (edge_bag u w Hedge) as [node []], (adjacent_proper G u w HG Hedge) as (? & ? & _).
    apply (Hdeepest j node); [apply in_seq; lia|now exists w|now exists u].
  Qed.

  (** Let the level of a vertex be the depth of its top. Then the bag at the top of [v] holds each vertex
      of no greater level that [v] reaches through vertices of no smaller level. So if vertices are
      eliminated from the greatest level down, none has more than [k] neighbours left. *)
  Theorem order_within_width :
    exists level : nat -> nat, forall v others, vertex G v -> NoDup others ->
      (forall w, In w others -> w <> v /\ level w <= level v /\
        exists u, joined (adjacent G) (fun x => level v <= level x) v u /\ adjacent G u w) ->
      length others <= k.
  Proof.
    destruct (choice_below (fun v => is_top parent (nodes_with v)) (size G)) as [top Htop].
    { intros v Hv. destruct (common_bag v v Hv) as [node []]; [now left|].
      apply (top_exists _ node); auto using nodes_with_decidable. }
    pose proof Hforest as [depth Hdepth]. exists (fun v => depth (top v)).
    assert (Hstep : forall t u w, ancestor parent t (top u) -> adjacent G u w ->
      exists node, nodes_with w node /\ ancestor parent t node /\
        (depth t <= depth (top w) -> ancestor parent t (top w)) /\
        (depth (top w) <= depth t -> ancestor parent (top w) t)).
    { intros t u w Ht Hedge. destruct (adjacent_proper G u w HG Hedge) as (Hu%Htop & Hw%Htop & _).
      destruct (edge_bag u w Hedge) as [node [Hunode Hwnode]]. exists node.
      apply (top_is_ancestor _ _ _ Hforest Hu), (ancestor_transitive _ _ _ Ht) in Hunode.
      split; [easy|]. split; [easy|]. apply (top_is_ancestor _ _ _ Hforest Hw) in Hwnode.
      destruct (ancestors_comparable _ _ _ Hunode Hwnode) as [H|H];
        destruct (ancestor_depth depth _ _ Hdepth H) as [->|]; split; auto using ancestor_self; lia. }
    intros v others Hv Hdistinct Hothers. apply le_S_n. rewrite <- (bag_length (top v)).
    apply (NoDup_incl_length (l := v :: others)); [constructor; [intros H%Hothers|]; easy|].
    intros w [<-|(_ & Hlevel & u & Hpath & Hedge)%Hothers]; [now apply Htop|].
    assert (Hbelow : ancestor parent (top v) (top u)).
    { clear Hedge. induction Hpath as [|a b _ IH Hab Hb]; [apply ancestor_self|].
      destruct (Hstep _ a b IH Hab) as (_ & _ & _ & ? & _). auto. }
    destruct (Hstep _ u w Hbelow Hedge) as (node & ? & ? & _ & ?).
    apply (top_between (nodes_with w) (top w) (top v) node Hforest); auto.
    now apply Htop, (adjacent_proper G u w).
  Qed.
End Decomposition.
