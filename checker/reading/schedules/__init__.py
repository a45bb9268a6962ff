"""Schedules: the elements of a design as the rows of a workbook or a CSV file."""
