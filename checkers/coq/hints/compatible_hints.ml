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

(* Whether a proof of the rule elimination_order has this order. *)
let is_also_perfect case order =
  List.assoc_opt "elimination_order" case.proofs = Some (Object [ ("order", order) ])

(* The proof of the rule dually_chordal_center, and a search from its center. *)
let center case =
  let rule = "dually_chordal_center" in
  match List.assoc_opt rule case.proofs with
  | Some json when case.command = "eccentricities" ->
      let proof = about ("rule " ^ rule) (fun () -> Extremes_hints.core_proof case json) in
      let core = ints proof.core in
      let holds_core v = List.for_all (fun w -> v = w || Graph.adjacent case.graph v w) core in
      Some (proof, labels case.graph (List.filter holds_core (List.init case.graph.size Fun.id)))
  | _ -> None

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
  let forest : Compatible.compatible_forest =
    { parent_of = by_index parents; depth_of = by_index depth; up = by_index up }
  in
  let perfect = if is_also_perfect case (field "order") then Some (nats extremal) else None in
  Check.OfCompatible (CompatibleTree (forest, perfect, center case))

let helly_triple case json =
  let corner json = nat (vertex case json) in
  let a, b, c = Json.triple corner corner corner (Json.fields [ "triple" ] json "triple") in
  Check.OfCompatible (HellyTriple (a, b, c))

let square_hole case json =
  Check.OfCompatible (SquareHole (nats (vertices case (Json.fields [ "cycle" ] json "cycle"))))

let landmarks graph sources : TreeEstimates.landmarks =
  { sources = nats sources; search_of = (fun source -> labels graph [ Runtime.to_int source ]) }

let steps (found : Graph.search) v = Runtime.to_int found.distances.(v)

let farthest (found : Graph.search) =
  let best = ref 0 in
  Array.iteri (fun v rank -> if rank > found.ranks.(!best) then best := v) found.ranks;
  !best

(* The edges as the claim `tree` lists them, if all are among [own]. The proved rule refuses a list
   that repeats or lacks one. *)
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
