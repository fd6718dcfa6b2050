"""Runs the commands with help and usage errors in the language of --lang. Typer's own words are fixed in English."""

import io
import sys
from typing import IO, Any, Protocol, runtime_checkable

import typer

from calcs.text import N_, _, reworded

TYPER_PHRASES = (
    N_("Usage: {line}"),
    N_("Arguments:"),
    N_("Options:"),
    N_("Commands:"),
    N_("[OPTIONS]"),
    N_("COMMAND [ARGS]"),
    N_("[required]"),
    N_("[default: {value}]"),
    N_("Show this message and exit."),
    N_("Try {command} for help."),
    N_("No such command {name}."),
    N_("No such option: {name}"),
    N_("(Possible options: {names})"),
    N_("Did you mean {name}?"),
    N_("Missing argument {name}."),
    N_("Missing command."),
    N_("Option {name} requires an argument."),
    N_("Option {name} does not take a value."),
    N_("Got unexpected extra argument(s)"),
    N_("Invalid value for {name}:"),
    N_("Input should be a valid integer, unable to parse string as an integer"),
    N_("Input should be less than or equal to {limit}"),
    N_("Input should be greater than or equal to {limit}"),
)


@runtime_checkable
class UsageError(Protocol):
    """Typer does not export the class."""

    exit_code: int

    def show(self, file: IO[str]) -> None: ...


class Context(typer.Context):
    def get_help(self) -> str:
        return reworded(super().get_help(), TYPER_PHRASES)


def run(app: typer.Typer, arguments: list[str]) -> None:
    group = typer.main.get_command(app)
    _translate_help(group)
    try:
        sys.exit(group.main(arguments, prog_name="trilla", standalone_mode=False) or 0)
    except Exception as error:
        if not isinstance(error, UsageError):
            raise
        error.show(english := io.StringIO())
        sys.stderr.write(reworded(english.getvalue(), TYPER_PHRASES) + _hint(error, english.getvalue()))
        sys.exit(error.exit_code)


def _hint(error: Exception, english: str) -> str:
    """A line for the two commonest slips."""
    if "unexpected extra argument" in english:
        return _('Put quotes round a value or a path that has spaces: "600 kg/h".') + "\n"
    context = getattr(error, "ctx", None)
    if "No such option" in english and context and any("--set" in one.opts for one in context.command.params):
        return _("Give any other input as --set key=value. trilla machines lists them.") + "\n"
    return ""


def _translate_help(command: Any) -> None:
    command.context_class = Context
    for one in (command, *command.params):
        one.help = one.help and _(one.help)
    for inner in getattr(command, "commands", {}).values():
        _translate_help(inner)
