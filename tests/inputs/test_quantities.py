import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kingpost.reading.quantities import read_number, read_quantity, read_slope
from kingpost.reading.validation import FieldError

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=80)

INCHES = {
    174: [
        *("14'-6\"", "14’-6”", "14′ 6″", "14'6\"", "14' - 6''", "14'–6\"", "14'-6", "14 FT 6 IN", "14ft. 6in."),
        *("14 feet, 6 inches", "14½ ft", "14 ½ ft", "14.5'", "14,5 ft", "14.5\u00a0ft", "4419.6 mm", "4,4196 m"),
    ],
    174.5: ["14'-6 1/2\"", "14'-6½\"", "14 ft 6-1/2 in", "14' 6.5\""],
    168.5: ["14'-0 1/2\"", "14'-½\""],
    5.5: ["5 1/2 in", '5-1/2"', "5½”", "5 1⁄2 inch", "5¹⁄₂ in", "5.5-in", "13.97 cm", "139,7 mm"],
    16: ['16" O.C.', "16 in o.c.", "16in oc", '@ 16" o/c', "16 inches on center", "１６ in", "16\u202fin"],
    0.4375: ["7/16 in", '7/16"', ".4375 in", "0,4375 in"],
    -6: ["−6 in", "-0'-6\"", "–0.5 ft"],
}
OTHERS = {
    ("lbf", 4800): ["4,800 lbs", "4800#", "4800 #", "4 800 lb", "4.8 kips", "4.8k", "4,8 kip", "4,800.0 POUNDS"],
    ("psf", 40 / 144): ["40 lb/ft²", "40 PSF", "40 lb/ft2", "40 lbs per sq. ft.", "40#/sf", "40 lb / ft^2", ".04 ksf"],
    ("plf", 10): ["120 plf", "120 lb/ft", "120 lbs per linear foot", "0.12 k/ft", "10 pli", "120#/'"],
    ("psi", 1.6e6): ["1.6e6 psi", "1,600,000 psi", "1.600.000 psi", "1.6 × 10⁶ psi", "1.6x10^6 psi", "1,600 ksi"],
    ("lbf*ft", 24000): ["2000 ft-lb", "2,000 lb·ft", "2 k-ft", "24 kip in", "2000 ft. lbs."],
    ("psi", 145.0377377): ["1 MPa", "1 N/mm²", "1000 kN/m2", "1.000,0 kPa"],
    ("mph", 39.37007874): ["1 m/s", "3.6 km/h"],
    ("degF", 104): ["104 °F", "104F", "104 deg F", "40 °C", "40º C"],
}


@pytest.mark.parametrize(("typed", "inches"), [(typed, value) for value, forms in INCHES.items() for typed in forms])
def test_a_length_as_typed(typed, inches):
    assert read_quantity(typed, "ft") == pytest.approx(inches, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "like", "value"), [(typed, *key) for key, forms in OTHERS.items() for typed in forms]
)
def test_other_quantities_in_pounds_and_inches(typed, like, value):
    assert read_quantity(typed, like) == pytest.approx(value, rel=1e-8)


@pytest.mark.parametrize(
    "typed", ["4:12", "4/12", "4 : 12", "4 in 12", '4":12"', "4 in/ft", "1:3", "04:12", "4:12:00 AM"]
)
def test_a_pitch_as_typed(typed):
    assert math.tan(read_slope(typed)) == pytest.approx(1 / 3)


def test_a_pitch_as_an_angle_or_with_a_fraction():
    assert read_slope("18.4 deg") == read_slope("18,4°") == pytest.approx(0.321141, rel=1e-5)
    assert math.tan(read_slope("4½:12")) == math.tan(read_slope("4.5/12")) == pytest.approx(0.375)


@pytest.mark.parametrize(
    ("typed", "like", "cause"),
    [
        (16, "in", "has no unit"),
        ("16 o.c.", "in", "has no unit"),
        ("3,658 m", "ft", "thousands or decimals"),
        ("2,400 kips", "lbf", "thousands or decimals"),
        ("1,23,4 lb", "lbf", "make no number"),
        ("51/2 in", "in", "a space may be missing"),
        ("5 3/2 in", "in", "a space may be missing"),
        ("1/0 in", "in", "divides by zero"),
        ("14'-13\"", "ft", "12 or more inches"),
        ("12-14 ft", "ft", "not one number"),
        ("12 ft, 14 ft", "ft", "not one number"),
        ("16-Jul", "in", "is a date"),
        ("7/16/2026", "in", "is a date"),
        ("2026-07-16", "in", "is a date"),
        ("500 kg", "lbf", "unit of mass"),
        ("40 psf", "ft", "wrong kind of unit"),
        ("12 furlongs", "ft", "is unknown"),
        ("1e99 ft", "ft", "outside the range"),
        ("nan ft", "ft", "not a number"),
        (True, "ft", "not a number"),
    ],
)
def test_an_unclear_figure_is_refused_with_its_cause(typed, like, cause):
    with pytest.raises(FieldError, match=cause):
        read_quantity(typed, like)


def test_plain_numbers():
    assert [read_number(typed) for typed in (1.15, "1,15", "0,375", "−2", "3/4")] == [1.15, 1.15, 0.375, -2, 0.75]
    with pytest.raises(FieldError, match="thousands or decimals"):
        read_number("1,150")


@SEEDED
@given(
    st.integers(0, 400),
    st.integers(0, 11),
    st.integers(1, 15),
    st.sampled_from(["{}'-{} {}/16\"", "{} ft {}-{}/16 in"]),
)
def test_any_feet_inches_and_sixteenths(feet, inches, sixteenths, form):
    assert read_quantity(form.format(feet, inches, sixteenths), "ft") == 12 * feet + inches + sixteenths / 16


@SEEDED
@given(st.integers(1, 10**9), st.sampled_from([",.", ".,", " ,", "\u00a0."]))
def test_any_grouped_number_with_decimals(hundredths, marks):
    typed = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read_quantity(f"{typed} lb", "lbf") == pytest.approx(hundredths / 100, rel=1e-12)


PIECES = [*"0123456789 ,./:-+'\"e#½²⁶−×^*°٣", "ft", "in", "lb", "mm", "x10", " o.c.", "000", "GPa^9*", "e999", "C"]


@settings(SEEDED, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join) | st.text(max_size=8) | st.floats() | st.integers())
def test_anything_typed_gives_a_finite_figure_or_a_cause_and_cure(typed):
    for read in (read_number, read_slope, *(lambda t, u=u: read_quantity(t, u) for u in ("ft", "psi", "degF"))):
        try:
            assert math.isfinite(read(typed))
        except FieldError as error:
            assert error.cause and error.cure
