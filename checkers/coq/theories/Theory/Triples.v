(** Asteroidal triples, and why interval graphs have none. *)

From Graphcert Require Export Library.Walks.

Lemma avoids_reverse G z u v : undirected G -> avoids G z u v -> avoids G z v u.
Proof. intros Hboth. apply joined_reverse. intros a b. now apply adjacent_symmetric. Qed.

Lemma avoids_ends G z u v : avoids G z u v -> (vertex G u /\ ~ near G z u) /\ (vertex G v /\ ~ near G z v).
Proof. intros H. split; [now apply joined_start in H|now apply joined_end in H]. Qed.

(** It is enough to rule out the triples that decrease. *)
Lemma no_decreasing_triple G : undirected G ->
  (forall a b c, c < b < a -> ~ asteroidal_triple G a b c) -> in_class G AtFree.
Proof.
  intros Hboth H a b c (Hab & Hbc & Hca).
  assert (Hdiffer : forall z u v, avoids G z u v -> z <> u).
  { intros z u v [[_ Hapart] _]%avoids_ends E. apply Hapart. now left. }
  pose proof (Hdiffer _ _ _ Hab). pose proof (Hdiffer _ _ _ Hbc). pose proof (Hdiffer _ _ _ Hca).
  assert (Horder : c < b < a \/ b < c < a \/ c < a < b \/ a < c < b \/ b < a < c \/ a < b < c) by lia.
  destruct Horder as [E|[E|[E|[E|[E|E]]]]]; apply (H _ _ _ E); repeat split; auto using avoids_reverse.
Qed.

(** A walk that avoids an interval stays on one side of it. But of three disjoint intervals, one lies
    between the others. *)
Theorem interval_at_free G : interval G -> in_class G AtFree.
Proof.
  intros (left & right & H).
  assert (Hown : forall v, vertex G v -> left v <= right v) by (intros v Hv; apply (H v v Hv Hv); now left).
  assert (Hside : forall z u v, vertex G z -> avoids G z u v ->
    (right u < left z /\ right v < left z) \/ (right z < left u /\ right z < left v)).
  { intros z u v Hz. pose proof (Hown z Hz). induction 1 as [[Hu Hapart]|v w Hwalk IH Hedge [Hw Hapart]].
    - rewrite H in Hapart by easy. lia.
    - apply joined_end in Hwalk as [Hv _]. rewrite H in Hapart by easy.
      pose proof (proj1 (H v w Hv Hw) (or_intror Hedge)). lia. }
  intros a b c (Hab & Hbc & Hca).
  destruct (avoids_ends _ _ _ _ Hab) as [[Ha _] [Hb _]], (avoids_ends _ _ _ _ Hca) as [[Hc _] _].
  apply Hside in Hab, Hbc, Hca; [|easy..]. apply Hown in Ha, Hb, Hc. lia.
Qed.
