"""``python -m data.compile SOURCES``"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

import officia
from data.compile import review
from data.compile.model import CompileError
from data.compile.stages import World, compile_world
from data.compile.write import conflicts, write_record, write_tables

DATA = Path(__file__).parent.parent
_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@click.argument("sources", type=_FOLDER)
@click.argument("states", nargs=-1)
@click.option("--review", "sheets", is_flag=True, help="Print each state's timeline.")
@click.option("--headings", is_flag=True, help="Print the states' headings and findings.")
@click.option("--measure", is_flag=True, help="Print the share of years with known heads.")
@click.option("--corrections", type=_FOLDER, default=DATA / "corrections", help="Their folder.")
@click.option("-o", "--output", type=_FOLDER, default=DATA, help="The folder to write to.")
def main(
    sources: Path,
    states: tuple[str, ...],
    sheets: bool,
    headings: bool,
    measure: bool,
    corrections: Path,
    output: Path,
) -> None:
    """Make the data set's tables from the folder SOURCES and the corrections.

    With --review, --headings or --measure nothing is written, and STATES may name sections or
    files of the corrections, such as Ghana or africa.
    """
    only_prints = sheets or headings or measure
    if states and not only_prints:
        raise click.UsageError("STATES go with --review, --headings or --measure.")
    try:
        world = compile_world(sources, corrections, states)
        lines: list[str] = []
        if sheets:
            lines += _sheets(world)
        if headings:
            lines += review.headings(world)
        if measure:
            lines += review.measure(world)
        if not only_prints:
            lines += _write(world, output)
    except (CompileError, officia.OfficiaError) as error:
        raise click.ClickException(str(error)) from error
    click.echo("\n".join(lines))


def _sheets(world: World) -> Iterator[str]:
    yield review.LEGEND
    for timeline in world.timelines:
        yield from review.sheet(timeline, world.persons)


def _write(world: World, output: Path) -> Iterator[str]:
    lost = [old for line in world.timelines for old, new in line.replaced.items() if not new]
    if lost:
        raise CompileError(f"These published terms would be lost: {', '.join(lost)}. Add them.")
    write_tables(world, output)
    write_record(world, output / "record")
    yield f"Wrote {sum(len(timeline.terms) for timeline in world.timelines):,} terms to {output}."
    for outcome, count in Counter(row["outcome"] for row in conflicts(world)).items():
        yield f"Conflicts, {outcome}: {count:,} (record/conflicts.csv)"


if __name__ == "__main__":
    main()
