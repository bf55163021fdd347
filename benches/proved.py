"""Times the proved checker beside graphcert's own, on generated graphs and on any files given."""

import argparse
import os
import subprocess
import tempfile
import time
from pathlib import Path

PROVED = Path(__file__).resolve().parents[1] / "checkers" / "coq" / "check"
GENERATED = [
    ("grid -n 1000", "diameter"),
    ("tree -n 1000000", "dominate --connected"),
    ("interval -n 1000000", "classify --class interval"),
    ("chordal -n 1000000", "classify --class chordal"),
]


def measured(*command: object) -> tuple[float, int]:
    """The seconds and the peak MiB of a command that must succeed."""
    started = time.perf_counter()
    process = subprocess.Popen([*map(str, command)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise RuntimeError(f"{command} ended with wait status {status}")
    return time.perf_counter() - started, usage.ru_maxrss >> 10


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("files", type=Path, nargs="*", help="graphs whose diameter is checked")
    options = parser.parse_args()
    jobs = [(path.name, ["convert", str(path)], "diameter") for path in options.files]
    jobs += [(family, ["generate", *family.split()], question) for family, question in GENERATED]
    print("| Graph | Question | Rust, s | Proved, s | Ratio | Proved, MiB |")
    print("|---|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        graph, certificate = Path(folder, "graph.txt"), Path(folder, "certificate.json")
        for name, source, question in jobs:
            with graph.open("wb") as file:
                subprocess.run([options.binary, *source], stdout=file, check=True)
            measured(options.binary, *question.split(), graph, "-c", certificate)
            rust, _ = measured(options.binary, "check", graph, certificate, "--threads", 1)
            proved, memory = measured(PROVED, graph, certificate)
            figures = f"{rust:.2f} | {proved:.1f} | {proved / rust:.0f} | {memory:,}"
            print(f"| {name} | `{question}` | {figures} |", flush=True)


if __name__ == "__main__":
    main()
