"""A slip in a log must not become payable, and an honest log must stay so."""
import random

import pytest
import reference
from harness import near, one
from ships import BRAVO, ECONOMY, FULL, HEADER, PORT, WASTEFUL, log, payable, rows

WITH_HOURS, END_ONLY = HEADER.replace("end,", "end,underway_h,"), HEADER.replace("start,", "")
DATED = HEADER.replace("start,end", "date,underway_h")
STATEMENT = "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor,economy_laden_miles,economy_laden_h"
SPLIT_DAY = [(1, "10,economy,laden,140,4400,7.2,1.4"), (1, "14,full,laden,217,6000,13.6,2")]
WATCHES = rows("2025-02-28", (192, "economy,laden,58,4400,2.9,0.55"), hours=4, times="{1:%F %R}")


def march(*parts, **form):
    return rows("2025-03-01", *parts, **form)


def dated(*parts):
    return march(*parts, times="{0:%F}")


SLIPS = {
    "blank miles": ("economy_too_slow", march((7, ECONOMY), (1, ECONOMY.replace("336", "")), (7, ECONOMY), (16, FULL)), HEADER),
    "a day in port": ("economy_too_slow", march((15, ECONOMY), (1, "economy,laden,0,300,0,2.7"), (15, PORT)), HEADER),
    "a gale": ("economy_power_too_high", march((10, ECONOMY), (8, FULL), (3, "economy,laden,320,6000,23.4,3.4"), (10, FULL)), HEADER),
    "fuel for a far higher speed": ("economy_fuel_too_high", march((10, ECONOMY), (1, "economy,laden,250,2000,24,3.4"), (20, FULL)), HEADER),
    "a tenth of the fuel": ("fuel_below_power", march((30, ECONOMY.replace("17.2", "19.6")), (1, "economy,laden,336,4400,1.9,0.3")), HEADER),
    "ten times the power": ("impossible_power", march((15, ECONOMY), (1, FULL.replace("6000", "60000")), (15, FULL)), HEADER),
    "half an hour on each watch": ("clocks_move_too_much", march((60, "4.5,economy,laden,58,4400,2.9,0.55"), (126, "4,full,laden,62,6000,3.9,0.55"), hours=4), WITH_HOURS),
    "an hour on each day": ("clocks_move_too_much", march((31, "25," + ECONOMY)), WITH_HOURS),
    "27 hours in a day": ("hours_exceed_span", march((1, "27," + ECONOMY), (9, "24," + ECONOMY), (21, "24," + FULL)), WITH_HOURS),
    "hours that the times overrule": ("hours_disagree", march((1, "22,economy,laden,308,4400,16,3"), (9, "24," + ECONOMY), (21, "24," + FULL)), HEADER.replace("end,", "end,hours,")),
    "ballast with a cargo": ("load_against_cargo", march((31, "economy,ballast,348,4400,17.2,3.4,11600")), HEADER + ",cargo_t"),
    "fuel booked to repair": ("fuel_in_repair", march((30, WASTEFUL.replace("21.6", "19.6")), (1, "repair,laden,0,,60,2.7")), HEADER),
    "lost watches": ("reports_lost", WATCHES[:60] + WATCHES[65:], END_ONLY),
    "a row twice": ("row_given_twice", dated((1, "10,economy,laden,130,3600,6,1.4")) * 2 + dated((11, "24," + ECONOMY), (20, "24," + FULL))[1:], DATED),
    "two days under one date": ("long_day", dated((1, "24,economy,laden,335,4400,17.2,3.4")) + dated((11, "24," + ECONOMY), (20, "24," + FULL)), DATED),
}


@pytest.mark.parametrize("code, lines, header", SLIPS.values(), ids=SLIPS)
def test_a_slip_holds_at_least_its_price(alfa, code, lines, header):
    alfa.send("log.csv", log(lines, header))
    found = alfa.findings("2025-03")
    price, month = one(found, code=code)["at_stake_t"], alfa.total("2025-03")
    assert month["held_t"] >= price - 1e-6 > 1 and month["held"] and one(found, code="held_doubt")
    prices = [row["at_stake_t"] for row in found if row["at_stake_t"] != "" and row["severity"] == "warning"]
    assert prices == sorted(prices, reverse=True)
    alfa("verify")


def test_the_price_is_the_saving_less_that_of_the_least_reading(alfa):
    def saving(mode):
        return reference.app5([("economy", "laden", 24, 336, 4400, 17.2, 3.4)] * 14 + [(mode, "laden", 24, 0, 4400, 17.2, 3.4)] + [("port", "laden", 24, 0, 0, 0, 2.7)] * 16)[-1]

    alfa.send("log.csv", log(march((14, ECONOMY), (1, ECONOMY.replace("336", "")), (16, PORT))))
    doubt = one(alfa.findings("2025-03"), code="economy_too_slow")
    assert alfa.total("2025-03")["saving_t"] == near(saving("economy"))
    assert (doubt["line"], doubt["at_stake_t"]) == (16, near(saving("economy") - saving("reduced")))
    assert doubt["at_stake_money"] == near(31000 * doubt["at_stake_t"], 0.1)
    assert payable(alfa) == near(saving("reduced"))
    assert alfa.sql("SELECT held, held_t FROM v_accounts") == [{"held": 1, "held_t": near(saving("economy") - saving("reduced"))}]
    bonus = one(alfa.table("bonus", "2025-03"))
    assert bonus["amount"] - bonus["held_amount"] == near(saving("reduced") * 31000 * 0.015, 0.01)


