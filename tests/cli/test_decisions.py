"""Closing, reopening, accepting and withdrawing by a file in decisions/."""
import fcntl
import getpass
import os
import shutil
import time

import pytest
from harness import LADOGA_MARCH, MARCH_T, near, one, where

COLUMNS = "decision,period,ship,file,reason,by\n"
HELD = LADOGA_MARCH.replace("1344", "134")


def decide(home, *rows, name="d.csv", status=0):
    time.sleep(0.02)  # a file's time is coarser than the program's
    home.write("decisions/" + name, COLUMNS + "".join(row + "\n" for row in rows))
    return home("-q", "run", status=status).stderr


def deeds(home):
    return [row["action"] for row in home.table("journal") if row["action"] not in ("registry", "import")]


@pytest.fixture
def march(home):
    home.send("log.csv", LADOGA_MARCH)
    return home


def test_a_row_is_carried_out_once_and_journalled_with_its_author_and_owner(march):
    decide(march, "close,2025-03,,,,Head A")
    assert march.table("journal")[-1]["user"] == f"Head A ({getpass.getuser()}, decisions/d.csv:2)"
    march("reopen", "2025-03", "--reason", "by hand")
    decide(march, "close,2025-03,,,,Head A")
    assert deeds(march) == ["close", "reopen"]
    decide(march, "close,2025-03,,,,Head A", "close,2025-03,,,,Head A")
    assert deeds(march) == ["close", "reopen", "close"]
    march("verify")


def test_a_file_that_is_renamed_copied_or_saved_anew_withdraws_no_second_version(march):
    march.send("log.csv", HELD)
    decide(march, "withdraw,,,inbox\\log.csv,,Head A")
    (march / "decisions/d.csv").rename(march / "decisions/e.csv")
    shutil.copy2(march / "decisions/e.csv", march / "decisions/f.csv")
    march("-q", "run")
    rows = "withdraw,,,inbox\\log.csv,,Head A", "close,2025-03,,,,Head A"
    assert "g.csv:2: decision: declined: it was carried out before" in decide(march, *rows, name="g.csv", status=1)
    assert deeds(march) == ["withdraw", "close"] and march.total("2025-03")["saving_t"] == near(MARCH_T)


@pytest.mark.parametrize("edited", ["withdraw,,,log.csv,a slip,A", "withdraw,,,log.csv,,B", "withdraw,2025-03,Ладога,inbox/log.csv,,A"])
def test_rewording_a_row_repeats_nothing(march, edited):
    march.send("log.csv", HELD)
    decide(march, "withdraw,,,log.csv,,A")
    decide(march, edited)
    assert deeds(march) == ["withdraw"]


def test_rewording_one_row_does_not_revive_another(march):
    decide(march, "reopen,2025-03,,,too early,A", "close,2025-03,,,chekced,A", status=1)
    decide(march, "reopen,2025-03,,,too early,A", "close,2025-03,,,checked,A")
    assert deeds(march) == ["accept", "close"]


def test_a_file_that_was_away_or_is_saved_under_another_name_repeats_nothing(march):
    rows = "close,2025-03,,,,A", "reopen,2025-03,,,late log,A"
    decide(march, *rows)
    march("close", "2025-03")
    (march / "decisions/d.csv").unlink()
    march("-q", "run")
    decide(march, *rows)
    decide(march, *rows, name="copy.csv")
    assert "put 2 in this row" in decide(march, "reopen,2025-03,,,another wording,B", name="other.csv", status=1)
    assert deeds(march) == ["close", "reopen", "close"]


def test_one_file_saved_over_and_over_asks_again_by_the_occasion(march):
    def ask(row, status=0):
        time.sleep(0.02)
        march.write("decisions/p.csv", "decision,period,reason,by,occasion\n" + row + "\n")
        return march("-q", "run", status=status).stderr

    ask("close,2025-03,,A,")
    ask("reopen,2025-03,late log,A,")
    assert "put 2 in this row" in ask("close,2025-03,,A,", status=1)
    ask("close,2025-03,,A,2")
    march("reopen", "2025-03", "--reason", "by hand")
    assert "put 3 in this row" in ask("close,2025-03,,B,2", status=1)
    assert deeds(march) == ["close", "reopen", "close", "reopen"]
    ask("close,2025-03,,B,3")
    assert deeds(march) == ["close", "reopen", "close", "reopen", "close"]


@pytest.mark.parametrize("row, change, cause", [
    ("close,2025-Q1,,,why,A", ("inbox/log.csv", "1344", "1300"), "the figures of 2025-03 changed"),
    ("close,2025-03,,,,A", ("registry/bonus.csv", "1.5", "15"), "the rates"),
    ("close,2025-03,,,,A", ("registry/settings.csv", "documents,", "bonus_base,capped\ndocuments,"), "the settings"),
    ("accept,2025-03,Ладога,,why,A", ("inbox/log.csv", "1344", "134"), "the figures of 2025-03 changed"),
    ("withdraw,,,log.csv,,A", ("inbox/log.csv", "1344", "1300"), "a version of inbox/log.csv came")])
