"""The dispatcher's table of passages. The figures are made up."""
import pytest
from harness import one

HEADER = "ship,departed,due,arrived,distance,cargo_t\n"
FIRST = "Alfa,2025-03-01 00:00,2025-03-11 12:00,2025-03-11 00:00,3360,11000\n"
SECOND = "Alfa,2025-03-16 00:00,2025-03-26 06:00,,3720,11000\n"


def record(home, *lines, name="passages.csv", status=0):
    home.write(f"office/{name}", HEADER + "".join(lines))
    return home("import", status=status)


def counting(home):
    return [(row["departed"][5:13], row["arrived"][5:10]) for row in home.sql("SELECT * FROM v_passages WHERE state = 'counts' ORDER BY departed")]


def test_an_edit_replaces_its_row_and_a_withdrawal_brings_it_back(alfa):
    record(alfa, FIRST, SECOND)
    record(alfa, FIRST, SECOND.replace("16 00", "16 02").replace(",,", ",2025-03-26 00:00,"))
    assert counting(alfa) == [("03-01 00", "03-11"), ("03-16 02", "03-26")]
    alfa("withdraw", "office/passages.csv")
    assert counting(alfa) == [("03-01 00", "03-11"), ("03-16 00", "")]
    alfa("verify")


def test_a_deleted_row_goes_but_a_table_begun_anew_leaves_the_past(alfa):
    record(alfa, FIRST, SECOND)
    record(alfa, FIRST)
    assert counting(alfa) == [("03-01 00", "03-11")]
    record(alfa, SECOND)
    assert counting(alfa) == [("03-01 00", "03-11"), ("03-16 00", "")]
    alfa("verify")


def test_a_later_file_supersedes_the_passage_that_it_overlaps(alfa):
    record(alfa, FIRST)
    record(alfa, FIRST.replace("01 00", "01 05"), name="corrected.csv")
    assert counting(alfa) == [("03-01 05", "03-11")]


def test_russian_headings_a_zone_and_kilometres(alfa):
    alfa.write("office/переходы.csv", "Судно;Отход;Срок прихода;Приход;Расстояние, км;Откуда;Куда\nAlfa;01.03.2025 03:00 +03:00;11.03.2025 12:00;;1852;А;Б\n")
    alfa("import")
    row = one(alfa.sql("SELECT * FROM v_passages"))
    assert (row["departed"], row["distance"], row["to_port"]) == ("2025-03-01 00:00:00", pytest.approx(1000), "Б")


def test_a_ship_cannot_send_its_own_passages(alfa):
    assert "move it to office/" in alfa.send("passages.csv", HEADER + FIRST, status=1).stderr
    assert counting(alfa) == []


@pytest.mark.parametrize("old, new, said", [
    ("2025-03-26 06:00", "2024-03-26 06:00", ":3: due: found 2024-03-26 06:00, expected a time after"), ("3720", "0", ":3: distance"),
    (",,", ",2025-03-16 10:00,", "3720 miles in 10.0 h"), ("03-16", "03-10", "on the passage of line 2"), ("2025-03-26 06", "06", "with no date")])
def test_a_faulty_row_is_named(alfa, old, new, said):
    assert said in record(alfa, FIRST, SECOND.replace(old, new), status=1).stderr
