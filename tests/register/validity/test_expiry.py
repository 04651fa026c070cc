from datetime import date

import pytest

from generator.register.validity.expiry import Limit, lawful_expiry
from generator.register.validity.terms import terms_of
from generator.vessel.certificate import Certificate


@pytest.mark.parametrize(
    ("rules", "last_day", "expected"),
    [
        ("great-lakes", date(2027, 3, 1), date(2027, 3, 1)),
        ("great-lakes", date(2031, 3, 1), date(2029, 5, 20)),
        ("ccs-inland", date(2031, 3, 1), date(2031, 3, 1)),
    ],
)
def test_a_last_day_from_outside_the_term_only_shortens_it(rules, last_day, expected):
    certificate = Certificate(issued=date(2024, 5, 20))
    assert lawful_expiry(certificate, terms_of(rules), last_day=Limit(last_day, "her tenth year")).day == expected
