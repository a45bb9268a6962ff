"""Sets the soil of a foundation against the site's."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.parts import Part, Source
from ..site.described import site_of
from .fields import Foundation


def parts(mark: str, source: Source[Foundation], index: Index) -> Iterator[Part]:
    if (site := site_of(index.design)) and site.value.soil_bearing:
        links = {"foundation": mark, "site": "site"}
        yield Part(f"{mark}.site_soil", "site_load.soil", "Soil of the site", [source], mark, {}, links)
