"""Fuel is never left out in silence: unread columns, and the balance."""
import openpyxl
import pytest
from harness import near, one
from ships import ECONOMY, HEADER, log, payable, rows

STOCKS = HEADER + ",rob_hfo_t,bunkered_hfo_t"


def test_a_layout_dismisses_such_a_column_or_an_alias_reads_it(alfa):
    alfa.send("log.csv", log(rows("2025-03-01", (31, ECONOMY + ",0.1")), HEADER + ",LSFO"))
    assert alfa.findings("2025-03", code="held_unread_fuel") and payable(alfa) == 0
    burnt_t = alfa.total("2025-03")["fuel_std_t"]
    alfa.write("layouts/own.csv", "field,column\nignore,LSFO\n")
    alfa("import")
    assert payable(alfa) > 0 and alfa.total("2025-03")["fuel_std_t"] == burnt_t
    (alfa / "layouts/own.csv").unlink()
    alfa.append("registry/fuels.csv", "lsfo,1.4\n")
    alfa("import")
    assert payable(alfa) > 0 and alfa.total("2025-03")["fuel_std_t"] == near(burnt_t + 31 * 0.1 * 1.4)


def with_stocks(changes, days=61, stated=lambda day: True):
    """From 1 March. `changes` has, by day, the tonnes that came on board and those that were logged as bunkered."""
    parts, stock = [], 1500
    for day in range(days):
        came, logged = changes.get(day, (0, ""))
        stock += came - 17.2
        parts.append((1, f"{ECONOMY},{f'{stock:.1f}' if stated(day) else ''},{logged}"))
    return rows("2025-03-01", *parts)


def balance(home, period):
    return [one(home.table("balance", period), ship="Alfa", grade="hfo")[f"{key}_t"] for key in ("opening", "bunkered", "consumed", "closing", "residual")]


def test_deliveries_discharges_and_empty_cells_balance(alfa):
    alfa.send("log.csv", log(with_stocks({5: (300, 300), 9: (-40, -40), 40: (200, "")}, stated=lambda day: day % 4 == 1), STOCKS))
    assert balance(alfa, "2025-03") == near([1500, 260, 533.2, 1226.8, 0]) and balance(alfa, "2025") == near([1500, 460, 1049.2, 910.8, 0])
    assert [(row["code"], row["month"]) for row in alfa.findings("2025") if row["file"]] == [("delivery_assumed", "2025-04")]
    alfa("run")
    assert "Balance" in openpyxl.load_workbook(alfa / "reports/2025/2025-03.xlsx").sheetnames


def test_a_residual_belongs_to_the_month_that_states_it_and_holds_it_if_large(alfa):
    alfa.send("log.csv", log(with_stocks({3: (-0.4, ""), 9: (-3, ""), 30: (-11, "")}, stated=lambda day: day != 30), STOCKS))
    assert (balance(alfa, "2025-03")[-1], balance(alfa, "2025-04")[-1]) == near((-3.4, -11))
    assert [row["line"] for row in alfa.findings("2025", code="balance_differs")] == [11, 33]
    assert one(alfa.findings("2025"), code="held_balance")["month"] == "2025-04"
    alfa.write("registry/settings.csv", "setting,value\nbalance_hold_pct,2.2\nbalance_warn_t,0.3\n")
    alfa("import")
    assert payable(alfa, "2025-04") > 0 and len(alfa.findings("2025", code="balance_differs")) == 3


def test_a_correction_moves_the_later_months_and_leaves_closed_ones(alfa):
    lines = with_stocks({}, 92, stated=lambda day: day in (0, 80))
    alfa.send("log.csv", log(lines, STOCKS))
    alfa("close", "2025-03")
    alfa.send("fix.csv", log([lines[5].replace("17.2", "16.2")], STOCKS))
    assert (balance(alfa, "2025-03")[2], balance(alfa, "2025-05")[-1]) == near((533.2, -1))
    alfa("verify")


@pytest.mark.parametrize("headings", ['"Остаток мазута, т","Принято мазута, т"', "мазут остаток,бункеровка мазут", "ROB HFO,Bunkered HFO (t)"])
def test_the_headings_may_be_russian(alfa, headings):
    alfa.write("registry/fuels.csv", "grade,calorific_factor,aliases\nhfo,1.37,мазут\nmgo,1.45,\n")
    alfa.send("log.csv", log(with_stocks({5: (10, 10)}, 31), f"{HEADER},{headings}"))
    assert balance(alfa, "2025-03") == near([1500, 10, 533.2, 976.8, 0])


@pytest.mark.parametrize("lost, gap_t", [(slice(10, 13), -3 * 17.2), (slice(29, 33), -4 * 17.2), (slice(31, 61), -30 * 17.2)], ids=["in a month", "over its end", "a whole month"])
def test_no_residual_is_taken_across_a_gap(alfa, lost, gap_t):
    lines = [f"{line},{2000 - 17.2 * day:.1f}" for day, line in enumerate(rows("2025-03-01", (92, ECONOMY)), 1)]
    del lines[lost]
    alfa.send("log.csv", log(lines, HEADER + ",rob_hfo_t"))
    year = one(alfa.table("balance", "2025"), grade="hfo")
    assert (year["residual_t"], year["gap_t"]) == near((0, gap_t))
    assert not [row for row in alfa.findings("2025") if "balance" in row["code"]]


def test_a_short_gap_hides_no_fuel(alfa):
    lines = [f"{line},{2000 - 17.2 * day - 50 * (day > 9):.1f}" for day, line in enumerate(rows("2025-03-01", (31, ECONOMY)), 1)]
    lines[9] = lines[9].replace("03-10 00:00", "03-10 01:00")
    alfa.send("log.csv", log(lines, HEADER + ",rob_hfo_t"))
    assert balance(alfa, "2025-03")[-1] == near(-50 + 0.3 * 7800 / 1000)
