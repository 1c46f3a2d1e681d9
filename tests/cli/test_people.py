"""A person is one record, whatever the crew list calls them."""
import pytest
from harness import MARCH_T, near
from office import A, ALONE, B, FIRST, Q1, RELIEF, SECOND, Office, paid


@pytest.fixture
def office(home):
    return Office(home)


def test_two_names_under_one_number_are_told_and_kept_apart(office):
    office.crew(RELIEF.replace("0533", "417"))
    assert office.column("amount") == {A: FIRST, B: SECOND} and office.warnings() == {"number_with_two_names"}


@pytest.mark.parametrize("old, new", [(A, "Капитан Я"), ("0417", "0471"), ("0417", "")])
def test_a_closed_month_and_an_open_one_have_the_same_person(office, old, new):
    office.crew(ALONE)
    office.home("close", "2025-03")
    office.crew(ALONE.replace(old, new))
    assert [(line["days"], line["amount"]) for line in office.lines()] == [(90, Q1)] and office.warnings() == set()
    office.home("verify")


@pytest.mark.parametrize("table, old, new", [
    ("crew", "2025-01-01", "soon"), ("bonus", "1.5", "much"), ("targets", "2025,", "next,"), ("ships", "Dry cargo", "Bulk")])
def test_a_faulty_pay_table_stops_the_payroll_and_not_the_fuel_accounts(office, table, old, new):
    home = office.home.with_documents()
    home.write("registry/targets.csv", "year,saving_t\n2025,100\n")
    office.crew(ALONE + "Диспетчер А,6,Dispatcher,,Dry cargo,2025-01-01,\n")
    office.pay("a.csv", paid(1000, period="2025-03"))
    home("run")
    good = home.read(f"registry/{table}.csv")
    home.edit(f"registry/{table}.csv", old, new)
    home.edit("registry/prices.csv", "31000", "62000")
    home.edit("registry/prices.csv", "28500", "57000")
    home.write("inbox/next.csv", home.read("inbox/log.csv").replace("2025-03", "2025-05").replace("2025-04", "2025-06"))
    for _ in range(2):
        assert "the payroll is stopped" in home("run", status=1).stderr
    assert home.total("2025-03")["saving_money"] == near(MARCH_T * 62000, 0.1) and home.total("2025-05")["saving_t"] > 0
    assert "the payroll is stopped" in home("payroll", "2025-Q1", status=1).stderr
    assert "The payroll is stopped" in home.read("reports/index.html") and "is stopped" in home.read("payroll/2025/2025-Q1-slips.html")
    assert A not in home.read("payroll/2025/2025-Q1-payroll.csv") and "is refused" in home("close", "2025-03", status=1).stderr
    home("verify")
    home.write(f"registry/{table}.csv", good)
    home("run")
    assert A in home.read("payroll/2025/2025-Q1-payroll.csv") and office.column("payable") == near({A: 2 * Q1 - 1000}, 0.011)


def test_a_fault_in_another_table_still_stops_everything(office):
    office.home.edit("registry/series.csv", "0.232", "little")
    assert "nothing is imported" in office.crew(ALONE.replace("2025-01-01", "soon"), status=1).stderr
