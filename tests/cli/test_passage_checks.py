"""A log against the office's passages, and against its own positions. The figures are made up."""
import pytest
from harness import near, one
from ships import ECONOMY, FULL, HEADER, PORT, log, rows

TABLE = "ship,departed,due,arrived,distance,cargo_t\n"
PASSAGE = "Alfa,2025-03-03 00:00,2025-03-13 12:00,2025-03-13 00:00,3360,11000\n"
SHORT = "economy,laden,316,4100,16.0,3.4"
CODES = {"arrived_late", "miles_too_few", "hours_against_passage", "load_against_cargo"}
EQUATOR_MILES_A_DEGREE = 40075.017 / 360 / 1.852


def march(day=ECONOMY, days=10):
    return rows("2025-03-01", (2, PORT), (days, day), (29 - days, PORT))


def send(home, lines, passages=PASSAGE, header=HEADER):
    home.write("office/passages.csv", TABLE + passages)
    home.send("log.csv", log(lines, header))
    return [row for row in home.findings("2025") if row["code"] in CODES]


def sure_t(home, period="2025-03"):
    total = home.total(period)
    return total["saving_t"] - (total["held_t"] or 0)


@pytest.mark.parametrize("old, new", [
    ("", ""), ("3360", "3428"), ("3360", "3000"), ("03-13 00:00", "03-12 23:00"), ("03-03 00:00", "03-03 01:00"),
    (PASSAGE, "Alfa,2025-03-03,2025-03-12,2025-03-12,3360,11000\n"),
    (PASSAGE, "Alfa,2025-03-03 00:00,,2025-03-06 05:00,1078,\n"),
    (PASSAGE, "Alfa,2025-03-03 00:00,,2025-03-09 05:00,2086,\nAlfa,2025-03-09 05:00,,,1274,\n")],
    ids=["as logged", "fair current", "longer route", "clocks at arrival", "clocks at departure", "dates only", "next not listed", "next has no arrival"])
def test_an_honest_log_is_not_doubted(alfa, old, new):
    assert send(alfa, march(), PASSAGE.replace(old, new)) == []


def test_noon_reports_that_span_the_departure_and_the_arrival_are_not_doubted(alfa):
    days = [(0, 0), (5, 70), *[(24, 336)] * 5, (7, 98), (0, 0)]
    lines = [f"Alfa,2025-03-{day:02} 12:00,{'economy' if hours else 'port'},laden,{hours},{miles},4400,{0.72 * hours},3" for day, (hours, miles) in enumerate(days, 2)]
    header = "ship,end,mode,load,underway_h,miles,power_kw,fuel_hfo_t,fuel_mgo_t"
    passage = "Alfa,2025-03-03 07:00,,2025-03-08 19:00,1848,11000\n"
    assert send(alfa, lines, passage, header) == []
    assert one(send(alfa, [line.replace(",7,98,", ",19,98,") for line in lines], passage, header))["code"] == "hours_against_passage"


def test_a_gap_in_the_log_is_no_shortfall(alfa):
    assert send(alfa, march()[:5] + march()[6:]) == []


@pytest.mark.parametrize("lines, code, said", [
    (march(SHORT), "miles_too_few", "6.0% short of the distance by office/passages.csv:2"),
    (march("economy,laden,305.45,3700,15.0,3.4", 11), "hours_against_passage", "264.0 h under way, but there are 240.0 h"),
    (march("economy,ballast,336,4200,16.4,3.4"), "load_against_cargo", "11000 t of cargo (office/passages.csv:2) means laden")], ids=["miles", "hours", "load"])
def test_padding_is_held_and_the_rest_is_sure(alfa, lines, code, said):
    honest = alfa.copy("honest")
    send(honest, march())
    doubt = one(send(alfa, lines))
    assert doubt["code"] == code and said in doubt["message"]
    assert 0.5 * sure_t(honest) < sure_t(alfa) < 1.03 * sure_t(honest) < 0.9 * alfa.total("2025-03")["saving_t"]


def test_a_late_arrival_puts_all_its_economy_at_stake_until_the_due_time_is_corrected(alfa):
    doubt = one(send(alfa, march(), PASSAGE.replace("03-13 12:00", "03-12 08:00")))
    assert (doubt["code"], doubt["at_stake_t"], sure_t(alfa)) == ("arrived_late", near(alfa.total("2025-03")["saving_t"]), 0)
    assert send(alfa, march()) == [] and sure_t(alfa) > 0


