"""Workbooks on paper and under a user's hand, as LibreOffice has them."""
import re
import subprocess
import zipfile

import openpyxl
import pytest
from harness import HEADER, convert, near
from openpyxl.formula.translate import Translator


def watches(count, hours):
    """A voyage that began in February, with so many economy modes in March."""
    def at(step):
        return f"2025-03-{1 + step * hours // 24:02} {step * hours % 24:02}:00"
    return HEADER + "Ладога,2025-02-25 06:00,2025-03-01,full,laden,9,,1368,5900,80,0,\n" + "".join(
        f"Ладога,{at(step)},{at(step + 1)},{'full' if step % 2 else 'economy'},laden,9,,{(15.2 if step % 2 else 13) * hours:.1f},4400,{0.7 * hours:.1f},0,\n"
        for step in range(2 * count))


def test_print_is_legible_and_headed_and_signed_by_its_totals(fleet, home, tmp_path):
    fleet.edit("registry/settings.csv", "language,en", "language,ru\napprover,Director A\ndepartment_head,Head B")
    fleet("import")
    home.send("log.csv", watches(14, 24))
    home("report", "2025-03", "--ship", "Ладога", "--lang", "ru", "-o", tmp_path / "ship.xlsx")
    for command in ("report", "bonus", "payroll"):
        fleet(command, "2025-Q4", "-o", tmp_path / f"{command}.xlsx")
    pages = {}
    for pdf in convert(sorted(tmp_path.glob("*.xlsx")), tmp_path, to="pdf"):
        drawn = subprocess.check_output(["pdftohtml", "-xml", "-zoom", "3", "-stdout", "-i", pdf], encoding="utf-8")
        assert min(map(int, re.findall(r'fontspec id="\d+" size="(\d+)"', drawn))) >= 3 * 8
        pages[pdf.stem] = [" ".join(page.split()) for page in subprocess.check_output(["pdftotext", pdf, "-"], encoding="utf-8").split("\f")[:-1]]
    app5 = [page for page in pages["report"] if "Прил. 5," in page]
    assert len(app5) > 1 and all("Судно" in page and "Месяц" in page for page in app5)
    for name, total in (("report", "Итого по флоту"), ("payroll", "Итого"), ("ship", "Суммарные")):
        signed = [page for page in pages[name] if "(подпись)" in page]
        assert len(signed) == 1 and total in signed[0], name
    assert any("Director A" in page and "Head B" in page and "УТВЕРЖДАЮ" in page for page in pages["report"])
    assert any("25.02.2025" in page for page in pages["ship"]) and not any("Прил. 4" in page for page in pages["ship"])


def test_no_sort_that_a_sheet_offers_changes_a_figure(fleet, tmp_path):
    fleet("import")
    fleet("report", "2025-Q3", "-o", tmp_path / "plain.xlsx")
    book, sorted_sheets = openpyxl.load_workbook(tmp_path / "plain.xlsx"), []
    for sheet in (sheet for sheet in book if sheet.auto_filter.ref):
        rows = sheet[sheet.auto_filter.ref][1:]
        for cells, values in zip(rows, [[(cell.value, cell.coordinate) for cell in row] for row in reversed(rows)]):
            for cell, (value, origin) in zip(cells, values):
                cell.value = Translator(value, origin).translate_formula(cell.coordinate) if str(value).startswith("=") else value
        sorted_sheets.append(sheet.title)
    book.save(tmp_path / "sorted.xlsx")
    plain, turned = (openpyxl.load_workbook(path, data_only=True) for path in convert([tmp_path / "plain.xlsx", tmp_path / "sorted.xlsx"], tmp_path / "again"))
    assert "Findings" in sorted_sheets
    for sheet in plain:
        before, after = (sorted(map(str, each.values)) if sheet.title in sorted_sheets else list(each.values) for each in (sheet, turned[sheet.title]))
        assert len(before) == len(after) and all(a == b or a == near(b) for a, b in zip(before, after)), sheet.title


def test_a_chart_has_no_more_series_than_excel_takes(home, tmp_path):
    home.send("log.csv", watches(300, 1))
    home("report", "2025-03", "--ship", "Ладога", "-o", tmp_path / "ship.xlsx")
    with zipfile.ZipFile(tmp_path / "ship.xlsx") as parts:
        assert max(parts.read(name).count(b"<c:ser>") for name in parts.namelist()) == 255


def test_a_line_says_why_figures_seem_not_to_add_up(fleet, tmp_path):
    fleet("import")
    fleet("report", "2025-H2", "-o", tmp_path / "half.xlsx")
    said = {sheet.title: str(list(sheet.values)) for sheet in openpyxl.load_workbook(tmp_path / "half.xlsx")}
    assert "Correction to this year" in said["Summary"] and "leaves out" in said["Summary"] and "counted once" in said["App. 4"] and "by its curve" in said["App. 7"]


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_list_to_pay_prints_on_one_pages_width(fleet, tmp_path, language):
    fleet.edit("registry/settings.csv", "language,en", f"language,{language}")
    fleet("import")
    fleet("payroll", "2025-Q3", "--format", "xlsx")
    path = fleet / "payroll/2025/2025-Q3-to-pay.xlsx"
    pdf = convert([path], tmp_path, to="pdf")[0]
    pages = subprocess.check_output(["pdftotext", pdf, "-"], encoding="utf-8").split("\f")[:-2]
    headings = [heading.split()[0] for heading in list(openpyxl.load_workbook(path).active.values)[1]]
    assert pages and all(heading in page for page in pages for heading in headings)
    drawn = subprocess.check_output(["pdftohtml", "-xml", "-zoom", "3", "-stdout", "-i", pdf], encoding="utf-8")
    assert min(map(int, re.findall(r'fontspec id="\d+" size="(\d+)"', drawn))) >= 3 * 7
