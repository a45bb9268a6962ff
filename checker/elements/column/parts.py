"""The `columns` section: a column or stud, each of its loads, and its base."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...building.reactions import carried_load_types
from ...model.loads import LOAD_SYMBOLS, loading
from ...model.parts import Fact, Part, Source
from ...units import unit
from .. import Section
from .fields import Column

if TYPE_CHECKING:
    from ...model.design import Design

_INPUT_BY_DIMENSION = {
    unit("lbf").dimension: "F_given",
    unit("plf").dimension: "w_given",
    unit("psf").dimension: "q_given",
}


def _load(mark: str, name: str, source: Source, facts: dict[str, Fact], carried: str | None = None) -> Part:
    links = {"column": mark} | ({"source": carried} if carried else {})
    title = name.replace("_", " ").capitalize()
    return Part(f"{mark}.{name}", "column.load", title, [source], mark, facts | {"is_carried": bool(carried)}, links)


def _stated_loads(mark: str, group: str, source: Source, **facts: Fact) -> Iterator[Part]:
    for action in source.value.stated() if source.value else ():
        amount = source.at(action)
        stated = {"action": action, _INPUT_BY_DIMENSION[amount.value.dimension]: amount}
        yield _load(mark, f"{group}_{action}", amount, facts | stated)


def _tributary(source: Source) -> dict[str, Fact]:
    stated = source.at("axial", "tributary")
    is_area = stated.value is not None and stated.value.dimension == unit("ft^2").dimension
    return {"A_given" if is_area else "b_given": stated}


def _carried_loads(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    named = Source(source.at("axial", "carried").value, (*source.path, "axial", "from"))
    for number, reaction in enumerate(named.each(), 1):
        # With one load at the least, a name that leads nowhere is always found out.
        arriving = carried_load_types(design, [reaction.value]) or {"dead"}
        for action in (name for name in LOAD_SYMBOLS if name in arriving):
            yield _load(mark, f"from_{number}_{action}", reaction, {"action": action, "axis": "axial"}, reaction.value)


def _deflections(mark: str, groups: dict[str, list[Part]]) -> Iterator[Part]:
    """One for each passing load on each axis, since a limit holds for each load alone."""
    members: dict[tuple[Fact, Fact], dict[str, list[str]]] = {}
    for group in ("uniform", "points"):
        for load in groups[group]:
            members.setdefault((load.facts["action"], load.facts["axis"]), {}).setdefault(group, []).append(load.id)
    for (action, axis), links in members.items():
        if action != "dead":
            name, facts = f"{mark}.deflection_{axis}_{action}", {"action": action, "axis": axis}
            title = f"{action} load, {axis} axis".replace("_", " ").capitalize()
            yield Part(name, "column.deflection", title, [], mark, facts, {"column": mark, **links})


def _parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    column: Column = source.value
    groups = {
        "axial": [
            *_stated_loads(mark, "axial", source.at("axial"), axis="axial", **_tributary(source)),
            *_carried_loads(mark, source, design),
        ],
        "uniform": [
            *_stated_loads(mark, "lateral", source.at("lateral"), axis="strong"),
            *_stated_loads(mark, "lateral_weak", source.at("lateral_weak"), axis="weak"),
        ],
        "points": [
            load
            for number, point in enumerate(source.at("point_loads").each(), 1)
            for load in _stated_loads(mark, f"point_{number}", point, axis=point.value.axis, at=point.at("at"))
        ],
    }
    loads = [load for group in groups.values() for load in group]
    actions = {str(load.facts["action"]) for load in loads}
    axes = {load.facts["axis"] for load in loads}
    facts: dict[str, Fact] = {
        "loaded_strong": "strong" in axes,
        "loaded_weak": "weak" in axes,
        "bends_weak": column.bends_weak(),
    }
    deflections = list(_deflections(mark, groups))
    links = {name: [part.id for part in group] for name, group in (groups | {"deflections": deflections}).items()}
    title = "Column" if column.use in (None, "column") else "Stud wall"
    cases = loading(design, actions | column.load_types() if loads else (), source.path)
    yield Part(mark, "column", title, [source], None, facts, links, **cases)
    yield from (*loads, *deflections)
    repeats: dict[str, Fact] = {} if title == "Column" else {"repeats_at": source.at("spacing")}
    yield Part(
        f"{mark}.base", "column.base", "Base", [source], mark, repeats, {"column": mark, "axial": links["axial"]}
    )


SECTION = Section("Columns and stud walls", Column, _parts)
