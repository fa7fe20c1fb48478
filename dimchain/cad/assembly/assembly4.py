"""Reads Assembly4 attachments from the placement expressions, without the addon."""

import re

from ...core.errors import DimChainError
from ..geometry import DocObject
from ..scene import Node, Site, placement_expression
from .joint import Anchor, Connections, Joint, Obstacle, offset_dimensions

_NAME = r"(?:<<[^>]+>>|\w+)"
_FACTOR = rf"(?:{_NAME}#)?({_NAME})\.Placement"
# [parent ×] its coordinate system × AttachmentOffset [× own coordinate system⁻¹]
_EXPRESSION = re.compile(rf"(?:{_FACTOR} ?\* ?)?{_FACTOR} ?\* ?\.?AttachmentOffset(?: ?\* ?{_FACTOR} ?\^ ?\(?-1\)?)?")


def read(node: Node, found: Connections) -> None:
    """Adds a fixed joint for each attached child of an Assembly4 model."""
    for child in node.children:
        if expression := placement_expression(child.obj):
            try:
                found.joints.append(_joint(node, child, expression))
            except DimChainError as error:
                found.obstacles.append(Obstacle(f"The attachment of {child.label}", str(error), (child,)))


def _named(doc: DocObject, name: str) -> DocObject:
    matches = doc.getObjectsByLabel(name.strip("<>"))
    obj = doc.getObject(name) or (matches[0] if matches else None)
    if obj is None:
        raise DimChainError(f"{name} is no longer in {doc.Label}.")
    return obj


def _system(node: Node, name: str | None) -> Anchor:
    """The anchor on a part's coordinate system, or on the part's own origin."""
    if name is None:
        return Anchor.on(node.site([], ""), node.placement)
    system = _named(node.site([], "").owner.Document, name)
    return Anchor.on(Site(node, (), system, ""), node.placement * system.Placement)


def _joint(node: Node, child: Node, expression: str) -> Joint:
    match = _EXPRESSION.fullmatch(expression)
    if not match:
        raise DimChainError(f"Its expression '{expression}' is not one that Assembly4 writes.")
    parent = node.child(_named(child.obj.Document, match[1]).Name) if match[1] else node
    if parent is None:
        raise DimChainError(f"{match[1]} is not in the assembly.")
    base = _system(parent, match[2])
    offsets = offset_dimensions(child.obj, "AttachmentOffset", base.frame)
    first = Anchor(parent, base.site, base.frame * child.obj.AttachmentOffset, base.point, offsets=offsets)
    return Joint(child.label, child.key, "fixed", first, _system(child, match[3]), obj=child.obj)
