"""Reads a FreeCAD model and traces gaps in it. Changes no document and needs no GUI."""
