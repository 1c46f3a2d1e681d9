"""The registry against the logs: what only the whole program can show."""
import csv
import os
import random
from datetime import datetime

import openpyxl
import pytest
import simulate
from harness import near, one, where
from ships import BRAVO, ECONOMY, FULL, PORT, log, payable, rows

DAYS = [(10, ECONOMY), (15, FULL), (6, PORT), (10, ECONOMY), (12, FULL), (6, PORT), (18, ECONOMY), (12, FULL), (1, PORT)]


def open_ids(home, code, period="2025"):
    return {row["doubt"] for row in home.findings(period, code=code, ruling="")}


def to_pay(home, period):
    return sum(row["amount"] - row["held_amount"] for row in home.table("bonus", period))


def listed(home):
    """The doubts of the list of decisions."""
    home("-q", "run")
    head, *lines = openpyxl.load_workbook(home / "templates/pending.xlsx").worksheets[0].values
    return [row for row in (dict(zip(head, line)) for line in lines) if row["doubt"]]


@pytest.fixture
def too_fast(alfa):
    """Two ships make 15.5 kn, and are assigned 16.32."""
    alfa.append("registry/ships.csv", BRAVO)
    alfa.edit("registry/series.csv", "0.95", "1.02")
    bravo = [line.replace(",336,", ",337,").replace(",372,", ",372.01,") for line in rows("2025-01-01", *DAYS, ship="Bravo")]
    alfa.send("log.csv", log(rows("2025-01-01", *DAYS) + bravo))
    return alfa


def test_one_ruling_settles_a_series_for_a_year_and_lapses_with_its_row(too_fast):
    quarter = too_fast.with_documents().total("2025-Q1")
    row = one(listed(too_fast))
    assert (row["ship"], row["period"], row["At stake, t"]) == (None, "2025", near(quarter["held_t"], 1e-5)) and quarter["held_t"] > 100
    assert not list((too_fast / "reports/letters").glob("Alfa*")) and "Head of department" in too_fast.read("reports/index.html")
    too_fast("confirm", row["doubt"], "--reason", "the trials' figure")
    too_fast.send("april.csv", log(rows("2025-04-01", (15, ECONOMY), (15, FULL))))
    assert too_fast.total("2025")["held_t"] == 0 and [row["state"] for row in too_fast.sql("SELECT state FROM v_rulings")] == ["stands"]
    too_fast.edit("registry/series.csv", "1.02", "1.03")
    too_fast("import")
    assert len(open_ids(too_fast, "norm_against_logs") - {row["doubt"]}) == 1
    too_fast("verify")


def test_a_closing_strikes_only_its_months_and_a_later_ruling_leaves_them(too_fast):
    sure, held = payable(too_fast, "2025-01"), too_fast.total("2025-02")["held_t"]
    too_fast("close", "2025-01", "--strike", "time to pay")
    assert one(too_fast.table("report", "2025-01"), ship="Alfa")["saving_t"] == near(sure) and too_fast.total("2025-02")["held_t"] == held
    too_fast("confirm", *open_ids(too_fast, "norm_against_logs"), "--reason", "the trials' figure")
    assert too_fast.total("2025-02")["held_t"] == 0 and not too_fast.findings("2025", code="closed_month_differs")
    too_fast("verify")


def test_a_price_unlike_its_neighbour_holds_the_bonuses_until_it_is_confirmed(alfa):
    alfa.edit("registry/prices.csv", "31000", "310000")
    alfa.send("log.csv", log(rows("2025-01-01", *DAYS)))
    doubt = one(listed(alfa))["doubt"]
    assert to_pay(alfa, "2025-Q1") == 0 and "cannot be struck" in alfa("strike", doubt, "--reason", "wrong", status=1).stderr
    alfa("close", "2025-01", "--strike", "time to pay", status=1)
    alfa("confirm", doubt, "--reason", "the invoices")
    assert to_pay(alfa, "2025-Q1") == near(0.015 * 310000 * alfa.total("2025-Q1")["saving_t"], 0.02) and not listed(alfa)
    alfa("verify")


