"""Seeded edits of valid certificates. Most edits make a forgery; some leave a proof that holds."""

import copy
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

import optima
from checker.case import CLASSES, OPTIMA, OPTIONS, Case
from checker.claims import CLAIMS, WITH_BOUNDS
from checker.distances import MEASURED_RULES
from checker.graph import INFINITE, Graph
from checker.shape import CannotRun, Rejected
from checker.verdict import RULES, prove
from networks import some_length, spelled, with_lengths


@dataclass
class Sample:
    graph: Graph
    certificate: dict[str, Any]


# An edit changes the sample in place, and may borrow from other certificates of the same graph.
Edit = Callable[[Random, Sample, list[Sample]], None]

CONNECTIVITY = ("connected", "connected", "strongly_connected")
WORDS = [*CLASSES, "connected", "infinite", "3-sun", "4-sun", "ladder", "star-ladder", *OPTIONS]
ODD_VALUES = """null true false -0 -1 0.0 1.0 1e0 1E400 4294967295 4294967296 18446744073709551616
    "0" "1" "infinite" "" "\\ud800" "\\u0030" [] {} [0] [0,0] [[]] {"0":0}
    "1.0" "01" ".5" "1." "1e0" "+1" "-0" "Infinite" "\\u0661" "1\\n" "0.05"
    "340282366920938463463374607431768211454" "340282366920938463463374607431768211455" """.split()
NOT_JSON = "NaN Infinity -Infinity 01 +1 0x1 1. '0' [0,] True".split()
MARK = "\0"


def slots(value: Any) -> Iterator[tuple[Any, Any]]:
    """Every place in a JSON value, as a container and a key."""
    stack = [value]
    while stack:
        container = stack.pop()
        if isinstance(container, dict | list):
            for key in list(container) if isinstance(container, dict) else range(len(container)):
                yield container, key
                stack.append(container[key])


def nudge(random: Random, value: Any, graph: Graph) -> Any:
    """A value of the same type that is a little different."""
    vertex = random.randrange(graph.n + 1)
    if isinstance(value, bool):
        return not value
    may_be_length = re.fullmatch(r"[0-9.]+|infinite", str(value)) and not graph.measure.is_plain
    if may_be_length and random.random() < (0.7 if isinstance(value, str) else 0.2):
        return some_length(random, graph)
    if isinstance(value, int):
        return random.choice([value + 1, value + 1, abs(value - 1), vertex, vertex, 0, 2**32 - 1])
    if isinstance(value, str):
        return str(vertex) if value.isdigit() else random.choice(WORDS)
    if not value:
        return {str(vertex): 0} if isinstance(value, dict) else [vertex]
    if isinstance(value, dict):
        dropped = random.choice(list(value))
        return {key: item for key, item in value.items() if key != dropped}
    i, j = random.randrange(len(value)), random.randrange(len(value))
    swapped = list(value)
    swapped[i], swapped[j] = value[j], value[i]
    longer = [*value, nudge(random, value[i], graph)]
    shorter = value[:i] + value[i + 1 :]
    repeated = [*value, copy.deepcopy(value[i])]
    return random.choice([swapped, swapped, longer, shorter, repeated, value[::-1], []])


def nudge_within(random: Random, value: Any, graph: Graph) -> None:
    places = [(container, key) for container, key in slots(value) if key != "rule"]
    if places:
        # Long lists would otherwise draw nearly all the edits.
        container, key = random.choice(places[: random.choice([3, len(places)])])
        container[key] = nudge(random, container[key], graph)


def edit_proof(random: Random, sample: Sample, _: list[Sample]) -> None:
    if sample.certificate["proofs"]:
        nudge_within(random, random.choice(sample.certificate["proofs"]), sample.graph)


def edit_claim(random: Random, sample: Sample, _: list[Sample]) -> None:
    nudge_within(random, sample.certificate["claims"], sample.graph)


