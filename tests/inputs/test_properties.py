"""Whatever is given to a reader, it returns a result or raises its own error. Each run is seeded."""

import contextlib
import copy
import json
import random

import pytest

import kingpost
from kingpost.building.layout import lay_out
from kingpost.design_file.reading import document_from_bytes, read_design, read_document
from kingpost.design_file.validating import build_design
from kingpost.design_file.writing import design_to_workbook, design_to_yaml
from kingpost.rulebook.language.syntax import ExpressionError, names_in, parse, walk
from support import FIXTURES, name_of, shipped_designs

ODD_VALUES = [
    *(None, True, 0, -1, 1.5, 1e308, float("nan"), 10**400, "", " ", "no", "#2", "\x00", "\ud800", "x" * 3000),
    *("0 ft", "-3 ft", "1e12 ft", "12 psf", "0 lb", "4:12", "a.csv", "continuous", "2x6", "٣", "²"),
    *([], [[]], [None], ["1 ft", 2], [{}], {}, {"": None}, {"value": []}, {1: 2}, {"dead": "1 lb"}),
]
ODD_TEXT = [
    *"\n\t\"',;:#&*!|>[]{}-?%@`\\\x00\x85\u2028é½“",
    *(": ", "\n  ", "\n- ", " #2", "4,800 lb", "1,2,", "&a ", "*a", "<<: ", "---\n", "\\ud800", "[1]", ".", "(ft)"),
]


def only_clean_errors(read, *arguments):
    """Whether it could be read. Every refusal must say where and why."""
    try:
        lay_out(read(*arguments))
    except kingpost.InputError as error:
        assert error.problems and all(one.cause and one.location for one in error.problems)
        return False
    return True


def from_bytes(*arguments):
    return build_design(document_from_bytes(*arguments))


def slots(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from slots(value[key])


def garbled(text, chance):
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(text))
        text = text[:at] + chance.choice([*ODD_TEXT, ""]) + text[at + chance.choice([0, 0, 1, 9]) :]
    return text


@pytest.mark.parametrize("path", shipped_designs(), ids=name_of)
def test_a_design_with_odd_values(path):
    chance, data = random.Random(name_of(path)), read_document(path).data
    outcomes = []
    for _ in range(25):
        design = copy.deepcopy(data)
        holder, key = chance.choice(list(slots(design)))
        if chance.random() < 0.2:
            del holder[key]
        else:
            holder[key] = chance.choice(ODD_VALUES)
        outcomes.append(only_clean_errors(read_design, design))
    assert not all(outcomes)


@pytest.mark.parametrize("file", ["d.yaml", "d.json"])
def test_garbled_text(file):
    chance, text = random.Random(file), (FIXTURES / "irregular-barn.yaml").read_text(encoding="utf-8")
    text = text if file == "d.yaml" else json.dumps(read_document(FIXTURES / "irregular-barn.yaml").data, indent=1)
    assert {only_clean_errors(from_bytes, garbled(text, chance).encode(), file) for _ in range(300)} == {True, False}


def test_a_garbled_schedule():
    chance, design = random.Random(1), b"format: 1\nproject: {name: A}\nstandards: NDS-2018\ncolumns: s.csv"
    text = (
        "Mark,Species,Size,Height (ft),point_loads[1].at,Point load 1 live (lb),overrides.C_r,axial,Notes\n"
        'C1,SPF,2x6,9,4 ft,50,1.15,"{dead: 5 lb}",see the plan of the first floor\nC2,DF-L,(2) 2x8,8,,,,,\n'
    )
    found = {
        only_clean_errors(from_bytes, design, "d.yaml", {"s.csv": garbled(text, chance).encode()}) for _ in range(200)
    }
    assert found == {True, False}


def test_a_damaged_workbook():
    chance, content = random.Random(2), design_to_workbook(read_document(FIXTURES / "story.yaml").data)
    places = [chance.randrange(len(content)) for _ in range(20)]
    found = [only_clean_errors(from_bytes, content[:at] + b"\xff" + content[at + 1 :], "d.xlsx") for at in places]
    assert not all(found)


def test_any_text_is_written_as_yaml_that_reads_back():
    chance = random.Random(3)
    for _ in range(300):
        text = "".join(
            chance.choices([*ODD_TEXT, "no", "null", "1", "0.50", "”", "\u00a0", "4:12"], k=chance.randint(0, 3))
        )
        data = {"project": {"name": text}, "columns": {"C1": {"evidence": {"a": text, "b": 4}, "list": [text, 800]}}}
        assert document_from_bytes(design_to_yaml(data).encode(), "d.yaml").data == data


def test_any_expression_parses_or_is_refused():
    chance, parsed = random.Random(4), 0
    pieces = [
        *("a", "b.c", "_x", "1", "2.5 ft", "3 lbf/in^2", "1e999", "1j", "0x1f", "'s'", "f'{a}'", "b'a'", "true", "..."),
        *'+-*/()[],.:=<>@%#\\"\x00é',
        *("**", "<=", "==", " if ", " else ", " and ", " not ", " in ", " for ", "lambda", "max(", "where=", ":="),
    ]
    for _ in range(5000):
        text = chance.choice(["", " "]).join(chance.choices(pieces, k=chance.randint(1, 6)))
        with contextlib.suppress(ExpressionError):
            assert set(names_in(text)) <= set(walk(parse(text)))
            parsed += 1
    assert parsed > 100
