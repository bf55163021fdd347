"""What was ignored is said: in warnings, in `reading`, and wherever a result is shown."""

import json
import pickle
import warnings
import zipfile

import graphcert
import igraph
import networkx as nx
import numpy
import pytest
import scipy.sparse

pytestmark = pytest.mark.filterwarnings("ignore::graphcert.InputWarning")

ROADS = nx.DiGraph([(0, 1, {"km": 2.5, "name": "A1"}), (1, 2, {"open": True, "lanes": "2"})])
ARCS = numpy.eye(4, k=1)


def warned(call, action="default"):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter(action)
        call()
    return caught


@pytest.mark.parametrize(
    ("source", "ignored"),
    [
        (nx.path_graph(3), []),
        (ROADS, ["directions", "km", "lanes"]),
        (nx.MultiGraph(ROADS), ["km", "lanes"]),
        (nx.to_dict_of_dicts(nx.MultiGraph(ROADS)), ["km", "lanes"]),
        (igraph.Graph([(0, 1)], edge_attrs={"cost": [3], "name": ["x"]}), ["cost"]),
        (igraph.Graph([(0, 1)], directed=True), ["directions"]),
        ({0: [1], 1: []}, ["directions"]),
        ({0: {1: 4}, 1: {0: 4}}, ["weights"]),
        (ARCS, ["directions"]),
        (2 * (ARCS + ARCS.T), ["weights"]),
        (scipy.sparse.csr_array(ARCS + 2 * ARCS.T), ["directions", "weights"]),
        (scipy.sparse.csr_array(ARCS + ARCS.T), []),
        ([{"u": 1, "v": 2, "year": 1999, "kind": "road"}], ["year"]),
        ([{"u": 1, "v": 2, "data": {"km": 3}}], ["data"]),
    ],
)
def test_one_warning_says_what_is_ignored(source, ignored):
    assert graphcert.Graph(source).reading["ignored"] == ignored
    assert len(warned(lambda: graphcert.radius(source))) == bool(ignored)


def test_the_weights_of_sage():
    from passagemath_graphs import DiGraph, Graph

    assert graphcert.Graph(Graph([(0, 1, "road")])).reading.ignored == []
    assert graphcert.Graph(Graph([(0, 1, {"km": 2})])).reading.ignored == ["km"]
    assert graphcert.Graph(DiGraph([(0, 1, 2.5)])).reading.ignored == ["directions", "weights"]


@pytest.fixture
def arcs_file(tmp_path):
    path = tmp_path / "arcs.gr"
    path.write_text("p sp 3 2\na 1 2 7\na 2 3 9\n")
    return path


@pytest.mark.parametrize(
    "ask",
    [
        graphcert.analyze,
        graphcert.radius,
        graphcert.sweep,
        graphcert.dominate,
        lambda graph: graphcert.steiner(graph, [1, 2]),
    ],
)
def test_every_call_warns_once_at_the_callers_line(ask, arcs_file):
    for source in ROADS, graphcert.Graph(ROADS), arcs_file, graphcert.read(arcs_file):
        caught = warned(lambda source=source: [ask(source) for _ in range(3)])
        assert [warning.filename for warning in caught] == [__file__] * 3


def test_check_warns_too():
    result = graphcert.radius(ROADS)
    assert len(warned(lambda: graphcert.check(result.graph, result))) == 1


def test_filters_are_obeyed():
    graph = graphcert.Graph(ROADS)
    assert not warned(lambda: graphcert.radius(graph), "ignore")
    with pytest.raises(graphcert.InputWarning, match='directed.*"km"'):
        warned(lambda: graphcert.radius(graph), "error")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        warnings.filterwarnings("ignore", module=__name__)
        graphcert.radius(graph)


def test_the_reading_is_shown_and_pickled(arcs_file, tmp_path):
    for source in ROADS, arcs_file:
        result = pickle.loads(pickle.dumps(graphcert.radius(source)))
        reading = result.reading
        assert json.loads(json.dumps(reading)) == reading == result.graph.reading
        assert list(reading) == ["format", "options", "ignored", "doubts"]
        ignored, verdict = repr(result).splitlines()[-2:]
        assert ignored.startswith("Ignored: directions") and verdict.startswith("VERIFIED")
        assert "Ignored: directions" in result._repr_svg_()
        for name in "report.html", "report.svg", "report.dot":
            result.report(tmp_path / name)
            assert "Ignored: directions" in (tmp_path / name).read_text()


