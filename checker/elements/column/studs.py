"""Which columns are stud walls. Asking does not load their fields."""

from ...model.index import Index


def stud_walls(index: Index) -> dict[str, None]:
    """A view for `Index.derived`."""
    columns = index.design.elements("columns")
    return dict.fromkeys(mark for mark, one in columns.items() if one.at("use").value in ("stud_wall", "stud"))
