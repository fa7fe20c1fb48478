"""Planar mechanisms from linkage sketches, joints and presets."""

from typing import Any

from ..cad.geometry import DocObject
from ..core.errors import DimChainError, finite
from ..core.names import numbered
from ..models.planar.measures import Measure
from ..models.planar.mechanism import Motion
from ..models.planar.output import Sweep, sweep
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document, expect_unbound
from ..objects.link import TYPED, make_link
from ..objects.linkage_sketch import PRESETS, draw_preset, solved_preset
from ..objects.mechanism import DRIVER, ChainMechanism, is_source, read_source
from ..objects.model import attach_model, model_of
from ..objects.tolerances import read_tolerance
from ..objects.upkeep import refresh
from ._chains import titles, to_chain
from ._tracing import make_chain

# `position` for the driver as the model has it.
_MODELLED = "modelled"


def make_mechanism(
    source: DocObject, driver: str | None = None, output: str | None = None, *, name: str = ""
) -> DocObject:
    """The chain of a planar mechanism, from a linkage sketch or an assembly with built-in joints.

    Points get letters. `driver` and `output` are measures of them, such as "angle(A, B)" or "x(C)". By default a
    crank that turns fully drives, and the output is a slide, a rocker or else the farthest point's y.
    """
    if not is_source(source):
        raise DimChainError(f"{getattr(source, 'Label', source)!r} is neither a linkage sketch nor an assembly.")
    doc, skeleton = source.Document, read_source(source, {}).skeleton
    mechanism = skeleton.usual() if driver is None else skeleton.driven(Measure.parse(driver))[0]
    measure = skeleton.usual_output(mechanism) if output is None else skeleton.checked(Measure.parse(output))
    if not any(each.size.names for each in mechanism.constraints):
        raise DimChainError(f"{source.Label} has no dimension that could be a link. Dimension its bars.")
    title = name or numbered("Mechanism {}", titles(doc))
    with transaction(doc, "Make mechanism"):
        obj = make_chain(doc, name=title)
        values = {"Source": source, "Driver": str(mechanism.driver), "Output": str(measure)}
        _renew(obj, attach_model(obj, ChainMechanism, "Mechanism", **values))
    return obj


def make_linkage(
    doc: DocObject, preset: str, *, angle: float = 60.0, flipped: bool = False, name: str = "", **sizes: float
) -> DocObject:
    """Draws a preset as a new sketch, and returns its chain.

    A "four-bar" takes the sizes `crank`, `coupler`, `rocker` and `ground`.
    A "slider-crank" takes `crank`, `rod` and `offset`.
    """
    expect_document(doc)
    linkage = solved_preset(preset, sizes, angle, flipped)
    with transaction(doc, "Make mechanism"):
        sketch = draw_preset(doc, preset, linkage, sizes, angle)
        return make_mechanism(sketch, "angle(A, B)", PRESETS[preset].output, name=name)


def set_mechanism(
    obj: DocObject,
    *,
    driver: str | None = None,
    output: str | None = None,
    position: float | str | None = None,
    driver_tolerance: str | None = None,
) -> None:
    """Changes what is given. `position` is the driver's, or "modelled", to which another driver also returns.

    `driver_tolerance`, such as "±0.5", makes the driver's own error a link; "" removes it.
    An output in another unit clears the requirement.
    """
    model = _model(obj)
    proxy, values = model.Proxy, dict[str, Any]()
    mechanism = proxy.mechanism(model, "" if driver is None else str(Measure.parse(driver)))
    if str(mechanism.driver) != model.Driver:
        values.update(Driver=str(mechanism.driver), AsModelled=True)
    if output is not None:
        values["Output"] = str(proxy.reading(model).skeleton.checked(Measure.parse(output)))
    if isinstance(position, str) and position == _MODELLED:
        values["AsModelled"] = True
    elif position is not None:
        values.update(Position=finite(position, "The driver's position"), AsModelled=False)
        mechanism.motion(values["Position"])  # Refuses one beyond a dead point.
    expect_unbound(model, **values)
    unit = mechanism.driver.unit
    tolerance = read_tolerance(driver_tolerance, 0.0, unit)[1] if driver_tolerance else ""
    with transaction(obj.Document, "Edit mechanism"):
        proxy.put(model, **values)
        for link in [each for each in obj.Links if each.Role == DRIVER]:
            if link.Unit != unit or driver_tolerance == "":
                obj.Document.removeObject(link.Name)
            elif tolerance:
                link.Tolerance, tolerance = tolerance, ""
        if tolerance:
            error = make_link(obj.Document, TYPED, unit, Title="Driver", Role=DRIVER, Tolerance=tolerance)
            obj.Links = [*obj.Links, error]
        _renew(obj, model)


def sweep_mechanism(obj: DocObject, positions: Any = None) -> Sweep:
    """The output's tolerance band at these positions of the driver, by default 360 over its cycle."""
    _model(obj)
    return sweep(to_chain(obj), positions)


def mechanism_motion(obj: DocObject, positions: Any = None, speed: float = 1.0, acceleration: float = 0.0) -> Motion:
    """Every point and bar at the nominal sizes, by default over the cycle. `speed` is the driver's, in °/s or mm/s.

    Its `mechanism` has the `dead_points`.
    """
    model = _model(obj)
    return model.Proxy.mechanism(model).motion(positions, speed, acceleration)


def _model(obj: DocObject) -> DocObject:
    expect(obj, DimensionChain, "chain")
    if (model := model_of(obj, ChainMechanism)) is None:
        raise DimChainError(f"{obj.Title} is not the chain of a mechanism. Make one with make_mechanism().")
    return model


def _renew(obj: DocObject, model: DocObject) -> None:
    model.Proxy.update(model)
    model.Proxy.match_links(model, obj)
    refresh(obj)
