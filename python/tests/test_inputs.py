"""Each kind of Python object gives the graph that was meant, or is refused."""

import collections
import csv
import io
import math
import types

import graphcert
import networkx as nx
import numpy
import pandas
import polars
import pytest
import scipy.sparse

pytestmark = pytest.mark.filterwarnings("ignore::graphcert.InputWarning")

LETTERS = [("a", "b"), ("b", "c"), ("c", "d")]
NUMBERS = [(0, 1), (1, 2), (2, 3)]
COLUMNS = {"km": [1.5, 2.5, 3.5], "Target": ["b", "c", "d"], "Source": ["a", "b", "c"]}
RECORDS = pandas.DataFrame(COLUMNS).to_dict("records")
MATRIX = nx.to_numpy_array(nx.path_graph(4))
LABELLED = pandas.DataFrame(MATRIX, index=list("abcd"), columns=list("abcd"))
Road = collections.namedtuple("Road", ["km", "u", "v"])


def assert_is(source, edges, isolated=(), **options):
    """A certificate verifies only against the same names and edges."""
    expected = nx.Graph(edges)
    expected.add_nodes_from(isolated)
    graph = graphcert.Graph(source, **options)
    graphcert.check(expected, graphcert.analyze(graph))
    return graph.reading


def rows(text):
    return csv.reader(io.StringIO(text))


def records(text):
    return csv.DictReader(io.StringIO(text))


@pytest.mark.parametrize(
    "source",
    [
        COLUMNS,
        {name: numpy.array(cells) for name, cells in COLUMNS.items()},
        RECORDS,
        iter(RECORDS),
        pandas.DataFrame(COLUMNS),
        pandas.DataFrame(COLUMNS).astype({"Source": "category"}),
        pandas.DataFrame(COLUMNS).set_index(["Source", "Target"]),
        pandas.DataFrame(COLUMNS).to_records(index=False),
        polars.DataFrame(COLUMNS),
        [Road(1, *edge) for edge in LETTERS],
        records("\ufefffrom,km,to\na,1,b\nb,NA,c\n\nc,2.5,d\n"),
        rows("km,src,dst\n1,a,b\n2,b,c\n\n3,c,d\n"),
    ],
)
def test_tables(source):
    reading = assert_is(source, LETTERS)
    assert (reading.format, reading.ignored, reading.doubts) == ("table", ["km"], [])


@pytest.mark.parametrize(
    "names", ["from to", "U V", "node1 node2", "id_a id_b", "FromNodeId ToNodeId", "start end"]
)
def test_usual_names(names):
    first, second = names.split()
    assert_is([{"kind": "road", second: v, first: u} for u, v in LETTERS], LETTERS)


def test_the_choice_of_columns():
    def table(names):
        return pandas.DataFrame([(7, 8, *edge) for edge in LETTERS], columns=names.split())

    assert assert_is(table("start end u v"), LETTERS).doubts == []
    assert assert_is(table("source kind from to"), LETTERS).doubts == []
    assert "('from', 'to')" in assert_is(table("from to source target"), LETTERS).doubts[0]
    assert_is(table("source target x y"), LETTERS, columns=("x", "y"))
    assert_is(pandas.DataFrame(LETTERS, columns=["boss", "clerk"]), LETTERS)
    assert_is(pandas.DataFrame([(7, *edge) for edge in LETTERS]), LETTERS, columns=(1, 2))
    assert_is(pandas.DataFrame(LETTERS[:2]), LETTERS[:2])
    assert_is(table("tocoo is_directed u v"), LETTERS)
    for names in "w x y z", "source x y to", "start end boss clerk", "src dst u v", "u u v x":
        with pytest.raises(ValueError, match="columns="):
            graphcert.Graph(table(names))
    for columns, message in (("x", "q"), "no column 'q'"), ("xy", "pair"), (("x", "x"), "two"):
        with pytest.raises(ValueError, match=message):
            graphcert.Graph(table("w x y z"), columns=columns)


def test_headers_among_rows():
    assert assert_is(rows("from,to\na,b\nb,c\nc,d\n"), LETTERS).doubts == []
    assert assert_is(rows("a,b\nb,c\nc,d\n"), LETTERS).doubts == []
    assert assert_is(rows("boss,clerk\na,b\n"), [("boss", "clerk"), ("a", "b")]).doubts
    assert_is(rows("boss,clerk\na,b\ne\n"), [("a", "b")], "e", columns=("boss", "clerk"))
    assert assert_is(records("a,b\nb,c\nc,d\n"), LETTERS[1:]).doubts
    assert_is([("u", "v"), ("v", "w")], ["uv", "vw"])
    with pytest.raises(ValueError, match="header"):
        graphcert.Graph([["source", "target"], *LETTERS])
    assert_is([["source", "target"], *LETTERS], LETTERS, columns=("source", "target"))


