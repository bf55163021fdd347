"""Reads the accepted proofs and near misses that test graphcert's own checker.

tests/rules/table.rs describes their notation.
"""

import json
import re
from collections.abc import Iterator
from itertools import combinations, pairwise
from pathlib import Path
from typing import NamedTuple

from checker.graph import Graph

TABLES = Path(__file__).parent.parent / "rules" / "cases"
NAMES = "ann bob cat dan eve fay gus hal ivy jon kim lee max ned oli pam qiu roy sue tom".split()
SETTINGS = ("graph", "question", "claims", "with", "rule")
STRING_OR_WORD = re.compile(r'"[^"]*"|[a-z][a-z0-9_-]*')


class Row(NamedTuple):
    graph: Graph
    certificate: str
    is_valid: bool


def rows() -> Iterator[Row]:
    for table in sorted(TABLES.glob("*.txt")):
        settings = dict.fromkeys(SETTINGS, "")
        for line in table.read_text().splitlines():
            word, _, rest = line.partition(" ")
            if word == "graph":
                settings["with"] = ""
            if word in SETTINGS:
                settings[word] = rest
            elif word not in ("", "#"):
                yield read_row(line, settings)


def read_row(line: str, settings: dict[str, str]) -> Row:
    verdict, fields, *own_claims = (column.strip() for column in line.split("|"))
    graph, question, proofs = read_graph(settings["graph"]), settings["question"], settings["with"]
    if settings["rule"]:
        proofs = listed(f"{{rule: {listed(settings['rule'], fields)}}}", proofs)
    else:
        question = listed(question, fields)
    claims = own_claims[0] if own_claims else settings["claims"]
    certificate = (
        f"{{format: graphcert, version: 1, graph: {json.dumps(graph.describe())}, "
        f"question: {{command: {question}}}, claims: {{{claims}}}, proofs: [{proofs}]}}"
    )
    is_valid = verdict.split()[0] in ("complete", "partial")
    return Row(graph, STRING_OR_WORD.sub(quoted, certificate), is_valid)


def read_graph(pieces: str) -> Graph:
    names: list[str] = []
    edges: list[tuple[str, str]] = []
    for piece in pieces.split():
        members = [NAMES[int(number)] for number in re.split("[-=]", piece)]
        names += members
        edges += combinations(members, 2) if "=" in piece else pairwise(members)
    return Graph(names, edges)


def listed(first: str, rest: str) -> str:
    return f"{first}, {rest}" if rest else first


def quoted(match: re.Match[str]) -> str:
    word = match[0]
    return word if word.startswith('"') or word in ("true", "false", "null") else f'"{word}"'
