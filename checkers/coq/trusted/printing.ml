(* An answer in words, with vertices by name and lengths as decimals. *)

open Spec

let quoted (name : text) =
  let byte b =
    match Char.chr (Runtime.to_int b) with
    | ('"' | '\\') as c -> Printf.sprintf "\\%c" c
    | c when c < ' ' || c = '\127' -> Printf.sprintf "\\u%04x" (Char.code c)
    | c -> String.make 1 c
  in
  "\"" ^ String.concat "" (List.map byte name) ^ "\""

let rec number k =
  if Runtime.is_small k then string_of_int (Runtime.to_int k)
  else number (Runtime.div k ten) ^ number (Runtime.modulo k ten)

(* So many units of 10 to the power of - [scale]. *)
let rec decimal scale k =
  if scale = 0 then number k
  else if Runtime.equal (Runtime.modulo k ten) Runtime.zero then decimal (scale - 1) (Runtime.div k ten)
  else
    let digits = number k in
    let digits = String.make (max 0 (scale + 1 - String.length digits)) '0' ^ digits in
    let whole = String.length digits - scale in
    String.sub digits 0 whole ^ "." ^ String.sub digits whole scale

let list show items = "[" ^ String.concat ", " (List.map show items) ^ "]"
let pair show (a, b) = list show [ a; b ]

let class_key = function
  | Chordal -> "chordal"
  | DuallyChordal -> "dually_chordal"
  | DoublyChordal -> "doubly_chordal"
  | StronglyChordal -> "strongly_chordal"
  | Ptolemaic -> "ptolemaic"
  | DistanceHereditary -> "distance_hereditary"
  | Interval -> "interval"
  | AtFree -> "at_free"

let obstruction_key = function
  | Sun3 -> "3-sun"
  | Sun4 -> "4-sun"
  | CorneilFigure6 -> "corneil-figure-6"
  | Ladder -> "ladder"
  | StarLadder -> "star-ladder"

(* The lines for the question's options, and a line for each claim. *)
let lines (answer : answer) =
  let all = Array.of_list answer.names and asked = answer.asked in
  let of_component vertices = Array.of_list (List.map (fun v -> all.(Runtime.to_int v)) vertices) in
  let names = Option.fold ~none:all ~some:of_component answer.component in
  let vertex v = quoted names.(Runtime.to_int v) in
  let vertices = list vertex and edges = list (pair vertex) in
  let length = decimal (if asked.weighted then Runtime.to_int answer.scale else 0) in
  let range show (low, high) =
    let one = function Finite k -> show k | Infinite -> "infinite" in
    if low = high then one low else one low ^ " to " ^ one high
  in
  let by_vertex show entries =
    "{" ^ String.concat ", " (List.mapi (fun v entry -> quoted names.(v) ^ ": " ^ show entry) entries) ^ "}"
  in
  let quantity = function
    | Distance (u, v) -> ("distance " ^ pair vertex (u, v), length)
    | Eccentricity v -> ("eccentricity " ^ vertex v, length)
    | Radius -> ("radius", length)
    | Diameter -> ("diameter", length)
    | CliqueNumber -> ("clique_number", number)
    | ChromaticNumber -> ("chromatic_number", number)
    | IndependenceNumber -> ("independence_number", number)
    | Treewidth -> ("treewidth", number)
    | DominationNumber -> ("domination_number", number)
    | SteinerLength -> ("steiner_length", length)
    | CoveringRadius -> ("covering_radius", length)
    | GWeight v -> ("weight " ^ vertex v, number)
    | CentroidNumber -> ("centroid_number", number)
  in
  let solution = function
    | DominatingSet set -> ("dominating_set", vertices set)
    | SteinerTree tree -> ("steiner_tree", edges tree)
    | Centers set -> ("centers", vertices set)
    | EliminationOrder order -> ("elimination_order", vertices order)
    | Coloring colors -> ("coloring", by_vertex number colors)
  in
  let statement = function
    | Connected holds ->
        ((if asked.directed then "strongly_connected" else "connected"), string_of_bool holds)
    | InClass (kind, holds) -> (class_key kind, string_of_bool holds)
    | Center set -> ("center", vertices set)
    | Periphery set -> ("periphery", vertices set)
    | Centroid set -> ("centroid", vertices set)
    | GWeights weights -> ("weights", by_vertex number weights)
    | SpanningTree tree -> ("tree", edges tree)
    | Estimates (tree, estimates) -> ("estimates", by_vertex number estimates ^ " in " ^ edges tree)
    | MaxError (tree, error) -> ("max_error", number error ^ " in " ^ edges tree)
    | Sweep (first, second, third) -> ("sweep", vertices [ first; second; third ])
    | EndEccentricity (v, eccentricity) -> ("end_eccentricity", length eccentricity ^ " at " ^ vertex v)
    | Obstruction (kind, copy) -> ("obstruction", obstruction_key kind ^ " on " ^ vertices copy)
    | DominatingPair (u, v) -> ("dominating_pair", pair vertex (u, v))
    | MaximalCliques cliques -> ("maximal_cliques", list vertices cliques)
    | CliqueTree (cliques, tree) -> ("clique_tree", list (pair number) tree ^ " on " ^ list vertices cliques)
    | IndependentSet set -> ("independent_set", vertices set)
    | FillEdges fill -> ("fill_edges", edges fill)
  in
  let claim = function
    | Statement stated -> statement stated
    | Between (about, low, high) ->
        let key, show = quantity about in
        (key, range show (low, high))
    | Eccentricities bounds -> ("eccentricities", by_vertex (range length) bounds)
    | CentralVertex v -> ("central_vertex", vertex v)
    | DiametralPair (u, v) -> ("diametral_pair", pair vertex (u, v))
    | Solution found -> solution found
    | BestSolution found -> (fst (solution found) ^ ", optimal", snd (solution found))
  in
  let is_about quantity =
    let concerns = function
      | Between (about, _, _) -> about = quantity
      | Solution found | BestSolution found -> quantity_of found = quantity
      | _ -> false
    in
    List.exists concerns answer.claims
  in
  let given is_given text = if is_given then [ text ] else [] in
  let own_radius (v, radius) = vertex v ^ ": " ^ length radius in
  let options =
    [ Printf.sprintf "%d vertices" (Array.length names) ]
    @ given (answer.component <> None) (Printf.sprintf "the largest component among %d" (Array.length all))
    @ [ (if asked.directed then "directed" else "undirected") ]
    @ [ (if asked.weighted then "weighted" else "unweighted") ]
    @ given asked.reverse "inward eccentricities"
    @ Option.fold ~none:[] ~some:(fun some -> [ "of " ^ vertices some ]) asked.targets
    @ Option.fold ~none:[] ~some:(fun v -> [ "start " ^ vertex v ]) asked.start
    @ given (is_about DominationNumber) ("radius " ^ length asked.radius)
    @ given (asked.radii <> []) ("radii " ^ list own_radius asked.radii)
    @ given asked.wants_connected "by a connected set"
    @ given (is_about SteinerLength) ("terminals " ^ vertices asked.terminals)
    @ given (is_about CoveringRadius) ("p " ^ number asked.most_centers)
  in
  let line (key, value) = key ^ ": " ^ value in
  List.map line (("question", String.concat ", " options) :: List.map claim answer.claims)
