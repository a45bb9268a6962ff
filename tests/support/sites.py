"""Designs with a site, and the standard's arithmetic for them in feet, pounds and degrees."""

from math import radians, tan

import numpy as np

import kingpost
from kingpost.engine.step import severity
from kingpost.errors import field_name
from kingpost.render.data.trace_entries import plain_value

from . import Result, changed

SITE = {
    "risk_category": "II",
    "wind": {"speed": "115 mph", "exposure": "C", "enclosure": "enclosed"},
    "snow": {"ground": "30 psf", "roof_exposure": "partial", "thermal": "unheated", "drift": "none", "sliding": "none"},
    "seismic": {"S_DS": 0.4, "S_D1": 0.15, "S_S": 0.45, "S_1": 0.1, "R": 2, "C_d": 2.5},
}
HEADING = {"format": 1, "project": {"name": "Site"}, "standards": ["IBC-2021"], "load_level": "asd"}
HOUSE = {"width": "40 ft", "length": "64 ft", "eave_height": "12 ft", "roof": {"shape": "gable", "pitch": "4:12"}}
SHOP = {
    "width": "40 ft",
    "length": "32 ft",
    "eave_height": "12 ft",
    "frame_spacing": "8 ft",
    "roof": {"shape": "gable", "pitch": "4:12", "dead": "5 psf", "panel": {"G": "2190 lbf/in", "v_allow": "110 plf"}},
    "endwalls": {"stiffness": "9000 lbf/in", "v_allow": "120 plf"},
    "wall_dead": "3 psf",
    "posts": {
        "lumber": {"species": "Southern Pine", "grade": "No. 1", "size": "6x8", "density": "36 pcf"},
        "service": "wet",
        "base": "fixed",
        "K_e": 0.8,
        "unbraced": {"weak": "24 in"},
    },
}

_ANGLES = [0, 5, 20, 30, 45, 90]
ACROSS = {
    "1": [0.40, 0.40, 0.53, 0.56, 0.56, 0.56],
    "2": [-0.69, -0.69, -0.69, 0.21, 0.21, 0.56],
    "3": [-0.37, -0.37, -0.48, -0.43, -0.43, -0.37],
    "4": [-0.29, -0.29, -0.43, -0.37, -0.37, -0.37],
    "1E": [0.61, 0.61, 0.80, 0.69, 0.69, 0.69],
    "2E": [-1.07, -1.07, -1.07, 0.27, 0.27, 0.69],
    "3E": [-0.53, -0.53, -0.69, -0.53, -0.53, -0.48],
    "4E": [-0.43, -0.43, -0.64, -0.48, -0.48, -0.48],
}
ALONG = {"1": -0.45, "2": -0.69, "3": -0.37, "4": -0.45, "1E": -0.48, "2E": -1.07, "3E": -0.53, "4E": -0.48}


class Steps:
    """Reads a review without writing its JSON, which for a post frame in all combinations takes most of the time."""

    def __init__(self, design):
        self.evaluation = kingpost.check(design)._evaluation

    @property
    def missing(self):
        return {field_name(path) for path in self.evaluation.missing_fields}

    def cases(self, element="shop"):
        return list(self.evaluation.cases[element])

    def step(self, name, case=None):
        """The step in that case, or else the only value or the check that governs."""
        found = [step for step in self.evaluation.named(name) if case is None or step.case in (None, case)]
        assert len(found) == 1 or found[0].outcome, f"{len(found)} steps match {name} in {case}"
        return min(found, key=severity) if found[0].outcome else found[0]

    def value(self, name, case=None):
        step = self.evaluation.by_id.get(f"{name}@{case}") or self.step(name, case)
        return plain_value(step.value, step.unit)

    def status(self, name, case=None):
        return self.step(name, case).outcome.status

    def ratio(self, name, case=None):
        return self.step(name, case).outcome.ratio


def house(changes=None, building=None):
    """The review of a site with a described building. Paths start inside the site, and inside the building."""
    design = changed(HEADING | {"site": SITE | {"building": HOUSE}}, changes or {}, under="site")
    return Result(changed(design, building or {}, under="site.building"))


def shop_design(changes=None, site=None):
    design = changed(HEADING | {"site": SITE, "post_frames": {"shop": SHOP}}, site or {}, under="site")
    return changed(design, changes or {}, under="post_frames.shop")


def across(zone, degrees):
    return float(np.interp(degrees, _ANGLES, ACROSS[zone]))


def velocity_pressure(height, speed=115):
    """Exposure C, on flat ground at sea level."""
    return 0.00256 * 2.01 * (max(height, 15) / 900) ** (2 / 9.5) * 0.85 * speed**2


def ridge_drift(ground, fetch, degrees, importance=1.0):
    """The surcharge behind the ridge, and its width."""
    height = importance**0.5 * (0.43 * max(fetch, 20) ** (1 / 3) * (ground + 10) ** 0.25 - 1.5)
    run = 1 / tan(radians(degrees))
    return height * min(0.13 * ground + 14, 30) / run**0.5, 8 * height * run**0.5 / 3
