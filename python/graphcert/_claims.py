"""The claims that a result may make."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

# Whatever hashable objects the caller's graph has.
Vertex = Any
# A `Decimal` only if it is not whole, and a `float` only if it is infinite.
Length = int | Decimal | float


class Obstruction(NamedTuple):
    """An induced subgraph that explains why a sweep missed the diameter."""

    kind: str
    vertices: list[Vertex]


@dataclass(frozen=True, kw_only=True, repr=False)
class Claims:
    # A test in src/certificate/schema.rs writes the rest when it is run with UPDATE_SCHEMA=1.
    connected: bool | None = None
    strongly_connected: bool | None = None
    chordal: bool | None = None
    dually_chordal: bool | None = None
    doubly_chordal: bool | None = None
    strongly_chordal: bool | None = None
    ptolemaic: bool | None = None
    distance_hereditary: bool | None = None
    interval: bool | None = None
    at_free: bool | None = None
    radius: Length | None = None
    radius_bounds: tuple[Length, Length] | None = None
    central_vertex: Vertex | None = None
    sweep: tuple[Vertex, Vertex, Vertex] | None = None
    end_eccentricity: int | None = None
    diameter: Length | None = None
    diameter_bounds: tuple[Length, Length] | None = None
    diametral_pair: tuple[Vertex, Vertex] | None = None
    obstruction: Obstruction | None = None
    center: list[Vertex] | None = None
    periphery: list[Vertex] | None = None
    eccentricities: dict[Vertex, Length] | float | None = None
    eccentricities_bounds: dict[Vertex, tuple[Length, Length]] | None = None
    tree: list[tuple[Vertex, Vertex]] | None = None
    estimates: dict[Vertex, int] | None = None
    max_error: int | None = None
    dominating_pair: tuple[Vertex, Vertex] | None = None
    maximal_cliques: list[list[Vertex]] | None = None
    clique_tree: list[tuple[int, int]] | None = None
    clique_number: int | None = None
    chromatic_number: int | None = None
    coloring: dict[Vertex, int] | None = None
    independence_number: int | None = None
    independent_set: list[Vertex] | None = None
    treewidth: int | None = None
    treewidth_bounds: tuple[int, int] | None = None
    elimination_order: list[Vertex] | None = None
    fill_edges: list[tuple[Vertex, Vertex]] | None = None
    dominating_set: list[Vertex] | None = None
    domination_number: float | None = None
    domination_number_bounds: tuple[int, int] | None = None
    steiner_tree: list[tuple[Vertex, Vertex]] | None = None
    steiner_length: Length | None = None
    steiner_length_bounds: tuple[Length, Length] | None = None
    centers: list[Vertex] | None = None
    covering_radius: Length | None = None
    covering_radius_bounds: tuple[Length, Length] | None = None
    centroid: list[Vertex] | None = None
    centroid_number: int | None = None
    weights: dict[Vertex, int] | None = None
