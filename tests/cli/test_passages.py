"""The dispatcher's table of passages. The figures are made up."""
import openpyxl
import pytest
from harness import near, one
from ships import ECONOMY, FULL, PORT, log, rows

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


WAITING = PORT.replace("port", "waiting")


def hurried(home, due, arrived, waiting_days):
    """Ten days at 15.5 kn from 16 March, with a curve on which a knot less saves 0.01 t a mile."""
    home.write("registry/curves.csv", "series,load,speed_kn,fuel_t_per_mile,grade\nLadoga,laden,10,0.02,hfo\nLadoga,laden,16,0.08,hfo\n")
    home.write("inbox/log.csv", log(rows("2025-03-01", (10, ECONOMY), (5, PORT), (10, FULL), (waiting_days, WAITING), (6 - waiting_days, PORT))))
    record(home, FIRST, f"Alfa,2025-03-16 00:00,2025-03-{due} 00:00,2025-03-{arrived} 00:00,3720,\n")
    return home.table("plan", "missed", "2025-Q1")


@pytest.mark.parametrize("due, arrived, waiting_days, hours", [(29, 26, 0, 72 - 31.2), (29, 26, 1, 72 - 31.2), (29, 27, 1, 72 - 31.2), (29, 29, 3, 72), (27, 26, 2, 48)])
def test_full_speed_with_time_in_hand_is_missed_once(alfa, due, arrived, waiting_days, hours):
    missed = one(hurried(alfa, due, arrived, waiting_days))
    assert (missed["waiting_h"], missed["saving_t"]) == (near(hours), near(3720 * 1.37 * 0.01 * (15.5 - 3720 / (240 + hours))))
    assert alfa.total("2025-Q1")["missed_t"] == near(missed["saving_t"])


def test_arriving_within_the_reserve_misses_nothing(alfa):
    assert hurried(alfa, 27, 26, 0) == []


def test_the_sheet_has_each_passage_and_a_closing_freezes_it(alfa):
    def sheet():
        alfa("run")
        book = openpyxl.load_workbook(alfa / "reports/2025/2025-03.xlsx", data_only=True)
        return [(row[0], *row[5:]) for row in book["Passages"].iter_rows(min_row=7, values_only=True) if row[5]]
    missed_t, saving_t = near(one(hurried(alfa, 29, 26, 0))["saving_t"]), near(alfa.total("2025-03")["saving_t"])
    expected = [("Alfa", 3360, 3360, saving_t, 0), ("Alfa", 3720, 0, 0, missed_t), *[(name, 7080, 3360, saving_t, missed_t) for name in ("Ship total", "Group total", "Total")]]
    assert sheet() == expected
    alfa("close", "2025-03")
    record(alfa, FIRST.replace("03-11 12", "03-10 12").replace("3360", "3400"))
    assert sheet()[0] == expected[0] and not alfa.total("2025-03")["held"]
    alfa("verify")


def test_a_total_row_is_passed_over(alfa):
    alfa.write("office/passages.csv", "ship,departed,distance,voyage\nAlfa,2025-03-01,100,7\nAlfa,2025-03-09,200,8\nTotal,,300,15\n")
    alfa("import")
    assert len(counting(alfa)) == 2
