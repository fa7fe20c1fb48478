"""A chain of every kind of closing function."""

from dataclasses import replace

from dimchain import Chain, Link, models
from dimchain.core.nesting import nest, stand_in
from dimchain.core.thermal import with_temperature

SENSOR = Chain(
    [
        Link.parse("A", "13.7 h11"),
        Link("A1", 1.2, 0.05, -0.05, -1),
        Link("B", 2.3, 0.05, -0.05),
        Link("B1", 13.7, 0, -0.18, -1),
    ],
    0.85,
    1.4,
    name="X",
)
CLUTCH = Chain(
    [Link("a", 27.645, 0.05, -0.05), Link("c", 11.43, 0.01, -0.01), Link("e", 50.8, 0.0125, -0.0125)],
    minimum=6,
    formula="degrees(acos((a + c) / (e - c)))",
    unit="deg",
    name="Clutch",
)


def rocker():
    links = [
        Link(name, size, 0.5, -0.5)
        for name, size in {"crank": 416, "coupler": 999, "rocker": 715, "ground": 1000}.items()
    ]
    return models.mechanism_chain(
        models.four_bar(*links).mechanism, links, models.Measure("angle", "D", "C"), position=143.3333
    )


def laminate():
    process = [
        Link("viscosity", 2, 0.3, -0.3, unit="Pa·s"),
        Link("expansion", 6e-5, 1e-5, -1e-5, unit="1/K"),
        Link("temperature", 120, 5, -5, unit="°C"),
        Link("pressure", 0.5, 0.05, -0.05, unit="MPa"),
    ]
    return models.laminate(models.plies(Link.parse("ply", "0.25 ±0.02"), 3), models.ILLUSTRATIVE_BINDER, process)


def frames():
    part = models.Part("arm", [models.Frame("root"), models.Frame("tip", x="reach", ry="tilt")])
    links = [Link.parse("reach", "200 ±0.05"), Link.parse("tilt", "0° ±0.01°")]
    return models.SpatialChain(part, links, "root", "tip").chain("x", -0.1, 0.1)


def diaphragm():
    thickness = Link.parse("h", "1.2 ±0.05")
    return models.diaphragm_chain("travel", 10, 5, thickness, "5..80 kgf/cm²", modulus="200 GPa", poisson=0.3)


def nested():
    inner = rocker()
    outer = Chain([stand_in(inner, "rocker angle"), Link.parse("stop", "120° ±0.1°", -1)], 3, 4, unit="deg")
    return nest(outer, {"rocker angle": (inner, {link.name: link.name for link in inner.links})})


KINDS = {
    "sum": lambda: SENSOR,
    "correlated": lambda: replace(SENSOR, correlations=[("A", "B1", 0.5), ("A", "B", -0.2)], risk=0.01),
    "constant": lambda: Chain([Link("A", 10, 0.1, -0.1), Link.parse("turn", "30° ±1°", 0.3)], offset=-9),
    "formula": lambda: CLUTCH,
    "heated sum": lambda: with_temperature(SENSOR, {"A": 23, "A1": 23, "B": 12, "B1": 12}, -20, 80),
    "heated formula": lambda: with_temperature(CLUTCH, {"a": 23, "c": 12, "e": 12}, 0, 80),
    "mechanism": rocker,
    "laminate": laminate,
    "frames": frames,
    "diaphragm": diaphragm,
    "nested": nested,
}
