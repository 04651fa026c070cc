import re

import pytest

from generator.faults import RegisterError
from generator.site.prose import LONGEST_NOTES, notes_html
from tests.site.fleet import register


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("L*B*d and 0.85*(D+t)*2", "<p>L*B*d and 0.85*(D+t)*2</p>"),
        ("L * B * d", "<p>L * B * d</p>"),
        ("*very* **deep**", "<p><em>very</em> <strong>deep</strong></p>"),
        ("# Refit", "<h3>Refit</h3>"),
        ("draught <5 m, <b>laden</b>", "<p>draught &lt;5 m, &lt;b&gt;laden&lt;/b&gt;</p>"),
        ("[plan](https://example.org/a)", '<p><a href="https://example.org/a" rel="noopener noreferrer">plan</a></p>'),
    ],
)
def test_notes_read_as_they_were_meant(text, html):
    assert notes_html(text) == html


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "<iframe src='plan.html'></iframe>",
        "<style>@import 'plan.css'</style>",
        "![plan](plan.png)",
        "![plan][1]\n\n[1]: plan.png",
        "[x](javascript:alert(1))",
        "[x](JaVa&#83;cript:alert(1))",
        "[x](file:///plans/plan.pdf)",
        "[x](//example.org/plan.pdf)",
        "[x](data:text/html,x)",
        "```{.x onclick=alert(1)}\ncode\n```",
    ],
)
def test_notes_hold_nothing_that_runs_fetches_or_embeds(text):
    tags = set(re.findall(r"<(\w[^>]*)>", notes_html(text)))
    assert tags <= {"p", "pre", "code", "a", 'a href="plan.png" rel="noopener noreferrer"'}


def test_notes_nested_beyond_reason_are_still_shown():
    assert "deep" in notes_html("- " * 2000 + "deep")
    assert notes_html("- one") == "<ul>\n<li>one</li>\n</ul>"


def test_very_long_notes_are_shown_as_typed():
    assert notes_html("<*a*> " * LONGEST_NOTES).startswith("<pre>&lt;*a*&gt; ")


def test_pages_take_their_titles_and_link_to_each_other(tmp_path):
    (tmp_path / "about.md").write_text("# Ships & *boats*\nSee [fees](our%20fees.md#surveys).", encoding="utf-8-sig")
    (tmp_path / "our fees.md").write_text("## Surveys", encoding="utf-16")
    files = register(pages=(tmp_path / "about.md", tmp_path / "our fees.md"))
    about = files["pages/about.html"].decode()
    assert about.count("<h1>") == 1 and "<h1>Ships &amp; boats</h1>" in about
    assert '<a href="our%20fees.html#surveys" rel' in about
    assert '<a href="pages/our%20fees.html">Our fees</a>' in files["index.html"].decode()
    assert b'<h2 id="surveys">Surveys</h2>' in files["pages/our fees.html"]


def test_pages_that_cannot_be_published_are_all_reported(tmp_path):
    pages = {"fees.md": "Blåtind".encode("cp1252"), "about.md": b"", "About.markdown": b""}
    for name, content in pages.items():
        (tmp_path / name).write_bytes(content)
    with pytest.raises(RegisterError, match=r"fees.md:1: .*not UTF-8.*\n.*About.markdown:1: has the same name"):
        register(pages=tuple(tmp_path / name for name in pages))
