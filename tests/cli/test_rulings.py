"""Confirming and striking doubts one at a time, and closing on the sure part."""
import random

import pytest
import reference
from harness import near, one, where
from ships import BRAVO, ECONOMY, FULL, PORT, log, payable, rows

NO_MILES, GALE = ECONOMY.replace("336", ""), "economy,laden,250,6000,23.4,3.4"


def march(fifth=ECONOMY, twelfth=ECONOMY):
    return rows("2025-03-01", (4, ECONOMY), (1, fifth), (6, ECONOMY), (1, twelfth), (6, ECONOMY), (12, FULL), (1, PORT))


def saving(*days):
    """Of `march`, by the reference; each of the two days is a mode, miles, power and heavy fuel."""
    plain = [("economy", 336, 4400, 17.2)] * 16 + [("full", 372, 6000, 23.4)] * 12
    return reference.app5([(mode, "laden", 24, *figures, 3.4) for mode, *figures in [*plain, *days]] + [("port", "laden", 24, 0, 0, 0, 2.7)])[-1]


def open_doubts(home, period="2025-03"):
    return [row for row in home.findings(period) if row["doubt"] and not row["ruling"]]


def rule(home, verb, line):
    return home(verb, one(open_doubts(home), line=line)["doubt"], "--reason", f"{verb} by the deck log").stdout


@pytest.fixture
def doubted(alfa):
    alfa.send("log.csv", log(march(NO_MILES, GALE)))
    return alfa


def test_one_doubt_is_struck_and_another_confirmed(doubted):
    right = saving(("reduced", 0, 4400, 17.2), ("economy", 250, 6000, 23.4))
    assert f"the saving is {right:.3f} t" in rule(doubted, "strike", 6)
    assert payable(doubted) == near(saving(("reduced", 0, 4400, 17.2), ("reduced", 250, 6000, 23.4)))
    rule(doubted, "confirm", 13)
    assert payable(doubted) == doubted.total("2025-03")["saving_t"] == near(right)
    assert doubted.sql("SELECT mode, miles FROM v_entries WHERE line = 6") == [{"mode": "economy", "miles": 0}]
    assert doubted.sql("SELECT ruling, state, line, reason FROM v_rulings ORDER BY record") == [
        {"ruling": "struck", "state": "stands", "line": 6, "reason": "strike by the deck log"},
        {"ruling": "confirmed", "state": "stands", "line": 13, "reason": "confirm by the deck log"}]
    assert {row["severity"] for row in doubted.findings("2025-03") if row["ruling"]} == {"note"}
    doubted("close", "2025-03")
    assert [row["line"] for row in where(doubted.table("audit", "2025-03"), check="ruling")] == [6, 13]
    assert "Reason: strike by the deck log" in doubted("explain", "Alfa", "2025-03").stdout
    doubted("verify")


def test_a_later_ruling_replaces_an_earlier_one_while_the_month_is_open(doubted):
    logged, doubt = doubted.total("2025-03")["saving_t"], one(open_doubts(doubted), line=6)["doubt"]
    doubted("strike", doubt, "--reason", "no miles")
    doubted("close", "2025-03", "--strike", "no answer")
    assert "reopen the month first" in doubted("confirm", doubt, "--reason", "the ship has answered", status=1).stderr
    doubted("reopen", "2025-03", "--reason", "the ship has answered")
    for row in doubted.findings("2025-03", ruling="struck"):
        doubted("confirm", row["doubt"].lower().translate(str.maketrans("cpx", "срх")), "--reason", "the ship has answered")
    assert payable(doubted) == near(logged)
    assert [row["state"] for row in doubted.sql("SELECT state FROM v_rulings ORDER BY record")] == ["replaced", "replaced", "stands", "stands"]
    assert "there is no doubt BBBBBBBB" in doubted("strike", "BBBBBBBB", "--reason", "a typo", status=2).stderr
    doubted("verify")


