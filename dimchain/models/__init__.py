"""Kinds of closing function. Needs no FreeCAD."""
