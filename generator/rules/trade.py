"""What the free words of `ship_type` say of a ship, where they leave no doubt."""

import re
from typing import Literal

from generator.rules.credits import Finding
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
    """Whole words, in any case and with any hyphens. Words that tell what she once was say nothing."""
    words = " ".join(re.findall(r"\w+", (vessel.ship_type or "").casefold()))
    return bool(re.search(rf"\b({pattern})\b", words)) and not re.search(r"\b(ex|former|formerly|converted)\b", words)


def trade_of(vessel: Vessel) -> Trade | None:
    """None if the words name no trade, or several."""
    trades = {trade for trade, pattern in _TRADES.items() if called(vessel, pattern)}
    if trades & {"liquid", "dry"}:
        trades.discard("cargo")
    return trades.pop() if len(trades) == 1 else None


def by_name(vessel: Vessel, met: bool | None) -> Finding:
    return Finding(met, vessel.ship_type or "", "ship_type")
