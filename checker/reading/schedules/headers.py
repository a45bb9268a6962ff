"""Finds the field that a column header means: a dotted path, or the words that an engineer would write."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ...errors import FieldPath, field_name, quoted, suggest
from ...units import Dimension, unit
from ..quantities import split_figure
from ..shapes import Each, Pattern, Shape
from ..spelling import is_celsius, plain_text, unit_name
from ..validation import FieldError, choice_key

MAX_HEADER_LENGTH = 200

_MARK_WORDS = ("mark", "id", "tag", "label", "name", "member", "element")
_REMARKS = {"note", "remark", "comment", "description", "location"}
_FILLERS = {"the", "of", "load", "loading", "member", "wood", "nominal", "uniform", "oc"}
_SYNONYMS = {
    "dl": "dead", "ll": "live", "sl": "snow", "wl": "wind", "rll": "roof live", "lr": "roof live",
    "trib": "tributary", "bracing": "braced", "brace": "braced", "ht": "height", "dia": "diameter", "diam": "diameter",
    "thk": "thickness", "brg": "bearing", "spcg": "spacing", "qty": "count", "quantity": "count", "slope": "pitch",
    "centre": "center", "storey": "story", "holddown": "hold down", "holdown": "hold down", "usage": "use",
    "type": "use", "uplift": "wind uplift",
    "selfweight": "self weight",
}  # fmt: skip
# A plain `Species` is the member's own and not its plate's; a plain `Dead` on a beam is never an axial load.
_MAIN_GROUPS = ("lumber", "loads", "shear")
# Alone, these never mean a detail such as the depth of a notch.
_VAGUE = {"length", "width", "depth"}
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_LOAD_LETTERS = {"D": "dead", "L": "live", "S": "snow", "W": "wind"}


class UnknownHeaderError(FieldError):
    """Its cure leaves out the nearest fields, which are slow to find and not wanted for a title or a remark."""


class Column(NamedTuple):
    """`unit` is the header's, for the bare numbers below it."""

    path: FieldPath
    shape: Shape
    unit: str = ""


@lru_cache(maxsize=4096)
def words(text: str) -> tuple[str, ...]:
    """Lower-case, singular and unabbreviated."""
    found = re.findall(r"\d+|[^\W\d_]+", text.casefold().replace("o.c.", "").replace("(s)", ""))
    singular = (re.sub(r"(?<=\w\w)ies$", "y", word) if word != "species" else "specie" for word in found)
    singular = (re.sub(r"(?<=\w[^s])s$", "", word) for word in singular)
    return tuple(" ".join(_SYNONYMS.get(word, word) for word in singular).split())


def mark_rank(header: str, section: str) -> int | None:
    """How surely a header names the column of marks: 0 for `Mark`; None if it does not."""
    found = [word for word in words(header[:MAX_HEADER_LENGTH]) if word not in ("no", "number")]
    own = [word for word in found if word not in words(section)]
    if len(own) == 2 and own[0] in ("member", "element", "joist", "post", "stud", "wall", "header", "rafter"):
        own = own[1:]
    if len(own) == 1 and own[0] in _MARK_WORDS:
        return _MARK_WORDS.index(own[0])
    return len(_MARK_WORDS) if found and not own else None


def is_remark(header: str) -> bool:
    """A column or sheet for people only."""
    return header.startswith("_") or (bool(words(header)) and set(words(header)) <= _REMARKS)


def header_unit(text: str) -> str | None:
    """A unit as a header gives it, in the form that follows a number."""
    text = plain_text(text.strip("()[] "))
    if re.fullmatch(r"\w? ?[:/] ?12", text):
        return "in/ft"
    text = re.sub(r"^[x×]? ?10(\^\d)", r"x10\1", text)
    return text if unit_name(re.sub(r"^x10\^\d ?", "", text)) or is_celsius(text) else None


def resolve(header: str, root: Shape, sample: object = None) -> Column:
    """`sample` is a cell of the column, whose unit tells fields of one name apart. Raises FieldError."""
    header = " ".join(header[:MAX_HEADER_LENGTH].translate(_WIDE_BRACKETS).split()).strip("*: ")
    header = re.sub(r"(?<=\w)\(s\)| ?\((y(es)?/no?|optional|required)\)|\?$", "", header, flags=re.IGNORECASE)
    readings = _names_and_units(header)
    for name, typed_unit in readings:
        exact = _follow(root, [key.strip() for key in re.sub(r"\[(\d+)\]", r".\1", name).split(".")])
        if exact and not (exact[1].is_group and _dimension(f"1 {typed_unit}" if typed_unit else sample)):
            return Column(*exact, typed_unit)
    for name, typed_unit in readings:
        dimension = _dimension(f"1 {typed_unit}" if typed_unit else sample)
        if dimension and dimension.force:
            name = _LOAD_LETTERS.get(name, name)
        found = _by_words(root, name, dimension)
        if len(found) == 1:
            return Column(*found[0], typed_unit)
        if found:
            names = [field_name(path) for path, _ in found]
            raise FieldError(f"{quoted(header)} could mean several fields.", f"Write {' or '.join(names[:6])}.")
    raise UnknownHeaderError(f"{quoted(header)} is not a field here.", "Start a header with _ to have it skipped.")


