(** Tests on the matrix of closed neighbourhoods: for a strong order, and for the matrix of a cycle. *)

From Graphcert Require Import Theory.Matrices Rules.Elimination.

Definition closed_neighbors N v := v :: neighbors N v.

Lemma in_closed_neighbors {N G} (HN : represents N G) v w : In w (closed_neighbors N v) <-> near G v w.
Proof. unfold near. simpl. now rewrite (in_neighbors HN). Qed.

(** ** Strong orders *)

(** Each item with the next. *)
Definition successive (items : list nat) := combine items (tl items).
Definition increases (rank : nat -> nat) items :=
  forallb (fun pair => rank (fst pair) <? rank (snd pair)) (successive items).

Lemma increases_tail rank first rest : increases rank (first :: rest) = true ->
  increases rank rest = true /\ forall w, In w rest -> rank first < rank w.
Proof.
  revert first. induction rest as [|next rest IH]; [easy|].
  intros first [Hlt%Nat.ltb_lt H]%andb_true_iff. split; [easy|].
  intros w [<-|Hw%(IH next H)]; simpl in Hlt; lia.
Qed.

Lemma increases_next rank items u w :
  increases rank items = true -> In u items -> In w items -> rank u < rank w ->
  exists next, In (u, next) (successive items) /\ In next items /\
    rank u < rank next /\ (next = w \/ rank next < rank w).
Proof.
  induction items as [|first rest IH]; [easy|]. intros [Hrest Hfirst]%increases_tail Hu Hw Hlt.
  destruct Hw as [<-|Hw]; [destruct Hu as [<-|Hu%Hfirst]; lia|]. destruct rest as [|second rest]; [easy|].
  destruct Hu as [<-|Hu].
  - exists second. split; [now left|]. split; [simpl; auto|]. split; [apply Hfirst; now left|].
    destruct Hw as [|Hw]; [now left|right]. now apply (increases_tail _ _ _ Hrest).
  - destruct (IH Hrest Hu Hw Hlt) as (next & ? & ? & ?). exists next.
    split; [now right|]. split; [now right|easy].
Qed.

(** [ones v] is the closed neighbourhood of [v], by increasing rank. Cost: O(n + m). *)
Definition sorts_neighborhoods N rank (ones : nat -> list nat) :=
  all_below (count N) (fun v =>
    let own := ones v in
    increases rank own && forallb (is_near N v) own && forallb (member own) (closed_neighbors N v)).

Lemma sorts_neighborhoods_true {N G} (HN : represents N G) rank ones v u w :
  sorts_neighborhoods N rank ones = true -> vertex G v -> near G v u -> near G v w -> rank u < rank w ->
  exists next, In (u, next) (successive (ones v)) /\ near G v next /\
    rank u < rank next /\ (next = w \/ rank next < rank w).
Proof.
  unfold sorts_neighborhoods. rewrite all_below_true. intros H Hv%(below_count HN)%H.
  apply andb_true_iff in Hv as [[Hsorted Hnear]%andb_true_iff Hall]. rewrite forallb_forall in Hnear, Hall.
  intros Hu%(in_closed_neighbors HN)%Hall%member_true Hw%(in_closed_neighbors HN)%Hall%member_true Hlt.
  destruct (increases_next _ _ _ _ Hsorted Hu Hw Hlt) as (next & ? & ?%Hnear%(is_near_true HN) & ?). eauto.
Qed.

(** For each 1, the next 1 in its row and the next 1 in its column span a fourth 1. By induction on
    their distance, so do any later 1 in its row and any later 1 in its column. Cost: O(n + m). *)
Definition is_strong_order N rows columns (in_row in_column : nat -> list nat) :=
  is_ordering N rows && is_ordering N columns &&
  sorts_neighborhoods N (position columns) in_row && sorts_neighborhoods N (position rows) in_column &&
  let down := table (count N) (fun _ => []) (fun u => group fst (successive (in_column u))) in
  all_below (count N) (fun x =>
    forallb (fun '(u, w) => forallb (fun '(_, y) => is_near N y w) (down u x)) (successive (in_row x))).

Theorem is_strong_order_true {N G} (HN : represents N G) rows columns in_row in_column :
  undirected G -> is_strong_order N rows columns in_row in_column = true -> strongly_chordal G.
