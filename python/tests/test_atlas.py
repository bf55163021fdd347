"""Every graph of up to seven vertices, against NetworkX."""

import math

import graphcert
import networkx as nx

ATLAS = nx.graph_atlas_g()[1:]
CONNECTED = [graph for graph in ATLAS if nx.is_connected(graph)]


def test_classes():
    for graph in ATLAS:
        result = graphcert.classify(graph, ["chordal", "at_free", "interval"])
        assert result.chordal == nx.is_chordal(graph)
        assert result.at_free == nx.is_at_free(graph)
        assert result.interval == (result.chordal and result.at_free)


def test_analyze():
    for graph in ATLAS:
        result = graphcert.analyze(graph)
        assert result.connected == nx.is_connected(graph)
        if result.connected:
            assert (result.radius, result.diameter) == (nx.radius(graph), nx.diameter(graph))
            assert result.central_vertex in nx.center(graph)
            assert nx.shortest_path_length(graph, *result.diametral_pair) == result.diameter
        else:
            assert result.radius == result.diameter == math.inf


def test_distances():
    for graph in CONNECTED:
        assert graphcert.eccentricities(graph).eccentricities == nx.eccentricity(graph)
        assert graphcert.center(graph).center == sorted(nx.center(graph))
        tree = graphcert.ecc_tree(graph)
        assert len(graph) == 1 or tree.estimates == nx.eccentricity(nx.Graph(tree.tree))
        sweep = graphcert.sweep(graph, 0, explain=True)
        assert sweep.diameter == nx.diameter(graph)
        assert sweep.end_eccentricity == nx.eccentricity(graph, sweep.sweep[2])


def test_cliques():
    for graph in filter(nx.is_chordal, ATLAS):
        result = graphcert.cliques(graph)
        assert sorted(map(sorted, result.maximal_cliques)) == sorted(
            map(sorted, nx.find_cliques(graph))
        )
        assert result.treewidth == nx.chordal_graph_treewidth(graph)


def test_location():
    for graph in CONNECTED[2:]:
        assert nx.is_dominating_set(graph, graphcert.dominate(graph).dominating_set)
        assert nx.is_connected_dominating_set(
            graph, graphcert.dominate(graph, connected=True).dominating_set
        )
        assert graphcert.p_center(graph, 1).covering_radius == nx.radius(graph)
        tree = graphcert.steiner(graph, [0, 2]).steiner_tree
        assert len(tree) == nx.shortest_path_length(graph, 0, 2)


def test_the_centroid_of_a_tree():
    for graph in filter(nx.is_tree, CONNECTED):
        assert graphcert.centroid(graph, weights=True).centroid == sorted(nx.barycenter(graph))


def test_dominating_pairs():
    for graph in filter(nx.is_at_free, CONNECTED):
        assert nx.is_dominating_set(
            graph, nx.shortest_path(graph, *graphcert.dominating_pair(graph).dominating_pair)
        )
