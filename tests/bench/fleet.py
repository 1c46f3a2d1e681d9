"""A made-up Russian fleet of 4-hour watches: many series and modes, transfers, repairs, and ships that log no power."""
import os
import random
from dataclasses import dataclass
from datetime import datetime, timedelta
from multiprocessing import Pool

HEADER = "ship,start,end,mode,load,voyage,miles,power_kw,fuel_hfo_t,fuel_mgo_t\n"
PASSAGE_HEADER = "ship,departed,due,arrived,distance,cargo_t,voyage\n"
CARGO = {"laden": 0.9, "half": 0.5, "ballast": 0}  # of the ship's capacity
LOADS = {"laden": 0, "half": 0.5, "ballast": 1}  # knots above the laden speed
END = datetime(2026, 1, 1)
# The night brings the year's last day, so that the month, quarter, half and year are all at their largest.
LAST_DAY = END - timedelta(days=1)


@dataclass
class Passage:
    ship: str
    voyage: int
    cargo_t: float
    departed: datetime
    arrived: datetime = None
    miles: float = 0


def series_of(number, ships):
    index = number % max(2, ships // 6)
    rng = random.Random(index)
    return index, 1000 * rng.randrange(5, 80), 100 * rng.randrange(40, 140), round(rng.uniform(13.5, 17), 1)


def watches(rng):
    """Without end: the voyage, its load and wear, the mode, its minutes, and its part of the technical speed."""
    for voyage in range(1, 10**6):
        about = voyage, rng.choice(["laden", *LOADS]), rng.uniform(0.95, 1.07)
        slow = rng.choice(["economy", "economy", "reduced"]), rng.randint(2, 50), rng.uniform(0.68, 0.98)
        stages = [("port", rng.randint(8, 30), 0), ("manoeuvre", 1, 0.4), ("full", rng.randint(4, 40), 0.96), slow,
                  ("waiting", rng.randint(0, 8), 0), ("repair", 60 * (rng.randrange(31) == 0), 0)]
        for mode, count, pace in stages:
            for _ in range(count):
                yield *about, mode, rng.choice([95, 150]) if mode == "manoeuvre" else 240, pace * rng.uniform(0.98, 1.02)


def logs_of(task):
    """A ship's files by name, and its passages."""
    number, ships, years = task
    _, capacity_t, built_kw, knots = series_of(number, ships)
    start, files, passages = datetime(END.year - years, 1, 1), {}, {}
    for voyage, load, wear, mode, minutes, pace in watches(random.Random(f"ship {number}")):
        end = min(END, start + timedelta(minutes=minutes))
        hours, kw = (end - start) / timedelta(hours=1), 0.85 * pace**3 * built_kw
        heavy_t, diesel_t = wear * hours * 0.245 * kw / 1370, wear * hours * built_kw * (0.026 if pace else 0.021) / 1450
        files.setdefault(f"{'night' if start >= LAST_DAY else 'inbox'}/{number + 1:04}-{start.year}.csv", [HEADER]).append(
            f"Судно {number + 1:04},{start.isoformat(' ', 'minutes')},{end.isoformat(' ', 'minutes')},{mode},{load},V{voyage},"
            f"{pace * (knots + LOADS[load]) * hours:.1f},{round(kw) if pace and number % 5 else ''},{heavy_t:.2f},{diesel_t:.2f}\n")
        if pace:
            passage = passages.setdefault(voyage, Passage(f"Судно {number + 1:04}", voyage, CARGO[load] * capacity_t, start))
            passage.arrived = end
            passage.miles += pace * (knots + LOADS[load]) * hours
        start = end
        if end == END:
            break
    return {name: "".join(lines) for name, lines in files.items()}, list(passages.values())


def passage_table(passages, now):
    """The table as the office has it at that time. One passage in fifty is late, and those at sea have no arrival."""
    return PASSAGE_HEADER + "".join(
        f"{each.ship},{each.departed:%Y-%m-%d %H:%M},{each.arrived + timedelta(hours=6 if each.voyage % 50 else -3):%Y-%m-%d %H:%M},"
        f"{f'{each.arrived:%Y-%m-%d %H:%M}' if each.arrived < now else ''},{0.99 * each.miles:.0f},{each.cargo_t:.0f},V{each.voyage}\n"
        for each in passages if each.departed < now)


def send(path, text, when):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    os.utime(path, (when.timestamp(), when.timestamp()))


def write_registry(home, ships, years):
    rng, span = random.Random(0), range(END.year - years, END.year)
    series = sorted({series_of(number, ships) for number in range(ships)})
    tables = {
        "series": ["series,from,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,norm_aux,norm_port,power_factor,plant,method"] + [
            f"Серия {index + 1},{year},{tonnes},{kw},{knots},{knots + 1:.1f},{rng.choice([0.93, 0.95, 0.96])},0.245,0.026,0.021,0.85,1ME+FPP,"
            + ("curve" if index % 3 == 2 else "norm") for index, tonnes, kw, knots in series for year in span],
        "curves": ["series,load,speed_kn,fuel_t_per_mile,grade"] + [
            f"Серия {index + 1},{load},{speed},{kw * (0.85 * 0.245 * (speed / (knots + more))**3 + 0.026) / 1370 / speed:.5f},hfo"
            for index, _, kw, knots in series if index % 3 for load, more in LOADS.items() for speed in range(10, 19)],
        "ships": ["ship,from,series,group"] + [
            f"Судно {number + 1:04},{f'{span[0]}-08' if moved else ''},Серия {series_of(number, ships)[0] + 1},Группа {(number + moved) % 4 + 1}"
            for number in range(ships) for moved in range(1 + (number % 7 == 3))],
        "fuels": ["grade,calorific_factor,co2_factor", "hfo,1.37,3.114", "mgo,1.45,3.206"],
        "prices": ["year,grade,price"] + [f"{year},standard,{rng.randrange(24000, 36000)}" for year in (span[0] - 1, *span)]}
    (home / "registry").mkdir()
    for name, lines in tables.items():
        (home / f"registry/{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def write(home, ships, years):
    """Each year's files are dated at its end, so they are imported a year at a time, as a fleet sends them."""
    def sent(year):
        return min(LAST_DAY, datetime(year + 1, 1, 1))

    night, passages = LAST_DAY + timedelta(hours=22), []
    with Pool() as pool:
        for number, (logs, own) in enumerate(pool.imap(logs_of, [(number, ships, years) for number in range(ships)])):
            passages += own
            for name, text in logs.items():
                send(home / name, text, (night if name.startswith("night") else sent(int(name[-8:-4]))) + timedelta(seconds=number))
    passages.sort(key=lambda passage: passage.departed)
    for year in range(END.year - years, END.year):
        of_year = [passage for passage in passages if passage.departed.year == year]
        send(home / f"passages/passages-{year}.csv", passage_table(of_year, LAST_DAY), sent(year))
    send(home / f"night-passages/passages-{year}.csv", passage_table(of_year, night), night)
    write_registry(home, ships, years)


def minutes(count, changed=None):
    """A log of 1-minute rows after one row of 20 days."""
    start = datetime(2025, 1, 21)
    return HEADER + "Судно 0001,2025-01-01 00:00,2025-01-21 00:00,port,,,0,,0,50\n" + "".join(
        f"Судно 0001,{start + timedelta(minutes=row):%Y-%m-%d %H:%M},{start + timedelta(minutes=row + 1):%Y-%m-%d %H:%M},full,laden,V1,"
        f"{0.2 if row == changed else 0.25},5000,0.015,0.002\n" for row in range(count))
