"""The load path has no parts until all other elements are laid out."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...model.parts import Part, Source
from .. import Section
from .fields import LoadPath

if TYPE_CHECKING:
    from ...model.design import Design


def _parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    """Its parts depend on those of all other sections, so they are added once these are laid out."""
    return iter(())


SECTION = Section("Load path", LoadPath, _parts, marked=False)
