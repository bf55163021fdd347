"""The NP-hard questions: treewidth, effort, and weights."""

import math
import pickle
from decimal import Decimal
from functools import partial

import graphcert
import networkx as nx
import pytest

# The way round by c and d is lighter than the edge from a to b.
ROADS = nx.Graph()
ROADS.add_weighted_edges_from(
    [("a", "b", 1), ("b", "c", 0.1), ("c", "d", 0.2), ("d", "a", 0.44)], "km"
)
HARD = [
    graphcert.dominate,
    partial(graphcert.steiner, terminals=range(0, 60, 4)),
    partial(graphcert.p_center, p=5),
    graphcert.treewidth,
]


def width(graph, decomposition):
    """Its width, once it is seen to be a tree decomposition of `graph`."""
    bags, edges = decomposition
    tree = nx.empty_graph(len(bags))
    tree.add_edges_from(edges)
    assert nx.is_tree(tree) and all(child < parent for child, parent in edges)
    holders = {v: {index for index, bag in enumerate(bags) if v in bag} for v in graph}
    assert sum(map(len, holders.values())) == sum(map(len, bags))
    assert all(nx.is_connected(tree.subgraph(holders[v])) for v in graph)
    assert all(holders[u] & holders[v] for u, v in graph.edges)
    return max(map(len, bags)) - 1


def test_decompositions_and_fill_of_small_graphs():
    for graph in nx.graph_atlas_g()[1::3]:
        result = graphcert.treewidth(graph, fill=True)
        assert result.complete and sorted(result.elimination_order) == sorted(graph)
        assert width(graph, result.tree_decomposition()) == result.treewidth
        filled = nx.Graph(graph)
        filled.add_edges_from(result.fill_edges)
        assert nx.chordal_graph_treewidth(filled) == result.treewidth
        for edge in result.fill_edges:
            assert not nx.is_chordal(nx.restricted_view(filled, [], [edge]))


def test_bags_hold_the_callers_own_vertices():
    grid = nx.grid_2d_graph(4, 4)
    result = pickle.loads(pickle.dumps(graphcert.treewidth(grid)))
    assert (result.treewidth, result.fill_edges) == (4, None)
    assert width(grid, result.tree_decomposition()) == 4
    apart = nx.union(nx.path_graph(2), grid)
    assert width(grid, graphcert.treewidth(apart, largest_component=True).tree_decomposition()) == 4
    assert graphcert.treewidth([]).tree_decomposition() == ([[]], [])


def test_a_td_file_replaces_no_input(tmp_path):
    graph, proof = tmp_path / "g.gr", tmp_path / "g.json"
    graph.write_text("p tw 2 1\n1 2\n")
    graphcert.treewidth(graph).save(proof)
    result = graphcert.check(graph, proof)
    result.save_td(tmp_path / "g.td")
    assert (tmp_path / "g.td").read_text() == "s td 1 2 2\nb 1 1 2\n"
    for path in graph, proof:
        with pytest.raises(ValueError, match="is an input"):
            result.save_td(path)


def test_another_answer_has_no_decomposition():
    with pytest.raises(ValueError, match="ask for the treewidth"):
        graphcert.cliques([(1, 2)]).tree_decomposition()


def test_weights():
    tree = graphcert.steiner(ROADS, ["a", "b"], weight="km")
    assert (tree.steiner_length, len(tree.steiner_tree)) == (Decimal("0.74"), 3)
    assert graphcert.check(ROADS, tree.certificate) == tree
    assert graphcert.steiner(ROADS, ["a", "b"], weight="km", round=1).steiner_length == Decimal(
        "0.7"
    )
    center = graphcert.p_center(ROADS, 1, weight="km")
    assert (center.covering_radius, center.centers) == (Decimal("0.44"), ["d"])
    assert graphcert.p_center(ROADS, 1, weight="km", round=0).covering_radius == 0
    apart = [(1, 2, 0.5), (3, 4, 0.5)]
    assert graphcert.steiner(apart, [1, 3], weight=True).steiner_length == math.inf
    assert graphcert.p_center(apart, 1, weight=True).covering_radius == math.inf


def test_a_graph_keeps_its_weights_and_terminals(tmp_path):
    path = tmp_path / "g.stp"
    path.write_text(
        "SECTION Graph\nNodes 3\nEdges 3\nE 1 2 5\nE 2 3 1\nE 1 3 2\nEND\n"
        "SECTION Terminals\nTerminals 2\nT 1\nT 2\nEND\nEOF\n"
    )
    graph = graphcert.read(path, weight=True)
    assert graphcert.steiner(graph).steiner_length == 3
    with pytest.warns(graphcert.InputWarning, match="weight=True"):
        assert graphcert.steiner(graph, weight=False).steiner_length == 1
    with pytest.raises(ValueError, match="treewidth takes no graph with weights"):
        graphcert.treewidth(graph)


@pytest.mark.parametrize("ask", HARD)
def test_effort_is_passed_on(ask):
    graph = nx.random_regular_graph(3, 60, seed=1)
    least = ask(graph, effort=0)
    assert not least.complete and least.certificate != ask(graph).certificate


@pytest.mark.parametrize("ask", HARD)
def test_what_is_refused(ask):
    cycle = nx.cycle_graph(60)
    for effort in -1, math.nan, math.inf:
        with pytest.raises(ValueError, match="effort must be"):
            ask(cycle, effort=effort)
    with pytest.raises(TypeError):
        ask(cycle, effort="high")
    with pytest.raises(ValueError, match="takes no graph with directions"):
        ask(graphcert.Graph(cycle, directed=True))
