"""Floor and roof panels."""