def test_a_passage_is_judged_whole_whichever_month_changes(alfa):
    passage = "Alfa,2025-03-22 00:00,,2025-04-11 00:00,6720,\n"
    assert send(alfa, rows("2025-03-01", (21, PORT), (10, ECONOMY)), passage) == []
    alfa.send("april.csv", log(rows("2025-04-01", (10, SHORT), (20, PORT))))
    assert [row["month"] for row in alfa.findings("2025", code="miles_too_few")] in (["2025-03", "2025-04"], ["2025-04", "2025-03"])
    alfa("withdraw", "office/passages.csv")
    assert alfa.findings("2025", code="miles_too_few") == []
    alfa("verify")


def with_positions(lines, current=1):
    """Eastwards along the equator and over the 180th meridian, at 336 miles on an economy day and 372 on a full one."""
    east, placed = 170, []
    for line in lines:
        east += current * (336 if ",economy," in line else 372 if ",full," in line else 0) / EQUATOR_MILES_A_DEGREE
        placed.append(f"{line},0,{(east + 180) % 360 - 180:.4f},{line.split(',')[5]}")
    return placed


def short_months(home, lines, last_column="note"):
    home.send("log.csv", log(lines, f"{HEADER},lat,lon,{last_column}"))
    return sorted(row["month"] for row in home.findings("2025", code="miles_too_few"))


def test_positions_show_short_economy_miles_among_honest_full_ones(alfa):
    honest = alfa.copy("honest")
    assert short_months(honest, with_positions(rows("2025-03-01", (6, ECONOMY), (25, FULL)))) == []
    assert short_months(alfa, with_positions(rows("2025-03-01", (6, SHORT), (25, FULL)))) == ["2025-03"]
    assert sure_t(alfa) == near(sure_t(honest), 0.1 * sure_t(honest))


def test_one_mistyped_position_raises_nothing(alfa):
    lines = with_positions(rows("2025-03-01", (9, ECONOMY), (22, PORT)))
    lines[4] = lines[4].replace(",3.4,0,", ",3.4,40,")
    assert short_months(alfa, lines, "ground_miles") == []


def test_two_per_cent_is_a_current_for_a_month_but_not_for_three_nor_over_the_ground(alfa):
    lines = with_positions(rows("2025-01-01", (90, ECONOMY)), current=1.02)
    assert short_months(alfa.copy("ground"), lines, "ground_miles") == ["2025-01", "2025-02", "2025-03"]
    assert short_months(alfa, lines[31:]) == []
    assert short_months(alfa, lines) == ["2025-03"]


@pytest.mark.parametrize("passage, is_late", [("Alfa,2025-03-03 00:00,2025-03-13,2025-03-13 01:00", False), ("Alfa,2025-03-03 00:00,2025-03-12,2025-03-13 01:00", True),
                                              ("Alfa,2025-03-03 00:00,2025-03-13 12:00,2025-03-12", False)])
def test_a_date_with_no_time_is_the_whole_day(alfa, passage, is_late):
    send(alfa, march(), passage + ",3360,11000\n")
    assert {row["code"] for row in alfa.findings("2025-03")} & CODES == ({"arrived_late"} if is_late else set())


@pytest.mark.parametrize("miles", ["", "200"])
def test_one_rows_slip_is_not_charged_again_to_the_rest_of_its_passage(alfa, miles):
    lines = march()
    lines[5] = lines[5].replace(",336,", f",{miles},")
    unlisted = alfa.copy("unlisted")
    unlisted.send("log.csv", log(lines))
    assert send(alfa, lines) == [] and sure_t(alfa) == near(sure_t(unlisted)) and sure_t(alfa) > 0


def test_steaming_after_the_arrival_does_not_make_up_for_short_miles(alfa):
    def with_a_day_after(day):
        return rows("2025-03-01", (2, PORT), (10, day), (1, "reduced,laden,280,2600,10.5,3.4"), (18, PORT))

    assert send(alfa, with_a_day_after(ECONOMY)) == []
    assert one(send(alfa, with_a_day_after(SHORT)))["code"] == "miles_too_few"


@pytest.mark.parametrize("confirmed, corrected", [(("3360", "3500"), ("3360", "3900")), (("03-13 12:00", "03-12 12:00"), ("03-13 12:00", "03-08 12:00"))])
def test_a_confirmation_lapses_when_the_passage_is_corrected_in_what_was_doubted(alfa, confirmed, corrected):
    alfa("confirm", one(send(alfa, march(), PASSAGE.replace(*confirmed)))["doubt"], "--reason", "a fair current")
    assert one(send(alfa, march(), PASSAGE.replace(*confirmed).replace("11000", "11100")))["ruling"] == "confirmed"
    assert one(send(alfa, march(), PASSAGE.replace(*corrected)))["ruling"] == "" and alfa.total("2025-03")["held_t"] > 0
