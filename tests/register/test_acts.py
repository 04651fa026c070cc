"""`loadline record` and `loadline status`. Nordic Star's windows run from 11 October to 11 April."""

import difflib
import json
import shutil
from datetime import date
from pathlib import Path

import pytest

from generator.faults import VesselError
from generator.register import acts
from generator.register.dossier import Dossier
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
from tests.register.records import copied, page_text
from tests.registers import loadline, quick_build, write
from tests.repositories import edit

pytestmark = pytest.mark.usefixtures("workspace")

WHY = ("--reason", "leaking hatches")
AT = ("--place", "P")


@pytest.fixture
def star(workspace):
    return opened("third-year")


def test_an_endorsement_only_adds_lines_and_says_what_is_next(star):
    before = star.read_text()
    said = endorse(star, "2030-01-05", "--surveyor", "Survey office", "--report", "0755")
    assert (
        "Third annual survey endorsed" in said and "fourth annual survey, from 11 October 2030 to 11 April 2031" in said
    )
    edits = difflib.SequenceMatcher(None, before.splitlines(), star.read_text().splitlines()).get_opcodes()
    assert {tag for tag, *_ in edits} == {"equal", "insert"}
    assert "Port Sample 5 January 2030 Survey office, report 0755" in certificate_text(star)


@pytest.mark.parametrize(
    "typed",
    [
        "      endorsements: {date: 2028-01-20}  # mine\n",
        "      endorsements:\n        date: 2028-01-20  # mine\n        place: P\n",
        "      endorsements: [{date: 2028-01-20}]  # mine\n",
        "      Endorsements:\n      - date: 20 January 2028  # mine\n        place: P\n",
    ],
)
def test_an_endorsement_joins_those_that_were_typed(star, typed):
    rows = star.read_text().splitlines(keepends=True)
    at = rows.index("      endorsements:\n")
    star.write_text("".join([*rows[:at], typed, *rows[at + 3 :]]))
    endorse(star, "2029-01-05")
    assert brief(star, "2029-01-05") == ("valid", "2032-01-11", "2030-04-11") and "# mine" in star.read_text()
    loadline("check", "--strict")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("endorse", "--date", "2029-10-10", *AT), "--new-anniversary"),
        (("endorse", "--date", "2030-04-12", *AT), "--revalidation"),
        (("endorse", "--date", "2029-02-02", *AT), "already"),
        (("endorse", "--date", "2029-03-02", *AT), "second endorsement"),
        (("endorse", "--date", "2032-01-12", *AT, "--additional", "x"), "outside the certificate's life"),
        (("extend", "--date", "2032-01-01", *AT, "--until", "2032-02-01", "--reason", "short_voyages"), "is overdue"),
        (("extend", "--date", "2029-06-01", *AT, "--until", "2032-02-01", "--reason", "short_voyages"), "long before"),
        (("extend", "--date", "2029-06-01", *AT, "--until", "2032-02-01", "--reason", "full_term"), "11 January 2032"),
        (("reinstate", "--date", "2029-06-01", *WHY), "not suspended"),
        (("suspend", "--date", "2027-01-13", *WHY), "before the issue"),
        (("suspend", "--date", "2032-01-12", *WHY), "last day was"),
        (("suspend", "--date", "2029-06-01", *WHY, "--exemption"), "is not issued"),
        (("withdraw", "--date", "2029-02-01", *WHY), "2 February 2029"),
        (("close", "--date", "2029-02-01", *WHY), "2 February 2029"),
        (("clear", "--date", "2029-06-01", "--item", "1"), "no open item"),
        (("switch", "--date", "2029-06-01", *AT, "--line", "icll-2005"), "in force already"),
        (("change", "--date", "2029-06-01", "--name", "Nordic Star"), "already"),
    ],
)
def test_an_unlawful_act_is_refused(star, arguments, said):
    assert said in refused(star, "record", *arguments)


