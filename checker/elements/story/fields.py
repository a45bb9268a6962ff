"""How a design describes a story: its plan, its lateral loads and the walls that resist them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...model.fields import Evidence, Factor, Force, Length, Measured, Name
from ...model.inputs import given, source_of
from ...reading.validation import FieldError, Model

MAX_WALLS = 200
MAX_BLOCKS = 20

Axis = Literal["x", "y"]
Coordinate = Annotated[float, Measured("ft", "any")]
Shear = Annotated[float, Measured("lbf", "not negative")]


class PlanSize(Model):
    """The sides of a rectangle in plan."""

    x: Length = Field(description="Length along x")
    y: Length = Field(description="Length along y")


class PlanPoint(Model):
    """A point in plan, from any origin."""

    x: Coordinate = Field(description="Place along x")
    y: Coordinate = Field(description="Place along y")


class PlanForce(Model):
    """One type of load, in each direction in turn."""

    x: Shear | None = Field(None, description="Force along x")
    y: Shear | None = Field(None, description="Force along y")


class LevelShear(Model):
    """The forces that enter at the top of a story. Those of the stories above are added."""

    wind: PlanForce | None = Field(None, description="Wind force")
    seismic: PlanForce | None = Field(None, description="Seismic force")


class WallCapacity(Model):
    """Allowable shear of a wall that is not in wall_lines."""

    wind: Force | None = Field(None, description="Allowable shear under wind")
    seismic: Force | None = Field(None, description="Allowable shear under seismic load")


@source_of("story.load")
class Block(Model):
    """A rectangle of floor or roof, and its loads."""

    plan: PlanSize | None = Field(None, description="Size in plan")
    origin: PlanPoint | None = Field(None, description="The corner with the least x and y")
    center: PlanPoint | None = Field(None, description="Where the load acts; by default the middle of the plan")
    shear: LevelShear | None = Field(None, description="Lateral forces that enter at this level")
    weight: Force | None = given("W", "Seismic weight", "... at this level, for loads from the site")


@source_of("story.wall")
class StoryWall(Model):
    """A shear wall in plan."""

    direction: Axis = Field(description="Direction of the load that it resists")
    at: Coordinate = given("s", "Place across the load", "Its place on the other axis", required=True)
    rigidity: Factor | None = given(
        "k_given", "Relative rigidity stated", "Relative rigidity; if no wall has one, capacity is used"
    )
    length: Length | None = given("L", "Length that resists shear")
    start: Coordinate | None = Field(None, description="Where it begins along its own direction")
    wall_line: Name | None = Field(None, description="Its mark in wall_lines, if that differs")
    capacity: WallCapacity | None = Field(None, description="Allowable shear, if it is not in wall_lines")


@source_of("story")
class Story(Block):
    """One story: a single block, or several under `blocks`."""

    distribution: Literal["flexible", "rigid", "total_shear", "envelope"] | None = given(
        "distribution", "Method of distribution"
    )
    height: Length | None = given("h", "Story height")
    above: Name | None = Field(None, description="Mark of the story that stands on this one")
    blocks: Annotated[dict[Name, Block], Field(min_length=1, max_length=MAX_BLOCKS)] | None = Field(
        None, description="Rectangles with their own loads, such as house and garage"
    )
    accidental_eccentricity: Annotated[float, Measured("", "not negative")] | None = given(
        "eta_given",
        "Accidental eccentricity as a share of the plan",
        "Shift of the seismic force as a share of the plan, such as 0.05",
    )
    walls: Annotated[dict[Name, StoryWall], Field(max_length=MAX_WALLS)] | None = Field(
        None, description="Shear walls by mark"
    )
    evidence: Evidence | None = Field(None, description="Documents that meet a requirement, by its name")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for name in Block.model_fields if self.blocks else ():
            if getattr(self, name) is not None:
                raise FieldError(f"Both blocks and {name} are given.", f"Give {name} in each block.", name)
        if (self.accidental_eccentricity or 0) > 1:
            cause = "The eccentricity is more than the whole plan."
            raise FieldError(cause, "Write 5% as 0.05.", "accidental_eccentricity")
        return self