def add_claim(random: Random, sample: Sample, _: list[Sample]) -> None:
    """Replaces the claims by a guess, which shows what facts each checker has drawn."""
    names = CLAIMS.get(sample.certificate["question"].get("command"), "").split()
    name = random.choice([*names, *names, random.choice(CLASSES), random.choice(CONNECTIVITY)])
    graph, low = sample.graph, random.randrange(4)

    def length(steps: int) -> int | str:
        return steps if graph.measure.is_plain else some_length(random, graph)

    def vertices(count: int) -> list[str]:
        return random.choices([*graph.names, str(graph.n)], k=count)

    value: Any = random.choice([length(low), length(low + 1), "infinite"])
    if name in (*CLASSES, *CONNECTIVITY):
        value = random.random() < 0.5
    elif name == "eccentricities":
        bounds = [length(low), length(low + random.randrange(6))]
        name, value = f"{name}_bounds", dict.fromkeys(graph.names, bounds)
    elif name in WITH_BOUNDS and random.random() < 0.6:
        name, value = f"{name}_bounds", [length(low), length(low + random.randrange(-1, 4))]
    elif name == "central_vertex":
        (value,) = vertices(1)
    elif name in ("center", "periphery"):
        value = vertices(1)
    elif name == "diametral_pair":
        value = vertices(2)
    sample.certificate["claims"] = {name: value}


def claim_proved_bounds(random: Random, sample: Sample, others: list[Sample]) -> None:
    """Claims the bounds that check.py finds on an optimum, or one unit more than it finds."""
    certificate, graph = sample.certificate, sample.graph
    if certificate["question"]["command"] not in OPTIMA:
        return add_claim(random, sample, others)
    try:
        case = Case(graph, certificate["question"])
        prove(case, certificate["proofs"])
    except (Rejected, CannotRun):
        return None
    low = max(case.values(f"{case.optimum} >="), default=0) + (random.random() < 0.4)
    high = min(case.values(f"{case.optimum} <="), default=INFINITE) - (random.random() < 0.1)
    certificate["claims"] = {
        f"{case.optimum}_bounds": [spelled(graph, low), spelled(graph, abs(high))]
    }


def edit_version(_: Random, sample: Sample, __: list[Sample]) -> None:
    sample.certificate["version"] = 3 - sample.certificate["version"]


def keep_one_claim(random: Random, sample: Sample, _: list[Sample]) -> None:
    """Leaves fewer claims to reject, so that the verdict turns on the proofs."""
    claims = list(sample.certificate["claims"].items())
    sample.certificate["claims"] = dict(random.sample(claims, min(1, len(claims))))


def claim_only_connectivity(_: Random, sample: Sample, __: list[Sample]) -> None:
    """Leaves a claim that no edited proof is needed for, so that a rule alone decides."""
    graph = sample.graph
    proofs = [proof for proof in sample.certificate["proofs"] if proof["rule"] != "distance"]
    apart = []
    if graph.n > 0:
        apart = [[0, v] for v, d in enumerate(graph.distances(0)) if d == INFINITE]
        apart += [[v, 0] for v, d in enumerate(graph.distances_to(0)) if d == INFINITE]
        proofs.append({"rule": "distance", "pair": apart[0] if apart else [0, 0]})
    name = "strongly_connected" if graph.measure.directed else "connected"
    sample.certificate.update(proofs=proofs, claims={name: not apart})


def drop_or_repeat_proof(random: Random, sample: Sample, _: list[Sample]) -> None:
    proofs = sample.certificate["proofs"]
    if proofs:
        proof = proofs.pop(random.randrange(len(proofs)))
        proofs += [proof, copy.deepcopy(proof)] if random.random() < 0.2 else []


