"""A result's value and witnesses, and the habits that would mislead."""

import inspect
import itertools
import pickle
from unittest import mock

import graphcert
import networkx as nx
import pytest

pytestmark = pytest.mark.filterwarnings("error")
PATH = nx.path_graph("abcde")


def test_each_single_question_has_a_value():
    assert graphcert.classify(nx.cycle_graph(4), "chordal").value is False
    assert graphcert.radius(PATH).value == graphcert.dominate(PATH).value == 2
    assert graphcert.diameter(PATH).value == graphcert.steiner(PATH, ["a", "e"]).value == 4
    assert graphcert.center(PATH).value == graphcert.centroid(PATH).value == ["c"]
    assert graphcert.periphery(PATH).value == ["a", "e"]
    assert graphcert.eccentricities(PATH).value == nx.eccentricity(PATH)
    assert graphcert.p_center(PATH, 2).value == graphcert.treewidth(PATH).value == 1
    assert len(graphcert.cliques(PATH).value) == len(graphcert.ecc_tree(PATH).value) == 4
    assert (len(graphcert.sweep(PATH).value), len(graphcert.dominating_pair(PATH).value)) == (3, 2)


def test_what_is_not_proved_has_no_value():
    for result, message in [
        (graphcert.analyze(PATH), "no single value"),
        (graphcert.classify(PATH), "no single value"),
        (graphcert.diameter(nx.cycle_graph(100), time_limit=0), "diameter_bounds"),
        (graphcert.cliques(nx.cycle_graph(4)), "does not prove maximal_cliques"),
    ]:
        with pytest.raises(AttributeError, match=message):
            _ = result.value
        assert "certificate" in dict(inspect.getmembers(result))


def test_witnesses_are_the_callers_own_objects():
    for plain in nx.graph_atlas_g()[1:209]:
        graph = nx.relabel_nodes(plain, lambda v: (v, "x"))
        result = graphcert.classify(graph, "chordal")
        if result.value:
            assert result.hole is None and sorted(result.order) == sorted(graph)
            for place, v in enumerate(result.order):
                later = set(graph[v]) & set(result.order[place:])
                assert all(graph.has_edge(*pair) for pair in itertools.combinations(later, 2))
        else:
            hole = nx.cycle_graph(result.hole)
            assert result.order is None and len(hole) > 3
            assert nx.utils.edges_equal(graph.subgraph(hole).edges, hole.edges)
    triple = graphcert.classify(nx.cycle_graph("abcdef"), "at_free").asteroidal_triple
    assert sorted(triple) in (["a", "c", "e"], ["b", "d", "f"])
    intervals = graphcert.classify(PATH, "interval").intervals
    for (u, first), (v, second) in itertools.combinations(intervals.items(), 2):
        assert PATH.has_edge(u, v) == (first[0] <= second[1] and second[0] <= first[1])


def test_misleading_uses_warn_and_give_what_they_gave():
    result = graphcert.classify(nx.cycle_graph(4), "chordal")
    with pytest.warns(graphcert.ResultWarning, match="use its .value") as caught:
        assert bool(result) is True
    assert caught[0].filename == __file__
    result = graphcert.diameter(PATH)
    for other in 4, 4.0, True, ["a"], {"a"}, {"a": 1}:
        with pytest.warns(graphcert.ResultWarning, match="never equals") as caught:
            assert (result == other, other == result, result != other) == (False, False, True)
        assert [note.filename for note in caught] == [__file__] * 3


def test_other_uses_do_not_warn():
    result, same = graphcert.diameter(PATH), graphcert.diameter(PATH)
    assert result == same == pickle.loads(pickle.dumps(result)) == mock.ANY
    assert result not in [None, "4", graphcert.radius(PATH)]
    assert len({result, same}) == 1
