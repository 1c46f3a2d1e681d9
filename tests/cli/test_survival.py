"""Bad nights: nothing is lost, and the message names the cause."""
import fcntl
import os
import resource
import shutil
import sqlite3
import subprocess

import pytest
from harness import AS_OWNER, LADOGA_MARCH, MARCH_T, PROGRAM, ROOT, near

UNSHARE = ["unshare", "--mount", "--propagation=unchanged"] if os.geteuid() == 0 else ["unshare", "--mount", "--map-root-user"]


def on_small_disk(folder, spare_kib):
    """A prefix that runs a command with the folder on a disk that has only so much room left."""
    script = """set -e; folder=$1; spare=$2; shift 2
        cp -a "$folder" "$folder.kept"
        mount -t tmpfs -o size=$(($(du -sk "$folder" | cut -f1) + spare + 512))k small "$folder"
        cp -a "$folder.kept/." "$folder"
        head -c $((($(df -k --output=avail "$folder" | tail -n 1) - spare) * 1024)) /dev/zero >"$folder/filler"
        status=0; "$@" || status=$?
        rm -r "$folder/filler" "$folder.kept"; cp -a "$folder" "$folder.kept"; umount "$folder"
        rm -r "$folder"; mv "$folder.kept" "$folder"; exit $status"""
    if subprocess.run([*UNSHARE, "sh", "-c", 'mount -t tmpfs small "$0" && umount "$0"', folder], capture_output=True).returncode != 0:
        pytest.skip("this machine lets no test mount a small disk")
    return [*UNSHARE, "sh", "-c", script, "sh", folder, str(spare_kib)]


@pytest.fixture
def corrected(fleet):
    """After a good night, with a correction waiting."""
    fleet("run")
    fleet.edit("inbox/logs/Ilmen 2025.csv", ",economy,", ",reduced,")
    return fleet


def assert_fails_and_recovers(home, causes, **options):
    before, calm = home.workbooks(), home.copy("calm")
    calm("run")
    complaint = home("-q", "run", status=3, **options).stderr
    assert all(cause in complaint for cause in causes) and len(complaint.splitlines()) == 1
    assert all(home.workbooks()[name] in (content, calm.workbooks()[name]) for name, content in before.items())
    assert home.workbooks()["2025.xlsx"] == before["2025.xlsx"] and not home.leftovers()
    home("run")
    assert home.workbooks() == calm.workbooks()
    home("verify")


@pytest.mark.parametrize("spare_kib", [0, 64])
def test_a_full_disk_under_the_store(corrected, spare_kib):
    assert_fails_and_recovers(corrected, ["slowsteam.db", "the disk is full"], before=on_small_disk(corrected.path, spare_kib))


@pytest.mark.unsanitized
@pytest.mark.parametrize("spare_kib", [0, 8, 48])
def test_a_full_disk_under_the_reports(corrected, spare_kib):
    assert_fails_and_recovers(corrected, ["reports/2025/", "No space left"], before=on_small_disk(corrected / "reports", spare_kib))


@pytest.mark.unsanitized
@pytest.mark.parametrize("spare_kib", [0, 32, 256])
def test_a_full_temporary_folder(corrected, tmp_path, spare_kib):
    (tmp_path / "tmp").mkdir()
    assert_fails_and_recovers(corrected, ["temporary folder", "No space left"], env={"TMPDIR": str(tmp_path / "tmp")},
                              before=on_small_disk(tmp_path / "tmp", spare_kib))


def test_a_missing_temporary_folder(corrected):
    assert_fails_and_recovers(corrected, ["temporary folder /nowhere"], env={"TMPDIR": "/nowhere"})


@pytest.mark.unsanitized
def test_writes_that_fail_part_way(corrected):
    def limited():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    earlier = corrected.workbooks()
    for command in (["report", "2025"], ["backup", corrected / "copy.db"]):
        assert "cannot write" in corrected(*command, status=3, preexec_fn=limited).stderr
    assert corrected.workbooks() == earlier and not (corrected / "copy.db").exists()
    assert_fails_and_recovers(corrected, ["slowsteam.db", "File too large"], preexec_fn=limited)


@pytest.mark.parametrize("command", ["run", "import", "close 2025-03", "withdraw ladoga.csv"])
def test_a_second_writer_exits_with_75_and_a_reader_goes_on(example, command):
    lock = os.open(example.path, os.O_RDONLY)
    fcntl.flock(lock, fcntl.LOCK_EX)
    assert "another run holds" in example(*command.split(), status=75).stderr
    assert example.total("2025-03", "--ship", "Ладога")["saving_t"] == near(MARCH_T)
    os.close(lock)


def test_runs_started_together_import_each_file_once(fleet):
    runs = [fleet.start("-q", "run") for _ in range(4)]
    for run in runs:
        run.communicate()
    assert {run.returncode for run in runs} <= {0, 75}
    assert fleet.sql("SELECT max(version) AS last FROM v_files") == [{"last": 1}]


