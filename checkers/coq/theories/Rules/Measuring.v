(** What the rules about the radius and the diameter share: searches from many sources, and the half
    of a search's test that bounds distances on one side. *)

From Graphcert Require Export Claims Theory.Extrema.

(** The distances from and to any vertex, in the graph in which eccentricities are outward. A search
    is run when it is asked for, so a rule holds only those of one source at a time. *)
Record searches := { search_from : nat -> labels; search_to : nat -> labels }.

(** The labels are no less than the distances from [sources]. It costs one pass. *)
Definition overestimates A sources found := descends A (member sources) found.

(** The labels are no greater than the distances from [source]. It costs one pass. *)
Definition underestimates A source (label : nat -> extended) :=
  extended_leb (label source) (Finite 0) && never_jumps A label.

Section Estimates.
  Context {A G} (HA : lists A G).

  Lemma overestimates_true sources found v k :
    overestimates A sources found = true -> vertex G v -> bounded (label found v) k ->
    exists s, In s sources /\ within G s v k.
  Proof.
    intros H Hv Hk. destruct (label found v) as [l|] eqn:Hl; [|easy].
    destruct (descends_true HA _ _ H v l Hv Hl) as [s [Hs%member_true ?]].
    exists s. split; [easy|now exists l].
  Qed.

  Lemma overestimates_from source found v k :
    overestimates A [source] found = true -> vertex G v -> bounded (label found v) k -> within G source v k.
  Proof. intros H Hv Hk. now destruct (overestimates_true _ _ _ _ H Hv Hk) as [s [[<-|[]] ?]]. Qed.

  Lemma underestimates_true source label v k :
    underestimates A source label = true -> within G source v k -> bounded (label v) k.
  Proof.
    intros [Hzero%extended_leb_true H]%andb_true_iff [l [Hwalk Hl]].
    destruct (label source) as [j|] eqn:Hj; [|easy]. simpl in Hzero.
    apply bounded_weaken with (j + l); [|lia]. exact (never_jumps_true HA _ _ _ _ _ H Hj Hwalk).
  Qed.

  Lemma is_search_bounded source found v k :
    is_search A [source] found = true -> vertex G v -> bounded (label found v) k <-> within G source v k.
  Proof.
    intros H Hv. destruct (is_search_from HA _ _ v H Hv) as [Hwalk Hleast]. split.
    - destruct (label found v) as [l|]; [|easy]. exists l. auto.
    - intros [l [Hl%Hleast ?]]. now apply bounded_weaken with l.
  Qed.
End Estimates.

(** In a digraph, the format counts a sum of [ceiling] or more as infinite. *)
Definition overflow Q ceiling d := if directed Q && extended_leb (Finite ceiling) d then Infinite else d.

Lemma bounded_overflow Q ceiling d k : bounded (overflow Q ceiling d) k -> bounded d k.
Proof. unfold overflow. now destruct (_ && _). Qed.

Lemma within_turned G u v k : proper G -> within (turned G) u v k <-> within G v u k.
Proof. intros HG. split; intros [l []]; exists l; (split; [now apply (walk_turned G)|easy]). Qed.

Lemma diameter_connected G Q k : at_most G Q Diameter k -> connected G.
Proof. intros H u v Hu Hv. destruct (H u v Hu Hv) as [l []]. now exists l. Qed.

Lemma eccentricity_undirected G Q v k : simple G ->
  eccentricity_at_most G Q v k <-> vertex G v /\ forall t, target G Q t -> within G t v k.
Proof.
  intros []. unfold eccentricity_at_most. destruct (reverse Q); [easy|].
  split; intros []; auto using within_reverse.
Qed.

Section Oriented.
  Context {N G Q} (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma oriented_vertex v : vertex (oriented G Q) v <-> vertex G v.
  Proof. unfold vertex. now rewrite oriented_size. Qed.

  Lemma oriented_proper : proper (oriented G Q).
  Proof. exact (arcs_proper _ _ (outward_lists Q HI)). Qed.

  Lemma oriented_symmetric u v k :
    directed Q = false -> within (oriented G Q) u v k -> within (oriented G Q) v u k.
  Proof.
    intros Hboth%(instance_undirected _ _ _ HI). apply within_reverse; [apply oriented_proper|].
    unfold oriented. destruct (reverse Q); [|easy]. intros a b w. apply Hboth.
  Qed.

  Lemma diameter_oriented k :
    at_most G Q Diameter k <-> forall u v, vertex G u -> vertex G v -> within (oriented G Q) u v k.
  Proof.
    unfold oriented. destruct (reverse Q); [|easy].
    split; intros H u v Hu Hv; apply (within_turned G); auto.
  Qed.

  Lemma eccentricity_of_all v k : has_no_targets Q = true ->
    eccentricity_at_most G Q v k <-> vertex G v /\ forall w, vertex G w -> within (oriented G Q) v w k.
  Proof.
    intros Hall. rewrite eccentricity_oriented by easy.
    split; intros [Hv H]; (split; [easy|]); intros w Hw%(target_is_vertex G Q w Hall); auto.
  Qed.

  Lemma diameter_by_eccentricities k : has_no_targets Q = true ->
    at_most G Q Diameter k <-> forall v, vertex G v -> eccentricity_at_most G Q v k.
  Proof.
    intros Hall. rewrite diameter_oriented. split.
    - intros H v Hv. apply eccentricity_of_all; auto.
    - intros H u v [_ Hu]%H%eccentricity_of_all; auto.
  Qed.

  (** What it means that the searches from [x] and to [x] pass. Without directions, one is both. *)
  Lemma both_ways_true search x :
    let from_x := search_from search x in
    let to_x := if directed Q then search_to search x else from_x in
    is_search (outward N Q) [x] from_x && (negb (directed Q) || is_search (inward N Q) [x] to_x) = true ->
    (forall w k, vertex G w -> bounded (label from_x w) k <-> within (oriented G Q) x w k) /\
    (forall v k, vertex G v -> bounded (label to_x v) k <-> within (oriented G Q) v x k).
  Proof.
    intros from_x to_x [Hfrom Hto]%andb_true_iff.
    assert (Hout : forall w k, vertex G w -> bounded (label from_x w) k <-> within (oriented G Q) x w k).
    { intros w k Hw. apply (is_search_bounded (outward_lists Q HI)); [easy|now apply oriented_vertex]. }
    split; [easy|]. intros v k Hv. subst to_x. destruct (directed Q) eqn:E.
    - rewrite <- within_turned by apply oriented_proper.
      apply (is_search_bounded (inward_lists Q HI)); [easy|now apply oriented_vertex].
    - rewrite Hout by easy. split; now apply oriented_symmetric.
  Qed.

  (** Without directions, the diameter is at most twice the radius. *)
  Lemma diameter_by_radius k : directed Q = false -> has_no_targets Q = true ->
    at_most G Q Radius k -> at_most G Q Diameter (k + k).
  Proof.
    intros Hboth Hall [c [_ H]%eccentricity_of_all]; [|easy]. apply diameter_oriented. intros u v Hu Hv.
    apply within_append with c; auto using oriented_symmetric.
  Qed.
End Oriented.
