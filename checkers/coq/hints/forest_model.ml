(* The tree model of a Ptolemaic graph: its conditions, and what can be read from it. *)

open Refusal

(* The forest is rooted, and its nodes are numbered afresh with parents first. *)
type t = {
  nodes : int;
  parents : int array;
  (* Whether the arc between a node and its parent leads to the parent. *)
  rises : bool array;
  up : int list array;
  down : int list array;
  homes : int array;
  residents : int list array;
}

let grouped count each_pair =
  let groups = Array.make count [] in
  each_pair (fun key item -> groups.(key) <- item :: groups.(key));
  groups

let make nodes arcs homes =
  let beside = grouped nodes (fun add -> List.iter (fun (x, y) -> add x (y, false); add y (x, true)) arcs) in
  let number = Array.make nodes (-1) and parents = Array.make nodes 0 and rises = Array.make nodes false in
  let numbered = ref 0 and trees = ref 0 and pending = Queue.create () in
  let reach parent (node, is_rising) =
    if number.(node) < 0 then (
      number.(node) <- !numbered;
      parents.(!numbered) <- parent;
      rises.(!numbered) <- is_rising;
      incr numbered;
      Queue.add node pending)
  in
  for root = 0 to nodes - 1 do
    if number.(root) < 0 then (incr trees; reach !numbered (root, false));
    while not (Queue.is_empty pending) do
      let node = Queue.take pending in
      List.iter (reach number.(node)) beside.(node)
    done
  done;
  require (List.length arcs + !trees = nodes) "the arcs are no forest";
  let up = grouped nodes (fun add -> List.iter (fun (x, y) -> add number.(x) number.(y)) arcs) in
  let down = grouped nodes (fun add -> List.iter (fun (x, y) -> add number.(y) number.(x)) arcs) in
  let homes = Array.map (Array.get number) homes in
  let residents = grouped nodes (fun add -> Array.iteri (fun v home -> add home v) homes) in
  let is_needed own lower = own <> [] || List.compare_length_with lower 2 >= 0 in
  require (Array.for_all2 is_needed residents down) "a node is no home, and has fewer than two arcs in";
  { nodes; parents; rises; up; down; homes; residents }

(* From each home, a walk that goes up and then down must meet just the closed neighbourhood. *)
let require_fit model (graph : Graph.t) =
  let marks = Array.make graph.size (-1) in
  let fit v home =
    let unmet = ref (1 + Array.length (Graph.neighbors graph v)) in
    let meet w = require (marks.(w) = v) "the model has an edge that the graph lacks"; decr unmet in
    let rec descend before node =
      List.iter meet model.residents.(node);
      List.iter (fun next -> if next <> before then descend node next) model.down.(node)
    in
    let rec ascend before node = descend before node; List.iter (ascend node) model.up.(node) in
    marks.(v) <- v;
    Array.iter (fun w -> marks.(w) <- v) (Graph.neighbors graph v);
    ascend (-1) home;
    require (!unmet = 0) "the graph has an edge that the model lacks"
  in
  Array.iteri fit model.homes

(* The nodes above a home are a subtree. Vertices go by the top of theirs, from the leaves to the roots. *)
let elimination_order model =
  let tops = Array.init model.nodes Fun.id in
  Array.iteri (fun node parent -> if model.rises.(node) then tops.(node) <- tops.(parent)) model.parents;
  let topped = grouped model.nodes (fun add -> Array.iteri (fun v home -> add tops.(home) v) model.homes) in
  Array.fold_left (fun later own -> List.rev_append own later) [] topped

(* Each vertex with its twin, from the leaves to the roots. Once its children are gone, a node keeps at most
   one vertex of its own, and one that stands for the children above it. *)
let pruning_steps model =
  let steps = ref [] and own = Array.make model.nodes None and above = Array.make model.nodes None in
  let prune v twin = steps := (v, twin) :: !steps in
  let join kept node v = match kept.(node) with Some twin -> prune v twin | None -> kept.(node) <- Some v in
  Array.iteri (fun v home -> join own home v) model.homes;
  for node = model.nodes - 1 downto 0 do
    let parent = model.parents.(node) and alone v = prune v v in
    Option.iter (if model.rises.(node) then alone else join own node) above.(node);
    let pass_on = if parent = node then alone else join (if model.rises.(node) then own else above) parent in
    Option.iter pass_on own.(node)
  done;
  List.rev !steps

(* The nodes in an order that no arc leads back in. *)
let upward_order model =
  let waiting = Array.map List.length model.up and order = ref [] in
  let release ready node =
    waiting.(node) <- waiting.(node) - 1;
    if waiting.(node) = 0 then node :: ready else ready
  in
  let rec place = function
    | [] -> !order
    | node :: ready -> order := node :: !order; place (List.fold_left release ready model.down.(node))
  in
  place (List.filter (fun node -> waiting.(node) = 0) (List.init model.nodes Fun.id))

(* What the proved checker needs for the g-weights. *)
let with_losses model : ModelWeights.model =
  let size = Array.length model.homes and upward = upward_order model in
  let sizes = Array.map List.length model.residents in
  for node = model.nodes - 1 downto 1 do
    let parent = model.parents.(node) in
    if parent <> node then sizes.(parent) <- sizes.(parent) + sizes.(node)
  done;
  let below = Array.map Case.nats model.residents and around = Array.make model.nodes [] in
  let add_lower node lower = below.(node) <- List.rev_append below.(lower) below.(node) in
  List.iter (fun node -> List.iter (add_lower node) model.down.(node)) upward;
  let heights = Array.make model.nodes 0 and lost = Array.make model.nodes 0 in
  let marks = Array.make size (-1) in
  let settle height node =
    let above = model.up.(node) in
    let side next = if model.parents.(next) = node then sizes.(next) else size - sizes.(node) in
    let kept = List.fold_left (fun most next -> max most (side next - lost.(next))) 0 above in
    let add found v =
      if marks.(Runtime.to_int v) = node then found else (marks.(Runtime.to_int v) <- node; v :: found)
    in
    heights.(node) <- height;
    lost.(node) <- List.fold_left (fun sum next -> sum + side next) 0 above - kept;
    let parts = below.(node) :: Json.map (Array.get around) above in
    around.(node) <- List.fold_left (List.fold_left add) [] parts
  in
  List.iteri settle (List.rev upward);
  { node_count = Case.nat model.nodes; node_parent = Case.by_index model.parents;
    node_rises = Runtime.lookup model.rises false; home_of = Case.by_index model.homes;
    node_height = Case.by_index heights; lying_below = Runtime.lookup below [];
    lying_around = Runtime.lookup around []; subtree_sizes = Case.by_index sizes;
    lost_at = Case.by_index lost }
