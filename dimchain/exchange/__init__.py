"""Chains in files: tables, XML, JSON and reports. Needs no FreeCAD."""

from .formats import read, read_text, write
from .report.writing import write_report
from .stack import Stack

__all__ = ["Stack", "read", "read_text", "write", "write_report"]
