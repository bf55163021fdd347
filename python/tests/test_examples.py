"""The Python examples, and the published schema."""

import json
import re
import subprocess
import sys

import jsonschema


def output(*command, **options):
    return subprocess.run(
        command, check=True, capture_output=True, text=True, timeout=600, **options
    ).stdout


def test_the_census_over_dask(root, on_path):
    totals = json.loads(
        output(sys.executable, root / "examples" / "census.py", "8", "--slices", "6")
    )
    expected = {
        "graphs": 11117,
        "chordal": 1614,
        "interval": 1328,
        "ptolemaic": 676,
        "distance_hereditary": 1484,
        "dually_chordal": 2572,
        "doubly_chordal": 1510,
    }
    assert expected.items() <= totals.items()


def test_the_census_with_gnu_parallel(root, on_path):
    line = re.search(r"```sh\n(parallel [^`]*)```", (root / "docs" / "commands.md").read_text())[1]
    assert "chordal 1614" in output("bash", "-c", line).splitlines()


def test_another_program_writes_a_certificate(root, on_path):
    graph = root / "examples" / "islands.txt"
    certificate = output(sys.executable, root / "examples" / "write_certificate.py", graph)
    assert "VERIFIED" in output(
        "graphcert", "check", graph, "-", "--expect", "diameter=5", input=certificate
    )


def test_the_schema_takes_every_stored_certificate_and_no_misshapen_one(root):
    schema = json.loads((root / "docs" / "certificate.schema.json").read_text())
    validator = jsonschema.Draft202012Validator(schema)
    stored = [
        json.loads(path.read_text()) for path in (root / "witnesses" / "catalogue").glob("*.json")
    ]
    assert len(stored) > 30
    for certificate in stored:
        validator.validate(certificate)
    for change in (
        {"extra": 1},
        {"claims": {"radius": None}},
        {"claims": {"radius": "far"}},
        {"proofs": [{"rule": "hole"}]},
        {"version": 3},
    ):
        assert not validator.is_valid(stored[0] | change)
