import math

import pytest
from pytest import approx

from support import REMOVE, Result, changed
from support.beams import BEAM, F_B, S, beam

JOIST = {"use": "floor_joist", "spacing": "16 in", "loads": {"dead": "10 psf", "live": "40 psf"}}
RAFTER = {"use": "rafter", "spacing": "16 in", "pitch": "4:12", "ridge": "beam", "finish": "none"}
RAFTER["loads"] = {"dead": "10 psf", "roof_live": "20 psf"}
GIRDER = {"lumber.size": "6x16", "lumber.grade": "No. 1", "bearing": "6 in", "loads": {"dead": "200 plf"}}


def widths(*loads):
    return {"line_loads": [{"live": f"{load} psf", "tributary": "3 ft"} for load in loads]}


@pytest.mark.parametrize(
    ("changes", "still_open"),
    [
        (JOIST | {"loads.live": "30 psf"}, {}),
        (JOIST | {"loads.live": "29 psf"}, {"floor_live_load": "fail"}),
        (JOIST | {"loads.live": "0 psf"}, {"floor_live_load": "fail"}),
        (JOIST | {"loads.live": "40 plf"}, {}),
        (JOIST | {"loads.live": "39 plf"}, {"floor_live_load": "fail"}),
        (JOIST | {"loads.live": "20 psf", "line_loads": [{"live": "10 psf"}]}, {}),
        (
            JOIST | {"loads.live": "20 psf", "line_loads": [{"live": "10 psf", "end": "3 ft"}]},
            {"floor_live_load": "fail"},
        ),
        (JOIST | {"loads.live": "20 psf", "occupancy": "attic_with_storage"}, {}),
        (JOIST | {"occupancy": "dwelling"}, {}),
        (JOIST | {"occupancy": "dwelling_deck", "service": "dry"}, {"floor_live_load": "fail"}),
        (JOIST | {"occupancy": "roof"}, {"floor_as_roof": "review"}),
        (JOIST | {"occupancy": "other"}, {"unlisted_use": "review"}),
        (JOIST | {"use": "ceiling_joist", "loads.live": "10 psf"}, {}),
        (JOIST | {"use": "ceiling_joist", "loads.live": "9 psf"}, {"floor_live_load": "fail"}),
        (JOIST | {"use": "header", "loads.live": "20 psf"}, {"floor_live_load": "missing"}),
        (JOIST | {"use": "header", "loads.live": "20 psf", "occupancy": "roof"}, {}),
        (GIRDER | widths(40, 20), {}),
        (GIRDER | widths(40, 5), {"floor_live_load": "fail"}),
        (GIRDER | widths(20, 20), {"floor_live_load": "fail"}),
        (GIRDER | widths(50) | {"occupancy": "office"}, {"partition_load": "review"}),
        (GIRDER | widths(65) | {"occupancy": "office"}, {}),
        (GIRDER | {"occupancy": "office"}, {"unstated_live.load_stated": "missing"}),
        (RAFTER, {}),
        (RAFTER | {"loads.roof_live": "19 psf"}, {"roof_live_load": "fail"}),
        (RAFTER | {"loads.roof_live": "16 psf", "pitch": "8:12"}, {}),
        (RAFTER | {"loads.roof_live": "15.9 psf", "pitch": "8:12"}, {"roof_live_load": "fail"}),
        (RAFTER | {"loads.roof_live": "16 psf", "pitch": None}, {"light_roof_load": "review"}),
        (RAFTER | {"loads": {"dead": "10 psf", "snow": "10 psf"}}, {"light_roof_load": "review"}),
        (RAFTER | {"loads": {"dead": "10 psf", "snow": "20 psf"}}, {}),
        (RAFTER | {"loads": {"dead": "10 psf", "live": "10 psf"}}, {"roof_live_load": "fail"}),
    ],
)
def test_a_live_load_is_compared_with_the_code(changes, still_open):
    assert beam(changes).open_checks() == {f"B.{name}": status for name, status in still_open.items()}


@pytest.mark.parametrize(
    ("occupancy", "least"), [("dwelling", 40 * (0.25 + 15 / math.sqrt(2 * 12 * 25))), ("assembly", 100)]
)
def test_a_large_floor_reduces_its_live_load_where_the_code_allows(occupancy, least):
    result = beam(GIRDER | {"tributary": "25 ft", "loads.live": "40 psf", "occupancy": occupancy})
    assert result.value("B.L_floor_least") == approx(least)


def test_a_large_roof_reduces_its_live_load():
    changes = {"use": "roof_beam", "tributary": "25 ft", "roof_pitch": "6:12", "loads.roof_live": "20 psf"}
    assert beam(GIRDER | changes).value("B.L_roof_least") == approx(20 * 0.9 * 0.9)


@pytest.mark.parametrize(
    ("occupancy", "force", "side", "status"), [("classroom", 1000, 30, "pass"), ("garage", 3000, 4.5, "fail")]
)
def test_a_joist_carries_the_concentrated_load(occupancy, force, side, status):
    result = beam(JOIST | {"occupancy": occupancy})
    moment = 10 * 16 / 144 * 144**2 / 8 + force * (1 - side / 64) * (144 / 4 - side / 8)
    assert result.ratio("B.concentrated_load") == approx(moment / S / (1.15 * F_B))
    assert result.status("B.concentrated_load") == status
    assert beam(JOIST | {"occupancy": occupancy, "bearing": REMOVE}).status("B.concentrated_load") == "missing"


def test_a_girder_s_use_holds_for_the_joists_on_it():
    joists = {"J": changed(BEAM, JOIST)}
    girder = GIRDER | {"line_loads": [{"from": "J.support_1"}]}
    statuses = [
        beam(girder | {"occupancy": use}, others=joists).status("B.seat_of_line_1.carried_live_load")
        for use in ("dwelling", "retail")
    ]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(("reaction", "status"), [(400, "pass"), (399, "fail")])
def test_a_truss_s_reactions_hold_the_roof_live_load(reaction, status):
    truss = {"use": "truss", "spacing": "2 ft", "spans": ["20 ft"], "pitch": "4:12"}
    truss["reactions"] = [{"dead": "300 lb", "roof_live": f"{reaction} lb"}] * 2
    assert beam(others={"T": truss}).status("T.roof_live_load") == status


@pytest.mark.parametrize(
    ("live", "occupancy", "status"),
    [(40, "dwelling", "pass"), (39, "dwelling", "fail"), (9, None, "fail"), (20, None, "missing")],
)
def test_an_area_load_on_a_column(live, occupancy, status):
    column = {"lumber": {"species": "DF-L", "grade": "No. 1", "size": "6x6"}, "height": "8 ft", "occupancy": occupancy}
    column["axial"] = {"dead": "10 psf", "live": f"{live} psf", "tributary": "90 ft^2"}
    design = {"format": 1, "project": {"name": "Post"}, "standards": ["IBC-2021"], "columns": {"C": column}}
    assert Result(design).status("C.floor_live_load") == status
