(** Facts about walks and extended numbers. Nothing here is run, but for the operations on [extended]. *)

From Graphcert Require Export Library.Tables Spec.

(** Arcs join two different vertices. *)
Definition proper G := forall u v w, arc G u v w -> vertex G u /\ vertex G v /\ u <> v.
Definition undirected G := forall u v w, arc G u v w -> arc G v u w.
Definition unweighted G := forall u v w, arc G u v w -> w = 1.
Record simple G := { simple_proper : proper G; simple_undirected : undirected G;
  simple_unweighted : unweighted G }.

Definition turned G := {| size := size G; arc u v w := arc G v u w |}.

Lemma walk_start G u v l : walk G u v l -> vertex G u.
Proof. now induction 1. Qed.

Lemma walk_end G u v l : proper G -> walk G u v l -> vertex G v.
Proof. intros HG []; [easy|]. now destruct (HG _ _ _ H0) as (_ & ? & _). Qed.

Lemma walk_append G u v w l k : walk G u v l -> walk G v w k -> walk G u w (l + k).
Proof.
  intros Hfirst. induction 1; [now rewrite Nat.add_0_r|]. rewrite Nat.add_assoc. eapply step; eauto.
Qed.

Lemma walk_arc G u v w : proper G -> arc G u v w -> walk G u v w.
Proof. intros HG H. apply (step G u u v 0 w); [apply stay; now apply HG in H|easy]. Qed.

Lemma walk_map G H u v l :
  size G = size H -> (forall a b w, arc G a b w -> arc H a b w) -> walk G u v l -> walk H u v l.
Proof.
  intros Hsize Harcs. induction 1; [apply stay; unfold vertex in *; lia|eapply step; eauto].
Qed.

Lemma turned_proper G : proper G -> proper (turned G).
Proof. intros HG u v w H. apply HG in H. unfold vertex in *. simpl. lia. Qed.

Lemma walk_turned G u v l : proper G -> walk (turned G) u v l <-> walk G v u l.
Proof.
  assert (H : forall G u v l, proper G -> walk G u v l -> walk (turned G) v u l).
  { clear. intros G u v l HG. induction 1; [now apply stay|]. rewrite Nat.add_comm.
    apply walk_append with v; [apply walk_arc; [now apply turned_proper|]|]; easy. }
  intros HG. split; [|now apply H]. intros Hwalk%H; [|now apply turned_proper].
  revert Hwalk. now apply walk_map.
Qed.

Lemma walk_reverse G u v l : proper G -> undirected G -> walk G u v l -> walk G v u l.
Proof. intros HG Hboth H. apply walk_turned in H; [|easy]. revert H. apply walk_map; simpl; auto. Qed.

Lemma within_weaken G u v k l : within G u v k -> k <= l -> within G u v l.
Proof. intros [length []] ?. exists length. split; [easy|lia]. Qed.

Lemma within_walk G u v l : walk G u v l -> within G u v l.
Proof. now exists l. Qed.

Lemma within_append G u v w k l : within G u v k -> within G v w l -> within G u w (k + l).
Proof. intros [a []] [b []]. exists (a + b). split; [eapply walk_append; eauto|lia]. Qed.

Lemma within_reverse G u v k : proper G -> undirected G -> within G u v k -> within G v u k.
Proof. intros ? ? [l []]. exists l. auto using walk_reverse. Qed.

Lemma reaches_append G u v w : reaches G u v -> reaches G v w -> reaches G u w.
Proof. intros [a] [b]. exists (a + b). eapply walk_append; eauto. Qed.

Lemma adjacent_symmetric G u v : undirected G -> adjacent G u v -> adjacent G v u.
Proof. intros H [w]. exists w. auto. Qed.

Lemma near_symmetric G u v : undirected G -> near G u v -> near G v u.
Proof. intros H [->|]; [now left|right; now apply adjacent_symmetric]. Qed.

Lemma adjacent_proper G u v : proper G -> adjacent G u v -> vertex G u /\ vertex G v /\ u <> v.
Proof. intros H [w]. eauto. Qed.

Lemma joined_start edge (inside : nat -> Prop) u v : joined edge inside u v -> inside u.
Proof. now induction 1. Qed.

Lemma joined_end edge (inside : nat -> Prop) u v : joined edge inside u v -> inside v.
Proof. now destruct 1. Qed.

Lemma joined_append edge inside u v w :
  joined edge inside u v -> joined edge inside v w -> joined edge inside u w.
Proof. intros H. induction 1; [easy|eapply onward; eauto]. Qed.

Lemma joined_reverse (edge : nat -> nat -> Prop) inside u v :
  (forall a b, edge a b -> edge b a) -> joined edge inside u v -> joined edge inside v u.
Proof.
  intros Hboth. induction 1; [now apply here|]. apply joined_append with v; [|easy].
  apply onward with w; [now apply here|auto|eapply joined_end; eauto].
Qed.

Lemma joined_map (edge edge' : nat -> nat -> Prop) (inside inside' : nat -> Prop) u v :
  (forall a b, inside a -> inside b -> edge a b -> edge' a b) -> (forall a, inside a -> inside' a) ->
  joined edge inside u v -> joined edge' inside' u v.
Proof. intros Hedge Hinside. induction 1; [apply here; auto|]. apply joined_end in H as Hv.
eapply onward; eauto. Qed.

(** ** Extended numbers *)

Definition extended_le a b :=
  match a, b with Finite a, Finite b => a <= b | Infinite, Finite _ => False | _, Infinite => True end.

Definition extended_leb a b :=
  match a, b with Finite a, Finite b => a <=? b | Infinite, Finite _ => false | _, Infinite => true end.

Lemma extended_leb_true a b : extended_leb a b = true <-> extended_le a b.
Proof. destruct a, b; simpl; try easy. apply Nat.leb_le. Qed.
#[export] Hint Rewrite extended_leb_true : tests.

Definition is_finite a := match a with Finite _ => true | Infinite => false end.
