"""What `ship_type` says beyond doubt. Any other words say nothing."""

_DRY_SHIP = r"(general|dry) cargo|container ?(ship|feeder)|bulker|(bulk|ore|timber|log|car) carrier|ro ro|ferry"
_POWERED = r"tug|tugboat|towboat|pusher|trawler|yacht|(cargo|container|passenger|ro ro) ?ship"

# The last word names her: a "tug barge" is a barge, and a "barge tug" is not.
BARGE = r"(barge|lighter|pontoon)$|\bnon (self )?propelled"
PROPELLED = rf"^(?!.*\bnon (self )?propelled).*\b(self propelled|^motor\b|({_POWERED})$)"
CREWED = r"^manned|^crewed|^passenger"
TANKER = r"tanker$|tank (barge|ship)$|(gas|lng|lpg) carrier$"
DRY_CARGO = rf"^(?!.*\b(liquid|tanker|tank)\b).*\b({_DRY_SHIP}|passenger|deck (cargo|barge)|hopper|tug$)"
OTHER_LIQUID = r"^(fresh )?(water|wine|juice|fruit juice) (tanker|carrier|barge)$"
DECK_CARGO = r"\bdeck (cargo|barge)"
OPEN_TOP = r"\bopen top\b|\bhatch(cover)?less\b"
OPEN_HOLD = rf"{OPEN_TOP}|\bhopper\b|\bopen (hold|hatch)\b"
