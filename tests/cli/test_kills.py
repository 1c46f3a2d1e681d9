"""A run that is stopped at any point leaves only whole workbooks, and the next run ends as if it had not been."""
import os
import random
import shutil
import signal
import time
import zipfile

import pytest
from harness import DATA

pytestmark = pytest.mark.unsanitized
KILLS = int(os.environ.get("KILLS", 10))
FIGURES = "SELECT * FROM v_accounts ORDER BY ship, month"


def correct(home):
    home.edit("inbox/ladoga.csv", ",economy,", ",reduced,")
    home.edit("registry/series.csv", "0.232,", "0.24,")


def timed(home):
    began = time.monotonic()
    home("run")
    return time.monotonic() - began


@pytest.mark.parametrize("night", ["first", "later"])
@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGTERM], ids=lambda stop: stop.name)
def test_stopped_at_random_points(home, tmp_path, night, stop):
    shutil.copytree(DATA / "example/inbox", home.with_documents() / "inbox")
    rng, temporary = random.Random(f"{night} {stop}"), tmp_path / "tmp"
    temporary.mkdir()
    if night == "later":
        home("run")
        correct(home)
    before, calm = home.workbooks(), home.copy("calm")
    duration = min(timed(calm), timed(home.copy("warm")))
    after, figures = calm.workbooks(), calm.sql(FIGURES)
    stopped = 0
    while stopped < (KILLS // 2 if stop == signal.SIGKILL else KILLS // 5):
        victim = home.copy("stopped")
        with victim.start("-q", "run", TMPDIR=str(temporary)) as run:
            time.sleep(rng.uniform(0, duration))
            rng.choice([os.kill, os.killpg])(run.pid, stop)
            complaint = run.communicate()[1]
        stopped += run.returncode != 0
        assert run.returncode in (0, -stop) or (run.returncode == 3 and "stopped by a signal" in complaint)
        assert stop == signal.SIGKILL or not victim.leftovers()
        for name, content in victim.workbooks().items():
            assert content in (before.get(name), after[name]) and zipfile.ZipFile(victim / "reports/2025" / name).testzip() is None
        victim("-q", "run", env={"TMPDIR": str(temporary)})
        assert victim.workbooks() == after and victim.sql(FIGURES) == figures
        assert not victim.leftovers() and not list(temporary.iterdir())
        victim("verify")
        shutil.rmtree(victim.path)
