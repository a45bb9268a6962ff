"""Files that release 83febb8 wrote. Never write them anew: they stand for those that users keep."""

import gzip
from pathlib import Path

import pytest

import kingpost
from kingpost.design_file.reading import read_document
from support import changed

STORED = Path(__file__).parent / "format-1"


def states(name, changes=None):
    design = changed(read_document(STORED / f"{name}.yaml").data, changes or {})
    result = kingpost.check(design, decisions=STORED / f"{name}-decisions.yaml").to_dict()
    return {decision["finding"]: decision["state"] for decision in result["decisions"]}


@pytest.mark.parametrize(("name", "finding"), [("cabin", "load_path.roof_area"), ("shop", "shop.purlin.bending")])
def test_stored_decisions_stand(name, finding):
    found = states(name)
    assert finding in found
    assert set(found.values()) == {"stands"}


def test_a_stored_decision_on_the_whole_building_lapses_when_a_member_covers_less_roof():
    assert states("cabin", {"beams.T1.row_length": "10 ft"})["load_path.roof_area"] == "lapsed"


def test_a_stored_record_of_a_whole_building_verifies():
    assert kingpost.verify(gzip.decompress((STORED / "cabin-record.json.gz").read_bytes())).outcome == "holds"
