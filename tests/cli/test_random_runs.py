"""Seeded: whatever is sent, edited, renamed, restored, withdrawn or closed, the accounts stay sound."""
import os
import random
import shutil

import pytest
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
        alfa.sql("UPDATE paper SET made_from = 0, content = 0")
        alfa("-q", "run")
        assert [name for name, content in alfa.workbooks().items() if written.get(name) != content] == [], step.__name__
        alfa("verify")
