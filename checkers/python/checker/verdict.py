"""Judges one certificate: its envelope, then its proofs, then its claims."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from . import bounds, classes, cliques, distances, exhaustive, location, treewidth
from .case import Case
from .claims import COMPANION, allowed, combine, justify
from .distances import MEASURED_RULES
from .graph import Graph
from .shape import CannotRun, Rejected, conform, expect, require

RULES: dict[str, Callable[..., None]] = {
    rule.__name__: rule
    for family in (distances, classes, cliques, location, bounds, exhaustive, treewidth)
    for rule in family.RULES
}
VERSION_2_COMMANDS = ("periphery", "treewidth")
VERSION_2_CLAIMS = ("strongly_connected", "treewidth_bounds")
VERSION_2_RULES = [
    rule.__name__
    for rule in (distances.eccentricity_cover, *bounds.RULES, *exhaustive.RULES, *treewidth.RULES)
]
# These take weights, but their questions take no directions.
WEIGHTED_RULES = (
    location.steiner_tree,
    location.covering_centers,
    bounds.ball_packing,
    bounds.potentials,
    exhaustive.exhaustive_search,
)
ENVELOPE = {"format", "version", "graph", "question", "claims", "proofs"}
DESCRIPTION = {"vertices": int, "edges": int, "sha256": str}


@contextmanager
def about(subject: str) -> Iterator[None]:
    try:
        yield
    except Rejected as error:
        raise Rejected(f"{subject}: {error}") from None


def verify(graph: Graph, certificate: Any) -> list[str]:
    """Returns the theorems trusted, or raises Rejected or CannotRun."""
    with about("envelope"):
        require(expect(certificate, dict).get("format") == "graphcert", "not a certificate")
        version = expect(certificate.get("version"), int)
        if version > 2:
            raise CannotRun(f"the certificate has the later version {version}")
        require(version > 0, "there is no version 0")
        require(certificate.keys() == ENVELOPE, f"expected the keys {sorted(ENVELOPE)}")
        described = conform(certificate["graph"], DESCRIPTION, graph)
        require(described == graph.describe(), "the certificate is about another graph")
        proofs = [expect(proof, dict) for proof in expect(certificate["proofs"], list)]
        claims = expect(certificate["claims"], dict)
        require(claims or graph.n == 0, "nothing is claimed")
    with about("question"):
        case = Case(graph, certificate["question"])
    is_later = (
        not graph.measure.is_plain
        or case.command in VERSION_2_COMMANDS
        or not claims.keys().isdisjoint(VERSION_2_CLAIMS)
        or any(proof.get("rule") in VERSION_2_RULES for proof in proofs)
    )
    require(version == 2 or not is_later, "envelope: this needs version 2")
    prove(case, proofs)

    trusts: set[str] = set()
    for name in claims:
        with about(f"claim {name!r}"):
            require(name in allowed(case), "the question does not allow it")
            require(COMPANION.get(name, name) in claims, f"it needs {COMPANION.get(name)}")
            trusts |= justify(case, name, claims)
    return sorted(trusts)


def prove(case: Case, proofs: list[dict[str, Any]]) -> None:
    """Runs the rule of each proof, and leaves the facts in the case."""
    unused = dict(RULES)
    for proof in proofs:
        fields = dict(proof)
        name = fields.pop("rule", None)
        require(isinstance(name, str) and name in unused, f"unknown or repeated rule {name!r}")
        rule = unused.pop(name)
        applies = case.graph.measure.is_plain or rule in (*MEASURED_RULES, *WEIGHTED_RULES)
        require(applies, f"the rule {name} does not apply with weights or directions")
        shape = {key: part for key, part in rule.__annotations__.items() if key != "return"}
        del shape["case"]
        with about(f"rule {name}"):
            rule(case, **conform(fields, shape, case.graph))
    combine(case)
