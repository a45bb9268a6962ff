"""The inputs that a pack adds to a kind, in its `inputs.yaml`."""

from pydantic import Field

from ..kinds.models import Input
from ..language.terms import Identifier, KindName


class AddedInput(Input):
    """An input that a design may state, under `field`, wherever this pack is in force."""

    name: Identifier
    kind: KindName = Field(alias="for")
