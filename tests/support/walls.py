"""A plain wall, complete under either standard, for tests to change."""

from . import Result, changed

PANEL = {
    "type": "wood_panel", "grade": "Structural I", "thickness": "7/16 in", "nail": "8d common", "edge_spacing": "6 in",
    "blocked": True,
}  # fmt: skip
GYPSUM = {"type": "gypsum", "thickness": "1/2 in", "edge_spacing": "7 in", "fastener": "nail"}
STUCCO = {"type": "stucco", "thickness": "7/8 in", "edge_spacing": "6 in"}
WALL = {
    "method": "segmented",
    "height": "8 ft",
    "framing": {"species": "Douglas Fir-Larch", "stud_spacing": "16 in"},
    "sheathing": [PANEL],
    "layout": [{"segment": "10 ft"}],
    "shear": {"wind": "2000 lb", "seismic": "1000 lb"},
    "uplift": "0 plf",
    "hold_down": {"offset": "6 in", "capacity": "20000 lb"},
    "base": {"shear": "2000 plf", "uplift": "2000 plf"},
    "top_plate": {"splice": "5000 lb"},
}
# 20 ft long, with 14 ft of segments and 24 ft² of opening.
PERFORATED = {
    "method": "perforated",
    "layout": [{"segment": "6 ft"}, {"window": "6 ft", "height": "4 ft"}, {"segment": "8 ft"}],
}


def design(standard, changes=None, **heading):
    whole = {"format": 1, "project": {"name": "Wall"}, "standards": [standard], "load_level": "asd"}
    return changed(whole | {"wall_lines": {"W": WALL}} | heading, changes or {}, "wall_lines.W")


def guide(changes=None, **heading):
    return Result(design("RSDG-2000", changes, **heading))


def sdpws(changes=None, **heading):
    return Result(design("SDPWS-2021", changes, **heading))


def face(base=PANEL, **fields):
    """Sheathing of one facing; a field set to None is left out."""
    return {"sheathing": [{key: value for key, value in (base | fields).items() if value is not None}]}


def segments(*feet, gap="3 ft"):
    """A layout of segments with a 4 ft high window between each two."""
    items = [item for length in feet for item in ({"segment": f"{length} ft"}, {"window": gap, "height": "4 ft"})]
    return {"layout": items[:-1]}


def note(result, name):
    """The remark that reports print under a check in wind."""
    steps = result.review._evaluation.all_steps()
    return next(step for step in steps if step.id == f"{name}@wind").branch.note or ""


def cases_of(result, name):
    """The load cases in which a report has this step, whether or not it could be computed."""
    listed = {entry["case"] for entry in result.entries("values", name)}
    steps = result.review._evaluation.named(name)
    return listed | {step.case for step in steps if not step.is_known and not step.value.absent}
