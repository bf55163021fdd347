(** * What a verified answer means

    This file has definitions only. The last, [is_true], is what the theorem in [Audit.v] says of
    every answer that the checker accepts. Numbers are natural numbers, and have no limit.
    [Examples/] has a case where each definition holds, and one where it fails. *)

From Coq Require Import Arith Bool List Sorted.
Import ListNotations.

(** ** Graphs and walks *)

(** The vertices are 0 to [size] - 1. [arc u v w] says that an arc of length [w] leads from [u] to
    [v]. An undirected edge is two arcs, and without weights each has length 1. *)
Record graph := { size : nat; arc : nat -> nat -> nat -> Prop }.

Definition vertex (G : graph) v := v < size G.
Definition adjacent (G : graph) u v := exists w, arc G u v w.
(** [v] is in the closed neighbourhood of [u]. *)
Definition near G u v := u = v \/ adjacent G u v.
(** A list that stands for a set of vertices. *)
Definition vertex_set G (set : list nat) := NoDup set /\ Forall (vertex G) set.

(** [walk G u v l]: some walk from [u] to [v] has length [l]. *)
Inductive walk (G : graph) (u : nat) : nat -> nat -> Prop :=
| stay : vertex G u -> walk G u u 0
| step v w l k : walk G u v l -> arc G v w k -> walk G u w (l + k).

(** The distance from [u] to [v] is at most [k]. *)
Definition within G u v k := exists l, walk G u v l /\ l <= k.
Definition reaches G u v := exists l, walk G u v l.
(** In a digraph this is strong connectivity. *)
Definition connected G := forall u v, vertex G u -> vertex G v -> reaches G u v.

(** [joined edge inside u v]: a walk along [edge] leads from [u] to [v], and stays [inside]. *)
Inductive joined (edge : nat -> nat -> Prop) (inside : nat -> Prop) (u : nat) : nat -> Prop :=
| here : inside u -> joined edge inside u u
| onward v w : joined edge inside u v -> edge v w -> inside w -> joined edge inside u w.

Definition connected_in edge (inside : nat -> Prop) :=
  forall u v, inside u -> inside v -> joined edge inside u v.

(** ** Trees *)

Definition listed (edges : list (nat * nat)) u v := In (u, v) edges \/ In (v, u) edges.

(** A tree is connected, and has one edge fewer than it has vertices. *)
Definition tree (vertices : list nat) edges :=
  NoDup vertices /\ length vertices = S (length edges) /\
  (forall u v, listed edges u v -> In u vertices) /\
  connected_in (listed edges) (fun v => In v vertices).

(** A forest, by the parent of each node. A root is its own parent, and parents lead to a root. *)
Definition forest (parent : nat -> nat) :=
  exists depth : nat -> nat, forall v, parent v = v \/ depth (parent v) < depth v.
Definition forest_edge (parent : nat -> nat) u v := u <> v /\ (parent u = v \/ parent v = u).

(** [G] with further edges, and its vertices with only some edges. *)
Definition with_edges G edges :=
  {| size := size G; arc u v w := arc G u v w \/ (listed edges u v /\ w = 1) |}.
Definition only_edges G edges := {| size := size G; arc u v w := listed edges u v /\ w = 1 |}.

(** ** Classes of undirected graphs

    These are for graphs without weights. Dually chordal, strongly chordal and Ptolemaic graphs are
    given by characterisations, which [Theory/Original/] proves equivalent to their first definitions. *)

(** The vertices at the places [i] < [j] of a list are adjacent exactly if [pattern i j]. *)
Definition induces G (vertices : list nat) (pattern : nat -> nat -> Prop) :=
  vertex_set G vertices /\
  forall i j, i < j < length vertices ->
    (adjacent G (nth i vertices 0) (nth j vertices 0) <-> pattern i j).

Definition induced_path G path := induces G path (fun i j => j = S i).
Definition hole G cycle :=
  4 <= length cycle /\ induces G cycle (fun i j => j = S i \/ (i = 0 /\ S j = length cycle)).