def test_rates_that_come_to_more_than_the_saving_are_a_fault(alfa):
    alfa.append("registry/bonus.csv", "Dispatcher,group,44\nDirector,fleet,55\n")
    assert "registry/bonus.csv:4: percent: found rates in force together that add up to 100.5%" in alfa("import", status=1).stderr


def test_a_department_starts_from_its_logs_and_reviews_its_norms_by_them(alfa):
    def save_the_draft():
        alfa("-q", "run")
        (alfa / "registry/series.csv").unlink(missing_ok=True)
        alfa.write("registry/series.xlsx", (alfa / "templates/norms.xlsx").read_bytes())
        alfa("-q", "run")
        return [row for row in alfa.findings("2025") if row["severity"] != "note" and row["code"] not in ("ship_silent", "money_moved")]

    alfa.write("registry/series.csv", "series,capacity_t,power_kw\nLadoga,12000,7800\n")
    alfa.send("log.csv", log(rows("2025-01-01", *DAYS)))
    assert (alfa.total("2025-Q1")["miles"], alfa.total("2025-Q1")["saving_t"]) == (38 * 336 + 39 * 372, 0)
    assert alfa.findings("2025", code="series_without_norms") and "no norms" in alfa("close", "2025-01", status=1).stderr
    assert save_the_draft() == []
    row = one(alfa.table("norms", "2025"), ship="Alfa")
    assert row["assigned_kn"] == row["logged_kn"] == 15.5 and row["saving_t"] == near(row["measured_t"], 0.2 * row["measured_t"])
    alfa("close", "2025-Q1")
    alfa.send("later.csv", log(rows("2025-04-01", (81, FULL.replace("372", "360")), (10, ECONOMY))))
    assert save_the_draft() == [] and one(alfa.table("norms", "2025"), ship="Alfa")["assigned_kn"] == 15


def slips_of(row, column):
    """One figure with its point moved, two of its digits swapped, or swapped with the next column's."""
    text = row[column]
    yield "point", {column: f"{float(text) * 10:g}"}
    yield "point", {column: f"{float(text) / 10:g}"}
    places = [at for at, sign in enumerate(text) if sign.isdigit()]
    for a, b in zip(places, places[1:]):
        if text[a] != text[b]:
            yield "digits", {column: text[:a] + text[b] + text[a + 1:b] + text[a] + text[b + 1:]}
    after = list(row)[list(row).index(column) + 1:][:1]
    if after and row[after[0]].replace(".", "").isdigit():
        yield "columns", {column: row[after[0]], after[0]: text}


FIGURES = {"series": "capacity_t power_kw speed_laden_kn speed_ballast_kn speed_factor norm_main norm_aux norm_port power_factor",
           "curves": "speed_kn fuel_t_per_mile", "fuels": "calorific_factor", "prices": "price", "bonus": "percent"}


def is_known_to_pass(column, row):
    """As docs/audits.md lists them. These ships are seldom half laden."""
    return column in ("percent", "calorific_factor") or row.get("load") == "half"


def test_a_slip_in_the_registry_does_not_raise_the_pay(alfa):
    """SLIPS=1000 tries them all."""
    simulate.write_series(alfa / "registry")
    kinds = simulate.SERIES[:2]
    alfa.write("registry/ships.csv", "ship,series,group\n" + "".join(f"{series.name},{series.name},Dry cargo\n" for series in kinds))
    alfa.send("log.csv", simulate.LOG_HEADER + "".join(line for series in kinds for _, line in simulate.rows(
        series.name, series, 5, datetime(2024, 1, 1), datetime(2025, 7, 1), 2, 24)))
    honest = {row["ship"]: row["amount"] for row in where(alfa.table("bonus", "2025-H1"), held_amount=0)}
    assert len(honest) == 2 and not alfa.findings("2025", code="norm_against_logs")
    tables = {name: list(csv.DictReader(alfa.read(f"registry/{name}.csv").splitlines())) for name in FIGURES}
    slips = [(name, at, column, kind, change) for name, table in tables.items() for at, row in enumerate(table)
             if row.get("series", kinds[0].name) in honest for column in FIGURES[name].split() for kind, change in slips_of(row, column)]
    rng, raised = random.Random(31), []
    for name in FIGURES:
        own = [slip for slip in slips if slip[0] == name]
        for _, at, column, kind, change in rng.sample(own, min(len(own), int(os.environ.get("SLIPS", 12 if name == "series" else 3)))):
            for table in ([{**row, **change} if place == at else row for place, row in enumerate(tables[name])], tables[name]):
                simulate.write_table(alfa / f"registry/{name}.csv", ",".join(table[0]), [row.values() for row in table])
                if table is not tables[name] and alfa("import", status=None).returncode == 0:
                    raised += [(column, kind, tables[name][at], change, round((row["amount"] - row["held_amount"]) / honest[row["ship"]], 2))
                               for row in alfa.table("bonus", "2025-H1") if row["amount"] and row["amount"] - row["held_amount"] > 1.1 * honest[row["ship"]]]
    print(len(slips), *raised, sep="\n")
    assert [slip for slip in raised if not is_known_to_pass(slip[0], slip[2])] == []