def nearest_fields(header: str, root: Shape) -> str:
    known = [field_name(_numbered(pattern, root, [])) for pattern, _ in root.below()]
    short = (name.rpartition(".")[2] for name in known)
    return suggest(_names_and_units(header[:MAX_HEADER_LENGTH])[0][0], dict.fromkeys([*root.fields, *short, *known]))


def _names_and_units(header: str) -> list[tuple[str, str]]:
    """`Span (ft)`, `Span [ft]`, `Span, ft`, `span_ft` and `Span in feet`, each as a name and a unit."""
    if (match := re.fullmatch(r"(.+?) ?[(\[]([^()\[\]]+)[)\]]( o\.?c\.?)?", header, re.IGNORECASE)) and (
        typed_unit := header_unit(match[2])
    ):
        return [(match[1], typed_unit)]
    readings = [(header, "")]
    for gap in re.finditer(r"(?:,? in |[ ,_]+)", header):
        if typed_unit := header_unit(header[gap.end() :].replace("_", " ")):
            readings.append((header[: gap.start()], typed_unit))
    return readings


def _dimension(figure: object) -> Dimension | None:
    parts = split_figure(str(figure))
    name = parts and unit_name(parts[1])
    return unit(name).dimension if name else None


def _follow(shape: Shape, keys: list[str]) -> tuple[FieldPath, Shape] | None:
    if not keys:
        return (), shape
    key = keys[0]
    steps: list[tuple[FieldPath, Shape, list[str]]] = []
    if shape.item and re.fullmatch(r"[1-9][0-9]{0,3}", key):
        steps = [((int(key) - 1,), shape.item, keys[1:])]
    elif shape.item:
        steps = [(() if shape.lone else (0,), shape.item, keys)]
    elif shape.entry and key:
        # A name may hold decimal points, as the load case D+0.6W does.
        length = next((n for n in range(1, len(keys)) if not keys[n][:1].isdigit()), len(keys))
        length = len(keys) if shape.entry.is_plain else length
        steps = [((".".join(keys[:length]),), shape.entry, keys[length:])]
    else:
        names = [key] if key in shape.fields else [n for n in shape.fields if choice_key(n) == choice_key(key)]
        steps = [((name,), shape.fields[name], keys[1:]) for name in names if len(names) == 1]
    for start, inner, rest in steps:
        if found := _follow(inner, rest):
            return (*start, *found[0]), found[1]
    return None


@cache
def _vocabulary(root: Shape) -> list[tuple[Pattern, Shape, set[str], set[str]]]:
    """Each field, with the words of its whole path and of its own name."""
    return [
        (path, shape, {word for key in path if isinstance(key, str) for word in words(key)}, set(words(str(path[-1]))))
        for path, shape in root.below()
    ]


def _by_words(root: Shape, name: str, dimension: Dimension | None) -> list[tuple[FieldPath, Shape]]:
    """The fields whose own name is in the header, and whose path holds every word of the header."""
    numbers = [int(word) for word in words(name) if word.isdecimal()]
    wanted = {word for word in words(name) if not word.isdecimal()}
    if wanted <= _VAGUE:
        return []
    found: list[tuple[Pattern, Shape, set[str]]] = []
    for pattern, shape, whole, own in _vocabulary(root):
        if own.isdisjoint(wanted):
            continue
        spare = _FILLERS | ({"length"} if own & {"span", "bearing"} or "unbraced" in whole else set())
        spare |= {"width"} if "tributary" in own else set()
        lists = pattern.count(Each.ITEM) + bool(shape.item)
        named = (own - _FILLERS or own) <= wanted and wanted - spare <= whole
        if named and len(numbers) <= lists and all(0 < number < 10_000 for number in numbers):
            found.append((pattern, shape, whole))
    # Each test narrows the choice only if some field meets it.
    found = [one for one in found if not (one[1].leaf.fields or one[1].entry)] or found
    found = [one for one in found if one[0][0] in _MAIN_GROUPS] or found
    found = [one for one in found if dimension in [unit(name).dimension for name in one[1].leaf.units]] or found
    found = [one for one in found if Each.ITEM not in one[0]] or found
    found = [one for one in found if not any(other[2] < one[2] for other in found)]
    found = [one for one in found if one[0][-1] == name] or found
    return [
        (path, shape.leaf if isinstance(path[-1], int) else shape)
        for pattern, shape, _ in found
        for path in [_numbered(pattern, root, numbers)]
    ]


def _numbered(pattern: Pattern, shape: Shape, numbers: list[int]) -> FieldPath:
    """The header's numbers, in order, are the positions in the lists along the path."""
    path: FieldPath = ()
    positions = [number - 1 for number in numbers]
    for key in pattern:
        if isinstance(key, str):
            path, shape = (*path, key), shape.fields[key]
        else:
            path, shape = (*path, *([positions.pop(0)] if positions else [] if shape.lone else [0])), shape.leaf
    return (*path, *positions)
