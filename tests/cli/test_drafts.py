"""Drafted layouts for ships' own forms. The figures are made up."""
from datetime import datetime, timedelta

import openpyxl
import pytest
from harness import convert, near

DAYS = [datetime(2025, 3, 2, 12) + timedelta(day) for day in range(9)]
RUNS = [300 + 5 * day for day in range(9)]


def form(**columns):
    """A column is a list, or one value for every row."""
    cells = [column if isinstance(column, list) else [column] * len(DAYS) for column in columns.values()]
    return "".join(";".join(map(str, line)) + "\n" for line in [columns, *zip(*cells)])


def month_by_draft(alfa, text):
    alfa.write("inbox/Alfa.csv", text)
    alfa.write("layouts/own.csv", alfa("layout", "inbox/Alfa.csv").stdout)
    alfa("import")
    return alfa.total("2025-03")


@pytest.mark.parametrize("heading", ["Пройдено, миль", "Пройденное расстояние", "Плавание за сутки", "Миль по лагу", "DistanceSailed"])
def test_everyday_headings_are_known(alfa, heading):
    month = month_by_draft(alfa, form(**{"Дата и время": DAYS, heading: RUNS, "На ходу, ч": 23, "Израсходовано HFO": 17}))
    assert (month["miles"], month["underway_h"], month["fuel_std_t"]) == (sum(RUNS), 9 * 23, near(9 * 17 * 1.37))


@pytest.mark.parametrize("heading, etas", [("EtaNextPort", [day + timedelta(40) for day in DAYS]), ("Приход", datetime(2025, 4, 2, 6)),
                                           ("Arrival", [datetime(2025, 4, 2, 6 + day % 2) for day in range(9)])])
def test_an_eta_is_not_the_time_of_the_report(alfa, heading, etas):
    assert month_by_draft(alfa, form(**{heading: etas, "Stamp": DAYS, "Dist": RUNS, "HFO": 17}))["underway_h"] == 9 * 24


@pytest.mark.parametrize("heading", ["Total distance", "Пройдено с начала рейса"])
def test_a_running_total_is_not_the_miles_even_if_each_voyage_begins_it_again(alfa, heading):
    so_far = [sum(RUNS[day - day % 3:day + 1]) for day in range(9)]
    assert month_by_draft(alfa, form(**{"Stamp": DAYS, heading: so_far, "Dist": RUNS, "HFO": 17}))["miles"] == sum(RUNS)


@pytest.mark.parametrize("columns", [
    {"ME fuel type": "HFO", "ME consumption": 17, "AE fuel type": "MGO", "AE consumption": 3},
    {"ME cons": 17, "AE cons": 3, "AE grade": "MGO", "ME grade": "HFO"},
    {"Расход ГД": 17, "Марка": "HFO", "Расход ДГ": 3, "Сорт": "MGO"}])
def test_each_engines_fuel_is_paired_with_its_grade(alfa, columns):
    assert month_by_draft(alfa, form(Stamp=DAYS, Dist=RUNS, **columns))["fuel_std_t"] == near(9 * (17 * 1.37 + 3 * 1.45))


def test_one_column_of_grades_holds_for_all_the_engines(alfa):
    columns = {"grade": "MGO", "ME cons": 17, "AE cons": 3}
    assert month_by_draft(alfa, form(Stamp=DAYS, Dist=RUNS, **columns))["fuel_std_t"] == near(9 * 20 * 1.45)


OWN_FORM = form(**{"Дата и время": DAYS, "Режим работы": ["Ст", "ЭХ", "Эк.х"] * 3, "Загрузка": "гр.", "Пройдено, миль": [0, 336, 330] * 3,
                   "Расход ГД": [0, 17, 16] * 3, "Погода": "ясно"})
DRAFT = "templates/layouts/Alfa-июль-csv.xlsx"


def cells_of(sheet):
    return [[cell or "" for cell in row] for row in sheet.iter_rows(values_only=True)]


def test_a_user_with_no_terminal_teaches_a_ships_form_and_words(alfa, tmp_path):
    alfa.append("registry/settings.csv", "language,ru\n")
    alfa.write("inbox/Alfa июль.csv", OWN_FORM)
    alfa("run", status=1)
    page = alfa.read("reports/index.html")
    assert DRAFT in page and "Пройдено, миль; Расход ГД; Погода" in page
    book = openpyxl.load_workbook(alfa / DRAFT)
    sheet = book["Макет"]
    assert ["Пройдено, миль", "0 | 336 | 330", "мили"] in [row[:3] for row in cells_of(sheet)]
    offered = [row[0] for row in cells_of(book.worksheets[-1])]
    for row in sheet.iter_rows(min_row=2):
        column, when = row[0].value, row[3].value
        for cell, choice in [(row[2], column == "Расход ГД" and "топливо: hfo"), (row[4], {"Ст": "стоянка", "Эк.х": "экономичный ход", "гр.": "в грузу"}.get(when))]:
            if choice:
                assert choice in offered
                cell.value = choice
    book.save(tmp_path / "form.xlsx")
    alfa.write("layouts/form.xlsx", convert([tmp_path / "form.xlsx"], tmp_path / "saved")[0].read_bytes())
    alfa("run")
    month = alfa.total("2025-03")
    assert (month["economy_h"], month["port_h"], month["economy_miles"], month["fuel_std_t"]) == (6 * 24, 3 * 24, 3 * 666, near(99 * 1.37))
    assert not (alfa / DRAFT).exists()


