(** The rule [potentials]: a lower bound on connected solutions, from the dual of the flow relaxation. *)

From Graphcert Require Export Rules.Regions.

Record destination := {
  center : nat;
  (** The vertices whose potential is not 0, each with that potential. *)
  heights : list (nat * nat);
  (** At most the potential of each vertex in the center's region. If it is 0, [region] is not read. *)
  value : nat;
  region : listing;
}.

Definition potential destination := look_up (heights destination) 0.

(** For each vertex listed: by how much the potential rises on the way to it from any other. *)
Definition rises destination : list (nat * (nat -> nat)) :=
  let at_vertex := potential destination in
  map (fun '(v, height) => (v, fun u => height - at_vertex u)) (heights destination).

(** The sum of the rises along an arc. It costs a step for each destination that lists its head. *)
Definition load (destinations : list destination) : link -> nat :=
  let into := group fst (flat_map rises destinations) in
  fun a => total (fun rise => snd rise (tail a)) (into (head a)).

Lemma rises_le_load destinations a :
  total (fun own => potential own (head a) - potential own (tail a)) destinations <= load destinations a.
Proof.
  unfold load. induction destinations as [|own rest IH]; [easy|].
  cbn [flat_map total]. unfold group. rewrite filter_app, total_app. apply Nat.add_le_mono; [|exact IH].
  destruct (look_up_listed (heights own) 0 (head a)) as [H|H]; fold (potential own) in H; [|lia].
  apply (total_in (fun rise => snd rise (tail a)) _
    (head a, fun u => potential own (head a) - potential own u)).
  apply filter_In. split; [|apply Nat.eqb_refl]. apply in_map_iff.
  now exists (head a, potential own (head a)).
Qed.

Section Rule.
  Variables (N : network) (Q : question) (scale : nat) (destinations : list destination).

  (** The sum, over the vertices, of the most by which a load into each exceeds the scaled length. *)
  Definition excesses :=
    let load_of := load destinations in
    total (fun v => list_max (map (fun a => load_of a - scale * weight a) (incoming N v)))
      (select (count N) (fun _ => true)).

  (** Proves: a lower bound on the tree that spans a solution, which is lowered to [greatest]. Direct the
      tree away from the region of [first], where all potentials are 0. On the way to the region of a
      destination, its potential rises by its value at least. So the loads of the tree add up to the values.
      Each is at most the scaled length and an excess, and only one arc of the tree enters each vertex.
      Cost: one pass, and the degrees of the vertices listed. *)
  Definition potentials first (home : listing) (greatest : nat) : outcome :=
    let may_be_center := is_center N Q in
    let is_enclosed := encloses_region N Q in
    let is_home := has_key fst home in
    let has_its_value own :=
      let at_vertex := potential own in
      is_enclosed (center own) (region own) &&
      forallb (fun found => value own <=? at_vertex (fst found)) (region own) in
    let avoids_home own := forallb (fun found => negb (is_home (fst found))) (heights own) in
    let is_valued own := may_be_center (center own) && ((value own =? 0) || has_its_value own) in
    require has_regions Q && may_be_center first && is_enclosed first home;
    require forallb avoids_home destinations;
    require forallb is_valued destinations;
    let bound := ceiling (total value destinations - excesses) scale in
    Some [AtLeast (optimum Q) (Finite (cost Q (Nat.min bound greatest)))].

  Variables (G : graph) (HI : instance N G Q).

  Lemma loads_le root links :
    arborescence root links -> Forall (fun a => arc G (tail a) (head a) (weight a)) links ->
    total (load destinations) links <= scale * total weight links + excesses.
  Proof.
    intros [_ Hdistinct]%spanned_distinct%NoDup_cons_iff Harcs. rewrite Forall_forall in Harcs.
    unfold excesses. cbv zeta. set (excess := fun v => list_max _).
    transitivity (total (fun a => scale * weight a + excess (head a)) links).
    - apply total_le. intros a Ha%Harcs.
      enough (load destinations a - scale * weight a <= excess (head a)) by lia.
      pose proof (proj1 (list_max_le _ _) (le_n (excess (head a)))) as H.
      rewrite Forall_map, Forall_forall in H.
      now apply H, (in_incoming _ _ HI).
    - rewrite total_add, total_multiple, <- (total_map excess head).
      apply Nat.add_le_mono_l, total_incl; [easy|].
      intros v [a [<- Ha%Harcs%(network_proper _ _ HI)]]%in_map_iff. now rewrite in_select, (below_count HI).
  Qed.

  Theorem potentials_sound first home greatest : sound G Q (potentials first home greatest).
  Proof.
    unfold potentials. cbv zeta. passed [[Hregions Hfirst]%andb_true_iff Hhome]%andb_true_iff.
    passed Houtside. passed Hvalues. rewrite forallb_forall in Houtside, Hvalues.
    each_fact. apply (tree_bound HI first); [easy..|]. intros root links Hroot Htree Harcs Hmeets.
    etransitivity; [apply Nat.le_min_l|]. apply ceiling_le. pose proof (loads_le _ _ Htree Harcs).
    enough (total value destinations <= total (load destinations) links) by lia.
    etransitivity; [|apply total_le; intros a _; apply rises_le_load]. rewrite total_swap.
    apply total_le. intros own Hown. specialize (Houtside own Hown). specialize (Hvalues own Hown).
    reflect_in Houtside. reflect_in Hvalues. destruct Hvalues as [Hcenter [|[Henclosed Hleast]]]; [lia|].
    assert (Hzero : potential own root = 0).
    { destruct (look_up_listed (heights own) 0 root) as [Hlisted%Houtside|]; [|easy].
      destruct (encloses_region_true HI _ _ _ Hhome Hroot) as [d Hd%(in_map fst)%has_key_true].
      cbn [fst] in *. now rewrite Hd in Hlisted. }
    destruct (Hmeets _ Hcenter) as (v & Hv%(arborescence_rises _ _ (potential own) Htree) & Hregion).
    destruct (encloses_region_true HI _ _ _ Henclosed Hregion) as [d Hd%Hleast%Nat.leb_le].
    cbn [fst] in Hd. lia.
  Qed.
End Rule.
