"""Text files as people save them: the same figures, or a refusal that names the line."""
import re
import unicodedata

import pytest
from harness import DATA, HEADER, LADOGA, LADOGA_MARCH, MARCH_T, assert_tables_agree, expected_report, near, one

RUSSIAN = ("Судно;Начало;Окончание;Режим;Загрузка;Мили;Мощность, кВт;Мазут (т)\n"
           "Ладога;01.03.2025 0:00;05.03.2025 24:00;ЭХ;в грузу;1 560,5;3 750;71,1\n")


def assert_is_ladogas_log(home):
    for month in ("2025-03", "2025-04", "2025-11"):
        assert_tables_agree([one(home.table("report", month), ship="Ладога")], [one(expected_report(month), ship="Ладога")])


def assert_refused(home, content, place, cause):
    assert re.search(f"^inbox/log.csv:{place}.*{cause}", home.send("log.csv", content, status=1).stderr, re.MULTILINE)
    assert not home.sql("SELECT * FROM v_entries")


@pytest.mark.parametrize("path", sorted((DATA / "awkward").glob("*.*")), ids=lambda path: path.name)
def test_an_awkward_file_gives_the_clean_figures_and_repeats_the_clean_file(home, path):
    home.send(path.name, path.read_bytes())
    assert_is_ladogas_log(home)
    home.send("clean.csv", LADOGA)
    assert_is_ladogas_log(home)
    assert not home.findings("2025", code="rows_superseded")


@pytest.mark.parametrize("registered, typed", [
    ("Côte d'Émeraude", "CÔTE D'ÉMERAUDE".encode("cp1252")), ("Пётр Великий", "петр  великий".encode()),
    ("Пётр Великий", unicodedata.normalize("NFD", "Пётр Великий").encode()), ('т/х "Нева"', "т/х «Нева»".encode())])
def test_a_name_matches_in_any_spelling(home, registered, typed):
    home.append("registry/ships.csv", f"{registered},,Feeder,Liner\n")
    home.send("log.csv", HEADER.encode() + typed + b",2025-03-01,2025-03-02,port,,,,0,,0,2,\n")
    assert one(home.table("report", "2025-03"), level="ship")["ship"] == registered


def test_titles_tall_headers_totals_and_signatures_are_not_rows(home):
    home.send("log.csv", "Выписка из машинного журнала;;\nза март 2025 г.\n\n"
              ";Судно;Дата;Режим;Мили;Расход топлива;\n;;;;;Мазут;Дизельное\n;;;;миль;т;т\n;1;2;3;4;5;6\n"
              ";Ладога;01.03.2025;ПХ;360;22,5;3\n;;;;;;\n;Ладога;02.03.2025;стоянка;—;-;2,5\n"
              ";Итого;;;360;22,5;6,5\n\n;Старший механик;__________;;;;\n")
    march = home.total("2025-03")
    assert (march["underway_h"], march["port_h"], march["miles"], march["fuel_std_t"]) == (24, 24, 360, near(22.5 * 1.37 + 5.5 * 1.45))
    total = one(home.findings("2025-03"), code="total_differs")
    assert total["line"] == 11 and "6.5" in total["message"] and "5.5" in total["message"]


def test_two_stray_quotes_do_not_swallow_the_rows_between_them(home):
    assert_refused(home, LADOGA.replace("same mode", '"same mode').replace("not economy", 'not economy"'), "5", "quote")


def test_a_number_that_may_be_thousands_needs_the_files_evidence(home):
    log = "ship;date;mode;miles;hfo\nЛадога;01.03.2025;full;1,234;{}\n"
    assert_refused(home, log.format("20"), "2: miles", "fraction or thousands")
    home.send("log.csv", log.format("20,5"))
    assert home.total("2025-03")["miles"] == 1.234
    home.send("log.csv", log.format("20.5"))
    assert home.total("2025-03")["miles"] == 1234


@pytest.mark.parametrize("setting, other_date, month", [("dmy", "01/01/2025", "2025-04"), ("mdy", "01/01/2025", "2025-03"),
                                                        ("", "13/01/2025", "2025-04"), ("", "01/13/2025", "2025-03")])
