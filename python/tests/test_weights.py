"""Every kind of graph gives its weights and directions, exactly, and only on request."""

import collections
import csv
import io
import json
import math
import pickle
import random
import subprocess
from decimal import Decimal
from fractions import Fraction

import graphcert
import igraph
import networkx as nx
import numpy
import pandas
import passagemath_graphs as sage
import polars
import pytest
import scipy.sparse

quietly = pytest.mark.filterwarnings("ignore::graphcert.InputWarning")
strictly = pytest.mark.filterwarnings("error::graphcert.InputWarning")

ARCS = [(0, 1, 0.1), (1, 2, 0.2), (2, 3, 2.0), (3, 0, 0.7), (1, 0, 5.0)]
PAIRS = [arc[:2] for arc in ARCS]
ROADS = nx.DiGraph([(u, v, {"km": km, "name": "A1"}) for u, v, km in ARCS])
OWN = nx.DiGraph([(u, v, {"weight": km}) for u, v, km in ARCS])
# The heavier copies come both before and after the lighter ones.
MULTI = nx.MultiDiGraph([(0, 1, {"km": 9}), *ROADS.edges(data=True), (1, 2, {"km": 9})])
FRAME = pandas.DataFrame(ARCS, columns=["from", "to", "km"])[["km", "to", "from"]]
MATRIX = nx.to_numpy_array(OWN)
CSV = FRAME.to_csv(index=False)
Road = collections.namedtuple("Road", ["km", "u", "v"])


def digest(source, **options):
    return json.loads(graphcert.diameter(source, **options).certificate)["graph"]


def rows(text):
    return csv.reader(io.StringIO(text))


def igraph_of(name, directed=True):
    return igraph.Graph(PAIRS, directed=directed, edge_attrs={name: [arc[2] for arc in ARCS]})


WITH_OWN_WEIGHTS = {
    "networkx": lambda: OWN,
    "igraph": lambda: igraph_of("weight"),
    "sage": lambda: sage.DiGraph(ARCS),
    "triples": lambda: iter(ARCS),
    "lists": lambda: numpy.array(ARCS).tolist(),
    "attributes": lambda: OWN.edges(data=True),
    "view of one attribute": lambda: ROADS.edges(data="km"),
    "dict of edges": lambda: {(u, v): km for u, v, km in ARCS},
    "dict of numbers": lambda: {u: {v: OWN[u][v]["weight"] for v in OWN[u]} for u in OWN},
    "dict of a matrix": lambda: pandas.DataFrame(MATRIX).to_dict("index"),
    "array of edges": lambda: numpy.array(ARCS),
    "short array of edges": lambda: numpy.array(ARCS, dtype="float32"),
    "unnamed columns": lambda: pandas.DataFrame(ARCS),
    "unnamed polars columns": lambda: polars.DataFrame(ARCS, orient="row"),
    "unusual ends": lambda: pandas.DataFrame(ARCS, columns=["boss", "clerk", "Weight"]),
    "dict of unusual ends": lambda: dict(
        zip(["boss", "clerk", "weight"], zip(*ARCS, strict=True), strict=True)
    ),
    "csv without a header": lambda: rows("".join(f"{u},{v},{km}\n" for u, v, km in ARCS)),
    "dense": lambda: MATRIX,
    "short dense": lambda: MATRIX.astype("float32"),
    "dense with infinity": lambda: numpy.where(MATRIX, MATRIX, math.inf),
    "masked": lambda: numpy.ma.masked_equal(MATRIX, 0),
    "dense of fractions": lambda: numpy.vectorize(lambda cell: Fraction(str(cell)))(MATRIX),
    "frame as a matrix": lambda: pandas.DataFrame(MATRIX).astype({1: "float32"})[[2, 0, 3, 1]],
    "sparse": lambda: scipy.sparse.csc_array(MATRIX),
    "short sparse": lambda: scipy.sparse.csr_array(MATRIX.astype("float32")),
    "blocks": lambda: scipy.sparse.bsr_array(MATRIX, blocksize=(2, 2)),
}
WITH_KILOMETRES = {
    "networkx": lambda: ROADS,
    "multigraph": lambda: MULTI,
    "igraph": lambda: igraph_of("km"),
    "sage": lambda: sage.DiGraph([(u, v, {"km": km}) for u, v, km in ARCS]),
    "edge view": lambda: ROADS.edges,
    "edge view of a multigraph": lambda: MULTI.edges,
    "keys and attributes": lambda: MULTI.edges(keys=True, data=True),
    "dict of dicts": lambda: nx.to_dict_of_dicts(ROADS),
    "dict of a multigraph": lambda: MULTI.adj,
    "records": lambda: FRAME.to_dict("records"),
    "named tuples": lambda: [Road(km, u, v) for u, v, km in ARCS],
    "DictReader": lambda: csv.DictReader(io.StringIO(CSV)),
    "csv": lambda: rows(CSV),
    "pandas": lambda: FRAME,
    "short pandas": lambda: FRAME.astype({"km": "float32"}),
    "short nullable pandas": lambda: FRAME.astype({"km": "Float32"}),
    "ends in the index": lambda: FRAME.astype({"km": "float32"}).set_index(["from", "to"]),
    "polars": lambda: polars.read_csv(io.StringIO(CSV)),
    "short polars": lambda: polars.read_csv(io.StringIO(CSV)).cast({"km": polars.Float32}),
    "decimal polars": lambda: polars.read_csv(io.StringIO(CSV)).cast({"km": polars.Decimal(9, 3)}),
    "structured": lambda: FRAME.astype({"km": "float16"}).to_records(index=False),
    "dict of arrays": lambda: dict(FRAME.astype({"km": "float32"}).items()),
}
KINDS = [
    pytest.param(make, weight, id=f"{name}, {weight}")
    for kinds, weight in ((WITH_OWN_WEIGHTS, True), (WITH_KILOMETRES, "km"))
    for name, make in kinds.items()
]


