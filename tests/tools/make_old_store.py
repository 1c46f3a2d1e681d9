"""How tests/data/stores/upgrades/ was made, with $SLOWSTEAM built from commit 972e441. It must never be made again."""
import gzip
import io
import json
import tempfile
from pathlib import Path

import xlsxwriter
from harness import DATA, Workspace, as_value
from ships import BRAVO, ECONOMY, FULL, HEADER, log, rows, write_registry

SPLIT_DAY = [(1, "10,economy,laden,140,4400,7.2,1.4"), (1, "14,full,laden,217,6000,13.6,2")]
JANUARY, FEBRUARY = "2025-01", "2025-02"


def never_calculated(lines):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for number, line in enumerate(lines):
            sheet.write_row(number, 0, [as_value(cell) for cell in line.split(",")[:-1]] + ["=1.7*2" if number else "fuel_mgo_t"])
    return content.getvalue()


def main(home):
    write_registry(home).append("registry/ships.csv", BRAVO)
    home.send("january.csv", log(rows("2025-01-01", (10, ECONOMY), (21, FULL))))
    home.send("fix.csv", log(rows("2025-01-11", (2, ECONOMY))))
    home.send("wrong.csv", log(rows("2025-01-13", (19, ECONOMY))))
    home("withdraw", "wrong.csv")
    home("close", JANUARY)
    home("reopen", JANUARY, "--reason", "a late correction")
    home.send("fix.csv", log(rows("2025-01-11", (3, ECONOMY))))
    home("close", JANUARY)
    # That release drops the hours of a dated row, and takes a formula's stored 0 for its value.
    home.send("dated.csv", log(rows("2025-02-01", *SPLIT_DAY * 59, hours=12, times="{0:%F}"), HEADER.replace("start,end", "date,hours")))
    home.send("bravo.csv", log(rows("2025-02-01", (8, ECONOMY), (20, FULL), ship="Bravo")))
    home.send("bravo march.xlsx", never_calculated([HEADER, *rows("2025-03-01", (9, ECONOMY), (22, FULL), ship="Bravo")]))
    home("close", FEBRUARY, "--accept", "checked")
    printed = {f"{command} {month}": home.table(command, month) for command in ("report", "bonus") for month in (JANUARY, FEBRUARY, "2025-03")}
    printed["heads"] = [record["link"] for record in home.table("journal") if record["action"] == "close"]
    printed["lines"] = {month: [line for line in home("explain", "Alfa", month).stdout.splitlines() if " under way, " in line] for month in (JANUARY, FEBRUARY)}
    folder = DATA / "stores/upgrades"
    folder.mkdir()
    (folder / "format-1.db.gz").write_bytes(gzip.compress((home / "slowsteam.db").read_bytes(), mtime=0))
    (folder / "printed.json").write_text(json.dumps(printed) + "\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Workspace(Path(scratch)))