Definition chordal G := forall cycle, ~ hole G cycle.

(** Every induced path is a shortest path. *)
Definition distance_hereditary G :=
  forall first rest l,
    induced_path G (first :: rest) -> walk G first (last rest first) l -> length rest <= l.

Definition interval G :=
  exists left right : nat -> nat,
    forall u v, vertex G u -> vertex G v -> (near G u v <-> left u <= right v /\ left v <= right u).

(** Some walk from [u] to [v] avoids the closed neighbourhood of [z]. *)
Definition avoids G z u v := joined (adjacent G) (fun w => vertex G w /\ ~ near G z w) u v.
Definition asteroidal_triple G a b c := avoids G c a b /\ avoids G a b c /\ avoids G b c a.

(** Some spanning forest has every closed neighbourhood as a subtree. *)
Definition dually_chordal G :=
  exists parent, forest parent /\
    forall v, vertex G v -> near G v (parent v) /\ connected_in (forest_edge parent) (near G v).

(** Every induced subgraph has a simple vertex: the closed neighbourhoods of its closed neighbours
    form a chain. *)
Definition strongly_chordal G :=
  forall set, vertex_set G set -> set <> [] ->
    let below x y := forall w, In w set -> near G x w -> near G y w in
    exists v, In v set /\
      forall x y, In x set -> In y set -> near G v x -> near G v y -> below x y \/ below y x.

Inductive class :=
| Chordal | DuallyChordal | DoublyChordal | StronglyChordal
| Ptolemaic | DistanceHereditary | Interval | AtFree.

Definition in_class G class :=
  match class with
  | Chordal => chordal G
  | DuallyChordal => dually_chordal G
  | DoublyChordal => chordal G /\ dually_chordal G
  | StronglyChordal => strongly_chordal G
  | Ptolemaic => chordal G /\ distance_hereditary G
  | DistanceHereditary => distance_hereditary G
  | Interval => interval G
  | AtFree => forall a b c, ~ asteroidal_triple G a b c
  end.

(** ** Cliques, decompositions, convexity and searches *)

Definition clique G set := vertex_set G set /\ forall u v, In u set -> In v set -> near G u v.
Definition maximal_clique G set :=
  clique G set /\ set <> [] /\ forall v, ~ clique G (v :: set).
Definition independent G set :=
  vertex_set G set /\ forall u v, In u set -> In v set -> ~ adjacent G u v.

(** Node [i] of a forest has the [i]th bag. *)
Definition tree_decomposition G (bags : list (list nat)) parent :=
  forest parent /\
  (forall u v, vertex G u -> near G u v -> exists bag, In bag bags /\ In u bag /\ In v bag) /\
  forall v, connected_in (forest_edge parent) (fun i => In v (nth i bags [])).

(** Each vertex in turn has at most [k] neighbours left. They are made a clique, and it goes. *)
Fixpoint eliminates (edge : nat -> nat -> Prop) (order : list nat) k :=
  match order with
  | [] => True
  | v :: rest =>
    (forall left, NoDup left -> (forall w, In w left -> In w rest /\ edge v w) -> length left <= k) /\
    eliminates (fun a b => edge a b \/ (edge v a /\ edge v b)) rest k
  end.

Definition ordering G order := vertex_set G order /\ length order = size G.

(** The set holds every shortest path between two of its members. *)
Definition convex G set :=
  vertex_set G set /\
  forall a b w first second, In a set -> In b set -> walk G a w first -> walk G w b second ->
    (forall l, walk G a b l -> first + second <= l) -> In w set.

(** When the vertex at [i] is chosen, no later one has a greater label. That is, if some vertex
    before [i] sees a later one and not it, then an even earlier one sees it and not the later one. *)
