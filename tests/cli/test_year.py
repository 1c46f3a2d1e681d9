"""A whole year in the department, with every amount worked out apart from the program."""
from datetime import datetime, timedelta

import openpyxl
import reference
from harness import HEADER, near, one, where

RATES = {"Captain": 1.5, "Chief engineer": 2, "Group dispatcher": 0.4, "Head of heat engineering": 0.25}


def rows_of(month, economy_miles=3120):
    hours = (datetime(2025 + month // 12, month % 12 + 1, 1) - datetime(2025, month, 1)) / timedelta(hours=1)
    return [("full", "laden", 120, 1824, 5700, 113, 17), ("economy", "laden", 240 - 2 * month, economy_miles - 26 * month, 3560, 136, 34),
            ("port", "laden", hours - 360 + 2 * month, 0, 0, 0, 40)]


def log(month, rows):
    text, start = HEADER, datetime(2025, month, 1)
    for mode, load, hours, miles, kw, hfo, mgo in rows:
        text += f"Ладога,{start},{start + timedelta(hours=hours)},{mode},{load},{month},,{miles},{kw},{hfo},{mgo},\n"
        start += timedelta(hours=hours)
    return text


def test_a_year(home):
    def tonnes(first, last):
        return sum(saving[month] for month in range(first, last + 1))

    def assert_stands(period, saving_t, money):
        total = home.total(period)
        assert (total["saving_t"], total["saving_money"]) == (near(saving_t), near(money, 1e-4))

    def due(period):
        return {row["position"]: row["amount"] for row in home.table("bonus", period)}

    def bonuses(money):
        return {position: reference.bonus(money, percent) for position, percent in RATES.items()}

    saving = {month: reference.app5(rows_of(month), 0.232 if month < 10 else 0.229).saving for month in range(1, 13)}
    assert all(saving.values())
    home.edit("registry/prices.csv", "2025,standard,28500\n", "")

    # February's log is late, and half of it is held until the rest comes.
    for month in (1, 3):
        home.send(f"{month}.csv", log(month, rows_of(month)))
    assert home.findings("2025-02", code="ship_silent", ship="Ладога")
    home.send("2.csv", log(2, rows_of(2)[:2]))
    assert {row["held"] for row in home.table("bonus", "2025-Q1")} == {"yes"}
    assert "Ладога, 2025-02: incomplete log" in home("close", "2025-Q1", status=1).stderr
    home.send("2.csv", log(2, rows_of(2)))
    assert_stands("2025-Q1", tonnes(1, 3), tonnes(1, 3) * 31000)

    # March is corrected, and the quarter is closed and paid, with an advance for January.
    home.send("3 corrected.csv", log(3, rows_of(3, 3150)))
    saving[3] = reference.app5(rows_of(3, 3150)).saving
    head = home("close", "2025-Q1").stdout.split("\n")[1].split()[-1]
    assert head in openpyxl.load_workbook(home / "reports/2025/2025-Q1.xlsx")["App. 4"]["A3"].value
    paid = bonuses(tonnes(1, 3) * 31000)
    assert due("2025-Q1") == paid
    home.send("paid.csv", f"period,position,ship,amount\n2025-01,Captain,Ладога,1000\n2025-Q1,Captain,Ладога,{paid['Captain'] - 1000:.2f}\n")
    audit = home.table("audit", "2025-Q1")
    assert one(audit, check="payment", item="Captain")["verdict"] == "agrees"
    assert one(audit, check="payment", item="Chief engineer")["verdict"] == "unpaid"
    assert one(audit, check="correction")["file"] == "inbox/3 corrected.csv"

    # New norms, a new price and new rates leave the closed quarter as it was, and show what they would do.
    home.edit("registry/series.csv", "0.232", "0.24")
    home.edit("registry/prices.csv", "31000", "32000")
    home.edit("registry/bonus.csv", "Captain,ship,1.5", "Captain,ship,9")
    home("run")
    assert_stands("2025-Q1", tonnes(1, 3), tonnes(1, 3) * 31000)
    assert due("2025-Q1") == paid and "main engine 0.232" in home("explain", "Ладога", "2025-03").stdout
    renormed = reference.app5(rows_of(3, 3150), 0.24).saving
    told = " ".join(row["message"] for row in home.findings("2025-03", code="closed_month_differs"))
    assert f"it would be {renormed:.1f} t" in told and "a bonus rate" in told
    home.edit("registry/prices.csv", "32000", "31000")
    home.edit("registry/bonus.csv", "Captain,ship,9", "Captain,ship,1.5")
    home("run")

    # March alone is reopened: the captain now has less than is due.
    home("reopen", "2025-03", "--reason", "new norms")
    audit = home.table("audit", "2025-Q1", status=1)
    reopened = one(audit, check="reopened")
    assert (reopened["stated"], reopened["ours"]) == (near(saving[3]), near(renormed)) and "new norms" in reopened["remark"]
    assert any("registry/series.csv" in row["remark"] for row in where(audit, check="movement"))
    saving[3] = renormed
    assert one(audit, verdict="differs")["difference"] == near(paid["Captain"] - bonuses(tonnes(1, 3) * 31000)["Captain"])

    # The rest of the year comes, and its price is not known yet.
    for month in range(4, 13):
        home.write(f"inbox/{month}.csv", log(month, rows_of(month)))
        saving[month] = reference.app5(rows_of(month), 0.24 if month < 10 else 0.229).saving
    home("run")
    home("close", "2025-12")
    assert_stands("2025-Q4", tonnes(10, 12), tonnes(10, 12) * 31000)
    assert "provisional" in home("close", "2025", status=1).stderr

    # A low price makes Q4 negative: it pays nothing, and takes nothing from the other quarters.
    home.append("registry/prices.csv", "2025,standard,20000\n")
    home("run")
    fourth = tonnes(1, 12) * 20000 - tonnes(1, 9) * 31000
    assert_stands("2025-Q4", tonnes(10, 12), fourth)
    captain = one(home.table("bonus", "2025-Q4"), position="Captain")
    assert fourth < 0 and (captain["base_money"], captain["amount"]) == (near(fourth, 1e-4), 0)
    assert due("2025") == near({position: sum(bonuses(tonnes(first, first + 2) * 31000)[position] for first in (1, 4, 7)) for position in RATES})

    # The closed year keeps its price, and the paper signed in spring still pins the journal.
    home("close", "2025")
    home.edit("registry/prices.csv", "20000", "40000")
    home("run")
    assert_stands("2025", tonnes(1, 12), tonnes(1, 12) * 20000)
    assert_stands("2025-H2", tonnes(7, 12), tonnes(7, 9) * 31000 + fourth)
    assert home.findings("2025", code="closed_price_differs")
    assert [row["action"] for row in home.table("journal") if "close" in row["action"] or "open" in row["action"]] == ["close", "reopen", "close", "close"]
    assert "closed months: 12" in home("verify", "--head", head).stdout
