"""A built site, and real Chromium to open it in."""

import subprocess
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from tests.site.browser import CHROMIUM, launched
from tests.site.fleet import VESSELS
from tests.support import vessel_text


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("register")
    (root / "vessels").mkdir()
    for stem, text in (VESSELS | {"slipped": vessel_text("manual-tug", hull={"stringer_plate": "12 m"})}).items():
        (root / "vessels" / f"{stem}.yaml").write_text(text, encoding="utf-8")
    (root / "about.md").write_text("# About the fleet\n\n| Office | Hours |\n|---|--:|\n| Survey | 8 |\n")
    (root / "register.yaml").write_text("title: Test register\npages: [about.md]\n")
    command = [sys.executable, "-c", "from generator.cli import main; main()", "build", "--no-pdf", "--jobs", "1"]
    built = subprocess.run([*command, "--out", "www/fleet"], cwd=root, capture_output=True, text=True, check=False)
    assert built.returncode == 1 and "Traceback" not in built.stderr, built.stderr
    assert {path.name for path in (root / "www/fleet/vessels").iterdir()} == set(VESSELS), built.stderr
    return root / "www/fleet"


@pytest.fixture(scope="module", params=["from disk", "under a sub-path"])
def address(request, site):
    if request.param == "from disk":
        yield f"{site.as_uri()}/"
        return
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=site.parent)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@pytest.fixture(scope="module")
def chromium():
    if CHROMIUM is None:
        pytest.skip("no Chromium on PATH")
    with launched() as browser:
        yield browser


@pytest.fixture
def visit(chromium):
    """Opens a page of the site at `base`. A console error, or a request that leaves the site, fails the test."""
    troubles, contexts = [], []

    def opened(base, path="index.html", *, now="2026-01-15T12:00:00Z", width=1280, **options):
        options = {"timezone_id": "UTC", "viewport": {"width": width, "height": 800}} | options
        contexts.append(chromium.new_context(**options))
        page = contexts[-1].new_page()
        if options.get("java_script_enabled", True):
            page.clock.set_fixed_time(now)
        page.on("console", lambda message: message.type in ("error", "warning") and troubles.append(message.text))
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("request", lambda request: request.url.startswith(base) or troubles.append(request.url))
        page.goto(base + path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not troubles
