"""Types of load, and the combinations that a design states for itself."""

import re
from typing import Annotated

from pydantic import AfterValidator

from ..errors import quoted
from ..reading.validation import FieldError

# The key in a design file, and the symbol in a combination.
LOAD_SYMBOLS = {
    "dead": "D", "live": "L", "roof_live": "Lr", "snow": "S", "wind": "W", "wind_uplift": "Wu", "seismic": "E",
}  # fmt: skip

_TERM = re.compile(rf"(\d{{1,2}}(?:\.\d{{1,4}})?|\.\d{{1,4}})?\*?({'|'.join(LOAD_SYMBOLS.values())})")


def combination_factors(text: str) -> dict[str, float]:
    """`D+0.75L` as a factor for each symbol in it."""
    factors: dict[str, float] = {}
    for term in text.split("+"):
        match = _TERM.fullmatch(term)
        if not match or match[2] in factors:
            cure = f"Write it like D+0.75L+0.75S, using each of {', '.join(LOAD_SYMBOLS.values())} at most once."
            raise FieldError(f"{quoted(text)} is not a load combination.", cure)
        factors[match[2]] = float(match[1] or 1)
    return factors


def _combination(text: str) -> str:
    compact = "".join(text.split())
    combination_factors(compact)
    return compact


Combination = Annotated[str, AfterValidator(_combination)]
