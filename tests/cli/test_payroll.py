"""Bonuses by person, against a separate calculation; and their audit."""
import random
from collections import defaultdict
from datetime import date, timedelta
from fractions import Fraction

import openpyxl
import pytest
from harness import LADOGA_MARCH, MARCH_T, near, one, where
from pages import read

CREW = "person,number,position,ship,group,from,until\n"
PAID = "period,position,ship,group,amount,person\n"
TWO_CAPTAINS = CREW + "Captain A,1,Captain,Ладога,,2025-01-01,2025-03-10\nCaptain B,2,Captain,Ладога,,2025-03-11,\n"
POST = round(MARCH_T * 31000 * 1.5) / 100
RATES = {"Captain": ("ship", 1.5), "Chief engineer": ("ship", 2), "Group dispatcher": ("ship_group", 0.4), "Head of heat engineering": (None, 0.25)}


def days_of(month):
    first = date.fromisoformat(month + "-01")
    return [first + timedelta(day) for day in range(31) if (first + timedelta(day)).month == first.month]


def shares(accounts, crew, quarter, prices):
    """By position, owner and person: the exact amount and days. By position and owner: what rests on held months."""
    months = [f"2025-{month:02}" for month in range(3 * quarter - 2, 3 * quarter + 1)]
    people, held = defaultdict(lambda: [0, 0]), {}
    for position, (key, percent) in RATES.items():
        for owner in {account[key] if key else "" for account in accounts}:
            own = [row for row in accounts if (not key or row[key] == owner) and (row["month"] in months or quarter == 4 and row["saving_t"] > 0)]
            money = [row["saving_t"] * (prices[0] if quarter < 4 else prices[1] - (row["month"] not in months) * prices[0]) for row in own]
            earned = defaultdict(float)
            for month in {*months, *(row["month"] for row in own)} if own else ():
                bonus = sum(part for part, row in zip(money, own) if row["month"] == month) * percent / 100
                for day in days_of(month):
                    holders = {row[0] for row in crew if row[1:3] == (position, owner) and row[3] <= day <= row[4]} or {""}
                    for person in holders:
                        earned[person] += bonus / len(days_of(month)) / len(holders)
                        people[position, owner, person][1] += Fraction(month in months, len(holders))
            for person, amount in earned.items():
                people[position, owner, person][0] = max(0, amount)
            doubted = sum(part * row["held_t"] / row["saving_t"] for part, row in zip(money, own) if row["held_t"]) * percent / 100
            if min(earned.values(), default=0) >= 0:  # else what is held depends on whose correction is waived
                held[position, owner] = min(sum(earned.values()), max(0, doubted))
    return people, held


