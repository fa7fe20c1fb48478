"""One part as a function of its dimensions. It only reads the document, and works each thing out once."""

from collections.abc import Callable, Hashable
from typing import Any

import Part
from FreeCAD import Placement

from ..dimensions import dimension_of
from ..geometry import SAME, DocObject, Shape, container_placement, elements, form_of, normal_at, parallel
from ..memo import Memo
from .datum import Datum, Probe, move_alike, unknown_datum
from .dual import Dual, Frame
from .elements import edge_datum, vertex_datum, with_neighbours_axis
from .history import makers, tool_of
from .placements import frame_of
from .sketch import Sketch
from .sweeps import Tool

_DATUM_KINDS = {
    "App::Plane": "plane",
    "PartDesign::Plane": "plane",
    "App::Line": "line",
    "PartDesign::Line": "line",
    "Part::DatumPlane": "plane",
    "Part::DatumLine": "line",
    "Part::DatumPoint": "point",
    "App::Point": "point",
    "PartDesign::Point": "point",
}


def is_datum(obj: DocObject) -> bool:
    return obj.TypeId in _DATUM_KINDS or obj.TypeId.endswith("CoordinateSystem")


def is_sketch(obj: DocObject) -> bool:
    return obj.isDerivedFrom("Sketcher::SketchObject")


