"""A clamped circular diaphragm with a rigid centre."""
