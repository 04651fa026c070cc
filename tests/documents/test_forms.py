"""The tug's figures are printed in the USCG manual. Most tests read the PDF; the rest read the HTML's text."""

import html
import re
from datetime import date
from functools import cache

import pytest
from fontTools.ttLib import TTFont

from generator.documents.forms import calculation_html, certificate_html, exemption_html
from generator.presentation.fonts import font_files
from generator.presentation.symbol_markup import phrase_html
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.register.validity import certificate_life
from generator.vessel_file import load_vessel
from tests.pdfs import read_pdf, render_pdf
from tests.register.validity.certificates import ISSUED
from tests.support import EXAMPLES, ROOT, vessel

LOW_SILL = {"conditions": {"doors": [{"name": "Aft door", "kind": "companionway", "sill": "520 mm"}]}}


def tug(load_line=None, paper="A4", **changes):
    return Dossier.of(vessel("manual-tug", load_line, **changes), "tug", Settings(paper=paper))


@cache
def example(stem):
    return Dossier.of(load_vessel(ROOT / "vessels" / f"{stem}.yaml"), stem, Settings())


def printed(document, dossier):
    return read_pdf(render_pdf(document(dossier, dossier.records[0]), dossier.settings))


def words(document, dossier, record=None):
    markup = re.sub(r"</?(b|sub)>", "", document(dossier, record or dossier.records[0]))
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def assert_in_order(text, *phrases):
    at = 0
    for phrase in phrases:
        assert phrase in text[at:], f"{phrase!r} does not follow {text[max(0, at - 60) : at]!r}"
        at = text.index(phrase, at) + len(phrase)


@pytest.fixture(scope="module")
def sheet():
    return printed(calculation_html, tug({"prepared_by": "Design office", "checked_by": "Plan approval"}))


def test_the_result_comes_first_with_both_draughts(sheet):
    # 4759 - 335 = 4424 mm moulded, and the 36 mm keel more extreme.
    assert_in_order(sheet.pages[0], "Manual tug", "freeboard 335 mm", "S Summer 335 mm 4.424 m 4.460 m", "Profile")
    assert_in_order(sheet.pages[0], "Prepared by", "Design office", "Checked by", "Plan approval")
    assert sheet.bookmarks[1:] == [
        "Result",
        "Profile",
        "What governs",
        "Inputs",
        "Defaults used",
        "Symbols",
        "Calculation",
    ]


def test_every_page_is_numbered(sheet):
    for number, page in enumerate(sheet.pages, 1):
        assert f"Page {number} of {len(sheet.pages)}" in page


def test_a_step_has_clause_formula_numbers_and_result(sheet):
    assert_in_order(sheet.text, "Reg. 31(1)", "(Df − L / 15) × R", "(4.759 − 33.189 / 15)", "176.07 mm")


def test_no_conditions_is_one_line(sheet):
    assert "No conditions of assignment were declared" in sheet.text
    assert "Record of conditions" not in sheet.text


def test_no_extreme_draught_is_stated_without_a_keel_plate():
    text = words(calculation_html, tug(hull={"keel_plate": None}))
    assert "Extreme draught" not in text and "extreme draughts are not stated" in text


def test_the_record_of_conditions_tells_failed_from_undeclared():
    text = words(calculation_html, tug(LOW_SILL))
    assert_in_order(text, "not met: Aft door: sill", "Record of conditions", "0 met, 1 not met")
    assert "≥ 600 mm 520 mm −80 mm fail" in text and " not declared " in text and " pass " not in text


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_all_the_working_is_on_the_sheet_and_in_the_typeface(path):
    dossier = example(path.stem)
    with TTFont(font_files()["SourceSansPro-Regular.ttf"]) as font:
        known = set(map(chr, font.getBestCmap())) | set(path.read_text(encoding="utf-8"))
    for record in dossier.records:
        text, working = words(calculation_html, dossier, record), record.assignment.working
        for step in working.steps:
            phrases = (html.unescape(re.sub("</?sub>", "", phrase_html(each))) for each in (step.expression, step.why))
            assert all(part in text for part in (step.title, step.substitution, step.result, *phrases))
        assert all(note.text in text for note in (*working.readings, *working.decisions))
        assert all(default.taken in text for default in working.defaults)
        assert all(warning.message in text for warning in working.warnings)
        assert set(text + words(certificate_html, dossier, record)) <= known


