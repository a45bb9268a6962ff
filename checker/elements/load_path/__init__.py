"""Whether a design is a whole building."""

SECTION_NAME = "load_path"
