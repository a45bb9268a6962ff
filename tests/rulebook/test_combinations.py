"""The tables and formulas that follow from the one table of combinations."""

import pytest

from kingpost.rulebook.packs.book import open_book
from support import Result, fixture, refusal
from support.packs import rule, with_rules, write_pack
from support.post_frames import barn_design

HEADER = "load_level,needs,D [number],L [number],W [number],Wu [number],E [number],Lr [number],S [number]\n"
GRAVITY = ",,1,,,,,,\n,L,1,1,,,,,\n,Lr,1,,,,,1,\n,S,1,,,,,,1.5\n"
AT_ASD = "asd,W,1,,1,,,,\nasd,Wu,0.6,,,1,,,\nasd,E,1,,,,1,,\n"
AT_STRENGTH = "strength,W,1,,0.6,,,,\nstrength,Wu,0.6,,,0.6,,,\nstrength,E,1,,,,0.7,,\n"


def with_table(folder, design, name, rows):
    spec = {"title": "Town cases", "cite": {"clause": "1"}, "rests_on": "source", "keys": {}}
    files = {f"tables/{name}.yaml": spec, f"tables/{name}.csv": rows}
    return Result(fixture(design), rules=[write_pack(folder, [], files)])


def frame_cases(result):
    return {one["case"] for one in result.json["values"] if one["name"] == "k_D"}


def test_the_combinations_at_strength_level_are_those_of_the_standard():
    rows = [row for row in open_book([]).table("asd_combinations").rows if row["load_level"] == "strength"]
    assert {(row["D"], row["W"]) for row in rows if row["W"]} == {(1, 0.6), (1, 0.45), (0.6, 0.6)}
    assert {(row["D"], row["E"]) for row in rows if row["E"]} == {(1, 0.7), (1, 0.525), (0.6, 0.7)}


def test_a_local_table_of_combinations_reaches_the_load_path(tmp_path):
    house = with_table(tmp_path, "house", "asd_combinations", HEADER + GRAVITY + AT_ASD + AT_STRENGTH)
    dead, snow = (house.value(f"R1.support_1.R_{load}") for load in "DS")
    [entry] = house.entries("values", "R1.support_1.path.P")
    assert entry["value"] == pytest.approx(dead + 1.5 * snow)
    assert entry["amended_by"] == "Town"


def test_a_local_table_of_combinations_reaches_a_post_frame(tmp_path):
    shop = with_table(tmp_path, "shop", "asd_combinations", HEADER + GRAVITY + AT_ASD + AT_STRENGTH)
    assert {"D+1.5S", "D+1.5S unbalanced", "D+0.6W across +GCpi", "D+0.7E"} <= frame_cases(shop)
    assert "D+S" not in frame_cases(shop)


def test_a_local_table_with_no_wind_at_strength_level_takes_no_case_from_a_post_frame(tmp_path):
    shop = with_table(tmp_path, "shop", "asd_combinations", HEADER + GRAVITY + AT_ASD)
    assert frame_cases(shop) == frame_cases(Result(fixture("shop")))


def test_one_table_of_level_factors_reaches_the_site_the_members_and_the_walls(tmp_path):
    spec = {"title": "Town levels", "cite": {"clause": "1"}, "rests_on": "source", "keys": {"load_level": "exact"}}
    rows = "load_level,with,W [number],Wu [number],E [number]\nasd,W|Wu|E,1,1,1\nstrength,W|Wu|E,0.8,0.8,0.9\n"
    pack = write_pack(tmp_path, [], {"tables/level_factors.yaml": spec, "tables/level_factors.csv": rows})
    assert Result(fixture("house"), rules=[pack]).value("site.wind_level") == 0.8
    house = Result(fixture("house") | {"load_level": "strength"}, rules=[pack])
    values = house.json["values"]
    assert {one["value"] for one in values if one["name"] == "gamma_V"} == {0.8, 0.9}
    assert {one["value"] for one in values if one["name"] == "k_W"} == {0.8}
    assert {one["value"] for one in house.json["inputs"] if one["name"] == "gamma_W"} == {0, 0.6, 0.8}


def test_a_local_pack_may_list_the_cases_of_a_post_frame(tmp_path):
    header = "needs,D [number],W [number],E [number],Lr [number],S [number],pattern,internal [number],side,duration\n"
    rows = header + ",1,,,,,uniform,0,left,dead\nS,1,,,,1.1,uniform,0,left,snow\n"
    assert frame_cases(with_table(tmp_path, "shop", "post_frame_combinations", rows)) == {"D", "D+1.1S"}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('greatest_combination("asd_combinations", D=10, L=40, S=20)', 10 + 0.75 * 60),
        ('greatest_combination("asd_combinations", D=10, W=max(5, 30), load_level="strength")', 10 + 0.6 * 30),
        ('least_combination("asd_combinations", D=10, W=-30)', 0.6 * 10 - 30),
        ('least_combination("asd_combinations", D=10, W=-30, D_from=1)', 10 - 30),
        ('2 * greatest_combination("asd_combinations", D=3 - 1, W=8, having="W S")', 2 * (2 + 0.75 * 8)),
    ],
)
def test_a_formula_ranges_over_the_combinations(formula, expected, tmp_path):
    barn = with_rules(tmp_path, [rule("combined", value=formula)])
    assert [one["value"] for one in barn.json["values"] if one["name"] == "combined"] == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ('"nowhere", D=1', "name of a table"),
        ("D=1", "name of a table"),
        ('"asd_combinations", Q=1', "no factor on Q"),
        ('"asd_combinations", D=1, having="W E"', "No combination"),
        ('"asd_combinations", D=1, D_from=pi', "plain number"),
        ('"asd_combinations", D=1, load_level="ultimate"', "no load_level"),
    ],
)
def test_a_faulty_call_is_refused_with_its_line(arguments, words, tmp_path):
    pack = write_pack(tmp_path, [rule("combined", value=f"greatest_combination({arguments})")])
    message = refusal(barn_design(), rules=[pack])
    assert words in message
    assert "rules.yaml:1" in message
