"""The document as a tree of placed instances, through links, arrays, groups and sub-assemblies."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from FreeCAD import Matrix, Placement

from ..core.errors import DimChainError
from .dimensions import identity
from .geometry import DocObject, Form, Shape, form_of
from .memo import Memo
from .part.datum import Datum
from .part.model import Model, is_datum

_OPERAND_PROPERTIES = ("Base", "Tool", "Shapes", "Source", "Links", "BaseFeature")
_MOST_MODELS = 1024
# Kept between traces, so that an edit costs only the part that it changed.
_models: OrderedDict[tuple[str, str], tuple[Shape, Model]] = OrderedDict()


def forget_models() -> None:
    _models.clear()


def is_folder(obj: DocObject) -> bool:
    return obj.isDerivedFrom("App::DocumentObjectGroup")


def is_link(obj: DocObject) -> bool:
    return hasattr(obj, "LinkedObject")


def placement_expression(obj: DocObject) -> str:
    """The expression with which Assembly4 places `obj`, or nothing."""
    return next((text for path, text in obj.ExpressionEngine if path == "Placement" and "AttachmentOffset" in text), "")


def _link_chain(obj: DocObject) -> list[DocObject]:
    chain = [obj]
    while (linked := getattr(chain[-1], "LinkedObject", None)) and len(chain) < 100:
        chain.append(linked[0] if isinstance(linked, tuple) else linked)
    return chain


class Node:
    """One instance. `path` holds the names from the top of the document, and `target` is the object shown."""

    def __init__(self, scene: Scene, parent: Node | None, name: str) -> None:
        self.scene, self.parent = scene, parent
        self.path: tuple[str, ...] = (*parent.path, name) if parent else (name,)
        self.root: DocObject = parent.root if parent else scene.doc.getObject(name)
        self.subname = "".join(f"{each}." for each in self.path[1:])
        self.obj = self.root.getSubObject(self.subname, retType=1)
        if self.obj is None:
            raise DimChainError(f"{'.'.join(self.path)} is no longer in the model. Pick the gap again.")
        self.target = self.obj.getLinkedObject(True)
        self._children: dict[str, Node] = {}

    @cached_property
    def own_placement(self) -> Placement:
        """Where `obj` itself stands; joints store their frames relative to it."""
        return Placement(self._own_matrix)

    @cached_property
    def placement(self) -> Placement:
        """From the target's own coordinates to the world's."""
        matrix = self.obj.getLinkedObject(True, self._own_matrix, False)[1]
        if any(abs(a - b) > 1e-9 for a, b in zip(matrix.A, Placement(matrix).Matrix.A, strict=True)):
            raise DimChainError(f"{self.label} is a scaled or mirrored link. Give it a part of its own.")
        return Placement(matrix)

    @cached_property
    def _own_matrix(self) -> Matrix:
        return self.root.getSubObject(self.subname, retType=4)

    @property
    def label(self) -> str:
        if self.parent and self.path[-1].isdigit() and not self.obj.isDerivedFrom("App::LinkElement"):
            return f"{self.parent.label}[{self.path[-1]}]"
        return self.obj.Label

    @property
    def key(self) -> str:
        return ".".join(self.path)

    @cached_property
    def identity(self) -> str:
        """The same for every instance of one part."""
        return self.scene.identity(self.target)

    @property
    def is_missing(self) -> bool:
        return is_link(self.target) and not self.target.LinkedObject

    @cached_property
    def assembly(self) -> DocObject | None:
        """The built-in assembly whose joints hold this node's children."""
        source = _link_chain(self.target)[-1] if self.target.TypeId == "Assembly::AssemblyLink" else self.target
        return source if source.TypeId == "Assembly::AssemblyObject" else None

    @cached_property
    def is_assembly4(self) -> bool:
        return self.target.TypeId == "App::Part" and any(map(placement_expression, self.target.Group))

    @cached_property
    def is_part(self) -> bool:
        """Whether the node has geometry of its own. A container that an assembly places as a whole is one part."""
        target = self.target
        if target.isDerivedFrom("Part::Feature") or is_datum(target) or target.TypeId == "App::Origin":
            return True
        if target.TypeId != "App::Part":
            return False
        placed = self.parent and (self.parent.assembly or self.parent.is_assembly4)
        return self.is_assembly4 or bool(placed and not any(map(is_link, _members(target))))

    @cached_property
    def _names(self) -> dict[str, str]:
        """The children's names, by every name that a reference may use for them."""
        if self.is_part:
            group = self.target.Group if self.is_assembly4 else []
            return {each.Name: each.Name for each in group if is_link(each) or placement_expression(each)}
        if count := getattr(self.target, "ElementCount", 0):
            names = {each.Name: str(i) for i, each in enumerate(self.target.ElementList)}
            return {**names, **{str(i): str(i) for i in range(count)}}
        members = getattr(self.target, "Group", None) or getattr(self.target, "ElementList", [])
        return {each.Name: each.Name for each in members if hasattr(each, "Placement")}

    @cached_property
    def _source_names(self) -> dict[str, str]:
        """A sub-assembly's children mirror those of its source, whose joints use the source's names."""
        if self.target.TypeId != "Assembly::AssemblyLink":
            return {}
        members = [each for each in self.target.Group if each.Name in self._names]
        # Chains of links meet in shared parts, and the child that is fewest steps from an object stands for it.
        steps = [(i, link.FullName, each.Name) for each in members for i, link in enumerate(_link_chain(each))]
        return {source: name for _, source, name in sorted(steps, reverse=True)}

    def child(self, name: str, doc: DocObject | None = None) -> Node | None:
        """The child that `name` means in the document `doc`; by default in the node's own."""
        if doc and self._source_names:
            chain = _link_chain(obj) if (obj := doc.getObject(name)) else []
            own = next(filter(None, (self._source_names.get(link.FullName) for link in chain)), None)
        else:
            origin = getattr(self.target, "Origin", None)
            own = name if not self.is_part and getattr(origin, "Name", "") == name else self._names.get(name)
        if own and own not in self._children:
            self._children[own] = Node(self.scene, self, own)
        return self._children[own] if own else None

    @cached_property
    def children(self) -> list[Node]:
        return [node for name in dict.fromkeys(self._names.values()) if (node := self.child(name))]

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()

    def descend(self, names: list[str], doc: DocObject | None = None) -> tuple[Node, list[str]]:
        """Follows names of the document `doc` down to an instance. Also gives the names that are left, within it."""
        node, names = self, list(names)
        while names:
            if child := node.child(names[0], doc):
                node = child
                doc = doc if node.obj.TypeId == "Assembly::AssemblyLink" else None
            elif node.is_part:
                break
            elif not (folder := (doc or node.target.Document).getObject(names[0])) or not is_folder(folder):
                raise DimChainError(f"{node.label} no longer holds {names[0]}.")
            names.pop(0)
        return node, names

    def site(self, names: list[str], element: str, doc: DocObject | None = None) -> Site:
        node, names = self.descend(names, doc)
        if node.is_missing:
            raise DimChainError(f"The file that {node.label} links to is missing. Restore it, or replace the link.")
        objects = [node.target, *map(node.target.Document.getObject, names)]
        if None in objects:
            raise DimChainError(f"{node.label} no longer holds {'.'.join(names)}.")
        return Site.of(node, [each for each in objects if not is_folder(each)], element)

    def solids(self) -> list[Site]:
        """The finished solids of a part."""
        if not self.is_part:
            return []
        routes = [[self.target]]
        if self.target.TypeId == "App::Part":
            routes = [[self.target, *route] for route in _routes(self.target) if route[0].Name not in self._names]
        found = [Site.of(self, route, "") for route in routes if _is_finished(route[-1])]
        return [site for site in found if site.model.shape(site.owner).Solids]


