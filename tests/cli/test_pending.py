"""templates/pending.xlsx: choosing decisions from a list, and typing none."""
import shutil
import time

import openpyxl
import pytest
from harness import near
from ships import ECONOMY, FULL, HEADER, log, payable, rows

NO_MILES, GALE = "economy,laden,,4400,17.2,3.4,", "economy,laden,250,6000,23.4,3.4,a gale"
PENDING = "templates/pending.xlsx"


@pytest.fixture
def doubted(alfa):
    alfa.write("inbox/log.csv", log(rows("2025-02-01", (32, ECONOMY + ","), (1, GALE), (6, ECONOMY + ","), (1, NO_MILES), (19, FULL + ",")), HEADER + ",note"))
    alfa("-q", "run")
    return alfa


def listed(home):
    head, *lines = openpyxl.load_workbook(home / PENDING).worksheets[0].values
    return [dict(zip(head, line)) for line in lines]


def fill_in(home, choices, path="decisions/pending.xlsx"):
    """`choices` has a decision for some of the rows, by their number. Whoever fills it in drags their name down all of them."""
    book = openpyxl.load_workbook(home / PENDING)
    for number, line in enumerate(book.worksheets[0].iter_rows(min_row=2)):
        line[0].value, line[1].value, line[2].value = choices.get(number), "checked", "Head A"
    time.sleep(0.02)
    book.save(home / path)


def test_it_has_the_doubts_dearest_first_and_then_the_periods(doubted):
    no_miles, gale, *periods = listed(doubted)
    assert {"decision", "doubt", "reason", "by"} <= set(gale) and no_miles["At stake, t"] > gale["At stake, t"] > 1
    assert [gale[key] for key in ("ship", "Dates", "Hours", "Miles", "Power, kW", "Fuel, t", "The ship's note")] == ["Alfa", "2025-03-05", 24, 250, 6000, near(26.8), "a gale"]
    assert [row["period"] for row in periods] == ["2025-02", "2025-03", "2025-Q1", "2025"]
    assert "nothing is held" in periods[0]["why"] and periods[1]["At stake, t"] == near(doubted.total("2025-03")["held_t"])


@pytest.mark.parametrize("language, choices", [("en", {0: "strike", 1: "confirm", 4: "close"}), ("ru", {0: "исключить", 1: "подтвердить", 4: "закрыть"})])
def test_one_file_rules_on_a_quarter_and_closes_it(doubted, language, choices):
    doubted.append("registry/settings.csv" if (doubted / "registry/settings.csv").exists() else doubted.write("registry/settings.csv", "setting,value\n"), f"language,{language}\n")
    doubted("-q", "run")
    fill_in(doubted, choices)
    doubted("-q", "run")
    assert [row["action"] for row in doubted.table("journal")[-3:]] == ["strike", "confirm", "close"]
    assert doubted.total("2025-Q1")["closed"] and listed(doubted) == []
    assert doubted("-q", "run").stderr == ""
    doubted("verify")


def test_a_closing_from_the_list_pays_no_doubt_that_was_left_open(doubted):
    sure = payable(doubted)
    fill_in(doubted, {3: "close"})
    assert "close on the sure part" in doubted("-q", "run", status=1).stderr and payable(doubted) == sure
    fill_in(doubted, {0: "accept", 3: "close on the sure part"})
    assert "the row is about one doubt" in doubted("-q", "run", status=1).stderr
    assert doubted.total("2025-03")["closed"] and doubted.total("2025-03")["saving_t"] == near(sure)


def test_a_reopened_period_is_offered_for_its_second_closing(doubted):
    fill_in(doubted, {2: "close"})
    doubted("-q", "run")
    doubted("reopen", "2025-02", "--reason", "a late answer")
    fill_in(doubted, {2: "close"}, "decisions/again.xlsx")
    doubted("-q", "run")
    assert doubted.total("2025-02")["closed"]


def test_a_ruling_on_rows_that_have_since_changed_is_declined(doubted):
    fill_in(doubted, {1: "confirm"})
    doubted.edit("inbox/log.csv", "250,6000", "150,6000")
    assert "there is no doubt" in doubted("-q", "run", status=1).stderr and not doubted.sql("SELECT * FROM v_rulings")


def test_a_list_that_was_saved_in_place_is_kept_until_it_is_carried_out(doubted):
    fill_in(doubted, {0: "strike"}, PENDING)
    doubted.edit("inbox/log.csv", "2025-03-31 00:00,2025-04-01 00:00,full,laden,372", "2025-03-31 00:00,2025-04-01 00:00,full,laden,371")
    doubted("-q", "run")
    assert listed(doubted)[0]["decision"] == "strike"
    shutil.copy(doubted / PENDING, doubted / "decisions")
    doubted("-q", "run")
    gale, struck = (row for row in listed(doubted) if row["doubt"])
    assert gale["decision"] is struck["decision"] is None and struck["why"].startswith("Settled") and not gale["why"].startswith("Settled")


@pytest.mark.parametrize("form", [PENDING, "templates/decisions.xlsx"])
def test_close_pays_nothing_held_whatever_is_deleted_from_a_form(doubted, form):
    book = openpyxl.load_workbook(doubted / form)
    sheet = book.worksheets[0]
    sheet.delete_cols(1, sheet.max_column)
    for number, cells in enumerate([("decision", "period", "reason", "by"), ("close", "2025-Q1", "the quarter is over", "Head A")], 1):
        for column, text in enumerate(cells, 1):
            sheet.cell(number, column, text)
    time.sleep(0.02)
    book.save(doubted / "decisions/q1.xlsx")
    assert "close on the sure part" in doubted("-q", "run", status=1).stderr and not doubted.total("2025-03")["closed"]
