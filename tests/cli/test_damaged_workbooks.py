"""Workbooks that were damaged on their way, or that would change as they are converted."""
import io
import zipfile

import pytest
import xlsxwriter
from harness import as_value, convert
from ships import ECONOMY, HEADER, rows

SHEET = "xl/worksheets/sheet{}.xml"


def parts(then=lambda sheet: None):
    """A sheet for each of two months."""
    with xlsxwriter.Workbook(data := io.BytesIO()) as workbook:
        for start in ("2025-03-01", "2025-04-01"):
            sheet = workbook.add_worksheet()
            for number, line in enumerate([HEADER, *rows(start, (3, ECONOMY))]):
                sheet.write_row(number, 0, [as_value(cell) for cell in line.split(",")])
        then(sheet)
    book = zipfile.ZipFile(data)
    return [(name, book.read(name)) for name in book.namelist()]


def zipped(contents):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as book:
        for name, content in contents:
            book.writestr(name, content)
    return data.getvalue()


@pytest.mark.filterwarnings("ignore:Duplicate name")
def test_a_part_that_is_lost_repeated_or_spoilt_refuses_the_workbook(alfa):
    whole = parts()
    assert "styles.xml" in alfa.send("log.xlsx", zipped(part for part in whole if part[0] != "xl/styles.xml"), status=1).stderr
    assert "damaged" in alfa.send("log.xlsx", zipped([*whole, (SHEET.format(1), dict(whole)[SHEET.format(2)])]), status=1).stderr
    long = zipped(parts(lambda sheet: sheet.write_column(5, 0, range(5000))))
    at = long.rindex(b"<v>4999</v>")
    assert "sheet2.xml" in alfa.send("log.xlsx", long[:at] + b"<v>5" + long[at + 4:], status=1).stderr


def test_merged_cells_are_found_in_utf_16(alfa):
    def merge_ship(sheet):
        sheet.merge_range(1, 0, 3, 0, rows("2025-04-01", (1, ECONOMY))[0].split(",")[0])
    alfa.send("log.xlsx", zipped((name, content.decode().replace("UTF-8", "UTF-16").encode("utf-16") if name == SHEET.format(2) else content)
                                 for name, content in parts(merge_ship)), status=0)


def test_a_date_that_goes_by_the_clock_is_refused_in_an_old_workbook(alfa, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "log.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["Printed", "=TODAY()"])
        sheet.write_row(2, 0, ["ship", "date", "mode", "miles", "fuel_hfo_t"])
        sheet.write_row(3, 0, [rows("2025-04-01", (1, ECONOMY))[0].split(",")[0], "=$B$1-1", "full", 336, 17])
    assert 'date: "=TODAY()"' in alfa.send("log.xls", convert([tmp_path / "log.xlsx"], tmp_path, to="xls")[0].read_bytes(), status=1).stderr
