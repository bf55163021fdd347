"""What a graph was made from, kept so that it can be made again under another measure."""

import json
import os
from array import array
from collections.abc import Hashable, Sequence
from dataclasses import astuple, dataclass, replace
from decimal import Decimal
from itertools import chain
from typing import NamedTuple

from . import _native
from ._files import InputFile
from ._inputs import Extract, own_weight
from ._measure import Measure
from ._names import distinct_names, steady_repr, steady_str
from ._reading import Reading, loss_of, reading_of
from ._weights import MeasureError, complaint, decimal_text, weight_field


class Built(NamedTuple):
    native: _native.Graph
    reading: Reading
    loss: str
    """The warning that each question gives, if weights or directions were dropped."""
    notes: list[str]
    """The warnings that are given once."""
    terminals: list[str] | None = None


@dataclass(frozen=True)
class FileSource:
    path: str
    folder: str
    """The working directory that `path` starts from."""
    file: InputFile
    flags: dict[str, str]
    columns: tuple[str, str] | None
    strict: bool

    def build(self, measure: Measure) -> Built:
        return self._read(self.path, measure)

    def build_again(self, measure: Measure) -> Built:
        path = os.path.join(self.folder, self.path)
        if not os.path.isfile(path) or InputFile.at(path).stamp != self.file.stamp:
            raise ValueError(
                f"{self.path}: other weights or directions need this file again, and it is no "
                "longer as it was read: pass weight= and directed= to graphcert.read"
            )
        return self._read(path, measure)

    def _read(self, path: str, measure: Measure) -> Built:
        native, account = _native.Graph.read(
            path, list(self.flags.items()), self.columns, self.strict, astuple(measure)
        )
        reading = Reading(json.loads(account["reading"]), account["sentences"])
        loss = loss_of(reading.ignored, measure, "ignored the direction of the edges")
        notes = [f"{self.path}: {note}" for note in account["notes"]]
        return Built(native, reading, loss and f"{self.path}: {loss}", notes, account["terminals"])


@dataclass(frozen=True)
class ObjectSource:
    """A copy of what counts in a Python object, so later changes to that do not reach it."""

    vertices: list[Hashable]
    names: list[str]
    ends: Sequence[int]
    """Indices into those lists, two for each edge."""
    found: Extract
    """All but the vertices and the edges."""

    @classmethod
    def of(cls, found: Extract) -> "ObjectSource":
        index = {vertex: number for number, vertex in enumerate(dict.fromkeys(found.vertices))}
        ends = [index.setdefault(end, len(index)) for edge in found.edges for end in edge]
        names = distinct_names(index, steady_str, steady_repr)
        if names is None:
            raise ValueError("two different vertices have the same str() and the same repr()")
        return cls(list(index), names, array("I", ends), replace(found, vertices=[], edges=[]))

    def slimmed(self, measure: Measure) -> "ObjectSource":
        """Without the fields that cannot be weights, which may hold objects of any size."""
        found = self.found
        kept = {*found.ignored, found.own_weight or own_weight(found.fields), measure.field}
        fields = {name: cells for name, cells in found.fields.items() if name in kept}
        return replace(self, found=replace(found, fields=fields))

    def build(self, measure: Measure) -> Built:
        found, ends = self.found, self.ends
        field, weights = None, []
        if measure.weighted:
            if found.weight_refusal:
                raise MeasureError(found.weight_refusal)
            if ends:
                field = weight_field(found, measure)
                weights = [decimal_text(cell, measure.round) for cell in found.fields[field]]
        if measure.directed and found.is_undirected:
            ends, weights = list(chain(ends, reversed(ends))), weights + weights[::-1]
        try:
            native = _native.Graph(self.names, ends, weights, astuple(measure))
        except _native.BadWeight as error:
            assert field is not None
            place, cause = error.args
            u, v = (self.vertices[end] for end in ends[2 * place : 2 * place + 2])
            edge = f"the edge ({u!r}, {v!r})"
            raise MeasureError(complaint(edge, field, found.fields[field][place], cause)) from None
        told = found.under(measure, field)
        if found.is_listed_both_ways and not measure.directed and _is_uneven(ends, weights):
            told.ignored.insert(0, "directions")
        loss = loss_of(told.ignored, measure, "the graph is directed; directions are ignored")
        return Built(native, reading_of(told, field), loss, told.doubts + told.notes)

    build_again = build


def _is_uneven(ends: Sequence[int], weights: list[str]) -> bool:
    """Whether some arc has no opposite one of the same weight."""
    arcs = set(zip(ends[::2], ends[1::2], map(Decimal, weights), strict=False))
    return any((v, u, weight) not in arcs for u, v, weight in arcs)
