"""Finds the faults in rule packs."""