Proof.
  intros Hboth H. unfold is_strong_order in H. cbv zeta in H. reflect_in H.
  destruct H as [[[[Hrows%(is_ordering_true HN) Hcolumns%(is_ordering_true HN)] Hright] Hdown] H].
  apply (gamma_free_strongly_chordal G _ _ Hboth (position_injective Hrows) (position_injective Hcolumns)).
  revert Hright Hdown. generalize (position rows) (position columns). intros row column Hright Hdown.
  assert (Hvertex : forall u v, vertex G u -> near G u v -> vertex G v).
  { intros u v Hu [<-|Hedge]; [easy|]. now apply (adjacent_proper _ _ _ (network_proper _ _ HN)) in Hedge. }
  intros x y u w. remember (row y - row x + (column w - column u)) as span eqn:E. revert x y u w E.
  induction span as [span IH] using lt_wf_ind. intros x y u w -> Hx Hxy Huw Hxu Hxw Huy.
  pose proof (Hvertex _ _ Hx Hxu) as Hu. pose proof (near_symmetric _ _ _ Hboth Hxu) as Hux.
  destruct (sorts_neighborhoods_true HN _ _ x u w Hright Hx Hxu Hxw Huw) as (right & Hstep & ? & ? & Hw).
  destruct (sorts_neighborhoods_true HN _ _ u x y Hdown Hu Hux Huy Hxy) as (lower & Hdrop & Hlower & ? & Hy).
  assert (Hcorner : near G lower right).
  { specialize (H x (proj2 (below_count HN x) Hx)). rewrite forallb_forall in H. specialize (H _ Hstep).
    cbv beta iota in H. rewrite table_below, forallb_forall in H by now apply (below_count HN).
    now apply (is_near_true HN), (H (x, lower)), in_group. }
  assert (Hacross : near G lower w).
  { destruct Hw as [<-|]; [easy|].
    refine (IH _ _ x lower right w eq_refl _ _ _ _ _ _); auto using near_symmetric.
    destruct Hy as [->|]; lia. }
  destruct Hy as [<-|]; [easy|].
  refine (IH _ _ lower y u w eq_refl (Hvertex _ _ Hu Hlower) _ _ _ _ _); auto using near_symmetric. lia.
Qed.

(** ** The matrix of a cycle *)

(** Cost: the degrees of the rows. *)
Definition is_cycle_matrix N rows columns :=
  let k := length rows in
  (3 <=? k) && (length columns =? k) && is_vertex_set N rows && is_vertex_set N columns &&
  let row := entry rows 0 in
  let column := entry columns 0 in
  let place_of := place columns in
  all_below k (fun i =>
    let next := if S i =? k then 0 else S i in
    is_near N (row i) (column i) && is_near N (row i) (column next) &&
    forallb (fun w => match place_of w with Some j => (j =? i) || (j =? next) | None => true end)
      (closed_neighbors N (row i))).

Theorem is_cycle_matrix_true {N G} (HN : represents N G) rows columns :
  is_cycle_matrix N rows columns = true -> cycle_matrix G rows columns.
Proof.
  unfold is_cycle_matrix. cbv zeta. intros H. reflect_in H.
  destruct H as [[[[Hk Hlength] Hrows] Hcolumns] H].
  apply (is_vertex_set_true HN) in Hrows as [_ Hrows], Hcolumns as [Hdistinct Hcolumns].
  split; [easy|]. split; [easy|]. split; [now apply Forall_app|]. intros i j Hi Hj. specialize (H i Hi).
  set (next := if S i =? length rows then 0 else S i) in H.
  assert (Hnext : comes_next (length rows) i j <-> j = next).
  { unfold comes_next, next. destruct (Nat.eqb_spec (S i) (length rows)); lia. }
  rewrite Hnext. clearbody next. rewrite !entry_nth in H. reflect_in H. rewrite !(is_near_true HN) in H.
  destruct H as [Hpresent Habsent]. split; [|now intros [->| ->]].
  intros Hnear%(in_closed_neighbors HN)%Habsent.
  rewrite (place_of_nth columns _ j) in Hnear; [now reflect_in Hnear|easy|apply nth_error_nth'; lia].
Qed.
