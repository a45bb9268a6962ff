"""Joists, beams, headers, rafters, purlins, girts and trusses."""
