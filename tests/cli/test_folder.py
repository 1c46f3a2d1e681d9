"""What a department sees that never opens a terminal: pages, documents and blank forms."""
import re
import time
from datetime import datetime

import openpyxl
import pytest
from harness import HEADER, LADOGA_MARCH, MARCH_T, Workspace, near, slowsteam, where
from pages import browse, crawl, read


def stamps(home):
    return {str(path.relative_to(home.path)): path.stat().st_mtime_ns for path in (home / "reports").rglob("*.*") if path.name != "index.html"}


def cells(path):
    return [value for sheet in openpyxl.load_workbook(path, data_only=True) for row in sheet.values for value in row if value is not None]


def fill_in(home, blank, saved_as, *rows):
    """Each row by the blank's headings, or by how they begin."""
    book = openpyxl.load_workbook(home / f"templates/{blank}.xlsx")
    headings = [cell.value for cell in book.worksheets[0][1]]
    for row in rows:
        book.worksheets[0].append({min((len(heading), at) for at, heading in enumerate(headings, 1) if heading.startswith(key))[1]: value for key, value in row.items()})
    time.sleep(0.02)
    book.save(home / saved_as)


def test_a_russian_department_goes_from_a_broken_registry_to_a_closed_quarter(tmp_path):
    def night(status=0):
        assert not re.search("[a-z]{3,} [a-z]{3,}", home("-q", "run", status=status).stderr.replace("slowsteam", ""))
        return " ".join(read(home / "reports/index.html").text.split())

    home = Workspace(tmp_path / "home")
    slowsteam("init", home.path, "--lang", "ru")
    fill_in(home, "registry/series", "registry/series.xlsx", {
        "серия": "Ладога", "грузоп": 12000, "мощность": 7800, "скорость в грузу": 16, "скорость в балласте": 17, "коэффициент скорости": 0.95,
        "норма гд": 0.232, "норма вм": 0.028, "норма на": 0.022, "коэффициент мощности": 0.85, "метод": "норма"})
    fill_in(home, "registry/prices", "registry/prices.xlsx", {"год": 2024, "марка": "условное", "цена": 31000})
    fill_in(home, "registry/ships", "registry/ships.xlsx", {"судно": "Ладога", "серия": "Ладого", "группа": "Сухогрузы"})
    front = night(1)
    assert "Справочники не приняты" in front and "registry/ships.xlsx" in front and "может быть, «Ладога»?" in front

    fill_in(home, "registry/ships", "registry/ships.xlsx", {"судно": "Ладога", "серия": "Ладога", "группа": "Сухогрузы"})
    assert "Справочники приняты" in night()
    months = [{"судно": "Ладога", "начало": datetime(2025, month, 1), "окончание": datetime(2025, month + 1, 1), "режим": "экономичный", "загрузка": "в грузу",
               "мили": 13.9 * 24 * days, "мощность": 4400, "мазут": 21.5 * days} for month, days in ((1, 31), (2, 28), (3, 31))]
    fill_in(home, "log", "inbox/Ладога.xlsx", months[0], {**months[1], "мили": "много"}, months[2])
    assert re.search("H3 мили.* «много» — не число", night(1))

    fill_in(home, "log", "inbox/Ладога.xlsx", *months[:2], {**months[2], "мощность": 5300})
    assert "подтвердите или исключите сомнение" in night()
    closing = {"решение": "закрыть", "период": "2025-Q1", "кто": "Начальник отдела"}
    fill_in(home, "decisions", "decisions/квартал.xlsx", closing)
    assert "отклонено" in night(1)
    fill_in(home, "decisions", "decisions/квартал.xlsx", {**closing, "решение": "принять", "период": "2025-03", "судно": "Ладога", "основание": "сверено"}, closing)
    assert "период закрыт" in night()
    assert read(home / "reports/index.html").values("title").count("закрыт") == 3
    assert any("Период закрыт" in str(value) for value in cells(home / "reports/2025/2025-Q1.xlsx"))
    for path in [*(home / "reports").rglob("*.xlsx"), *(home / "templates").rglob("*.xlsx")]:
        assert not re.search("[A-Za-z]", "".join(sheet.title for sheet in openpyxl.load_workbook(path, read_only=True) if sheet.sheet_state == "visible")), path


def test_every_document_is_linked_and_every_link_leads_somewhere(fleet):
    name = "<b>т/х \"A&B\" #1 50%?"
    fleet.edit("registry/ships.csv", "Валдай,", '"' + name.replace('"', '""') + '",')
    fleet.edit("registry/ships.csv", "Valdai", "Valdai|Валдай")
    fleet.with_documents()("run")
    fleet("bonus", "2025-03", "--format", "xlsx")
    fleet("run")
    assert crawl(fleet / "reports/index.html") == {*(fleet / "reports").rglob("*.*"), *(fleet / "templates").rglob("*.xlsx")}
    front = browse(fleet / "reports/index.html")
    assert name in front.text and "b" not in dict(front.tags) and "svg" in dict(front.tags) and front.values("title").count("incomplete") == 1
    assert len(list(fleet.path.glob("reports/2025/*.xlsx"))) == 19 + 1


