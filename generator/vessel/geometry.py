"""The file that holds her lines, and how it is to be read."""

from dataclasses import dataclass, field
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from generator.vessel.fields import Model, OneOrMore, Quantity, Text

Coordinate = Annotated[float, Quantity("", "", -1e7, 1e7)]
Factor = Annotated[float, Quantity("", "", 1e-3, 1e5)]
Axis = Literal["+x", "-x", "+y", "-y", "+z", "-z"]


@dataclass(frozen=True)
class HullFile:
    """The file as it was when her vessel file was read."""

    data: bytes = field(default=b"", repr=False, compare=False)
    sha256: str = ""
    # Why it could not be read.
    problem: str = ""


class DeckPoint(Model):
    along: Coordinate = Field(description="Its coordinate on the file's fore-and-aft axis.")
    height: Coordinate = Field(description="Its coordinate on the file's upright axis.")


class Geometry(Model):
    """Her lines, which give each figure that is not typed. Coordinates are the file's own, in `units`."""

    file: Text = Field(
        description="STL, OBJ, GHS `.gf`, IGES, STEP, or offsets as CSV or a workbook. It may be gzipped."
    )
    units: Literal["m", "cm", "mm", "ft", "in"] | None = Field(
        None, description="The file's unit. GHS, IGES and STEP state theirs, so it is then only that of these keys."
    )
    file_units: Literal["m", "ft"] | None = Field(
        None, description="For GHS: the unit of the file itself. The format is in feet, but some programs write metres."
    )
    scale: Factor = Field(1, description="For a model: 59.4 if it is drawn at 1:59.4.")
    forward: Axis | None = Field(None, description="The axis that points to the bow: `+x`, or for GHS `-x`.")
    up: Axis = Field("+z", description="The axis that points up.")
    baseline: Coordinate = Field(0, description="Height of the top of the keel amidships.")
    centreline: Coordinate = Field(0, description="Place of the centreline on the third axis.")
    half: bool | None = Field(None, description="Whether only one side is drawn, where its shape does not show that.")
    trim: Annotated[float, Quantity("deg", "deg", -15, 15)] = Field(
        0, description="Angle by the stern to turn her through, if she is drawn on her keel and not her waterline."
    )
    rudder_stock: Coordinate | Literal["none"] | None = Field(
        None, description="Place of the rudder stock's axis along the ship, or `none`."
    )
    surface: Literal["moulded", "outer"] | None = Field(None, description="The surface that the file holds.")
    deck_edge: OneOrMore[DeckPoint] | Literal["top"] | None = Field(
        None, description="The moulded freeboard deck at side, as points; or `top` if the shell ends there."
    )
    bare_hull: bool = Field(False, description="The file shows no superstructure, so a rise in its deck is sheer.")
    leave_out: OneOrMore[Text] = Field((), description="For GHS: the components that are no part of her hull.")
    lesser_volume: bool = Field(False, description="Take the lesser volume of a mesh with gaps, if within 2 %.")
    fair: bool = Field(True, description="Fair a grid of offsets and the deck edge. `false` joins them straight.")
    sheet: Text | None = Field(None, description="For offsets in a workbook: the sheet.")
    stations: Literal["down", "across"] | None = Field(
        None, description="Which way a grid's stations run, where its headings and shape do not show that."
    )
    station_spacing: Factor | None = Field(None, description="For a grid whose stations are numbered: their spacing.")
    waterlines: OneOrMore[Coordinate] = Field((), description="For a grid whose waterlines are numbered: the heights.")

    _content: HullFile = PrivateAttr(default_factory=HullFile)
    _applied: bool = PrivateAttr(False)

    @property
    def applied(self) -> bool:
        """Her figures have been filled in from it, and from here on stand as if they were typed."""
        return self._applied

    def as_applied(self) -> "Geometry":
        changed = self.model_copy()
        changed._applied = True
        return changed

    @property
    def content(self) -> HullFile:
        return self._content

    def with_content(self, content: HullFile) -> "Geometry":
        changed = self.model_copy()
        changed._content = content
        return changed
