import datetime

import pytest

from generator.reading.dates import read_date
from generator.reading.spelling import Unreadable


@pytest.mark.parametrize(
    "text",
    [
        *("2019-03-14", "2019/3/14", "2019.03.14", "20190314", "2019年3月14日", "2019-Mar-14", "14.03.2019"),
        *("14/03/2019", "3/14/2019", "14 March 2019", "14-MAR-2019", "14MAR2019", "14th of March, 2019"),
        *("March 14, 2019", "Mar. 14th 2019", "Thursday, March 14, 2019", "14. mars 2019"),
        *("2019-03-14 00:00:00", "2019-03-14T09:30:00Z", "3/14/2019 12:00 AM"),
    ],
)
def test_usual_spellings(text):
    assert read_date(text) == datetime.date(2019, 3, 14)


def test_a_date_that_is_the_same_either_way_is_taken():
    assert read_date("04/04/2020") == datetime.date(2020, 4, 4)
    assert read_date("1st August 2020") == datetime.date(2020, 8, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("03/04/2020", "two ways.*`2020-03-04` or `2020-04-03`"),
        ("03.04.2020", "two ways"),
        ("14/03/19", "four digits"),
        ("2019-02-29", "calendar"),
        ("2019-14-03", "calendar"),
        ("14 Ju 2019", "calendar"),
        ("March 2019", "a day, a month and a year"),
        ("43538", "a day, a month and a year"),
        ("9999-12-31", "check the year"),
    ],
)
def test_what_is_refused_names_its_cause(text, cause):
    with pytest.raises(Unreadable, match=cause):
        read_date(text)