def test_a_ships_page_marks_its_doubt_and_tells_its_steps(home):
    home.write("inbox/log.csv", LADOGA_MARCH.replace("1344", "400"))
    home.with_documents()("run")
    page, front = read(home / "reports/2025/ships/2025-Ладога.html"), read(home / "reports/index.html")
    assert "item 10" in page.text and "shade" in page.values("class") and [tag for tag, _ in page.tags].count("circle") == 2 * 4  # two charts, four days
    assert "confirm or strike doubt" in front.text and "inbox/log.csv:8" in front.text and {"held", "missing"} <= set(front.values("title"))


def test_only_what_changed_is_written_again_and_nothing_goes_stale(example):
    example.with_documents()("run")
    asked = [example("bonus", "2025-03", "--format", "xlsx").stdout.strip(), example("report", "2025", "--ship", "Ладога", "--lang", "ru").stdout.strip()]
    example("run")
    before = stamps(example)
    example.edit("inbox/ladoga.csv", "1344", "1300")
    example("run")
    changed = {path for path, stamp in stamps(example).items() if before[path] != stamp}
    assert {"reports/2025/ships/2025-Ладога-app9.xlsx", "reports/2025/bonus/2025-Q1-bonus.xlsx", *(path.removeprefix(f"{example.path}/") for path in asked)} <= changed
    assert not [path for path in changed if re.search("Свирь|Онега|2025-04|app3", path)]
    assert near(example.total("2025-03", "--ship", "Ладога")["saving_t"]) in cells(example / "reports/2025/ships/2025-Ладога-app9.xlsx")
    example.append("registry/settings.csv", "documents,periods\n")
    example("run")
    assert {path for path in stamps(example) if path.count("/") != 2} == {"reports/manual.html", "reports/readings.html"} and len(crawl(example / "reports/index.html")) > 19


def test_ships_have_documents_for_two_years_and_forms_for_the_months_that_are_over(home):
    today = datetime.now()
    for year in (2021, 2022, 2023):
        home.write(f"inbox/{year}.csv", LADOGA_MARCH.replace("2025", str(year)))
    home.write("inbox/now.csv", HEADER + f"Свирь,{today:%Y-%m}-01,{today:%Y-%m}-01 04:00,port,,,,0,,1,0,\n")
    home.with_documents()("run")
    assert sorted(path.name for path in home.path.glob("reports/*/ships/*")) == ["2023-Ладога-app9.xlsx", "2023-Ладога.html", f"{today.year}-Свирь.html"]
    assert near(MARCH_T) in cells(home / "reports/2023/ships/2023-Ладога-app9.xlsx")


@pytest.mark.parametrize("broken, cause", [("slowsteam.db", "not a slowsteam store"), ("reports/2025", "2025")])
def test_a_failed_run_says_so_on_the_front_page(home, broken, cause):
    home.write("inbox/log.csv", LADOGA_MARCH)
    home.write(broken, "in the way of it, and long enough to be looked at" * 9)
    home("run", status=3)
    assert re.search(f"failed.*{cause}", read(home / "reports/index.html").text)


def test_a_finding_of_no_reported_month_reaches_the_front_page(home):
    home.write("registry/ships.csv", "ship,from,series,group\nЛадога,2026,Ладога,Dry cargo\n")
    home.write("inbox/log.csv", LADOGA_MARCH)
    home("run")
    assert not list(home.path.glob("reports/*/*.xlsx")) and "inbox/log.csv:2" in read(home / "reports/index.html").text


def test_a_blank_has_the_fleets_lists_and_a_hint_on_each_heading_and_is_never_written_over(home):
    def choices(book, letter):
        check = [each for each in book.worksheets[0].data_validations.dataValidation if f"{letter}2" in each.sqref][0]
        sheet, cells_there = check.formula1.split("!")
        return [row[0].value for row in book[sheet.strip("'")][cells_there]]

    home("run")
    for path in home.path.glob("templates/**/*.xlsx"):
        form = openpyxl.load_workbook(path).worksheets[0]
        assert {str(check.sqref) for check in form.data_validations.dataValidation if check.prompt} >= {cell.coordinate for cell in form[1]}, path
    fill_in(home, "payments", "templates/payments.xlsx", {"period": "2025-Q1", "position": "Captain", "amount": 5})
    home.write("registry/ships.csv", "ship,series,group\nНева,Ладога,Liner\n")
    home("run")
    log = openpyxl.load_workbook(home / "templates/log.xlsx")
    assert "Нева" in choices(log, "A") and "economy" in choices(log, "D") and {"date", "decimal"} <= {check.type for check in log.worksheets[0].data_validations.dataValidation}
    assert "Captain" in cells(home / "templates/payments.xlsx")[:12]
    home.send("unfilled.xlsx", (home / "templates/log.xlsx").read_bytes(), status=None)
    assert not where(home.table("status"), kind="ship", file="inbox/unfilled.xlsx")
