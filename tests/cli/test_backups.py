"""No backup, restore or loss of the store undoes a closing unseen."""
import shutil
import sqlite3

import openpyxl
import pytest
from harness import AS_OWNER, Workspace, slowsteam
from office import A, ALONE, Office, paid

UNSAVED = "The latest closing is in no backup yet"


@pytest.fixture
def copy(example, tmp_path):
    """A backup that has March's closing."""
    example("close", "2025-03")
    example("backup", tmp_path / "copy.db")
    return tmp_path / "copy.db"


def closed_months(home):
    return [row["month"] for row in home.sql("SELECT month FROM v_closings")]


def files(home, folder):
    return {path.name: path.read_bytes() for path in (home / folder).iterdir()}


def test_a_restore_has_the_tables_that_were_in_force_and_no_others(example, tmp_path):
    book = openpyxl.Workbook()
    for row in ("year", "grade", "price"), (2024, "standard", 31000), (2025, "standard", 40000):
        book.active.append(row)
    (example / "registry/prices.csv").unlink()
    book.save(example / "registry/prices.xlsx")
    (example / "registry/bonus.csv").unlink()
    example.write("layouts/theirs.csv", "field,column\nship,Vessel\ndate,Day\nmode,Regime\nmiles,Run\nfuel_hfo_t,Burnt\n")
    example("run")
    example("backup", tmp_path / "copy.db")
    restored = Workspace(tmp_path / "new/restored")
    slowsteam("restore", tmp_path / "copy.db", restored.path)
    assert [files(restored, folder) == files(example, folder) for folder in ("registry", "layouts")] == [True, True]
    restored("run")
    assert restored.workbooks() == example.workbooks() and restored.table("journal") == example.table("journal")
    assert "registry/bonus.csv was removed" in restored("export", "bonus.csv", status=2).stderr
    assert "Captain" in restored("export", "bonus.csv", 1).stdout


@pytest.mark.parametrize("lose", [lambda store: store.unlink(), lambda store: store.write_bytes(b"")], ids=["deleted", "emptied"])
def test_a_lost_store_stops_everything_until_it_is_restored_in_place(example, copy, lose):
    before = copy.read_bytes()
    lose(example / "slowsteam.db")
    for command in (["run", "--frequent"], ["import"], ["verify"], ["status"], ["backup", copy]):
        assert f'slowsteam restore "{copy}"' in example(*command, status=3).stderr
    assert "slowsteam restore" in example.read("reports/index.html") and copy.read_bytes() == before
    example.append("registry/prices.csv", "2030,standard,50000\n")
    assert "registry/ has other files" in slowsteam("restore", copy, example.path).stderr
    example("run")
    assert closed_months(example) == ["2025-03"] and "2030" in example("export", "prices.csv").stdout


def test_a_store_that_is_started_afresh_does_not_replace_the_old_ones_backup(example, copy):
    before = copy.read_bytes()
    for name in "slowsteam.db", "slowsteam.closed":
        (example / name).unlink()
    example("run")
    assert "does not continue" in example("backup", copy, status=3).stderr and copy.read_bytes() == before
    assert "Last backup" not in example.read("reports/index.html")


def test_a_store_that_never_had_a_closing_is_built_again(example):
    example("run")
    before = example.total("2025")
    (example / "slowsteam.db").unlink()
    example("run")
    assert example.total("2025") == before


@pytest.mark.parametrize("lose", [lambda store: store.unlink(), lambda store: store.write_bytes(b"")], ids=["deleted", "emptied"])
def test_a_rebuilt_store_is_told_and_the_advice_brings_back_its_payments(home, tmp_path, lose):
    office, backup = Office(home), tmp_path / "before.db"
    office.crew(ALONE)
    office.pay("list.csv", paid(5000, period="2025-03", document="1"))
    office.pay("list.csv", paid(6000, period="2025-03", document="2"))
    assert "built anew" not in home("run").stderr + home.read("reports/index.html")
    home("backup", backup)
    lose(home / "slowsteam.db")
    assert f'slowsteam restore "{backup}"' in home("-q", "run").stderr and office.column("paid") == {A: 6000}
    home("backup", tmp_path / "after.db")
    assert home("-q", "run").stderr == "" and str(backup) in home.read("reports/index.html")
    (home / "slowsteam.db").unlink()
    slowsteam("restore", backup, home.path)
    assert "built anew" not in home("run").stderr + home.read("reports/index.html")
    assert office.column("paid") == {A: 11000}