@pytest.mark.parametrize("verb", ["confirm", "strike"])
def test_a_ruling_outlasts_other_rows_and_lapses_with_its_own(alfa, verb):
    alfa.send("log.csv", log(march(GALE)[:30]))
    doubt = one(open_doubts(alfa), line=6)["doubt"]
    rule(alfa, verb, 6)
    alfa.send("log.csv", log(rows("2025-02-28", (1, PORT)) + march(GALE, FULL)))
    assert one(alfa.findings("2025-03"), doubt=doubt)["line"] == 7 and not open_doubts(alfa)
    alfa.send("log.csv", log(march(GALE.replace("250", "200"))))
    assert alfa.total("2025-03")["held_t"] > 1 and one(open_doubts(alfa))["doubt"] != doubt
    assert alfa.sql("SELECT state FROM v_rulings") == [{"state": "lapsed"}]
    alfa("verify")


def test_a_ruling_does_not_reach_a_like_row_that_comes_later(alfa):
    alfa.send("log.csv", log(rows("2025-03-01", (29, ECONOMY), (1, GALE), (1, PORT))))
    rule(alfa, "confirm", 31)
    alfa.send("log.csv", log(rows("2025-03-01", (29, ECONOMY), (2, GALE))))
    assert one(open_doubts(alfa))["line"] == 32


def test_doubted_rows_shape_the_ships_usual_only_once_they_are_confirmed(alfa):
    strong = ECONOMY.replace("4400", "5500")
    alfa.send("log.csv", log(rows("2025-02-01", (28 + 31, strong))))
    assert one(open_doubts(alfa))["code"] == "held_power_vs_speed"
    alfa("confirm", one(open_doubts(alfa, "2025-02"))["doubt"], "--reason", "the gauge is right")
    assert not open_doubts(alfa)


def test_closing_on_the_sure_part_changes_nothing_if_anything_else_bars_it(doubted):
    logged, sure = doubted.total("2025-03")["saving_t"], saving(("reduced", 0, 4400, 17.2), ("reduced", 250, 6000, 23.4))
    assert "--strike" in doubted("close", "2025-03", status=1).stderr
    doubted.write("inbox/late.csv", log(rows("2025-03-02", (1, ECONOMY))))
    assert "late.csv" in doubted("close", "2025-03", "--strike", "no answer", status=1).stderr and len(open_doubts(doubted)) == 2
    (doubted / "inbox/late.csv").unlink()
    assert f"Struck: {logged - sure:.3f} t." in doubted("close", "2025-03", "--strike", "no answer").stdout
    assert payable(doubted) == doubted.total("2025-03")["saving_t"] == near(sure)
    doubted("verify")


@pytest.mark.parametrize("command", [("accept", "Alfa", "2025-03", "--reason"), ("close", "2025-03", "--accept")])
def test_an_acceptance_says_what_it_released(doubted, command):
    month = doubted.total("2025-03")
    assert f"Released: {month['held_t']:.3f} t." in doubted(*command, "checked").stdout
    assert payable(doubted) == month["saving_t"] and doubted.sql("SELECT held_t FROM v_accounts") == [{"held_t": 0}]


