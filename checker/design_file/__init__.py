"""The design file as a whole: reading it, writing it and its schema."""
