"""Runs git in the working folder."""

import os
import subprocess
from pathlib import Path

GIT_SETTINGS = {
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_CONFIG_NOSYSTEM": "1",
    **{f"GIT_{role}_{part}": "test@example.org" for role in ("AUTHOR", "COMMITTER") for part in ("NAME", "EMAIL")},
}


def git(*arguments):
    environment = os.environ | GIT_SETTINGS
    return subprocess.run(["git", *arguments], env=environment, check=True, capture_output=True, text=True).stdout


def commit():
    git("init", "--quiet")
    git("add", ".")
    git("commit", "--quiet", "--message", "Change the fleet")
    return git("rev-parse", "HEAD").strip()


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")
