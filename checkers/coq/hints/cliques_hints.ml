(* Hints for colourings, independent sets, clique trees and bounds on the treewidth. *)

open Refusal
open Case

let below limit json =
  let number = Json.number json in
  if number >= limit then reject "%d is not below %d" number limit else number

let coloring case json =
  let colors = by_vertex case (below case.graph.size) (Json.fields [ "colors" ] json "colors") in
  Check.OfCliques (Colors (nats (Array.to_list colors)))

let independent_set case json =
  let field = Json.fields [ "vertices"; "cover" ] json in
  let set = List.sort Int.compare (vertices case (field "vertices")) in
  Check.OfCliques (Independent (nats set, by_index (by_vertex case Json.number (field "cover"))))

let clique_tree case json =
  let field = Json.fields [ "cliques"; "parents" ] json in
  let cliques = Json.list (vertices case) (field "cliques") in
  let parents = Json.list Json.number (field "parents") in
  require (List.compare_lengths cliques parents = 0) "expected a parent for each clique";
  List.iteri (fun node parent -> require (parent < max node 1) "a parent does not come first") parents;
  let first = Array.make case.graph.size max_int in
  List.iteri (fun node -> List.iter (fun v -> first.(v) <- Int.min node first.(v))) cliques;
  require (not (Array.mem max_int first)) "a vertex is in no clique";
  let claimed = function Spec.Statement (CliqueTree (_, edges)) -> Some edges | _ -> None in
  let edges = Option.value (List.find_map claimed case.claims) ~default:[] in
  Check.OfCliques (Tree (Json.map nats cliques, by_index (Array.of_list parents), by_index first, edges))

let minor case json =
  let parts = Array.of_list (Json.list (vertices case) (Json.fields [ "parts" ] json "parts")) in
  require (not (Array.mem [] parts)) "a part is empty";
  let count = Array.length parts in
  let owner = Array.make case.graph.size count and place = Array.make case.graph.size 0 in
  let enter part index v =
    require (owner.(v) = count) "a vertex is listed twice";
    owner.(v) <- part;
    place.(v) <- index
  in
  Array.iteri (fun part -> List.iteri (enter part)) parts;
  let touched_by = Array.make count (-1) and exits = Array.make count [] in
  let touch part u w =
    if owner.(w) < count && owner.(w) <> part && touched_by.(owner.(w)) <> part then (
      touched_by.(owner.(w)) <- part;
      exits.(part) <- (nat u, nat w) :: exits.(part))
  in
  let leave part u = Array.iter (touch part u) (Graph.neighbors case.graph u) in
  Array.iteri (fun part -> List.iter (leave part)) parts;
  let least = Array.fold_left (fun least own -> Int.min least (List.length own)) count exits in
  let found : Widths.parts =
    { part_count = nat count; owner = by_index owner; leader = by_index (Array.map List.hd parts);
      place_in_part = by_index place; exits = Runtime.lookup exits [] }
  in
  Check.OfCliques (Minor (found, nat least))

(* Calls [visit earlier later] for each position below [counted] and each neighbour that it has left, in
   increasing order of [later]. Those lie on the way up from the neighbours of [later] in the graph
   (Tarjan and Yannakakis). *)
let each_filled_edge case order counted visit =
  let position = places case order in
  let parent = Array.make counted max_int and last = Array.make counted (-1) in
  let rec climb later earlier =
    if earlier < later && earlier < counted && last.(earlier) <> later then (
      visit earlier later;
      parent.(earlier) <- Int.min later parent.(earlier);
      last.(earlier) <- later;
      climb later parent.(earlier))
  in
  let enter later v = Array.iter (fun w -> climb later position.(w)) (Graph.neighbors case.graph v) in
  List.iteri enter order

let elimination_width case json =
  let field = Json.fields [ "width"; "order" ] json in
  let width = Json.number (field "width") and order = order case (field "order") in
  require (order <> []) "the graph has no vertex";
  let counted = max 0 (case.graph.size - 1 - width) in
  let limit = (1 lsl 30) + (256 * (case.graph.size + Graph.edge_count case.graph)) in
  let counts = Array.make counted 0 and total = ref 0 in
  each_filled_edge case order counted (fun earlier _ ->
      require (counts.(earlier) < width) "a vertex has too many neighbours left";
      counts.(earlier) <- counts.(earlier) + 1;
      incr total;
      if !total > limit then no_verdict "the proof needs more than %d neighbours" limit);
  let later = Array.map (fun count -> Array.make count Runtime.zero) counts in
  each_filled_edge case order counted (fun earlier position ->
      later.(earlier).(Array.length later.(earlier) - counts.(earlier)) <- nat position;
      counts.(earlier) <- counts.(earlier) - 1);
  Check.OfCliques (Elimination (nat width, nats order, fun i -> Array.to_list (Runtime.lookup later [||] i)))

let rules : rule list =
  [ ("coloring", coloring); ("independent_set", independent_set); ("clique_tree", clique_tree);
    ("minor", minor); ("elimination_width", elimination_width);
    ("exhaustive_search", Exhaustive_hints.exhaustive_search) ]
