"""Sets the areas, widths and spans of members beside the building that the site and the stories describe."""

from collections.abc import Iterator
from itertools import pairwise

from ...model.index import Index
from ...model.links import Role, giver_of
from ...model.parts import Facts, Links, Part, Source, ids
from .framing import Laid, carriers, columns_under, supports_of, surface_of, used_as

# For each post on a line, the next posts and the spans to them.
Line = dict[str, list[tuple[str, float]]]


def floor_parts(index: Index, laid: Laid) -> Iterator[Part]:
    """Members that bear on a foundation are the ground floor, which is under no upper story."""
    design, areas = index.design, []
    uppers = [link.target for link in index.every(Role.UNDER_STORY) if link.target in design.elements("stories")]
    for mark, beam in design.elements("beams").items():
        width = beam.at("tributary" if beam.at("tributary").value else "spacing")
        is_floor = surface_of(index, mark) == "floor"
        if not (is_floor or beam.at("loads", "live").is_stated) or surface_of(index, mark) in ("roof", "ceiling"):
            continue
        if carriers(index, "foundations", *supports_of(laid, mark)):
            continue
        if width.value:
            facts: Facts = {f"a_{side}": beam.at("cantilever", side).or_zero for side in ("left", "right")}
            facts |= {"spans": beam.at("spans"), "b": width, "s": beam.at("spacing"), "l_row": beam.at("row_length")}
            links: Links = {"floors": "load_path.floors"}
            areas.append(
                Part(f"{mark}.floor_area", "load_path.floor_area", "Area of floor", [beam], mark, facts, links)
            )
    blocks = [block for story in uppers if (along := laid.get(f"{story}.along_x")) for block in along.links["loads"]]
    if areas and blocks:
        links = {"areas": ids(areas), "blocks": blocks}
        yield Part(
            "load_path.floors", "load_path.floors", "Upper floors", laid["load_path"].sources, "load_path", {}, links
        )
        yield from areas


def ridge_parts(index: Index, laid: Laid) -> Iterator[Part]:
    """Only where the whole width on the beam is known: its own, and that of the rows that it carries."""
    for mark, beam in used_as(index.design, "ridge_beam").items():
        carried = [link for link in index.held_by(Role.CARRIES, mark) if not link.share.is_single]
        rows, own = [laid.get(f"{link.giver}.site_area") for link in carried], laid.get(f"{mark}.site_area")
        if beam.at("point_loads").value or not all(rows) or (own and own.facts["roof_stated"] == "with no area"):
            continue
        links: Links = {
            "building": "site.building",
            "widths": own.links["widths"] if own else [],
            "rows": [row.id for row in rows if row],
        }
        if links["widths"] or links["rows"]:
            yield Part(f"{mark}.site_ridge", "load_path.ridge", "Roof on the ridge beam", [beam], mark, {}, links)


def opening_parts(index: Index, laid: Laid) -> Iterator[Part]:
    """A wall's headers are those that share a load with its studs. With none such, any header may be typical."""
    design, headers = index.design, used_as(index.design, "header")
    for studs in index.every(Role.FRAMED_BY):
        line, borne = studs.holder, index.held_by(Role.CARRIES, studs.target)
        is_bearing = any(link.giver in design.elements("beams") for link in borne)
        own = [mark for mark in carriers(index, "beams", *(link.target for link in borne)) if mark in headers]
        marks = own or (headers if is_bearing else ())
        spans = tuple(span.value for mark in marks for span in headers[mark].at("spans").each(float))
        if spans and laid[line].links.get("openings"):
            source, facts = design.elements("wall_lines")[line], Facts(l_headers=spans)
            yield Part(f"{line}.headers", "load_path.headers", "Headers", [source], line, facts, {"line": line})


def post_line_parts(index: Index, laid: Laid) -> Iterator[Part]:
    """Beams that share a row of reactions lie end to end, so their spans say how far apart their posts are."""
    beams = index.design.elements("beams")
    bays = {mark: list(_bays(index, laid, mark, beam)) for mark, beam in beams.items()}
    rows = dict.fromkeys(link.target for link in index.every(Role.CARRIES) if index.row_length(link.target).value)
    lines: dict[str, list[Line]] = {}
    for sharing in dict.fromkeys(tuple(carriers(index, "beams", row)) for row in rows if giver_of(row) in beams):
        line: Line = {}
        for one, other, span in (bay for mark in sharing for bay in bays[mark]):
            line.setdefault(one, []).append((other, span.figure))
            line.setdefault(other, []).append((one, span.figure))
        # A mark that stands for several posts closes a loop, and then tells no place.
        if sum(map(len, line.values())) < 2 * len(line) and all(len(next_to) <= 2 for next_to in line.values()):
            for post in line:
                lines.setdefault(post, []).append(line)
    for mark, own in bays.items():
        for number, (one, other, span) in enumerate(own, 1):
            between = max((_between(line, one, other) for line in lines.get(one, ())), key=sum, default=())
            if between and between != (span.figure,):
                facts: Facts = {"l_span": span, "l_between": between}
                yield Part(f"{mark}.bay_{number}", "load_path.bay", "Span between posts", [beams[mark]], mark, facts)


def _bays(index: Index, laid: Laid, mark: str, beam: Source[object]) -> Iterator[tuple[str, str, Source[object]]]:
    """Each span between two posts, which go by the lowest of their stack."""
    posts = [_post(index, support) for support in supports_of(laid, mark)]
    for (one, other), span in zip(pairwise(posts), beam.at("spans").each(float), strict=False):
        if one and other and one != other:
            yield one, other, span


def _post(index: Index, reaction: str) -> str | None:
    stack = columns_under(index, reaction)
    is_single = all(len(index.to(Role.CARRIES, one)) <= 1 for one in (reaction, *(f"{mark}.base" for mark in stack)))
    return (
        stack[-1]
        if stack and is_single and not index.design.elements("columns")[stack[-1]].at("spacing").value
        else None
    )


def _between(line: Line, start: str, end: str) -> tuple[float, ...]:
    reached, waiting = {start: tuple[float, ...]()}, [start]
    for post in waiting:
        for other, span in line[post]:
            if other not in reached:
                reached[other] = (*reached[post], span)
                waiting.append(other)
    return reached.get(end, ())
