(** The one theorem: whatever the hints, an answer that the checker accepts is true of the file. *)

From Graphcert Require Spec Check.

Theorem accepted_answers_are_true : forall file answer hints,
  Check.check file answer hints = Check.Accepted -> Spec.is_true file answer.
Proof. exact Check.check_sound. Qed.

Print Assumptions accepted_answers_are_true.
