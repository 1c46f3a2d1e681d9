"""Made-up ships that steam believably, for the sample fleet and the seeded tests."""
import csv
import random
from collections import namedtuple
from datetime import datetime, timedelta
from itertools import groupby

Series = namedtuple("Series", "name capacity power laden ballast factor main aux port cz plant method")
Stage = namedtuple("Stage", "start end mode load voyage cargo knots kw hfo_an_hour mgo_an_hour note")
Passage = namedtuple("Passage", "ship departed due arrived distance cargo_t voyage")

SERIES = [
    Series("Ilmen", 12000, 7800, 16.0, 17.0, 0.95, 0.232, 0.028, 0.022, 0.85, "1ME+FPP", "norm"),
    Series("Panamax 76", 76000, 9600, 14.4, 15.0, 0.97, 0.235, 0.020, 0.016, 0.90, "1ME+FPP", "curve"),
    Series("Feeder 700", 8500, 6300, 17.0, 17.8, 0.96, 0.250, 0.030, 0.024, 0.85, "1ME+SG+CPP", "norm"),
    Series("Product 20", 20000, 7200, 14.8, 15.5, 0.96, 0.240, 0.034, 0.036, 0.88, "2ME+CPP", "norm"),
]
HFO, MGO = 1.37, 1.45
LOG_HEADER = "ship,start,end,mode,load,voyage,cargo_t,miles,power_kw,fuel_hfo_t,fuel_mgo_t,note\n"


def technical(series, load):
    return {"laden": series.laden, "ballast": series.ballast, "half": (series.laden + series.ballast) / 2}[load]


def power(series, load, knots):
    return series.power * series.cz * (knots / technical(series, load)) ** 3


def minimum(series, load):
    a = {"1ME+FPP": 0.80, "1ME+SG+CPP": 0.70, "2ME+CPP": 0.75}[series.plant]
    return a * technical(series, load) / series.cz ** (1 / 3)


def stages(series, seed, start, end, step):
    """Voyage after voyage, in stages of whole multiples of `step` hours."""
    rng = random.Random(seed)
    thrift = rng.uniform(0.955, 0.99)
    now, voyage = start, rng.randint(10, 40)
    while now < end:
        voyage += 1
        load = rng.choices(["laden", "ballast", "half"], [6, 3, 1])[0]
        cargo = round(series.capacity * {"laden": rng.uniform(0.88, 0.98), "half": 0.5, "ballast": 0}[load], -1)
        assigned = technical(series, load) * series.factor
        slow = rng.uniform(minimum(series, load) * 1.01, assigned * 0.95)
        plan = [("port", rng.uniform(40, 130), 0), ("manoeuvre", 4, 6)]
        if rng.random() < 0.6:
            plan += [("full", rng.uniform(20, 90), assigned), ("economy", rng.uniform(70, 240), slow)]
        else:
            plan += [("full", rng.uniform(100, 280), assigned)]
        if rng.random() < 0.12:
            plan.insert(3, ("reduced", rng.uniform(12, 40), assigned * 0.7))
        if plan[-1][0] == "full" and rng.random() < 0.45:
            plan.append(("waiting", rng.uniform(16, 70), 0))
        for mode, hours, knots in plan + [("manoeuvre", 4, 6)]:
            until = min(end, now + timedelta(hours=max(1, round(hours / step)) * step))
            kw = {"reduced": 0.6 * series.power * series.cz, "manoeuvre": 0.15 * series.power}.get(mode, power(series, load, knots))
            kw *= rng.uniform(0.99, 1.02)
            auxiliary = series.aux if knots else series.port
            if until > now:
                yield Stage(now, until, mode, load, voyage, cargo, knots, kw, thrift * kw * series.main / HFO / 1000,
                            thrift * auxiliary * series.power / MGO / 1000, "gale" if mode == "reduced" else "")
            now = until


def rows(ship, series, seed, start, end, step, longest):
    """(start, line) for entries of at most `longest` hours, which end at multiples of that."""
    rng = random.Random(seed)
    for stage in stages(series, seed, start, end, step):
        now = stage.start
        fixed = f"{stage.mode},{stage.load},{stage.voyage},{stage.cargo:.0f}"
        while now < stage.end:
            until = min(stage.end, now + timedelta(hours=longest - now.hour % longest))
            hours = (until - now).total_seconds() / 3600
            drift = 0.985 + 0.03 * rng.random()
            kw = f"{stage.kw * drift:.0f}" if stage.knots else ""
            yield now, (f"{ship},{now.isoformat(' ', 'minutes')},{until.isoformat(' ', 'minutes')},{fixed},"
                        f"{stage.knots * hours * (0.99 + 0.02 * rng.random()):.1f},{kw},"
                        f"{stage.hfo_an_hour * hours * drift:.2f},{stage.mgo_an_hour * hours:.2f},{stage.note}\n")
            now = until


def passages(ship, series, seed, start, end, step):
    """The true passages of the same voyages, from berth to berth. One that is not over by `end` has no arrival."""
    rng = random.Random(seed)
    for voyage, own in groupby(stages(series, seed, start, end + timedelta(days=60), step), lambda stage: stage.voyage):
        port, *under_way = own
        if port.end >= end:
            return
        arrived = under_way[-1].end
        hurried = all(stage.mode in ("full", "manoeuvre") for stage in under_way) and rng.random() < 0.3
        spare = timedelta(hours=round((arrived - port.end) / timedelta(hours=1) * (rng.uniform(0.25, 0.4) if hurried else rng.uniform(0.02, 0.1))))
        distance = sum(stage.knots * ((stage.end - stage.start) / timedelta(hours=1)) for stage in under_way)
        yield Passage(ship, port.end, arrived + spare, arrived if arrived <= end else None, round(distance), round(port.cargo), voyage)


def write_passages(path, table):
    write_table(path, ",".join(Passage._fields), [[f"{cell:%F %R}" if isinstance(cell, datetime) else cell for cell in row] for row in table])


def write_table(path, header, table):
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(",")] + list(table))


def write_series(registry):
    write_table(registry / "series.csv",
                "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,norm_aux,norm_port,"
                "power_factor,plant,method,avoid_kn", [(*s, "12.8-13.1" if "SG" in s.plant else "") for s in SERIES])
    write_table(registry / "fuels.csv", "grade,calorific_factor,co2_factor,aliases",
                [("hfo", HFO, 3.114, "мазут|IFO 380"), ("mgo", MGO, 3.206, "дизельное|MDO")])
    write_table(registry / "curves.csv", "series,load,speed_kn,fuel_t_per_mile,grade",
                [(s.name, load, knots, f"{(power(s, load, knots) * s.main + s.aux * s.power) / HFO / 1000 / knots:.5f}", "hfo")
                 for s in SERIES for load in ("laden", "half", "ballast") for knots in range(10, int(technical(s, load)) + 2)])
