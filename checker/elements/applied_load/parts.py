"""Lays out each load on a foundation or a connection as a part that shares its receiver's load cases."""

from collections.abc import Iterator, Sequence

from ...model.loads import LOAD_SYMBOLS
from ...model.parts import Facts, Part, Source
from ...reading.validation import FieldError
from .fields import LineLoads


def stated_load(mark: str, source: Source[object], field: str) -> list[Part]:
    """The part for the loads under `field`, or none where the field is absent."""
    loads = source.at(field)
    if loads.value is None:
        return []
    along = isinstance(loads.value, LineLoads)
    facts: Facts = {} if along else {"direction": field}
    for name, symbol in LOAD_SYMBOLS.items():
        facts[f"{'w' if along else 'F'}_{symbol}"] = loads.at(name).or_zero
    kind = f"applied_load.{'line' if along else 'stated'}"
    return [Part(f"{mark}.{field}_load", kind, f"{field.capitalize()} load", [loads], mark, facts, {"receiver": mark})]


def received(mark: str, references: Sequence[Source[str]], kind: str, link: str) -> Iterator[Part]:
    """A part for each thing that the receiver names."""
    for number, reference in enumerate(references, 1):
        links = {"receiver": mark, link: reference.value}
        title = f"Load from {reference.value}"
        yield Part(f"{mark}.{link}_load_{number}", kind, title, [Source(None, reference.path)], mark, {}, links)


def references(source: Source[object], attribute: str, key: str) -> list[Source[str]]:
    """The items of a list of marks whose key in the file is `key`. A repeat would count a load twice."""
    found = Source(source.at(attribute).value, (*source.path, key)).each(str)
    if len({one.value for one in found}) < len(found):
        raise FieldError("A mark is listed twice.", "List each once.", key)
    return found
