"""Serves the page on the loopback address, with a thread for each request."""

import os
import socket
from collections.abc import Sequence
from pathlib import Path

from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from ..audit.office import Office
from ..errors import InputError, Problem
from .app import create_app

HOST = "127.0.0.1"


class _QuietHandler(WSGIRequestHandler):
    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """Every keystroke is a request, so a log of them would hide the errors."""


def open_server(port: int, rules: Sequence[Path] = (), office: Office | None = None) -> BaseWSGIServer:
    """Port 0 takes any that is free. Raises InputError."""
    app = create_app(rules, office)
    try:
        # Bound here, because Werkzeug ends the process where it cannot bind.
        listener = socket.create_server((HOST, port))
    except OSError as error:
        cause = f"Port {port} cannot be used: {os.strerror(error.errno or 0)}."
        cure = "Kingpost may be running there already. If not, choose another with --port."
        raise InputError(Problem(cause, cure)) from None
    with listener:
        return make_server(HOST, port, app, threaded=True, request_handler=_QuietHandler, fd=listener.fileno())


def address_of(server: BaseWSGIServer) -> str:
    return f"http://{HOST}:{server.port}/"
