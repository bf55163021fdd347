(** The rule [eccentricity_bounds], and what follows from bounds on every eccentricity. *)

From Graphcert Require Import Rules.Measuring.

Definition at_most_extended quantity high :=
  match high with Finite k => [AtMost quantity k] | Infinite => [] end.

Lemma at_most_extended_facts G Q quantity high :
  (forall k, bounded high k -> at_most G Q quantity k) ->
  Forall (is_fact G Q) (at_most_extended quantity high).
Proof. intros H. destruct high; repeat constructor. apply H, le_n. Qed.

Lemma connected_diameter G Q : connected G -> exists k, at_most G Q Diameter k.
Proof.
  assert (Hcommon : forall (fits : nat -> nat -> Prop) n, (forall v k l, fits v k -> k <= l -> fits v l) ->
    (forall v, v < n -> exists k, fits v k) -> exists k, forall v, v < n -> fits v k).
  { intros fits n Hweaken. induction n as [|n IH]; intros H; [now exists 0|].
    destruct IH as [k Hk]; [auto|]. destruct (H n) as [l Hl]; [auto|]. exists (k + l). intros v Hv.
    destruct (Nat.eq_dec v n) as [->|]; [apply (Hweaken n l)|apply (Hweaken v k); [apply Hk|]]; easy || lia. }
  intros Hconnected.
  destruct (Hcommon (fun u k => forall v, vertex G v -> within G u v k) (size G)) as [k Hk].
  - eauto using within_weaken.
  - intros u Hu. apply (Hcommon (within G u)); [apply within_weaken|]. intros v Hv.
    destruct (Hconnected u v Hu Hv) as [l Hl]. eauto using within_walk.
  - exists k. intros u v Hu. now apply Hk.
Qed.

(** ** From bounds on every eccentricity *)

Section Consequences.
  Variables (N : network) (Q : question) (lower upper : nat -> extended).

  (** Only a vertex whose lower bound is at most the radius can be central. *)
  Definition of_radius :=
    let low := least_value (count N) lower in
    let high := least_value (count N) upper in
    let center := select (count N) (fun v => extended_leb (lower v) high) in
    [AtLeast Radius low] ++ at_most_extended Radius high ++
    when (forallb (fun v => extended_leb (upper v) low) center) [States (Center center)].

  (** Only a vertex whose upper bound is at least the diameter can be peripheral. *)
  Definition of_diameter :=
    let low := greatest_value (count N) lower in
    let high := greatest_value (count N) upper in
    let periphery := select (count N) (fun v => extended_leb low (upper v)) in
    [AtLeast Diameter low] ++ at_most_extended Diameter high ++
    when (forallb (fun v => extended_leb high (lower v)) periphery) [States (Periphery periphery)].

  Definition consequences (wants_periphery : bool) :=
    [EccentricityBounds lower upper] ++ of_radius ++ when wants_periphery of_diameter ++
    when (is_finite (greatest_value (count N) upper)) [States (Connected true)] ++
    when (negb (is_finite (greatest_value (count N) lower))) [States (Connected false)].

  Variables (G : graph) (HI : instance N G Q).
  Hypothesis Hall : has_no_targets Q = true.
  Hypothesis Hlower : forall v k, eccentricity_at_most G Q v k -> bounded (lower v) k.
  Hypothesis Hupper : forall v k, vertex G v -> bounded (upper v) k -> eccentricity_at_most G Q v k.

  Lemma radius_above k : at_most G Q Radius k -> bounded (least_value (count N) lower) k.
  Proof. intros [v H]. apply bounded_least. exists v. split; [apply (below_count HI), H|auto]. Qed.

  Lemma radius_below k : bounded (least_value (count N) upper) k -> at_most G Q Radius k.
  Proof. intros [v [Hv%(below_count HI) H]]%bounded_least. exists v. auto. Qed.

  Lemma diameter_above k : at_most G Q Diameter k -> bounded (greatest_value (count N) lower) k.
  Proof.
    rewrite (diameter_by_eccentricities HI), bounded_greatest by easy. intros H v Hv%(below_count HI). auto.
  Qed.

  Lemma diameter_below k : bounded (greatest_value (count N) upper) k -> at_most G Q Diameter k.
  Proof.
    rewrite (diameter_by_eccentricities HI), bounded_greatest by easy. intros H v Hv.
    now apply Hupper, H, (below_count HI).
  Qed.

  Lemma of_radius_facts : Forall (is_fact G Q) of_radius.
  Proof.
    unfold of_radius. cbv zeta. each_fact; [exact radius_above|apply at_most_extended_facts, radius_below|].
    rewrite forallb_forall in H. split; [apply select_distinct|]. intros v. specialize (H v).
    rewrite in_select, (below_count HI), !extended_leb_true, !extended_le_bounded in *.
    split; intros [Hv Hcentral]; (split; [easy|]); intros k Hk.
    - apply Hupper, H, radius_above; auto.
    - now apply Hlower, Hcentral, radius_below.
  Qed.

  Lemma of_diameter_facts : Forall (is_fact G Q) of_diameter.
  Proof.
    unfold of_diameter. cbv zeta.
    each_fact; [exact diameter_above|apply at_most_extended_facts, diameter_below|].
    rewrite forallb_forall in H. split; [apply select_distinct|]. intros v. specialize (H v).
    rewrite in_select, (below_count HI), !extended_leb_true, !extended_le_bounded in *.
    split; intros [Hv Hperipheral]; (split; [easy|]); intros k Hk.
    - apply diameter_below, H, Hlower; auto.
    - now apply diameter_above, Hperipheral, Hupper.
  Qed.

  Lemma consequences_facts wants_periphery : Forall (is_fact G Q) (consequences wants_periphery).
  Proof.
    unfold consequences. apply Forall_app. split.
    { each_fact. intros v Hv. split; [exact (Hlower v)|]. destruct (upper v) as [k|] eqn:E; [|easy].
      apply Hupper; [easy|]. rewrite E. apply le_n. }
    apply Forall_app. split; [apply of_radius_facts|].
    apply Forall_app. split; [apply when_facts; auto using of_diameter_facts|]. each_fact.
    - pose proof diameter_below as Hbelow. destruct (greatest_value _ upper) as [k|]; [|easy].
      apply (diameter_connected G Q k), Hbelow, le_n.
    - intros [k Hk%diameter_above]%(connected_diameter G Q). now destruct (greatest_value _ lower).
  Qed.
