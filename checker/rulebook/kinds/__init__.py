"""The kinds of part and the solvers, which all packs share."""
