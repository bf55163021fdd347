(** What connected domination and the Steiner problem share: a solution is spanned by a tree that meets
    the region of every center. That is the disk about a vertex, or a terminal by itself. *)

From Graphcert Require Export Rules.Disks Theory.Arborescences.

Definition is_center N Q : nat -> bool :=
  if wants_connected Q then fun v => v <? count N else member (terminals Q).

Definition in_region G Q center v :=
  if wants_connected Q then in_disk G (dominating_limit Q center) center v else v = center.

Definition encloses_region N Q : nat -> listing -> bool :=
  let limit := dominating_limit Q in
  fun center region =>
    if wants_connected Q then encloses N Q (limit center) center region
    else existsb (fun found => fst found =? center) region.

(** The quantity that is asked for, and its value for a tree of a given length. *)
Definition optimum Q := if wants_connected Q then DominationNumber else SteinerLength.
Definition cost Q length := if wants_connected Q then S length else length.

(** A dominating set is measured by its vertices, so its tree must have no weights. *)
Definition has_regions Q := negb (directed Q) && negb (wants_connected Q && weighted Q).

Section Regions.
  Context {N G Q} (HI : instance N G Q).

  Lemma encloses_region_true center region v :
    encloses_region N Q center region = true -> in_region G Q center v -> exists d, In (v, d) region.
  Proof.
    unfold encloses_region, in_region. destruct (wants_connected Q); [apply (encloses_true HI)|].
    intros [[u d] [? <-%Nat.eqb_eq]]%existsb_exists ->. now exists d.
  Qed.

  Let is_arc a := arc G (tail a) (head a) (weight a).

  Lemma edges_with_lengths edges lengths :
    Forall2 (fun edge => arc G (fst edge) (snd edge)) edges lengths ->
    exists links, total weight links = list_sum lengths /\ (forall a, In a links -> is_arc a) /\
      forall u v, In (u, v) edges -> exists w, In (Link u v w) links.
  Proof.
    induction 1 as [|[u v] w edges lengths Harc _ (links & Htotal & Harcs & Hedges)]; [now exists []|].
    exists (Link u v w :: links). split; [simpl; lia|]. split.
    - intros a [<-|]; auto.
    - intros a b [[= <- <-]|[k ?]%Hedges]; [exists w|exists k]; simpl; auto.
  Qed.

  (** A lower bound on the trees that lead from one region to all others bounds the optimum. *)
  Theorem tree_bound first bound :
    has_regions Q = true -> is_center N Q first = true ->
    (forall root links, in_region G Q first root -> arborescence root links -> Forall is_arc links ->
      (forall center, is_center N Q center = true ->
        exists v, In v (spanned root links) /\ in_region G Q center v) ->
      bound <= total weight links) ->
    at_least G Q (optimum Q) (Finite (cost Q bound)).
  Proof.
    unfold has_regions, is_center, in_region, optimum, cost.
    intros [Hundirected%negb_true_iff Hunits%negb_true_iff]%andb_true_iff Hfirst Hbound k.
    destruct (wants_connected Q) eqn:Hwants.
    - intros [set Hset]. pose proof (dominating_meets_disks HI Hundirected _ _ Hset) as Hmeets.
      destruct Hset as (_ & Hsize & _ & Hconnected).
      apply Nat.ltb_lt, (below_count HI), Hmeets in Hfirst as (root & Hroot & Hhome).
      destruct (spanning_arborescence (adjacent G) set is_arc root)
        as (links & Htree & Harcs & Hinside & Hall); auto.
      pose proof (NoDup_incl_length (spanned_distinct _ _ Htree) Hinside) as Hlength.
      simpl in Hlength. rewrite map_length, <- (unit_weights G) in Hlength by now try apply HI.
      enough (bound <= total weight links) by lia. apply (Hbound root); auto.
      intros center [v []]%Nat.ltb_lt%(below_count HI)%Hmeets. eauto.
    - intros (edges & set & lengths & (_ & _ & _ & Hconnected) & _ & Hterminals & Hlengths & Hsum).
      apply edges_with_lengths in Hlengths as (own & Htotal & Hown & Hedges). apply member_true in Hfirst.
      destruct (spanning_arborescence (listed edges) set (fun a => In a own \/ In (flip a) own) first)
        as (links & Htree & Hused & _ & Hall); auto.
      { intros u v [[w]%Hedges|[w]%Hedges]; exists w; auto. }
      pose proof (arborescence_weight _ _ _ Htree Hused).
      enough (bound <= total weight links) by lia. apply (Hbound first); auto.
      + revert Hused. apply Forall_impl. intros a [Ha%Hown|Ha%Hown]; [easy|].
        now apply (instance_undirected _ _ _ HI).
      + intros center Hcenter%member_true. eauto.
  Qed.
End Regions.
