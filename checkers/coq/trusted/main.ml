(* Reads the files, lets untrusted code propose an answer with hints, and prints the answer only if the
   proved checker accepts it. *)

let usage =
  "usage: check GRAPH CERTIFICATE [GRAPH CERTIFICATE ...]\n\
   GRAPH is an edge list, as `graphcert convert` prints it."

let contents path =
  let channel = if path = "-" then stdin else open_in_bin path in
  let buffer = Buffer.create 65536 in
  (try while true do Buffer.add_channel buffer channel 65536 done with End_of_file -> close_in channel);
  Buffer.contents buffer

(* Line [i] lies between the line feeds at [ends.(i)] and [ends.(i + 1)]. *)
let file_of text : Spec.file =
  let rec feeds found from =
    match String.index_from_opt text from '\n' with
    | Some at -> feeds (at :: found) (at + 1)
    | None -> List.rev (String.length text :: found)
  in
  let ends = Array.of_list (feeds [ -1 ] 0) in
  let line index =
    let index = Runtime.to_int index in
    let rec bytes at found =
      if at = ends.(index) then found else bytes (at - 1) (Runtime.of_int (Char.code text.[at]) :: found)
    in
    bytes (ends.(index + 1) - 1) []
  in
  { line_count = Runtime.of_int (Array.length ends - 1); line }

(* Prints one verdict, and returns its exit status. *)
let judge graph certificate =
  try
    let text = contents graph in
    let { Proposal.answer; hints; explain } = Proposal.make text (contents certificate) in
    match Check.check (file_of text) answer hints with
    | Accepted ->
        List.iter (Printf.printf "  %s\n") (Printing.lines answer);
        print_endline "VERIFIED by the proved checker, from the definitions alone.";
        0
    | failure -> raise (explain failure)
  with
  | Refusal.Rejected reason -> Printf.printf "REJECTED %s: %s\n" certificate reason; 1
  | Refusal.No_verdict reason | Sys_error reason -> Printf.printf "NOT CHECKED %s: %s\n" graph reason; 2
  | failure -> Printf.printf "NOT CHECKED %s: %s\n" graph (Printexc.to_string failure); 2

let () =
  let rec worst status = function
    | graph :: certificate :: rest -> worst (max status (judge graph certificate)) rest
    | _ -> status
  in
  match List.tl (Array.to_list Sys.argv) with
  | paths when paths = [] || List.length paths mod 2 = 1 -> prerr_endline usage; exit 2
  | paths -> exit (worst 0 paths)
