"""Who assigns a load line."""

from pydantic import Field

from generator.vessel.fields import Model, Text


class Authority(Model):
    name: Text = Field(description="Name of the assigning authority.")
    initials: Text | None = Field(None, description="Up to four letters, marked beside the ring.")
    government: Text | None = Field(None, description="The State under whose authority it acts.")