def _routes(container: DocObject) -> Iterator[list[DocObject]]:
    for member in container.Group:
        yield [member]
        if member.TypeId == "App::Part":
            yield from ([member, *route] for route in _routes(member))


def _members(container: DocObject) -> list[DocObject]:
    return [route[-1] for route in _routes(container)]


def _is_finished(obj: DocObject) -> bool:
    """Whether `obj` is a shape that no other feature is made from."""
    if not obj.isDerivedFrom("Part::Feature") or is_datum(obj):
        return False
    for user in obj.InList:
        values = [getattr(user, name, None) for name in _OPERAND_PROPERTIES] * user.isDerivedFrom("Part::Feature")
        if any(value is obj or (isinstance(value, list) and obj in value) for value in values):
            return False
    return True


@dataclass(frozen=True)
class Site:
    """An element of one instance. `owner` has the shape, and lies `within` these containers of the part."""

    node: Node
    within: tuple[DocObject, ...]
    owner: DocObject
    element: str

    @classmethod
    def of(cls, node: Node, route: list[DocObject], element: str) -> Site:
        """`route` leads from the part to the owner. A body stands for its last feature."""
        if route[-1].TypeId == "PartDesign::Body" and route[-1].Tip:
            route = [*route, route[-1].Tip]
        within = tuple(each for each in route[1:-1] if each.hasExtension("App::GeoFeatureGroupExtension"))
        return cls(node, within, route[-1], element)

    @cached_property
    def to_part(self) -> Placement:
        """From the coordinates of the owner's shape to the part's own."""
        if self.owner == self.node.target:
            return getattr(self.owner, "Placement", Placement()).inverse()
        placement = Placement()
        for container in self.within:
            placement = placement * getattr(container, "Placement", Placement())
        return placement

    @cached_property
    def to_world(self) -> Placement:
        return self.node.placement * self.to_part

    @property
    def model(self) -> Model:
        return self.node.scene.model(self.node.target, self.owner)

    @cached_property
    def shape(self) -> Shape:
        """The element's shape; None for a datum, and for a name that the owner's shape does not have."""
        return (
            None
            if is_datum(self.owner)
            else self.model.once(("find", self.element), lambda: self.model.find(self.owner, self.element))
        )

    @cached_property
    def datum(self) -> Datum:
        datum = self.model.once(("named", self.element), lambda: self.model.named(self.owner, self.element))
        if datum is None:
            raise DimChainError(f"{self.node.label} has no element '{self.element}'. Pick a face, an edge or a vertex.")
        return datum

    @cached_property
    def own_form(self) -> Form:
        """The element in the coordinates of the owner's shape."""
        if self.shape is not None:
            return self.model.once(("form", self.element), lambda: form_of(self.shape))
        return Form(self.datum.kind, self.datum.frame.origin.value, self.datum.frame.z.value, self.datum.radius.value)

    @cached_property
    def form(self) -> Form:
        return self.own_form.moved(self.to_world)

    def at(self, element: str) -> Site:
        return Site(self.node, self.within, self.owner, element)

    def __str__(self) -> str:
        own = (
            self.element
            if self.shape is not None or self.owner == self.node.target
            else f"{self.owner.Label} {self.element}"
        )
        return f"{self.node.label} {own}".strip()