def test_the_office_sets_the_mode_of_its_span_and_shares_a_cut_row_by_time(alfa):
    table = "ship,from,until,mode,reason\nAlfa,2025-03-01,2025-03-10,economy,order 14\nAlfa,2025-03-11,2025-03-11 06:00,economy,order 15\n"
    alfa.send("log.csv", log(rows("2025-03-01", (2, PORT), (17, ECONOMY.replace("economy,laden", "full,")), (12, FULL))))
    logged = alfa.total("2025-03")
    assert "move it to office/" in alfa.send("modes.csv", table, status=1).stderr
    (alfa / "inbox/modes.csv").unlink()
    alfa.write("office/modes.csv", table)
    alfa("import")
    month = alfa.total("2025-03")
    assert (month["economy_h"], month["economy_miles"]) == (8 * 24 + 6, 8.25 * 336)
    assert all(month[key] == near(logged[key]) for key in ("underway_h", "miles", "fuel_std_t"))
    alfa("close", "2025-03")
    alfa.write("office/modes.csv", table.replace("03-10", "03-12"))
    assert "office/modes.csv:3: from: found 2025-03-11 00:00, which is within the time of line 2" in alfa("import", status=1).stderr
    alfa.write("office/modes.csv", table.replace("order 14", "a slip"))
    alfa("import")
    alfa("report", "2025-03", "--ship", "Alfa")
    form = str(list(openpyxl.load_workbook(alfa / "reports/2025/2025-03-Alfa.xlsx")["App. 9"].values))
    assert "order 14" in form and "order 14" in alfa("explain", "Alfa", "2025-03").stdout
    alfa("verify")


def test_a_layout_that_never_gives_economy_is_to_do_until_the_office_gives_it(alfa):
    alfa.write("layouts/noon.csv", "field,column,when,value\nend,Noon,,\nmode,Kind,Port,port\nmode,,,full\n")
    for month in ("02", "03"):
        alfa.write(f"inbox/{month}.csv", f"ship,Noon,Kind,miles,fuel_hfo_t\nAlfa,2025-{month}-10 12:00,Sea,336,20\n")
    alfa("-q", "run")
    assert alfa.read("reports/index.html").count("has no rule that makes a row economy") == 1
    alfa.write("office/modes.csv", "ship,from,until,mode,reason\nAlfa,2025-03-01,2025-03-10,economy,order 14\n")
    alfa("-q", "run")
    assert "has no rule" not in alfa.read("reports/index.html")


@pytest.mark.parametrize("full", [FULL, FULL.replace("laden", "ballast").replace("372", "396")], ids=["laden", "ballast"])
def test_a_gross_speed_is_held_in_a_ships_first_month(alfa, full):
    """Four days at 15.5 kn laden against 16 × 1.1 assigned, or at 16.5 in ballast against 17 × 1.1."""
    alfa.edit("registry/series.csv", "0.95", "1.1")
    alfa.send("log.csv", log(rows("2025-01-01", (20, ECONOMY), (4, full), (7, PORT))))
    assert one(alfa.findings("2025-01", code="norm_against_logs"))["at_stake_t"] > 100
