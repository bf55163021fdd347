"""The published theorems that a check may lean on, as they are cited in `trusts`."""

CORNEIL = "Corneil, Dragan, Habib and Paul, Diameter determination on restricted graph families"
CORNEIL_1 = f"{CORNEIL}, Theorem 1"
CORNEIL_3 = f"{CORNEIL}, Theorem 3"
FARBER = "Farber, Characterizations of strongly chordal graphs"
HOWORKA = "Howorka, A characterization of Ptolemaic graphs"
VEERARAGHAVAN = (
    "Veeraraghavan, An improved g-centroid location algorithm for Ptolemaic graphs, Proposition 5"
)
