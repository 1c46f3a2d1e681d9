"""Spreadsheets as offices keep them. The figures are made up."""
import io

import pytest
import xlsxwriter
from harness import as_value, one
from ships import ECONOMY, FULL, HEADER, REGISTRY, rows

DAYS = rows("2025-03-01", (2, FULL), (3, ECONOMY))
MILES = 2 * 372 + 3 * 336


def workbook(lines, struck=(), corrected=None, **options):
    """`struck` has (row, column) pairs, and `corrected` is (row, column, old text, new text)."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, options) as book:
        sheet, strike = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for row, line in enumerate(lines):
            for column, cell in enumerate(line.split(",")):
                if corrected and corrected[:2] == (row, column):
                    sheet.write_rich_string(row, column, strike, *corrected[2:])
                else:
                    sheet.write(row, column, as_value(cell), strike if (row, column) in struck else None)
    return content.getvalue()


@pytest.mark.parametrize("is_inline", [False, True])
def test_a_struck_figure_gives_way_to_its_correction(alfa, is_inline):
    alfa.send("log.xlsx", workbook([HEADER, *DAYS], corrected=(3, 5, "363", " 336"), constant_memory=is_inline))
    assert alfa.total("2025-03")["miles"] == MILES


def test_a_struck_row_is_left_out_and_noted(alfa):
    alfa.send("log.xlsx", workbook([HEADER, *DAYS], struck=[(5, column) for column in range(9)]))
    assert alfa.total("2025-03")["miles"] == MILES - 336
    assert one(alfa.findings("2025-03"), code="text_passed_over")["line"] == 6


def test_a_struck_cell_alone_is_neither_its_figure_nor_zero(alfa):
    assert 'log.xlsx:4: fuel_hfo_t: "× 17.2" is struck' in alfa.send("log.xlsx", workbook([HEADER, *DAYS], struck=[(3, 7)]), status=1).stderr


def test_the_registry_may_have_nothing_struck(alfa):
    alfa.write("registry/bonus.xlsx", workbook(REGISTRY["bonus"].splitlines(), struck=[(1, 0), (1, 1), (1, 2)]))
    assert "bonus.xlsx:2: column A: found text that is struck through" in alfa("import", status=1).stderr
