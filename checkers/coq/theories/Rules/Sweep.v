(** The rule [lexbfs_sweep], with the bounds on the diameter that follow in chordal and interval graphs. *)

From Graphcert Require Import Facts Rules.LexBfsOrder Theory.SweepBounds Theory.Triples.
From Graphcert Require Rules.Asteroidal Rules.Elimination.

(** The class that the graph is said to be in. It is tested again here. *)
Inductive known_class := NoClass | IsChordal | IsInterval (order : list nat).

(** The last order, perhaps after an earlier one; the eccentricity of its end; and a search from there. *)
Inductive evidence :=
| Orders (earlier : option (list nat)) (order : list nat) (reach : nat) (from_end : labels)
    (known : known_class).

Section Rule.
  Variables (N : network) (Q : question).

  Definition is_sweep_from (first : option nat) order :=
    match order with
    | [] => false
    | v :: _ => match first with Some u => u =? v | None => true end && is_lexbfs N order
    end.

  Definition are_sweeps earlier order :=
    match earlier with
    | None => is_sweep_from (start Q) order
    | Some first => is_sweep_from (start Q) first && is_sweep_from (Some (last first 0)) order
    end.

  Definition is_eccentricity v reach (found : labels) :=
    is_search (forward N) [v] found &&
    all_below (count N) (fun w => extended_leb (label found w) (Finite reach)) &&
    any_below (count N) (fun w => extended_leb (Finite reach) (label found w)).

  (** In a chordal graph every LexBFS order, reversed, passes the test of a perfect elimination order. *)
  Definition upper_bound order reach known :=
    match known with
    | NoClass => []
    | IsChordal => when (Elimination.is_perfect_order N (rev' order)) [AtMost Diameter (S (2 * (reach / 2)))]
    | IsInterval intervals =>
      when (Elimination.is_perfect_order N (rev' order) && Asteroidal.is_interval_order N intervals)
        [AtMost Diameter reach]
    end.

  Definition two_sweeps earlier order reach :=
    match earlier with
    | None => []
    | Some first =>
      States (Sweep (hd 0 first) (last first 0) (last order 0)) ::
      when (has_no_targets Q) [States (EndEccentricity (last order 0) reach)]
    end.

  (** Proves: the graph is connected, the orders are LexBFS orders, and the last ends at eccentricity
      [reach], which bounds the diameter from below. The diameter is at most [reach] in an interval graph,
      and at most the first odd number from [reach] on in a chordal one: see [SweepBounds.v].
      Cost: O(n + m). *)
  Definition apply evidence : outcome :=
    let '(Orders earlier order reach from_end known) := evidence in
    require is_plain Q && are_sweeps earlier order && is_eccentricity (last order 0) reach from_end;
    Some ([States (Connected true); AtLeast Diameter (Finite reach)] ++
          two_sweeps earlier order reach ++ upper_bound order reach known).

  Variables (G : graph) (HI : instance N G Q).

  Lemma is_sweep_from_true first order : undirected G -> is_sweep_from first order = true ->
    lexbfs G order /\ lexbfs_from_to G (hd 0 order) (last order 0) /\
    forall u, first = Some u -> u = hd 0 order.
  Proof.
    intros Hboth. destruct order as [|v rest]; [easy|].
    intros [Hfirst Horder%(is_lexbfs_true HI Hboth)]%andb_true_iff. split; [easy|]. split.
    - exists rest. split; [easy|]. destruct rest as [|w front _] using rev_ind; [easy|].
      now rewrite app_comm_cons, !last_last.
    - intros u ->. now apply Nat.eqb_eq.
  Qed.

  Lemma is_eccentricity_true v reach found : is_eccentricity v reach found = true ->
    all_within G v reach /\ vertex G v /\
    exists far, vertex G far /\ forall k, within G v far k -> reach <= k.
  Proof.
    unfold is_eccentricity. intros H. reflect_in H. destruct H as [[Hsearch Hall] (far & Hfar & Hlabel)].
    pose proof (fun w => is_search_from (forward_lists HI) v found w Hsearch) as Hdistance.
    apply (below_count HI) in Hfar.
    assert (Hwithin : all_within G v reach).
    { intros w Hw. specialize (Hall w (proj2 (below_count HI w) Hw)).
      destruct (Hdistance w Hw) as [Hwalk _].
      destruct (label found w) as [k|]; [|easy]. exists k. split; [auto|now apply Nat.leb_le]. }
    split; [easy|]. split; [now destruct (Hwithin far Hfar) as (l & Hwalk%walk_start & _)|].
    exists far. split; [easy|]. intros k (l & Hwalk%(Hdistance far Hfar) & Hl).
    apply extended_leb_true in Hlabel.
    destruct (label found far); simpl in *; [lia|easy].
  Qed.

  Lemma reversed_is_perfect order :
    simple G -> Elimination.is_perfect_order N (rev' order) = true -> is_reverse_perfect G order.
  Proof.
    intros HG H%(Elimination.is_perfect_order_true HI _ (simple_undirected G HG)) i j k Hplaces Hk.
    unfold rev' in H. rewrite <- rev_alt in H. set (mirror place := length order - S place).
    assert (Hmirror : forall place, place <= k -> nth place order 0 = nth (mirror place) (rev order) 0).
    { intros place Hplace. unfold mirror. rewrite rev_nth by lia. f_equal. lia. }
    rewrite !Hmirror by lia. intros Hi Hj.
    destruct (Elimination.perfect_order_nth G (rev order) (mirror k) (mirror j) (mirror i)) as [Hsame|];
      try easy; [unfold mirror; rewrite rev_length; lia..|].
    apply NoDup_nth in Hsame; [|apply H|..]; unfold mirror in *; rewrite ?rev_length; lia.
  Qed.

  Lemma upper_bound_sound order reach known : simple G -> lexbfs G order ->
    all_within G (last order 0) reach -> Forall (is_fact G Q) (upper_bound order reach known).
  Proof.
    intros HG Horder Hreach. pose proof (adjacent_decidable HI) as Hdecidable.
    destruct known as [| |intervals]; cbn [upper_bound]; each_fact; intros u v Hu.
    - apply (chordal_sweep_bound G order); auto using reversed_is_perfect; [exists (reach / 2); lia|].
      intros w Hw%Hreach. apply (within_weaken _ _ _ _ _ Hw).
      pose proof (Nat.mul_succ_div_gt reach 2). lia.
    - apply andb_true_iff in H as [Hperfect Hinterval].
      apply (Asteroidal.is_interval_order_true HI _ (simple_undirected G HG)) in Hinterval.
      apply (interval_sweep_bound G order); auto using reversed_is_perfect, interval_at_free.
  Qed.

  Theorem apply_sound evidence : sound G Q (apply evidence).
  Proof.
    destruct evidence as [earlier order reach from_end known]. unfold apply.
    passed [[HG%(is_plain_true HI) Hsweeps]%andb_true_iff H%is_eccentricity_true]%andb_true_iff.
    destruct H as (Hreach & Hend & far & Hfar & Hleast). pose proof HG as [Hproper Hboth _].
    apply sound_some, Forall_app. split; [|apply Forall_app; split].
    - each_fact; [|intros k Hk; now apply Hleast, Hk].
      intros u v Hu%Hreach%(within_reverse _ _ _ _ Hproper Hboth) Hv%Hreach.
      destruct (within_append _ _ _ _ _ _ Hu Hv) as [l []]. now exists l.
    - destruct earlier as [first|]; [|constructor].
      apply andb_true_iff in Hsweeps as [Hfirst%(is_sweep_from_true _ _ Hboth) Hsecond].
      apply (is_sweep_from_true _ _ Hboth) in Hsecond as (_ & Hsecond & Hjoin).
      rewrite <- (Hjoin _ eq_refl) in Hsecond.
      cbn [two_sweeps]. each_fact; [simpl; tauto|]. split.
      + intros k [_ Hk]. apply Hleast. specialize (Hk far (proj2 (target_is_vertex G Q far H) Hfar)).
        destruct (reverse Q); auto using within_reverse.
      + split; [easy|]. intros t [Ht%Hreach _]. destruct (reverse Q); auto using within_reverse.
    - apply upper_bound_sound; [easy| |easy].
      destruct earlier; [apply andb_true_iff in Hsweeps as [_ Hsweeps]|];
        now apply is_sweep_from_true in Hsweeps.
  Qed.
End Rule.
