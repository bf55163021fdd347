(* Hints for the rules of one search. *)

open Case

let distance case json =
  let u, v = Json.pair (vertex case) (vertex case) (Json.fields [ "pair" ] json "pair") in
  let to_u = if case.graph.is_directed then Some (labels (Graph.turned case.graph) [ u ]) else None in
  Check.OfDistance (Pair (nat u, nat v, labels case.graph [ u ], to_u))

let eccentricity case json =
  let v = vertex case (Json.fields [ "vertex" ] json "vertex") in
  let found = Graph.search (oriented case) [ v ] and counts = is_target case and reach = ref Runtime.zero in
  let note target distance = if counts target then reach := Runtime.max !reach distance in
  Array.iteri note found.distances;
  Check.OfDistance (Reach (nat v, !reach, Graph.labels found))

let rules : rule list = [ ("distance", distance); ("eccentricity", eccentricity) ]
