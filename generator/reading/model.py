"""What the reader needs of the models that it fills."""

from pydantic import BaseModel, ConfigDict

# Marks text whose line breaks and runs of spaces mean nothing.
ONE_LINE = object()


class Model(BaseModel):
    """Base of everything read from a file."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