def test_slashed_dates_follow_the_setting_or_else_the_file(home, setting, other_date, month):
    home.append("registry/settings.csv", f"dates,{setting}\n")
    home.send("log.csv", f"ship,date,mode,miles,hfo\nЛадога,03/04/2025,full,300,20\nЛадога,{other_date},port,0,1\n")
    assert home.total(month)["miles"] == 300


def test_months_end_on_the_workspaces_clock(home):
    home.append("registry/settings.csv", "utc_offset,3\n")
    home.send("log.csv", HEADER + "Ладога,2025-03-31T12:00Z,2025-04-01 12:00,full,,,,315,5700,20,0,\n")
    assert (home.total("2025-03")["underway_h"], home.total("2025-04")["underway_h"]) == (9, 12)


@pytest.mark.parametrize("name", ["Ладога/march.csv", "ладога.csv", "logs/Ладога 2025-03.csv"])
def test_a_log_with_no_ship_column_takes_its_ship_from_its_path(home, name):
    home.send(name, LADOGA_MARCH.replace("ship,", "").replace("Ладога,", ""))
    assert one(home.table("report", "2025-03"), ship="Ладога")["saving_t"] == near(MARCH_T)


def test_noon_reports_run_from_the_previous_one_whatever_file_it_is_in(home):
    header = "ship,end,mode,underway_h,miles,fuel_t,grade\n"
    home.send("later.csv", header + "Ладога,2025-03-03 13:00,full,20,300,20,hfo\nЛадога,2025-03-10 12:00,full,10,150,10,MDO\n")
    assert home.total("2025-03")["port_h"] == 0
    home.send("earlier.csv", header + "Ладога,2025-03-02 12:00,port,,0,2,mgo\n")
    march = home.total("2025-03")
    assert (march["underway_h"], march["port_h"], march["fuel_std_t"]) == (30, 24 + 5, near(20 * 1.37 + 12 * 1.45))
    assert any("2025-03-03 13:00 to 2025-03-10 02:00" in row["message"] for row in home.findings("2025-03", code="log_gap"))


def test_the_rows_of_a_day_share_what_is_left_of_it(home):
    home.send("log.csv", "ship,date,mode,underway_h,miles,hfo\nЛадога,2025-03-01,full,6:30,90,6\nЛадога,2025-03-01,repair,,0,1\n")
    march = home.total("2025-03")
    assert (march["underway_h"], march["port_h"], march["fuel_std_t"]) == (6.5, 8.75, near(6 * 1.37))


def test_the_registry_and_statements_go_through_the_same_reader(example):
    for path in [*(example / "registry").iterdir(), example / "inbox/statements.csv"]:
        text = path.read_text(encoding="utf-8").replace(",", ";").replace(".", ",").replace("\n", "\r\n")
        path.write_bytes(f"Справочник\r\n\r\n{text}".encode("cp1251"))
    example("import")
    assert_tables_agree(example.table("report", "2025"), expected_report("2025"))


@pytest.mark.parametrize("content, advice", [(b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1" + bytes(600), "Save As"), (b"", "empty"),
                                             (b"%PDF-1.4", "PDF"), (b"PK\3\4" + bytes(50), "damaged"), (b"a,b\n1,2\n", "needs a layout")])
def test_what_is_no_table_says_what_to_do(home, content, advice):
    assert_refused(home, content, "", advice)


def test_a_row_of_units_may_have_dashes_and_units_that_are_not_ours(example):
    example.edit("registry/prices.csv", "price\n", "price\n-,—,руб.\n")
    example("import")
    assert_tables_agree(example.table("report", "2025"), expected_report("2025"))


@pytest.mark.parametrize("typed", ["9000001", "IMO 9000001", "9000001.0"])
def test_a_ship_by_its_imo_number(home, typed):
    home.write("registry/ships.csv", "ship,series,group,imo\nЛадога,Ладога,Dry cargo,9000001\n")
    home.send("log.csv", LADOGA.replace("Ладога", typed))
    assert_is_ladogas_log(home)
