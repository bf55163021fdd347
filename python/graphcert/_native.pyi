from collections.abc import Callable, Sequence
from os import PathLike
from typing import Any, TypedDict

_Answer = tuple[str, str, str, bool]
_Settings = tuple[bool, bool, str | None, int | None]

__version__: str

class BadWeight(ValueError): ...
class ReadError(ValueError): ...
class Rejected(ValueError): ...

def class_keys(names: list[str] | None) -> list[str]: ...
def decompressed(stored: bytes) -> bytes: ...
def measure_of(certificate: bytes) -> _Settings: ...

class _Numbered(TypedDict):
    vertex_count: int
    edges: list[tuple[int, int]]
    weights: list[str] | None
    directed: bool

def generate(
    family: str,
    n: int | None,
    seed: int,
    directions: str | None,
    weights: tuple[str, str, int] | None,
) -> _Numbered: ...

class _FuzzSettings(TypedDict):
    question: str
    method: str
    effort: float
    family: str | None
    runs: int
    seed: int
    vertices: tuple[int, int]
    disconnected: bool
    weights: list[str] | None
    within: float

class _Found(TypedDict):
    input: tuple[_Numbered, list[int] | None]
    fault: str
    reason: str
    is_rounding: bool
    certificate: str

class _Outcome(TypedDict):
    runs: int
    undecided: int
    report: str
    found: _Found | None

def fuzz(
    reply: Callable[[_Numbered, list[int] | None], str | tuple[str, str]], settings: _FuzzSettings
) -> _Outcome: ...

class _Account(TypedDict):
    reading: str
    sentences: str
    notes: list[str]
    terminals: list[str] | None

class Graph:
    def __new__(
        cls,
        names: list[str],
        ends: Sequence[int],
        weights: list[str] = ...,
        settings: _Settings = ...,
    ) -> Graph: ...
    @staticmethod
    def read(
        path: str | PathLike[str],
        flags: list[tuple[str, str]],
        columns: tuple[str, str] | None,
        strict: bool,
        settings: _Settings,
    ) -> tuple[Graph, _Account]: ...
    def __getnewargs__(self) -> tuple[list[str], list[int], list[str], _Settings]: ...
    def solve(
        self, question: str, method: str, time_limit: float | None, effort: float
    ) -> _Answer: ...
    def check(self, certificate: bytes) -> _Answer: ...
    def render(self, certificate: str, kind: str, reading: str) -> str: ...
    def witnesses(self, certificate: str) -> dict[str, Any]: ...
    def cite(self, certificate: str, reading: str, command: str, latex: bool) -> str: ...
    def tree_decomposition(self, certificate: str) -> tuple[list[list[str]], list[list[int]]]: ...
    def td(self, certificate: str) -> bytes: ...
    def edge_list(self) -> bytes: ...
