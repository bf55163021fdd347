(* The question and the claims of a certificate, in the terms of the specification. *)

open Refusal
open Spec

let classes =
  [ Chordal; DuallyChordal; DoublyChordal; StronglyChordal; Ptolemaic; DistanceHereditary; Interval; AtFree ]
let class_named key = List.find_opt (fun kind -> Printing.class_key kind = key) classes

let obstruction_kind json =
  let kinds = [ Sun3; Sun4; CorneilFigure6; Ladder; StarLadder ] in
  match List.find_opt (fun kind -> Printing.obstruction_key kind = Json.text json) kinds with
  | Some kind -> kind
  | None -> reject "there is no such kind of obstruction"

let flags =
  [ "largest_component"; "directed"; "reverse"; "weighted"; "explain"; "connected"; "weights"; "fill" ]
let weights = [ "weighted"; "weight"; "round" ]
let measures = "directed" :: "reverse" :: weights

(* By command: the options that it needs, those that it may have, and its claims. *)
let commands has =
  let only_with option claims = if has option then claims else [] in
  let radius = [ "radius"; "radius_bounds" ] and diameter = [ "diameter"; "diameter_bounds" ] in
  let treewidth = [ "treewidth"; "treewidth_bounds" ] in
  [ ("analyze", ([], measures, ("central_vertex" :: "diametral_pair" :: radius) @ diameter));
    ("classify", ([ "classes" ], [], []));
    ("radius", ([], "of" :: measures, "central_vertex" :: radius));
    ("diameter", ([], measures, "diametral_pair" :: diameter));
    ("center", ([], measures, "center" :: radius));
    ("periphery", ([], measures, "periphery" :: diameter));
    ("eccentricities", ([], measures, [ "eccentricities"; "eccentricities_bounds" ]));
    ("ecc-tree", ([], [], [ "tree"; "estimates"; "max_error" ]));
    ("sweep", ([], [ "start"; "explain" ],
      ("sweep" :: "end_eccentricity" :: diameter) @ only_with "explain" [ "diametral_pair"; "obstruction" ]));
    ("dominating-pair", ([], [], [ "dominating_pair" ]));
    ("cliques", ([], [],
      [ "maximal_cliques"; "clique_tree"; "clique_number"; "chromatic_number"; "coloring";
        "independence_number"; "independent_set" ] @ treewidth));
    ("dominate", ([ "radius" ], [ "radii"; "connected" ],
      [ "dominating_set"; "domination_number"; "domination_number_bounds" ]));
    ("steiner", ([ "terminals" ], weights, [ "steiner_tree"; "steiner_length"; "steiner_length_bounds" ]));
    ("p-center", ([ "p" ], weights, [ "centers"; "covering_radius"; "covering_radius_bounds" ]));
    ("centroid", ([], [ "weights" ], "centroid" :: "centroid_number" :: only_with "weights" [ "weights" ]));
    ("treewidth", ([], [ "fill" ], ("elimination_order" :: treewidth) @ only_with "fill" [ "fill_edges" ])) ]

(* The command, its options, and the keys of its own claims. *)
let options json =
  let members =
    List.filter (fun (key, value) -> not (List.mem key flags) || Json.bool value) (Json.members json)
  in
  let options = List.remove_assoc "command" members in
  let has option = List.mem_assoc option options in
  let command = Json.text (Option.value (List.assoc_opt "command" members) ~default:Json.Null) in
  match List.assoc_opt command (commands has) with
  | None -> reject "there is no command %S" command
  | Some (needed, optional, claims) ->
      let allowed = ("largest_component" :: needed) @ optional in
      let allow (key, _) = if not (List.mem key allowed) then reject "%S is no option of %s" key command in
      List.iter allow options;
      let only_with option others = if List.exists has others then [ option ] else [] in
      let needed = needed @ only_with "directed" [ "reverse" ] @ only_with "weighted" [ "weight"; "round" ] in
      List.iter (fun key -> if not (has key) then reject "it lacks %s" key) needed;
      (command, options, claims)

(* [vertex] gives the number of a name. *)
let question options vertex : question =
  let has option = List.mem_assoc option options in
  let option key read = Option.map read (List.assoc_opt key options) in
  let named json = vertex (Json.text json) and count json = Case.nat (Json.number json) in
  let some read json = match read json with [] -> reject "a list is empty" | items -> items in
  let set json = Case.distinct (some (Json.list named) json) in
  let known json = require (class_named (Json.text json) <> None) "there is no such class" in
  let radii json = Json.map (fun (name, radius) -> (vertex name, count radius)) (Json.members json) in
  ignore (option "classes" (some (Json.list known)), option "weight" Json.text, option "round" Json.number);
  require (option "p" Json.number <> Some 0) "p is 0";
  { directed = has "directed"; reverse = has "reverse"; weighted = has "weighted";
    wants_connected = has "connected";
    targets = option "of" set; start = option "start" named;
    radius = Option.value (option "radius" count) ~default:Runtime.zero;
    radii = Option.value (option "radii" radii) ~default:[];
    terminals = Option.value (option "terminals" set) ~default:[];
    most_centers = Option.value (option "p" count) ~default:Runtime.zero }

