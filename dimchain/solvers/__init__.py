"""Each analysis is a function of a chain. Needs no FreeCAD."""
