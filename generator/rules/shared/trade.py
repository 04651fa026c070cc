"""What the free words of `ship_type` say of a ship, where they leave no doubt."""

import re
from collections.abc import Iterator
from typing import Literal

from generator.rules.shared.credits import Finding
from generator.vessel.model import Vessel

Trade = Literal["liquid", "dry", "cargo", "passenger", "working", "tug"]

_TRADES: dict[Trade, str] = {
    "liquid": r"tanker|tank (barge|ship|vessel)|(oil|chemical|liquid|gas|asphalt|bunker)\b.*(barge|carrier)",
    "dry": r"bulk carrier|bulker|container\w*|(dry|general|deck) cargo|dry bulk|(sand|ore|coal) (ship|carrier|barge)",
    "cargo": r"cargo|freighter",
    "passenger": r"passenger|ferry|cruise",
    "working": r"dredger?|hopper|crane|pile driver",
    "tug": r"(tug|tugboat|pusher|towboat)(?!.* barge)",
}


def called(vessel: Vessel, pattern: str) -> bool:
    """Whether a phrase of her `ship_type` has these whole words, in any case and with any hyphens."""
    return any(re.search(rf"\b({pattern})s?\b", phrase) for phrase in _phrases(vessel.ship_type or ""))


def _phrases(text: str) -> Iterator[str]:
    """Without words that may tell of another ship, as in "barge (ex tug)" or "barge for a tug"."""
    text = re.sub(r"\bnot(?=\W+(self\W+)?propelled)", "non", text.casefold())
    for phrase in () if "converted" in text else re.split(r"[(),;]|\bwith\b", text):
        yield " ".join(re.findall(r"\w+", re.split(r"\b(?:for|ex|former|formerly|not|no)\b", phrase)[0]))


def described_as(vessel: Vessel, pattern: str, unless: str = "", met: bool = False) -> Iterator[Finding]:
    if called(vessel, pattern) and not (unless and called(vessel, unless)):
        yield by_name(vessel, met)


def trade_of(vessel: Vessel) -> Trade | None:
    """None if the words name no trade, or several."""
    trades = {trade for trade, pattern in _TRADES.items() if called(vessel, pattern)}
    if trades & {"liquid", "dry"}:
        trades.discard("cargo")
    return trades.pop() if len(trades) == 1 else None


def by_name(vessel: Vessel, met: bool | None) -> Finding:
    return Finding(met, vessel.ship_type or "", "ship_type")
