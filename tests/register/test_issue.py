"""`loadline issue`: what it writes, what it leaves alone, and when it refuses."""

import codecs
import difflib
import json
import shutil

import pytest
import yaml

from generator.documents.forms import certificate_html
from generator.register.dossier import Dossier
from tests.register.records import CERTIFICATE, DATES, copied, issued, line_of, old_faithful, page_text, printed
from tests.registers import FAILING_LINE, add_vessel, loadline, quick_build, write
from tests.repositories import edit
from tests.support import EXAMPLES, ROOT, case

pytestmark = pytest.mark.usefixtures("workspace")

# The manual's barge.
BARGE = {"S": 736, "T": 674, "W": 798, "WNA": 848, "F": 674, "TF": 612}
SHIP = """\
name: Barge  # her name
manned: false
hull: {length: 52.669 m, breadth: 15.24 m, depth: 3.7 m, stringer_plate: 12 mm}
hydrostatics: {at_85_percent_depth: {displacement: 2356 t}}
"""
KEYS = ("rules: icll-1966", "type: B", "unmanned_barge_reduction: true")
LAYOUTS = {
    "block": "load_lines:\n  - {0}  # first\n    # why\n    {1}\n    {2}  # last\n\n# the end\nnotes: After.\n",
    "level dashes": "load_lines:\n- {0}\n  {1}\n  {2}",
    "wide": "load_lines:\n    -   {0}\n        {1}\n        {2}\n        label: >\n            Folded\n\n",
    "no list": "Load Lines:\n  {0}\n  {1}\n  {2}\n",
    "braces": "load_lines:\n  - {{{0}, {1}, {2}}}  # all\n",
    "braces over lines": "load_lines: [{{{0},\n    {1},  # kind\n    {2},\n  }}]\n",
    "blank keys": "load_lines:\n  - assigned:\n    {0}\n    certificate:\n    history: []\n    {1}\n    {2}\n",
    "begun": "load_lines:\n  - {0}\n    certificate: {{number: EX-1}}  # begun\n    {1}\n    {2}\n",
    "alias last": "x-a: &a {{name: EX}}\nload_lines:\n  - {0}\n    {1}\n    {2}\n    authority: *a  # shared\n",
    "merge": "x-a: &a {{{1}}}\nload_lines:\n  - <<: *a\n    {0}\n    {2}\n",
}
LATER = ("--number", "EX-2", "--authority", "Example Register", "--place", "Exampleport", "--issued", "2026-03-02")
LATER += ("--survey-completed", "2026-03-01")


def reassign(file, reason="deck line raised", status=0):
    return loadline("issue", file, "--reassign", reason, *LATER, "--expires", "2031-03-01", status=status)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_is_issued_renewed_and_reassigned_with_its_comments(layout):
    file = write("vessels/barge.yaml", text := SHIP + LAYOUTS[layout].format(*KEYS))
    loadline("issue", file, *CERTIFICATE, *DATES)
    assert (line := line_of(file))["freeboards_mm"] == BARGE and line["origin"] == "calculation"
    if layout != "blank keys":
        edits = difflib.SequenceMatcher(None, text, file.read_text(), autojunk=False).get_opcodes()
        assert {tag for tag, *_ in edits} == {"equal", "insert"}
    loadline("issue", file, "--renew", *LATER, "--expires", "2031-03-01")
    reassign(file)
    (record,) = Dossier.load(file).records
    assert [each.life.certificate.number for each in (*record.earlier, record)] == ["EX-1", "EX-2", "EX-2"]
    assert all(f"#{row.partition('#')[2]}" in file.read_text() for row in text.splitlines() if "#" in row)


def test_a_json_file_is_issued():
    file = write("vessels/barge.yaml", json.dumps(case("manual-barge"), indent=2))
    loadline("issue", file)
    assert line_of(file)["origin"] == "calculation"


