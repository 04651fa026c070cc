"""The `loadline` command. It parses, calls and prints: results to standard output, messages to standard error."""

import atexit
import gc
import io
import sys
from typing import Any

import click

from generator.cli import (
    act_commands,
    file_commands,
    hull_commands,
    import_command,
    publishing_commands,
    record_commands,
    zone_commands,
)
from generator.cli.messages import error_text, from_here, say, say_faults
from generator.faults import RegisterError, VesselError

_INTERRUPTED = 130


class _Commands(click.Group):
    """Turns errors into messages and exit statuses."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except VesselError as error:
            say_faults(error.faults)
            ctx.exit(1)
        except RegisterError as error:
            say_faults([from_here(fault) for fault in error.faults])
            ctx.exit(2)
        except (BrokenPipeError, click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except KeyboardInterrupt:
            say("Interrupted.")
            ctx.exit(_INTERRUPTED)
        except Exception as error:
            say(error_text(error))
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="loadline-register", message="%(package)s %(version)s")
def main() -> None:
    """Freeboard calculations, load line certificates and marking drawings, from one YAML file per vessel."""
    # Most of a short command is importing, which makes many objects and no garbage.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    # Sheets hold signs that the code page of a redirected stream on Windows lacks.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


for _module in (
    act_commands,
    file_commands,
    hull_commands,
    import_command,
    publishing_commands,
    record_commands,
    zone_commands,
):
    for _command in _module.COMMANDS:
        main.add_command(_command)