def edit_question(random: Random, sample: Sample, _: list[Sample]) -> None:
    question, names = sample.certificate["question"], sample.graph.names
    if random.random() < 0.4:
        nudge_within(random, question, sample.graph)
        return
    some = random.choices(names, k=random.randrange(4)) if names else []
    values: dict[str, Any] = {
        **dict.fromkeys(
            ("largest_component", "explain", "connected", "fill"), random.random() < 0.6
        ),
        **dict.fromkeys(("of", "terminals"), some),
        **dict.fromkeys(("p", "radius"), random.randrange(4)),
        **dict.fromkeys(("weights", "directed", "reverse", "weighted"), random.random() < 0.6),
        "round": random.randrange(4),
        "classes": random.choices([*CLASSES, "connected"], k=random.randrange(4)),
        "radii": {name: random.randrange(3) for name in some},
        "start": str(random.randrange(sample.graph.n + 1)),
    }
    own = [*OPTIONS.get(question.get("command"), []), "largest_component"]
    own += ["reverse"] * sample.graph.measure.directed + ["round"] * sample.graph.measure.weighted
    key = random.choice(own if random.random() < 0.7 else list(values))
    if key in question and random.random() < 0.3:
        del question[key]
    else:
        question[key] = values[key]


def flip_edge(random: Random, sample: Sample, _: list[Sample]) -> None:
    """Moves the certificate to a neighbouring graph, with a corrected digest."""
    graph = sample.graph
    if graph.n >= 2:
        a, b = sorted(random.sample(graph.names, 2), key=graph.number.__getitem__)
        if graph.measure.directed and random.random() < 0.5:
            a, b = b, a
        lengths = graph.lengths()
        old = lengths.pop((a, b), None)
        if old is None:
            lengths[a, b] = random.choice([*lengths.values(), 1])
        elif not graph.measure.is_plain and random.random() < 0.7:
            lengths[random.choice([(a, b), (b, a)])] = abs(old + random.randrange(-1, 2))
        sample.graph = with_lengths(graph, lengths)
        sample.certificate["graph"] = sample.graph.describe()


def borrow(random: Random, sample: Sample, others: list[Sample]) -> None:
    """Takes the proofs, and perhaps the claims or the question, of another certificate."""
    own, other = sample.certificate, copy.deepcopy(random.choice(others).certificate)
    own["proofs"] = list({p["rule"]: p for p in own["proofs"] + other["proofs"]}.values())
    own["version"] = max(own["version"], other["version"])
    for key in ("claims", "question"):
        if random.random() < 0.3:
            own[key] = other[key]


def invent_proof(random: Random, sample: Sample, _: list[Sample]) -> None:
    """Adds a random proof, of a kind that small graphs often pass by luck."""
    graph = sample.graph

    def some(count: int) -> list[int]:
        return random.sample(graph.vertices, min(count, graph.n))

    small, few = random.randrange(4), random.randrange(1, 4)
    fields: dict[str, dict[str, Any]] = {
        "distance": {"pair": some(1) + some(1)},
        "eccentricity": {"vertex": random.randrange(graph.n + 1)},
        "landmarks": {"radius": small, "sources": some(few)},
        "middle_slice": {"radius": small, "pair": some(2), "witnesses": []},
        "diameter_cover": {"bound": small + few, "sources": [[v, small] for v in some(few)]},
        "eccentricity_bounds": {"sources": [[v, small + 1] for v in some(few)]},
        "eccentricity_cover": {"sources": [[v, random.randrange(3)] for v in some(few + small)]},
        "dually_chordal_center": {"radius": few, "core": some(small), "witnesses": some(2)},
        "lexbfs_sweep": {"orders": [some(graph.n)]},
        "elimination_order": {"order": some(graph.n)},
        "square_hole": {"cycle": some(4)},
        "helly_triple": {"triple": some(1) + some(2)},
        "strong_order": {"rows": some(graph.n), "columns": some(graph.n)},
        "no_asteroidal_triple": {},
        "dominating_pair": {"pair": some(1) + some(1)},
        "disjoint_disks": {"centers": some(small)},
        "disjoint_balls": {"radius": small, "centers": some(few + 1)},
    }
    rule = random.choice(list(fields))
    if not graph.measure.is_plain and random.random() < 0.9:
        rule = random.choice(MEASURED_RULES).__name__
        sources = some(random.choice([few, graph.n]))
        reaches = [[v, reach_of(random, sample, v)] for v in sources]
        fields["landmarks"] = {"radius": some_length(random, graph), "sources": sources}
        fields["diameter_cover"] = {"bound": some_length(random, graph), "sources": reaches}
        fields["eccentricity_bounds"] = fields["eccentricity_cover"] = {"sources": reaches}
    if rule == "eccentricity_cover":
        sample.certificate["version"] = 2
    put(sample, {"rule": rule, **fields[rule]})


