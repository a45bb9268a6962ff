import pytest
from pytest import approx

from kingpost.rulebook.language.gaps import GapError
from kingpost.rulebook.language.tables import TableSpec, read_table


def table(folder, mode, text="x [ft],y [psi]\n1,10\n2,30\n"):
    (folder / "t.csv").write_text(text)
    spec = TableSpec(title="T", cite={"clause": "1"}, rests_on="source", keys={"x": mode})
    return read_table(folder / "t.csv", spec, "Town")


@pytest.mark.parametrize(
    ("mode", "x", "y"),
    [("exact", 12, 10), ("round_up", 13, 30), ("round_up", 6, 10), ("round_down", 23, 10), ("interpolate", 15, 15)],
)
def test_lookup(tmp_path, mode, x, y):
    assert table(tmp_path, mode).lookup("y", {"x": float(x)}) == approx(y)


@pytest.mark.parametrize(
    ("mode", "x"), [("exact", 13), ("round_up", 25), ("round_down", 11), ("interpolate", 11), ("interpolate", 25)]
)
def test_a_table_is_never_extrapolated(tmp_path, mode, x):
    with pytest.raises(GapError):
        table(tmp_path, mode).lookup("y", {"x": float(x)})


def test_two_rows_that_apply_block(tmp_path):
    ranges = table(tmp_path, "range", "x_from [in],x_to [in],y [psi]\n,5,1\n4,,2\n")
    assert [ranges.lookup("y", {"x": x}) for x in (3.0, 6.0)] == [1, 2]
    with pytest.raises(GapError):
        ranges.lookup("y", {"x": 4.5})
