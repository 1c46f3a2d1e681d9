"""The command line, `init`, `run` and `status`."""
import os
import pty
import re
import subprocess
from datetime import date

import pytest
from harness import HEADER, LADOGA, LADOGA_MARCH, PROGRAM, Workspace, near, one, slowsteam, where

COMMANDS = re.findall(r"^  (plan \w+|[a-z]+) ", slowsteam("--help").stdout, re.MULTILINE)


def test_every_command_has_its_help():
    assert {"init", "import", "run", "report", "findings", "status", "verify", "plan electric"} <= set(COMMANDS)
    for command in COMMANDS:
        assert slowsteam(*command.split(), "--help").stdout.startswith(f"Usage: slowsteam [-C DIR] {command}")


def test_the_version():
    assert re.fullmatch(r"slowsteam \d+\.\d+\.\d+\n", slowsteam("--version").stdout)


@pytest.mark.parametrize("arguments, complaint", [
    ("", "a command is needed"), ("reprot 2025", 'did you mean "report"'), ("report", "needs PERIOD"),
    ("report 2025-13", "is not a period"), ("report 2025 --format pdf", "--format"), ("report 2025 --lang de", "--lang"),
    ("report 2025 --form csv", "no option --form"), ("run --ship x", "takes no --ship"), ("reopen 2025-03", "needs --reason"),
    ("explain 2025", "needs a ship"), ("plan", "needs one of"), ("report 2025 -o slowsteam.db", "name of a store"),
])
def test_wrong_usage_is_status_2(example, arguments, complaint):
    assert complaint in example(*arguments.split(), status=2).stderr


def test_the_workspace_is_the_option_or_the_variable_or_the_current_folder(example, tmp_path):
    assert "Ладога" in slowsteam("status", cwd=example.path).stdout
    assert "Ладога" in slowsteam("status", env={"SLOWSTEAM_HOME": str(example.path)}).stdout
    assert "not a workspace" in slowsteam("-C", tmp_path, "status", env={"SLOWSTEAM_HOME": str(example.path)}, status=2).stderr


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_new_workspace_runs_and_init_overwrites_nothing(tmp_path, language):
    home = Workspace(tmp_path / "new")
    slowsteam("init", home.path, "--lang", language)
    home("run")
    assert "series.xlsx" in home.read("reports/index.html") and len(list(home.path.glob("registry/*.csv"))) == 9
    rates = home.read("registry/bonus.csv").splitlines()[1:]
    assert len(rates) == 14 and not any(re.search(r"\d", row) for row in rates)
    home.write("registry/ships.csv", "mine")
    slowsteam("init", home.path)
    assert home.read("registry/ships.csv") == "mine"


def test_run_writes_each_periods_workbook_and_says_nothing_with_q(home):
    home.write("inbox/log.csv", LADOGA_MARCH)
    done = home("-q", "run")
    assert done.stdout + done.stderr == ""
    assert set(home.workbooks()) == {f"2025{part}.xlsx" for part in ("-03", "-Q1", "-H1", "", "-Q4", "-H2")}


def test_run_writes_only_what_is_missing_or_out_of_date(example):
    def written():
        return set(re.findall(r"Wrote .*/(.*)\.xlsx", example("run").stdout))

    example("run")
    assert written() == set()
    (example / "reports/2025/2025-04.xlsx").unlink()
    assert written() == {"2025-04"}
    example.edit("inbox/ladoga.csv", "5410", "5400")
    assert written() == {"2025-11", "2025-Q4", "2025-H2", "2025"}


