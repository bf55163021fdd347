import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture
def on_path(monkeypatch):
    """Puts the release build of the command on the PATH."""
    folder = ROOT / "target" / "release"
    assert (folder / "graphcert").exists(), "run `cargo build --release` first"
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")