class Scene(Memo):
    """One look at a document. Make a new one after any edit."""

    def __init__(self, doc: DocObject, tick: Callable[[], None] = lambda: None) -> None:
        self.doc, self.tick = doc, tick
        self._tops: dict[str, Node] = {}
        self._models: dict[tuple[str, str], Model] = {}
        super().__init__()

    def identity(self, obj: DocObject) -> str:
        # A2plus copies a part's shape into each instance.
        source = getattr(obj, "sourceFile", "")
        return (
            f"{source}#{getattr(obj, 'sourcePart', '')}"
            if source and source != "converted"
            else identity(obj, self.doc)
        )

    def top(self, name: str) -> Node:
        if name not in self._tops:
            if self.doc.getObject(name) is None:
                raise DimChainError(f"{name} is no longer in the document. Pick the gap again.")
            self._tops[name] = Node(self, None, name)
        return self._tops[name]

    def tops(self) -> list[Node]:
        """The top-level instances. A hidden original that links stand in for is a source, not an instance."""
        return [
            self.top(obj.Name)
            for obj in self.doc.Objects
            if hasattr(obj, "Placement")
            and not obj.isDerivedFrom("App::LinkElement")
            and not is_datum(obj)
            and obj.TypeId != "App::Origin"
            and obj.getParentGeoFeatureGroup() is None
            and (obj.Visibility or not any(getattr(user, "LinkedObject", None) is obj for user in obj.InList))
        ]

    def site(self, obj: DocObject, subname: str) -> Site:
        """The site for a pick as the selection gives it, from any level of the tree."""
        *names, element = subname.split(".")
        names = [*(each.Name for each in ancestry(obj)), *(name for name in names if not name.startswith(";"))]
        if obj.Document != self.doc:
            raise DimChainError(f"{obj.Label} is in another document. Pick it through its link in {self.doc.Label}.")
        while len(names) > 1 and is_folder(self.doc.getObject(names[0])):
            names.pop(0)
        return self.top(names[0]).site(names[1:], element)

    def instance(self, key: str) -> Node:
        """The node that has this `key`."""
        top, *names = key.split(".")
        return self.top(top).site(names, "").node

    def lone_model(self, owner: DocObject) -> Model:
        """The model of a sketch or a feature, outside any instance."""
        return self.model(owner.getParentGeoFeatureGroup() or owner, owner)

    def model(self, part: DocObject, owner: DocObject) -> Model:
        """The model behind the owner's shape. It holds while that shape does: any edit upstream makes a new one."""
        key = (part.FullName, owner.FullName)
        if key not in self._models:
            shape = owner.Shape if owner.isDerivedFrom("Part::Feature") and not is_datum(owner) else None
            old, model = _models.pop(key, (None, None))
            if shape is None or shape.isNull():
                model = Model(part)
            else:
                model = model if model and old is not None and old.isEqual(shape) else Model(part)
                _models[key] = (shape, model)
                if len(_models) > _MOST_MODELS:
                    _models.popitem(last=False)
            self._models[key] = model
        self._models[key].tick = self.tick
        return self._models[key]


def ancestry(obj: DocObject) -> list[DocObject]:
    """The containers of `obj` from the top of its document, and then itself."""
    parent = _parent(obj)
    return [*ancestry(parent), obj] if parent else [obj]


def _parent(obj: DocObject) -> DocObject | None:
    arrays = (user for user in obj.InList if obj in getattr(user, "ElementList", ()))
    return next(arrays, None) if obj.isDerivedFrom("App::LinkElement") else obj.getParentGeoFeatureGroup()
