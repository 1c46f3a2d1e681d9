"""The office's own folder is imported like the inbox, and is restored with the registry."""
from harness import Workspace, one, slowsteam

PAID = "period,position,ship,amount\n2025-Q1,Captain,Ладога,1000\n"


def paid(home):
    return [(row["file"], row["amount"]) for row in home.sql("SELECT file, amount FROM v_payments WHERE state = 'counts'")]


def test_a_run_makes_it_closed_to_others_and_takes_its_payments(example):
    example("run")
    assert (example / "office").stat().st_mode & 0o007 == 0
    example.write("office/2025/paid.csv", PAID)
    assert "office/2025/paid.csv" in example("payroll", "2025-Q1").stderr
    example("run")
    assert paid(example) == [("office/2025/paid.csv", 1000)]
    example("withdraw", "paid.csv")
    assert paid(example) == []


def test_a_list_that_is_moved_from_the_inbox_counts_once(example):
    example.send("paid.csv", PAID)
    (example / "office").mkdir()
    (example / "inbox/paid.csv").rename(example / "office/paid.csv")
    example("run")
    assert paid(example) == [("office/paid.csv", 1000)]


def test_a_refusal_there_is_told_until_it_is_mended(example):
    example.write("office/paid.csv", PAID.replace("1000", "some"))
    example("run", status=1)
    assert one(example.table("status"), kind="refused")["file"] == "office/paid.csv"
    (example / "office/paid.csv").unlink()
    example("run")
    assert "office/paid.csv" not in example("status").stdout


def test_a_restore_has_the_versions_in_force_under_their_latest_names(example, tmp_path):
    for name, text in ("a.csv", PAID), ("a.csv", PAID.replace("1000", "2000")), ("wrong.csv", PAID.replace("Q1", "Q2")):
        example.write(f"office/{name}", text)
        example("run")
    (example / "office/a.csv").rename(example / "office/b.csv")
    example("run")
    example("withdraw", "wrong.csv")
    example("backup", tmp_path / "copy.db")
    restored = Workspace(tmp_path / "restored")
    slowsteam("restore", tmp_path / "copy.db", restored.path)
    restored("run")
    assert [path.name for path in (restored / "office").iterdir()] == ["b.csv"]
    assert paid(restored) == [("office/b.csv", 2000)] and restored.table("journal") == example.table("journal")
