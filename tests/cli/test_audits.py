"""Holds, bonuses, `audit` and `explain`."""
import pytest
import reference
from harness import HEADER, LADOGA, LADOGA_MARCH, MARCH_T, near, one, where
from ships import ECONOMY, log, rows


def holds(home, month):
    return {row["code"] for row in home.findings(month) if row["code"].startswith("held_") and row["severity"] == "warning"}


def test_the_examples_own_months_are_not_held(example):
    assert not where(example.table("report", "2025"), held="yes")


@pytest.mark.parametrize("code, days", [
    ("held_incomplete_log", [(28, ECONOMY)]),
    ("held_no_fuel", [(30, ECONOMY.replace("17.2", "21")), (1, "economy,laden,336,4400,0,0")]),
    ("held_large_result", [(31, ECONOMY.replace("17.2", "11.5"))]),
    ("held_estimated_power", [(31, "economy,laden,336,,14,3.4")]),
    ("held_power_above_built", [(31, "economy,laden,250,3080,12.6,3.4")]),
    ("held_power_vs_speed", [(31, ECONOMY.replace("4400", "5500"))]),
    ("held_power_vs_fuel", [(31, ECONOMY.replace("17.2", "10.6"))]),
])
def test_each_reason_holds_the_month_and_its_bonuses(alfa, code, days):
    alfa.send("log.csv", log(rows("2025-03-01", *days)))
    assert code in holds(alfa, "2025-03")
    assert all(row["held"] and row["reason"] for row in alfa.table("bonus", "2025-Q1"))
    alfa("close", "2025-03", status=1)
    alfa("close", "2025-03", "--accept", "seen in the engine log")
    assert not any(row["held"] for row in alfa.table("bonus", "2025-Q1"))
    assert "seen in the engine log" in one(alfa.table("audit", "2025-03"), check="accepted_hold")["remark"]


def test_a_little_more_power_that_turns_an_overburn_into_a_credit_is_held(home):
    home.send("log.csv", LADOGA.replace("3240,3630", "3240,3793").replace("3760,5700", "3760,5957"))
    assert home.total("2025-04")["saving_t"] == near(61, 0.5)
    assert holds(home, "2025-04") == {"held_power_decides"}


def test_a_late_month_changes_the_history_that_a_later_one_is_judged_by(home):
    home.send("may.csv", HEADER + "Ладога,2025-05-01,2025-06-01,economy,laden,1,,9672,4050,490,110,\n")
    assert holds(home, "2025-05") == set()
    home.send("march.csv", LADOGA_MARCH)
    assert holds(home, "2025-05") == {"held_power_vs_speed"}


def test_bonuses_at_each_level(example):
    rows = example.table("bonus", "2025-Q1")
    assert list(rows[0])[:8] == "level group ship position percent base_money amount held".split()
    assert one(rows, ship="Ладога", position="Captain")["amount"] == reference.bonus(1555385.333453, 1.5)
    assert one(rows, level="group", group="Dry cargo")["amount"] == reference.bonus(6685804.822733, 0.4)
    assert one(rows, level="fleet")["amount"] == reference.bonus(7642359.772777, 0.25)


def test_the_rate_is_that_of_the_periods_last_month(example):
    example.append("registry/bonus.csv", "2025-10,Captain,ship,3\n2025-12,Captain,ship,4\n")
    example("import")
    assert [one(example.table("bonus", period), ship="Ладога", position="Captain")["percent"] for period in ("2025-03", "2025-11", "2025-Q4")] == [1.5, 3, 4]


def test_a_capped_base_counts_no_more_than_the_whole_result(example):
    example.append("registry/settings.csv", "bonus_base,capped\n")
    example("import")
    assert one(example.table("bonus", "2025-03"), ship="Свирь", position="Captain")["base_money"] == near(18.975995 * 31000, 0.05)
    assert example.total("2025-03", "--ship", "Свирь")["saving_t"] == near(30.856611)


def test_ladoga_claims_60_t_where_50_are_due(example):
    rows = example.table("audit", "2025-03", status=1)
    claim = one(rows, check="claim", item="economy_t")
    assert (claim["stated"], claim["ours"], claim["verdict"], claim["line"]) == (60, near(MARCH_T), "differs", 3)
    assert one(rows, check="statement", item="fuel_std_t")["verdict"] == "agrees"
    assert one(rows, check="methods", ship="Ладога")["stated"] == near(57.201007)
    example("audit", "2025-03", "--tolerance", "50")
    assert example("-q", "audit", "2025-04").stdout == ""


def test_a_payment_to_nobody_who_is_due_differs(example):
    example.send("paid.csv", "period,position,ship,group,amount\n2025-Q3,Cook,Онега,,100\n")
    assert one(example.table("audit", "2025-Q3", status=1), verdict="differs")["item"] == "Cook"


def test_closing_refuses_months_that_have_not_begun_and_reopening_those_not_closed(example):
    assert "not begun" in example("close", "2099", "--accept", "x", status=1).stderr
    assert "not closed" in example("reopen", "2025-03", "--reason", "x", status=2).stderr


def test_explain_goes_from_the_lines_to_the_money(example):
    text = example("explain", "ладога", "2025-03").stdout
    for step in ("inbox/ladoga.csv:4–5", "registry/series.csv:2", "§1.1.5", "30.149", "0.91625", "0.84955", "564.207", "514.033",
                 "67.486", "50.174", "57.201", "1555385.33", "23330.78"):
        assert step in text
    assert "50,174" in example("explain", "Ладога", "2025-03", "--lang", "ru").stdout
    assert "not below the assigned" in example("explain", "Онега", "2025-09").stdout


def test_explain_tells_a_closed_month_from_the_rows_that_it_was_closed_with(example):
    example("close", "2025-03")
    example.send("late.csv", LADOGA_MARCH.replace("1344", "1300"))
    text = example("explain", "Ладога", "2025-03").stdout
    assert "1344 miles" in text and "late.csv" not in text
    assert example.total("2025-03", "--ship", "Ладога")["saving_t"] == near(MARCH_T)
    assert {row["state"]: row["economy_miles"] for row in example.sql("SELECT * FROM v_account_history WHERE ship = 'Ладога' AND month = '2025-03'")} == {
        "closed": 2904, "if reopened": 2860}


def test_closing_tells_of_a_refused_file_that_belongs_to_the_period(example):
    example.send("late.csv", LADOGA_MARCH.replace("1344", "many"), status=1)
    assert "inbox/late.csv:8: The file was refused" in example("-q", "close", "2025-03", status=1).stderr
