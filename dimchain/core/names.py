"""Names for new things, and lists of names for messages."""

from collections.abc import Container, Iterable
from itertools import count


def numbered(pattern: str, taken: Container[str], first: int = 1) -> str:
    """`pattern`, such as "Gap {}", with the lowest number that gives a new name."""
    before, _, after = pattern.rpartition("{}")
    return next(name for number in count(first) if (name := f"{before}{number}{after}") not in taken)


def unused(name: str, taken: Container[str], suffix: str = " ({})") -> str:
    """The name itself if it is free, or else with a number from 2."""
    return numbered(name + suffix, taken, 2) if name in taken else name


def listing(names: Iterable[str], most: int = 8) -> str:
    """Names for a message, which must stay short however long the chain is."""
    names = list(names)
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