def test_a_struck_copy_earns_nothing_and_the_original_is_paid(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    days = [(1, f"economy,laden,{330 + day % 9},4400,{17 + day / 100},3.4") for day in range(31)]
    alfa.send("log.csv", log(rows("2025-03-01", *days) + rows("2025-03-01", *days, ship="Bravo")))
    logged = one(alfa.table("report", "2025-03"), ship="Alfa")["saving_t"]
    for verb, ship in (("confirm", "Alfa"), ("strike", "Bravo")):
        alfa(verb, one(open_doubts(alfa), ship=ship)["doubt"], "--reason", "by the AIS track")
    assert (payable(alfa), alfa.total("2025-03")["saving_t"], payable(alfa, ship="Bravo")) == (logged, logged, 0)
    alfa("verify")


SLIPS = [NO_MILES, GALE, "economy,laden,336,4400,1.7,0.3", "economy,laden,336,44000,17.2,3.4", "economy,laden,336,,13,3.4", "full,laden,372,6000,0,0",
         "port,laden,0,,0,0", "repair,laden,0,,40,2.7", "economy,laden,3360,4400,17.2,3.4", "economy,laden,250,2000,24,3.4"]


@pytest.mark.parametrize("settings", ["", "bonus_base,capped\n"], ids=["whole", "capped"])
def test_striking_every_doubt_leaves_the_sure_part_and_confirming_every_one_the_saving(alfa, settings):
    rng, ships = random.Random(settings), [f"Ship {number}" for number in range(40)]
    alfa.write("registry/settings.csv", "setting,value\ndocuments,periods\n" + settings)
    alfa.append("registry/ships.csv", "".join(f"{ship},Ladoga,Dry cargo\n" for ship in ships))
    lines = []
    for ship in ships:
        fuel_t, share = rng.uniform(16.5, 20.5), rng.uniform(0.02, 0.2)
        honest = lambda: rng.choice([f"economy,laden,{rng.uniform(330, 342):.3f},4400,{fuel_t:.2f},3.4"] * 4 + [PORT])  # noqa: E731
        lines += rows("2025-03-01", *[(1, rng.choice(SLIPS).replace(",3.4", f",{rng.uniform(3.3, 3.5):.4f}") if rng.random() < share else honest()) for _ in range(31)], ship=ship)
    alfa.send("log.csv", log(lines))
    before = {row["ship"]: row for row in alfa.sql("SELECT ship, saving_t, held_t, at_stake_t, held FROM v_accounts")}
    assert sum(0 < row["held_t"] < row["saving_t"] for row in before.values()) >= 5
    table = "".join(f"VERB,{doubt},checked,Head\n" for doubt in {row["doubt"]: 0 for row in open_doubts(alfa)})
    for verb in ("confirm", "strike"):
        home = alfa.copy(verb)
        home.write("decisions/all.csv", "decision,doubt,reason,by\n" + table.replace("VERB", verb))
        home("-q", "run")
        for row in home.sql("SELECT ship, saving_t, held FROM v_accounts"):
            was = before[row["ship"]]
            under_floor = was["at_stake_t"] - was["held_t"]
            assert not row["held"] and row["saving_t"] == (near(was["saving_t"]) if verb == "confirm" else near(was["saving_t"] - was["held_t"], under_floor + 0.05)), row


def test_a_ruling_is_changed_and_changed_back_in_its_row_while_a_copy_of_the_file_stands(doubted):
    first, second = (row["doubt"] for row in doubted.findings("2025-03") if row["doubt"] and row["at_stake_t"])

    def states_after(verb, name="mine"):
        doubted.write(f"decisions/{name}.csv", f"decision,doubt,reason,by\n{verb},{first},the deck log,Head\nconfirm,{second},a gale,Head\n")
        doubted("run")
        return [row["ruling"] for row in doubted.sql(f"SELECT ruling FROM v_rulings WHERE doubt = '{first}' AND state = 'stands'")]

    assert states_after("confirm") == states_after("confirm", "a copy") == ["confirmed"]
    assert states_after("strike") == states_after("confirm", "another copy") == ["struck"]
    assert states_after("confirm") == ["confirmed"]


def test_a_strike_is_not_given_back_when_the_month_that_set_the_usual_is_struck_too(alfa):
    alfa.send("log.csv", log(rows("2025-02-08", (21, ECONOMY.replace("4400", "4000").replace("17.2", "15.6")), (31, ECONOMY.replace("4400", "4600")))))
    sure_t = payable(alfa)
    assert sure_t < alfa.total("2025-03")["saving_t"] - 1
    for month, code in ("2025-03", "held_power_vs_speed"), ("2025-02", "held_incomplete_log"):
        alfa("strike", one(alfa.findings(month, code=code))["doubt"], "--reason", "no answer")
        assert alfa.total("2025-03")["saving_t"] == near(sure_t)
    alfa("verify")