def test_reports_and_backups_made_during_a_run_see_it_whole_or_not_at_all(corrected, tmp_path):
    calm = corrected.copy("calm")
    calm("import")
    states, seen, backups = [corrected.total("2025"), calm.total("2025")], [], []
    with corrected.start("-q", "run") as run:
        while run.poll() is None or not backups:
            seen.append(corrected.total("2025"))
            backups.append(tmp_path / f"{len(backups)}.db")
            corrected("backup", backups[-1])
    assert run.returncode == 0 and states[0] != states[1] and all(total in states for total in seen)
    for backup in backups[:3]:
        shutil.copy(backup, calm / "slowsteam.db")
        calm("verify")
        assert calm.total("2025") in states


def test_a_read_only_workspace_can_be_read_and_verified(example):
    subprocess.run(["chmod", "-R", "a-w", example.path], check=True)
    for command in ("status", "verify", "findings 2025", "report 2025 --format csv"):
        example(*command.split(), before=AS_OWNER)
    for command in ("run", "close 2025-03"):
        assert "read-only" in example(*command.split(), before=AS_OWNER, status=3).stderr
    assert "Permission denied" in example("report", "2025", before=AS_OWNER, status=3).stderr


def test_what_cannot_be_read_in_the_inbox_is_named_and_the_rest_is_stored(home):
    home.write("inbox/good.csv", LADOGA_MARCH)
    home.write("inbox/secret.csv", LADOGA_MARCH).chmod(0)
    os.mkfifo(home / "inbox/pipe.csv")
    for name, target in {"loop.csv": "loop.csv", "up": "..", "here": ".", "dangling.csv": "gone"}.items():
        (home / "inbox" / name).symlink_to(target)
    complaints = dict(line.split(": ", 1) for line in home("run", before=AS_OWNER, status=1).stderr.splitlines())
    for name, cause in {"secret.csv": "Permission denied", "pipe.csv": "pipe", "loop.csv": "loops", "up": "loops", "here": "loops", "dangling.csv": "No such file"}.items():
        assert cause in complaints["inbox/" + name]
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)


def test_a_file_that_grows_while_it_is_read_waits(home):
    log = home.write("inbox/log.csv", LADOGA_MARCH + "\n" * 3_000_000)
    with subprocess.Popen(["sh", "-c", 'echo; while :; do echo >>"$0"; done', log], stdout=subprocess.PIPE) as copier:
        copier.stdout.readline()
        said = home("import").stdout
        copier.kill()
    assert "still being written" in said and home.total("2025-03")["ships"] == 0
    home("import")
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)


@pytest.mark.parametrize("spoil, cause", [
    (lambda store: store.write_text("not a database, " * 99), "not a slowsteam store"),
    (lambda store: os.truncate(store, 40_000), "damaged"),
    (lambda store: store.write_bytes(store.read_bytes()[:8192].ljust(store.stat().st_size, b"\xAA")), "damaged"),
    (lambda store: (store.unlink(), sqlite3.connect(store).execute("CREATE TABLE theirs (x)")), "another program's"),
    (lambda store: sqlite3.connect(store).execute("PRAGMA user_version = 999"), "install a newer slowsteam"),
], ids=["text", "cut short", "overwritten", "foreign", "newer"])
def test_a_store_that_is_not_ours_to_use_is_left_alone(example, spoil, cause):
    spoil(example / "slowsteam.db")
    before = (example / "slowsteam.db").read_bytes()
    for command in ("run", "status", "report 2025"):
        assert cause in example(*command.split(), status=3).stderr
    assert (example / "slowsteam.db").read_bytes() == before


@pytest.mark.unsanitized
def test_an_empty_environment_and_a_russian_one_give_the_same_output(fleet, tmp_path):
    subprocess.run(["localedef", "-i", "ru_RU", "-f", "CP1251", tmp_path / "ru_RU.CP1251"], check=True)
    russian = {"LOCPATH": str(tmp_path), "LC_ALL": "ru_RU.CP1251", "LANGUAGE": "ru", "TZ": "MSK-3"}
    assert subprocess.run(["/usr/bin/printf", "%.1f", "1"], env=russian, capture_output=True).stdout == b"1,0"
    results = []
    for home, environment in ((fleet.copy("cron"), {}), (fleet, russian)):
        commands = [["run"], ["report", "2025", "--format", "csv"], ["findings", "2025"], ["plan", "voyage", ROOT / "samples/planning/voyages.csv"]]
        said = [subprocess.run([PROGRAM, *command], cwd=home.path, env=environment, check=True, capture_output=True).stdout for command in commands]
        results.append((said, home.workbooks()))
    assert results[0] == results[1]
