(* Hints for the rules about chordal graphs and forbidden subgraphs. *)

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

let rules : rule list =
  [ ("elimination_order", elimination_order); ("hole", hole); ("gem", gem); ("detour", detour);
    ("obstruction", obstruction) ]
