(** Clique trees, built from the root down. A vertex is new in the first bag that has it. *)

From Graphcert Require Export Theory.Decompositions Theory.Holes.

Lemma ordered_pairs_by_place {A} (R : A -> A -> Prop) default items :
  (forall i j, i < j < length items -> R (nth i items default) (nth j items default)) ->
  ForallOrdPairs R items.
Proof.
  induction items as [|first rest IH]; intros H; constructor.
  - apply Forall_forall. intros item [j [? <-]]%(In_nth _ _ default). apply (H 0 (S j)). simpl. lia.
  - apply IH. intros i j ?. apply (H (S i) (S j)). simpl. lia.
Qed.

Section CliqueTree.
  Variables (G : graph) (cliques : list (list nat)) (parent first : nat -> nat).

  Let bag i := nth i cliques [].

  Record is_clique_tree := {
    parent_earlier : forall i, parent i <= i - 1;
    bag_vertices : forall i, i < length cliques -> vertex_set G (bag i);
    first_has : forall v, vertex G v -> In v (bag (first v));
    first_least : forall v i, In v (bag i) -> first v <= i;
    has_new : forall i, i < length cliques -> exists v, vertex G v /\ first v = i;
    old_in_parent : forall v i, In v (bag i) -> first v < i -> In v (bag (parent i));
    parent_not_within : forall i, 0 < i < length cliques -> ~ incl (bag (parent i)) (bag i);
    new_sees_bag : forall v w, vertex G v -> In w (bag (first v)) -> near G v w;
    new_sees_no_more : forall v w, adjacent G v w -> first w <= first v -> In w (bag (first v));
  }.

  Hypothesis (HG : proper G) (Hboth : undirected G) (Htree : is_clique_tree).

  Lemma bag_exists v i : In v (bag i) -> i < length cliques.
  Proof. intros H. apply Nat.nle_gt. intros Hi. unfold bag in H. now rewrite nth_overflow in H. Qed.

  Lemma in_bag_vertex v i : In v (bag i) -> vertex G v.
  Proof.
    intros H. destruct (bag_vertices Htree i (bag_exists v i H)) as [_ Hall].
    rewrite Forall_forall in Hall. auto.
  Qed.

  Lemma bag_near i u v : In u (bag i) -> In v (bag i) -> near G u v.
  Proof.
    induction i as [i IH] using lt_wf_ind. intros Hu Hv.
    pose proof (first_least Htree u i Hu). pose proof (first_least Htree v i Hv).
    destruct (Nat.eq_dec (first u) i) as [<-|]; [apply (new_sees_bag Htree); eauto using in_bag_vertex|].
    destruct (Nat.eq_dec (first v) i) as [<-|].
    { apply near_symmetric, (new_sees_bag Htree); eauto using in_bag_vertex. }
    pose proof (parent_earlier Htree i).
    apply (IH (parent i)); [lia|..]; apply (old_in_parent Htree); auto; lia.
  Qed.

  Lemma bag_clique i : i < length cliques -> clique G (bag i).
  Proof. split; [now apply (bag_vertices Htree)|apply bag_near]. Qed.

  (** It is the bag in which the last vertex of the clique is new. *)
  Lemma clique_in_bag set : clique G set -> set <> [] -> exists i, i < length cliques /\ incl set (bag i).
  Proof.
    intros [[_ Hall] Hnear] (v & Hv & Hlast)%(list_maximum first). rewrite Forall_forall in Hall.
    pose proof (first_has Htree v (Hall v Hv)) as Hown. exists (first v). split; [now apply (bag_exists v)|].
    intros w Hw. destruct (Hnear v w Hv Hw) as [<-|]; [easy|]. apply (new_sees_no_more Htree); auto.
  Qed.

  (** A bag within a later one is old there, and so is within the parent of that too. *)
  Lemma bag_within i j : i < length cliques -> incl (bag i) (bag j) -> i = j.
  Proof.
    intros Hi. destruct (has_new Htree i Hi) as (v & Hv%(first_has Htree) & Hnew). rewrite Hnew in Hv.
    induction j as [j IH] using lt_wf_ind. intros Hwithin.
    pose proof (first_least Htree v j (Hwithin v Hv)). pose proof (bag_exists v j (Hwithin v Hv)).
    destruct (Nat.eq_dec i j); [easy|]. destruct (parent_not_within Htree j); [lia|].
    pose proof (parent_earlier Htree j). rewrite <- (IH (parent j)); [easy|lia|].
    intros w Hw. apply (old_in_parent Htree); [auto|]. apply (first_least Htree) in Hw. lia.
  Qed.

  Theorem clique_tree_maximal Q : states G Q (MaximalCliques cliques).
  Proof.
    split; [|split].
    - apply Forall_forall. intros set [i [Hi <-]]%(In_nth _ _ []). fold (bag i).
      split; [now apply bag_clique|]. split.
      + destruct (has_new Htree i Hi) as (v & Hv%(first_has Htree) & <-). now destruct (bag (first v)).
      + intros v Hclique. destruct (clique_in_bag _ Hclique) as (j & _ & [Hv Hwithin]%incl_cons_inv); [easy|].
        apply bag_within in Hwithin as <-; [|easy]. now destruct Hclique as [[[]%NoDup_cons_iff _] _].
    - apply (ordered_pairs_by_place _ []). intros i j ? H0%bag_within; lia.
    - intros set (Hclique & Hsome & _). destruct (clique_in_bag set Hclique Hsome) as [i []].
      exists (bag i). split; [now apply nth_In|easy].
  Qed.

  (** The last vertex of a hole would have both of its neighbours in its bag. *)
  Theorem clique_tree_chordal : chordal G.
  Proof.
    intros cycle Hhole.
    destruct (list_maximum first cycle) as (v & Hv & Hlast); [now apply (hole_not_empty G)|].
    destruct (hole_neighbors G cycle v Hboth Hhole Hv) as (a & b & ? & ? & ? & ? & []).
    apply (bag_near (first v)); apply (new_sees_no_more Htree); auto.
  Qed.

  Lemma clique_tree_forest : forest parent.
  Proof. exists (fun i => i). intros i. pose proof (parent_earlier Htree i). lia. Qed.

  Lemma bags_subtree v : subtree parent (fun i => In v (bag i)).
  Proof.
    intros a b Ha. pose proof (in_bag_vertex v a Ha) as Hv. revert a b Ha.
    apply (top_subtree _ (first v) clique_tree_forest). split; [now apply (first_has Htree)|].
    intros i Hi. pose proof (first_least Htree v i Hi). pose proof (parent_earlier Htree i).
    destruct (Nat.eq_dec i (first v)); [now left|right]. split; [|apply (old_in_parent Htree); [easy|]]; lia.
  Qed.

  Theorem clique_tree_decomposes : tree_decomposition G cliques parent.
  Proof.
    split; [apply clique_tree_forest|]. split; [|apply bags_subtree]. intros u v Hu Hnear.
    enough (exists i, In u (bag i) /\ In v (bag i)) as [i []].
    { exists (bag i). split; [|easy]. now apply nth_In, (bag_exists u). }
    pose proof (first_has Htree u Hu). destruct Hnear as [<-|Hedge]; [eauto|].
    destruct (adjacent_proper G u v HG Hedge) as (_ & ?%(first_has Htree) & _).
    destruct (le_dec (first v) (first u)); [exists (first u)|exists (first v)]; split; auto;
      apply (new_sees_no_more Htree); auto using adjacent_symmetric; lia.
  Qed.

  Theorem clique_tree_edges Q edges :
    length edges = length cliques - 1 -> (forall i j, listed edges i j -> i < length cliques) ->
    (forall i, 0 < i < length cliques -> listed edges (parent i) i) -> states G Q (CliqueTree cliques edges).
  Proof.
    intros Hlength Hends Hedges. pose proof (parent_earlier Htree) as Hearlier. split.
    - destruct (Nat.eq_dec (length cliques) 0); [left; split; apply length_zero_iff_nil; lia|right].
      apply (rooted_tree parent 0); [apply clique_tree_forest|apply seq_NoDup|rewrite seq_length; lia| | |].
      + split; [apply in_seq; lia|]. intros i. rewrite !in_seq. specialize (Hearlier i). lia.
      + intros i j Hi%Hends. apply in_seq. lia.
      + intros i Hi%in_seq ?. apply Hedges. lia.
    - intros v. apply (connected_in_map (forest_edge parent) _ (fun i => In v (bag i)));
        [|easy|apply bags_subtree].
      intros i j Hi%bag_exists Hj%bag_exists [Hne [<-|<-]].
      + specialize (Hearlier i). destruct (Hedges i); [lia|now right|now left].
      + specialize (Hearlier j). apply Hedges. lia.
  Qed.
End CliqueTree.
