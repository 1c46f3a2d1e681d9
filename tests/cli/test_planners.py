"""`slowsteam plan`."""
import json

import openpyxl
import pytest
from harness import DATA, HEADER, ROOT, assert_tables_agree, near, one, parse_table, slowsteam, table, where

SAMPLES = ROOT / "samples/planning"
PAPER = "plan optimum --fuel-poly 0.7066,-4.1139,25.62,-1.276 --price 500 --hourly-cost 1250 --miles 10000 --speeds 11.5..14.4"
ARRIVAL = "plan arrival --miles 2160 --now 2025-03-01T00:00Z --due 2025-03-11T03:00+03:00"


@pytest.mark.parametrize("planner, name, count", [("voyage", "voyages", 45), ("electric", "electric", 2)])
def test_the_sources_cases(planner, name, count):
    expected = parse_table((DATA / f"planning/{name}.expected.csv").read_text())
    assert len(expected) == count
    assert_tables_agree(table("plan", planner, SAMPLES / f"{name}.csv"), expected, 5.1e-5)


def test_the_published_optimum():
    best = one(table(*PAPER.split()))
    assert 13.135 <= best["speed_kn"] <= 13.155 and round(best["cost"], -2) == 1.4186e6 and best["limit"] == ""


@pytest.mark.parametrize("option, speed, limit", [("--speeds 11.5..12", 12, "highest_speed"), ("--speeds 14..14.4", 14, "lowest_speed"),
                                                  ("--avoid 13-13.8", 13, "barred_zone")])
def test_the_optimum_says_when_a_limit_decides(option, speed, limit):
    best = one(table(*PAPER.split(), *option.split()))
    assert (best["speed_kn"], best["limit"]) == (speed, limit)


def test_the_optimum_on_a_ships_curve(home):
    best = one(home.table(*"plan optimum --ship Ладога --hourly-cost 62000 --miles 1000 --price 31000".split()))
    slope = 0.07230 - 0.06511  # the curve is straight from 14 to 15 kn, which gives a closed form
    speed = (62000 / (31000 * 1.37 * slope)) ** 0.5
    assert (best["speed_kn"], best["cost"]) == near((speed, 1000 * (62000 / speed + 31000 * 1.37 * (0.06511 + slope * (speed - 14)))), 1e-4)


def test_arrival_keeps_a_tenth_in_reserve():
    assert json.loads(slowsteam(*ARRIVAL.split(), "--format", "json").stdout)[0]["speed_kn"] == 10
    assert one(table(*ARRIVAL.split(), "--reserve", "0"))["speed_kn"] == 9


@pytest.mark.parametrize("ship, miles, speed, limit", [
    ("Ладога", 2160, 0.8 * 16 / 0.85 ** (1 / 3), "minimum_speed"), ("Ладога", 3024, 14, "due_time"),
    ("Свирь", 2570.4, 12.2, "barred_zone"), ("Ладога", 3456, 16, "economy_not_allowed")])
def test_arrival_keeps_to_a_ships_limits(home, ship, miles, speed, limit):
    answer = one(home.table(*ARRIVAL.split(), "--ship", ship, "--miles", miles))
    assert (answer["speed_kn"], answer["limit"]) == (near(speed), limit)


def test_arrival_prices_the_saving_against_the_assigned_speed(home):
    answer = one(home.table(*ARRIVAL.split(), "--ship", "Ладога", "--miles", 3024))
    saving = 3024 * 1.37 * (0.07230 + 0.2 * (0.08014 - 0.07230) - 0.06511)
    assert (answer["saving_t"], answer["saving_money"]) == (near(saving), near(saving * 31000))


def test_arrival_falls_back_on_the_norms_where_there_is_no_curve(home):
    answer = one(home.table(*ARRIVAL.split(), "--ship", "Свирь", "--miles", 2808))  # 13 kn for 216 h, against 14.4 kn for 195 h
    at_assigned = (0.85 * 0.96 ** 3 * 0.25 + 0.03) * 195 + 0.024 * 21
    at_economy = (0.85 * (13 / 15) ** 3 * 0.25 + 0.03) * 216
    assert (answer["method"], answer["saving_t"]) == ("norm", near(1.01 * 4.4 * (at_assigned - at_economy)))


