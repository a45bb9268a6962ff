"""Joints made with fasteners or hardware."""
