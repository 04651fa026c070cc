import pytest

from generator.zones.position import position_text, read_position
from tests.zones.positions import READ, REFUSED


@pytest.mark.parametrize("text", READ)
def test_a_position_is_read(text):
    assert read_position(text) == pytest.approx(READ[text])


@pytest.mark.parametrize("text", REFUSED, ids=lambda text: text[:20])
def test_what_is_no_position_is_refused(text):
    with pytest.raises(ValueError, match=REFUSED[text]):
        read_position(text)


def test_minutes_carry_into_degrees():
    assert position_text((-35.99999, 5.51)) == "36°00.0'S 005°30.6'E"
