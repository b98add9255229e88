"""The command line, a module a command. Exit status: 0 fine, 1 findings or differences, 2 could not run."""

from __future__ import annotations

import atexit
import gc
from typing import Any

import click

from adam.cli.analyze import analyze
from adam.cli.build import build
from adam.cli.check import check
from adam.cli.console import report
from adam.cli.diff import diff
from adam.cli.explain import explain
from adam.cli.package import package
from adam.cli.validate import validate
from adam.faults import AdamError


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except AdamError as error:
            report(error.faults, "Nothing was written.")
        except MemoryError:
            click.echo("There is not enough memory. Nothing was written.", err=True)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
        raise SystemExit(2)


@click.group(
    cls=_Commands,
    commands=[analyze, build, check, diff, explain, package, validate],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="adam")
def main() -> None:
    """Build CDISC SDTM and ADaM datasets from specs.

    STUDY is a name under specs/, the name of a bundled example, or the path of a study.yaml.
    """
    gc.set_threshold(200_000)  # the imports alone make so many objects that the default costs a tenth of a build
    atexit.register(gc.freeze)  # and collecting them on the way out costs as much
