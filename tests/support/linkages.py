"""The four-bar in closed form, and what the tests of mechanisms share."""

import cmath
import math
import os
from pathlib import Path

import FreeCAD
import pytest

import survey
from dimchain import api

needs_models = pytest.mark.skipif(not os.environ.get("DIMCHAIN_MODELS"), reason="DIMCHAIN_MODELS is not set")
RATIOS = {"crank": 0.044917, "coupler": -0.082378, "rocker": -0.019098, "ground": 0.077266}


def rocker_end(crank, coupler, rocker, base, angle):
    b = cmath.rect(crank, math.radians(angle))
    span = abs(base - b)
    turn = math.acos((coupler**2 + span**2 - rocker**2) / (2 * coupler * span))
    return b + cmath.rect(coupler, cmath.phase(base - b) + turn)


def rocker_angle(crank, coupler, rocker, base, angle):
    return math.degrees(cmath.phase(rocker_end(crank, coupler, rocker, base, angle) - base))


def ratios(chain):
    return {link.name.rpartition(".")[2]: link.ratio for link in api.to_chain(chain).links}


def link_named(chain, name):
    return next(link for link in api.links(chain) if link.Label.endswith(name))


def opened(tmp_path, folder):
    copy = survey.writable_copy(Path(os.environ["DIMCHAIN_MODELS"], folder), tmp_path / "model")
    return FreeCAD.openDocument(str(next(copy.glob("*.FCStd"))))
