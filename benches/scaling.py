"""How many more instructions each command takes on ten times the vertices, by callgrind.

Usage: python3 benches/scaling.py target/release/graphcert

Solving, checking and printing are counted. Starting and reading the graph are subtracted, since
their fixed cost would flatter the ratio. Exits 1 if some command grows by more than 14 times.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

LIMIT = 14
JOBS = {
    "chordal": [
        "classify --class chordal",
        "radius --method chordal",
        "ecc-tree",
        "sweep",
        "cliques",
    ],
    "dually-chordal": [
        "classify --class dually-chordal",
        "radius --method dually-chordal",
        "diameter --method dually-chordal",
        "center --method dually-chordal",
        "eccentricities --method dually-chordal",
        "dominate",
        "dominate --connected",
        "steiner --terminals 1,20,300,4000,9999",
        "p-center -p 10",
    ],
    "ptolemaic": ["classify --class ptolemaic", "centroid", "centroid --weights"],
    "strongly-chordal": ["classify --class strongly-chordal", "classify --class doubly-chordal"],
    "interval": ["classify --class interval", "analyze"],
    "distance-hereditary": ["classify --class distance-hereditary"],
}


def instructions(binary: str, arguments: list[str], folder: Path, status: int = 0) -> int:
    tool = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={folder / 'profile'}"]
    done = subprocess.run(
        [*tool, binary, *arguments, "--threads", "1"], capture_output=True, text=True
    )
    if done.returncode != status:
        sys.exit(done.stderr)
    return int(re.findall(r"Collected : (\d+)", done.stderr)[0])


def main(binary: str) -> int:
    print("| Family | Command | 10⁴ vertices | 10⁵ vertices | Ratio |\n|---|---|--:|--:|--:|")
    worst = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for family, commands in JOBS.items():
            paths = [folder / "small.txt", folder / "large.txt"]
            for path, size in zip(paths, (10**4, 10**5), strict=True):
                path.write_bytes(
                    subprocess.check_output([binary, "generate", family, "-n", str(size)])
                )
            # With no certificate, `check` reads the graph and stops.
            reading = [
                instructions(binary, ["check", str(path), "/dev/null"], folder, 1) for path in paths
            ]
            for command in commands:
                small, large = (
                    instructions(binary, [*command.split(), str(path)], folder) - read
                    for path, read in zip(paths, reading, strict=True)
                )
                worst = max(worst, large / small)
                print(
                    f"| {family} | `{command}` | {small:,} | {large:,} | {large / small:.1f} |",
                    flush=True,
                )
    return int(worst > LIMIT)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
