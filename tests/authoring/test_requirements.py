import json
from pathlib import Path
from types import SimpleNamespace

import pytest

from generator.authoring import requirements
from tests.registers import loadline

pytestmark = pytest.mark.usefixtures("workspace")

GIT = {"vcs_info": {"vcs": "git", "commit_id": "abc123", "requested_revision": "main"}}


@pytest.fixture
def init(monkeypatch):
    def init(origin):
        record = SimpleNamespace(read_text=lambda name: origin and json.dumps(origin))
        monkeypatch.setattr(requirements.metadata, "distribution", lambda name: record)
        said = loadline("init").stderr
        lines = Path("requirements.txt").read_text(encoding="utf-8").splitlines()
        return [line for line in lines if not line.startswith("#")], "To build on GitHub" in said

    return init


@pytest.mark.parametrize(
    ("origin", "source"),
    [
        ({"url": "https://example.org/a/b", **GIT}, "git+https://example.org/a/b@abc123"),
        ({"url": "https://me:secret@example.org/a/b", **GIT}, "git+https://example.org/a/b@abc123"),
        (
            {"url": "ssh://git@example.org/b", "subdirectory": "c", **GIT},
            "git+ssh://git@example.org/b@abc123#subdirectory=c",
        ),
        (
            {"url": "https://example.org/b.whl?token=1", "archive_info": {"hashes": {"sha256": "ff"}}},
            "https://example.org/b.whl#sha256=ff",
        ),
    ],
)
def test_init_pins_the_source_without_its_secrets(init, origin, source):
    assert init(origin) == ([f"loadline-register @ {source}"], False)


def test_a_wheel_within_the_register_is_pinned_by_its_path(init):
    assert init({"url": Path("tools/b.whl").resolve().as_uri(), "archive_info": {}}) == (["./tools/b.whl"], False)


@pytest.mark.parametrize("origin", [None, {"url": "file:///a/b", "dir_info": {}}, {"url": "file:///a/b", **GIT}])
def test_a_source_that_only_this_machine_has_is_not_pinned_and_init_says_what_to_write(init, origin):
    assert init(origin) == ([], True)


def test_a_requirements_file_that_is_there_is_kept(init):
    Path("requirements.txt").write_text("pandas\n")
    assert init({"url": "https://example.org/a/b", **GIT}) == (["pandas"], True)
