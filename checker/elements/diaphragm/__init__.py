"""Floor and roof diaphragms."""
