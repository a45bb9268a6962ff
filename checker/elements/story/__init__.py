"""Stories, which share lateral load among their walls."""

SECTION_NAME = "stories"
