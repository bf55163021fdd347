(** The test of a pruning sequence. *)

From Graphcert Require Import Facts Theory.Pruning.

Record pruning := {
  (** When each vertex is deleted, and the inverse of that. *)
  deleted_at : nat -> nat;
  deleted_vertex : nat -> nat;
  (** A pendant or isolated vertex is its own twin. *)
  twin_of : nat -> nat;
  (** The neighbours of each vertex, from the last deleted to the first. *)
  latest_first : nat -> list nat;
}.

Section Falling.
  Variable key : nat -> nat.

  Fixpoint falls (items : list nat) :=
    match items with
    | first :: (second :: _) as rest => (key second <=? key first) && falls rest
    | _ => true
    end.

  (** Tests the items up to the first whose key is at most [bound]. *)
  Fixpoint all_above bound (test : nat -> bool) items :=
    match items with
    | first :: rest => (key first <=? bound) || (test first && all_above bound test rest)
    | [] => true
    end.

  Lemma falls_from first rest : falls (first :: rest) = true ->
    falls rest = true /\ forall item, In item rest -> key item <= key first.
  Proof.
    revert first. induction rest as [|second rest IH]; [easy|].
    intros first [Hle%Nat.leb_le Hrest]%andb_true_iff. split; [easy|].
    intros item [<-|Hitem%(IH second Hrest)]; lia.
  Qed.

  Lemma all_above_true bound test items item :
    falls items = true -> all_above bound test items = true -> In item items -> bound < key item ->
    test item = true.
  Proof.
    induction items as [|first rest IH]; [easy|]. intros [Hfalls Hle]%falls_from H Hitem Hkey.
    cbn [all_above] in H. reflect_in H. destruct H as [|[]], Hitem as [<-|Hitem]; auto; [lia|].
    apply Hle in Hitem. lia.
  Qed.
End Falling.

Section Test.
  Variables (N : network) (steps : pruning).
  Let time := deleted_at steps.

  (** The neighbours of the twin are read only while they are neighbours of [v] too. So this costs the
      degree of [v], even if the twin is a hub. *)
  Definition is_pruned v :=
    let twin := twin_of steps v in
    let remaining := filter (fun w => time v <? time w) (neighbors N v) in
    if twin =? v then length remaining <=? 1
    else (twin <? count N) && (time v <? time twin) && forallb (is_near N twin) remaining &&
         all_above time (time v) (is_near N v) (latest_first steps twin).

  Definition is_pruning :=
    all_below (count N) (fun v =>
      (time v <? count N) && (deleted_vertex steps (time v) =? v) && falls time (latest_first steps v) &&
      forallb (member (latest_first steps v)) (neighbors N v) && is_pruned v).

  Theorem is_pruning_true G : represents N G -> simple G -> is_pruning = true -> distance_hereditary G.
  Proof.
    unfold is_pruning. intros HN HG. rewrite all_below_true, (count_size _ _ HN). intros Hall.
    apply (pruned_distance_hereditary G HG time (deleted_vertex steps)). intros v Hv.
    pose proof (Hall v Hv) as H. reflect_in H. destruct H as [[[[? ?] _] _] H]. do 2 (split; [easy|]).
    unfold is_pruned in H. set (remaining := filter _ _) in H. set (twin := twin_of steps v) in H.
    assert (Hremaining : forall w, In w remaining <-> adjacent G v w /\ time v < time w).
    { intros w. unfold remaining. now rewrite filter_In, (in_neighbors HN), Nat.ltb_lt. }
    clearbody remaining. destruct (twin =? v).
    - destruct remaining as [|u [|]]; [left|right|easy].
      + intros w [] ?. now apply (Hremaining w).
      + exists u. left. destruct (proj1 (Hremaining u)) as [Hu ?]; [now left|].
        apply adjacent_proper in Hu; [|apply HG].
        split; [easy|]. intros w [] ?. now destruct (proj2 (Hremaining w)) as [|[]].
    - right. exists twin. right. reflect_in H. destruct H as [[[Htwin%(below_count HN) ?] Hforth] Hback].
      split; [easy|]. intros w [Hw Hlater] Hother. split; (intros [<-|Hadjacent]; [lia|]).
      + now apply (is_near_true HN), Hforth, Hremaining.
      + specialize (Hall twin Htwin). reflect_in Hall. destruct Hall as [[[_ Hfalls] Hlisted] _].
        apply (is_near_true HN), (all_above_true _ _ _ _ _ Hfalls Hback); [|easy].
        now apply member_true, Hlisted, (in_neighbors HN).
  Qed.
End Test.
