"""What a file lists, and the graph that it is under the options of a question."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from .graph import Ends, Graph, Measure
from .shape import CannotRun

WEIGHT = re.compile(r"\+?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
LONGEST_WEIGHT = 1000
# No weight of that length, with an exponent of three digits, has more decimals.
MOST_DECIMALS = LONGEST_WEIGHT + 999
GREATEST_SCALE = 400


class Row(NamedTuple):
    line: int
    ends: Ends
    weight: str | None = None

    def exact_weight(self, decimals: int | None) -> Fraction:
        if self.weight is None:
            raise CannotRun(f"line {self.line}: an edge has no weight")
        if len(self.weight) > LONGEST_WEIGHT or not WEIGHT.fullmatch(self.weight):
            raise CannotRun(f"line {self.line}: cannot take {self.weight!r:.40} as a weight")
        weight = Fraction(self.weight)
        # A Fraction rounds ties to even.
        return weight if decimals is None else round(weight, min(decimals, MOST_DECIMALS))


@dataclass
class Listing:
    names: list[str]
    rows: list[Row]
    # Whether each row stands for an arc in both directions.
    symmetric: bool

    def graph(
        self, directed: bool = False, weighted: bool = False, decimals: int | None = None
    ) -> Graph:
        lightest: dict[Ends, Fraction] = {}
        for row in self.rows:
            a, b = row.ends if directed else sorted(row.ends)
            weight = row.exact_weight(decimals) if weighted else Fraction(1)
            if a != b:
                for ends in [(a, b), (b, a)] if directed and self.symmetric else [(a, b)]:
                    lightest[ends] = min(weight, lightest.get(ends, weight))
        if not weighted:
            return Graph(self.names, list(lightest), Measure(directed))

        scale = 0
        for weight in lightest.values():
            while 10**scale % weight.denominator:
                scale += 1
        units = {ends: int(weight * 10**scale) for ends, weight in lightest.items()}
        total = sum(units.values())
        if scale > GREATEST_SCALE or total >= 2**126:
            raise CannotRun("the weights have too many digits")
        greatest = 2**64 - 1 if total < 2**62 else 2**128 - 1
        return Graph(self.names, units, Measure(directed, weighted, scale, greatest))
