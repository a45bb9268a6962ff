import pytest
from pytest import approx

from support import REMOVE, Result, changed, refusal

PANEL = {
    "use": "floor",
    "span_rating": "24/16",
    "thickness": "7/16 in",
    "spacing": "16 in",
    "loads": {"dead": "10 psf", "live": "40 psf"},
    "nails": {"size": "8d", "edge": "6 in", "field": "12 in"},
}
ROOF = {"use": "roof", "span_rating": "32/16", "thickness": "15/32 in", "loads": {"dead": "10 psf", "snow": "25 psf"}}
ROOF["nails.field"] = "6 in"


def design(changes, level="asd"):
    panels = {"S": changed(PANEL, changes)}
    return {
        "format": 1,
        "project": {"name": "Deck"},
        "standards": ["IBC-2021"],
        "load_level": level,
        "sheathing": panels,
    }


def panel(changes, level="asd"):
    return Result(design(changes, level))


@pytest.mark.parametrize("rating", ["16/0", "20/0", "24/0", "24/16", "32/16", "40/20", "48/24", "54/32", "60/32"])
def test_a_rating_is_its_roof_span_and_its_floor_span(rating):
    uses = ({"use": "roof", "edge_support": True}, {})
    assert [panel({"span_rating": rating, **use}).value("S.span_allow") for use in uses] == list(
        map(int, rating.split("/"))
    )


@pytest.mark.parametrize(
    ("changes", "still_open"),
    [
        ({}, {}),
        ({"spacing": "16.1 in"}, {"panel_span": "fail"}),
        ({"across_supports": False}, {"panel_span": "fail"}),
        ({"span_rating": "24/0"}, {"panel_span": "fail", "panel_load": "fail"}),
        ({"span_rating": "24 O.C.", "thickness": "23/32 in", "spacing": "24 in"}, {}),
        ({"loads.live": "90 psf"}, {}),
        ({"loads.live": "91 psf"}, {"panel_load": "fail"}),
        ({"loads.snow": "91 psf"}, {"panel_load": "fail"}),
        ({"loads.live": "60 psf", "loads.snow": "60 psf"}, {}),
        ({"loads.live": "60 psf", "loads.snow": "61 psf"}, {"panel_load": "fail"}),
        ({"loads.live": REMOVE}, {"panel_load": "missing"}),
        ({"thickness": "3/8 in"}, {"panel_thickness": "fail"}),
        ({"nails.size": "6d"}, {}),
        ({"nails.size": REMOVE}, {"nail_size": "missing"}),
        ({"nails.edge": "6.1 in"}, {"edge_nailing": "fail"}),
        ({"nails.field": "12.1 in"}, {"field_nailing": "fail"}),
        ({"thickness": "1.5 in"}, {"nail_size": "blocked"}),
        (ROOF | {"spacing": "28 in"}, {}),
        (ROOF | {"spacing": "32 in"}, {"panel_span": "missing"}),
        (ROOF | {"spacing": "32 in", "edge_support": False}, {"panel_span": "fail"}),
        (ROOF | {"span_rating": "24/0", "thickness": "1/2 in", "spacing": "24 in", "edge_support": False}, {}),
        (ROOF | {"nails.field": "6.1 in"}, {"field_nailing": "fail"}),
        (ROOF | {"nails.field": REMOVE}, {"field_nailing": "missing"}),
        (ROOF | {"nails.field": "12 in", "loads.wind_uplift": "30 psf", "nails.withdrawal": "60 lb"}, {}),
        (
            ROOF | {"nails.field": "12 in", "loads.wind_uplift": "0 psf", "nails.withdrawal": "60 lb"},
            {"field_nailing": "fail"},
        ),
        (ROOF | {"spacing": "24 in", "loads.wind_uplift": "114 psf", "nails.withdrawal": "200 lb"}, {}),
        (
            ROOF | {"spacing": "24 in", "loads.wind_uplift": "115 psf", "nails.withdrawal": "200 lb"},
            {"panel_suction": "review"},
        ),
        ({"edge_support": False}, {"floor_edges": "review"}),
        ({"loads.live": "29 psf"}, {"floor_live_load": "fail"}),
        ({"occupancy": "garage"}, {"concentrated_load": "review"}),
        (ROOF | {"spacing": "32 in", "edge_support": True}, {}),
        (ROOF | {"nails.size": "6d"}, {"nail_size": "fail"}),
        (ROOF | {"loads": {"dead": "10 psf"}}, {"panel_load": "missing"}),
    ],
)
def test_each_check(changes, still_open):
    assert panel(changes).open_checks() == {f"S.{name}": status for name, status in still_open.items()}


