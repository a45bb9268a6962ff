"""A decision as it fares in one review."""

from dataclasses import dataclass
from typing import Literal

from ..engine.step import Step
from .decision_file import Decision

State = Literal["stands", "lapsed", "superseded"]


@dataclass(frozen=True, eq=False)
class Ruling:
    """`check` is its finding in the governing case; `why` explains a lapse."""

    decision: Decision
    check: Step | None
    state: State
    why: str = ""
