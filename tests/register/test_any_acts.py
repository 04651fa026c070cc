"""Seeded random acts, lawful and not, against a clerk's own book of what was accepted."""

import random
from collections import Counter
from dataclasses import dataclass, field
from datetime import date, timedelta

import pytest

from generator.faults import SetupError, VesselError
from generator.register import acts, ship_acts
from generator.register.dossier import Dossier
from generator.register.issue import issue
from generator.register.request import Request
from generator.register.validity.dates import add_months
from tests.register.office import opened
from tests.registers import add_vessel

pytestmark = pytest.mark.usefixtures("workspace")

SURVEY, ISSUE = date(2027, 1, 11), date(2027, 1, 14)
SEEDS = 3
GRACE_MONTHS = {"full_term": 0, "awaiting_certificate": 5, "voyage_to_survey": 3, "short_voyages": 1}
SHIPS = {
    "protocol": "coaster-2005",
    "exemption": "coaster-2005",
    "norway": "fjord-ferry",
    "1966": "manual-tug",
    "lakes": "laker",
    "ccs": "river-bulker",
}


@dataclass
class Book:
    """What the rules allow after the acts that were accepted. It uses nothing of the register's own reckoning."""

    rules: str
    # The end of the five years, and the expiry of the certificate that she holds.
    limit: date = date.min
    expiry: date = date.min
    # Each entry holds from its day: the last day on which she may be valid, or None while she may not be.
    allowed: list = field(default_factory=list)
    surveys: list = field(default_factory=list)

    def new_term(self, survey, issued):
        start = survey
        if self.rules in ("1966", "lakes"):
            start = issued
        elif self.limit != date.min and survey >= add_months(self.expiry, -3):
            start = self.expiry
        self.limit = date.max if self.rules == "ccs" else add_months(start, 60)
        self.surveys += [survey, issued]
        self.allowed.append((issued, self.limit))

    def extended(self, day, reason, until):
        if self.rules == "lakes":
            last = self.expiry + timedelta(365)
        elif self.rules == "ccs" or reason == "full_term":
            last, self.expiry = self.limit, until
        else:
            last = add_months(self.expiry, 5 if self.rules == "1966" else GRACE_MONTHS[reason])
        self.allowed.append((day, max(last, self.limit)))

    def may_be_valid(self, day):
        last = [last for start, last in self.allowed if start <= day][-1:]
        if not last or last[0] is None or day > last[0]:
            return False
        # Art. 19(9)(c). From the opening of one window to the close of the next is 18 months; a first window that is
        # met by the survey itself, or a last one that is left to the renewal, adds 6; and an extension adds its own.
        latest = max(survey for survey in self.surveys if survey <= day)
        return self.rules == "ccs" or min(day, self.expiry) <= add_months(latest, 24)


