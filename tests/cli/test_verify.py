"""`verify` against edits made with the sqlite3 shell."""
import hashlib
import sqlite3

import pytest
from harness import one


@pytest.fixture
def closed(example):
    example("close", "2025-03")
    example("verify")
    return example


@pytest.mark.parametrize("edit, complaint", [
    ("UPDATE entry SET miles = 1300 WHERE miles = 1344", "entry: inbox/ladoga.csv:8"),
    ("DELETE FROM entry WHERE miles = 1344", "missing from the store"),
    ("UPDATE entry SET activity = 77 WHERE miles = 1344", "activity is 77"),
    ("UPDATE statement SET fuel_std_t = 400 WHERE line = 2", "statement: inbox/statements.csv:2"),
    ("UPDATE account SET saving_t = saving_t + 0.001 WHERE closing > 0", "2025-03 as closed: saving_t"),
    ("UPDATE account SET money = 1 WHERE closing = 0", "money is 1"),
    ("UPDATE mode SET miles = 1", "mode 1: miles"),
    ("UPDATE closed_month SET price = 99000", "closing: 2025-03"),
    ("DELETE FROM closed_month", "closing: 2025-03"),
    ("UPDATE piece SET zstd = (SELECT zstd FROM piece WHERE id = 1) WHERE id = 8", "kept file: inbox/"),
    ("UPDATE piece SET zstd = x'00' WHERE id = 1", "kept file: registry/"),
    ("DELETE FROM piece WHERE id = 8", "kept file: inbox/"),
    ("UPDATE journal SET user = 'nobody' WHERE number = 8", "journal: record 8"),
    ("DELETE FROM journal WHERE number = 9", "removed or renumbered"),
    ("DELETE FROM journal WHERE action = 'close'", "closing: 2025-03"),
    ("DROP VIEW v_modes; CREATE VIEW v_modes AS SELECT 1", "the definition of v_modes"),
    ("DROP TABLE mode", "database"),
    ("UPDATE ship SET name = 'Нева' WHERE name = 'Онега'", "registry"),
])
def test_an_edit_is_named(closed, edit, complaint):
    closed.sql(edit)
    assert complaint in closed("verify", status=1).stdout


def test_the_chain_is_what_the_manual_says_and_a_rewritten_one_fails_the_signed_head(closed):
    def relink():
        link = ""
        for record in store.execute("SELECT * FROM journal ORDER BY number").fetchall():
            fields = [str(field).encode() for field in (link, *record[:-1])]
            link = hashlib.sha256(b"".join(b"%d:%s\n" % (len(field), field) for field in fields)).hexdigest()
            store.execute("UPDATE journal SET link = ? WHERE number = ?", (link, record[0]))
        store.commit()
        return link

    head = one(closed.table("journal"), action="close")["link"]
    store = sqlite3.connect(closed / "slowsteam.db")
    assert relink() == head
    store.execute("UPDATE journal SET user = 'nobody'")
    relink()
    store.close()
    closed("verify")
    assert "no record has the link" in closed("verify", "--head", head, status=1).stdout


def test_the_journal_has_each_files_sha_256(closed):
    record = one(closed.table("journal"), subject="inbox/ladoga.csv")
    assert record["sha256"] == hashlib.sha256((closed / "inbox/ladoga.csv").read_bytes()).hexdigest() and record["user"] and record["time"]
