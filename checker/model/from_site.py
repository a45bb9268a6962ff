"""The word `site` in place of a load."""

from dataclasses import dataclass
from typing import Any

from ..reading.quantities import Quantity
from ..reading.validation import choice_key
from ..units import unit
from .fields import Measured

SITE = (("site", ""),)


class FromSite(Quantity):
    """An area load whose figure the rules derive. Its own value only marks its sign, and no rule reads it."""

    __slots__ = ()


@dataclass(frozen=True)
class OrSite(Measured):
    """A load that takes the word `site` where its `words` are SITE."""

    def read(self, typed: object) -> Any:
        if self.words and choice_key(typed) == "site":
            load = FromSite(unit("psf").size)
            load.dimension = unit("psf").dimension
            return load
        return self.figure(typed)

    def figure(self, typed: object) -> float:
        return Measured(self.unit, self.sign).read(typed)
