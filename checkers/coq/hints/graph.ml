(* The graph on which hints are found, and searches in it. *)

open Runtime

(* By vertex, the other ends of its arcs in increasing order, and their lengths if there are weights. *)
type side = { ends : int array array; lengths : nat array array option }
type t = { size : int; is_directed : bool; ahead : side; behind : side }

let one = of_int 1
let neighbors graph v = graph.ahead.ends.(v)
let length side v index = match side.lengths with Some lengths -> lengths.(v).(index) | None -> one
let turned graph = { graph with ahead = graph.behind; behind = graph.ahead }

(* How many arcs, or edges. *)
let edge_count graph =
  let arcs = Array.fold_left (fun sum ends -> sum + Array.length ends) 0 graph.ahead.ends in
  if graph.is_directed then arcs else arcs / 2

(* The index below [count] at which [order], which never decreases, is 0. *)
let bisect order count =
  let rec search low high =
    let middle = (low + high) / 2 in
    if low = high then None
    else
      match order middle with
      | 0 -> Some middle
      | sign -> if sign < 0 then search (middle + 1) high else search low middle
  in
  search 0 count

(* The index of [v] among the neighbours of [u]. *)
let arc_index graph u v =
  let ends = neighbors graph u in
  bisect (fun index -> Int.compare ends.(index) v) (Array.length ends)

let adjacent graph u v = arc_index graph u v <> None

(* [each_arc] calls its argument with the ends and the length of each arc, or each edge once. *)
let make ~size ~is_directed ~is_weighted each_arc =
  let side each_arc =
    let filled = Array.make size 0 in
    each_arc (fun u _ _ -> filled.(u) <- filled.(u) + 1);
    let ends = Array.map (fun degree -> Array.make degree 0) filled in
    let lengths =
      if is_weighted then Some (Array.map (fun degree -> Array.make degree zero) filled) else None
    in
    Array.fill filled 0 size 0;
    each_arc (fun u v length ->
        ends.(u).(filled.(u)) <- v;
        (match lengths with Some lengths -> lengths.(u).(filled.(u)) <- length | None -> ());
        filled.(u) <- filled.(u) + 1);
    let sort u (own : int array) =
      let rec is_sorted from =
        from >= Array.length own || (own.(from - 1) <= own.(from) && is_sorted (from + 1))
      in
      if not (is_sorted 1) then (
        let order = Array.init (Array.length own) Fun.id in
        Array.stable_sort (fun i j -> Int.compare own.(i) own.(j)) order;
        ends.(u) <- Array.map (Array.get own) order;
        Option.iter (fun lengths -> lengths.(u) <- Array.map (Array.get lengths.(u)) order) lengths)
    in
    Array.iteri sort ends;
    { ends; lengths }
  in
  if is_directed then
    { size; is_directed; ahead = side each_arc;
      behind = side (fun add -> each_arc (fun u v length -> add v u length)) }
  else
    let both = side (fun add -> each_arc (fun u v length -> add u v length; add v u length)) in
    { size; is_directed; ahead = both; behind = both }

let of_edges size edges =
  make ~size ~is_directed:false ~is_weighted:false (fun add -> List.iter (fun (u, v) -> add u v one) edges)

(* Vertex [i] of the subgraph is [vertices.(i)]. *)
let induced graph vertices =
  let number = Array.make graph.size (-1) in
  Array.iteri (fun i v -> number.(v) <- i) vertices;
  let arcs_of add i v =
    let kept index w =
      if number.(w) >= 0 && (graph.is_directed || i < number.(w)) then
        add i number.(w) (length graph.ahead v index)
    in
    Array.iteri kept (neighbors graph v)
  in
  make ~size:(Array.length vertices) ~is_directed:graph.is_directed ~is_weighted:(graph.ahead.lengths <> None)
    (fun add -> Array.iteri (arcs_of add) vertices)

(* By vertex: its place in the order of reaching, or -1; and if it is reached, its distance. *)
type search = { ranks : int array; distances : nat array }

module Frontier = Set.Make (struct
  type t = nat * int

  let compare (a, u) (b, v) = if equal a b then Int.compare u v else if less a b then -1 else 1
end)

(* Breadth first, or by Dijkstra's algorithm if there are weights. *)
let search graph sources =
  let ranks = Array.make graph.size (-1) and distances = Array.make graph.size zero and reached = ref 0 in
  let order = Array.make graph.size 0 in
  let reach v distance =
    ranks.(v) <- !reached;
    order.(!reached) <- v;
    distances.(v) <- distance;
    incr reached
  in
  (match graph.ahead.lengths with
  | None ->
      List.iter (fun v -> if ranks.(v) < 0 then reach v zero) sources;
      let next = ref 0 in
      while !next < !reached do
        let further = succ distances.(order.(!next)) in
        Array.iter (fun w -> if ranks.(w) < 0 then reach w further) (neighbors graph order.(!next));
        incr next
      done
  | Some lengths ->
      let frontier = ref (Frontier.of_list (List.rev_map (fun v -> (zero, v)) sources)) in
      while not (Frontier.is_empty !frontier) do
        let ((distance, v) as nearest) = Frontier.min_elt !frontier in
        frontier := Frontier.remove nearest !frontier;
        if ranks.(v) < 0 then (
          reach v distance;
          let offer index w =
            if ranks.(w) < 0 then frontier := Frontier.add (add distance lengths.(v).(index), w) !frontier
          in
          Array.iteri offer (neighbors graph v))
      done);
  { ranks; distances }

let distance found v = if found.ranks.(v) < 0 then None else Some found.distances.(v)

(* A search as the proved checker takes it. Its arrays must not change afterwards. *)
let labels found : Search.labels =
  let is_reached v = is_small v && small v < Array.length found.ranks && found.ranks.(small v) >= 0 in
  { label = (fun v -> if is_reached v then Finite found.distances.(small v) else Infinite);
    rank = (fun v -> if is_reached v then of_int found.ranks.(small v) else zero) }

(* By vertex, the number of its strong component. No arc leads to a greater one. It is Kosaraju's
   algorithm, from the arcs turned round. *)
let components graph =
  let next = Array.make graph.size (-1) and finished = ref [] in
  let rec finish = function
    | [] -> ()
    | v :: above when next.(v) = Array.length graph.behind.ends.(v) ->
        finished := v :: !finished; finish above
    | v :: _ as path ->
        let w = graph.behind.ends.(v).(next.(v)) in
        next.(v) <- next.(v) + 1;
        if next.(w) < 0 then (next.(w) <- 0; finish (w :: path)) else finish path
  in
  for v = 0 to graph.size - 1 do if next.(v) < 0 then (next.(v) <- 0; finish [ v ]) done;
  let part = Array.make graph.size (-1) and count = ref 0 in
  let enter pending v = if part.(v) < 0 then (part.(v) <- !count; v :: pending) else pending in
  let rec fill =
    function [] -> incr count | v :: pending -> fill (Array.fold_left enter pending (neighbors graph v))
  in
  List.iter (fun v -> if part.(v) < 0 then fill (enter [] v)) !finished;
  part
