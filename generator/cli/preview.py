"""`loadline serve`: the output folder on loopback, built again whenever a file of the register is saved."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import watchfiles

from generator.cli.messages import built, error_text, report_text, say, waiting_for
from generator.faults import SetupError
from generator.output.live import LiveSite
from generator.output.outcome import Report
from generator.presentation.templating import environment
from generator.register.location import Register, vessel_files

_LOOPBACK = "127.0.0.1"
_STATE = "/.preview/state"


class Preview(ThreadingHTTPServer):
    """Serves a folder. Each page shows the last build's errors, and reloads when `builds` moves on."""

    def __init__(self, out: Path, port: int) -> None:
        try:
            super().__init__((_LOOPBACK, port), partial(_Handler, directory=str(out)))
        except OSError as error:
            raise SetupError(f"port {port}: {error.strerror}; choose another with --port") from None
        self.out, self.builds, self.errors = out, 0, ""
        self.pdf: Callable[[str], bytes | None] = lambda name: None

    def show(self, result: Report | Exception) -> None:
        if isinstance(result, Exception):
            text = self.errors = error_text(result)
        else:
            text = report_text(result, built(result, self.out))
            self.errors = text if result.faults or result.held else ""
        say(text)
        self.builds += 1

    def handle_error(self, request: Any, client_address: Any) -> None:
        # A browser that leaves a page drops its connections.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def serve(vessels: Path, out: Path, *, pdf: bool, port: int, jobs: int) -> None:
    vessel_files(vessels)
    with (
        suppress(KeyboardInterrupt),
        Preview(out, port) as preview,
        closing(LiveSite(vessels, out, pdf, jobs, waiting_for(out), preview.show)) as site,
    ):
        preview.pdf = site.pdf
        threading.Thread(target=preview.serve_forever, daemon=True).start()
        print(f"http://{_LOOPBACK}:{preview.server_port}/", flush=True)
        say("Building, then watching for changes. Ctrl-C stops.")
        for count, _ in enumerate(_saves(vessels, out)):
            site.saved()
            if not count:
                site.warm_up()


def _saves(vessels: Path, out: Path) -> Iterator[None]:
    """Yields once the watch is set, so that no save is missed, and then after each save."""
    while True:
        register = Register.of_folder(vessels)
        for tick, changes in enumerate(_watch(register.root, out)):
            # A register.yaml that comes or goes moves the root.
            if Register.of_folder(vessels) != register:
                break
            if changes or not tick:
                yield


def _watch(root: Path, out: Path) -> Iterator[object]:
    wanted = partial(_is_input, root.resolve(), out.resolve())
    try:
        # A save is over when nothing has changed for `step` milliseconds.
        yield from watchfiles.watch(
            root.resolve(), watch_filter=wanted, step=20, rust_timeout=200, yield_on_timeout=True
        )
    except RuntimeError as error:
        cause = "if a file's name there is not UTF-8, rename it"
        raise SetupError(f"{root}: cannot be watched ({error}); {cause}, or else use `loadline build`") from None


def _is_input(root: Path, out: Path, change: watchfiles.Change, name: str) -> bool:
    path = Path(name)
    if path.is_relative_to(out) or not path.is_relative_to(root):
        return False
    return not any(part.startswith((".", "__pycache__")) for part in path.relative_to(root).parts)


class _Handler(SimpleHTTPRequestHandler):
    server: Preview

    def do_GET(self) -> None:
        path = unquote(urlsplit(self.path).path)
        # Read before the page, so that a build which ends meanwhile makes it reload.
        builds = self.server.builds
        file = Path(self.translate_path(self.path), "index.html" * path.endswith("/"))
        # A page elsewhere can point a name of its own at this address.
        if self.headers.get("Host", "").rsplit(":", 1)[0] not in (_LOOPBACK, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif path == _STATE:
            self._send(HTTPStatus.OK, "text/plain", str(builds))
        elif file.suffix.lower() == ".pdf":
            self._send_pdf(file.relative_to(self.directory).as_posix())
        elif "/." in path or not file.exists():
            self._send(HTTPStatus.NOT_FOUND, "text/html", self._page("", builds))
        elif file.suffix == ".html" and file.is_file():
            self._send(HTTPStatus.OK, "text/html", self._page(file.read_text(encoding="utf-8"), builds))
        else:
            super().do_GET()

    do_HEAD = do_GET

    def _send_pdf(self, name: str) -> None:
        """Never straight from the folder, where it may be older than the last save."""
        try:
            pdf = self.server.pdf(name)
        except Exception as error:
            self._send(HTTPStatus.SERVICE_UNAVAILABLE, "text/html", self._page("", self.server.builds, error))
            return
        if pdf is None:
            self._send(HTTPStatus.NOT_FOUND, "text/html", self._page("", self.server.builds))
        else:
            self._send(HTTPStatus.OK, "application/pdf", pdf)

    def _page(self, page: str, builds: int, error: Exception | None = None) -> str:
        errors = error_text(error) if error else self.server.errors
        template = environment(None).get_template("preview.html")
        added = template.render(found=bool(page), errors=errors, builds=builds, state=_STATE)
        before, end, after = page.rpartition("</body>")
        return f"{before}{added}{end}{after}" if end else page + added

    def _send(self, status: HTTPStatus, kind: str, body: str | bytes) -> None:
        if isinstance(body, str):
            kind, body = f"{kind}; charset=utf-8", body.encode()
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.copyfile(BytesIO(body), self.wfile)

    def copyfile(self, source: Any, outputfile: Any) -> None:
        if self.command == "GET":
            super().copyfile(source, outputfile)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the builds' messages."""
