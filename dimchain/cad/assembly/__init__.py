"""Across parts: joints in one neutral form, and the rigid-body network that they make."""
