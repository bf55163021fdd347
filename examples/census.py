"""Counts the classes of all connected graphs on N vertices, spread over a Dask cluster.

nauty-geng cuts the graphs into slices that need no coordination, so each task is one pipeline.
Each worker needs nauty-geng and graphcert on its PATH.
"""

import argparse
import json
import subprocess
from collections import Counter

from dask.distributed import Client, LocalCluster


def count_slice(index: int, slices: int, vertices: int) -> Counter[str]:
    generate = ["nauty-geng", "-cq", str(vertices), f"{index}/{slices}"]
    classify = [
        "graphcert",
        "classify",
        "-",
        "--format",
        "graph6",
        "--count",
        "--json",
        "--threads",
        "1",
    ]
    with subprocess.Popen(generate, stdout=subprocess.PIPE) as graphs:
        totals = json.loads(subprocess.check_output(classify, stdin=graphs.stdout))
    if graphs.returncode:
        raise subprocess.CalledProcessError(graphs.returncode, generate)
    return Counter(totals["counts"], graphs=totals["graphs"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("vertices", type=int, metavar="N")
    parser.add_argument("--slices", type=int, default=64)
    parser.add_argument(
        "--scheduler", help="a running scheduler's address; else this machine is used"
    )
    options = parser.parse_args()
    cluster = options.scheduler or LocalCluster(host="127.0.0.1", dashboard_address=None)
    with Client(cluster) as client:
        tasks = client.map(
            count_slice, range(options.slices), slices=options.slices, vertices=options.vertices
        )
        print(json.dumps(sum(client.gather(tasks), Counter())))


if __name__ == "__main__":
    main()
