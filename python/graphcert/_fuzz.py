"""Testing a Python function against verified answers."""

import inspect
import traceback
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from . import _native
from ._commands import Method, class_keys, question_json, whole
from ._forms import Call, WeightType, check_weight_type, igraph_graph, networkx_graph, source, typed
from ._measure import Measure, is_truth
from ._numbered import Numbered
from ._replies import as_json
from ._result import Result, checked
from ._weights import weight_text

Form = Literal["networkx", "igraph", "edges"]

# The factor by which a sum of floats may be off.
_ROUNDING = 1.000000001


class FuzzSummary(NamedTuple):
    """A run of `fuzz` that found no fault."""

    runs: int
    """How many graphs were tried. A small family may have fewer than were asked for."""
    undecided: int
    """How many answers were neither confirmed nor refuted, such as those within proved bounds."""


class Counterexample(AssertionError):
    """A graph on which a function fails, once it has been shrunk. `str` gives the report."""

    __module__ = "graphcert"

    arguments: tuple[Any, ...]
    """What the function was given: `function(*arguments)` repeats the fault."""
    graph: Any
    """The graph among those arguments; in the form "edges", the pair `(n, edges)`."""
    answer: Result
    """The verified answer."""
    fault: str
    """One of "wrong_answer", "unreadable" and "crash"."""
    reason: str
    """The same in words, such as the vertex that is left undominated."""
    runs: int
    """How many graphs were tried, up to the first fault."""


def fuzz(
    function: Callable[..., Any],
    question: str,
    *,
    classes: str | Iterable[str] | None = None,
    connected: bool = False,
    radius: int | None = None,
    p: int | None = None,
    fill: bool = False,
    weighted: bool = False,
    directed: bool = False,
    reverse: bool = False,
    largest_component: bool = False,
    method: Method = "auto",
    effort: float = 1,
    family: str | None = None,
    runs: int = 500,
    seed: int = 1,
    vertices: int | tuple[int, int] | range = 40,
    disconnected: bool = False,
    weights: Iterable[Any] | bool | None = None,
    within: float | None = None,
    form: Form = "networkx",
    weight_type: WeightType | None = None,
) -> FuzzSummary:
    """Calls `function` on generated graphs, and holds its results to verified answers.

    It raises a `Counterexample` for the first fault, once that is shrunk, and a plain
    `AssertionError` if no result could be judged. An `Exception` in `function` is a fault.

    `question` names a command, such as "diameter", and the arguments up to `effort` are that
    command's options. `function` returns the value of one claim, or a dict of claims.

    - `family`, `runs`, `seed`: which graphs to draw, and how many.
    - `vertices`: the most, or the least and the most, or a range.
    - `disconnected`: also draw graphs that are not connected, or not strongly.
    - `weights`: draw only these weights. For "centroid", `True` asks for its claim `weights`.
    - `within`: the factor by which a result may be off. By default it must be exact, or within a
      billionth if the weights are floats.
    - `form`: call `function(graph)` with a graph of "networkx" or "igraph", or for "edges",
      `function(n, edges)`. For "steiner", a list of terminals follows.
    - `weight_type`: `Fraction` or `Decimal`, with `int` for whole weights, or `float`. The default
      is `Fraction`, and `float` for igraph.
    """
    given = dict(locals())
    __tracebackhide__ = True
    if not callable(function) or not isinstance(question, str):
        raise TypeError('give a function and then a question, as in fuzz(function, "diameter")')
    command = question.replace("_", "-")
    if is_truth(weights) and command != "centroid":
        raise TypeError("weights= lists the weights to draw; for any weights, pass weighted=True")
    drawn_weights = given["weights"] = weights if weights is None else _listed(weights)
    is_listed = isinstance(drawn_weights, list)
    measure = Measure().updated(is_listed or bool(weighted), directed or None, reverse, None)
    subject = _Subject.of(function, form, weight_type)
    if classes is not None or command == "classify":
        classes = class_keys(classes)
        given["classes"] = classes
    if radius is not None or command == "dominate":
        radius = whole("radius", 1 if radius is None else radius)
    if within is None:
        within = _ROUNDING if measure.weighted and subject.weight_type is float else 1
    asked = question_json(
        command,
        largest_component=largest_component,
        weighted=measure.weighted,
        directed=measure.directed,
        reverse=reverse,
        classes=classes,
        connected=connected,
        radius=radius,
        terminals=[] if command == "steiner" else None,
        p=None if p is None else whole("p", p),
        fill=fill,
        weights=drawn_weights is True,
    )
    outcome = _native.fuzz(
        subject.reply,
        {
            "question": asked,
            "method": method,
            "effort": effort,
            "family": None if family is None else family.replace("_", "-"),
            "runs": whole("runs", runs),
            "seed": whole("seed", seed, bits=64),
            "vertices": _sizes(vertices),
            "disconnected": bool(disconnected),
            "weights": list(map(weight_text, given["weights"])) if is_listed else None,
            "within": within,
        },
    )
    if outcome["found"] is not None:
        raise _counterexample(outcome, subject, given)
    if outcome["undecided"] == outcome["runs"]:
        raise AssertionError(
            f"none of the {outcome['runs']} results could be judged: return a claim of {command} "
            "that has one right value, or try fewer vertices or more effort"
        )
    return FuzzSummary(outcome["runs"], outcome["undecided"])


