"""What the reader needs of the models that it fills."""

from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict

M = TypeVar("M", bound=BaseModel)

# Marks text whose line breaks and runs of spaces mean nothing.
ONE_LINE = object()


class Model(BaseModel):
    """Base of everything read from a file."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


def lacking(value: BaseModel, model: type[BaseModel]) -> list[str]:
    """The keys that the model requires and the value leaves empty."""
    return [name for name, info in model.model_fields.items() if info.is_required() and getattr(value, name) is None]


def recast(value: BaseModel, model: type[M], **changes: Any) -> M:
    """The same keys, in a model that asks more of them."""
    return model.model_construct(value.model_fields_set, **dict(value) | changes)
