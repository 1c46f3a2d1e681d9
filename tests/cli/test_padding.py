"""A made-up fleet's year, padded in the three ways that leave a log consistent, against its true passages."""
import random
from datetime import datetime, timedelta

import pytest
import simulate
from harness import Workspace

START, END = datetime(2025, 1, 1), datetime(2026, 1, 1)
SHIPS = [(f"Ship {seed}", simulate.SERIES[seed % 4], seed) for seed in range(300, 308)]
START_AT, END_AT, MODE, LOAD, VOYAGE, CARGO, MILES, POWER, HFO, MGO = range(1, 11)


def scale(row, share, *columns):
    for column in columns:
        row[column] = f"{float(row[column]) * share:.2f}"


def short_miles(voyage, series):
    for row in voyage:
        if row[MODE] == "economy":
            scale(row, 0.95, MILES)
            scale(row, 0.95 ** 1.5, POWER)


def laden_as_ballast(voyage, series):
    for row in voyage:
        if row[LOAD] == "laden":
            row[LOAD], row[CARGO] = "ballast", "0"
            row[POWER] = row[POWER] and f"{float(row[POWER]) * (series.laden / series.ballast) ** 1.5:.0f}"


def port_hours_in_the_passage(voyage, series):
    """The passage begins 14 h early, and the same economy miles and fuel are spread over them."""
    first = next((at for at, row in enumerate(voyage) if row[MODE] == "economy"), None)
    if first is None:
        return
    economy = [row for row in voyage if row[MODE] == "economy"]
    moved, began = timedelta(hours=14), datetime.fromisoformat(economy[0][START_AT])
    length = datetime.fromisoformat(economy[-1][END_AT]) - began
    left = datetime.fromisoformat(next(row for row in voyage if row[MODE] != "port")[START_AT])
    arrived = datetime.fromisoformat(voyage[0][START_AT])

    def shifted(time):
        if time <= left:
            return arrived + (time - arrived) * (1 - moved / (left - arrived))
        return time - moved * min(1, max(0, 1 - (time - began) / length))
    for row in voyage:
        row[START_AT:MODE] = [f"{shifted(datetime.fromisoformat(cell)):%F %R}" for cell in row[START_AT:MODE]]
    for row in economy:
        scale(row, (length / (length + moved)) ** 2, POWER)


def with_honest_differences(passage, rng):
    """Currents of up to 2% either way, longer routes, and clocks an hour apart."""
    clock = timedelta(hours=rng.choice([-1, 0, 1]))
    return passage._replace(departed=passage.departed + clock, arrived=passage.arrived + timedelta(hours=rng.choice([-1, 0, 1])), due=passage.due + timedelta(hours=1),
                            distance=round(passage.distance * rng.uniform(0.98, 1.02) * rng.choice([1, 1, 0.93])))


def year(folder, pad=None, differ=False):
    """The saving that is credited, and the part of it that could be paid."""
    home, rng, table = Workspace(folder), random.Random(1), []
    simulate.write_series(home / "registry")
    simulate.write_table(home / "registry/ships.csv", "ship,series,group", [(ship, series.name, "All") for ship, series, _ in SHIPS])
    home.write("registry/prices.csv", "year,grade,price\n2024,standard,31000\n")
    for ship, series, seed in SHIPS:
        passages = [passage for passage in simulate.passages(ship, series, seed, START, END, 2) if passage.arrived]
        rows = [line.strip().split(",") for _, line in simulate.rows(ship, series, seed, START, END, 2, 24)]
        for passage in passages if pad else []:
            pad([row for row in rows if row[VOYAGE] == str(passage.voyage)], series)
        home.write(f"inbox/{ship}.csv", simulate.LOG_HEADER + "".join(",".join(row) + "\n" for row in rows))
        table += [with_honest_differences(passage, rng) if differ else passage for passage in passages]
    simulate.write_passages(home / "office/passages.csv", table)
    home("import")
    total = home.total("2025")
    return total["saving_t"], total["saving_t"] - total["held_t"]


@pytest.fixture(scope="module")
def honest_t(tmp_path_factory):
    return year(tmp_path_factory.mktemp("honest"))[0]


@pytest.mark.parametrize("differ", [False, True])
def test_honest_logs_stay_payable(tmp_path, honest_t, differ):
    assert year(tmp_path, differ=differ)[1] >= 0.97 * honest_t


@pytest.mark.parametrize("pad", [short_miles, laden_as_ballast, port_hours_in_the_passage])
def test_padding_raises_the_credit_but_not_what_is_payable(tmp_path, honest_t, pad):
    credited_t, payable_t = year(tmp_path, pad)
    assert credited_t > 1.1 * honest_t and payable_t <= 1.03 * honest_t
