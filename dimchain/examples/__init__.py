"""Example models, built by script."""
