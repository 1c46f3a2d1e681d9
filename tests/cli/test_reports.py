"""The figures of `report`."""
import json

import pytest
from harness import DATA, HEADER, LADOGA, LADOGA_MARCH, MARCH_T, assert_tables_agree, expected_report, near, one, where


@pytest.mark.parametrize("period", sorted(path.stem for path in (DATA / "example/expected").iterdir()))
def test_the_example_gives_its_expected_figures(example, period):
    assert_tables_agree(example.table("report", period), expected_report(period), 1.001e-6)


def test_json_has_the_same_figures_and_null_for_none(example):
    rows = json.loads(example("report", "2025-03", "--format", "json").stdout)
    assert one(rows, ship="Ладога")["saving_t"] == near(MARCH_T)
    assert one(rows, ship="Свирь")["saving_curve_t"] is None


def test_text_is_in_either_language(example):
    assert "7,642,359.77" in example("report", "2025-03", "--format", "text").stdout
    russian = example("report", "2025-03", "--format", "text", "--lang", "ru").stdout
    assert "7 642 359,77" in russian and "Итого по флоту" in russian


def test_a_report_narrows_to_a_ship_or_a_group(example):
    assert example.total("2025-03", "--ship", "ЛАДОГА")["saving_t"] == near(MARCH_T)
    assert example.total("2025-03", "--group", "liner")["saving_t"] == near(30.856611)
    assert 'did you mean "Ладога"' in example("report", "2025-03", "--ship", "Ладага", status=2).stderr


def test_until_its_price_is_known_the_year_is_provisional_on_last_years(example):
    example.edit("registry/prices.csv", "2025,standard,28500\n", "")
    example("import")
    year = example.total("2025")
    assert year["saving_money"] == near(one(expected_report("2025"), level="fleet")["saving_t"] * 31000, 0.05)
    assert year["provisional"] == "yes" and example.total("2025-Q3")["provisional"] == ""
    assert example.findings("2025-Q4", code="price_provisional")


def test_a_missing_price_leaves_the_money_empty(example):
    example.edit("registry/prices.csv", "2024,standard,31000\n", "")
    example("import")
    assert example.total("2025-03")["saving_money"] == ""
    assert example.total("2025-Q4")["saving_money"] == ""
    assert {row["amount"] for row in example.table("bonus", "2025-03")} == {""}
    assert one(example.findings("2025-03"), code="price_missing")["severity"] == "error"


def test_natural_costing_prices_a_curve_series_by_its_grade_with_no_correction(example):
    example.append("registry/settings.csv", "costing,natural\n")
    example.append("registry/prices.csv", "2025,hfo,40000\n")
    example("import")
    for period in ("2025-03", "2025"):
        assert one(example.table("report", period), ship="Polar Grain")["saving_money"] == near(165.497403 / 1.37 * 40000, 0.05)
    assert not where(example.table("report", "2025-Q4"), ship="Polar Grain")


def test_co2_follows_the_fuels_that_were_burnt(example):
    assert example.total("2025-03", "--ship", "Ладога")["co2_avoided_t"] == near(MARCH_T * (259.8 * 3.114 + 97.1 * 3.206) / 496.721, 1e-5)


def test_a_statement_governs_a_short_log_and_not_a_full_one(home):
    home.send("statement.csv", "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor\nЛадога,2025-03,400,344,5400,530,0.6\n")
    home.send("log.csv", "".join(LADOGA.splitlines(keepends=True)[:6]))
    march = home.total("2025-03")
    assert (march["underway_h"], march["fuel_std_t"], march["economy_h"]) == (400, 530, 120)
    home.send("log.csv", LADOGA_MARCH)
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)


def test_a_load_follows_from_the_cargo(home):
    home.send("log.csv", HEADER + "".join(f"Ладога,2025-03-0{day},2025-03-0{day + 1},economy,,1,{cargo},336,3700,15,3,\n"
                                          for day, cargo in enumerate([9000, 8999, 3000, 2999], 1)))
    assert [(row["load"], row["hours"]) for row in home.sql("SELECT * FROM v_modes")] == [("laden", 24), ("half", 48), ("ballast", 24)]
