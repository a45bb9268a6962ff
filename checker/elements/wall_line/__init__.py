"""Lines of shear wall."""

SECTION_NAME = "wall_lines"
