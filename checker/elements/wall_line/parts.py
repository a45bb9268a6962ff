"""Lays a line of shear wall out as facings, segments, openings, bottom plates and members."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from typing import TYPE_CHECKING, NamedTuple

from ...building.story_links import story_wall
from ...errors import quoted, suggest
from ...model.capacities import connection_link, stated_figure
from ...model.loads import require_load_level
from ...model.parts import Case, Fact, Part, Source
from ...reading.validation import FieldError
from .. import Section
from .fields import LayoutItem, WallLine

if TYPE_CHECKING:
    from ...model.design import Design

_LOAD_TYPES = ("wind", "seismic")
_FACING_KINDS = {"wood_panel": "panel", "gypsum": "gypsum", "stucco": "stucco"}
_PIECE_KINDS = {"segment": "segment", "window": "opening", "door": "opening", "wall": "unbraced", "portal": "portal"}
_SENSES = tuple(Case(sense, facts={"sense": sense}) for sense in ("compression", "tension"))


class _Piece(NamedTuple):
    id: str
    item: LayoutItem
    source: Source
    start: float


def load_types(design: "Design", mark: str) -> tuple[str, ...]:
    """Which of wind and seismic a line carries: its own, its story's, and those of the lines that stand on it."""
    lines = design.elements("wall_lines")
    found: set[str] = set()
    waiting, seen = [mark], {mark}
    while waiting:
        if (one := waiting.pop()) not in lines:
            continue
        for field in ("shear", "overturning_above"):
            found.update(name for name in _LOAD_TYPES if lines[one].at(field, name).value is not None)
        if in_story := story_wall(design, one):
            found.update(in_story.load_types)
        waiting += [upper for upper in _above(design, one) if upper not in seen]
        seen.update(waiting)
    return tuple(name for name in _LOAD_TYPES if name in found)


def _above(design: "Design", mark: str) -> list[str]:
    in_story = story_wall(design, mark)
    stated = design.elements("wall_lines")[mark].value.above or ()
    return list(dict.fromkeys([*stated, *(in_story.above if in_story else ())]))


def _parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    wall: WallLine = source.value
    _check_studs(wall, design)
    pieces = _pieces(mark, source)
    facings = list(_facings(mark, source, pieces))
    plates = list(_plates(mark, source, pieces))
    members = list(_members(mark, source))

    def marks(*keys: str) -> list[str]:
        return [piece.id for piece in pieces if piece.item.key in keys]

    def faced(*kinds: str) -> list[str]:
        return [part.id for part in facings if part.kind.removeprefix("wall_line.") in kinds]

    links: dict[str, str | Sequence[str]] = {
        "pieces": [piece.id for piece in pieces],
        "resisting": marks("segment", "portal"),
        "segments": marks("segment"),
        "portals": marks("portal"),
        "openings": marks("window", "door"),
        "panels": faced("panel"),
        "boards": faced("gypsum"),
        "stucco": faced("stucco"),
        "faces": faced("panel") or faced("gypsum", "stucco"),
        "plates": [part.id for part in plates],
        **{part.kind.removeprefix("wall_line."): part.id for part in members},
        **_outer_links(mark, source, design),
    }
    within = [piece.item.key for piece in pieces if piece.item.key != "wall"]
    facts: dict[str, Fact] = {
        "ends_in_segments": within[0] == within[-1] == "segment",
        "shares_stated": any(item.share for item in wall.layout),
        "strapped": wall.method == "perforated" and wall.stud_straps is not None and wall.hold_down is None,
        "v_base_given": stated_figure(source.at("base", "shear")),
        "N_splice_given": stated_figure(source.at("top_plate", "splice")),
    }
    yield Part(mark, "wall_line", f"Wall line {mark}", [source], None, facts, links, _cases(mark, source, design))
    yield from (*facings, *_piece_parts(mark, source, pieces), *plates, *members)
    if wall.stud_wall:
        studs = {"line": mark, "studs": wall.stud_wall, "base": f"{wall.stud_wall}.base"}
        yield Part(f"{mark}.studs", "wall_line.studs", "Load on its studs", [source], mark, {}, studs)


def _check_studs(wall: WallLine, design: "Design") -> None:
    walls = [mark for mark, one in design.elements("columns").items() if one.value.use in ("stud_wall", "stud")]
    if wall.stud_wall and wall.stud_wall not in walls:
        cause = f"{quoted(wall.stud_wall)} is not the mark of a stud wall."
        raise FieldError(cause, suggest(wall.stud_wall, walls), "stud_wall")


def _cases(mark: str, source: Source, design: "Design") -> list[Case]:
    carried = load_types(design, mark)
    require_load_level(design, carried, (*source.path, "shear"))
    return [
        Case(
            name,
            facts={
                "load_type": name,
                "V_given": source.at("shear", name),
                "t_given": source.at("overturning_above", name),
            },
        )
        for name in carried
    ]


