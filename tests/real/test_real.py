"""Real ships' logs, which are not ours to keep here. $REAL is a workspace with an expected.csv, or a folder of them."""
import os
import shutil
from pathlib import Path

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
