"""What a folder of `elements/` tells the rest about its section of the design file."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from pydantic import BaseModel

from .design import Design
from .index import Index
from .links import Flow, Link
from .parts import Part, Source

M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True)
class Section(Generic[M]):
    """Each function takes the mark and the fields of one element. `parts` may raise FieldError or InputError.

    A `marked` section holds elements by mark; any other is a single `model`.
    """

    title: str
    model: type[M]
    parts: Callable[[str, Source[M], Index], Iterable[Part]]
    links: Callable[[str, Source[M], Design], Iterable[Link]] = lambda *_: ()
    flows: Callable[[str, Source[M], Index], Iterable[Flow]] = lambda *_: ()
    marked: bool = True