def put(sample: Sample, proof: dict[str, Any]) -> None:
    """Adds the proof, in place of any with the same rule."""
    kept = [other for other in sample.certificate["proofs"] if other["rule"] != proof["rule"]]
    sample.certificate["proofs"] = [*kept, proof]


def search_exhaustively(_: Random, sample: Sample, __: list[Sample]) -> None:
    """Offers the rule to any question. On larger graphs check.py takes too long."""
    if sample.graph.n <= 9:
        sample.certificate["version"] = 2
        put(sample, {"rule": "exhaustive_search"})


def invent_bound(random: Random, sample: Sample, others: list[Sample]) -> None:
    """Leaves an optimum with its solution and a drawn bound."""
    certificate = sample.certificate
    case = Case(sample.graph, certificate["question"])
    if case.graph.n == 0 or case.command not in OPTIMA:
        return invent_proof(random, sample, others)
    solutions = [proof for proof in certificate["proofs"] if proof["rule"] in optima.SOLUTIONS]
    certificate.update(version=2, proofs=solutions)
    put(sample, optima.drawn(random, case))


def reach_of(random: Random, sample: Sample, source: int) -> int | str:
    """Mostly the eccentricity, and mostly the one that the question means."""
    graph = sample.graph
    if random.random() < 0.15:
        return some_length(random, graph)
    is_inward = ("reverse" in sample.certificate["question"]) != (random.random() < 0.1)
    return spelled(graph, max((graph.turned if is_inward else graph).distances(source)))


def invent_structure(random: Random, sample: Sample, others: list[Sample]) -> None:
    """Adds a proof that is built to pass the first conditions of a long rule."""
    graph = sample.graph
    if graph.n == 0 or not graph.measure.is_plain:
        return invent_proof(random, sample, others)
    build = random.choice([slice_proof, slice_proof, centroid_proof, tree_proof])
    put(sample, build(random, graph))


def slice_proof(random: Random, graph: Graph) -> dict[str, Any]:
    x = random.choice(graph.vertices)
    from_x = graph.distances(x)
    even = [v for v in graph.vertices if from_x[v] % 2 == 0]
    y = max(random.choices(even, k=6), key=from_x.__getitem__)
    t, from_y = int(from_x[y]) // 2, graph.distances(y)
    middle = [v for v in graph.vertices if from_x[v] == from_y[v] == t]
    height = graph.distances(*middle)
    witnesses = []
    for v in middle + random.sample(middle, random.random() < 0.1):
        near = graph.disk(v, t)
        candidates = [u for u in graph.vertices if height[u] == t]
        sound = [u for u in candidates if u not in near]
        pool = random.choice([sound] * 8 + [candidates, list(graph.vertices)])
        witnesses.append([random.choice(pool or candidates), [v]])
    return {"rule": "middle_slice", "radius": t + 1, "pair": [x, y], "witnesses": witnesses}


