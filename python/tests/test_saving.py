"""Saving never loses an input, or what a stream already holds."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import graphcert
import pytest

EDGES = "a b\nb c\n"


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("graph.dot").write_text("graph { a -- b -- c }")
    return Path("graph.dot")


def test_the_graphs_file_is_kept_under_any_name(source):
    text = source.read_text()
    result = graphcert.radius(graphcert.Graph(graphcert.read(source)))
    os.symlink(source, "soft.dot")
    os.link(source, "hard.dot")
    os.mkdir("elsewhere")
    os.chdir("elsewhere")
    for kept in result, pickle.loads(pickle.dumps(result)):
        for write in kept.save, kept.report, kept.graph.save:
            for name in "../graph.dot", "../soft.dot", "../hard.dot":
                with pytest.raises(ValueError, match="is an input"):
                    write(name)
                assert Path(name).read_text() == text
    result.save("graph.dot")


def test_the_graphs_file_is_kept_after_an_edit_or_a_move(source):
    result = graphcert.radius(source)
    source.rename("moved.dot")
    source.write_text(EDGES)
    for name in source, "moved.dot":
        with pytest.raises(ValueError, match="is an input"):
            result.save(name)


def test_a_report_keeps_the_certificate_that_was_checked(source):
    graphcert.radius(source).save("proof.html")
    result = graphcert.check(source, "proof.html")
    for kept in result, pickle.loads(pickle.dumps(result)), graphcert.check(source, result):
        with pytest.raises(ValueError, match="is an input"):
            kept.report("proof.html")
    assert Path("proof.html").read_text() == result.certificate


def test_another_file_is_replaced_and_keeps_its_permissions(source):
    proof = Path("proof.json")
    proof.touch(0o600)
    result = graphcert.radius(source)
    result.save(proof)
    assert (proof.read_text(), proof.stat().st_mode & 0o777) == (result.certificate, 0o600)


@pytest.mark.parametrize("mode", ["w", "a"])
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "link"])
def test_standard_output_is_appended_to(source, name, mode):
    os.symlink("/dev/stdout", "link")
    script = f"import graphcert; print(1); graphcert.radius('{source}').save('{name}'); print(2)"
    with open("log", mode) as log:
        print(0, file=log, flush=True)
        subprocess.run([sys.executable, "-c", script], stdout=log, check=True)
    assert Path("log").read_text() == f"0\n1\n{graphcert.radius(source).certificate}2\n"


def test_a_fifo_is_written_to(source):
    os.mkfifo("fifo")
    reader = os.open("fifo", os.O_RDONLY | os.O_NONBLOCK)
    result = graphcert.radius(source)
    result.save("fifo")
    assert os.read(reader, 1 << 16).decode() == result.certificate and Path("fifo").is_fifo()
    os.close(reader)
