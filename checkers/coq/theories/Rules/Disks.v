(** Disks, and the solutions that must meet them.

    A lower bound stays true if a disk is taken too large. So a disk is not searched here: a hint lists
    its vertices with their distances, and a local test shows that none is missing. *)

From Graphcert Require Export Facts.

(** A disk holds the vertices at a distance below its [limit]. *)
Definition is_below d limit := match limit with Finite r => d <? r | Infinite => true end.
Definition in_disk G limit center v := exists l, walk G center v l /\ is_below l limit = true.
Definition meets_disks G (limit : nat -> extended) (set : list nat) :=
  forall center, vertex G center -> exists v, In v set /\ in_disk G (limit center) center v.
(** It takes [needed] vertices to meet all disks. *)
Definition needs G limit needed := forall set, meets_disks G limit set -> needed <= length set.

Lemma is_below_le d l limit : is_below l limit = true -> d <= l -> is_below d limit = true.
Proof. destruct limit; [|easy]. unfold is_below. rewrite !Nat.ltb_lt. lia. Qed.

(** The number that is first listed for a vertex, in one step. *)
Definition look_up (entries : list (nat * nat)) (default : nat) : nat -> nat :=
  let own := group fst entries in fun v => match own v with found :: _ => snd found | [] => default end.

Lemma look_up_listed entries default v :
  In (v, look_up entries default v) entries \/ look_up entries default v = default.
Proof.
  unfold look_up. pose proof (in_group fst entries v) as H.
  destruct (group fst entries v) as [|[u k] rest]; [now right|left].
  destruct (proj1 (H (u, k))) as [? <-]; [now left|easy].
Qed.

(** The limits of the disks that a dominating set meets. *)
Definition dominating_limit Q : nat -> extended :=
  let own := look_up (radii Q) (radius Q) in fun v => Finite (S (own v)).

Lemma below_dominating_limit Q v d : is_below d (dominating_limit Q v) = true <-> d <= radius_at Q v.
Proof.
  unfold dominating_limit, is_below. rewrite Nat.ltb_lt, Nat.lt_succ_r.
  enough (look_up (radii Q) (radius Q) v = radius_at Q v) as -> by easy.
  unfold look_up, radius_at, group. induction (radii Q) as [|own rest IH]; simpl; [easy|].
  now destruct (fst own =? v).
Qed.

(** Vertices, each with its distance from a center. *)
Definition listing := list (nat * nat).

(** The center is listed at 0, and each arc that stays below the limit leads to a vertex that is listed
    no farther than that. It costs the degrees of the vertices listed, but without weights not those on
    the rim. *)
Definition encloses N Q limit center (disk : listing) :=
  let own := group fst disk in
  let is_settled v d := existsb (fun found => snd found <=? d) (own v) in
  let shortest := if weighted Q then 0 else 1 in
  let is_closed d a := negb (is_below (d + weight a) limit) || is_settled (head a) (d + weight a) in
  is_settled center 0 &&
  forallb (fun '(u, d) => negb (is_below (d + shortest) limit) || forallb (is_closed d) (outgoing N u)) disk.

Section Disks.
  Context {N G Q} (HI : instance N G Q).

  Lemma encloses_true limit center disk v :
    encloses N Q limit center disk = true -> in_disk G limit center v -> exists d, In (v, d) disk.
  Proof.
    unfold encloses. cbv zeta. intros [Hcenter Hclosed]%andb_true_iff [l [Hwalk Hbelow]].
    assert (Hsettled : forall u l, existsb (fun found => snd found <=? l) (group fst disk u) = true ->
      exists d, In (u, d) disk /\ d <= l).
    { intros u k [[w d] [[? <-]%in_group ?%Nat.leb_le]]%existsb_exists. now exists d. }
    enough (exists d, In (v, d) disk /\ d <= l) as [d []] by now exists d.
    induction Hwalk as [|u v l k _ IH Harc]; [now apply Hsettled|].
    destruct IH as [d [Hu Hd]]; [apply (is_below_le _ _ _ Hbelow); lia|].
    rewrite forallb_forall in Hclosed. apply Hclosed in Hu.
    assert (Hshortest : (if weighted Q then 0 else 1) <= k).
    { destruct (weighted Q) eqn:E; [lia|]. now rewrite (instance_unweighted _ _ _ HI E _ _ _ Harc). }
    rewrite (is_below_le _ _ _ Hbelow) in Hu by lia. cbn [negb orb] in Hu. rewrite forallb_forall in Hu.
    specialize (Hu (Link u v k) (proj2 (in_outgoing _ _ HI u (Link u v k)) (conj eq_refl Harc))).
    cbn [weight head] in Hu. rewrite (is_below_le _ _ _ Hbelow) in Hu by lia.
    apply Hsettled in Hu as [further []]. exists further. split; [easy|lia].
  Qed.

  Hypothesis (Hundirected : directed Q = false).

  Lemma within_in_disk v center k limit :
    within G v center k -> is_below k limit = true -> in_disk G limit center v.
  Proof.
    intros [l [Hwalk Hl]] Hk. exists l. split; [|eapply is_below_le; eauto].
    apply walk_reverse; [apply HI|now apply (instance_undirected _ _ _ HI)|easy].
  Qed.

  Lemma dominating_meets_disks set k :
    achieves G Q (DominatingSet set) k -> meets_disks G (dominating_limit Q) set.
  Proof.
    intros (_ & _ & H & _) center [v [Hv Hnear]]%H. exists v. split; [easy|].
    now apply (within_in_disk _ _ _ _ Hnear), below_dominating_limit.
  Qed.

  Lemma domination_bound needed :
    needs G (dominating_limit Q) needed -> at_least G Q DominationNumber (Finite needed).
  Proof.
    intros H k [set Hset]. pose proof (H set (dominating_meets_disks _ _ Hset)).
    destruct Hset as (_ & ? & _). lia.
  Qed.

  Lemma covering_bound limit needed :
    needs G (fun _ => limit) needed -> most_centers Q < needed -> at_least G Q CoveringRadius limit.
  Proof.
    intros H Hmore k (set & _ & Hfew & Hcovers). destruct (is_below k limit) eqn:E.
    - enough (needed <= length set) by lia. apply H.
      intros center [v []]%Hcovers. eauto using within_in_disk.
    - destruct limit; [now apply Nat.ltb_ge|easy].
  Qed.
End Disks.
