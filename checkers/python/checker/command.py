"""Checks graphcert certificates against an edge list or a graph6 file, without graphcert.

Exit status: 0 if every certificate is verified, 1 if one is rejected, 2 if there is no verdict.
"""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .graph import Graph
from .listing import Listing
from .readers import read_certificates, read_listings
from .shape import CannotRun, Rejected, require
from .verdict import verify

MISSING = object()


def graph_for(listing: Listing, certificate: Any) -> Graph:
    """The graph as the certificate's question measures it. `verify` finds the question's faults."""
    question = certificate.get("question") if isinstance(certificate, dict) else None
    if not isinstance(question, dict):
        return listing.graph()
    decimals = question["round"] if type(question.get("round")) is int else None
    return listing.graph(
        question.get("directed") is True, question.get("weighted") is True, decimals
    )


def verdicts(graph_file: bytes, certificate_file: bytes) -> Iterator[dict[str, Any]]:
    """A verdict for each graph, and one more if certificates are left over."""
    certificates = read_certificates(certificate_file)
    for listing in read_listings(graph_file):
        certificate: Any = next(certificates, MISSING)
        try:
            graph = graph_for(listing, certificate)
            require(certificate is not MISSING, "there are fewer certificates than graphs")
            trusts = verify(graph, certificate)
        except Rejected as error:
            yield {"graph": graph.describe(), "verified": False, "reason": str(error)}
        except CannotRun as error:
            yield {"verified": False, "judged": False, "reason": str(error)}
        else:
            answer = {key: certificate[key] for key in ("graph", "question", "claims")}
            yield {**answer, "verified": True, "trusts": trusts}
    if next(certificates, MISSING) is not MISSING:
        yield {"verified": False, "reason": "there are more certificates than graphs"}


def exit_status(verdict: dict[str, Any]) -> int:
    return 0 if verdict["verified"] else 1 if verdict.get("judged", True) else 2


def sentence(verdict: dict[str, Any]) -> str:
    if not verdict["verified"]:
        return f"{'REJECTED' if exit_status(verdict) == 1 else 'NOT CHECKED'} {verdict['reason']}"
    trusts = f", trusting {'; '.join(verdict['trusts'])}" if verdict["trusts"] else ""
    return f"VERIFIED {json.dumps(verdict['question'])}: {json.dumps(verdict['claims'])}{trusts}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graph", type=Path, help="an edge list, or graph6 with a graph a line")
    parser.add_argument("certificate", type=Path, help="one certificate for each graph")
    parser.add_argument("--json", action="store_true", help="print each verdict as JSON")
    arguments = parser.parse_args()
    status = 0
    try:
        for verdict in verdicts(arguments.graph.read_bytes(), arguments.certificate.read_bytes()):
            line = json.dumps(verdict) if arguments.json else sentence(verdict)
            print(line.encode("ascii", "backslashreplace").decode())
            status = max(status, exit_status(verdict))
    except OSError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except CannotRun as error:
        print(f"error: {arguments.graph}: {error}", file=sys.stderr)
        return 2
    return status
