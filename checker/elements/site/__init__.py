"""The site and its design data."""
