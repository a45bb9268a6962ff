"""Floor and roof panels."""

SECTION_NAME = "sheathing"
