import codecs
import os
import pickle
import re

import pytest

from generator.faults import Problem
from generator.vessel_file import load_vessel, parse_vessel
from tests.support import CASES
from tests.vessel_file.samples import CLEAN, edited, figures, only_fault, refusal

EXPECTED = figures(parse_vessel(CLEAN))


def test_text_stays_as_written():
    vessel = parse_vessel(CLEAN + "call_sign: 1:50\nship_type: 1e3\n")
    assert (vessel.flag, vessel.official_number, vessel.call_sign, vessel.ship_type) == ("NO", "0755", "1:50", "1e3")


@pytest.mark.parametrize("path", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_case_reads_the_same_with_decimal_commas(path):
    text = path.read_text(encoding="utf-8")
    assert figures(parse_vessel(re.sub(r"(?<=\d)\.(?=\d)", ",", text))) == figures(load_vessel(path))


@pytest.mark.parametrize("path", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_case_reads_the_same_with_thousands_separators(path):
    text = re.sub(r"(?<=: )(\d+)(\d{3})(?=[.\d]* (t|mm))", r"\1,\2", path.read_text(encoding="utf-8"))
    continental = re.sub(r"(?<=\d)[.,](?=\d)", lambda mark: {".": ",", ",": "."}[mark[0]], text)
    assert figures(parse_vessel(text)) == figures(parse_vessel(continental)) == figures(load_vessel(path))


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + CLEAN.encode(),
        *(CLEAN.encode(each) for each in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        *(CLEAN.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n", " \t\n")),
        CLEAN.encode() + b"\x1a",
    ],
    ids=range(11),
)
def test_encodings_and_line_ends(tmp_path, data):
    (tmp_path / "v.yml").write_bytes(data)
    assert figures(load_vessel(tmp_path / "v.yml")) == EXPECTED


@pytest.mark.parametrize(
    "edits",
    [
        ("stringer_plate", "Stringer Plate", "load_lines", "LOAD-LINES", "keel_plate", "keelPlate"),
        ("draught", "draft", "moulded", "molded", "aluminium", "Aluminum"),
        ("norway-passenger", "Norway Passenger", "rules", "Rules"),
        ("7.2", "7,2", "1.25", "1,25", "1.9 m", "1,9 m"),
        ("  ", "\u00a0\u00a0", "depth", "dep\u200bth", "å", "a\u030a"),
        ("name: Blåtind", '---\nformat: 1\n"name": "  Blåtind "', "stability}\n", "stability}\n...\n---\n"),
        ("flag: NO", "flag: !!str NO\nimo:\ncall_sign: ~\nsheer: null"),
        ("  - rules", "    rules"),
        ("hull:", "x-plates: &p {stringer_plate: 6 mm, Depth: 9 m}\nhull:", "stringer_plate: 6 mm\n", "<<: *p\n"),
        ("hull:", "x-a: &a {depth: 2.9 m}\nx-b: &b {depth: 9 m}\nhull:", "  depth: 2.9 m\n", "  <<: [*a, *b]\n"),
        ("hull:", "x-r: &r {rules: norway-passenger}\nhull:", "- rules: norway-passenger", "- <<: *r"),
        ("hull:", "x-depth: &d 2.9 m\nhull:\n  x-remark: as built", " depth: 2.9 m", " depth: *d"),
        ("hull:", "units: Metric\nhull:", " mm", "", " m\n", "\n"),
    ],
)
def test_other_ways_to_write_the_same_file(edits):
    assert figures(parse_vessel(edited(*edits))) == {**EXPECTED, "units": "metric" if "" in edits else None}


@pytest.mark.parametrize(
    ("old", "new", "start", "words"),
    [
        ("  depth: 2.9 m", "  depth: 2.9 m\n  Depth: 3 m", "9: hull.depth", "duplicate key, first written on line 8"),
        ("breadth", "bredth", "7: hull.bredth", "did you mean `breadth`"),
        ("keel_plate", "keel_plate_mm", "10: hull.keel_plate_mm", "`keel_plate`"),
        ("flag: NO", "sheathing: 5 mm", "2: sheathing", "indent it under `hull`"),
        ("  keel_plate: 8 mm", "  manned: no", "10: hull.manned", "one level out"),
        ("  breadth: 7.2 m\n", "", "5: hull.breadth", "is missing; add `breadth`"),
        ("7.2 m", "", "7: hull.breadth", "has no value"),
        ("7.2 m", "[7.2 m]", "7: hull.breadth", "takes one value, not a list"),
        ("aluminium", "alumnium", "11: hull.material", "the nearest is `aluminium`"),
        ("6 mm", "6 m", "9: hull.stringer_plate", "did you mean `6 mm`"),
        ("flag: NO", "manned: maybe", "2: manned", "write `true` or `false`"),
        ("2019-03-14", "03/04/2020", "4: keel_laid", "two ways"),
        # 1 x 2 + 2 x 3 + 3 x 4 = 20, so the check digit of 000321 is 0.
        ("flag: NO", "imo: 0003217", "2: imo", "check digit: its first six digits give 0, not 7"),
        ("flag: NO", "imo: 12345", "2: imo", "seven digits"),
        ("Blåtind", "Barge #7", "1: name", "cut short by `#`"),
        ("Blåtind", '"a\\e[31m"', "1: name", "control character U+001B"),
        ("Blåtind", "x" * 2001, "1: name", "limit of 2000 characters"),
        ("norway-passenger", "norway-pasenger", "15: load_lines[0].rules", "nearest is `norway-passenger`"),
        ("- rules: norway-passenger\n   ", "-", "15: load_lines[0].rules", "is missing"),
        ("stability", "stability, by the book", "17: load_lines[0].draught_limit[0].by the book", "quotes"),
        ("tpc: 1.25", "tpc:1.25", "13: hydrostatics.at_summer_draught.tpc:1.25 t/cm", "space after its colon"),
        ("148 t", "148,000 t", "13: hydrostatics.at_summer_draught", "slipped unit or a thousands separator"),
        ("flag: NO", "format: 2\nwings: 2", "2: format", "format 2 is newer"),
        ("flag: NO", "format: 0", "2: format", "no format 0"),
    ],
)
def test_a_fault_has_its_line_field_and_remedy(old, new, start, words):
    fault = only_fault(edited(old, new))
    assert fault.startswith(f"v.yaml:{start}: ")
    assert words in fault


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("  depth", "\tdepth", 8, "has a tab"),
        ("  length_overall", "\tlength_overall", 6, "has a tab"),
        ("depth: 2.9", "depth:2.9", 8, "space after its colon"),
        ("length_overall: 23.5", "length_overall:23.5", 6, "space after its colon"),
        ("depth: 2.9", "depth 2.9", 8, "no colon"),
        ("depth: ", "depth：", 8, "full-width colon"),
        ("  depth", "   depth", 8, "line the key up"),
        ("  depth", " depth", 8, "indentation"),
        ("t/cm}", "t/cm", 13, "not closed"),
        ("Blåtind", '"Blåtind', 1, "never closed"),
        ("Blåtind", "Hull: 7", 1, "in quotes"),
        ("Blåtind", "@home", 1, "in quotes"),
        ("Blåtind", '"C:\\work"', 1, "single quotes"),
        ("Blåtind", "!!python/object/apply:print [x]", 1, "YAML tag"),
        ("name:", "```yaml\nname:", 1, "code fence"),
        ("NO", "*no", 2, "no finished `&no`"),
        ("flag: NO", "x-loop: &a [*a]", 2, "no finished `&a`"),
        ("flag: NO", "<<: NO", 2, "merges only a set of keys"),
        ("flag: NO", "? [a]\n: b", 2, "not a short name"),
        ("hull:", "---\nhull:", 6, "second document"),
        ("NO", "N\x00O", 2, "control character U+0000"),
        ("NO", "\u202eON", 2, "control character U+202E"),
        ("å", "\ufffd", 1, "letter was lost"),
    ],
)
def test_a_fault_of_syntax_has_its_line_and_remedy(old, new, line, words):
    fault = only_fault(edited(old, new))
    assert fault.startswith(f"v.yaml:{line}: ")
    assert words in fault


