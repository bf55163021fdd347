"""The NetworkX backend, held to NetworkX's own functions."""

import itertools
import math
import pickle
import random
import subprocess
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import graphcert
import networkx as nx
import numpy
import pytest
from networkx.algorithms.approximation import steiner_tree

pytestmark = pytest.mark.filterwarnings("error")
DISTANCES = [nx.diameter, nx.radius, nx.center, nx.periphery, nx.eccentricity]
CLASSES = [nx.is_chordal, nx.is_at_free, nx.chordal_graph_cliques, nx.chordal_graph_treewidth]
# Every graph of up to six vertices, and a sample of those with seven.
ATLAS = nx.graph_atlas_g()[1:209] + nx.graph_atlas_g()[209::11]


def outcome(function, *arguments, **options):
    """The value with its type and its order, or the exception."""
    try:
        value = function(*arguments, **options)
        if isinstance(value, Iterator):
            return sorted(value, key=lambda clique: sorted(map(repr, clique)))
    except (nx.NetworkXException, ValueError) as error:
        return type(error), None if options.get("usebounds") else str(error)
    return type(value), list(value.items()) if isinstance(value, dict) else value


def assert_agree(functions, *arguments, **options):
    for function in functions:
        ours = outcome(function, *arguments, backend="graphcert", **options)
        assert ours == outcome(function, *arguments, **options), function


def path(*weights, kind=nx.Graph):
    return kind([(v, v + 1, {"km": weight}) for v, weight in enumerate(weights)])


def test_the_atlas():
    for graph in ATLAS:
        assert_agree([*DISTANCES, nx.is_chordal, nx.is_at_free, nx.chordal_graph_treewidth], graph)
        if nx.is_chordal(graph):
            assert_agree([nx.chordal_graph_cliques], graph)
        triple = nx.find_asteroidal_triple(graph, backend="graphcert")
        assert (triple is None) == nx.is_at_free(graph)
        for u, v, avoided in itertools.permutations(triple or [], 3):
            assert nx.has_path(nx.restricted_view(graph, [avoided, *graph[avoided]], []), u, v)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_loops_repeats_and_missing_weights_in_any_order(kind):
    draw = random.Random(1)
    for _ in range(40):
        nodes = draw.sample([0, "0", 1.5, (1, 2), frozenset("ab"), "z"], draw.randint(1, 6))
        graph = nx.empty_graph(nodes, kind)
        for _ in range(draw.randint(0, 20)):
            data = {"km": draw.randint(0, 4)} if draw.random() < 0.8 else {}
            graph.add_edge(draw.choice(nodes), draw.choice(nodes), **data)
        for weight in None, "km", "absent", lambda u, v, data: len(str(u)) + len(data):
            assert_agree(DISTANCES, graph, weight=weight)
        for v in nodes[0], nodes[::-2], [], ["absent"], 99:
            assert_agree([nx.eccentricity], graph, v, weight="km")
        assert_agree(DISTANCES[:4], graph, usebounds=True)


@pytest.mark.parametrize(
    "weights",
    [
        (0.5, 1.5, 2.0),
        (1, 0.25, 3),
        (True, True),
        (2**70, 1),
        (Decimal("0.1"), 2),
        (Fraction(1, 8), Fraction(7, 8)),
        (1, None),
    ],
)
def test_a_length_has_the_type_of_the_weights(weights):
    assert_agree([nx.diameter, nx.center, nx.eccentricity], path(*weights), weight="km")


def test_floats_are_added_as_decimals():
    assert nx.diameter(path(0.1, numpy.float64(0.2)), weight="km", backend="graphcert") == 0.3
    tied = path(0.1, 0.2, 1, 0.3)
    assert nx.center(tied, weight="km", backend="graphcert") == [2, 3]


def test_a_digraph_with_a_finite_radius_must_still_be_strongly_connected():
    graph = nx.path_graph(4, nx.DiGraph)
    assert_agree(DISTANCES, graph)
    assert_agree([nx.eccentricity], graph, v=0)


def test_the_empty_graph_and_other_kinds():
    assert_agree([*DISTANCES, *CLASSES[:3], nx.find_asteroidal_triple], nx.Graph())
    assert_agree(DISTANCES, nx.DiGraph(), weight="km")
    assert_agree(CLASSES, nx.path_graph(4, nx.DiGraph))
    assert_agree([nx.is_chordal, nx.chordal_graph_treewidth], nx.path_graph(4, nx.MultiGraph))
    assert_agree([nx.is_at_free], nx.Graph([(0, 0), *nx.cycle_graph(6).edges]))
    assert_agree(DISTANCES + CLASSES, nx.cycle_graph(9).subgraph(range(6)))


def test_cliques_are_refused_without_chordality():
    with pytest.raises(nx.NetworkXError, match="not chordal"):
        next(nx.chordal_graph_cliques(nx.cycle_graph(4), backend="graphcert"))


