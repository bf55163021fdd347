(** An upper bound on the width of an elimination order, and the tree decomposition that it gives. *)

From Graphcert Require Export Theory.Decompositions.

Section Filling.
  Variables (G : graph) (order : list nat) (position : nat -> nat) (width : nat).
  (** By position, some later positions: at least those of the neighbours that its vertex has left. *)
  Variable later : nat -> list nat.

  Let n := size G.
  Let vertex_at i := nth i order 0.

  Record is_filling := {
    filling_later : forall i j, In j (later i) -> i < j < n;
    filling_width : forall i, length (later i) <= width;
    filling_edges : forall u v, adjacent G u v -> position u < position v ->
      In (position v) (later (position u));
    (** The first of a list is the parent, and inherits the others. *)
    filling_parent : forall i parent rest, later i = parent :: rest -> incl rest (later parent);
  }.

  Hypothesis (HG : proper G) (Hboth : undirected G) (Hfilling : is_filling).
  Hypothesis (Hlength : length order = n) (Hvertices : Forall (vertex G) order).
  Hypothesis Hposition : forall v, vertex G v -> position v < n /\ vertex_at (position v) = v.
  Hypothesis Hvertex_at : forall i, i < n -> position (vertex_at i) = i.

  Lemma position_injective u v : vertex G u -> vertex G v -> position u = position v -> u = v.
  Proof. intros [_ Hu]%Hposition [_ Hv]%Hposition. congruence. Qed.

  Lemma later_is_clique i a b : In a (later i) -> In b (later i) -> a < b -> In b (later a).
  Proof.
    induction i as [i IH] using (induction_ltof1 _ (fun i => n - i)). intros Ha Hb Hab.
    pose proof (filling_later Hfilling i) as Hafter. pose proof (filling_parent Hfilling i) as Hparent.
    destruct (later i) as [|parent rest]; [easy|]. specialize (Hparent parent rest eq_refl).
    specialize (Hafter parent (or_introl eq_refl)).
    destruct Ha as [<-|Ha%Hparent], Hb as [<-|Hb%Hparent]; [lia|easy| |].
    - apply (filling_later Hfilling) in Ha. lia.
    - apply (IH parent); [unfold ltof; lia|easy..].
  Qed.

  Theorem filling_eliminates : eliminates (adjacent G) order width.
  Proof.
    enough (H : forall rest first (edge : nat -> nat -> Prop), Forall (vertex G) rest ->
      (forall i, i < length rest -> position (nth i rest 0) = first + i) ->
      (forall a b, In a rest -> In b rest -> edge a b -> position a < position b ->
        In (position b) (later (position a))) -> eliminates edge rest width).
    { apply (H order 0); [easy|rewrite Hlength; apply Hvertex_at|].
      intros a b _ _. apply (filling_edges Hfilling). }
    induction rest as [|v rest IH]; [easy|]. intros first edge [_ Hall]%Forall_cons_iff Hplaces Hedge.
    assert (Hrest : forall i, i < length rest -> position (nth i rest 0) = S first + i).
    { intros i Hi. specialize (Hplaces (S i)). simpl in Hplaces. lia. }
    assert (Hown : forall w, In w rest -> edge v w -> In (position w) (later (position v))).
    { intros w Hw Hvw. apply Hedge; simpl; auto. apply (In_nth _ _ 0) in Hw as [i [Hi%Hrest <-]].
      specialize (Hplaces 0). simpl in Hplaces. lia. }
    split.
    - intros remaining Hdistinct H. rewrite <- (filling_width Hfilling (position v)).
      rewrite Forall_forall in Hall. apply (injection_length position); [easy| |intros w []%H; auto].
      intros a b []%H []%H. auto using position_injective.
    - apply (IH (S first)); [easy..|]. intros a b Ha Hb [|[]]; [apply Hedge; simpl; auto|].
      apply (later_is_clique (position v)); auto.
  Qed.

  (** Each vertex with its later ones is a bag. *)
  Theorem filling_decomposes Q : at_most G Q Treewidth width.
  Proof.
    set (bag i := map vertex_at (i :: later i)). set (parent i := hd i (later i)).
    exists (map bag (seq 0 n)), parent.
    assert (Hforest : forest parent).
    { exists (fun i => n - i). intros i. unfold parent. pose proof (filling_later Hfilling i) as H.
      destruct (later i) as [|j]; [now left|]. specialize (H j (or_introl eq_refl)). simpl. lia. }
    assert (Hbag : forall v i, In v (nth i (map bag (seq 0 n)) []) <->
      vertex G v /\ In (position v) (i :: later i)).
    { intros v i. pose proof (filling_later Hfilling i) as Hafter. destruct (lt_dec i n) as [Hi|].
      - rewrite (nth_indep _ _ (bag 0)), map_nth, seq_nth by now rewrite ?map_length, ?seq_length.
        unfold bag. rewrite in_map_iff. split; [|intros [[]%Hposition ?]; eauto].
        intros [j [<- Hj]]. assert (j < n) by now destruct Hj as [<-|?%Hafter].
        rewrite Hvertex_at by easy. split; [|easy]. apply Forall_nth; [easy|lia].
      - rewrite nth_overflow by (rewrite map_length, seq_length; lia).
        split; [easy|]. intros [[]%Hposition [|?%Hafter]]; lia. }
    split; [split; [easy|split]|].
    - enough (H : forall u v, vertex G u -> near G u v -> position u <= position v ->
        exists found, In found (map bag (seq 0 n)) /\ In u found /\ In v found).
      { intros u v Hu Hnear. destruct (le_dec (position u) (position v)); [auto|].
        destruct (H v u) as [found ?]; [|now apply near_symmetric|lia|now exists found].
        destruct Hnear as [<-|]; [easy|now apply (adjacent_proper G u v)]. }
      intros u v Hu Hnear Hle. exists (nth (position u) (map bag (seq 0 n)) []). rewrite !Hbag.
      split; [apply nth_In; rewrite map_length, seq_length; now apply Hposition|]. split; [simpl; auto|].
      destruct Hnear as [<-|Hedge]; [simpl; auto|]. split; [now apply (adjacent_proper G u v)|].
      destruct (Nat.eq_dec (position u) (position v)); [now left|right].
      apply (filling_edges Hfilling); [easy|lia].
    - intros v first second Hfirst. pose proof Hfirst as [Hv _]%Hbag. revert first second Hfirst.
      apply (top_subtree _ (position v) Hforest). split; [apply Hbag; simpl; auto|].
      intros i [_ [|Hi]]%Hbag; [now left|right]. rewrite Hbag. unfold parent.
      pose proof (filling_later Hfilling i) as Hafter. pose proof (filling_parent Hfilling i) as Hparent.
      destruct (later i) as [|j rest]; [easy|]. specialize (Hafter j (or_introl eq_refl)). simpl.
      split; [lia|]. destruct Hi as [|?%(Hparent j rest eq_refl)]; auto.
    - apply Forall_map, Forall_forall. intros i _. unfold bag. rewrite map_length.
      apply le_n_S, (filling_width Hfilling).
  Qed.
End Filling.
