(* JSON, as strictly as certificates need it. Yojson takes comments, bare keys and NaN. *)

open Refusal

type t =
  | Null
  | Bool of bool
  | Whole of int  (** Digits alone, and at most 18 of them. *)
  | Numeral of string  (** Any other number. *)
  | Text of string
  | List of t list
  | Object of (string * t) list

let most_levels = 128

let parse text =
  let at = ref (if String.starts_with ~prefix:"\xef\xbb\xbf" text then 3 else 0) in
  let peek () = if !at < String.length text then text.[!at] else '\000' in
  let malformed () = reject "this is not JSON, at byte %d" !at in
  let takes c = peek () = c && (incr at; true) in
  let rec skip () = match peek () with ' ' | '\t' | '\n' | '\r' -> incr at; skip () | _ -> () in
  let expect c = skip (); if not (takes c) then malformed () in
  let digits () =
    let start = !at in
    while peek () >= '0' && peek () <= '9' do incr at done;
    if !at = start then malformed ()
  in
  let number () =
    let start = !at and is_negative = takes '-' in
    if not (takes '0') then digits ();
    let whole = !at in
    if takes '.' then digits ();
    if takes 'e' || takes 'E' then (ignore (takes '+' || takes '-'); digits ());
    let written = String.sub text start (!at - start) in
    if is_negative || !at > whole || !at - start > 18 then Numeral written else Whole (int_of_string written)
  in
  let code_unit () =
    let digit _ =
      match peek () with ('0' .. '9' | 'a' .. 'f' | 'A' .. 'F') as c -> incr at; c | _ -> malformed ()
    in
    int_of_string ("0x" ^ String.init 4 digit)
  in
  let escaped buffer =
    match String.index_opt "\"\\/bfnrt" (peek ()) with
    | Some index -> incr at; Buffer.add_char buffer "\"\\/\b\012\n\r\t".[index]
    | None ->
        let high = if takes 'u' then code_unit () else malformed () in
        let low () = if takes '\\' && takes 'u' then code_unit () - 0xdc00 else -1 in
        let paired low = if low lsr 10 = 0 then 0x10000 + ((high - 0xd800) lsl 10) + low else -1 in
        let code = if high lsr 10 = 0x36 then paired (low ()) else high in
        if Uchar.is_valid code then Buffer.add_utf_8_uchar buffer (Uchar.of_int code) else malformed ()
  in
  let string () =
    expect '"';
    let buffer = Buffer.create 16 in
    while not (takes '"') do
      if takes '\\' then escaped buffer else if peek () < ' ' then malformed ()
      else (Buffer.add_char buffer (peek ()); incr at)
    done;
    Buffer.contents buffer
  in
  let sequence item close =
    let rec more found =
      let found = item () :: found in
      skip ();
      if takes ',' then more found else (expect close; List.rev found)
    in
    skip ();
    if takes close then [] else more []
  in
  let word spelling value = if String.for_all takes spelling then value else malformed () in
  let rec value level () =
    let member () = let key = string () in expect ':'; (key, value (level + 1) ()) in
    skip ();
    match peek () with
    | _ when level > most_levels -> malformed ()
    | '{' -> incr at; Object (sequence member '}')
    | '[' -> incr at; List (sequence (value (level + 1)) ']')
    | '"' -> Text (string ())
    | 't' -> word "true" (Bool true)
    | 'f' -> word "false" (Bool false)
    | 'n' -> word "null" Null
    | _ -> number ()
  in
  let whole = value 0 () in
  skip ();
  if !at < String.length text then reject "more follows the certificate, at byte %d" !at;
  whole

(* Each of these rejects a value of another shape. *)

let map f items = List.rev (List.rev_map f items)
let number = function Whole n when n < 1 lsl 32 -> n | _ -> reject "expected a whole number below 2^32"
let bool = function Bool truth -> truth | _ -> reject "expected true or false"
let text = function Text text -> text | _ -> reject "expected a string"
let list item = function List items -> map item items | _ -> reject "expected a list"
let pair first second = function List [ a; b ] -> (first a, second b) | _ -> reject "expected a pair"

let triple first second third = function
  | List [ a; b; c ] -> (first a, second b, third c)
  | _ -> reject "expected a list of three"

let members = function
  | Object members ->
      let keys = List.sort_uniq compare (List.rev_map fst members) in
      require (List.compare_lengths keys members = 0) "a key is repeated";
      members
  | _ -> reject "expected an object"

(* The object has exactly these keys. Returns their values by key. *)
let fields keys json =
  let members = members json in
  if List.sort compare (map fst members) <> List.sort compare keys then
    reject "expected the keys %s" (String.concat ", " keys);
  fun key -> List.assoc key members
