"""ISO 2768-1 general tolerances."""

from .errors import DimChainError, finite
from .size_tables import in_range, rows

CLASSES = ("f", "m", "c", "v")


def deviation(size: float, grade: str = "m", kind: str = "linear") -> float:
    """The ± deviation, in mm for `linear` and `radius_chamfer`.

    For `angular` it is in degrees, and `size` is the length of the angle's shorter side.
    """
    value, covered = nearest_deviation(size, grade, kind)
    if not covered:
        raise DimChainError(f"ISO 2768-{grade} has no general tolerance for {size:g} mm. Type the deviations.")
    return value


def nearest_deviation(size: float, grade: str = "m", kind: str = "linear") -> tuple[float, bool]:
    """The deviation of the nearest range that has one, and whether that range covers `size`."""
    size = finite(size, "The nominal size")
    if grade not in CLASSES:
        raise DimChainError(f"'{grade}' is not an ISO 2768-1 class. Use f, m, c or v.")
    ranges = [row for row in rows("iso2768_general") if row["kind"] == kind and row[grade]]
    if not ranges:
        raise DimChainError(f"'{kind}' is not an ISO 2768-1 table. Use linear, radius_chamfer or angular.")
    # The first range includes its lower end, 0.5 mm.
    row = next((r for r in ranges if in_range(r, size) or round(size, 7) == 0.5 == float(r["over"])), None)
    nearest = row or (ranges[0] if size <= float(ranges[0]["up_to"]) else ranges[-1])
    return float(nearest[grade]) / (60 if kind == "angular" else 1), row is not None
