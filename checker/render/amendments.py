"""Marks the steps that a local pack adds or amends, by a rule or by a table."""

from ..engine.confidence import tables_read
from ..engine.evaluation import Evaluation
from ..engine.step import Stated, Step
from ..rulebook.packs.book import Book
from ..rulebook.packs.pack import Pack


def amending_pack(step: Step, book: Book) -> Pack | None:
    if not book.editions[-1].is_local:
        return None
    origin = step.origin
    if not isinstance(origin, Stated) and origin.origin.is_local:
        return origin.origin
    tables = filter(None, [origin.table]) if isinstance(origin, Stated) else tables_read(step)
    names = {name for table in tables for name in table.made_of}
    names.update(() if isinstance(origin, Stated) else origin.tables)
    return next((pack for pack in reversed(book.editions) if pack.is_local and names & {*pack.table_names}), None)


def amendment(step: Step, book: Book) -> str:
    """The mark in words, or nothing."""
    pack, origin = amending_pack(step, book), step.origin
    if pack is None:
        return ""
    if isinstance(origin, Stated) or origin.origin is not pack:
        return f"Amended by a table of {pack.id}"
    replaces = origin.rule.replaces
    return f"Amended by {pack.id}, in place of {replaces}" if replaces else f"Added by {pack.id}"


def amendments(evaluation: Evaluation) -> list[Step]:
    """One step for each amended rule, and for each amended table of load cases, that bears on the design."""
    if not evaluation.book.editions[-1].is_local:
        return []
    used = (step for step in evaluation.all_steps() if step.is_known or step.outcome)
    marked = (step for step in used if amending_pack(step, evaluation.book))
    return list(
        {id(one.origin.table if isinstance(one.origin, Stated) else one.origin): one for one in marked}.values()
    )
