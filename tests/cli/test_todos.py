"""The front page's list of things to do, the letters to ships, and the slips."""
import re
from datetime import date, timedelta

from pages import crawl, read
from ships import BRAVO, ECONOMY, FULL, HEADER, PORT, WASTEFUL, log, rows

NO_MILES, GALE = "economy,laden,,4400,17.2,3.4", "economy,laden,250,6000,23.4,3.4"


def todos(home):
    """Each line's text, in order."""
    first = home.read("reports/index.html").partition("</section>")[0]
    return [" ".join(re.sub("<[^>]*>", " ", line).split()) for line in first.split("<tr>") if "<td" in line and "manual.html" not in line]


def letter(home, ship="Alfa"):
    return " ".join(read(home / f"reports/letters/{ship}.html").text.split())


def run(home, status=0):
    home.write("registry/settings.csv", "setting,value\ncompany,Made-up Shipping\n")
    home("-q", "run", status=status)
    return todos(home)


def test_the_lines_go_by_urgency_and_then_by_money(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    alfa.write("inbox/alfa.csv", log(rows("2025-01-01", (59 + 4, ECONOMY), (1, GALE), (6, ECONOMY), (1, NO_MILES), (19, FULL))))
    alfa.write("inbox/bravo.csv", log(rows("2025-01-01", (59, FULL), ship="Bravo")))
    alfa.write("inbox/Bravo March.csv", log(rows("2025-03-01", (30, FULL), (1, FULL.replace("372", "many")), ship="Bravo")))
    lines = run(alfa, 1)
    expected = ["Correct inbox/Bravo March.csv", "April 2025 – .* No ship has sent a log", "Alfa 2025-03-12 .* has no miles", "Alfa 2025-03-05 .* at 6,?000 kW",
                "Head of department January 2025 – February 2025 Close these months"]
    assert len(lines) == len(expected) and all(re.search(pattern, line) for pattern, line in zip(expected, lines)), lines
    assert f"{alfa.findings('2025-03', code='economy_too_slow')[0]['at_stake_t']:.1f}" in lines[2]
    assert {alfa / "inbox/Bravo March.csv", alfa / "templates/pending.xlsx", alfa / "reports/letters/Alfa.html"} <= crawl(alfa / "reports/index.html")
    assert "Bravo March.csv" in letter(alfa, "Bravo") and "many" in letter(alfa, "Bravo") and "Bravo" not in letter(alfa)


def test_a_month_is_offered_for_closing_only_if_close_would_close_it(alfa):
    alfa.write("inbox/log.csv", log(rows("2025-01-01", (31, ECONOMY))))
    alfa.write("inbox/notes.csv", "a,b\n1,2\n")
    assert not [line for line in run(alfa, 1) if "Close" in line] and alfa("close", "2025-01", status=1)
    (alfa / "inbox/notes.csv").unlink()
    assert [line for line in run(alfa) if "Close the month" in line] and alfa("close", "2025-01")


def test_a_zero_that_rests_on_estimated_power_is_not_ready_and_is_asked_about(alfa):
    alfa.write("inbox/log.csv", log(rows("2025-03-01", (31, WASTEFUL.replace("4400", "")))))
    lines = run(alfa)
    assert [line for line in lines if "may be costing the ship" in line] and not [line for line in lines if "Close" in line]
    assert "ready" not in read(alfa / "reports/index.html").values("title") and "It could add" in letter(alfa)


def test_it_says_when_there_is_nothing_to_do(alfa):
    last_month = (date.today().replace(day=1) - timedelta(days=1)).replace(day=1)
    alfa.write("registry/prices.csv", f"year,grade,price\n{last_month.year - 1},standard,31000\n{last_month.year},standard,32000\n")
    alfa.write("inbox/log.csv", log(rows(str(last_month), ((date.today().replace(day=1) - last_month).days, ECONOMY))))
    assert len(run(alfa)) == 1
    alfa("close", f"{last_month:%Y-%m}")
    assert todos(alfa) == [] and "There is nothing to do." in alfa.read("reports/index.html")


def test_a_letter_has_the_ships_own_words_and_goes_once_it_is_answered(alfa):
    days = rows("2025-03-01", (4, ECONOMY + ","), (1, NO_MILES + ",the log was out of order"), (26, ECONOMY + ","))
    alfa.write("inbox/log.csv", log(days[:20] + days[24:], HEADER + ",note"))
    run(alfa)
    price = alfa.findings("2025-03", code="economy_too_slow")[0]["at_stake_t"]
    assert ('2025-03-05: The log has: 24.0 h, no miles, 4400 kW, 20.6 t of fuel. Your note: "the log was out of order". The row is logged as economy steaming, '
            f"but has no miles. Please send the miles run in these hours, and any time that the ship stood or drifted. {price:.1f} t of your saving waits on this.") in letter(alfa)
    assert "Missing: 2025-03-21 – 2025-03-24." in letter(alfa) and ".csv" not in letter(alfa)
    alfa.write("inbox/log.csv", log(rows("2025-03-01", (31, ECONOMY))))
    run(alfa)
    assert not (alfa / "reports/letters/Alfa.html").exists()


def test_a_slip_gives_the_reason_for_each_month_and_ends_in_what_is_paid(alfa):
    alfa.write("registry/crew.csv", "person,position,ship,from\nCaptain A,Captain,Alfa,2025-01-01\n")
    alfa.write("inbox/log.csv", log(rows("2025-01-01", (31, WASTEFUL), (28, PORT)) + rows("2025-04-01", (29, ECONOMY), (1, NO_MILES), (30, ECONOMY), (1, GALE), (30, ECONOMY))))
    alfa.write("office/advance.csv", "period,position,ship,person,amount\n2025-06,Captain,Alfa,Captain A,1000\n")
    run(alfa)
    alfa("strike", alfa.findings("2025-04", code="economy_too_slow")[0]["doubt"], "--reason", "no miles")
    alfa("confirm", alfa.findings("2025-04", code="held_power_vs_fuel")[0]["doubt"], "--reason", "the hull was cleaned")
    first, second = (alfa.read(f"payroll/2025/2025-Q{quarter}-slips.html").partition("class=alone")[2] for quarter in (1, 2))
    assert re.search("an overburn.*no economy steaming.*no log or statement came", first, re.DOTALL)
    assert re.search("Made-up Shipping.*second quarter of 2025.*Open.*the office struck off.*t is held", second, re.DOTALL | re.IGNORECASE)
    line = alfa.table("payroll", "2025-Q2")[0]
    assert f"Earned {line['amount']:,.2f} − held {line['held_amount']:,.2f} − paid already 1,000.00 = to pay {line['amount'] - line['held_amount'] - 1000:,.2f}" in second


def test_the_dispatcher_is_told_of_a_ship_that_cannot_keep_its_due_time(alfa):
    departed = date.today() - timedelta(2)
    alfa.write("inbox/alfa.csv", log(rows(f"{departed}", (2, ECONOMY))))
    alfa.write("office/passages.csv", f"ship,departed,due,distance\nAlfa,{departed} 00:00,{departed + timedelta(6)} 00:00,{2 * 336 + 16 * (96 + 10)}\n")
    assert re.search("Dispatcher Alfa Agree a new due time: even at 16.0 kn the ship arrives 10 h after", run(alfa)[0])


def test_a_vacant_post_is_told_before_the_closing_and_the_payroll_after_it(alfa):
    alfa.write("inbox/alfa.csv", log(rows("2025-01-01", (90, ECONOMY))))
    alfa.write("registry/crew.csv", "person,position,ship,from\nCaptain A,Captain,Alfa,2025-01-11\n")
    assert any("Accountant Alfa January 2025" in line and "crew.csv" in line for line in run(alfa))
    alfa.edit("registry/crew.csv", "01-11", "01-01")
    alfa("import")
    alfa("close", "2025-Q1")
    amount = alfa.total("2025-Q1")["saving_t"] * 31000 * 0.015
    assert any("Pay this list" in line and f"{amount:,.0f}" in line for line in run(alfa))
    assert alfa / "payroll/2025/2025-Q1-to-pay.xlsx" in crawl(alfa / "reports/index.html")
    alfa.write("office/paid.csv", f"period,position,ship,amount\n2025-Q1,Captain,Alfa,{amount:.2f}\n")
    assert not any("Accountant" in line for line in run(alfa))
