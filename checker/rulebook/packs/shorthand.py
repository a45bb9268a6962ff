"""The short forms of a rule file. They are written out as plain rules when the file is read."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import ConfigDict, Field

from ...errors import FieldPath, InputError, Location, Problem
from ...reading.document import MAX_ITEMS, Document
from ...reading.validation import Model, validate
from ..language.terms import Cite, Identifier, KindName, RestsOn, Sentence, UnitName

_BLANK = re.compile(r"<([A-Za-z]\w*)>")
Fillings = Annotated[list[dict[Identifier, str | int | float]], Field(min_length=1)]


class Shared(Model):
    """What several rules have in common. A rule's own key stands."""

    kind: KindName | None = Field(default=None, alias="for")
    rests_on: RestsOn | None = None


class Head(Model):
    """The first entry of a file may hold keys for all its rules."""

    all_rules: Shared


class Taken(Shared):
    """A value that is another value, of this part or of a linked one, under a name of its own."""

    name: Identifier
    source: str = Field(alias="from", pattern=r"^[A-Za-z][\w.]*$")
    title: Sentence
    unit: UnitName
    cite: Cite | None = None


class Takes(Shared):
    """Values that are taken over as they are."""

    takes: list[Taken] = Field(min_length=1)
    cite: Cite | None = None


class Template(Model):
    """A rule that stands once for each of its `variants`, which fill its blanks, such as `<zone>`."""

    model_config = ConfigDict(extra="allow")

    variants: Fillings
    each_also: Fillings = Field(default=[{}], description="Every variant stands once for each of these")


@dataclass(frozen=True)
class WrittenOut(Document):
    """A list of plain rules. `origins` leads from each to the entry of the file that it comes from."""

    origins: tuple[FieldPath, ...] = ()

    def locate(self, path: FieldPath) -> Location:
        return super().locate((*self.origins[int(path[0])], *path[1:]) if path else path)

    def problem(self, path: FieldPath, cause: str, cure: str = "") -> Problem:
        entry = Document(None, self.file).problem((*self.origins[int(path[0])], *path[1:]) if path else path, cause)
        return Problem(cause, cure, self.locate(path), entry.field)


def plain_rules(document: Document) -> Document:
    """Raises InputError for a short form that is ill made. The rules themselves are validated later."""
    if not isinstance(document.data, list):
        return document
    shared: Mapping[str, Any] = {}
    found: list[tuple[Any, FieldPath]] = []
    for index, entry in enumerate(document.data):
        if not isinstance(entry, dict):
            found.append((entry, (index,)))
        elif "all_rules" in entry:
            validate(Head, entry, document, (index,))
            if index:
                raise InputError(document.problem((index,), "all_rules holds for a whole file.", "Put it first."))
            shared = entry["all_rules"]
        elif "takes" in entry:
            validate(Takes, entry, document, (index,))
            common = {**shared, **_less(entry, "takes")}
            for number, one in enumerate(entry["takes"]):
                rule = {**common, **_less(one, "from"), "inputs": [one["from"]], "value": one["from"]}
                found.append((rule, (index, "takes", number)))
        elif "variants" in entry:
            found += (({**shared, **rule}, (index,)) for rule in _variants(entry, document, index))
        else:
            found.append(({**shared, **entry}, (index,)))
    origins = tuple(origin for _, origin in found)
    return WrittenOut([rule for rule, _ in found], document.file, document.places, origins=origins)


def _less(entry: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key not in keys}


def _variants(entry: Mapping[str, Any], document: Document, index: int) -> Iterator[dict[str, Any]]:
    template = validate(Template, entry, document, (index,))
    if len(template.variants) * len(template.each_also) > MAX_ITEMS // 100:
        cause = f"The rule has more variants than the limit of {MAX_ITEMS // 100}."
        raise InputError(document.problem((index, "variants"), cause, "Put the figures in a table."))
    if _BLANK.search(str(entry.get("for"))):
        # Files are chosen by the kinds that they name, before they are read.
        raise InputError(document.problem((index, "for"), "A kind cannot hold a blank.", "Write it in full."))
    rule = _less(entry, "variants", "each_also")
    for number, variant in enumerate(template.variants):
        for further in template.each_also:
            try:
                yield _filled(rule, variant | further)
            except KeyError as blank:
                cause = f"This variant does not fill the blank <{blank.args[0]}>."
                cure = 'Add it; write "" to leave it empty.'
                raise InputError(document.problem((index, "variants", number), cause, cure)) from None


def _filled(value: Any, fillings: Mapping[str, str | float]) -> Any:
    if isinstance(value, dict):
        return {key: _filled(inner, fillings) for key, inner in value.items()}
    if isinstance(value, list):
        return [_filled(inner, fillings) for inner in value]
    return _BLANK.sub(lambda blank: str(fillings[blank[1]]), value) if isinstance(value, str) else value
