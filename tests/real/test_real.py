"""Real ships' logs, which are not ours to keep here. $REAL is a workspace with an expected.csv, or a folder of them."""
import os
import shutil
from pathlib import Path

import openpyxl
import pytest
from harness import Workspace, assert_tables_agree, parse_table

REAL = Path(os.environ["REAL"]).resolve()
WORKSPACES = [path.parent for path in sorted([*REAL.glob("expected.csv"), *REAL.glob("*/expected.csv")])]
KNOWN_FAULTS = {"bulker": {"long_day", "log_gap", "impossible_speed"}}


def test_there_is_something_to_check():
    assert WORKSPACES


@pytest.mark.parametrize("source", WORKSPACES, ids=lambda path: path.name)
def test_every_month_matches_and_has_its_workbook(source, tmp_path):
    shutil.copytree(source, tmp_path / "home", copy_function=shutil.copyfile)
    home = Workspace(tmp_path / "home")
    home("run")
    expected = parse_table(home.read("expected.csv"))
    months = [row["month"] for row in expected]
    years = {month[:4] for month in months}
    assert_tables_agree([{"month": month, **home.total(month)} for month in months], expected, 1e-4)
    assert {f"{period}.xlsx" for period in [*months, *years]} <= set(home.workbooks())
    assert KNOWN_FAULTS.get(source.name, set()) <= {row["code"] for year in years for row in home.findings(year)}
    home("verify")


@pytest.mark.skipif(not (REAL / "tanker").is_dir(), reason="there is no tanker")
def test_the_tankers_log_counts_some_fuel_twice(tmp_path):
    home = Workspace(shutil.copytree(REAL / "tanker", tmp_path / "home", copy_function=shutil.copyfile))
    home.append("layouts/noon.csv", "rob_hfo_t,ROB HSFO MT,,\nrob_mgo_t,ROB LMGO MT,,\n")
    home("import")
    residuals = {(month, row["grade"]): round(row["residual_t"], 3) for month in range(1, 13) for row in home.table("balance", f"2018-{month:02}")}
    assert {key: tonnes for key, tonnes in residuals.items() if tonnes} == {(6, "hfo"): 12.509, (7, "hfo"): 6.0}


@pytest.mark.parametrize("source", WORKSPACES, ids=lambda path: path.name)
def test_an_unedited_draft_gives_the_same_miles_and_fuel(source, tmp_path):
    home = Workspace(shutil.copytree(source, tmp_path / "home", copy_function=shutil.copyfile, ignore=shutil.ignore_patterns("layouts")))
    home.write("registry/fuels.csv", "grade,calorific_factor,aliases\nhfo,1.37,HSFO|LSHFO|SHFO\nmgo,1.45,MDO|LSMDO|LSMGO|LMGO\n")
    home.write("layouts/draft.csv", home("layout", next(path for path in (home / "inbox").rglob("*") if path.is_file())).stdout)
    home("import")
    expected = [{key: row[key] for key in ("month", "miles", "fuel_std_t")} for row in parse_table(home.read("expected.csv"))]
    assert_tables_agree([{"month": row["month"], **home.total(row["month"])} for row in expected], expected, 1e-4)


@pytest.mark.skipif(not (REAL / "tanker").is_dir(), reason="there is no tanker")
@pytest.mark.parametrize("share", [1, 0.95])
def test_the_tankers_positions_show_its_miles_only_when_they_are_cut(tmp_path, share):
    home = Workspace(shutil.copytree(REAL / "tanker", tmp_path / "home", copy_function=shutil.copyfile))
    home.append("layouts/noon.csv", "position,Waypoint,,\n")
    path = next(home.path.glob("inbox/*/*.xlsx"))
    book = openpyxl.load_workbook(path, data_only=True)
    miles = next(column for column in book.worksheets[0].columns if any("Distance" in str(cell.value) for cell in column[:4]))
    for cell in miles[4:]:
        cell.value = share * cell.value if isinstance(cell.value, (int, float)) else cell.value
    book.save(path)
    home("import")
    economy_months = {row["month"] for row in home.sql("SELECT month FROM v_accounts WHERE economy_h > 0")}
    assert {row["month"] for row in home.findings("2018", code="miles_too_few")} == (set() if share == 1 else economy_months)