@pytest.mark.parametrize(("spacing", "field", "status"), [(47, 12, "pass"), (48, 6, "pass"), (48, 6.1, "fail")])
def test_long_spans_need_closer_nails(spacing, field, status):
    assert panel({"spacing": f"{spacing} in", "nails.field": f"{field} in"}).status("S.field_nailing") == status


@pytest.mark.parametrize(
    ("spacing", "loads", "ratio"),
    [
        (16, {"dead": 10, "snow": 25}, 35 / 190),
        (19.2, {"dead": 15, "snow": 25, "roof_live": 30}, 45 / 80),
        (24, {"dead": 5, "live": 60}, 65 / 75),
        (28, {"dead": 15, "roof_live": 20}, 35 / (30 * 32 / 28 + 10)),
        (28, {"dead": 5, "snow": 20}, 25 / (30 * 32 / 28 + 5)),
    ],
)
def test_load_on_a_roof(spacing, loads, ratio):
    stated = {name: f"{load} psf" for name, load in loads.items()}
    assert panel(ROOF | {"spacing": f"{spacing} in", "loads": stated}).ratio("S.panel_load") == approx(ratio)


@pytest.mark.parametrize(("spacing", "allowed"), [(24, 130 + 10), (25, 35 * 48 / 25 + 10)])
def test_a_higher_rating_carries_no_less_than_a_lower(spacing, allowed):
    heavy = ROOF | {"span_rating": "48/24", "spacing": f"{spacing} in", "loads.dead": "15 psf"}
    assert panel(heavy).value("S.q_allow") == approx(allowed)


@pytest.mark.parametrize(
    ("rating", "thickness", "smooth", "deformed"),
    [("32/16", "1/2", 6, 6), ("40/20", "19/32", 8, 8), ("60/32", "1", 8, 8), ("60/32", "1-1/8", 10, 8),
     ("24 oc", "3/4", 8, 6), ("32 oc", "7/8", 8, 8), ("48 oc", "1-1/4", 10, 8)],
)  # fmt: skip
def test_table_5_7(rating, thickness, smooth, deformed):
    sheet = {"span_rating": rating, "thickness": f"{thickness} in"}
    designs = (design(sheet | {"nails.shank": shank}) | {"standards": ["RSDG-2000"]} for shank in (None, "deformed"))
    assert [Result(one).value("S.penny_least") for one in designs] == [smooth, deformed]


@pytest.mark.parametrize(
    ("rating", "thickness", "smooth", "deformed"),
    [("32/16", "1/2", 6, 6), ("40/20", "19/32", 8, 6), ("60/32", "7/8", 10, 8), ("32 oc", "7/8", 8, 8)],
)
def test_the_code_s_floor_nails(rating, thickness, smooth, deformed):
    sheet = {"span_rating": rating, "thickness": f"{thickness} in"}
    least = [panel(sheet | {"nails.shank": shank}).value("S.penny_least") for shank in (None, "deformed")]
    assert least == [smooth, deformed]


def test_roof_nails():
    assert [panel(ROOF | {"thickness": f"{t} in"}).value("S.penny_least") for t in (0.75, 0.875)] == [8, 10]


def test_uplift_on_the_nails():
    windy = ROOF | {"spacing": "24 in", "loads.wind_uplift": "-40 psf", "nails.field": "12 in"}
    assert panel(windy).check("S.nail_uplift")["missing"] == ["sheathing.S.nails.withdrawal"]
    assert panel(windy | {"nails.withdrawal": "68 lb"}).status("S.nail_uplift") == "pass"
    assert panel(windy | {"nails.withdrawal": "67 lb"}).status("S.nail_uplift") == "fail"
    assert panel(windy, "strength").value("S.T_nail") == approx(36)
    assert panel(windy | {"loads.wind_uplift": "5 psf"}).value("S.T_nail") == 0
    assert panel(windy | {"nails.field": "2 in"}).value("S.T_nail") == approx(34 * 2 * 0.25)
    tie = {"N": {"hardware": {"model": "Screw", "report": "ESR-0000", "uplift": "100 lb", "count": 3}}}
    assert Result(design(windy | {"nails.withdrawal": "N"}) | {"connections": tie}).ratio("S.nail_uplift") == approx(
        0.68
    )


def test_an_unknown_rating_is_refused():
    assert "24/16" in refusal(design({"span_rating": "24/17"}))
