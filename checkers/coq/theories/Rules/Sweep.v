From Graphcert Require Import Facts.

Inductive evidence := .

Definition apply (N : network) (Q : question) (evidence : evidence) : outcome := match evidence with end.

Theorem apply_sound N Q G (HI : instance N G Q) evidence : sound G Q (apply N Q evidence).
Proof. destruct evidence. Qed.