def test_an_act_is_a_function_that_raises_located_faults(star):
    assert acts.endorse(star, date(2030, 1, 5), "P").done == "third annual survey endorsed"
    with pytest.raises(VesselError) as caught:
        acts.reinstate(star, date(2030, 2, 1), "repaired")
    (fault,) = caught.value.faults
    assert star.read_text().splitlines()[fault.line - 1] == "    certificate:"


def test_late_and_early_surveys(star):
    endorse(star, "2030-05-01", "--revalidation", "Letter 12")
    assert [standing(star, day)["status"] for day in ("2030-04-11", "2030-04-12", "2030-05-01")] == [
        *("survey due", "overdue", "valid")
    ]
    # Art. 19(8): three months after 1 August, and three more to the close of the next window.
    endorse(star, "2030-08-01", "--new-anniversary", "2030-09-01")
    assert brief(star, "2030-08-01") == ("valid", "2032-01-11", "2031-12-01")


def first_issued(case, rules=None):
    opened("third-year").unlink()
    file = copied(case)
    if rules:
        rewrite(file, lambda data: data["load_lines"][0].update(rules=rules))
    term = ("--expires", "2032-01-11") if case == "river-bulker" else ()
    loadline("issue", file, "--number", "N-1", *AT, "--survey-completed", "2027-01-11", "--issued", "2027-01-14", *term)
    return file


@pytest.mark.parametrize(
    ("case", "expires", "reason", "last", "beyond"),
    [
        ("coaster-2005", "2032-01-11", "voyage-to-survey", "2032-04-11", "2032-04-12"),
        ("manual-tug", "2032-01-14", "new certificate not ready", "2032-06-14", "2032-06-15"),
        ("laker", "2032-01-14", "", "2033-01-13", "2033-01-14"),
        ("fjord-ferry", "2032-01-11", "awaiting_certificate", "2032-06-11", "2032-06-12"),
        ("fjord-ferry", "2032-01-11", "voyage_to_survey", "2032-04-11", "2032-04-12"),
        ("fjord-ferry", "2032-01-11", "short_voyages", "2032-02-11", "2032-02-12"),
    ],
)
def test_each_rule_set_offers_its_term_and_limits_its_extensions(case, expires, reason, last, beyond):
    file = first_issued(case)
    assert standing(file, "2027-01-14")["expires"] == expires
    for year in range(2028, 2032):
        endorse(file, f"{year}-01-20")
    refused(file, "record", "extend", "--date", "2032-01-05", *AT, "--reason", reason, "--until", beyond)
    act(file, "extend", "2032-01-05", *AT, "--reason", reason, "--until", last)
    reissue(file, "2032-02-01", reason="lost")
    assert standing(file, last)["status"] != "expired" == standing(file, beyond)["status"]
    loadline("check", "--strict")


def test_norway_needs_a_ground_and_ccs_an_expiry():
    extension = ("extend", "--date", "2027-06-01", *AT, "--until", "2032-02-01")
    assert "§ 37(1)" in refused(first_issued("fjord-ferry"), "record", *extension)
    said = loadline("issue", first_issued("river-bulker"), "--renew", *PAPER, "--issued", "2032-01-05", status=2).stderr
    assert "add --expires" in said


def test_a_suspension_outranks_all_until_it_is_lifted(star):
    act(star, "suspend", "2029-12-01", *WHY)
    refused(star, "record", "suspend", "--date", "2029-12-02", *WHY)
    refused(star, "record", "reinstate", "--date", "2029-11-30", *WHY)
    for how in (("--reissue", "lost"), ("--reassign", "x"), ("--renew", "--survey-completed", "2029-11-01")):
        assert "is suspended" in refused(star, "issue", *how, *PAPER, "--issued", "2029-12-05")
    assert [standing(star, day)["status"] for day in ("2029-11-30", "2029-12-01", "2033-01-01")] == [
        *("survey due", "suspended", "suspended")
    ]
    assert "Suspended on" in endorse(star, "2030-01-05")
    act(star, "reinstate", "2030-01-06", "--reason", "repaired")
    assert [standing(star, day)["status"] for day in ("2030-01-05", "2030-01-06")] == ["suspended", "valid"]


