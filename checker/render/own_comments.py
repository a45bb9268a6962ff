"""The reviewer's own comments, as reports and the terminal word them."""

from ..audit.dossier import Dossier
from ..audit.own_comment import OwnComment


def own_comments_note(dossier: Dossier) -> str:
    """For the note beside the verdict. Empty where none is open."""
    numbers = [str(one.number) for one in dossier.open_own_comments]
    if len(numbers) > 1:
        return f"The reviewer's comments {', '.join(numbers[:-1])} and {numbers[-1]} are open."
    return f"The reviewer's comment {numbers[0]} is open." if numbers else ""


def own_comment_lines(dossier: Dossier) -> list[str]:
    """One for each, open or closed."""
    return [f"Comment {one.number}. {_in_full(one.own)}" for one in dossier.register.comments if one.own]


def closing_sentence(own: OwnComment) -> str:
    return f"Closed by {own.closed.by} on {own.closed.date}: {own.closed.reason}" if own.closed else ""


def _in_full(own: OwnComment) -> str:
    about = "; ".join(filter(None, [own.clause, own.sheet and f"sheet {own.sheet}", f"{own.by}, {own.date}"]))
    return " ".join(f"{own.text} ({about}) {closing_sentence(own)}".split())
