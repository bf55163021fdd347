(** The rule [part_tree]: a tree of parts that every connected solution must cross. *)

From Graphcert Require Export Rules.Regions.

Record partition := {
  part_count : nat;
  part_of : nat -> nat;
  (** The parent of a part. Part 0 is the root. *)
  above : nat -> nat;
}.

Section Subtrees.
  Variables (parts : partition).
  Let part := part_of parts.
  Let parent := above parts.

  (** [under top p]: the part [p] is in the subtree of [top]. *)
  Inductive under (top : nat) : nat -> Prop :=
  | at_top : under top top
  | by_parent p : under top (parent p) -> under top p.

  Definition are_close p q := (parent p =? parent q) || (parent p =? q) || (parent q =? p).

  (** A subtree is entered only through its top. *)
  Lemma enters_at_top root links top :
    parent 0 = 0 -> part root = 0 -> arborescence root links ->
    Forall (fun a => are_close (part (tail a)) (part (head a)) = true) links ->
    forall v, In v (spanned root links) -> under top (part v) ->
    exists u, part u = top /\ In u (spanned root links).
  Proof.
    intros Hzero Hroot. induction 1 as [|a links _ IH Hold _].
    - intros _ v [<-|[]] Hunder. exists root. split; [|now left]. rewrite Hroot in *. clear Hroot.
      remember 0 as p eqn:E in Hunder. induction Hunder; [easy|]. subst p. auto.
    - intros [Hclose Hrest]%Forall_cons_iff.
      assert (Hearlier : forall v, In v (spanned root links) -> under top (part v) ->
        exists u, part u = top /\ In u (spanned root (a :: links))).
      { intros v Hv Hunder. destruct (IH Hrest v Hv Hunder) as [u []]. exists u. rewrite in_spanned. auto. }
      intros v [<-|Hv]%in_spanned; [|now apply Hearlier]. inversion 1 as [E|p Hparent].
      + exists (head a). rewrite in_spanned. auto.
      + apply (Hearlier _ Hold). unfold are_close in Hclose. reflect_in Hclose.
        destruct Hclose as [[E|E]|E]; [apply by_parent..|]; [now rewrite E|rewrite E; now apply by_parent|].
        now rewrite <- E.
  Qed.

  Lemma under_parent p q : under p q -> under (parent p) q.
  Proof. induction 1; apply by_parent; [apply at_top|easy]. Qed.

  (** Each part holds a center or has a child, which comes after it. *)
  Definition ends_in_centers (centers : list nat) :=
    let k := part_count parts in
    let has_center := has_key part centers in
    let has_child := has_key parent (select k (fun p => parent p <? p)) in
    has_center 0 && all_below k (fun p => has_center p || has_child p).

  Lemma center_under centers p :
    ends_in_centers centers = true -> p < part_count parts -> exists c, In c centers /\ under p (part c).
  Proof.
    intros [_ H]%andb_true_iff. rewrite all_below_true in H.
    induction p as [p IH] using (induction_ltof1 _ (fun p => part_count parts - p)). intros Hp.
    destruct (orb_prop _ _ (H p Hp)) as [[c [<- Hc]]%has_key_true%in_map_iff|Hchild].
    - exists c. split; [easy|apply at_top].
    - apply has_key_true, in_map_iff in Hchild as [child [<- [Hchild Hafter%Nat.ltb_lt]%in_select]].
      destruct (IH child) as [c []]; [unfold ltof; lia|easy|]. eauto using under_parent.
  Qed.
End Subtrees.

(** Proves: a connected solution has a vertex in every part. It meets the region of a center in the root
    part, and one in each subtree. Edges stay in a part or lead to its parent or a sibling, so the way
    between them enters that subtree through its top. Cost: one pass, and the degrees in the regions. *)
Definition part_tree N Q parts (centers : list nat) (region : nat -> listing) : outcome :=
  let part := part_of parts in
  let may_be_center := is_center N Q in
  let is_enclosed := encloses_region N Q in
  let is_in_one_part center :=
    let own := region center in
    may_be_center center && is_enclosed center own &&
    forallb (fun found => part (fst found) =? part center) own in
  require has_regions Q && negb (weighted Q) && (above parts 0 =? 0);
  require ends_in_centers parts centers;
  require forallb is_in_one_part centers;
  require all_below (count N) (fun u =>
    forallb (fun a => are_close parts (part u) (part (head a))) (outgoing N u));
  Some [AtLeast (optimum Q) (Finite (cost Q (part_count parts - 1)))].

Theorem part_tree_sound N Q G (HI : instance N G Q) parts centers region :
  sound G Q (part_tree N Q parts centers region).
Proof.
  unfold part_tree. cbv zeta.
  passed [[Hregions Hunits%negb_true_iff]%andb_true_iff Hzero%Nat.eqb_eq]%andb_true_iff.
  passed Hends. passed Hcenters. passed Hedges.
  rewrite forallb_forall in Hcenters. rewrite all_below_true in Hedges.
  assert (Hown : forall c, In c centers ->
    is_center N Q c = true /\ forall v, in_region G Q c v -> part_of parts v = part_of parts c).
  { intros c [[? Henclosed]%andb_true_iff Hsame]%Hcenters%andb_true_iff. split; [easy|].
    rewrite forallb_forall in Hsame. intros v Hv.
    now destruct (encloses_region_true HI _ _ _ Henclosed Hv) as [d ?%Hsame%Nat.eqb_eq]. }
  destruct (andb_prop _ _ Hends) as [[first [Hfirst [Hcenter Hhome]%Hown]]%has_key_true%in_map_iff _].
  each_fact. apply (tree_bound HI first); [easy..|]. intros root links Hroot%Hhome Htree Harcs Hmeets.
  rewrite (unit_weights G) by now try apply HI.
  enough (Hall : incl (seq 0 (part_count parts)) (map (part_of parts) (spanned root links))).
  { apply (NoDup_incl_length (seq_NoDup _ _)) in Hall.
    simpl in Hall. rewrite seq_length, !map_length in Hall. lia. }
  intros p [_ Hp]%in_seq. destruct (center_under _ _ _ Hends Hp) as (c & [Hc Hsame]%Hown & Hunder).
  destruct (Hmeets c Hc) as (v & Hv & E%Hsame). apply in_map_iff.
  apply (enters_at_top parts root links p) with v; try congruence; try easy.
  revert Harcs. apply Forall_impl. intros a Ha.
  destruct (network_proper _ _ HI _ _ _ Ha) as [Htail%(below_count HI)%Hedges _].
  rewrite forallb_forall in Htail. now apply Htail, (in_outgoing _ _ HI).
Qed.
