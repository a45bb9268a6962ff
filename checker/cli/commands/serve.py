import sys
from typing import Annotated

import typer

from ..review_options import OfficeOption
from ..shared import RulesOption

# The browser keeps work by address, so the port is the same each time.
DEFAULT_PORT = 8484


def command(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = DEFAULT_PORT,
    rules: RulesOption = None,
    office: OfficeOption = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
) -> None:
    """Start the review page on this computer, until Ctrl+C."""
    import threading
    import webbrowser

    from ...audit.office import read_office
    from ...web.server import address_of, open_server

    server = open_server(port, rules or (), read_office(office) if office else None)
    print(f"Kingpost is at {address_of(server)}\nPress Ctrl+C to stop. Your work stays in the browser.", flush=True)
    if sys.stdout.isatty() and not no_browser:
        threading.Thread(target=webbrowser.open, args=(address_of(server),), daemon=True).start()
    server.serve_forever()
