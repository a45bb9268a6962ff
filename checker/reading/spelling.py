"""The ways in which people type numbers and units, brought to one spelling."""

import re
import unicodedata
from functools import lru_cache

from ..errors import quoted
from ..units import SIMPLE_UNITS, unit
from .validation import FieldError

MAX_TYPED_LENGTH = 100

_FRACTION = r"(?:\d+(?: ?- ?| ))?\d+ ?/ ?\d+"
_DECIMAL = r"(?:[1-9]\d{0,2}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d+)*\.?(?:[eE][-+]?\d{1,3})?"
MAGNITUDE = rf"{_FRACTION}|{_DECIMAL}"
# Commas between thousands, points between thousands, and then one point or one comma before the decimals.
_NOTATIONS: tuple[tuple[re.Pattern[str], dict[str, str]], ...] = (
    (re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?"), {",": ""}),
    (re.compile(r"\d+\.?\d*|\.\d+"), {}),
    (re.compile(r"\d*,\d+|[1-9]\d{0,2}(\.\d{3})+(,\d+)?"), {".": "", ",": "."}),
)

_MARKS = str.maketrans(
    dict.fromkeys("‘’′´`ʹʼ", "'")
    | dict.fromkeys("“”″„ʺ", '"')
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("⋅•∙", "·")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
    | {mark: f" {unicodedata.normalize('NFKC', mark).replace('⁄', '/')}" for mark in "¼½¾⅓⅔⅛⅜⅝⅞"}
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_ON_CENTER = re.compile(r" ?(?<![a-z])(o\.? ?c\.?|o/c|c/c|on cent(er|re)s?)$", re.IGNORECASE)
_UNIT_WORDS = {name.lower(): name for name in SIMPLE_UNITS} | {
    word: name
    for name, words in {
        "ft": "' feet foot lf", "in": '" inch inches ins', "m": "meter meters metre metres",
        "mm": "millimeter millimeters millimetre millimetres", "lbf": "# lb lbs pound pounds", "kip": "k kips",
        "N": "newton newtons", "sec": "s second seconds", "deg": "° degree degrees degs", "degF": "f °f fahrenheit",
        "ft^2": "sf sqft", "in^2": "sqin", "m^2": "sqm", "lbf/in": "pli", "kip/in": "kli", "N*m": "nm",
        "kN*m": "knm", "lbf*ft": "ftlb ftlbs lbft", "lbf*in": "inlb inlbs lbin",
    }.items()
    for word in words.split()
}  # fmt: skip


def plain_text(typed: object) -> str:
    """A figure with straight marks, single spaces and no `o.c.`; empty for what cannot be a figure."""
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        return ""
    if isinstance(typed, int) and abs(typed) >= 10**MAX_TYPED_LENGTH:
        return ""
    text = str(typed)
    if len(text) > MAX_TYPED_LENGTH:
        return ""
    if not text.isascii():
        text = re.sub(f"[{_RAISED}]+[⁄/][₀-₉]+", r" \g<0>", text)
        text = re.sub(rf"(?<=[^\s{_RAISED}])[{_RAISED}]+", r"^\g<0>", text)
        text = unicodedata.normalize("NFKC", text.translate(_MARKS))
    text = " ".join(text.replace("`", "'").replace("''", '"').split())
    text = re.sub(r"(?<=\d) ?[xX×*·] ?10(?:\^|\*\*)(?=-?\d)", "e", text)
    return _ON_CENTER.sub("", text).removeprefix("@").strip()


def magnitude(text: str) -> float:
    """The value of text that matches `MAGNITUDE`."""
    if "/" in text:
        return _fraction(text)
    digits, _, exponent = text.replace(" ", "").lower().partition("e")
    for pattern, changes in _NOTATIONS:
        if pattern.fullmatch(digits):
            return float(f"{''.join(changes.get(mark, mark) for mark in digits)}e{exponent or 0}")
    raise FieldError(f"The commas and points in {quoted(text)} make no number.", "Write it like 1,250.5 or 1250.5.")


def _fraction(text: str) -> float:
    *whole, above, below = map(int, re.findall(r"\d+", text))
    if below == 0:
        raise FieldError(f"The fraction {quoted(text)} divides by zero.", "Correct it.")
    if above > below and (whole or above > 10):
        cause = f"The fraction in {quoted(text)} is more than one, so a space may be missing."
        raise FieldError(cause, "Write it like 5 1/2 or 5.5.")
    return sum(whole) + above / below


@lru_cache(maxsize=512)
def unit_name(text: str) -> str | None:
    """The name in `units` of a unit as typed, such as `lbf/ft^2` for `lbs per sq. ft.`; None if it is unknown."""
    text = re.sub(r"\.(?=[a-z])", " ", text.lower()).replace(".", "")
    text = re.sub(r" ?\bper (lin(eal|ear)? )?", "/", text)
    text = re.sub(r"\b(?:sq|square) ([a-z]+)", r"\1^2", text)
    text = re.sub(r"\b(?:cu|cubic) ([a-z]+)", r"\1^3", text)
    text = re.sub(r"(?<=[a-z])(?:\*\*)?([234])\b", r"^\1", text)
    text = re.sub(r"(°|deg(rees?)?) ?f(ahrenheit)?$", "degf", text).replace("km/h", "kph")
    text = re.sub(r"[-· ]", "*", re.sub(r" ?([-·*/]) ?", r"\1", text.strip()))
    name = "".join(_UNIT_WORDS.get(piece, piece) for piece in re.split(r"([*/]|\^\d)", text))
    try:
        return unit(name).name or None
    except (ValueError, OverflowError):
        return None


def is_celsius(text: str) -> bool:
    return bool(re.fullmatch(r"(° ?|deg(rees?)? ?)?c(elsius)?", text, re.IGNORECASE))