def test_a_withdrawal_is_final_and_only_a_new_survey_brings_a_new_certificate(star):
    act(star, "withdraw", "2029-06-01", *WHY)
    assert brief(star, "2029-06-01") == ("withdrawn", "2032-01-11", None)
    refused(star, "record", "reinstate", "--date", "2029-07-01", *WHY)
    refused(star, "record", "endorse", "--date", "2030-01-05", *AT)
    refused(star, "issue", "--renew", *PAPER, "--issued", "2031-12-01")
    renew(star, "2031-12-01", "--survey-completed", "2031-11-20")
    # It has no months left to hand on.
    assert brief(star, "2031-12-01")[:2] == ("valid", "2036-11-20")
    assert standing(star, "2031-11-30")["status"] == "withdrawn"
    assert Dossier.load(star).records[0].earlier[0].stamp == "WITHDRAWN, SUPERSEDED"


def test_an_additional_survey_is_not_taken_for_a_renewal_survey(star):
    endorse(star, "2029-06-01", "--additional", "lengthened")
    reassign = ("--reassign", "lengthened", *PAPER, "--issued", "2029-06-15", "--survey-completed")
    assert "starts no new term" in refused(star, "issue", *reassign, "2029-06-01")
    assert "taken as a full renewal survey" in loadline("issue", star, *reassign, "2029-06-10").stderr


def test_copied_figures_that_disagree_are_not_carried_over_in_silence():
    edit(file := opened("imported"), "W: 2019 mm", "W: 2109 mm")
    assert "look at `W`" in renew(file, "2027-05-01", "--survey-completed", "2027-04-28").stderr


def test_a_draft_between_two_certificates_hides_nothing(star):
    loadline("issue", star, "--reassign", "recalculated", "--issued", "2029-06-01")
    assert standing(star, "2029-06-01")["status"] == "draft"
    reissue(star, "2029-12-01")
    assert brief(star, "2029-12-01") == ("survey due", "2032-01-11", "2030-04-11")


def test_a_closed_ship_takes_nothing_more(star):
    assert "Nothing falls due" in act(star, "close", "2029-06-01", "--reason", "scrapped", "--line", "icll-2005")
    assert [standing(star, day)["status"] for day in ("2029-05-31", "2029-06-01")] == ["valid", "closed"]
    refused(star, "record", "close", "--date", "2029-07-01", *WHY)
    refused(star, "record", "endorse", "--date", "2030-01-05", *AT)
    refused(star, "issue", "--renew", *PAPER, "--issued", "2031-12-01", "--survey-completed", "2031-11-20")


def test_a_ship_with_no_load_line_is_closed():
    act(file := write("vessels/hull.yaml", "name: Hull 7"), "close", "2026-01-01", "--reason", "never built")
    assert "Hull 7: Closed." in loadline("status", "--on", "2026-01-01").stdout
    quick_build("--strict")
    assert "never built" in page_text(file.stem)


def test_a_dated_transfer_voids_from_its_day_even_if_she_returns(star):
    edit(star, "\nflag: Samplia", "\nflag: Otherland")
    assert standing(star, "2028-06-01")["status"] == "void"
    act(star, "change", "2029-06-01", "--flag", "Otherland")
    act(star, "change", "2029-07-01", "--flag", "Samplia")
    assert [standing(star, day)["status"] for day in ("2029-05-31", "2029-06-01", "2029-07-01")] == [
        "valid",
        "void",
        "void",
    ]


def test_another_spelling_of_her_flag_is_no_transfer():
    file = opened("norway-renewal")
    loadline("issue", file)
    edit(file, "\nflag: Norway", "\nflag: NO")
    assert standing(file, "2026-06-01")["status"] == "valid"
    loadline("check", "--strict")
    edit(file, "\nflag: NO", "\nflag: Sweden")
    assert "§ 39(1)" in standing(file, "2026-06-01")["detail"]


