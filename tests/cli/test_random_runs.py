"""Seeded: whatever is sent, edited, renamed, restored, withdrawn, decided or closed, the accounts stay sound."""
import os
import random
import shutil
import time

import pytest
from harness import Workspace, slowsteam
from ships import BRAVO, ECONOMY, FULL, PORT, log, rows

CLOSED = "SELECT * FROM v_accounts WHERE state = 'closed'"
COUNTED_TWICE = """SELECT a.ship FROM v_entries a JOIN v_entries b ON a.ship = b.ship AND (a.record, a.line) < (b.record, b.line)
    AND a.start_time < b.end_time AND b.start_time < a.end_time WHERE a.state = 'counts' AND b.state = 'counts'"""


class Play:
    def __init__(self, home, seed):
        self.home, self.rng, self.saved, self.names = home, random.Random(seed), [], 0

    def some_file(self):
        return self.rng.choice(sorted((self.home / "inbox").iterdir()))

    def new_name(self):
        self.names += 1
        return self.home / f"inbox/{self.names}.csv"

    def send(self, path=None):
        rng = self.rng
        parts = [(rng.randint(2, 12), rng.choice([ECONOMY, FULL, PORT])) for _ in range(3)]
        self.home.write(path or self.new_name(), log(rows(f"2025-0{rng.randint(1, 2)}-{rng.randint(10, 25)} {rng.choice(['00', '12'])}:00", *parts, ship=rng.choice(["Alfa", "Bravo"]))))

    def overwrite(self):
        self.send(self.some_file())

    def edit(self):
        path = self.some_file()
        self.saved.append((path, path.read_bytes(), path.stat().st_mtime_ns))
        header, *lines = path.read_text().splitlines()
        self.home.write(path, log([line.replace(",3.4", ",3.5") if self.rng.random() < 0.2 else line for line in lines if self.rng.random() < 0.9] or lines, header))

    def rename(self):
        self.some_file().rename(self.new_name())

    def copy(self):
        shutil.copy2(self.some_file(), self.new_name())

    def restore(self):
        for path, content, modified in self.saved[-1:]:
            path.write_bytes(content)
            os.utime(path, ns=(modified, modified))

    def withdraw(self):
        assert self.home("withdraw", self.some_file().name, status=None).returncode in (0, 2)

    def close(self):
        self.home("close", f"2025-0{self.rng.randint(1, 3)}", "--accept", "made up")


@pytest.mark.parametrize("seed", range(int(os.environ.get("PLAYS", 4))))
def test_after_every_step(alfa, seed):
    alfa.append("registry/ships.csv", BRAVO)
    play, closed = Play(alfa, seed), []
    steps = [play.send, play.overwrite, play.edit, play.edit, play.rename, play.copy, play.restore, play.withdraw, play.close]
    for step in [play.send, *play.rng.sample(steps, len(steps)), *play.rng.choices(steps, k=6)]:
        step()
        alfa("-q", "run")
        assert not alfa.sql(COUNTED_TWICE)
        before, closed = closed, alfa.sql(CLOSED)
        assert all(month in closed for month in before)
        written = alfa.workbooks()
        alfa.sql("UPDATE output_file SET made_from = 0, content = 0")
        alfa("-q", "run")
        assert [name for name, content in alfa.workbooks().items() if written.get(name) != content] == [], step.__name__
        alfa("verify")


class Decider(Play):
    """Each decision is in a file of its own, and no deed is asked for twice."""

    def __init__(self, home, seed):
        super().__init__(home, seed)
        self.deeds = ["close,2025-01,", "close,2025-02,", "reopen,2025-01,", "reopen,2025-02,", "withdraw,,1.csv"]

    def save(self, deed, path=None):
        self.names += 1
        time.sleep(0.02)  # a file's time is coarser than the program's
        self.home.write(path or f"decisions/{self.names}.csv", f"decision,period,file,reason,by\n{deed},reason {self.names},Head {self.names}\n")

    def some_decision(self):
        return self.rng.choice(sorted((self.home / "decisions").iterdir()))

    def decide(self):
        self.save(self.deeds.pop(0))

    def reword(self):
        path = self.some_decision()
        self.save(path.read_text().splitlines()[1].rsplit(",", 2)[0], path)

    def copy_decision(self):
        self.names += 1
        self.home.write(f"decisions/copy {self.names}.csv", self.some_decision().read_text())

    def take_away_and_bring_back(self):
        path = self.some_decision()
        text = path.read_text()
        path.unlink()
        self.home("-q", "run", status=None)
        self.home.write(path, text)


@pytest.mark.parametrize("seed", range(int(os.environ.get("PLAYS", 2))))
def test_no_handling_of_old_decisions_repeats_one_and_a_restore_has_the_same_documents(alfa, tmp_path, seed):
    def deeds():
        return alfa.sql("SELECT action, subject FROM journal WHERE action IN ('close', 'reopen', 'withdraw')")

    alfa.append("registry/ships.csv", BRAVO)
    alfa.write("registry/crew.csv", "person,position,ship,from\nCaptain A,Captain,Alfa,2025-01-01\nCaptain B,Captain,Bravo,2025-01-01\n")
    alfa.write("office/paid.csv", "period,position,ship,amount,person\n2025-01,Captain,Alfa,100,Captain A\n")
    play = Decider(alfa, seed)
    for step in [play.send, play.edit, play.send]:
        step()
        alfa("-q", "run")
    for decided in range(1, 6):
        play.decide()
        before = deeds()
        alfa("-q", "run", status=None)
        assert len(deeds()) == len(before) + 1
        if decided in (3, 4):  # a closing that an old reopening must not undo
            alfa("close", f"2025-0{decided - 2}", "--accept", "made up")
        done = deeds()
        for step in play.rng.choices([play.reword, play.copy_decision, play.take_away_and_bring_back, play.send], k=3):
            step()
            assert alfa("-q", "run", status=None).returncode in (0, 1) and deeds() == done, step.__name__
    alfa.with_documents()("-q", "run", status=None)
    alfa("backup", tmp_path / "copy.db")
    restored = Workspace(tmp_path / "restored")
    slowsteam("restore", tmp_path / "copy.db", restored.path)
    restored("-q", "run")
    ours, theirs = alfa.documents(), restored.documents()
    assert "payroll/2025/2025-Q1-slips.html" in ours and [name for name in {*ours, *theirs} if ours.get(name) != theirs.get(name)] == []
