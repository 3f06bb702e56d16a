"""`irrviz grade`."""

import click

from irrviz.cli.files import contents, write
from irrviz.cli.output import table
from irrviz.errors import InputError
from irrviz.narration.words import counted


@click.command()
@click.argument("results", nargs=-1, required=True, metavar="RESULT...")
@click.option("--assignment", required=True, metavar="FILE", help="The assignment's file.")
@click.option("-o", "--output", required=True, metavar="CSV", help="Where the gradebook goes.")
def grade(results: tuple[str, ...], assignment: str, output: str) -> None:
    """Mark result files afresh from their answers, and write a gradebook."""
    from irrviz.classroom.assignment import read_assignment
    from irrviz.classroom.gradebook import Gradebook

    book = Gradebook(read_assignment(contents(assignment)))
    for file in results:
        try:
            book.add(file, contents(file))
        except InputError as error:
            book.problems.append(str(error))
    if not book.rows:
        raise InputError(f"No result could be graded. {book.problems[0]}")
    write(output, book.csv().encode())
    for problem in book.problems:
        click.echo(f"irrviz: {problem}", err=True)
    click.echo(f"Graded {counted(len(book.rows), 'result')} into {output}.")
    if missed := book.most_missed():
        click.echo(
            "\n"
            + table(
                [
                    ["Most missed", "Wrong or blank at first", "Never solved"],
                    *([str(cell) for cell in row] for row in missed),
                ]
            )
        )
