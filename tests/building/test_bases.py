"""A decision rests on the fields behind an area or a span, in the digest of today and in that of the first format."""

import pytest

import kingpost
from kingpost.audit.basis import basis_of
from support import changed, fixture
from support.buildings import CABIN


def basis(design, finding):
    evaluation = kingpost.check(design)._evaluation
    return basis_of(evaluation.named(finding), evaluation)


def test_a_digest_of_today_covers_the_fields_where_the_first_format_covered_only_the_area():
    short = changed(CABIN, {"beams.T1.spans": ["20 ft"], "beams.T1.row_length": "12 ft"})
    turned = changed(CABIN, {"beams.T1.spans": ["12 ft"], "beams.T1.row_length": "20 ft"})
    before, after = basis(short, "load_path.roof_area"), basis(turned, "load_path.roof_area")
    assert ("beams", "T1", "row_length") in before.fields
    assert before.is_that_of(before.digest)
    assert not after.is_that_of(before.digest)
    assert after.is_that_of(before.in_first_format())


@pytest.mark.parametrize("change", [{"frame_spacing": "4 ft"}, {"roof.pitch": "5:12"}])
def test_either_digest_of_a_purlin_lapses_with_its_span_or_its_slope(change):
    before = basis(fixture("shop"), "shop.purlin.bending")
    after = basis(changed(fixture("shop"), change, "post_frames.shop"), "shop.purlin.bending")
    assert not after.is_that_of(before.digest)
    assert not after.is_that_of(before.in_first_format())
