(* From a certificate to an answer and hints for the proved checker. *)

open Refusal

type t = {
  answer : Spec.answer;
  hints : Check.hints;
  (* Why the checker did not accept. *)
  explain : Check.verdict -> exn;
}

let rules : Case.rule list =
  List.concat
    [ Distance_hints.rules; Extremes_hints.rules; Chordal_hints.rules; Asteroidal_hints.rules;
      Location_hints.rules; Packing_hints.rules; Cliques_hints.rules; Compatible_hints.rules;
      Sweep_hints.rules; Ptolemaic_hints.rules ]

let measured_rules =
  [ "distance"; "eccentricity"; "landmarks"; "diameter_cover"; "eccentricity_bounds"; "eccentricity_cover";
    "steiner_tree"; "covering_centers"; "ball_packing"; "potentials"; "exhaustive_search" ]

let version_2_rules =
  [ "disk_packing"; "ball_packing"; "potentials"; "exhaustive_search"; "elimination_width"; "minor";
    "minimal_completion"; "eccentricity_cover" ]

(* A later version is not judged, whatever else the certificate holds. *)
let version (json : Json.t) =
  let values key =
    match json with Object members -> List.filter (fun (own, _) -> own = key) members | _ -> []
  in
  let is_digit c = '0' <= c && c <= '9' in
  let fits_64_bits digits = (String.length digits, digits) <= (20, "18446744073709551615") in
  require (List.map snd (values "format") = [ Text "graphcert" ]) "this is not a graphcert certificate";
  match List.map snd (values "version") with
  | [ Whole ((1 | 2) as version) ] -> version
  | [ Whole later ] when later > 2 -> no_verdict "the certificate has the later version %d" later
  | [ Numeral later ] when String.for_all is_digit later && fits_64_bits later ->
      no_verdict "the certificate has the later version %s" later
  | _ -> reject "there is no such version"

let proof json =
  let members = Json.members json in
  let rule = Json.text (Option.value (List.assoc_opt "rule" members) ~default:Json.Null) in
  if not (List.mem_assoc rule rules) then reject "there is no rule %S" rule;
  (rule, Json.Object (List.remove_assoc "rule" members))

let require_same_graph (listing : Edge_list.t) json =
  let field = Json.fields [ "vertices"; "edges"; "sha256" ] json in
  require
    (field "vertices" = Whole listing.graph.size && field "edges" = Whole (Graph.edge_count listing.graph)
    && field "sha256" = Text (Edge_list.digest listing))
    "the certificate is about another graph"

(* Its vertices in increasing order, and the evidence. *)
let largest_component (graph : Graph.t) =
  let part = Graph.components graph and sizes = Array.make graph.size 0 in
  Array.iter (fun own -> sizes.(own) <- sizes.(own) + 1) part;
  let best =
    Array.fold_left (fun best own -> if best < 0 || sizes.(own) > sizes.(best) then own else best) (-1) part
  in
  let vertices = List.filter (fun v -> part.(v) = best) (List.init graph.size Fun.id) in
  let first = match vertices with first :: _ -> [ first ] | [] -> [] in
  let from_first = Case.labels graph first in
  let to_first = if graph.is_directed then Case.labels (Graph.turned graph) first else from_first in
  (vertices, { Component.from_first; to_first; part = Case.by_index part })

let make text certificate =
  let json = Json.parse certificate in
  let version = version json in
  let field = Json.fields [ "format"; "version"; "graph"; "question"; "claims"; "proofs" ] json in
  let command, options, own_claims = about "question" (fun () -> Decoding.options (field "question")) in
  let has option = List.mem_assoc option options in
  let listing = Edge_list.read text ~is_directed:(has "directed") ~is_weighted:(has "weighted") in
  require_same_graph listing (field "graph");

  let component, component_hints =
    largest_component (if has "largest_component" then listing.graph else Graph.of_edges 0 [])
  in
  let is_part = has "largest_component" && List.length component < listing.graph.size in
  let graph = if is_part then Graph.induced listing.graph (Array.of_list component) else listing.graph in
  let inside = Array.init listing.graph.size (fun v -> if is_part then -1 else v) in
  List.iteri (fun number v -> inside.(v) <- number) component;
  let vertex name =
    match Edge_list.number listing name with
    | Some v when inside.(v) >= 0 -> Case.nat inside.(v)
    | _ -> reject "the selected graph has no vertex %S" name
  in
  let asked = about "question" (fun () -> Decoding.question options vertex) in
  let members = Json.members (field "claims") and scale = listing.scale in
  let claim ((key, _) as member) =
    about (Printf.sprintf "claim %S" key) @@ fun () ->
    let is_common = List.mem key [ "connected"; "strongly_connected" ] || Decoding.class_named key <> None in
    require (is_common || List.mem key own_claims) "it does not answer the question";
    Decoding.claim ~size:graph.size ~scale asked vertex members member
  in
  let claims = List.map claim members and proofs = Json.list proof (field "proofs") in
  require (claims <> [] || graph.size = 0) "nothing is claimed";
  ignore (about "proofs" (fun () -> Case.distinct (Json.map fst proofs)));
  let is_measured = asked.directed || asked.weighted in
  let uses keys members = List.exists (fun (key, _) -> List.mem key keys) members in
  require
    (version = 2
    || not (is_measured || List.mem command [ "periphery"; "treewidth" ] || uses version_2_rules proofs
           || uses [ "strongly_connected"; "treewidth_bounds" ] members))
    "this needs version 2";
  let is_table (key, (value : Json.t)) =
    String.starts_with ~prefix:"eccentricities" key && value <> Text "infinite"
  in
  require
    (uses [ "eccentricity_bounds"; "eccentricity_cover"; "dually_chordal_center" ] proofs
    || not (List.exists is_table members))
    "no proof gives a table of eccentricities";
  let admit (rule, _) =
    if is_measured && not (List.mem rule measured_rules) then
      reject "rule %s takes no weights or directions" rule
  in
  List.iter admit proofs;

  let case = { Case.graph; scale; total = listing.total; command; options; asked; claims; proofs } in
  let evidence (rule, fields) () = about ("rule " ^ rule) (fun () -> List.assoc rule rules case fields) in
  let explain : Check.verdict -> exn = function
    | Refused index ->
        Rejected (Printf.sprintf "rule %s: the proof fails a condition"
          (fst (List.nth proofs (Runtime.to_int index))))
    | Unproved index ->
        Rejected (Printf.sprintf "claim %S: no proof establishes it"
          (fst (List.nth members (Runtime.to_int index))))
    | Misread | NotLargest | Accepted -> No_verdict "the hints about the graph are wrong, which is a bug"
  in
  { answer =
      { names = Array.to_list (Array.map Edge_list.bytes listing.names); scale = Case.nat scale;
        component = (if has "largest_component" then Some (Case.nats component) else None); asked; claims };
    hints = { line_hints = listing.numbering; component_hints; proofs = List.map evidence proofs };
    explain }
