(** From the lines of a file to a network. A hint says which vertices each line names. *)

From Coq Require Import Sorted.
From Graphcert Require Export Facts.

Record numbering := {
  (** By line, the number of its first name and of its second. *)
  first_end : nat -> nat;
  second_end : nat -> nat;
  (** By vertex, a line that names it. *)
  named_on : nat -> nat;
}.

Fixpoint same_text (a b : text) :=
  match a, b with
  | [], [] => true
  | x :: a, y :: b => (x =? y) && same_text a b
  | _, _ => false
  end.

Lemma same_text_true a : forall b, same_text a b = true -> a = b.
Proof.
  induction a as [|x a IH]; intros [|y b]; try easy. now intros [->%Nat.eqb_eq ->%IH]%andb_true_iff.
Qed.

Fixpoint increasing (names : list text) :=
  match names with
  | a :: (b :: _) as rest => before a b && increasing rest
  | _ => true
  end.

Lemma lexically_before_irreflexive a : lexically_before a a = false.
Proof. induction a; simpl; [easy|]. now rewrite IHa, Nat.ltb_irrefl, andb_false_r. Qed.

Lemma lexically_before_transitive a : forall b c,
  lexically_before a b = true -> lexically_before b c = true -> lexically_before a c = true.
Proof.
  induction a as [|x a IH]; intros [|y b] [|z c]; try easy. simpl. autorewrite with tests.
  intros [|[-> ?]] [|[-> ?]]; eauto; left; lia.
Qed.

Lemma increasing_true names :
  increasing names = true -> Sorted (fun a b => before a b = true) names /\ NoDup names.
Proof.
  intros H. assert (Hsorted : Sorted (fun a b => before a b = true) names).
  { induction names as [|a [|b rest] IH]; auto. apply andb_true_iff in H as []. auto. }
  split; [easy|]. clear H. apply Sorted_StronglySorted in Hsorted.
  - induction Hsorted as [|a rest _ IH Hfirst]; constructor; [|easy]. rewrite Forall_forall in Hfirst.
    intros H%Hfirst. unfold before in H.
    now rewrite lexically_before_irreflexive, Nat.ltb_irrefl, andb_false_r in H.
  - intros a b c. unfold before. autorewrite with tests.
    intros [|[]] [|[]]; [left; lia..|right]. split; [lia|eauto using lexically_before_transitive].
Qed.

