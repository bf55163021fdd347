"""Fuzzing a Python function."""

import math
import multiprocessing
import os
import pickle
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction

import graphcert
import igraph
import networkx as nx
import numpy
import pandas
import pytest

QUICK = {"runs": 40, "vertices": 9}


def fault(function, question, **options):
    with pytest.raises(graphcert.Counterexample) as caught:
        graphcert.fuzz(function, question, **QUICK | options)
    return caught.value


def weighted_diameter(graph):
    return nx.diameter(graph, weight="weight")


def too_long(graph):
    return len(graph) - 1


def test_a_fault_is_shrunk_and_explained():
    found = fault(too_long, "diameter")
    assert isinstance(found, AssertionError) and found.fault == "wrong_answer"
    assert nx.utils.graphs_equal(found.graph, nx.complete_graph(3))
    assert (too_long(*found.arguments), found.answer.value) == (2, 1)
    assert found.reason in str(found) and "VERIFIED" in str(found)
    assert pickle.loads(pickle.dumps(found)).answer == found.answer


@pytest.mark.parametrize("form", ["networkx", "igraph", "edges"])
def test_the_report_has_code_that_repeats_the_fault(form):
    calls = []

    def zero(*arguments):
        calls.append(arguments)
        return 0

    found = fault(zero, "steiner", form=form, weights=iter([0.5]), seed=7, weight_type=Decimal)
    on_the_graph, _, the_search = str(found).splitlines()[-3:]
    names = {"networkx": nx, "igraph": igraph, "zero": zero, "graphcert": graphcert}
    names["Decimal"] = Decimal
    eval(on_the_graph, names)
    *graph, terminals = calls[-1]
    again = graphcert.steiner(graph[-1], terminals, weight=True)
    assert again.value == found.answer.value == Decimal("0.5")
    with pytest.raises(graphcert.Counterexample) as repeated:
        eval(the_search, names)
    assert str(repeated.value) == str(found)


@pytest.mark.parametrize(
    ("function", "question", "options"),
    [
        (nx.diameter, "diameter", {}),
        (nx.diameter, "diameter", {"directed": True}),
        (weighted_diameter, "diameter", {"weighted": True}),
        (weighted_diameter, "diameter", {"weighted": True, "weight_type": Decimal}),
        (weighted_diameter, "diameter", {"weighted": True, "weight_type": float}),
        (lambda g: nx.radius(g.reverse()), "radius", {"reverse": True}),
        (lambda g: numpy.int8(nx.diameter(g)), "diameter", {}),
        (lambda g: numpy.array(nx.diameter(g), float), "diameter", {}),
        (lambda g: numpy.float32(weighted_diameter(g)), "diameter", {"weights": [0.1, 0.2]}),
        (lambda g: {"diameter": nx.diameter(g), "radius": nx.radius(g)}, "analyze", {}),
        (lambda g: set(nx.center(g)), "center", {}),
        (lambda g: numpy.array(nx.periphery(g)), "periphery", {}),
        (nx.eccentricity, "eccentricities", {}),
        (lambda g: pandas.Series(nx.eccentricity(g))[::-1], "eccentricities", {}),
        (nx.is_chordal, "classify", {"classes": "chordal"}),
        (lambda g: numpy.bool_(nx.is_at_free(g)), "classify", {"classes": ["at-free"]}),
        (nx.chordal_graph_cliques, "cliques", {}),
        (nx.dominating_set, "dominate", {"within": math.inf}),
        (nx.approximation.steiner_tree, "steiner", {"within": 2}),
        (lambda g, t: nx.approximation.steiner_tree(g, t).edges, "steiner", {"within": 2}),
        (lambda g: graphcert.p_center(g, 2), "p_center", {"p": 2}),
        (lambda g: graphcert.treewidth(g, fill=True), "treewidth", {"fill": True}),
        (lambda g: graphcert.centroid(g, weights=True), "centroid", {"weights": True}),
        (
            lambda g: graphcert.dominate(g, 2, connected=True),
            "dominate",
            {"radius": 2, "connected": True},
        ),
        (
            lambda g: nx.diameter(g) if nx.is_connected(g) else math.inf,
            "diameter",
            {"disconnected": True},
        ),
        (lambda g: g.diameter(weights="weight"), "diameter", {"form": "igraph", "weighted": True}),
        (lambda n, edges: len(edges), "diameter", {"form": "edges", "family": "path", "runs": 5}),
    ],
)
def test_right_answers_pass_in_any_type(function, question, options):
    options = QUICK | options
    assert graphcert.fuzz(function, question, **options) == (options["runs"], 0)


