"""Drafted layouts for ships' own forms. The figures are made up."""
from datetime import datetime, timedelta

import pytest
from harness import near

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
