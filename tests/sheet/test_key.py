"""Every symbol in every example's formulae is explained exactly once, in print and on her page."""

import html
import re
from collections import Counter

import pytest

from generator.documents.forms import calculation_html
from generator.register.dossier import Dossier
from generator.site import vessel_page
from tests.support import EXAMPLES

FUNCTIONS = {"min", "max", "sqrt", "round", "ceil", "floor", "sin", "cos", "tan", "cot", "atan"}
NAME = re.compile(r"[^\W\d_²³][^\W_²³]*(?:_(\w+(?:\.\w+)*))?")


def plain(markup):
    return html.unescape(re.sub("<[^>]+>", "", markup))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_printed_key_explains_each_symbol_and_index_once(path):
    dossier = Dossier.load(path)
    for record in dossier.records:
        sheet = calculation_html(dossier, record)
        table = sheet.partition('<table class="key"')[2].partition("</table>")[0]
        rows = [
            (plain(name), plain(meaning)) for name, meaning in re.findall(r'"strong">(.*?)</td><td>(.*?)</td>', table)
        ]
        explained = Counter(name for name, _ in rows)
        legend = re.findall(r"<b>\(([\w.]+)\)</b>&nbsp;\w", sheet)
        found = [
            each
            for step in record.assignment.working.steps
            for each in NAME.finditer(step.formula.replace("²", "").replace("³", ""))
        ]
        stems = {each[0].partition("_")[0] for each in found} - FUNCTIONS
        assert stems and {stem: explained[stem] for stem in stems} == dict.fromkeys(stems, 1)
        assert all(legend.count(each[1]) == 1 for each in found if each[1])
        assert len({meaning for _, meaning in rows}) == len(rows)
        assert "<sub>" in sheet and "Condition(" not in sheet and "(x2 − x1)" not in plain(sheet)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_symbol_on_her_page_tells_its_value_and_leads_to_its_source(path):
    page = vessel_page(Dossier.load(path), ())
    ids = Counter(re.findall(r' id="([^"]+-(?:symbol|input)-[^"]+)"', page))
    links = re.findall(
        r'<a class="symbol" href="#([^"]+)" title="([^"]+)">', page.partition('<table class="sheet steps">')[2]
    )
    assert links and [target for target, _ in links if ids[target] != 1 and not target.endswith("-inputs")] == []
    assert sum(target.endswith("-inputs") for target, _ in links) < len(links) / 5
    assert all(re.search(r"\w.*: −?\d", title) for _, title in links)
