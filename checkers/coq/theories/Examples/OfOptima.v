(** Examples and non-examples of the claims about cliques, treewidth and location. *)

From Graphcert Require Import Theory.Decompositions Examples.Drawings.

(** ** Cliques and colours *)

Example cliques :
  clique diamond [0; 1; 2] /\ ~ clique diamond [1; 3] /\ ~ clique diamond [0; 0] /\
  maximal_clique apart [2] /\ ~ maximal_clique diamond [0; 2] /\ ~ maximal_clique nothing [].
Proof. try_all. Qed.

Example all_maximal_cliques :
  let are G cliques := states G plain (MaximalCliques cliques) in
  are diamond [[0; 1; 2]; [3; 2; 0]] /\ are nothing [] /\
  ~ are diamond [[0; 1; 2]] /\ ~ are diamond [[0; 1; 2]; [0; 2; 3]; [2; 1; 0]].
Proof. try_all. Qed.

Example clique_trees :
  let joins edges := states path4 plain (CliqueTree [[0; 1]; [1; 2]; [2; 3]] edges) in
  joins [(0, 1); (1, 2)] /\ ~ joins [(0, 1); (0, 2)] /\ ~ joins [(0, 1); (1, 2); (0, 2)] /\
  states apart plain (CliqueTree [[0; 1]; [2]] [(0, 1)]) /\ states nothing plain (CliqueTree [] []).
Proof. try_all. Qed.

Example pentagon_is_imperfect :
  exactly pentagon plain CliqueNumber 2 /\ ~ exactly pentagon plain CliqueNumber 3 /\
  exactly pentagon plain ChromaticNumber 3 /\ ~ exactly pentagon plain ChromaticNumber 2 /\
  exactly pentagon plain IndependenceNumber 2 /\ ~ exactly pentagon plain IndependenceNumber 1.
Proof. try_all. Qed.

Example numbers_of_nothing :
  exactly nothing plain CliqueNumber 0 /\ exactly nothing plain ChromaticNumber 0 /\
  exactly nothing plain IndependenceNumber 0 /\ exactly single plain ChromaticNumber 1.
Proof. try_all. Qed.

Example independent_sets :
  states path3 plain (IndependentSet [0; 2]) /\
  ~ states path3 plain (IndependentSet [1]) /\ ~ states path3 plain (IndependentSet [0; 1]).
Proof. try_all. Qed.

Example colorings :
  achieves path3 plain (Coloring [0; 1; 2]) 3 /\ ~ achieves path3 plain (Coloring [0; 1; 2]) 2 /\
  ~ achieves path3 plain (Coloring [0; 0; 1]) 3 /\ ~ achieves path3 plain (Coloring [0; 1]) 3.
Proof. try_all. Qed.

Example best_colorings :
  holds path3 plain [] (BestSolution (Coloring [0; 1; 0])) /\
  ~ holds path3 plain [] (BestSolution (Coloring [0; 1; 2])).
Proof.
  split; [exists 2; try_all|]. intros (k & (_ & Hcolors & _) & Hleast). rewrite Forall_forall in Hcolors.
  enough (2 < k /\ k <= 2) by lia. split; [apply Hcolors; simpl; auto|apply Hleast; clear; try_all].
Qed.

(** ** Treewidth *)

Example elimination_orders :
  let has_width G order := achieves G plain (EliminationOrder order) in
  has_width path3 [0; 1; 2] 1 /\ ~ has_width path3 [1; 0; 2] 1 /\ ~ has_width path3 [0; 1] 1.
Proof. try_all. Qed.

(** Vertex 1 has two neighbours left, and gains two more from vertex 0. *)
Example elimination_adds_edges :
  let G := sketch 6 [(0, 1); (0, 2); (0, 3); (1, 4); (1, 5)] in
  let has_width := achieves G plain (EliminationOrder [0; 1; 2; 3; 4; 5]) in
  has_width 4 /\ ~ has_width 3.
Proof. try_all. Qed.

Lemma path_is_forest : forest pred.
Proof. exists (fun v => v). lia. Qed.

Example decompositions :
  tree_decomposition square [[0; 1; 2]; [0; 2; 3]] pred /\
  ~ tree_decomposition square [[0; 1]; [1; 2]; [2; 3]] pred /\
  ~ tree_decomposition square [[0; 1]; [1; 2]; [2; 3]; [3; 0]] pred /\
  ~ tree_decomposition apart [[0; 1]] pred.
Proof.
  split; [split; [apply path_is_forest|try_all]|]. repeat split; intros [_ H]; revert H; try_all.
Qed.

Example treewidths :
  exactly nothing plain Treewidth 0 /\ exactly single plain Treewidth 0 /\ exactly path3 plain Treewidth 1.
Proof.
  split; [|split]; split; try (intros k _; apply Nat.le_0_l).
  - exists [], pred. split; [split; [apply path_is_forest|]|]; try_all.
  - exists [[0]], pred. split; [split; [apply path_is_forest|]|]; try_all.
  - intros k (bags & parent & (_ & Hedges & _) & Hwidth). rewrite Forall_forall in Hwidth.
    destruct (Hedges 0 1) as (bag & Hbag%Hwidth & H); [clear; try_all..|].
    destruct bag as [|a [|b]]; simpl in *; lia.
  - exists [[0; 1]; [1; 2]], pred. split; [split; [apply path_is_forest|]|]; try_all.
