"""Embedded posts, pads and strip footings."""
