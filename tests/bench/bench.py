"""Times slowsteam beside a pandas script and the sqlite3 shell, in one run, on made-up logs.

Usage: bench.py PROGRAM FOLDER [--quick]. The logs are kept in FOLDER for the next run.
"""
import os
import shutil
import sqlite3
import statistics
import subprocess
import sys
import time
import timeit
from datetime import timedelta
from pathlib import Path

import fleet

PROGRAM, FOLDER = Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()
IS_QUICK = "--quick" in sys.argv
BEFORE_MIDNIGHT, AFTER_MIDNIGHT = fleet.END - timedelta(seconds=1), fleet.END + timedelta(hours=3)


def made_up(ships, years):
    home = FOLDER / f"{ships}-ships-{years}-years"
    if not (home / "registry").exists():
        print(f"Making {ships} ships × {years} years of logs…", file=sys.stderr)
        fleet.write(home, ships, years)
    return home


def one_large_file(source):
    home = FOLDER / "one-file"
    if not (home / "registry").exists():
        (home / "inbox").mkdir(parents=True, exist_ok=True)
        with open(home / "inbox/fleet.csv", "w") as out:
            out.write(fleet.HEADER)
            for path in sorted((source / "inbox").iterdir()):
                if out.tell() < 400e6:
                    out.write(path.read_text().partition("\n")[2])
        shutil.copytree(source / "registry", home / "registry")
    return home


def measure(command, **options):
    """Seconds, the peak memory of its largest process in MiB, its output, and the processor's seconds."""
    os.sync()
    with open(FOLDER / "memory", "w+") as memory:
        began = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M %U %S", "-o", memory.name, *map(str, command)],
                              check=True, stdout=subprocess.PIPE, text=True, **options)
        seconds = time.perf_counter() - began
        kib, user, system = map(float, memory.read().split())
        return seconds, kib / 1024, done.stdout, user + system


def race(rounds, *trials):
    """The same for each trial, with median times and the last output. They take turns, so a slow spell hits all alike."""
    laps = [[trial() for trial in trials] for _ in range(rounds)]
    return [(statistics.median(r[0] for r in results), max(r[1] for r in results), results[-1][2], statistics.median(r[3] for r in results))
            for results in zip(*laps)]


def unevenness():
    """The slowest core's time over the quickest's, as a trial. On a shared machine the rivals keep to the quick one, and we cannot."""
    cores, times = os.sched_getaffinity(0), []
    for core in cores:
        os.sched_setaffinity(0, {core})
        times.append(timeit.timeit(lambda: f"{time.time():.16g}", number=200000))
    os.sched_setaffinity(0, cores)
    return max(times) / min(times), 0, "", 0


def empty(folder):
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return folder


def first(home, command, documents="periods", when=None):
    """A run with every document also has the office's passages."""
    for path in home.glob("slowsteam.*"):
        path.unlink()
    for folder in ("reports", "templates", "office"):
        shutil.rmtree(home / folder, ignore_errors=True)
    if documents == "all":
        shutil.copytree(home / "passages", home / "office")
    (home / "registry/settings.csv").write_text(f"setting,value\ndocuments,{documents}\n")
    return run(home, command, when)


def run(home, command="run", when=None):
    clock = {} if when is None else {"LD_PRELOAD": str(FOLDER / "clock.so"), "BENCH_TIME": str(int(when.timestamp()))}
    return measure([PROGRAM, "-C", home, "-q", command], env={**os.environ, **clock})


def nights(source, documents, *times):
    """For each time of the clock, a trial that brings a day's rows from each ship, and the day's passages; and one with nothing new, to follow them."""
    home = empty(FOLDER / f"night-{documents}")
    subprocess.run(["cp", "-a", source / "registry", source / "inbox", source / "passages", home], check=True)
    first(home, "run", documents, BEFORE_MIDNIGHT - timedelta(hours=12))
    before = empty(home / "before")
    subprocess.run(["cp", "-a", home / "slowsteam.db", home / "reports", home / "templates", before], check=True)
    shutil.copytree(source / "night", home / "inbox/night")
    if documents == "all":
        shutil.copytree(source / "night-passages", home / "office", dirs_exist_ok=True)

    def night(when):
        subprocess.run(["cp", "-a", *before.iterdir(), home], check=True)
        result = run(home, when=when)
        assert (home / "reports/2025/2025.xlsx").read_bytes() != (before / "reports/2025/2025.xlsx").read_bytes()
        return result

    return *(lambda when=when: night(when) for when in times), lambda: run(home, when=times[-1])


