"""What all parts with load cases share."""
