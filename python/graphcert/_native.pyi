from os import PathLike
from typing import TypedDict

_Answer = tuple[str, str, str, bool]

__version__: str

class ReadError(ValueError): ...
class Rejected(ValueError): ...

class _Account(TypedDict):
    reading: str
    sentences: str
    losses: list[str]
    notes: list[str]
    terminals: list[str] | None

class Graph:
    def __new__(cls, names: list[str], ends: list[int]) -> Graph: ...
    @staticmethod
    def read(
        path: str | PathLike[str],
        flags: list[tuple[str, str]],
        columns: tuple[str, str] | None,
        strict: bool,
    ) -> tuple[Graph, _Account]: ...
    def __getnewargs__(self) -> tuple[list[str], list[int]]: ...
    def solve(self, request: object) -> _Answer: ...
    def check(self, certificate: bytes) -> _Answer: ...
    def render(self, certificate: str, kind: str, reading: str) -> str: ...
    def edge_list(self) -> bytes: ...
