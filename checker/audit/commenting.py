"""Adds and closes the reviewer's own comments."""

from dataclasses import replace
from typing import Any

from ..errors import InputError, Problem, quoted, suggest
from ..reading.document import Document
from ..reading.validation import validate
from .digests import digest
from .dossier import Dossier
from .own_comment import Closing, OwnComment


def commented(dossier: Dossier, entry: dict[str, Any]) -> Dossier:
    """With one more comment, which takes the next number. Raises InputError."""
    new = validate(OwnComment, entry, Document(entry, "<comment>"))
    for issued in dossier.open_own_comments:
        if issued.own and (issued.own.text, issued.own.sheet) == (new.text, new.sheet):
            raise InputError(
                Problem(f"Comment {issued.number} says this already.", "It stays open until it is closed.")
            )
    number = max((one.number for one in dossier.register.comments), default=0) + 1
    new = new.model_copy(update={"id": digest([new.key, number])[: len(new.key)], "number": number})
    return replace(dossier, own_comments=(*dossier.own_comments, new))


def closed(dossier: Dossier, number: int | str, entry: dict[str, Any]) -> Dossier:
    """One that only an earlier round holds joins the reviewer's file. Raises InputError."""
    closing = validate(Closing, entry, Document(entry, "<comment>"))
    issued = next((one for one in dossier.register.comments if str(one.number) == str(number)), None)
    if issued is None:
        cure = suggest("", [str(one.number) for one in dossier.open_own_comments])
        raise InputError(Problem(f"The reviewer has no comment {quoted(number)}.", cure))
    if issued.own is None:
        cause = f"Comment {number} follows from the checks."
        raise InputError(Problem(cause, "Have the design revised, or accept it with `kingpost decide`."))
    if issued.own.closed:
        raise InputError(Problem(f"Comment {number} was closed on {issued.own.closed.date}."))
    comments = {one.key: one for one in dossier.own_comments}
    comments[issued.own.key] = comments.get(issued.own.key, issued.own).model_copy(update={"closed": closing})
    return replace(dossier, own_comments=tuple(comments.values()))
