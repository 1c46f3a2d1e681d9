"""Logs that other systems write."""
from harness import near, one

NOON = """Day,Steaming,Dist,Dist,RPM,Cargo,HFO ME,HFO AE,Remarks
03/02/2025,24,999,360,95,11000,22,2,
03/01/2025,24,999,312,58,11000,14,2,slow
"""
LAYOUT = """field,column,when,value
dates,,,mdy
ship,,,Ладога
date,Day,,
underway_h,Steam*,,
miles,Dist#2,,
cargo_t,Cargo,,
mode,RPM,1..60,economy
mode,,,full
fuel_hfo_t,HFO*,,
"""
OVD = """IMO,Date_UTC,Time_UTC,Voyage_Number,Time_Since_Previous_Report,Time_Elapsed_Sailing,Time_Elapsed_Maneuvering,\
Distance,Distance_Through_Water,Cargo_Mt,Speed_Order,ME_Consumption_HFO,AE_Consumption_HFO,Boiler_Consumption_MGO,AE_Consumption_MDO
9000001,2025-03-31,12:00,7,24,22,1,340,330,11000,,20,2,0.5,
9000001,2025-04-01,12:00,7,24,24,,336,,11000,ECO,14,2,,1
"""


def test_a_layout_has_patterns_sums_rules_and_constants(home):
    home.write("layouts/noon.csv", LAYOUT)
    home.send("noon.csv", NOON)
    march = home.total("2025-03")
    assert (march["miles"], march["economy_miles"], march["fuel_std_t"]) == (672, 312, near(40 * 1.37))
    assert "Remarks" in one(home.findings("2025-03"), code="columns_ignored")["message"]


def test_a_changed_layout_reads_its_files_again_even_those_that_are_gone(home):
    home.write("layouts/noon.csv", LAYOUT)
    home.send("noon.csv", NOON)
    (home / "inbox/noon.csv").unlink()
    home.edit("layouts/noon.csv", "HFO*", "HFO ME")
    home("import")
    assert home.total("2025-03")["fuel_std_t"] == near(36 * 1.37)
    home("verify")


def test_the_layout_that_names_most_wins_and_a_tie_is_refused(home):
    home.write("layouts/a.csv", LAYOUT)
    home.write("layouts/b.csv", LAYOUT.replace("Ладога", "Онега"))
    assert "a and b fit it equally" in home.send("noon.csv", NOON, status=1).stderr
    home.append("layouts/b.csv", "note,Remarks,,\n")
    home("import")
    assert one(home.table("report", "2025-03"), level="ship")["ship"] == "Онега"
    home("import", "noon.csv", "--layout", "a")
    assert one(home.table("report", "2025-03"), level="ship")["ship"] == "Ладога"


def test_a_renamed_column_does_not_drop_out_unseen(home):
    home.write("layouts/noon.csv", LAYOUT)
    home.send("first.csv", NOON)
    home.send("second.csv", NOON.replace("HFO AE", "Aux").replace("03/0", "03/1"))
    assert "Gone: HFO AE. New: Aux" in one(home.findings("2025-03"), code="columns_changed")["message"]
    assert 'nearest layout is noon, but the header lacks "Cargo"' in home.send("third.csv", NOON.replace("Cargo", "Load t"), status=1).stderr


def test_ovd_needs_no_layout_and_is_in_utc(home):
    home.write("registry/ships.csv", "ship,series,group,imo\nЛадога,Ладога,Dry cargo,9000001\n")
    home.append("registry/settings.csv", "utc_offset,3\n")
    home.send("abstract.csv", OVD)
    march, april = home.total("2025-03"), home.total("2025-04")
    assert (march["underway_h"], march["port_h"], march["miles"], april["economy_h"]) == (23 + 9, 1, 330 + 126, 15)
    assert march["fuel_std_t"] + april["fuel_std_t"] == near(38 * 1.37 + 1.5 * 1.45)


def test_ovd_refuses_a_fuel_that_is_burnt_but_not_registered(home):
    home.write("registry/ships.csv", "ship,series,group,imo\nЛадога,Ладога,Dry cargo,9000001\n")
    assert "abstract.csv:3: AE_Consumption_LNG" in home.send("abstract.csv", OVD.replace("MDO", "LNG"), status=1).stderr


def test_a_drafted_layout_reads_the_file_that_it_was_drafted_from(home):
    log = "Vessel Name,Report Date,Steaming Hrs,Observed Distance,HFO consumed,HFO ROB\nЛадога,2025-03-01,20,300,18.5,700\n"
    assert "templates/layouts/theirs-csv.xlsx" in home.send("theirs.csv", log, status=1).stderr
    home.write("layouts/theirs.csv", home("layout", "inbox/theirs.csv").stdout)
    home("import")
    march = home.total("2025-03")
    assert (march["underway_h"], march["miles"], march["fuel_std_t"]) == (20, 300, near(18.5 * 1.37))


def test_a_faulty_layout_names_its_line(home):
    home.write("layouts/noon.csv", LAYOUT.replace("miles,", "milles,").replace("1..60", "60..1"))
    complaints = home("import", status=1).stderr
    assert "layouts/noon.csv:6: field" in complaints and "layouts/noon.csv:8: when" in complaints
