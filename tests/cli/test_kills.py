"""A run that is stopped at any point leaves only whole workbooks, and the next run ends as if it had not been."""
import os
import random
import shutil
import signal
import time
import zipfile

import pytest

pytestmark = pytest.mark.unsanitized
KILLS = int(os.environ.get("KILLS", 20))
FIGURES = "SELECT * FROM v_accounts ORDER BY ship, month"


def correct(home):
    home.edit("inbox/logs/Ilmen 2025.csv", ",economy,", ",reduced,")
    home.edit("registry/series.csv", "0.25,", "0.26,")


def timed(home):
    began = time.monotonic()
    home("run")
    return time.monotonic() - began


@pytest.mark.parametrize("night", ["first", "later"])
@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGTERM], ids=lambda stop: stop.name)
def test_stopped_at_random_points(fleet, tmp_path, night, stop):
    rng, temporary = random.Random(f"{night} {stop}"), tmp_path / "tmp"
    temporary.mkdir()
    if night == "later":
        fleet("run")
        correct(fleet)
    before, calm = fleet.workbooks(), fleet.copy("calm")
    duration = min(timed(calm), timed(fleet.copy("warm")))
    after, figures = calm.workbooks(), calm.sql(FIGURES)
    stopped = 0
    while stopped < (KILLS // 2 if stop == signal.SIGKILL else KILLS // 5):
        home = fleet.copy("stopped")
        with home.start("-q", "run", TMPDIR=str(temporary)) as run:
            time.sleep(rng.uniform(0, duration))
            rng.choice([os.kill, os.killpg])(run.pid, stop)
            complaint = run.communicate()[1]
        stopped += run.returncode != 0
        assert run.returncode in (0, -stop) or (run.returncode == 3 and "stopped by a signal" in complaint)
        assert stop == signal.SIGKILL or not home.leftovers()
        for name, content in home.workbooks().items():
            assert content in (before.get(name), after[name]) and zipfile.ZipFile(home / "reports/2025" / name).testzip() is None
        home("-q", "run", env={"TMPDIR": str(temporary)})
        assert home.workbooks() == after and home.sql(FIGURES) == figures
        assert not home.leftovers() and not list(temporary.iterdir())
        home("verify")
        shutil.rmtree(home.path)
