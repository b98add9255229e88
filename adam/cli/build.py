"""adam build"""

from __future__ import annotations

import click

from adam.cli import console
from adam.faults import counted


@click.command()
@click.argument("study")
@click.option("--raw", metavar="DIR", help="The raw extracts.  [default: data/STUDY]")
@click.option("--sdtm", metavar="DIR", help="Start from existing SDTM: one XPT or Parquet file a domain.")
@click.option("--out", metavar="DIR", help="The build's folder, replaced whole.  [default: outputs/STUDY]")
@click.option("--only", metavar="A,B", help="Write just these datasets.")
@click.option("--allow-python", is_flag=True, help="Run the study's python steps.")
def build(study: str, raw: str | None, sdtm: str | None, out: str | None, only: str | None, allow_python: bool) -> None:
    """Build a study's datasets."""
    with console.progress() as progress:
        from adam import api

        built = api.build(
            study, raw=raw, sdtm=sdtm, out=out, only=only or (), allow_python=allow_python, progress=progress
        )
    console.report(built.warnings, noun="warning")
    columns = ["file", "rows", "variables", "label"]
    console.table(columns, built.summary()[columns].to_numpy().tolist())
    click.echo(f"\nWrote {counted(len(built), 'dataset')} to {built.path}")