def test_a_faulty_file_lists_every_fault_and_the_others_are_stored(home):
    home.write("inbox/good.csv", LADOGA_MARCH)
    bad = HEADER + ("Онега,2025-03-01 00:00,2025-03-02 00:00,ekonomy,laden,1,,300,3500,-1,0,\n"
                    "Онега,2025-03-03 00:00,2025-03-02 00:00,full,laden,1,,many,3500,1,0,\n"
                    "Онега,2025-03-04 00:00,2025-03-05 00:00,full,laden,1,,300,3500,20,0,\n"
                    "Анега,2025-03-05 00:00,2025-03-06 00:00,economy,,1,,300,3500,20,0,\n")
    home.write("inbox/bad.csv", bad)
    done = home("-q", "run", status=1)
    assert set(re.findall(r"^inbox/bad.csv:(\d): (\w+): ", done.stderr, re.MULTILINE)) == {
        ("2", "mode"), ("2", "fuel_hfo_t"), ("3", "end"), ("3", "miles"), ("5", "ship"), ("5", "load")}
    assert 'did you mean "economy"' in done.stderr and 'did you mean "Онега"' in done.stderr
    assert home.total("2025-03")["ships"] == 1 and "2025-03.xlsx" in home.workbooks()
    assert one(home.table("status"), kind="refused")["file"] == "inbox/bad.csv"
    assert home.findings("2025-03", code="file_refused")
    home("run", status=1)
    (home / "inbox/bad.csv").unlink()
    home("run")
    assert not home.findings("2025-03", code="file_refused")


@pytest.mark.parametrize("name, old, new, complaint", [
    ("series", "7800", "-7800", "series.csv:2: power_kw"), ("series", "0.232", "232", "write 232 g as 0.232"),
    ("ships", "Panamax 75", "Panamax 57", 'did you mean "Panamax 75"'),
    ("ships", "Онега,2025-10", "Онега,", "also on line 3"), ("curves", "0.05501,hfo", "0.05501,coal", "curves.csv:2: grade"),
    ("settings", "language", "langage", 'did you mean "language"'), ("series", "0.232,", ",", "series.csv:2: norm_main"),
    ("ships", "Свирь,,Feeder,Liner\n", "", '"Свирь" is gone'), ("prices", "2025", "2024", "also on line 2"),
])
def test_a_faulty_registry_stops_every_import(example, name, old, new, complaint):
    before = example.total("2025")
    example.edit(f"registry/{name}.csv", old, new)
    assert complaint in example.send("ladoga.csv", LADOGA.replace("5410", "5000"), status=1).stderr
    assert example.total("2025") == before


def test_a_renamed_ship_keeps_its_history(example):
    example.write("registry/ships.csv", example.read("registry/ships.csv").replace("group", "group,aliases").replace("Свирь,,Feeder,Liner", "Нева,,Feeder,Liner,Свирь"))
    example("import")
    assert one(example.table("report", "2025-03"), ship="Нева")["saving_t"] == near(30.856611)
    example("verify")


def test_half_copied_and_hidden_files_are_passed_over(home):
    for name in (".hidden.csv", "~$log.xlsx", "log.tmp", "log.csv.part", "log.filepart"):
        home.write("inbox/" + name, "rubbish")
    assert not where(home.table("import"), kind="file")


def test_status_tells_where_each_log_ends_and_what_waits(example):
    example("run")
    example.write("inbox/new.csv", LADOGA)
    rows = example.table("status")
    assert one(rows, ship="Онега")["last_entry"] == "2025-11-01 00:00"
    assert one(rows, kind="waiting")["file"] == "inbox/new.csv"
    assert "refused 0" in one(rows, kind="last_run")["detail"]
    assert "inbox/new.csv has changed" in example("report", "2025", "--format", "csv").stderr


def test_relative_periods_follow_the_clock(example):
    assert str(date.today().year - 1) in example("report", "last-year", "--format", "text").stdout.splitlines()[0]


def test_output_that_cannot_be_written_is_status_3(example):
    with open("/dev/full", "w") as full:
        assert "No space left" in example("report", "2025", "--format", "csv", stdout=full, status=3).stderr


def test_long_work_shows_progress_only_on_a_terminal(fleet):
    def complaints(stream):
        """A held lock makes the work long."""
        with subprocess.Popen(["sqlite3", fleet / "slowsteam.db"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as holder:
            print("BEGIN EXCLUSIVE; SELECT 1;\n.shell sleep 1", file=holder.stdin, flush=True)
            holder.stdout.readline()
            holder.stdin.close()
            return subprocess.run([PROGRAM, "-C", fleet.path, "verify"], stdout=subprocess.DEVNULL, stderr=stream, check=True).stderr

    fleet("import")
    assert complaints(subprocess.PIPE) == b""
    ours, theirs = pty.openpty()
    complaints(theirs)
    os.close(theirs)
    assert re.search(rb"\r[A-Z][a-z ]+: \d+%", os.read(ours, 4096))
