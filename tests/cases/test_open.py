"""Unsafe designs that still pass. Each file's first line says why an engineer would reject it."""

from pathlib import Path

import pytest

import kingpost

DESIGNS = sorted(Path(__file__).with_name("open").glob("*.yaml"))


@pytest.mark.xfail(strict=True, raises=AssertionError, reason="A known false pass. Once mended, it moves to unsafe/.")
@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_unsafe_design_does_not_pass(path):
    assert kingpost.check(path).verdict != "pass"
