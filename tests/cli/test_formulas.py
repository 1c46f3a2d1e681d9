"""LibreOffice works every formula out again, and must get our figures."""
import math
import re
import zipfile
from xml.etree.ElementTree import fromstring

import openpyxl
import pytest
from harness import ROOT, convert, expected_report, near

pytestmark = pytest.mark.unsanitized
IN_EVERY_SPREADSHEET = {"ABS", "AND", "COUNT", "DATE", "IF", "LOOKUP", "MAX", "MEDIAN", "N", "ROUND", "SUBTOTAL", "SUM", "SUMIF", "SUMIFS"}
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def cells(path):
    """Each cell's formula and value, by its place. openpyxl would take most of the tests' time."""
    def text(element):
        return "".join(part.text or "" for part in element.iter(MAIN + "t"))

    def value(cell):
        kind, saved = cell.get("t", "n"), cell.findtext(MAIN + "v") or None
        return text(cell) if kind == "inlineStr" else saved and (strings[int(saved)] if kind == "s" else float(saved) if kind in "nb" else saved)

    with zipfile.ZipFile(path) as parts:
        strings = list(map(text, fromstring(parts.read("xl/sharedStrings.xml")))) if "xl/sharedStrings.xml" in parts.namelist() else []
        names = [sheet.get("name") for sheet in fromstring(parts.read("xl/workbook.xml")).iter(MAIN + "sheet")]
        return {f"{name}!{cell.get('r')}": (cell.findtext(MAIN + "f"), value(cell)) for number, name in enumerate(names, 1)
                for cell in fromstring(parts.read(f"xl/worksheets/sheet{number}.xml")).iter(MAIN + "c") if len(cell)}


def agree(ours, theirs):
    return math.isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-7) if isinstance(ours, float) and isinstance(theirs, float) else ours == theirs


def disagreements(ours, recalculated):
    formulas, theirs = {place: cell for place, cell in cells(ours).items() if cell[0]}, {place: cell[1] for place, cell in cells(recalculated).items()}
    assert formulas and set(re.findall(r"([A-Z]+)\(", " ".join(text for text, _ in formulas.values()))) <= IN_EVERY_SPREADSHEET
    return [f"{place} {text}: {cached} against {theirs.get(place)}" for place, (text, cached) in formulas.items() if not agree(cached, theirs.get(place))]


def assert_all_agree(paths, tmp_path):
    assert {path.name: found for path, again in zip(paths, convert(paths, tmp_path / "again")) if (found := disagreements(path, again))} == {}


CHANGES = {
    "as it is": [],
    "in Russian, with natural costing": [("settings", "language,en", "language,ru\ncosting,natural"), ("prices", "2024", "2025,hfo,40000\n2024")],
    "with no price for last year": [("prices", "2024,standard,31000\n", "")],
    "with no price for this year": [("prices", "2025,standard,28500\n", "")],
    "with no prices or norms": [("prices", "31000", ""), ("prices", "28500", ""), ("series", "0.235,0.020,0.016", ",,")],
}


@pytest.mark.parametrize("change", CHANGES)
def test_the_examples_workbooks(example, tmp_path, change):
    for name, old, new in CHANGES[change]:
        example.edit(f"registry/{name}.csv", old, new)
    example.with_documents()("run")
    example("report", "2025", "--ship", "Ладога")
    example("audit", "2025", "--format", "xlsx", status=1)
    names = ["2025-03", "2025-09", "2025-Q4", "2025-H2", "2025", "2025-Ладога", "2025-audit", "ships/2025-Онега-app9"] + ["bonus/2025-Q4-bonus"] * ("no price" not in change)
    assert_all_agree([example / f"reports/2025/{name}.xlsx" for name in names], tmp_path)


def test_the_sample_fleets_workbooks_with_a_quarter_closed_at_another_price(fleet, tmp_path):
    fleet("import")
    fleet("close", "2025-Q1", "--accept", "a test")
    fleet.edit("registry/prices.csv", "31000", "30000")
    fleet.with_documents()("run")
    fleet("bonus", "2025-Q3", "--format", "xlsx")
    fleet("plan", "electric", ROOT / "samples/planning/electric.csv", "-o", fleet / "reports/2025/electric.xlsx")
    assert_all_agree([fleet / f"reports/2025/{name}.xlsx" for name in ("2025-02", "2025-08", "2025-Q4", "2025-H2", "2025", "2025-Q3-bonus", "electric", "../../payroll/2025/2025-Q3-payroll", "../../payroll/2025/2025-Q4-payroll")], tmp_path)


def test_a_wrong_formula_is_caught(example, tmp_path):
    example("report", "2025-03", "-o", tmp_path / "right.xlsx")
    with zipfile.ZipFile(tmp_path / "right.xlsx") as right, zipfile.ZipFile(tmp_path / "wrong.xlsx", "w") as wrong:
        for name in right.namelist():
            wrong.writestr(name, right.read(name).replace(b"^2.5", b"^2.4"))
    found = disagreements(tmp_path / "wrong.xlsx", *convert([tmp_path / "wrong.xlsx"], tmp_path / "again"))
    assert any("^2.4" in line for line in found) and any(line.startswith("App. 4!") for line in found)


def test_a_changed_price_moves_the_totals(example, tmp_path):
    example("report", "2025-03", "-o", tmp_path / "march.xlsx")
    book = openpyxl.load_workbook(tmp_path / "march.xlsx")
    [price] = [row[1] for row in book["Summary"].iter_rows() if row[1].value == 31000]
    price.value = 1000
    book.save(tmp_path / "march.xlsx")
    form = openpyxl.load_workbook(*convert([tmp_path / "march.xlsx"], tmp_path / "again"), data_only=True)["App. 4"]
    [total] = [row for row in form.iter_rows(values_only=True) if row[1] == "Fleet total"]
    assert total[-1] == near(expected_report("2025-03")[-1]["saving_t"])


def test_a_month_with_struck_and_held_doubts(fleet, tmp_path):
    fleet("import")
    fleet("strike", fleet.findings("2025-08", code="miles_too_few")[0]["doubt"], "--reason", "the deck log has more")
    fleet("strike", fleet.findings("2025-08", code="held_incomplete_log")[0]["doubt"], "--reason", "no answer")
    books = {ship: tmp_path / f"{ship}.xlsx" for ship in ("Pechora", "Mezen", "Gogland")}
    for ship, path in books.items():
        fleet("report", "2025-08", "--ship", ship, "-o", path)
    fleet("report", "2025-Q3", "-o", tmp_path / "quarter.xlsx")
    assert_all_agree([*books.values(), tmp_path / "quarter.xlsx"], tmp_path)
    assert {place.partition("!")[0] for place, text in cells(books["Pechora"]).items() if "the deck log has more" in str(text)} >= {"App. 8", "App. 9"}