@pytest.mark.parametrize(("make", "weight"), KINDS)
@strictly
def test_every_kind_of_graph(make, weight):
    result = graphcert.eccentricities(make(), weight=weight, directed=True)
    lengths = {str(vertex): str(length) for vertex, length in result.eccentricities.items()}
    assert lengths == {"0": "2.3", "1": "2.9", "2": "2.8", "3": "1"}
    assert (result.reading.ignored, result.reading.doubts) == ([], [])
    assert json.loads(result.certificate)["graph"] == digest(ARCS, weight=True, directed=True)
    assert graphcert.check(make(), result.certificate) == result


@pytest.mark.parametrize(("make", "weight"), KINDS)
@quietly
def test_weights_or_directions_alone(make, weight):
    graph = graphcert.Graph(make(), weight=weight)
    assert digest(graph) == digest([(0, 1, 0.1), *ARCS[1:4]], weight=True)
    assert digest(graph, weight=False, directed=True) == digest(PAIRS, directed=True)


@strictly
def test_an_undirected_edge_is_two_arcs():
    graph = nx.Graph(OWN.edges(data=True))
    both_ways = nx.DiGraph(graph)
    for source in graph, nx.MultiGraph(graph), graph.edges, graph.edges(data=True), graph.adj:
        options = {"weight": True, "directed": True}
        assert digest(source, **options) == digest(both_ways, **options)
    for source in igraph.Graph(PAIRS), sage.Graph(PAIRS), map(set, PAIRS), nx.Graph(PAIRS).edges():
        assert digest(source, directed=True) == digest(list(both_ways.edges), directed=True)


def test_arcs_follow_the_names_of_two_columns():
    assert digest(FRAME[["to", "from"]], directed=True) == digest(PAIRS, directed=True)
    with pytest.warns(graphcert.InputWarning, match="from 'tail' to 'head'"):
        graphcert.Graph([{"head": "a", "tail": "b"}], directed=True)


def random_graph(chance, directed):
    graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
    graph.add_nodes_from(range(chance.randint(1, 8)))
    draw = chance.choice(
        [
            lambda: chance.randint(0, 2),
            lambda: chance.randint(0, 9) / 10,
            lambda: chance.random() * 1000,
            lambda: Fraction(chance.randint(0, 40), 8),
            lambda: Decimal(chance.randint(0, 10**24)).scaleb(-3),
        ]
    )
    for _ in range(chance.randint(0, 4 * len(graph))):
        graph.add_edge(chance.randrange(len(graph)), chance.randrange(len(graph)), weight=draw())
    return graph


