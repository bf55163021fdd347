(* The disks about many centers, each found at a cost that follows its size. *)

open Runtime

(* The vertices in the order of reaching, and their distances from the center. *)
type disk = { vertices : int array; distances : nat array }

let empty = { vertices = [||]; distances = [||] }
let only v = { vertices = [| v |]; distances = [| zero |] }
let listing disk =
  List.init (Array.length disk.vertices) (fun i -> (of_int disk.vertices.(i), disk.distances.(i)))

(* [finder graph] gives the disk of the vertices at a distance below [limit], which is above 0. It calls
   [visit] on each vertex before it reads that vertex's arcs, and an exception from there ends the search. *)
let finder (graph : Graph.t) =
  let order = Array.make graph.size 0 and distances = Array.make graph.size zero in
  let last_search = Array.make graph.size 0 and searches = ref 0 in
  fun ~visit limit center ->
    let reached = ref 0 and is_inside distance = Disks.is_below distance limit in
    let is_new v = last_search.(v) <> !searches in
    let reach distance v =
      visit v;
      last_search.(v) <- !searches;
      order.(!reached) <- v;
      distances.(!reached) <- distance;
      incr reached
    in
    let rec breadth_first next =
      if next < !reached && is_inside (succ distances.(next)) then (
        let further = succ distances.(next) in
        Array.iter (fun w -> if is_new w then reach further w) (Graph.neighbors graph order.(next));
        breadth_first (next + 1))
    in
    let rec nearest_first frontier =
      match Graph.Frontier.min_elt_opt frontier with
      | None -> ()
      | Some ((distance, v) as nearest) ->
          let frontier = ref (Graph.Frontier.remove nearest frontier) in
          let offer index w =
            let through = add distance (Graph.length graph.ahead v index) in
            if is_new w && is_inside through then frontier := Graph.Frontier.add (through, w) !frontier
          in
          if is_new v then (reach distance v; Array.iteri offer (Graph.neighbors graph v));
          nearest_first !frontier
    in
    incr searches;
    if graph.ahead.lengths = None then (reach zero center; breadth_first 0)
    else nearest_first (Graph.Frontier.singleton (zero, center));
    { vertices = Array.sub order 0 !reached; distances = Array.sub distances 0 !reached }

(* The disks of a table by center, as the proved checker takes them. *)
let listings disks center = listing (lookup disks empty center)

(* As [finder], for the region of a center: its disk in connected domination, or a terminal by itself. *)
let region_finder (case : Case.t) =
  Refusal.require (case.command = "steiner" || case.asked.wants_connected)
    "it does not apply to this question";
  let find = finder case.graph and limit = Disks.dominating_limit case.asked in
  fun ~visit center ->
    if case.asked.wants_connected then find ~visit (limit (of_int center)) center
    else (visit center; only center)