@pytest.mark.parametrize("seed, year_price", [(1, 32400), (2, 25000), (3, 15000)], ids=["a dearer year", "a cheaper one", "a negative fourth quarter"])
def test_random_crews_agree_with_a_separate_calculation(fleet, seed, year_price):
    rng = random.Random(seed)
    fleet.edit("registry/prices.csv", "32400", str(year_price))
    fleet("import")
    accounts = fleet.sql("SELECT * FROM v_accounts WHERE month LIKE '2025%'")
    posts = [(position, owner) for position, (key, _) in RATES.items() for owner in sorted({row[key] if key else "" for row in accounts})]
    crew = [(f"Person {rng.randrange(4)}-{number}", *post, first := date(2025, 1, 1) + timedelta(rng.randrange(-30, 365)), first + timedelta(rng.randrange(200)))
            for number, post in enumerate(posts) for _ in range(rng.randrange(5))]

    def place(position, owner):
        return f"{position},{owner}," if RATES[position][0] == "ship" else f"{position},,{owner}"

    fleet.write("registry/crew.csv", CREW + "".join(f"{person},,{place(position, owner)},{first},{last}\n" for person, position, owner, first, last in crew))
    advances = {row[:3]: rng.randrange(10**7) / 100 for row in crew if row[3] <= date(2025, 8, 1) <= row[4]}
    fleet.send("paid.csv", PAID + "".join(f"2025-08,{place(*key[1:])},{amount},{key[0]}\n" for key, amount in advances.items()))
    for quarter in (3, 4):
        people, held = shares(accounts, crew, quarter, (31000, year_price))
        lines, sums = fleet.table("payroll", f"2025-Q{quarter}"), defaultdict(lambda: [0, 0])
        assert len(lines) == len(people)
        for line in lines:
            post = line["position"], line["ship"] or line["group"]
            assert [line["amount"], line["days"]] == near([float(figure) for figure in people[*post, line["person"]]], 0.016)
            assert line["paid"] == (advances.get((line["person"], *post), 0) if quarter == 3 else 0) and 0 <= line["held_amount"] <= line["amount"]
            assert line["payable"] - line["overpaid"] == near(line["amount"] - line["paid"] - line["held_amount"])
            sums[post] = [sums[post][0] + line["amount"], sums[post][1] + line["held_amount"]]
        for bonus in fleet.table("bonus", f"2025-Q{quarter}"):
            post = bonus["position"], bonus["ship"] or bonus["group"]
            assert sums[post] == near([bonus["amount"], bonus["held_amount"]]) and bonus["held_amount"] == near(held.get(post, bonus["held_amount"]), 0.011)
        assert quarter == 4 or 0 < held["Captain", "Mezen"] < sums["Captain", "Mezen"][0]
    assert (year_price == 15000) == (one(fleet.table("bonus", "2025-Q4"), position="Head of heat engineering")["base_money"] < 0)


@pytest.fixture
def march(home):
    home.write("registry/crew.csv", TWO_CAPTAINS)
    home.send("log.csv", LADOGA_MARCH)
    return home


def amounts(home, period="2025-Q1"):
    return {line["person"]: line["amount"] for line in where(home.table("payroll", period), position="Captain")}


def test_closing_freezes_the_people_if_any_were_listed(march):
    assert amounts(march) == near({"Captain A": POST * 10 / 31, "Captain B": POST * 21 / 31}, 0.01)
    late = march.copy("late")
    march("close", "2025-03")
    march.write("registry/crew.csv", CREW + "Captain C,,Captain,Ладога,,2025-01-01,\n")
    march("import")
    assert amounts(march) == near({"Captain C": 0, "Captain A": POST * 10 / 31, "Captain B": POST * 21 / 31}, 0.01)
    late.write("registry/crew.csv", CREW)
    late("import")
    late("close", "2025-03")
    late.write("registry/crew.csv", TWO_CAPTAINS)
    late("import")
    assert set(amounts(late)) == {"Captain A", "Captain B"}


def test_empty_posts_and_two_ships_are_found_and_no_report_names_anyone(march):
    march.append("registry/crew.csv", "Captain B,2,Captain,Свирь,,2025-03-20,\n")
    march.write("inbox/paid.csv", PAID + "2025-03,Captain,Ладога,,1000,Captain A\n2025-02,Captain,Ладога,,5,Captain Z\n2025-03,Captain,Ладога,,7,\n")
    march.write("inbox/bad.csv", PAID + "2025-03,Captain,Ладога,,Captain B,1\n")
    march.write("inbox/signed.csv", PAID + "2025-03,Captain,Свирь,,3,Captain B\n2025-03,Captain,Свирь,,Captain Z,1\n\nSigned by Captain Z\n")
    march("import", "--skip-bad-rows", march / "inbox/signed.csv", status=None)
    march.with_documents()("run", status=1)
    assert "Captain Z" not in str(march.findings("2025-Q1")) and march.findings("2025-Q1", code="row_skipped")
    assert one(march.findings("2025-Q1"), code="person_on_two_ships")["line"] == 4 and march.findings("2025-Q1", code="post_empty", ship="Ладога")
    assert one(march.findings("2025-Q1"), code="payment_without_name")["line"] == 4
    for path in (march / "reports").rglob("*.*"):
        text = read(path).text if path.suffix == ".html" else str([list(sheet.values) for sheet in openpyxl.load_workbook(path, read_only=True)])
        assert not [name for name in ("Captain A", "Captain B", "Captain Z") if name in text], path
    assert "Captain A,1,Captain,Ладога" in march.read("payroll/2025/2025-Q1-payroll.csv") and (march / "payroll").stat().st_mode & 7 == 0
    assert all(step in read(march / "payroll/2025/2025-Q1-slips.html").text for step in ("Captain B (2)", "50.174", "31,000.00", "1.5%", "1,000.00"))


