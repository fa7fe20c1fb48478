"""Spatial chains: products of rigid transforms between nested frames."""
