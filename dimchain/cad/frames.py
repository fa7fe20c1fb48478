"""Coordinate frames picked in the model: a coordinate system, an object's placement, or one side of a joint."""

from dataclasses import dataclass
from typing import Any

from FreeCAD import Placement

from ..core.errors import DimChainError
from .assembly.builtin import anchor_of
from .dimensions import identity
from .geometry import DocObject
from .health import check_sound
from .part.model import is_datum
from .scene import Node, Scene, ancestry, is_folder

# What is stored: the `path` of names down to the object, its `identity` and `label`, and a joint's `side` or 0.
FramePick = dict[str, Any]
_EXAMPLES = "a coordinate system, a part, or a joint with its side, such as (joint, 1)"


@dataclass(frozen=True)
class Found:
    """A frame as the model has it now.

    `parts` are the labels of the instances that hold it, from the top, and `instance` is the key of the last.
    """

    placement: Placement
    label: str
    parts: tuple[str, ...]
    instance: str


def is_joint(obj: DocObject) -> bool:
    return hasattr(obj, "JointType") and hasattr(obj, "Reference1")


def describe_frame(doc: DocObject, pick: Any, side: int = 0) -> FramePick:
    """What to store of an object, of `(object, subname)` as the selection gives it, or of either with a side."""
    if isinstance(pick, tuple | list) and len(pick) == 2 and type(pick[1]) is int and not side:
        return describe_frame(doc, *pick)
    top, subname = pick if isinstance(pick, tuple | list) and len(pick) == 2 else (pick, "")
    try:
        fits = hasattr(top, "InList") and top.Name is not None and isinstance(subname, str)
    except ReferenceError:
        raise DimChainError("The picked object has been deleted.") from None
    if not fits:
        raise DimChainError(f"A frame is {_EXAMPLES}, not {pick!r:.60}.")
    if top.Document != doc:
        raise DimChainError(f"{top.Label} is in another document. Pick it through its link in {doc.Label}.")
    *names, element = subname.split(".")
    obj, path = top, [top.Name]
    for name in (each for each in names if not each.startswith(";")):
        if obj.TypeId.endswith("CoordinateSystem"):  # A click lands on one of its axes or planes.
            break
        path.append(name)
        if (obj := _object(top, path)) is None:
            raise DimChainError(f"{top.Label} holds no {subname}")
    if element and not is_datum(obj):
        raise DimChainError(
            f"{element} of {obj.Label} has no axes of its own. Attach a coordinate system to it and pick that, "
            "or pick the whole part in the tree."
        )
    if side not in ((1, 2) if is_joint(obj) else (0,)):
        raise DimChainError(f"A frame is {_EXAMPLES}. Only a joint has a side, which is 1 or 2: check {obj.Label}.")
    if not side and not hasattr(obj, "Placement"):
        raise DimChainError(f"{obj.Label} has no placement. Pick a coordinate system, a part or a joint.")
    while is_folder(doc.getObject(path[0])):
        path.pop(0)
    return {"path": path, "identity": identity(obj, doc), "label": obj.Label, "side": side}


def _object(top: DocObject, path: list[str]) -> DocObject | None:
    return top.getSubObject(_subname(path), retType=1)


def _subname(path: list[str]) -> str:
    return "".join(f"{name}." for name in path[1:])


def find_frame(scene: Scene, pick: FramePick) -> Found:
    """Raises the reason if the frame is lost, or if its place cannot be trusted."""
    doc = scene.doc
    first = doc.getObject(pick["path"][0])
    obj = first and _object(first, pick["path"])
    if obj is None or identity(obj, doc) != pick["identity"]:
        raise DimChainError(f"{pick['label']} is no longer where it was picked. Undo that, or pick the frame again.")
    check_sound([obj])
    support = getattr(obj, "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support", None)
    if getattr(obj, "MapMode", "Deactivated") != "Deactivated" and not support:
        raise DimChainError(f"{obj.Label} has lost what it was attached to. Attach it again.")
    # The object may have been put into a container since.
    path = [*(each.Name for each in _containers(first)), *pick["path"]]
    node, _ = scene.top(path[0]).descend(path[1:-1] if pick["side"] else path[1:])
    if node.is_missing:
        raise DimChainError(f"The file that {node.label} links to is missing. Restore it, or replace the link.")
    if pick["side"]:
        node, placement = _joint_side(node, obj, pick["side"])
    else:
        if (matrix := node.root.getSubObject(_subname(path), retType=4)) is None:
            raise DimChainError(f"The place of {obj.Label} cannot be read. Attach a coordinate system, and pick that.")
        placement = Placement(matrix)
        _ = node.placement  # Refuses a scaled or mirrored link.
    holders = [each for each in _lineage(node) if not is_datum(each.target) and each.target.TypeId != "App::Origin"]
    instance = holders[-1].key if holders else ""
    if holders and holders[0].assembly:
        holders.pop(0)
    return Found(placement, obj.Label, tuple(each.label for each in holders), instance)


def frame_sources(doc: DocObject, pick: FramePick) -> list[DocObject]:
    """The objects that the frame moves with, also while it is lost."""
    first = doc.getObject(pick["path"][0])
    # A chain can have taken the name of a deleted object.
    return [*_containers(first)[:1], first] if first and not hasattr(first, "DimChainFormat") else []


def _containers(obj: DocObject) -> list[DocObject]:
    """As `ancestry` without the object, and also through a group of joints and through an origin."""
    for user in obj.InList:
        holds_joints = "Assembly::JointGroup" in (user.TypeId, obj.TypeId) and obj in getattr(user, "Group", ())
        if holds_joints or obj in getattr(user, "OriginFeatures", ()):
            return [*_containers(user), user]
    return ancestry(obj)[:-1]


def _lineage(node: Node) -> list[Node]:
    return [*_lineage(node.parent), node] if node.parent else [node]


def _joint_side(node: Node, joint: DocObject, side: int) -> tuple[Node, Placement]:
    if not node.assembly:
        raise DimChainError(f"{joint.Label} is not a joint of an assembly.")
    if getattr(joint, "Suppressed", False) or not getattr(joint, "Activated", True):
        raise DimChainError(f"{joint.Label} is switched off. Switch it on, or pick the frame again.")
    try:
        anchor = anchor_of(node, joint, str(side))
    except DimChainError as error:
        raise DimChainError(f"{joint.Label}: {error}") from error
    return anchor.node, anchor.frame