class Model(Memo):
    """Every datum is in the coordinates of its owner's container, as the owner's Shape is.

    `tick` is called between steps, to show progress or to cancel.
    """

    def __init__(self, root: DocObject, tick: Callable[[], None] = lambda: None) -> None:
        self.root, self.tick = root, tick
        super().__init__()

    def shape(self, obj: DocObject) -> Shape:
        return self.once(("shape", obj.FullName), lambda: _bare(obj))

    def faces_at(self, owner: DocObject, element: Shape) -> list[Shape]:
        """The faces of the owner's shape that meet in an edge or a vertex."""

        def index() -> dict[int, list[tuple[Shape, Shape]]]:
            found: dict[int, list[tuple[Shape, Shape]]] = {}
            for face in self.shape(owner).Faces:
                for each in face.Edges + face.Vertexes:
                    found.setdefault(each.hashCode(), []).append((each, face))
            return found

        pairs = self.once(("faces", owner.FullName), index).get(element.hashCode(), [])
        return [face for each, face in pairs if each.isSame(element)]

    def frame(self, obj: DocObject) -> Frame:
        return self.once(("frame", obj.FullName), lambda: frame_of(self, obj))

    def tool(self, feature: DocObject) -> Tool:
        return self.once(("tool", feature.FullName), lambda: tool_of(self, feature))

    def sketch(self, obj: DocObject) -> Sketch:
        return self.once(("sketch", obj.FullName), lambda: Sketch(self, obj))

    def dimension(self, owner: DocObject, name: str, **details: Any) -> Dual:
        """The property `name` as a variable, in mm or radians."""
        dimension, slope = dimension_of(owner, name, float(getattr(owner, name)), title=name, **details)
        return Dual(dimension.value * slope, {dimension: slope})

    def element(self, owner: DocObject, element: Shape) -> Datum:
        """The datum for a face, an edge or a vertex of the owner's shape."""
        known = self.once(("element", owner.FullName, element.hashCode()), list[tuple[Shape, Datum]])
        datum = next((datum for shape, datum in known if shape.isSame(element)), None)
        if datum is None:
            datum = self._element(owner, element, (owner.FullName, element.hashCode(), len(known)))
            known.append((element, datum))
        return datum

    def named(self, owner: DocObject, name: str) -> Datum | None:
        """The datum for an element by name, or for the owner itself; None if there is no such element."""
        if is_sketch(owner) and (datum := self.sketch(owner).named(name)):
            return datum
        if is_datum(owner) or not name:
            frame = self.frame(owner)
            if owner.TypeId == "App::Line":  # Origin axes lie along their own x.
                frame = Frame(frame.origin, frame.y, frame.z, frame.x)
            return Datum(_DATUM_KINDS.get(owner.TypeId, "frame"), frame, key=owner.Name)
        element = self.find(owner, name)
        return None if element is None else self.element(owner, element)

    def find(self, owner: DocObject, name: str) -> Shape | None:
        kind = name.rstrip("0123456789")
        if kind not in ("Face", "Edge", "Vertex") or kind == name:
            return None
        shape = self.shape(owner)
        return (
            shape.getElement(name)
            if not shape.isNull() and 0 < int(name[len(kind) :]) <= shape.countElement(kind)
            else None
        )

    def resolve(self, owner: DocObject, name: str) -> tuple[DocObject, str]:
        """Splits a reference such as (Origin, "XY_Plane.") into the object meant and its element."""
        path, _, element = name.rpartition(".")
        inner = owner.getSubObject(f"{path}.", retType=1) if path and not path.startswith(";") else None
        return inner or owner, element

    def reference(self, user: DocObject, owner: DocObject, name: str) -> Datum | None:
        """The datum that the feature `user` refers to; None if it is lost or belongs to another part."""
        owner, name = self.resolve(owner, name)
        return self.named(owner, name) if self.may_follow(user, owner) else None

    def may_follow(self, user: DocObject, owner: DocObject) -> bool:
        """Sketches and datums are shared design data. Another part's solid is made separately, so it is not."""
        if is_datum(owner) or owner.isDerivedFrom("Part::Part2DObject"):
            return True
        container = owner.getParentGeoFeatureGroup()
        if container == user.getParentGeoFeatureGroup():
            return True
        while container and container != self.root:
            container = container.getParentGeoFeatureGroup()
        return container is not None

    def bound(self, binder: DocObject) -> list[tuple[DocObject, Frame]]:
        """What a shape binder copies, each with the map into the binder's coordinates."""
        if not binder.TypeId.endswith("ShapeBinder") or getattr(binder, "BindMode", "Synchronized") != "Synchronized":
            return []
        found = []
        for owner, names in binder.Support:
            for source in dict.fromkeys(self.resolve(owner, name)[0] for name in names or [""]):
                if source.isDerivedFrom("Part::Feature") and self.may_follow(binder, source):
                    if binder.TypeId == "PartDesign::ShapeBinder" and not binder.TraceSupport:
                        shift = Placement()
                    else:
                        shift = container_placement(binder).inverse() * container_placement(source)
                    own = Placement() if binder.TypeId == "PartDesign::ShapeBinder" else binder.Placement
                    found.append((source, Frame.fixed(own * shift)))
        return found

    def _element(self, owner: DocObject, element: Shape, key: tuple[Hashable, ...]) -> Datum:
        self.tick()
        datum = None
        reason = f"no traced feature of {owner.Label} makes this {element.ShapeType.lower()}"
        if is_sketch(owner):
            datum = self.sketch(owner).element(element)
        elif owner.TypeId.endswith("ShapeBinder"):
            datum, reason = self._bound_element(owner, element), f"{owner.Label} copies another part"
        elif element.ShapeType == "Vertex":
            datum = vertex_datum(self, owner, element)
        elif element.ShapeType == "Edge":
            datum = edge_datum(self, owner, element)
        else:
            probe = Probe.of(element)
            found = makers(self, owner, probe)
            normals = [normal_at(element, point) for point in probe.points] if found[1:] else []
            if found and all(move_alike(found[0], other, probe, normals) for other in found[1:]):
                return found[0]
            if found:
                reason = "several features make one face"
            elif owner.TypeId in ("Part::Feature", "Part::FeaturePython"):
                reason = "the solid has no modelling history"
            if probe.form.kind in ("cone", "round"):
                return with_neighbours_axis(self, owner, element, unknown_datum(probe.form, reason, *key))
        return datum or unknown_datum(form_of(element), reason, *key)

    def _bound_element(self, binder: DocObject, element: Shape) -> Datum | None:
        for source, frame in self.bound(binder):
            wanted = form_of(element).moved(Placement(frame.inverse_matrix))
            if wanted.kind == "plane" and is_sketch(source):
                plane = Datum("plane", frame * self.frame(source), key=source.Name)
                return plane if Probe(form_of(element), []).lies_on(plane) else None
            for other in elements(self.shape(source), element.ShapeType):
                form = form_of(other)
                if (
                    form.kind == wanted.kind
                    and (form.point - wanted.point).Length < SAME
                    and parallel(form.axis, wanted.axis) | (form.kind == "point")
                    and abs(other.Length - element.Length) < SAME
                ):
                    return self.element(source, other).moved(frame)
        return None


def _bare(obj: DocObject) -> Shape:
    """The object's shape without its element names, which make every sub-shape slow to fetch."""
    shape = obj.Shape if hasattr(obj, "Shape") else Part.Shape()
    if getattr(shape, "ElementMapSize", 0):
        shape = Part.Shape(shape)
        shape.ElementMap = {}
    return shape
