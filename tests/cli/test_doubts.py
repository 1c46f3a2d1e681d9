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
def test_a_slip_has_a_price_and_holds_its_month(alfa, code, lines, header):
    alfa.send("log.csv", log(lines, header))
    found = alfa.findings("2025-03")
    assert one(found, code=code)["at_stake_t"] > 1 and one(found, code="held_doubt") and payable(alfa) == 0
    prices = [row["at_stake_t"] for row in found if row["at_stake_t"] != ""]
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


def test_a_doubt_that_could_only_cost_the_ship_is_a_warning(alfa):
    alfa.send("log.csv", log(march((31, ECONOMY + ",0")), HEADER + ",cargo_t"))
    assert one(alfa.findings("2025-03"), code="load_against_cargo")["at_stake_t"] == 0 and payable(alfa) > 0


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
