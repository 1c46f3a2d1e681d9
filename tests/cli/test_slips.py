"""Seeded: one slip in a made-up ship's month hardly ever becomes payable. Every month of every ship is one trial."""
import random
from collections import Counter
from datetime import datetime, timedelta

import pytest
import simulate
from harness import parse_table

pytestmark = pytest.mark.unsanitized
FIGURES = "mode,load,cargo_t,miles,power_kw,fuel_hfo_t,fuel_mgo_t".split(",")
FORMS = {"start and end": ["start", "end"], "with hours under way": ["start", "end", "underway_h"], "end and hours": ["end", "hours"],
         "end alone": ["end"], "end and hours under way": ["end", "underway_h"], "date": ["date", "underway_h"], "date and hours": ["date", "hours"]}
SHIPS = [(f"Ship {number}", simulate.SERIES[number % 4]) for number in range(24)]


def honest_months(number, form):
    ship, series = SHIPS[number]
    step, longest = (4, 4) if form == "end alone" else (2, 24)
    text = "".join(line for _, line in simulate.rows(ship, series, number, datetime(2025, 1, 1), datetime(2026, 1, 1), step, longest))
    months = [[] for _ in range(12)]
    for row in parse_table(simulate.LOG_HEADER + text):
        hours = (datetime.fromisoformat(row["end"]) - datetime.fromisoformat(row["start"])) / timedelta(hours=1)
        months[int(row["start"][5:7]) - 1].append({**row, "date": row["start"][:10], "hours": hours, "underway_h": hours if row["power_kw"] else 0, "unread": ""})
    return months


def scaled(row, factor, *keys):
    return [{**row, **{key: round(row[key] * factor, 2) for key in keys}}]


UNDER_WAY, STANDING = ("full", "economy"), ("port", "waiting")
# What each befalls, the column that the form must have, and the rows that it leaves.
SLIPS = {
    "blank miles": (["economy"], "", lambda row: [{**row, "miles": ""}]),
    "a tenth of the miles": (["economy"], "", lambda row: scaled(row, 0.1, "miles")),
    "half the miles": (["economy"], "", lambda row: scaled(row, 0.5, "miles")),
    "marked as economy": (["manoeuvre", "reduced"], "", lambda row: [{**row, "mode": "economy"}]),
    "standing marked as economy": (STANDING, "", lambda row: [{**row, "mode": "economy", "power_kw": 300, "underway_h": row["hours"]}]),
    "a tenth of the fuel": (UNDER_WAY + STANDING, "", lambda row: scaled(row, 0.1, "fuel_hfo_t", "fuel_mgo_t")),
    "blank fuel": (UNDER_WAY, "", lambda row: [{**row, "fuel_hfo_t": ""}]),
    "fuel in an unread column": (UNDER_WAY, "", lambda row: [{**row, "fuel_mgo_t": 0, "unread": row["fuel_mgo_t"]}]),
    "ten times the power": (UNDER_WAY, "", lambda row: scaled(row, 10, "power_kw")),
    "twice the power": (UNDER_WAY, "", lambda row: scaled(row, 2, "power_kw")),
    "more hours under way": (["economy"], "underway_h", lambda row: scaled(row, 1.5, "underway_h")),
    "more hours": (["economy"], "date", lambda row: scaled(row, 1.5, "hours", "underway_h")),
    "another load": (["economy"], "", lambda row: [{**row, "load": "laden" if row["load"] == "ballast" else "ballast"}]),
    "marked as repair": (UNDER_WAY, "", lambda row: [{**row, "mode": "repair"}]),
    "given twice": (["economy"], "date", lambda row: [row, row]),
    "lost": (UNDER_WAY, "", lambda row: []),
}


def payable(home, form, fleet):
    simulate.write_series(home / "registry")
    simulate.write_table(home / "registry/ships.csv", "ship,series,group", [(ship, series.name, "All") for ship, series in SHIPS])
    keys = ["ship", *FORMS[form], *FIGURES, "unread"]
    simulate.write_table(home / "inbox/log.csv", ",".join(keys).replace("unread", "GEN LSFO consumed"),
                         [[row[key] for key in keys] for months in fleet for month in months for row in month])
    home("import")
    return {(row["ship"], row["month"]): row for row in home.sql("SELECT ship, month, saving_t, held_t, at_stake_t FROM v_accounts")}


@pytest.mark.parametrize("form", FORMS)
def test_one_slip_in_a_hundred_at_most_raises_a_payable_month(alfa, form):
    rng, fleet = random.Random(form), [honest_months(number, form) for number in range(len(SHIPS))]
    honest = payable(alfa.copy("honest"), form, fleet)
    assert not [key for key, month in honest.items() if month["at_stake_t"] > 0]
    kinds, raised = Counter(), Counter()
    for round_number in range(2):
        slipped, made = [], {}
        for (ship, _), months in zip(SHIPS, fleet):
            slipped.append([list(month) for month in months])
            for month in slipped[-1]:
                places = {name: [at for at, row in enumerate(month) if row["mode"] in modes] for name, (modes, column, _) in SLIPS.items() if column in ["", *FORMS[form]]}
                name = rng.choice([name for name in places if places[name]])
                at = rng.choice(places[name])
                made[ship, month[0]["date"][:7]] = name
                month[at:at + 1] = SLIPS[name][2](month[at])
        ours = payable(alfa.copy(f"slipped {round_number}"), form, slipped)
        kinds.update(made.values())
        raised.update(name for key, name in made.items() if ours[key]["saving_t"] - ours[key]["held_t"] - honest[key]["saving_t"] > max(2, 0.05 * honest[key]["saving_t"]))
    assert len(kinds) >= len(SLIPS) - 3 and 100 * raised.total() <= kinds.total(), raised
    print(f"{form}: {raised.total()} of {kinds.total()} {dict(raised)}")


def test_the_sample_fleet_is_doubted_only_for_what_was_planted_in_it(fleet):
    fleet("import")
    assert sorted((row["ship"], row["code"]) for row in fleet.findings("2025") if row["doubt"]) == [
        ("Gogland", "arrived_late"), ("Mezen", "held_incomplete_log"), ("Mezen", "log_gap"), ("Pechora", "miles_too_few")]