def test_results_are_equal_however_the_graph_was_read():
    result = graphcert.radius(ROADS)
    assert graphcert.check([(0, 1), (1, 2)], result) == result


def test_a_pickle_of_the_first_release(root, tmp_path):
    result = pickle.loads((root / "python" / "tests" / "result-0.1.pickle").read_bytes())
    assert result == graphcert.center(result.graph) and result.center == [1]
    assert result.reading.format == "unknown" and "Read as" not in repr(result)
    result.report(tmp_path / "report.svg")


@pytest.mark.parametrize("option", ["separator", "skip", "comments", "quotes", "row_names"])
def test_a_bad_option_of_read_is_named(option, arcs_file):
    with pytest.raises(ValueError, match=option.replace("_", "-")):
        graphcert.read(arcs_file, **{option: "perhaps"})


def test_the_options_of_read(tmp_path):
    path = tmp_path / "links.txt"
    path.write_text('Title\nx;y\n"a;b\nb;#c\n#c;?\n')
    graph = graphcert.read(
        path,
        format="csv",
        separator="semicolon",
        skip=1,
        comments="none",
        quotes=False,
        header=True,
        row_names=False,
        missing="?",
        columns=("x", "y"),
        strict=True,
    )
    assert graphcert.eccentricities(graph).eccentricities == {'"a': 2, "b": 1, "#c": 2}
    assert graph.reading.format == "csv" and "--skip" in graph.reading.options
    with pytest.raises(ValueError, match="--skip"):
        graphcert.read(path, skip=-1)


def test_strict_refuses_a_doubt(tmp_path):
    path = tmp_path / "links.csv"
    path.write_text("boss,clerk\nann,bob\nbob,cy\ncy,ann\n")
    assert graphcert.read(path).reading.doubts
    with pytest.raises(graphcert.ReadError):
        graphcert.read(path, strict=True)


def test_a_member_of_an_archive(tmp_path):
    path = tmp_path / "links.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("short.csv", "source,target\na,b\n")
        archive.writestr("long.csv", "source,target\na,b\nb,c\n")
    for member, diameter in ("short.csv", 1), ("long.csv", 2):
        graph = graphcert.read(path, member=member)
        assert graphcert.diameter(graph).diameter == diameter
        assert graph.reading.options[:2] == ["--member", member]
    for member in None, "other.csv":
        with pytest.raises(graphcert.ReadError, match="long.csv"):
            graphcert.read(path, member=member)


def write_workbook(path, sheets):
    """The least that makes an .xlsx file, with every cell as text."""
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

    def links(kind, targets):
        link = f'<Relationship Id="{{0}}" Type="{kinds}/{kind}" Target="{{0}}"/>'
        return f"<Relationships>{''.join(map(link.format, targets))}</Relationships>"

    def row(cells):
        cell = '<c t="inlineStr"><is><t>{}</t></is></c>'
        return f"<row>{''.join(map(cell.format, cells))}</row>"

    parts = {name: f"worksheets/{name}.xml" for name in sheets}
    listed = "".join(f'<sheet name="{name}" r:id="{part}"/>' for name, part in parts.items())
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("[Content_Types].xml", "<Types/>")
        book.writestr("_rels/.rels", links("officeDocument", ["xl/workbook.xml"]))
        book.writestr("xl/_rels/workbook.xml.rels", links("worksheet", parts.values()))
        book.writestr(
            "xl/workbook.xml", f'<workbook xmlns:r="{kinds}"><sheets>{listed}</sheets></workbook>'
        )
        for name, rows in sheets.items():
            cells = "".join(map(row, rows))
            book.writestr(
                f"xl/{parts[name]}", f"<worksheet><sheetData>{cells}</sheetData></worksheet>"
            )


def test_a_sheet_of_a_workbook(tmp_path):
    path, header = tmp_path / "links.xlsx", ["source", "target"]
    write_workbook(path, {"Short": [header, "ab"], "Long": [header, "ab", "bc"]})
    for sheet, diameter in ("Short", 1), ("Long", 2):
        graph = graphcert.read(path, sheet=sheet)
        assert graphcert.diameter(graph).diameter == diameter
        assert graph.reading.options[:2] == ["--sheet", sheet]
    with pytest.raises(graphcert.ReadError, match="Long"):
        graphcert.read(path, sheet="Other")
