"""Times slowsteam beside a pandas script and the sqlite3 shell, in one run, on made-up logs.

Usage: bench.py PROGRAM FOLDER [--quick]. The logs are kept in FOLDER for the next run.
"""
import csv
import io
import os
import shutil
import statistics
import subprocess
import sys
import time
from datetime import datetime
from multiprocessing import Pool
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tools"))
import simulate

PROGRAM, FOLDER = Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()
# The night brings the year's last day, so that the month, quarter, half and year are all at their largest.
LAST_DAY, END = datetime(2025, 12, 31), datetime(2026, 1, 1)


def write_ship(task):
    home, number, years = task
    name, files = f"Vessel {number:04d}", {}
    series = simulate.SERIES[number % len(simulate.SERIES)]
    for start, line in simulate.rows(name, series, number, datetime(END.year - years, 1, 1), END, 4, 4):
        files.setdefault(home / ("night" if start >= LAST_DAY else "inbox") / f"{name} {start.year}.csv", []).append(line)
    for path, lines in files.items():
        path.write_text(simulate.LOG_HEADER + "".join(lines))


def fleet(ships, years):
    home = FOLDER / f"fleet-{ships}x{years}"
    if not (home / "registry").exists():
        print(f"Making {ships} ships × {years} years of logs…", file=sys.stderr)
        for folder in ("inbox", "night"):
            (home / folder).mkdir(parents=True, exist_ok=True)
        with Pool() as pool:
            pool.map(write_ship, [(home, number, years) for number in range(ships)])
        simulate.write_series(home / "registry")
        simulate.write_table(home / "registry/ships.csv", "ship,series,group",
                             [(f"Vessel {n:04d}", simulate.SERIES[n % 4].name, f"Group {n % 5 + 1}") for n in range(ships)])
        simulate.write_table(home / "registry/prices.csv", "year,grade,price", [(y, "standard", 30000) for y in range(1990, 2026)])
    return home


def one_large_file(source):
    home = FOLDER / "one-file"
    if not (home / "registry").exists():
        (home / "inbox").mkdir(parents=True, exist_ok=True)
        with open(home / "inbox/fleet.csv", "w") as out:
            out.write(simulate.LOG_HEADER)
            for path in sorted((source / "inbox").iterdir()):
                if out.tell() < 400e6:
                    out.write(path.read_text().partition("\n")[2])
        shutil.copytree(source / "registry", home / "registry")
    return home


def measure(command, **options):
    """Seconds, the peak memory of its largest process in MiB, and its output."""
    os.sync()
    with open(FOLDER / "memory", "w+") as memory:
        began = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", memory.name, *map(str, command)],
                              check=True, stdout=subprocess.PIPE, text=True, **options)
        return time.perf_counter() - began, int(memory.read()) / 1024, done.stdout


def race(rounds, *trials):
    """Each trial's median time, peak memory and last output. They take turns, so a slow spell hits all alike."""
    laps = [[trial() for trial in trials] for _ in range(rounds)]
    return [(statistics.median(r[0] for r in results), max(r[1] for r in results), results[-1][2]) for results in zip(*laps)]


def empty(folder):
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return folder


def first(home, command):
    (home / "slowsteam.db").unlink(missing_ok=True)
    for folder in ("reports", "inbox/night"):
        shutil.rmtree(home / folder, ignore_errors=True)
    return measure([PROGRAM, "-C", home, "-q", command])


def run(home):
    return measure([PROGRAM, "-C", home, "-q", "run"])


def night_for(home):
    """After a first run: a trial that brings a day's rows from each ship, as often as it is called."""
    shutil.copy(home / "slowsteam.db", home / "before.db")
    shutil.copytree(home / "night", home / "inbox/night")

    def night():
        shutil.copy(home / "before.db", home / "slowsteam.db")
        for name in ("2025", "2025-H2", "2025-Q4", "2025-12"):
            (home / f"reports/2025/{name}.xlsx").write_bytes(b"out of date")
        return run(home)

    return night


def bare_import(home):
    columns = simulate.LOG_HEADER.strip().replace("end", '"end"')
    script = f"CREATE TABLE entry ({columns}, PRIMARY KEY (ship, start));\nBEGIN;\n"
    script += "".join(f".import --csv --skip 1 '{path}' entry\n" for path in sorted((home / "inbox").glob("*.csv")))
    return measure(["sqlite3", empty(FOLDER / "out") / "bare.db"], input=script + "COMMIT;\n")


def check_agreement(home, peer_saving):
    """The two must have done the same sums, or the race means nothing."""
    out = subprocess.run([PROGRAM, "-C", home, "report", "2025", "--format", "csv"], check=True, capture_output=True, text=True).stdout
    ours = float(list(csv.DictReader(io.StringIO(out)))[-1]["saving_norm_t"])
    assert abs(ours - peer_saving) < 1e-6 * ours, (ours, peer_saving)


def row(work, result, ratio="", target="", is_met=None):
    verdict = "" if is_met is None else "met" if is_met else "MISSED"
    print(f"| {work} | {result[0]:.2f} | {result[1]:.0f} | {ratio} | {target} | {verdict} |", flush=True)


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    home = fleet(200, 3)
    peer, bare, imported, whole = race(5, lambda: measure([sys.executable, Path(__file__).with_name("peer.py"), home, empty(FOLDER / "out")]),
                                       lambda: bare_import(home), lambda: first(home, "import"), lambda: first(home, "run"))
    check_agreement(home, float(peer[2]))
    [quiet] = race(5, lambda: run(home))
    night = night_for(home)
    [busy] = race(5, night)
    size = sum(path.stat().st_size for path in (home / "inbox").glob("*.csv"))
    print(f"200 ships × 3 years, {size / 1e6:.0f} MB; store {(home / 'slowsteam.db').stat().st_size / 1e6:.0f} MB; {os.cpu_count()} cores\n")
    print("| Work | Seconds | MiB | Ratio | Target | |\n|---|---|---|---|---|---|")
    row("the pandas script", peer)
    row("the bare `.import`", bare)
    row("first `run`", whole, f"{peer[0] / whole[0]:.1f}× faster than pandas", "3×, 64 MiB", peer[0] / whole[0] >= 3 and whole[1] <= 64)
    row("`import` alone", imported, f"{bare[0] / imported[0]:.2f}× as fast as `.import`", "1×", imported[0] <= bare[0])
    row("a night", busy, f"{peer[0] / busy[0]:.0f}× faster than pandas", "20×", peer[0] / busy[0] >= 20)
    row("a night with nothing new", quiet, f"{peer[0] / quiet[0]:.0f}× faster than pandas", "100×", peer[0] / quiet[0] >= 100)
    if "--quick" in sys.argv:
        return
    longer = fleet(200, 30)
    first(longer, "run")
    sooner, later = race(9, night, night_for(longer))
    row("a night, on ten times the history", later, f"{later[0] / sooner[0]:.2f}× the time", "1×", later[0] <= sooner[0])
    wider = fleet(2000, 3)
    narrow, wide = race(3, lambda: first(home, "run"), lambda: first(wider, "run"))
    row("first `run`, ten times the ships", wide, f"{wide[0] / narrow[0]:.1f}× the time", "11×, 256 MiB", wide[0] <= 11 * narrow[0] and wide[1] <= 256)
    large = first(one_large_file(wider), "run")
    row("first `run`, one 400 MB file", large, "", "64 MiB", large[1] <= 64)


if __name__ == "__main__":
    main()
