"""Reads the accepted proofs and near misses that test graphcert's own checker.

tests/rules/table.rs describes their notation.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.graph import Graph
from checker.listing import Listing
from checker.listing import Row as Edge
from checker.verdict import VERSION_2_RULES

TABLES = Path(__file__).parent.parent / "rules" / "cases"
NAMES = "ann bob cat dan eve fay gus hal ivy jon kim lee max ned oli pam qiu roy sue tom".split()
SETTINGS = ("graph", "question", "claims", "with", "rule")
VERSION_2 = ("command: periphery", "command: treewidth", "treewidth_bounds", *VERSION_2_RULES)
STOP = re.compile(r"([-=>]?)(\d+)(?::([\d.]+))?")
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
    body = f"question: {{command: {question}}}, claims: {{{claims}}}, proofs: [{proofs}]"
    version = 1 if graph.measure.is_plain and not any(text in body for text in VERSION_2) else 2
    described = json.dumps(graph.describe())
    certificate = f"{{format: graphcert, version: {version}, graph: {described}, {body}}}"
    is_valid = verdict.split()[0] in ("complete", "partial")
    return Row(graph, STRING_OR_WORD.sub(quoted, certificate), is_valid)


def read_graph(pieces: str) -> Graph:
    listing = Listing([], [], symmetric=False)
    for piece in pieces.split():
        earlier: list[str] = []
        for link, number, weight in STOP.findall(piece):
            name = NAMES[int(number)]
            for other in earlier if link == "=" else earlier[-1:]:
                arcs = [(other, name)] if link == ">" else [(other, name), (name, other)]
                listing.rows += [Edge(0, ends, weight or "1") for ends in arcs]
            earlier.append(name)
        listing.names += earlier
    return listing.graph(directed=">" in pieces, weighted=":" in pieces)


def listed(first: str, rest: str) -> str:
    return f"{first}, {rest}" if rest else first


def quoted(match: re.Match[str]) -> str:
    word = match[0]
    return word if word.startswith('"') or word in ("true", "false", "null") else f'"{word}"'
