"""What is readable but doubtful is stored, with one finding for a run of like rows."""
import pytest
from harness import HEADER, LADOGA, LADOGA_MARCH, MARCH_T, near, one

STATEMENT = "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor,economy_laden_miles,economy_laden_h\nСвирь,2025-03,{}\n"


@pytest.mark.parametrize("code, month, ship, line", [
    ("below_minimum_speed", "2025-04", "Ладога", 10), ("mode_not_economy", "2025-09", "Онега", 3), ("overburn", "2025-04", "Ладога", ""),
    ("mode_off_curve", "2025-03", "Polar Grain", 4), ("power_estimated", "2025-03", "Polar Grain", ""),
    ("statement_governs", "2025-03", "Свирь", 2), ("technical_negative", "2025-03", "Свирь", 2), ("ship_silent", "2025-03", "Онега", ""),
])
def test_the_examples_edge_cases(example, code, month, ship, line):
    assert one(example.findings(month), code=code, ship=ship)["line"] == line


@pytest.mark.parametrize("code, log", [
    ("impossible_speed", LADOGA_MARCH.replace("1824", "18240")), ("impossible_power", LADOGA_MARCH.replace("5700", "57000")),
    ("impossible_fuel", LADOGA_MARCH.replace("113.0", "113000")), ("miles_while_standing", LADOGA_MARCH.replace("full", "port")),
    ("log_gap", LADOGA_MARCH.replace("2025-03-05 00:00,2025-03-10", "2025-03-05 06:00,2025-03-10")),
    ("long_day", "ship,date,mode,underway_h,miles,hfo\n" + "Ладога,2025-03-01,port,0,0,1\n" + "Ладога,2025-03-02,full,13,200,9\n" * 2),
    ("same_report_time", "ship,end,mode,miles,hfo\n" + "Ладога,2025-03-02 12:00,port,0,1\n" * 2),
    ("hours_exceed_span", "ship,start,end,mode,underway_h,miles,hfo\nЛадога,2025-03-01,2025-03-02,port,,0,1\nЛадога,2025-03-02,2025-03-03,full,30,400,9\n"),
    ("hours_disagree", "ship,start,end,hours,mode,miles,hfo\nЛадога,2025-03-01,2025-03-02,24,port,0,1\nЛадога,2025-03-02,2025-03-03,42,port,0,1\n"),
], ids=lambda value: value[:20])
def test_a_doubtful_row_is_named_by_its_line(home, code, log):
    home.send("log.csv", log)
    finding = one(home.findings("2025-03"), code=code)
    assert (finding["ship"], finding["file"], finding["line"]) == ("Ладога", "inbox/log.csv", 3)


def test_a_run_of_like_rows_is_one_finding(home):
    home.send("log.csv", HEADER + "".join(f"Ладога,2025-03-{day:02},2025-03-{day + 1:02},full,,,,900,5700,20,3,\n" for day in range(1, 21)))
    finding = one(home.findings("2025-03"), code="impossible_speed")
    assert (finding["line"], finding["last_line"], finding["count"]) == (2, 21, 20)


@pytest.mark.parametrize("code, figures, economy_h", [
    ("economy_exceeds_month", "100,644,1400,150,0.6,1560,120", 0), ("in_barred_zone", "430,314,5800,400,0.6,1190,100", 100),
    ("statement_hours", "430,430,5800,400,0.6,,", 0)])
def test_doubtful_statements(home, code, figures, economy_h):
    home.send("statement.csv", STATEMENT.format(figures))
    assert one(home.findings("2025-03"), code=code)["line"] == 2
    assert home.total("2025-03")["economy_h"] == economy_h


def test_a_mode_that_the_curve_gives_nothing_keeps_its_time_gain(home):
    home.edit("registry/curves.csv", "laden,13,0.05859", "laden,13,0.09")
    home.write("registry/curves.csv", "".join(line for line in home.read("registry/curves.csv").splitlines(True) if "Ладога,ballast" not in line))
    home.send("log.csv", LADOGA_MARCH)
    march = home.total("2025-03")
    assert (march["saving_curve_t"], march["saving_t"]) == (0, near(MARCH_T))
    assert home.findings("2025-03", code="mode_saves_no_fuel", line=4) and home.findings("2025-03", code="mode_without_curve", line=8)


def test_an_assigned_speed_off_its_curve_is_pointed_out_when_the_registry_is_read(home):
    home.edit("registry/curves.csv", "Panamax 75,ballast,15,0.10807,hfo\n", "")
    assert "registry/series.csv:4: The assigned speed of Panamax 75 (ballast) is 14.55 kn" in home("import").stdout


def test_a_log_copied_under_another_name_is_noticed_and_a_sister_ships_own_is_not(fleet):
    fleet("import")
    assert not fleet.findings("2025", code="copied_log")
    fleet.send("logs/Seliger 2025.csv", fleet.read("inbox/logs/Ilmen 2025.csv").replace("Ilmen", "Seliger"))
    assert {row["ship"] for row in fleet.findings("2025-06", code="copied_log")} == {"Ilmen", "Seliger"}


def test_a_ship_that_has_left_is_not_silent(home):
    home.write("registry/ships.csv", "ship,until,series,group\nЛадога,,Ладога,A\nОнега,2025-03,Ладога,A\n")
    home.send("log.csv", LADOGA)
    assert home.findings("2025-03", code="ship_silent") and not home.findings("2025-04", code="ship_silent")


def test_a_month_with_no_registry_row_is_an_error_until_it_has_one(home):
    home.edit("registry/ships.csv", "Ладога,,", "Ладога,2025-04,")
    home.send("log.csv", LADOGA)
    assert one(home.findings("2025-03"), code="no_registry_row")["severity"] == "error"
    home.edit("registry/ships.csv", "Ладога,2025-04,", "Ладога,2025,")
    home("import")
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)


def test_a_month_to_come_is_likely_a_mistyped_year(home):
    home.send("log.csv", LADOGA_MARCH.replace("2025", "2095"))
    assert home.findings("2095", code="future_month")
