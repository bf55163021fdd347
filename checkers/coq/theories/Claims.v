(** Matching claims to facts. *)

From Graphcert Require Export Facts.

Definition pair_equal (a b : nat * nat) : {a = b} + {a <> b}.
Proof. decide equality; apply Nat.eq_dec. Defined.
Definition list_equal := list_eq_dec Nat.eq_dec.
Definition class_equal (a b : class) : {a = b} + {a <> b}.
Proof. decide equality. Defined.
Definition obstruction_equal (a b : obstruction) : {a = b} + {a <> b}.
Proof. decide equality. Defined.

Ltac by_parts := decide equality;
  first [apply Nat.eq_dec | apply bool_dec | apply list_equal | apply (list_eq_dec pair_equal)
        | apply (list_eq_dec list_equal) | apply class_equal | apply obstruction_equal].

Definition statement_equal (a b : statement) : {a = b} + {a <> b}.
Proof. by_parts. Defined.
Definition quantity_equal (a b : quantity) : {a = b} + {a <> b}.
Proof. by_parts. Defined.
Definition solution_equal (a b : solution) : {a = b} + {a <> b}.
Proof. by_parts. Defined.

Section Matching.
  Variables (N : network) (Q : question) (facts : list fact).

  Definition is_stated statement :=
    existsb (fun fact => match fact with
      | States proved => if statement_equal proved statement then true else false
      | _ => false end) facts.

  Definition shows_at_least quantity low :=
    extended_leb low (Finite 0) ||
    existsb (fun fact => match fact with
      | AtLeast about proved => if quantity_equal about quantity then extended_leb low proved else false
      | _ => false end) facts.

  Definition shows_at_most quantity high :=
    negb (is_finite high) ||
    existsb (fun fact => match fact with
      | AtMost about proved =>
        if quantity_equal about quantity then extended_leb (Finite proved) high else false
      | _ => false end) facts.

  (** Some fact gives the solution a value that is good enough. *)
  Definition shows_value solution (is_enough : nat -> bool) :=
    existsb (fun fact => match fact with
      | Achieves proved value => if solution_equal proved solution then is_enough value else false
      | _ => false end) facts.

  Definition shows_eccentricities (bounds : list (extended * extended)) :=
    existsb (fun fact => match fact with
      | EccentricityBounds lower upper =>
        forallb (fun '(v, (low, high)) => extended_leb low (lower v) &&
          extended_leb (upper v) high) (numbered bounds)
      | _ => false end) facts ||
    (negb (directed Q) && has_no_targets Q && is_stated (Connected false) &&
     forallb (fun bound => negb (is_finite (snd bound))) bounds).

  Definition follows (claims : list claim) claim :=
    match claim with
    | Statement statement =>
      is_stated statement || (if statement_equal statement (Connected true) then count N =? 0 else false)
    | Between quantity low high => shows_at_least quantity low && shows_at_most quantity high
    | Eccentricities bounds => (length bounds =? count N) && shows_eccentricities bounds
    | CentralVertex v =>
      existsb (fun fact => match fact with
        | States (Center set) => member set v
        | AtMost (Eccentricity u) reach => (u =? v) && shows_at_least Radius (Finite reach)
        | _ => false end) facts
    | DiametralPair u v =>
      are_vertices N [u; v] &&
      existsb (fun fact => match fact with
        | AtLeast (Distance a b) distance => (a =? u) && (b =? v) && shows_at_most Diameter distance
        | _ => false end) facts
    | Solution solution =>
      shows_value solution (fun value =>
        forallb (fun other => match other with
          | Between about _ high =>
            if quantity_equal about (quantity_of solution) then extended_leb (Finite value) high else true
          | _ => true end) claims)
    | BestSolution solution =>
      shows_value solution (fun value => shows_at_least (quantity_of solution) (Finite value))
    end.
End Matching.

Lemma eliminates_weaken order k l : k <= l -> forall edge, eliminates edge order k -> eliminates edge order l.
Proof.
  intros Hle. induction order as [|v rest IH]; [easy|]. intros edge [Hfirst Hrest]. split; [|now apply IH].
  intros left H1 H2. specialize (Hfirst left H1 H2). lia.
