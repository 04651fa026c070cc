"""Free surface moments and the small-tank test: LL61."""

from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.icll.fittings.clauses import cite_alike
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.icll.fittings.stability import FreeSurface, Tank
from generator.rules.shared.conditions.requirements import Declaration, meets
from generator.sheet import Symbol

FREE_SURFACE = cite_alike("LL61")
CORRECTED = Declaration("corrected", "GM and righting levers", "corrected for free surface", FREE_SURFACE)
TEST_ANGLE = 30
SMALL_TANK_BELOW_M = 0.01
# The liquid's surface meets the tank's sides only, or its top and bottom.
K_AT_SIDES = "kfs = sin(θ) / 12 * (1 + tan(θ) ** 2 / 2) * (b / h)"
K_AT_TOP = "kfs = cos(θ) / 8 * (1 + tan(θ) / (b / h)) - cos(θ) / (12 * (b / h) ** 2) * (1 + cot(θ) ** 2 / 2)"


@dataclass(frozen=True)
class Liquid:
    """What a tank's moment turns on, besides the heel."""

    v: Symbol
    b: Symbol
    h: Symbol
    ρ: Symbol
    δ: Symbol


def check_free_surface(record: ConventionRecord, surfaces: FreeSurface) -> None:
    record.check(surfaces, CORRECTED)
    angles = sorted({TEST_ANGLE, *(angle for angle in surfaces.angles if 0 < angle < 90)})
    if not set(surfaces.angles) <= set(angles):
        record.problem("angles", "has an angle that the formula does not cover; write angles between 0° and 90°")
    if not surfaces.tanks:
        return
    heels = [_heel(record, surfaces, angle) for angle in angles]
    displacement = None
    if surfaces.minimum_displacement is not None:
        displacement = record.input("Δmin", surfaces.minimum_displacement, "minimum_displacement")
    for index, tank in enumerate(surfaces.tanks):
        _tank(record.within(f"tanks[{index}]", tank.name), tank, heels, displacement)


def _heel(record: ConventionRecord, surfaces: FreeSurface, angle: float) -> Symbol:
    part = record.sheet.part(f"heel of {plain(angle)}°")
    if angle in surfaces.angles:
        return part.input("θ", angle, field=f"{record.path}.angles[{surfaces.angles.index(angle)}]")
    return part.given("Heel for the small-tank test", angle, symbol="θ", clause=record.cites(FREE_SURFACE), places=0)


def _tank(record: ConventionRecord, tank: Tank, heels: list[Symbol], displacement: Symbol | None) -> None:
    record.reading(
        "The free surface moment takes the square root of the tank's block coefficient, which gives the greater "
        "moment. Its coefficient comes from the formulae at the head of the table, not from the rounded cells.",
        FREE_SURFACE,
    )
    liquid = _liquid(record, tank)
    if meets(liquid.δ.value, ">", 1):
        record.problem("capacity", "is more than length × breadth × height; write the tank's greatest dimensions")
    moments = {θ.value: _moment(record, liquid, θ) for θ in heels}
    if tank.included:
        record.declare("free surface", "corrected for, unless small", True, FREE_SURFACE, "corrected for")
        return
    lever = None
    if displacement is not None:
        source, Mfs = "1000 * Mfs / Δmin", moments[TEST_ANGLE]
        lever = record.step(
            "small-tank test", source, FREE_SURFACE, Mfs, displacement, unit="mm", because="at 30°"
        ).value
    limit = SMALL_TANK_BELOW_M * 1000
    if tank.included is None and lever is not None and not meets(lever, "<", limit):
        record.declare("free surface", "corrected for", None, FREE_SURFACE, because="it is not a small tank")
    else:
        record.measure("moment over least displacement", "<", limit, lever, "mm", FREE_SURFACE, "to be left out")


def _liquid(record: ConventionRecord, tank: Tank) -> Liquid:
    v, ρ = record.input("v", tank.capacity, "capacity"), record.input("ρtk", tank.density, "density")
    b, h = record.input("btk", tank.breadth, "breadth"), record.input("htk", tank.height, "height")
    length = record.input("ltk", tank.length, "length")
    δ = record.step("block coefficient", "δtk = v / (btk * ltk * htk)", FREE_SURFACE, v, b, length, h)
    return Liquid(v, b, h, ρ, δ)


def _moment(record: ConventionRecord, liquid: Liquid, θ: Symbol) -> Symbol:
    b, h, at = liquid.b, liquid.h, f"at {plain(θ.value)}°"
    heeled = record.case(at)
    sides = record.sheet.holds("cot(θ) >= b / h", θ, b=b, h=h)
    k = heeled.step(f"coefficient {at}", K_AT_SIDES if sides else K_AT_TOP, FREE_SURFACE, θ, b=b, h=h, because=sides)
    return heeled.step(
        f"free surface moment {at}", "Mfs = v * b * ρ * k * sqrt(δ)", FREE_SURFACE,
        v=liquid.v, b=b, ρ=liquid.ρ, k=k, δ=liquid.δ, places=2,
    )  # fmt: skip
