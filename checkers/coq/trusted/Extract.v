(** The checker as OCaml. Each directive replaces a definition by a function of [runtime.ml] that has
    the same values, and is trusted to. *)

From Coq Require Import Extraction ExtrOcamlBasic NArith.
From Graphcert Require Check Library.Tables.

Extraction Blacklist List String Bool Int Char Array Bytes Option.

(** The runtime computes in these binary numbers when a machine integer is too small. *)
Extraction "binary.ml" N.add N.sub N.mul N.div N.modulo N.leb.

Extract Inductive nat => "Runtime.nat" ["Runtime.zero" "Runtime.succ"]
  "(fun zero succ n -> if n == Runtime.zero then zero () else succ (Runtime.pred n))".

(** The library has each operation under two names. *)
Extract Inlined Constant Init.Nat.add => "Runtime.add".
Extract Inlined Constant Init.Nat.sub => "Runtime.sub".
Extract Inlined Constant Init.Nat.mul => "Runtime.mul".
Extract Inlined Constant Init.Nat.div => "Runtime.div".
Extract Inlined Constant Init.Nat.modulo => "Runtime.modulo".
Extract Inlined Constant Init.Nat.min => "Runtime.min".
Extract Inlined Constant Init.Nat.max => "Runtime.max".
Extract Inlined Constant Init.Nat.eqb => "Runtime.equal".
Extract Inlined Constant Init.Nat.leb => "Runtime.at_most".
Extract Inlined Constant Init.Nat.ltb => "Runtime.less".
Extract Inlined Constant PeanoNat.Nat.add => "Runtime.add".
Extract Inlined Constant PeanoNat.Nat.sub => "Runtime.sub".
Extract Inlined Constant PeanoNat.Nat.mul => "Runtime.mul".
Extract Inlined Constant PeanoNat.Nat.div => "Runtime.div".
Extract Inlined Constant PeanoNat.Nat.modulo => "Runtime.modulo".
Extract Inlined Constant PeanoNat.Nat.min => "Runtime.min".
Extract Inlined Constant PeanoNat.Nat.max => "Runtime.max".
Extract Inlined Constant PeanoNat.Nat.eqb => "Runtime.equal".
Extract Inlined Constant PeanoNat.Nat.leb => "Runtime.at_most".
Extract Inlined Constant PeanoNat.Nat.ltb => "Runtime.less".
Extract Inlined Constant PeanoNat.Nat.eq_dec => "Runtime.equal".

Extract Inlined Constant Tables.table => "Runtime.table".
Extract Inlined Constant Tables.group => "Runtime.group".

Separate Extraction Check.check.
