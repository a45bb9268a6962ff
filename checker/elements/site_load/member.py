"""A beam, column or sheathing as the site sees it: the loads that it states, sorted by what they answer."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import FieldPath
from ...model.from_site import FromSite
from ...model.parts import Facts, Source
from ...model.tables import demanded_on, member_use
from ...reading.quantities import Quantity
from ...units import unit

DEMANDS = {
    "snow": "Snow",
    "roof_live": "Roof live load",
    "live": "Floor live load",
    "wind": "Wind toward the roof",
    "wind_uplift": "Wind uplift",
    "wall_wind": "Wind on the wall",
}
ROOF_WEIGHTS = frozenset({"snow", "roof_live"})


class Figure(NamedTuple):
    """A stated load and the sizes that turn it into a pressure. `shared` loads lie on the same surface and add up."""

    load: Source[Quantity]
    sizes: Facts
    shared: bool

    @property
    def is_from_site(self) -> bool:
        return isinstance(self.load.value, FromSite)


@dataclass
class Member:
    """`loads` is the field that holds its loads, and `surface` is given where its use does not settle it.

    `opaque` are the demands with a load that is no pressure. `spread` are those whose loads must cover the member,
    each with the facts that show whether they do. `sizes` give its area of roof, with the `widths` of roof that it
    carries; a width is true where it bears an even roof live load.
    """

    mark: str
    source: Source[object]
    use: str
    loads: FieldPath
    surface: str | None = None
    slope: Source[object] | None = None
    takes_roof: bool = False
    carried: set[str] = field(default_factory=set)
    figures: dict[str, list[Figure]] = field(default_factory=dict)
    opaque: set[str] = field(default_factory=set)
    spread: dict[str, Facts] = field(default_factory=dict)
    sizes: Facts = field(default_factory=dict)
    widths: dict[Source[object], bool] = field(default_factory=dict)

    @property
    def expected(self) -> tuple[str, ...]:
        own = demanded_on(self.surface or member_use(self.use).surface)
        return (*own, *demanded_on("roof")) if self.takes_roof else own

    @property
    def stands_under_others(self) -> bool:
        return bool(self.carried) or self.source.at("axial", "carried").is_stated

    def demand(self, load_type: str, load: float) -> str:
        if self.use == "girt" and "wind" in load_type:
            return "wall_wind"
        return "wind_uplift" if load_type == "wind" and load < 0 else load_type

    def add(self, load_type: str, stated: Source[object], sizes: Facts | None = None, shared: bool = True) -> None:
        """With no `sizes`, only an area load can be compared."""
        load = stated.of(Quantity)
        demand = self.demand(load_type, load.value)
        if demand not in DEMANDS:
            return
        if sizes or load.value.dimension == unit("psf").dimension:
            self.figures.setdefault(demand, []).append(Figure(load, sizes or {}, shared and demand != "wall_wind"))
        else:
            self.opaque.add(demand)

    def states(self, demand: str) -> bool:
        return bool(self.figures.get(demand)) or demand in self.opaque

    def is_without(self, demand: str) -> bool:
        return not (self.states(demand) or demand in self.carried)

    def lacks(self, demand: str) -> bool:
        return self.is_without(demand) and demand in self.expected

    def has_own_roof(self) -> bool:
        return any(self.figures.get(demand) for demand in ROOF_WEIGHTS)

    def expect_roof_loads(self) -> None:
        """An area that takes one load of a roof takes them all, whatever else the member carries."""
        if self.has_own_roof():
            self.takes_roof = True
            self.carried -= set(demanded_on("roof"))
        elif self.opaque & ROOF_WEIGHTS and not self.stands_under_others:
            self.takes_roof = True

    def only_from_site(self, demand: str) -> None:
        """Leaves out the stated loads of a type that the site does not settle for this member."""
        self.figures[demand] = [one for one in self.figures.get(demand, ()) if one.is_from_site]
        self.opaque.discard(demand)
