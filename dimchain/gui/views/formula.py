"""A chain's formula in the tree."""

from .model import ChainModelView


class ChainFormulaView(ChainModelView):
    pass
