"""What the Open dialog shows of a reading, before the graph is opened."""

from typing import Any

from irrviz.formats.reading import Excerpt, Picks, Reading
from irrviz.graphs.model import NamedGraph, one_line
from irrviz.narration.words import graph_size, shortened
from irrviz.stored.opening import format_title
from irrviz.view.board import board_data

Json = dict[str, Any]

_LONGEST_CELL, _LONGEST_HEADING = 60, 24


def preview(reading: Reading, drawn: NamedGraph) -> Json:
    return {
        "board": board_data(drawn),
        "size": graph_size(drawn.n, drawn.m),
        "format": format_title(reading.format),
        "notes": reading.notes,
        "warnings": reading.warnings,
        "alternatives": [(other.format, other.action[0].upper() + other.action[1:]) for other in reading.alternatives],
    }


def picker(table: Excerpt, picks: Picks) -> Json:
    """The top rows, the choices of columns and of a header, and the present ones. Columns count from 1."""
    ends = [end for end in picks.columns or table.columns or () if isinstance(end, int)]
    header = table.header if picks.header is None else picks.header
    rows = {line: [one_line(cell, _LONGEST_CELL) for cell in cells] for line, cells in table.rows}
    width = max(map(len, rows.values()), default=0)
    headings = dict(enumerate(rows.get(header, ()), 1))
    # The reader may have found its columns, or its header, beyond the excerpt.
    columns, lines = sorted({*range(1, width + 1), *ends}), sorted({*rows, header} - {0})

    def option(name: str, text: str) -> str:
        return f"{name}: {shortened(text, _LONGEST_HEADING)}" if text else name

    return {
        "rows": [{"line": line, "cells": cells + [""] * (width - len(cells))} for line, cells in rows.items()],
        "columns": [(column, option(str(column), headings.get(column, ""))) for column in columns],
        "headers": [(0, "None"), *((line, f"Line {line}") for line in lines)],
        "ends": ends,
        "header": header,
    }