End Consequences.

(** ** From sources *)

(** By vertex: a lower bound on its eccentricity that bounds its distance to each source so far, and
    an upper bound on its distance to all that are not sources. *)
Record tally := { farthest : nat -> extended; through : nat -> extended }.

Section Rule.
  Variables (N : network) (Q : question) (ceiling : nat) (search : searches).

  Definition add_source (is_source : nat -> bool) x reach (known : tally) : option tally :=
    let from_x := search_from search x in
    let to_x := if directed Q then search_to search x else from_x in
    require is_search (outward N Q) [x] from_x && (negb (directed Q) || is_search (inward N Q) [x] to_x);
    require all_below (count N) (fun v => extended_leb (label from_x v) reach || is_source v);
    let own := greatest_value (count N) (label from_x) in
    Some {| farthest := table (count N) Infinite (fun v =>
              extended_max (farthest known v) (if v =? x then own else label to_x v));
            through := table (count N) Infinite (fun v =>
              extended_min (through known v) (if v =? x then own else extended_add (label to_x v) reach)) |}.

  Fixpoint add_sources is_source (sources : list (nat * extended)) known :=
    match sources with
    | [] => Some known
    | (x, reach) :: rest =>
      match add_source is_source x reach known with
      | Some next => add_sources is_source rest next
      | None => None
      end
    end.

  Definition saturate d := if directed Q then overflow Q ceiling d else extended_min d (Finite ceiling).

  (** Proves: bounds on every eccentricity, and their consequences. That of a source is measured. Any
      other [v] has its distance to its farthest source as a lower bound, and every vertex that is no
      source within d(v, x) + reach, for each source [x]. Without directions the format cuts upper bounds
      down to [ceiling], which is sound if that is at least twice the radius. That test also rejects a
      graph that is not connected. Cost: a search for each source, or two in a digraph. *)
  Definition eccentricity_bounds sources wants_periphery : outcome :=
    let vertices := map fst sources in
    require has_no_targets Q && are_vertices N vertices;
    match add_sources (member vertices) sources {| farthest _ := Finite 0; through _ := Infinite |} with
    | Some known =>
      let upper v := extended_max (farthest known v) (through known v) in
      require directed Q || extended_leb (least_value (count N) upper) (Finite (ceiling / 2));
      Some (consequences N (farthest known) (fun v => saturate (upper v)) wants_periphery)
    | None => None
    end.

  Variables (G : graph) (HI : instance N G Q).

  (** What the tally says of [v] and [k], once the sources in [is_done] are added. *)
  Record is_tally (is_source : nat -> bool) (is_done : nat -> Prop) (known : tally) v k : Prop := {
    farthest_below : eccentricity_at_most G Q v k -> bounded (farthest known v) k;
    farthest_within : bounded (farthest known v) k -> forall x, is_done x -> within (oriented G Q) v x k;
    through_within : bounded (through known v) k ->
      forall w, vertex G w -> is_source w = false -> within (oriented G Q) v w k;
  }.

  Lemma add_source_true is_source is_done x reach known next v k :
    has_no_targets Q = true -> vertex G x -> vertex G v -> add_source is_source x reach known = Some next ->
    is_tally is_source is_done known v k -> is_tally is_source (fun y => is_done y \/ x = y) next v k.
  Proof.
    intros Hall Hx Hv. unfold add_source.
    set (from_x := search_from search x). set (to_x := if directed Q then _ else _).
    destruct (_ && _) eqn:Hsearches; [|easy].
    destruct (all_below _ _) eqn:Hreach; [|easy]. rewrite all_below_true in Hreach.
    destruct (both_ways_true HI search x Hsearches) as [Hout Hinward].
    pose proof (fun l => Hinward v l Hv) as Hback.
    assert (Hown : bounded (greatest_value (count N) (label from_x)) k <->
      forall w, vertex G w -> within (oriented G Q) x w k).
    { rewrite bounded_greatest, (count_size _ _ HI). split; intros H w Hw; apply Hout; auto. }
    intros [= <-] [Hbelow Hsources Hothers].
    split; cbn [farthest through]; rewrite table_below by now apply (below_count HI).
    - intros H. apply bounded_max. split; [auto|]. apply (eccentricity_of_all HI) in H as [_ H]; [|easy].
      destruct (Nat.eqb_spec v x) as [->|]; [now apply Hown|now apply Hback, H].
    - intros [Hold Hnew]%bounded_max y [Hy| <-]; [auto|].
      destruct (Nat.eqb_spec v x) as [->|]; [now apply Hown|now apply Hback].
    - intros [Hold|Hnew]%bounded_min w Hw Hother; [auto|].
      destruct (Nat.eqb_spec v x) as [->|]; [now apply Hown|].
      apply bounded_add in Hnew as (i & j & Hi%Hback & Hj & Hsum).
      specialize (Hreach w (proj2 (below_count HI w) Hw)).
      rewrite Hother, orb_false_r, extended_leb_true, extended_le_bounded in Hreach.
      apply within_weaken with (i + j); [|easy]. apply within_append with x; [easy|apply Hout; auto].
  Qed.

  Lemma add_sources_true is_source sources final v k :
    has_no_targets Q = true -> vertex G v -> Forall (vertex G) (map fst sources) ->
    forall is_done known, add_sources is_source sources known = Some final ->
      is_tally is_source is_done known v k ->
      is_tally is_source (fun y => is_done y \/ In y (map fst sources)) final v k.
  Proof.
    intros Hall Hv. induction sources as [|[x reach] rest IH]; simpl; intros Hvertices is_done known.
    - intros [= <-] []. split; [easy| |easy]. intros ? y [|[]]. auto.
    - apply Forall_cons_iff in Hvertices as [Hx Hrest].
      destruct (add_source _ _ _ _) as [next|] eqn:E; [|easy]. intros Hfinal Hknown.
      destruct (IH Hrest _ _ Hfinal (add_source_true _ _ _ _ _ _ _ _ Hall Hx Hv E Hknown)) as [? Hsources ?].
      split; [easy| |easy]. intros Hk y Hy. apply Hsources; tauto.
  Qed.

  Theorem eccentricity_bounds_sound sources wants_periphery :
    sound G Q (eccentricity_bounds sources wants_periphery).
  Proof.
    unfold eccentricity_bounds. cbv zeta. passed [Hall Hvertices%(are_vertices_true HI)]%andb_true_iff.
    destruct (add_sources _ _ _) as [known|] eqn:E; [|easy]. passed Hceiling.
    assert (Hknown : forall v k, vertex G v ->
      is_tally (member (map fst sources)) (fun y => False \/ In y (map fst sources)) known v k).
    { intros v k Hv. apply (add_sources_true _ _ _ v k Hall Hv Hvertices _ _ E).
      split; [intros _; apply Nat.le_0_l|easy..]. }
    assert (Hupper : forall v k, vertex G v ->
      bounded (extended_max (farthest known v) (through known v)) k -> eccentricity_at_most G Q v k).
    { intros v k Hv []%bounded_max. destruct (Hknown v k Hv) as [_ Hsources Hothers].
      apply (eccentricity_of_all HI); [easy|]. split; [easy|]. intros w Hw.
      destruct (member (map fst sources) w) eqn:Hsource; [apply member_true in Hsource|]; auto. }
    apply sound_some, consequences_facts; [easy..| |].
    - intros v k H. now apply (Hknown v k (proj1 H)).
    - intros v k Hv. unfold saturate. destruct (directed Q) eqn:Hboth; [eauto using bounded_overflow|].
      intros [|Hk]%bounded_min; [auto|]. apply extended_leb_true in Hceiling.
      apply (radius_below N Q _ G HI Hupper), (diameter_by_radius HI _ Hboth Hall) in Hceiling.
      revert v Hv. apply (diameter_by_eccentricities HI _ Hall), (at_most_weaken _ _ _ _ _ Hceiling).
      change (ceiling <= k) in Hk. pose proof (Nat.mul_div_le ceiling 2). lia.
  Qed.
End Rule.
