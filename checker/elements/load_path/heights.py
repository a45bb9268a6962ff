"""Sets the heights of posts and gable studs beside the floors and the ridge that they must reach."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Facts, Links, Part
from ..site.described import has_outline
from .framing import Laid, carriers, rows_in, story_studs, supports_of, used_as


def gable_parts(index: Index) -> Iterator[Part]:
    """Trusses, ceiling joists and the ties under a ridge board bring a ceiling that can hold the wall."""
    design = index.design
    has_ceiling = used_as(design, "ceiling_joist") or used_as(design, "truss").keys() & rows_in(index, "roof")
    is_vaulted = any(rafter.at("ridge").value != "board" for rafter in used_as(design, "rafter").values())
    if has_ceiling or not is_vaulted or not has_outline(design):
        return
    ridge = design.elements("site")["site"].at("building", "ridge").value
    gables = {
        studs: story
        for studs, line, story, wall in story_studs(index)
        if ridge not in (None, wall.at("direction").value)
        and index.to(Role.CLAD_BY, line)
        and not index.held_by(Role.UNDER_STORY, story)
    }
    for studs, story in gables.items():
        links: Links = {"studs": studs, "story": story, "building": "site.building"}
        yield Part(f"{studs}.gable", "load_path.gable", "Gable", [design.elements("columns")[studs]], studs, {}, links)


def stack_parts(index: Index, laid: Laid) -> Iterator[Part]:
    """The posts under a ridge beam, and those under a floor that also bears on the wall of a story."""
    design, headers = index.design, used_as(index.design, "header")
    story_of = {studs: story for studs, _, story, _ in story_studs(index)}
    tops: dict[str, tuple[list[str], Links]] = {}
    for row in rows_in(index, "floor"):
        supports = supports_of(laid, row)
        stories = [story_of[mark] for mark in carriers(index, "columns", *supports) if mark in story_of]
        if len(set(stories)) == 1:
            for girder in carriers(index, "beams", *supports):
                if girder not in headers:
                    posts = carriers(index, "columns", *supports_of(laid, girder))
                    tops |= {post: ([girder], {"stories": stories[:1]}) for post in posts}
            tops |= {post: ([], {"stories": stories[:1]}) for post in carriers(index, "columns", *supports)}
    for ridge in used_as(design, "ridge_beam") if has_outline(design) else ():
        links: Links = {"stories": list(design.elements("stories")), "building": "site.building"}
        tops |= {post: ([ridge], links) for post in carriers(index, "columns", *supports_of(laid, ridge))}
    ways: dict[str, list[str] | None] = {}
    for post, (above, links) in tops.items():
        if post not in story_of and (way := _way_down(index, laid, post, ways)):
            columns = design.elements("columns")
            beams = [mark for mark in (*above, *way) if mark not in columns and laid[mark].kind != "beam.truss"]
            links = links | {"columns": [mark for mark in way if mark in columns], "beams": beams}
            facts: Facts = {"is_under_ridge": "building" in links}
            yield Part(
                f"{post}.stack", "load_path.stack", "Height from the ground", [columns[post]], post, facts, links
            )


def _way_down(index: Index, laid: Laid, top: str, ways: dict[str, list[str] | None]) -> list[str] | None:
    """The members from this one to a foundation, by the way with the most height. `ways` keeps those found."""
    columns, waiting = index.design.elements("columns"), [top]

    def height(way: list[str]) -> float:
        return sum(columns[one].at("height").figure for one in way if one in columns)

    while waiting:
        mark = waiting[-1]
        ways.setdefault(mark, None)
        reactions = [f"{mark}.base"] if mark in columns else supports_of(laid, mark)
        below = [*carriers(index, "columns", *reactions), *carriers(index, "beams", *reactions)]
        if unseen := next((one for one in below if one not in ways), None):
            waiting.append(unseen)
            continue
        found = [way for one in below if (way := ways[one])]
        if found or carriers(index, "foundations", *reactions):
            ways[mark] = [mark, *max(found, key=height, default=[])]
        waiting.pop()
    return ways[top]
