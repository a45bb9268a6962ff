"""Floor and roof diaphragms."""

SECTION_NAME = "diaphragms"
