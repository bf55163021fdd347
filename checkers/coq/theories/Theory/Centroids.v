(** The g-weights of the vertices of a clique, from the branches that hang on it.

    The clique is laid out in a row, and each vertex has a [span] in that row: its own place, or the
    attachment of its branch. Each vertex of a branch also has a [shadow]: the preorder numbers of the
    subtree of the gate that it is charged to. So a root path weighs as much as there are shadows [over]
    its last gate. *)

From Graphcert Require Export Theory.Convexity.
From Graphcert Require Import Theory.Forests.

Section Centroid.
  Variables (G : graph) (core is_gate : nat -> bool) (branch : nat -> nat) (span shadow : intervals).
  Let n := size G.
  Let place := low span.

  Definition attached u := meets span (place u) (place u).
  Definition overlaps v := meets span (low span v) (high span v).
  Definition over v := meets shadow (low shadow v) (low shadow v).

  Record branching := {
    core_clique : forall u v, core u = true -> core v = true -> near G u v;
    core_span : forall u, core u = true -> high span u = place u;
    core_places : forall u v, core u = true -> core v = true -> place u = place v -> u = v;
    span_attached : forall v, vertex G v -> exists u, vertex G u /\ core u = true /\ attached u v = true;
    branch_span : forall v w, vertex G v -> vertex G w -> core v = false -> core w = false ->
      branch v = branch w -> low span v = low span w /\ high span v = high span w;
    edge_to_core : forall v u, adjacent G v u -> core v = false -> core u = true ->
      is_gate v = true /\ attached u v = true;
    edge_in_branch : forall v w, adjacent G v w -> core v = false -> core w = false -> branch v = branch w;
    gate_sees : forall v u, vertex G v -> core v = false -> is_gate v = true -> core u = true ->
      attached u v = true -> adjacent G v u;
    shadow_proper : forall v, vertex G v -> low shadow v <= high shadow v;
    shadows_meet : forall v w, adjacent G v w -> core v = false -> core w = false ->
      low shadow v <= high shadow w;
    shadow_covers : forall v w, adjacent G v w -> core v = false -> core w = false -> is_gate v = false ->
      low shadow v <= low shadow w /\ high shadow w <= high shadow v;
    paths_light : forall v, vertex G v -> core v = false -> tally n (over v) + tally n (overlaps v) <= n;
  }.

  Hypotheses (HG : simple G) (Hconnected : connected G) (HB : branching).

  Let Hflip u v : adjacent G u v -> adjacent G v u := adjacent_symmetric G u v (simple_undirected _ HG).
  Let Hends u v : adjacent G u v -> _ := adjacent_proper G u v (simple_proper _ HG).

  Definition beside c v := negb (core v) && (branch v =? branch c).

  Lemma beside_true c v : beside c v = true <-> core v = false /\ branch v = branch c.
  Proof. unfold beside. now rewrite andb_true_iff, negb_true_iff, Nat.eqb_eq. Qed.

  Lemma beside_self c : core c = false -> beside c c = true.
  Proof. intros. now apply beside_true. Qed.

  Lemma beside_meets c v from to : vertex G c -> core c = false -> vertex G v -> beside c v = true ->
    meets span from to v = meets span from to c.
  Proof.
    intros Hc Hout Hv [? ?]%beside_true. unfold meets. now destruct (branch_span HB v c) as [-> ->].
  Qed.

  Lemma attached_core u v : core u = true -> core v = true -> attached u v = true <-> v = u.
  Proof.
    intros Hu Hv. unfold attached. rewrite meets_true, (core_span HB v Hv). split; [|now intros ->].
    intros ?. apply (core_places HB); [easy..|]. unfold place in *. lia.
  Qed.

  Lemma leaving_branch c x y : adjacent G x y -> beside c x = true -> beside c y = false -> core y = true.
  Proof.
    intros Hxy [Hx Hsame]%beside_true Hy. apply not_false_is_true. intros Hout.
    rewrite (proj2 (beside_true c y)) in Hy; [easy|]. now rewrite <- (edge_in_branch HB x y).
  Qed.

  (** ** Large convex sets *)

  (** Remove [u] and the branches attached to it. *)
  Lemma core_weight_at_least u k : core u = true -> g_weight_at_most G u k -> n <= k + tally n (attached u).
  Proof.
    intros Hu.
    apply (removal_bounds_weight HG _ (fun v => core v = true)); [apply HB| |now apply attached_core].
    intros a b Hab Ha Hb. apply not_false_is_true. intros Hout. destruct (core a) eqn:Hcore.
    - apply attached_core in Ha as ->; [|easy..]. destruct (edge_to_core HB b u); auto. congruence.
    - destruct (Hends _ _ Hab) as (? & ? & _). unfold attached in *.
      rewrite (beside_meets b a) in Ha; [congruence|easy..|]. apply beside_true.
      split; [easy|now apply (edge_in_branch HB)].
  Qed.

  (** Removing the branch of [v] leaves more than that. *)
  Lemma branch_weight_above v k : core v = false -> g_weight_at_most G v k ->
    exists u, vertex G u /\ core u = true /\ n < k + tally n (attached u).
  Proof.
    intros Hout Hk. pose proof (proj1 Hk) as Hv.
    destruct (span_attached HB v Hv) as (u & Hu & Hcore & Hattached).
    exists u. do 2 (split; [easy|]).
    apply (removal_bounds_weight HG (beside v) (fun v => core v = true)) in Hk;
      [|apply HB|apply leaving_branch|now apply beside_self].
    enough (Hless : tally n (beside v) + tally n (fun w => w =? u) <= tally n (attached u)).
    { rewrite tally_one in Hless by easy. fold n in Hk. lia. }
    apply tally_disjoint. intros w Hw. destruct (Nat.eqb_spec w u) as [->|].
    - unfold beside. now rewrite (proj2 (attached_core u u Hcore Hcore)), Hcore.
    - destruct (beside v w) eqn:Hbeside; [|simpl; lia]. unfold attached in *.
      now rewrite (beside_meets v w), Hattached.
  Qed.

  (** ** A convex set that misses [u] and meets a branch attached to it, at [c] *)

  Section UpperBound.
    Variables (set : list nat) (u : nat).
    Hypotheses (Hset : convex G set) (Hu : core u = true) (Hmisses : ~ In u set).
    Let Hvertex v : In v set -> vertex G v := convex_vertex set v Hset.

    (** The set leaves a branch through a gate, to a vertex of the attachment. *)
    Lemma leaves_by_gate c v : In c set -> core c = false -> In v set -> beside c v = false ->
      ~ (forall gate k, In gate set -> In k set -> beside c gate = true -> is_gate gate = true ->
           core k = true -> attached k c = true -> False).
    Proof.
      intros Hc Hout Hv Hother Hnone. apply (convex_crosses HG set (beside c) c v); auto using beside_self.
      intros x y Hx Hy Hxy Hin Hleft. apply (leaving_branch c x) in Hleft; [|easy..].
      destruct (edge_to_core HB x y) as [Hgate Hattached]; [easy|now apply beside_true in Hin|easy|].
      unfold attached in Hattached. rewrite (beside_meets c) in Hattached; eauto.
    Qed.

    Lemma gate_sees_attached c gate : In c set -> core c = false -> attached u c = true ->
      In gate set -> beside c gate = true -> is_gate gate = true -> adjacent G gate u.
    Proof.
      intros Hc Hout Hattached Hgate Hbeside ?.
      apply (gate_sees HB); auto; [now apply beside_true in Hbeside|].
      unfold attached. rewrite (beside_meets c); auto.
    Qed.

    Variable c : nat.
    Hypotheses (Hc : In c set) (Hout : core c = false) (Hattached : attached u c = true).

    Lemma one_branch v : In v set -> attached u v = true -> beside c v = true.
    Proof.
      intros Hv Hother. apply not_false_is_true. intros Hapart. destruct (core v) eqn:Hcore.
      { apply attached_core in Hother; congruence. }
      assert (Hdiffer : branch v <> branch c).
      { intros ?. now rewrite (proj2 (beside_true c v)) in Hapart. }
      apply (leaves_by_gate c v); auto. intros first _k Hfirst _ Hbeside_c ? _ _.
      apply (leaves_by_gate v c); auto; [apply not_true_is_false; intros []%beside_true; congruence|].
      intros second _l Hsecond _ Hbeside_v ? _ _.
      apply Hmisses, (convex_between HG set first second); auto.
      - now apply (gate_sees_attached c).
      - now apply (gate_sees_attached v).
      - apply beside_true in Hbeside_c as [], Hbeside_v as []. intros [|?%(edge_in_branch HB)]; congruence.
    Qed.

    Lemma core_in_attachment k : In k set -> core k = true -> attached k c = true.
    Proof.
      intros Hk Hcore. apply not_false_is_true. intros Hfar.
      apply (leaves_by_gate c k); auto; [unfold beside; now rewrite Hcore|].
      intros gate _l Hgate _ Hbeside ? _ _. apply Hmisses, (convex_between HG set gate k); auto.
      - now apply (gate_sees_attached c).
      - destruct (core_clique HB k u); [easy..|congruence|easy].
      - destruct (proj1 (beside_true _ _) Hbeside). intros [|[_ Hsees]%(edge_to_core HB)]; try congruence.
        unfold attached in *. rewrite (beside_meets c) in Hsees; auto. congruence.
    Qed.

    Lemma sharing_overlaps k v : attached k c = true -> attached k v = true -> overlaps c v = true.
    Proof. unfold attached, overlaps. rewrite !meets_true. lia. Qed.

    Lemma set_overlaps v : In v set -> overlaps c v = true.
    Proof.
      intros Hv. destruct (core v) eqn:Hcore.
      { apply (sharing_overlaps v); [now apply core_in_attachment|now apply attached_core]. }
      destruct (beside v c) eqn:Hbeside.
      - apply (sharing_overlaps u); [easy|]. unfold attached. rewrite <- (beside_meets v c); auto.
      - apply not_false_is_true. intros Hfar. apply (leaves_by_gate v c); auto. intros _g k _ Hk _ _ ? ?.
        rewrite (sharing_overlaps k) in Hfar; auto using core_in_attachment. easy.
    Qed.

    Let gates := filter (fun v => beside c v && is_gate v) set.

    (** The gates in the set see [u], so they are a clique, and their shadows have a point in common. *)
    Lemma deepest_gate :
      exists top, In top set /\ beside c top = true /\ forall gate, In gate gates -> over top gate = true.
    Proof.
      assert (Hgates : forall v, In v gates -> In v set /\ beside c v = true /\ is_gate v = true).
      { now intros v [? []%andb_true_iff]%filter_In. }
      destruct (list_eq_dec Nat.eq_dec gates []) as [->|Hsome]; [exists c; now rewrite beside_self|].
      destruct (list_maximum (low shadow) gates Hsome) as [top [(Htop & Hbeside & ?)%Hgates Hmost]].
      exists top. do 2 (split; [easy|]). intros gate Hgate. apply meets_true. split; [auto|].
      apply Hgates in Hgate as (Hgate & Hbeside' & ?). apply Nat.nlt_ge. intros Hless.
      apply Hmisses, (convex_between HG set top gate); auto; try now apply (gate_sees_attached c).
      apply beside_true in Hbeside as [], Hbeside' as []. pose proof (shadow_proper HB top (Hvertex _ Htop)).
      intros [<-|?%(shadows_meet HB)]; try easy; lia.
    Qed.

    Lemma under_one_path :
      exists top, In top set /\ beside c top = true /\
        forall v, In v set -> beside c v = true -> over top v = true.
    Proof.
      destruct deepest_gate as (top & Htop & Hbeside & Hgates). exists top. do 2 (split; [easy|]).
      intros v Hv. apply implb_true_iff.
      apply (convex_spreads HG set (fun v => implb (beside c v) (over top v)) top); auto.
      - apply implb_true_iff. intros _. apply meets_true. auto using (shadow_proper HB).
      - intros x y Hx Hy Hxy%Hflip. rewrite !implb_true_iff. intros IH Hin. destruct (is_gate y) eqn:Hgate.
        { apply Hgates, filter_In. now rewrite Hin, Hgate. }
        apply beside_true in Hin as [Hout_y Hsame]. destruct (core x) eqn:Hcore.
        { destruct (edge_to_core HB y x); congruence. }
        unfold over in *. rewrite meets_true, beside_true, <- (edge_in_branch HB y x) in IH by easy.
        apply meets_true. destruct (shadow_covers HB y x), IH; try easy; lia.
    Qed.

    Lemma meeting_set_is_small : tally n (member set) + tally n (attached u) <= n.
    Proof.
      destruct under_one_path as (top & Htop & Hbeside & Hpath).
      destruct (proj1 (beside_true _ _) Hbeside) as [Hout_top Hsame].
      rewrite <- (paths_light HB top) at 3 by auto. unfold overlaps.
      destruct (branch_span HB top c) as [-> ->]; auto. fold (overlaps c). apply tallies_le. intros v _.
      destruct (member set v) eqn:Hv, (attached u v) eqn:Hother; try apply member_true in Hv.
      - rewrite Hpath, set_overlaps; auto using one_branch.
      - rewrite set_overlaps by easy. simpl. lia.
      - rewrite (sharing_overlaps u) by easy. simpl. lia.
      - simpl. lia.
    Qed.
  End UpperBound.

  Lemma core_weight_at_most u :
    vertex G u -> core u = true -> g_weight_at_most G u (n - tally n (attached u)).
  Proof.
    intros Hvertex Hu. split; [easy|]. intros set Hset Hmisses. pose proof (convex_size set Hset) as Hsize.
    fold n in Hsize. enough (tally n (member set) + tally n (attached u) <= n) by lia.
    destruct (find (attached u) set) as [c|] eqn:E.
    - apply find_some in E as [Hc Hattached]. apply meeting_set_is_small with c; try easy.
      apply not_true_is_false. intros Hcore. apply attached_core in Hattached; congruence.
    - rewrite <- (tally_all n) at 3. apply tally_disjoint. intros v _.
      destruct (member set v) eqn:Hv; [|destruct (attached u v); simpl; lia].
      apply member_true in Hv. now rewrite (find_none _ _ E v).
  Qed.

  (** ** The centroid *)

  Variables (Q : question) (best : nat).
  Let most := tally n (attached best).
  Hypotheses (Hbest : vertex G best) (Hcore : core best = true).
  Hypothesis Hmost : forall u, core u = true -> tally n (attached u) <= most.

  Theorem centroid_number : exactly G Q CentroidNumber (n - most).
  Proof.
    split; [|exists best; now apply core_weight_at_most]. intros k [v Hk]. destruct (core v) eqn:Hv.
    - apply core_weight_at_least in Hk; [|easy]. apply Hmost in Hv. lia.
    - apply branch_weight_above in Hk as (u & _ & Hu%Hmost & ?); [lia|easy].
  Qed.

  Theorem in_centroid v : vertex G v ->
    no_greater G Q (GWeight v) CentroidNumber <-> core v = true /\ tally n (attached v) = most.
  Proof.
    intros Hvertex. destruct centroid_number as [Hleast Hattained]. split.
    - intros Hk. specialize (Hk _ Hattained). cbn [at_most] in Hk.
      pose proof (tally_complement n (attached best)) as Hall. fold most in Hall. destruct (core v) eqn:Hv.
      + apply core_weight_at_least in Hk; [|easy]. apply Hmost in Hv. split; [easy|lia].
      + apply branch_weight_above in Hk as (u & _ & Hu%Hmost & ?); [lia|easy].
    - intros [Hv Hsame] k Hk%Hleast. split; [easy|]. intros set Hset Hmisses.
      apply (core_weight_at_most v Hvertex Hv) in Hmisses; [lia|easy].
  Qed.
End Centroid.
