(** Lower bounds for location on any graph: [disk_packing], [ball_packing] and [potentials]. *)

From Graphcert Require Import Rules.Branching Rules.Disks.
From Graphcert Require Rules.Potentials.

(** A group of disks that needs vertices of its own. *)
Record bundle := { number : nat; centers : list nat; leaves : cases }.

Record packing := {
  unit_weight : nat;
  substitute : nat -> nat;
  bundles : list bundle;
  (** By center. *)
  disk : nat -> listing;
  (** By kept vertex, the number of the bundle whose disks hold it. *)
  bundle_of : nat -> nat;
}.

Inductive evidence :=
| OfDisks (disks : packing)
| OfBalls (limit : extended) (balls : packing)
| OfPotentials (scale : nat) (destinations : list Potentials.destination)
    (root : nat) (home : listing) (greatest : nat).

Section Packing.
  Variables (N : network) (Q : question) (limit : nat -> extended) (P : packing).

  Definition is_kept v := substitute P v =? v.

  (** The disk holds the substitute of each of its vertices, which is kept and belongs to its bundle. *)
  Definition fits bundle center :=
    let own := disk P center in
    let is_inside := has_key fst own in
    let is_replaced v :=
      let s := substitute P v in
      is_kept s && ((s =? v) || is_inside s) && (s <? count N) && (bundle_of P s =? number bundle) in
    encloses N Q (limit center) center own && forallb (fun found => is_replaced (fst found)) own.

  (** By kept vertex, the centers of the disks that hold it. *)
  Definition holders : nat -> list nat :=
    let incidences center :=
      map (fun found => (fst found, center)) (filter (fun found => is_kept (fst found)) (disk P center)) in
    let by_vertex := group fst (flat_map incidences (flat_map centers (bundles P))) in
    table (count N) [] (fun v => map snd (by_vertex v)).

  (** It costs the degrees in the disks, and the sizes of a bundle's disks for each of its leaves. *)
  Definition is_packing :=
    let holding := holders in
    let candidates := group (bundle_of P) (select (count N) is_kept) in
    distinct_keys number (bundles P) &&
    forallb (fun bundle =>
      is_vertex_set N (centers bundle) && forallb (fits bundle) (centers bundle) &&
      are_packings (unit_weight P) holding (candidates (number bundle)) [] [] (leaves bundle)) (bundles P).

  Definition packing_bound :=
    total (fun bundle => least_value (unit_weight P) (centers bundle) (leaves bundle)) (bundles P).

  Variables (G : graph) (HI : instance N G Q).

  Lemma fits_true bundle center v :
    In bundle (bundles P) -> In center (centers bundle) -> fits bundle center = true ->
    in_disk G (limit center) center v ->
    let s := substitute P v in
    s < count N /\ is_kept s = true /\ bundle_of P s = number bundle /\ In center (holders s).
  Proof.
    intros Hbundle Hcenter [Henclosed H]%andb_true_iff Hv s. rewrite forallb_forall in H.
    destruct (encloses_true HI _ _ _ _ Henclosed Hv) as [d Hd].
    specialize (H _ Hd). cbn [fst] in H. fold s in H.
    reflect_in H. destruct H as [[[Hkept Hinside] Hs] Hown]. repeat split; try easy.
    assert (exists found, fst found = s /\ In found (disk P center)) as (found & E & Hfound).
    { destruct Hinside as [->|?%has_key_true%in_map_iff]; [now exists (v, d)|easy]. }
    unfold holders. rewrite table_below by easy. apply (in_map snd _ (s, center)), in_group. split; [|easy].
    apply in_flat_map. exists center. split; [apply in_flat_map; eauto|].
    apply in_map_iff. exists found. now rewrite filter_In, E.
  Qed.

  (** Replace each vertex of a set by its substitute. Those in a bundle still meet its disks, and no two
      bundles share one, so their bounds add up. *)
  Theorem is_packing_true : is_packing = true -> needs G limit packing_bound.
  Proof.
    intros [Hnumbers%distinct_keys_true H]%andb_true_iff set Hmeets. rewrite forallb_forall in H.
    set (chosen := filter (fun s => (s <? count N) && is_kept s) (map (substitute P) set)).
    transitivity (length chosen).
    2: { subst chosen. clear. induction set as [|v set IH]; simpl; [easy|]. destruct (_ && _); simpl; lia. }
    etransitivity; [|apply (total_groups (bundle_of P) chosen _ Hnumbers)]. rewrite total_map.
    apply total_le. intros bundle Hbundle.
    destruct (andb_prop _ _ (H _ Hbundle))
      as [[[Hdistinct Hvertices]%(is_vertex_set_true HI) Hfits]%andb_prop Hcases].
    rewrite forallb_forall in Hfits. rewrite Forall_forall in Hvertices.
    apply (least_value_le _ _ _ _ _ Hdistinct _ _ _ Hcases).
    - intros s [[_ Hs]%filter_In ?]%in_group. reflect_in Hs. now rewrite in_group, in_select.
    - intros center Hcenter. destruct (Hmeets center) as (v & Hv & Hnear); [auto|].
      destruct (fits_true bundle center v) as (? & ? & ? & ?); auto.
      exists (substitute P v). split; [right|easy]. apply in_group. split; [|easy].
      apply filter_In. rewrite andb_true_iff, Nat.ltb_lt. auto using in_map.
  Qed.
End Packing.

(** Proves: the domination number is at least the bound of the packing, as a dominating set meets every
    disk. Cost: that of [is_packing]. *)
Definition disk_packing N Q disks : outcome :=
  require negb (directed Q) && is_packing N Q (dominating_limit Q) disks;
  Some [AtLeast DominationNumber (Finite (packing_bound disks))].

(** Proves: the covering radius is at least [limit]. Centers with a smaller one would meet every ball,
    which takes more than p. Cost: that of [is_packing]. *)
Definition ball_packing N Q limit balls : outcome :=
  require negb (directed Q) && is_packing N Q (fun _ => limit) balls;
  require most_centers Q <? packing_bound balls;
  Some [AtLeast CoveringRadius limit].

Definition apply N Q evidence :=
  match evidence with
  | OfDisks disks => disk_packing N Q disks
  | OfBalls limit balls => ball_packing N Q limit balls
  | OfPotentials scale destinations root home greatest =>
    Potentials.potentials N Q scale destinations root home greatest
  end.

Theorem apply_sound N Q G (HI : instance N G Q) evidence : sound G Q (apply N Q evidence).
Proof.
  destruct evidence as [disks|limit balls|]; [| |now apply Potentials.potentials_sound];
    passed [?%negb_true_iff ?%(is_packing_true _ _ _ _ _ HI)]%andb_true_iff.
  - each_fact. now apply (domination_bound HI).
  - passed Hmore%Nat.ltb_lt. each_fact. now apply (covering_bound HI) with (packing_bound balls).
Qed.
