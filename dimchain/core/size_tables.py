"""Looks up the standards' tables by nominal size."""

import csv
from functools import cache
from pathlib import Path


@cache
def rows(table: str) -> tuple[dict[str, str], ...]:
    with (Path(__file__).parent / "tables" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


def in_range(row: dict[str, str], size: float) -> bool:
    # A size measured on a model as 30.000000000004 belongs with 30.
    return float(row["over"]) < round(size, 7) <= float(row["up_to"] or "inf")


def cell(table: str, size: float, column: str) -> float | None:
    """The value for `size`, or None where the table has none."""
    text = next((row.get(column) for row in rows(table) if in_range(row, size)), None)
    return float(text) if text else None
