"""What a designer allows allocation to do with a link."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Design:
    """A `fixed` link is bought in, and keeps its tolerance."""

    fixed: bool = False
