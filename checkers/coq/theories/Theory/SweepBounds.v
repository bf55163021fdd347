(** The diameter from the last vertex of a LexBFS: Theorems 1 and 3 of Corneil, Dragan, Habib and Paul,
    "Diameter determination on restricted graph families". In each power in which the neighbours of that
    vertex form a clique, the graph is complete as soon as that vertex sees all others.

    Chordality enters as the fact that the order, reversed, is a perfect elimination order. *)

From Graphcert Require Import Library.Walks Theory.Powers Theory.Slices.

(** The earlier neighbours of each vertex form a clique. *)
Definition is_reverse_perfect G order :=
  let sees i j := adjacent G (nth i order 0) (nth j order 0) in
  forall i j k, i < j < k -> k < length order -> sees k i -> sees k j -> sees j i.

Section Bounds.
  Variables (G : graph) (order : list nat).
  Hypothesis (HG : simple G) (decidable : forall u v, adjacent G u v \/ ~ adjacent G u v).
  Hypothesis (Hlexbfs : lexbfs G order) (Hperfect : is_reverse_perfect G order).

  Let n := length order.
  Let at_place i := nth i order 0.
  Let Hproper := simple_proper G HG.
  Let Hboth := simple_undirected G HG.

  (** The graph, with each vertex numbered by its place. *)
  Let close i j := i = j \/ (i < n /\ j < n /\ adjacent G (at_place i) (at_place j)).

  Lemma place_is_vertex i : i < n -> vertex G (at_place i).
  Proof. destruct Hlexbfs as [[[_ Hall] _] _]. now apply Forall_nth. Qed.

  Lemma places_differ i j : i < n -> j < n -> at_place i = at_place j -> i = j.
  Proof. apply NoDup_nth, Hlexbfs. Qed.

  Lemma vertex_has_place v : vertex G v -> exists i, i < n /\ at_place i = v.
  Proof.
    intros Hv. apply In_nth. destruct Hlexbfs as [[[Hdistinct Hall] Hlength] _].
    rewrite Forall_forall in Hall. unfold vertex in *.
    apply (NoDup_length_incl Hdistinct (l' := seq 0 (size G))); [rewrite seq_length; lia| |apply in_seq; lia].
    intros w Hw%Hall. apply in_seq. lia.
  Qed.

  Lemma close_reflexive i : close i i.
  Proof. now left. Qed.

  Lemma close_symmetric i j : close i j -> close j i.
  Proof. intros [->|(? & ? & ?)]; [now left|right; auto using adjacent_symmetric]. Qed.

  Lemma close_decidable i j : close i j \/ ~ close i j.
  Proof.
    unfold close. destruct (Nat.eq_dec i j); [auto|].
    destruct (lt_dec i n), (lt_dec j n), (decidable (at_place i) (at_place j)); tauto.
  Qed.

  Lemma close_lexical k i j : k < i <= j -> close k j -> ~ close k i ->
    exists earlier, earlier < k /\ close earlier i /\ ~ close earlier j.
  Proof.
    intros Hplaces Hyes Hno. assert (i <> j) by congruence. destruct Hyes as [|(Hk & Hj & Hyes)]; [lia|].
    assert (Hi : i < n) by lia.
    destruct (proj2 Hlexbfs k i j) as (earlier & ? & ? & ?); [lia|easy|easy|intros ?; apply Hno; now right|].
    exists earlier. split; [easy|]. split; [right; split; [lia|easy]|]. intros [|]; [lia|easy].
  Qed.

  Lemma close_perfect v a b : a <= v -> b <= v -> close v a -> close v b -> close a b.
  Proof.
    intros Ha Hb Hva Hvb. destruct (Nat.eq_dec v a) as [<-|]; [easy|].
    destruct (Nat.eq_dec v b) as [<-|]; [now apply close_symmetric|].
    destruct Hva as [|(? & ? & ?)], Hvb as [|(_ & ? & ?)]; try easy.
    destruct (lt_eq_lt_dec a b) as [[|]|]; [apply close_symmetric|now left|];
      right; repeat split; try easy; apply (Hperfect _ _ v); (easy || lia).
  Qed.

  Lemma walk_steps i v l : i < n -> walk G (at_place i) v l ->
    forall j, j < n -> at_place j = v -> steps close l i j.
  Proof.
    intros Hi. induction 1 as [|v w l k _ IH Harc]; intros j Hj Hplace; [now apply places_differ|].
    rewrite (simple_unweighted G HG _ _ _ Harc), Nat.add_1_r. subst w.
    destruct (vertex_has_place v) as (before & ? & <-); [apply (Hproper _ _ _ Harc)|].
    apply steps_last with before; [auto|]. right. repeat split; [easy..|now exists k].
  Qed.

  Lemma steps_within k : forall i j, i < n -> steps close k i j -> within G (at_place i) (at_place j) k.
  Proof.
    induction k as [|k IH]; intros i j Hi; [intros <-; now apply within_walk, stay, place_is_vertex|].
    intros (next & [<-|(_ & Hnext & w & Harc)] & Hrest); [apply within_weaken with k; auto|].
    apply (within_append G _ (at_place next) _ 1 k); [|auto].
    rewrite <- (simple_unweighted G HG _ _ _ Harc) at 1. now apply within_walk, walk_arc.
  Qed.

  Definition all_within v k := forall w, vertex G w -> within G v w k.

  Lemma last_bounds_all k : perfect_in_power close k ->
    all_within (last order 0) k -> forall u, vertex G u -> all_within u k.
  Proof.
    intros Hpower Hlast u (i & Hi & <-)%vertex_has_place w (j & Hj & <-)%vertex_has_place.
    assert (Hend : last order 0 = at_place (n - 1)).
    { unfold at_place, n. destruct order as [|v front _] using rev_ind; [easy|].
      now rewrite last_last, app_length, Nat.add_sub, nth_middle. }
    assert (Hfrom : forall i, i < n -> steps close k (n - 1) i).
    { intros place Hplace. destruct (Hlast _ (place_is_vertex _ Hplace)) as (l & Hwalk & Hl).
      rewrite Hend in Hwalk. apply (steps_weaken close close_reflexive l); [|easy].
      apply walk_steps with (at_place place); (easy || lia). }
    apply steps_within, (Hpower (n - 1)); auto; lia.
  Qed.

  Let breadth_first :=
    lexical_is_breadth_first close close_reflexive close_symmetric close_decidable close_lexical.

  (** Theorem 3: in a chordal graph, an odd bound on the eccentricity of the last vertex bounds the
      diameter. *)
  Theorem chordal_sweep_bound k :
    Nat.Odd k -> all_within (last order 0) k -> forall u, vertex G u -> all_within u k.
  Proof.
    intros [half ->]. apply last_bounds_all. rewrite Nat.add_1_r.
    exact (perfect_in_odd_powers close close_reflexive close_symmetric close_perfect breadth_first half).
  Qed.

  Lemma avoiding_avoids z a b : a < n -> z < n -> avoiding close z a b ->
    b < n /\ avoids G (at_place z) (at_place a) (at_place b).
  Proof.
    intros Ha Hz.
    assert (Hinside : forall w, w < n -> ~ close z w ->
      vertex G (at_place w) /\ ~ near G (at_place z) (at_place w)).
    { intros w Hw Hfar. split; [now apply place_is_vertex|].
      intros [|]; apply Hfar; [left; now apply places_differ|now right]. }
    induction 1 as [|v w _ [Hv IH] [<-|(_ & Hw & Hvw)] Hfar]; [split; [|apply here]; auto|easy|].
    split; [easy|]. apply onward with (at_place v); auto.
  Qed.

  (** Theorem 1: without an asteroidal triple, and so in an interval graph, any bound does. *)
  Theorem interval_sweep_bound k :
    in_class G AtFree -> all_within (last order 0) k -> forall u, vertex G u -> all_within u k.
  Proof.
    intros Hfree. apply last_bounds_all.
    apply (perfect_in_all_powers close close_reflexive close_symmetric close_perfect breadth_first).
    apply perfect_in_square; [exact close_reflexive|exact close_symmetric|exact close_decidable|
      exact close_lexical|exact close_perfect|].
    assert (Hplace : forall z a b, avoiding close z a b -> a <> b -> a < n).
    { intros z a b. induction 1 as [|v w _ IH [<-|(Hv & _)] _]; [easy..|].
      intros _. destruct (Nat.eq_dec a v) as [->|]; auto. }
    assert (Hdiffer : forall z a b, avoiding close z a b -> a <> z).
    { intros z a b Hfar%joined_start ->. apply Hfar, close_reflexive. }
    intros a b c Hab Hbc Hca.
    assert (a < n) by (apply (Hplace _ _ _ Hab), not_eq_sym, (Hdiffer _ _ _ Hbc)).
    assert (b < n) by (apply (Hplace _ _ _ Hbc), not_eq_sym, (Hdiffer _ _ _ Hca)).
    assert (c < n) by (apply (Hplace _ _ _ Hca), not_eq_sym, (Hdiffer _ _ _ Hab)).
    apply (Hfree (at_place a) (at_place b) (at_place c)). repeat split; now apply avoiding_avoids.
  Qed.
End Bounds.
