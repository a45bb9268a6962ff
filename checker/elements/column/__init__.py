"""Columns and stud walls."""

SECTION_NAME = "columns"
