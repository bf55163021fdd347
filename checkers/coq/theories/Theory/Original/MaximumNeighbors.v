(** A graph is dually chordal, as [Spec.v] has it, exactly if it has a maximum neighbourhood order. *)

From Coq Require Import Permutation.
From Graphcert Require Import Library.Network Theory.Decompositions.

(** Within the set, [u] is near all that is within two steps of [v]. It may be [v]. *)
Definition maximum_neighbor G (set : list nat) v u :=
  In u set /\ near G v u /\ forall w x, In w set -> In x set -> near G v w -> near G w x -> near G u x.

(** Each vertex has a maximum neighbour among itself and those after it. *)
Fixpoint maximum_neighborhood_order G order :=
  match order with
  | [] => True
  | v :: rest => (exists u, maximum_neighbor G order v u) /\ maximum_neighborhood_order G rest
  end.

(** Any node of a forest can be made a root, by turning round the edges above it. *)
Lemma reroot parent : forest parent -> forall root, exists other,
  forest other /\ other root = root /\ forall a b, forest_edge other a b <-> forest_edge parent a b.
Proof.
  intros Hforest root. induction root as [root IH] using (fun P => forest_induction P Hforest).
  destruct (Nat.eq_dec (parent root) root) as [|Hne]; [now exists parent|].
  destruct (IH Hne) as (old & [depth Hdepth] & Habove & Hedges). remember (parent root) as above eqn:E.
  assert (Hroot : old root = above).
  { destruct (proj2 (Hedges root above)) as [_ [|]]; [split; auto|easy|congruence]. }
  exists (fun v => if (v =? root) || (v =? above) then root else old v). split; [|split].
  - exists (fun v => if v =? root then 0 else S (depth v)). intros v.
    destruct (Nat.eqb_spec v root); [now left|]. destruct (Nat.eqb_spec v above); simpl.
    + rewrite Nat.eqb_refl. lia.
    + destruct (Hdepth v), (old v =? root); lia.
  - now rewrite Nat.eqb_refl.
  - intros a b. rewrite <- Hedges. unfold forest_edge. clear - Hroot Habove Hne.
    destruct (Nat.eqb_spec a root), (Nat.eqb_spec a above), (Nat.eqb_spec b root), (Nat.eqb_spec b above);
      simpl; try subst a; try subst b; lia.
Qed.

