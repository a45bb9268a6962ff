"""The cure of a failed finding, as a review carries it. `solving/` searches for it."""

from typing import Any, Literal, NamedTuple

from ..errors import FieldPath


class Change(NamedTuple):
    """`old` and `new` are as written in the file, and None for a field that is absent.

    One that is not a lever only goes with another, as a spacing does with a second bolt.
    """

    path: FieldPath
    old: Any
    new: Any
    is_lever: bool = False
    is_capacity: bool = False


class Cure(NamedTuple):
    """`ratio` is the check's with the changes made. `still_failing` and `to_document` are of the elements `rechecked`.

    `tried` names the levers of a search that found none.
    """

    search: Literal["found", "none", "not_searched"]
    changes: tuple[Change, ...] = ()
    ratio: float | None = None
    rechecked: tuple[str, ...] = ()
    still_failing: tuple[str, ...] = ()
    to_document: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    has_overrides: bool = False
    tried: tuple[str, ...] = ()
