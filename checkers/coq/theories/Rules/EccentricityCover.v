(** The rule [eccentricity_cover]. *)

From Graphcert Require Import Rules.Measuring Rules.EccentricityBounds.

(** By vertex: the greatest distance to a source so far, the greatest sum of such a distance and the
    source's radius, and whether the vertex lies in one of their disks. *)
Record covering := { to_sources : nat -> extended; to_disks : nat -> extended; is_covered : nat -> bool }.

Section Rule.
  Variables (N : network) (Q : question) (search : searches).

  Definition add_disk x radius (known : covering) : option covering :=
    let from_x := search_from search x in
    let to_x := if directed Q then search_to search x else from_x in
    require is_search (outward N Q) [x] from_x && (negb (directed Q) || is_search (inward N Q) [x] to_x);
    Some {| to_sources := table (count N) Infinite (fun v =>
              extended_max (to_sources known v) (label to_x v));
            to_disks := table (count N) Infinite (fun v =>
              extended_max (to_disks known v) (extended_add (label to_x v) (Finite radius)));
            is_covered := table (count N) false (fun v =>
              is_covered known v || extended_leb (label from_x v) (Finite radius)) |}.

  Fixpoint add_disks (disks : list (nat * nat)) known :=
    match disks with
    | [] => Some known
    | (x, radius) :: rest =>
      match add_disk x radius known with Some next => add_disks rest next | None => None end
    end.

  (** Proves: bounds on every eccentricity, and their consequences. The distance from [v] to any source
      is a lower bound. Every vertex is within the radius of some source [x], and so within
      d(v, x) + radius of [v]. Without directions the graph must be connected, as the format demands.
      Cost: a search for each source, or two in a digraph. *)
  Definition eccentricity_cover disks wants_periphery : outcome :=
    require has_no_targets Q && are_vertices N (map fst disks);
    match add_disks disks {| to_sources _ := Finite 0; to_disks _ := Finite 0; is_covered _ := false |} with
    | Some known =>
      require all_below (count N) (is_covered known);
      require directed Q || is_finite (greatest_value (count N) (to_sources known));
      Some (consequences N (to_sources known) (to_disks known) wants_periphery)
    | None => None
    end.

  Variables (G : graph) (HI : instance N G Q).
  Hypothesis Hall : has_no_targets Q = true.

  Definition is_covering (known : covering) := forall v k, vertex G v ->
    (eccentricity_at_most G Q v k -> bounded (to_sources known v) k) /\
    (bounded (to_disks known v) k ->
      forall w, vertex G w -> is_covered known w = true -> within (oriented G Q) v w k).

  Lemma add_disk_true x radius known next :
    vertex G x -> add_disk x radius known = Some next -> is_covering known -> is_covering next.
  Proof.
    intros Hx. unfold add_disk. destruct (_ && _) eqn:Hsearches; [|easy].
    destruct (both_ways_true HI search x Hsearches) as [Hout Hback].
    intros [= <-] Hknown v k Hv. destruct (Hknown v k Hv) as [Hbelow Habove].
    cbn [to_sources to_disks is_covered]. rewrite !table_below by now apply (below_count HI). split.
    - intros H. apply bounded_max. split; [auto|].
      apply (eccentricity_of_all HI) in H as [_ H]; [|easy]. now apply Hback, H.
    - intros [Hold (i & j & Hi & Hj & Hsum)%bounded_add]%bounded_max w Hw.
      rewrite table_below by now apply (below_count HI).
      intros [|Hnear%extended_leb_true]%orb_true_iff; [auto|].
      apply within_weaken with (i + radius); [|cbn in Hj; lia].
      apply within_append with x; [now apply Hback|now apply Hout].
  Qed.

  Lemma add_disks_true disks final : Forall (vertex G) (map fst disks) ->
    forall known, add_disks disks known = Some final -> is_covering known -> is_covering final.
  Proof.
    induction disks as [|[x radius] rest IH]; simpl; intros Hvertices known; [now intros [= <-]|].
    apply Forall_cons_iff in Hvertices as [Hx Hrest].
    destruct (add_disk _ _ _) as [next|] eqn:E; [|easy]. eauto using add_disk_true.
  Qed.
End Rule.

Theorem eccentricity_cover_sound N Q search G (HI : instance N G Q) disks wants_periphery :
  sound G Q (eccentricity_cover N Q search disks wants_periphery).
Proof.
  unfold eccentricity_cover. passed [Hall Hvertices%(are_vertices_true HI)]%andb_true_iff.
  destruct (add_disks _ _ _ _ _) as [known|] eqn:E; [|easy]. passed Hcovered. passed _.
  rewrite all_below_true in Hcovered.
  assert (Hknown : is_covering Q G known).
  { apply (add_disks_true _ _ _ _ HI Hall _ _ Hvertices _ E). split; [intros _; apply Nat.le_0_l|easy]. }
  apply sound_some, consequences_facts; [easy..| |].
  - intros v k H. now apply (Hknown v k (proj1 H)).
  - intros v k Hv Hk. apply (eccentricity_of_all HI); [easy|]. split; [easy|]. intros w Hw.
    apply (Hknown v k Hv); [easy..|]. now apply Hcovered, (below_count HI).
Qed.
