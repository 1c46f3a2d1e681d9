"""A payment is an event, and belongs to one person."""
import openpyxl
import pytest
from harness import LADOGA_MARCH, convert, near, one
from office import A, ALONE, B, CREW, FIRST, PAID, Q1, RELIEF, SECOND, Office, listed_rows, paid

MARCH = "2025-03"


@pytest.fixture
def office(home):
    office = Office(home)
    office.crew(ALONE)
    return office


def assert_paid(office, amount, warnings=()):
    assert office.column("paid") == near({A: amount}) and office.warnings() == set(warnings)
    assert office.home.sql("SELECT total(amount) AS paid FROM v_payments WHERE state = 'counts'") == [{"paid": near(amount)}]


@pytest.mark.parametrize("first, second, total, warning", [
    (paid(100, period=MARCH), paid(120, "417", MARCH), 120, "payment_superseded"),
    (paid(100, period=MARCH, document="7"), paid(100, "417", MARCH, document="7"), 100, None)])
def test_two_files(office, first, second, total, warning):
    office.pay("a.csv", first)
    office.pay("b.csv", second)
    assert_paid(office, total, [warning] if warning else [])
    office.home("verify")


@pytest.mark.parametrize("first, second, total, warning", [
    (paid(100, period=MARCH), paid(120, period=MARCH), 120, "payment_superseded"),
    (paid(100, period=MARCH), paid(100, "417", MARCH), 100, None),
    (paid(100, period=MARCH), paid(100, period=MARCH, date="2025-04-01", document="7"), 100, None),
    (paid(100, period=MARCH), paid(Q1 - 100), Q1, None),
    (paid(100, period=MARCH), paid(-30, period=MARCH), 70, "payment_outlives_file"),
    (paid(100, period=MARCH), paid(120, period=MARCH, document="7"), 220, "payment_outlives_file"),
    (paid(100, period=MARCH, document="7"), paid(100, period=MARCH, document="8"), 200, "payment_in_doubt"),
    (paid(100, period="2025-02", document="7"), paid(100, period=MARCH, document="7"), 100, "payment_superseded"),
    (paid(100, period=MARCH, date="2025-03-10"), paid(100, period=MARCH, date="2025-03-25"), 200, "payment_in_doubt")])
def test_one_file_saved_over(office, first, second, total, warning):
    office.pay("a.csv", first)
    office.pay("a.csv", second)
    assert_paid(office, total, [warning] if warning else [])
    office.home("verify")


def test_a_replaced_row_is_on_the_payroll_and_its_advice_works(office):
    office.pay("april.csv", paid(Q1 - 500))
    office.pay("may.csv", paid(500))
    assert "office/april.csv" in office.home("payroll", "2025-Q1").stdout
    office.pay("may.csv", paid(500, document="2"))
    assert_paid(office, Q1)


def test_a_row_that_outlives_its_file_is_on_the_payroll_and_its_advice_works(office):
    office.pay("a.csv", paid(100, "", MARCH))
    office.pay("a.csv", paid(90, "", MARCH, ship="Свирь"))
    assert "no longer has it" in office.home("payroll", "2025-Q1").stdout and "payment_outlives_file" in office.warnings()
    office.pay("a.csv", paid(100, "", MARCH), paid(0, "", MARCH, ship="Свирь"))
    assert_paid(office, 100, ["payment_superseded"])


def test_a_row_whose_ship_is_mended_counts_once(office):
    office.pay("a.csv", paid(100, "", MARCH, ship="Свирь"))
    office.pay("a.csv", paid(100, "", MARCH))
    assert_paid(office, 100, ["payment_superseded"])


@pytest.mark.parametrize("documents, total", [("77", 100), ("78", 200)])
def test_the_advice_for_a_repeated_payment_works(office, documents, total):
    for name in "ab":
        office.pay(f"{name}.csv", paid(100, period=MARCH), paid(0, period=f"2025-0{'_ab'.index(name)}"))
    for name, document in zip("ab", documents):
        office.pay(f"{name}.csv", paid(100, period=MARCH, document=document), paid(0, period=f"2025-0{'_ab'.index(name)}"))
    assert_paid(office, total)


def test_a_repeat_that_is_taken_out_of_its_file_counts_once(office):
    other = paid(0, "", MARCH, ship="Свирь")
    office.pay("a.csv", paid(100, period=MARCH))
    office.pay("b.csv", paid(100, period=MARCH), other)
    office.pay("b.csv", other)
    assert_paid(office, 100)


