(** The one theorem: whatever the hints, an answer that the checker accepts is true of the file. *)

From Graphcert Require Spec Check.
From Graphcert.Theory.Original Require MaximumNeighbors OddChords PtolemyInequality.

Theorem accepted_answers_are_true : forall file answer hints,
  Graphcert.Check.check file answer hints = Graphcert.Check.Accepted -> Graphcert.Spec.is_true file answer.
Proof. exact Check.check_sound. Qed.

Print Assumptions accepted_answers_are_true.

(** Three classes are specified by a characterisation. Each agrees with the original definition. *)
Print Assumptions MaximumNeighbors.dually_chordal_agrees.
Print Assumptions OddChords.strongly_chordal_agrees.
Print Assumptions PtolemyInequality.ptolemaic_agrees.
