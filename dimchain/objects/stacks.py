"""A chain object as files and reports take it."""

import json

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..exchange.stack import Broken, Stack
from ..solvers.verdict import ESTIMATE, OUTSIDE
from .members import read

# Only a chain that came from XML has this property.
ATTRIBUTES = "XmlAttributes"


def stack_of(obj: DocObject) -> Stack | Broken:
    try:
        found = read(obj)
    except DimChainError as error:
        return Broken(obj.Title or obj.Name, str(error))
    pairs = zip(found.chain.links, found.origins, strict=True)
    sources = {link.name: origin.obj.Source for link, origin in pairs if origin.obj}
    attributes = json.loads(getattr(obj, ATTRIBUTES, "{}"))
    doubt = OUTSIDE if found.outside_theory else ESTIMATE * found.estimate
    return Stack(found.chain, obj.Method, tuple(found.notes), sources, attributes, doubt)