@pytest.mark.parametrize("files, cause", [
    ([f"2025-Q1,Captain,Ладога,,{POST},"], None), (["2025-03,Captain,Ладога,,1000,Captain B"], None), (["2025-03,Captain,Ладога,,1000,"], None),
    ([f"2025-Q1,Captain,Ладога,,{POST * 10 / 31:.2f},Captain A", f"2025-Q1,Captain,Ладога,,{POST * 21 / 31:.2f},2"], None),
    ([f"2025-Q1,Captain,Ладога,,{POST},", f"2025-Q1,captain,ладога,,{POST},"], "more was paid"),
    ([f"2025-Q1,Captain,Ладога,,{POST},Captain A\n2025-Q1,Captain,Ладога,,{POST},Captain B"], "more was paid"),
    ([f"2025-Q1,Captain,Ладога,,{POST},", "2025-03,Captain,Ладога,,1,Captain B"], "more was paid"),
    (["2025-Q1,Captain,Ладога,,5,Captain Z"], "not in the post"), (["2025-02,Captain,Ладога,,5,Captain B"], "not in the post")])
def test_which_payments_are_differences(march, files, cause):
    for number, rows in enumerate(files):
        march.send(f"paid {number}.csv", PAID + rows + "\n")
    differences = where(march.table("audit", "2025-Q1", status=int(bool(cause))), verdict="differs")
    assert not cause or any(cause in row["remark"] for row in differences)


def test_paying_what_is_held_differs_until_it_is_accepted_at_its_price(march):
    march.send("log.csv", LADOGA_MARCH.replace("1344", "400"))
    due = one(march.table("bonus", "2025-Q1", "--ship", "Ладога"), position="Captain")["amount"]
    march.send("paid.csv", PAID + f"2025-Q1,Captain,Ладога,,{due},\n")
    assert "what is held was paid" in one(march.table("audit", "2025-Q1", status=1), verdict="differs")["remark"]
    march("accept", "Ладога", "2025-03", "--reason", "checked")
    assert one(march.table("audit", "2025-Q1"), check="accepted_doubt", line=8)["stated"] > 1


def test_explain_leads_from_a_fourth_quarters_amount_to_the_months(fleet):
    fleet("import")
    tonnes = {row["month"]: row["saving_t"] for row in fleet.sql("SELECT * FROM v_accounts WHERE ship = 'Ilmen' AND month LIKE '2025%'")}
    base = sum(saving * (32400 - 31000 * (month < "2025-10")) for month, saving in tonnes.items())
    ships, captains = fleet("explain", "Ilmen", "2025-Q4").stdout, fleet("explain", "2025-Q4", "--person", "captain a").stdout
    assert ships.count(f"{base:,.2f}") >= 2 and f"{tonnes['2025-01'] * 1400:,.2f}" in ships and ships.count("item 10") == 3
    assert f"{base:,.2f} × 1.5%" in captains and "earlier tonnes" in captains
    fleet("explain", "2025-Q4", "--person", "Nobody", status=2)


def test_an_empty_date_in_the_crew_list_is_asked_for_as_a_date(home):
    home.write("registry/crew.csv", "person,position,ship,from\nCaptain A,Captain,Ладога,\n")
    assert "crew.csv:2: from: found an empty cell, expected a date like" in home("import", status=1).stderr
