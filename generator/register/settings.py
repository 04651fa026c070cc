"""A register's own settings, from `register.yaml`."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from pydantic import Field, PrivateAttr

from generator.faults import Problem, RegisterError, VesselError
from generator.reading.model_file import FileKind
from generator.reading.source import Source
from generator.register.location import Register
from generator.vessel.authority import Authority
from generator.vessel.fields import Model, Text
from generator.vessel_file.reader import SPECIAL


class Settings(Model):
    format: int = Field(1, description="Version of the file format.")
    title: Text = Field("Load line register", description="Title of the register.")
    authority: Authority | None = Field(None, description="Assigning authority, unless a load line names its own.")
    declarations: Literal["required", "advised"] = Field(
        "advised", description="Whether `issue` refuses, or only warns, while a credit rests on something undeclared."
    )
    paper: Literal["A4", "Letter"] = Field("A4", description="Paper size of the PDFs.")
    base_url: Text | None = Field(None, description="Address at which the register is published.")
    templates: Path | None = Field(None, description="Folder of templates that replace those of the same name.")
    pages: tuple[Path, ...] = Field((), description="Markdown files, published as pages of the register.")

    _source: Source = PrivateAttr(default_factory=Source)

    @property
    def source(self) -> Source:
        return self._source


def load_settings(register: Register) -> Settings:
    """The register's settings. Their paths are absolute, and lie within its root. Raises RegisterError."""
    if register.settings_file is None:
        return Settings.model_construct()
    try:
        settings = FileKind(lambda _: Settings, SPECIAL).read(register.settings_file)
    except VesselError as error:
        raise RegisterError(error.faults) from None
    if problems := list(_problems(settings)):
        raise RegisterError(map(settings.source.locate, problems))
    return settings


def _problems(settings: Settings) -> Iterator[Problem]:
    if settings.templates and not settings.templates.is_dir():
        yield Problem("templates", "names a file; write the folder that holds the templates")
    for index, page in enumerate(settings.pages):
        if not page.is_file():
            yield Problem(f"pages[{index}]", "names a folder; list each Markdown file")
    if settings.base_url and not re.fullmatch(r"https?://[^\s/?#]+[^\s?#]*", settings.base_url):
        yield Problem("base_url", "is not the address of a site; write one such as `https://example.org/fleet/`")