def _outer_links(mark: str, source: Source, design: "Design") -> dict[str, str | Sequence[str]]:
    lines, above = design.elements("wall_lines"), _above(design, mark)
    for upper in above:
        if upper in lines and (lines[upper].value.design_method or "asd") != (source.value.design_method or "asd"):
            cause = f"{quoted(upper)} stands on this wall but has another design_method."
            raise FieldError(cause, "Design the walls of one stack by one method.", "design_method")
    links: dict[str, str | Sequence[str]] = {
        "above": above,
        **connection_link("base_joint", source.at("base", "shear")),
        **connection_link("splice_joint", source.at("top_plate", "splice")),
    }
    if in_story := story_wall(design, mark):
        links["story_wall"] = in_story.id
    for site_mark, site in design.elements("site").items():
        links["site"] = site_mark
        risks = {site.at("risk_category").value, source.at("seismic", "risk_category").value} - {None}
        if len(risks) > 1:
            raise FieldError("The site has another risk category.", "Remove this one.", "seismic", "risk_category")
    return links


def _pieces(mark: str, source: Source) -> list[_Piece]:
    items = source.at("layout").each()
    starts = accumulate((item.value.length for item in items), initial=0.0)
    counts: Counter[str] = Counter()
    pieces = []
    for item, start in zip(items, starts, strict=False):
        counts[item.value.key] += 1
        pieces.append(_Piece(f"{mark}.{item.value.key}_{counts[item.value.key]}", item.value, item, start))
    return pieces


def _title(part_id: str) -> str:
    return part_id.rpartition(".")[2].replace("_", " ").capitalize()


def _piece_parts(mark: str, source: Source, pieces: list[_Piece]) -> Iterator[Part]:
    segments = [piece.id for piece in pieces if piece.item.key == "segment"]
    before: list[str] = []
    for piece in pieces:
        key = piece.item.key
        facts: dict[str, Fact] = {"b": piece.source.at(key), "x_start": piece.start}
        links: dict[str, str | Sequence[str]] = {"line": mark}
        sources = [piece.source]
        if key == "segment":
            facts["at_end"] = piece.id in (segments[0], segments[-1])
            sources.append(source)
        if piece.item.resists:
            links["before"] = tuple(before)
            before.append(piece.id)
        yield Part(piece.id, f"wall_line.{_PIECE_KINDS[key]}", _title(piece.id), sources, mark, facts, links)


def _facings(mark: str, source: Source, pieces: list[_Piece]) -> Iterator[Part]:
    """Segments with no sheathing stated get one blank panel, so that the review names what it lacks."""
    stated = source.at("sheathing")
    blank = [stated] if any(piece.item.key == "segment" for piece in pieces) else []
    for number, facing in enumerate(stated.each() or blank, 1):
        material = facing.at("type").value or "wood_panel"
        facts: dict[str, Fact] = {}
        if material == "wood_panel":
            nail = facing.at("nail")
            size, _, shape = (nail.value or "").partition("d ")
            facts = {
                "penny": Source(float(size) if size else None, nail.path),
                "nail_type": Source(shape or None, nail.path),
            }
        kind, title = f"wall_line.{_FACING_KINDS[material]}", f"Face {number}, {material.replace('_', ' ')}"
        yield Part(f"{mark}.face_{number}", kind, title, [facing], mark, facts, {"line": mark})


def _plates(mark: str, source: Source, pieces: list[_Piece]) -> Iterator[Part]:
    """One part for each unbroken length of bottom plate under segments; a perforated wall is taken whole."""
    plate = source.at("base", "plate").value
    breaks = {"continuous": (), "broken": ("door", "portal", "window", "wall")}.get(plate, ("door", "portal"))
    runs = [list(run) for broken, run in groupby(pieces, lambda piece: piece.item.key in breaks) if not broken]
    runs = [run for run in runs if any(piece.item.key == "segment" for piece in run)]
    unbroken = len(runs) == 1
    if source.value.method == "perforated":
        runs = [[piece for piece in pieces if piece.item.key != "wall"]]
    for number, run in enumerate(runs, 1):
        links: dict[str, str | Sequence[str]] = {
            "line": mark,
            "pieces": [piece.id for piece in run],
            "segments": [piece.id for piece in run if piece.item.key == "segment"],
        }
        title = f"Bottom plate {number}"
        yield Part(f"{mark}.plate_{number}", "wall_line.plate", title, [source], mark, {"unbroken": unbroken}, links)


def _members(mark: str, source: Source) -> Iterator[Part]:
    for name, field, title in (("post", "end_posts", "End post"), ("collector", "top_plate", "Collector")):
        if source.at(field, "lumber").value is not None:
            sources, facts = [source.at(field)], {"duration": "wind"}
            yield Part(f"{mark}.{name}", f"wall_line.{name}", title, sources, mark, facts, {"line": mark}, _SENSES)


SECTION = Section("Wall lines", WallLine, _parts)