def test_her_history_shows_owner_name_and_flag(star):
    act(star, "change", "2029-06-01", "--owner", "Echo Lines", "--reason", "sold")
    edit(star, 'name: "Nordic Star"', "name: Nordic Moon")
    reissue(star, "2029-06-15")
    edit(star, "\nowner: Echo Lines", "\nowner: Foxtrot Lines")
    edit(star, "\nflag: Samplia", "\nflag: Otherland")
    quick_build()
    page = page_text("third-year")
    assert "1 June 2029 Change of owner Delta Lines → Echo Lines (sold)" in page
    assert "By 15 June 2029 Change of name Nordic Star → Nordic Moon" in page
    assert "Date not on record Change of owner Echo Lines → Foxtrot Lines" in page
    assert "Change of flag Samplia → Otherland" in page and page.count("Change of owner") == 2


@pytest.mark.parametrize(
    ("kind", "title"), [("interim", "Interim"), ("short-term", "Short-Term"), ("conditional", "Conditional")]
)
def test_a_provisional_certificate_says_so_and_the_full_one_follows(kind, title):
    file, conditions = (
        opened("fifth-year"),
        ("--restriction", "By day.", "--outstanding", "Renew a gasket.", "2032-05-01"),
    )
    renew(
        file, "2032-03-22", "--survey-completed", "2032-03-20", "--kind", kind, "--expires", "2032-08-01", *conditions
    )
    reissue(file, "2032-04-01", reason="lost")
    text = certificate_text(file)
    assert f"{title} International Load Line Certificate" in text
    assert "Restrictions By day." in text and "Renew a gasket. Due by 1 May 2032." in text
    assert brief(file, "2032-05-01") == ("valid", "2032-08-01", "2032-05-01")
    assert standing(file, "2032-05-02")["status"] == "overdue"
    act(file, "clear", "2032-05-03", "--item", "gasket")
    assert brief(file, "2032-07-31") == ("valid", "2032-08-01", "2032-08-01")
    renew(file, "2032-07-20")
    text = certificate_text(file)
    assert title not in text and "By day." in text and "gasket" not in text
    assert brief(file, "2032-07-20") == ("valid", "2037-01-11", "2033-04-11")
    reissue(file, "2032-09-01", "--no-restrictions", reason="restriction lifted")
    assert "By day." not in certificate_text(file)


def test_a_shorter_certificate_in_mid_term_moves_no_window(star):
    reissue(star, "2029-11-01", "--kind", "conditional", "--expires", "2030-06-01", reason="damage")
    assert brief(star, "2029-11-01") == ("survey due", "2030-06-01", "2030-04-11")
    endorse(star, "2030-01-05")
    renew(star, "2030-02-01")
    assert brief(star, "2030-02-01") == ("valid", "2032-01-11", "2031-04-11")
    assert "Nordhavn" in certificate_text(star)


def test_a_change_between_multiple_load_lines_is_dated(star):
    limit = {"moulded": "5 m", "reason": "charter"}
    second = {"rules": "icll-2005", "type": "B", "label": "Light", "in_force": "false", "draught_limit": limit}
    rewrite(star, lambda data: data["load_lines"].append(second))
    loadline("issue", star, "--line", "light", *PAPER, "--survey-completed", "2029-05-01", "--issued", "2029-05-02")
    assert "--line icll-2005-2" in loadline("record", "suspend", star, "--date", "2029-06-01", *WHY, status=2).stderr
    act(star, "switch", "2029-06-01", *AT, "--line", "light")
    refused(star, "record", "switch", "--date", "2029-06-01", *AT, "--line", "icll-2005")
    assert brief(star, "2029-12-01") == ("not in force", "2032-01-11", "2030-04-11")
    assert "is overdue" in refused(star, "record", "switch", "--date", "2030-04-12", *AT, "--line", "icll-2005")
    endorse(star, "2030-01-05", "--line", "icll-2005")
    act(star, "switch", "2030-01-06", *AT, "--line", "icll-2005")
    reissue(star, "2030-01-20", "--line", "icll-2005", "--number", "N-3", reason="lost")
    days = ("2029-05-31", "2029-06-01", "2030-01-06")
    assert [[standing(star, day, line)["status"] for line in (0, 1)] for day in days] == [
        *(["valid", "not in force"], ["not in force", "valid"], ["valid", "not in force"])
    ]
    loadline("check", "--strict")
    rewrite(star, lambda data: (data["load_lines"][0].pop("in_force"), data["load_lines"][1].update(in_force="true")))
    assert "record switch" in warnings(star)


