"""What is closed keeps its amounts, and a later change is told with the money that it would move."""
import pytest
from harness import MARCH_T, near, one
from office import A, ALONE, B, FIRST, Q1, RELIEF, SECOND, Office

DIFFERS = "closed_month_differs"


@pytest.fixture
def office(home):
    office = Office(home)
    office.crew(ALONE)
    return office


def follow_advice(office, period, cause, money):
    finding = one(office.home.findings(period), code=DIFFERS)
    assert cause in finding["message"] and f"{money:,.2f}" in finding["message"]
    office.home("reopen", finding["month"], "--reason", "as advised")
    assert DIFFERS not in office.warnings(period)
    office.home("verify")


def test_a_relief_entered_late(office):
    office.home("close", "2025-Q1")
    office.crew(RELIEF)
    assert office.column("amount") == {A: Q1}
    follow_advice(office, "2025-Q1", "crew list", SECOND)
    assert office.column("amount") == {A: FIRST, B: SECOND}


def test_a_rate_that_is_overwritten(office):
    office.home("close", "2025-Q1")
    office.home.edit("registry/bonus.csv", "1.5", "3")
    office.home("run")
    assert office.column("amount") == {A: Q1} and "a bonus rate" in office.home.read("reports/index.html")
    follow_advice(office, "2025-Q1", "bonus rate", round(MARCH_T * 31000 * 0.03, 2) - Q1)


def test_a_ship_moved_to_another_group(office):
    home = office.home
    home.append("registry/bonus.csv", "Dispatcher,group,1.5\n")
    home.write("registry/ships.csv", "ship,series,group\nЛадога,Ладога,North\nСвирь,Ладога,South\n")
    home("import")
    home("close", "2025-03")
    home.edit("registry/ships.csv", "North", "South")
    home("import")
    follow_advice(office, "2025-Q1", "group or series", Q1)


def test_later_rows_leave_a_closed_quarter_alone(office):
    office.home("close", "2025-Q1")
    office.home.write("registry/bonus.csv", "from,position,level,percent\n,Captain,ship,1.5\n2025-04,Captain,ship,3\n")
    office.crew(ALONE.replace(",\n", ",2025-03-31\n") + f"{B},0533,Captain,Ладога,,2025-04-01,\n")
    assert office.column("amount") == {A: Q1} and office.warnings() == set()


@pytest.mark.parametrize("closed", ["2025", "2025-Q4"], ids=["March was closed", "March was open"])
def test_a_closed_fourth_quarter_keeps_its_correction(office, closed):
    home = office.home
    home.write("registry/prices.csv", "year,grade,price\n2024,standard,31000\n2025,standard,41000\n")
    home("import")
    home("close", closed, "--accept", "made up")
    signed = home("payroll", "2025-Q4").stdout, home.total("2025-Q4")
    correction = round(MARCH_T * 10000 * 0.015, 2)
    assert office.column("payable", "2025-Q4") == {A: correction} and DIFFERS not in office.warnings("2025")
    if closed == "2025":
        home("reopen", "2025-03", "--reason", "late log")
    home.edit("inbox/log.csv", "1344", "1300")
    home("import")
    home("close", "2025-03", "--accept", "made up")
    later = round(home.total("2025-03")["saving_t"] * 10000 * 0.015, 2)
    assert later != correction and (home("payroll", "2025-Q4").stdout, home.total("2025-Q4")) == signed
    assert office.column("amount", "2025")[A] == near(office.column("amount")[A] + correction)
    assert len(home.sql("SELECT * FROM v_account_history WHERE record < 0")) == 0
    follow_advice(office, "2025-Q4", "earlier month", abs(later - correction))
    assert office.column("amount", "2025-Q4") == {A: later}


def test_closing_the_fourth_quarter_releases_no_earlier_hold(office):
    home = office.home
    home.write("registry/prices.csv", "year,grade,price\n2024,standard,31000\n2025,standard,41000\n")
    home.edit("inbox/log.csv", "1344", "400")
    home("import")
    held = office.column("held_amount", "2025-Q4")
    home("close", "2025-Q4", "--accept", "made up")
    assert held[A] > 0 and office.column("held_amount", "2025-Q4") == held
    home("accept", "Ладога", "2025-03", "--reason", "checked")
    assert office.column("held_amount", "2025-Q4") == {A: 0}
