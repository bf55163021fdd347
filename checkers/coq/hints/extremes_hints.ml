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

let rules : rule list =
  [ ("diameter_cover", diameter_cover); ("landmarks", landmarks); ("eccentricity_bounds", eccentricity_bounds) ]
