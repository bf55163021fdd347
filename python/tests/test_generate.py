"""Generated graphs, and citations."""

import gzip
import hashlib
import shlex
import subprocess
from decimal import Decimal
from fractions import Fraction

import graphcert
import networkx as nx
import pytest


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("random -n 30", {"family": "random", "n": 30}),
        ("k-tree --seed 9", {"family": "k_tree", "seed": 9}),
        ("grid --weights 0..2 --decimals 2", {"family": "grid", "weights": (0, 2), "decimals": 2}),
        (
            "chordal --weights 0.5..9 --directions strong",
            {"family": "chordal", "weights": (0.5, 9), "directions": "strong"},
        ),
    ],
)
@pytest.mark.filterwarnings("error")
def test_the_command_and_networkx_get_the_same_graph(flags, options, tmp_path, on_path):
    path = tmp_path / "graph.graphml"
    path.write_bytes(
        subprocess.check_output(["graphcert", "generate", *flags.split(), "--to", "graphml"])
    )
    graph = graphcert.generate(**options)
    result = graphcert.eccentricities(graph)
    assert graphcert.check(path, result).certificate == result.certificate
    assert graphcert.check(graph.to_networkx(), result) == result


def test_to_networkx():
    graph = graphcert.Graph([("a", (1, 2), 0.1), ("a", 3, 2.0)], weight=True)
    for kind, other in (Fraction, int), (Decimal, int), (float, float):
        converted = graph.to_networkx(kind)
        weights = [converted["a"][end]["weight"] for end in [(1, 2), 3]]
        assert weights == [kind("0.1"), 2] and list(map(type, weights)) == [kind, other]
    assert nx.utils.graphs_equal(graphcert.generate("path", 12).to_networkx(), nx.path_graph(12))


def test_a_question_may_ignore_generated_weights():
    with pytest.warns(graphcert.InputWarning, match="weights"):
        path = graphcert.generate("path", 4, weights=(5, 9))
        assert graphcert.diameter(path, weight=False).value == 3


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"n": 2}, "needs n from 3"),
        ({"weights": (3, 1)}, "give the least first"),
        ({"weights": [1, 2, 3]}, "a pair"),
        ({"weights": range(1, 3)}, "a pair"),
        ({"decimals": 2}, "is for weights"),
        ({"directions": "up"}, "the kinds are one-way"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        graphcert.generate("cycle", **options)


@pytest.mark.parametrize("weight", [False, "km"])
@pytest.mark.filterwarnings("ignore::graphcert.InputWarning")
def test_a_citation_names_the_saved_files(weight, tmp_path, on_path):
    result = graphcert.diameter(nx.Graph([(0, 1, {"km": 1}), (1, 2, {"km": 1})]), weight=weight)
    result.graph.save(tmp_path / "graph.txt")
    result.save(tmp_path / "my proof.json")
    text = graphcert.cite(result, certificate="my proof.json")
    assert "diameter: 2" in text and "@software{graphcert" in text
    assert hashlib.sha256((tmp_path / "my proof.json").read_bytes()).hexdigest() in text
    command = text.splitlines()[0].split("repeated with: ")[1]
    assert "VERIFIED" in subprocess.check_output(shlex.split(command), cwd=tmp_path, text=True)


def test_a_citation_in_latex():
    text = graphcert.cite(graphcert.diameter([("a_1", "b")]), latex=True)
    assert r"a\_1" in text and r"\cite{graphcert" in text


def test_a_compressed_certificate_and_the_places_of_a_file(tmp_path):
    graph, stored = tmp_path / "graph.dot", tmp_path / "certificate.gz"
    graph.write_text('graph { a [pos="0,0"]; b [pos="1,2"]; a -- b }')
    stored.write_bytes(gzip.compress(graphcert.diameter(graph).certificate.encode()))
    graphcert.check(graph, stored).report(tmp_path / "report.svg")
    assert "The places are those of the file" in (tmp_path / "report.svg").read_text()
    stored.write_bytes(stored.read_bytes()[:-20])
    with pytest.raises(graphcert.ReadError, match="certificate.gz"):
        graphcert.check(graph, stored)
