"""Files that come late, twice and corrected. After each story the store must still verify."""
import csv
import io

import openpyxl
import pytest
from harness import HEADER, LADOGA_MARCH, MARCH_T, near, one, where

STATEMENT = "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor\nСвирь,2025-03,430,314,{},418,0.66\n"


def days(*miles, first=1):
    return HEADER + "".join(f"Ладога,2025-03-{day:02},2025-03-{day + 1:02},full,laden,1,,{each},5700,20,3,\n"
                            for day, each in enumerate(miles, first) if each is not None)


def miles(home):
    return home.total("2025-03")["miles"]


@pytest.fixture(autouse=True)
def verified(home):
    yield
    if (home / "slowsteam.db").exists():
        home("verify")


def test_a_file_sent_twice_counts_once(home):
    home.send("a.csv", days(300, 310))
    home.write("inbox/b.csv", days(300, 310, 320).replace(",300,", ",300.0,").replace("full", "ПХ"))
    sent = one(home.table("import"), kind="file")
    assert (sent["added"], sent["replaced"], sent["unchanged"], miles(home)) == (1, 0, 2, 930)
    assert not home.findings("2025-03", code="rows_superseded")


def test_a_later_file_supersedes_what_it_overlaps_and_the_old_rows_are_kept(home):
    home.send("a.csv", days(300, 310, 320, 330))
    home.send("b.csv", HEADER + "Ладога,2025-03-02 12:00,2025-03-04,full,laden,1,,500,5700,30,4,\n")
    assert miles(home) == 300 + 500 + 330
    assert "Came in: 36.0 h, 500.0 miles, 34.000 t. Dropped out: 48.0 h, 630.0 miles, 46.000 t" in one(home.findings("2025-03"), code="rows_superseded")["message"]
    assert [row["line"] for row in where(home.sql("SELECT * FROM v_entries"), state="superseded", superseded_by="inbox/b.csv")] == [3, 4]


@pytest.mark.parametrize("third, added, replaced, total", [
    (days(320, first=3), 1, 0, 930), (days(300, 310, 320), 1, 0, 930), (days(None, 333), 1, 1, 633), (STATEMENT.replace("Свирь", "Ладога").format(5000), 1, 0, 5000)])
def test_a_new_ship_may_come_back_after_another_in_the_same_import(home, third, added, replaced, total):
    home.write("inbox/a.csv", days(300, 310))
    home.write("inbox/b.csv", days(280, 290).replace("Ладога", "Онега"))
    home.write("inbox/c.csv", third)
    told = home.table("import")
    assert [(row["added"], row["replaced"]) for row in where(told, kind="file")] == [(2, 0), (2, 0), (added, replaced)]
    assert miles(home) == total + 570
    assert not home.sql("SELECT * FROM movement")


def test_a_new_ships_month_moves_once_however_its_files_come(home):
    header, *rows = LADOGA_MARCH.splitlines(keepends=True)
    home.write("inbox/a.csv", header + "".join(rows[:4]))
    home.write("inbox/b.csv", days(280).replace("Ладога", "Онега"))
    home.write("inbox/c.csv", header + "".join(rows[4:]))
    moved = one(home.table("import"), kind="month", ship="Ладога")
    assert (moved["before_t"], moved["after_t"]) == ("", near(MARCH_T))


def test_later_means_modified_later_not_imported_later(home):
    old, new = home.write("old.csv", days(300)), home.write("new.csv", days(333))
    home("import", new)
    home("import", old)
    assert miles(home) == 333


def test_a_stale_copy_does_not_undo_a_correction(home):
    home.send("a.csv", days(300, 310))
    home.send("fix.csv", days(333))
    home.send("a again.csv", days(300, 310, 320))
    assert miles(home) == 333 + 310 + 320
    assert one(home.findings("2025-03"), code="correction_kept")["file"] == "inbox/a again.csv"


def test_a_growing_file_does_not_undo_a_correction_either(home):
    home.send("a.csv", days(300, 310))
    home.send("fix.csv", days(333))
    home.send("a.csv", days(300, 310, 320))
    assert miles(home) == 333 + 310 + 320
    assert one(home.findings("2025-03"), code="correction_kept")["file"] == "inbox/a.csv"


def test_a_file_may_undo_its_own_change(home):
    for first in (300, 333, 300):
        home.send("a.csv", days(first, 310))
        assert miles(home) == first + 310


def test_a_row_dropped_inside_the_files_span_goes_and_one_outside_it_stays(home):
    home.send("a.csv", days(300, 310, 320))
    home.send("a.csv", days(300, None, 320))
    assert miles(home) == 620
    home.send("a.csv", days(340, first=5))
    assert miles(home) == 960


def test_removing_a_file_loses_nothing(home):
    home.send("a.csv", days(300))
    home.send("a.csv", days(333))
    (home / "inbox/a.csv").unlink()
    home("import")
    assert miles(home) == 333
    assert [home("export", "a.csv", *version).stdout for version in ([1], [2], [])] == [days(300), days(333), days(333)]


def test_export_is_byte_for_byte(home):
    content = days(300).replace("\n", "\r\n").replace(",3,", ",3," + "ё" * 30000).encode("utf-16")
    home.send("a.csv", content)
    assert home("export", "inbox/a.csv", encoding=None).stdout == content


