"""The names of vertices are the same in every process, and earlier certificates still verify."""

import os
import subprocess
import sys

import graphcert
import pandas
import pytest

PRELUDE = """
import collections, graphcert, sys
Bag = collections.namedtuple("Bag", "members")
letters = frozenset("abcdef")
vertices = [letters, (1, letters), frozenset([letters, frozenset("xyz"), None]), Bag(letters)]
edges = list(zip(vertices, vertices[1:]))
"""


def run(script, seed, *arguments):
    return subprocess.run(
        [sys.executable, "-c", PRELUDE + script, *arguments],
        env=os.environ | {"PYTHONHASHSEED": str(seed)},
        check=True,
        capture_output=True,
        text=True,
    ).stdout


def test_frozensets_do_not_depend_on_the_hash_seed():
    script = "print(graphcert.eccentricities(edges).certificate)"
    (certificate,) = {run(script, seed) for seed in range(4)}
    assert "frozenset({'a', 'b', 'c', 'd', 'e', 'f'})" in certificate
    run("graphcert.check(edges, sys.argv[1])", 4, certificate)


def test_frozensets_of_numbers_keep_their_order():
    for vertex in frozenset([8, 1]), frozenset([(9, 2), (1, 7), 2.5]), (frozenset([10, 9]), "a"):
        assert str(vertex) in graphcert.diameter([(vertex, 0)]).certificate
    assert str(frozenset([8, 1])) == "frozenset({8, 1})"


def test_a_certificate_with_frozensets_as_str_spells_them():
    script = """
former = graphcert.eccentricities([(str(u), str(v)) for u, v in edges])
assert former.certificate != graphcert.eccentricities(edges).certificate
assert graphcert.check(edges, former.certificate).eccentricities[letters] == 3
"""
    run(script, 1)


def test_a_certificate_with_the_integers_of_a_mixed_frame_as_floats():
    frame = pandas.DataFrame({"u": [1, 2, 3], "v": [2.0, 3.0, 4.0]})
    assert graphcert.check(frame, graphcert.center(frame.to_numpy())).center == [2, 3]
    with pytest.raises(graphcert.Rejected, match="another graph"):
        graphcert.check(frame, graphcert.center(frame.to_numpy() + 1))
