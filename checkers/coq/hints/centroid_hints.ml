(* The branches of a clique, and the intervals by which the proved checker counts them. *)

open Refusal

(* By vertex, the first vertex of its component among those [inside]; by itself if it is outside. *)
let leaders (graph : Graph.t) inside =
  let leaders = Array.make graph.size (-1) in
  let rec fill leader = function
    | [] -> ()
    | v :: pending ->
        let enter pending w =
          if inside w && leaders.(w) < 0 then (leaders.(w) <- leader; w :: pending) else pending
        in
        fill leader (Array.fold_left enter pending (Graph.neighbors graph v))
  in
  for v = 0 to graph.size - 1 do
    if leaders.(v) < 0 then (leaders.(v) <- v; if inside v then fill v [ v ])
  done;
  leaders

(* Gives each item an interval of its width, inside that of its parent and after [margin] places of the
   parent's own. Parents come first in [items], and a root is its own. Returns where each interval begins. *)
let nest ~margin items parents widths =
  let starts = Array.make (Array.length parents) 0 and free = Array.make (Array.length parents) 0 in
  let free_for_roots = ref 0 in
  let lay item =
    let parent = parents.(item) in
    starts.(item) <- (if parent = item then !free_for_roots else free.(parent));
    let after = starts.(item) + widths.(item) in
    if parent = item then free_for_roots := after else free.(parent) <- after;
    free.(item) <- starts.(item) + margin
  in
  List.iter lay items;
  starts

(* Each vertex has the interval of its owner. *)
let intervals owners starts widths : Tallies.intervals =
  { low = Case.by_index (Array.map (Array.get starts) owners);
    high = Case.by_index (Array.map (fun owner -> starts.(owner) + widths.(owner) - 1) owners) }

(* The clique in a row, and the spans. [seen] has each vertex's neighbours in the clique. The attachment of a
   branch is taken from one gate, and the proved checker holds the others against it. *)
let spans clique in_clique leader seen =
  let size = Array.length leader in
  let attachments = Array.make size [] and parents = Array.init size Fun.id in
  Array.iteri (fun v own -> if own <> [] then attachments.(leader.(v)) <- own) seen;
  let widths = Array.mapi (fun v own -> if in_clique v then 1 else List.length own) attachments in
  let branches = List.filter (fun v -> leader.(v) = v && not (in_clique v)) (List.init size Fun.id) in
  let branches = List.stable_sort (fun a b -> Int.compare widths.(b) widths.(a)) branches in
  (* The parent of a vertex of the clique is the innermost branch so far that is attached to it. *)
  let insert branch =
    let around u = if parents.(u) = u then branch else parents.(u) in
    require (attachments.(branch) <> []) "a branch has no gate";
    parents.(branch) <- around (List.hd attachments.(branch));
    let enter u = require (around u = parents.(branch)) "two attachments cross"; parents.(u) <- branch in
    List.iter enter attachments.(branch)
  in
  List.iter insert branches;
  let starts = nest ~margin:0 (branches @ clique) parents widths in
  (List.sort (fun u v -> Int.compare starts.(u) starts.(v)) clique, intervals leader starts widths)

(* The vertices of the clique are roots after all gates, so that no root path weighs them. *)
let shadows (case : Case.t) clique in_clique is_gate forest =
  let size = case.graph.size and gates = Case.distinct (Json.map fst forest) in
  let places = Case.places case gates and parents = Array.init size Fun.id and widths = Array.make size 1 in
  let require_listed v place = require (is_gate v = (place >= 0)) "the forest is not on just the gates" in
  Array.iteri require_listed places;
  let adopt (gate, parent) =
    require (is_gate parent && places.(parent) <= places.(gate)) "a parent is no earlier gate";
    parents.(gate) <- parent;
    if parent <> gate then widths.(parent) <- widths.(parent) + widths.(gate)
  in
  List.iter adopt (List.rev forest);
  let leader = leaders case.graph (fun v -> not (in_clique v || is_gate v)) in
  let owners = Array.init size Fun.id in
  let charge gate w = if not (in_clique w || is_gate w) then owners.(leader.(w)) <- gate in
  List.iter (fun gate -> Array.iter (charge gate) (Graph.neighbors case.graph gate)) (List.rev gates);
  intervals (Array.map (Array.get owners) leader) (nest ~margin:1 (gates @ clique) parents widths) widths

let branches (case : Case.t) clique forest : CentroidClique.branches =
  let places = Case.places case clique in
  let in_clique v = places.(v) >= 0 in
  let seen_from v =
    if in_clique v then [] else List.filter in_clique (Array.to_list (Graph.neighbors case.graph v))
  in
  let seen = Array.init case.graph.size seen_from in
  let leader = leaders case.graph (fun v -> not (in_clique v)) in
  let gate_flags = Array.map (fun own -> own <> []) seen in
  let row, spans = spans clique in_clique leader seen in
  { clique_row = Case.nats row; gate_flags = Runtime.lookup gate_flags false; leader = Case.by_index leader;
    spans; shadows = shadows case clique in_clique (Array.get gate_flags) forest }
