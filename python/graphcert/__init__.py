"""Graph algorithms that prove their answers.

>>> import graphcert
>>> result = graphcert.analyze([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")])
>>> result.diameter, result.chordal
(2, False)
>>> graphcert.diameter([("a", "b", 0.1), ("b", "c", 0.2)], weight=True).diameter
Decimal('0.3')

Each function takes a NetworkX, igraph or Sage graph, a matrix, a table of edges such as a data
frame, a dict of neighbours, an iterable of edges, or the path of a graph file. It returns a
`Result` whose claims an independent checker has verified.
"""

from ._claims import Obstruction
from ._commands import (
    analyze,
    center,
    centroid,
    check,
    cite,
    classify,
    cliques,
    diameter,
    dominate,
    dominating_pair,
    ecc_tree,
    eccentricities,
    p_center,
    periphery,
    radius,
    steiner,
    sweep,
    treewidth,
)
from ._fuzz import Counterexample, FuzzSummary, fuzz
from ._generate import generate
from ._graphs import Graph, read
from ._native import ReadError, Rejected, __version__
from ._reading import InputWarning, Reading
from ._result import Result, ResultWarning, TreeDecomposition

__all__ = [
    "Counterexample",
    "FuzzSummary",
    "Graph",
    "InputWarning",
    "Obstruction",
    "ReadError",
    "Reading",
    "Rejected",
    "Result",
    "ResultWarning",
    "TreeDecomposition",
    "__version__",
    "analyze",
    "center",
    "centroid",
    "check",
    "cite",
    "classify",
    "cliques",
    "diameter",
    "dominate",
    "dominating_pair",
    "ecc_tree",
    "eccentricities",
    "fuzz",
    "generate",
    "p_center",
    "periphery",
    "radius",
    "read",
    "steiner",
    "sweep",
    "treewidth",
]
