(** How many vertices it takes to meet some disks: a fractional packing at each leaf of a branching tree.
    A disk is named by its center. *)

From Graphcert Require Export Theory.Totals.

Inductive cases :=
| Weights (of_disk : nat -> nat)
| Branch (v : nat) (if_taken if_forbidden : cases).

Section Cases.
  (** [holders v] are the disks that hold [v], and [candidates] the vertices that may be chosen. *)
  Variables (scale : nat) (holders : nat -> list nat) (disks candidates : list nat).

  (** No taken vertex meets a disk of positive weight, and no candidate that is still allowed meets disks
      that weigh more than the scale. Each leaf costs the holders of the candidates. *)
  Fixpoint are_packings (taken forbidden : list nat) cases :=
    match cases with
    | Weights of_disk =>
      let load v := total of_disk (holders v) in
      let is_forbidden := member forbidden in
      forallb (fun v => load v =? 0) taken &&
      forallb (fun v => (load v <=? scale) || is_forbidden v) candidates
    | Branch v if_taken if_forbidden =>
      are_packings (v :: taken) forbidden if_taken && are_packings taken (v :: forbidden) if_forbidden
    end.

  Fixpoint least_value cases :=
    match cases with
    | Weights of_disk => ceiling (total of_disk disks) scale
    | Branch _ if_taken if_forbidden => Nat.min (S (least_value if_taken)) (least_value if_forbidden)
    end.

  (** Any set agrees with the choices above some leaf. There it carries the whole weight, and each vertex
      that is not taken carries at most the scale. *)
  Theorem least_value_le cases : NoDup disks -> forall taken forbidden set,
    are_packings taken forbidden cases = true ->
    (forall v, In v set -> In v candidates /\ ~ In v forbidden) ->
    (forall disk, In disk disks -> exists v, (In v taken \/ In v set) /\ In disk (holders v)) ->
    least_value cases <= length set.
  Proof.
    intros Hdistinct. induction cases as [of_disk|v if_taken IHtaken if_forbidden IHforbidden];
      intros taken forbidden set [Hfirst Hsecond]%andb_true_iff Hallowed Hmeets; cbn [least_value].
    - rewrite forallb_forall in Hfirst, Hsecond. apply ceiling_le.
      transitivity (total of_disk (flat_map holders (taken ++ set))).
      { apply total_incl; [easy|]. intros disk [v []]%Hmeets.
        apply in_flat_map. exists v. now rewrite in_app_iff. }
      rewrite total_flat_map, total_app.
      change (scale * length set) with (0 * length taken + scale * length set). rewrite <- !total_constant.
      apply Nat.add_le_mono; apply total_le.
      + now intros v ->%Hfirst%Nat.eqb_eq.
      + intros v [H%Hsecond ?]%Hallowed. reflect_in H. tauto.
    - destruct (in_dec Nat.eq_dec v set) as [Hv|Hv].
      + pose proof (remove_length_lt Nat.eq_dec set v Hv).
        enough (least_value if_taken <= length (remove Nat.eq_dec v set)) by lia.
        apply (IHtaken _ _ _ Hfirst); [intros u []%in_remove; auto|].
        intros disk [u [Hu ?]]%Hmeets. exists u. split; [|easy]. simpl.
        destruct (Nat.eq_dec u v), Hu; auto using in_in_remove.
      + enough (least_value if_forbidden <= length set) by lia.
        apply (IHforbidden _ _ _ Hsecond); [|easy]. intros u Hu. destruct (Hallowed u Hu).
        split; [easy|]. now intros [->|].
  Qed.
End Cases.