@pytest.mark.parametrize("weighted", [True, False])
@pytest.mark.parametrize("arcs", [{}, {"directed": True}, {"reverse": True}], ids=str)
@strictly
def test_answers_are_those_of_networkx_with_fractions(weighted, arcs):
    def exact(_u, _v, parallel):
        return min(Fraction(str(edge["weight"])) for edge in parallel.values()) if weighted else 1

    chance = random.Random(1)
    for _ in range(60):
        graph = random_graph(chance, directed=bool(arcs))
        searched = graph.reverse() if "reverse" in arcs else graph
        found = dict(nx.all_pairs_dijkstra_path_length(searched, weight=exact))
        expected = {u: max(found[u].get(v, math.inf) for v in graph) for u in graph}
        radius, diameter = min(expected.values()), max(expected.values())
        source = graph if weighted else type(graph)(graph.edges())
        source.add_nodes_from(graph)

        def ask(question, *arguments, source=source):
            return question(source, *arguments, weight=weighted, **arcs)

        analysis = ask(graphcert.analyze)
        assert (analysis.radius, analysis.diameter) == (radius, diameter)
        assert ask(graphcert.radius).radius == radius
        assert ask(graphcert.diameter).diameter == diameter
        assert ask(graphcert.radius, [0]).radius == 0
        if arcs or diameter < math.inf:
            assert ask(graphcert.eccentricities).eccentricities == expected
        if diameter < math.inf:
            assert ask(graphcert.center).center == [v for v in graph if expected[v] == radius]
            periphery = [v for v in graph if expected[v] == diameter]
            assert ask(graphcert.periphery).periphery == periphery


@pytest.mark.parametrize(
    ("weight", "expected"),
    [
        (2.0, 2),
        (-0.0, 0),
        (1e-7, Decimal("0.0000001")),
        (1e22, 10**22),
        (0.1 + 0.2, Decimal("0.30000000000000004")),
        (2**100 + 1, 2**100 + 1),
        (Decimal("1.50"), Decimal("1.5")),
        (Decimal(f"{10**30}.1"), Decimal(f"{10**30}.1")),
        (Fraction(3, 80), Decimal("0.0375")),
        (" 2.5e1 ", 25),
        (numpy.float64(0.1), Decimal("0.1")),
        (numpy.float32(0.1), Decimal("0.1")),
        (numpy.uint64(2**64 - 1), 2**64 - 1),
    ],
)
def test_a_weight_is_the_decimal_that_is_written(weight, expected):
    length = graphcert.diameter([("a", "b", weight)], weight=True).diameter
    assert (length, type(length)) == (expected, type(expected))


def test_matrices_keep_large_integers_truths_and_stored_zeros():
    large = numpy.array([[0, 2**60 + 1], [2**60 + 1, 0]])
    for source in large, large.astype(object), pandas.DataFrame(large, list("ab"), list("ab")):
        assert graphcert.diameter(source, weight=True).diameter == 2**60 + 1
    truths = pandas.DataFrame(large > 0)
    for source in large > 0, scipy.sparse.csr_array(large > 0), truths, truths.to_dict():
        assert graphcert.diameter(source, weight=True).diameter == 1
    zeros = scipy.sparse.coo_array(([0, 0], ([0, 1], [1, 0])))
    assert graphcert.diameter(zeros, weight=True).diameter == 0


