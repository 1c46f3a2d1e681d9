"""What stands between a month and its closing, and the registry's mishaps."""
import openpyxl
import pytest
from harness import one, where
from ships import BRAVO, ECONOMY, FULL, REGISTRY, log, payable, rows

MARCH = log(rows("2025-03-01", (31, ECONOMY)))


def test_a_group_or_series_retyped_in_another_case_is_the_same_one(alfa):
    alfa.send("log.csv", log(rows("2025-01-01", (365, ECONOMY))))
    alfa("close", "2025-H1")
    before = alfa.total("2025")["saving_t"]
    alfa.edit("registry/ships.csv", "Dry cargo", "Dry Cargo")
    alfa.edit("registry/series.csv", "Ladoga", "LADOGA")
    alfa("import")
    assert [(row["group"], row["series"], row["saving_t"]) for row in alfa.table("report", "2025", "--group", "dry cargo")[:-2]] == [("Dry Cargo", "LADOGA", before)] * 2
    assert "Q = 12000 t" in alfa("explain", "Alfa", "2025-03").stdout


def test_a_vanished_table_a_stray_file_and_an_unused_series_are_findings(alfa):
    alfa.write("registry/settings.csv", "setting,value\nbonus_base,capped\n")
    alfa.send("log.csv", MARCH)
    (alfa / "registry/settings.csv").rename(alfa / "registry/settings (1).csv")
    (alfa / "registry/bonus.csv").rename(alfa / "registry/bonus.txt")
    alfa.append("registry/series.csv", "Ladgoa,2025,12000,7800,16,17,0.92,0.232,0.028,0.022,0.85,norm\n")
    assert "settings (1).csv" in alfa("run").stdout
    assert {row["code"]: row["file"] for row in alfa.findings("2025-03")} == {
        "table_gone": "registry/settings.csv", "stray_file": "registry/settings (1).csv", "series_unused": "registry/series.csv"}


@pytest.mark.parametrize("name, content, is_tried, concerns", [
    ("inbox/fix.csv", log(rows("2025-03-11", (9, FULL), (1, FULL.replace("full", "storm")))), True, True),
    ("inbox/fix.csv", log(rows("2025-03-31", (1, FULL.replace("full", "storm")), (9, FULL))), True, True),
    ("inbox/fix.csv", log(rows("2025-03-11", (10, FULL), ship="Alfaa")), True, True),
    ("inbox/fix.csv", log(rows("2025-03-11", (10, FULL))), False, True),
    ("inbox/notes.txt", "who knows", True, True),
    ("registry/prices.csv", REGISTRY["prices"].replace("31000", "32000"), False, True),
    ("inbox/may.csv", log(rows("2025-05-01", (9, FULL), (1, FULL.replace("full", "storm")))), True, False),
    ("inbox/april.csv", log(rows("2025-04-01", (10, FULL))), False, False),
], ids=["refused", "its bad row alone", "a misspelt ship", "waiting", "undated", "the registry", "another month's", "waiting for another month"])
def test_a_file_that_may_concern_the_period_needs_accepting(alfa, name, content, is_tried, concerns):
    alfa.send("log.csv", MARCH)
    alfa.write(name, content)
    if is_tried:
        alfa("import", status=1)
    assert (f"held: {name}" in alfa("close", "2025-03", status=int(concerns)).stderr) == concerns
    alfa("close", "2025-03", "--accept", "the first log is right")


def test_the_closing_and_its_forms_name_a_ship_that_sent_nothing(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    alfa.send("log.csv", MARCH)
    assert "Sent nothing: Bravo." in alfa("close", "2025-03").stdout and "sent nothing: Bravo" in one(alfa.table("journal"), action="close")["detail"]
    assert all("Sent nothing: Bravo." in sheet["A3"].value for sheet in openpyxl.load_workbook(alfa / "reports/2025/2025-03.xlsx"))
    alfa("verify")


def test_closing_december_again_freezes_a_price_that_has_become_known(alfa):
    alfa.edit("registry/prices.csv", "2025,standard,32400\n", "")
    alfa.send("log.csv", log(rows("2025-10-01", (92, ECONOMY))))
    alfa("close", "2025-12")
    for price in ("32400", "40000"):
        alfa.write("registry/prices.csv", REGISTRY["prices"].replace("32400", price))
        alfa("import")
        alfa("close", "2025-12")
        quarter = alfa.total("2025-Q4")
        assert quarter["saving_money"] == pytest.approx(32400 * quarter["saving_t"])
    alfa("verify")


def test_an_acceptance_releases_one_month_and_lapses_if_that_changes(alfa):
    gale = "economy,laden,320,6000,23.4,3.4"
    lines = rows("2025-03-01", (28, ECONOMY), (3, gale), (27, ECONOMY), (3, gale))
    alfa.send("log.csv", log(lines))
    assert "needs --reason" in alfa("accept", "Alfa", "2025-03", status=2).stderr
    alfa("accept", "alfa", "2025-03", "--reason", "towing")
    alfa.send("log.csv", log(lines + rows("2025-05-01", (3, FULL))))
    assert payable(alfa) == alfa.total("2025-03")["saving_t"] and alfa.total("2025-04")["held_t"] > 0 and not alfa.findings("2025-03", code="held_doubt")
    assert "towing" in one(alfa.table("audit", "2025-03"), check="accepted_hold")["remark"]
    alfa("accept", "Alfa", "2025-03", "--reason", "again", status=2)
    alfa.edit("inbox/log.csv", "03-02 00:00,economy,laden,336,4400,17.2", "03-02 00:00,economy,laden,336,4400,17.3")
    alfa("import")
    assert payable(alfa) < alfa.total("2025-03")["saving_t"]
    alfa("accept", "Alfa", "2025-03", "--reason", "towing still")
    alfa("close", "2025-03")
    assert "towing still" in where(alfa.table("audit", "2025-03"), check="accepted_hold")[0]["remark"]
    alfa("verify")
