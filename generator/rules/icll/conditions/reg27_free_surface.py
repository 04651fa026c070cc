"""Free surface moments and the small-tank test: LL61."""

from pydantic import Field

from generator.rounding import plain
from generator.rules.icll.conditions.fittings import Fitting
from generator.rules.icll.conditions.limits import Declaration, cite_alike
from generator.rules.icll.conditions.record import Record, meets
from generator.vessel.fields import (
    Breadth,
    CubicMetres,
    Degrees,
    Density,
    Flag,
    Height,
    Metres,
    Model,
    OneOrMore,
    Tonnes,
)


class Tank(Fitting):
    capacity: CubicMetres = Field(description="Total capacity, v.")
    length: Metres = Field(description="Greatest length, l.")
    breadth: Breadth = Field(description="Greatest breadth, b.")
    height: Height = Field(description="Greatest height, h.")
    density: Density = Field(description="Density of the liquid.")
    included: Flag | None = Field(None, description="The stability information corrects for it when it is slack.")


class FreeSurface(Model):
    corrected: Flag | None = Field(
        None, description="GM and the righting levers are corrected for free surface in every loading condition."
    )
    minimum_displacement: Tonnes | None = Field(None, description="Least displacement, for the small-tank test.")
    angles: OneOrMore[Degrees] = Field((), description="Angles of heel, besides 30°, at which to give each moment.")
    tanks: OneOrMore[Tank] = Field((), description="Tanks whose moments are to be found.")


FREE_SURFACE = cite_alike("LL61")
CORRECTED = Declaration("corrected", "GM and righting levers", "corrected for free surface", FREE_SURFACE)
TEST_ANGLE = 30
SMALL_TANK_BELOW_M = 0.01
# The liquid's surface meets the tank's sides only, or its top and bottom.
K_AT_SIDES = "k = sin(θ) / 12 * (1 + tan(θ) ** 2 / 2) * r"
K_AT_TOP = "k = cos(θ) / 8 * (1 + tan(θ) / r) - cos(θ) / (12 * r ** 2) * (1 + cot(θ) ** 2 / 2)"


def check_free_surface(record: Record, surfaces: FreeSurface) -> None:
    record.check(surfaces, CORRECTED)
    angles = sorted({TEST_ANGLE, *(angle for angle in surfaces.angles if 0 < angle < 90)})
    if not set(surfaces.angles) <= set(angles):
        record.problem("angles", "has an angle that the formula does not cover; write angles between 0° and 90°")
    for index, tank in enumerate(surfaces.tanks):
        _tank(record.within(f"tanks[{index}]", tank.name), tank, angles, surfaces.minimum_displacement)


def _tank(record: Record, tank: Tank, angles: list[float], displacement: float | None) -> None:
    record.reading(
        "Mfs takes the square root of the tank's block coefficient, which gives the greater moment, and k comes from "
        "the formulae at the head of the table, not from its rounded cells.",
        FREE_SURFACE,
    )
    sizes = {"v": tank.capacity, "b": tank.breadth, "l": tank.length, "h": tank.height}
    block = record.step("block coefficient", "δ = v / (b * l * h)", FREE_SURFACE, "", "", **sizes)
    if meets(block, ">", 1):
        record.problem("capacity", "is more than length × breadth × height; write the tank's greatest dimensions")
    moments = {angle: _moment(record, tank, block, angle) for angle in angles}
    if tank.included:
        record.declare("free surface", "corrected for, unless small", True, FREE_SURFACE, "corrected for")
        return
    lever = None
    if displacement is not None:
        values = {"Mfs": moments[TEST_ANGLE], "Δmin": displacement}
        lever = record.step("small-tank test", "1000 * Mfs / Δmin", FREE_SURFACE, "mm", "at 30°", **values)
    limit = SMALL_TANK_BELOW_M * 1000
    if tank.included is None and lever is not None and not meets(lever, "<", limit):
        record.declare("free surface", "corrected for", None, FREE_SURFACE, because="it is not a small tank")
    else:
        record.measure("moment over least displacement", "<", limit, lever, "mm", FREE_SURFACE, "to be left out")


def _moment(record: Record, tank: Tank, block: float, angle: float) -> float:
    ratio, at = tank.breadth / tank.height, f"at {plain(angle)}°"
    sides = record.sheet.holds("cot(θ) >= b / h", θ=angle, b=tank.breadth, h=tank.height)
    source = K_AT_SIDES if sides else K_AT_TOP
    k = record.step(f"coefficient {at}", source, FREE_SURFACE, "", (sides, "r is b / h"), θ=angle, r=ratio)
    return record.step(
        f"free surface moment {at}", "Mfs = v * b * ρ * k * sqrt(δ)", FREE_SURFACE, "t·m",
        v=tank.capacity, b=tank.breadth, ρ=tank.density, k=k, δ=block,
    )  # fmt: skip
