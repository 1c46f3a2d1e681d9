"""templates/registry/: a form has its table's rows, so that saving it in registry/ loses nothing."""
import os
import re
import zipfile

import openpyxl
import polib
import pytest
from harness import ROOT, Workspace, assert_tables_agree, convert, expected_report, one, slowsteam

SETTINGS = {"company": "=Пароходство", "language": "ru", "currency": "руб.", "utc_offset": "-03:30", "dates": "dmy", "bonus_base": "capped", "balance_warn_t": "1.125"}


def rows(home, table):
    return list(openpyxl.load_workbook(home / f"templates/registry/{table}.xlsx").worksheets[0].values)[1:]


def write_settings(home, **settings):
    home.write("registry/settings.csv", "setting,value\ndocuments,periods\n" + "".join(f"{key},{value}\n" for key, value in settings.items()))


def save_in_registry(home, forms):
    for form in forms:
        if form.stem != "crew":
            home.write(f"registry/{form.name}", form.read_bytes())
    home("run")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_forms_that_a_spreadsheet_saves_back_leave_every_figure_and_setting(example, tmp_path, language):
    def state():
        return ([example(command, "2025", "--format", "csv").stdout for command in ("report", "bonus")], example("bonus", "2025-Q1", "--format", "text").stdout,
                {path.stem: rows(example, path.stem) for path in example.path.glob("templates/registry/*")})

    write_settings(example, **{**SETTINGS, "language": language, "utc_offset": "0"})
    example.write("registry/targets.csv", "year,group,ship,saving_t\n2025,,Ладога,120.5\n2025,,,900\n")
    example("run")
    before = state()
    for table in example.path.glob("registry/*.csv"):
        table.unlink()
    save_in_registry(example, convert(sorted(example.path.glob("templates/registry/*")), tmp_path / "saved"))
    assert state() == before and "руб." in before[1]
    assert_tables_agree(example.table("report", "2025"), expected_report("2025"))
    assert {row["code"] for row in example.table("findings", "2025") if row["file"].startswith("registry/") and row["file"].endswith(".xlsx")} <= {"series_unused", "assigned_speed_off_curve"}
    example("verify")


def test_a_form_has_the_rows_as_they_were_written(home):
    home.write("registry/ships.csv", "ship,from,until,series,group,imo\nСвирь,2024-07,2025,Ладога,Liner,0900001\nЛадога,2025,2026-02,Ладога,Dry cargo,\n")
    home.write("registry/prices.csv", "year,grade,price\n2024,standard,31000.125\n2025,standard,\n")
    home.write("registry/curves.csv", "series,load,speed_kn,fuel_t_per_mile,grade\n")
    home.write("registry/series.csv", "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,norm_aux,norm_port,power_factor,method,avoid_kn\n"
               "Ладога,12000,7800,16,17,0.95,0.2325,0.028,0.022,0.85,norm,11.625-12.2|13-13.5\n")
    write_settings(home, **{**SETTINGS, "language": "en"})
    for _ in "as written", "as saved back":
        home("run")
        assert [row[:6] for row in rows(home, "ships")] == [("Свирь", "2024-07", "2025", "Ладога", "Liner", "0900001"), ("Ладога", "2025", "2026-02", "Ладога", "Dry cargo", None)]
        assert rows(home, "prices") == [(2024, "standard", 31000.125), (2025, "standard", None)]
        assert rows(home, "series") == [("Ладога", None, 12000, 7800, 16, None, 17, 0.95, 0.2325, 0.028, 0.022, 0.85, None, "norm", None, None, "11.625-12.2|13-13.5")]
        settings = {name: value for name, value, meaning in rows(home, "settings") if len(meaning) > 20}
        assert len(settings) == 18 and settings.items() >= {**SETTINGS, "language": "en", "balance_warn_t": 1.125, "laden_from_pct": 75, "costing": "standard"}.items()
        save_in_registry(home, home.path.glob("templates/registry/*"))


def test_no_form_names_a_crew_member_and_the_settings_keep_those_who_sign(home):
    home.write("registry/crew.csv", "person,position,ship,from\nPerson A,Captain,Ладога,2025-01-01\n")
    write_settings(home, approver="Person B", department_head="Person C", chief_accountant="Person D")
    home("run")
    for path in home.path.glob("templates/**/*.xlsx"):
        with zipfile.ZipFile(path) as book:
            assert not any(b"Person A" in book.read(part) for part in book.namelist()), path
    assert {"Person B", "Person C", "Person D"} <= {value for _, value, _ in rows(home, "settings")}


def test_a_form_follows_its_table_and_one_saved_in_place_lasts_until_that_changes(tmp_path):
    home = Workspace(tmp_path / "home")
    slowsteam("init", home.path, "--lang", "ru")
    home.write("registry/ships.csv", "судно;серия\n")
    home("run", status=1)
    assert ("валюта", "руб.") in [row[:2] for row in rows(home, "settings")]
    home.write("registry/ships.csv", "судно;серия;группа\n")
    home.write("registry/prices.csv", "год;марка;цена\n2024;условное;31000\n")
    home("run")
    book = openpyxl.load_workbook(home / "templates/registry/prices.xlsx")
    book.worksheets[0].append([2025, "условное", 32400])
    book.save(home / "templates/registry/prices.xlsx")
    home.append("registry/fuels.csv", "lng;1,6\n")
    home("run")
    assert [row[2] for row in rows(home, "prices")] == [31000, 32400] and rows(home, "fuels")[-1][:2] == ("lng", 1.6)
    home.edit("registry/prices.csv", "31000", "31500")
    home("run")
    assert [row[2] for row in rows(home, "prices")] == [31500]


def test_a_blank_follows_a_table_that_was_copied_in_with_its_old_time(example):
    example("run")
    example.edit("registry/prices.csv", "31000", "31500")
    os.utime(example / "registry/prices.csv", (1e9, 1e9))
    example("run")
    assert 31500 in [row[2] for row in rows(example, "prices")]


def test_no_hint_or_fault_names_a_file_that_the_staff_may_lack():
    texts = [text for path in ROOT.glob("lib/input/**/ru.po") for entry in polib.pofile(path) for text in (entry.msgid, entry.msgstr)]
    assert len(texts) > 1000 and [text for text in texts if re.search(r"docs/|\.md\b|(settings|fuels|series|ships|prices|curves|bonus|crew|targets)\.csv", text)] == []


def test_a_replaced_table_is_told_to_go_and_not_to_take_its_own_name(example):
    example("run")
    save_in_registry(example, [example / "templates/registry/ships.xlsx"])
    stray = one(example.findings("2025-03"), code="stray_file", file="registry/ships.csv")
    assert "registry/ships.xlsx" in stray["message"] and "name" not in stray["advice"]