Definition lexbfs G order :=
  let sees i j := adjacent G (nth i order 0) (nth j order 0) in
  ordering G order /\
  forall k i j, k < i < j -> j < length order -> sees k j -> ~ sees k i ->
    exists earlier, earlier < k /\ sees earlier i /\ ~ sees earlier j.
Definition lexbfs_from_to G u v := exists rest, lexbfs G (u :: rest) /\ last rest u = v.

(** The induced subgraphs in which two LexBFS sweeps can miss the diameter. *)
Inductive obstruction := Sun3 | Sun4 | CorneilFigure6 | Ladder | StarLadder.

Definition is_obstruction G kind vertices :=
  let count := length vertices in
  let sun k := count = 2 * k /\
    induces G vertices (fun i j => j < k \/ (i < k /\ (i = j - k \/ i = (S j - k) mod k))) in
  let rungs i j := j = i + 2 \/ (Nat.Even i /\ j = S i) in
  let ladder pattern := 6 <= count /\ Nat.Even count /\ induces G vertices pattern in
  match kind with
  | Sun3 => sun 3
  | Sun4 => sun 4
  | CorneilFigure6 => count = 11 /\
    induces G vertices (fun i j => j < 7 \/
      In i (nth (j - 7) [[0; 1; 2; 3]; [0; 1; 6]; [1; 3; 4]; [0; 2; 5]] []))
  | Ladder => ladder rungs
  | StarLadder => ladder (fun i j => rungs i j \/ (i = 1 /\ j = 2))
  end.

(** ** Questions *)

(** The options of a question. Each claim looks only at those that its definition names. *)
Record question := {
  directed : bool;
  reverse : bool;  (** Eccentricities are inward. *)
  weighted : bool;
  targets : option (list nat);  (** Eccentricities count only these vertices. *)
  start : option nat;  (** Of a sweep. *)
  radius : nat;  (** Of domination, unless a vertex has its own in [radii]. *)
  radii : list (nat * nat);
  wants_connected : bool;
  terminals : list nat;
  most_centers : nat;
}.

Definition radius_at Q v :=
  match find (fun own => fst own =? v) (radii Q) with Some own => snd own | None => radius Q end.

Definition target G Q v :=
  vertex G v /\ match targets Q with Some some => In v some | None => True end.

Definition eccentricity_at_most G Q v k :=
  vertex G v /\ forall t, target G Q t -> if reverse Q then within G t v k else within G v t k.

(** ** Solutions and quantities *)

Inductive solution :=
| DominatingSet (set : list nat)
| SteinerTree (edges : list (nat * nat))
| Centers (set : list nat)
| EliminationOrder (order : list nat)
| Coloring (colors : list nat).  (** By vertex. *)

(** The solution is valid, and its size, length, covering radius, width or number of colours is at
    most [k]. *)
Definition achieves G Q solution k :=
  match solution with
  | DominatingSet set =>
    vertex_set G set /\ length set <= k /\
    (forall v, vertex G v -> exists s, In s set /\ within G s v (radius_at Q v)) /\
    (wants_connected Q = true -> connected_in (adjacent G) (fun v => In v set))
  | SteinerTree edges =>
    exists vertices lengths,
      tree vertices edges /\ Forall (vertex G) vertices /\ incl (terminals Q) vertices /\
      Forall2 (fun edge => arc G (fst edge) (snd edge)) edges lengths /\ list_sum lengths <= k
  | Centers set =>
    vertex_set G set /\ length set <= most_centers Q /\
    forall v, vertex G v -> exists s, In s set /\ within G s v k
  | EliminationOrder order => ordering G order /\ eliminates (adjacent G) order k
  | Coloring colors =>
    length colors = size G /\ Forall (fun color => color < k) colors /\
    forall u v, adjacent G u v -> nth u colors 0 <> nth v colors 0
  end.

Inductive quantity :=
| Distance (u v : nat) | Eccentricity (v : nat) | Radius | Diameter
| CliqueNumber | ChromaticNumber | IndependenceNumber | Treewidth
| DominationNumber | SteinerLength | CoveringRadius
| GWeight (v : nat) | CentroidNumber.

