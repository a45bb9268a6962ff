"""The browser sends the whole job with each request. The server only remembers its last few reviews."""

import threading
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator

from ..api import Review, local_packs, review_design
from ..design_file.reading import read_document
from ..design_file.validating import build_design
from ..errors import Problem
from ..reading.validation import Model
from ..rulebook.packs.fields import models_with
from .wire import unpacked

REVIEWS_KEPT = 3


class Doubt(Model):
    """A warning about how the design's file was written, which its data no longer shows."""

    field: str
    cause: str
    cure: str


class Job(Model):
    """`previous` holds the numbered comments of the round before."""

    design: Annotated[dict[str, Any], BeforeValidator(lambda node: unpacked(node))]
    doubts: list[Doubt] = []
    decisions: list[dict[str, Any]] = []
    comments: list[dict[str, Any]] = []
    previous: dict[str, Any] | None = None

    @property
    def decisions_input(self) -> dict[str, Any]:
        return {"format": 1, "decisions": self.decisions, "comments": self.comments}


class Reviews:
    def __init__(self, rules: Sequence[Path]) -> None:
        self.rules = rules
        # The rule book fills its caches as it is used, so only one thread runs rules at a time.
        self.engine = threading.RLock()
        self._kept: dict[str, Review] = {}

    def of(self, job: Job) -> Review:
        """A review that is kept is had without waiting for the engine. Raises InputError."""
        # Unlike equality, the text tells the order of keys and 1.0 from 1, both of which the record shows.
        key = repr(job)
        if review := self._kept.get(key):
            return review
        with self.engine:
            review = self._kept.get(key) or self._review(job)
            self._kept = dict([*self._kept.items(), (key, review)][-REVIEWS_KEPT:])
            return review

    def _review(self, job: Job) -> Review:
        doubts = tuple(Problem(one.cause, one.cure, field=one.field) for one in job.doubts)
        models_for = models_with(local_packs(self.rules))
        design = build_design(replace(read_document(job.design), warnings=doubts), models_for)
        return review_design(design, rules=self.rules, decisions=job.decisions_input, previous=job.previous)
