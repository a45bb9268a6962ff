"""Embedded posts, pads and strip footings."""

SECTION_NAME = "foundations"
