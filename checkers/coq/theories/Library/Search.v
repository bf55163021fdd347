(** Distances. An untrusted search labels the vertices, and two local tests show that it was right. *)

From Graphcert Require Export Library.Network.

(** [rank] is the order in which the search reached the vertices. It rules out cycles of length 0. *)
Record labels := { label : nat -> extended; rank : nat -> nat }.

(** No arc leads to a label that is greater by more than its length. It costs one pass. *)
Definition never_jumps A (label : nat -> extended) :=
  all_below (vertex_count A) (fun u =>
    match label u with
    | Finite k => forallb (fun a => extended_leb (label (head a)) (Finite (k + weight a))) (leaving A u)
    | Infinite => true
    end).

Lemma never_jumps_true {A G} (HA : lists A G) label u v k l :
  never_jumps A label = true -> label u = Finite k -> walk G u v l -> extended_le (label v) (Finite (k + l)).
Proof.
  unfold never_jumps. rewrite all_below_true. intros H Hu. induction 1 as [|v w l length _ IH Harc].
  - rewrite Hu. simpl. lia.
  - specialize (H v). rewrite (vertex_count_size _ _ HA) in H. destruct (label v) as [j|]; [|easy].
    rewrite forallb_forall in H. specialize (H (proj1 (arcs_proper _ _ HA _ _ _ Harc)) (Link v w length)).
    rewrite (in_leaving _ _ HA), extended_leb_true in H. specialize (H (conj eq_refl Harc)).
    simpl in *. destruct (label w); simpl in *; [lia|easy].
Qed.

(** Each finite label is 0 at a source, or comes along an arc from a vertex of lower rank. It costs one pass.
    *)
Definition descends A (is_source : nat -> bool) (found : labels) :=
  all_below (vertex_count A) (fun v =>
    match label found v with
    | Finite k =>
      let comes_along a :=
        match label found (tail a) with
        | Finite j => (j + weight a =? k) && (rank found (tail a) <? rank found v)
        | Infinite => false
        end in
      ((k =? 0) && is_source v) || existsb comes_along (entering A v)
    | Infinite => true
    end).

Lemma descends_true {A G} (HA : lists A G) is_source found :
  descends A is_source found = true ->
  forall v k, vertex G v -> label found v = Finite k -> exists s, is_source s = true /\ walk G s v k.
Proof.
  unfold descends. rewrite all_below_true, (vertex_count_size _ _ HA). intros H v.
  induction v as [v IH] using (induction_ltof1 _ (rank found)). intros k Hv Hk.
  specialize (H v Hv). rewrite Hk in H. reflect_in H. destruct H as [[-> Hsource]|[a [Ha H]]].
  - exists v. split; [easy|now apply stay].
  - apply (in_entering _ _ HA) in Ha as [_ Harc]. destruct (label found (tail a)) as [j|] eqn:Hj; [|easy].
    reflect_in H. destruct H as [<- Hrank].
    destruct (IH _ Hrank j (proj1 (arcs_proper _ _ HA _ _ _ Harc)) Hj) as [s []].
    exists s. split; [easy|eapply step; eauto].
Qed.

(** [d] is the distance from the nearest of [sources] to [v]. *)
Definition is_distance G (sources : list nat) v d :=
  (forall k, d = Finite k -> exists s, In s sources /\ walk G s v k) /\
  forall s l, In s sources -> walk G s v l -> extended_le d (Finite l).

(** The labels are the distances from [sources]. *)
Definition is_search A (sources : list nat) (found : labels) :=
  forallb (fun s => extended_leb (label found s) (Finite 0)) sources &&
  never_jumps A (label found) && descends A (member sources) found.

Theorem is_search_true {A G} (HA : lists A G) sources found v :
  is_search A sources found = true -> vertex G v -> is_distance G sources v (label found v).
Proof.
  unfold is_search. intros H Hv. reflect_in H. destruct H as [[Hzero Hjumps] Hdescends]. split.
  - intros k Hk. destruct (descends_true HA _ _ Hdescends v k Hv Hk) as [s [Hs%member_true ?]]. eauto.
  - intros s l Hs%Hzero%extended_leb_true Hwalk. destruct (label found s) as [k|] eqn:Hk; [|easy].
    simpl in Hs. replace l with (k + l) by lia. eapply never_jumps_true; eauto.
Qed.

(** The same for one source. *)
Corollary is_search_from {A G} (HA : lists A G) source found v :
  is_search A [source] found = true -> vertex G v ->
  (forall k, label found v = Finite k -> walk G source v k) /\
  forall l, walk G source v l -> extended_le (label found v) (Finite l).
Proof.
  intros H Hv. destruct (is_search_true HA _ _ v H Hv) as [Hwalk Hleast]. split.
  - now intros k [s [[<-|[]] ?]]%Hwalk.
  - intros l. apply Hleast. now left.
Qed.
