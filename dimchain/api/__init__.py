"""What macros, commands and tests call inside FreeCAD.

Each call that edits is one undo step, brings the chains up to date without recomputing the model, and
raises DimChainError on bad input with the document left as it was.
"""

from ._allocation import adjustment, allocate, apply_allocation, fitting, selective_assembly, set_design, shim_set
from ._chains import chains, delete_chain, set_general_tolerance, set_requirement, to_chain
from ._diaphragm import (
    add_travel,
    diaphragm_materials,
    make_diaphragm,
    make_diaphragm_body,
    make_diaphragm_chain,
    optimise_diaphragm,
    resize_diaphragm,
    set_diaphragm,
    to_diaphragm,
)
from ._drawings import compare_drawings, place_on_page, take_from_drawings, tie_to_drawing, write_to_drawings
from ._exchange import export_chains, export_to_sheet, import_chains, paste_chains, write_report
from ._laminates import edit_laminate, make_laminate
from ._links import add_link, links, remove_link, restore_link, reverse_link, set_distribution, set_tolerance
from ._mechanisms import make_linkage, make_mechanism, mechanism_motion, set_mechanism, sweep_mechanism
from ._nonlinear import measure_nonlinearity, nest_chain, set_formula, set_nesting, unnest_chain
from ._overview import overview
from ._recovery import recover_chains
from ._spatial import (
    add_frame,
    add_joint_frames,
    edit_frame,
    locate_part,
    make_spatial_chain,
    remove_frame,
    set_deviation,
    to_spatial,
)
from ._tracing import choose_path, hold_joints, make_chain, measure_part, paths, pick_again, reverse_gap
from ._variation import (
    add_source,
    at_temperatures,
    correlate,
    correlations,
    edit_source,
    expansions,
    loose_joints,
    set_expansion,
    set_measurements,
    set_risk,
    set_temperature,
)

__all__ = [
    "add_frame",
    "add_joint_frames",
    "add_link",
    "add_source",
    "add_travel",
    "adjustment",
    "allocate",
    "apply_allocation",
    "at_temperatures",
    "chains",
    "choose_path",
    "compare_drawings",
    "correlate",
    "correlations",
    "delete_chain",
    "diaphragm_materials",
    "edit_frame",
    "edit_laminate",
    "edit_source",
    "expansions",
    "export_chains",
    "export_to_sheet",
    "fitting",
    "hold_joints",
    "import_chains",
    "links",
    "locate_part",
    "loose_joints",
    "make_chain",
    "make_diaphragm",
    "make_diaphragm_body",
    "make_diaphragm_chain",
    "make_laminate",
    "make_linkage",
    "make_mechanism",
    "make_spatial_chain",
    "measure_nonlinearity",
    "measure_part",
    "mechanism_motion",
    "nest_chain",
    "optimise_diaphragm",
    "overview",
    "paste_chains",
    "paths",
    "pick_again",
    "place_on_page",
    "recover_chains",
    "remove_frame",
    "remove_link",
    "resize_diaphragm",
    "restore_link",
    "reverse_gap",
    "reverse_link",
    "selective_assembly",
    "set_design",
    "set_deviation",
    "set_diaphragm",
    "set_distribution",
    "set_expansion",
    "set_formula",
    "set_general_tolerance",
    "set_measurements",
    "set_mechanism",
    "set_nesting",
    "set_requirement",
    "set_risk",
    "set_temperature",
    "set_tolerance",
    "shim_set",
    "sweep_mechanism",
    "take_from_drawings",
    "tie_to_drawing",
    "to_chain",
    "to_diaphragm",
    "to_spatial",
    "unnest_chain",
    "write_report",
    "write_to_drawings",
]
