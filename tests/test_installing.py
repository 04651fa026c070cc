import re
import sys

import pytest

from generator.installing import pango_steps
from generator.presentation.fonts import no_font_message
from tests.support import ROOT


@pytest.mark.parametrize(("platform", "word"), [("linux", "apt"), ("win32", "UCRT64"), ("darwin", "brew")])
def test_each_system_is_told_the_steps_that_the_readme_gives(monkeypatch, platform, word):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        pango, font = pango_steps(), no_font_message("江")
    assert word in pango and ("apt install" in font) == (platform == "linux")
    assert [command for command in re.findall("`(.*?)`", pango) if command not in readme] == []
