(** Paths and cycles whose vertices are [q 0], [q 1] and so on. *)

From Graphcert Require Export Theory.Holes.

Definition listing (q : nat -> nat) count := map q (seq 0 count).

Lemma listing_length q count : length (listing q count) = count.
Proof. unfold listing. now rewrite map_length, seq_length. Qed.

Lemma listing_nth q count i : i < count -> nth i (listing q count) 0 = q i.
Proof.
  intros H. rewrite (nth_indep _ 0 (q 0)) by now rewrite listing_length. unfold listing.
  now rewrite map_nth, seq_nth.
Qed.

Lemma listing_set G q count :
  (forall i, i < count -> vertex G (q i)) -> (forall i j, i < j < count -> q i <> q j) ->
  vertex_set G (listing q count).
Proof.
  intros Hvertices Hdistinct. split.
  - apply (NoDup_nth _ 0). rewrite listing_length. intros i j Hi Hj. rewrite !listing_nth by easy.
    generalize (Hdistinct i j) (Hdistinct j i). lia.
  - apply Forall_forall. intros v [i [<- Hi%in_seq]]%in_map_iff. apply Hvertices. lia.
Qed.

Lemma listing_induces G q count (pattern : nat -> nat -> Prop) :
  proper G -> (forall i, i < count -> vertex G (q i)) ->
  (forall i j, i < j < count ->
    pattern i j /\ adjacent G (q i) (q j) \/ ~ pattern i j /\ ~ near G (q i) (q j)) ->
  induces G (listing q count) pattern.
Proof.
  intros HG Hvertices H. split.
  - apply listing_set; [easy|].
    intros i j [[_ Hij%(adjacent_proper _ _ _ HG)]|[_ Hij]]%H; unfold near in *; tauto.
  - rewrite listing_length. intros i j Hij. rewrite !listing_nth by lia. apply H in Hij. unfold near in Hij.
    tauto.
Qed.

Lemma near_places G set i j : vertex_set G set -> i < length set -> j < length set -> i <> j ->
  near G (nth i set 0) (nth j set 0) -> adjacent G (nth i set 0) (nth j set 0).
Proof. intros [H _] Hi Hj Hne [E|]; [|easy]. now apply (proj1 (NoDup_nth set 0) H) in E. Qed.

Lemma near_fits_pattern G set pattern i j :
  induces G set pattern -> i < j < length set -> near G (nth i set 0) (nth j set 0) -> pattern i j.
Proof. intros [Hset H] Hij Hnear. apply H, near_places; auto; lia. Qed.

Lemma near_within G u v : simple G -> vertex G u -> near G u v -> within G u v 1.
Proof.
  intros [HG _ Hunit] Hu [<-|[w H]]; [exists 0; split; [now apply stay|lia]|].
  apply within_walk. rewrite <- (Hunit _ _ _ H). now apply walk_arc.
Qed.

(** A chordal graph has no chordless cycle from [q 0] to [q last] and back. *)
Lemma no_chordless_cycle G q last : proper G -> chordal G -> 3 <= last ->
  (forall i, i < last -> adjacent G (q i) (q (S i))) -> adjacent G (q 0) (q last) ->
  ~ forall i j, S i < j <= last -> ~ (i = 0 /\ j = last) -> ~ near G (q i) (q j).
Proof.
  intros HG Hchordal Hlast Hsteps Hclosed Hapart. apply (Hchordal (listing q (S last))).
  unfold hole. rewrite listing_length. split; [lia|]. apply listing_induces; [easy| |].
  - intros [|i] Hi; [now apply adjacent_proper in Hclosed|].
    apply (adjacent_proper G (q i)), Hsteps; [easy|lia].
  - intros i j Hij.
    assert (j = S i \/ (i = 0 /\ j = last) \/ (S i < j /\ ~ (i = 0 /\ j = last))) as [->|[[-> ->]|]] by lia.
    + left. split; [auto|apply Hsteps; lia].
    + left. auto.
    + right. split; [|apply Hapart]; lia.
Qed.

(** In a chordal graph, two neighbours of [z] that a walk joins outside its neighbourhood are adjacent.
    A shortest such walk would close a hole. *)
Lemma no_way_round G z last : simple G -> chordal G -> forall q,
  (forall i, i < last -> near G (q i) (q (S i))) -> near G z (q 0) -> near G z (q last) ->
  (forall i, 0 < i < last -> ~ near G z (q i)) -> ~ ~ near G (q 0) (q last).
Proof.
  intros [HG Hboth _] Hchordal. induction last as [last IH] using lt_wf_ind.
  intros q Hsteps Hfirst Hlast Houtside Hends.
  assert (Hlong : 2 <= last)
    by (destruct last as [|[|]]; [destruct Hends; now left|destruct Hends; auto|lia]).
  assert (Hapart : forall i j, S i < j <= last -> ~ near G (q i) (q j)).
  { intros i j Hij Hnear. remember (j - S i) as cut.
    apply (IH (last - cut) ltac:(lia) (fun k => if k <=? i then q k else q (k + cut))).
    - intros k Hk. destruct (Nat.leb_spec k i), (Nat.leb_spec (S k) i); try lia; try (apply Hsteps; lia).
      replace (S k + cut) with j by lia. now replace k with i by lia.
    - easy.
    - destruct (Nat.leb_spec (last - cut) i); [lia|]. now replace (last - cut + cut) with last by lia.
    - intros k Hk. destruct (Nat.leb_spec k i); apply Houtside; lia.
    - destruct (Nat.leb_spec (last - cut) i); [lia|]. now replace (last - cut + cut) with last by lia. }
  apply (no_chordless_cycle G (fun k => match k with 0 => z | S k => q k end) (S last)); [easy|easy|lia|..].
  - intros [|i] Hi; [destruct Hfirst as [->|]; easy|]. destruct (Hsteps i) as [E|]; [lia|exfalso|easy].
    destruct i as [|i]; [apply (Hapart 0 2); [lia|rewrite E]|apply (Hapart i (S (S i))); [lia|rewrite <- E]];
      apply Hsteps; lia.
  - destruct Hlast as [->|]; [|easy]. destruct Hends. now apply near_symmetric.
  - intros [|i] [|j] Hij Hne; try lia; [apply Houtside|apply Hapart]; lia.
Qed.