def test_a_document_is_dated_in_every_row_or_in_none(office):
    said = office.pay("a.csv", paid(1, period=MARCH, date="2025-04-01", document="7"), paid(2, document="7"), status=1).stderr
    assert "a.csv:3: date: found an empty cell" in said


@pytest.mark.parametrize("lists", [
    [ALONE.replace(A, "Капитан Я")],
    [ALONE.replace(A, "Капитан Я"), ALONE.replace(A, "Капитан Ю")],
    [ALONE.replace("0417", "0471")],
    ["", ALONE.replace(A, "Капитан Я")],
    [ALONE + f"{A},0900,Captain,Свирь,,2025-01-01,\n"],
    [ALONE.replace(",\n", ",2025-02-01\n") + ALONE.replace(A, "Капитан Я").replace("01-01", "02-02"),
     (ALONE.replace(",\n", ",2025-02-01\n") + ALONE.replace("01-01", "02-02")).replace(A, "Капитан Я")]],
    ids=["surname", "two surnames", "number", "list lost", "namesake", "surname by a new row"])
def test_a_payment_stays_with_its_person(office, lists):
    office.pay("a.csv", paid(Q1))
    for rows in lists:
        office.crew(rows)
    assert [(line["paid"], line["payable"]) for line in office.lines()] == [(Q1, 0)] and office.warnings() == set()
    office.home("verify")


def test_numbers_that_were_swapped_are_mended_without_moving_a_payment(office):
    office.crew(RELIEF.replace("0417", "x").replace("0533", "0417").replace("x", "0533"))
    office.pay("a.csv", paid(1000, B, MARCH))
    office.crew(RELIEF)
    assert office.column("paid") == {A: 0, B: 1000}


@pytest.mark.parametrize("group", ["Dry cargo", "Bulk"])
@pytest.mark.parametrize("is_closed", [False, True])
def test_a_renamed_group_is_paid_under_either_name(office, group, is_closed):
    home = office.home
    home.append("registry/bonus.csv", "Dispatcher,group,1.5\n")
    office.crew(ALONE + "Диспетчер А,6,Dispatcher,,Dry cargo,2025-01-01,\n")
    home.write("office/a.csv", "period,position,group,amount,person\n2025-03,Dispatcher,Dry cargo,1000,6\n")
    home("import")
    if is_closed:
        home("close", MARCH)
    for table in "ships", "crew":
        home.edit(f"registry/{table}.csv", "Dry cargo", "Bulk")
    home.append("registry/fuels.csv", "lng,1.5,2.75,\n")  # so that every file is read again
    home.write("office/b.csv", f"period,position,group,amount,person\n2025-Q1,Dispatcher,{group},{Q1 - 1000:.2f},6\n")
    home("import")
    line = one(home.table("payroll", "2025-Q1"), position="Dispatcher")
    assert (line["amount"], line["paid"]) == (Q1, Q1) and office.warnings() <= {"money_moved"}  # by the new rate
    assert {row["file"] for row in home.findings("2025-Q1", code="money_moved")} == {"registry/bonus.csv"}
    home("verify")


def test_a_payment_that_fits_nobody_is_held_from_the_post_until_it_is_placed(office):
    office.crew(RELIEF)
    office.pay("a.csv", paid(3100, "Капитан Б.Б.", MARCH))
    assert [(line["paid"], line["held_amount"], line["overpaid"]) for line in office.lines()] == [(0, 1000, 0), (0, 2100, 0), (3100, 0, 0)]
    assert office.warnings() == {"payment_fits_nobody"}
    office.pay("a.csv", paid(3100, "", MARCH, "533"))
    assert [line["payable"] for line in office.lines()] == near([FIRST, SECOND - 3100]) and office.warnings() <= {"payment_superseded"}


def test_a_payment_that_fits_nobody_is_mended_from_another_file(office):
    office.crew(RELIEF)
    office.pay("a.csv", paid(5000, "Кап. А", MARCH, "471", document="17"))
    office.pay("b.csv", paid(4000, "Кап. А", MARCH, "417", document="№ 17"))
    assert [(line["paid"], line["held_amount"]) for line in office.lines()] == [(4000, 0), (0, 0)]
    assert office.warnings() == {"payment_superseded"}
    assert office.home.sql("SELECT total(amount) AS paid FROM v_payments WHERE state = 'counts'") == [{"paid": 4000}]
    office.home("verify")


