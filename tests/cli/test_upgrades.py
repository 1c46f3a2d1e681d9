"""A store that release 1.0.0 wrote, signed for and partly misread: tests/tools/make_old_store.py tells its story."""
import gzip
import hashlib
import json
import sqlite3
import struct
import subprocess

import pytest
import reference
from harness import AS_OWNER, DATA, PROGRAM, assert_tables_agree, near, one, where
from ships import BRAVO, ECONOMY, FULL, log, rows

PRINTED = json.loads((DATA / "stores/upgrades/printed.json").read_text())
STORE = gzip.decompress((DATA / "stores/upgrades/format-1.db.gz").read_bytes())
# Signed papers rest on this digest, so it is spelt out here a second time.
QUERIES = [
    "SELECT month, edition, price FROM closed_month WHERE closing = ? ORDER BY 1",
    "SELECT month, year_price FROM closed_month WHERE year_price_by = ? ORDER BY 1",
    "SELECT month, ship, holds, series, ship_group, method, from_statement, power_source, natural_costing, capacity_t, power_kw, norm_main, norm_aux, norm_port, "
    "assigned_laden_kn, assigned_half_kn, assigned_ballast_kn, coverage, underway_h, port_h, miles, fuel_std_t, power_factor, "
    "co2_per_std_t, economy_laden_h, economy_half_h, economy_ballast_h, economy_laden_miles, economy_half_miles, economy_ballast_miles, "
    "economy_h, economy_miles, time_gain_h, norm_t, corrected_norm_t, result_t, saving_norm_t, saving_curve_t, saving_t, co2_avoided_t, "
    "price, money, bonus_t, at_stake_t, accepted FROM account WHERE closing = ? ORDER BY 1, 2",
    "SELECT month, ship, number, start_time, end_time, voyage, load, file, line, last_line, other_files, grade, verdict, curve_verdict, cargo_t, hours, "
    "miles, assigned_kn, time_gain_h, assigned_t_per_mile, economy_t_per_mile, saving_curve_t, saving_t, calorific_factor, natural_t, price, money "
    "FROM mode WHERE closing = ? ORDER BY 1, 2, 3",
    "SELECT month, ship, grade, opening_t, bunkered_t, consumed_t, closing_t, residual_t FROM balance WHERE closing = ? ORDER BY 1, 2, 3",
]


def packed(value):
    if isinstance(value, str):
        return struct.pack("<Bq", 3, len(value.encode())) + value.encode()
    return b"\5" if value is None else struct.pack("<Bq", 1, value) if isinstance(value, int) else struct.pack("<Bd", 2, value)


