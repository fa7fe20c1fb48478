"""TechDraw: a chain's tolerances against its drawings, and the chain on a page."""

from ..cad.dimensions import identity
from ..cad.drawing_links import dimensions_of, factor_between
from ..cad.drawing_tolerances import tolerance_values
from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..exchange.files import located
from ..objects.base import HIDDEN, expect, is_a, transaction
from ..objects.chain import DimensionChain
from ..objects.chain_view import ChainView
from ..objects.comparison import AGREES, DIFFERS, TIE, UNCLEAR, Comparison, comparisons
from ..objects.link import ChainLink
from ..objects.upkeep import chains_using
from ._chains import to_chain
from ._links import links, set_tolerance


def compare_drawings(obj: DocObject) -> list[Comparison]:
    """Each of the chain's links beside the TechDraw dimensions of the same feature. Changes nothing."""
    to_chain(obj)
    return comparisons(obj.Document, links(obj))


def drawing_notes(obj: DocObject) -> list[str]:
    """A sentence for each place where the drawings disagree with the chain, or cannot be compared."""
    if next(dimensions_of(obj.Document), None) is None:
        return []
    notes = []
    for row in compare_drawings(obj):
        name = row.link.Proxy.term(row.link).name
        if row.state == DIFFERS and row.dimension:
            notes.append(
                f"The drawing disagrees on {name}: {row.dimension.Label} has {row.drawing or 'no usable tolerance'}, "
                f"and the chain {row.chain or 'an assumed one'}. {row.remark}".strip()
            )
        elif row.state != AGREES and row.remark:
            notes.append(f"Not compared with the drawing{f' of {name}' * (row.state == UNCLEAR)}: {row.remark}")
    return list(dict.fromkeys(notes))


def _chosen(target: DocObject | list[DocObject]) -> list[Comparison]:
    """The comparisons of a chain, of a link, or of a list of links."""
    if is_a(target, DimensionChain):
        return compare_drawings(target)
    wanted = list(target) if isinstance(target, list | tuple) else [target]
    for link in wanted:
        expect(link, ChainLink, "link")
    rows = [row for obj in chains_using(wanted) for row in compare_drawings(obj) if row.link in wanted]
    for link in wanted:
        own = [row for row in rows if row.link is link]
        if not any(row.state in (AGREES, DIFFERS) for row in own):
            if getattr(link, TIE, "") and own and own[0].state == UNCLEAR:
                raise DimChainError(f"The tied dimension cannot be compared. {own[0].remark}")
            raise DimChainError(
                f"No drawing dimension is known to be that of {link.Proxy.term(link).name}. "
                f"{''.join(f'{row.remark} ' for row in own[:1] if row.remark)}Tie one to the link."
            )
    return rows


def _check_shared(rows: list[Comparison], keys: list[object], values: list[str], conflict: str) -> None:
    seen: dict[object, str] = {}
    for row, key, value in zip(rows, keys, values, strict=True):
        if seen.setdefault(key, value) != value:
            name = row.link.Proxy.term(row.link).name
            raise DimChainError(f"{name}: {conflict} {seen[key]} and {value}. Correct one of them.")


def take_from_drawings(target: DocObject | list[DocObject]) -> list[DocObject]:
    """Gives a chain's links, one link, or a list of links the tolerances on their drawings. Returns those changed."""
    rows = [row for row in _chosen(target) if row.drawing]
    deviations = [row.drawing.rpartition("(")[2].rstrip(")") for row in rows]
    _check_shared(rows, [row.link for row in rows], deviations, "its drawings give both")
    rows = [row for row in rows if row.state == DIFFERS and row.drawing != row.chain]
    if rows:
        with transaction(rows[0].link.Document, "Take tolerances from drawings"):
            for row in rows:
                set_tolerance(row.link, row.drawing)
    return list(dict.fromkeys(row.link for row in rows))


def write_to_drawings(target: DocObject | list[DocObject]) -> list[DocObject]:
    """Writes links' tolerances, but no assumed ones, to the dimensions that differ. Returns those dimensions."""
    rows = [row for row in _chosen(target) if row.chain and row.state in (AGREES, DIFFERS)]
    _check_shared(rows, [row.dimension for row in rows], [row.chain for row in rows], "its dimension would get both")
    edits = {}
    for row in rows:
        if row.state == DIFFERS and row.dimension:
            solved = row.link.Proxy.link(row.link)
            lower, upper = sorted((solved.lower * row.factor + 0.0, solved.upper * row.factor + 0.0))
            with located(f"Cannot write to {row.dimension.Label}"):
                edits[row.dimension] = tolerance_values(row.dimension, upper, lower, solved.fit * (row.factor == 1))
    if edits:
        with transaction(rows[0].link.Document, "Write tolerances to drawings"):
            for dimension, values in edits.items():
                for name, value in values.items():
                    setattr(dimension, name, value)
                dimension.recompute()
    return list(edits)


def tie_to_drawing(link: DocObject, dimension: DocObject | None) -> None:
    """Says which drawing dimension is the link's, where DimChain cannot tell. None takes that back."""
    expect(link, ChainLink, "link")
    doc, term = link.Document, link.Proxy.term(link)
    if dimension is not None:
        if dimension not in dimensions_of(doc):
            label = getattr(dimension, "Label", dimension)
            raise DimChainError(f"{label!r} is not a TechDraw dimension of this document or of one that it links to.")
        if not factor_between(dimension, term):
            sizes = (format_number(value, 6) for value in (dimension.getRawValue(), term.nominal))
            raise DimChainError("{} measures {}, but {} is {}.".format(dimension.Label, next(sizes), term.name, *sizes))
    with transaction(doc, "Tie link to drawing"):
        if not hasattr(link, TIE):
            link.addProperty("App::PropertyString", TIE, "Link", "The drawing dimension tied by hand", HIDDEN)
        link.Proxy.put(link, **{TIE: identity(dimension, doc) if dimension else ""})


def place_on_page(obj: DocObject, page: DocObject) -> DocObject:
    """Puts the chain's diagram and table on a TechDraw page, as a view that follows the chain. Returns the view."""
    to_chain(obj)
    if (
        not hasattr(page, "isDerivedFrom")
        or not page.isDerivedFrom("TechDraw::DrawPage")
        or page.Document != obj.Document
    ):
        raise DimChainError(f"{getattr(page, 'Label', page)!r} is not a TechDraw page of the chain's document.")
    with transaction(obj.Document, "Place chain on page"):
        return ChainView.place(obj, page)
