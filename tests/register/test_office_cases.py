"""Five years of an office, on files that the last release wrote. Dates are worked from Articles 14 and 19."""

import json
import shutil
from pathlib import Path

import pytest

from generator.output.contents import print_html
from generator.register.dossier import Dossier
from generator.site.ship_data import loading_data
from tests.register.office import (
    OFFICE,
    PAPER,
    act,
    brief,
    certificate_text,
    endorse,
    opened,
    refused,
    reissue,
    renew,
    rewrite,
    standing,
    warnings,
)
from tests.register.records import page_text, plain_text
from tests.registers import loadline, quick_build
from tests.repositories import edit

pytestmark = pytest.mark.usefixtures("workspace")

REASSIGN = ("--reassign", "change of name", *PAPER)


def renamed(name):
    edit(file := opened(name), 'name: "Nordic Star"', "name: Nordic Moon")
    return file


@pytest.mark.parametrize(
    "how", [(*REASSIGN, "--survey-completed", "2027-01-11", "--expires", "2032-01-11"), ("--reissue", "name", *PAPER)]
)
def test_a_renamed_ship_is_valid_and_her_third_survey_is_next(how):
    loadline("issue", file := renamed("third-year"), *how, "--issued", "2029-06-15")
    assert brief(file, "2029-06-15") == ("valid", "2032-01-11", "2030-04-11")
    assert standing(file, "2029-06-15")["due"][0]["title"] == "Third annual survey"
    assert all(words in certificate_text(file) for words in ("Nordic Moon", "Nordhavn 2 February 2029"))
    loadline("check", "--strict")


def test_a_survey_that_is_due_stays_due():
    loadline("issue", file := renamed("third-year"), *REASSIGN, "--issued", "2029-12-01", "--expires", "2032-01-11")
    assert brief(file, "2029-12-01") == ("survey due", "2032-01-11", "2030-04-11")


def test_a_reassignment_starts_no_new_term():
    said = refused(renamed("third-year"), "issue", *REASSIGN, "--issued", "2029-06-15", "--expires", "2034-06-15")
    assert "--expires 2032-01-11" in said


def test_a_renewal_after_an_extension_runs_from_the_old_expiry():
    file = opened("fifth-year")
    assert "2037-01-11" in refused(
        file, "issue", "--renew", *PAPER, "--issued", "2032-03-22", "--expires", "2037-01-12"
    )
    assert "Art. 19(2)" in renew(file, "2032-03-22").stderr
    assert brief(file, "2032-03-22") == ("valid", "2037-01-11", "2033-04-11")
    loadline("check", "--strict")


def test_a_released_term_that_is_too_long_opens_with_a_warning_and_can_be_corrected():
    file = opened("renew-too-long")
    assert "--expires 2037-01-11" in warnings(file)
    assert "may run to 11 January 2037" in (quick_build(), page_text("renew-too-long"))[1]
    assert "2037-01-11" in refused(file, "issue", "--reissue", "lost", *PAPER, "--issued", "2032-04-01")
    reissue(file, "2032-04-01", "--expires", "2037-01-11", reason="correction")
    assert brief(file, "2032-04-01") == ("valid", "2037-01-11", "2033-04-11")
    loadline("check", "--strict")


def test_a_term_that_was_too_long_does_not_lengthen_the_next():
    renew(file := opened("renew-too-long"), "2037-03-01", "--survey-completed", "2037-03-01")
    assert standing(file, "2037-03-01")["expires"] == "2042-01-11"


@pytest.mark.parametrize("how", [("--renew", *PAPER), REASSIGN])
@pytest.mark.parametrize("survey", ["2031-11-20", "2032-03-20"])
def test_a_ship_is_renamed_and_renewed_at_once(how, survey):
    file, dates = renamed("fifth-year"), ("--survey-completed", survey, "--issued", "2032-03-22")
    refused(file, "issue", *how, *dates, "--expires", "2037-03-20")
    loadline("issue", file, *how, *dates, "--expires", "2037-01-11")
    assert brief(file, "2032-03-22") == ("valid", "2037-01-11", "2033-04-11")
    assert "Nordic Moon" in certificate_text(file)


@pytest.mark.parametrize("survey", [(), ("--survey-completed", "2027-03-01")])
def test_a_short_term_and_the_full_one_make_five_years(survey):
    file = opened("short-term")
    said = refused(file, "issue", "--renew", *PAPER, *survey, "--issued", "2027-07-20", "--expires", "2032-05-01")
    assert "2032-03-01" in said
    renew(file, "2027-07-20", *survey)
    assert brief(file, "2027-07-20") == ("valid", "2032-03-01", "2028-06-01")


