"""One system call fails, by strace: status 0 never hides it, and the next clean run ends as if it had not."""
import hashlib
import os
import pwd
import random
import re
import shutil
import subprocess
import time
import zipfile

import pytest
import test_upgrades
from harness import LADOGA_MARCH

pytestmark = pytest.mark.unsanitized
old = test_upgrades.old
IS_WHOLE = os.environ.get("FAULTS") == "all"
CORES = sorted(os.sched_getaffinity(0))
CORE = CORES[int(os.environ.get("PYTEST_XDIST_WORKER", "gw0")[2:]) % len(CORES)]
CALLS = "write rename pwrite64 fsync fdatasync read pread64 getdents64".split()[:None if IS_WHOLE else 2]


def content(path):
    """Without the journal's head, since a file that failed comes later in the journal, and without an audit's times and records."""
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as book:
            shown = b"".join(book.read(part) for part in book.namelist() if part.startswith("xl/"))
    else:
        shown = path.read_bytes()
    # A run that cannot read the system's list of users records its own by number.
    shown = shown.replace(b"uid %d" % os.getuid(), pwd.getpwuid(os.getuid()).pw_name.encode())
    shown = re.sub(rb"(record \d+: )?\b[0-9a-f]{64}\b", b"", shown)
    return hashlib.sha256(re.sub(rb"[\d.]+", b"", shown) if "audit" in path.name else shown).hexdigest()


def outcome(home):
    papers = {name: content(home / name) for name in home.documents()}
    return papers, home.sql("SELECT ship, month, saving_t, saving_money, state FROM v_accounts"), home.sql("SELECT action, subject FROM journal")


def traced(home, command, call, when=None):
    """Workers are processes of their own, and strace counts each one's calls apart: one core makes it one worker."""
    log = home.path.with_name("trace")
    before = ["taskset", "-c", str(CORE), "strace", "--seccomp-bpf", "-f", "-y", "-qq", "-o", log, "-e", f"trace={call}"]
    done = home("-q", *command, status=None, before=before + (["-e", f"inject={call}:error=EIO:when={when}"] if when else []))
    return done, log.read_text(errors="replace").splitlines()


def sweep(home, command, call):
    def finish(each):
        each("-q", *command)
        each("-q", "run")
        return outcome(each)

    calm = home.copy("calm")
    by_process = [line.split()[0] for line in traced(calm, command, call)[1] if f"{call}(" in line]
    straight, expected = outcome(calm), finish(calm)
    points = range(1, 1 + max(map(by_process.count, by_process), default=0))
    assert points, f"{command[0]} makes no {call} that could fail"
    for when in points if IS_WHOLE else [random.Random(call).choice(points)]:
        victim = home.copy("victim")
        done, lines = traced(victim, command, call, when)
        failed = [line for line in lines if "INJECTED" in line]
        is_muted = any(" write(2<" in line for line in failed)  # a worker's failure, and then its parent's word of it
        assert done.returncode in (0, 1, 3, 127) and (done.returncode == 0 or done.stderr or is_muted), (failed, done)
        assert done.returncode != 0 or outcome(victim) == straight, failed
        assert finish(victim) == expected and not victim.leftovers(), failed
        if command[0] == "backup":
            assert subprocess.check_output(["sqlite3", command[1], "PRAGMA integrity_check"]) == b"ok\n"
        victim("verify")
        shutil.rmtree(victim.path)
    print(f"{command[0]}, {call}: {len(points)} points")


@pytest.fixture
def march(home):
    home.write("inbox/log.csv", LADOGA_MARCH)
    home.write("registry/crew.csv", "person,position,ship,from\nCaptain A,Captain,Ладога,2025-01-01\n")
    home.with_documents()("run")
    return home


@pytest.mark.parametrize("call", CALLS)
def test_a_run_with_a_new_file_and_a_decision(march, call):
    march.write("inbox/log.csv", LADOGA_MARCH.replace("1344", "1300"))
    time.sleep(0.05)
    march.write("decisions/d.csv", "decision,period,reason,by\nclose,2025-02,nothing was sent,A\n")
    sweep(march, ["run"], call)


@pytest.mark.parametrize("call", CALLS)
def test_a_closing(march, call):
    sweep(march, ["close", "2025-03"], call)


@pytest.mark.parametrize("call", CALLS)
def test_a_backup(march, call, tmp_path):
    sweep(march, ["backup", tmp_path / "backup.db"], call)


@pytest.mark.parametrize("call", CALLS)
def test_an_upgrade(old, call):
    sweep(old, ["import"], call)


def test_a_workbook_that_loses_any_one_write_is_not_published(march):
    path, command = march / "year.xlsx", ["report", "2025", "-o", march / "year.xlsx"]
    writes = traced(march, command, "write")[1]
    whole = path.read_bytes()
    assert len(writes) > 30
    for when in range(1, len(writes) + 1):
        path.unlink(missing_ok=True)
        done = traced(march, command, "write", when)[0]
        assert (done.returncode, path.exists() and path.read_bytes()) in ((3, False), (0, whole)), when


@pytest.mark.parametrize("name", ["year.xlsx", "year.csv"])
def test_a_file_that_was_asked_for_has_its_folder_flushed(march, name):
    assert f"<{march.path}>" in traced(march, ["report", "2025", "-o", march / name], "fsync")[1][-1]
