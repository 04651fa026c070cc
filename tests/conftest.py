"""Rules that hold for every test."""

import logging
import os

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything, so there a skip means that something was not tested."""
    report = yield
    if report.skipped and os.environ.get("LOADLINE_NO_SKIPS") == "1":
        report.outcome, report.longrepr = "failed", f"skipped, with LOADLINE_NO_SKIPS=1: {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def no_unexpected_log_line(caplog):
    """Libraries log a fault and carry on. A test that expects a line asserts it, then calls `caplog.clear()`."""
    yield
    records = [*caplog.get_records("setup"), *caplog.get_records("call")]
    lines = [f"{each.name}: {each.getMessage()}" for each in records if each.levelno >= logging.WARNING]
    assert not lines, "unexpected log lines"


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    """An empty working folder, with room beside it for what must stay outside."""
    folder = tmp_path / "register"
    folder.mkdir()
    monkeypatch.chdir(folder)
    # A git hook that runs the tests would otherwise point them at the project's own repository.
    for name in [name for name in os.environ if name.startswith(("GIT_", "GITHUB_"))]:
        monkeypatch.delenv(name)
    return folder
