"""The user's preferences. Defaults are copied into what is new, so none of them changes a stored result."""

from typing import Any

import FreeCAD

from ..core.chain import DEFAULT_RISK
from ..core.iso2768 import CLASSES
from ..core.laws import LAWS

GROUP = "User parameter:BaseApp/Preferences/Mod/DimChain"
PLAIN_LAWS = [kind for kind, (_, arguments) in LAWS.items() if not arguments]
DEFAULTS: dict[str, Any] = {"GeneralTolerance": "m", "Law": "normal", "Risk": DEFAULT_RISK, "Decimals": 4, "Size": 100}
RANGES: dict[str, tuple[Any, Any]] = {"Risk": (1e-9, 0.5), "Decimals": (1, 8), "Size": (50, 300)}
_CHOICES = {"GeneralTolerance": CLASSES, "Law": PLAIN_LAWS}
_TYPES = {str: "String", float: "Float", int: "Int"}


def preference(name: str) -> Any:
    """The default stands in for a value that the page would not have accepted."""
    default = DEFAULTS[name]
    value = getattr(FreeCAD.ParamGet(GROUP), f"Get{_TYPES[type(default)]}")(name, default)
    valid = value in _CHOICES[name] if name in _CHOICES else RANGES[name][0] <= value <= RANGES[name][1]
    return value if valid else default


def set_preference(name: str, value: Any) -> None:
    getattr(FreeCAD.ParamGet(GROUP), f"Set{_TYPES[type(DEFAULTS[name])]}")(name, value)