Qed.

(** Bags of two would do if they could be joined in a cycle. *)
Example triangle_is_wider : exactly triangle plain Treewidth 2 /\ ~ at_most triangle plain Treewidth 1.
Proof.
  assert (Hproper : proper triangle).
  { intros u v w H. assert (Huv : adjacent triangle u v) by now exists w. clear H. revert u v Huv. try_all. }
  assert (Hlow : at_least triangle plain Treewidth (Finite 2)).
  { intros k (bags & parent & Hbags & Hwidth). apply le_S_n. change 3 with (length [0; 1; 2]).
    eapply clique_within_width; try eassumption. clear. try_all. }
  split; [split; [easy|]|intros H%Hlow; lia].
  exists [[0; 1; 2]], pred. split; [split; [apply path_is_forest|]|]; try_all.
Qed.

Example fill_edges :
  states square plain (FillEdges [(0, 2)]) /\ ~ states square plain (FillEdges []) /\
  ~ states square plain (FillEdges [(0, 2); (1, 3)]) /\ ~ states square plain (FillEdges [(0, 2); (0, 1)]) /\
  ~ states square plain (FillEdges [(0, 2); (2, 0)]).
Proof.
  split; [split; [try_all|split; [try_all|]]|repeat split].
  - intros [|? [|]] edge after [=]. subst. try_all.
  - intros (_ & H & _). revert H. try_all.
  - intros (_ & _ & H). apply (H [] _ _ eq_refl). clear. try_all.
  - intros (H & _). revert H. try_all.
  - intros (_ & _ & H). apply (H [] _ _ eq_refl). clear. try_all.
Qed.

(** ** Location *)

Definition dominate radius radii is_connected :=
  Build_question false false false None None radius radii is_connected [] 0.
Definition steiner terminals := Build_question false false false None None 0 [] false terminals 0.
Definition p_center p := Build_question false false false None None 0 [] false [] p.

Example dominating_sets :
  achieves path4 (dominate 1 [] false) (DominatingSet [0; 3]) 2 /\
  ~ achieves path4 (dominate 1 [] true) (DominatingSet [0; 3]) 2 /\
  ~ achieves path4 (dominate 1 [(1, 0)] false) (DominatingSet [0; 3]) 2 /\
  ~ achieves path4 (dominate 1 [] false) (DominatingSet [0; 1]) 2.
Proof. try_all. Qed.

Example domination_numbers :
  exactly pentagon (dominate 1 [] false) DominationNumber 2 /\
  ~ exactly pentagon (dominate 1 [] true) DominationNumber 2 /\
  exactly pentagon (dominate 1 [] true) DominationNumber 3 /\
  exactly path4 (dominate 1 [(3, 2)] false) DominationNumber 1 /\
  exactly path3 (dominate 0 [] false) DominationNumber 3 /\
  exactly nothing (dominate 1 [] true) DominationNumber 0 /\
  ~ at_most apart (dominate 1 [] true) DominationNumber 3.
Proof. try_all. Qed.

Example steiner_trees :
  achieves square (steiner [0; 2]) (SteinerTree [(1, 0); (1, 2)]) 2 /\
  achieves square (steiner [3]) (SteinerTree []) 0 /\
  ~ achieves square (steiner [0; 2]) (SteinerTree [(0, 2)]) 2 /\
  ~ achieves square (steiner [0; 2]) (SteinerTree [(0, 1)]) 2 /\
  ~ achieves square (steiner [0; 2]) (SteinerTree [(0, 1); (2, 3)]) 2.
Proof. try_all. Qed.

Example steiner_lengths :
  let G := drawing 3 (both_ways [(0, 1, 1); (1, 2, 1); (0, 2, 3)]) in
  exactly G (steiner [0; 2]) SteinerLength 2 /\ ~ exactly G (steiner [0; 2]) SteinerLength 1 /\
  ~ at_most apart (steiner [0; 2]) SteinerLength 2.
Proof. try_all. Qed.

Example covering :
  achieves path4 (p_center 2) (Centers [0; 3]) 1 /\ ~ achieves path4 (p_center 1) (Centers [0; 3]) 1 /\
  exactly path4 (p_center 1) CoveringRadius 2 /\ ~ exactly path4 (p_center 2) CoveringRadius 2 /\
  exactly apart (p_center 2) CoveringRadius 1 /\ ~ at_most apart (p_center 1) CoveringRadius 3.
Proof. try_all. Qed.

(** An end of the path is a solution, but not one for the radius that is claimed beside it. *)
Example claims_are_read_together :
  let radius := Between CoveringRadius (Finite 1) (Finite 1) in
  holds path3 (p_center 1) [] (Solution (Centers [0])) /\
  ~ holds path3 (p_center 1) [radius] (Solution (Centers [0])) /\
  holds path3 (p_center 1) [radius] (Solution (Centers [1])).
Proof.
  split; [|split].
  - split; [exists 2; try_all|easy].
  - intros [_ H]. generalize (H _ _ (or_introl eq_refl)). clear. try_all.
  - split; [exists 1; try_all|]. intros low high [[= _ <-]|[]]. try_all.
Qed.