def correction(source):
    """The import of a month of minutes, a correction of one of them, and `verify`."""
    home = empty(FOLDER / "minutes")
    shutil.copytree(source / "registry", home / "registry")
    (home / "inbox").mkdir()
    results = []
    for changed in (None, 22000):
        (home / "inbox/log.csv").write_text(fleet.minutes(44000, changed), encoding="utf-8")
        results.append(run(home, "import"))
    return *results, run(home, "verify")


def bare_import(home):
    columns = fleet.HEADER.strip().replace("end", '"end"')
    script = f"CREATE TABLE entry ({columns}, PRIMARY KEY (ship, start));\nBEGIN;\n"
    script += "".join(f".import --csv --skip 1 '{path}' entry\n" for path in sorted((home / "inbox").glob("*.csv")))
    return measure(["sqlite3", empty(FOLDER / "out") / "bare.db"], input=script + "COMMIT;\n")


def check_agreement(home, peer_hours):
    """The two must have read the same logs, or the race means nothing."""
    [[ours]] = sqlite3.connect(home / "slowsteam.db").execute("SELECT sum(underway_h) FROM v_accounts")
    assert abs(ours - peer_hours) < 1e-6 * ours, (ours, peer_hours)


def row(work, result, ratio="", target="", is_met=None):
    verdict = "" if is_met is None else "met" if is_met else "MISSED"
    print(f"| {work} | {result[0]:.2f} | {result[3]:.2f} | {result[1]:.0f} | {ratio} | {target} | {verdict} |", flush=True)


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    home = made_up(200, 3)
    subprocess.run(["cc", "-shared", "-fPIC", "-o", FOLDER / "clock.so", Path(__file__).with_name("clock.c")], check=True)
    peer, uneven, periods, bare, imported, everything, short_night, last_night, full_night, idle = race(
        3 if IS_QUICK else 5, lambda: measure([sys.executable, Path(__file__).with_name("peer.py"), home, empty(FOLDER / "out")]),
        unevenness, lambda: first(home, "run"), lambda: bare_import(home), lambda: first(home, "import"), lambda: first(home, "run", "all"),
        nights(home, "periods", BEFORE_MIDNIGHT)[0], *nights(home, "all", AFTER_MIDNIGHT, BEFORE_MIDNIGHT))
    check_agreement(home, float(peer[2]))
    size = sum(path.stat().st_size for path in (home / "inbox").glob("*.csv"))
    print(f"200 ships × 3 years, {size / 1e6:.0f} MB; store {(home / 'slowsteam.db').stat().st_size / 1e6:.0f} MB; "
          f"{os.cpu_count()} cores, of which the slowest takes {uneven[0]:.2f}× the quickest's time\n")
    print("| Work | Seconds | Processor seconds | MiB | Ratio | Target | |\n|---|---|---|---|---|---|---|")

    def beside_pandas(work, result, times, most_mib=None):
        row(work, result, f"{peer[0] / result[0]:.2f}× as fast as pandas", f"{times}×" + (f", {most_mib} MiB" if most_mib else ""),
            peer[0] >= times * result[0] and result[1] <= (most_mib or result[1]))

    row("The pandas script", peer)
    row("The bare `.import`", bare)
    beside_pandas("First `run`, `periods`", periods, 3, 64)
    beside_pandas("First `run`, every document", everything, 1.5)
    row("`import` alone", imported, f"{bare[0] / imported[0]:.2f}× as fast as `.import`", "1×", imported[0] <= bare[0])
    beside_pandas("A night, `periods`", short_night, 30)
    beside_pandas("A night, every document", full_night, 10)
    row("The year's last night, every document", last_night, f"{peer[0] / last_night[0]:.1f}× as fast as pandas")
    beside_pandas("A run with nothing new", idle, 100)
    taken, corrected, verified = correction(home)
    row("One row of 44,000 minutes corrected", corrected, f"{corrected[0] / taken[0]:.1f}× their import; `verify` {verified[0] / taken[0]:.1f}×")
    if IS_QUICK:
        return
    wider = made_up(2000, 3)
    narrow, wide = race(3, lambda: first(home, "run"), lambda: first(wider, "run"))
    row("First `run`, 2,000 ships", wide, f"{wide[0] / narrow[0]:.1f}× the time for 200", "11×", wide[0] <= 11 * narrow[0])
    large = first(one_large_file(wider), "run")
    row("First `run`, one 400 MB file", large, "", "64 MiB", large[1] <= 64)


if __name__ == "__main__":
    main()
