"""A file is its contents, not its path."""
import os
import shutil
import subprocess
import time

import pytest
from harness import PROGRAM, one, where
from ships import BRAVO, ECONOMY, FULL, HEADER, log, rows


def march(economy_days, **form):
    return log(rows("2025-03-01", (economy_days, ECONOMY), (31 - economy_days, FULL), **form))


def economy_days(home, ship="Alfa"):
    return home.total("2025-03", "--ship", ship)["economy_h"] / 24


def move(home, old, new):
    os.renames(home / "inbox" / old, home / "inbox" / new)
    return home.table("import")


@pytest.fixture(autouse=True)
def verified(alfa):
    yield
    alfa("verify")


@pytest.fixture
def wrong(alfa):
    alfa.send("new/log.csv", march(10))
    alfa.send("new/wrong.csv", log(rows("2025-03-11", (21, ECONOMY))))
    return alfa


def test_a_mistyped_year_wipes_out_no_earlier_month(alfa):
    alfa.send("log.csv", march(10))
    alfa.send("log.csv", log(rows("2025-04-01", (29, ECONOMY)) + rows("2024-04-30", (1, ECONOMY))))
    assert economy_days(alfa) == 10 and "2025-03" in one(alfa.findings("2025-03"), code="month_outlives_file")["message"]


def test_another_ships_file_of_the_same_name_erases_nothing(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    alfa.send("log.csv", march(10))
    alfa.send("log.csv", march(5, ship="Bravo"))
    assert (economy_days(alfa), economy_days(alfa, "Bravo")) == (10, 5)
    for name, header, figures in (("mech.csv", "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor", "2025-05,744,0,11000,1100,0.7"),
                                  ("paid.csv", "ship,period,position,amount", "2025-Q1,Captain,100")):
        alfa.send(name, log([f"Alfa,{figures}"], header))
        alfa.send(name, log([f"Bravo,{figures}5"], header))
    assert alfa.sql("SELECT state FROM v_statements UNION ALL SELECT state FROM v_payments") == [{"state": "counts"}] * 4


def test_a_withdrawal_follows_a_renaming_and_a_copy(wrong):
    wrong("withdraw", "wrong.csv")
    move(wrong, "new", "2025")
    wrong.send("again.csv", wrong.read("inbox/2025/wrong.csv"))
    assert economy_days(wrong) == 10
    wrong("import", "again.csv")
    assert economy_days(wrong) == 31


@pytest.mark.parametrize("name", ["wrong.csv", "march.csv", "copy.csv"])
def test_withdraw_takes_any_of_its_names(wrong, name):
    assert one(move(wrong, "new/wrong.csv", "march.csv"), kind="file")["result"] == "renamed"
    wrong.send("copy.csv", wrong.read("inbox/march.csv"))
    wrong("withdraw", name)
    wrong("import")
    assert economy_days(wrong) == 10


def test_a_renamed_file_goes_on_with_its_versions_and_is_cited_by_its_new_name(alfa):
    alfa.send("log.csv", march(10))
    move(alfa, "log.csv", "march.csv")
    assert alfa.sql("SELECT file FROM v_modes") == [{"file": "inbox/march.csv"}]
    lines = march(10).splitlines(keepends=True)
    alfa.send("march.csv", "".join(lines[:5] + lines[6:]))
    assert economy_days(alfa) == 9 and alfa("export", "log.csv", "1").stdout == march(10)


def test_a_name_that_gives_the_ship_is_part_of_the_file(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    nameless = march(10).replace("Alfa,", "").replace(HEADER, HEADER.removeprefix("ship,"))
    alfa.send("Alfa.csv", nameless)
    alfa("withdraw", "Alfa.csv")
    move(alfa, "Alfa.csv", "Bravo.csv")
    assert [row["ship"] for row in where(alfa.table("report", "2025-03"), level="ship")] == ["Bravo"]


def test_an_old_version_with_its_old_time_is_a_restored_copy(alfa):
    alfa.send("log.csv", march(20))
    shutil.copy2(alfa / "inbox/log.csv", alfa / "copy")
    alfa.send("log.csv", march(10))
    shutil.copy2(alfa / "copy", alfa / "inbox/log.csv")
    assert "left out" in alfa("import").stdout and economy_days(alfa) == 10
    alfa("close", "2025-03")


@pytest.mark.parametrize("hours, together", [(10, False), (90000, False), (90000, True)])
def test_a_time_in_the_future_outranks_no_later_correction(alfa, hours, together):
    os.utime(alfa.write("inbox/log.csv", march(20)), (time.time() + 3600 * hours,) * 2)
    if not together:
        alfa("import")
    alfa.send("fix.csv", march(10))
    assert economy_days(alfa) == 10


@pytest.mark.unsanitized
@pytest.mark.parametrize("folder", ["inbox", "inbox/new", "registry"])
def test_a_folder_that_cannot_be_listed_is_no_empty_one(wrong, folder):
    done = subprocess.run(["strace", "-f", "-o", os.devnull, "-P", wrong / folder, "-e", "inject=getdents64:error=EIO", PROGRAM, "-C", wrong.path, "-q", "run"],
                          capture_output=True, text=True)
    assert done.returncode == 1 and f"{folder}: cannot be read" in done.stderr
