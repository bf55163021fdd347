(* Hints for the rules about dually chordal graphs, and for spanning trees that estimate eccentricities. *)

open Case
open Refusal

(* By vertex, the first member of its closed neighbourhood that has no parent there. *)
let tops graph parents =
  Array.init graph.Graph.size (fun v ->
      let is_top w = parents.(w) = w || not (parents.(w) = v || Graph.adjacent graph v parents.(w)) in
      match if is_top v then Some v else Array.find_opt is_top (Graph.neighbors graph v) with
      | Some top -> top
      | None -> reject "the parents form a cycle")

let compatible_tree case json =
  let field = Json.fields [ "parents"; "top_down"; "order" ] json in
  let parents = by_vertex case (vertex case) (field "parents") in
  let depth = places case (order case (field "top_down")) and extremal = order case (field "order") in
  let up = tops case.graph parents and place = places case extremal in
  let follows previous_depth v =
    require (depth.(up.(v)) <= previous_depth && place.(up.(v)) >= place.(v)) "the order is not extremal";
    depth.(up.(v))
  in
  ignore (List.fold_left follows max_int extremal);
  Check.OfCompatible (CompatibleTree { parent_of = by_index parents; depth_of = by_index depth; up = by_index up })

let helly_triple case json =
  let corner json = nat (vertex case json) in
  let a, b, c = Json.triple corner corner corner (Json.fields [ "triple" ] json "triple") in
  Check.OfCompatible (HellyTriple (a, b, c))

let square_hole case json =
  Check.OfCompatible (SquareHole (nats (vertices case (Json.fields [ "cycle" ] json "cycle"))))

let landmarks graph sources : TreeEstimates.landmarks =
  { sources = nats sources; search_from = (fun source -> labels graph [ Runtime.to_int source ]) }

let steps (found : Graph.search) v = Runtime.to_int found.distances.(v)

let farthest (found : Graph.search) =
  let best = ref 0 in
  Array.iteri (fun v rank -> if rank > found.ranks.(!best) then best := v) found.ranks;
  !best

(* The edges as the claim `tree` lists them, if it has one for each of [own] and no other. The proved
   rule refuses a list that repeats an edge. *)
let as_claimed case parents own =
  let is_own (u, v) =
    let u = Runtime.to_int u and v = Runtime.to_int v in
    parents.(u) = v || parents.(v) = u
  in
  let fitting : Spec.claim -> _ = function
    | Statement (SpanningTree edges) when List.for_all is_own edges -> Some edges
    | _ -> None
  in
  Option.value (List.find_map fitting case.claims) ~default:(Json.map (fun (u, v) -> (nat u, nat v)) own)

let eccentricity_tree case json =
  let field = Json.fields [ "parents"; "landmarks" ] json and size = case.graph.size in
  let parents = by_vertex case (vertex case) (field "parents") in
  let distant = distinct (vertices case (field "landmarks")) in
  require (distant <> []) "there is no landmark";
  let edges = List.filter (fun (v, parent) -> v <> parent) (List.init size (fun v -> (v, parents.(v)))) in
  let tree = Graph.of_edges size edges in
  let from_any = Graph.search tree [ 0 ] in
  require (List.length edges = size - 1 && not (Array.mem (-1) from_any.ranks)) "the parents form no tree";

  (* Two sweeps find a longest path. *)
  let first_end = farthest from_any in
  let from_first = Graph.search tree [ first_end ] in
  let second_end = farthest from_first in
  let diameter = steps from_first second_end in
  let rec back_to level v =
    let is_closer w = steps from_first w < steps from_first v in
    if steps from_first v = level then v
    else back_to level (Option.get (Array.find_opt is_closer (Graph.neighbors tree v)))
  in
  let second = back_to ((diameter + 1) / 2) second_end in
  let first = back_to (diameter / 2) second in
  let claimed_error : Spec.claim -> _ = function Statement (MaxError (_, error)) -> Some error | _ -> None in
  Check.OfCompatible
    (EccentricityTree
       { edges = as_claimed case parents edges;
         middle = (nat first, nat second);
         from_middle = labels tree [ first; second ];
         height = nat (diameter / 2);
         ends = landmarks tree [ first_end; second_end ];
         error = Option.value (List.find_map claimed_error case.claims) ~default:Runtime.zero;
         distant = landmarks case.graph distant })

let rules : rule list =
  [ ("compatible_tree", compatible_tree); ("helly_triple", helly_triple); ("square_hole", square_hole);
    ("eccentricity_tree", eccentricity_tree) ]
