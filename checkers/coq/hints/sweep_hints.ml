(* Hints for the rule about LexBFS sweeps. *)

open Case

(* The rules that prove a graph chordal, besides `interval_order`. *)
let chordal_rules = [ "elimination_order"; "clique_tree"; "tree_model" ]

(* The class that the other proofs give. If one of them is faulty, its own rule says so. *)
let known_class case : Sweep.known_class =
  match List.assoc_opt "interval_order" case.proofs with
  | Some json -> (
      try IsInterval (nats (vertices case (Json.fields [ "order" ] json "order")))
      with Refusal.Rejected _ -> NoClass)
  | None when List.exists (fun rule -> List.mem_assoc rule case.proofs) chordal_rules -> IsChordal
  | None -> NoClass

let lexbfs_sweep case json =
  let earlier, order =
    match Json.list (vertices case) (Json.fields [ "orders" ] json "orders") with
    | [ order ] -> (None, order)
    | [ earlier; order ] -> (Some (nats earlier), order)
    | _ -> Refusal.reject "expected one or two orders"
  in
  let last = match List.rev order with last :: _ -> last | [] -> Refusal.reject "an order is empty" in
  let found = Graph.search case.graph [ last ] in
  let reach = Array.fold_left Runtime.max Runtime.zero found.distances in
  Check.OfSweep (Orders (earlier, nats order, reach, Graph.labels found, known_class case))

let rules : rule list = [ ("lexbfs_sweep", lexbfs_sweep) ]
