(* Hints for the rules about chordal and strongly chordal graphs, and about forbidden subgraphs. *)

open Case

let listed case json = nats (vertices case json)

let elimination_order case json =
  Check.OfChordal (PerfectOrder (listed case (Json.fields [ "order" ] json "order")))

let hole case json = Check.OfChordal (Hole (listed case (Json.fields [ "cycle" ] json "cycle")))

let gem case json =
  let field = Json.fields [ "apex"; "path" ] json in
  Check.OfChordal (Gem (nat (vertex case (field "apex")), listed case (field "path")))

let detour case json =
  let field = Json.fields [ "path"; "shortcut" ] json in
  Check.OfChordal (Detour (listed case (field "path"), listed case (field "shortcut")))

let obstruction case json =
  let field = Json.fields [ "kind"; "vertices" ] json in
  Check.OfChordal (Copy (Decoding.obstruction_kind (field "kind"), listed case (field "vertices")))

(* Each closed neighbourhood, with its vertices as they come in [order]. *)
let sorted_neighborhoods (graph : Graph.t) order =
  let sorted = Array.make graph.size [] in
  let enter u =
    let add v = sorted.(v) <- nat u :: sorted.(v) in
    add u;
    Array.iter add (Graph.neighbors graph u)
  in
  List.iter enter (List.rev order);
  Runtime.lookup sorted []

let strong_order case json =
  let field = Json.fields [ "rows"; "columns" ] json and sorted = sorted_neighborhoods case.graph in
  let rows = order case (field "rows") and columns = order case (field "columns") in
  Check.OfChordal (GammaFree (nats rows, nats columns, sorted columns, sorted rows))

let unbalanced_submatrix case json =
  let field = Json.fields [ "rows"; "columns" ] json in
  Check.OfChordal (CycleMatrix (listed case (field "rows"), listed case (field "columns")))

let minimal_completion case json =
  let field = Json.fields [ "fill"; "order" ] json in
  let with_corners json =
    match listed case json with
    | [ u; v; a; b ] -> ((u, v), (a, b))
    | _ -> Refusal.reject "expected a list of four"
  in
  Check.OfChordal (Fill (Json.list with_corners (field "fill"), listed case (field "order")))

let rules : rule list =
  [ ("elimination_order", elimination_order); ("hole", hole); ("gem", gem); ("detour", detour);
    ("obstruction", obstruction); ("strong_order", strong_order);
    ("unbalanced_submatrix", unbalanced_submatrix); ("minimal_completion", minimal_completion) ]
