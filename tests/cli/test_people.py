"""A person is one record, whatever the crew list calls them."""
import pytest
from office import A, ALONE, B, FIRST, Q1, RELIEF, SECOND, Office


@pytest.fixture
def office(home):
    return Office(home)


@pytest.mark.parametrize("first, second", [
    (f"{A},0417", f"{A},417"), (f"{A},417.0", f"{A},00417"), (f"{A},0417", f"{A},"), (f"{A},б/н", f"{A},0417"),
    ("Штурман А. Б.,", "штурман А.Б.,-"), ("Штурман A.Б.,0", "Штурман АБ,")], ids=str)
def test_two_spellings_are_one_person(office, first, second):
    office.crew(RELIEF.replace(f"{A},0417", first).replace(f"{B},0533", second))
    assert [line["amount"] for line in office.lines()] == [Q1] and office.warnings() == set()


@pytest.mark.parametrize("number", ["б/н", "0", "—", ""])
def test_people_with_no_number_are_not_one_person(office, number):
    office.crew(RELIEF.replace("0417", number).replace("0533", number))
    assert office.column("amount") == {A: FIRST, B: SECOND} and office.warnings() == set()


def test_two_names_under_one_number_are_told_and_kept_apart(office):
    office.crew(RELIEF.replace("0533", "417"))
    assert office.column("amount") == {A: FIRST, B: SECOND} and office.warnings() == {"number_with_two_names"}


@pytest.mark.parametrize("until, warnings", [("2025-03-11", set()), ("2025-03-17", set()), ("2025-03-18", {"post_with_two_holders"}), ("", {"post_with_two_holders"})])
def test_two_holders_are_told_unless_it_is_a_handover(office, until, warnings):
    office.crew(RELIEF.replace("2025-03-10", until))
    assert office.warnings() == warnings


def test_a_post_with_no_bonus_may_have_many_holders(office):
    office.crew(ALONE + "Матрос А,1,Sailor,Ладога,,2025-01-01,\nМатрос Б,2,Sailor,Ладога,,2025-01-01,\n")
    assert office.warnings() == set()


@pytest.mark.parametrize("old, new", [(A, "Капитан Я"), ("0417", "0471"), ("0417", "")])
def test_a_closed_month_and_an_open_one_have_the_same_person(office, old, new):
    office.crew(ALONE)
    office.home("close", "2025-03")
    office.crew(ALONE.replace(old, new))
    assert [(line["days"], line["amount"]) for line in office.lines()] == [(90, Q1)] and office.warnings() == set()
    office.home("verify")
