"""What real ships' files have: units, sheets, merged cells, words and leftovers. The figures are made up."""
import io

import pytest
import xlsxwriter
from harness import as_value, near, one, where
from ships import BRAVO, ECONOMY, FULL, HEADER, log, rows

DAY = "Alfa,2025-03-01,2025-03-02"
DATED = "date,mode,miles,hfo"


def workbook(sheets, merges=()):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        for name, lines in sheets.items():
            sheet = book.add_worksheet(name)
            for cells in merges:
                sheet.merge_range(cells, "", book.add_format())
            for number, line in enumerate(lines):
                sheet.write_row(number, 0, [as_value(cell) for cell in line.split(",")])
    return content.getvalue()


def figures(home, *options):
    month = home.total("2025-03", *options)
    return [month[key] for key in ("underway_h", "miles")] + [month["fuel_std_t"] / 1.37]


@pytest.mark.parametrize("header, row, layout", [
    ('underway_h,"miles, km","hfo, kg"', "20.5,555.6,12000", ""),
    ("underway_h,miles,fuel_hfo_kg", "20.5,300,12000", ""),
    ('underway_h,miles,hfo\n,,,,мин,км,кг/ч', "1230,555.6,500", ""),
    ('underway_h,min,miles,"hfo (t/day)"', "20,30,300,12", ""),
    ('underway_h,miles,"hfo, л"', "PT20H30M,300,12500", ""),
    ('underway_h,"speed, km/h",hfo', f"0 d 20:30,{555.6 / 20.5},12", ""),
    ("Steamed,Run,Burnt", "1230,555.6,12.5", "underway_h,Steamed,min\nmiles,Run,km\nfuel_hfo_t,Burnt,m3"),
    ("Steamed,Run,Burnt\n,,,,h,km,kg", "20.5,555.6,12000", "underway_h,Steamed,\nmiles,Run,\nfuel_hfo_t,Burnt,"),
    ("Steamed min,Run km,Burnt (kg)", "20.5,555.6,12000", "underway_h,Steamed min,h\nmiles,Run km,\nfuel_hfo_t,Burnt*,"),
    ("underway_h,miles,hfo,mgo", '="20.5",300,12,нет', ""),
])
def test_units_are_converted_wherever_they_stand(alfa, header, row, layout):
    alfa.write("registry/fuels.csv", "grade,calorific_factor,density\nhfo,1.37,0.96\nmgo,1.45,\n")
    if layout:
        alfa.write("layouts/own.csv", f"field,column,unit\n{layout}\n")
    alfa.send("log.csv", f"ship,start,end,mode,{header}\n{DAY},full,{row}\n")
    assert figures(alfa) == near([20.5, 300, 12])


@pytest.mark.parametrize("header, layout, cause", [
    ('miles,"hfo, gal"', "", '"gal"'), ("miles,hfo\n-,utc,utc,-,nm,pud", "", '"pud"'), ('"miles, kg",hfo', "", '"kg"'),
    ("miles,Burnt (bbl)", "fuel_hfo_t,Burnt*,", '"bbl"'), ("miles,Burnt", "fuel_hfo_t,Burnt,buckets", '"buckets"'), ('miles,"hfo, m3"', "", "density"),
])
def test_an_unknown_unit_is_refused(alfa, header, layout, cause):
    alfa.write("layouts/own.csv", f"field,column,unit\n{layout}\n")
    assert cause in alfa.send("log.csv", f"ship,start,end,mode,{header}\n{DAY},full,300,12\n", status=1).stderr


def test_the_registry_takes_units_too(alfa):
    alfa.edit("registry/series.csv", "power_kw", '"мощность, л.с."')
    alfa.send("log.csv", log(rows("2025-03-01", (1, FULL))))
    assert alfa.sql("SELECT power_kw FROM v_accounts") == [{"power_kw": near(7800 * 75 * 9.80665 / 1000)}]


def test_a_speed_or_a_rate_needs_hours(alfa):
    assert "hours under way too" in alfa.send("Alfa.csv", "date,mode,speed_kn,hfo\n2025-03-01,full,15,20\n", status=1).stderr
    assert "the row's hours too" in alfa.send("Alfa.csv", 'date,mode,miles,"hfo, t/day"\n2025-03-01,full,15,20\n', status=1).stderr


def test_a_zone_column_puts_ships_time_on_the_workspaces_clock(alfa):
    alfa.send("Alfa.csv", "start,end,zone,mode,miles,hfo\n1 Mar 2025 1200LT,2 Mar 2025 1200LT,+3,full,360,20\n2 Mar 2025 1200LT,3 Mar 2025 1200LT,UTC+4,full,345,20\n")
    assert [list(row.values()) for row in alfa.sql("SELECT start_time, end_time FROM v_entries")] == [
        ["2025-03-01 09:00:00", "2025-03-02 09:00:00"], ["2025-03-02 09:00:00", "2025-03-03 08:00:00"]]


