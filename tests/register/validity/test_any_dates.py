"""Seeded random records: each is refused with a message, or gives a timeline that holds together."""

import random
from datetime import date, timedelta

from generator.register.validity import certificate_life, problems
from generator.rules.shared.registry import FOLDERS
from generator.vessel.certificate import Certificate, Endorsement, Extension
from generator.vessel.load_line import LoadLine
from tests.support import vessel

ISSUE = date(2024, 2, 29)
REASONS = (None, "full_term", "awaiting_certificate", "voyage_to_survey", "short_voyages")


def any_certificate(pick):
    def near(day, before, after):
        return day + timedelta(pick.randint(-before, after))

    expires = near(ISSUE, 10, 1900)
    surveys = [near(ISSUE, 30, 1900) for _ in range(pick.choice((0, 1, 1, 2)))]
    return Certificate(
        number="1",
        authority="EX",
        place="Exampleport",
        issued=ISSUE,
        survey_completed=pick.choice((None, near(ISSUE, 200, 5))),
        expires=pick.choice((*[expires] * 30, date.max)),
        endorsements=[
            Endorsement(
                date=day,
                new_anniversary=pick.choice((None, None, near(day, 5, 100))),
                revalidation=pick.choice((None, "Letter")),
            )
            for day in surveys
        ],
        extensions=[
            Extension(reason=pick.choice(REASONS), date=near(expires, 60, 5), until=near(expires, 5, 200))
            for _ in range(pick.choice((0, 0, 1, 2)))
        ],
    )


def test_any_record_is_refused_or_has_a_sound_timeline():
    pick, tug, accepted = random.Random(1966), vessel("manual-tug"), 0
    for _ in range(2000):
        entry = LoadLine(rules=pick.choice(list(FOLDERS)), certificate=any_certificate(pick))
        ship = tug.model_copy(update={"load_lines": (entry,)})
        if problems(ship):
            continue
        accepted += 1
        life = certificate_life(ship, entry, ())
        starts = [period.start for period in life.timeline[1:]]
        assert starts == sorted(set(starts))
        assert (starts[0], starts[-1], life.timeline[-1].status) == (ISSUE, life.expires + timedelta(1), "expired")
        assert all(due.opens <= due.closes <= life.expires for due in life.due)
        missed = [survey for survey in life.surveys if survey.endorsement is None]
        assert all(life.on(max(ISSUE, survey.closes + timedelta(1))).status == "overdue" for survey in missed)
    assert accepted > 200