(* Sets are sorted, as the rules give them. *)
let claim ~size ~scale (asked : question) vertex members (key, json) : claim =
  let named json = vertex (Json.text json) and count json = Case.nat (Json.number json) in
  let set json = List.sort compare (Json.list named json) and edges = Json.list (Json.pair named named) in
  let length = Case.length_in ~is_weighted:asked.weighted ~scale in
  let finite read json = Finite (read json) in
  let bound = if asked.directed || asked.weighted then Case.or_infinite length else finite length in
  let exact quantity value = Between (quantity, value, value) in
  let bounds quantity read = let low, high = Json.pair read read json in Between (quantity, low, high) in
  let table read =
    let entries = Json.map (fun (name, value) -> (vertex name, read value)) (Json.members json) in
    require (List.length entries = size) "it needs an entry for each vertex";
    Json.map snd (List.sort (fun (u, _) (v, _) -> compare u v) entries)
  in
  let companion key read =
    match List.assoc_opt key members with Some json -> read json | None -> reject "it needs the claim %s" key
  in
  let sweep = Json.triple named named named and cliques = Json.list (Json.list named) in
  match key with
  | "connected" | "strongly_connected" ->
      require (asked.directed = (key <> "connected")) "no proof establishes it";
      Statement (Connected (Json.bool json))
  | "radius" -> exact Radius (Case.or_infinite length json)
  | "diameter" -> exact Diameter (Case.or_infinite length json)
  | "steiner_length" -> exact SteinerLength (Case.or_infinite length json)
  | "covering_radius" -> exact CoveringRadius (Case.or_infinite length json)
  | "domination_number" -> exact DominationNumber (Case.or_infinite count json)
  | "clique_number" -> exact CliqueNumber (finite count json)
  | "chromatic_number" -> exact ChromaticNumber (finite count json)
  | "independence_number" -> exact IndependenceNumber (finite count json)
  | "treewidth" -> exact Treewidth (finite count json)
  | "centroid_number" -> exact CentroidNumber (finite count json)
  | "radius_bounds" -> bounds Radius bound
  | "diameter_bounds" -> bounds Diameter bound
  | "steiner_length_bounds" -> bounds SteinerLength bound
  | "covering_radius_bounds" -> bounds CoveringRadius bound
  | "domination_number_bounds" -> bounds DominationNumber bound
  | "treewidth_bounds" -> bounds Treewidth bound
  | "central_vertex" -> CentralVertex (named json)
  | "diametral_pair" -> let u, v = Json.pair named named json in DiametralPair (u, v)
  | "eccentricities" when json = Text "infinite" ->
      require (not asked.directed) "in a digraph it must be a table";
      Eccentricities (List.init size (fun _ -> (Infinite, Infinite)))
  | "eccentricities" -> Eccentricities (table (fun json -> let value = bound json in (value, value)))
  | "eccentricities_bounds" -> Eccentricities (table (Json.pair bound bound))
  | "center" -> Statement (Center (set json))
  | "periphery" -> Statement (Periphery (set json))
  | "centroid" -> Statement (Centroid (set json))
  | "independent_set" -> Statement (IndependentSet (set json))
  | "weights" -> Statement (GWeights (table count))
  | "tree" -> Statement (SpanningTree (edges json))
  | "estimates" -> Statement (Estimates (companion "tree" edges, table count))
  | "max_error" -> Statement (MaxError (companion "tree" edges, count json))
  | "sweep" -> let first, second, third = sweep json in Statement (Sweep (first, second, third))
  | "end_eccentricity" ->
      let _, _, last = companion "sweep" sweep in Statement (EndEccentricity (last, count json))
  | "obstruction" ->
      let field = Json.fields [ "kind"; "vertices" ] json in
      Statement (Obstruction (obstruction_kind (field "kind"), Json.list named (field "vertices")))
  | "dominating_pair" ->
      let u, v = Json.pair named named json in Statement (DominatingPair (Runtime.min u v, Runtime.max u v))
  | "maximal_cliques" -> Statement (MaximalCliques (cliques json))
  | "clique_tree" ->
      Statement (CliqueTree (companion "maximal_cliques" cliques, Json.list (Json.pair count count) json))
  | "fill_edges" -> Statement (FillEdges (edges json))
  | "dominating_set" -> Solution (DominatingSet (set json))
  | "centers" -> Solution (Centers (set json))
  | "steiner_tree" -> Solution (SteinerTree (edges json))
  | "elimination_order" -> Solution (EliminationOrder (Json.list named json))
  | "coloring" -> BestSolution (Coloring (table count))
  | _ -> Statement (InClass (Option.get (class_named key), Json.bool json))