class Clerk:
    def __init__(self, rules, seed):
        opened("third-year").unlink()
        self.pick, self.book, self.today = random.Random(f"{rules}{seed}"), Book(rules), ISSUE
        self.file, self.exemption = add_vessel("ship", SHIPS[rules]), rules == "exemption"
        self.tally, self.survey, self.suspended = Counter(), SURVEY, None
        keys = {"survey_completed": SURVEY} | ({"provisions": ["Reg. 25"]} if self.exemption else {})
        if rules == "ccs" or seed % 2:
            keys["expires"] = add_months(SURVEY, self.pick.choice((5, 24, 60)))
        self.issue("first", **keys)
        self.book.new_term(SURVEY, ISSUE)
        self.book.expiry = self.life.certificate.expires

    @property
    def life(self):
        (record,) = Dossier.load(self.file).records
        assert not record.altered and not record.papers_review
        return record.exemption if self.exemption else record.life

    def issue(self, mode, **keys):
        keys |= {"number": f"N-{self.pick.random()}", "place": "P", "issued": self.today}
        issue(self.file, Request(mode, "why", certificate=keys, exemption=self.exemption))

    def near(self, day, days):
        return day + timedelta(self.pick.randint(-days, days))

    def endorse(self, life):
        late = self.pick.choice((None, "Letter"))
        early = self.pick.choice((None, None, None, self.near(self.today + timedelta(45), 60)))
        acts.endorse(self.file, self.today, "P", revalidation=late, new_anniversary=early, exemption=self.exemption)
        self.book.surveys.append(self.today)

    def additional(self, life):
        acts.endorse(self.file, self.today, "P", additional="damage", exemption=self.exemption)

    def extend(self, life):
        reason = self.pick.choice(
            list(GRACE_MONTHS) if self.book.rules in ("protocol", "exemption", "norway") else [None]
        )
        until = self.book.expiry + timedelta(self.pick.choice((20, 31, 32, 80, 93, 150, 154, 365, 366, 1000)))
        acts.extend(self.file, self.today, "P", until, reason=reason, exemption=self.exemption)
        self.book.extended(self.today, reason, until)

    def reissue(self, life):
        self.issue("reissue")
        now = self.life
        assert (now.due, now.expires, now.surveys) == (life.due, life.expires, life.surveys)
        assert now.on(self.today).status == life.on(self.today).status

    def supersede(self, life):
        fresh = self.today - timedelta(self.pick.choice((0, 5, 120)))
        survey = self.pick.choice((None, self.survey, fresh, fresh))
        expires = self.pick.choice((None, None, self.near(add_months(self.today, 60), 100), add_months(self.today, 5)))
        keys = {key: value for key, value in (("survey_completed", survey), ("expires", expires)) if value}
        mode = "renew" if self.exemption else self.pick.choice(("renew", "reassign"))
        self.issue(mode, **keys)
        # A renewal with no date of survey is taken at its word only when the five years are running out.
        running_out = self.book.rules == "ccs" or self.today >= add_months(self.book.limit, -3)
        if (survey and survey > self.survey) or (survey is None and mode == "renew" and running_out):
            self.survey = survey or self.today
            self.book.new_term(self.survey, self.today)
            self.suspended = None
        self.book.expiry = self.life.certificate.expires if expires or mode == "renew" or survey else self.book.expiry

    def suspend(self, life):
        acts.suspend(self.file, self.today, "why", exemption=self.exemption)
        self.suspended = self.book.allowed[-1][1]
        self.book.allowed.append((self.today, None))

    def reinstate(self, life):
        acts.reinstate(self.file, self.today, "why", exemption=self.exemption)
        self.book.allowed.append((self.today, self.suspended))

    def withdraw(self, life):
        acts.withdraw(self.file, self.today, "why", exemption=self.exemption)
        self.suspended = None
        self.book.allowed.append((self.today, None))

    def close(self, life):
        ship_acts.close(self.file, self.today, "lost")
        self.book.allowed.append((self.today, None))

    def step(self, name=None):
        life, before = self.life, self.file.read_bytes()
        due = [each for each in life.due if each.closes >= self.today]
        likely = ("reissue", "additional", "supersede", "supersede", "extend", "suspend", "reinstate", "reinstate")
        if name is None and due and self.pick.random() < 0.5:
            self.today = max(self.today, self.near(due[0].closes - timedelta(60), 70))
            name = "endorse" if "annual" in due[0].title else self.pick.choice(("extend", "extend", "supersede"))
        else:
            self.today += timedelta(self.pick.randint(0, 90))
            name = name or self.pick.choice((*likely, *likely, "endorse", "withdraw"))
        try:
            getattr(self, name)(life)
        except (VesselError, SetupError) as error:
            assert self.file.read_bytes() == before and "cannot be edited" not in str(error)
            assert name != "reissue" or life.ended or self.today > life.expires, str(error)
            name = "refused"
        self.tally[name] += 1
        self.check()

    def check(self):
        """Within one period, the last day is the likeliest to be beyond a limit."""
        life = self.life
        # Her surveys to come may all be held, so the expiry itself must be lawful too.
        assert life.expires <= (self.book.allowed[-1][1] or date.max), (self.book, self.file.read_text())
        ends = [period.start - timedelta(1) for period in life.timeline[1:]]
        for day in (self.today, *(day for day in ends if day >= self.today)):
            if life.on(day).status in ("valid", "survey due"):
                assert self.book.may_be_valid(day), (day, self.book, self.file.read_text())
                self.tally["valid"] += 1


@pytest.mark.parametrize("rules", SHIPS)
def test_no_run_of_acts_makes_her_valid_beyond_the_rules(rules):
    tally = Counter()
    for seed in range(SEEDS):
        clerk = Clerk(rules, seed)
        for name in [None, "reissue", *[None] * 18, "close", "supersede", "reinstate"]:
            clerk.step(name)
        tally += clerk.tally
    assert all(tally[name] for name in ("refused", "valid", "reissue", "supersede", "close")), tally
