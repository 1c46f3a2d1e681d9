"""What a user would write instead: logs into SQLite, App. 5, and a workbook a month."""
import sqlite3
import sys
from pathlib import Path

import numpy as np
import pandas as pd

home, out = Path(sys.argv[1]), Path(sys.argv[2])
log = pd.concat([pd.read_csv(path, parse_dates=["start", "end"]) for path in sorted((home / "inbox").rglob("*.csv"))])
with sqlite3.connect(out / "peer.db") as db:
    log.to_sql("entry", db, index=False)

ships = pd.read_csv(home / "registry/ships.csv").merge(pd.read_csv(home / "registry/series.csv"), on="series").set_index("ship")
factor = pd.read_csv(home / "registry/fuels.csv").set_index("grade").calorific_factor
hours = (log.end - log.start).dt.total_seconds() / 3600
under_way = ~log["mode"].isin(["port", "waiting"])
laden, ballast = log.ship.map(ships.speed_laden_kn), log.ship.map(ships.speed_ballast_kn)
assigned = np.select([log.load == "laden", log.load == "ballast"], [laden, ballast], (laden + ballast) / 2) * log.ship.map(ships.speed_factor)
months = pd.DataFrame({
    "ship": log.ship, "month": log.start.dt.to_period("M"), "zx": hours * under_way, "zc": hours * ~under_way,
    "miles": log.miles, "fuel": log.fuel_hfo_t * factor.hfo + log.fuel_mgo_t * factor.mgo,
    "kwh": log.power_kw.fillna(0) * hours, "gain": (hours - log.miles / assigned) * (log["mode"] == "economy"),
}).groupby(["month", "ship"]).sum().reset_index().join(ships, on="ship")

m = months
c = (m.kwh / m.power_kw / m.zx).fillna(0)
m["norm"] = 1.01e-3 * m.power_kw * ((c * m.norm_main + m.norm_aux) * m.zx + m.norm_port * m.zc)
m["corrected"] = 1.01e-3 * m.power_kw * (
    (c / (1 - m.gain / m.zx) ** 2.5 * m.norm_main + m.norm_aux) * (m.zx - m.gain) + m.norm_port * (m.zc + m.gain))
m["saving"] = (m.corrected - m.norm).where(m.corrected > m.fuel, 0)
for month, table in m.groupby("month"):
    with pd.ExcelWriter(out / f"{month}.xlsx", engine="xlsxwriter") as book:
        table.drop(columns="month").to_excel(book, sheet_name="App. 5", index=False)
        table.groupby(["group", "series"])[["zx", "gain", "saving"]].sum().to_excel(book, sheet_name="App. 4")
print(m.saving[m.month.dt.year == m.month.dt.year.max()].sum())