@pytest.mark.parametrize(
    ("function", "graph", "options"),
    [
        (nx.diameter, path(1), {"e": {0: 7, 1: 7}}),
        (nx.eccentricity, path(1), {"sp": {}}),
        *(
            (nx.radius, path(1, weight), {"weight": "km"})
            for weight in [-1, math.nan, math.inf, "2", Fraction(1, 3), Decimal("NaN"), 1e-60]
        ),
        (nx.radius, path(0.5, Decimal(1)), {"weight": "km"}),
        (nx.radius, path(1), {"weight": lambda u, v, data: -1}),
        (nx.is_chordal, nx.Graph([(0, 0)]), {}),
        (nx.chordal_graph_treewidth, nx.Graph(), {}),
        (steiner_tree, nx.empty_graph(2), {"terminal_nodes": [0, 1]}),
        (steiner_tree, path(1), {"terminal_nodes": iter([0, 1])}),
        (nx.girth, path(1), {}),
    ],
)
def test_what_cannot_be_proved_is_declined(function, graph, options):
    with pytest.raises(NotImplementedError):
        function(graph, backend="graphcert", **options)


def test_with_priority_networkx_takes_what_is_declined():
    with nx.config.backend_priority(algos=["graphcert"]):
        assert nx.diameter(path(0.1, 0.2), weight="km") == 0.3
        assert nx.diameter(path(Fraction(1, 3), 1), weight="km") == Fraction(4, 3)
        assert nx.eccentricity(path(1, 1e-60), iter([0]), weight="km") == {0: 1}


def test_a_changed_weight_is_seen_and_nothing_stays_on_the_graph():
    graph = path(1, 1)
    assert nx.diameter(graph, weight="km", backend="graphcert") == 2
    graph[0][1]["km"] = 5
    assert nx.diameter(graph, weight="km", backend="graphcert") == 6
    assert b"graphcert" not in pickle.dumps(graph)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_steiner_trees_are_lightest(kind):
    draw = random.Random(1)
    for plain in filter(nx.is_connected, ATLAS[2::4]):
        graph = kind(name="roads")
        for u, v in [*plain.edges] * 2:
            graph.add_edge(f"n{u}", f"n{v}", weight=draw.randint(0, 5), paved=True)
        terminals = draw.sample(list(graph), draw.randint(2, len(graph)))
        tree = steiner_tree(graph, terminals, backend="graphcert")
        assert type(tree) is kind and tree.name == "roads" and nx.is_tree(tree)
        assert {v for v in tree if tree.degree(v) == 1} <= set(terminals) <= set(tree)
        assert all(paved for *_, paved in tree.edges(data="paved"))
        others = set(graph) - set(terminals)
        parts = (
            graph.subgraph([*terminals, *chosen])
            for size in range(len(others) + 1)
            for chosen in itertools.combinations(others, size)
        )
        trees = map(nx.minimum_spanning_tree, filter(nx.is_connected, parts))
        assert tree.size("weight") == min(other.size("weight") for other in trees)


@pytest.mark.parametrize(("least", "is_enough"), [(3, True), (Decimal("2.9"), False)])
def test_a_tree_with_only_bounds_must_keep_networkxs_promise(least, is_enough, monkeypatch):
    solve = graphcert.steiner

    def bounded(*arguments):
        return replace(solve(*arguments), steiner_length=None, steiner_length_bounds=(least, 4))

    monkeypatch.setattr("graphcert._commands.steiner", bounded)
    with nullcontext() if is_enough else pytest.raises(NotImplementedError):
        assert steiner_tree(nx.path_graph(5), [0, 2, 4], backend="graphcert").size() == 4


def test_odd_arguments_of_steiner_tree():
    assert_agree([steiner_tree], path(1), [0, 1], method="best")
    assert len(steiner_tree(path(1), [0], backend="graphcert")) == len(steiner_tree(path(1), [0]))
    assert steiner_tree(nx.cycle_graph(7), {0, 5}, None, backend="graphcert").size() == 2
    with pytest.raises(nx.NodeNotFound):
        steiner_tree(path(1), [0, 9], backend="graphcert")


@pytest.mark.parametrize(("first", "other"), [("networkx", "graphcert"), ("graphcert", "networkx")])
def test_neither_package_imports_the_other(first, other):
    script = f"import sys, {first}; print({other!r} in sys.modules)"
    assert subprocess.check_output([sys.executable, "-Werror", "-c", script]) == b"False\n"


def test_networkx_knows_which_functions_there_are():
    import _nx_graphcert
    from graphcert import _networkx

    assert set(_nx_graphcert.describe()["functions"]) == set(_networkx._FUNCTIONS)
    assert "graphcert" in nx.diameter.backends
