"""Workbooks as input, written by three other programs."""
import io
import shutil
from datetime import datetime, timedelta

import openpyxl
import pytest
import xlsxwriter
from harness import DATA, LADOGA_MARCH, MARCH_T, assert_tables_agree, convert, expected_report, near, one, parse_table

ROWS = [{**row, "start": datetime.fromisoformat(row["start"]), "end": datetime.fromisoformat(row["end"])} for row in parse_table(LADOGA_MARCH)]


def workbook(sheets, **options):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "dd.mm.yyyy hh:mm", **options}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, cells in enumerate([rows[0].keys(), *(row.values() for row in rows)]):
                for column, cell in enumerate(cells):
                    if isinstance(cell, tuple):
                        sheet.write_formula(number, column, cell[0], None, cell[1])
                    else:
                        sheet.write(number, column, cell)
    return content.getvalue()


@pytest.mark.parametrize("options", [{}, {"constant_memory": True}, {"date_1904": True}], ids=["shared strings", "inline strings", "1904"])
def test_a_workbook_gives_the_same_figures(home, options):
    home.send("log.xlsx", workbook({"Log": ROWS}, **options))
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)


def test_a_formula_gives_its_saved_value(home):
    home.send("log.xlsx", workbook({"Log": [{**row, "miles": row["miles"] and (f"={row['miles']}+0", row["miles"])} for row in ROWS]}))
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)


def test_a_formula_that_was_never_calculated_is_refused(home):
    complaint = home.send("log.xlsx", workbook({"Log": [{**ROWS[0], "fuel_mgo_t": ("=5+6", 0)}]}), status=1).stderr
    assert "log.xlsx:2: fuel_mgo_t" in complaint and "save it from Excel" in complaint


def test_a_formula_with_an_error_or_no_value_is_refused(home):
    assert 'log.xlsx:2: miles: "#DIV/0!"' in home.send("log.xlsx", workbook({"Log": [{**ROWS[0], "miles": ("=1/0", "#DIV/0!")}]}), status=1).stderr
    book = openpyxl.Workbook()
    book.active.append(list(ROWS[0]))
    book.active.append(list({**ROWS[0], "miles": "=1+1"}.values()))
    book.save(home / "inbox/log.xlsx")
    assert "log.xlsx:2: miles" in home("import", status=1).stderr


def test_durations_and_percentages_are_read_as_they_are_shown(home):
    book = openpyxl.Workbook()
    book.active.append("ship start hours mode miles hfo power_pct".split())
    book.active.append(["Ладога", datetime(2025, 3, 1), timedelta(hours=36, minutes=30), "full", 550, 30, 0.73])
    book.active["G2"].number_format = "0%"
    book.save(home / "log.xlsx")
    home("import", home / "log.xlsx")
    account = one(home.sql("SELECT * FROM v_accounts"))
    assert (account["underway_h"], account["power_factor"]) == (36.5, near(0.73))


def test_of_two_logs_a_layout_chooses_the_sheet(home):
    assert "overlaps line 2 of sheet 1" in home.send("log.xlsx", workbook({"March": ROWS, "Draft": ROWS[:2]}), status=1).stderr
    home.write("layouts/march.csv", "field,column,when,value\nsheet,,,march\n")
    home("import")
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)
    assert "Draft" in one(home.findings("2025-03"), code="sheets_unread")["message"]


@pytest.mark.unsanitized
def test_a_whole_workspace_saved_from_libreoffice(home, tmp_path):
    shutil.copytree(DATA / "example/inbox", home / "inbox")
    tables = list(home.path.rglob("*.csv"))
    for path, saved in zip(tables, convert(tables, tmp_path / "saved", "--infilter=CSV:44,34,76")):
        path.unlink()
        shutil.copy(saved, path.parent)
    home("import")
    assert_tables_agree(home.table("report", "2025"), expected_report("2025"))
