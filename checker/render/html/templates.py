"""The Jinja environment of the files in `reports/`."""

from collections.abc import MutableMapping
from functools import cache
from importlib.resources import files
from typing import Any

import jinja2

from ...cache import cached


@cache
def resource(name: str) -> str:
    return files("kingpost.reports").joinpath(name).read_text(encoding="utf-8")


class CachedLoader(jinja2.BaseLoader):
    """Compiling the report's templates takes longer than filling them."""

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        source = resource(name)
        options = (jinja2.__version__, environment.autoescape, environment.trim_blocks, environment.lstrip_blocks)
        code = cached(f"{__file__} {name} {options}", source.encode(), lambda: environment.compile(source, name))
        return environment.template_class.from_code(environment, code, globals or {})