def test_an_exemption_has_a_life_of_its_own(star):
    def exemption(day):
        found = standing(star, day)["exemption"]
        return found["status"], found["expires"], found["next_due"]

    dates = ("--survey-completed", "2029-03-01", "--issued", "2029-03-05")
    loadline("issue", star, "--exemption", *PAPER, *dates, "--provision", "Reg. 25", "--condition", "Rails are rigged.")
    assert "never overwritten" in refused(star, "issue", "--exemption", *PAPER, *dates)
    said = loadline("record", "endorse", star, "--date", "2030-01-05", *AT).stderr
    assert "--line icll-2005 --exemption" in said and exemption("2030-01-05") == (
        "survey due",
        "2034-03-01",
        "2030-06-01",
    )
    endorse(star, "2030-01-05", "--exemption")
    act(star, "suspend", "2030-02-01", *WHY, "--exemption")
    assert (exemption("2030-02-01")[0], standing(star, "2030-02-01")["status"]) == ("suspended", "valid")
    act(star, "reinstate", "2030-03-01", *WHY, "--exemption")
    renewal = ("--exemption", "--survey-completed", "2034-01-10")
    refused(star, "issue", "--renew", *PAPER, "--issued", "2034-01-15", *renewal, "--expires", "2039-03-02")
    renew(star, "2034-01-15", *renewal)
    assert exemption("2034-01-15") == ("valid", "2039-03-01", "2035-06-01")
    renew(star, "2034-06-01", "--exemption", "--voyage", "A", "B", "--expires", "2034-07-01")
    assert exemption("2034-06-01") == ("valid", "2034-07-01", "2034-07-01")
    refused(
        star,
        "record",
        "extend",
        "--exemption",
        "--date",
        "2034-06-20",
        *AT,
        "--until",
        "2034-08-01",
        "--reason",
        "short_voyages",
    )
    edit(star, "\nflag: Samplia", "\nflag: Otherland")
    assert exemption("2034-06-01")[0] == "void"


@pytest.mark.parametrize(
    ("rules", "freeboards", "shown"),
    [
        ("icll-1966", "{S: 2 m}", "2000 mm"),
        ("great-lakes", "{S: 5 ft, W: 70 in}", "5 ft 10 in"),
        ("ccs-inland", "{C: 214 mm, B: 608 mm}", "608 mm"),
        ("norway-passenger", "{S: 1056 mm, F: 1026 mm}", "30 mm above"),
    ],
)
def test_the_barest_copied_record_is_carried_over_under_any_rules(star, rules, freeboards, shown):
    certificate = "{number: B-1, authority: Other Society, issued: 2027-01-14, expires: 2032-01-14}"
    entry = f"{{rules: {rules}, assigned: {{freeboards: {freeboards}}}, certificate: {certificate}}}"
    file = write("vessels/bare.yaml", f"name: Bare\nload_lines: [{entry}]\n")
    assert "keeps an extract" in reissue(file, "2027-06-01").stderr
    assert "This is not a certificate" in certificate_text(file)
    reissue(file, "2027-07-01", "--authority", OFFICE)
    text = certificate_text(file)
    assert "carried over from certificate N-2 of Other Society" in text and shown in text and "None" not in text
    rewrite(file, lambda data: data.update(call_sign="NEW", hull={"length": "90 m", "depth": "6 m"}))
    assert certificate_text(file) == text
    loadline("check", "--strict")


