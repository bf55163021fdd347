"""Inputs, results, errors and threads."""

import doctest
import multiprocessing
import pickle
import signal
import subprocess
import sys
import threading
import xml.etree.ElementTree

import graphcert
import igraph
import networkx as nx
import numpy
import pytest
import scipy.sparse

PATH = [("a", "b"), ("b", "c")]


@pytest.mark.parametrize("page", ["python.md", "networkx.md"])
def test_the_examples_in_the_docs(root, page):
    assert doctest.testmod(graphcert).failed == 0
    failed, attempted = doctest.testfile(str(root / "docs" / page), module_relative=False)
    assert attempted and not failed


def test_answers_come_in_the_callers_own_objects():
    assert graphcert.center(nx.grid_2d_graph(3, 3)).center == [(1, 1)]
    middle = frozenset([1])
    assert graphcert.radius([(1, middle), (middle, "1")]).central_vertex is middle
    assert graphcert.radius(nx.path_graph(5), of=[0, 2]).central_vertex == 1
    assert graphcert.radius([(0, "infinite"), ("infinite", 1)]).central_vertex == "infinite"
    assert graphcert.dominate(PATH, radii={"a": 0, "c": 0}).dominating_set == ["a", "c"]


def test_igraph():
    assert graphcert.center(igraph.Graph([(0, 1), (1, 2)])).center == [1]
    assert graphcert.center(igraph.Graph.TupleList(PATH)).center == ["b"]


def test_sage():
    from passagemath_graphs import Graph

    graph = Graph([((0, 0), "b"), ("b", 3)])
    assert graphcert.center(graph).center == ["b"]
    graph.add_vertex("alone")
    assert graphcert.analyze(graph).connected is False


def test_matrices_and_arrays():
    assert graphcert.center(scipy.sparse.csr_array([[0, 1, 0], [1, 0, 1], [0, 1, 0]])).center == [1]
    assert graphcert.diameter(numpy.array([[5, 6], [6, 7], [7, 8]])).diameter == 3
    for wrong in scipy.sparse.csr_array((2, 3)), numpy.ones((4, 3)), numpy.eye(2):
        with pytest.raises(ValueError):
            graphcert.analyze(wrong)


def test_files(tmp_path):
    path = tmp_path / "links.csv"
    path.write_text("year,from,to\n1999,a,b\n2001,b,c\n2002,c,c\n")
    with pytest.warns(graphcert.InputWarning) as notes:
        assert graphcert.center(graphcert.read(path, columns=("from", "to"))).center == ["b"]
    assert any("loop" in str(note.message) for note in notes)
    path.write_text("p tw 2 1\n1 3\n")
    with pytest.raises(graphcert.ReadError, match="links.csv:2"):
        graphcert.analyze(path)
    with pytest.raises(FileNotFoundError):
        graphcert.analyze(str(tmp_path / "missing"))


def test_directions_are_not_ignored_in_silence():
    with pytest.warns(graphcert.InputWarning, match="directed"):
        assert graphcert.diameter(nx.MultiDiGraph(PATH * 2)).diameter == 2


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: graphcert.radius(PATH, of=["z"]), "no vertex 'z'"),
        (lambda: graphcert.dominate(PATH, -1), "radius must be from 0"),
        (lambda: graphcert.p_center(PATH, 0), "at least 1"),
        (lambda: graphcert.steiner(PATH), "terminal"),
        (lambda: graphcert.classify(PATH, "planar"), "unknown class"),
        (lambda: graphcert.radius(PATH, method="quick"), "unknown method"),
        (lambda: graphcert.radius(PATH, time_limit=-1), "time_limit"),
        (lambda: graphcert.radius(["ab"]), "pair of vertices"),
    ],
)
def test_errors(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_checked_result_tells_its_question():
    path = nx.path_graph(5)
    subset = graphcert.check(path, graphcert.radius(path, of=[0, 1]).certificate)
    assert (subset.radius, subset.question) == (1, {"command": "radius", "of": [0, 1]})
    largest = graphcert.check(path, graphcert.diameter(path, largest_component=True))
    assert largest.question == {"command": "diameter", "largest_component": True}


def test_incomplete_answers():
    bounded = graphcert.diameter(nx.cycle_graph(100), time_limit=0)
    assert (bounded.complete, bounded.diameter, bounded.diameter_bounds) == (False, None, (50, 100))
    assert graphcert.centroid(nx.cycle_graph(4)).claims == {"ptolemaic": False}


def test_results_show_and_pickle(tmp_path):
    result = graphcert.analyze(nx.grid_2d_graph(2, 2))
    assert "chordless cycle" in repr(result) and "VERIFIED" in repr(result)
    assert "proof by hole" in result.witnesses()
    assert xml.etree.ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")
    result.report(tmp_path / "report.html")
    assert "chordless cycle" in (tmp_path / "report.html").read_text()
    assert pickle.loads(pickle.dumps(result)) == result
    with pytest.raises(graphcert.Rejected):
        pickle.loads(pickle.dumps(result).replace(b'"diameter":2', b'"diameter":1'))


def test_the_command_accepts_a_saved_certificate(tmp_path, on_path):
    graph = nx.grid_2d_graph(3, 4)
    result = graphcert.eccentricities(graph)
    result.save(tmp_path / "proof.json")
    result.graph.save(tmp_path / "graph.txt")
    subprocess.run(["graphcert", "check", "graph.txt", "proof.json"], cwd=tmp_path, check=True)
    for stored in tmp_path / "proof.json", result.certificate, result:
        assert graphcert.check(graph, stored) == result
    with pytest.raises(graphcert.Rejected, match="another graph"):
        graphcert.check(PATH, result)


def test_other_threads_run_meanwhile():
    cycle, ticks, done = graphcert.Graph(nx.cycle_graph(100_000)), [], threading.Event()

    def tick():
        while not done.wait(0.001):
            ticks.append(None)

    threading.Thread(target=tick).start()
    graphcert.diameter(cycle, time_limit=0.5)
    done.set()
    assert len(ticks) > 10


def test_ctrl_c_stops_a_run_that_would_take_hours():
    script = """
import graphcert, os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
graph = graphcert.Graph((v, (v + 1) % 10**6) for v in range(10**6))
threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
graphcert.diameter(graph)
"""
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, timeout=120
    )
    assert done.returncode == -signal.SIGINT and "KeyboardInterrupt" in done.stderr


def test_a_forked_child_can_solve():
    graphcert.diameter(PATH)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(graphcert.diameter, [PATH]).get(120).diameter == 2