(** The g-weight of a vertex is the size of a largest convex set without it. *)
Definition g_weight_at_most G v k :=
  vertex G v /\ forall set, convex G set -> ~ In v set -> length set <= k.

(** A quantity is the least [k] for which this holds. If there is none, it is infinite. *)
Definition at_most G Q quantity k :=
  match quantity with
  | Distance u v => within G u v k
  | Eccentricity v => eccentricity_at_most G Q v k
  | Radius => exists v, eccentricity_at_most G Q v k
  | Diameter => forall u v, vertex G u -> vertex G v -> within G u v k
  | CliqueNumber => forall set, clique G set -> length set <= k
  | ChromaticNumber => exists colors, achieves G Q (Coloring colors) k
  | IndependenceNumber => forall set, independent G set -> length set <= k
  | Treewidth =>
    exists bags parent, tree_decomposition G bags parent /\ Forall (fun bag => length bag <= S k) bags
  | DominationNumber => exists set, achieves G Q (DominatingSet set) k
  | SteinerLength => exists edges, achieves G Q (SteinerTree edges) k
  | CoveringRadius => exists set, achieves G Q (Centers set) k
  | GWeight v => g_weight_at_most G v k
  | CentroidNumber => exists v, g_weight_at_most G v k
  end.

Inductive extended := Finite (k : nat) | Infinite.

Definition at_least G Q quantity low :=
  forall k, at_most G Q quantity k -> match low with Finite l => l <= k | Infinite => False end.
Definition between G Q quantity low high :=
  at_least G Q quantity low /\ match high with Finite h => at_most G Q quantity h | Infinite => True end.
Definition exactly G Q quantity k := between G Q quantity (Finite k) (Finite k).
Definition no_greater G Q first second := forall k, at_most G Q second k -> at_most G Q first k.

Definition quantity_of solution :=
  match solution with
  | DominatingSet _ => DominationNumber
  | SteinerTree _ => SteinerLength
  | Centers _ => CoveringRadius
  | EliminationOrder _ => Treewidth
  | Coloring _ => ChromaticNumber
  end.

(** ** Claims *)

Inductive statement :=
| Connected (holds : bool)
| InClass (class : class) (holds : bool)
| Center (set : list nat)
| Periphery (set : list nat)
| Centroid (set : list nat)
| GWeights (weights : list nat)
| SpanningTree (edges : list (nat * nat))
| Estimates (edges : list (nat * nat)) (estimates : list nat)
| MaxError (edges : list (nat * nat)) (error : nat)
| Sweep (first second third : nat)
| EndEccentricity (v eccentricity : nat)
| Obstruction (kind : obstruction) (vertices : list nat)
| DominatingPair (u v : nat)
| MaximalCliques (cliques : list (list nat))
| CliqueTree (cliques : list (list nat)) (edges : list (nat * nat))
| IndependentSet (set : list nat)
| FillEdges (edges : list (nat * nat)).

Definition decided (holds : bool) (property : Prop) := if holds then property else ~ property.
(** The list has just the vertices with a property, each once. *)
Definition all_with G (set : list nat) (property : nat -> Prop) :=
  NoDup set /\ forall v, In v set <-> vertex G v /\ property v.
(** The list has an entry for each vertex, which fits it. *)
Definition by_vertex {A} G (entries : list A) (fits : nat -> A -> Prop) :=
  Forall2 fits (seq 0 (size G)) entries.