def centroid_proof(random: Random, graph: Graph) -> dict[str, Any]:
    clique: list[int] = []
    for v in random.sample(graph.vertices, graph.n):
        if graph.is_clique([*clique, v]) and (not clique or random.random() < 0.8):
            clique.append(v)
    gates = sorted(graph.around(set(clique)), key=lambda v: -len(graph.neighbours[v]))
    forest = [
        [gate, next((g for g in reversed(gates[:i]) if graph.adjacent(g, gate)), gate)]
        for i, gate in enumerate(gates)
    ]
    return {"rule": "centroid_clique", "clique": clique, "forest": forest}


def tree_proof(random: Random, graph: Graph) -> dict[str, Any]:
    parents = [random.choice(sorted(graph.neighbours[v]) or [v]) for v in graph.vertices]
    parents[0] = 0
    return {"rule": "eccentricity_tree", "parents": parents, "landmarks": [0]}


PLANS: list[list[Edit]] = [
    [edit_proof],
    [edit_proof, keep_one_claim],
    [edit_proof, claim_only_connectivity],
    [edit_proof, edit_proof, claim_only_connectivity],
    [edit_proof, add_claim],
    [edit_claim],
    [add_claim],
    [drop_or_repeat_proof],
    [drop_or_repeat_proof, keep_one_claim],
    [edit_question],
    [edit_question, keep_one_claim],
    [flip_edge],
    [flip_edge, claim_only_connectivity],
    [borrow],
    [borrow, add_claim],
    [invent_proof],
    [invent_structure],
    [invent_structure, claim_only_connectivity],
    [invent_proof, add_claim],
    [edit_version],
    [search_exhaustively, claim_proved_bounds],
    [edit_proof, claim_proved_bounds],
    [flip_edge, claim_proved_bounds],
    [invent_bound, claim_proved_bounds],
    [invent_bound, claim_proved_bounds],
    [invent_bound, edit_proof, claim_proved_bounds],
]


def edited(random: Random, sample: Sample, others: list[Sample]) -> Sample:
    result = Sample(sample.graph, copy.deepcopy(sample.certificate))
    for edit in random.choice(PLANS):
        edit(random, result, others)
    return result


def with_value(random: Random, sample: Sample, texts: list[str]) -> str:
    """The certificate's text with one value, other than the version, replaced."""
    certificate = copy.deepcopy(sample.certificate)
    container, key = random.choice([slot for slot in slots(certificate) if slot[1] != "version"])
    old, container[key] = container[key], MARK
    # Libraries that map JSON to records often take an array of the values for an object.
    flattened = [json.dumps(list(old.values()))] if isinstance(old, dict) else []
    lookalikes = [f"{old}.0", f"{old}e0", f'"{old}"'] if type(old) is int else flattened
    text = random.choice(lookalikes if lookalikes and random.random() < 0.3 else texts)
    return json.dumps(certificate).replace(json.dumps(MARK), text)


def with_key(random: Random, sample: Sample) -> str:
    """The certificate's text with a key repeated, added or removed."""
    certificate = copy.deepcopy(sample.certificate)
    container, key = random.choice([s for s in slots(certificate) if isinstance(s[0], dict)])
    choice = random.random()
    if choice < 0.2:
        del container[key]
    elif choice < 0.6:
        container[MARK] = container[key]
    else:
        container[MARK] = random.choice([None, False, 0, []])
        key = random.choice(["extra", "of", "radius", "weights", "start", "chordal", *RULES])
    return json.dumps(certificate).replace(json.dumps(MARK), json.dumps(key))


def misshapen(random: Random, sample: Sample) -> str:
    """Text that is still JSON."""
    if random.random() < 0.4:
        return with_key(random, sample)
    return with_value(random, sample, ODD_VALUES)


def broken(random: Random, sample: Sample) -> str:
    """Text that is not JSON."""
    if random.random() < 0.5:
        return with_value(random, sample, NOT_JSON)
    text = json.dumps(sample.certificate)
    return text[: random.randrange(len(text))]
