"""Seeded properties of whole designs. KINGPOST_TRIES=1000 tries every field, in place of a sample."""

import os
import random
import re
from functools import cache

import pytest

import kingpost
from kingpost.design_file.reading import read_document
from kingpost.engine.step import WORST_FIRST, Stated
from kingpost.engine.unused import unused_fields
from support import FIXTURES, ROOT, STARTERS, name_of
from support.solving import applied, leaves, weakened

TRIES = int(os.environ.get("KINGPOST_TRIES", 6))
DESIGNS = [FIXTURES / "house.yaml", FIXTURES / "shop.yaml", ROOT / "tests/support/cabin.yaml", *STARTERS]
FIGURE = re.compile(r"(-?[\d,]*\.?\d+) ([a-zA-Z][\w*/^]*)")
LOAD_TYPES = ("dead", "live", "roof_live", "snow", "wind", "wind_uplift", "seismic")
LOAD_GROUPS = (
    "loads",
    "line_loads",
    "point_loads",
    "axial",
    "lateral",
    "vertical",
    "line",
    "withdrawal",
    "shear",
    "load",
)
SITE_LOADS = (("wind", "speed"), ("snow", "ground"))
VERDICTS = ("fail", "incomplete", "pass")
TO_SI = {"ft": (0.3048, "m"), "in": (25.4, "mm"), "lb": (4.4482216152605, "N"), "psf": (47.88025898033584, "Pa")}

each_design = pytest.mark.parametrize("path", DESIGNS, ids=name_of)


@cache
def design_in(path):
    return read_document(path).data


def evaluated(design):
    """None for a design that is refused."""
    try:
        return kingpost.check(design)._evaluation
    except kingpost.InputError:
        return None


def having(design, field, value):
    return applied(design, [{"path": field, "to": value}])


def scaled(value, factor):
    """A figure, a count or a flag made different; or None for other text."""
    if isinstance(value, bool):
        return not value
    if figure := FIGURE.fullmatch(str(value)):
        return f"{float(figure[1].replace(',', '')) * factor:.6f} {figure[2]}"
    return None


def sample(fields, seed):
    fields = list(fields)
    return random.Random(seed).sample(fields, min(TRIES, len(fields)))


def fields_of(design):
    return [
        (field, value) for field, value in leaves(design) if len(field) > 1 and field[0] not in ("project", "standards")
    ]


def is_load(field):
    keys = [key for key in field if isinstance(key, str)]
    return tuple(keys[-2:]) in SITE_LOADS or (keys[-1] in LOAD_TYPES and keys[-2] in LOAD_GROUPS)


def held(evaluation):
    def plain(value):
        if type(value) in (list, tuple):
            return [plain(item) for item in value]
        return value if type(value) in (float, bool, str) else None

    return {mark: plain(scope.values) for mark, scope in evaluation.scopes.items()}


def findings(evaluation):
    return {(check.element, check.name): (check.status, check.outcome.ratio) for check in evaluation.governing}


@each_design
def test_changing_a_stated_field_changes_a_step_or_is_reported(path):
    design, silent = design_in(path), []
    before = held(evaluated(design))
    figures = [(field, new) for field, value in fields_of(design) if (new := scaled(value, 0.9)) not in (None, value)]
    for field, new in sample((one for one in figures if not str(one[1]).startswith("0.000000")), name_of(path)):
        after = evaluated(having(design, field, new))
        if after and held(after) == before and not any(field[: len(one)] == one for one in unused_fields(after)):
            silent.append(field)
    assert silent == []


@each_design
def test_no_stated_load_goes_unused(path):
    assert [field for field in unused_fields(evaluated(design_in(path))) if is_load(field)] == []


@each_design
def test_removing_a_field_that_is_no_load_never_turns_a_failure_into_a_pass(path):
    design = weakened(design_in(path), random.Random(name_of(path)))
    before, turned = evaluated(design), []
    failures = [check for check in before.governing if check.status == "fail"]
    homes = {before.scopes[check.element].root.part.path for check in failures}
    near = (field for field, _ in fields_of(design) if field[:2] in homes or field[:1] in homes)
    for field in sample((one for one in near if isinstance(one[-1], str) and not _may_go(one)), name_of(path)):
        if (after := evaluated(having(design, field, None))) is None or _is_reference(field, after):
            continue
        now = findings(after)
        for check in failures:
            family = [one for one in after.governing if after.root(one.element) == before.root(check.element)]
            is_settled = all(one.status in ("pass", "not_applicable") for one in family)
            if is_settled and now.get((check.element, check.name), ("not_applicable",))[0] in (
                "pass",
                "not_applicable",
            ):
                turned.append((field, check.id))
    assert turned == []


def _may_go(field):
    """A load, or what places one or describes it."""
    return is_load(field) or any(key in (*LOAD_GROUPS, "reactions", "from", "holds", "above") for key in field)


def _is_reference(field, evaluation):
    origins = (step.origin for step in evaluation.all_steps() if isinstance(step.origin, Stated))
    return any(one.path == field and one.spec.default_is == "reference" for one in origins)


@each_design
def test_a_greater_load_never_improves_the_verdict(path):
    """Dead load may resist uplift and overturning, and so is left as it is."""
    improved = []
    for share in (0.1, 0.4):
        design = weakened(design_in(path), random.Random(f"{name_of(path)} {share}"), share)
        before = evaluated(design)
        loads = [(field, new) for field, value in fields_of(design) if is_load(field) and (new := scaled(value, 1.6))]
        for field, new in sample((one for one in loads if one[0][-1] != "dead"), name_of(path))[: TRIES // 2]:
            after = evaluated(having(design, field, new))
            # A stated load that was short of the site's, or of the code's least, is mended by raising it.
            worst = min(
                (one.status for one in before.governing if _is_strength(one)), key=WORST_FIRST.index, default=None
            )
            if worst == "fail" and VERDICTS.index(after.verdict) > VERDICTS.index(before.verdict):
                improved.append(field)
    assert improved == []


def _is_strength(check):
    return not re.search("stated|site_|least|minimum", f"{check.element}.{check.name}")


def in_si(design, chance):
    changes = []
    for field, value in fields_of(design):
        if (figure := FIGURE.fullmatch(str(value))) and figure[2] in TO_SI and chance.random() < 0.7:
            size, name = TO_SI[figure[2]]
            changes.append({"path": field, "to": f"{float(figure[1].replace(',', '')) * size!r} {name}"})
    return applied(design, changes)


def in_another_order(design, chance):
    def shuffled(mapping):
        return dict(chance.sample(list(mapping.items()), len(mapping)))

    return shuffled({key: shuffled(value) if isinstance(value, dict) else value for key, value in design.items()})


@each_design
@pytest.mark.parametrize("restated", [in_si, in_another_order])
def test_equivalent_descriptions_agree(path, restated):
    design = weakened(design_in(path), random.Random(name_of(path)), 0.2)
    first, second = findings(evaluated(design)), findings(evaluated(restated(design, random.Random(1))))
    assert {key: status for key, (status, _) in second.items()} == {key: status for key, (status, _) in first.items()}
    ratios = [{key: ratio for key, (_, ratio) in found.items() if ratio} for found in (first, second)]
    assert ratios[1] == pytest.approx(ratios[0], rel=1e-6, abs=1e-9)
