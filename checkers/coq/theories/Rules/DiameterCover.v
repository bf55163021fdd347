(** The rule [diameter_cover]. *)

From Graphcert Require Import Rules.Measuring.

Section Rule.
  Variables (N : network) (Q : question) (ceiling bound : nat) (search : searches).

  (** A source [x] settles [v] if d(v, x) + reach is at most [bound]. Each vertex must be settled, and
      be within the reach of every source until then; in a digraph, of every source. *)
  Fixpoint covers (sources : list (nat * extended)) (is_unsettled : nat -> bool) :=
    match sources with
    | [] => negb (any_below (count N) is_unsettled)
    | (x, reach) :: rest =>
      let from_x := search_from search x in
      let to_x := if directed Q then search_to search x else from_x in
      let is_in_reach v := negb (directed Q || is_unsettled v) || extended_leb (label from_x v) reach in
      let settles v := extended_leb (overflow Q ceiling (extended_add (label to_x v) reach)) (Finite bound) in
      overestimates (outward N Q) [x] from_x &&
      (negb (directed Q) || overestimates (inward N Q) [x] to_x) &&
      all_below (count N) is_in_reach &&
      covers rest (table (count N) false (fun v => is_unsettled v && negb (settles v)))
    end.

  (** Proves: the diameter is at most [bound], so the graph is connected. If [x] settles [u] and has [v]
      within its reach, then d(u, v) <= d(u, x) + reach <= [bound]. Without directions, take for [u]
      the one of the two that is settled first. Cost: a search for each source, or two in a digraph. *)
  Definition diameter_cover sources : outcome :=
    require covers sources (fun _ => true);
    Some [States (Connected true); AtMost Diameter bound].

  Variables (G : graph) (HI : instance N G Q).

  Lemma covers_true sources : forall is_unsettled, covers sources is_unsettled = true ->
    forall u v, vertex G u -> vertex G v -> is_unsettled u = true -> directed Q || is_unsettled v = true ->
      within (oriented G Q) u v bound.
  Proof.
    induction sources as [|[x reach] rest IH]; intros is_unsettled; cbn [covers].
    { intros H%negb_true_iff%not_true_iff_false u v Hu%(below_count HI) _ Hopen _.
      destruct H. apply any_below_true. eauto. }
    set (from_x := search_from search x). set (to_x := if directed Q then _ else _).
    intros [[[Hfrom Hto]%andb_true_iff Hreach]%andb_true_iff Hrest]%andb_true_iff.
    rewrite all_below_true in Hreach.
    assert (Hout : forall v k, vertex G v -> bounded (label from_x v) k -> within (oriented G Q) x v k).
    { intros v k Hv. apply (overestimates_from (outward_lists Q HI)); [easy|now apply oriented_vertex]. }
    assert (Hback : forall v k, vertex G v -> bounded (label to_x v) k -> within (oriented G Q) v x k).
    { intros v k Hv Hk. subst to_x. destruct (directed Q) eqn:E; [|apply (oriented_symmetric HI); auto].
      apply within_turned; [apply (oriented_proper HI)|].
      apply (overestimates_from (inward_lists Q HI) _ _ _ _ Hto); [now apply oriented_vertex|easy]. }
    pose (settles v := extended_leb (overflow Q ceiling (extended_add (label to_x v) reach)) (Finite bound)).
    assert (Hsettled : forall u v, vertex G u -> vertex G v -> settles u = true ->
      directed Q || is_unsettled v = true -> within (oriented G Q) u v bound).
    { intros u v Hu Hv (i & j & Hi & Hj & Hsum)%extended_leb_true%bounded_overflow%bounded_add Hcounts.
      specialize (Hreach v (proj2 (below_count HI v) Hv)). rewrite Hcounts in Hreach.
      apply extended_leb_true in Hreach. rewrite extended_le_bounded in Hreach.
      apply within_weaken with (i + j); [apply within_append with x; auto|easy]. }
    intros u v Hu Hv Hopen Hcounts. destruct (settles u) eqn:Hsu; [auto|].
    specialize (IH _ Hrest u v Hu Hv). rewrite !table_below in IH by now apply (below_count HI).
    fold (settles u) (settles v) in IH. rewrite Hopen, Hsu in IH.
    destruct (directed Q) eqn:E; [auto|]. simpl in Hcounts. rewrite Hcounts in IH.
    destruct (settles v) eqn:Hsv; [apply (oriented_symmetric HI)|]; auto.
  Qed.

  Theorem diameter_cover_sound sources : sound G Q (diameter_cover sources).
  Proof.
    unfold diameter_cover. passed Hcovers.
    assert (H : at_most G Q Diameter bound).
    { apply (diameter_oriented HI). intros u v Hu Hv.
      apply (covers_true _ _ Hcovers); auto using orb_true_r. }
    each_fact; [exact (diameter_connected _ _ _ H)|easy].
  Qed.
End Rule.
