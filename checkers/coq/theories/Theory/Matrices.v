(** Strongly chordal graphs, by the matrix that has a 1 where its row and column are equal or adjacent. *)

From Graphcert Require Export Theory.Holes.

(** With rows and columns in these orders, no 2 by 2 submatrix lacks only its last 1. *)
Definition gamma_free G (row column : nat -> nat) :=
  forall x y u w, vertex G x -> row x < row y -> column u < column w ->
    near G x u -> near G x w -> near G u y -> near G y w.

(** Of any set, the vertex with the first row is simple: a later column holds all that an earlier does. *)
Theorem gamma_free_strongly_chordal G (row column : nat -> nat) :
  let injective (rank : nat -> nat) := forall u v, vertex G u -> vertex G v -> rank u = rank v -> u = v in
  undirected G -> injective row -> injective column -> gamma_free G row column -> strongly_chordal G.
Proof.
  intros injective Hboth Hrow Hcolumn H set [_ Hset] (v & Hv & Hfirst)%(has_earliest row) below.
  rewrite Forall_forall in Hset. exists v. split; [easy|].
  assert (Hbelow : forall x y, In x set -> In y set -> near G v x -> near G v y ->
    column x <= column y -> below x y).
  { intros x y Hx Hy Hvx Hvy [Hlt|E]%Nat.lt_eq_cases w Hw Hxw; [|now rewrite <- (Hcolumn x y) by auto].
    apply near_symmetric; [easy|]. destruct (proj1 (Nat.lt_eq_cases _ _) (Hfirst w Hw)) as [Hlater|E].
    - apply (H v w x y); auto.
    - now rewrite <- (Hrow v w) by auto. }
  intros x y ? ? ? ?. destruct (Nat.le_ge_cases (column x) (column y)); auto.
Qed.

(** The submatrix is the incidence matrix of a cycle: row [i] has its ones in columns [i] and [i] + 1. *)
Definition cycle_matrix G (rows columns : list nat) :=
  let k := length rows in
  3 <= k /\ length columns = k /\ Forall (vertex G) (rows ++ columns) /\
  forall i j, i < k -> j < k -> near G (nth i rows 0) (nth j columns 0) <-> j = i \/ comes_next k i j.

(** Among its rows and columns no vertex is simple. Each of the two columns of a row has another row,
    which the other lacks, and the same holds for the two rows of a column. *)
Theorem cycle_matrix_not_strongly_chordal G rows columns :
  undirected G -> cycle_matrix G rows columns -> ~ strongly_chordal G.
Proof.
  intros Hboth (Hk & Hlength & Hall & Hnear) H. set (k := length rows) in *.
  set (set := nodup Nat.eq_dec (rows ++ columns)).
  assert (Hrow : forall i, i < k -> In (nth i rows 0) set).
  { intros i Hi. apply nodup_In, in_or_app. left. now apply nth_In. }
  assert (Hcolumn : forall j, j < k -> In (nth j columns 0) set).
  { intros j Hj. apply nodup_In, in_or_app. right. apply nth_In. lia. }
  assert (Hturned : forall i j, i < k -> j < k ->
    near G (nth j columns 0) (nth i rows 0) <-> j = i \/ comes_next k i j).
  { intros i j Hi Hj. rewrite <- Hnear by easy. split; now apply near_symmetric. }
  destruct (H set) as (v & Hv & Hchain).
  { split; [apply NoDup_nodup|]. rewrite Forall_forall in *. now intros v Hv%nodup_In%Hall. }
  { intros E. rewrite E in Hrow. apply (Hrow 0). lia. }
  apply nodup_In, in_app_or in Hv as [(i & Hi & <-)%(In_nth _ _ 0)|(i & Hi & <-)%(In_nth _ _ 0)];
    [fold k in Hi|rewrite Hlength in Hi];
    destruct (has_next k i Hi) as (next & Hnext & ?), (has_previous k i Hi) as (previous & Hprevious & ?).
  - destruct (Hchain _ _ (Hcolumn i Hi) (Hcolumn next Hnext)) as [Hbelow|Hbelow]; [apply Hnear; auto..| |];
      [specialize (Hbelow _ (Hrow previous Hprevious))|specialize (Hbelow _ (Hrow next Hnext))];
      rewrite !Hturned in Hbelow by easy; unfold comes_next in *; lia.
  - destruct (Hchain _ _ (Hrow i Hi) (Hrow previous Hprevious)) as [Hbelow|Hbelow];
      [apply Hturned; auto..| |];
      [specialize (Hbelow _ (Hcolumn next Hnext))|specialize (Hbelow _ (Hcolumn previous Hprevious))];
      rewrite !Hnear in Hbelow by easy; unfold comes_next in *; lia.
Qed.
