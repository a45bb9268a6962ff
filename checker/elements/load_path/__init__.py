"""Whether a design is a whole building."""