def days(first, count, miles=300):
    return [f"2025-03-{day:02},full,{miles + day},20" for day in range(first, first + count)]


@pytest.mark.parametrize("name, summary", [("Свод", days(1, 1, 7000)), ("Sheet9", ["2025-03-01,full,6210,400"]), ("Copy", days(1, 20))])
def test_every_sheet_is_read_but_a_summary_is_not(alfa, name, summary):
    alfa.send("Alfa raw data.xlsx", workbook({name: [DATED, *summary], "First": [DATED, *days(1, 10)], "Second": ["March", DATED, *days(11, 10)]}))
    assert figures(alfa)[1:] == near([6210, 400]) and alfa.findings("2025-03", code="sheets_unread")
    alfa("verify")


def test_sheets_that_share_dates_are_refused_and_each_fault_names_its_sheet(alfa):
    assert "as sheet 1 has" in alfa.send("Alfa.xlsx", workbook({"A": [DATED, *days(1, 10)], "B": [DATED, *days(5, 10, 200)]}), status=1).stderr
    assert 'Alfa.xlsx:3: miles: "many"' in (said := alfa.send("Alfa.xlsx", workbook({"A": [DATED, *days(1, 2)], "B": [DATED, *days(5, 1), "2025-03-09,full,many,1"]}), status=1).stderr)
    assert "(on sheet 2)" in said


def test_a_sheet_may_be_named_after_its_ship(alfa):
    alfa.append("registry/ships.csv", BRAVO)
    alfa.send("fleet.xlsx", workbook({"Alfa": [DATED, *days(1, 2)], "MV Bravo": [DATED, *days(1, 3, 3000)]}))
    assert (figures(alfa, "--ship", "Alfa")[1], figures(alfa, "--ship", "m/t Bravo")[1]) == (603, 9006)
    fast = one(alfa.findings("2025-03"), code="impossible_speed")
    assert (fast["file"], fast["line"], fast["last_line"]) == ("inbox/fleet.xlsx (sheet 2)", 2, 4)
    assert alfa.sql("SELECT max(line) AS line, max(sheet) AS sheet FROM v_entries") == [{"line": 4, "sheet": 2}]


def test_a_merged_label_applies_across_its_range_and_an_amount_counts_once(alfa):
    alfa.write("registry/fuels.csv", "grade,calorific_factor,aliases\nhfo,1.37,мазут\nmgo,1.37,дизельное\n")
    alfa.send("log.xlsx", workbook({"Log": ["судно,дата,режим,мили,Расход топлива,,Остаток,", ",,,,мазут,дизельное,мазут,дизельное",
                                            "Alfa,2025-03-01,full,300,40,1,500,90", ",2025-03-02,,310,,1,,89"]},
                                   ["A1:A2", "B1:B2", "E1:F1", "G1:H1", "A3:A4", "C3:C4", "E3:E4"]))
    assert figures(alfa) == near([48, 610, 42]) and one(alfa.table("balance", "2025-03"), grade="mgo")["closing_t"] == 89


def test_a_second_header_takes_over_or_is_refused(alfa):
    first = log(rows("2025-03-01", (2, ECONOMY)))
    alfa.send("log.csv", first + "\nMarch, continued\nhfo,miles,mode,date,ship\n20,300,full,2025-03-03,Alfa\n" + log(rows("2025-03-04", (1, FULL))))
    assert figures(alfa)[:2] == [96, 336 * 2 + 300 + 372]
    assert "log.csv:4: found another header" in alfa.send("log.csv", first + log(rows("2025-03-03", (1, FULL)), HEADER.replace("miles", "run")), status=1).stderr
    alfa.append("registry/prices.csv", "price,grade,year\n7,standard,2023\n")
    alfa.send("log.csv", log(rows("2024-03-01", (31, ECONOMY))))
    assert alfa.sql("SELECT price FROM v_accounts WHERE month = '2024-03'") == [{"price": 7}]


def test_unused_rows_averages_and_bare_totals_are_no_entries(alfa):
    lines = ["Alfa,2025-03-01,full,300,20", "Alfa,2025-03-02,full,310,N/A", ",,,610,20", "Alfa,2025-03-03,,0,0", "Alfa,,,,", ",,,0,0", "Среднее,,,305,10"]
    alfa.send("log.csv", log(lines, "ship," + DATED))
    assert figures(alfa) == near([48, 610, 20])
    assert "log.csv:4: " in alfa.send("log.csv", log(lines, "ship," + DATED).replace("610", "500"), status=1).stderr


