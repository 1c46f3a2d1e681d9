"""What a user might write instead: pandas keeps the logs in SQLite, applies App. 5 and writes a workbook a month.

It checks nothing and cuts no row at a month's end, which flatters it. Prints the hours under way. Usage: peer.py WORKSPACE FOLDER
"""
import sqlite3
import sys
from pathlib import Path

import pandas

home, folder = map(Path, sys.argv[1:])
log = pandas.concat([pandas.read_csv(path) for path in sorted(home.glob("inbox/*.csv"))], ignore_index=True)
with sqlite3.connect(folder / "peer.db") as store:
    log.to_sql("entry", store, index=False)
ships, series = (pandas.read_csv(home / f"registry/{name}.csv").drop_duplicates(key) for name, key in (("ships", "ship"), ("series", "series")))
fleet = ships.merge(series, on="series").set_index("ship")

start, end = (pandas.to_datetime(log[column], format="%Y-%m-%d %H:%M") for column in ("start", "end"))
hours, standing = (end - start).dt.total_seconds() / 3600, log["mode"].isin(["port", "waiting", "repair"])
rows = pandas.DataFrame({
    "month": 100 * start.dt.year + start.dt.month, "ship": log.ship, "miles": log.miles, "underway": hours * ~standing, "port": hours * standing,
    "gain": (log["mode"] == "economy") * (hours - log.miles / log.ship.map(fleet.speed_laden_kn * fleet.speed_factor)),
    "work": log.power_kw * hours, "fuel": 1.37 * log.fuel_hfo_t + 1.45 * log.fuel_mgo_t})
months = rows.groupby(["month", "ship"]).sum().reset_index().join(fleet, on="ship")


def norm(gain):
    power = months.work / months.underway / months.power_kw / (1 - gain / months.underway)**2.5
    return 0.00101 * months.power_kw * ((power * months.norm_main + months.norm_aux) * (months.underway - gain) + months.norm_port * (months.port + gain))


months["norm"] = norm(0)
months["saving"] = norm(months.gain) - months.norm
for month, own in months.groupby("month"):
    with pandas.ExcelWriter(folder / f"{month}.xlsx", engine="xlsxwriter") as book:
        own.to_excel(book, sheet_name="Ships", index=False)
        own.groupby("group")[["underway", "port", "gain", "saving"]].sum().to_excel(book, sheet_name="Groups")
print(months.underway.sum())
