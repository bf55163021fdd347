"""Telling the caller how the input was read, and what of it was ignored."""

import inspect
import json
import warnings
from typing import Any

from ._inputs import UNNAMED, Extract, own_weight
from ._measure import Measure

# Inputs that can be taken in one way only.
_PLAIN_FORMATS = ("pairs", "networkx", "igraph", "sage", "unknown")


class InputWarning(UserWarning):
    """Something in the input was ignored or had to be interpreted, such as directions."""


class Reading(dict[str, Any]):
    """How an input became a graph: the `reading` of `graphcert --json`, with keys as attributes.

    `str(reading)` says it in sentences, and is empty if there is nothing to say.
    """

    def __init__(self, entries: Any, sentences: str = "") -> None:
        super().__init__(entries)
        self._sentences = sentences

    def __str__(self) -> str:
        return self._sentences

    @property
    def format(self) -> str:
        """The format of a file, or the kind of a Python object."""
        return str(self["format"])

    @property
    def options(self) -> list[str]:
        """The command's flags that read the input the same way with no guess."""
        return list(self["options"])

    @property
    def ignored(self) -> list[str]:
        """Has "directions", and each numeric edge field by name, or as "weights" if it has none."""
        return list(self["ignored"])

    @property
    def doubts(self) -> list[str]:
        """A sentence for each guess that the input did not settle."""
        return list(self["doubts"])


def reading_of(found: Extract, field: str | None = None) -> Reading:
    """The reading of a Python object, in the words that the command has for a file."""
    details = [f"ends in columns {found.options[1]}"] if found.options else []
    if field not in (None, UNNAMED, "weight"):
        details.append(f"weights in {json.dumps(field, ensure_ascii=False)}")
    layout = f": {', '.join(details)}" if details else ""
    remarks = [
        *([f"Ignored: {_listed(found.ignored)}."] if found.ignored else []),
        *(f"Doubt: {doubt}." for doubt in found.doubts),
        *(f"Note: {note}." for note in found.notes),
    ]
    if remarks or details or found.format not in _PLAIN_FORMATS:
        remarks.insert(0, f"Read as {found.format}{layout}.")
    entries = {key: getattr(found, key) for key in ("format", "options", "ignored", "doubts")}
    return Reading(entries, "\n".join(remarks))


def loss_of(ignored: list[str], measure: Measure, about_directions: str) -> str:
    """The warning about what is `ignored`, or "". Once weights are used, other numbers get none."""
    parts = []
    if "directions" in ignored:
        parts.append(f"{about_directions} (distances follow them with directed=True)")
    fields = [name for name in ignored if name != "directions"]
    if fields and not measure.weighted:
        lost = "" if fields == [UNNAMED] else f" or other numbers in {_listed(fields)}"
        argument = True if own_weight(fields) else fields[0] if len(fields) == 1 else None
        usage = "weight=NAME" if argument is None else f"weight={argument!r}"
        parts.append(f"ignored the weights{lost} (distances use them with {usage})")
    return "; ".join(parts)


def warn(message: str) -> None:
    """Warns at the line that called this package, however often that line has warned before."""
    frame = inspect.currentframe()
    assert frame is not None
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    # `warnings.warn` would pass a registry, in which the default filter notes what to hold back.
    module = frame.f_globals.get("__name__", "<string>")
    warnings.warn_explicit(message, InputWarning, frame.f_code.co_filename, frame.f_lineno, module)


def _listed(ignored: list[str]) -> str:
    return ", ".join(
        name if name in ("directions", "weights") else json.dumps(name, ensure_ascii=False)
        for name in ignored
    )
