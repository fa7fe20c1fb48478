"""Reads a planar mechanism from a linkage sketch or from the joints of an assembly."""
