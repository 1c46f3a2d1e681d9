"""A few of the files that tests/unit/input/awkward_files.c reads, imported and verified."""
import shutil

import pytest
from harness import DATA, expected_report, near, one

FIGURES = "underway_h port_h miles fuel_std_t economy_h saving_t".split()


def put(home, log):
    home.write("registry/ships.csv", "ship,series,group,imo\nЛадога,Ладога,Dry cargo,9000003\n")
    home.write(f"inbox/{log.name}", log.read_bytes())
    if log.parent.name == "drafted":
        home.write("layouts/own.csv", home("layout", log.name).stdout)
    elif log.with_suffix(".layout.csv").exists():
        home.write("layouts/own.csv", log.with_suffix(".layout.csv").read_bytes())


def assert_as_the_clean_log(home, months=("2025-03", "2025-04", "2025-11")):
    for month in months:
        ours, clean = home.total(month), one(expected_report(month), ship="Ладога")
        assert [ours[key] for key in FIGURES] == near([clean[key] for key in FIGURES], 0.01) and not ours["held"]
    home("verify")


@pytest.mark.parametrize("log", ["same/sheet-per-month.xlsx", "same/ovd-engine-work.csv", "same/zone-column.csv", "drafted/unit-km-drafted.csv"])
def test_it_gives_the_clean_logs_figures_through_the_store(home, log):
    put(home, DATA / "files" / log)
    home("import")
    assert_as_the_clean_log(home, *[("2025-03", "2025-11")] * ("ovd-" in log))  # OVD cannot say "repair"


def test_a_density_or_a_unit_mends_a_refused_log(home):
    other = home.copy("other")
    put(home, DATA / "files/caught/unit-m3-layout.csv")
    home.write("registry/fuels.csv", "grade,calorific_factor,density\nhfo,1.37,\nmgo,1.45,850\n")
    put(other, DATA / "files/caught/percent-as-fraction.csv")
    other.write("layouts/own.csv", "field,column,unit\npower_pct,power_pct,fraction\n")
    for each in (home, other):
        each("import")
        assert_as_the_clean_log(each)
    assert '"MGO consumed (m3)" is in m3, so its figures are multiplied by 0.85' in home("explain", "Ладога", "2025-03").stdout


def test_a_negative_per_cent_keeps_its_size(home):
    shutil.copytree(DATA / "files", home / "inbox", ignore=shutil.ignore_patterns("same", "caught", "drafted"))
    home("import")
    assert sorted(value for row in home.sql("SELECT result_pct, technical_pct, economy_pct FROM v_statements") for value in row.values() if value) == [-2.5, 2.5]
