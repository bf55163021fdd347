"""Reads edge lists, graph6 and files of certificates.

graphcert guesses the layout of a table. Nothing is guessed here: a file that could mean two
things is refused, and `graphcert convert --to edgelist` turns any graph into one that is not.
"""

import math
import re
from collections.abc import Iterator
from typing import Any

from .listing import Listing, Row
from .shape import DECODER, CannotRun, Forbidden

GRAPH6 = re.compile(r"(?:>>graph6<<)?([?-~]+)")
NAME = r'"(?:[^"]|"")+"|[^\s"]+'
ROW = re.compile(rf"({NAME})(?:[ \t]+({NAME})(?:[ \t]+(\S+))?)?")
PLAIN_NAME = re.compile(r"\w[\w.'+-]*")
LITERAL = "# Edge list."
# A comment above the rows that says whether they are arcs.
KIND = re.compile(r"(?:%[ \t]*(a?sym)|[#% \t]*((?:un)?directed))(?:[ \t,]|$)", re.IGNORECASE)
HEADER_WORDS = re.compile(
    r"source|target|src|dst|dest|from|to$|u$|v$|start|end|head|tail|node|vertex|id|name",
    re.IGNORECASE,
)


def read_listings(data: bytes) -> Iterator[Listing]:
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise CannotRun(f"byte {error.start}: not UTF-8") from None
    if "\0" in text:
        raise CannotRun("not UTF-8 text: it has a zero byte")
    lines = [line.strip(" \t") for line in re.split(r"\r\n?|\n", text)]
    filled = [(number, line) for number, line in enumerate(lines, 1) if line]
    if not filled:
        raise CannotRun("the file is empty")
    if all(GRAPH6.fullmatch(line) for _, line in filled):
        for number, line in filled:
            yield from_graph6(number, line.removeprefix(">>graph6<<"))
    else:
        yield from_edge_list(filled)


def from_graph6(number: int, line: str) -> Listing:
    bits = "".join(f"{ord(character) - 63:06b}" for character in line)
    start, end = (12, 48) if line.startswith("~~") else (6, 24) if line[0] == "~" else (0, 6)
    n = int(bits[start:end] or "0", 2)
    size = math.comb(n, 2)
    if not 0 <= len(bits) - end - size < 6 or "1" in bits[end + size :]:
        raise CannotRun(f"line {number}: not graph6 for {n} vertices")
    pairs = ((str(u), str(v)) for v in range(n) for u in range(v))
    rows = [Row(number, pair) for pair, bit in zip(pairs, bits[end:], strict=False) if bit == "1"]
    return Listing([str(v) for v in range(n)], rows, symmetric=True)


def from_edge_list(lines: list[tuple[int, str]]) -> Listing:
    literal = lines[0][1].startswith(LITERAL)
    table: list[list[str]] = []
    rows, symmetric = [], False
    for number, line in lines:
        if line[0] in "#%":
            if not literal and re.match(r"%%|%\s*bip\b|[#%]\S+\s+\S+$", line):
                raise CannotRun(f"line {number}: this may be more than a comment")
            if not table and (kind := KIND.match(line)):
                symmetric = (kind[1] or kind[2]).lower() in ("sym", "undirected")
            continue
        match = ROW.fullmatch(line)
        if not match:
            raise CannotRun(f"line {number}: expected one or two names, and perhaps a weight")
        *ends, weight = match.groups()
        if weight and not literal:
            raise CannotRun(f"line {number}: if this is a weight, open the file with '{LITERAL}'")
        names = [unquoted(number, name, literal) for name in ends if name]
        table.append(names)
        if len(names) == 2:
            rows.append(Row(number, (names[0], names[1]), weight))
    if not literal and (not table or may_open_with_header(table)):
        raise CannotRun(f"this may not be a plain edge list; if it is, open it with '{LITERAL}'")
    return Listing([name for names in table for name in names], rows, symmetric)


def unquoted(number: int, name: str, literal: bool) -> str:
    if name[0] == '"':
        return name[1:-1].replace('""', '"')
    if not literal and (not PLAIN_NAME.fullmatch(name) or re.fullmatch(r"\d+\.0*", name)):
        raise CannotRun(f"line {number}: put {name!r} in double quotes")
    return name


def is_number(name: str) -> bool:
    return bool(re.fullmatch(r"[\d.][\d.eE+-]*", name))


def may_open_with_header(rows: list[list[str]]) -> bool:
    first, rest = rows[0], rows[1:]
    if len(first) == 1:
        return True
    if not all(name.isdecimal() for row in rows for name in row):
        # Words above a column of numbers, words that occur nowhere else, or names of columns.
        unused = not any(name in row for row in rest for name in first)
        numeric = any(all(is_number(row[end]) for row in rest[:500]) for end in (0, -1))
        words = not all(name.isdecimal() for name in first)
        if unused or words:
            return unused or numeric or all(map(HEADER_WORDS.match, first))
    # The counts "n m" of an edge list, or of a METIS file, whose empty lines are not in `rows`.
    n, m = (int(name[:20]) for name in first)
    names = {name for row in rest for name in row}
    entries = sum(map(len, rest))
    counts = m in (len(rest), len({frozenset(row) for row in rest}), entries / 2, len(rest) / 2)
    return len(names) <= n and (counts or len(rest) <= n and m == entries)


def read_certificates(data: bytes) -> Iterator[Any]:
    """Yields each JSON value. Text that is not JSON yields a Forbidden for each of its lines."""
    text = data.decode("utf-8-sig", errors="surrogateescape")
    blanks, rest_of_line = re.compile(r"[ \t\r\n]*"), re.compile(r"[^\n]*")
    position = 0
    while (position := skip(blanks, text, position)) < len(text):
        try:
            value, end = DECODER.raw_decode(text, position)
            position = skip(rest_of_line, text, end)
            if text[end:position].strip(" \t\r"):
                value = Forbidden("text after the certificate")
        except (ValueError, RecursionError):
            value, position = Forbidden("text that is not JSON"), skip(rest_of_line, text, position)
        yield value


def skip(pattern: re.Pattern[str], text: str, position: int) -> int:
    match = pattern.match(text, position)
    return match.end() if match else position