Definition states G Q statement :=
  match statement with
  | Connected holds => decided holds (connected G)
  | InClass class holds => decided holds (in_class G class)
  | Center set => all_with G set (fun v => no_greater G Q (Eccentricity v) Radius)
  | Periphery set => all_with G set (fun v => no_greater G Q Diameter (Eccentricity v))
  | Centroid set => all_with G set (fun v => no_greater G Q (GWeight v) CentroidNumber)
  | GWeights weights => by_vertex G weights (fun v => exactly G Q (GWeight v))
  | SpanningTree edges =>
    tree (seq 0 (size G)) edges /\ forall u v, listed edges u v -> adjacent G u v
  | Estimates edges estimates =>
    by_vertex G estimates (fun v => exactly (only_edges G edges) Q (Eccentricity v))
  | MaxError edges error =>
    forall v k, eccentricity_at_most G Q v k -> eccentricity_at_most (only_edges G edges) Q v (k + error)
  | Sweep first second third =>
    (forall v, start Q = Some v -> v = first) /\
    lexbfs_from_to G first second /\ lexbfs_from_to G second third
  | EndEccentricity v eccentricity => exactly G Q (Eccentricity v) eccentricity
  | Obstruction kind vertices => is_obstruction G kind vertices
  | DominatingPair u v => reaches G u v /\ forall z, vertex G z -> ~ avoids G z u v
  | MaximalCliques cliques =>
    Forall (maximal_clique G) cliques /\
    ForallOrdPairs (fun first second => ~ incl first second) cliques /\
    forall set, maximal_clique G set -> exists found, In found cliques /\ incl set found
  | CliqueTree cliques edges =>
    (cliques = [] /\ edges = [] \/ tree (seq 0 (length cliques)) edges) /\
    forall v, connected_in (listed edges) (fun i => In v (nth i cliques []))
  | IndependentSet set => independent G set /\ at_most G Q IndependenceNumber (length set)
  | FillEdges edges =>
    (forall u v, listed edges u v -> vertex G u /\ ~ near G u v) /\
    chordal (with_edges G edges) /\
    forall before edge after, edges = before ++ edge :: after -> ~ chordal (with_edges G (before ++ after))
  end.

Inductive claim :=
| Statement (statement : statement)
| Between (quantity : quantity) (low high : extended)  (** An exact value has [low] = [high]. *)
| Eccentricities (bounds : list (extended * extended))
| CentralVertex (v : nat)
| DiametralPair (u v : nat)
| Solution (solution : solution)
| BestSolution (solution : solution).

(** Claims are read together: a solution achieves each upper bound that is claimed beside it. *)
Definition holds G Q (claims : list claim) claim :=
  match claim with
  | Statement statement => states G Q statement
  | Between quantity low high => between G Q quantity low high
  | Eccentricities bounds =>
    by_vertex G bounds (fun v bound => between G Q (Eccentricity v) (fst bound) (snd bound))
  | CentralVertex v => vertex G v /\ no_greater G Q (Eccentricity v) Radius
  | DiametralPair u v => vertex G u /\ vertex G v /\ no_greater G Q Diameter (Distance u v)
  | Solution solution =>
    (exists k, achieves G Q solution k) /\
    forall low high, In (Between (quantity_of solution) low (Finite high)) claims ->
      achieves G Q solution high
  | BestSolution solution =>
    exists k, achieves G Q solution k /\ at_least G Q (quantity_of solution) (Finite k)
  end.

(** ** The graph of an edge list *)

(** Text is a list of bytes, and a file has lines without their ends. *)
Definition text := list nat.
Record file := { line_count : nat; line : nat -> text }.

Definition blank := 32.
Definition quote := 34.
Definition hash := 35.
Definition point := 46.
Definition digit_zero := 48.
Definition ten := 10.

(** Splits at each blank outside quotes. Inside them, two quotes stand for one. Two blanks in a row
    enclose an empty word, and a tab or a carriage return is part of its word. [word] is what has been
    read of the present word, backwards. *)
