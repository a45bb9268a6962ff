"""Tells which seismic system the words on a drawing name. Its factors and limits are in the rules."""

import re

_OTHER_THAN_WOOD = r"(other than|non) (wood structural|structural wood|wood|wsp)( panels?)?"
# Older editions list steel sheets in the row of wood structural panels.
_OLD_ROW = r"(?<=shear resistance) or steel sheets?"
_FAMILIES = {
    "wood_panels": r"(wood structural|structural wood|wood shear|wood) (panel|sheathing)|\b(wsps?|osb|plywood)\b"
    r"|oriented strand",
    "other_panels": r"other (\w+ )?(material|panel|sheathing)|gypsum|\bgwb\b|drywall|wallboard|plaster|stucco"
    r"|fib(er|re) ?board|particle ?board|(diagonal|lumber|board) (\w+ )?sheath"
    r"|(steel|metal|aluminum) (\w+ )?(panel|siding|clad|sheath|sheet|skin)",
    "cantilever_columns": r"cantilever\w* (\w+ )?(column|post|pole)",
}
_IN_DOUBT = (
    r"\b(no|not|without|except|unsheathed|tbd|unknown)\b|masonry|\bcmu\b|concrete|moment|braced|bracing|strap"
    r"|cross laminated|\bclt\b|\bsips?\b|insulated panel|\blogs?\b|steel (\w+ )?(column|post|frame)"
)


def system_named(text: str) -> str:
    """`unknown` where the text names no system of wood, or more than one."""
    words = re.sub(_OLD_ROW, "", re.sub(_OTHER_THAN_WOOD, "other materials", _words(text)))
    found = [name for name, pattern in _FAMILIES.items() if re.search(pattern, words)]
    if not found and re.search(r"\bwood (framed? )?shear ?walls?", words):
        found = ["wood_panels"]
    return found[0] if len(found) == 1 and not re.search(_IN_DOUBT, words) else "unknown"


def gravity_support_named(text: str) -> str:
    """Whether the text puts its walls among the bearing wall systems or the building frames."""
    words = _words(text)
    if "bearing" in words:
        return "bearing_wall"
    return "building_frame" if "building frame" in words else "unstated"


def _words(text: str) -> str:
    return " ".join(re.findall(r"[a-z0-9]+", text.lower()))