Qed.

Lemma achieves_weaken G Q solution k l : achieves G Q solution k -> k <= l -> achieves G Q solution l.
Proof.
  intros H Hle. destruct solution; simpl in *.
  - intuition lia.
  - destruct H as (vertices & lengths & H). exists vertices, lengths. intuition lia.
  - destruct H as (? & ? & H). split; [easy|]. split; [easy|]. intros v [s []]%H. eauto using within_weaken.
  - destruct H. eauto using eliminates_weaken.
  - destruct H as (? & Hcolors & ?). split; [easy|]. split; [|easy]. revert Hcolors. apply Forall_impl. lia.
Qed.

Lemma eccentricity_weaken G Q v k l : eccentricity_at_most G Q v k -> k <= l -> eccentricity_at_most G Q v l.
Proof. intros [Hv H] Hle. split; [easy|]. intros t Ht%H. destruct (reverse Q); eauto using within_weaken. Qed.

Lemma at_most_weaken G Q quantity k l : at_most G Q quantity k -> k <= l -> at_most G Q quantity l.
Proof.
  intros H Hle.
  assert (Hweight : forall v, g_weight_at_most G v k -> g_weight_at_most G v l).
  { intros v [? Hsets]. split; [easy|]. intros set H1 H2. specialize (Hsets set H1 H2). lia. }
  destruct quantity; cbn [at_most] in *; eauto using within_weaken, eccentricity_weaken;
    try (intros set Hset%H; lia); destruct H as [found H]; exists found;
    eauto using achieves_weaken, eccentricity_weaken.
  destruct H as [parent [? Hbags]]. exists parent. split; [easy|]. revert Hbags. apply Forall_impl. lia.
Qed.

Lemma at_least_weaken G Q quantity low proved :
  at_least G Q quantity proved -> extended_le low proved -> at_least G Q quantity low.
Proof. intros H Hle k Hk%H. destruct low, proved; simpl in *; try easy; lia. Qed.

Lemma between_weaken G Q quantity low high lower upper :
  between G Q quantity lower upper -> extended_le low lower -> extended_le upper high ->
    between G Q quantity low high.
Proof.
  intros [Hlow Hhigh] ? Hle. split; [eauto using at_least_weaken|].
  destruct high, upper; try easy. eauto using at_most_weaken.
Qed.