DAY = ("economy", "laden", 24, 336, 4400, 17.2, 3.4)


def saving_of(days):
    """The reference divides by the hours in port, so it is given a moment there."""
    return reference.app5([*days, ("port", "laden", 1e-9, 0, 0, 0, 0)])[-1]


def test_a_row_with_no_power_had_what_its_fuel_supports(alfa):
    alfa.send("log.csv", log(march((21, ECONOMY), (10, "economy,laden,336,,13,3.4"))))
    by_fuel = ((13 * 1.37 + 3.4 * 1.45) * 1000 / 24 - 0.028 * 7800) / 0.232
    assert payable(alfa) == near(saving_of([DAY] * 21 + [("economy", "laden", 24, 336, by_fuel, 13, 3.4)] * 10))
    assert alfa.total("2025-03")["held_t"] > 1


def test_power_out_of_line_with_the_speed_was_the_ships_usual(alfa):
    alfa.send("log.csv", log(rows("2025-02-01", (28, ECONOMY), (31, "economy,laden,336,5200,17.2,3.4"))))
    assert one(alfa.findings("2025-03"), code="held_power_vs_speed") and payable(alfa) == near(saving_of([DAY] * 31))


@pytest.mark.parametrize("lost_t, is_held", [(20, False), (200, True)])
def test_a_residual_was_burnt(alfa, lost_t, is_held):
    lines = [f"{line},{2000 - 17.2 * day - lost_t * (day > 20):.1f}" for day, line in enumerate(march((31, ECONOMY)), 1)]
    alfa.send("log.csv", log(lines, HEADER + ",rob_hfo_t"))
    assert one(alfa.findings("2025-03"), code="held_balance")["severity"] == "warning" and (payable(alfa) == 0) == is_held


def test_rows_that_hide_an_overburn_only_together_hold_the_whole_month(alfa):
    alfa.send("log.csv", log(march(*[(5, WASTEFUL), (1, WASTEFUL.replace("21.6", "2.16"))] * 5, (1, WASTEFUL))))
    assert alfa.total("2025-03")["saving_t"] > 90 and payable(alfa) == 0


@pytest.mark.parametrize("lines", [
    march((30, ECONOMY)) + ["Alfa,2025-03-31 00:00,2025-03-31 00:01,full,laden,0,,0,0", f"Alfa,2025-03-31 00:01,2025-04-01 00:00,{PORT}"],
    march((30, FULL), (1, "full,laden,372,6000,0,0")),
], ids=["for a minute", "with no saving"])
def test_a_row_with_no_fuel_that_moves_no_tonne_is_a_note(alfa, lines):
    alfa.send("log.csv", log(lines))
    assert one(alfa.findings("2025-03"), code="held_no_fuel")["severity"] == "note" and not alfa.total("2025-03")["held"]
    alfa("close", "2025-03")


def test_a_missing_price_holds_no_tonne_but_bars_the_closing(alfa):
    alfa.edit("registry/prices.csv", "2024,standard,31000\n", "")
    alfa.send("log.csv", log(march((31, ECONOMY))))
    assert (alfa.total("2025-03")["held"], alfa.total("2025-03")["held_t"]) == ("", 0)
    assert "price" in alfa("close", "2025-03", status=1).stderr


@pytest.mark.parametrize("code, lines, header, right", [
    ("load_against_cargo", march((31, ECONOMY + ",0")), HEADER + ",cargo_t", [("economy", "ballast", *DAY[2:])] * 31),
    ("log_gap", march((10, ECONOMY)) + rows("2025-03-12", (20, ECONOMY)), HEADER, [DAY] * 31),
    ("impossible_fuel", march((30, ECONOMY), (1, ECONOMY.replace("17.2", "17200"))), HEADER, [DAY] * 31),
    ("impossible_speed", march((30, ECONOMY), (1, ECONOMY.replace("336", "3360"))), HEADER, [DAY] * 31),
    ("economy_too_slow", march((15, ECONOMY), (1, FULL), (1, ECONOMY.replace("336", "")), (14, FULL)), HEADER, [DAY] * 16 + [("full", "laden", 24, 372, 6000, 23.4, 3.4)] * 15),
    ("power_too_low", march((30, ECONOMY), (1, ECONOMY.replace("4400", "440"))), HEADER, [DAY] * 31),
    ("held_estimated_power", march((31, WASTEFUL.replace("4400", ""))), HEADER, [("economy", "laden", 24, 336, 5258, 21.6, 3.4)] * 31),
], ids=lambda value: value if isinstance(value, str) and "," not in value else "")
def test_what_could_cost_the_ship_is_priced_and_never_credited(alfa, code, lines, header, right):
    alfa.send("log.csv", log(lines, header))
    doubt, month = one(alfa.findings("2025-03"), code=code), alfa.total("2025-03")
    assert doubt["severity"] == "warning" and doubt["could_gain_t"] > 1 and month["held_t"] == 0
    assert month["saving_t"] + doubt["could_gain_t"] == near(saving_of(right), 3)


