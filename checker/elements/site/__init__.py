"""The site and its design data."""

SECTION_NAME = "site"
