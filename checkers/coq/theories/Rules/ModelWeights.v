(** The test of a tree model, and of the recurrence that gives the g-weights. *)

From Graphcert Require Import Facts Theory.TreeModels.

(** The forest is rooted as in [Theory/OrientedForests.v]. *)
Record model := {
  node_count : nat;
  node_parent : nat -> nat;
  node_rises : nat -> bool;
  home_of : nat -> nat;
  (** It falls along each arc. *)
  node_height : nat -> nat;
  (** The vertices whose homes lead up to a node, and those whose homes lead to any node above it. *)
  lying_below : nat -> list nat;
  lying_around : nat -> list nat;
  subtree_sizes : nat -> nat;
  lost_at : nat -> nat;
}.

Definition same_members (first second :
  list nat) := forallb (member second) first && forallb (member first) second.

Lemma same_members_true first second :
  same_members first second = true -> forall v, In v first <-> In v second.
Proof. unfold same_members. intros H v. reflect_in H. split; intros ?; now apply member_true, H. Qed.

Section Test.
  Variables (N : network) (M : model).
  Let nodes := node_count M.
  Let home := home_of M.
  Let height := node_height M.
  Let arcs := child_ends nodes (node_parent M).
  Let lower := lower_end (node_parent M) (node_rises M).
  Let upper := upper_end (node_parent M) (node_rises M).
  Let side := side_size (node_rises M) (count N) (subtree_sizes M).

  (** Two vertices are adjacent exactly if their homes lead up to a common node. Cost: the lengths of the
      lists, which is O(n + m) if each node is a home or has two arcs in. *)
  Definition is_model :=
    let residents := group home (seq 0 (count N)) in
    let arcs_in := group upper arcs in
    let arcs_out := group lower arcs in
    forallb (fun e => (height (upper e) <? height (lower e)) && (height (lower e) <=? nodes)) arcs &&
    all_below nodes (fun x =>
      same_members (lying_below M x)
        (residents x ++ flat_map (fun e => lying_below M (lower e)) (arcs_in x)) &&
      same_members (lying_around M x)
        (lying_below M x ++ flat_map (fun e => lying_around M (upper e)) (arcs_out x))) &&
    all_below (count N) (fun v =>
      (home v <? nodes) && same_members (v :: neighbors N v) (lying_around M (home v))).

  (** Cost: O(n). *)
  Definition are_losses :=
    let arcs_out := group lower arcs in
    are_subtree_sizes nodes (node_parent M) (count N) home (subtree_sizes M) &&
    all_below nodes (fun x =>
      let behind := total side (arcs_out x) in
      forallb (fun e => lost_at M x + side e <=? behind + lost_at M (upper e)) (arcs_out x) &&
      ((is_empty (arcs_out x) && (lost_at M x =? 0)) ||
       existsb (fun e => behind + lost_at M (upper e) <=? lost_at M x + side e) (arcs_out x))).

  Definition model_weights := map (fun v => count N - 1 - lost_at M (home v)) (seq 0 (count N)).

  Context {G} (HN : represents N G) (Hmodel : is_model = true).
  Let leads := leads_up arcs lower upper.

  Lemma arc_ends e : In e arcs -> lower e < nodes /\ upper e < nodes.
  Proof.
    intros ?%in_child_ends. unfold lower, upper, lower_end, upper_end. destruct (node_rises M e); lia.
  Qed.

  Lemma arc_heights e : In e arcs -> height (upper e) < height (lower e) <= nodes.
  Proof.
    pose proof Hmodel as H. unfold is_model in H. cbv zeta in H. reflect_in H. destruct H as [[H _] _].
    intros He%H. now reflect_in He.
  Qed.

  Lemma vertex_lists v :
    vertex G v -> home v < nodes /\ forall w, near G v w <-> In w (lying_around M (home v)).
  Proof.
    pose proof Hmodel as H. unfold is_model in H. cbv zeta in H. reflect_in H. destruct H as [_ H].
    intros [?%Nat.ltb_lt Hsame]%(below_count HN)%H%andb_true_iff. split; [easy|]. intros w.
    rewrite <- (same_members_true _ _ Hsame). simpl. now rewrite (in_neighbors HN).
  Qed.

  Lemma node_lists x v : x < nodes ->
    (In v (lying_below M x) <->
     (vertex G v /\ home v = x) \/ exists e, (In e arcs /\ upper e = x) /\ In v (lying_below M (lower e))) /\
    (In v (lying_around M x) <->
     In v (lying_below M x) \/ exists e, (In e arcs /\ lower e = x) /\ In v (lying_around M (upper e))).
  Proof.
    pose proof Hmodel as H. unfold is_model in H. cbv zeta in H. reflect_in H. destruct H as [[_ H] _].
    intros [Hbelow Haround]%H%andb_true_iff. split.
    - rewrite (same_members_true _ _ Hbelow), in_app_iff, in_flat_map. setoid_rewrite in_group.
      assert (In v (seq 0 (count N)) <-> vertex G v) as -> by (rewrite in_seq, <- (below_count HN); lia).
      easy.
    - rewrite (same_members_true _ _ Haround), in_app_iff, in_flat_map. now setoid_rewrite in_group.
  Qed.

  Lemma lists_follow_arcs v x z : leads x z -> x < nodes -> z < nodes /\
    (In v (lying_below M x) -> In v (lying_below M z)) /\
    (In v (lying_around M z) -> In v (lying_around M x)).
  Proof.
    induction 1 as [|e z He _ IH]; [easy|]. intros Hlower. destruct (arc_ends e He) as [_ Hupper].
    destruct (IH Hupper) as (? & Hbelow & Haround). split; [easy|]. split; intros Hv.
    - apply Hbelow, (node_lists _ v Hupper). eauto.
    - apply (proj2 (node_lists _ v Hlower)). right. eauto.
  Qed.

  Lemma listed_below v x : x < nodes -> In v (lying_below M x) -> leads (home v) x.
  Proof.
    induction x as [x IH] using (induction_ltof1 _ (fun x => nodes - height x)). unfold ltof in IH.
    intros Hx [[_ <-]|[e [[He <-] Hv]]]%(proj1 (node_lists x v Hx)); [apply arrived|].
    pose proof (arc_heights e He). apply leads_up_further, IH; [easy|lia|now apply arc_ends|easy].
  Qed.

  Lemma listed_around v x : x < nodes -> In v (lying_around M x) -> exists z, leads x z /\ leads (home v) z.
  Proof.
    induction x as [x IH] using (induction_ltof1 _ height).
    intros Hx [|[e [[He <-] Hv]]]%(proj2 (node_lists x v Hx)).
    - exists x. split; [apply arrived|now apply listed_below].
    - apply IH in Hv as (z & ? & ?); [|now apply arc_heights|now apply arc_ends].
      exists z. split; [now apply along|easy].
  Qed.

  Theorem is_model_true u v : vertex G u -> vertex G v ->
    near G u v <-> exists z, leads (home u) z /\ leads (home v) z.
  Proof.
    intros [Hhome Hnear]%vertex_lists Hv. rewrite Hnear. split; [now apply listed_around|].
    intros (z & Hfirst & Hsecond). destruct (vertex_lists v Hv) as [Hother _].
    destruct (lists_follow_arcs v _ _ Hfirst Hhome) as (Hz & _ & Haround).
    destruct (lists_follow_arcs v _ _ Hsecond Hother) as (_ & Hbelow & _).
    apply Haround, (proj2 (node_lists z v Hz)). left. apply Hbelow, (proj1 (node_lists _ v Hother)). auto.
  Qed.

  Theorem model_weights_true Q :
    simple G -> connected G -> are_losses = true -> states G Q (GWeights model_weights).
  Proof.
    intros HG Hconnected H. unfold are_losses in H. cbv zeta in H. reflect_in H.
    destruct H as [Hsizes Hlosses].
    unfold model_weights. cbn [states]. unfold by_vertex. rewrite (count_size _ _ HN).
    assert (Hall : Forall (vertex G) (seq 0 (size G))) by (apply Forall_forall; now intros v ?%in_seq).
    induction Hall as [|v rest Hv]; constructor; [|easy].
    apply (model_weight _ _ _ _ (rooted_oriented _ _ _) G home HG Hconnected is_model_true
           nodes height side);
      [| | |easy|now apply vertex_lists].
    - intros e He. split; [now apply arc_ends|]. split; [now apply arc_heights|].
      rewrite <- (count_size _ _ HN).
      apply (side_size_tally nodes); [|easy|now apply in_child_ends in He].
      now intros w ?%(below_count HN)%vertex_lists.
    - intros x e Hx%Hlosses He. reflect_in Hx. now apply Nat.leb_le, Hx.
    - intros x Hx%Hlosses. reflect_in Hx. destruct Hx as [_ [|[e [? ?%Nat.leb_le]]]]; eauto.
  Qed.
End Test.
