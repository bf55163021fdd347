(* Hints for domination, Steiner trees and p-centers. *)

open Refusal
open Case

let only_field key json = Json.fields [ key ] json key

(* A breadth-first search from [origin] among the vertices that are inside, and those that it reaches. *)
let traverse (graph : Graph.t) is_inside origin : Location.traversal * int list =
  let came_from = Array.make graph.size 0 and turns = Array.make graph.size 0 in
  let pending = Queue.create () and reached = ref [] and turn = ref 0 in
  let reach u v =
    if is_inside v && turns.(v) = 0 then (
      incr turn;
      turns.(v) <- !turn;
      came_from.(v) <- u;
      reached := v :: !reached;
      Queue.add v pending)
  in
  Option.iter (fun v -> reach v v) origin;
  while not (Queue.is_empty pending) do
    let u = Queue.take pending in
    Array.iter (reach u) (Graph.neighbors graph u)
  done;
  let origin = nat (Option.value origin ~default:0) in
  ({ origin; came_from = by_index came_from; turn = by_index turns }, !reached)

let dominating_set case json =
  require_command case [ "dominate" ];
  let set = List.sort Int.compare (vertices case (only_field "vertices" json)) in
  let places = places case set in
  let origin = if case.asked.wants_connected then List.nth_opt set 0 else None in
  let inside, _ = traverse case.graph (fun v -> places.(v) >= 0) origin in
  Check.OfLocation (Dominating (nats set, labels case.graph set, inside))

let covering_centers case json =
  require_command case [ "p-center" ];
  let set = List.sort Int.compare (vertices case (only_field "centers" json)) in
  require (set <> []) "there is no center";
  let found = Graph.search case.graph set in
  let reach = Array.fold_left Runtime.max Runtime.zero found.distances in
  Check.OfLocation (Covering (nats set, reach, Graph.labels found))

(* Stops at the first vertex in two disks, so that no arc is read twice. *)
let disjoint case find centers : Location.disjoint =
  let owner = Array.make case.graph.size 0 and is_owned = Array.make case.graph.size false in
  let disks = Array.make case.graph.size Disk_search.empty in
  let claim center v =
    require (not is_owned.(v)) "two disks meet";
    is_owned.(v) <- true;
    owner.(v) <- center
  in
  List.iter (fun center -> disks.(center) <- find ~visit:(claim center) center) centers;
  { centers = nats centers; disk = Disk_search.listings disks; owner = by_index owner }

let disjoint_within case limit centers =
  let find = Disk_search.finder case.graph in
  disjoint case (fun ~visit center -> find ~visit (limit (nat center)) center) centers

let disjoint_disks case json =
  require_command case [ "dominate" ];
  let centers = vertices case (only_field "centers" json) in
  Check.OfLocation (DisjointDisks (disjoint_within case (Disks.dominating_limit case.asked) centers))

let disjoint_balls case json =
  require_command case [ "p-center" ];
  let field = Json.fields [ "radius"; "centers" ] json in
  let radius = Json.number (field "radius") and centers = vertices case (field "centers") in
  let limit : Spec.extended = if radius < case.graph.size then Finite (nat (radius + 1)) else Infinite in
  Check.OfLocation (DisjointBalls (limit, disjoint_within case (fun _ -> limit) centers))

let steiner_tree case json =
  require_command case [ "steiner" ];
  let edges = Json.list (Json.pair (vertex case) (vertex case)) (only_field "edges" json) in
  let origin = List.nth_opt (ints case.asked.terminals) 0 in
  let inside, reached = traverse (Graph.of_edges case.graph.size edges) (fun _ -> true) origin in
  Check.OfLocation (Steiner (Json.map (fun (u, v) -> (nat u, nat v)) edges, nats reached, inside))

let part_tree case json =
  let field = Json.fields [ "parts"; "above"; "centers" ] json in
  let parts = by_vertex case Json.number (field "parts") and centers = vertices case (field "centers") in
  let above = Array.of_list (Json.list Json.number (field "above")) in
  Array.iteri (fun part parent -> require (parent < max 1 part) "a parent does not come first") above;
  require (Array.for_all (fun part -> part < Array.length above) parts) "there is no such part";
  let regions = disjoint case (Disk_search.region_finder case) centers in
  let partition : PartTree.partition =
    { part_count = nat (Array.length above); part_of = by_index parts; above = by_index above }
  in
  Check.OfLocation (Parts (partition, regions.centers, regions.disk))

let rules : rule list =
  [ ("dominating_set", dominating_set); ("disjoint_disks", disjoint_disks);
    ("covering_centers", covering_centers); ("disjoint_balls", disjoint_balls);
    ("steiner_tree", steiner_tree); ("part_tree", part_tree) ]
