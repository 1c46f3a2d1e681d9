"""Spreadsheets as offices keep them. The figures are made up."""
import io

import pytest
import xlsxwriter
from harness import as_value, one
from ships import ECONOMY, FULL, HEADER, REGISTRY, rows

DAYS = rows("2025-03-01", (2, FULL), (3, ECONOMY))
MILES = 2 * 372 + 3 * 336


def workbook(lines, struck=(), corrected=None, **options):
    """`struck` has (row, column) pairs, and `corrected` is (row, column, old text, new text)."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, options) as book:
        sheet, strike = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for row, line in enumerate(lines):
            for column, cell in enumerate(line.split(",")):
                if corrected and corrected[:2] == (row, column):
                    sheet.write_rich_string(row, column, strike, *corrected[2:])
                else:
                    sheet.write(row, column, as_value(cell), strike if (row, column) in struck else None)
    return content.getvalue()


@pytest.mark.parametrize("is_inline", [False, True])
def test_a_struck_figure_gives_way_to_its_correction(alfa, is_inline):
    alfa.send("log.xlsx", workbook([HEADER, *DAYS], corrected=(3, 5, "363", " 336"), constant_memory=is_inline))
    assert alfa.total("2025-03")["miles"] == MILES


def test_a_struck_row_is_left_out_and_noted(alfa):
    alfa.send("log.xlsx", workbook([HEADER, *DAYS], struck=[(5, column) for column in range(9)]))
    assert alfa.total("2025-03")["miles"] == MILES - 336
    assert one(alfa.findings("2025-03"), code="text_passed_over")["line"] == 6


def test_a_struck_cell_alone_is_neither_its_figure_nor_zero(alfa):
    assert 'log.xlsx:4: fuel_hfo_t: "× 17.2" is struck' in alfa.send("log.xlsx", workbook([HEADER, *DAYS], struck=[(3, 7)]), status=1).stderr


def test_the_registry_may_have_nothing_struck(alfa):
    alfa.write("registry/bonus.xlsx", workbook(REGISTRY["bonus"].splitlines(), struck=[(1, 0), (1, 1), (1, 2)]))
    assert "bonus.xlsx:2: column A: found text that is struck through" in alfa("import", status=1).stderr


FULL_SUMS, ECONOMY_SUMS, ALL_SUMS = "744,,46.8,6.8", "1008,,51.6,10.2", "1752,,98.4,17"


@pytest.mark.parametrize("lines", [
    [f"Alfa,,,,,{ALL_SUMS}", f",,,full,,{FULL_SUMS}", *DAYS[:2], f",,,economy,,{ECONOMY_SUMS}", *DAYS[2:], f"Итого,,,,,{ALL_SUMS}"],
    [f"Total,,,,,{ALL_SUMS}", *DAYS],
    [*DAYS[:2], f",,,full Total,,{FULL_SUMS}", *DAYS[2:], f",,,ЭХ Итог,,{ECONOMY_SUMS}", f",,,Общий итог,,{ALL_SUMS}"],
    [*DAYS[:2], f",01.03.2025 Итог,,,,{FULL_SUMS}", *DAYS[2:]]])
def test_totals_may_stand_above_or_below_their_rows_at_any_depth(alfa, lines):
    alfa.send("log.xlsx", workbook([HEADER, *lines]))
    assert alfa.total("2025-03")["miles"] == MILES and not alfa.findings("2025-03", code="total_differs")


@pytest.mark.parametrize("line", ["Alfa,,,,,1700,,98.4,17", f"Alfa,,,{FULL}"])
def test_an_undated_row_that_is_no_total_is_a_fault(alfa, line):
    assert "log.xlsx:3: start" in alfa.send("log.xlsx", workbook([HEADER, DAYS[0], line, *DAYS[1:]]), status=1).stderr


def test_payments_may_have_subtotals(alfa):
    lines = ["period,position,ship,amount", ",,Alfa,300", "2025-02,Captain,Alfa,100", "2025-03,Captain,Alfa,200", ",Captain Итог,,300"]
    alfa.write("inbox/paid.xlsx", workbook(lines))
    assert one(alfa.table("import"), kind="file")["rows"] == 2


@pytest.mark.parametrize("amount, status", [("1\xa0000,50\xa0₽", 0), ("1000,50 руб.", 0), ("RUB 1000.50", 0), ("$1000.50", 1)])
def test_a_sum_may_have_the_sign_of_the_workspaces_currency(alfa, amount, status):
    alfa.append("registry/settings.csv", "currency,RUB\n")
    alfa.send("paid.csv", f"period;position;ship;amount\n2025-03;Captain;Alfa;{amount}\n", status=status)
    assert [row["amount"] for row in alfa.sql("SELECT amount FROM payment")] == ([] if status else [1000.5])


@pytest.mark.parametrize("until", ["31.12.9999", "01.01.0001 0:00:00", "  .  .    ", "__.__.____"])
def test_an_open_end_may_be_written_as_a_personnel_system_does(alfa, until):
    alfa.write("registry/crew.csv", f"person,position,ship,from,until\nFirst,Captain,Alfa,2025-01-01,{until}\n")
    alfa.send("log.csv", "\n".join([HEADER, *rows("2025-03-01", (31, ECONOMY))]))
    assert one(alfa.table("payroll", "2025-Q1"), person="First")["amount"] > 0


def test_stops_in_a_heading_make_no_difference(alfa):
    alfa.write("registry/crew.csv", "Ф. И. О.,position,ship,from\nFirst,Captain,Alfa,2025-01-01\n")
    alfa.send("log.csv", "\n".join([HEADER, *rows("2025-03-01", (31, ECONOMY))]))
    assert one(alfa.table("payroll", "2025-Q1"), person="First")["amount"] > 0


@pytest.mark.parametrize("headings, cells, layout", [
    ("Расстояние км;hfo кг", "555,6;12000", ""),
    ("miles;miles km;hfo", "300;1;12", ""),
    ("Run km total;Расход кг за сутки", "555,6;12000", "miles,Run*\nfuel_hfo_t,Расход*"),
    ("miles;Расход л", "300;12500", "fuel_hfo_t,Расход*"),
    ("miles;Расход за сутки", "300;12", "fuel_hfo_t,Расход*")])
def test_a_unit_needs_no_comma(alfa, headings, cells, layout):
    alfa.write("registry/fuels.csv", "grade,calorific_factor,density\nhfo,1.37,0.96\n")
    alfa.write("layouts/own.csv", f"field,column\n{layout}\n")
    alfa.send("Alfa.csv", f"date;mode;{headings}\n2025-03-01;full;{cells}\n")
    month = alfa.total("2025-03")
    assert (month["miles"], month["fuel_std_t"]) == pytest.approx((300, 12 * 1.37))


@pytest.mark.parametrize("name, ship", [
    ("Alfa июль", "Alfa"), ("Alfa_март_2025", "Alfa"), ("Alfa (1)", "Alfa"), ("Копия «Alfa» 03.2025", "Alfa"), ("Alfa2025", "Alfa"),
    ("log_Alfa_Star_03", "Alfa Star"), ("Alfa-2 март", None), ("Alfard", None), ("Alfa and Alfa Star", None)])
def test_a_file_belongs_to_the_one_ship_in_its_name(alfa, name, ship):
    alfa.append("registry/ships.csv", "Alfa Star,Ladoga,Dry cargo\n")
    alfa.send(f"{name}.csv", "date,mode,miles,hfo\n2025-03-01,full,300,12\n", status=0 if ship else 1)
    assert [row["name"] for row in alfa.sql("SELECT name FROM entry JOIN ship ON ship.id = entry.ship")] == ([ship] if ship else [])


@pytest.mark.parametrize("changes, status", [(200, 0), (201, 1)])
def test_the_header_may_change_200_times(alfa, changes, status):
    days = rows("2025-01-01", (changes + 1, FULL))
    said = alfa.send("log.csv", "".join(f"{HEADER},other {number}\n{day},\n" for number, day in enumerate(days)), status=status).stderr
    assert ("more than 200 changes" in said) == bool(status)
