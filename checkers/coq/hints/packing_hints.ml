(* Hints for packings of disks, and for potentials. *)

open Refusal
open Case

let positive_scale json =
  let scale = Json.number json in
  require (scale > 0) "the scale is 0";
  nat scale

(* The binary tree whose leaves are [cases]. [is_open] says where it may branch, and is left as it was. *)
let branching_tree is_open leaf cases =
  let pending = ref cases in
  let rec next_case () =
    match !pending with
    | [] -> reject "a case is missing"
    | (branchings, weights) :: later -> pending := later; descend weights branchings
  and descend weights : int list -> Branching.cases = function
    | [] -> Weights (leaf weights)
    | v :: deeper ->
        require is_open.(v) "a branching is on a vertex that is not open";
        is_open.(v) <- false;
        let if_taken = descend weights deeper in
        let if_forbidden = next_case () in
        is_open.(v) <- true;
        Branch (nat v, if_taken, if_forbidden)
  in
  let tree = next_case () in
  require (!pending = []) "a case follows the last leaf";
  tree

let packing case limit field : Packing.packing =
  let size = case.graph.size and unit_weight = positive_scale (field "scale") in
  let substitutes = by_vertex case (vertex case) (field "substitutes") in
  let weights json = Array.of_list (Json.list Json.number json) in
  let cases = Json.list (Json.pair (vertices case) weights) in
  let groups = Json.list (Json.pair (vertices case) cases) (field "groups") in
  let is_kept v = substitutes.(v) = v in
  require (Array.for_all is_kept substitutes) "a substitute is not kept";
  ignore (distinct (List.concat_map fst groups));

  let most = (1 lsl 26) + (32 * (size + Graph.edge_count case.graph)) in
  let in_disks = ref 0 and in_cases = ref 0 in
  let find = Disk_search.finder case.graph and disks = Array.make size Disk_search.empty in
  let places = Array.make size 0 and bundle_of = Array.make size 0 and is_open = Array.make size false in
  (* Bundles count from 1, so that 0 is left for the vertices in none. *)
  let bundle index (centers, cases) : Packing.bundle =
    let number = index + 1 and center_count = List.length centers and case_count = List.length cases in
    let members = ref [] in
    let visit v =
      if is_kept v && bundle_of.(v) <> number then (
        require (bundle_of.(v) = 0) "a kept vertex lies in two groups";
        bundle_of.(v) <- number;
        members := v :: !members)
    in
    let add_disk place center =
      places.(center) <- place;
      disks.(center) <- find ~visit:ignore (limit (nat center)) center;
      in_disks := !in_disks + Array.length disks.(center).vertices;
      in_cases := !in_cases + (case_count * Array.length disks.(center).vertices);
      if !in_disks > most then no_verdict "the disks have more than %d vertices" most;
      if !in_cases > 16 * most then no_verdict "the cases take more than %d steps" (16 * most);
      Array.iter visit disks.(center).vertices
    in
    let leaf weights =
      require (Array.length weights = center_count) "each center needs a weight";
      fun center -> by_index weights (by_index places center)
    in
    require (centers <> []) "a group has no center";
    List.iteri add_disk centers;
    List.iter (fun v -> is_open.(v) <- true) !members;
    let leaves = branching_tree is_open leaf cases in
    List.iter (fun v -> is_open.(v) <- false) !members;
    { number = nat number; centers = nats centers; leaves }
  in
  let bundles = List.mapi bundle groups in
  { unit_weight; substitute = by_index substitutes; bundles; disk = Disk_search.listings disks;
    bundle_of = by_index bundle_of }

let disk_packing case json =
  require_command case [ "dominate" ];
  let field = Json.fields [ "scale"; "substitutes"; "groups" ] json in
  Check.OfPacking (OfDisks (packing case (Disks.dominating_limit case.asked) field))

let ball_packing case json =
  require_command case [ "p-center" ];
  let field = Json.fields [ "radius"; "scale"; "substitutes"; "groups" ] json in
  let limit = or_infinite (length case) (field "radius") in
  require (limit <> Finite Runtime.zero) "the radius is 0";
  Check.OfPacking (OfBalls (limit, packing case (fun _ -> limit) field))

let fits_128_bits sum = Runtime.is_small sum || Runtime.at_most sum (Runtime.succ greatest_units)

(* A load is at most the sum of the potentials at its head, so few loads need to be worked out. *)
let require_small_loads case (destinations : Potentials.destination list) =
  let sums = Array.make case.graph.size Runtime.zero and load = lazy (Potentials.load destinations) in
  let add (v, height) = let v = Runtime.to_int v in sums.(v) <- Runtime.add sums.(v) height in
  List.iter (fun (own : Potentials.destination) -> List.iter add own.heights) destinations;
  let is_small v u = fits_128_bits (Lazy.force load { tail = nat u; head = nat v; weight = Runtime.zero }) in
  let require_small v sum =
    require (fits_128_bits sum || Array.for_all (is_small v) (Graph.neighbors case.graph v))
      "a load is too large"
  in
  Array.iteri require_small sums

let potentials case json =
  let field = Json.fields [ "scale"; "root"; "targets" ] json and find = Disk_search.region_finder case in
  let scale = positive_scale (field "scale") and root = vertex case (field "root") in
  let target = Json.triple (vertex case) (vertices case) (Json.list (length case)) in
  let targets = Json.list target (field "targets") in
  ignore (distinct (root :: List.rev_map (fun (center, _, _) -> center) targets));
  let potential = Array.make case.graph.size Runtime.zero in
  let is_zero = Runtime.equal Runtime.zero in
  let destination (center, listed, heights) : Potentials.destination =
    let raise_to v height =
      require (not (is_zero height)) "a listed potential is 0";
      require (is_zero potential.(v)) "a vertex is repeated";
      potential.(v) <- height
    in
    require (List.compare_lengths listed heights = 0) "each vertex needs a potential";
    List.iter2 raise_to listed heights;
    let value, region =
      match find ~visit:(fun v -> if is_zero potential.(v) then raise Exit) center with
      | exception Exit -> (Runtime.zero, [])
      | region ->
          let lower least v = Runtime.min least potential.(v) in
          (Array.fold_left lower potential.(center) region.vertices, Disk_search.listing region)
    in
    List.iter (fun v -> potential.(v) <- Runtime.zero) listed;
    let heights = List.rev_map2 (fun v height -> (nat v, height)) listed heights in
    { center = nat center; heights; value; region }
  in
  let destinations = Json.map destination targets and home = Disk_search.listing (find ~visit:ignore root) in
  let values = Totals.total (fun own -> own.Potentials.value) destinations in
  require (fits_128_bits values) "the values are too large";
  require_small_loads case destinations;
  Check.OfPacking (OfPotentials (scale, destinations, nat root, home, Runtime.pred greatest_units))

let rules : rule list =
  [ ("disk_packing", disk_packing); ("ball_packing", ball_packing); ("potentials", potentials) ]
