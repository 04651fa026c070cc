"""The one vocabulary for the free words of `ship_type`. Any other words say nothing."""

import re
import unicodedata
from functools import cache

from generator.rules.shared.facts.traits import LOADS, NONE, Says, Trait

_OIL = Trait.OIL_CHEMICALS_OR_GAS
_CARGO = LOADS & ~Trait.PASSENGERS
_HOLDS = Trait.DRY_CARGO | Trait.LARGE_HATCHES
_CREWED = Trait.SELF_PROPELLED | Trait.MANNED
_LIQUIDS = r"oil|chemical|liquid|gas|lng|lpg|asphalt|bitumen|bunker\w*|fuel|(?<!forest )product"
_NOT_OIL = "water|wine|juice"

# What she is for. Words that name a trade say that she has no other.
_TRADES = {
    rf"\w*tanker|tank|[uv]lcc|fp?so|({_LIQUIDS})s? (cargo |bulk |storage )?(barge|carrier|ship|vessel)"
    rf"|({_NOT_OIL}) (barge|carrier)": Says(Trait.LIQUID_CARGO, may_have=_OIL),
    "obo|combination carrier": Says(Trait.LIQUID_CARGO | Trait.BULK_CARRIER | _HOLDS, may_have=_OIL),
    "bulker|(?<!liquid )bulk ?carrier|ore (oil )?carrier|self (unloader|discharger)": Says(_HOLDS | Trait.BULK_CARRIER),
    r"container\w*|box ?ship|(general|dry|refrigerated) cargo|reefer|multi ?purpose (cargo|ship|vessel)|dry bulk"
    "|open hatch|collier|(timber|log|lumber|wood ?chips?|forest products?) (carrier|ship|vessel)": Says(_HOLDS),
    "(cement|car|vehicles?|livestock|barge|sand|coal|ore|grain|aggregates?|stone) (carrier|ship|barge)|pctc"
    "|ro ?ro|heavy (lift|load)|bulk barge": Says(Trait.DRY_CARGO),
    "deck (cargo|barge)": Says(Trait.DRY_CARGO | Trait.DECK_CARGO),
    "supply|psv|osv|ahts": Says(Trait.DRY_CARGO, may_have=LOADS | Trait.WORKING),
    "cargo|freight|freighter|coaster|laker": Says(may_have=_CARGO),
    "passenger|ferry|ferryboat|cruise|ro ?pax": Says(Trait.PASSENGERS | _CREWED, may_have=Trait.DRY_CARGO),
    "dredger?|dredging|hopper": Says(Trait.WORKING | Trait.DREDGER, may_have=Trait.DRY_CARGO),
    "floating crane|crane (barge|pontoon|ship|vessel)|sheer ?leg|pile driv(er|ing)|piling": Says(
        Trait.WORKING | Trait.CRANE, may_have=Trait.DRY_CARGO
    ),
    "recovery|spill|pollution|salvage|work|workboat": Says(may_have=LOADS | Trait.WORKING),
    "(tug|tugboat|pusher|towboat)(?!.* barge)|trawler|fishing|icebreaker": Says(_CREWED, may_have=Trait.WORKING),
    "yacht": Says(_CREWED, may_have=Trait.PASSENGERS),
}
# How she is built and driven. A later row overrules an earlier one, and `may_have` takes back what was said.
_BUILD = {
    r"\w*ship|vessel|\w*boat|\w*carrier|\w*tanker|bulker|freighter|coaster|laker|collier|reefer|general cargo|ro ?ro"
    "|[uv]lcc|obo|pctc|psv|osv|ahts|trailing suction": Says(Trait.SELF_PROPELLED),
    "pilot": Says(_CREWED),
    "(barge|lighter|pontoon|hulk|scow)(?!s? (carrier|ship|tug|pusher))": Says(
        Trait.BARGE, may_have=_CREWED | Trait.LARGE_HATCHES
    ),
    "(cable|chain) ferry": Says(may_have=Trait.SELF_PROPELLED),
    "cement": Says(may_have=Trait.LARGE_HATCHES | Trait.BULK_CARRIER),
    rf"^(?!.*({_LIQUIDS})).*({_NOT_OIL}) (tanker|carrier|barge)": Says(lacks=_OIL),
    "hopper": Says(Trait.LARGE_HATCHES),
    "(open|uncovered) (hold|hopper)": Says(Trait.LARGE_HATCHES | Trait.OPEN_HOLD),
    "open top|hatch ?(cover)?less": Says(Trait.LARGE_HATCHES | Trait.OPEN_HOLD | Trait.OPEN_TOP),
    "self (unloading|discharging) sand": Says(Trait.CONVEYOR),
    "floating (dry ?)?dock": Says(Trait.FLOATING_DOCK),
    "sail|sailing|schooner": Says(Trait.SAILING),
    "propelled|motor": Says(Trait.SELF_PROPELLED),
    "(non|un) ?(self )?(propelled|powered)|dumb": Says(lacks=Trait.SELF_PROPELLED),
    "manned|crewed|accommodation": Says(Trait.MANNED),
    "(non|un) ?(manned|crewed)|autonomous": Says(lacks=Trait.MANNED),
}
# What follows one of these tells of another ship, of her past or of her gear: "barge (ex tug)", "boat with crane".
_ASIDE = r"\b(for|with|without|by|ex|former|formerly|was|converted|not|no)\b.*"


@cache
def words_say(ship_type: str) -> Says:
    """What the words say that she has and lacks, in any case and with any hyphens."""
    text = _main_words(ship_type)
    has = may_have = NONE
    for says in _matching(_TRADES, text):
        has, may_have = has | says.has, may_have | says.may_have
    lacks = (LOADS | Trait.WORKING) & ~(has | may_have) if has | may_have else NONE
    for says in _matching(_BUILD, text):
        unsaid = ~(says.has | says.lacks | says.may_have)
        has, lacks = has & unsaid | says.has, lacks & unsaid | says.lacks
    return Says(has, lacks)


def _matching(rows: dict[str, Says], text: str) -> list[Says]:
    return [says for pattern, says in rows.items() if re.search(rf"\b({pattern})s?\b", text)]


def _main_words(ship_type: str) -> str:
    text = unicodedata.normalize("NFKC", ship_type).casefold()
    text = re.sub(r"^.*\b(converted (to|into)|now)\b", "", text)
    text = re.sub(r"\bnot(?=\W+(self\W+)?propelled)", "non", text)
    phrases = (" ".join(re.findall(r"[^\W_]+", phrase)) for phrase in re.split(r"[(),;]", text))
    return " , ".join(re.sub(_ASIDE, "", phrase).strip() for phrase in phrases)