@pytest.mark.parametrize("period", ["2025-H1", "2025"])
def test_a_longer_payroll_adds_up_its_quarters_and_nets_no_overpayment(office, period, tmp_path):
    office.home.send("may.csv", LADOGA_MARCH.replace("2025-04-", "2025-06-").replace("2025-03-", "2025-05-"))
    later = sum(office.column("amount", f"2025-Q{quarter}").get(A, 0) for quarter in ((2,) if period == "2025-H1" else (2, 3, 4)))
    assert office.column("amount", "2025-Q2") == {A: Q1}
    office.pay("a.csv", paid(Q1 + 1000))
    assert (office.column("payable", period), office.column("overpaid", period)) == (near({A: later}), {A: 1000})
    office.home("payroll", period, "-o", tmp_path / "payroll.xlsx")
    again = openpyxl.load_workbook(convert([tmp_path / "payroll.xlsx"], tmp_path / "again")[0], data_only=True)
    assert [row[8:10] for row in again.worksheets[0].values if row[0] == A] == [near((1000, later))]
    office.pay("b.csv", paid(later, period=period))
    assert [office.column("payable", each) for each in (period, "2025-Q2")] == [{A: 0}] * 2
    assert office.column("overpaid", period) == {A: 1000}


def test_an_overpayment_has_its_own_column_and_lessens_no_total(office):
    office.crew(RELIEF)
    office.pay("a.csv", paid(FIRST + 9000))
    assert (office.column("overpaid"), office.column("payable")) == ({A: 9000, B: 0}, {A: 0, B: SECOND})
    assert f"{SECOND:,.2f}" in [line for line in office.home("payroll", "2025-Q1").stdout.splitlines() if line.startswith("Total")][0]
    assert office.warnings() == {"payment_differs"}
    office.pay("b.csv", paid(-9000))
    assert office.warnings() == set()


@pytest.mark.parametrize("row", [paid(Q1 * 10), paid(Q1 - 5), paid(5, period="2025"), paid(-5), paid(5, period="2019-Q2")])
def test_a_difference_in_any_period_is_told_by_the_run_and_on_the_front_page(office, row):
    home = office.home
    for year in 2023, 2024:
        home.write(f"inbox/{year}.csv", home.read("inbox/log.csv").replace("2025", str(year)))
    assert home("-q", "run").stderr == ""
    home.write("office/a.csv", PAID + row)
    assert "payment" in home("-q", "run").stderr
    page = home.read("reports/index.html")
    assert page.partition("</section>")[0].count(">Accountant<") == 1 and "office/a.csv" in page and A not in page
    home("audit", row.split(",")[0], status=1)


def test_thousands_of_people_in_one_post_are_each_paid_their_own(office):
    count = 3000
    office.home.write("registry/crew.csv", CREW + "".join(f"Person {i},{i + 1},Captain,Ладога,,2025-01-01,\n" for i in range(count)))
    office.pay("a.csv", *(paid(i / 1000, f"Person {i}", MARCH) for i in range(0, count, 10)))
    lines = office.lines()
    assert sum(line["amount"] for line in lines) == near(Q1) and {line["amount"] for line in lines} == {7.77, 7.78}
    assert [line["paid"] for line in lines] == [0 if i % 10 else i / 1000 for i in range(count)]


@pytest.mark.parametrize("language, heading", [("en", "amount"), ("ru", "сумма")])
def test_the_ready_list_is_dated_and_saved_and_so_is_its_top_up(office, language, heading):
    home = office.home.with_documents()
    home.write("registry/settings.csv", f"setting,value\nlanguage,{language}\n")
    office.crew(RELIEF.replace(B, A))
    office.pay("advance.csv", paid(1000, A, MARCH, "533"))
    home("run")
    sheet = openpyxl.load_workbook(home / "payroll/2025/2025-Q1-to-pay.xlsx").worksheets[0]
    assert sheet["A1"].value.startswith(("Draft", "Черновик")) and sheet["C2"].value.lower() == heading and sheet["C3"].number_format.endswith("0.00")
    assert office.pay_ready_list("2025-Q1", "paid.xlsx") == [("0417", A, FIRST), ("0533", A, near(SECOND - 1000))]
    home("run")
    assert office.pay_ready_list("2025-Q1", "nothing.xlsx") == [] and office.warnings() == set()
    home.edit("registry/bonus.csv", "1.5", "3")
    home("run")
    assert [row[2] for row in office.pay_ready_list("2025-Q1", "paid.xlsx")] == near([FIRST, SECOND], 0.011)
    home("run")
    assert [line["paid"] - line["amount"] for line in office.lines()] == [0, 0] and office.warnings() == {"money_moved"}


def test_a_payroll_that_is_asked_for_comes_with_its_list(office):
    assert office.home("payroll", MARCH, "--format", "xlsx").stdout.strip().endswith("2025-03-payroll.xlsx")
    assert office.pay_ready_list(MARCH, "advance.xlsx") == [("0417", A, Q1)]
    office.home("import")
    assert_paid(office, Q1)


