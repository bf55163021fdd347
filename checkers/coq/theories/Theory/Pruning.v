(** A graph that can be taken apart by deleting pendant vertices and twins is distance-hereditary. *)

From Graphcert Require Export Library.Walks.

Section Pruning.
  Variables (G : graph) (HG : simple G).
  Let Hboth : undirected G := simple_undirected _ HG.

  (** Among the vertices [left], [v] has no neighbour but perhaps [u]. *)
  Definition pendant (left : nat -> Prop) v u := forall w, left w -> adjacent G v w -> w = u.
  Definition twins (left : nat -> Prop) v u :=
    left u /\ forall w, left w -> w <> u -> (near G v w <-> near G u w).

  (** An induced [path] of [long] edges, and a [route] between its ends of fewer steps, each of which
      may stand still. *)
  Record detour (inside : nat -> Prop) (path route : nat -> nat) long short := {
    is_shorter : short < long;
    path_inside : forall i, i <= long -> inside (path i);
    route_inside : forall i, i <= short -> inside (route i);
    path_distinct : forall i j, i <= long -> j <= long -> path i = path j -> i = j;
    path_induced : forall i j, i <= long -> j <= long ->
      (near G (path i) (path j) <-> i <= S j /\ j <= S i);
    route_steps : forall i, i < short -> near G (route i) (route (S i));
    same_start : route 0 = path 0;
    same_end : route short = path long;
  }.
  Definition has_detour inside := exists path route long short, detour inside path route long short.

  Lemma detour_is_long inside path route long short : detour inside path route long short -> 2 <= short.
  Proof.
    intros [? _ _ Hdistinct Hinduced Hsteps Hstart Hend]. destruct short as [|[|]]; [| |lia].
    - enough (0 = long) by lia. apply Hdistinct; [lia|lia|congruence].
    - specialize (Hsteps 0). rewrite Hstart, Hend, Hinduced in Hsteps; lia.
  Qed.

  Lemma detour_reverse inside path route long short : detour inside path route long short ->
    detour inside (fun i => path (long - i)) (fun i => route (short - i)) long short.
  Proof.
    intros [? Hpath Hroute Hdistinct Hinduced Hsteps ? ?]. split; try easy.
    - intros. apply Hpath. lia.
    - intros. apply Hroute. lia.
    - intros i j ? ? Hsame%Hdistinct; lia.
    - intros. rewrite Hinduced; lia.
    - intros i ?. replace (short - i) with (S (short - S i)) by lia.
      apply near_symmetric, Hsteps; [easy|lia].
    - now rewrite !Nat.sub_0_r.
    - now rewrite !Nat.sub_diag.
  Qed.

  Lemma detour_weaken (inside inside' : nat -> Prop) :
    (forall v, inside v -> inside' v) -> has_detour inside -> has_detour inside'.
  Proof. intros H (path & route & long & short & []). exists path, route, long, short. split; auto. Qed.

  Lemma on_path_decidable (path : nat -> nat) long v :
    (exists i, i <= long /\ path i = v) \/ forall i, i <= long -> path i <> v.
  Proof.
    destruct (in_dec Nat.eq_dec v (map path (seq 0 (S long)))) as [[i [? Hi%in_seq]]%in_map_iff|Hnone].
    - left. exists i. split; [lia|easy].
    - right. intros i Hi <-. apply Hnone, in_map, in_seq. lia.
  Qed.

  (** ** Deleting [v], for which [u] stands in *)

  Section Deletion.
    Variables (left : nat -> Prop) (v u : nat).
    Hypothesis (Hgone : ~ left v) (Hu : left u) (Hcovers : forall w, left w -> near G v w -> near G u w).
    Let inside w := w = v \/ left w.
    Let moved w := if w =? v then u else w.

    Lemma moved_left w : inside w -> left (moved w).
    Proof. unfold moved. destruct (Nat.eqb_spec w v); now intros []. Qed.

    Lemma moved_other w : w <> v -> moved w = w.
    Proof. unfold moved. now destruct (Nat.eqb_spec w v). Qed.

    Lemma moved_near a b : inside a -> inside b -> near G a b -> near G (moved a) (moved b).
    Proof.
      unfold moved. intros Ha Hb H. destruct (Nat.eqb_spec a v) as [->|], (Nat.eqb_spec b v) as [->|].
      - now left.
      - destruct Hb; [easy|auto].
      - destruct Ha; [easy|auto using near_symmetric].
      - easy.
    Qed.

    Lemma detour_avoiding path route long short :
      detour inside path route long short -> (forall i, i <= long -> path i <> v) -> has_detour left.
    Proof.
      intros [? Hpath Hroute ? ? ? Hstart Hend] Hoff. exists path, (fun i => moved (route i)), long, short.
      split; auto using moved_left.
      - intros i Hi. destruct (Hpath i Hi) as [[]%Hoff|]; easy.
      - intros i Hi. apply moved_near; auto with arith.
      - rewrite Hstart. apply moved_other, Hoff. lia.
      - rewrite Hend. now apply moved_other, Hoff.
    Qed.

    (** The path and the route both begin with the edge from [v] to [u], which can go. *)
    Lemma detour_from_pendant path route long short :
      pendant left v u -> detour inside path route long short -> path 0 = v -> has_detour left.
    Proof.
      intros Hpendant Hdetour Hfirst. pose proof (detour_is_long _ _ _ _ _ Hdetour).
      destruct Hdetour as [? Hpath Hroute Hdistinct Hinduced Hsteps Hstart Hend].
      assert (Hoff : forall i, 0 < i <= long -> path i <> v).
      { rewrite <- Hfirst. intros i ? Hsame%Hdistinct; lia. }
      assert (Hnext : forall w, inside w -> near G v w -> moved w = u).
      { unfold moved. intros w Hw Hnear. destruct (Nat.eqb_spec w v); [easy|].
        destruct Hw, Hnear; [congruence..|auto]. }
      exists (fun i => path (S i)), (fun i => moved (route (S i))), (long - 1), (short - 1). split.
      - lia.
      - intros i Hi. destruct (Hpath (S i)) as [[]%Hoff|]; [lia|lia|easy].
      - intros i Hi. apply moved_left, Hroute. lia.
      - intros i j ? ? Hsame%Hdistinct; lia.
      - intros. rewrite Hinduced; lia.
      - intros i Hi. apply moved_near; [apply Hroute|apply Hroute|apply Hsteps]; lia.
      - rewrite <- (moved_other (path 1)) by (apply Hoff; lia). rewrite !Hnext; try easy.
        + apply Hpath. lia.
        + rewrite <- Hfirst. apply Hinduced; lia.
        + apply Hroute. lia.
        + rewrite <- Hfirst, <- Hstart. apply Hsteps. lia.
      - replace (S (short - 1)) with short by lia. replace (S (long - 1)) with long by lia.
        rewrite Hend. apply moved_other, Hoff. lia.
    Qed.

    Lemma delete_pendant : pendant left v u -> has_detour inside -> has_detour left.
    Proof.
      intros Hpendant (path & route & long & short & H).
      destruct (on_path_decidable path long v) as [[i [Hi Hv]]|]; [|eapply detour_avoiding; eauto].
      destruct i as [|i]; [eapply detour_from_pendant; eauto|].
      destruct (Nat.eq_dec (S i) long) as [<-|].
      { now apply (detour_from_pendant _ _ _ _ Hpendant (detour_reverse _ _ _ _ _ H)). }
      destruct H as [_ Hpath _ Hdistinct Hinduced _ _ _].
      assert (Hbeside : forall j, j = i \/ j = S (S i) -> path j = u).
      { intros j Hj. assert (path j <> v) by (rewrite <- Hv; intros Hsame%Hdistinct; lia).
        assert (Hnear : near G (path (S i)) (path j)) by (apply Hinduced; lia).
        destruct (Hpath j ltac:(lia)), Hnear; try apply Hpendant; congruence. }
      enough (i = S (S i)) by lia. apply Hdistinct; [lia|lia|]. rewrite !Hbeside; auto.
    Qed.

    (** A path of three edges or more has no twins, so [u] can take the place of [v] on it. *)
    Lemma delete_twin : twins left v u -> has_detour inside -> has_detour left.
    Proof.
      intros [_ Htwins] (path & route & long & short & H).
      destruct (on_path_decidable path long v) as [[i [Hi Hv]]|]; [|eapply detour_avoiding; eauto].
      pose proof (detour_is_long _ _ _ _ _ H) as Hlong.
      destruct H as [? Hpath Hroute Hdistinct Hinduced Hsteps Hstart Hend].
      assert (Hleft : forall k, k <= long -> path k <> v -> left (path k)).
      { intros k Hk. now destruct (Hpath k Hk). }
      assert (Hoff : forall j, j <= long -> path j <> u).
      { intros j Hj Hsame. assert (i <> j) by congruence.
        assert (Hsees : forall k, k <= long -> k <> i -> k <> j ->
          (i <= S k /\ k <= S i <-> j <= S k /\ k <= S j)).
        { intros k ? ? ?. rewrite <- !Hinduced, Hv, Hsame by easy.
          apply Htwins; [apply Hleft; [easy|]; rewrite <- Hv|rewrite <- Hsame]; intros ?%Hdistinct; lia. }
        pose proof (Hsees (S (max i j))). pose proof (Hsees (min i j - 1)).
        pose proof (Hsees (S (min i j))). clear Hsees. lia. }
      exists (fun k => moved (path k)), (fun k => moved (route k)), long, short.
      split; auto using moved_left; try congruence.
      - intros a b Ha Hb Hsame. apply Hdistinct; [easy..|]. unfold moved in Hsame.
        pose proof (Hoff a Ha). pose proof (Hoff b Hb).
        destruct (Nat.eqb_spec (path a) v), (Nat.eqb_spec (path b) v); congruence.
      - intros a b Ha Hb. rewrite <- Hinduced by easy. split; [|auto using moved_near]. unfold moved.
        destruct (Nat.eqb_spec (path a) v) as [->|], (Nat.eqb_spec (path b) v) as [->|]; intros Hnear.
        + now left.
        + apply Htwins; auto.
        + apply near_symmetric, Htwins; auto using near_symmetric.
        + easy.
      - intros k Hk. apply moved_near; auto with arith.
    Qed.
  End Deletion.

  (** An isolated vertex lies on no detour. *)
  Lemma delete_isolated (left : nat -> Prop) v :
    (forall w, left w -> ~ adjacent G v w) -> has_detour (fun w => w = v \/ left w) -> has_detour left.
  Proof.
    intros Halone (path & route & long & short & [? Hpath Hroute Hdistinct Hinduced Hsteps Hstart Hend]).
    assert (Hstays : forall w, w = v \/ left w -> near G v w -> w = v).
    { now intros w [|Hw%Halone] []. }
    assert (Hoff : forall i, i <= long -> path i <> v).
    { intros i Hi Hv. assert (exists j, j <= long /\ (j = S i \/ i = S j)) as [j [Hj ?]].
      { destruct i; [exists 1|exists i]; lia. }
      enough (j = i) by lia. apply Hdistinct; [easy..|]. rewrite Hv. apply Hstays; [auto|].
      rewrite <- Hv. apply Hinduced; lia. }
    assert (Haway : forall i, i <= short -> route i <> v).
    { induction i as [|i IH]; intros Hi Hv; [apply (Hoff 0); [lia|congruence]|].
      apply IH, Hstays; [lia|apply Hroute; lia|]. rewrite <- Hv. now apply near_symmetric, Hsteps. }
    exists path, route, long, short. split; try easy; intros i Hi.
    - now destruct (Hpath i Hi) as [[]%Hoff|].
    - now destruct (Hroute i Hi) as [[]%Haway|].
  Qed.

  (** ** The whole sequence *)

  Definition can_be_pruned (left : nat -> Prop) v :=
    (forall w, left w -> ~ adjacent G v w) \/ exists u, (left u /\ pendant left v u) \/ twins left v u.

  Lemma delete_vertex left v :
    ~ left v -> can_be_pruned left v -> has_detour (fun w => w = v \/ left w) -> has_detour left.
  Proof.
    intros Hgone [|[u [[Hu Hpendant]|Htwins]]]; [now apply delete_isolated| |].
    - apply delete_pendant with u; try easy. intros w Hw [<-|]; [easy|]. left. symmetry. auto.
    - apply delete_twin with u; try easy; [apply Htwins|]. intros w Hw Hnear.
      destruct (Nat.eq_dec w u); [now left|now apply Htwins].
  Qed.

  Lemma route_of_walk a b l : walk G a b l ->
    exists route, route 0 = a /\ route l = b /\ (forall i, i <= l -> vertex G (route i)) /\
      forall i, i < l -> near G (route i) (route (S i)).
  Proof.
    induction 1 as [|b c l k _ (route & Hstart & Hend & Hinside & Hsteps) Harc].
    - exists (fun _ => a). now repeat split.
    - rewrite (simple_unweighted _ HG _ _ _ Harc). exists (fun i => if i <=? l then route i else c).
      split; [easy|]. split; [destruct (Nat.leb_spec (l + 1) l); [lia|easy]|]. split; intros i Hi.
      + destruct (Nat.leb_spec i l); [auto|now apply (simple_proper _ HG) in Harc].
      + destruct (Nat.leb_spec i l), (Nat.leb_spec (S i) l); [auto| |lia..].
        replace i with l by lia. right. exists k. now rewrite Hend.
  Qed.

  Lemma no_detour_distance_hereditary : ~ has_detour (vertex G) -> distance_hereditary G.
  Proof.
    intros Hnone first rest l [[Hdistinct Hinside] Hinduced] (route & Hstart & Hend & ? & ?)%route_of_walk.
    apply Nat.nlt_ge. intros Hshort. apply Hnone.
    exists (fun i => nth i (first :: rest) 0), route, (length rest), l.
    rewrite (NoDup_nth _ 0) in Hdistinct. rewrite Forall_nth in Hinside. cbn [length] in *.
    assert (Hforward : forall i j, i < j <= length rest ->
      near G (nth i (first :: rest) 0) (nth j (first :: rest) 0) <-> j = S i).
    { intros i j ?. rewrite <- Hinduced by lia. split; [|now right]. intros [?%Hdistinct|]; [lia..|easy]. }
    split; auto with arith.
    - intros i j ? ?. destruct (lt_eq_lt_dec i j) as [[| ->]|].
      + rewrite Hforward; lia.
      + split; [lia|now left].
      + transitivity (i = S j); [|lia]. rewrite <- Hforward by lia. split; now apply near_symmetric.
    - rewrite Hend. clear. induction rest as [|final rest _] using rev_ind; [easy|].
      rewrite last_last, app_length, Nat.add_1_r. symmetry. apply nth_middle.
  Qed.

  (** The vertices are deleted by increasing [rank]. *)
  Theorem pruned_distance_hereditary (rank vertex_at : nat -> nat) :
    (forall v, vertex G v -> rank v < size G /\ vertex_at (rank v) = v /\
       can_be_pruned (fun w => vertex G w /\ rank v < rank w) v) ->
    distance_hereditary G.
  Proof.
    intros Hsteps. apply no_detour_distance_hereditary. intros Hdetour.
    assert (Hall : forall k, has_detour (fun w => vertex G w /\ k <= rank w)).
    { induction k as [|k IH]; [revert Hdetour; apply detour_weaken; auto with arith|].
      set (v := vertex_at k).
      assert (Hfirst : forall w, vertex G w -> rank w = k -> w = v).
      { intros w Hw <-. symmetry. now apply Hsteps. }
      assert ((vertex G v /\ rank v = k) \/ ~ (vertex G v /\ rank v = k)) as [[Hv Hk]|Hnone]
        by (unfold vertex; lia).
      - apply delete_vertex with v; [lia|rewrite <- Hk; now apply Hsteps|].
        revert IH. apply detour_weaken. intros w [Hw ?].
        destruct (Nat.eq_dec (rank w) k); [auto|right; split; [easy|lia]].
      - revert IH. apply detour_weaken. intros w [Hw ?]. split; [easy|].
        destruct (Nat.eq_dec (rank w) k) as [Hk|]; [|lia]. destruct Hnone. now rewrite <- (Hfirst w). }
    destruct (Hall (size G)) as (path & route & long & short & [_ Hpath _ _ _ _ _ _]).
    destruct (Hpath 0) as [Hv%Hsteps ?]; lia.
  Qed.
End Pruning.
