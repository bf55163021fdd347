(* Hints for pruning sequences, tree models and the g-centroid. *)

open Case

(* [steps] has each vertex once, with its twin. *)
let pruning case steps : PruningSequence.pruning =
  let deleted = Json.map fst steps in
  let twins = Array.make case.graph.size 0 and latest_first = Array.make case.graph.size [] in
  let delete (v, twin) =
    twins.(v) <- twin;
    Array.iter (fun w -> latest_first.(w) <- nat v :: latest_first.(w)) (Graph.neighbors case.graph v)
  in
  List.iter delete steps;
  { deleted_at = by_index (places case deleted); deleted_vertex = by_index (Array.of_list deleted);
    twin_of = by_index twins; latest_first = Runtime.lookup latest_first [] }

let pruning_sequence case json =
  let step = Json.pair (vertex case) (vertex case) in
  let steps = Array.to_list (by_vertex case step (Json.fields [ "steps" ] json "steps")) in
  ignore (distinct (Json.map fst steps));
  Check.OfPtolemaic (Pruned (pruning case steps))

let tree_model case json =
  let field = Json.fields [ "nodes"; "arcs"; "homes" ] json in
  let nodes = Json.number (field "nodes") in
  Refusal.require (nodes <= 2 * case.graph.size) "there are too many nodes";
  let node json =
    let x = Json.number json in
    if x < nodes then x else Refusal.reject "there is no node %d" x
  in
  let arcs = Json.list (Json.pair node node) (field "arcs") in
  let model = Forest_model.make nodes arcs (by_vertex case node (field "homes")) in
  Forest_model.require_fit model case.graph;
  let weights () =
    Refusal.require (case.graph.size > 0) "the graph has no vertex";
    (Forest_model.with_losses model, labels case.graph [ 0 ])
  in
  let order = nats (Forest_model.elimination_order model) in
  let steps = pruning case (Forest_model.pruning_steps model) in
  Check.OfPtolemaic (Modelled (order, steps, if has_option case "weights" then Some (weights ()) else None))

let centroid_clique case json =
  let field = Json.fields [ "clique"; "forest" ] json in
  let clique = distinct (vertices case (field "clique")) in
  let forest = Json.list (Json.pair (vertex case) (vertex case)) (field "forest") in
  Refusal.require (clique <> []) "the clique is empty";
  Check.OfPtolemaic (Branched (Centroid_hints.branches case clique forest, labels case.graph [ 0 ]))

let rules : rule list =
  [ ("pruning_sequence", pruning_sequence); ("tree_model", tree_model);
    ("centroid_clique", centroid_clique) ]
