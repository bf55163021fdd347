"""Random proofs of bounds on an optimum, in shapes that the solvers seldom write."""

from random import Random
from typing import Any

from checker.case import Case
from checker.graph import INFINITE
from networks import spelled

Proof = dict[str, Any]

SOLUTIONS = ("dominating_set", "steiner_tree", "covering_centers", "elimination_width")


def drawn(random: Random, case: Case) -> Proof:
    """A proof for the question, whose graph has a vertex."""
    if case.command == "treewidth":
        return random.choice([minor, elimination_width])(random, case)
    if case.command == "steiner" or ("connected" in case.options and random.random() < 0.7):
        return potentials(random, case)
    return packing(random, case)


def some(random: Random, vertices: list[int], most: int) -> list[int]:
    return random.sample(vertices, random.randint(1, min(most, len(vertices))))


def packing(random: Random, case: Case) -> Proof:
    graph, scale = case.graph, random.randint(1, 3)
    if case.command == "dominate":
        head: Proof = {"rule": "disk_packing"}
        disks = [sorted(case.disk_of(v)) for v in graph.vertices]
    else:
        radius = max(1, min(random.choices(graph.distances(random.randrange(graph.n)), k=2)))
        head = {"rule": "ball_packing", "radius": spelled(graph, radius)}
        rows = map(graph.distances, graph.vertices)
        disks = [[v for v, d in enumerate(row) if d < radius] for row in rows]

    def cases(centers: list[int], taken: list[int], fresh: list[int], depth: int) -> list[Any]:
        if depth and random.random() < 0.4:
            v = random.choice(disks[random.choice(centers)])
            first = cases(centers, [*taken, v], [*fresh, v], depth - 1)
            return first + cases(centers, taken, [], depth - 1)
        is_met = [not set(taken).isdisjoint(disks[v]) for v in centers]
        return [[fresh, [0 if met else random.choice([0, 1, 1, scale]) for met in is_met]]]

    substitutes = list(graph.vertices)
    if random.random() < 0.3:
        v = random.randrange(graph.n)
        substitutes[v] = random.choice(disks[v])
    centers = some(random, list(graph.vertices), 5)
    cut = random.choice([0, 0, 1])
    groups = [[part, cases(part, [], [], 2)] for part in (centers[:cut], centers[cut:]) if part]
    return {**head, "scale": scale, "substitutes": substitutes, "groups": groups}


def potentials(random: Random, case: Case) -> Proof:
    graph, scale = case.graph, random.randint(1, 3)
    root, *centers = some(random, sorted(case.terminals or graph.vertices), 4)
    home = {root} if case.terminals else case.disk_of(root)
    targets = []
    for center in centers:
        d = graph.distances(center)
        top = random.choice([d[root], random.choice(d)])
        top = 2 if top == INFINITE else top
        heights = {v: scale * (top - d[v]) + random.choice([0, 0, 1, -1]) for v in graph.vertices}
        listed = [v for v in graph.vertices if heights[v] > 0 and v not in home]
        targets.append([center, listed, [spelled(graph, heights[v]) for v in listed]])
    return {"rule": "potentials", "scale": scale, "root": root, "targets": targets}


def minor(random: Random, case: Case) -> Proof:
    graph = case.graph
    parts: list[list[int]] = []
    for v in random.sample(graph.vertices, graph.n):
        near = [part for part in parts if not graph.neighbours[v].isdisjoint(part)]
        if near and random.random() < 0.4:
            random.choice(near).append(v)
        elif random.random() < 0.8:
            parts.append([v])
    return {"rule": "minor", "parts": parts}


def elimination_width(random: Random, case: Case) -> Proof:
    order = random.sample(case.graph.vertices, case.graph.n)
    return {"rule": "elimination_width", "width": random.randrange(case.graph.n), "order": order}