def test_all_faults_come_at_once_in_order():
    text = edited("1.85 m", "1.85", "7.2 m", "wide", "name", "nmae", "aluminium", "tin")
    assert [(each.line, each.field) for each in refusal(parse_vessel, text)] == [
        (1, "nmae"),
        (7, "hull.breadth"),
        (11, "hull.material"),
        (16, "load_lines[0].deepest_draught"),
    ]


def test_a_file_needs_a_name_and_a_calculation_needs_a_hull():
    head = CLEAN[: CLEAN.index("load_lines")]
    assert parse_vessel(head + "load_lines: []").load_lines == parse_vessel(head + "load_lines:").load_lines == ()
    assert "hull: is missing" in only_fault("name: x\nload_lines: {rules: great-lakes}")
    assert "write `- rules: icll-1966`" in only_fault(head + "load_lines: [icll-1966]")
    assert [each.field for each in refusal(parse_vessel, "# nothing\n")] == ["name"]
    assert "takes keys, not a list" in only_fault("- name: x")


@pytest.mark.parametrize(
    ("written", "others", "tonnes"),
    [("1,250", ".", 1250), ("1.250", ",", 1250), ("1.250", ".", 1.25), ("1,250", ",", 1.25)],
)
def test_the_files_other_numbers_settle_a_separator(written, others, tonnes):
    text = f"hydrostatics: {{at_85_percent_depth: {{displacement: {written} t}}}}\n"
    text += re.sub("hydrostatics:\n.*\n", "", CLEAN).replace(".", others)
    assert parse_vessel(text).hydrostatics.at_85_percent_depth.displacement == tonnes


