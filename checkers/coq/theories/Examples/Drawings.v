(** Small graphs, and the tactic [try_all], which unfolds a statement about one and tries every case. *)

From Graphcert Require Export Examples.Deciding.
From Graphcert Require Import Claims.

(** A graph by its edges, and one by its arcs (tail, head, length). *)
Definition sketch n edges := {| size := n; arc u v w := listed edges u v /\ w = 1 |}.
Definition drawing n (arcs : list (nat * nat * nat)) := {| size := n; arc u v w := In (u, v, w) arcs |}.
Definition both_ways (arcs : list (nat * nat * nat)) := arcs ++ map (fun '(u, v, w) => (v, u, w)) arcs.

Class finite G := {
  all_arcs : list (nat * nat * nat);
  in_all_arcs : forall u v w, arc G u v w <-> In (u, v, w) all_arcs;
}.
Arguments all_arcs G {_}.

Definition unit_arcs (edges : list (nat * nat)) := flat_map (fun '(u, v) => [(u, v, 1); (v, u, 1)]) edges.

Lemma in_unit_arcs edges u v w : listed edges u v /\ w = 1 <-> In (u, v, w) (unit_arcs edges).
Proof.
  unfold unit_arcs, listed. rewrite in_flat_map. split.
  - intros [[H|H] ->]; eexists; (split; [apply H|]); simpl; auto.
  - intros [[a b] [H [[= <- <- <-]|[[= <- <- <-]|[]]]]]; auto.
Qed.

#[export] Instance finite_drawing n arcs : finite (drawing n arcs) :=
  Build_finite (drawing n arcs) arcs (fun _ _ _ => iff_refl _).
#[export] Instance finite_sketch n edges : finite (sketch n edges) :=
  Build_finite (sketch n edges) _ (in_unit_arcs edges).
#[export] Instance finite_only G edges : finite (only_edges G edges) := finite_sketch (size G) edges.
#[export] Instance finite_with G edges {_ : finite G} : finite (with_edges G edges).
Proof.
  exists (all_arcs G ++ unit_arcs edges).
  abstract (intros u v w; now rewrite in_app_iff, <- in_unit_arcs, <- in_all_arcs).
Defined.

Section Finite.
  Context (G : graph) {HG : finite G}.

  Definition ends := nodup Nat.eq_dec (flat_map (fun '(u, v, _) => [u; v]) (all_arcs G)).

  Lemma adjacent_ends u v : adjacent G u v -> In u ends /\ In v ends.
  Proof.
    intros [w H%in_all_arcs]. unfold ends. rewrite !nodup_In, !in_flat_map.
    split; exists (u, v, w); simpl; auto.
  Qed.

  Lemma adjacent_test u v :
    existsb (fun '(a, b, _) => if a =? u then b =? v else false) (all_arcs G) = true <-> adjacent G u v.
  Proof.
    rewrite existsb_exists. split.
    - intros [[[a b] w] [H%in_all_arcs [<-%Nat.eqb_eq <-%Nat.eqb_eq]%andb_true_iff]]. now exists w.
    - intros [w H%in_all_arcs]. exists (u, v, w). now rewrite !Nat.eqb_refl.
  Qed.

  Lemma near_ends u v : near G u v -> In v (u :: ends).
  Proof. intros [|[]%adjacent_ends]; simpl; auto. Qed.

  Lemma reaches_joined u v :
    vertex G u /\ joined (adjacent G) (fun w => In w (u :: ends)) u v <-> reaches G u v.
  Proof.
    split.
    - intros [Hu H]. induction H as [|v w _ [l] [k]]; eexists; [now apply stay|eapply step; eauto].
    - intros [l H]. split; [now apply walk_start in H|].
      induction H as [|v w l k _ IH H]; [apply here; now left|].
      apply onward with v; [easy|now exists k|]. right. apply (adjacent_ends v w). now exists k.
  Qed.

  Lemma last_step u v l :
    (u = v /\ l = 0 /\ vertex G u) \/
    (exists a, In a (all_arcs G) /\ snd (fst a) = v /\ snd a <= l /\ walk G u (fst (fst a)) (l - snd a)) <->
    walk G u v l.
  Proof.
    split.
    - intros [(<- & -> & H)|([[a b] w] & H%in_all_arcs & <- & Hw & Hwalk)]; [now apply stay|]. simpl in *.
      replace l with (l - w + w) by lia. now apply step with a.
    - intros [|a b k w H Harc%in_all_arcs]; [now left|right]. exists (a, b, w). simpl.
      rewrite Nat.add_sub. auto with arith.
  Qed.

  (** It needs lengths above 0. *)
  Definition decide_walk u v l : forallb (fun a => 0 <? snd a) (all_arcs G) = true ->
    decision (walk G u v l).
  Proof.
    intros Hpositive. generalize (Nat.lt_succ_diag_r l). generalize (S l) as fuel. intros fuel. revert v l.
    induction fuel as [|fuel IH]; intros v l Hl; [abstract lia|]. apply (decide_same _ _ (last_step u v l)).
    apply decide_or; [|intros _].
    { apply decide_and; [apply Nat.eq_dec|intros _].
      apply decide_and; [apply Nat.eq_dec|intros _; apply lt_dec]. }
    apply (decide_some (all_arcs G)); [|tauto]. intros a.
    apply (decide_same _
      (snd (fst a) = v /\ snd a <= l /\ In a (all_arcs G) /\ walk G u (fst (fst a)) (l - snd a))).
    { abstract tauto. }
    apply decide_and; [apply Nat.eq_dec|intros _]. apply decide_and; [apply le_dec|intros Hle].
    apply decide_and; [apply in_dec; decide equality; [apply Nat.eq_dec|apply pair_equal]|intros Ha].
    apply IH.
    abstract (apply (proj1 (forallb_forall _ _) Hpositive), Nat.ltb_lt in Ha; lia).
  Defined.

  Lemma tree_edge_cases edges lengths vertices :
    Forall2 (fun edge => arc G (fst edge) (snd edge)) edges lengths ->
    NoDup vertices -> Forall (vertex G) vertices -> length vertices = S (length edges) ->
    In edges (sequences (size G - 1) (map fst (all_arcs G))).
  Proof.
    intros H Hdistinct Hvertices Hlength. apply in_sequences.
    - enough (length vertices <= length (seq 0 (size G))) by (rewrite seq_length in *; lia).
      apply NoDup_incl_length; [easy|]. revert Hvertices. rewrite incl_Forall_in_iff.
      apply Forall_impl. intros v. apply below_in.
    - clear Hlength. induction H as [|[u v] w ? ? H%in_all_arcs]; [easy|].
      apply incl_cons; [apply (in_map fst _ _ H)|easy].
  Qed.
End Finite.

(** ** The cases that a hypothesis leaves *)

Lemma set_cases n set : NoDup set -> Forall (fun v => v < n) set -> In set (arrangements (seq 0 n)).
Proof.
  rewrite Forall_forall. intros ? H. apply in_arrangements; [easy|]. intros v ?%H. now apply below_in.
Qed.

Lemma strong_cases G set :
  NoDup set -> (forall u v, In u set -> In v set -> reaches G u v) -> In set (arrangements (seq 0 (size G))).
Proof.
  intros ? H. apply set_cases, Forall_forall; [easy|]. intros v Hv.
  now destruct (H v v Hv Hv) as [l ?%walk_start].
Qed.

Lemma color_cases n k colors :
  length colors = n -> Forall (fun color => color < k) colors -> In colors (sequences n (seq 0 k)).
Proof. rewrite Forall_forall. intros ? H. apply in_sequences; [lia|]. intros v ?%H. now apply below_in. Qed.

Lemma length_cases {A} (P : A -> nat -> Prop) edges lengths k :
  Forall2 P edges lengths -> list_sum lengths <= k -> In lengths (sequences (length edges) (seq 0 (S k))).
Proof.
  intros H Hsum. apply in_sequences; [clear Hsum; induction H; simpl; lia|].
  intros w (? & ? & ->)%in_split. rewrite list_sum_app in Hsum. simpl in Hsum. apply below_in. lia.
Qed.

Lemma listed_cases edges u v :
  listed edges u v -> In u (map fst edges ++ map snd edges) /\ In v (map fst edges ++ map snd edges).
Proof.
  rewrite !in_app_iff. intros [H|H]; pose proof (in_map fst _ _ H); pose proof (in_map snd _ _ H); auto.
Qed.

Lemma bag_cases (bags : list (list nat)) i v :
  In v (nth i bags []) -> In i (seq 0 (length bags)) /\ In v (concat bags).
Proof.
  intros H. destruct (le_lt_dec (length bags) i); [now rewrite nth_overflow in H|].
  split; [now apply below_in|]. apply in_concat. eauto using nth_In.
Qed.

Lemma option_cases (some : option nat) v :
  some = Some v -> In v (match some with Some v => [v] | None => [] end).
Proof. intros ->. now left. Qed.

(** Takes a hypothesis apart. *)
Ltac unpack H :=
  let first := fresh in let second := fresh in
  lazymatch (let T := type of H in eval hnf in T) with
  | _ /\ _ => destruct H as [first second]; unpack first; unpack second
  | exists _ : list _, _ => destruct H as [? first]; unpack first
  | NoDup (_ :: _) => apply NoDup_cons_iff in H as [_ first]
  | Forall _ (_ :: _) => apply Forall_cons_iff in H as [first second]
  | _ => cbv beta in H
  end.

(** Finds a list that holds [x], for the goal [In x ?cases]. *)
Ltac among :=
  lazymatch goal with |- In ?x _ =>
    match goal with
    | H : In x _ |- _ => exact H
    | H : vertex _ x |- _ => exact (below_in _ _ H)
    | H : x < _ |- _ => exact (below_in _ _ H)
    | H : x <= _ |- _ => exact (below_in _ _ (le_n_S _ _ H))
    | H : x < ?y, I : ?y < _ |- _ => exact (below_in _ _ (Nat.lt_trans _ _ _ H I))
    | H : x < ?y, I : ?y < ?z, J : ?z < _ |- _ =>
      exact (below_in _ _ (Nat.lt_trans _ _ _ H (Nat.lt_trans _ _ _ I J)))
    | H : adjacent ?G x _ |- _ => exact (proj1 (adjacent_ends G _ _ H))
    | H : adjacent ?G _ x |- _ => exact (proj2 (adjacent_ends G _ _ H))
    | H : near ?G _ x |- _ => exact (near_ends G _ _ H)
    | H : listed _ x _ |- _ => exact (proj1 (listed_cases _ _ _ H))
    | H : listed _ _ x |- _ => exact (proj2 (listed_cases _ _ _ H))
    | H : In _ (nth x _ _) |- _ => exact (proj1 (bag_cases _ _ _ H))
    | H : In x (nth _ _ _) |- _ => exact (proj2 (bag_cases _ _ _ H))
    | H : _ = Some x |- _ => exact (option_cases _ _ H)
    | H : NoDup x, I : Forall (vertex ?G) x |- _ => exact (set_cases (size G) _ H I)
    | H : NoDup x, I : forall u v, In u x -> _ |- _ => exact (strong_cases _ _ H I)
    | H : NoDup x, I : forall w, In w x -> _ /\ _ |- _ =>
      exact (in_arrangements _ _ H (fun w Hw => proj1 (I w Hw)))
    | H : length x = _, I : Forall _ x |- _ => exact (color_cases _ _ _ H I)
    | H : Forall2 _ _ x, I : list_sum x <= _ |- _ => exact (length_cases _ _ _ _ H I)
    | H : Forall2 _ x _, I : NoDup ?set, J : Forall (vertex ?G) ?set, K : length ?set = _ |- _ =>
      exact (tree_edge_cases G _ _ _ H I J K)
    end
  end.

(** Shows that the goal holds for all but the cases of a list. *)
Ltac beyond Hout :=
  first [exact (not_below _ _ Hout) | exfalso; apply Hout; among | let H := fresh in intro H; unpack H;
    beyond Hout].

(** ** Definitions that range over all numbers *)

Lemma at_least_next G Q quantity l :
  l = 0 \/ ~ at_most G Q quantity (l - 1) <-> at_least G Q quantity (Finite l).
Proof.
  split.
  - intros [|H] k Hk; [lia|]. destruct (le_lt_dec l k); [easy|]. destruct H.
    apply (at_most_weaken _ _ _ _ _ Hk). lia.
  - intros H. destruct l; [now left|right]. intros ?%H. lia.
Qed.

Lemma no_greater_below G Q first second most : at_most G Q first most ->
  (forall k, k < most -> at_most G Q second k -> at_most G Q first k) <-> no_greater G Q first second.
Proof.
  intros Hmost. split; [|auto]. intros H k. destruct (le_lt_dec most k); eauto using at_most_weaken.
Qed.

Lemma convex_below G {HG : finite G} Q most set : at_most G Q Diameter most ->
  (vertex_set G set /\ forall w, In w (ends G) -> ~ In w set -> forall a b, In a set -> In b set ->
     forall first, first <= most -> walk G a w first -> forall second, second <= most -> walk G w b second ->
     ~ forall l, walk G a b l -> first + second <= l) <-> convex G set.
Proof.
  intros Hmost. split; intros [Hset H]; (split; [easy|]); [|intros w _ Hw; repeat intro; eauto].
  intros a b w first second Ha Hb Hfirst Hsecond Hleast.
  destruct (in_dec Nat.eq_dec w set) as [|Hw]; [easy|].
  destruct Hset as [_ Hset]. rewrite Forall_forall in Hset.
  destruct (Hmost a b) as [l [Hl%Hleast ?]]; [auto..|].
  assert (Hends : In w (ends G))
    by (destruct Hfirst as [|v w ? k]; [easy|]; apply (adjacent_ends G v); now exists k).
  destruct (H w Hends Hw a b Ha Hb first ltac:(lia) Hfirst second ltac:(lia) Hsecond Hleast).
Qed.

Lemma both_directions {A} (P R : A -> Prop) :
  (forall x, P x -> R x) /\ (forall x, R x -> P x) <-> forall x, P x <-> R x.
Proof. split; [intros [] x; split; auto|intros H; split; apply H]. Qed.

Definition decide_eliminates k order : forall edge : nat -> nat -> Prop,
  (forall a b, decision (edge a b)) -> decision (eliminates edge order k).
Proof.
  induction order as [|v rest IH]; intros edge each; [now left|].
  apply decide_and; [|intros _; apply IH; intros a b].
  - apply (decide_all (arrangements rest)).
    2: intros others Hout ? H; destruct Hout; apply in_arrangements; [easy|now intros w ?%H].
    intros others. apply decide_implies; [apply decide_distinct, Nat.eq_dec|intros _].
    apply decide_implies; [|intros _; apply le_dec]. apply (decide_all others); [|tauto]. intros w.
    apply decide_implies; [|intros _; apply decide_and; [|easy]]; apply in_dec, Nat.eq_dec.
  - apply decide_or; [easy|intros _]. now apply decide_and.
Defined.

(** ** The tactic *)

(** For definitions that are decided once and for all, further down. *)
Ltac known := fail.

Ltac positive := first [assumption | vm_compute; reflexivity].
Ltac equality := repeat first [apply Nat.eq_dec | apply bool_dec | apply list_eq_dec | decide equality].

(** For [no_greater] and [convex], a hypothesis must bound the first quantity and the diameter. *)
Ltac deciding :=
  cbv beta iota zeta;
  let same H := refine (decide_same _ _ H _); deciding in
  lazymatch goal with
  | |- decision True => left; exact I
  | |- decision False => right; exact (fun H => H)
  | |- decision (_ <= _) => apply le_dec
  | |- decision (_ = _) => unfold decision; equality
  | |- decision (Nat.Even ?k) => exact (decide_test _ _ (Nat.even_spec k))
  | |- decision (_ /\ _) => apply decide_and; [|intro]; deciding
  | |- decision (_ \/ _) => apply decide_or; [|intros _]; deciding
  | |- decision (?P -> ?R) => apply decide_implies; [|intro]; deciding
  | |- decision (forall x, @?P x <-> @?R x) => same (both_directions P R)
  | |- decision (forall x, @?P x) =>
    let x := fresh "x" in let Hout := fresh "Hout" in
    eapply (decide_all _ P); intros x; [deciding|intros Hout; beyond Hout]
  | |- decision (exists x, @?P x) =>
    let x := fresh "x" in let H := fresh in
    eapply (decide_some _ P); intros x; [deciding|intros H; unpack H; among]
  | |- decision (In _ _) => apply in_dec; equality
  | |- decision (NoDup _) => apply decide_distinct; unfold decision; equality
  | |- decision (Forall ?P ?items) => refine (Forall_dec P (fun x => _ : decision (P x)) items); deciding
  | |- decision (Forall2 _ _ _) => apply decide_pointwise; intros ? ?; deciding
  | |- decision (ForallOrdPairs _ _) => apply decide_pairwise; intros ? ?; deciding
  | |- decision (joined ?edge ?inside _ _) =>
    let x := fresh "x" in let H := fresh in
    eapply (decide_joined edge _ inside); [intros ? ?; deciding|intro; deciding|intros x H; unpack H; among]
  | |- decision (arc ?G ?u ?v ?w) => same (iff_sym (@in_all_arcs G _ u v w))
  | |- decision (adjacent ?G ?u ?v) => exact (decide_test _ _ (adjacent_test G u v))
  | |- decision (walk ?G ?u ?v ?l) => refine (decide_walk G u v l _); positive
  | |- decision (reaches ?G ?u ?v) => same (reaches_joined G u v)
  | |- decision (at_least ?G ?Q ?quantity (Finite ?l)) => same (at_least_next G Q quantity l)
  | |- decision (no_greater _ _ _ _) => eapply decide_same;
    [apply no_greater_below; solve [eauto 2]|deciding]
  | |- decision (convex ?G _) => eapply decide_same; [eapply (convex_below G); eassumption|deciding]
  | |- decision (eliminates _ _ _) => apply decide_eliminates; intros ? ?; deciding
  | |- decision (match ?x with _ => _ end) =>
    let y := eval hnf in x in
    lazymatch y with match _ with _ => _ end => destruct x | _ =>
      first [progress change x with y | destruct x] end;
    deciding
  | |- decision ?P => tryif known then idtac else (let R := eval red in P in change (decision R); deciding)
  end.

Section Known.
  Context (G : graph) {HG : finite G} (Hpositive : forallb (fun a => 0 <? snd a) (all_arcs G) = true).

  Definition decide_near u v : decision (near G u v).
  Proof. deciding. Defined.
  Definition decide_vertex_set set : decision (vertex_set G set).
  Proof. deciding. Defined.
  Definition decide_tree vertices edges : decision (tree vertices edges).
  Proof. deciding. Defined.
  Definition decide_chordal : decision (chordal G).
  Proof. deciding. Defined.
  Definition decide_within u v k : decision (within G u v k).
  Proof. deciding. Defined.
  Definition decide_eccentricity Q v k : decision (eccentricity_at_most G Q v k).
  Proof. deciding. Defined.
  Definition decide_achieves Q solution k : decision (achieves G Q solution k).
  Proof. deciding. Defined.
  Definition decide_obstruction kind vertices : decision (is_obstruction G kind vertices).
  Proof. deciding. Defined.
End Known.

Ltac known ::=
  lazymatch goal with
  | |- decision (near ?G ?u ?v) => exact (decide_near G u v)
  | |- decision (vertex_set ?G ?set) => exact (decide_vertex_set G set)
  | |- decision (tree ?vertices ?edges) => exact (decide_tree vertices edges)
  | |- decision (chordal ?G) => exact (decide_chordal G)
  | |- decision (is_obstruction ?G _ _) => apply (decide_obstruction G)
  | |- decision (within ?G _ _ _) => apply (decide_within G); positive
  | |- decision (eccentricity_at_most ?G _ _ _) => apply (decide_eccentricity G); positive
  | |- decision (achieves ?G _ _ _) => apply (decide_achieves G); positive
  end.

(** The cases are tried when the proof is closed. *)
Ltac try_all :=
  lazymatch goal with |- ?P => simple refine (decided_true P _ _);
    [deciding|vm_cast_no_check (eq_refl true)] end.

(** ** The graphs of the examples *)

Definition nothing := sketch 0 [].
Definition single := sketch 1 [].
(** An edge, and a vertex apart from it. *)
Definition apart := sketch 3 [(0, 1)].
Definition path3 := sketch 3 [(0, 1); (1, 2)].
Definition path4 := sketch 4 [(0, 1); (1, 2); (2, 3)].
Definition triangle := sketch 3 [(0, 1); (1, 2); (2, 0)].
Definition square := sketch 4 [(0, 1); (1, 2); (2, 3); (3, 0)].
Definition pentagon := sketch 5 [(0, 1); (1, 2); (2, 3); (3, 4); (4, 0)].
Definition diamond := sketch 4 [(0, 1); (1, 2); (2, 3); (3, 0); (0, 2)].
Definition gem := sketch 5 [(0, 1); (1, 2); (2, 3); (4, 0); (4, 1); (4, 2); (4, 3)].
Definition wheel := sketch 5 [(0, 1); (1, 2); (2, 3); (3, 0); (4, 0); (4, 1); (4, 2); (4, 3)].
Definition sun := sketch 6 [(0, 1); (1, 2); (2, 0); (3, 0); (3, 1); (4, 1); (4, 2); (5, 2); (5, 0)].

(** A question without options. *)
Definition plain := Build_question false false false None None 0 [] false [] 0.
