"""The posts of a frame, each of which must stand on a foundation."""

from collections.abc import Iterator, Mapping

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Part, Source
from ..load_path.parts import handed_on
from .fields import PostFrame
from .layout import post_ids


def parts(mark: str, source: Source[PostFrame], index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    for place, posts in post_ids(mark, source).items():
        for post in posts:
            names = {"sidewall": (mark, *posts), "sidewall_jamb": posts}.get(place, (post,))
            yield handed_on(post, "post", source, index.holders(Role.CARRIES, *names))