def test_a_rebuilding_with_no_backup_is_on_the_front_page_for_four_weeks(example):
    assert "built anew" not in example("run").stderr
    (example / "slowsteam.db").unlink()
    assert "built anew" not in example("import", "--dry-run").stderr
    assert "No backup is known" in example("import").stderr
    noted = int(example.read("slowsteam.rebuilt"))
    for days, is_told in (27, True), (29, False):
        example.write("slowsteam.rebuilt", f"{noted - days * 86400} \n")
        example("run")
        assert ("built anew" in example.read("reports/index.html")) == is_told


def test_a_backup_from_before_the_latest_closing_is_neither_restored_nor_run(example, copy):
    example("close", "2025-09", "--accept", "checked")
    assert "is left alone" not in slowsteam("restore", copy, example.path, status=1).stderr
    shutil.copy(copy, example / "slowsteam.db")
    assert "from before that closing" in example("run", status=3).stderr


def test_a_restore_replaces_no_store(example, copy):
    assert "is left alone" in slowsteam("restore", copy, example.path, status=2).stderr


def alter(path):
    with sqlite3.connect(path) as store:
        store.execute("UPDATE account SET saving_t = saving_t + 1")
    store.close()


def test_a_damaged_store_is_not_backed_up(example, copy):
    before = copy.read_bytes()
    alter(example / "slowsteam.db")
    assert "damaged" in example("backup", copy, status=3).stderr
    assert copy.read_bytes() == before and not list(copy.parent.glob(".*"))


@pytest.mark.parametrize("spoil", [alter, lambda path: path.write_bytes(b""), lambda path: path.write_bytes(path.read_bytes()[:40_000])])
def test_a_damaged_backup_is_not_restored(copy, tmp_path, spoil):
    spoil(copy)
    assert "damaged" in slowsteam("restore", copy, tmp_path / "restored", status=3).stderr
    assert not (tmp_path / "restored").exists()


def test_a_backup_replaces_neither_the_store_nor_a_users_file(example):
    for name in ("slowsteam.db", "inbox/ladoga.csv"):
        before = (example / name).read_bytes()
        example("backup", example / name, status=2)
        assert (example / name).read_bytes() == before


def test_a_store_is_closed_to_others_and_no_copy_is_more_open(example, copy):
    assert (example / "slowsteam.db").stat().st_mode & 0o007 == 0
    for store, old, expected in (0o640, 0o666, 0o640), (0o600, 0o666, 0o600), (0o660, 0o600, 0o600):
        (example / "slowsteam.db").chmod(store)
        copy.chmod(old)
        example("backup", copy)
        assert copy.stat().st_mode & 0o777 == expected


def test_a_workspace_that_is_closed_to_writing_can_be_backed_up(example, tmp_path):
    example.path.chmod(0o555)
    assert "will not know" in example("backup", tmp_path / "copy.db", before=AS_OWNER).stderr


def test_only_the_oldest_of_its_own_dated_backups_are_removed(example, tmp_path):
    folder, made = tmp_path / "dated backups", []
    for zone in "AAA+24", "AAA0", "AAA-24":  # yesterday, today and tomorrow
        said = example("backup", folder, "--keep", 2, env={"TZ": zone}).stdout
        made.append(said.split("/")[-1].strip())
        shutil.copy(folder / made[-1], folder / "slowsteam-2001-01-01.db")
        example("backup", folder / "named.db")
    assert {path.name for path in folder.iterdir()} == {*made[1:], "slowsteam-2001-01-01.db", "named.db"}


def test_the_front_page_tells_of_a_closing_that_no_backup_has(example, copy):
    def page():
        example("run")
        return example.read("reports/index.html")

    assert "Last backup: " in page() and UNSAVED not in page()
    example("close", "2025-09", "--accept", "checked")
    assert UNSAVED in page()
    example("backup", copy)
    assert UNSAVED not in page()
    copy.unlink()
    assert UNSAVED in page()


@pytest.mark.unsanitized
@pytest.mark.parametrize("hold", ["BEGIN", "BEGIN EXCLUSIVE"])
def test_a_run_that_is_shut_out_of_the_store_says_so_on_the_front_page(example, tmp_path, hold):
    without_waiting = ["strace", "-f", "-qq", "-o", tmp_path / "trace", "-e", "trace=/nanosleep", "-e", "inject=/nanosleep:retval=0"]
    client = sqlite3.connect(example / "slowsteam.db", isolation_level=None)
    client.execute(hold)
    client.execute("SELECT count(*) FROM journal").fetchall()
    example("run", "--frequent", before=without_waiting)
    assert "SQL client" in example.read("reports/index.html")
    client.close()
    example("run", "--frequent")
    assert "SQL client" not in example.read("reports/index.html")