def test_a_word_that_is_left_untaught_still_refuses_its_file_and_no_other(alfa):
    alfa.write("inbox/Alfa июль.csv", form(end=DAYS, mode=["Ст", "full", "full"] * 3, miles=[0, 372, 372] * 3, hfo=17, rob_hfo_t=500))
    assert '"Ст" is not known' in alfa("run", status=1).stderr
    assert ["rob_hfo_t", "500", "rob_hfo_t"] in [row[:3] for row in cells_of(openpyxl.load_workbook(alfa / DRAFT)["Layout"])]
    alfa.write("layouts/own.xlsx", (alfa / DRAFT).read_bytes())
    said = alfa.send("other.csv", "ship,date,mode,miles,hfo\nAlfa,2025-04-01,full,300,17\n", status=1).stderr
    assert "give each a row in the layout own" in said and alfa.total("2025-04")["miles"] == 300


def test_a_draft_shows_its_totals_and_is_not_written_over_once_it_is_edited(alfa):
    alfa.write("inbox/Alfa июль.csv", form(Stamp=DAYS, Dist=RUNS, HFO=17))
    alfa("run", status=1)
    book = openpyxl.load_workbook(alfa / DRAFT)
    assert "Miles: 2880.0. Fuel: 153.000 t of hfo" in str(cells_of(book.worksheets[0]))
    book["Layout"]["G2"] = "half done"
    book.save(alfa / DRAFT)
    alfa.append("inbox/Alfa июль.csv", "2025-03-11 12:00;300;17\n")
    alfa("run", status=1)
    assert openpyxl.load_workbook(alfa / DRAFT)["Layout"]["G2"].value == "half done"


@pytest.mark.parametrize("columns", [{"Waypoint": ["RICHARDS BAY", *["25-30S / 032-15W"] * 8]}, {"Noon Lat": "25°30'S", "Noon Long": -32.25}])
def test_positions_are_drafted(alfa, columns):
    month_by_draft(alfa, form(Stamp=DAYS, Dist=RUNS, HFO=17, **columns))
    assert alfa.sql("SELECT DISTINCT lat, lon FROM entry WHERE lat NOT NULL") == [{"lat": -25.5, "lon": -32.25}]


@pytest.mark.parametrize("added", ["mode,Графа 3,,,,", "mode,Графа 3,ЭХ,economy,,"], ids=["the column", "a rule"])
def test_a_mode_that_the_user_adds_wins_over_the_drafts_guess_from_the_miles(alfa, added):
    alfa.write("inbox/Alfa.csv", form(**{"Stamp": DAYS, "Графа 3": ["ЭХ"] * 4 + ["ПХ"] * 5, "Dist": RUNS, "HFO": 17}))
    alfa.write("layouts/own.csv", alfa("layout", "inbox/Alfa.csv").stdout + added + "\nload,,,laden,,\n")
    alfa("import")
    assert alfa.total("2025-03")["economy_miles"] == sum(RUNS[:4])


def test_a_ships_own_words_are_asked_about_under_everyday_headings(alfa):
    alfa.write("inbox/Alfa.csv", form(**{"Stamp": DAYS, "Состояние": ["ЭХ"] * 8 + ["Ст"], "Груз/балласт": "Гр", "Dist": RUNS, "HFO": 17}))
    assert {"mode,Состояние,Ст", "load,Груз/балласт,Гр"} <= {line.partition(",,")[0] for line in alfa("layout", "inbox/Alfa.csv").stdout.splitlines()}


@pytest.mark.parametrize("heading, figures", [("Total HFO", 20), ("ROB HFO", [900 - 20 * day for day in range(9)])])
def test_a_pattern_for_fuel_takes_the_engines_and_not_their_total_or_the_stock(alfa, heading, figures):
    alfa.write("layouts/own.csv", "field,column,value\nend,Stamp,\nmode,,full\nmiles,Dist,\nfuel_hfo_t,* HFO,\n")
    alfa.send("Alfa.csv", form(**{"Stamp": DAYS, "Dist": RUNS, "ME HFO": 17, "Total AE HFO": 3, heading: figures}))
    assert alfa.total("2025-03")["fuel_std_t"] == near(9 * 20 * 1.37) and not alfa.findings("2025-03", code="held_unread_fuel")


def test_a_draft_that_is_saved_as_a_workbook_reads_its_file(alfa):
    alfa.write("inbox/Alfa.csv", "Date,Dist,Minutes steamed,ME HFO\n2025-03-01,336,1440,17\n")
    alfa("layout", alfa / "inbox/Alfa.csv", "-o", alfa / "draft.xlsx")
    assert (alfa / "draft.xlsx").read_bytes().startswith(b"PK")
    alfa.write("layouts/draft.xlsx", (alfa / "draft.xlsx").read_bytes())
    alfa("import")
