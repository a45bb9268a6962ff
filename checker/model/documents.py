"""Tells the name of a document from words that only say that there is none yet."""

import re

_SUPPLIED = (
    r"provided|supplied|submitted|available|included|attached|issued|received|given|shown|known|done|prepared|"
    r"completed?|checked|verified|confirmed|determined|decided|advised|announced|obtained|furnished|found|sent|"
    r"performed|calculated|designed|stated|specified|applicable|ready|written|tested|drawn"
)
# These deny a document even beside a number, as in "Sheet S9, not yet issued".
_DENIAL = re.compile(
    rf"\b(?:(?:not|never|\w+n't|to be|will be|shall be)(?: yet| been| be| being)* (?:{_SUPPLIED})"
    r"|tb[acd]|t\.b\.[acd]|to ?do|n/a|unknown|unavailable|undetermined|unverified|pending|awaiting|awaited|forthcoming|"
    r"missing|outstanding|placeholder|not yet|to follow|to come|will follow|will (?:provide|submit|send|supply)|"
    r"(?<!or )later|in progress|in preparation|(?:on|upon) request|does(?: not|n't) exist|x{3,})\b"
    r"|^\W*(?:none|no(?!\.? ?\d)|not|nothing|nil)\b|\?",
)
# Without a number, these say that nobody has written it.
_EXCUSE = re.compile(r"\b(?:no|not|none|others?|deferred|assumed?|verify|future|required|needed|requested|verbal\w*)\b")
_DOCUMENT = re.compile(
    r"(?:sheet|drawing|dwg|plan|detail|section|schedule|note|report|calc|calculation|letter|submittal|spec|"
    r"specification|manual|catalog|catalogue|certificate|test|study|survey|table|appendix|exhibit|attachment|memo|"
    r"bulletin|handbook|guide|datasheet|analysis|analyses|listing|evaluation|investigation|document|pdf)s?"
)
_FILLER = re.compile(r"see|per|as|the|on|in|to|of|by|and|refer|shown|attached|above|below|enclosed|provided|noted")


class NoDocument(str):
    """Text that stands where a document should be named, and names none."""

    __slots__ = ()


def names_a_document(text: str) -> bool:
    """A name has a number, as "S2" has, or says which document of its kind is meant, as "Truss drawings" does."""
    text = " ".join(text.lower().replace("_", " ").split())
    if _DENIAL.search(text):
        return False
    if re.search(r"\d", text):
        return bool(text.strip("0.- "))
    words = [word for word in re.findall(r"\w+", text) if not _FILLER.fullmatch(word)]
    return len(words) > 1 and any(map(_DOCUMENT.fullmatch, words)) and not _EXCUSE.search(text)
