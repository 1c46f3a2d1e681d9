"""The workbooks, as another program reads them."""
import re
import zipfile
from datetime import datetime

import openpyxl
import pytest
from harness import MARCH_T, expected_report, near, one, where


def load(path):
    return openpyxl.load_workbook(path, data_only=True)


def rows_of(sheet):
    """Of the sheet's first table, by heading."""
    header, *rows = sheet.iter_rows(min_row=5, values_only=True)
    return [dict(zip(header, row)) for row in rows]


def figure(row, heading):
    return one([{"value": value} for key, value in row.items() if key and re.search(heading, key)])["value"]


@pytest.fixture
def reports(example):
    example("run")
    return example / "reports/2025"


def test_each_workbook_has_its_sheets(reports):
    forms = ["Summary", "App. 4", "App. 5", "App. 6", "App. 7"]
    assert load(reports / "2025-03.xlsx").sheetnames == forms + ["App. 8", "Curves", "Comparison", "Findings"]
    assert load(reports / "2025-H1.xlsx").sheetnames == forms + ["Comparison", "Trend", "Findings"]
    assert load(reports / "2025-Q1.xlsx").sheetnames == forms + ["Comparison", "Trend", "Missed", "Findings"]
    assert load(reports / "2025.xlsx").sheetnames == forms + ["Comparison", "Trend", "Norms", "Days drawn", "Missed", "Findings"]


@pytest.mark.parametrize("period", ["2025-03", "2025-Q4", "2025"])
def test_app_4_has_each_series_group_and_the_fleet_in_thousands(reports, period):
    rows = [list(row.values())[2:] for row in rows_of(load(reports / f"{period}.xlsx")["App. 4"])]
    assert rows.pop(0) == list("34567")
    totals = expected_report(period)
    expected = [row for group in where(totals, level="group") for row in [*where(totals, level="series", group=group["group"]), group]] + totals[-1:]
    assert [row for row in rows if row[0] is not None] == [
        near([row["ships"], row["speed_ratio"], row["port_ratio"], None if row["saving_t"] == "" else row["saving_t"], row["saving_money"] / 1000])
        for row in expected]


def test_the_worked_example_in_app_5_7_and_8(reports):
    book = load(reports / "2025-03.xlsx")
    month = one(rows_of(book["App. 5"]), Ship="Ладога")
    assert month["Month"] == datetime(2025, 3, 1)
    assert [figure(month, heading) for heading in ("Item 4", "Item 8", "Item 9.*, t", "Item 10.*, t")] == near([30.149, 564.207, 67.486, 50.174], 5e-4)
    assert list(one(rows_of(book["App. 7"]), Ship="Ладога").values())[2:11] == near([1560, 0, 1344, 120, 0, 96, 67.486, 17.312, 50.174], 5e-4)
    modes = where(rows_of(book["App. 8"]), Ship="Ладога")
    assert [(mode["File"], mode["Lines"]) for mode in modes] == [("inbox/ladoga.csv", "4–5"), ("inbox/ladoga.csv", "8")]
    assert sum(figure(mode, "by the curve") for mode in modes) == near(57.201, 5e-4)


def test_the_years_app_6_has_its_quarters(reports):
    fleet = rows_of(load(reports / "2025.xlsx")["App. 6"])[-1]
    for quarter in ("Q1", "Q2", "Q3", "Q4"):
        assert figure(fleet, f"^{quarter}.*RUB") == near(expected_report(f"2025-{quarter}")[-1]["saving_money"], 1e-4)


def test_app_9_has_each_mode_the_total_a_chart_and_lines_to_sign(example):
    path = example("report", "2025-03", "--ship", "Ладога").stdout.strip()
    sheet = load(path)["App. 9"]
    rows = {row[0]: row[1:4] for row in sheet.iter_rows(values_only=True) if row[0]}
    assert rows["Distance at economy speed, miles"] == (1560, 1344, 2904)
    assert figure(rows, "^Standard fuel") == near((MARCH_T * 17.368421 / 30.148607, MARCH_T * 12.780186 / 30.148607, MARCH_T), 1e-5)
    assert len([label for label in rows if "(signature)" in label]) == 2 and len(sheet._charts) == 1


def test_every_sheet_prints_on_a4_and_says_whose_and_what_it_is(reports):
    book = load(reports / "2025-03.xlsx")
    for sheet in book:
        assert (sheet.page_setup.paperSize, sheet["A2"].value) == (9, "Example Shipping, March 2025") and "Open" in sheet["A3"].value
    assert book["App. 5"].freeze_panes == "C6" and book["Findings"].auto_filter.ref and len(book["Summary"]._charts) == 2


def test_a_russian_workbook_has_no_english(example):
    example.edit("registry/settings.csv", "language,en", "language,ru")
    example("run")
    example("report", "2025-03", "--ship", "Ладога")
    example("bonus", "2025-Q4", "--format", "xlsx")
    example("audit", "2025", "--format", "xlsx", status=1)
    users_words = {word for path in example.path.rglob("*.csv") for word in re.findall("[A-Za-z]+", path.name + "".join(path.read_text("utf-8").splitlines(True)[1:]))}
    for path in (example / "reports").rglob("*.xlsx"):
        with zipfile.ZipFile(path) as archive:
            titles = re.findall("<a:t>(.*?)<", "".join(archive.read(name).decode() for name in archive.namelist() if "charts/" in name))
        texts = [str(cell) for sheet in load(path) for row in sheet.iter_rows(values_only=True) for cell in (sheet.title, *row) if cell]
        assert set(re.findall("[A-Za-z]{4,}", " ".join(texts + titles))) - users_words <= {"inbox", "payroll"}, path.name