def test_it_is_declined_if_its_figures_changed_until_the_file_is_saved_again(march, row, change, cause):
    path = march.write("decisions/d.csv", COLUMNS + row + "\n")
    os.utime(path, (time.time() + 3600,) * 2)  # by a fast clock
    march.edit(*change)
    said = march("-q", "run", status=1).stderr
    assert said.startswith("decisions/d.csv:2: decision: declined: ") and cause in said and cause in march.read("reports/index.html")
    assert march("-q", "run").stderr == "" and deeds(march) == []
    decide(march, row)
    assert deeds(march)[-1] == row.split(",")[0]


def test_a_setting_that_moves_no_figure_declines_no_closing(march):
    march.write("decisions/d.csv", COLUMNS + "close,2025-03,,,,A\n")
    march.append("registry/settings.csv", "approver,Director A\n")
    march("-q", "run")
    assert deeds(march) == ["close"]


def test_a_new_row_below_does_not_revive_a_declined_one(march):
    march.send("log.csv", HELD)
    assert "held: Ладога, 2025-03" in decide(march, "close,2025-03,,,,A", status=1)
    decide(march, "close,2025-03,,,,A", "accept,2025-03,Ладога,,checked,A")
    assert deeds(march) == ["accept"]
    decide(march, "close,2025-03,,,,A", "accept,2025-03,Ладога,,checked,A", "close,2025-03,,,,B", "reopen,2025-03,,,late data,B")
    assert deeds(march) == ["accept", "close", "reopen"]


def test_a_file_may_be_named_in_any_case_if_only_one_fits(march):
    for number, name in enumerate(["Ладога.csv", "a/May.csv", "b/MAY.csv"]):
        march.send(name, LADOGA_MARCH.replace("1344", f"130{number}"))
    assert "could be inbox/a/May.csv or inbox/b/MAY.csv" in decide(march, "withdraw,,,may.csv,,A", status=1)
    decide(march, "withdraw,,,MAY.csv,,A", "withdraw,,,Inbox\\ЛАДОГА.CSV,,A")
    assert [row["subject"] for row in where(march.table("journal"), action="withdraw")] == ["inbox/b/MAY.csv", "inbox/Ладога.csv"]


def test_a_file_dated_in_the_future_blocks_no_later_request(march):
    march.send("log.csv", HELD)
    os.utime(march.write("decisions/old.csv", COLUMNS + "close,2025-03,,,,A\n"), (time.time() + 3e7,) * 2)
    march("-q", "run", status=1)
    march.send("log.csv", LADOGA_MARCH)
    decide(march, "close,2025-03,,,,A", name="new.csv")
    assert deeds(march) == ["close"]


def test_a_closing_with_a_reason_accepts(march):
    march.send("log.csv", HELD)
    decide(march, "close,2025-03,,,the log was checked,A")
    assert "the log was checked" in one(march.table("audit", "2025-03"), check="accepted_hold")["remark"]
    assert " t released; closed" in march.read("reports/index.html")


@pytest.mark.parametrize("row, cause", [
    ("close,2025-03,Ладога,,,A", "whole fleet"), ("close,,,,,A", "needs a period"), ("reopen,2025-03,,,,A", "needs a reason"),
    ("reopen,2025-03,,,why,A", "is not closed"), ("accept,2025-Q1,Ладога,,why,A", "one month"), ("accept,2025-03,Ладого,,why,A", "did you mean"),
    ("withdraw,,,other.csv,,A", "was ever imported"), ("close,2025-03,,,,", "d.csv:2: by: found an empty cell"), ("shut,2025-03,,,,A", "is not known")])
def test_what_cannot_be_done_says_why_and_does_nothing(march, row, cause):
    assert cause in decide(march, row, status=1) and deeds(march) == []


def test_nothing_in_the_inbox_is_a_decision(march):
    march.write("inbox/decisions/d.csv", COLUMNS + "close,2025-03,,,why,A\n")
    march("run", status=1)
    assert deeds(march) == [] and where(march.table("status"), kind="refused")


def test_a_frequent_run_tells_a_fault_once_and_gives_way_to_another(march):
    def said(status):
        return march("-q", "run", "--frequent", status=status).stderr

    march.write("inbox/bad.csv", "rubbish")
    assert "bad.csv" in said(1) and said(1) == ""
    lock = os.open(march.path, os.O_RDONLY)
    fcntl.flock(lock, fcntl.LOCK_EX)
    assert said(0) == "" and "another run" in march("-q", "run", status=75).stderr
    os.close(lock)
    march.write("inbox/worse.csv", "more rubbish")
    assert "worse.csv" in (news := said(1)) and "bad.csv" not in news
