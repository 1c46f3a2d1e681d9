"""Comparisons against a separate calculation, and the carbon rating against published examples."""
import openpyxl
import pytest
from harness import near, one, where
from pages import read

LOG = "ship,start,end,mode,load,miles,ground_miles,fuel_hfo_t,fuel_mgo_t\n"


def rated(home, kind, dwt, gt, year, *rows):
    home.write("registry/ships.csv", f"ship,series,group,type,dwt,gt\nЛадога,Ладога,A,{kind},{dwt},{gt}\n")
    home.send(f"{year}.csv", LOG + "".join(f"Ладога,{year}-0{month}-01,{year}-0{month + 1}-01,{row}\n" for month, row in enumerate(rows, 1)))
    return one(home.table("cii", year))


def test_a_bulk_carrier_with_its_repair_and_its_miles_over_ground(home):
    rating = rated(home, "Bulk carrier", "50 000", "", 2026, "full,laden,900,1000,70,0", "repair,,0,,10,0")
    assert [rating[key] for key in ("co2_t", "miles", "attained", "required", "rating")] == near([249.12, 1000, 4.9824, 5.045066, "C"])
    assert [rating[f"{letter}_up_to"] / rating["required"] for letter in "abcd"] == near([0.86, 0.94, 1.06, 1.18])
    assert rating["coverage_pct"] == near(100 * 59 / 365) and "gaps" in rating["remark"] and "over ground" not in rating["remark"]
    assert [rating[f"rating_in_{ahead}"] for ahead in ("1_year", "2_years", "3_years")] == ["C", "C", "D"]


@pytest.mark.parametrize("year, required, letter", [(2024, 17.841297183, "B"), (2025, 17.457613373, "C"), (2022, "", "")])
def test_a_ro_ro_passenger_ship(home, year, required, letter):
    rating = rated(home, "ro-ro passenger", 4000, 25000, year, "full,laden,150000,,0,19000")
    assert [rating["attained"], rating["required"], rating["rating"]] == near([16.243733, required, letter]) and "by the log" in rating["remark"]


def test_a_department_that_fills_in_none_of_it_sees_none(example):
    example.with_documents()("run")
    assert example.table("cii", "2025") == [] and "CII" not in openpyxl.load_workbook(example / "reports/2025/2025.xlsx").sheetnames
    assert "CII" not in read(example / "reports/2025/ships/2025-Ладога.html").text
    example.write("registry/ships.csv", example.read("registry/ships.csv").replace("\n", ",icebreaker,9000?\n").replace("icebreaker,9000?", "type,dwt", 1))
    example("import")
    assert example.table("cii", "2025") == [] and example.findings("2025", code="ship_not_rated")


def test_the_comparisons_agree_with_a_separate_calculation(fleet):
    fleet("import")
    accounts = fleet.sql("SELECT * FROM v_accounts")
    now = [row for row in accounts if "2025-07" <= row["month"] <= "2025-12"]
    before = {(row["ship"], "2025" + row["month"][4:]): row for row in accounts if row["month"] < "2025"}
    totals, missed = fleet.table("report", "2025-H2"), fleet.table("plan", "missed", "2025-H2")

    def share(rows):
        return 100 * sum(row["saving_t"] for row in rows) / sum(row["saving_t"] + row["fuel_std_t"] for row in rows)

    for total in totals:
        own = [row for row in now if all(total[key] in ("", row[column]) for key, column in (("group", "ship_group"), ("series", "series"), ("ship", "ship")))]
        like = [row for row in own if (row["ship"], row["month"]) in before]
        assert [total["like_ships"], total["like_saving_t"] or 0, total["last_saving_t"] or 0, total["saving_share_pct"], total["economy_share_pct"]] == near([
            len({row["ship"] for row in like}), sum(row["saving_t"] for row in like), sum(before[row["ship"], row["month"]]["saving_t"] for row in like),
            share(own), 100 * sum(row["economy_h"] for row in own) / sum(row["underway_h"] for row in own)], 1e-4)
        if total["level"] == "ship":
            rivals = {row["ship"] for row in where(now, series=total["series"])}
            assert total["rank"] == 1 + sum(share(where(now, ship=rival)) > share(where(now, ship=total["ship"])) for rival in rivals)
    assert totals[-1]["like_ships"] == 11 and totals[-1]["missed_t"] == near(sum(row["saving_t"] or 0 for row in missed), 1e-4)
    assert [row["target_t"] for row in totals if row["level"] in ("group", "fleet")] == [1200, 1000, 825, 3025] and one(totals, ship="Ilmen")["target_t"] == ""
    rating, year = one(fleet.table("cii", "2025"), ship="Pechora"), fleet.total("2025", "--ship", "Pechora")
    assert rating["attained_without_economy"] == near(1e6 * (rating["co2_t"] + year["co2_avoided_t"]) / 24000 / rating["miles"])
    assert "only a statement" in one(fleet.table("cii", "2025"), ship="Moshchny")["remark"]


def test_hours_near_and_below_the_minimum_speed(home):
    home.write("registry/series.csv", "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,norm_aux,norm_port,power_factor,method,minimum_laden_kn\n"
                                      "Ладога,12000,7800,16,17,0.95,0.232,0.028,0.022,0.85,norm,12\n")
    (home / "registry/curves.csv").unlink()
    rated(home, "tanker", 15000, "", 2025, *(f"economy,laden,{24 * days * knots},,500,0" for days, knots in ((31, 11.9), (28, 12.5), (31, 12.7))))
    assert [home.total("2025-Q1")[key] for key in ("near_minimum_h", "below_minimum_h")] == [24 * 59, 24 * 31]


@pytest.mark.parametrize("rise, found", [(1.07, 0), (1.09, 1)])
def test_a_ship_is_getting_worse_only_by_whole_years(home, rise, found):
    home.send("months.csv", "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor\n" + "".join(
        f"Ладога,{year}-{month:02},400,270,6000,{550 * (rise if year == 2025 else 1) * (1.1 if month % 2 else 0.9):.3f},0.7\n" for year in (2024, 2025) for month in range(1, 13)))
    assert [len(home.findings(period, code="ship_getting_worse")) for period in ("2025-Q4", "2025", "2025-12", "2025-Q2")] == [found, found, 0, 0]
