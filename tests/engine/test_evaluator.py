"""The evaluator's three ways to its results have to agree: steps, the outline of ids, and an update."""

import gc
import random
import weakref

import pytest

import kingpost
from kingpost.audit.digests import digest
from kingpost.engine.confidence import own_confidence
from kingpost.engine.evaluation import ancestors
from kingpost.engine.step import Step
from kingpost.errors import suggest
from kingpost.rulebook.language.terms import CONFIDENCE
from support import changed, fixture


def results(scopes):
    steps = (step for scope in scopes for name in scope.slots.rules for step in scope.steps(name))
    return {step.id: (step.status, step.value if type(step.value) in (float, bool, str) else None) for step in steps}


def live_steps():
    gc.collect()
    return sum(type(one) is Step for one in gc.get_objects())


@pytest.mark.parametrize("name", ["load-path", "machine-shed-audit", "shear-walls", "members"])
def test_the_json_tells_what_the_steps_tell(name):
    review = kingpost.check(fixture(name))
    result = review.to_dict()
    listed = {step.id: step for step in review._evaluation.all_steps() if step.is_known or step.outcome}
    assert sorted(listed) == sorted(entry["id"] for key in ("checks", "values", "inputs") for entry in result[key])
    for entry in (*result["checks"], *result["values"]):
        assert entry["from"] == [one.id for one in listed[entry["id"]].sources() if listed.get(one.id) is one]
    for entry in random.Random(name).sample(result["checks"], 20):
        assert entry["rests_on"] == max(map(own_confidence, ancestors([listed[entry["id"]]])), key=CONFIDENCE.index)
    assert result["digests"]["record"] == digest(changed(result, {"digests.record": None}))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("house", {"beams.J2.lumber.size": "2x6"}),
        ("house", {"site.snow.ground": "70 psf"}),
        ("shop", {"post_frames.shop.eave_height": "18 ft"}),
        ("machine-shed", {"post_frames.shed.width": "30 ft"}),
    ],
)
def test_an_update_gives_what_a_fresh_review_gives(name, changes):
    old, new = (kingpost.check(changed(fixture(name), one))._evaluation for one in ({}, changes))
    before, update, parts = results(old.scopes.values()), old.update(), list(new.parts.values())
    assert update.fits(parts)
    update.restate(parts).run()
    assert results(map(update.scope, old.scopes)) == results(new.scopes.values()) != before
    assert 0 < update.work < len(before)
    assert results(old.scopes.values()) == before


def test_a_review_makes_steps_only_when_they_are_asked_for():
    design, before = fixture("house"), live_steps()
    review = kingpost.check(design)
    assert live_steps() - before < review._evaluation.size / 20


def test_nothing_keeps_a_review_that_was_let_go():
    review = kingpost.check(fixture("shop-with-faults"))
    review.to_dict()
    kept = [weakref.ref(review._evaluation), weakref.ref(review._evaluation.design)]
    del review
    gc.collect()
    assert [one() for one in kept] == [None, None]


@pytest.mark.parametrize("typed", ["J1234.suport_1", "K1234.support_1"])
def test_the_nearest_of_thousands_of_names_is_offered(typed):
    assert "'J1234.support_1'" in suggest(typed, [f"J{number}.support_1" for number in range(3000)])
