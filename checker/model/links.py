"""The links between the elements of a design, and what each element hands on along them."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from .parts import Facts, Source


class Role(Enum):
    """What the holder of a link does with its target."""

    CARRIES = auto()  # Takes a reaction, and hands it on or into the soil.
    TIES = auto()  # Checks a reaction, and hands nothing on.
    USES = auto()  # Takes a capacity from a connection.
    HOLDS = auto()  # Takes the base shear and the hold-downs of a wall.
    UNDER_WALL = auto()  # Is the wall that the target stands on.
    UNDER_STORY = auto()  # Is the story that the target stands on.
    FRAMED_BY = auto()  # Has the target as its studs.
    STANDS_AS = auto()  # Is this wall of a story.
    SUPPORTS = auto()  # Is this support of a diaphragm.
    SPREADS = auto()  # Takes the force of a story in one direction.
    CLAD_BY = auto()  # Has the target as an outermost wall.


class Share(NamedTuple):
    """How much a holder takes of a row of reactions: the length that `extent` gives, a single one, or else all.

    A foundation `is_anchored` where it is itself what holds a post down.
    """

    extent: Facts | None = None
    is_single: bool = False
    is_row: bool = False
    is_ground: bool = False
    is_anchored: bool = False


class Link(NamedTuple):
    """`holder` is a mark. `target` is the id of an element or a part, and `giver` the mark of the element behind it."""

    role: Role
    holder: str
    target: str
    giver: str
    share: Share = Share()


# A mark, or a mark and a word for one of several things that the element hands on.
Outlet = str | tuple[str, str]
# Travels with the types of load from a member whose reactions gravity can lift.
MAY_LIFT = "may_lift"


class Flow(NamedTuple):
    """What leaves by an outlet: its own `types` of load, and all that leaves by the outlets in `fed_by`.

    `row` is the field that gives the length along which its reactions repeat.
    """

    outlet: Outlet
    types: Iterable[str] = ()
    fed_by: Iterable[Outlet] = ()
    row: Source[object] | None = None


def giver_of(reaction: str) -> str:
    return reaction.rpartition(".")[0]


def carrying(holder: str, reaction: str, share: Share) -> Link:
    return Link(Role.CARRIES, holder, reaction, giver_of(reaction), share)


def naming(role: Role, holder: str, marks: Iterable[str | None] | None) -> list[Link]:
    """Links to whole elements."""
    return [Link(role, holder, mark, mark) for mark in marks or () if mark]
