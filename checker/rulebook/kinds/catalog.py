"""Reads what all packs share: the kinds of element and the solvers."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...reading.document import Document
from ...reading.validation import validate
from ..files import RULES, read_file, read_list
from .models import Force, Input, Kind, Link, Solver
from .modes import with_modes
from .stated import stated_inputs


@dataclass(frozen=True, eq=False)
class FullKind:
    """A kind together with all that it includes. `lineage` runs from itself to its most general kind."""

    spec: Kind
    lineage: tuple[str, ...]
    inputs: dict[str, Input]
    links: dict[str, Link]
    needs: tuple[tuple[str, ...], ...]
    gives: tuple[Force, ...] = ()

    @property
    def name(self) -> str:
        return self.spec.kind


@cache
def places() -> dict[str, tuple[Document, int]]:
    """The file of each kind, and its position there."""
    documents = [with_modes(read_file(path)) for path in sorted(RULES.glob("elements/*/kinds.yaml"))]
    return {entry["kind"]: (one, index) for one in documents for index, entry in enumerate(one.data)}


def _spec(name: str) -> Kind:
    document, index = places()[name]
    spec = validate(Kind, document.data[index], document, (index,))
    return spec.model_copy(update={"inputs": stated_inputs(name, Path(document.file).parent.name) | spec.inputs})


@cache
def kind(name: str) -> FullKind:
    """Raises KeyError if there is none."""
    spec = _spec(name)
    included = [kind(other) for other in spec.includes]
    ancestors = [ancestor for other in included for ancestor in other.lineage]
    lineage = (name, *reversed(dict.fromkeys(reversed(ancestors))))
    inputs = {key: value for other in included for key, value in other.inputs.items() if key not in spec.derives}
    inputs |= spec.inputs
    links = {key: value for other in included for key, value in other.links.items()} | spec.links
    needs = [*(need for other in included for need in other.needs), *map(tuple, spec.needs)]
    gives = {force.name: force for force in (*(one for other in included for one in other.gives), *spec.gives)}
    return FullKind(spec, lineage, inputs, links, tuple(dict.fromkeys(needs)), tuple(gives.values()))


def all_kinds() -> list[FullKind]:
    return list(map(kind, places()))


def kinds_under(name: str) -> list[FullKind]:
    """The kinds that parts really have, and that are or include this one. No others are loaded."""
    return [one for one in (kind(other) for other in places() if _is_under(other, name)) if not one.spec.abstract]


def _is_under(name: str, general: str) -> bool:
    document, index = places()[name]
    return name == general or any(_is_under(other, general) for other in document.data[index].get("includes", ()))


@cache
def _solvers_in(path: Path) -> dict[str, Solver]:
    return {spec.name: spec for spec in read_list(Solver, read_file(path))}


@cache
def solver(name: str) -> Solver | None:
    for path in sorted((RULES / "solvers").glob("*.yaml")):
        if name.encode() in path.read_bytes() and name in _solvers_in(path):
            return _solvers_in(path)[name]
    return None