def test_rounding():
    edges = [("a", "b", Fraction(1, 3)), ("b", "c", 0.125), ("c", "d", 1e-300)]
    result = graphcert.diameter(edges, round=2)
    assert result.diameter == Decimal("0.45") and result.question["round"] == 2
    assert graphcert.check(edges, result.certificate) == result
    for options in {"weight": True}, {"round": 2**32 - 1}:
        for some in edges[:1], edges[1:]:
            with pytest.raises(ValueError, match="round="):
                graphcert.diameter(some, **options)


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        (-1, "-1, is negative"),
        (Fraction(-1, 3), "is negative"),
        (None, "is missing: give it one"),
        (math.nan, r"is missing \(nan\)"),
        (Decimal("sNaN"), "give it one"),
        (pandas.NA, "is missing"),
        (" ", "is missing"),
        (math.inf, "not a finite decimal"),
        ("5 km", "'5 km', is not a finite decimal"),
        (True, "not a finite decimal"),
        (1j, "not a finite decimal"),
        (numpy.timedelta64(5, "s"), "not a finite decimal"),
        (Fraction(1, 3), "no exact decimal: pass round="),
        (Decimal("1e999999"), "more digits"),
        pytest.param(10**5000, "more digits", id="huge"),
    ],
)
def test_a_bad_weight_is_named(weight, message):
    graph = nx.Graph([("a", "b", {"km": 1}), ("b", 7, {"km": weight})])
    for directed in False, True:
        with pytest.raises(ValueError, match=rf"'km' of the edge \('b', 7\).*{message}"):
            graphcert.radius(graph, weight="km", directed=directed)


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (ROADS, {"weight": True}, "weight='km'"),
        (FRAME, {"weight": "miles"}, "no numbers called 'miles'.*'km'"),
        (PAIRS, {"weight": True}, "no weights"),
        ({0: [1, 2], 1: []}, {"weight": True}, "no weights"),
        ([*ARCS, (3, 4)], {"weight": True}, r"\(3, 4\) is missing"),
        (ARCS, {}, "pass weight="),
        (MATRIX, {"weight": "km"}, "pass weight=True"),
        (MULTI.edges(keys=True), {"weight": True}, "weight='km'"),
        (nx.grid_graph([2, 2, 2]).nodes, {"weight": True}, "pair of vertices"),
        ([{0, 1, 2}], {"weight": True}, "two vertices and a weight"),
        (FRAME[["km", "km", "from", "to"]], {"weight": "km"}, "more than one column"),
        ([[0, 1, 4], [1, 0, 2], [4, 2, 0]], {"weight": True}, "could be a matrix"),
        (numpy.array(ARCS[:3]), {"weight": True}, "could be a matrix"),
        (numpy.array([(0, 2**24 + 1, 1)], "float32"), {"weight": True}, "too large to be exact"),
        (numpy.where(MATRIX == 2, math.nan, MATRIX), {"weight": True}, r"number at \(2, 3\)"),
        (numpy.ma.masked_equal(MATRIX, 2), {"weight": True}, r"0 at \(0, 2\)"),
        (pandas.DataFrame(MATRIX).replace(2, math.inf).to_dict(), {"weight": True}, "0 at"),
        (numpy.where(MATRIX, MATRIX, -math.inf), {"weight": True}, "-inf"),
        (ARCS, {"weight": len}, "name of a column"),
        (ARCS, {"round": -1}, "from 0 to"),
        (ARCS, {"round": True}, "number of decimals"),
        (ARCS, {"weight": False, "round": 1}, "is for weights"),
        (PAIRS, {"directed": "no"}, "True or False"),
        (PAIRS, {"directed": False, "reverse": True}, "follows the arcs"),
    ],
)
def test_refusals(source, options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        graphcert.diameter(source, **options)


def test_a_row_without_an_end_takes_no_other_weight_with_it():
    with pytest.warns(graphcert.InputWarning, match="missing end"):
        found = digest([(0, None, -1), *ARCS], weight=True)
    assert found == digest(ARCS, weight=True)


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (ROADS, {"directed": True}, "^ignored the weights.*with weight='km'\\)$"),
        (OWN, {"directed": True}, "weight=True"),
        (ROADS, {"weight": "km"}, "^the graph is directed[^(]*\\([^(]*directed=True\\)$"),
        ({0: {1: 2}, 1: {0: 3}}, {"weight": True}, "directed=True"),
        (list(MULTI.edges), {"weight": True}, "as a multigraph's keys"),
        (scipy.sparse.coo_array(([1, 2], ([0, 0], [0, 0]))), {"weight": True}, "added up"),
    ],
)
def test_a_warning_names_only_what_is_lost_and_its_argument(source, options, message):
    with pytest.warns(graphcert.InputWarning, match=message):
        graphcert.radius(source, **options)


@strictly
def test_other_numbers_beside_the_weights_are_listed_without_a_warning():
    result = graphcert.radius(FRAME.assign(lanes=2), weight="km")
    assert result.reading.ignored == ["lanes"] and 'weights in "km"' in repr(result)


@quietly
def test_a_graph_keeps_its_arguments_and_takes_others():
    source = FRAME.assign(minutes=2)
    graph = graphcert.Graph(iter(source.to_dict("records")), weight="km", reverse=True)
    inward = graphcert.center(source, weight="km", reverse=True)
    assert graphcert.center(graph) == inward and graphcert.center(graph).graph is graph
    assert (inward.center, graphcert.center(graph, reverse=False).center) == ([2], [3])
    assert graphcert.diameter(pickle.loads(pickle.dumps(graph)), weight="minutes").diameter == 6
    assert graphcert.diameter(graph, weight=False, directed=False) == graphcert.diameter(PAIRS)
    with pytest.raises(ValueError, match="classify takes no graph with"):
        graphcert.classify(graph)