def test_the_1966_form_is_a_draft_in_the_official_order():
    pdf = printed(certificate_html, tug(paper="Letter"))
    assert_in_order(
        pdf.pages[0],
        *("Load Line Certificate (1966)", "Government of", "Manual tug", "33.189 m", "a new ship", "Type B"),
        *("T 243 mm 92 mm above S", "S 335 mm", "W 427 mm 92 mm below S", "WNA 477 mm 142 mm below S"),
        *("allowance: 60 mm", "level with the top of the upper deck", "periodical survey", "will certify"),
        *("Valid until", "Place of issue", "river or inland port", "the register's own"),
    )
    assert "IMO number" not in pdf.text and "Article 19(2)" in pdf.pages[1]
    assert [page.count("DRAFT") for page in pdf.pages] == [2, 2]  # the watermark and the footer
    assert pdf.sizes_mm[0] == pytest.approx((215.9, 279.4))


def test_an_issued_1988_form_carries_its_endorsements():
    dossier = example("harbour-trader")
    pdf = printed(certificate_html, dossier)
    assert "draft" not in pdf.text.lower() and len(pdf.pages) == 2
    assert_in_order(pdf.pages[0], "EX-LL-24-0117", "Protocol of 1988", "0001236", "28 June 2029", "10/05/2024")
    assert_in_order(pdf.pages[1], "3 June 2025", "14 July 2026", "Fourth", "19(8)(c)", "19(3)", "19(4)", "19(5)")
    life = certificate_life(dossier.vessel, dossier.records[0].entry, dossier.records[0].assignment.working.failures)
    assert life.on(date(2026, 12, 20)).status == "valid"


def test_a_failed_condition_is_named_on_a_draft():
    text = words(certificate_html, tug({"certificate": ISSUED, **LOW_SILL}))
    assert "Draft: not valid for any purpose. Condition not met: Aft door: sill (Reg. 18" in text


def test_a_certificate_not_in_force_says_so():
    assert "Not in force." in words(certificate_html, tug({"certificate": ISSUED, "in_force": "false"}))


def test_extensions_and_an_advanced_anniversary_are_filled_in():
    record = ISSUED | {
        "endorsements": [{"date": "2024-11-01", "new_anniversary": "2025-01-15"}],
        "extensions": [
            {"reason": "short_voyages", "date": "2029-05-01", "place": "Samplehaven", "until": "2029-06-10"}
        ],
    }
    assert_in_order(
        words(certificate_html, tug({"rules": "icll-1988", "certificate": record})),
        "Extended by endorsement until 10 June 2029",
        "Fifth annual survey",
        "Article 19(6) Valid until 10 June 2029 Samplehaven 1 May 2029",
        "New anniversary 15 January 2025 1 November 2024",
    )


def test_timber_lines_are_placed_from_the_timber_summer_line():
    dossier = example("timber-carrier")
    mm = {name: round(value) for name, value in dossier.records[0].assignment.freeboards_mm.items()}
    assert_in_order(
        words(certificate_html, dossier),
        f"LT {mm['LT']} mm {mm['LS'] - mm['LT']} mm above LS",
        f"LS {mm['LS']} mm {mm['S'] - mm['LS']} mm above S",
        f"LWNA {mm['LWNA']} mm {mm['LWNA'] - mm['LS']} mm below LS",
        f"{mm['LS'] - mm['LF']} mm for those",
    )


def test_subdivision_lines_have_rows():
    assert re.search(r" C1 \d+ mm \d+ mm below S", words(certificate_html, example("passenger-ship")))


def test_an_inch_table_ship_shows_both_units():
    found = re.search(r" S (\d+) mm \(1 ft ([\d.]+) in\)", words(certificate_html, tug({"tables": "imperial"})))
    assert 12 + float(found[2]) == pytest.approx(int(found[1]) / 25.4, abs=0.005)


def test_the_exemption_certificate():
    pdf = printed(exemption_html, example("harbour-trader"))
    assert_in_order(
        pdf.text, "Exemption Certificate", "Article 6(2)", "Regulation 25", "Portable rails", "14 July 2026"
    )


def test_an_exemption_for_one_voyage_has_no_endorsements():
    exemption = {"grounds": "single_voyage", "voyage": {"departure": "Exampleport", "destination": "Samplehaven"}}
    text = words(exemption_html, tug({"exemption": exemption}))
    assert_in_order(text, "DRAFT", "Article 6(4)", "Exampleport Samplehaven", "that voyage alone")
    assert "Endorsement" not in text


@pytest.mark.parametrize("document", [calculation_html, certificate_html, exemption_html])
def test_users_text_stays_text(document):
    text = '<i>"A" &amp; {{ 1 }}</i>'
    record = ISSUED | {"number": text, "authority": text, "place": text}
    exemption = record | {"grounds": "novel_features", "provisions": text, "conditions": text}
    entry = {"label": text, "prepared_by": text, "certificate": record, "exemption": exemption}
    dossier = tug(entry, name=text, port_of_registry=text, hull={"freeboard_deck": text})
    assert "<i>" not in document(dossier, dossier.records[0])
    pdf = printed(document, dossier)
    assert pdf.title.endswith(text) and all(text in page for page in pdf.pages)
