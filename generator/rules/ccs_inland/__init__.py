"""CCS Guidelines for Statutory Surveys of Inland Waterway Ships 2015, Part Four: load lines."""

from generator.rules.ccs_inland.calculation import assign
from generator.rules.ccs_inland.entry import InlandLoadLine
from generator.rules.ccs_inland.on_record import InlandForm
from generator.rules.shared.registry import RuleSet

RULE_SETS = (
    RuleSet(
        name="ccs-inland",
        title="CCS Guidelines for Statutory Surveys of Inland Waterway Ships 2015, Part Four",
        short_title="CCS inland",
        certificate_title="Load Line Certificate for Inland Waterway Ships",
        entry=InlandLoadLine,
        assign=assign,
        form=InlandForm(),
        credits_superstructures=False,
        own_levers={
            "raised_fore_deck": "raised fore deck",
            "raised_quarter_deck": "raised quarter deck",
            "fore_sheer": "sheer forward",
            "aft_sheer": "sheer aft",
        },
    ),
)
