"""Joins the elements of a design: indexes the links between them, and lays out all of their parts."""
