(** Bounds on the treewidth of any graph: the rules [minor] and [elimination_width]. *)

From Graphcert Require Import Facts Theory.Filling.

(** Disjoint parts, numbered from 0. A vertex in none has an [owner] beyond the last. *)
Record parts := {
  part_count : nat;
  owner : nat -> nat;
  (** The first vertex of a part, and the place of a vertex in its part. *)
  leader : nat -> nat;
  place_in_part : nat -> nat;
  (** By part, an edge to each other part that it touches. *)
  exits : nat -> list (nat * nat);
}.

Section Rules.
  Variables (N : network) (Q : question).

  Definition is_attached (P : parts) v :=
    (part_count P <=? owner P v) || (v =? leader P (owner P v)) ||
    existsb (fun w => (owner P w =? owner P v) && (place_in_part P w <? place_in_part P v)) (neighbors N v).

  Definition touches_enough (P : parts) least i :=
    let own := exits P i in
    (least <=? length own) && distinct_keys (fun edge => owner P (snd edge)) own &&
    forallb (fun '(u, w) =>
      is_adjacent N u w && (owner P u =? i) && negb (owner P w =? i) && (owner P w <? part_count P)) own.

  (** Proves: the treewidth is at least [least], as each of some connected parts touches that many others.
      See [minor_within_width]. Cost: O(n + m). *)
  Definition minor (P : parts) least : outcome :=
    require is_plain Q && (0 <? part_count P);
    require all_below (part_count P) (fun i => (leader P i <? count N) && (owner P (leader P i) =? i));
    require all_below (count N) (is_attached P);
    require all_below (part_count P) (touches_enough P least);
    Some [AtLeast Treewidth (Finite least)].

  (** The test of position [i], whose vertex has the neighbours [around], by their positions. *)
  Definition is_filled width (later children : nat -> list nat) (around : list nat) i :=
    let own := later i in
    let has := member own in
    let parent := hd i own in
    (length own <=? width) && forallb (fun j => (i <? j) && (j <? count N)) own &&
    forallb (fun j => parent <? j) (tl own) && forallb (fun j => (j <=? i) || has j) around &&
    forallb (fun child => forallb has (tl (later child))) (children i).

  (** Proves: [order] has at most this width, and so has the graph. By position, [later] has the positions
      of the neighbours that a vertex has left, the least first. That one inherits the others, so they
      become a clique. The last [width] + 1 vertices need no list.
      Cost: O(n + m), and the length of the lists. *)
  Definition elimination_width width order (later : nat -> list nat) : outcome :=
    let vertex_at := entry order 0 in
    let place_of := place order in
    let position v := match place_of v with Some i => i | None => 0 end in
    let counted := count N - S width in
    let children := group (table counted 0 (fun i => hd i (later i))) (seq 0 counted) in
    require is_plain Q && is_ordering N order;
    require all_below counted (fun i =>
      is_filled width later children (map position (neighbors N (vertex_at i))) i);
    Some [Achieves (EliminationOrder order) width; AtMost Treewidth width].

  Variables (G : graph) (HI : instance N G Q).
  Let HG : proper G := network_proper _ _ HI.

  Lemma attached_connected P i :
    undirected G -> all_below (count N) (is_attached P) = true -> i < part_count P ->
    connected_in (adjacent G) (fun v => vertex G v /\ owner P v = i).
  Proof.
    rewrite all_below_true. intros Hboth Hattached Hi. set (part := fun v => _).
    assert (H : forall v, part v -> joined (adjacent G) part v (leader P i)).
    { intros v. induction v as [v IH] using (induction_ltof1 _ (place_in_part P)). intros Hpart.
      pose proof Hpart as [Hv%(below_count HI)%Hattached Howner]. unfold is_attached in Hv.
      rewrite Howner in Hv. reflect_in Hv. destruct Hv as [[|<-]|(w & Hedge%(in_neighbors HI) & Hw)];
        [lia|now apply here|]. reflect_in Hw.
      assert (part w) by (split; [now apply (adjacent_proper G v w)|easy]).
      apply joined_append with w; [apply onward with v; [apply here|..]|apply IH]; easy. }
    intros u v Hu Hv. apply joined_append with (leader P i); [|apply joined_reverse];
      auto using adjacent_symmetric.
  Qed.

  Lemma minor_sound P least : sound G Q (minor P least).
  Proof.
    unfold minor. passed [[_ Hboth _]%(is_plain_true HI) Hsome%Nat.ltb_lt]%andb_true_iff.
    passed Hleaders. passed Hattached. passed Htouches. rewrite all_below_true in Hleaders, Htouches.
    each_fact. intros k (bags & parent & Hbags & Hwidth).
    destruct (minor_within_width G bags parent k HG Hbags Hwidth _ (owner P) Hsome)
      as (i & Hi%Htouches & Hfew).
    { intros i Hi. split; [|now apply attached_connected]. exists (leader P i).
      apply Hleaders in Hi. reflect_in Hi. now rewrite <- (below_count HI). }
    unfold touches_enough in Hi. reflect_in Hi. destruct Hi as [[Hleast Hdistinct%distinct_keys_true] Hexits].
    apply Hfew in Hdistinct; [rewrite map_length in Hdistinct; lia|].
    intros j [[u w] [<- H%Hexits]]%in_map_iff. reflect_in H. rewrite (is_adjacent_true _ _ HI) in H. simpl.
    do 2 (split; [easy|]). now exists u, w.
  Qed.

  (** The last vertices are given all later positions. *)
  Lemma is_filled_true width later (position : nat -> nat) (around : nat -> list nat) :
    let counted := count N - S width in
    let children := group (table counted 0 (fun i => hd i (later i))) (seq 0 counted) in
    (forall u v, adjacent G u v -> position v < count N /\ In (position v) (around (position u))) ->
    (forall i, i < counted -> is_filled width later children (around i) i = true) ->
    is_filling G position width (fun i => if i <? counted then later i else seq (S i) (count N - S i)).
  Proof.
    intros counted children Haround Hall. pose proof (count_size _ _ HI) as Hsize.
    assert (Hlater : forall i j, i < counted -> In j (later i) -> i < j < count N).
    { intros i j H%Hall Hj. unfold is_filled in H. reflect_in H. destruct H as [[[[_ H] _] _] _].
      apply H in Hj. now reflect_in Hj. }
    split.
    - intros i j. rewrite <- Hsize. destruct (Nat.ltb_spec i counted); [auto|rewrite in_seq; lia].
    - intros i. destruct (Nat.ltb_spec i counted) as [H%Hall|]; [|rewrite seq_length; lia].
      unfold is_filled in H. now reflect_in H.
    - intros u v [Hv Hin]%Haround Hlt.
      destruct (Nat.ltb_spec (position u) counted) as [H%Hall|]; [|apply in_seq; lia].
      unfold is_filled in H. reflect_in H. destruct H as [[_ H] _]. apply H in Hin. reflect_in Hin.
      destruct Hin; [lia|easy].
    - intros i parent rest. destruct (Nat.ltb_spec i counted) as [Hi|]; intros E j Hj.
      + destruct (Nat.ltb_spec parent counted) as [H%Hall|].
        * unfold is_filled in H. reflect_in H. destruct H as [_ H]. specialize (H i).
          unfold children in H. rewrite in_group, in_seq, table_below, E, forallb_forall in H by easy.
          apply member_true, H; [simpl; lia|easy].
        * specialize (Hlater i j Hi). apply Hall in Hi. unfold is_filled in Hi. rewrite E in Hi, Hlater.
          reflect_in Hi. destruct Hi as [[[_ Hleast] _] _]. specialize (Hlater (or_intror Hj)).
          apply Hleast, Nat.ltb_lt in Hj. simpl in Hj. apply in_seq. lia.
      + destruct (count N - S i) as [|remaining] eqn:Hremaining; [easy|]. injection E as <- <-.
        destruct (Nat.ltb_spec (S i) counted); [lia|]. rewrite in_seq in *. lia.
  Qed.

  Lemma elimination_width_sound width order later : sound G Q (elimination_width width order later).
  Proof.
    unfold elimination_width. cbv zeta.
    passed [[_ Hboth _]%(is_plain_true HI) Horder%(is_ordering_true HI)]%andb_true_iff. passed Hall.
    pose (position v := match place order v with Some i => i | None => 0 end).
    pose proof Horder as [[Hdistinct Hvertices] Hlength].
    assert (Hvertex_at : forall i, i < size G -> position (nth i order 0) = i).
    { intros i Hi. unfold position. rewrite (place_of_nth order _ i); [easy..|]. apply nth_error_nth'. lia. }
    assert (Hposition : forall v, vertex G v -> position v < size G /\ nth (position v) order 0 = v).
    { intros v [i [Hi <-]]%(in_ordering G order v Horder)%(In_nth _ _ 0). rewrite Hvertex_at; lia. }
    rewrite all_below_true in Hall.
    pose (around i := map position (neighbors N (entry order 0 i))).
    apply (is_filled_true width later position around) in Hall.
    - each_fact; [split; [easy|]; eapply filling_eliminates|eapply filling_decomposes]; eassumption.
    - intros u v Hedge. unfold around.
      destruct (adjacent_proper G u v HG Hedge) as ([_ Hu]%Hposition & [Hv _]%Hposition & _).
      rewrite (count_size _ _ HI), entry_nth, Hu. split; [easy|]. now apply in_map, (in_neighbors HI).
  Qed.
End Rules.
