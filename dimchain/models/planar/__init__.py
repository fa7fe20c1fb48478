"""Planar mechanisms: closed loops of bars and sliders, moved by one driver."""
