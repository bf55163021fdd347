"""Telling what a cell holds: nothing, a number or a name."""

import re
from collections.abc import Iterable
from decimal import Decimal
from numbers import Number
from typing import Any

_NUMERAL = re.compile(r"\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*")
WORDS_FOR_NOTHING = frozenset(["NA", "N/A", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None"])


def is_missing(cell: Any) -> bool:
    """Whether `cell` is None, NaN, or what NumPy or pandas has in their place."""
    if isinstance(cell, (int, str, tuple)):
        return False
    if isinstance(cell, Decimal):
        return cell.is_nan()
    kind = type(cell).__name__
    if isinstance(cell, Number) or kind == "datetime64":
        return bool(cell != cell)
    return cell is None or kind in ("NAType", "NaTType", "MaskedConstant")


def is_blank(cell: Any) -> bool:
    """Whether a cell of a table is missing, or is text with nothing in it."""
    return not cell.strip() if isinstance(cell, (str, bytes)) else is_missing(cell)


def is_number(cell: Any) -> bool:
    return isinstance(cell, Number) and not isinstance(cell, bool) and not is_missing(cell)


def is_fraction(cell: Any) -> bool:
    return isinstance(cell, float) and not is_missing(cell) and not cell.is_integer()


def is_numeric(column: Iterable[Any]) -> bool:
    """Whether `column` holds a number, also within a dict, or text that is all numerals."""
    numerals = words = False
    for cell in column:
        if is_number(cell) or (isinstance(cell, dict) and is_numeric(cell.values())):
            return True
        if isinstance(cell, str) and cell.strip() and cell not in WORDS_FOR_NOTHING:
            if _NUMERAL.fullmatch(cell):
                numerals = True
            else:
                words = True
    return numerals and not words
