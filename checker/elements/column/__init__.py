"""Columns and stud walls."""
