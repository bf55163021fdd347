"""One function for each solving command, `check` and `cite`.

Every solving function takes `largest_component`, to ask about the component with the most
vertices, and `time_limit`, the seconds after which it proves what it has so far.

Those that ask about distances count steps in either direction, unless they are given more:

- `weight`: `True` for the input's own weights, or the name of a column or an attribute.
- `round`: the decimals that each weight is first rounded to.
- `directed`: paths follow the arcs, and an eccentricity is the greatest distance from a vertex.
- `reverse`: the same, but it is the greatest distance to the vertex.

`steiner` and `p_center` take the first two. They, `dominate` and `treewidth` are NP-hard, and may
prove only bounds. Their `effort` multiplies the steps that the search for closer bounds may take.
"""

import json
import operator
import os
import shlex
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from . import _native
from ._files import FilePath, InputFile
from ._graphs import Graph
from ._measure import Measure, Weight
from ._native import ReadError, Rejected
from ._result import Result, checked, from_answer
from ._weights import MeasureError

Method = Literal["auto", "general", "chordal", "dually-chordal"]


def _converted(
    source: Any,
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
) -> Graph:
    """Warns of what the graph has lost, so it is called once for each question."""
    graph = Graph(source, weight=weight, directed=directed, reverse=reverse, round=round)
    if not isinstance(source, Graph) or graph._native is not source._native:
        return graph
    source._warn_of_loss()
    return source if graph._reverse == source._reverse else graph


def _ask(
    graph: Graph,
    command: str,
    largest: bool,
    time_limit: float | None,
    method: str = "auto",
    effort: float = 1,
    **options: Any,
) -> Result:
    if graph._reverse:
        options |= {"directed": True, "reverse": True}
    text = question_json(command, largest_component=largest, **options)
    return from_answer(graph, *graph._native.solve(text, method, time_limit, effort))


def question_json(command: str, **options: Any) -> str:
    """An option that is `None` is left out."""
    given = {name: value for name, value in options.items() if value is not None}
    # NumPy has booleans of its own.
    return json.dumps({"command": command, **given}, default=lambda flag: flag.item())


def class_keys(classes: str | Iterable[str] | None) -> list[str]:
    names = [classes] if isinstance(classes, str) else classes
    return _native.class_keys(None if names is None else list(names))


def _names(graph: Graph, vertices: Iterable[Hashable] | None) -> list[str] | None:
    if isinstance(vertices, str):
        raise TypeError("give a list of vertices, not one string")
    return None if vertices is None else [graph._name(vertex) for vertex in vertices]


def whole(what: str, value: int, bits: int = 32) -> int:
    if not 0 <= operator.index(value) < 2**bits:
        raise ValueError(f"{what} must be from 0 to {2**bits - 1}, and is {value}")
    return operator.index(value)


