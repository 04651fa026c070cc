"""The Jinja environment. A register's own templates take the place of those that ship with the package."""

import traceback
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.loaders import ChoiceLoader

from generator.faults import Fault, RegisterError
from generator.package_files import TEMPLATES
from generator.presentation.isolation import isolate_in_page, isolate_in_print
from generator.register.location import files_under
from generator.register.settings import Settings
from generator.rounding import fixed, plain
from generator.units import draught_text, freeboard_text


@cache
def environment(overrides: Path | None) -> Environment:
    folders = FileSystemLoader([overrides, TEMPLATES] if overrides else TEMPLATES)
    env = Environment(
        # An override may extend the template that it replaces, as `default/<name>`.
        loader=ChoiceLoader([folders, PrefixLoader({"default": FileSystemLoader(TEMPLATES)})]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    env.filters.update(freeboard=freeboard_text, draught=draught_text, fixed=fixed, plain=plain)
    return env


def render_template(settings: Settings, template: str, /, **context: object) -> str:
    try:
        html = environment(settings.templates).get_template(template).render(settings=settings, **context)
    except RegisterError:
        raise
    except Exception as error:
        if settings.templates and (fault := _fault_in(settings.templates, error)):
            raise RegisterError([fault]) from error
        raise
    isolate = isolate_in_page if template.startswith("site/") else isolate_in_print
    return isolate(html, (settings, context))


def compile_overrides(settings: Settings) -> None:
    """Raise RegisterError for every override that does not parse, whether or not a vessel has need of it yet."""
    if settings.templates is None:
        return
    faults = []
    for path in files_under(settings.templates):
        try:
            if path.suffix == ".html":
                environment(settings.templates).get_template(path.relative_to(settings.templates).as_posix())
        except TemplateSyntaxError as error:
            faults.append(Fault(str(path), error.lineno, "", str(error.message)))
        except UnicodeDecodeError:
            faults.append(Fault(str(path), 1, "", "is not UTF-8 text; save it as UTF-8"))
    if faults:
        raise RegisterError(faults)


def _fault_in(overrides: Path, error: Exception) -> Fault | None:
    """Jinja puts each template's file and line in the traceback. The innermost override is the one to correct."""
    if isinstance(error, TemplateNotFound):
        message = f"there is no template `{error.name}`"
    else:
        message = str(error.message if isinstance(error, TemplateSyntaxError) else error)
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).is_relative_to(overrides):
            return Fault(frame.filename, frame.lineno or 1, "", message)
    return None
