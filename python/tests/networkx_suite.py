"""Runs NetworkX's own tests with graphcert as the backend, and counts those that reach it.

A test counts if it passes and the checker verified at least one certificate while it ran. Calls
that graphcert declines or does not have go to NetworkX, so no test may fail, but for those that
the backend marks in `on_start_tests`.
"""

import os
import sys
from collections import Counter
from collections.abc import Generator
from typing import Any
from unittest import mock

import pytest
from graphcert import _commands

# How many tests of each module must reach graphcert.
LEAST = {"test_distance_measures": 540, "test_chordal": 6, "test_asteroidal": 1}


class Tally:
    def __init__(self) -> None:
        self.run: Counter[str] = Counter()
        self.reached: Counter[str] = Counter()
        self.certificates = 0

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Generator[None, Any, Any]:
        self.run[item.path.stem] += 1
        with mock.patch.object(_commands, "from_answer", wraps=_commands.from_answer) as verified:
            outcome = yield
        self.reached[item.path.stem] += verified.called
        self.certificates += verified.call_count
        return outcome


def main() -> int:
    os.environ |= {"NETWORKX_TEST_BACKEND": "graphcert", "NETWORKX_FALLBACK_TO_NX": "True"}
    modules = [f"networkx.algorithms.tests.{name}" for name in LEAST]
    tally = Tally()
    options = ["--quiet", "-p", "no:cacheprovider", "-p", "networkx.conftest", "--noconftest"]
    status = pytest.main([*options, "--pyargs", *modules], plugins=[tally])
    for name, least in LEAST.items():
        print(f"{name}: {tally.reached[name]} of {tally.run[name]} reached graphcert, {least} must")
    print(f"{tally.certificates} certificates were verified")
    return int(status) or any(tally.reached[name] < least for name, least in LEAST.items())


if __name__ == "__main__":
    sys.exit(main())
