import pytest

from kingpost.elements.wood.fields import Lumber
from support import REMOVE, refusal
from support.wood import design


@pytest.mark.parametrize(
    ("field", "typed", "name"),
    [
        ("species", "DF-L", "Douglas Fir-Larch"),
        ("species", "douglas fir–larch", "Douglas Fir-Larch"),
        ("species", "DF-L (N)", "Douglas Fir-Larch (North)"),
        ("species", "spf", "Spruce-Pine-Fir"),
        ("species", "S-P-F (south)", "Spruce-Pine-Fir (South)"),
        ("species", "SYP", "Southern Pine"),
        ("species", "HEM FIR", "Hem-Fir"),
        ("grade", "#2", "No. 2"),
        ("grade", "no.2", "No. 2"),
        ("grade", 2, "No. 2"),
        ("grade", "#1/#2", "No. 2"),
        ("grade", "No. 1 and better", "No. 1 & Btr"),
        ("grade", "Dense No. 1", "No. 1 Dense"),
        ("grade", "SS", "Select Structural"),
        ("grade", "STUD", "Stud"),
        ("grade", "MSR 1650Fb-1.5E", "1650f-1.5E"),
        ("grade", "24f-v4", "24F-V4"),
        ("size", "2 × 10", "2x10"),
        ("size", "2X10", "2x10"),
        ("size", '2"x10"', "2x10"),
        ("size", "2” x 10”", "2x10"),
        ("size", "2 in x 10 in.", "2x10"),
        ("size", "38x140", "2x6"),
        ("size", "89 x 235 mm", "4x10"),
        ("size", "2\u00a0x\u00a04", "2x4"),
    ],
)
def test_typed_forms(field, typed, name):
    assert getattr(Lumber.model_validate({field: typed}), field) == name


@pytest.mark.parametrize("typed", ["(3) 2x8", "(3)2X8", "3-2x8", "3 - 2 × 8", "3-ply 2x8", '(3) 2"x8"', '3-2"x8"'])
def test_plies_in_the_size(typed):
    lumber = Lumber.model_validate({"size": typed})
    assert (lumber.plies, lumber.size) == (3, "2x8")


def test_a_size_turned_round_lies_flat():
    lumber = Lumber.model_validate({"size": "4x2"})
    assert (lumber.size, lumber.flat) == ("2x4", True)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"grade": "24F-V4", "size": "5-1/8 x 12"}, (None, 5.125, 12)),
        ({"product": "LVL", "size": '(2) 1.75" x 11-7/8"'}, (2, 1.75, 11.875)),
        ({"product": "glulam", "size": "127 x 304.8 mm"}, (None, 5, 12)),
    ],
)
def test_an_engineered_size_is_actual(fields, expected):
    lumber = Lumber.model_validate(fields)
    assert (lumber.plies, lumber.b, lumber.d, lumber.size) == (*expected, None)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"species": "Duglas Fir Larch"}, "Did you mean 'Douglas Fir-Larch'"),
        ({"grade": "No. 12"}, "Did you mean 'No. 2'"),
        ({"grade": True}, "grade 'True' is unknown"),
        ({"size": "2x7"}, "Did you mean '2x"),
        ({"size": ""}, "size '' is unknown"),
        ({"size": "(3) 2x8", "plies": 2}, "already states plies"),
        ({"plies": 13}, "limit of 12 plies"),
        ({"plies": 2, "flat": True}, "cannot be laid flat"),
        ({"size": REMOVE, "flat": True}, "Only a nominal size"),
        ({"b": "2 in"}, "Both size and b"),
        ({"d": "2 in"}, "Both size and d"),
        ({"product": "glulam", "size": REMOVE}, "not a grade of the product"),
        ({"grade": "24F-V4", "size": "6x12"}, "not an actual size"),
        ({"depth_factor": 0.9}, "Only composite lumber"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(design({f"lumber.{key}": value for key, value in changes.items()}))


def test_the_schema_offers_the_names():
    fields = Lumber.model_json_schema()["properties"]
    for field, name in {"species": "Hem-Fir", "grade": "No. 2", "size": "2x10"}.items():
        assert name in fields[field]["anyOf"][0]["examples"]
