"""Expands the key `modes`, by which one kind lends itself to several others at once.

`modes: {sited: [post_frame.frame]}` adds the kind `post_frame.sited_frame`. It includes `post_frame.frame`, and the
nearest kinds above that one which also have a sited mode; or, where none has, the kind that declares the mode.
"""

from collections.abc import Iterator
from dataclasses import replace

from ...reading.document import Document


def in_mode(kind: str, mode: str) -> str:
    element, _, part = kind.rpartition(".")
    return f"{element}.{mode}_{part}"


def with_modes(kinds: Document) -> Document:
    """A file of kinds, with those that its modes add at the end."""
    written = {entry["kind"]: entry for entry in kinds.data}
    declared = {
        in_mode(base, mode): (lender, base, mode)
        for lender, entry in written.items()
        for mode, bases in entry.get("modes", {}).items()
        for base in bases
    }

    def nearest(kind: str, mode: str) -> Iterator[str]:
        for above in written.get(kind, {}).get("includes", ()):
            twin = in_mode(above, mode)
            yield from [twin] if twin in written or twin in declared else nearest(above, mode)

    includes = {
        name: [base, *(dict.fromkeys(nearest(base, mode)) or [lender])]
        for name, (lender, base, mode) in declared.items()
    }
    included = {name for names in includes.values() for name in names}
    added = [
        {key: written[base][key] for key in ("title", "tabulated") if key in written[base]}
        | {"kind": name, "abstract": name in included, "includes": includes[name]}
        for name, (_, base, _) in declared.items()
    ]
    return replace(kinds, data=[*kinds.data, *added])
