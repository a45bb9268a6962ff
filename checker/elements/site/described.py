"""What other elements ask of the site. Asking does not load its fields."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from ...model.design import Design
from ...model.loading import LATERAL_TYPES
from ...model.parts import Links, Part, Source

if TYPE_CHECKING:
    from .fields import Site


def site_of(design: Design) -> "Source[Site] | None":
    return cast("Source[Site] | None", design.elements("site").get("site"))


def site_load_types(design: Design) -> list[str]:
    """The lateral loads that the site has data for."""
    site = site_of(design)
    return [name for name in LATERAL_TYPES if site and site.at(name).is_stated]


def has_outline(design: Design) -> bool:
    site = site_of(design)
    return site is not None and site.value.building is not None


def site_links(design: Design) -> Links:
    """To the site, and to the building whose outline gives the members their loads."""
    if has_outline(design):
        return {"site": "site", "building": "site.building"}
    frames = design.elements("post_frames")
    return {"site": "site", "building": next(iter(frames))} if len(frames) == 1 else {"site": "site"}


def refuse_loads_from_no_site(design: Design, parts: Iterable[Part]) -> None:
    """One site cures them all, so only the first is named."""
    for part in (part for part in parts if "demand" in part.links):
        path = (*part.path, str(part.facts["type"])) if "type" in part.facts else part.path
        raise design.error(path, "The design has no site.", "Add a `site` section, or give the load a figure.")