def test_any_act_fixes_the_particulars_of_a_copied_record():
    shutil.copytree((file := opened("imported")).parent, "old")
    endorse(file, "2026-09-01", "--additional", "grounding")
    assert "RECORD ALTERED" not in loadline("diff", "old", "vessels").stdout
    edit(file, "\nflag: Samplia", "\nflag: Otherland")
    assert standing(file, "2026-10-01")["status"] == "void"


def test_status_answers_from_the_certificate_that_she_held(star):
    reissue(star, "2029-06-15")
    days = ("2027-01-13", "2028-01-19", "2028-01-20", "2029-06-15")
    assert [(standing(star, day)["number"], *brief(star, day)[::2]) for day in days] == [
        ("N-2", "not in force", "2030-04-11"),
        ("SM-27-001", "survey due", "2028-04-11"),
        ("SM-27-001", "valid", "2029-04-11"),
        ("N-2", "valid", "2030-04-11"),
    ]


def test_status_answers_for_the_good_files_and_names_the_bad(star):
    write("vessels/bad.yaml", "name: Bad\nhull: {depth: deep}\n")
    copied("laker")
    done = loadline("status", "--on", "1 June 2029", status=1)
    assert "Nordic Star: Convention 2005, certificate SM-27-001: Valid until 11 January 2032." in done.stdout
    assert "Draft" in done.stdout and done.stderr.startswith("vessels/bad.yaml:2:")
    (vessel,) = json.loads(loadline("status", "--json", "--line", "great-lakes", status=1).stdout)["vessels"]
    expected = {"rules": "great-lakes", "status": "draft", "expires": None, "next_due": None, "needs_review": []}
    assert vessel["load_lines"][0].items() >= expected.items()


def test_diff_takes_every_act_as_an_addition_and_a_removed_one_as_an_alteration(star):
    def diff():
        said = loadline("diff", "old", "vessels").stdout
        shutil.copy(star, "old")
        return said

    shutil.copytree("vessels", "old")
    exemption = ("--exemption", *PAPER, "--issued", "2030-03-01", "--provision", "Reg. 25")
    for step in (
        lambda: endorse(star, "2030-01-05"),
        lambda: act(star, "change", "2030-01-06", "--name", "Nordic Moon"),
        lambda: reissue(star, "2030-01-06"),
        lambda: loadline("issue", star, *exemption),
        lambda: reissue(star, "2030-03-02", "--exemption"),
        lambda: act(star, "suspend", "2030-04-01", *WHY),
        lambda: act(star, "close", "2030-05-01", *WHY),
    ):
        step()
        assert diff().startswith("Added to the record")
    rewrite(star, lambda data: (data["events"].pop(), data.pop("digests")))
    assert "RECORD ALTERED" in diff() and not Dossier.load(star).vessel.closed


def test_an_imported_ship_that_changes_name_and_flag_needs_review_and_is_void():
    write("fleet.csv", "Name,Flag,Summer freeboard (mm)\nTern,Samplia,1861\n")
    loadline("import", "fleet.csv", "--rules", "icll-1988")
    rewrite(file := Path("vessels/tern.yaml"), lambda data: data.update(name="Gull", flag="Otherland"))
    assert "her name is Tern on record" in warnings(file) and standing(file, "2026-01-01")["status"] == "void"


def test_a_certificate_that_is_not_on_record_is_not_renamed():
    said = refused(opened("norway-renewal"), "record", "change", "--date", "2027-01-01", "--flag", "Sweden")
    assert "first run `loadline issue`" in said


def test_a_typed_exemption_is_fixed_with_the_name_of_its_own_day():
    loadline("issue", file := opened("exemption-renamed"), "--exemption")
    assert Dossier.load(file).vessel.load_lines[0].exemption.ship.name == "Harbour Trader"


def test_a_ship_once_carried_over_stays_with_the_register():
    file = opened("imported")
    rewrite(file, lambda data: data["load_lines"][0].update(authority={"name": "Other Society", "initials": "OS"}))
    reissue(file, "2026-09-01")
    renew(file, "2027-05-01", "--survey-completed", "2027-04-28")
    text = certificate_text(file)
    assert "Other Society" not in text and "carried over from certificate 4471" in text
