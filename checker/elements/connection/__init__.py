"""Joints made with fasteners or hardware."""

SECTION_NAME = "connections"
