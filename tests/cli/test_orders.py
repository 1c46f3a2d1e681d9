"""The speeds to order. Alfa's assigned speed is 15.2 kn laden, and its technical speed 16."""
import openpyxl
import pytest
from harness import near, one
from ships import BRAVO, ECONOMY, FULL, PORT, log, rows

HEADER = "ship,departed,due,distance,reserve_h\n"


def orders(home, passages, lines, at="2025-03-04 00:00"):
    home.write("office/passages.csv", HEADER + passages)
    home.send("log.csv", log(lines))
    return home.table("orders", "--at", at)


def by_the_norm(miles, knots):
    """Standard fuel under way, less that of standing for as long, with App. 5's allowance."""
    return 1.01e-3 * 7800 * (0.85 * (knots / 16) ** 3 * 0.232 + 0.028 - 0.022) * miles / knots


def test_the_speed_is_by_app_1_from_the_end_of_the_log(alfa):
    order = one(orders(alfa, "Alfa,2025-03-01 00:00,2025-03-11 12:00,3360,\n", rows("2025-03-01", (5, FULL))))
    miles, speed = 3360 - 3 * 372, (3360 - 3 * 372) / (0.9 * 180)
    assert (order["state"], order["miles_to_go"], order["speed_kn"], order["present_kn"]) == ("time_in_hand", miles, near(speed), 15.5)
    assert order["expected"].startswith("2025-03-10 00:46") and not order["log_too_old"]
    assert order["saving_t"] == near(by_the_norm(miles, 15.5) - by_the_norm(miles, speed), 1e-3)
    assert order["saving_money"] == near(31000 * order["saving_t"], 0.1)


def test_the_late_come_first_then_those_with_time_in_hand(alfa):
    alfa.append("registry/ships.csv", BRAVO + BRAVO.replace("Bravo", "Cairo"))
    passages = "".join(f"{ship},2025-03-01 00:00,2025-03-{due} 00:00,3360,\n" for ship, due in [("Alfa", 13), ("Bravo", 13), ("Cairo", 10)])
    lines = [line for ship, day in [("Alfa", ECONOMY), ("Bravo", FULL), ("Cairo", ECONOMY)] for line in rows("2025-03-01", (3, day), ship=ship)]
    listed = orders(alfa, passages, lines)
    assert [(order["ship"], order["state"]) for order in listed] == [("Cairo", "late"), ("Bravo", "time_in_hand"), ("Alfa", "on_time")]
    assert listed[0]["speed_kn"] == 16 and listed[0]["saving_t"] < 0


@pytest.mark.parametrize("due, reserve, speed", [("04-11", 40, 14), ("04-21", "", 12), ("04-11", 16, 12.8)])
def test_a_passage_that_has_not_begun_is_planned_whole_within_the_limits(alfa, due, reserve, speed):
    alfa.edit("registry/series.csv", "method\n", "method,minimum_laden_kn,avoid_kn\n")
    alfa.edit("registry/series.csv", ",norm\n", ",norm,12,12.4-12.8\n")
    order = one(orders(alfa, f"Alfa,2025-04-01 00:00,2025-{due} 00:00,2800,{reserve}\n", rows("2025-03-01", (3, FULL))))
    assert (order["state"], order["miles_to_go"], order["speed_kn"], order["log_too_old"]) == ("planned", 2800, near(speed), "")


def test_a_gap_is_estimated_and_an_old_log_is_said_to_be_old(alfa):
    lines = rows("2025-03-01", (3, ECONOMY))
    order = one(orders(alfa, "Alfa,2025-03-01 00:00,2025-03-12 00:00,3360,\n", lines[::2], at="2025-03-07 00:00"))
    assert order["miles_to_go"] == 3360 - 3 * 336 and "too old" in order["remark"] and "lacks 24 h" in order["remark"]


def test_a_ship_that_is_in_port_at_the_end_of_its_distance_gets_no_order(alfa):
    order = one(orders(alfa, "Alfa,2025-03-01 00:00,2025-03-03 00:00,690,\n", rows("2025-03-01", (2, ECONOMY), (1, PORT))))
    assert (order["state"], order["speed_kn"]) == ("arrival_missing", "")


def test_a_run_leaves_a_page_and_a_sheet_only_where_there_are_passages(alfa):
    alfa("run")
    assert not list(alfa.path.glob("reports/orders*"))
    alfa.write("office/passages.csv", HEADER + "Alfa,2099-01-01 00:00,2099-01-11 00:00,3024,\n")
    alfa("run")
    assert 'href="orders.html"' in alfa.read("reports/index.html") and "14.00" in alfa.read("reports/orders.html")
    assert ("Alfa", "not begun", 14) in [row[:3] for row in openpyxl.load_workbook(alfa / "reports/orders.xlsx").active.iter_rows(values_only=True)]
    assert "Wrote" not in alfa("run").stdout
