"""An imported closing function in the tree."""

from .model import ChainModelView


class ImportedModelView(ChainModelView):
    pass