@pytest.mark.parametrize("frame", [pandas.DataFrame, polars.DataFrame, dict])
def test_large_integers_stay_exact_beside_floats(frame):
    ids = [2**60 + step for step in range(4)]
    table = frame({"source": ids[:3], "target": ids[1:], "weight": [0.5, 1.5, 2.5]})
    assert_is(table, zip(ids, ids[1:], strict=False))


GAPS = [None, math.nan, numpy.float32("nan"), pandas.NA, pandas.NaT, numpy.datetime64("NaT")]


@pytest.mark.parametrize("gap", [*GAPS, "", " "])
def test_missing_cells_are_no_vertex(gap):
    pairs = [("a", "b"), ("c", gap), (gap, "d"), (gap, gap)]
    tables = [[{"u": u, "v": v} for u, v in pairs], pandas.DataFrame(pairs), map(list, pairs)]
    for source in tables if isinstance(gap, str) else [*tables, pairs]:
        with pytest.warns(graphcert.InputWarning, match="3 rows have a missing end"):
            assert_is(source, ["ab"], "cd")


def test_empty_text_in_a_tuple_is_a_vertex():
    trie = [("", "0"), ("", "1")]
    assert assert_is(trie, trie).doubts


def test_integers_with_gaps():
    text = "source,target\n1,2\n2,3\n4,\n"
    frame = pandas.read_csv(io.StringIO(text))
    for source in (
        frame,
        frame.to_numpy(),
        frame.to_dict("records"),
        frame.itertuples(index=False),
        frame.convert_dtypes(),
        polars.read_csv(io.StringIO(text)),
        numpy.ma.masked_equal([[1, 2], [2, 3], [4, 0]], 0),
    ):
        assert_is(source, [(1, 2), (2, 3)], [4])
    assert_is(frame.dropna(), [(1, 2), (2, 3)])
    rounded = pandas.DataFrame({"u": [1, 2], "v": [2**53 + 1, None]})
    for source in rounded, rounded.dropna(), rounded.to_numpy().tolist():
        with pytest.raises(ValueError, match="too large to be exact"):
            graphcert.Graph(source)


@pytest.mark.parametrize(
    "source",
    [
        records("u,v\na, b\nb, c\n"),
        records("u,v\n1,2.0\n2,3.0\n"),
        records("u,v\na,NA\nb,NA\n"),
        pandas.DataFrame({"u": [1, 2], "v": ["2", "x"]}),
        pandas.DataFrame({"x": [0, 1, 1], "y": [1, 0, 1]}, index=list("abc")),
        pandas.DataFrame({"name": ["a", "b"], "score": [1.5, 2.5]}),
        nx.Graph([(1, math.nan), (2, math.nan)]),
        {"a": {"b": 0}, "b": {"a": 0}},
    ],
)
def test_doubts(source):
    assert len(graphcert.Graph(source).reading.doubts) == 1


def test_dicts_of_neighbours():
    path = nx.Graph(LETTERS)
    for source in (
        nx.to_dict_of_lists(path),
        nx.to_dict_of_dicts(path),
        {vertex: set(path[vertex]) for vertex in path},
        path.adj,
        LABELLED.to_dict(),
    ):
        reading = assert_is(source, LETTERS)
        assert (reading.format, reading.ignored, reading.doubts) == ("adjacency", [], [])
    assert_is({"a": ["b"], "b": ["c"], "c": ["d"]}, LETTERS)
    assert_is({"a": ["b", None], "b": None, "e": []}, ["ab"], "e")
    assert_is({"ann": ["x", "y"], "bob": ["y"]}, [("ann", "x"), ("ann", "y"), ("bob", "y")])
    assert_is({"u": ["v", "w"], "v": ["u", "w"], "w": ["u", "v"]}, ["uv", "vw", "wu"])
    assert_is({"source": ["a"], "a": ["target"], "target": []}, [("source", "a"), ("a", "target")])
    for graph in nx.cycle_graph(5), nx.grid_2d_graph(2, 2), nx.empty_graph(3):
        for source in nx.to_dict_of_lists(graph), nx.to_dict_of_dicts(graph), graph.adj:
            assert_is(source, graph)


def test_a_dict_that_could_be_either_is_refused_with_remedies_that_work():
    both = {"boss": ["a", "b"], "clerk": ["b", "c"]}
    with pytest.raises(ValueError, match=r"columns=.*set\(graph\[v\]\)"):
        graphcert.Graph(both)
    assert_is(both, LETTERS[:2], columns=("boss", "clerk"))
    assert_is({v: set(both[v]) for v in both}, nx.Graph(both))


