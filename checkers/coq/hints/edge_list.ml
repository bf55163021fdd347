(* Reading an edge list ahead of the proved checker, which is then told the number of each name. *)

open Refusal

type t = {
  names : string array;
  scale : int;
  (* The sum of all lengths. *)
  total : Runtime.nat;
  graph : Graph.t;
  numbering : Reading.numbering;
}

let bytes word = List.init (String.length word) (fun at -> Runtime.of_int (Char.code word.[at]))
let power base exponent = PeanoNat.Nat.pow (Runtime.of_int base) (Runtime.of_int exponent)

(* The units in a decimal, as the specification reads it. *)
let units scale word = Spec.units false (Runtime.of_int scale) Runtime.zero (bytes word)

(* [entries] as a function. They must not change afterwards. *)
let by_index entries index = Runtime.of_int (Runtime.lookup entries 0 index)

let words line =
  let spelled word =
    String.of_seq (Seq.map (fun byte -> Char.chr (Runtime.to_int byte)) (List.to_seq word))
  in
  if line = "" || line.[0] = '#' then []
  else if String.contains line '"' then List.map spelled (Spec.row (bytes line))
  else String.split_on_char ' ' line

let decimals word =
  Option.fold ~none:0 ~some:(fun point -> String.length word - point - 1) (String.index_opt word '.')

let compare_names a b =
  match Int.compare (String.length a) (String.length b) with 0 -> String.compare a b | order -> order

let number listing name =
  Graph.bisect (fun v -> compare_names listing.names.(v) name) (Array.length listing.names)

let read text ~is_directed ~is_weighted =
  let count = String.fold_left (fun count byte -> if byte = '\n' then count + 1 else count) 1 text in
  let firsts = Array.make count (-1) and seconds = Array.make count (-1) in
  let weights = Array.make (if is_weighted then count else 0) "" in
  let unfit index cause =
    no_verdict "line %d %s; give the edge list that `graphcert convert` prints" (index + 1) cause
  in
  (* A name that is a small number stands for itself. Any other gets a number beyond those. *)
  let small = 2 * count and others = Hashtbl.create ~random:true 16 in
  let named_on = Array.make (2 * small) (-1) in
  let intern index name =
    let is_numeral = String.length name < 10 && String.for_all (fun c -> '0' <= c && c <= '9') name in
    if name = "" || ((not is_numeral) && String.contains name '\r') then
      unfit index "has an empty name, or a carriage return";
    let value = if is_numeral && (name.[0] <> '0' || name = "0") then int_of_string name else small in
    let interned =
      if value < small then value
      else match Hashtbl.find_opt others name with
        | Some known -> known
        | None -> let next = small + Hashtbl.length others in Hashtbl.add others name next; next
    in
    named_on.(interned) <- index;
    interned
  in
  let start = ref 0 in
  for index = 0 to count - 1 do
    let stop = Option.value (String.index_from_opt text !start '\n') ~default:(String.length text) in
    (match words (String.sub text !start (stop - !start)) with
    | [] -> ()
    | [ name ] -> firsts.(index) <- intern index name
    | first :: second :: rest -> (
        firsts.(index) <- intern index first;
        seconds.(index) <- intern index second;
        match rest with
        | [ weight ] when is_weighted -> weights.(index) <- weight
        | [] when is_weighted -> unfit index "has no weight"
        | [] | [ _ ] -> ()
        | _ -> unfit index "has more than three words"));
    start := stop + 1
  done;
  let numerals = Seq.unfold (fun value -> if value < small then Some (value, value + 1) else None) 0 in
  let numerals = Seq.filter (fun value -> named_on.(value) >= 0) numerals in
  let numerals = List.of_seq (Seq.map (fun value -> (string_of_int value, value)) numerals) in
  let by_name (a, _) (b, _) = compare_names a b in
  let words = List.sort by_name (List.of_seq (Hashtbl.to_seq others)) in
  let sorted = Array.of_list (List.merge by_name words numerals) in
  let final = Array.make (small + Hashtbl.length others) 0 in
  Array.iteri (fun v (_, interned) -> final.(interned) <- v) sorted;
  let renumber ends = Array.iteri (fun index v -> if v >= 0 then ends.(index) <- final.(v)) ends in
  List.iter renumber [ firsts; seconds ];

  let scale = Array.fold_left (fun scale word -> max scale (decimals word)) 0 weights in
  if scale > 400 then no_verdict "a weight has more than 400 decimals";
  let length index word =
    if seconds.(index) < 0 then Runtime.zero
    else match if word = "" || String.length word > 500 then None else units scale word with
      | Some length -> length
      | None -> unfit index "has a weight that is no plain decimal"
  in
  let lengths = Array.mapi length weights in
  let each_arc add =
    let arc index v =
      if v >= 0 && v <> firsts.(index) then
        add firsts.(index) v (if is_weighted then lengths.(index) else Graph.one)
    in
    Array.iteri arc seconds
  in
  let total = ref Runtime.zero in
  each_arc (fun _ _ length -> total := Runtime.add !total length);
  if Runtime.at_most (power 2 126) !total then no_verdict "the weights add up to 2^126 units or more";
  let graph = Graph.make ~size:(Array.length sorted) ~is_directed ~is_weighted each_arc in
  let names = Array.map fst sorted in
  let no_repeat u ends =
    for index = 1 to Array.length ends - 1 do
      if Int.equal ends.(index - 1) ends.(index) then
        no_verdict "the edge from %S to %S is repeated; give `graphcert convert` the flags of the certificate"
          names.(u) names.(ends.(index))
    done
  in
  Array.iteri no_repeat graph.ahead.ends;
  let by_line ends index = Runtime.of_int (max 0 (Runtime.lookup ends 0 index)) in
  let named_on = by_index (Array.map (fun (_, interned) -> named_on.(interned)) sorted) in
  { names; scale; total = !total; graph;
    numbering = { first_end = by_line firsts; second_end = by_line seconds; named_on } }

let digest { names; scale; graph; _ } =
  let context = Sha256.init () and buffer = Buffer.create 65536 in
  let flush () = Sha256.update_string context (Buffer.contents buffer); Buffer.clear buffer in
  let word number = Buffer.add_int32_le buffer (Int32.of_int number) in
  let base = Runtime.of_int (1 lsl 32) in
  let rec wide words units =
    if words > 0 then (
      word (Runtime.to_int (Runtime.modulo units base));
      wide (words - 1) (Runtime.div units base))
  in
  let is_weighted = Option.is_some graph.ahead.lengths in
  if graph.is_directed || is_weighted then (
    Buffer.add_string buffer "graphcert graph 2\n";
    List.iter (fun flag -> Buffer.add_uint8 buffer (Bool.to_int flag)) [ graph.is_directed; is_weighted ];
    word scale)
  else Buffer.add_string buffer "graphcert graph 1\n";
  word graph.size;
  let vertex u name =
    let ends = Graph.neighbors graph u in
    let first =
      if graph.is_directed then 0
      else Array.fold_left (fun lower v -> if v < u then lower + 1 else lower) 0 ends
    in
    let each_listed add = for index = first to Array.length ends - 1 do add index done in
    word (String.length name);
    Buffer.add_string buffer name;
    word (Array.length ends - first);
    each_listed (fun index -> word ends.(index));
    if is_weighted then each_listed (fun index -> wide 4 (Graph.length graph.ahead u index));
    if Buffer.length buffer > 60000 then flush ()
  in
  Array.iteri vertex names;
  flush ();
  Sha256.to_hex (Sha256.finalize context)
