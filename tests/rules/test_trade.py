import pytest

from generator.rules.shared.trade import trade_of
from tests.support import vessel


@pytest.mark.parametrize(
    ("words", "trade"),
    [
        ("Oil Tanker", "liquid"),
        ("liquid cargo barge", "liquid"),
        ("feeder container ship", "dry"),
        ("cargo ship", "cargo"),
        ("passenger ferry", "passenger"),
        ("sand dredger", "working"),
        ("harbour tug", "tug"),
        ("pusher barge", None),
        ("oil/bulk carrier", None),
        ("passenger and cargo ship", None),
        ("bulk carrier with crane", None),
        ("ex-tanker", None),
        ("tankerman's launch", None),
        (None, None),
    ],
)
def test_only_words_that_name_one_trade_count(words, trade):
    assert trade_of(vessel("river-bulker", ship_type=words)) == trade
