"""What stands in for a value that could not be had."""

from collections.abc import Iterable
from typing import Any, Literal, NoReturn

from ...errors import FieldPath


class GapError(Exception):
    """An expression used a value that is a Gap."""

    def __init__(self, gap: "Gap") -> None:
        self.gap = gap


class Gap:
    """Names the `fields` that are missing and the `reasons` that block.

    Any use of it in arithmetic, a comparison or a loop raises GapError, so it can never turn into a number.
    `absent` marks an input that the design leaves out, or a value to which no rule applies.
    """

    __slots__ = ("absent", "fields", "reasons")

    def __init__(self, fields: tuple[FieldPath, ...] = (), reasons: tuple[str, ...] = (), absent: bool = False) -> None:
        self.fields = fields
        self.reasons = reasons
        self.absent = absent

    @property
    def status(self) -> Literal["missing", "blocked"]:
        return "blocked" if self.reasons else "missing"

    def _refuse(self, *_: Any) -> NoReturn:
        raise GapError(self)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _refuse
    __neg__ = __abs__ = __float__ = __int__ = __bool__ = __iter__ = __len__ = __getitem__ = __contains__ = _refuse
    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = __hash__ = _refuse

    def __repr__(self) -> str:
        return f"Gap({self.fields}, {self.reasons})"


def blocked(reason: str) -> GapError:
    return GapError(Gap(reasons=(reason,)))


def merge(gaps: Iterable[Gap]) -> Gap:
    fields: dict[FieldPath, None] = {}
    reasons: dict[str, None] = {}
    for gap in gaps:
        fields.update(dict.fromkeys(gap.fields))
        reasons.update(dict.fromkeys(gap.reasons))
    return Gap(tuple(fields), tuple(reasons))


def known(value: Any) -> Any:
    """Returns the value, unless it is a Gap or a list that holds one."""
    if type(value) is Gap:
        raise GapError(value)
    if type(value) is tuple:
        for item in value:
            if type(item) in (Gap, tuple):
                known(item)
    return value
