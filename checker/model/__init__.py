"""Designs, parts and the types of their fields. Nothing here knows a kind of element."""
