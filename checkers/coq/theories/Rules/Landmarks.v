(** The rule [landmarks]. *)

From Graphcert Require Import Rules.Measuring.

Section Rule.
  Variables (N : network) (Q : question) (low : extended) (search : searches).

  (** Every vertex that [is_left] is at least [low] away from one of [sources]. *)
  Fixpoint rules_out (sources : list nat) (is_left : nat -> bool) :=
    match sources with
    | [] => negb (any_below (count N) is_left)
    | x :: rest =>
      let to_x := label (search_to search x) in
      underestimates (inward N Q) x to_x &&
      rules_out rest (table (count N) false (fun v => is_left v && negb (extended_leb low (to_x v))))
    end.

  (** Proves: the radius is at least [low], since every vertex is that far from a source, and the
      sources are targets. Cost: a search for each source. *)
  Definition landmarks sources : outcome :=
    require are_vertices N sources && forallb (is_target Q) sources;
    require rules_out sources (fun _ => true);
    Some [AtLeast Radius low].

  Variables (G : graph) (HI : instance N G Q).

  Lemma rules_out_true v k sources : vertex G v -> (forall x, In x sources -> within (oriented G Q) v x k) ->
    forall is_left, rules_out sources is_left = true -> is_left v = true -> bounded low k.
  Proof.
    intros Hv%(below_count HI). induction sources as [|x rest IH]; intros Hnear is_left; cbn [rules_out].
    { intros H%negb_true_iff%not_true_iff_false Hleft. destruct H. apply any_below_true. eauto. }
    intros [Hto Hrest]%andb_true_iff Hleft.
    destruct (extended_leb low (label (search_to search x) v)) eqn:Hfar.
    - apply extended_leb_true in Hfar. rewrite extended_le_bounded in Hfar.
      apply Hfar, (underestimates_true (inward_lists Q HI) _ _ _ _ Hto), within_turned, Hnear; [|now left].
      apply (oriented_proper HI).
    - eapply IH; [auto with datatypes|exact Hrest|]. now rewrite table_below, Hleft, Hfar.
  Qed.

  Theorem landmarks_sound sources : sound G Q (landmarks sources).
  Proof.
    unfold landmarks. passed [Hvertices%(are_vertices_true HI) Htargets]%andb_true_iff. passed Hout.
    rewrite Forall_forall in Hvertices. rewrite forallb_forall in Htargets.
    each_fact. intros k [v [Hv Hnear]%eccentricity_oriented]; [|apply (network_proper _ _ HI)].
    refine (rules_out_true v k sources Hv _ _ Hout eq_refl). intros x Hx. apply Hnear, is_target_true. auto.
  Qed.
End Rule.