def test_withdraw_restores_what_was_superseded_and_keeps_that_version_out(home):
    home.send("a.csv", days(300, 310))
    home.send("fix.csv", days(333))
    home("withdraw", "fix.csv", "--dry-run")
    assert miles(home) == 643
    home("withdraw", "fix.csv")
    home.write("inbox/fix.csv", days(333))
    home("run")
    assert miles(home) == 610
    home("import", "fix.csv")
    assert miles(home) == 643


def test_withdraw_takes_back_one_version_at_a_time(home):
    home.send("a.csv", days(300, 310, 320))
    home.send("a.csv", days(333, None, 320))
    home("withdraw", "a.csv")
    assert miles(home) == 930
    home("withdraw", "a.csv")
    assert home.total("2025-03")["ships"] == 0
    assert "no version left" in home("withdraw", "a.csv", status=2).stderr


@pytest.mark.parametrize("column, time", [("end", "2025-03-0{} 12:00"), ("date", "2025-03-0{}")])
def test_reports_and_days_are_superseded_by_their_time(home, column, time):
    def log(*rows):
        return f"ship,{column},mode,miles,hfo\n" + "".join(f"Ладога,{time.format(day)},full,{each},10\n" for day, each in rows)

    if column == "end":  # the second run would count as made while standing
        assert "date line" in home.send("a.csv", log((2, 300), (3, 310), (3, 320)), status=1).stderr
    home.send("a.csv", log((2, 300), (3, 280), (3, 30), (4, 320)))
    assert miles(home) == 930
    home.send("b.csv", log((3, 333)))
    assert miles(home) == 953


def test_a_later_statement_or_payment_supersedes_its_like(home):
    home.send("a.csv", STATEMENT.format(5800))
    home.send("b.csv", STATEMENT.format(5900))
    assert miles(home) == 5900 and home.findings("2025-03", code="statement_superseded")
    home.send("paid.csv", "period,position,ship,amount\n2025-Q1,Captain,Свирь,100\n2025-03,Captain,Свирь,7\n")
    home.send("paid again.csv", "период;должность;судно;сумма\n1 кв. 2025;captain;свирь;120,50\n")
    assert one(home.table("audit", "2025-Q1", status=1), check="payment", item="Captain")["stated"] == 127.5
    assert home.findings("2025-Q1", code="payment_superseded")


def test_a_dry_run_shows_how_the_savings_would_move_and_stores_nothing(home):
    home.write("inbox/a.csv", LADOGA_MARCH)
    assert one(home.table("import", "--dry-run"), kind="month")["after_t"] == near(MARCH_T)
    assert not (home / "slowsteam.db").exists()
    home("import")
    before = (home / "slowsteam.db").read_bytes()
    home.write("inbox/b.csv", LADOGA_MARCH.replace("economy", "full"))
    home.write("inbox/c.csv", "rubbish")
    rows = home.table("import", "--dry-run", status=1)
    assert one(rows, kind="month")["change_t"] == near(-MARCH_T)
    assert (one(rows, file="inbox/b.csv")["replaced"], one(rows, file="inbox/c.csv")["result"]) == (3, "refused")
    assert (home / "slowsteam.db").read_bytes() == before


def test_skipped_rows_become_findings_and_come_in_once_the_registry_knows_them(home):
    home.send("a.csv", days(300, "many", 320) + "Нева,2025-03-01,2025-03-02,full,laden,1,,7,5700,20,3,\n", "--skip-bad-rows")
    assert miles(home) == 620
    assert [row["line"] for row in home.findings("2025-03", code="row_skipped")] == [3, 5]
    home.append("registry/ships.csv", "Нева,,Feeder,Liner\n")
    home("import")
    assert miles(home) == 627


def test_a_ship_is_accounted_again_from_its_earliest_touched_month_and_no_other_is(example):
    example.sql("UPDATE account SET coverage = 7")
    example.edit("inbox/ladoga.csv", "0,13.9", "0,14.9")
    example("import")
    again = example.sql("SELECT ship, month FROM v_accounts WHERE coverage != 7")
    assert again == [{"ship": "Ладога", "month": month} for month in ("2025-03", "2025-04", "2025-11")]
    (example / "slowsteam.db").unlink()

def test_a_finding_cites_the_line_that_its_row_has_today(home):
    header, *lines = LADOGA_MARCH.replace("1344", "4344").splitlines(keepends=True)
    home.send("log.csv", header + "".join(lines))
    line = one(home.findings("2025-03"), code="impossible_speed")["line"]
    for shift in (2, 5, 0):
        home.send("log.csv", "Engine log\n" * shift + header + "".join(lines))
        assert one(home.findings("2025-03"), code="impossible_speed")["line"] == line + shift
        assert f"inbox/log.csv:{line + shift:.0f}  " in home("explain", "Ладога", "2025-03").stdout
    assert not home.findings("2025-03", code="rows_superseded")
    home("verify")

def test_a_table_saved_as_a_workbook_takes_over_unless_its_csv_is_edited_later(example):
    book = openpyxl.Workbook()
    for row in csv.reader(example.read("registry/prices.csv").replace("31000", "62000").splitlines()):
        book.active.append(row)
    book.save(saved := io.BytesIO())
    example.write("registry/prices.xlsx", saved.getvalue())
    example("run")
    assert example.total("2025-03", "--ship", "Ладога")["saving_money"] == near(62000 * MARCH_T, 0.1)
    assert "registry/prices.xlsx has taken its place" in one(example.findings("2025-03"), code="stray_file", file="registry/prices.csv")["message"]
    example.append("registry/prices.csv", "")
    assert "holds the same table" in example("run", status=1).stderr
