""".xls and .ods workbooks, through LibreOffice."""
import hashlib

import pytest
import xlsxwriter
from harness import as_value, convert, near
from ships import ECONOMY, HEADER, rows

NO_LIBREOFFICE = {"PATH": "/nonexistent"}


@pytest.fixture(scope="module", params=["xls", "ods"])
def book(request, tmp_path_factory):
    """31 days of 336 miles, each by a formula."""
    folder = tmp_path_factory.mktemp("book")
    with xlsxwriter.Workbook(folder / "log.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for number, line in enumerate([HEADER, *rows("2025-03-01", (31, ECONOMY.replace("336", "=14*24")))]):
            sheet.write_row(number, 0, [as_value(cell) for cell in line.split(",")])
    return convert([folder / "log.xlsx"], folder, to=request.param)[0]


def test_it_is_converted_once_and_kept_with_its_conversion(alfa, book, tmp_path):
    (scratch := tmp_path / "два слова").mkdir()
    alfa.write(f"inbox/{book.name}", book.read_bytes())
    alfa("import", env={"TMPDIR": str(scratch)})
    assert alfa.total("2025-03")["miles"] == 31 * 336 and not list(scratch.iterdir())
    assert alfa.table("journal")[-1]["sha256"] == hashlib.sha256(book.read_bytes()).hexdigest()
    alfa.write("registry/fuels.csv", "grade,calorific_factor,aliases\nhfo,1,heavy\nmgo,1,\n")
    alfa("import", env=NO_LIBREOFFICE)
    alfa("verify", env=NO_LIBREOFFICE)
    assert alfa.total("2025-03")["fuel_std_t"] == near(31 * (17.2 + 3.4))


def test_without_libreoffice_the_refusal_says_what_to_do(alfa, book):
    alfa.write(f"inbox/{book.name}", book.read_bytes())
    said = alfa("import", env=NO_LIBREOFFICE, status=1).stderr
    assert "libreoffice-calc" in said and "Save As" in said


def test_one_that_is_cut_short_is_refused(alfa, book):
    assert "damaged" in alfa.send(book.name, book.read_bytes()[:book.stat().st_size * 2 // 3], status=1).stderr
