"""Foundations to start a test from."""

from . import Result, changed

POLE = {
    "type": "embedded_post",
    "constrained": False,
    "isolated": True,
    "diameter": "2 ft",
    "depth": "5 ft",
    "soil": {"class": 4},
    "lateral": {"wind": "700 lb", "height": "6 ft"},
}
POST = {
    "type": "embedded_post",
    "depth": "4 ft",
    "frost_depth": "3 ft",
    "post": {"b": "6 in", "d": "8 in"},
    "soil": {"class": 4, "weight": "100 pcf"},
    "vertical": {"dead": "500 lb", "snow": "2000 lb", "wind_uplift": "900 lb"},
    "evidence": {"treatment": "Sheet S1"},
}
PAD = {
    "type": "pad",
    "width": "3 ft",
    "length": "4 ft",
    "thickness": "1 ft",
    "depth": "2 ft",
    "frost_depth": "0 ft",
    "soil": {"class": 4},
    "vertical": {"dead": "3000 lb", "live": "6000 lb"},
}
STRIP = {
    "type": "strip",
    "width": "18 in",
    "thickness": "8 in",
    "depth": "3 ft",
    "frost_depth": "3 ft",
    "stem": {"width": "8 in", "height": "3 ft"},
    "soil": {"class": 4},
    "line": {"dead": "500 plf", "live": "700 plf"},
}


def design_of(foundation, changes=None, **sections):
    heading = {"format": 1, "project": {"name": "Foundation"}, "standards": ["IBC-2021"], "load_level": "asd"}
    return heading | sections | {"foundations": {"F": changed(foundation, changes or {})}}


def founded(foundation, changes=None, **sections):
    return Result(design_of(foundation, changes, **sections))