def test_mappings_with_edges_as_keys():
    weighted = nx.Graph([(u, v, {"km": 2}) for u, v in LETTERS])
    assert assert_is(weighted.edges, LETTERS).ignored == ["km"]
    assert_is(types.MappingProxyType(dict.fromkeys(LETTERS, 2)), LETTERS)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({"source": [1, 2], "target": [2]}, "same length"),
        ({"source": ["source", "a"], "target": ["a", "b"]}, "could be"),
        ({0: [0, 1, 0], 1: [1, 0, 1], 2: [0, 1, 0]}, "could be"),
        (pandas.DataFrame(NUMBERS).to_dict("list"), "could be"),
        (pandas.DataFrame(COLUMNS).to_dict(), "for a table"),
        (pandas.DataFrame(COLUMNS).to_dict("index"), "for a table"),
        ({"nodes": [1, 2, 3], "edges": [(1, 2)]}, "pass that list"),
        ({"a": [("b", 3), ("c", 1)], "b": [("c", 2)]}, "with weights"),
        ({(0, 0): [((0, 1), 3)], (0, 1): []}, "with weights"),
        ({"a": "bc"}, "lists of neighbours"),
        (dict(nx.path_graph(3).edges), "keys are edges"),
        ([{"a": "b"}, {"b": "c"}], "no row"),
        ([("a", "b"), {"u": "b", "v": "c"}], "pair of vertices"),
        ([{"u": "a", "v": ["b", "c"]}], "one hashable vertex"),
        (records("u,v\na,b,c\n"), "more cells"),
        (rows("a,b,1\nb,c,2\n"), "columns="),
        (polars.LazyFrame(COLUMNS), r"collect\(\)"),
        (pandas.Series([1, 2]), "2 dimensions"),
        (numpy.array([[0, 1], [1, 0]]), "could be a matrix"),
        (pandas.DataFrame([[0, 1], [1, 2]]), "could be a matrix"),
        (numpy.array([[0, 1, 5], [1, 2, 7], [2, 3, 9]]), "could be a matrix"),
        (numpy.array([[0, 1, 2], [1, 2, 3], [2, 3, 4]]), "could be a matrix"),
        (numpy.array([[0, 1, 0.5], [2, 0, 0.5], [1, 2, 0]]), "could be a matrix"),
        (numpy.array([["a", "b", "1"]] * 3), "must hold numbers"),
        (numpy.array(NUMBERS).T, r"array\.T"),
    ],
)
def test_refusals(source, message):
    with pytest.raises((ValueError, TypeError), match=message):
        graphcert.Graph(source)


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_dense_matrices():
    for source in (
        MATRIX,
        MATRIX.astype(bool),
        MATRIX.astype("uint8"),
        numpy.matrix(MATRIX),
        numpy.where(MATRIX, 1, math.nan),
        numpy.where(MATRIX, 1, None),
        numpy.ma.masked_equal(numpy.where(MATRIX, 1, 9), 9),
        pandas.DataFrame(MATRIX),
    ):
        reading = assert_is(source, NUMBERS)
        assert (reading.format, reading.ignored, reading.doubts) == ("matrix", [], [])
    assert assert_is(numpy.where(MATRIX, 1, math.inf), NUMBERS).doubts
    assert graphcert.Graph(
        numpy.array([(*edge, 5, 6) for edge in [*NUMBERS, (3, 4)]])
    ).reading.doubts
    assert_is(numpy.zeros((1, 1)), [], [0])
    for small in MATRIX[:3, :3], 7 * MATRIX[:3, :3], 7 * numpy.triu(MATRIX[:3, :3]):
        assert_is(small, NUMBERS[:2])
    assert_is(numpy.array([[0, 1], [1, 2], [2, 3]]), NUMBERS)


def test_labelled_matrices():
    for source in LABELLED, LABELLED[list("dbca")], LABELLED.replace(0, math.nan).convert_dtypes():
        assert assert_is(source, LETTERS).ignored == []
    assert_is(LABELLED.iloc[:2, :2], ["ab"])
    assert_is(pandas.read_csv(io.StringIO(",5,6\n5,0,1\n6,1,0\n"), index_col=0), [(5, 6)])


def test_stored_zeros_are_edges_but_padding_is_not():
    sparse = scipy.sparse.csr_array(MATRIX)
    for padded in sparse.tobsr(blocksize=(2, 2)), sparse.todia():
        stored = padded.data.copy()
        assert assert_is(padded, NUMBERS).ignored == []
        assert (padded.data == stored).all()
    zeros = scipy.sparse.coo_array(([0, 0], ([0, 1], [1, 2])), shape=(3, 3))
    for source in zeros, zeros.tocsr(), zeros.tocsc():
        assert_is(source, NUMBERS[:2])


def test_a_graph_is_a_source(tmp_path):
    path = tmp_path / "staff.csv"
    path.write_text("year,boss,clerk\n1,a,b\n1,b,c\n2,c,d\n")
    assert_is(graphcert.read(path, columns=("boss", "clerk")), LETTERS)
    assert_is(path, LETTERS, columns=("boss", "clerk"))
    assert graphcert.center(graphcert.Graph(graphcert.Graph(NUMBERS))).center == [1, 2]
