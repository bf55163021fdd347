(* Tables over all sets of vertices, for exhaustive search. Bit [v] of a set stands for [v]. *)

open Case

let most_vertices = 16
let set_of vertices = List.fold_left (fun set v -> set lor (1 lsl Runtime.to_int v)) 0 vertices
let rec population set = if set = 0 then 0 else 1 + population (set land (set - 1))
let members (graph : Graph.t) set =
  List.filter (fun v -> set land (1 lsl v) <> 0) (List.init graph.size Fun.id)

(* By set, the length of a shortest tree on it. It has a leaf, and the rest is a tree too. *)
let spanning (graph : Graph.t) (searches : Search.labels array) =
  let row (found : Search.labels) = Array.init graph.size (fun v -> found.label (nat v)) in
  let distance = Array.map row searches in
  let shortest = Array.make (1 lsl graph.size) (Spec.Finite Runtime.zero) in
  let least value = List.fold_left (fun best v -> Extrema.extended_min best (value v)) Spec.Infinite in
  for set = 1 to Array.length shortest - 1 do
    let inside = members graph set in
    let with_leaf v =
      let nearest = least (fun u -> if u = v then Infinite else distance.(u).(v)) inside in
      Extrema.extended_add shortest.(set lxor (1 lsl v)) nearest
    in
    if population set > 1 then shortest.(set) <- least with_leaf inside
  done;
  fun vertices -> shortest.(set_of vertices)

(* By set, the least width of an order that eliminates just that set. *)
let widths (graph : Graph.t) =
  let around = Array.make (1 lsl graph.size) 0 and width = Array.make (1 lsl graph.size) 0 in
  for v = 0 to graph.size - 1 do
    let own = Array.fold_left (fun set w -> set lor (1 lsl w)) 0 (Graph.neighbors graph v) in
    for others = 0 to (1 lsl v) - 1 do around.(others lor (1 lsl v)) <- around.(others) lor own done
  done;
  for set = 1 to Array.length width - 1 do
    let rec reach from =
      let more = from lor (around.(from) land set) in
      if more = from then from else reach more
    in
    let neighbors_left v = population (around.(reach (1 lsl v)) land lnot set) in
    let ending_with v = Int.max width.(set lxor (1 lsl v)) (neighbors_left v) in
    width.(set) <- List.fold_left (fun best v -> Int.min best (ending_with v)) max_int (members graph set)
  done;
  width

let exhaustive_search case json =
  let (_ : string -> Json.t) = Json.fields [] json and graph = case.graph in
  if graph.size > most_vertices then
    Refusal.no_verdict "exhaustive search is for at most %d vertices" most_vertices;
  require_command case [ "dominate"; "p-center"; "steiner"; "treewidth" ];
  let searches = Array.init graph.size (fun v -> labels graph [ v ]) in
  let from v = searches.(Runtime.to_int v) in
  let problem : Exhaustive.problem =
    match case.command with
    | "dominate" -> OfDomination from
    | "p-center" -> OfCovering from
    | "steiner" -> OfSteiner (from, spanning graph searches)
    | _ ->
        let width = widths graph and all = (1 lsl graph.size) - 1 in
        OfTreewidth (nat width.(all), fun remaining -> width.(all lxor set_of remaining) < width.(all))
  in
  Check.OfCliques (Exhaustion problem)
