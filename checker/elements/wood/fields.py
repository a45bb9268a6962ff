"""How a design describes a piece of wood."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from ...errors import quoted
from ...model.fields import BraceSpacing, Count, Factor, Measured, Overrides, Size, Stress, Temperature, at_most_one
from ...model.inputs import declared, given, source_of
from ...reading.validation import FieldError, Model
from .names import Named, known_name, plain_size, rows, split_plies

MAX_PLIES = 12

Species = Annotated[str, Named("species")]
Grade = Annotated[str, Named("grade")]
NominalSize = Annotated[str, Named("size")]

SUSTAINED_TEMPERATURE = given(
    "temperature",
    "Sustained temperature",
    symbol="T",
    default="100 degF",
    default_is="reference",
    assumed="Up to 100 °F is the reference condition of the NDS.",
)


class DesignValues(Model):
    """Reference design values, before any adjustment factor."""

    Fb: Stress | None = given("F_b_given", "Reference bending value")
    Ft: Stress | None = given("F_t_given", "Reference tension value", "Tension parallel to grain")
    Fv: Stress | None = given("F_v_given", "Reference shear value", "Shear parallel to grain")
    Fc_perp: Stress | None = given("F_c_perp_given", "Reference value across the grain")
    Fc: Stress | None = given("F_c_given", "Reference compression value", "Compression parallel to grain")
    E: Stress | None = given("E_given", "Reference modulus of elasticity")
    Emin: Stress | None = given(
        "E_min_given",
        "Reference modulus for stability",
        "Modulus of elasticity for stability; the lesser of the two axes",
    )
    G: Factor | None = given("G_given", "Specific gravity")
    Fb_neg: Stress | None = given(
        "F_b_neg_given",
        "Reference bending value with the top in tension",
        "Glulam: bending with the top face in tension",
    )
    Fby: Stress | None = given(
        "F_by_given", "Reference bending value about the weak axis", "Glulam or composite: bending about the weak axis"
    )
    Fvy: Stress | None = given(
        "F_vy_given",
        "Reference shear value about the weak axis",
        "Glulam or composite: shear from bending about the weak axis",
    )
    Ey: Stress | None = given(
        "E_y_given",
        "Reference modulus about the weak axis",
        "Glulam or composite: modulus of elasticity about the weak axis",
    )


class Lumber(Model):
    """A rectangular section and its material."""

    species: Species | None = given("species_given", "Species")
    grade: Grade | None = given("grade_given", "Grade", "Visual or machine grade, or glulam combination")
    size: NominalSize | None = given("size", "Nominal size", "..., such as 2x10 or (3) 2x8")
    plies: Count | None = given("plies_given", "Number of plies", "Number of pieces side by side")
    fastening: Literal["nailed", "bolted"] | None = given(
        "fastening",
        "How the plies are joined",
        of="beam_column",
        default="nailed",
        at_best="bolted",
        assumed="Nails give the lower factor. Compare the nailing on the drawings with NDS 15.3.3.",
    )
    flat: bool | None = given("flat", "Laid flat", "..., so that the load bears on the wide face")
    product: Literal["sawn", "glulam", "lvl", "psl", "lsl", "composite"] | None = given("product", "Wood product")
    b: Size | None = given("b_given", "Breadth", "Actual breadth of one ply, across the plane of bending")
    d: Size | None = given("d_given", "Depth", "Actual depth, in the plane of bending")
    values: DesignValues | None = Field(None, description="Reference design values in place of the tables'")
    depth_factor: Factor | None = given(
        "C_F_given", "The maker's depth factor", "Composite lumber: the maker's factor on Fb for this depth"
    )
    density: Annotated[float, Measured("pcf")] | None = given(
        "density_given",
        "Density",
        "Weight of the wood in service",
        also=declared(
            "density_assumed",
            "Density of wood of no stated species",
            default="50 pcf",
            at_best="20 pcf",
            assumed="Softwood lumber, glulam and composite lumber weigh less.",
        ),
    )

    @model_validator(mode="before")
    @classmethod
    def _unpack_size(cls, data: Any) -> Any:
        """A size may hold the number of plies, a flat piece (`4x2`), or the actual size of an engineered product."""
        if not isinstance(data, dict):
            return data
        if isinstance(data.get("product"), str):
            data = data | {"product": data["product"].strip().lower()}
        if not isinstance(data.get("size"), str):
            return data
        plies, size = split_plies(plain_size(data["size"]))
        found: dict[str, Any] = {} if plies is None else {"plies": plies}
        sides = [side.strip() for side in size.split("x")]
        if _is_engineered(data):
            found |= _actual_size(sides, data["size"])
            size = ""
        elif not known_name("size", size) and (turned := known_name("size", "x".join(reversed(sides)))):
            found["flat"], size = True, turned
        for key, value in found.items():
            if data.get(key) is not None and str(data[key]).strip().lower() != str(value).lower():
                cause = f"The size {quoted(data['size'])} already states {key}, and differently."
                raise FieldError(cause, "Keep one of them.", key)
        return data | found | {"size": size or (None if "b" in found else data["size"])}

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        at_most_one(self, "size", "b")
        at_most_one(self, "size", "d")
        if (self.plies or 1) > MAX_PLIES:
            raise FieldError(f"There are more than the limit of {MAX_PLIES} plies.", "Use a larger section.", "plies")
        if self.flat and (self.plies or 1) > 1:
            raise FieldError("Plies cannot be laid flat.", "Stand them on edge, or check one piece.", "flat")
        if self.flat and self.size is None:
            raise FieldError("Only a nominal size can be laid flat.", "Give b and d as the member lies.", "flat")
        if self.grade and self.product and (self.product, _is_glulam(self.grade)) not in _GRADED_PRODUCTS:
            cause = f"{quoted(self.grade)} is not a grade of the product {quoted(self.product)}."
            raise FieldError(cause, "Correct one of them, or leave the grade out and give `values`.", "grade")
        if self.depth_factor and self.product in (None, "sawn", "glulam"):
            raise FieldError("Only composite lumber takes a depth factor.", "Remove it.", "depth_factor")
        return self


_GRADED_PRODUCTS = (("sawn", False), ("glulam", True))


def _is_glulam(grade: object) -> bool:
    name = known_name("grade", grade)
    return name is not None and rows("grade")[name]["grading"] == "glulam"


def _is_engineered(data: dict[str, Any]) -> bool:
    return data.get("product") not in (None, "sawn") or _is_glulam(data.get("grade"))


def _actual_size(sides: list[str], typed: str) -> dict[str, str]:
    if len(sides) != 2 or all(side.isdecimal() for side in sides):
        cause = f"{quoted(typed)} is not an actual size, and an engineered product has no nominal one."
        raise FieldError(cause, "Write it like 5-1/8 x 12, or give `b` and `d`.", "size")
    shared_unit = re.search(r"[a-z]*$", sides[1])
    unit = (shared_unit and shared_unit[0]) or "in"
    return {key: f"{side} {unit}" if side[-1:].isnumeric() else side for key, side in zip("bd", sides, strict=True)}


@source_of("wood", "beam_column")
class Wood(Model):
    """The fields of every element of kind `wood`."""

    lumber: Lumber | None = Field(None, description="Species, grade and size")
    service: Literal["dry", "wet"] | None = given(
        "service",
        "Moisture in service",
        default="dry",
        default_is="reference",
        assumed="Dry service is the reference condition of the NDS.",
    )
    temperature: Temperature | None = SUSTAINED_TEMPERATURE
    incised: bool | None = given(
        "incised",
        "Incised for treatment",
        default="false",
        default_is="reference",
        assumed="Lumber that is not incised is the reference condition of the NDS.",
    )
    overrides: Overrides | None = Field(None, description="Factors that replace the standard's")


class Unbraced(Model):
    """Lengths between braces."""

    weak: BraceSpacing | None = given("l_weak", "Spacing of braces across the breadth")
    bending: BraceSpacing | None = given(
        "l_edge", "Spacing of braces on the edge in compression", "Of the edge in compression, if it differs"
    )