@pytest.mark.parametrize("number", ["N-2", "N-3"])
def test_the_same_renewal_is_not_made_twice(number):
    dates = ("--survey-completed", "2032-03-20", "--issued", "2032-03-22")
    loadline("issue", file := opened("fifth-year"), "--renew", *PAPER, *dates)
    refused(file, "issue", "--renew", "--number", number, "--place", "Port Sample", *dates)


@pytest.mark.parametrize("how", [("--reissue", "name", *PAPER), REASSIGN])
def test_a_lakers_anniversary_stays(how):
    def as_first_issued(data):
        (entry,) = data["load_lines"]
        (earlier,) = entry.pop("history")
        entry |= {"assigned": earlier["assigned"], "certificate": earlier["certificate"]}

    file = opened("lakes-anniversary")
    assert "first_issued: 2027-01-14" in warnings(file)
    rewrite(file, as_first_issued)
    endorse(file, "2028-01-10"), endorse(file, "2029-01-10")
    loadline("issue", file, *how, "--issued", "2029-07-15")
    assert brief(file, "2029-07-15") == ("valid", "2032-01-11", "2030-04-14")
    loadline("check", "--strict")


@pytest.mark.parametrize(
    "how", [("--reissue", "correction", "--issued", "2032-02-01"), ("--renew", "--issued", "2037-01-05")]
)
def test_a_new_certificate_has_todays_particulars(how):
    file = opened("lakes-renewed-blank")
    assert "Duluth" not in certificate_text(file)
    loadline("issue", file, *how, *PAPER)
    assert all(words in certificate_text(file) for words in ("1234567", "Duluth", "5200"))


def test_an_imported_ship_gets_a_certificate_from_the_office_that_issued_hers():
    renew(file := opened("imported"), "2027-05-01", "--survey-completed", "2027-04-28")
    text = certificate_text(file)
    assert "International Load Line Certificate" in text and "This is not a certificate" not in text
    assert "Summer S 1861 mm" in text and "147 mm" in text and "Republic of Samplia" in text and "None" not in text
    assert f"carried over from certificate 4471 of {OFFICE}" in text
    assert brief(file, "2027-05-01") == ("valid", "2032-05-20", "2028-08-20")
    quick_build("--strict")
    assert "Carried over from certificate 4471" in page_text("imported")
    edit(file, "name: Old Faithful\nimo", "name: New Faithful\nimo")
    assert "her name is Old Faithful on record" in warnings(file)
    assert certificate_text(file) == text


def test_a_record_that_only_claims_to_be_calculated_gets_a_located_message():
    file = opened("origin-crash")
    said = loadline("check").stderr
    row = file.read_text().splitlines().index("      origin: calculation") + 1
    assert f"{file}:{row}: load_lines[0].assigned.origin" in said and "TypeError" not in said
    assert "icll-1988-extract.pdf" in print_html(Dossier.load(file))


def test_an_allowance_that_disagrees_with_f_is_found_and_not_loaded_to():
    file = opened("fwa-210")
    said = warnings(file)
    assert "F: disagrees with the allowance" in said and "altered" in said
    # S 979 less F 859.
    assert {
        line["allowance"] for line in loading_data(Dossier.load(file).records[0])["lines"] if line["water"] == "salt"
    } == {120}
    assert "until reviewed" in refused(file, "issue", "--reissue", "lost", *PAPER, "--issued", "2027-06-01")
    assert not standing(file, "2027-06-01")["altered"]


def test_a_draught_edited_in_a_released_record_is_found():
    edit(file := opened("third-year"), "moulded_draught: 5.531 m", "moulded_draught: 5.513 m")
    assert "is 5.513 m, and her depth less her freeboard is 5.531 m" in warnings(file)


@pytest.mark.parametrize(
    "how", [REASSIGN, ("--reissue", "flag", *PAPER), ("--renew", *PAPER, "--survey-completed", "2029-06-10")]
)
def test_a_new_flag_voids_and_the_next_certificate_asks_on_whose_authority(how):
    edit(file := opened("third-year"), "\nflag: Samplia", "\nflag: Otherland")
    assert brief(file, "2029-06-15")[::2] == ("void", None) and "Art. 19(11)" in certificate_text(file)
    assert "On whose authority" in refused(file, "issue", *how, "--issued", "2029-06-15")
    refused(file, "issue", *how, "--issued", "2029-06-15", "--government", "Samplia")
    loadline("issue", file, *how, "--issued", "2029-06-15", "--government", "Otherland")
    assert standing(file, "2029-06-15")["status"] == "valid"
    loadline("issue", file, "--reassign", "later", "--number", "N-3", "--place", "P", "--issued", "2029-07-01")
    assert "Government of Otherland" in certificate_text(file)


def test_a_released_certificate_for_the_wrong_government_is_warned_of_and_article_17_mends_it():
    file = opened("flag-wrong-government")
    assert "On whose authority" in warnings(file)
    reissue(file, "2029-07-01", "--requested-by", "Otherland", reason="correction")
    assert "Issued at the request of the Government of Otherland" in certificate_text(file)
    loadline("check", "--strict")


