"""What macros, commands and tests call inside FreeCAD.

Each call that edits is one undo step, brings the chains up to date without recomputing the model, and
raises DimChainError on bad input with the document left as it was.
"""

from ._allocation import *  # noqa: F403
from ._chains import chains, delete_chain, set_general_tolerance, set_requirement, to_chain
from ._diaphragm import *  # noqa: F403
from ._exchange import *  # noqa: F403
from ._links import add_link, links, remove_link, restore_link, reverse_link, set_distribution, set_tolerance
from ._mechanisms import *  # noqa: F403
from ._nonlinear import *  # noqa: F403
from ._spatial import *  # noqa: F403
from ._tracing import choose_path, hold_joints, make_chain, measure_part, paths, pick_again, reverse_gap
from ._variation import *  # noqa: F403

__all__ = [
    "add_link",
    "chains",
    "choose_path",
    "delete_chain",
    "hold_joints",
    "links",
    "make_chain",
    "measure_part",
    "paths",
    "pick_again",
    "remove_link",
    "restore_link",
    "reverse_gap",
    "reverse_link",
    "set_distribution",
    "set_general_tolerance",
    "set_requirement",
    "set_tolerance",
    "to_chain",
]