def test_the_words_of_a_deck_log(alfa):
    words = {"якорь": "waiting", "At anchor": "waiting", "Погрузка": "port", "выгрузка": "port", "discharging": "port", "швартовка": "manoeuvre", "эконом. ход": "economy"}
    alfa.send("log.csv", log([f"т/х «Alfa»,2025-03-0{day},{word},0,1,laden" for day, word in enumerate(words, 1)], f"ship,{DATED},load"))
    assert [row["mode"] for row in alfa.sql("SELECT mode FROM v_entries")] == list(words.values())


@pytest.mark.parametrize("word, offered", [("малый ход", None), ("средний ход", None), ("no eco", None), ("sport", None), ("econmy", "economy"), ("полный хд", "полный ход")])
def test_a_suggestion_never_offers_another_mode(alfa, word, offered):
    said = alfa.send("Alfa.csv", f"{DATED}\n2025-03-01,{word},300,20\n", status=1).stderr
    assert (f'did you mean "{offered}"' in said) if offered else "did you mean" not in said


@pytest.mark.parametrize("name, content, cause", [
    ("Alfa.xls", "<html><table><tr><td>date</td></tr></table></html>", "found HTML or XML"),
    ("Alfa.xls", '<?xml version="1.0"?>\n<Workbook/>', "found HTML or XML"),
    ("Alfa.csv", "date,2025-03-01,2025-03-02\nmode,full,full\nmiles,300,310\nfuel_t,20,20\ngrade,hfo,hfo\n", "on its side"),
    ("Alfa.csv", "a title\n" * 40 + log(days(1, 1), DATED), "first 40 rows, which is the limit"),
    ("Alfa.csv", log(["1949-03-01,full,300,20"], DATED), "1950 to 2099, which are the limit"),
    ("Alfa.xlsx", workbook({"Log": [DATED, *days(1, 1)], **{f"s{number}": [] for number in range(64)}}), "64 sheets, which is the limit"),
    ("Alfa 2.csv", log(days(1, 1), DATED), "named after a ship"),
], ids=["HTML", "XML", "sideways", "40 rows", "the years", "65 sheets", "another ship"])
def test_a_refusal_says_what_it_met(alfa, name, content, cause):
    assert cause in alfa.send(name, content, status=1).stderr


def test_escapes_in_a_workbook_are_undone(alfa):
    alfa.send("Alfa.xlsx", workbook({"Log": [DATED + ",note", days(1, 1)[0] + ",a_x000D_b\rc"]}))
    assert alfa.sql("SELECT note FROM v_entries") == [{"note": "a_x000D_b c"}]


def test_a_draft_copes_with_a_vendors_export(alfa):
    alfa.write("registry/fuels.csv", "grade,calorific_factor,aliases\nhfo,1.37,VLSFO\nmgo,1.45,\n")
    top = ["Voyage performance report", "Vessel:,Alfa,Printed:,2025-04-02", "", "Report,,,Navigation,,,,Bunkers,,,,,,", ",,,,,,,VLSFO,,,,,,LSFO",
           ",,,,,,,Consumption,,,Remaining,Sulphur,Flowmeter,Cons", "Name,Local,Order,Vessel,Steaming,Sailed,Distance,Main,Aux,All,,,,",
           ",date,,course,time,distance,to go,engine,engines,,,,,", ",,,deg,h,nm,nm,kg,kg,kg,mt,%,mt,mt"]
    data = [f"Alfa,2025-03-{day:02} 12:00,ECO,270,{24 * (day < 9)},{(300 + day % 3) * (day < 9)},{9000 - 300 * min(day, 8)},{17000 * (day < 9)},{2000 + day},"
            f"{17000 * (day < 9) + 2000 + day},{900 - 19 * day},0.48,{5000 + 19 * day},{int(day == 4)}" for day in range(2, 12)]
    alfa.write("inbox/export.xlsx", workbook({"Summary": ["From,Miles,Fuel", "2025-03-01,2107,139"], "Data": top + data}, ["A4:C4", "D4:G4", "H4:N4", "H5:M5", "H6:J6"]))
    drafted = alfa("layout", "export.xlsx")
    assert "10 rows: 168.0 h under way, 72.0 h standing, 2108.0 miles, 139.065 t of hfo" in drafted.stderr
    assert ",economy," not in drafted.stdout and "UNSURE: fuel of a grade" in drafted.stdout
    alfa.write("layouts/vendor.csv", drafted.stdout)
    alfa("import")
    assert figures(alfa) == near([168, 2108, 139.065]) and alfa.total("2025-03")["economy_h"] == 0
    assert "LSFO Cons" in where(alfa.findings("2025-03"), code="held_unread_fuel")[0]["message"]