def test_an_exemption_stays_as_issued():
    def exemptions():
        documents = print_html(Dossier.load(file))
        return {name: plain_text(html) for name, html in documents.items() if "exemption" in name}

    file = opened("exemption-renamed")
    assert "Harbour Trader on her exemption" in warnings(file)
    (text,) = exemptions().values()
    assert "Harbour Trader" in text and "Renamed" not in text
    reissue(file, "2026-12-02", "--exemption", "--number", "E-2")
    earlier, present = exemptions().values()
    assert "Harbour Trader" in earlier and "SUPERSEDED" in earlier
    assert "Renamed Trader" in present and "Samplehaven 14 July 2026" in present and "Portable rails" in present
    loadline("check", "--strict")


def test_the_address_stays_with_the_certificate():
    def addresses():
        documents = print_html(Dossier.load(file))
        return {name: "SM-27-001" in html for name, html in documents.items() if name.endswith("certificate.pdf")}

    study = {"rules": "icll-2005", "type": "B", "label": "Study"}
    rewrite(file := opened("third-year"), lambda data: data["load_lines"].insert(0, study))
    expected = {"icll-2005-certificate.pdf": True, "icll-2005-2-certificate.pdf": False}
    assert addresses() == expected
    rewrite(file, lambda data: data["load_lines"][1].update(in_force="true"))
    loadline("issue", file, "--line", "study", *PAPER, "--issued", "2029-06-01")
    assert addresses() == expected
    rewrite(file, lambda data: data["load_lines"].reverse())
    assert addresses() == expected


def test_two_ships_with_one_certificate_number_are_warned_of():
    other = Path(shutil.copy(opened("third-year"), "vessels/other.yaml"))
    other.write_text(other.read_text().replace("1000033", "1000007"))
    for command in (("check",), ("build", "--no-pdf"), ("build", "--no-pdf")):
        said = loadline(*command, "--strict", status=1).stderr
        assert said.count("SM-27-001 is also the number") == 2 and "certificate.number" in said
    edit(other, f"authority: {OFFICE}", "authority: Another Society")
    loadline("check", "--strict")


def test_a_norwegian_term_runs_from_the_survey():
    file = opened("norway-late-issue")
    said = warnings(file)
    assert "10 January 2031 at most" in said and "§ 35(1)" in said
    assert "2031-01-10" in refused(file, "issue")


def test_a_norwegian_renewal_runs_from_the_old_expiry():
    file = opened("norway-renewal")
    assert brief(file, "2026-04-12") == ("valid", "2031-06-01", "2027-09-01")
    loadline("check", "--strict")
    edit(file, "expires: 2031-06-01", "expires: 2031-06-02")
    assert "§ 35(2)" in loadline("check", status=1).stderr


def test_a_survey_after_damage_is_an_additional_one():
    file = opened("third-year")
    assert "--additional" in refused(file, "record", "endorse", "--date", "2029-07-01", "--place", "P")
    endorse(file, "2029-07-01", "--additional", "grounding")
    endorse(file, "2029-12-01", "--additional", "collision")
    assert brief(file, "2029-12-02") == ("survey due", "2032-01-11", "2030-04-11")
    assert "Additional survey grounding Port Sample 1 July 2029" in certificate_text(file)
    assert act(file, "suspend", "2029-12-02", "--reason", "damage").endswith("11 October 2029 to 11 April 2030.")


@pytest.mark.parametrize(
    ("release", "name", "day", "expected"),
    [
        ("first-release", "harbour-trader", "2025-12-01", ("valid", "2029-06-28", "2026-09-28")),
        ("first-release", "jiang-hai-8", "2025-12-01", ("valid", "2029-03-13", "2029-03-13")),
        ("second-release", "harbour-trader", "2025-12-01", ("valid", "2029-06-28", "2026-09-28")),
        ("second-release", "bulk-carrier", "2026-12-01", ("valid", "2031-08-17", "2027-11-17")),
        ("second-release", "cape-fulmar", "2026-02-01", ("survey due", "2028-04-11", "2026-07-11")),
        ("second-release", "lake-heron", "2026-12-01", ("valid", "2027-03-20", "2027-03-20")),
    ],
)
def test_files_of_earlier_releases_open_as_they_are_and_take_an_act(release, name, day, expected):
    file = opened(name, release)
    assert brief(file, day) == expected
    loadline("check", "--strict")
    act(file, "suspend", "2026-12-01", "--reason", "damage")
    quick_build("--strict")
    (vessel,) = json.loads(Path("site/register.json").read_text())["vessels"]
    assert vessel["load_lines"][0]["certificate"]["timeline"][-1]["status"] == "suspended"
