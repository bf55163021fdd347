"""The question that a certificate answers, and the facts that its proofs have given."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from .graph import Graph
from .shape import Name, conform, distinct, expect, require

CLASSES = (
    "chordal",
    "dually_chordal",
    "doubly_chordal",
    "strongly_chordal",
    "ptolemaic",
    "distance_hereditary",
    "interval",
    "at_free",
)

OPTIONS: dict[str, dict[str, Any]] = {
    "analyze": {},
    "classify": {"classes": list[str]},
    "radius": {"of": list[Name]},
    "diameter": {},
    "center": {},
    "periphery": {},
    "eccentricities": {},
    "ecc-tree": {},
    "sweep": {"start": Name, "explain": bool},
    "dominating-pair": {},
    "cliques": {},
    "dominate": {"radius": int, "radii": dict[Name, int], "connected": bool},
    "steiner": {"terminals": list[Name]},
    "p-center": {"p": int},
    "centroid": {"weights": bool},
    "treewidth": {"fill": bool},
}
OPTIMA = {
    "dominate": "domination_number",
    "steiner": "steiner_length",
    "p-center": "covering_radius",
    "treewidth": "treewidth",
}
REQUIRED = {"classify": "classes", "dominate": "radius", "steiner": "terminals", "p-center": "p"}
MEASURED_COMMANDS = ("analyze", "radius", "diameter", "center", "periphery", "eccentricities")
WEIGHTED_COMMANDS = (*MEASURED_COMMANDS, "steiner", "p-center")
DIRECTION_OPTIONS = {"directed": bool, "reverse": bool}
WEIGHT_OPTIONS = {"weighted": bool, "weight": str, "round": int}
ONLY_WITH = {"reverse": "directed", "weight": "weighted", "round": "weighted"}
FLAGS = (
    "largest_component",
    "explain",
    "connected",
    "weights",
    "fill",
    "directed",
    "reverse",
    "weighted",
)

Theorems = frozenset[str]


class Case:
    def __init__(self, whole: Graph, question: Any) -> None:
        asked = {
            key: value
            for key, value in expect(question, dict).items()
            if not (key in FLAGS and value is False)
        }
        self.command: str = expect(asked.pop("command", None), str)
        require(self.command in OPTIONS, f"unknown command {self.command!r}")
        largest = expect(asked.pop("largest_component", False), bool)
        self.graph = whole.largest_component() if largest else whole

        shapes = dict(OPTIONS[self.command])
        shapes |= DIRECTION_OPTIONS if self.command in MEASURED_COMMANDS else {}
        shapes |= WEIGHT_OPTIONS if self.command in WEIGHTED_COMMANDS else {}
        require(asked.keys() <= shapes.keys(), f"not an option of {self.command}")
        self.options = {key: conform(asked[key], shapes[key], self.graph) for key in asked}
        if self.command in REQUIRED:
            require(REQUIRED[self.command] in asked, f"{REQUIRED[self.command]} is required")
        for key in ("classes", "of", "terminals", "p"):
            require(self.options.get(key, True), f"{key} may not be empty or 0")
        for key in ("of", "terminals"):
            require(distinct(self.options.get(key, [])), f"{key} repeats a vertex")
        require(set(self.options.get("classes", [])) <= set(CLASSES), "unknown class")
        for key, needed in ONLY_WITH.items():
            require(key not in asked or needed in asked, f"{key} needs {needed}")
        measure = whole.measure
        same = (measure.directed, measure.weighted) == ("directed" in asked, "weighted" in asked)
        require(same, "the graph is measured in another way")

        # The graph in which eccentricities are outward.
        self.outward = self.graph.turned if "reverse" in asked else self.graph
        self.connectivity = "strongly_connected" if measure.directed else "connected"
        self.targets: set[int] = set(self.options.get("of", self.graph.vertices))
        self.terminals: set[int] = set(self.options.get("terminals", []))
        self.facts: dict[str, list[tuple[Any, Theorems]]] = defaultdict(list)

    @property
    def optimum(self) -> str:
        """The name of the quantity that the question minimises."""
        return OPTIMA[self.command]

    def disk_of(self, v: int) -> set[int]:
        return self.graph.disk(v, self.radius_of(v))

    def radius_of(self, v: int) -> int:
        return int(self.options.get("radii", {}).get(v, self.options["radius"]))

    def give(self, name: str, value: Any = True, *trusts: str) -> None:
        """Records a fact. Bounds are the facts `NAME >=` and `NAME <=`."""
        self.facts[name].append((value, frozenset(trusts)))

    def deny(self, *classes: str) -> None:
        for name in classes:
            self.give(name, False)

    def give_exactly(self, name: str, value: float) -> None:
        self.give(f"{name} >=", value)
        self.give(f"{name} <=", value)

    def values(self, name: str) -> list[Any]:
        return [value for value, _ in self.facts[name]]

    def take(self, name: str, suits: Callable[[Any], bool]) -> Theorems:
        """The theorems behind the suitable fact that trusts the fewest."""
        found = [trusts for value, trusts in self.facts[name] if suits(value)]
        require(found, f"no proof gives the fact that it needs ({name})")
        return min(found, key=len)