@pytest.mark.parametrize(
    "change",
    [
        lambda right: right + Fraction(1, 10**30),
        lambda right: right + Fraction(1, 3 * 10**50) if right else 0,
        lambda right: right + Decimal("1e-20"),
        lambda right: math.nextafter(right, 99) if right else 0,
        lambda right: Fraction(-right),
        lambda right: right + 2**64,
        lambda right: -math.inf,
        lambda right: math.nan,
        lambda right: Decimal("NaN"),
        lambda right: None,
    ],
)
def test_no_number_is_changed_on_the_way(change):
    assert fault(lambda graph: change(nx.diameter(graph)), "diameter").fault == "wrong_answer"


def test_large_weights_stay_exact():
    assert graphcert.fuzz(weighted_diameter, "diameter", weights=[1, 2**70], **QUICK).runs == 40


def test_rounding_is_named():
    options = {"weights": [0.1, 0.2], "weight_type": float, "within": 1}
    assert "only by rounding" in str(fault(weighted_diameter, "diameter", **options))


@pytest.mark.parametrize("result", [object(), b"0", 0j, "far", igraph.Graph(1)])
def test_a_result_that_is_no_answer(result):
    assert fault(lambda graph: result, "diameter").fault == "unreadable"


def test_an_exception_is_a_fault_with_its_own_frames_only():
    def fragile(graph):
        yield from nx.center(graph)
        if len(graph) > 3:
            raise KeyError("lost \udc80")

    found = fault(fragile, "center")
    assert (found.fault, len(found.graph)) == ("crash", 4)
    assert "raised KeyError" in found.reason and "in fragile" in str(found)
    assert str(found).count('File "') == 1


def test_an_interrupt_ends_the_run_on_the_calling_thread():
    threads = []

    def interrupted(graph):
        threads.append(threading.current_thread())
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        graphcert.fuzz(interrupted, "diameter")
    assert threads == [threading.current_thread()]


def test_a_run_that_judges_nothing_fails():
    with pytest.raises(AssertionError, match="none of the 40 results"):
        graphcert.fuzz(lambda graph: {"diametral_pair": None}, "diameter", **QUICK)


@pytest.mark.parametrize("vertices", [(3, 5), range(3, 6)])
def test_the_numbers_of_vertices(vertices):
    sizes = set()
    graphcert.fuzz(lambda g: sizes.add(len(g)) or nx.radius(g), "radius", vertices=vertices)
    assert sizes == {3, 4, 5}


@pytest.mark.parametrize(
    ("question", "options", "message"),
    [
        ("girth", {}, "girth"),
        ("sweep", {}, "too many right answers"),
        ("diameter", {"p": 2}, "not an option"),
        ("p_center", {}, "lacks `p`"),
        ("treewidth", {"weighted": True}, "weight"),
        ("diameter", {"weights": True}, "weighted=True"),
        ("diameter", {"weights": [-1]}, "-1 is negative"),
        ("diameter", {"weights": [Fraction(1, 3)]}, "1/3"),
        ("diameter", {"family": "planar"}, "no family"),
        ("diameter", {"form": "sage"}, "form must be"),
        ("diameter", {"weight_type": int}, "weight_type must be"),
        ("diameter", {"runs": 0}, "at least one run"),
        ("diameter", {"seed": -1}, "seed must be"),
        ("diameter", {"within": 0.5}, "at least 1"),
    ],
)
def test_bad_settings_are_not_blamed_on_the_function(question, options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        graphcert.fuzz(nx.diameter, question, **options)


def test_a_forked_child_can_fuzz():
    graphcert.fuzz(nx.diameter, "diameter", runs=5)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        summary = pool.apply_async(graphcert.fuzz, [too_long, "diameter"], {"vertices": 2})
        assert summary.get(120).runs == 2


def test_under_pytest_with_one_thread(tmp_path):
    (tmp_path / "test_mine.py").write_text(
        "import graphcert\n"
        "def test_radius():\n"
        "    graphcert.fuzz(lambda graph: graphcert.diameter(graph).value, 'radius')\n"
    )
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", "no:cacheprovider"],
        cwd=tmp_path,
        env=os.environ | {"RAYON_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert "graphcert.Counterexample: FAULT" in done.stdout and "_fuzz.py" not in done.stdout
