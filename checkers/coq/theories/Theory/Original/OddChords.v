(** Farber's theorem: a graph is strongly chordal, as [Spec.v] has it, exactly if it is chordal and each
    even cycle of six or more vertices has an odd chord. *)

From Graphcert.Theory.Original Require Import DoublyLexical Listings.

(** Place [j] is next after place [i] on a cycle. *)
Definition next_on (cycle : list nat) i j :=
  i < length cycle /\ j < length cycle /\ (j = S i \/ (j = 0 /\ S i = length cycle)).

Definition is_cycle G cycle :=
  vertex_set G cycle /\ forall i j, next_on cycle i j -> adjacent G (nth i cycle 0) (nth j cycle 0).

Definition has_odd_chord G cycle :=
  exists i j, i < length cycle /\ j < length cycle /\ ~ next_on cycle i j /\ ~ next_on cycle j i /\
    Nat.Odd (i + j) /\ adjacent G (nth i cycle 0) (nth j cycle 0).

Definition has_odd_chords G :=
  forall cycle, is_cycle G cycle -> 6 <= length cycle -> Nat.Even (length cycle) -> has_odd_chord G cycle.

Section Graph.
  Variable G : graph.
  Hypothesis Hsimple : simple G.
  Let turn u v : near G u v -> near G v u := near_symmetric G u v (simple_undirected G Hsimple).

  (** ** From simple vertices to chords *)

  (** The places [a] to [e] follow each other, and [c] is simple. *)
  Lemma around_simple_vertex cycle : strongly_chordal G -> is_cycle G cycle -> cycle <> [] ->
    let sees i j := near G (nth i cycle 0) (nth j cycle 0) in
    exists a b c d e, next_on cycle a b /\ next_on cycle b c /\ next_on cycle c d /\ next_on cycle d e /\
      (sees d a \/ sees b e).
  Proof.
    intros Hstrong [Hset Hsteps] Hsome sees.
    assert (Hnext : forall i, i < length cycle -> exists j, next_on cycle i j).
    { intros i Hi. unfold next_on. destruct (Nat.eq_dec (S i) (length cycle)); [exists 0|exists (S i)]; lia.
      }
    assert (Hprevious : forall j, j < length cycle -> exists i, next_on cycle i j).
    { intros [|j] Hj; unfold next_on; [exists (length cycle - 1)|exists j]; lia. }
    assert (Hsees : forall i j, next_on cycle i j -> sees i j /\ sees j i).
    { intros i j H%Hsteps. split; [|apply turn]; now right. }
    destruct (Hstrong cycle Hset Hsome) as (v & (c & Hc & <-)%(In_nth _ _ 0) & Hchain).
    destruct (Hprevious c Hc) as [b Hbc], (Hnext c Hc) as [d Hcd].
    destruct (Hprevious b (proj1 Hbc)) as [a Hab], (Hnext d (proj1 (proj2 Hcd))) as [e Hde].
    exists a, b, c, d, e. do 4 (split; [easy|]).
    destruct (Hchain (nth b cycle 0) (nth d cycle 0)) as [H|H];
      [apply nth_In, Hbc|apply nth_In, Hcd|now apply Hsees in Hbc|now apply Hsees in Hcd| |].
    - left. apply H; [apply nth_In, Hab|now apply Hsees in Hab].
    - right. apply H; [apply nth_In, Hde|now apply Hsees in Hde].
  Qed.

  Lemma simple_vertices_give_odd_chords : strongly_chordal G -> has_odd_chords G.
  Proof.
    intros Hstrong cycle Hcycle Hlong [half Heven].
    assert (Hchord : forall a b c d, next_on cycle a b -> next_on cycle b c -> next_on cycle c d ->
      near G (nth a cycle 0) (nth d cycle 0) -> has_odd_chord G cycle).
    { intros a b c d Hab Hbc Hcd Hnear.
      assert (Hthree : a < length cycle /\ d < length cycle /\ (d = a + 3 \/ d + length cycle = a + 3))
        by (unfold next_on in *; lia).
      clear Hab Hbc Hcd. exists a, d. unfold next_on. do 4 (split; [lia|]). split.
      - destruct Hthree as (_ & _ & [|]); [exists (a + 1)|exists (a + 1 - half)]; lia.
      - apply near_places; [apply Hcycle|lia..|easy]. }
    destruct (around_simple_vertex cycle Hstrong Hcycle) as (a & b & c & d & e & ? & ? & ? & ? & [|]).
    - now intros ->.
    - apply (Hchord a b c d); auto.
    - now apply (Hchord b c d e).
  Qed.

  (** ** From chords to simple vertices *)

  Hypotheses (Hchordal : chordal G) (Hchords : has_odd_chords G).

  (** Of [p 0] to [p last], those at places an odd way apart are near only if consecutive. Nothing is
      said of the two ends together. *)
  Definition alternates (p : nat -> nat) last :=
    forall i j half, j = i + 2 * half + 1 -> j <= last -> ~ (i = 0 /\ j = last) ->
      (near G (p i) (p j) <-> half = 0).

  Section Closed.
    Variables (last m : nat).
    Hypothesis Hlast : last = 2 * m + 5.

    Let is_closed p := alternates p last /\ near G (p 0) (p last).
    Let rotated (p : nat -> nat) i := if i =? last then p 0 else p (S i).

    Lemma rotated_below p i : i < last -> rotated p i = p (S i).
    Proof. unfold rotated. destruct (Nat.eqb_spec i last); [lia|easy]. Qed.

    Lemma rotated_last p : rotated p last = p 0.
    Proof. unfold rotated. now rewrite Nat.eqb_refl. Qed.

    Lemma rotated_is_closed p : is_closed p -> is_closed (rotated p).
    Proof.
      intros [H Hends]. split.
      - intros i j half Hj Hle Hne. rewrite (rotated_below p i) by lia. destruct (Nat.eq_dec j last) as [E|].
        2: rewrite rotated_below by lia; apply H; lia.
        rewrite E, rotated_last. destruct half as [|half]; [replace (S i) with last by lia; split; auto|].
        split; [|easy]. intros Hnear%turn. apply (H 0 (S i) (m + 1 - half)) in Hnear; lia.
      - rewrite rotated_last, rotated_below by lia. apply turn, (H 0 1 0); lia.
    Qed.

    (** Otherwise the rest of the cycle is a way round that vertex. *)
    Lemma consecutive_differ i : forall p, is_closed p -> i < last -> p i <> p (S i).
    Proof.
      induction i as [|i IH]; intros p Hp Hi E.
      2: apply (IH _ (rotated_is_closed p Hp)); [|rewrite !rotated_below]; easy || lia.
      destruct Hp as [H Hends].
      apply (no_way_round G (p 0) (last - 2) Hsimple Hchordal (fun k => p (2 + k)));
        try replace (2 + (last - 2)) with last by lia.
      - intros k Hk. apply (H _ _ 0); lia.
      - rewrite E. apply (H _ _ 0); lia.
      - easy.
      - intros k Hk. destruct (Nat.Even_or_Odd k) as [[half]|[half]].
        + rewrite E, (H _ _ half); lia.
        + rewrite (H _ _ (S half)); lia.
      - rewrite (H _ _ (S m)); lia.
    Qed.

    Lemma all_differ i : forall j p, is_closed p -> i < j <= last -> p i <> p j.
    Proof.
      induction i as [|i IH]; intros j p Hp Hij E.
      2: destruct j as [|j]; [lia|]; apply (IH j _ (rotated_is_closed p Hp)); [|rewrite !rotated_below];
        easy || lia.
      destruct (Nat.eq_dec j last) as [->|].
      { apply (consecutive_differ (last - 1) _ (rotated_is_closed p Hp)); [lia|].
        rewrite rotated_below by lia.
        replace (S (last - 1)) with last by lia. now rewrite rotated_last. }
      pose proof Hp as [H Hends]. destruct (Nat.Even_or_Odd j) as [[half]|[half]].
      - assert (Hsecond : near G (p 1) (p j)) by (rewrite <- E; apply turn, (H 0 1 0); lia).
        rewrite (H _ _ (half - 1)) in Hsecond by lia. rewrite E, (H _ _ (S m)) in Hends; lia.
      - assert (half = 0) by (apply (H 0 j half); [lia..|now left]).
        apply (consecutive_differ 0 p Hp); [lia|]. now replace 1 with j by lia.
    Qed.

    (** It would be an even cycle without an odd chord. *)
    Lemma never_closed p : alternates p last -> ~ near G (p 0) (p last).
    Proof.
      intros H Hends. pose proof (fun i j => all_differ i j p (conj H Hends)) as Hdistinct.
      assert (Hsteps : forall i, i < last -> adjacent G (p i) (p (S i))).
      { intros i Hi. destruct (proj2 (H i (S i) 0 ltac:(lia) Hi ltac:(lia)) eq_refl) as [E|]; [|easy].
        apply Hdistinct in E; lia. }
      assert (Hback : adjacent G (p last) (p 0)).
      { destruct (turn _ _ Hends) as [E%eq_sym|]; [apply Hdistinct in E; lia|easy]. }
      destruct (Hchords (listing p (S last))) as (i & j & Hchord); unfold is_cycle, next_on in *;
        rewrite listing_length in *.
      - split.
        + apply listing_set; [|intros i j ?; apply Hdistinct; lia].
          intros [|i] Hi; [|specialize (Hsteps i ltac:(lia))]; eapply (adjacent_proper G);
            eauto using simple_proper.
        + intros i j (Hi & Hj & Hnext). rewrite !listing_nth by easy.
          destruct Hnext as [->|[-> [= ->]]]; [apply Hsteps; lia|easy].
      - lia.
      - exists (m + 3). lia.
      - destruct Hchord as (Hi & Hj & ? & ? & [half Hodd] & Hadjacent).
        rewrite !listing_nth in Hadjacent by easy.
        assert (Hnear : near G (p i) (p j)) by now right. destruct (le_lt_dec i j).
        + apply (H i j (half - i)) in Hnear; lia.
        + apply turn, (H j i (half - j)) in Hnear; lia.
    Qed.
  End Closed.

  Variable decide : forall u v, {near G u v} + {~ near G u v}.
  Let sees u v := if decide u v then true else false.

  Lemma sees_true u v : sees u v = true <-> near G u v.
  Proof. unfold sees. now destruct (decide u v). Qed.

  Lemma sees_false u v : sees u v = false <-> ~ near G u v.
  Proof. unfold sees. now destruct (decide u v). Qed.

  (** The rows [first 0], [first 1], ... are in lexical order over the columns [second]. *)
  Let in_order n (first second : nat -> nat) :=
    forall a b c, a < b < n -> c < n -> near G (first a) (second c) -> ~ near G (first b) (second c) ->
      exists e, c < e < n /\ ~ near G (first a) (second e) /\ near G (first b) (second e) /\
        forall x, e < x < n -> near G (first a) (second x) -> near G (first b) (second x).

  Lemma lexical_in_order n M first second :
    (forall i j, M i j = true <-> near G (first i) (second j)) -> lexical n M -> in_order n first second.
  Proof.
    intros HM H a b c Hab Hc Ha Hb. destruct (H a b c Hab Hc) as (e & He & ? & ? & Hbeyond).
    - now apply HM.
    - now rewrite <- not_true_iff_false, HM.
    - exists e. split; [easy|]. rewrite <- !HM. repeat split; [congruence|easy|].
      intros x Hx. now rewrite <- !HM, Hbeyond.
  Qed.

  (** A path that alternates between rows and columns, and has its latest of each at its ends, can be
      made longer at both: add the lines where the last two rows, and columns, last differ. It never
      closes, and cannot grow for ever. *)
  Lemma no_growing_path n room : forall first second p m a' a b' b,
    in_order n first second -> in_order n second first -> 2 * n <= room + a + b -> a' < a < n ->
      b' < b < n ->
    p 0 = first a -> p 1 = second b' -> p (2 * m + 2) = first a' -> p (2 * m + 3) = second b ->
    alternates p (2 * m + 3) ->
    (forall x k, b < x < n -> k <= m -> near G (p (2 * k + 2)) (second x) -> near G (first a') (second x)) ->
    (forall x k, a < x < n -> k <= m -> near G (p (2 * k + 1)) (first x) -> near G (second b') (first x)) ->
    ~ ~ near G (first a) (second b).
  Proof.
    induction room as [|room IH]; intros first second p m a' a b' b Hrows Hcolumns Hroom Ha Hb; [lia|].
    intros Ea Eb' Ea' Eb H Heven Hodd Hends.
    destruct (Hrows a' a b) as (e & He & Hmiss_e & Hsee_e & Hbeyond_e); [easy|easy| |easy|].
    { rewrite <- Ea', <- Eb. apply (H _ _ 0); lia. }
    destruct (Hcolumns b' b a) as (f & Hf & Hmiss_f & Hsee_f & Hbeyond_f); [easy|easy| |auto|].
    { rewrite <- Ea, <- Eb'. apply turn, (H _ _ 0); lia. }
    set (q i := match i with 0 => second e | S i => if i =? 2 * m + 4 then first f else p i end).
    assert (Hinner : forall i j, j = S i -> i <= 2 * m + 3 -> q j = p i).
    { intros i j -> Hi. unfold q. destruct (Nat.eqb_spec i (2 * m + 4)); [lia|easy]. }
    assert (Hfinal : forall j, j = 2 * m + 5 -> q j = first f).
    { intros j Hj. replace j with (S (2 * m + 4)) by lia. unfold q. now rewrite Nat.eqb_refl. }
    assert (Hq : alternates q (2 * S m + 3)).
    { intros i j half Hj Hle Hne. destruct i as [|i]; [|destruct (Nat.eq_dec j (2 * m + 5))].
      - change (q 0) with (second e). destruct half as [|half].
        + rewrite (Hinner 0), Ea by lia. split; auto.
        + rewrite (Hinner (2 * half + 2)) by lia. split; [|easy]. intros Hnear%turn.
          destruct Hmiss_e. apply (Heven e half); [lia..|easy].
      - rewrite (Hfinal j) by easy. destruct half as [|half].
        + rewrite (Hinner (2 * m + 3)), Eb by lia. easy.
        + rewrite (Hinner (2 * (m - half) + 1)) by lia. split; [|easy]. intros Hnear.
          destruct Hmiss_f. apply (Hodd f (m - half)); [lia..|easy].
      - rewrite (Hinner i), (Hinner (j - 1) j) by lia.
        assert (i = 0 /\ j - 1 = 2 * m + 3 \/ ~ (i = 0 /\ j - 1 = 2 * m + 3)) as [[Hi E]|]
          by lia; [|apply H; lia].
        rewrite E, Hi, Ea, Eb. split; [easy|lia]. }
    apply (IH second first q (S m) b e a f); [easy|easy|lia|lia|lia|easy|..].
    - now rewrite (Hinner 0) by lia.
    - now rewrite (Hinner (2 * m + 3)) by lia.
    - apply Hfinal. lia.
    - easy.
    - intros x k Hx Hk. destruct (Nat.eq_dec k (S m)).
      + now rewrite (Hinner (2 * m + 3)), Eb by lia.
      + rewrite (Hinner (2 * k + 1)) by lia. intros Hnear. apply Hbeyond_f, (Hodd x k); [lia..|easy].
    - intros x [|k] Hx Hk.
      + now rewrite (Hinner 0), Ea by lia.
      + rewrite (Hinner (2 * k + 2)) by lia. intros Hnear. apply Hbeyond_e, (Heven x k); [lia..|easy].
    - rewrite <- (Hfinal (2 * S m + 3)) by lia. apply (never_closed (2 * S m + 3) m ltac:(lia) q Hq).
  Qed.

  (** The first row of a doubly lexical order of the neighbourhood matrix is a simple vertex. *)
  Lemma odd_chords_give_simple_vertices : strongly_chordal G.
  Proof.
    intros set _ Hsome below. set (n := length set).
    assert (Hn : 0 < n) by (destruct set; [easy|apply Nat.lt_0_succ]).
    destruct (doubly_lexical_order n (fun i j => sees (nth i set 0) (nth j set 0)))
      as (row & column & Hrow & Hcolumn & Hrows & Hcolumns).
    set (first i := nth (row i) set 0). set (second j := nth (column j) set 0).
    apply (lexical_in_order n _ first second) in Hrows; [|intros i j; apply sees_true].
    apply (lexical_in_order n _ second first) in Hcolumns;
      [|intros i j; rewrite sees_true; split; apply turn].
    assert (Hplace : forall f v, shuffles n f -> In v set -> exists i, i < n /\ nth (f i) set 0 = v).
    { intros f v Hf (k & (_ & i & ? & <-)%Hf & ?)%(In_nth _ _ 0). eauto. }
    assert (Hbelow : forall b' b, b' < b < n -> near G (first 0) (second b') ->
      near G (first 0) (second b) ->
      below (second b') (second b)).
    { intros b' b Hb Hsees' Hsees w (a & Ha & <-)%(Hplace row _ Hrow) Hnear. fold (first a) in *. apply turn.
      destruct (Nat.eq_dec a 0) as [->|]; [easy|].
      destruct (decide (first a) (second b)) as [|Hmiss]; [easy|exfalso].
      revert Hmiss. apply (no_growing_path n (2 * n) first second
        (fun i => nth i [first a; second b'; first 0; second b] 0) 0 0 a b' b); try easy; try lia.
      - intros i j half Hj Hle Hne.
        assert (half = 0 /\ (i = 0 /\ j = 1 \/ i = 1 /\ j = 2 \/ i = 2 /\ j = 3)) as [Hhalf Hij] by lia.
        clear Hj. destruct Hij as [[-> ->]|[[-> ->]|[-> ->]]]; simpl; split; auto.
      - now intros x k _ ->%Nat.le_0_r.
      - now intros x k _ ->%Nat.le_0_r. }
    exists (first 0). split; [now apply nth_In, Hrow|].
    intros x y (i & Hi & <-)%(Hplace column _ Hcolumn) (j & Hj & <-)%(Hplace column _ Hcolumn) Hx Hy.
    destruct (lt_eq_lt_dec i j) as [[| ->]|]; [left; now apply Hbelow|now left|right; now apply Hbelow].
  Qed.
End Graph.

Theorem strongly_chordal_agrees G : simple G -> (forall u v, {near G u v} + {~ near G u v}) ->
  strongly_chordal G <-> chordal G /\ has_odd_chords G.
Proof.
  intros Hsimple decide. split.
  - auto using strongly_chordal_chordal, simple_undirected, simple_vertices_give_odd_chords.
  - intros []. now apply odd_chords_give_simple_vertices.
Qed.