def analyze(
    graph: Any,
    *,
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """Connectivity, the default classes of `classify`, radius and diameter.

    With weights or directions, the classes are left out.
    """
    graph = _converted(graph, weight, directed, reverse, round)
    return _ask(graph, "analyze", largest_component, time_limit)


def classify(
    graph: Any,
    classes: str | Iterable[str] | None = None,
    *,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """Whether the graph is in each of `classes`; by default, all but "at_free"."""
    keys = class_keys(classes)
    return _ask(_converted(graph), "classify", largest_component, time_limit, classes=keys)


def radius(
    graph: Any,
    of: Iterable[Hashable] | None = None,
    *,
    method: Method = "auto",
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`radius` and `central_vertex`, counting only distances to `of` if that is given."""
    graph = _converted(graph, weight, directed, reverse, round)
    return _ask(graph, "radius", largest_component, time_limit, method, of=_names(graph, of))


def diameter(
    graph: Any,
    *,
    method: Method = "auto",
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`diameter` and `diametral_pair`.

    `weight` is `True` for the input's own weights, or names a column or an attribute. `round` first
    rounds each to so many decimals. With `directed`, paths follow the arcs. `reverse` does that
    too, and measures each eccentricity to its vertex and not from it.
    """
    graph = _converted(graph, weight, directed, reverse, round)
    return _ask(graph, "diameter", largest_component, time_limit, method)


def center(
    graph: Any,
    *,
    method: Method = "auto",
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`radius` and `center`."""
    graph = _converted(graph, weight, directed, reverse, round)
    return _ask(graph, "center", largest_component, time_limit, method)


def periphery(
    graph: Any,
    *,
    method: Method = "auto",
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`diameter` and `periphery`."""
    graph = _converted(graph, weight, directed, reverse, round)
    return _ask(graph, "periphery", largest_component, time_limit, method)


def eccentricities(
    graph: Any,
    *,
    method: Method = "auto",
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`eccentricities`, by vertex."""
    graph = _converted(graph, weight, directed, reverse, round)
    return _ask(graph, "eccentricities", largest_component, time_limit, method)


def ecc_tree(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """A spanning `tree`, its eccentricities as `estimates`, and their `max_error`."""
    return _ask(_converted(graph), "ecc-tree", largest_component, time_limit)


def sweep(
    graph: Any,
    start: Hashable | None = None,
    *,
    explain: bool = False,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """The 2-sweep LexBFS. `explain` settles the diameter and adds any `obstruction`."""
    graph = _converted(graph)
    name = None if start is None else graph._name(start)
    return _ask(graph, "sweep", largest_component, time_limit, start=name, explain=explain)


def dominating_pair(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """Two vertices such that every path between them dominates the graph."""
    return _ask(_converted(graph), "dominating-pair", largest_component, time_limit)


def cliques(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """Cliques, a colouring, an independent set and the treewidth of a chordal graph."""
    return _ask(_converted(graph), "cliques", largest_component, time_limit)


def dominate(
    graph: Any,
    radius: int = 1,
    radii: Mapping[Any, int] | None = None,
    *,
    connected: bool = False,
    effort: float = 1,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """A smallest set within `radius` of every vertex, or within the vertex's own entry of `radii`.

    If only `domination_number_bounds` are proved, more `effort` may bring them closer.
    """
    graph = _converted(graph)
    own = {graph._name(v): whole("a radius", value) for v, value in (radii or {}).items()}
    options: dict[str, Any] = {"radius": whole("a radius", radius), "connected": connected}
    return _ask(
        graph, "dominate", largest_component, time_limit, effort=effort, radii=own, **options
    )


def steiner(
    graph: Any,
    terminals: Iterable[Hashable] | None = None,
    *,
    weight: Weight | None = None,
    round: int | None = None,
    effort: float = 1,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """A shortest `steiner_tree` that holds `terminals`; by default, those of an STP file.

    Its `steiner_length` counts edges, unless `weight` or `round` is given, as for `diameter`. If
    only `steiner_length_bounds` are proved, more `effort` may bring them closer.
    """
    graph = _converted(graph, weight, round=round)
    names = graph._terminals if terminals is None else _names(graph, terminals)
    return _ask(
        graph, "steiner", largest_component, time_limit, effort=effort, terminals=names or []
    )


def p_center(
    graph: Any,
    p: int,
    *,
    weight: Weight | None = None,
    round: int | None = None,
    effort: float = 1,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """At most `p` `centers` of least `covering_radius`.

    That counts steps, unless `weight` or `round` is given, as for `diameter`. If only
    `covering_radius_bounds` are proved, more `effort` may bring them closer.
    """
    graph = _converted(graph, weight, round=round)
    return _ask(graph, "p-center", largest_component, time_limit, effort=effort, p=whole("p", p))


def treewidth(
    graph: Any,
    *,
    fill: bool = False,
    effort: float = 1,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`treewidth` and an `elimination_order`, which gives `Result.tree_decomposition`.

    If only `treewidth_bounds` are proved, more `effort` may bring them closer. With `fill`,
    `fill_edges` make the graph chordal, and none can be left out. They are `None`, and the result
    is not `complete`, if time runs out or they are too many; an `effort` above 1 allows more.
    """
    graph = _converted(graph)
    return _ask(graph, "treewidth", largest_component, time_limit, effort=effort, fill=fill)


def centroid(
    graph: Any,
    *,
    weights: bool = False,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """The g-centroid of a Ptolemaic graph, and if asked, all `weights`."""
    return _ask(_converted(graph), "centroid", largest_component, time_limit, weights=weights)


def _stored_text(path: Path) -> bytes:
    try:
        return _native.decompressed(path.read_bytes())
    except ReadError as error:
        raise ReadError(f"{path}: {error}") from None


def check(graph: Any, certificate: Result | bytes | FilePath) -> Result:
    """Verifies a certificate: a `Result`, JSON text, or the path of a file. Runs no solver.

    Raises `Rejected`, with the reason, unless every claim is proved. The claims answer the
    result's `question`, which may be about a subset or one component. The certificate also says
    which weights and directions to take, but a `Graph` keeps any that it was given.
    """
    inputs: tuple[InputFile, ...] = ()
    if isinstance(certificate, Result):
        inputs, certificate = certificate._inputs, certificate.certificate
    if isinstance(certificate, str) and certificate.lstrip().startswith("{"):
        certificate = certificate.encode()
    if isinstance(certificate, (str, os.PathLike)):
        inputs, certificate = (InputFile.at(certificate),), _stored_text(Path(certificate))
    measure = Measure(*_native.measure_of(certificate))
    if isinstance(graph, Graph):
        own = graph._measure
        if own.weighted > measure.weighted or own.directed > measure.directed:
            surplus = "weights" if own.weighted > measure.weighted else "directions"
            raise Rejected(f"this Graph has {surplus}, and the certificate is not about them")
        if own.weighted:
            decimals = measure.round if own.round is None else own.round
            measure = replace(measure, field=own.field, round=decimals)
    weight = measure.weighted if measure.field is None else measure.field
    try:
        graph = _converted(graph, weight, measure.directed, None, measure.round)
    except MeasureError as error:
        raise Rejected(f"the certificate is about a graph with weights, but {error}") from None
    try:
        return checked(graph, certificate, inputs)
    except Rejected:
        if former := graph._as_formerly_named():
            with suppress(Rejected):
                return checked(former, certificate, inputs)
        raise


def cite(
    result: Result,
    graph: FilePath = "graph.txt",
    certificate: FilePath = "certificate.json",
    *,
    latex: bool = False,
) -> str:
    """A statement of `result` for a paper, and BibTeX for the methods behind it.

    The statement ends in the commands that check it again. `graph` and `certificate` name the
    files for that, which `result.graph.save` and `result.save` write; `cite` writes nothing.
    With `latex`, the statement is in LaTeX.
    """
    if not isinstance(result, Result):
        raise TypeError("cite takes a Result; check(graph, certificate) gives one")
    command = shlex.join(["graphcert", "check", os.fspath(graph), os.fspath(certificate)])
    flags = ["--directed"] * bool(result.question.get("directed"))
    flags += ["--weighted"] * bool(result.question.get("weighted"))
    for option in ("weight", "round"):
        flags += [f"--{option}", str(result.question[option])] if option in result.question else []
    convert = shlex.join(["graphcert", "convert", os.fspath(graph), *flags])
    proved = shlex.join(["checkers/coq/check", "-", os.fspath(certificate)])
    command += f"\nThe checker that is proved in Coq repeats it with: {convert} | {proved}"
    return result.graph._native.cite(result.certificate, str(result.reading), command, latex)