def test_a_noon_log_sent_again_in_local_time_is_held(alfa):
    for name, start in (("utc.csv", "2025-02-27 12:00"), ("local.csv", "2025-02-27 15:00")):
        alfa.send(name, log(rows(start, (34, "24," + ECONOMY), times="{1:%F %R}"), END_ONLY.replace("end,", "end,underway_h,")))
        assert (payable(alfa) > 0) == (name == "utc.csv")
    alfa("close", "2025-03", status=1)


def test_a_statement_that_the_partial_log_disproves_is_held_and_audited(alfa):
    alfa.send("log.csv", log(march((3, ECONOMY), (26, FULL))))
    alfa.send("honest.csv", log(["Alfa,2025-03,744,0,11352,1105,0.736,1680,120"], STATEMENT))
    assert payable(alfa) > 0 and alfa("audit", "2025-03")
    alfa.send("false.csv", log(["Alfa,2025-03,744,0,10416,883,0.564,10416,744"], STATEMENT))
    disproof = one(alfa.table("audit", "2025-03", status=1), item="economy_laden_h")
    assert (payable(alfa), disproof["verdict"], disproof["stated"], disproof["ours"]) == (0, "differs", 744, near(72 + 48))


def test_a_copied_log_holds_both_ships_until_it_is_withdrawn(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    days = [(1, f"economy,laden,{330 + day % 9},4400,{17 + day / 100},3.4") for day in range(31)]
    alfa.send("alfa.csv", log(march(*days)))
    alfa.send("bravo.csv", log(march(*days, ship="Bravo")))
    assert alfa.sql("SELECT held FROM v_accounts") == [{"held": 1}] * 2 and len(alfa.findings("2025-03", code="held_doubt")) == 2
    alfa("withdraw", "bravo.csv")
    assert payable(alfa) > 0
    alfa("verify")


def scattered(seed):
    rng = random.Random(seed)
    return march(*[(1, f"economy,laden,{336 * rng.uniform(0.86, 1.07):.0f},4400,{17.2 * rng.uniform(0.85, 1.15):.1f},3.4") for _ in range(20)], (11, PORT))


@pytest.mark.parametrize("lines, header", [
    (march(*[(2, "24," + ECONOMY), (1, "25,economy,laden,350,4400,17.9,3.5")] * 8, (7, "0," + PORT)), WITH_HOURS),
    (march((10, ECONOMY), (10, "repair,laden,0,,0,1.9"), (11, FULL)), HEADER),
    (dated((30, "24," + ECONOMY)) + rows("2025-03-30", (1, "8,economy,laden,112,4400,5.7,1.1"), (1, "0," + PORT), times="{0:%F}"), DATED),
    (march((124, "6,economy,laden,84,4400,4.3,0.85"), hours=6, times="{0:%F}"), DATED),
    *[(scattered(seed), HEADER) for seed in range(3)],
], ids=["going west", "a dry dock", "an arrival after noon", "like watches", "scatter 0", "scatter 1", "scatter 2"])
def test_an_honest_month_has_nothing_at_stake(alfa, lines, header):
    alfa.send("log.csv", log(lines, header))
    assert alfa.sql("SELECT at_stake_t, saving_t > 0 AS saves FROM v_accounts") == [{"at_stake_t": 0, "saves": 1}]
    assert not alfa.findings("2025-03", code="held_doubt")


@pytest.mark.parametrize("lines, header, hours", [
    (march(*SPLIT_DAY * 31, hours=12, times="{0:%F}"), DATED, (744, 310)),
    (march(*[(2, "24," + ECONOMY), (1, "23,economy,laden,322,4400,16.5,3.3")] * 6, (13, "24," + FULL)), WITH_HOURS, (738, 426)),
    (march((1, "24," + FULL), *[(2, "24," + ECONOMY), (1, "25,economy,laden,350,4400,17.9,3.5")] * 6, (12, "24," + FULL), times="{1:%F %R}"),
     END_ONLY.replace("end,", "end,underway_h,"), (750, 438)),
], ids=["with a date", "clocks put forward", "clocks put back"])
def test_stated_hours_count(alfa, lines, header, hours):
    for number, half in enumerate([lines[:15], lines[15:]] if "end" in header else [lines]):
        alfa.send(f"{number}.csv", log(half, header.replace("underway_h", "hours")))
    month = alfa.total("2025-03")
    assert (month["underway_h"], month["economy_h"], month["port_h"], month["held"]) == (*hours, 0, "")
