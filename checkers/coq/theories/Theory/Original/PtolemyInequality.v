(** Howorka's theorem: a graph is chordal and distance-hereditary exactly if Ptolemy's inequality holds in
    each component. Both say that a walk which is shortest over every two steps is shortest. *)

From Graphcert.Theory.Original Require Import PtolemyMetric Listings.

Definition apart_by G u v k := walk G u v k /\ forall l, walk G u v l -> k <= l.

Definition ptolemy_inequality G :=
  forall u v w x uv wx uw vx ux vw,
    apart_by G u v uv -> apart_by G w x wx -> apart_by G u w uw ->
    apart_by G v x vx -> apart_by G u x ux -> apart_by G v w vw ->
    uv * wx <= uw * vx + ux * vw.

(** Double negation does for decidable adjacency here, as each goal is an inequality. *)
Lemma distance_exists G u v l : walk G u v l -> ~ ~ exists k, apart_by G u v k.
Proof.
  induction l as [l IH] using lt_wf_ind. intros Hl Hnone. apply Hnone. exists l. split; [easy|].
  intros k Hk. apply Nat.nlt_ge. intros Hlt. now apply (IH k).
Qed.

Lemma values_exist {A} (default : A) n (P : nat -> A -> Prop) :
  (forall v, ~ ~ exists x, P v x) -> ~ ~ exists f, forall v, v < n -> P v (f v).
Proof.
  intros H. induction n as [|n IH]; intros Hnone; [apply Hnone; now exists (fun _ => default)|].
  apply IH. intros [f Hf]. apply (H n). intros [x Hx]. apply Hnone.
  exists (fun v => if v =? n then x else f v).
  intros v Hv. destruct (Nat.eqb_spec v n) as [->|]; [easy|apply Hf; lia].
Qed.

Lemma distances_exist G :
  ~ ~ exists d, forall u, vertex G u -> forall v, vertex G v -> reaches G u v -> apart_by G u v (d u v).
Proof.
  apply (values_exist S (size G)
    (fun u d => forall v, vertex G v -> reaches G u v -> apart_by G u v (d v))). intros u.
  apply (values_exist 0 (size G) (fun v k => reaches G u v -> apart_by G u v k)). intros v Hnone.
  apply Hnone. exists 0. intros [l Hl]. destruct (distance_exists G u v l Hl). intros [k]. eauto.
Qed.