Section Graph.
  Variable G : graph.
  Hypotheses (Hsimple : simple G) (decide : forall u v, {near G u v} + {~ near G u v}).
  Let turn u v : near G u v -> near G v u := near_symmetric G u v (simple_undirected G Hsimple).

  (** The top of a neighbourhood is a maximum neighbour, once all deeper tops are gone. *)
  Lemma order_from_tops parent depth top :
    deepens parent depth -> (forall v, vertex G v -> is_top parent (near G v) (top v)) ->
    forall set, (forall v, In v set -> vertex G v /\ (top v = v \/ In (top v) set)) ->
    exists order, Permutation order set /\ maximum_neighborhood_order G order.
  Proof.
    intros Hdepth Htop set. induction set as [set IH] using (induction_ltof1 _ (@length nat)). intros Hset.
    destruct (list_eq_dec Nat.eq_dec set []) as [->|Hsome]; [now exists []|].
    destruct (list_maximum (fun v => 2 * depth (top v) + if top v =? v then 0 else 1) set Hsome)
      as (v & Hv & Hdeepest).
    destruct (Hset v Hv) as [Hvertex Hclosed], (in_split _ _ Hv) as (early & late & E).
    assert (Hsame : Permutation (v :: early ++ late) set) by (rewrite E; apply Permutation_middle).
    destruct (IH (early ++ late)) as (rest & Hrest & Horder).
    { unfold ltof. rewrite <- Hsame. simpl. lia. }
    { intros w Hw. assert (Hin : In w set) by (rewrite <- Hsame; now right).
      destruct (Hset w Hin) as [? H]. split; [easy|]. rewrite <- Hsame in H. destruct H as [|[H|]]; auto.
      left.
      apply Hdeepest in Hin. destruct (Nat.eqb_spec (top w) w); [easy|]. rewrite <- H in Hin.
      assert (Habove : ancestor parent (top v) v).
      { apply (top_is_ancestor (near G v)); [now exists depth|auto|now left]. }
      apply (ancestor_depth depth) in Habove; [|easy].
      destruct (Nat.eqb_spec (top v) v) as [Hown|]; [rewrite Hown in Hin|]; lia. }
    rewrite <- Hrest in Hsame. exists (v :: rest). split; [easy|]. split; [|easy]. exists (top v).
    split; [|split].
    - rewrite Hsame. now destruct Hclosed as [->|].
    - now apply Htop.
    - intros w x _ Hx Hvw Hwx. rewrite Hsame in Hx. apply turn.
      apply (deeper_top depth _ _ _ _ w Hdepth (Htop x (proj1 (Hset x Hx))) (Htop v Hvertex)); [auto..|].
      apply Hdeepest in Hx. destruct (top x =? x), (top v =? v); lia.
  Qed.

  Definition fits (set : list nat) parent :=
    forest parent /\ (forall v, near G v (parent v)) /\
    forall v, In v set -> subtree parent (fun w => In w set /\ near G v w).

  (** Make [u] a root, and hang the neighbourhood of [v] from it. Any neighbourhood that loses an edge
      has [u], and so gains the new one. *)
  Lemma fits_one_more v u rest parent :
    maximum_neighbor G (v :: rest) v u -> fits rest parent -> exists other, fits (v :: rest) other.
  Proof.
    intros (Hu & Hvu & Hmaximum) (Hforest & Hnear & Hsubtrees). set (set := v :: rest) in *.
    destruct (reroot parent Hforest u) as (old & Hold & Hroot & Hedges).
    set (new x := if in_dec Nat.eq_dec x set then if decide v x then u else old x else old x).
    assert (Hmoved : forall x, In x set -> near G v x -> new x = u).
    { intros x ? ?. unfold new. now destruct (in_dec _ _ _), (decide v x). }
    assert (Hkept : forall x, ~ near G v x -> new x = old x).
    { intros x ?. unfold new. now destruct (in_dec _ _ _), (decide v x). }
    assert (Hnew : forest new).
    { destruct Hold as [depth Hdepth]. exists (fun x => if x =? u then 0 else S (depth x)). intros x.
      destruct (Nat.eqb_spec x u) as [->|]; [auto|].
      assert (new x = u \/ new x = old x) as [-> | ->]
        by (unfold new; destruct (in_dec _ _ _), (decide v x); auto).
      - rewrite Nat.eqb_refl. lia.
      - destruct (Hdepth x), (old x =? u); lia. }
    assert (Hrest : forall x, In x set -> ~ near G v x -> In x rest) by (unfold near; simpl; tauto).
    assert (Hwas : forall x, In x rest -> subtree old (fun w => In w rest /\ near G x w)).
    { intros x Hx%Hsubtrees. revert Hx. apply connected_in_map; [intros a b _ _; apply Hedges|easy]. }
    exists new. split; [easy|]. split.
    { intros x. assert (near G x (old x)).
      { destruct (Nat.eq_dec x (old x)); [now left|].
        destruct (proj1 (Hedges x (old x))) as [_ [<-|E]]; [split; auto|easy|]. rewrite <- E at 1. auto. }
      unfold new. destruct (in_dec _ _ _), (decide v x); try easy. apply turn, (Hmaximum x); auto. now left.
      }
    intros x Hx. destruct (decide u x) as [Hux|Hux].
    - apply (top_subtree _ u Hnew). split; [auto|]. intros y [Hy Hxy].
      destruct (Nat.eq_dec y u) as [|Hyu]; [now left|right].
      destruct (decide v y) as [|Hvy]; [rewrite Hmoved by easy; auto|]. rewrite Hkept by easy.
      assert (Hx' : In x rest) by (destruct Hx as [<-|]; easy).
      assert (Hu' : In u rest) by (destruct Hu as [<-|]; [destruct Hvy; now apply (Hmaximum x)|easy]).
      destruct (subtree_top _ u (Hwas x Hx')) as [_ H]; [auto..|].
      destruct (H y) as [|(? & ? & ?)]; [auto|easy|]. repeat split; [easy|now right|easy].
    - assert (Hfar : forall y, In y set -> near G x y -> ~ near G v y) by (intros y ? ? ?; eauto).
      generalize (Hwas x (Hrest x Hx (Hfar x Hx (or_introl eq_refl)))). apply connected_in_map.
      + intros a b [] []. unfold forest_edge. rewrite !Hkept; [easy|apply Hfar; [now right|easy]..].
      + intros y. split; intros []; (split; [|easy]); [now right|auto].
  Qed.

  Lemma forest_from_order order : maximum_neighborhood_order G order -> exists parent, fits order parent.
  Proof.
    induction order as [|v rest IH].
    - exists (fun v => v). split; [exists S; now left|]. split; [now left|easy].
    - intros [[u Hu] [parent H]%IH]. eapply fits_one_more; eauto.
  Qed.

  Theorem dually_chordal_agrees :
    dually_chordal G <-> exists order, ordering G order /\ maximum_neighborhood_order G order.
  Proof.
    assert (Hclosed : forall v w, vertex G v -> near G v w -> vertex G w).
    { intros v w Hv [<-|H]; [easy|]. now apply adjacent_proper in H; [|apply Hsimple]. }
    split.
    - intros (parent & Hforest & H).
      destruct (choice_below (fun v => is_top parent (near G v)) (size G)) as [top Htop].
      { intros v Hv. apply (top_exists _ v Hforest); [|now apply H|now left]. intros w.
        destruct (decide v w); auto. }
      destruct Hforest as [depth Hdepth].
      destruct (order_from_tops parent depth top Hdepth Htop (seq 0 (size G))) as (order & Hsame & Horder).
      { intros v [_ Hv]%in_seq. split; [easy|right]. apply in_seq. split; [lia|].
        now apply (Hclosed v), Htop. }
      exists order. split; [|easy]. unfold ordering, vertex_set. rewrite Forall_forall.
      setoid_rewrite Hsame. repeat split; [apply seq_NoDup|now intros v []%in_seq|apply seq_length].
    - intros (order & Horder & (parent & Hforest & Hnear & H)%forest_from_order).
      pose proof (fun v => in_ordering G order v Horder) as Hin.
      exists parent. split; [easy|]. intros v Hv. split; [easy|]. generalize (H v (proj2 (Hin v) Hv)).
      apply connected_in_map; [easy|]. intros w. rewrite Hin. split; [easy|eauto].
  Qed.
End Graph.
