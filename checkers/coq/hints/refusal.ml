(* Untrusted code may refuse a certificate, but can never have one accepted. *)

(* Exit status 1. *)
exception Rejected of string

(* Exit status 2. *)
exception No_verdict of string

let reject format = Printf.ksprintf (fun reason -> raise (Rejected reason)) format
let no_verdict format = Printf.ksprintf (fun reason -> raise (No_verdict reason)) format
let require holds reason = if not holds then raise (Rejected reason)

(* Puts [subject] before the reason of a rejection. *)
let about subject work = try work () with Rejected reason -> reject "%s: %s" subject reason
