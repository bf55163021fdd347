(** The rules that bound the radius, the diameter and every eccentricity. *)

From Graphcert Require Import Rules.Measuring.
From Graphcert.Rules Require Import DiameterCover Landmarks EccentricityBounds EccentricityCover.
From Graphcert.Rules Require Import MiddleSlice CoreCenter.

(** [ceiling] is where the format's sums saturate. *)
Inductive evidence :=
| ByCover (ceiling bound : nat) (search : searches) (sources : list (nat * extended))
| ByLandmarks (low : extended) (search : searches) (sources : list nat)
| ByBounds (ceiling : nat) (search : searches) (sources : list (nat * extended)) (wants_periphery : bool)
| ByDisks (search : searches) (disks : list (nat * nat)) (wants_periphery : bool)
| BySlice (proof : slice_proof) (low : nat)
| ByCore (proof : core_proof).

Definition apply N Q evidence : outcome :=
  match evidence with
  | ByCover ceiling bound search sources => diameter_cover N Q ceiling bound search sources
  | ByLandmarks low search sources => landmarks N Q low search sources
  | ByBounds ceiling search sources wants_periphery =>
    eccentricity_bounds N Q ceiling search sources wants_periphery
  | ByDisks search disks wants_periphery => eccentricity_cover N Q search disks wants_periphery
  | BySlice proof low => middle_slice N Q proof low
  | ByCore proof => dually_chordal_center N Q proof
  end.

Theorem apply_sound N Q G (HI : instance N G Q) evidence : sound G Q (apply N Q evidence).
Proof.
  destruct evidence.
  - now apply diameter_cover_sound.
  - now apply landmarks_sound.
  - now apply eccentricity_bounds_sound.
  - now apply eccentricity_cover_sound.
  - now apply middle_slice_sound.
  - now apply dually_chordal_center_sound.
Qed.