Section Soundness.
  Variables (N : network) (G : graph) (Q : question) (facts : list fact).
  Hypothesis (HI : instance N G Q) (Hfacts : forall fact, In fact facts -> is_fact G Q fact).

  Lemma is_stated_true statement : is_stated facts statement = true -> states G Q statement.
  Proof.
    intros [[] [Hfact%Hfacts H]]%existsb_exists; try easy. now destruct (statement_equal _ _) as [<-|].
  Qed.

  Lemma shows_at_least_true quantity low : shows_at_least facts quantity low =
    true -> at_least G Q quantity low.
  Proof.
    intros [H%extended_leb_true|[[] [Hfact%Hfacts H]]%existsb_exists]%orb_true_iff; try easy.
    - intros k _. destruct low; simpl in *; [lia|easy].
    - destruct (quantity_equal _ _) as [<-|]; [|easy]. apply extended_leb_true in H.
      eauto using at_least_weaken.
  Qed.

  Lemma shows_at_most_true quantity high : shows_at_most facts quantity (Finite high) =
    true -> at_most G Q quantity high.
  Proof.
    intros [[] [Hfact%Hfacts H]]%existsb_exists; try easy.
    destruct (quantity_equal _ _) as [<-|]; [|easy]. apply Nat.leb_le in H. eauto using at_most_weaken.
  Qed.

  Lemma shows_value_true solution is_enough :
    shows_value facts solution is_enough = true -> exists k, achieves G Q solution k /\ is_enough k = true.
  Proof.
    intros [[] [Hfact%Hfacts H]]%existsb_exists; try easy.
    destruct (solution_equal _ _) as [<-|]; [eauto|easy].
  Qed.

  (** In an undirected graph, one finite eccentricity joins every two vertices. *)
  Lemma disconnected_eccentricity v k :
    directed Q = false -> has_no_targets Q = true -> eccentricity_at_most G Q v k -> connected G.
  Proof.
    intros Hboth%(instance_undirected _ _ _ HI) Hall [_ H]. pose proof (network_proper _ _ HI) as HG.
    assert (Hfrom : forall t, vertex G t -> within G v t k).
    { intros t Ht%(target_is_vertex G Q t Hall)%H. destruct (reverse Q); auto using within_reverse. }
    intros a b Ha%Hfrom Hb%Hfrom. apply within_reverse in Ha; [|easy..].
    destruct (within_append _ _ _ _ _ _ Ha Hb) as [l []]. now exists l.
  Qed.

  Lemma shows_eccentricities_true bounds :
    length bounds = size G -> shows_eccentricities Q facts bounds = true ->
      holds G Q [] (Eccentricities bounds).
  Proof.
    intros Hlength H. simpl. unfold by_vertex. rewrite <- Hlength. apply Forall2_seq. intros v [low high] Hv.
    apply orb_true_iff in H as [[[] [Hfact%Hfacts H]]%existsb_exists|H]; try easy.
    - rewrite forallb_forall in H. specialize (H _ (proj2 (in_numbered _ _ _) Hv)). cbn in H. reflect_in H.
      eapply between_weaken; [apply Hfact|apply H..]. unfold vertex. rewrite <- Hlength. apply nth_error_Some.
      congruence.
    - reflect_in H. destruct H as [[[Hboth Hall] Hapart%is_stated_true] Hinfinite].
      specialize (Hinfinite _ (nth_error_In _ _ Hv)). destruct high; [easy|]. split; [|easy].
      intros k Hk. destruct Hapart. eauto using disconnected_eccentricity.
  Qed.

  Theorem follows_true claims claim : follows N Q facts claims claim = true -> holds G Q claims claim.
  Proof.
    destruct claim as [statement|quantity low high|bounds|v|u v|solution|solution]; cbn [follows]; intros H.
    - apply orb_true_iff in H as [H|H]; [now apply is_stated_true|].
      destruct (statement_equal _ _) as [->|]; [|easy]. apply Nat.eqb_eq in H.
      intros u v Hu%(below_count HI). lia.
    - apply andb_true_iff in H as []. split; [now apply shows_at_least_true|].
      destruct high; [now apply shows_at_most_true|easy].
    - apply andb_true_iff in H as [Hlength%Nat.eqb_eq H]. rewrite (count_size _ _ HI) in Hlength.
      now apply shows_eccentricities_true.
    - apply existsb_exists in H as [[[]| |[]| |] [Hfact%Hfacts H]]; try easy.
      + now apply Hfact, member_true.
      + apply andb_true_iff in H as [->%Nat.eqb_eq H%shows_at_least_true]. split; [apply Hfact|].
        intros k Hk%H. eapply at_most_weaken; eauto.
    - apply andb_true_iff in H as
      [Hends%(are_vertices_true HI) [[|[] distance| | |] [Hfact%Hfacts H]]%existsb_exists]; try easy.
      reflect_in H. destruct H as [[-> ->] H]. rewrite Forall_forall in Hends.
      split; [apply Hends; simpl; auto|]. split; [apply Hends; simpl; auto|]. intros k Hk%Hfact.
      destruct distance; [|easy]. eauto using at_most_weaken, shows_at_most_true.
    - apply shows_value_true in H as [k [Hk H]]. split; [eauto|]. rewrite forallb_forall in H.
      intros low high Hclaim%H. destruct (quantity_equal _ _); [|easy]. apply Nat.leb_le in Hclaim.
      eauto using achieves_weaken.
    - apply shows_value_true in H as [k [Hk H%shows_at_least_true]]. now exists k.
  Qed.
End Soundness.