def test_minimum_speeds_and_their_form(home, tmp_path):
    speeds = one(home.table("plan", "minimum"), series="Ладога")
    assert (speeds["laden_kn"], speeds["ballast_kn"]) == near((13.51, 14.36), 0.005)
    home("plan", "minimum", "-o", tmp_path / "form.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "form.xlsx")["App. 3"].values)
    assert any(row[:2] == ("Ладога", near(13.51, 0.005)) for row in rows) and any("propeller" in str(row[0]) for row in rows)


def test_missed_savings_are_ranked_across_a_months_end_and_never_credited(home):
    home.send("log.csv", HEADER + "Ладога,2025-02-24 00:00,2025-03-02 00:00,full,laden,1,,2160,5700,130,20,\n"
              "Ладога,2025-03-02 00:00,2025-03-02 06:00,waiting,laden,1,,0,,0,1,\n"
              "Ладога,2025-03-10 00:00,2025-03-20 00:00,full,laden,2,,3600,5700,220,35,\n"
              "Ладога,2025-03-20 00:00,2025-03-29 00:00,waiting,laden,2,,0,,0,20,\n")
    minimum = 0.8 * 16 / 0.85 ** (1 / 3)
    expected = [(minimum, 3600 * 1.37 * (0.07230 - 0.05859 - (minimum - 13) * (0.06511 - 0.05859)), 4, 5),
                (14.4, 2160 * 1.37 * 0.6 * (0.07230 - 0.06511), 2, 3)]
    assert [(row["advised_kn"], row["saving_t"], row["line"], row["last_line"]) for row in home.table("plan", "missed", "2025-Q1")] == [near(row) for row in expected]
    assert home.total("2025-Q1")["saving_t"] == 0


def test_a_voyages_stages_add_up_and_a_sweep_has_each_speed(tmp_path):
    *stages, total = where(table("plan", "voyage", SAMPLES / "voyages.csv", "--stages"), name="variant 1")
    assert len(stages) == 7 and sum(stage["cost"] for stage in stages) == near(total["cost"], 1e-5)
    sweep = ["plan", "voyage", SAMPLES / "voyages.csv", "--speeds", "11..13", "--step", "1"]
    rows = where(table(*sweep), name="variant 1")
    assert [row["main_kw"] for row in rows] == near([12 * (0.512 * speed) ** 3 / 0.7 for speed in (11, 12, 13)])
    for command in (sweep, PAPER.split()):
        slowsteam(*command, "-o", tmp_path / "chart.xlsx")
        assert len(openpyxl.load_workbook(tmp_path / "chart.xlsx").active._charts) == 1


def test_too_few_generators_and_too_small_a_motor_are_said(tmp_path):
    (tmp_path / "ship.csv").write_text((SAMPLES / "electric.csv").read_text().replace("0.7,3,6600", "0.7,2,6000"))
    assert [row["warning"] for row in table("plan", "electric", tmp_path / "ship.csv")] == [
        "", "Too few generators: it needs 3. The motor is too small: it needs 6286 kW."]


@pytest.mark.parametrize("command, option", [
    (ARRIVAL + " --due 2025-02-01", "--due"), (ARRIVAL + " --reserve 240", "--reserve"), (ARRIVAL + " --miles 0", "--miles"),
    (ARRIVAL + " --miles nan", "--miles"), (ARRIVAL + " --due 2025-02-30", "--due"), (PAPER + " --speeds 14..12", "--speeds"),
    (PAPER + " --avoid 10-15", "--speeds"), (PAPER + " --fuel-poly 1,-20", "--fuel-poly"), (PAPER + " --fuel-power 1,3", "one fuel rate"),
    (PAPER + " --price -1", "--price")])
def test_an_impossible_option_is_named(command, option):
    assert option in slowsteam(*command.split(), status=2).stderr


@pytest.mark.parametrize("planner, name, old, new, column", [
    ("voyage", "voyages", "2000,20,", "2000,1001,", "coastal_miles"), ("voyage", "voyages", "variant 1,13", "variant 1,0", "speed_kn"),
    ("electric", "electric", "9.2,5", "9.2,7", "blades"), ("electric", "electric", "65,1,", "65,2,", "shaft_support"),
    ("electric", "electric", "3600,0.7", "3600,0", "cos_phi")])
def test_an_impossible_cell_is_named(tmp_path, planner, name, old, new, column):
    (tmp_path / "case.csv").write_text((SAMPLES / f"{name}.csv").read_text().replace(old, new))
    done = slowsteam("plan", planner, tmp_path / "case.csv", status=1)
    assert f"case.csv:2: {column}: " in done.stderr and done.stdout == ""


def test_a_total_under_the_cases_is_no_case(tmp_path):
    (tmp_path / "ship.csv").write_text((SAMPLES / "electric.csv").read_text() + "Total,,,232200,,,,,,2,,,,,10,,,,,6,\n")
    assert len(table("plan", "electric", tmp_path / "ship.csv")) == 2
