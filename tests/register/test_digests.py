"""An edit to what an act fixed is found without git, and nothing else is taken for one."""

import hashlib
from datetime import date

import pytest
from pydantic import create_model

from generator.register.digests import Part
from generator.vessel.certificate import Endorsement
from tests.register.office import PAPER, act, certificate_text, endorse, opened, refused, reissue, rewrite, standing
from tests.register.office import warnings as warnings_of
from tests.register.records import issued, page_text
from tests.registers import loadline, quick_build
from tests.repositories import edit

pytestmark = pytest.mark.usefixtures("workspace")


@pytest.fixture
def star(workspace):
    reissue(file := opened("third-year"), "2029-06-15", reason="lost")
    act(file, "change", "2029-07-01", "--owner", "Echo Lines")
    endorse(file, "2030-01-05")
    act(file, "suspend", "2030-02-01", "--reason", "damage")
    return file


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("assigned.fresh_water_allowance", "210 mm"),
        ("assigned.extreme_draught", "5.544 m"),
        ("assigned.certificate_type", "A"),
        ("assigned.notes", "Added"),
        ("assigned.ship.gross_tonnage", None),
        ("certificate.number", "N-3"),
        ("certificate.expires", "2032-01-10"),
        ("certificate.endorsements.2.date", "2030-01-06"),
        ("certificate.endorsements.0.place", "Elsewhere"),
        ("certificate.acts", None),
        ("history.0.reason", "other"),
        ("history.0.certificate.number", "SM-0"),
        ("history", None),
    ],
)
def test_an_edit_is_found_shown_and_never_reissued(star, path, value):
    def change(data):
        *steps, key = path.split(".")
        holder = data["load_lines"][0]
        for step in steps:
            holder = holder[int(step) if step.isdigit() else step]
        holder.update({key: value}) if value else holder.pop(key)

    rewrite(star, change)
    assert "the record is altered" in warnings_of(star) and standing(star, "2030-01-10")["altered"]
    assert "the record is altered" in quick_build().stderr and "Altered. The record" in page_text("third-year")
    assert "Altered. Her record has been edited" in certificate_text(star)
    assert "altered" in refused(star, "issue", "--reassign", "x", *PAPER, "--issued", "2030-03-01")


def test_an_edited_event_is_found_and_an_altered_record_can_still_be_withdrawn(star):
    edit(star, "now: Echo Lines", "now: Other Lines")
    assert "events[0]: needs review: the record is altered" in warnings_of(star)
    act(star, "withdraw", "2030-03-01", "--reason", "false papers")
    assert standing(star, "2030-03-01")["altered"]


def test_layout_units_and_typed_endorsements_are_no_alteration(star):
    def retype(data):
        (entry,) = data["load_lines"]
        entry["assigned"] |= {"fresh_water_allowance": "12 cm", "moulded_draught": "5531 mm", "existing_ship": "false"}
        entry["assigned"]["freeboards"]["s"] = entry["assigned"]["freeboards"].pop("S") and "0.979 m"
        entry["certificate"]["issued"] = "15 June 2029"
        entry["certificate"]["endorsements"].insert(0, {"date": "2031-01-09"})

    rewrite(star, retype)
    loadline("check", "--strict")


def test_inches_retyped_as_millimetres_are_no_alteration():
    edit(file := issued("laker"), "61 5/8 in", "1565.275 mm")
    assert not standing(file, "2024-06-01")["altered"]


def test_an_edit_that_is_right_is_accepted_by_removing_its_digest(star):
    def correct(data):
        certificate = data["load_lines"][0]["certificate"]
        certificate["endorsements"][2]["place"] = "Nordhavn"
        del certificate["digests"]["endorsement 2030-01-05"]

    rewrite(star, correct)
    loadline("check", "--strict")


def test_a_digest_is_of_this_text_whatever_keys_a_model_gains():
    expected = hashlib.sha256(b'{"date":"2030-01-05","place":"P"}').hexdigest()[:16]
    later = create_model("Later", __base__=Endorsement, tide=(str | None, None), tugs=(tuple, ()), dry=(bool, False))
    assert {Part("", model(date=date(2030, 1, 5), place="P")).digest for model in (Endorsement, later)} == {expected}
    figures = hashlib.sha256(b'{"S":["979","5.531",true]}').hexdigest()[:16]
    assert Part("", {"s": (979.0, 5531 * 0.001, True)}).digest == figures


def test_the_digests_of_this_release_still_match():
    for name in ("morning-tern", "grey-wagtail", "old-curlew"):
        assert "digests:" in opened(name, "third-release").read_text()
    loadline("check", "--strict")
