"""Looks the inputs of a part up in the design."""

from collections.abc import Mapping
from typing import Any, Literal

from ..errors import FieldPath
from ..model.parts import Case, Fact, Part, Source
from ..reading.quantities import Quantity, read_quantity
from ..rulebook.kinds.models import Input
from ..rulebook.language.gaps import Gap
from ..rulebook.language.types import value_type
from .cases import TableCase

# A value, how it was come by, and its field.
Found = tuple[Any, Literal["design", "assumed", "layout", "table", "absent"], FieldPath]


class InputFinder:
    """For one input of one kind."""

    def __init__(self, name: str, spec: Input) -> None:
        self.name, self.spec, self.per_case = name, spec, spec.per_case
        self._column: tuple[object, list[Any]] = None, []
        self._type = value_type(spec.unit)
        self._keys = tuple(spec.field.lstrip("/").split(".")) if spec.field else ()
        self._is_at_top = bool(spec.field and spec.field.startswith("/"))
        self._default = None if spec.default is None else self._read_default(spec.default)
        self.at_best = None if spec.at_best is None else self._read_default(spec.at_best)

    def of_part(self, part: Part, top: Source) -> Found:
        """From the first source that states the field's first key, so that two lumbers are never mixed."""
        if self.name in part.facts:
            return self._of_fact(part.facts[self.name])
        if not (keys := self._keys):
            return self.unstated(part.path)
        where = part.path
        for value, path in (top,) if self._is_at_top else part.sources:
            found = getattr(value, keys[0], self)
            if found is not None and found is not self:
                for key in keys[1:]:
                    if (found := found.get(key) if type(found) is dict else getattr(found, key)) is None:
                        return self.unstated(path + keys)
                return self._plain(found), "design", path + keys
            if found is None or value is None:
                where = path
        return self.unstated(where + keys)

    def of_case(self, part: Part, case: Case | TableCase) -> Found:
        if isinstance(case, TableCase):
            if (value := case.row.get(self.spec.column or "")) is not None:
                return value, "table", ()
        elif self.name in case.facts:
            return self._of_fact(case.facts[self.name])
        elif case.source and self._keys:
            return self._of_fact(case.source.at(*self._keys))
        return self.unstated(part.path)

    def cells(self, cases: Mapping[str, Case | TableCase]) -> list[Any] | None:
        """Its column of a table of cases, where that gives it in every case. Parts of one kind mostly share it."""
        known, cells = self._column
        if cases is not known:
            rows = (case.row if isinstance(case, TableCase) else {} for case in cases.values())
            cells = [row.get(self.spec.column or "") for row in rows]
            if None in cells:
                return None
            self._column = cases, cells
        return cells

    def unstated(self, path: FieldPath) -> Found:
        return (Gap((path,), (), True), "absent", path) if self._default is None else (self._default, "assumed", path)

    def _of_fact(self, fact: Fact) -> Found:
        if not isinstance(fact, Source):
            return self._plain(fact), "layout", ()
        return self.unstated(fact.path) if fact.value is None else (self._plain(fact.value), "design", fact.path)

    def _plain(self, value: Any) -> Any:
        """The value as the rules use it. A mismatch here is a fault between a model and its kind, not the user's."""
        sort = self._type.sort
        if type(value) is bool:
            if sort == "boolean":
                return value
        elif isinstance(value, str):
            if sort == "text" and (not self.spec.choices or value in self.spec.choices):
                return value
        elif isinstance(value, list | tuple):
            return tuple([self._plain(item) for item in value])
        elif sort == "number" and (not isinstance(value, Quantity) or value.dimension == self._type.dimension):
            return float(value)
        raise TypeError(f"The input {self.spec.title!r} is declared as {self.spec.unit} but was given {value!r}.")

    def _read_default(self, text: str) -> Any:
        if self._type.is_list:
            return ()
        if self._type.sort != "number":
            return text == "true" if self._type.sort == "boolean" else text
        return float(read_quantity(text, self._type.unit) if self._type.unit else text)