@pytest.mark.parametrize(("mark", "codec"), [(codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be")])
def test_the_encoding_line_ends_and_permissions_stay(mark, codec):
    file = write("vessels/barge.yaml", "")
    file.write_bytes(
        before := mark + (SHIP + LAYOUTS["level dashes"].format(*KEYS)).replace("\n", "\r\n").encode(codec)
    )
    file.chmod(0o640)
    loadline("issue", file)
    assert file.read_bytes().startswith(before) and file.stat().st_mode & 0o777 == 0o640
    assert "\n" not in file.read_bytes().decode(codec).replace("\r\n", "")
    assert [path.name for path in file.parent.iterdir()] == ["barge.yaml"]


def test_a_file_with_decimal_commas_keeps_its_reading():
    ship = SHIP.replace("52.669", "52,669").replace("15.24", "15,24").replace("3.7", "3,7").replace("2356", "2.356")
    loadline("issue", file := write("vessels/barge.yaml", ship + LAYOUTS["block"].format(*KEYS)))
    assert (line := line_of(file))["freeboards_mm"] == BARGE and line["needs_review"] == []


def test_an_entry_that_is_an_alias_is_refused_and_untouched():
    file = write("vessels/barge.yaml", text := f"{SHIP}x-a: &a {{{', '.join(KEYS)}}}\nload_lines: [*a]\n")
    assert "with no alias" in loadline("issue", file, status=1).stderr
    assert file.read_text() == text


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_record_prints_the_certificate_that_the_calculation_did(path):
    shutil.copytree(ROOT / "vessels", "vessels", ignore=shutil.ignore_patterns("*.yaml"))
    data = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    for entry in data["load_lines"]:
        entry.pop("assigned", None), entry.pop("history", None), entry.get("certificate", {}).pop("digests", None)
    before = Dossier.load(file := write("vessels/ship.yaml", yaml.safe_dump(data, allow_unicode=True)))
    loadline("issue", file)
    after = Dossier.load(file)
    for old, new in zip(before.records, after.records, strict=True):
        assert new.entry.assigned and not new.review
        assert certificate_html(after, new) == certificate_html(before, old)
        assert new.rules.marking(new.assignment, "port", "EX") == old.rules.marking(old.assignment, "port", "EX")
        assert [line.tpc for line in new.assignment.lines] == pytest.approx(
            [line.tpc for line in old.assignment.lines], abs=1e-4
        )


def test_a_failed_condition_stops_the_issue():
    text = (file := add_vessel("alpha", load_line=FAILING_LINE)).read_text()
    assert "cannot be issued while she fails Reg. 20" in loadline("issue", file, status=1).stderr
    assert file.read_text() == text


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ((), 1, "a record is never overwritten"),
        (("--number", "EX-9"), 1, "a record is never overwritten"),
        (("--renew",), 2, "--renew needs"),
        (("--reassign", " "), 2, "needs a reason"),
        (("--renew", "--reassign", "x"), 2, "give one of the two"),
        (("--line", "great-lakes"), 2, "write `--line icll-1966`"),
        (("--reassign", "x", "--issued", "1/2/2026"), 2, "two ways"),
        (("--reassign", "x", "--issued", "2020-01-01"), 1, "check --issued"),
        (("--reassign", "x", "--issued", "2026-01-01", "--expires", "2036-01-01"), 1, "more than five years"),
        (("--reissue", "lost", "--number", "EX-2"), 2, "--reissue needs"),
        (("--reissue", "lost", "--renew"), 2, "give one of the two"),
        (("--renew", "--issued", "2029-05-01", "--kind", "interim"), 2, "add --expires"),
        (("--renew", "--issued", "2029-05-01", "--condition", "x"), 2, "add --exemption"),
    ],
)
def test_a_refusal_leaves_the_record_as_it_was(arguments, status, said):
    text = (file := issued("manual-barge")).read_text()
    assert said in loadline("issue", file, *arguments, status=status).stderr
    assert file.read_text() == text


def test_an_option_does_not_overwrite_the_certificate():
    file = add_vessel("alpha", load_line={"certificate": {"number": "EX-7"}})
    assert "is EX-7 already" in loadline("issue", file, "--number", "EX-8", status=1).stderr
    assert "no record to supersede" in reassign(file, status=1).stderr


def test_without_a_certificate_the_record_is_a_draft():
    assert "still a draft" in loadline("issue", file := copied("laker")).stderr
    assert Dossier.load(file).records[0].stamp == "DRAFT"


def test_of_several_load_lines_a_certificate_is_for_one():
    data = case("manual-barge")
    data["load_lines"].append(data["load_lines"][0] | {"label": "Shallow", "in_force": "false"})
    file = write("vessels/barge.yaml", yaml.safe_dump(data))
    assert "`--line icll-1966` or `--line icll-1966-2`" in loadline("issue", file, *CERTIFICATE, status=2).stderr
    loadline("issue", file, "--line", "shallow", *CERTIFICATE, *DATES)
    assert [bool(each.entry.assigned) for each in Dossier.load(file).records] == [False, True]


def test_a_reassignment_keeps_the_earlier_record_and_her_page_tells_of_it():
    before = printed(file := issued("manual-barge"))[0]
    edit(file, "type: B\n    unm", "type: B\n    deck_line: {above_deck: 50 mm}\n    unm")
    assert "until reviewed" in loadline("issue", file, "--renew", *LATER, "--expires", "2031-03-01", status=1).stderr
    reassign(file)
    quick_build("--strict")
    # Reg. 32: each freeboard grows by the 50 mm.
    assert line_of(file)["freeboards_mm"] == {name: mm + 50 for name, mm in BARGE.items()}
    page = page_text("manual-barge").replace("\xa0", " ")
    assert "2 Mar 2026 Deck line raised" in page and "S: 736 mm → 786 mm" in page and "EX-1 Superseded" in page
    dossier = Dossier.load(file)
    earlier = certificate_html(dossier, dossier.records[0].earlier[0])
    assert "SUPERSEDED" in earlier and "SUPERSEDED" not in before
    assert earlier.partition("<table>")[2] == before.partition("<table>")[2]


def test_a_renewal_under_the_protocol_runs_from_the_old_expiry():
    dates = ("--survey-completed", "2029-04-02", "--issued", "2029-04-06", "--expires", "2034-05-10")
    loadline("issue", file := issued("coaster-2005"), "--renew", *CERTIFICATE, *dates)
    (record,) = Dossier.load(file).records
    assert str(record.life.certificate.previous_expiry) == "2029-05-10"
    assert record.entry.assigned.digests["figures"] == record.earlier[0].entry.assigned.digests["figures"]


def test_a_ship_from_her_certificate_is_renewed_but_not_reassigned_without_a_calculation():
    loadline("issue", file := old_faithful(), "--renew", *LATER, "--expires", "2031-03-01")
    assert Dossier.load(file).records[0].earlier[0].assignment.freeboards_mm["S"] == 1861
    assert "hull.depth: is not given" in reassign(file, status=1).stderr


def test_a_released_certificate_without_a_record_builds_as_before_with_a_note():
    certificate = {"number": "1", "authority": "EX", "place": "P", "issued": "2024-05-20", "expires": "2029-05-20"}
    file = add_vessel("alpha", load_line={"certificate": certificate})
    said = loadline("check", "--strict").stderr
    assert said.startswith("note: vessels/alpha.yaml:") and "not on record" in said and "loadline issue" in said
    assert "note" not in quick_build("--strict").stderr
    assert "recalculated" in page_text("alpha")
    loadline("issue", file)
    assert "recalculated" not in loadline("check", "--strict").stderr
