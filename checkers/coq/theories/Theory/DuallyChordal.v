(** Dually chordal graphs. Their disks are subtrees of one forest, and so have Helly's property. *)

From Graphcert Require Export Theory.Forests.

(** The closed neighbourhoods of [u] and [v] meet. *)
Definition near_in_square G u v := exists w, near G u w /\ near G v w.

(** [member 0] to [member (k - 1)] induce a cycle in the square of the graph. *)
Definition square_hole G k (member : nat -> nat) :=
  4 <= k /\ (forall i, i < k -> vertex G (member i)) /\
  forall i j, i < j < k -> (near_in_square G (member i) (member j) <-> j = S i \/ (i = 0 /\ S j = k)).

Lemma exists_below_decidable (P : nat -> Prop) n :
  (forall v, P v \/ ~ P v) -> (exists v, v < n /\ P v) \/ (forall v, v < n -> ~ P v).
Proof.
  intros Hdecide. induction n as [|n [[v []]|IH]]; [right; lia|left; exists v; auto|].
  destruct (Hdecide n); [left; exists n; auto|]. right. intros v Hv.
  destruct (Nat.eq_dec v n) as [->|]; [easy|apply IH; lia].
Qed.

Section Graph.
  Variable G : graph.
  Hypotheses (Hsimple : simple G) (Hdecide : forall u v, near G u v \/ ~ near G u v).
  Let HG : proper G := simple_proper G Hsimple.
  Let Hboth : undirected G := simple_undirected G Hsimple.
  Let Hone : unweighted G := simple_unweighted G Hsimple.

  (** ** Disks *)

  Lemma within_zero u v : within G u v 0 <-> vertex G u /\ u = v.
  Proof.
    split; [|intros [? <-]; now apply within_walk, stay].
    intros [l [[|w x j k _ ->%Hone] ?]]; [easy|lia].
  Qed.

  Lemma within_successor u v k : within G u v (S k) <-> exists w, within G u w k /\ near G w v.
  Proof.
    split.
    - intros [l [[Hu|w x j length Hwalk Harc] Hl]].
      + exists u. split; [exists 0; split; [now apply stay|lia]|now left].
      + exists w. split; [exists j; apply Hone in Harc; split; [easy|lia]|right; now exists length].
    - intros [w [[l [Hwalk Hl]] [<-|[length Harc]]]]; [exists l; auto|].
      exists (l + length). split; [eapply step; eauto|apply Hone in Harc; lia].
  Qed.

  Lemma within_decidable u k : forall v, within G u v k \/ ~ within G u v k.
  Proof.
    induction k as [|k IH]; intros v; [rewrite within_zero; unfold vertex; lia|]. rewrite within_successor.
    destruct (exists_below_decidable (fun w => within G u w k /\ near G w v) (size G)) as [[w []]|Hnone].
    - intros w. destruct (IH w), (Hdecide w v); tauto.
    - left. now exists w.
    - right. intros [w H]. apply (Hnone w); [|easy]. destruct H as [[l [H _]] _]. now apply walk_end in H.
  Qed.

  Lemma disks_meet u k l : forall v, within G u v (l + k) -> exists w, within G u w k /\ within G v w l.
  Proof.
    induction l as [|l IH]; intros v H.
    - exists v. split; [easy|]. apply within_zero. destruct H as [? [H%walk_end _]]; easy.
    - apply within_successor in H as [x [[w [Huw Hxw]]%IH Hxv]]. exists w. split; [easy|].
      apply within_reverse, within_successor; [easy..|]. exists x. auto using within_reverse.
  Qed.

  Lemma disk_subtree parent u k :
    (forall v, vertex G v -> subtree parent (near G v)) -> subtree parent (fun v => within G u v k).
  Proof.
    intros Hsubtrees.
    assert (H : forall v, within G u v k -> joined (forest_edge parent) (fun v => within G u v k) u v).
    { induction k as [|k IH]; intros v Hv.
      { pose proof Hv as [_ <-]%within_zero. now apply here. }
      apply within_successor in Hv as [w [Hw Hwv]]. apply joined_append with w.
      - generalize (IH w Hw). apply joined_map; eauto using within_weaken.
      - assert (Hvertex : vertex G w) by now destruct Hw as [? [H%walk_end _]].
        generalize (Hsubtrees w Hvertex w v (or_introl eq_refl) Hwv). apply joined_map; [easy|].
        intros x Hx. apply within_successor. now exists w. }
    intros a b Ha%H Hb%H. apply joined_append with u; auto using joined_reverse, forest_edge_symmetric.
  Qed.

  (** ** What a compatible forest implies *)

  Hypothesis Hdually : dually_chordal G.

  (** The closed neighbourhoods of the set meet in pairs, as each holds two of the three. *)
  Theorem triple_has_median a b c set :
    vertex G a ->
    (forall s, In s set -> vertex G s /\
      (near G s a /\ near G s b \/ near G s b /\ near G s c \/ near G s c /\ near G s a)) ->
    exists x, vertex G x /\ forall s, In s set -> near G s x.
  Proof.
    intros Ha Hset. destruct Hdually as (parent & Hforest & Hsubtrees).
    destruct (helly (near G) set Hforest) as [x Hx].
    - auto.
    - intros s [Hs _]%Hset. now apply Hsubtrees.
    - intros s t [_ Hs]%Hset [_ Ht]%Hset. destruct Hs as [[]|[[]|[]]], Ht as [[]|[[]|[]]]; eauto.
    - destruct set as [|s rest]; [now exists a|]. exists x. split; [|easy].
      destruct (Hx s (or_introl eq_refl)) as [<-|H%adjacent_proper]; [apply Hset; now left|easy..].
  Qed.

  (** The deepest top of a closed neighbourhood on the cycle would lie in those on both sides. *)
  Theorem no_square_hole k member : ~ square_hole G k member.
  Proof.
    intros (Hk & Hvertices & Hmeet). destruct Hdually as (parent & Hforest & Hsubtrees).
    destruct (deepest_top (fun i => near G (member i)) (seq 0 k) Hforest)
      as (i & top & Hi%in_seq & _ & Htop).
    { now destruct k. }
    { intros i [_ Hi]%in_seq. apply (top_exists _ (member i)); [easy|easy|apply Hsubtrees; auto|now left]. }
    assert (Hbeside : forall j, j < k -> j = S i \/ i = S j \/ (i = 0 /\ S j = k) \/ (j = 0 /\ S i = k) ->
      near G (member j) top).
    { intros j Hj Hij. assert (Hin : In j (seq 0 k)) by (apply in_seq; lia). destruct (lt_dec i j).
      - destruct (proj2 (Hmeet i j ltac:(lia)) ltac:(lia)) as [w []]. eauto.
      - destruct (proj2 (Hmeet j i ltac:(lia)) ltac:(lia)) as [w []]. eauto. }
    assert (Hchord : forall a b, a < b < k -> near G (member a) top -> near G (member b) top ->
      b = S a \/ (a = 0 /\ S b = k)).
    { intros a b Hab ? ?. apply Hmeet; [easy|now exists top]. }
    destruct (Nat.eq_dec i 0); [|destruct (Nat.eq_dec (S i) k)].
    - destruct (Hchord 1 (k - 1)); try apply Hbeside; lia.
    - destruct (Hchord 0 (i - 1)); try apply Hbeside; lia.
    - destruct (Hchord (i - 1) (S i)); try apply Hbeside; lia.
  Qed.

  (** If [c] has all within [r] and [v] has all within [k], then some vertex that is as good as [c] is
      within [k - r] of [v]: that disk and all disks of radius [r] meet in pairs. *)
  Theorem center_is_close c r v k :
    vertex G v -> (forall t, vertex G t -> within G t c r) -> (forall t, vertex G t -> within G t v k) ->
    exists x, within G v x (k - r) /\ forall t, vertex G t -> within G t x r.
  Proof.
    intros Hv Hc Hk. destruct Hdually as (parent & Hforest & Hsubtrees).
    set (disks := (v, k - r) :: map (fun t => (t, r)) (seq 0 (size G))).
    assert (Hmeet : forall t, vertex G t -> exists w, within G t w r /\ within G v w (k - r)).
    { intros t Ht. apply disks_meet, within_weaken with k; [auto|lia]. }
    destruct (helly (fun disk x => within G (fst disk) x (snd disk)) disks Hforest) as [x Hx].
    - intros disk x _. apply within_decidable.
    - intros disk _. apply disk_subtree, Hsubtrees.
    - intros a b [<-|[s [<- [_ Hs]%in_seq]]%in_map_iff] [<-|[t [<- [_ Ht]%in_seq]]%in_map_iff]; simpl.
      + destruct (Hmeet v Hv) as [w []]. now exists w.
      + destruct (Hmeet t Ht) as [w []]. now exists w.
      + now apply Hmeet.
      + exists c. auto.
    - exists x. split; [apply (Hx (v, k - r)); now left|]. intros t Ht. apply (Hx (t, r)). right.
      apply (in_map (fun t => (t, r))), in_seq. split; [lia|easy].
  Qed.
End Graph.