def _listed(weights: Any) -> list[Any] | bool:
    if isinstance(weights, str):
        raise TypeError("give a list of weights, not one string")
    return bool(weights) if is_truth(weights) else list(weights)


def _sizes(vertices: int | tuple[int, int] | range) -> tuple[int, int]:
    if isinstance(vertices, range):
        if vertices.step != 1:
            raise ValueError(f"vertices must be a range with step 1, and is {vertices}")
        vertices = vertices.start, vertices.stop - 1
    least, most = vertices if isinstance(vertices, (tuple, list)) else (1, vertices)
    return whole("vertices", least), whole("vertices", most)


@dataclass(frozen=True)
class _Subject:
    """The function under test, and how it takes a graph."""

    function: Callable[..., Any]
    form: Form
    weight_type: WeightType

    @classmethod
    def of(cls, function: Callable[..., Any], form: Form, kind: WeightType | None) -> "_Subject":
        if form not in ("networkx", "igraph", "edges"):
            raise ValueError(f'form must be "networkx", "igraph" or "edges", and is {form!r}')
        # igraph would turn exact weights into floats.
        kind = kind or (float if form == "igraph" else Fraction)
        check_weight_type(kind)
        return cls(function, form, kind)

    @property
    def name(self) -> str:
        name = getattr(self.function, "__name__", "")
        return name if name.isidentifier() else "function"

    def recipe(self, drawn: "_native._Numbered", terminals: list[int] | None) -> list[Any]:
        """The arguments, with a `Call` in place of a library's graph."""
        count, edges, texts = drawn["vertex_count"], drawn["edges"], drawn["weights"]
        weights = None if texts is None else typed(texts, self.weight_type)
        graph: list[Any]
        if self.form == "networkx":
            graph = [networkx_graph(range(count), edges, weights, drawn["directed"])]
        elif self.form == "igraph":
            graph = [igraph_graph(count, edges, weights, drawn["directed"])]
        elif weights is None:
            graph = [count, list(edges)]
        else:
            graph = [count, [(*edge, w) for edge, w in zip(edges, weights, strict=True)]]
        return graph if terminals is None else [*graph, list(terminals)]

    def arguments(self, drawn: "_native._Numbered", terminals: list[int] | None) -> tuple[Any, ...]:
        recipe = self.recipe(drawn, terminals)
        return tuple(item.make() if isinstance(item, Call) else item for item in recipe)

    def reply(
        self, drawn: "_native._Numbered", terminals: list[int] | None
    ) -> str | tuple[str, str]:
        """The result as JSON, or else the exception and its traceback."""
        __tracebackhide__ = True
        arguments = self.arguments(drawn, terminals)
        try:
            # A generator does its work only while it is read.
            return as_json(self.function(*arguments))
        except Exception as error:
            return f"raised {type(error).__name__}", _traceback(error)


def _traceback(error: Exception) -> str:
    """From the first frame that is not this package's."""
    entry = error.__traceback__
    while entry and entry.tb_frame.f_globals.get("__package__") == __package__:
        entry = entry.tb_next
    text = "".join(traceback.format_exception(type(error), error, entry))
    return text.encode(errors="backslashreplace").decode()


def _counterexample(
    outcome: "_native._Outcome", subject: _Subject, given: dict[str, Any]
) -> Counterexample:
    found = outcome["found"]
    assert found is not None
    drawn, terminals = found["input"]
    lines = [outcome["report"].rstrip()]
    if found["is_rounding"]:
        lines.append(f"The answer is off only by rounding. To allow that, pass within={_ROUNDING}.")
    lines += [
        "To repeat it on this graph:",
        f"  {Call(subject.name, subject.recipe(drawn, terminals))}",
        "To repeat the search:",
        f"  graphcert.fuzz({subject.name}, {_options(given)})",
    ]
    error = Counterexample("\n".join(lines))
    error.arguments = subject.arguments(drawn, terminals)
    error.graph = error.arguments[:2] if subject.form == "edges" else error.arguments[0]
    error.answer = checked(Numbered(**drawn).graph(), found["certificate"].encode())
    error.fault, error.reason, error.runs = found["fault"], found["reason"], outcome["runs"]
    return error


def _options(given: dict[str, Any]) -> str:
    """The question, the seed, and each other argument that is not the default, as source code."""
    options = [
        f"{name}={source(given[name])}"
        for name, parameter in inspect.signature(fuzz).parameters.items()
        if parameter.kind is parameter.KEYWORD_ONLY
        and (name == "seed" or given[name] != parameter.default)
    ]
    return ", ".join([repr(given["question"]), *options])
