(** The checker: read the file, select the component, apply each rule, and match each claim. *)

From Graphcert Require Import Claims Component Reading.
From Graphcert.Rules Require Distance Extremes Chordal Asteroidal Location Packing Cliques Compatible Sweep
  Ptolemaic.

Inductive evidence :=
| OfDistance (own : Distance.evidence)
| OfExtremes (own : Extremes.evidence)
| OfChordal (own : Chordal.evidence)
| OfAsteroidal (own : Asteroidal.evidence)
| OfLocation (own : Location.evidence)
| OfPacking (own : Packing.evidence)
| OfCliques (own : Cliques.evidence)
| OfCompatible (own : Compatible.evidence)
| OfSweep (own : Sweep.evidence)
| OfPtolemaic (own : Ptolemaic.evidence).

Definition apply N Q evidence :=
  match evidence with
  | OfDistance own => Distance.apply N Q own
  | OfExtremes own => Extremes.apply N Q own
  | OfChordal own => Chordal.apply N Q own
  | OfAsteroidal own => Asteroidal.apply N Q own
  | OfLocation own => Location.apply N Q own
  | OfPacking own => Packing.apply N Q own
  | OfCliques own => Cliques.apply N Q own
  | OfCompatible own => Compatible.apply N Q own
  | OfSweep own => Sweep.apply N Q own
  | OfPtolemaic own => Ptolemaic.apply N Q own
  end.

Lemma apply_sound N Q G evidence : instance N G Q -> sound G Q (apply N Q evidence).
Proof.
  intros HI. destruct evidence.
  - now apply Distance.apply_sound.
  - now apply Extremes.apply_sound.
  - now apply Chordal.apply_sound.
  - now apply Asteroidal.apply_sound.
  - now apply Location.apply_sound.
  - now apply Packing.apply_sound.
  - now apply Cliques.apply_sound.
  - now apply Compatible.apply_sound.
  - now apply Sweep.apply_sound.
  - now apply Ptolemaic.apply_sound.
Qed.

(** All that untrusted code supplies. A piece of evidence is made only when its turn has come. *)
Record hints := {
  line_hints : numbering;
  component_hints : components;
  proofs : list (unit -> evidence);
}.

(** The numbers count from 0 among the evidence or the claims. *)
Inductive verdict := Accepted | Misread | NotLargest | Refused (evidence : nat) | Unproved (claim : nat).

Fixpoint judge N Q claims (proofs : list (unit -> evidence)) (done : nat) (facts : list fact) :=
  match proofs with
  | next :: rest =>
    match apply N Q (next tt) with
    | Some found => judge N Q claims rest (S done) (found ++ facts)
    | None => Refused done
    end
  | [] =>
    match find (fun claim => negb (follows N Q facts claims (snd claim))) (numbered claims) with
    | Some (index, _) => Unproved index
    | None => Accepted
    end
  end.

Definition check (file : file) (answer : answer) (hints : hints) : verdict :=
  let Q := asked answer in
  match read file Q (scale answer) (names answer) (line_hints hints), component answer with
  | None, _ => Misread
  | Some whole, None => judge whole Q (claims answer) (proofs hints) 0 []
  | Some whole, Some vertices =>
    if is_largest whole vertices (component_hints hints) then
      match restrict whole Q vertices with
      | Some N => judge N Q (claims answer) (proofs hints) 0 []
      | None => Misread
      end
    else NotLargest
  end.

Lemma judge_sound N G Q claims proofs : instance N G Q -> forall done facts,
  Forall (is_fact G Q) facts -> judge N Q claims proofs done facts = Accepted ->
    Forall (holds G Q claims) claims.
Proof.
  intros HI. induction proofs as [|next rest IH]; simpl; intros done facts Hfacts.
  - destruct (find _ _) as [[]|] eqn:E; [easy|]. intros _. rewrite Forall_forall in *.
    intros claim [index Hclaim%in_numbered]%In_nth_error. apply (follows_true N G Q facts HI Hfacts).
    now apply (find_none _ _ E), negb_false_iff in Hclaim.
  - destruct (apply N Q (next tt)) as [found|] eqn:E; [|easy]. apply IH, Forall_app.
    split; [eapply apply_sound; eauto|easy].
Qed.

Theorem check_sound file answer hints : check file answer hints = Accepted -> is_true file answer.
Proof.
  unfold check, is_true. destruct (read _ _ _ _ _) as [whole|] eqn:E; [|easy].
  apply read_sound in E as [Hnumbers HI]. intros H. split; [easy|].
  destruct (component answer) as [vertices|].
  - destruct (is_largest _ _ _) eqn:Hlargest; [|easy]. apply (is_largest_true _ _ _ _ HI) in Hlargest.
    destruct (restrict _ _ _) as [N|] eqn:E; [|easy].
    apply (restrict_sound _ _ _ _ HI) in E; [|apply Hlargest].
    split; [easy|]. now apply (judge_sound _ _ _ _ _ E) in H.
  - now apply (judge_sound _ _ _ _ _ HI) in H.
Qed.
