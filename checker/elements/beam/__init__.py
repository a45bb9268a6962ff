"""Joists, beams, headers, rafters, purlins, girts and trusses."""

SECTION_NAME = "beams"
