"""Users' text stays text: in workbooks, formulas, file names, SQL, CSV and the terminal."""
import csv
import io
import json
import re
from pathlib import Path

import openpyxl
import pytest
from harness import LADOGA_MARCH, MARCH_T, near, one
from ships import ECONOMY, log, rows

NAMES = ["=1+1", "../x", 'т/х "А"', "'; DROP TABLE entry; --", "@SUM(A1)", "+7;=2+2", "<r>&amp;%s%n{a}</r>", "Q1", "red\x1b[31m\uffff"]


@pytest.mark.parametrize("name", NAMES)
def test_as_a_ship_group_voyage_note_position_and_company(home, name):
    cell, shown = '"' + name.replace('"', '""') + '"', re.sub("[\x1b\uffff]", "\ufffd", name)
    home.write("registry/ships.csv", f"ship,series,group\n{cell},Ладога,{cell}\n")
    home.write("registry/bonus.csv", f"position,level,percent\n{cell},ship,1\n")
    home.write("registry/settings.csv", f"setting,value\ncompany,{cell}\n")
    home.write(f"inbox/{name.replace('/', '_').strip('.')}.csv",
               LADOGA_MARCH.replace("Ладога", cell).replace(",11,", f",{cell},").replace("same mode as the row above", cell))
    said = home("run").stdout
    nightly = home.workbooks()

    assert one(home.sql("SELECT * FROM v_accounts"))["saving_t"] == near(MARCH_T)
    assert one(json.loads(home("report", "2025-03", "--format", "json").stdout), level="ship")["ship"] == shown
    for option in ("--ship", "--group"):
        path = Path(home("report", "2025", option, name).stdout.strip())
        assert path.parent == home / "reports/2025" and path.name not in nightly
    home("bonus", "2025-03", "--format", "xlsx")

    for path in (home / "reports").rglob("*.xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows() for cell in row if cell.value is not None]
        assert "app" in path.name or "audit" in path.name or any(cell.data_type == "s" and cell.value.strip() == shown for cell in cells)
        assert name == "Q1" or not any(cell.data_type == "f" and name in cell.value for cell in cells)

    for command in ("report 2025", "findings 2025", "bonus 2025", "audit 2025", "status", "journal"):
        said += home(*command.split(), "--format", "text").stdout
        text = home(*command.split(), "--format", "csv").stdout
        for delimiter in ",;":
            assert not [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row if re.match(r"\s*([=+@]|-\D)", cell)]
    said += home("explain", name, "2025-03").stdout + home("report", "2025", "--ship", name + "?", status=2).stderr
    assert shown in said and "\x1b" not in said
    home("verify")


def test_a_control_character_in_any_name_fails_no_workbook_and_is_no_part_of_the_name(alfa):
    for table, name in [("series", "Ladoga"), ("ships", "Ladoga"), ("ships", "Alfa"), ("ships", "Dry"), ("fuels", "hfo"), ("bonus", "Captain")]:
        alfa.edit(f"registry/{table}.csv", name, f"{name[:2]}\x01{name[2:]}")
    alfa.write("registry/settings.csv", "setting,value\ncompany,A\x02B\ncurrency,R\x1fB\n")
    alfa.write("inbox/log.csv", log(rows("2025-03-01", (31, ECONOMY))))
    alfa("run")
    assert alfa.total("2025-03")["fuel_std_t"] == near(31 * (17.2 * 1.37 + 3.4 * 1.45))
