"""A test that is never collected cannot fail."""

import ast
import subprocess
import sys

import pytest

from tests.support import ROOT


def holds_a_test(path):
    definitions = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.FunctionDef))
    return path.name.startswith("test_") or any(node.name.startswith("test_") for node in definitions)


def output_of(*command):
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="not a git checkout")
def test_every_test_file_in_git_is_collected():
    tracked = {name for name in output_of("git", "ls-files", "*.py") if (ROOT / name).exists()}
    collected = {line.partition("::")[0] for line in output_of(sys.executable, "-m", "pytest", "--collect-only", "-q")}
    assert "tests/test_collection.py" in collected
    assert {name for name in tracked if holds_a_test(ROOT / name)} - collected == set()
