"""Tells which link a drawing's dimension is: the one dimension that a trace between its faces finds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from FreeCAD import Vector

from ..core.errors import DimChainError
from .drawing_views import NEAR, Feature, View
from .geometry import AXES, DocObject
from .measured import Load
from .picks import describe
from .scene import Site
from .shares import part_terms
from .spanned import part_solids
from .terms import Term, same_dimension
from .trace import Request, trace

# More faces than this behind one another make a dimension too uncertain to follow.
_MOST_FEATURES = 16


@dataclass(frozen=True)
class Match:
    """The drawn size changes `factor` times as much as the link: 2 for a radius that is drawn as a diameter.

    With a `doubt`, the dimension may be the link's and may be another feature's.
    """

    dimension: DocObject
    factor: float
    doubt: str = ""


def dimensions_of(doc: DocObject) -> Iterator[DocObject]:
    """The drawing dimensions of a document and of those that it links to."""
    for each in dict.fromkeys([doc, *doc.getDependentDocuments()]):
        yield from (obj for obj in each.Objects if obj.isDerivedFrom("TechDraw::DrawViewDimension"))


def is_angle(dimension: DocObject) -> bool:
    return bool(dimension.Type.startswith("Angle"))


def factor_between(dimension: DocObject, term: Term) -> float | None:
    """The factor that the two values allow, if any. Equal values alone never make a match."""
    if is_angle(dimension) != (term.unit == "deg"):
        return None
    value = dimension.getRawValue()
    if term.unit == "deg":
        return 1.0 if abs(value - term.nominal) < NEAR else -1.0 if abs(180 - value - term.nominal) < NEAR else None
    return next((factor for factor in (1.0, 2.0, 0.5) if abs(value - factor * term.nominal) < NEAR), None)


def matches(doc: DocObject, terms: Sequence[Term]) -> tuple[list[list[Match]], list[str]]:
    """The dimensions of each term, and why some views could not be searched."""
    found: list[list[Match]] = [[] for _ in terms]
    views: dict[DocObject, View] = {}
    problems: dict[DocObject, str] = {}
    solids = None
    for dimension in dimensions_of(doc):
        obj = dimension.References2D[0][0] if dimension.References2D else None
        if obj is None or not obj.isDerivedFrom("TechDraw::DrawViewPart") or obj in problems:
            continue
        near = [i for i, term in enumerate(terms) if factor_between(dimension, term)]
        if not near and obj.getVisibleEdges():
            continue
        if solids is None:
            solids = {(site.node.target, site.owner): site for term in terms for site in part_solids(doc, term)}
        try:
            features = views.setdefault(obj, View(obj)).features(dimension)
        except DimChainError as error:
            problems[obj] = str(error)
            continue
        measured = {terms[i].origin == "measured" for i in near}
        drawn = {each: [_term(doc, solids, one, each) for one in features[:_MOST_FEATURES]] for each in measured}
        for i in near:
            others = drawn[terms[i].origin == "measured"]
            same = [each for each in others if each and _is_same(terms[i], each)]
            if same:
                doubt = "" if len(same) == len(features) else "another feature lies at the same place in that view"
                factor = factor_between(dimension, terms[i]) or 0.0
                if is_angle(dimension) and abs(terms[i].nominal - 90) < NEAR:
                    doubt = "a right angle does not show on which side it is measured"
                if abs(abs(same[0].ratio) - abs(factor)) < NEAR:
                    found[i].append(Match(dimension, factor, doubt))
    return found, list(problems.values())


def _term(
    doc: DocObject, solids: dict[tuple[DocObject, DocObject], Site], feature: Feature, measured: bool
) -> Term | None:
    """The one link that decides a feature."""
    first = feature.sites[0]
    if any(site.node.path != first.node.path for site in feature.sites):
        return None
    sites = []
    for site in feature.sites:  # As the chain's own document has the part.
        own = solids.get((site.node.target, site.owner), site)
        if own.node.scene.doc != doc:
            return None
        sites.append(own.at(site.element))
    try:
        terms = _traced(doc, feature, sites, measured)
    except DimChainError:  # Nothing decides it alone, so it is not a link's.
        return None
    terms = [term for term in terms if not term.optional]
    return terms[0] if len(terms) == 1 else None


def _traced(doc: DocObject, feature: Feature, sites: list[Site], measured: bool) -> list[Term]:
    if len(sites) == 1:
        site = sites[0]
        load = Load(site, site.form.point, Vector(), Vector(), radial=2.0 if feature.kind == "diameter" else 1.0)
        return part_terms([load], measured, AXES[0], 1.0)
    request = Request(
        [describe(site) for site in sites],
        "direction" if feature.direction else "angle",
        list(feature.direction or ()),
        measured=[sites[0].node.identity] * measured,
    )
    return trace(doc, request).terms


def _is_same(link: Term, drawn: Term) -> bool:
    if not same_dimension(link.signature, drawn.signature):
        return False
    if link.origin != "measured" or link.kind != "length":
        return True
    # Two faces in one plane are one level to a chain, but may be two features on a drawing.
    first, second = ({end["key"] or end["element"] for end in term.signature["ends"]} for term in (link, drawn))
    return first == second