@quietly
def test_a_graph_is_as_its_source_was():
    source = ROADS.copy()
    graph = graphcert.Graph(source)
    source[0][1]["km"] = 99
    assert digest(graph, weight="km") == digest(ROADS, weight="km")


@quietly
def test_check_takes_the_measure_from_the_certificate():
    result = graphcert.diameter(ROADS, weight="km", directed=True)
    assert graphcert.check(graphcert.Graph(ROADS), result) == result
    heavier, turned = ROADS.copy(), ROADS.reverse()
    heavier[1][0]["km"] = 5.01
    for other in heavier, turned, PAIRS:
        with pytest.raises(graphcert.Rejected):
            graphcert.check(other, result)
    renamed = graphcert.Graph(FRAME.rename(columns={"km": "length"}), weight="length")
    assert graphcert.check(renamed, result).claims == result.claims
    with pytest.raises(graphcert.Rejected, match="this Graph has weights"):
        graphcert.check(graphcert.Graph(ROADS, weight="km"), graphcert.diameter(ROADS))


def test_results_show_and_pickle(tmp_path):
    result = graphcert.center(ROADS, weight="km", reverse=True)
    assert pickle.loads(pickle.dumps(result)) == result
    assert result.radius == Decimal("1")
    longest = graphcert.diameter([("a", "b", 0.1), ("b", "c", 0.25)], weight=True)
    longest.report(tmp_path / "report.html")
    for text in repr(longest), longest._repr_svg_(), (tmp_path / "report.html").read_text():
        assert "0.35" in text


def test_infinite_lengths_and_the_largest_strong_component():
    arcs = [*ARCS, (3, 4, 1)]
    result = graphcert.eccentricities(arcs, weight=True, directed=True)
    assert (result.eccentricities[3], result.eccentricities[4]) == (1, math.inf)
    largest = graphcert.diameter(arcs, weight=True, directed=True, largest_component=True)
    assert (largest.diameter, largest.diametral_pair) == (Decimal("2.9"), (1, 0))


@pytest.mark.parametrize(
    "options",
    [
        {"weight": "km"},
        {"weight": True},
        {"weight": 'a "b", c'},
        {"weight": 2},
        {"directed": True},
        {"weight": "km", "reverse": True, "round": 0},
    ],
    ids=str,
)
@quietly
def test_the_command_accepts_a_saved_certificate(options, tmp_path, on_path):
    source = ROADS.copy()
    source.add_node("alone")
    for name in "weight", 'a "b", c', 2:
        nx.set_edge_attributes(source, 1.5, name)
    result = graphcert.eccentricities(source, **options)
    result.save(tmp_path / "proof.json")
    result.graph.save(tmp_path / "graph.txt")
    subprocess.run(["graphcert", "check", "graph.txt", "proof.json"], cwd=tmp_path, check=True)
    stored = graphcert.check(tmp_path / "graph.txt", tmp_path / "proof.json")
    assert stored.certificate == result.certificate


@pytest.mark.parametrize(
    ("name", "write"),
    [
        ("roads.graphml", nx.write_graphml),
        ("roads.gml", nx.write_gml),
        ("roads.json", lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph)))),
        ("roads.csv", lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path, index=False)),
    ],
)
@strictly
def test_a_graph_and_its_file_have_one_digest(name, write, tmp_path):
    graph, chance = ROADS.copy(), random.Random(1)
    nx.set_edge_attributes(graph, {pair: chance.random() / 10**4 for pair in PAIRS}, "km")
    write(graph, tmp_path / name)
    options = {"weight": "km", "directed": True}
    assert digest(graphcert.read(tmp_path / name, **options)) == digest(graph, **options)
    result = graphcert.diameter(graph, **options)
    assert graphcert.check(tmp_path / name, result).diameter == result.diameter


def test_a_file_is_read_again_only_if_it_is_unchanged(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    FRAME.to_csv("roads.csv", index=False)
    with pytest.warns(graphcert.InputWarning) as caught:
        graph = graphcert.read("roads.csv", columns=("to", "from"))
    assert "weight='km'" in str(caught[0].message)
    monkeypatch.chdir(tmp_path.parent)
    options = {"weight": "km", "directed": True}
    assert digest(graph, **options) == digest(ROADS.reverse(), **options)
    (tmp_path / "roads.csv").write_text("km,to,from\n")
    with pytest.raises(ValueError, match="no longer as it was read"):
        graphcert.radius(graph, **options)