@pytest.mark.parametrize("written", ["1,250", "1.250"])
def test_a_file_with_both_decimal_marks_settles_nothing(written):
    assert "can be read two ways" in only_fault(edited("148", written, "7.2", "7,200"))


def test_a_file_with_no_decimal_mark_takes_only_a_point_as_one():
    whole = re.sub(r"\.\d+", "", edited("summer_draught", "85_percent_depth", ", tpc: 1.25 t/cm", ""))
    assert "can be read two ways" in only_fault(edited("148", "1,250", text=whole))
    assert parse_vessel(edited("148", "1.250", text=whole)).hydrostatics.at_85_percent_depth.displacement == 1.25


def test_imo_number_and_initials_take_their_proper_form():
    vessel = parse_vessel(CLEAN + "    authority: {name: Example, initials: e.å.}\nimo: IMO 0003210\n")
    assert (vessel.imo, vessel.load_lines[0].authority.initials) == ("0003210", "EÅ")


@pytest.mark.parametrize("initials", ["EXAMP", "É", "A&B", "船"])
def test_initials_must_be_markable(initials):
    assert "cannot be marked" in only_fault(CLEAN + f"    authority: {{name: Example, initials: {initials}}}\n")


def test_a_legacy_code_page_is_named(tmp_path):
    (tmp_path / "v.yaml").write_bytes(("#\n" + CLEAN).encode("cp1252"))
    (fault,) = refusal(load_vessel, tmp_path / "v.yaml")
    assert fault.line == 2
    assert "legacy code page" in fault.message


def test_what_is_not_a_text_file_is_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe.yaml")
    (tmp_path / "book.yaml").write_bytes(b"PK\x03\x04\x14\x00")
    for name, words in (("pipe", "not an ordinary file"), ("book", "Office document"), ("absent", "cannot be read")):
        assert words in refusal(load_vessel, tmp_path / f"{name}.yaml")[0].message


def test_a_vessel_file_may_not_be_a_link_out_of_the_register(tmp_path):
    (tmp_path / "outside.yaml").write_text(CLEAN, encoding="utf-8")
    (root := tmp_path / "vessels").mkdir()
    (root / "v.yaml").symlink_to(tmp_path / "outside.yaml")
    assert "leads out of the register" in refusal(load_vessel, root / "v.yaml", root=root)[0].message


def test_the_source_locates_a_problem_even_after_pickling():
    source = pickle.loads(pickle.dumps(parse_vessel(CLEAN, "v.yaml"))).source
    places = ("hull.depth", "hull.camber.height", "load_line.draught_limit[0].moulded", "load_line.mark", "sheer")
    assert [source.locate(Problem(place, "")).line for place in places] == [8, 5, 17, 15, 1]
