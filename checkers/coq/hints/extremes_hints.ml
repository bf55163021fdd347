(* Hints for the rules that bound the radius, the diameter and every eccentricity. *)

open Case
open Refusal

let searches case : Measuring.searches =
  let from graph source = labels graph [ Runtime.to_int source ] in
  { search_from = from (oriented case); search_to = from (Graph.turned (oriented case)) }

(* Where sums saturate. Every finite distance is less than half of it. *)
let ceiling case =
  let is_light = Runtime.less case.total (Edge_list.power 2 62) in
  Runtime.pred (Edge_list.power 2 (if not case.asked.weighted then 32 else if is_light then 64 else 128))

let proved_length case json : Spec.extended =
  if case.asked.directed then or_infinite (length case) json else Finite (length case json)

let some_sources read json =
  match Json.list read json with [] -> reject "there is no source" | sources -> sources

let sources_with_reaches case =
  let ceiling = ceiling case in
  let reach json = Measuring.overflow case.asked ceiling (proved_length case json) in
  some_sources (Json.pair (fun json -> nat (vertex case json)) reach)

let diameter_cover case json =
  let field = Json.fields [ "bound"; "sources" ] json in
  let sources = sources_with_reaches case (field "sources") in
  let is_plain = not (case.asked.directed || case.asked.weighted) in
  require (is_plain || List.length sources <= 2 * case.graph.size) "there are too many sources";
  Check.OfExtremes (ByCover (ceiling case, length case (field "bound"), searches case, sources))

let landmarks case json =
  let field = Json.fields [ "radius"; "sources" ] json in
  let sources = distinct (some_sources (vertex case) (field "sources")) in
  Check.OfExtremes (ByLandmarks (proved_length case (field "radius"), searches case, nats sources))

let eccentricity_bounds case json =
  let sources = sources_with_reaches case (Json.fields [ "sources" ] json "sources") in
  ignore (distinct (Json.map fst sources));
  Check.OfExtremes (ByBounds (ceiling case, searches case, sources, case.command = "periphery"))

let eccentricity_cover case json =
  let disk = Json.pair (fun json -> nat (vertex case json)) (length case) in
  let disks = some_sources disk (Json.fields [ "sources" ] json "sources") in
  let is_small (_, radius) = Runtime.less (Runtime.add radius radius) (ceiling case) in
  ignore (distinct (Json.map fst disks));
  require (List.for_all is_small disks) "a radius is too great";
  Check.OfExtremes (ByDisks (searches case, disks, case.command = "periphery"))

(* The cone of each witness. [heights] are 0 in the slice, and [top] at a witness. *)
let cones case heights top witnesses =
  let last_cone = Array.make case.graph.size (-1) and is_open = Array.map (( = ) 0) heights in
  let cone index (apex, assigned) : MiddleSlice.cone =
    require (top > 0 && heights.(apex) = top) "a witness has the wrong height";
    let rec descend found = function
      | [] -> found
      | v :: pending when last_cone.(v) = index -> descend found pending
      | v :: pending ->
          require (heights.(v) = 1 || last_cone.(v) < 0) "two cones overlap";
          last_cone.(v) <- index;
          let enter pending w = if heights.(w) < heights.(v) then w :: pending else pending in
          let below = if heights.(v) = 1 then [||] else Graph.neighbors case.graph v in
          descend (nat v :: found) (Array.fold_left enter pending below)
    in
    let assign v =
      require is_open.(v) "a listed vertex is repeated or outside the slice";
      is_open.(v) <- false
    in
    List.iter assign assigned;
    { apex = nat apex; cone_vertices = descend [] [ apex ]; assigned = nats assigned }
  in
  Array.to_list (Array.mapi cone (Array.of_list witnesses))

(* By vertex, its distance in steps, or [limit] if that is less. *)
let steps_up_to limit (found : Graph.search) =
  let steps v distance = if found.ranks.(v) < 0 then limit else min limit (Runtime.to_int distance) in
  Array.mapi steps found.distances

let middle_slice case json =
  let field = Json.fields [ "radius"; "pair"; "witnesses" ] json in
  let radius = Json.number (field "radius") and x, y = Json.pair (vertex case) (vertex case) (field "pair") in
  let witnesses = Json.list (Json.pair (vertex case) (vertices case)) (field "witnesses") in
  let from_x = Graph.search case.graph [ x ] and from_y = Graph.search case.graph [ y ] in
  let top = radius - 1 and to_x = steps_up_to max_int from_x and to_y = steps_up_to max_int from_y in
  require (to_x.(y) >= 2 * top) "the pair is too close";
  let all = List.init case.graph.size Fun.id and counts = is_target case in
  let slice = List.filter (fun v -> to_x.(v) <= top && to_y.(v) <= top) all in
  let heights = steps_up_to radius (Graph.search case.graph slice) in
  let needs_cones = not (List.exists (fun v -> counts v && heights.(v) > top) all) in
  let proof : MiddleSlice.slice_proof =
    { first_end = nat x; second_end = nat y; height = by_index heights;
      from_first_end = (Graph.labels from_x).label; from_second_end = (Graph.labels from_y).label;
      cones = (if needs_cones then cones case heights top witnesses else []) }
  in
  Check.OfExtremes (BySlice (proof, nat radius))

(* A proof of the rule dually_chordal_center. *)
let core_proof case json : CoreCenter.core_proof =
  let field = Json.fields [ "radius"; "core"; "witnesses" ] json and size = case.graph.size in
  let radius = Json.number (field "radius") and core = distinct (vertices case (field "core")) in
  let witnesses = vertices case (field "witnesses") in
  let depths = steps_up_to radius (Graph.search case.graph witnesses) and owners = Array.make size size in
  let pending = Queue.create () in
  let own owner v =
    if depths.(v) < radius && owners.(v) = size then (owners.(v) <- owner; Queue.add v pending)
  in
  List.iter (fun witness -> own witness witness) witnesses;
  while not (Queue.is_empty pending) do
    let v = Queue.take pending in
    Array.iter (own owners.(v)) (Graph.neighbors case.graph v)
  done;
  { core_radius = nat radius; core = nats core; from_core = labels case.graph core;
    witnesses = nats witnesses; disk_owner = by_index owners; disk_depth = by_index depths }

let dually_chordal_center case json = Check.OfExtremes (ByCore (core_proof case json))

let rules : rule list =
  [ ("diameter_cover", diameter_cover); ("landmarks", landmarks);
    ("eccentricity_bounds", eccentricity_bounds); ("eccentricity_cover", eccentricity_cover);
    ("middle_slice", middle_slice); ("dually_chordal_center", dually_chordal_center) ]
