(** The largest component, or in a digraph the largest strong component. *)

From Graphcert Require Export Facts.

Record components := {
  (** Searches from the first vertex of the component, and to it. *)
  from_first : labels;
  to_first : labels;
  (** A number that no arc raises, so that it is the same throughout a strong component. *)
  part : nat -> nat;
}.

Section Component.
  Variables (N : network) (Q : question) (vertices : list nat).

  Definition is_largest (hint : components) :=
    let first := hd 0 vertices in
    let wanted := length vertices in
    let members := group (part hint) (seq 0 (count N)) in
    let part_size := table (count N) 0 (fun number => length (members number)) in
    is_vertex_set N vertices &&
    (is_empty vertices ||
     is_search (forward N) [first] (from_first hint) && is_search (backward N) [first] (to_first hint)) &&
    forallb (fun v => is_finite (label (from_first hint) v) &&
      is_finite (label (to_first hint) v)) vertices &&
    all_below (count N) (fun v =>
      (part hint v <? count N) &&
      forallb (fun a => part hint (head a) <=? part hint v) (outgoing N v) &&
      ((part_size (part hint v) <? wanted) || ((part_size (part hint v) =? wanted) && (first <=? v)))).

  (** The subgraph, unless it is no simple graph. *)
  Definition restrict : option network :=
    let number := place vertices in
    let renumbered u a :=
      match number (head a) with
      | Some v => if directed Q || (u <? v) then [Link u v (weight a)] else []
      | None => []
      end in
    build (length vertices) (directed Q)
      (flat_map (fun '(u, old) => flat_map (renumbered u) (outgoing N old)) (numbered vertices)).

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Theorem is_largest_true hint : is_largest hint = true -> largest_component G vertices.
  Proof.
    unfold is_largest. cbv zeta. rewrite !andb_true_iff, forallb_forall, all_below_true.
    intros [[[[Hdistinct Hvertices]%(is_vertex_set_true HI) Hsearches] Hfinite] Hparts].
    rewrite Forall_forall in Hvertices. split; [split; [easy|]|].
    - intros u v Hu Hv. apply orb_true_iff in Hsearches as [Hnone%is_empty_true|[Hfrom Hto]%andb_true_iff].
      { now rewrite Hnone in Hu. }
      destruct (proj1 (andb_true_iff _ _) (Hfinite u Hu)) as [_ Hback],
        (proj1 (andb_true_iff _ _) (Hfinite v Hv)) as [Hout _].
      destruct (label (to_first hint) u) as [k|] eqn:Hk, (label (from_first hint) v) as [l|] eqn:Hl; try easy.
      exists (k + l). apply walk_append with (hd 0 vertices).
      + apply walk_turned; [easy|].
        apply (is_search_from (backward_lists HI) _ _ u Hto); [now apply Hvertices|easy].
      + apply (is_search_from (forward_lists HI) _ _ v Hfrom); auto.
    - intros other [Hother Hstrong].
      assert (Hdown : forall u v, reaches G u v -> part hint v <= part hint u).
      { intros u v [l H]. induction H as [|v w l k _ IH Harc]; [easy|].
        specialize (Hparts v (proj2 (below_count HI v) (proj1 (HG _ _ _ Harc)))). reflect_in Hparts.
        destruct Hparts as [[_ H] _]. specialize (H (Link v w k)).
        rewrite (in_outgoing _ _ HI), Nat.leb_le in H.
        specialize (H (conj eq_refl Harc)). simpl in H. lia. }
      assert (Hbelow : forall v, In v other -> v < count N).
      { intros v Hv. destruct (Hstrong v v Hv Hv) as [l Hl%walk_start]. now apply (below_count HI). }
      assert (Heach : forall v, In v other ->
        length other < length vertices \/ (length other = length vertices /\ hd 0 vertices <= v)).
      { intros v Hv. specialize (Hparts v (Hbelow v Hv)). reflect_in Hparts.
      destruct Hparts as [[Hpart _] Hsize].
        rewrite table_below in Hsize by easy.
        enough (length other <= length (group (part hint) (seq 0 (count N)) (part hint v))) by lia.
        apply NoDup_incl_length; [easy|]. intros w Hw. apply in_group. split.
        - apply in_seq. specialize (Hbelow w Hw). lia.
        - apply Nat.le_antisymm; auto. }
      destruct (lt_dec (length other) (length vertices)); [now left|right]. split.
      + destruct other as [|v rest]; [simpl in *; lia|]. specialize (Heach v (or_introl eq_refl)). lia.
      + apply Forall_forall. intros v Hv%Heach. lia.
  Qed.

  Theorem restrict_sound M : NoDup vertices -> restrict = Some M -> instance M (induced G vertices) Q.
  Proof.
    intros Hdistinct Hbuilt.
    assert (Hboth : directed Q = false -> undirected (induced G vertices)).
    { intros H%(instance_undirected _ _ _ HI) u v w (a & b & ? & ? & ?). exists b, a. auto. }
    split; [|easy|].
    2: intros H%(instance_unweighted _ _ _ HI) u v w (a & b & _ & _ & Harc); eauto.
    apply (build_represents _ _ _ _ _ Hbuilt); [easy|]. clear Hbuilt. set (links := flat_map _ _).
    assert (Hlinks : forall u v w, In (Link u v w) links <-> arc (induced G vertices) u v w /\
      (directed Q = true \/ u < v)).
    { intros u v w. subst links. rewrite in_flat_map. split.
      - intros [[u' old] [Hu%in_numbered [a [[_ Ha]%(in_outgoing _ _ HI) H]]%in_flat_map]].
        destruct (place vertices (head a)) as [v'|] eqn:Hv; [|easy]. apply place_some in Hv.
        destruct (_ || _) eqn:E; [|easy]. reflect_in E. destruct H as [[= -> -> <-]|[]].
        split; [now exists old, (head a)|easy].
      - intros [(a & b & Hu & Hv & Harc) Hkept]. exists (u, a). split; [now apply in_numbered|].
        apply in_flat_map. exists (Link a b w). split; [now apply (in_outgoing _ _ HI)|]. simpl.
        rewrite (place_of_nth _ _ _ Hdistinct Hv). rewrite <- Nat.ltb_lt, <- orb_true_iff in Hkept.
        rewrite Hkept. now left. }
    intros u v w. rewrite !Hlinks. split; [|intros [[]|[H [Harc _]]]; [easy|now apply (Hboth H)]].
    intros Harc. destruct (directed Q); [auto|].
    assert (u <> v) by (intros <-; destruct Harc as (a & b & ? & ? & Hab%HG); intuition congruence).
    destruct (lt_dec u v); [auto|]. right. repeat split; [now apply Hboth|right; lia].
  Qed.
End Component.
