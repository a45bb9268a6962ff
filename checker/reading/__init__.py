"""Turns files and typed text into plain data that knows where it stood."""
