import os
import signal
import socket
from http.client import HTTPConnection
from urllib.parse import urlsplit
from urllib.request import urlopen

from generator.cli.preview import Preview
from tests.pdfs import read_pdf
from tests.registers import ON_RECORD, add_vessel, loadline, started, tree, wait_for, write

PAGE = "/vessels/alpha/index.html"


def get(address, path, **headers):
    connection = HTTPConnection(address)
    connection.request("GET", path, headers=headers)
    response = connection.getresponse()
    answer = response.status, response.read().decode()
    connection.close()
    return answer


def test_it_rebuilds_on_save_and_shows_errors_in_the_page(workspace):
    add_vessel("alpha")
    with started("serve", "--no-pdf", "--port", "0") as server:
        address = urlsplit(server.stdout.readline()).netloc
        assert address.startswith("127.0.0.1:")
        wait_for(lambda: get(address, "/.preview/state")[1] == "1")
        assert 'builds !== "1"' in get(address, "/")[1]
        assert b".preview" not in tree()["index.html"]
        assert get(address, "/assets/site.css")[0] == 200
        assert get(address, "/.loadline/cache.jsonl")[0] == get(address, "/../vessels/alpha.yaml")[0] == 404
        assert get(address, "/", Host="example.org")[0] == 403

        add_vessel("alpha", hull={"depth": "<b>deep"})
        wait_for(lambda: "hull.depth" in get(address, PAGE)[1])
        assert "<b>deep" not in get(address, PAGE)[1]

        add_vessel("alpha", name="Renamed")
        wait_for(lambda: "Renamed" in (page := get(address, PAGE)[1]) and "build-errors" not in page)

        write("register.yaml", "paper: A5\n")
        wait_for(lambda: "register.yaml:1: paper" in get(address, PAGE)[1])

        os.killpg(server.pid, signal.SIGINT)
        assert "Traceback" not in server.communicate(timeout=180)[1]
    assert server.returncode == 0


def test_a_pdf_that_is_asked_for_is_of_the_last_save(workspace):
    write("vessels/alpha.yaml", ON_RECORD)
    with started("serve", "--port", "0") as server:
        address = server.stdout.readline().strip()
        for name in ("First", "Second"):
            write("vessels/alpha.yaml", ON_RECORD.replace("Bravo", name))
            with urlopen(f"{address}vessels/alpha/icll-1966-extract.pdf") as response:
                assert response.headers["Content-Type"] == "application/pdf"
                assert name in read_pdf(response.read()).text
        assert get(urlsplit(address).netloc, "/vessels/alpha/other.pdf")[0] == 404

        write("register.yaml", "paper: A5\n")
        status, page = get(urlsplit(address).netloc, "/vessels/alpha/icll-1966-extract.pdf")
        assert status == 503 and "register.yaml:1: paper" in page

        os.killpg(server.pid, signal.SIGINT)
        assert "Traceback" not in server.communicate(timeout=180)[1]
    assert server.returncode == 0


def test_it_listens_on_loopback_only(tmp_path):
    with Preview(tmp_path, 0) as preview:
        assert preview.socket.getsockname()[0] == "127.0.0.1"


def test_a_port_in_use_is_a_message(workspace):
    add_vessel("alpha")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "choose another with --port" in loadline("serve", "--port", taken.getsockname()[1], status=2).stderr


def test_a_name_that_cannot_be_watched_is_a_message(workspace):
    file = add_vessel(os.fsdecode(b"bl\xe5"), name="Blue")
    with started("serve", "--no-pdf", "--port", "0") as server:
        wait_for(lambda: file.touch() or server.poll() is not None)
        assert "vessels: cannot be watched" in server.stderr.read()
    assert server.returncode == 2
