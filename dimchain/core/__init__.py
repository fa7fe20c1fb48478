"""Links, chains, sizes and standard tolerances. Needs no FreeCAD."""
