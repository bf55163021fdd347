(* Hints for the rules about interval graphs, asteroidal triples and dominating pairs. *)

open Refusal
open Case

let interval_order case json =
  Check.OfAsteroidal (IntervalOrder (nats (vertices case (Json.fields [ "order" ] json "order"))))

let asteroidal_triple case json =
  let field = Json.fields [ "triple"; "paths" ] json and three item = Json.triple item item item in
  let a, b, c = three (fun json -> nat (vertex case json)) (field "triple") in
  let a_to_b, b_to_c, c_to_a = three (fun json -> nats (vertices case json)) (field "paths") in
  Check.OfAsteroidal (Triple (a, b, c, a_to_b, b_to_c, c_to_a))

(* By vertex, the least vertex of its component once [z] and its neighbours are gone. Those that are
   gone stand for themselves. *)
let components_without (graph : Graph.t) z =
  let part = Array.make graph.size (-1) in
  part.(z) <- z;
  Array.iter (fun w -> part.(w) <- w) (Graph.neighbors graph z);
  for least = 0 to graph.size - 1 do
    let enter pending v = if part.(v) < 0 then (part.(v) <- least; v :: pending) else pending in
    let rec fill = function
      | [] -> ()
      | v :: pending -> fill (Array.fold_left enter pending (Graph.neighbors graph v))
    in
    fill (enter [] least)
  done;
  part

let most_vertices_for_all_triples = 16_384

(* All n tables are kept, so each has two bytes for a vertex. *)
let packed labels =
  let count = Array.length labels in
  let bytes = Bytes.create (2 * count) in
  Array.iteri (fun v label -> Bytes.set_uint16_ne bytes (2 * v) label) labels;
  fun v ->
    if Runtime.is_small v && Runtime.small v < count
    then nat (Bytes.get_uint16_ne bytes (2 * Runtime.small v))
    else Runtime.zero

let no_asteroidal_triple case json =
  let (_ : string -> Json.t) = Json.fields [] json in
  let classes = Option.fold ~none:[] ~some:(Json.list Json.text) (List.assoc_opt "classes" case.options) in
  require (List.mem "at_free" classes) "it does not apply to this question";
  if case.graph.size > most_vertices_for_all_triples then
    no_verdict "the rule no_asteroidal_triple takes at most %d vertices" most_vertices_for_all_triples;
  Check.OfAsteroidal (NoTriple (fun z -> packed (components_without case.graph (Runtime.to_int z))))

let dominating_pair case json =
  let first, second = Json.pair (vertex case) (vertex case) (Json.fields [ "pair" ] json "pair") in
  require_command case [ "dominating-pair" ];
  let x = min first second and y = max first second in
  let part z = by_index (components_without case.graph (Runtime.to_int z)) in
  Check.OfAsteroidal (Dominating (nat x, nat y, labels case.graph [ x ], part))

let rules : rule list =
  [ ("interval_order", interval_order); ("asteroidal_triple", asteroidal_triple);
    ("no_asteroidal_triple", no_asteroidal_triple); ("dominating_pair", dominating_pair) ]
