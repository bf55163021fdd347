(* What the hints of a rule are made from, and how the fields of a proof are read. *)

open Refusal

type t = {
  (* The graph that the question selects. *)
  graph : Graph.t;
  (* Those of the whole graph: the decimals of a unit, and the sum of all lengths. *)
  scale : int;
  total : Runtime.nat;
  command : string;
  (* The options that are given, without flags that are false. *)
  options : (string * Json.t) list;
  asked : Spec.question;
  claims : Spec.claim list;
  (* Each proof by its rule, without the key `rule`. *)
  proofs : (string * Json.t) list;
}

(* The name of a rule, and the evidence for one of its proofs. *)
type rule = string * (t -> Json.t -> Check.evidence)

let nat = Runtime.of_int
let nats = Json.map nat
let ints = Json.map Runtime.to_int
let by_index = Edge_list.by_index
let has_option case option = List.mem_assoc option case.options
let require_command case commands =
  require (List.mem case.command commands) "it does not apply to this question"

let vertex case json =
  let v = Json.number json in
  if v >= case.graph.size then reject "there is no vertex %d" v else v

let vertices case = Json.list (vertex case)

let distinct items =
  require (List.compare_lengths (List.sort_uniq compare items) items = 0) "an entry is repeated";
  items

let by_vertex case item json =
  let entries = Array.of_list (Json.list item json) in
  require (Array.length entries = case.graph.size) "expected an entry for each vertex";
  entries

let order case json = distinct (Array.to_list (by_vertex case (vertex case) json))

(* By vertex, its place in a list of distinct vertices, or -1. *)
let places case vertices =
  let places = Array.make case.graph.size (-1) in
  List.iteri (fun place v -> places.(v) <- place) vertices;
  places

let greatest_units = Runtime.sub (Edge_list.power 2 128) (nat 2)

(* A finite length, in units. *)
let length_in ~is_weighted ~scale json =
  if not is_weighted then nat (Json.number json)
  else
    let word = Json.text json in
    match if String.length word > 500 then None else Edge_list.units scale word with
    | Some units when Printing.decimal scale units = word && Runtime.at_most units greatest_units -> units
    | _ -> reject "expected a whole number of units, as a plain decimal"

let length case = length_in ~is_weighted:case.asked.weighted ~scale:case.scale
let or_infinite finite json : Spec.extended =
  if json = Json.Text "infinite" then Infinite else Finite (finite json)

let is_target case =
  match case.asked.targets with
  | None -> fun _ -> true
  | Some some -> let places = places case (ints some) in fun v -> places.(v) >= 0

(* The graph in which eccentricities are outward. *)
let oriented case = if case.asked.reverse then Graph.turned case.graph else case.graph

(* The distances from [sources], for the proved checker. *)
let labels graph sources = Graph.labels (Graph.search graph sources)
