"""Sets the load that a diaphragm states against the site's."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.parts import Case, Part, Source
from ..site.described import site_links, site_load_types
from ..story.links import level_of, stories_of
from .fields import Diaphragm


def parts(mark: str, source: Source[Diaphragm], index: Index) -> Iterator[Part]:
    design, stated = index.design, index.load_types(mark)
    cases = [Case(name, facts={"load_type": name, "is_stated": name in stated}) for name in site_load_types(design)]
    if source.value.load_from or not cases:
        return
    links, level = site_links(design) | {"diaphragm": mark}, level_of(index, mark)
    if level and not stories_of(design)[level.story].value.blocks:
        links["story_load"] = f"{level.story}.load_{level.axis}"
    facts = {"has_story": "story_load" in links, "has_building": "building" in links}
    yield Part(f"{mark}.site_load", "site_load.diaphragm", "Load from the site", [source], mark, facts, links, cases)
