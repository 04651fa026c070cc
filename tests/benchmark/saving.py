"""Times `serve` from a save to the new page."""

import signal
import subprocess
import time
from contextlib import suppress
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

from tests.benchmark.fleet import rename
from tests.benchmark.programs import LOADLINE
from tests.registers import wait_for


def save_to_page(program, register, files):
    """Seconds for each file: she is renamed, until the server tells open pages to reload and hers has the new name."""
    pdfs = list(register.glob("site/vessels/*/*.pdf"))
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "encoding": "utf-8"}
    with subprocess.Popen([*LOADLINE, "serve", "--port=0"], cwd=register, env=program.env, **options) as server:
        try:
            address = server.stdout.readline().strip()
            wait_for(lambda: _get(f"{address}.preview/state") != "0")
            times = []
            for file in files:
                # Each save finds the server at rest.
                wait_for(lambda: all(pdf.exists() for pdf in pdfs))
                time.sleep(2)
                times.append(_one_save(address, file))
            return times
        finally:
            server.send_signal(signal.SIGTERM)


def _one_save(address, file):
    state, page = f"{address}.preview/state", f"{address}vessels/{file.stem}/index.html"
    before, start = _get(state), time.perf_counter()
    name = rename(file)
    wait_for(lambda: _get(state) != before and name in _get(page))
    return time.perf_counter() - start


def _get(address):
    with suppress(HTTPError), _DIRECT.open(address) as response:
        return response.read().decode()
    return ""


_DIRECT = build_opener(ProxyHandler({}))
