"""The pages give the whole result, add up, and lead to the rows behind it."""
import re
import zipfile

import openpyxl
from harness import near, one, where
from pages import crawl, read
from ships import ECONOMY, FULL, log, rows

DEMO = ("run", "--at", "2026-01-01 09:00")


def cells(path, first):
    """Of each row of the page that begins so."""
    found = [re.findall(r"<td[^>]*>(?:<a [^>]*>)?([^<]*)", row) for row in re.findall(r"<tr.*", path.read_text("utf-8"))]
    return [row for row in found if row[:1] == [first]]


def figure(text):
    return float(text.replace(",", "").replace("−", "-"))


def test_the_demos_pages(fleet):
    fleet.with_documents()
    fleet(*DEMO)
    reports = fleet / "reports"
    totals = fleet.table("report", "2025")
    whole = one(totals, level="fleet")
    year = reports / "2025/pages/2025.html"
    tiles = {name: figure(value) for name, value in re.findall(r"<dt>(.*?)</dt>\s*<dd>(.*?)</dd>", year.read_text("utf-8"))}
    assert "No ship has sent a log" not in read(reports / "index.html").text
    assert tiles["Saving in all ΔB, t"] == near(whole["result_t"], 0.05)
    overburn = fleet.sql("SELECT -total(result_t) AS t FROM v_accounts WHERE result_t < 0 AND month LIKE '2025-%'")[0]["t"]
    assert tiles.get("Overburn, t", 0) == near(overburn, 0.05)
    measured = sum(row["measured_t"] or 0 for row in fleet.table("norms", "2025") if row["ship"])
    assert tiles["Measured by the logs, t"] == near(measured, 0.05)

    # Seliger changed its group, and is compared as one ship.
    parts = where(totals, level="ship", ship="Seliger")
    compared = [row for row in openpyxl.load_workbook(reports / "2025/2025.xlsx", read_only=True)["Comparison"].values if row and row[0] == "Seliger"]
    assert len(parts) == 2 and [row[2] for row in compared] == [near(sum(part["saving_t"] for part in parts), 1e-5)]

    quarter = reports / "2025/pages/2025-Q4.html"
    lines = [figure(cells(quarter, name)[0][2]) for name in ("October", "November", "December", "Correction to this year's price", "Total")]
    assert sum(lines[:-1]) == near(lines[-1], 2) and lines[-1] == near(fleet.total("2025-Q4")["saving_money"], 1)
    assert {"../../index.html", "2025-Q3.html", "2025.html", "../../orders.html", "../../manual.html"} <= set(read(quarter).values("href"))

    slips = fleet / "payroll/2025/2025-Q1-slips.html"
    assert "../../reports/2025/ships/2025-Pechora.html#month2" in read(slips).values("href")
    assert reports / "letters/Pechora.html" in crawl(slips)
    assert "../../letters/Pechora.html" in read(reports / "2025/ships/2025-Pechora.html").values("href")
    assert "the distance is 3288 miles" in read(reports / "letters/Pechora.html").text.replace("3,288", "3288")

    orders = read(reports / "orders.html").text
    assert "Worked out for 2026-01-01 09:00" in orders and "too old" not in orders
    standard = read(reports / "2025/forms/2025-standard.html").text
    assert all(part in standard for part in ("Appendix A", "An example: ", "economy_laden_miles", "Chief engineer", "Appendix F"))
    form = openpyxl.load_workbook(reports / "2025/forms/2025-app4.xlsx")
    assert form.sheetnames == ["App. 4"] and [row[5] for row in form["App. 4"].values if "Fleet total" in row] == [near(whole["saving_t"])]


def test_a_run_as_of_another_moment_keeps_the_journals_clock(alfa):
    alfa.write("inbox/alfa.csv", log(rows("2025-03-01", (10, ECONOMY), (21, FULL))))
    assert "has not come yet" in alfa("run", "--at", "2099-01-01 00:00", status=2).stderr
    alfa("run", "--at", "2025-03-20 00:00")
    assert "As of 2025-03-20 00:00" in read(alfa / "reports/index.html").text
    assert all(record["time"] > "2026" for record in alfa.table("journal"))


def test_a_closed_month_cites_the_version_whose_lines_it_names(alfa):
    alfa.with_documents()
    march = rows("2025-03-01", (10, ECONOMY), (21, FULL))
    alfa.send("alfa.csv", log(march))
    alfa("close", "2025-03")
    alfa.send("alfa.csv", log([*rows("2025-04-01", (30, FULL)), *march]))
    alfa("run")
    page = read(alfa / "reports/2025/ships/2025-Alfa.html").text
    assert re.findall(r"Lines\s+(inbox/.*)", page) == ["inbox/alfa.csv:2–32 (version 1)", "inbox/alfa.csv:2–31"]


def test_a_few_hours_of_last_year_are_no_month_to_compare_with(alfa):
    alfa.send("a.csv", log([*rows("2025-01-31 20:00", (1, "economy,laden,56,4400,2.9,0.6"), hours=4), *rows("2026-01-01", (10, ECONOMY), (21, FULL))]))
    assert alfa.total("2026-01")["like_ships"] == 0


def test_names_that_windows_and_excel_treat_specially(alfa):
    alfa.with_documents().append("registry/settings.csv", "company,B&G & Sons\n")
    alfa.edit("registry/ships.csv", "Alfa", "Nul")
    alfa.write("inbox/a.csv", log(rows("2025-03-01", (10, ECONOMY), ship="Nul")))
    alfa("run")
    assert [path.name[:4] for path in (alfa / "reports/letters").iterdir()] == ["Nul-"]
    assert "B&amp;&amp;&amp;10G &amp;&amp; Sons" in zipfile.ZipFile(alfa / "reports/2025/2025-03.xlsx").read("xl/worksheets/sheet1.xml").decode()
    form = openpyxl.load_workbook(alfa / "templates/pending.xlsx").worksheets[0]
    assert "date" not in {rule.type for rule in form.data_validations.dataValidation}


def test_a_ship_with_no_letter_can_be_renamed(alfa):
    alfa.with_documents().write("inbox/a.csv", log(rows("2025-03-01", (10, ECONOMY), (21, FULL))))
    alfa("run")
    header, row = alfa.read("registry/ships.csv").splitlines()[:2]
    alfa.write("registry/ships.csv", f"{header},aliases\n{row.replace('Alfa', 'Omega', 1)},Alfa\n")
    alfa("run")
    assert [path.name for path in (alfa / "reports/2025/ships").glob("*.html")] == ["2025-Omega.html"]