@pytest.mark.parametrize("name, content", [("office/list.csv", PAID + paid(1000, date="10 Apr")), ("inbox/list.csv", PAID + paid(1000, date="10 Apr")),
                                           ("office/list.csv", "who,how much\nA,1000\n")])
def test_every_pay_paper_warns_while_a_list_of_payments_is_refused(office, name, content):
    def first_sheet(paper):
        return str(list(openpyxl.load_workbook(home / f"payroll/2025/2025-Q1-{paper}.xlsx").active.values))

    def warn():
        return [name in text and "refused" in text for text in (first_sheet("payroll"), first_sheet("to-pay"), home.read("payroll/2025/2025-Q1-slips.html"),
                                          home("payroll", "2025-Q1").stdout, home("-q", "payroll", "2025-Q1", "--format", "csv").stderr)]

    home = office.home.with_documents()
    home("run")
    rows = home.read("payroll/2025/2025-Q1-payroll.csv")
    home.write(name, content)
    assert "do not pay yet" in home("-q", "run", status=1).stderr and all(warn())
    assert home.read("payroll/2025/2025-Q1-payroll.csv") == rows
    (home / name).unlink()
    home("run")
    assert not any(warn())
    home.write(name, content)
    home("run", status=1)
    home.write(name, PAID + paid(1000, date="2025-04-10"))
    home("run")
    assert not any(warn()) and office.column("payable") == near({A: Q1 - 1000})


def test_a_list_with_that_warning_still_loads_and_a_refused_log_gives_none(office):
    home = office.home.with_documents()
    home.write("inbox/bad.csv", LADOGA_MARCH.replace("economy", "ecomony?"))
    assert "do not pay" not in home("run", status=1).stderr
    home.write("office/list.csv", PAID + paid(1000, date="10 Apr"))
    home("run", status=1)
    office.pay_ready_list("2025-Q1", "list.xlsx")
    home("run", status=1)
    assert office.column("paid") == {A: Q1}


def test_rows_that_were_skipped_are_told_on_the_payroll(office):
    office.home.write("office/a.csv", PAID + paid(100, period=MARCH) + paid(200, date="10 Apr"))
    office.home("import", "--skip-bad-rows", status=None)
    assert "skipped in office/a.csv" in office.home("payroll", "2025-Q1").stdout
    office.pay("a.csv", paid(100, period=MARCH), paid(200, date="2025-04-10"))
    assert "skipped" not in office.home("payroll", "2025-Q1").stdout


def test_lists_stay_put_and_may_be_dated_where_they_lie(office):
    def date_in_place(*rows):
        book = openpyxl.load_workbook(home / path)
        for row in rows:
            listed_rows(book)[row][3].value = "2025-04-10"
        office.save(book, path)

    home, path = office.home.with_documents(), "payroll/2025/2025-Q1-to-pay.xlsx"
    office.crew(RELIEF)
    home("run")
    date_in_place(0)
    home("payroll", "2025-Q1", "--format", "xlsx")  # must not write over the draft's date
    home("run")
    home("close", "2025-Q1")
    issued = (home / path).read_bytes()
    assert [row[2].value for row in listed_rows(openpyxl.load_workbook(home / path))] == [SECOND]
    order = [row[1:6:4] for row in openpyxl.load_workbook(home / "payroll/2025/2025-Q1-order.xlsx").active.values if row[0] in (1, 2)]
    assert order == [(A, FIRST), (B, SECOND)]
    home("reopen", MARCH, "--reason", "late log")
    home("payroll", "2025-Q1", "--format", "xlsx")
    home("run")
    assert (home / path).read_bytes() == issued and "2025-Q1-to-pay" in home.read("reports/index.html").partition("</section>")[0]
    date_in_place(0)
    dated = (home / path).read_bytes()
    home("run")
    assert (home / path).read_bytes() == dated and office.column("payable") == {A: 0, B: 0}
    assert "2025-Q1-to-pay" not in home.read("reports/index.html").partition("</section>")[0]
    home("verify")


def test_an_unpaid_list_stays_on_the_front_page_however_old_it_is(office):
    home = office.home
    office.crew(ALONE.replace("2025", "2023"))
    home.append("registry/prices.csv", "2022,standard,30000\n2023,standard,30000\n")
    for year in 2023, 2024:
        home.send(f"{year}.csv", LADOGA_MARCH.replace("2025", str(year)))
    home("close", "2023-Q1")
    assert "2023-Q1-to-pay" in home.read("reports/index.html").partition("</section>")[0]