@pytest.fixture
def old(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    alfa.write("slowsteam.db", STORE)
    return alfa


def not_recomputed(home, status=0):
    return sorted(row["detail"].partition(":")[0] for row in where(home.table("verify", status=status), kind="not recomputed"))


def assert_closed_months_stand(home):
    for month in ("2025-01", "2025-02"):
        for command in ("report", "bonus"):
            assert_tables_agree(home.table(command, month), PRINTED[f"{command} {month}"], 0)
        assert [line for line in home("explain", "Alfa", month).stdout.splitlines() if " under way, " in line] == PRINTED["lines"][month]
    for head in PRINTED["heads"]:
        home("verify", "--head", head)


def test_closed_months_keep_every_figure_row_bonus_and_head(old):
    assert "not recomputed: Alfa 2025-02" in old("-q", "run").stderr
    assert_closed_months_stand(old)
    assert not_recomputed(old) == ["Alfa 2025-02"]
    assert (old / "slowsteam.db.format-1.backup").read_bytes()[100:] == STORE[100:]


def test_open_months_are_accounted_again_once_and_the_audit_shows_it(old):
    old("run")
    saving_t = reference.app5([("economy", "laden", 10, 140, 4400, 7.2, 1.4), ("full", "laden", 14, 217, 6000, 13.6, 2)] * 31 + [("port", "laden", 1e-9, 0, 0, 0, 0)])[-1]
    assert one(old.table("report", "2025-03"), ship="Alfa")["saving_t"] == near(saving_t)
    moved = one(old.table("audit", "2025-03"), check="movement", ship="Alfa")
    assert (moved["stated"], moved["ours"]) == near((one(PRINTED["report 2025-03"], ship="Alfa")["saving_t"], saving_t))
    assert "a new release" in moved["remark"] and old.findings("2025-02", code="closed_month_differs", ship="Alfa")
    assert old("-q", "run").stderr == "" and len(where(old.table("journal"), action="upgrade")) == 1


def test_a_file_that_is_now_refused_keeps_its_rows_and_holds_its_month_until_it_is_mended(old):
    assert "bravo march.xlsx:2: fuel_mgo_t" in old("run").stderr
    assert one(old.table("report", "2025-03"), ship="Bravo")["fuel_std_t"] == one(PRINTED["report 2025-03"], ship="Bravo")["fuel_std_t"]
    assert one(old.findings("2025-03"), code="held_unreadable_file")["file"] == "inbox/bravo march.xlsx"
    old.append("registry/fuels.csv", "lng,1.7\n")
    old.send("bravo march.xlsx", log(rows("2025-03-01", (9, ECONOMY), (22, FULL), ship="Bravo")))
    assert not one(old.table("report", "2025-03"), ship="Bravo")["held"]
    assert not_recomputed(old) == ["Alfa 2025-02"]


def test_later_work_verifies_and_later_edits_do_not(old):
    old("reopen", "2025-02", "--reason", "misread")
    old("close", "2025-Q1", "--accept", "checked")
    assert not_recomputed(old) == ["Alfa 2025-02"]
    old.sql("UPDATE account SET money = money + 1 WHERE closing = (SELECT min(closing) FROM closed_month)")
    assert "Alfa 2025-01 as closed: money" in old("verify", status=1).stdout


@pytest.mark.parametrize("edit, status", [
    ("UPDATE account SET saving_t = saving_t + 1 WHERE month = 24300 AND closing > 0", 1),  # the chain has the fleet's tonnes
    ("DELETE FROM account WHERE month = 24300 AND closing > 0", 1),
    ("UPDATE account SET bonus_t = bonus_t + 1 WHERE month = 24300 AND closing > 0", 0),
    ("UPDATE mode SET miles = 1 WHERE month = 24300 AND closing > 0", 0),
    ("UPDATE entry SET miles = 300 WHERE at = unixepoch('2025-01-02')", 0),
])
def test_an_upgrade_launders_no_altered_figure(old, edit, status):
    old.sql(edit)
    assert "not recomputed: Alfa 2025-01" in old("-q", "run").stderr
    old.send("april.csv", log(rows("2025-04-01", (30, FULL))))
    assert not_recomputed(old, status) == ["Alfa 2025-01", "Alfa 2025-02"]


def test_an_altered_closing_stays_a_difference(old):
    old.sql("UPDATE closed_month SET price = 99000")
    old("run")
    assert "closing: 2025-01: price is 99000" in old("verify", status=1).stdout


def test_reading_changes_nothing_and_needs_no_right_to_write(old, tmp_path):
    old("import", "--dry-run")
    old("backup", tmp_path / "copy.db")
    assert sqlite3.connect(tmp_path / "copy.db").execute("PRAGMA user_version").fetchone() == (1,)
    assert_closed_months_stand(old)
    assert (old / "slowsteam.db").read_bytes() == STORE and not list(old.path.glob("*.backup"))
    old.path.chmod(0o555)
    (old / "slowsteam.db").chmod(0o444)
    for command in (["status"], ["verify"], ["audit", "2025-Q1"], ["journal"], ["export", "fix.csv"], ["findings", "2025"]):
        old(*command, before=AS_OWNER)
    old("import", before=AS_OWNER, status=3)
    assert (old / "slowsteam.db").read_bytes() == STORE
    old.path.chmod(0o755)


def test_a_closing_puts_the_digest_of_the_manual_into_the_chain(alfa):
    alfa.send("log.csv", log(rows("2025-03-01", (31, ECONOMY))))
    alfa("close", "2025-03")
    record = one(alfa.table("journal"), action="close")
    store, frozen = sqlite3.connect(alfa / "slowsteam.db"), b""
    for query in QUERIES:
        frozen += b"".join(b"r" + b"".join(map(packed, row)) for row in store.execute(query, [int(record["record"])])) + b"e"
    assert record["detail"].endswith(", frozen " + hashlib.sha256(frozen).hexdigest())
    alfa.sql("UPDATE mode SET price = 1 WHERE closing > 0")
    assert "its frozen figures are not those" in alfa("verify", status=1).stdout


@pytest.mark.unsanitized
def test_a_closing_reaches_the_disk_before_it_is_printed(alfa):
    alfa.send("log.csv", log(rows("2025-03-01", (31, ECONOMY))))
    trace = subprocess.run(["strace", "-y", "-e", "trace=unlink,unlinkat,fsync,fdatasync,write", PROGRAM, "-C", alfa.path, "close", "2025-03"],
                           capture_output=True, text=True, check=True).stderr
    after_commit = trace.partition('"Closed 2025-03')[0].rpartition('slowsteam.db-journal"')[2]
    assert "sync(" in after_commit and f"<{alfa.path}>" in after_commit


def test_release_1_1_0s_acceptance_and_closing_stand_and_its_held_month_pays_the_sure_part(alfa):
    """Three months, each with three days of gale: March was accepted, April closed with a reason, and May left held."""
    printed = json.loads((DATA / "stores/upgrades/format-2.json").read_text())
    alfa.write("slowsteam.db", gzip.decompress((DATA / "stores/upgrades/format-2.db.gz").read_bytes()))
    for _ in "before the first run", "after it":
        for key in "report 2025-03", "bonus 2025-03", "report 2025-04", "bonus 2025-04":
            assert_tables_agree(alfa.table(*key.split()), printed[key], 0)
        alfa("verify", "--head", printed["head"])
        alfa("run")
    may, before = alfa.total("2025-05"), printed["report 2025-05"][-1]
    assert may["saving_t"] == before["saving_t"] and 0 < may["held_t"] < may["saving_t"] / 2
    assert not alfa.findings("2025-04", code="closed_month_differs")


@pytest.fixture
def printed_by_1_1_0(alfa):
    alfa.write("slowsteam.db", gzip.decompress((DATA / "stores/upgrades/format-2.db.gz").read_bytes()))
    return json.loads((DATA / "stores/upgrades/format-2.json").read_text())


def test_a_held_month_is_held_whole_until_the_first_run(alfa, printed_by_1_1_0):
    may, bonus = printed_by_1_1_0["report 2025-05"][-1], printed_by_1_1_0["bonus 2025-05"]
    assert_tables_agree(alfa.table("bonus", "2025-05"), bonus, 0)
    assert (alfa.total("2025-05")["held"], alfa.total("2025-Q2")["held_t"]) == ("yes", may["saving_t"])
    line = one(alfa.table("payroll", "2025-Q2"), position="Captain")
    assert (line["held_amount"], line["payable"]) == near((bonus[0]["amount"], printed_by_1_1_0["bonus 2025-04"][0]["amount"]), 0.011)
    assert alfa.total("2025-03")["held_t"] == 0


@pytest.mark.parametrize("by_old_release", [True, False])
def test_a_month_that_an_earlier_release_closed_is_held_again_when_reopened(alfa, printed_by_1_1_0, by_old_release):
    """April has the same gale as May. Without its acceptance, it is in the same doubt."""
    alfa.sql("UPDATE account SET accepted = NULL, accepted_as = NULL WHERE closing = 0 AND month = 24303")
    assert alfa.total("2025-04")["held_t"] == 0
    if by_old_release:
        alfa.sql("UPDATE closed_month SET reopened = closing")
    else:
        alfa("reopen", "2025-04", "--reason", "late log")
    held_t, saving_t = alfa.total("2025-04")["held_t"], printed_by_1_1_0["report 2025-04"][-1]["saving_t"]
    assert held_t == saving_t if by_old_release else 0 < held_t < saving_t / 2