Fixpoint words (is_quoted : bool) (word rest : text) : list text :=
  match rest with
  | [] => [rev' word]
  | byte :: rest =>
    if byte =? quote then
      match rest with
      | next :: after =>
        if is_quoted && (next =? quote) then words true (quote :: word) after
        else words (negb is_quoted) word rest
      | [] => [rev' word]
      end
    else if (byte =? blank) && negb is_quoted then rev' word :: words false [] rest
    else words is_quoted (byte :: word) rest
  end.

(** A row is a vertex, or two ends and perhaps a weight. Comments and empty lines have no words. *)
Definition row (line : text) :=
  match line with
  | [] => []
  | first :: _ => if first =? hash then [] else words false [] line
  end.
Definition has_row file words := exists index, index < line_count file /\ row (line file index) = words.

(** Lengths count units of 10 to the power of - [scale]. This is how many a decimal has, if at most
    [scale] digits follow its point. Missing digits count as 0. [value] has the digits so far. *)
Fixpoint units (is_fraction : bool) (scale value : nat) (decimal : text) : option nat :=
  match decimal with
  | [] => Some (value * ten ^ scale)
  | byte :: rest =>
    if (byte =? point) && negb is_fraction then units true scale value rest
    else if (byte <? digit_zero) || (digit_zero + ten <=? byte) then None
    else if is_fraction && (scale =? 0) then None
    else units is_fraction (if is_fraction then scale - 1 else scale) (ten * value + (byte - digit_zero)) rest
  end.

(** The length of an edge, from the words after its ends. *)
Definition length_in Q scale (rest : list text) :=
  if weighted Q then match rest with [word] => units false scale 0 word | _ => None end else Some 1.

(** Shorter names come first, and then the bytes decide. *)
Fixpoint lexically_before (a b : text) :=
  match a, b with
  | x :: a, y :: b => (x <? y) || ((x =? y) && lexically_before a b)
  | _, _ => false
  end.
Definition before (a b : text) :=
  (length a <? length b) || ((length a =? length b) && lexically_before a b).

(** [names] has all names of the file, in increasing order, and every edge has a length. *)
Definition numbers file Q scale (names : list text) :=
  Sorted (fun a b => before a b = true) names /\ NoDup names /\
  (forall name, In name names <-> exists words, has_row file words /\ In name (firstn 2 words)) /\
  forall a b rest, has_row file (a :: b :: rest) -> length_in Q scale rest <> None.

(** Vertex [v] has the [v]th name. Loops are dropped. *)
Definition graph_of file Q scale (names : list text) :=
  let written u v w :=
    exists a b rest, nth_error names u = Some a /\ nth_error names v = Some b /\
      has_row file (a :: b :: rest) /\ length_in Q scale rest = Some w in
  {| size := length names;
     arc u v w := u <> v /\ (written u v w \/ (directed Q = false /\ written v u w)) |}.

(** A largest set of vertices that all reach each other. Of several, it has the lowest vertex. *)
Definition largest_component G (component : list nat) :=
  let is_strong set := NoDup set /\ forall u v, In u set -> In v set -> reaches G u v in
  is_strong component /\
  forall other, is_strong other ->
    length other < length component \/
    (length other = length component /\ Forall (le (hd 0 component)) other).

(** Vertex [v] of the subgraph is the [v]th of [vertices]. *)
Definition induced G (vertices : list nat) :=
  {| size := length vertices;
     arc u v w := exists a b, nth_error vertices u = Some a /\ nth_error vertices v = Some b /\
       arc G a b w |}.

(** ** Answers *)

(** What the checker prints: the question and the claims, with each vertex by its name and each length
    as a decimal. *)
Record answer := {
  names : list text;
  scale : nat;
  component : option (list nat);  (** If the question is about the largest component. *)
  asked : question;
  claims : list claim;
}.

Definition is_true (file : file) (answer : answer) :=
  let Q := asked answer in
  let whole := graph_of file Q (scale answer) (names answer) in
  let all_hold G := Forall (holds G Q (claims answer)) (claims answer) in
  numbers file Q (scale answer) (names answer) /\
  match component answer with
  | None => all_hold whole
  | Some vertices => largest_component whole vertices /\ all_hold (induced whole vertices)
  end.
