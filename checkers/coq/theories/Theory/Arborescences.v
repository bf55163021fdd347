(** Trees whose arcs lead away from a root. Every connected set is spanned by one, from any root. *)

From Graphcert Require Export Theory.Totals Library.Network.

Definition spanned (root : nat) (links : list link) := root :: map head links.

(** Each arc leads from a vertex that the later ones span to a new vertex. *)
Inductive arborescence (root : nat) : list link -> Prop :=
| bare_root : arborescence root []
| new_leaf a links : arborescence root links ->
    In (tail a) (spanned root links) -> ~ In (head a) (spanned root links) -> arborescence root (a :: links).

Lemma in_spanned root a links v :
  In v (spanned root (a :: links)) <-> head a = v \/ In v (spanned root links).
Proof. simpl. tauto. Qed.

Lemma spanned_distinct root links : arborescence root links -> NoDup (spanned root links).
Proof.
  induction 1 as [|a links _ IH _ Hnew]; [repeat constructor; easy|].
  apply NoDup_cons_iff in IH as []. simpl in Hnew. repeat constructor; simpl; intuition congruence.
Qed.

Section Spanning.
  Variables (edge : nat -> nat -> Prop) (set : list nat) (usable : link -> Prop) (root : nat).
  Hypothesis (Husable : forall u v, edge u v -> exists w, usable (Link u v w)).

  Let inside links := arborescence root links /\ Forall usable links /\ incl (spanned root links) set.

  Lemma arborescence_extends links v :
    inside links -> joined edge (fun v => In v set) root v ->
    exists more, inside more /\ incl (v :: spanned root links) (spanned root more).
  Proof.
    intros Hlinks. induction 1 as [|u v _ (more & Hmore & [Hu Hold]%incl_cons_inv) [w Ha]%Husable Hv].
    - exists links. split; [easy|]. apply incl_cons; [now left|apply incl_refl].
    - destruct (in_dec Nat.eq_dec v (spanned root more)); [exists more; auto using incl_cons|].
      destruct Hmore as (? & ? & ?). exists (Link u v w :: more). repeat split.
      + now constructor.
      + now constructor.
      + intros x [<-|]%in_spanned; auto.
      + intros x [<-|]; apply in_spanned; auto.
  Qed.

  Theorem spanning_arborescence :
    In root set -> connected_in edge (fun v => In v set) ->
    exists links, arborescence root links /\ Forall usable links /\
      incl (spanned root links) set /\ incl set (spanned root links).
  Proof.
    intros Hroot Hconnected.
    enough (H : forall some, incl some set -> exists links, inside links /\ incl some (spanned root links)).
    { destruct (H set (incl_refl _)) as (links & (? & ? & ?) & ?). now exists links. }
    induction some as [|v some IH].
    - exists []. repeat split; [constructor..|now intros v [<-|[]]|easy].
    - intros [Hv (links & Hlinks & Hsome)%IH]%incl_cons_inv.
      destruct (arborescence_extends links v Hlinks) as (more & ? & []%incl_cons_inv);
        [now apply Hconnected|].
      exists more. eauto using incl_cons, incl_tran.
  Qed.
End Spanning.

(** An arborescence uses no edge twice, in either direction. *)
Lemma arborescence_weight root links (edges : list link) :
  arborescence root links -> Forall (fun a => In a edges \/ In (flip a) edges) links ->
  total weight links <= total weight edges.
Proof.
  intros Htree Hedges.
  enough (exists used, NoDup used /\ incl used edges /\ total weight links = total weight used /\
    forall b, In b used -> In (tail b) (spanned root links) /\ In (head b) (spanned root links))
    as (used & ? & ? & -> & _) by now apply total_incl.
  induction Htree as [|a links _ IH Hold Hnew]; [exists []; repeat split; easy || constructor|].
  apply Forall_cons_iff in Hedges as [Ha (used & Hdistinct & Hused & Htotal & Hends)%IH].
  assert (exists b, In b edges /\ (b = a \/ b = flip a)) as (b & Hb & Hsame) by (destruct Ha; eauto).
  exists (b :: used). split; [|split; [|split]].
  - constructor; [|easy]. intros []%Hends. now destruct Hsame as [-> | ->].
  - now apply incl_cons.
  - destruct Hsame as [-> | ->]; simpl; lia.
  - intros c. rewrite !in_spanned. intros [<-|[]%Hends]; [destruct Hsame as [-> | ->]|]; auto.
Qed.

(** A potential gets from the root to any vertex by its rises along the arcs. *)
Lemma arborescence_rises root links (potential : nat -> nat) :
  arborescence root links -> forall v, In v (spanned root links) ->
  potential v <= potential root + total (fun a => potential (head a) - potential (tail a)) links.
Proof.
  induction 1 as [|a links _ IH Hold _]; [intros v [<-|[]]; lia|].
  apply IH in Hold. intros v [<-|Hv%IH]%in_spanned; simpl; lia.
Qed.

Lemma unit_weights G links :
  unweighted G -> Forall (fun a => arc G (tail a) (head a) (weight a)) links ->
  total weight links = length links.
Proof. intros HG. induction 1 as [|a links Ha%HG]; simpl; lia. Qed.
