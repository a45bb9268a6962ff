"""Evidence has to name a document."""

import pytest

from kingpost.building.layout import lay_out
from kingpost.design_file.reading import read_design
from kingpost.model.documents import names_a_document
from support import Result, changed, fixture
from support.joints import HARDWARE, joint

NOTHING = [
    "not provided", "Not Available", "unknown", "to be determined", "see later", "by others", "Design by others",
    "will follow", "not yet submitted", "none provided", "no report", "deferred", "contractor to verify", "assumed",
    "see drawings", "per plans", "looks fine", "engineer says so", "Sheet S9 (to be issued)", "ESR pending", "ESR-XXXX",
    "T.B.D.", "calculations to follow in 2 weeks", "awaiting test report", "S2?", "0", "report hasn't been received",
]  # fmt: skip
NAMES = [
    "S2", "Sheet S-3 detail 4", "ESR-1234", "Truss drawings", "Geotechnical report by Terracon", "No. 4 on sheet S1",
    "Sheet S1, note 4: posts to be treated", "Truss drawings T1 by others", "Detail 3/S2, posts not notched", "Sheet A",
]  # fmt: skip


def test_a_name_is_told_from_an_excuse():
    assert [text for text in NOTHING if names_a_document(text)] == []
    assert [text for text in NAMES if not names_a_document(text)] == []


def test_evidence_that_says_there_is_none_stays_for_review_and_says_why():
    denied = {"diaphragm_data": "not available", "wall_data": "to be determined", "other_components": "not provided"}
    result = Result(changed(fixture("shop"), denied, "post_frames.shop.evidence"))
    assert result.verdict != "pass"
    for name, text in denied.items():
        checks = [one for one in result.json["checks"] if one["name"] == name and one["status"] != "not_applicable"]
        assert {one["status"] for one in checks} == {"review"}
        assert text in str(checks[0]) and "names no document" in str(checks[0])


@pytest.mark.parametrize(("report", "status"), [("ESR-2549", "pass"), ("unknown", "missing"), ("by others", "missing")])
def test_a_report_that_is_not_named_is_not_given(report, status):
    assert joint(HARDWARE, {"hardware.report": report}).status("N.evaluation_report") == status


@pytest.mark.parametrize(("text", "is_named"), [("Sheet S4", True), ("by others", False)])
def test_the_layout_reads_evidence_as_the_checks_do(text, is_named):
    house = changed(fixture("house"), {"columns.P1W.evidence": {"received_elsewhere": text}})
    documented = (part.facts["is_documented"] for part in lay_out(read_design(house)) if "is_documented" in part.facts)
    assert any(documented) == is_named