Section Reading.
  Variables (file : file) (Q : question) (scale : nat) (names : list text) (hint : numbering).

  (** The links of a line: one or none. [None] if the hint or the length is wrong. *)
  Definition read_line (has_name : nat -> text -> bool) index : option (list link) :=
    let u := first_end hint index in
    let v := second_end hint index in
    match row (line file index) with
    | [] => Some []
    | [a] => require has_name u a; Some []
    | a :: b :: rest =>
      require has_name u a && has_name v b;
      option_map (fun w => if u =? v then [] else [Link u v w]) (length_in Q scale rest)
    end.

  (** The links of the first [count] lines, before those that are [found]. *)
  Fixpoint read_lines has_name count found :=
    match count with
    | 0 => Some found
    | S last =>
      match read_line has_name last with
      | Some links => read_lines has_name last (links ++ found)
      | None => None
      end
    end.

  Definition is_named (name_of : nat -> text) v :=
    let index := named_on hint v in
    (index <? line_count file) && existsb (same_text (name_of v)) (firstn 2 (row (line file index))).

  Definition read : option network :=
    let n := length names in
    let name_of := entry names [] in
    require increasing names && all_below n (is_named name_of);
    match read_lines (fun v name => (v <? n) && same_text (name_of v) name) (line_count file) [] with
    | Some links => build n (directed Q) links
    | None => None
    end.

  Lemma read_lines_true has_name count : forall found links,
    read_lines has_name count found = Some links ->
    (forall index, index < count -> read_line has_name index <> None) /\
    forall a, In a links <->
      In a found \/ exists index own, index < count /\ read_line has_name index = Some own /\ In a own.
  Proof.
    induction count as [|last IH]; simpl; intros found links H.
    - injection H as <-. split; [lia|]. intros a. split; [auto|]. intros [|(? & ? & ? & _)]; [easy|lia].
    - destruct (read_line has_name last) as [own|] eqn:E; [|easy]. apply IH in H as [Hall Hin]. split.
      + intros index Hindex. destruct (Nat.eq_dec index last) as [->|]; [congruence|apply Hall; lia].
      + intros a. rewrite Hin, in_app_iff. split.
        * intros [[|]|(index & other & ? & ?)]; [right; exists last, own|now left|right; exists index, other];
          auto.
        * intros [|(index & other & ? & Hother & ?)]; [auto|].
          destruct (Nat.eq_dec index last) as [->|];
            [left; left; congruence|right; exists index, other; split; [lia|easy]].
  Qed.

  Theorem read_sound N : read =
    Some N -> numbers file Q scale names /\ instance N (graph_of file Q scale names) Q.
  Proof.
    unfold read. set (has_name := fun v name => _). destruct (_ && _) eqn:E; [|easy].
    apply andb_true_iff in E as [[Hsorted Hdistinct]%increasing_true Hnamed].
    rewrite all_below_true in Hnamed.
    destruct (read_lines _ _ _) as [links|] eqn:E; [|easy]. apply read_lines_true in E as [Hlines Hlinks].
    intros Hbuilt.
    assert (Hname : forall v name, has_name v name = true -> nth_error names v = Some name).
    { intros v name [Hv%Nat.ltb_lt <-%same_text_true]%andb_true_iff. rewrite entry_nth.
    now apply nth_error_nth'. }
    assert (Hunique : forall u v name, nth_error names u = Some name -> nth_error names v = Some name ->
      u = v).
    { intros u v name Hu Hv.
    apply (proj1 (NoDup_nth_error names) Hdistinct); [apply nth_error_Some|]; congruence. }
    assert (Hedge : forall index a b rest, index < line_count file ->
      row (line file index) = a :: b :: rest ->
      exists u v w, nth_error names u = Some a /\ nth_error names v = Some b /\
        length_in Q scale rest = Some w /\
        read_line has_name index = Some (if u =? v then [] else [Link u v w])).
    { intros index a b rest H%Hlines Hrow. unfold read_line in *. rewrite Hrow in *.
      destruct (_ && _) eqn:E; [|easy]. apply andb_true_iff in E as [Ha%Hname Hb%Hname].
      destruct (length_in Q scale rest) as [w|]; [|easy].
      now exists (first_end hint index), (second_end hint index), w. }
    assert (Hwritten : forall u v w, In (Link u v w) links <-> u <> v /\
      exists a b rest, nth_error names u = Some a /\ nth_error names v = Some b /\
        has_row file (a :: b :: rest) /\ length_in Q scale rest = Some w).
    { intros u v w. rewrite Hlinks. split.
      - intros [[]|(index & own & Hindex & Hown & Hin)].
        destruct (row (line file index)) as [|a [|b rest]] eqn:Hrow.
        1, 2: unfold read_line in Hown; rewrite Hrow in Hown; try destruct (has_name _ _); try easy;
          now injection Hown as <-.
        destruct (Hedge _ _ _ _ Hindex Hrow) as (u' & v' & w' & ? & ? & ? & Hread). rewrite Hread in Hown.
        injection Hown as <-. destruct (Nat.eqb_spec u' v'); [easy|]. destruct Hin as [[= -> -> ->]|[]].
        split; [easy|]. exists a, b, rest. repeat split; auto. now exists index.
      - intros (Hne & a & b & rest & Hu & Hv & [index [Hindex Hrow]] & Hw). right.
        destruct (Hedge _ _ _ _ Hindex Hrow) as (u' & v' & w' & Hu' & Hv' & ? & Hread).
        rewrite (Hunique _ _ _ Hu' Hu), (Hunique _ _ _ Hv' Hv), (proj2 (Nat.eqb_neq u v) Hne) in Hread.
        exists index, [Link u v w']. repeat split; auto. left. congruence. }
    split; [split; [easy|split; [easy|split]]|split].
    - intros name. split.
      + intros (v & Hv%Hnamed & <-)%(In_nth _ _ []). unfold is_named in Hv. reflect_in Hv.
        destruct Hv as [Hindex [word [Hword <-%same_text_true]]]. rewrite entry_nth in Hword.
        eexists. split; [|apply Hword]. now exists (named_on hint v).
      + intros [[|a [|b rest]] [[index [Hindex Hrow]] Hin]]; [easy| |].
        * apply Hlines in Hindex. unfold read_line in Hindex. rewrite Hrow in Hindex.
          destruct (has_name _ a) eqn:E; [|easy]. destruct Hin as [<-|[]]. eapply nth_error_In, Hname, E.
        * destruct (Hedge _ _ _ _ Hindex Hrow) as (u & v & w & ? & ? & _).
          destruct Hin as [<-|[<-|[]]]; eauto using nth_error_In.
    - intros a b rest [index [Hindex Hrow]].
      destruct (Hedge _ _ _ _ Hindex Hrow) as (u & v & w & _ & _ & -> & _). easy.
    - apply (build_represents _ _ _ _ _ Hbuilt); [easy|]. intros u v w. rewrite !Hwritten. simpl. intuition.
    - intros Hboth u v w. simpl. intuition.
    - intros Hsteps u v w. simpl. unfold length_in. rewrite Hsteps.
      intros [_ [H|[_ H]]]; destruct H as (? & ? & ? & _ & _ & _ & H); congruence.
  Qed.
End Reading.
