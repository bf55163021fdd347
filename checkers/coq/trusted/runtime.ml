(* What Extract.v puts in place of Coq's natural numbers, and of [table] and [group]. *)

(* A number up to [max_int] is a machine integer, and any other is a [Binary.n] on the heap. So each
   number has one form, and no operation overflows. *)
type nat = Obj.t

let is_small (a : nat) = Obj.is_int a
let small (a : nat) : int = Obj.obj a
let of_int (i : int) : nat = if i < 0 then invalid_arg "a negative number" else Obj.repr i
let to_int a = if is_small a then small a else invalid_arg "a large number"
let zero : nat = Obj.repr 0

let binary a =
  let rec bits i =
    Binary.(if i = 1 then XH else if i land 1 = 0 then XO (bits (i / 2)) else XI (bits (i / 2)))
  in
  if not (is_small a) then (Obj.obj a : Binary.n)
  else if small a = 0 then Binary.N0
  else Binary.Npos (bits (small a))

let largest_small = binary (of_int max_int)

let of_binary n =
  let rec value = Binary.(function XH -> 1 | XO p -> 2 * value p | XI p -> (2 * value p) + 1) in
  match n with
  | Binary.N0 -> zero
  | Npos p -> if Binary.N.leb n largest_small then of_int (value p) else Obj.repr n

let slowly operation a b = of_binary (operation (binary a) (binary b))
let[@inline] both a b = is_small a && is_small b
let[@inline] add a b =
  if both a b && small a + small b >= 0 then Obj.repr (small a + small b) else slowly Binary.N.add a b
let[@inline] sub a b =
  if both a b && small a >= small b then Obj.repr (small a - small b) else slowly Binary.N.sub a b
let mul a b =
  if both a b && small a lor small b < 1 lsl 31 then of_int (small a * small b) else slowly Binary.N.mul a b
let div a b = if both a b && small b > 0 then of_int (small a / small b) else slowly Binary.N.div a b
let modulo a b = if both a b && small b > 0 then of_int (small a mod small b) else slowly Binary.N.modulo a b
let[@inline] at_most a b = if both a b then small a <= small b else Binary.N.leb (binary a) (binary b)
let[@inline] equal a b = a == b || ((not (is_small a)) && a = b)
let[@inline] less a b = not (at_most b a)
let[@inline] succ a = add a (Obj.repr 1)
let[@inline] pred a = sub a (Obj.repr 1)
let min a b = if at_most a b then a else b
let max a b = if at_most a b then b else a

let[@inline] lookup entries default k =
  if is_small k && small k < Array.length entries then entries.(small k) else default

let table n default f =
  let entries = Array.init (to_int n) (fun k -> f (of_int k)) in
  fun k -> lookup entries default k

(* A few items are filtered each time. More are sorted into an array, or by hashing if their keys are
   sparse, when they are first asked for. *)
let group key items =
  let index () =
    let items = Array.of_list items in
    let each_backwards add =
      for at = Array.length items - 1 downto 0 do add (key items.(at)) items.(at) done
    in
    let last = Array.fold_left (fun last item -> max last (key item)) zero items in
    if less last (of_int (8 * Array.length items)) then (
      let groups = Array.make (small last + 1) [] in
      each_backwards (fun k item -> groups.(small k) <- item :: groups.(small k));
      fun k -> lookup groups [] k)
    else
      let groups = Hashtbl.create ~random:true (Array.length items) in
      let find k = Option.value (Hashtbl.find_opt groups k) ~default:[] in
      each_backwards (fun k item -> Hashtbl.replace groups k (item :: find k));
      find
  in
  if List.compare_length_with items 16 <= 0 then fun k -> List.filter (fun item -> equal (key item) k) items
  else
    let index = lazy (index ()) in
    fun k -> Lazy.force index k