Section Graph.
  Variable G : graph.
  Hypothesis Hsimple : simple G.
  Let HG : proper G := simple_proper G Hsimple.
  Let back u v l : walk G u v l -> walk G v u l := walk_reverse G u v l HG (simple_undirected G Hsimple).

  Definition is_route (q : nat -> nat) last :=
    vertex G (q 0) /\ forall i, i < last -> adjacent G (q i) (q (S i)).
  Definition is_straight q last := is_route q last /\ forall i, S i < last -> ~ near G (q i) (q (S (S i))).
  Definition straight_is_shortest :=
    forall last q l, is_straight q last -> walk G (q 0) (q last) l -> last <= l.

  Lemma route_vertex q last i : is_route q last -> i <= last -> vertex G (q i).
  Proof. intros [? H] Hi. destruct i; [easy|]. now apply (adjacent_proper G (q i)), H. Qed.

  Lemma route_walk q last i j k : is_route q last -> j = k + i -> j <= last -> walk G (q i) (q j) k.
  Proof.
    intros H ->. induction k as [|k IH]; intros Hj; [now apply stay, (route_vertex q last)|].
    destruct (proj2 H (k + i) Hj) as [w Harc]. simpl. pose proof (simple_unweighted G Hsimple _ _ _ Harc).
    replace (S k) with (k + w) by lia. apply step with (q (k + i)); [apply IH; lia|easy].
  Qed.

  Lemma walk_route u v l : walk G u v l -> exists q, is_route q l /\ q 0 = u /\ q l = v.
  Proof.
    induction 1 as [|v w l k _ (q & [Hfirst Hsteps] & <- & <-) Harc]; [now exists (fun _ => u)|].
    rewrite (simple_unweighted G Hsimple _ _ _ Harc). exists (fun i => if i <=? l then q i else w).
    repeat split.
    - easy.
    - intros i Hi. destruct (Nat.leb_spec i l), (Nat.leb_spec (S i) l); try lia; [auto|].
      replace i with l by lia. now exists k.
    - destruct (Nat.leb_spec (l + 1) l); [lia|easy].
  Qed.

  Lemma short_walk u v l : walk G u v l -> l = 0 /\ u = v \/ l = 1 /\ adjacent G u v \/ 2 <= l.
  Proof.
    induction 1 as [|v w l k _ IH Harc]; [auto|]. rewrite (simple_unweighted G Hsimple _ _ _ Harc). right.
    destruct IH as [[-> ->]|]; [left; split; [easy|now exists k]|right; lia].
  Qed.

  Lemma straight_part q last i k : is_straight q last -> k + i <= last -> is_straight (fun j => q (j + i)) k.
  Proof.
    intros [Hroute Hstraight] Hle. split; [split|].
    - apply (route_vertex q last); [easy|lia].
    - intros j Hj. apply Hroute. lia.
    - intros j Hj. apply Hstraight. lia.
  Qed.

  (** ** Chordal and distance-hereditary *)

  Lemma straight_is_induced :
    chordal G -> forall last q, is_straight q last -> 2 <= last -> ~ near G (q 0) (q last).
  Proof.
    intros Hchordal last. induction last as [last IH] using lt_wf_ind. intros q H Hlong Hnear.
    destruct (Nat.eq_dec last 2) as [->|]; [now apply (proj2 H 0)|].
    assert (Hapart : forall i j, S i < j <= last -> ~ (i = 0 /\ j = last) -> ~ near G (q i) (q j)).
    { intros i j Hij Hne. replace j with (j - i + i) by lia.
      apply (IH (j - i) ltac:(lia) (fun k => q (k + i))); [apply (straight_part q last); [easy|]|]; lia. }
    destruct H as [[_ Hsteps] _], Hnear as [E|].
    - apply (Hapart 1 last); [lia..|]. rewrite <- E. apply near_symmetric; [apply Hsimple|]. right.
      apply Hsteps. lia.
    - apply (no_chordless_cycle G q last); auto. lia.
  Qed.

  Lemma class_straight : chordal G /\ distance_hereditary G <-> straight_is_shortest.
  Proof.
    split.
    - intros [Hchordal Hhereditary] count q l H Hwalk. set (rest := map q (seq 1 count)).
      assert (Hlength : length rest = count) by (unfold rest; now rewrite map_length, seq_length).
      rewrite <- Hlength. apply (Hhereditary (q 0)); [|rewrite last_is_nth, Hlength];
        change (q 0 :: rest) with (listing q (S count)); [|now rewrite listing_nth by lia].
      apply listing_induces; [easy|intros i Hi; apply (route_vertex q count); [apply H|lia]|].
      intros i j Hij.
      destruct (Nat.eq_dec j (S i)) as [->|]; [left|right]; (split; [easy|]); [apply H; lia|].
      replace j with (j - i + i) by lia.
      apply (straight_is_induced Hchordal (j - i) (fun k => q (k + i)));
        [apply (straight_part q count); [easy|]|]; lia.
    - intros H.
      assert (Hinduced : forall set pattern count, induces G set pattern -> count < length set ->
        (forall i, pattern i (S i) /\ ~ pattern i (S (S i))) -> is_straight (fun i => nth i set 0) count).
      { intros set pattern count Hset Hcount Hpattern. split; [split|].
        - destruct Hset as [[_ Hall] _]. apply Forall_nth; [easy|lia].
        - intros i Hi. apply Hset, Hpattern. lia.
        - intros i Hi Hnear%(near_fits_pattern _ _ _ _ _ Hset); [now apply Hpattern in Hnear|lia]. }
      split.
      + intros cycle [Hlong Hhole]. set (count := length cycle - 1).
        assert (Hends : near G (nth 0 cycle 0) (nth count cycle 0)) by (right; apply Hhole; lia).
        assert (Hstraight : is_straight (fun i => nth i cycle 0) count).
        { apply (Hinduced _ _ _ Hhole); [|intros i]; lia. }
        apply near_within in Hends as (l & Hl & ?); [|easy|apply Hstraight].
        apply (H _ _ _ Hstraight) in Hl. lia.
      + intros first rest l Hpath. rewrite last_is_nth. apply (H _ (fun i => nth i (first :: rest) 0)).
        apply (Hinduced _ _ _ Hpath); simpl; lia.
  Qed.

  (** ** The inequality *)

  (** Apply it to the first vertex and the last three. *)
  Lemma inequality_straight : ptolemy_inequality G -> straight_is_shortest.
  Proof.
    intros Hptolemy last. induction last as [last IH] using lt_wf_ind. intros q l H Hwalk.
    destruct (le_lt_dec last 2).
    { destruct H as [[_ Hsteps] Hstraight], last as [|[|[|]]]; try lia.
      - pose proof (adjacent_proper G _ _ HG (Hsteps 0 ltac:(lia))). apply short_walk in Hwalk. lia.
      - apply short_walk in Hwalk as [[]|[[]|]]; [destruct (Hstraight 0); unfold near; auto..|easy]. }
    assert (Hpart : forall i j k, j = k + i -> j <= last -> k < last -> apart_by G (q i) (q j) k).
    { intros i j k Hj Hle Hk. split; [apply (route_walk q last); [apply H|easy..]|]. subst j. intros l'.
      now apply (IH k Hk (fun j => q (j + i))), (straight_part q last). }
    apply Nat.nlt_ge. intros Hshort. apply (distance_exists _ _ _ _ Hwalk). intros [k Hk].
    apply (proj2 Hk) in Hwalk.
    assert (Hturned : apart_by G (q (last - 1)) (q (last - 2)) 1).
    { destruct (Hpart (last - 2) (last - 1) 1); [lia..|]. split; auto. }
    enough ((last - 1) * 2 <= (last - 2) * 1 + k * 1) by lia.
    apply (Hptolemy (q 0) (q (last - 1)) (q (last - 2)) (q last)); try assumption; apply Hpart; lia.
  Qed.

  (** Two shortest paths that overlap in the edge from [a] to [b] make a straight walk. *)
  Lemma overlap s a b t i j l : straight_is_shortest ->
    walk G s a i -> adjacent G a b -> walk G b t j ->
    ~ within G s b i -> ~ within G a t j -> walk G s t l -> i + 1 + j <= l.
  Proof.
    intros H (p & Hp & <- & <-)%walk_route Hab (r & Hr & <- & <-)%walk_route Hsb Hat Hwalk.
    set (q k := if k <=? i then p k else r (k - S i)).
    assert (Hearly : forall k, k <= i -> q k = p k)
      by (intros k; unfold q; destruct (Nat.leb_spec k i); lia).
    assert (Hlate : forall k m, k = i + 1 + m -> q k = r m).
    { intros k m ->. unfold q. destruct (Nat.leb_spec (i + 1 + m) i); [|f_equal]; lia. }
    assert (Hq : is_route q (i + 1 + j)).
    { split; [apply Hp|]. intros k Hk. destruct (lt_eq_lt_dec k i) as [[| ->]|].
      - rewrite !Hearly by lia. now apply Hp.
      - now rewrite Hearly, (Hlate _ 0) by lia.
      - rewrite (Hlate k (k - S i)), (Hlate (S k) (S (k - S i))) by lia. apply Hr. lia. }
    apply (H _ q); [|now rewrite (Hlate (i + 1 + j) j)]. split; [easy|]. intros k Hk Hnear.
    apply near_within in Hnear; [|easy|apply (route_vertex _ _ _ Hq); lia].
    assert (Hcut : forall x y, x <= k -> S k < y <= i + 1 + j -> within G (q x) (q y) (y - x - 1)).
    { intros x y Hx Hy. replace (y - x - 1) with (k - x + 1 + (y - S (S k))) by lia.
      apply within_append with (q (S (S k))); [apply within_append with (q k); [|easy]|];
        apply within_walk, (route_walk _ _ _ _ _ Hq); lia. }
    destruct (le_lt_dec i k).
    - apply Hat. rewrite <- Hearly, <- (Hlate (i + 1 + j) j) by easy.
      eapply within_weaken; [apply Hcut|]; lia.
    - apply Hsb. rewrite <- Hearly, <- (Hlate (S i) 0) by lia. eapply within_weaken; [apply Hcut|]; lia.
  Qed.

  Section Component.
    Variables (root : nat) (distance : nat -> nat -> nat).
    Hypothesis Hdistance :
      forall u, vertex G u -> forall v, vertex G v -> reaches G u v -> apart_by G u v (distance u v).

    Let point := {v | reaches G root v}.
    Let d (u v : point) := distance (proj1_sig u) (proj1_sig v).

    Lemma points_apart u v : apart_by G (proj1_sig u) (proj1_sig v) (d u v).
    Proof.
      destruct u as [u [k Hu]], v as [v [l Hv]]. apply Hdistance; simpl; eauto using walk_end.
      exists (k + l). eauto using walk_append.
    Qed.

    Lemma points_symmetric u v : d u v = d v u.
    Proof. destruct (points_apart u v), (points_apart v u). apply Nat.le_antisymm; auto. Qed.

    Lemma points_triangle u v w : d u w <= d u v + d v w.
    Proof. apply points_apart, walk_append with (proj1_sig v); apply points_apart. Qed.

    Lemma points_towards u v : d u v = 0 \/ exists p, d u p = 1 /\ S (d p v) = d u v.
    Proof.
      pose proof (back _ _ _ (proj1 (points_apart u v))) as H. remember (proj1_sig u) as last eqn:E.
      remember (d u v) as length eqn:Hlength. destruct H as [|w last l k Hwalk Harc]; [now left|right].
      subst last.
      pose proof (simple_unweighted G Hsimple _ _ _ Harc). apply (walk_arc _ _ _ _ HG), back in Harc.
      assert (Hw : reaches G root w)
        by (apply reaches_append with (proj1_sig u); [apply (proj2_sig u)|now exists k]).
      set (p := exist _ w Hw : point). exists p.
      generalize (proj2 (points_apart u p) _ Harc) (proj2 (points_apart p v) _ (back _ _ _ Hwalk)).
      pose proof (points_triangle u p v). lia.
    Qed.

    Lemma points_across : straight_is_shortest ->
      forall a b s t, d a b = 1 -> d a s < d b s -> d b t < d a t -> d s t = d a s + 1 + d b t.
    Proof.
      intros H a b s t Hab. rewrite (points_symmetric a s), (points_symmetric b s). intros Hs Ht.
      apply Nat.le_antisymm.
      { generalize (points_triangle s a t) (points_triangle a b t). lia. }
      apply (overlap (proj1_sig s) (proj1_sig a) (proj1_sig b) (proj1_sig t)); try apply points_apart;
        [easy|..].
      - destruct (short_walk _ _ _ (proj1 (points_apart a b))) as [|[|]]; [lia|easy|lia].
      - intros (l & Hl%(proj2 (points_apart s b)) & ?). lia.
      - intros (l & Hl%(proj2 (points_apart a t)) & ?). lia.
    Qed.
  End Component.

  Lemma straight_inequality : straight_is_shortest -> ptolemy_inequality G.
  Proof.
    intros H u v w x uv wx uw vx ux vw Huv Hwx Huw Hvx Hux Hvw. apply Nat.nlt_ge. intros Hfails.
    apply (distances_exist G). intros [distance Hdistance].
    assert (Hvalue : forall a b k, apart_by G a b k -> distance a b = k).
    { intros a b k [Hk ?].
      destruct (Hdistance a (walk_start _ _ _ _ Hk) b (walk_end _ _ _ _ HG Hk)); [now exists k|].
      apply Nat.le_antisymm; auto. }
    assert (Hu : reaches G u u) by (exists 0; apply stay, (walk_start _ _ _ _ (proj1 Huv))).
    assert (Hreach : forall a k, apart_by G u a k -> reaches G u a) by (intros a k []; now exists k).
    generalize (ptolemy_from_overlaps _ _ (points_symmetric u _ Hdistance) (points_triangle u _ Hdistance)
      (points_towards u _ Hdistance) (points_across u _ Hdistance H)
      (exist _ v (Hreach _ _ Huv)) (exist _ w (Hreach _ _ Huw)) (exist _ x (Hreach _ _ Hux)) (exist _ u Hu)).
    simpl. apply Hvalue in Huv as ->, Hwx as ->, Huw as ->, Hvx as ->, Hux as ->, Hvw as ->. lia.
  Qed.

  Theorem ptolemaic_agrees : in_class G Ptolemaic <-> ptolemy_inequality G.
  Proof. simpl. rewrite class_straight. split; [apply straight_inequality|apply inequality_straight]. Qed.
End Graph.
