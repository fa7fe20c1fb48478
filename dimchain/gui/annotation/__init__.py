"""Draws chains in the 3D view as labelled dimension arrows."""

from .manager import annotations

__all__ = ["annotations"]
