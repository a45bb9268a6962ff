"""The fields of an element that a search can vary, and which of them some typed words mean."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..engine.evaluation import Evaluation
from ..errors import FieldPath
from ..reading.shapes import Shape, shape_of
from .changes import Element, element_of, written
from .fields import Field
from .levers import last_key, rank


class Target(NamedTuple):
    field: Field
    shape: Shape

    @property
    def is_stated(self) -> bool:
        return self.field.typed is not None

    @property
    def keys(self) -> list[str]:
        """Below the element. List positions count from 1."""
        below = self.field.path[len(element_of(self.field.path)) :]
        return [word for key in below for word in ([str(key + 1)] if isinstance(key, int) else words(key))]

    @property
    def pattern(self) -> tuple[str, ...]:
        return tuple(key for key in self.field.path if isinstance(key, str))

    def is_spelled_by(self, keys: Sequence[str]) -> bool:
        return keys in (self.keys, [key for key in self.keys if not key.isdecimal()])


def plain(word: object) -> str:
    """Case, underscores and a plural make no difference."""
    text = re.sub(r"[\s_-]", "", str(word).lower())
    return "ply" if text == "plies" else text.removesuffix("s") or text


def words(text: str) -> list[str]:
    return [word for word in map(plain, re.split(r"[.\[\]/:]", text)) if word]


def targets_of(evaluation: Evaluation, element: Element) -> list[Target]:
    design = evaluation.design
    model: Any = type(design.sections[str(element[0])][str(element[-1])].value)
    leaves = _leaves(shape_of(model), written(design.document.data, element), element)
    return [Target(Field(design, evaluation.book, (path,)), shape) for path, shape in leaves]


def _leaves(shape: Shape, typed: Any, path: FieldPath) -> Iterator[tuple[FieldPath, Shape]]:
    """Every field that takes a figure or a choice, stated or not, in the lists and maps that the design has."""
    if isinstance(typed, list):
        for index, item in enumerate(typed):
            yield from _leaves(shape.leaf, item, (*path, index))
    elif shape.item and (typed is not None or (shape.lone and shape.item.is_plain)):
        yield from _leaves(shape.item, typed, path)
    elif shape.entry and (typed is None or isinstance(typed, dict)):
        for key, entry in (typed or {}).items():
            yield from _leaves(shape.entry, entry, (*path, str(key)))
    elif shape.fields and (typed is None or isinstance(typed, dict)):
        for key, inner in shape.fields.items():
            yield from _leaves(inner, (typed or {}).get(key), (*path, key))
    elif shape.units or shape.choices or shape.examples or shape.types & {"number", "integer", "boolean"}:
        yield path, shape


def with_positions(keys: Sequence[str], targets: Iterable[Target]) -> list[str]:
    """`endwall_2` is also `endwalls[2]`."""
    known = {key for one in targets for key in one.keys}
    matches = ((key, re.fullmatch(r"(\D+)(\d+)", key)) for key in keys)
    return [
        word
        for key, match in matches
        for word in (words(".".join(match.groups())) if match and key not in known else [key])
    ]


def best_matches(targets: Iterable[Target], keys: Sequence[str]) -> list[Target]:
    """Keys may be left out. A whole path comes first, then a field that is stated, then one that is implied."""
    ranked: dict[tuple[bool, ...], list[Target]] = {}
    *above, last = keys
    for target in targets:
        field, own = target.field, target.keys
        if last in (own[-1], plain(last_key(field.path))) and _is_within(keys, own):
            is_whole = target.is_spelled_by(keys)
        elif field.lever and last in map(plain, field.lever.names) and _is_within(above, own):
            is_whole = False
        else:
            continue
        is_implied = field.implied is not None or field.is_default
        ranked.setdefault((not is_whole, not target.is_stated, not is_implied), []).append(target)
    return ranked[min(ranked)] if ranked else []


def inside(targets: Sequence[Target], keys: Sequence[str]) -> list[Target]:
    """Those in the group of fields that the keys name."""
    found = [one for one in targets if one.keys[: len(keys)] == list(keys)]
    return found or [one for one in targets if _is_within(keys, one.keys[:-1])]


def like_items(targets: Iterable[Target]) -> list[Target]:
    """The items of a list that hold one value, such as equal spans, change together."""
    groups: dict[tuple[object, ...], list[Target]] = {}
    for one in targets:
        groups.setdefault((one.pattern, one.field.value, rank(one.field.lever)), []).append(one)
    return [
        first._replace(field=replace(first.field, paths=tuple(one.field.path for one in (first, *rest))))
        for first, *rest in groups.values()
    ]


def _is_within(keys: Sequence[str], among: Sequence[str]) -> bool:
    remaining = iter(among)
    return all(key in remaining for key in keys)
