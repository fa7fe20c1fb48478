"""Reads a FreeCAD model and traces gaps in it. Tracing changes no document and needs no GUI."""
