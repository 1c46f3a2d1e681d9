"""Seeded: one made-up log, in random mixes of every form and cut into overlapping files, is one account."""
import csv
import io
import random
from datetime import datetime, timedelta, timezone

import pytest
import reference
import ships
import simulate
import xlsxwriter
from harness import HEADER, assert_tables_agree, near

MONTHS_RU = "января февраля марта апреля мая июня июля августа сентября октября ноября декабря".split()
RUSSIAN = dict(ship="Судно", start="Начало", end="Окончание", hours="Часы", mode="Режим", load="Загрузка", voyage="Рейс",
               cargo_t="Груз, т", miles="Мили", power_kw="Мощность (кВт)", fuel_hfo_t="Мазут, т", fuel_mgo_t="Дизельное", note="Примечание",
               full="ПХ", economy="экономичный ход", reduced="сниженный ход", manoeuvre="манёвры", port="стоянка", waiting="ожидание",
               laden="в грузу", half="полугруз", ballast="В балласте")
UNITS = dict(miles=("Мили, км", 1.852), fuel_hfo_t=("hfo (kg)", 1000), power_kw=("мощность, л.с.", 1 / 0.73549875), hours=("hours, min", 60))
TIME_FORMS = [
    lambda t: f"{t:%Y-%m-%d %H:%M}", lambda t: f"{t:%d.%m.%Y %H:%M:%S}", lambda t: f"{t.day}.{t:%m.%y} {t.hour}:{t:%M}",
    lambda t: f"{t:%d/%m/%Y %H:%M}", lambda t: f"{t:%d %b %Y %H%M}LT", lambda t: f"{t:%d-%b-%Y %I:%M %p}", lambda t: f"{t:%B %d, %Y %H:%M}",
    lambda t: f"{t.day} {MONTHS_RU[t.month - 1]} {t.year} г. {t:%H:%M}",
    lambda t: t.replace(tzinfo=timezone.utc).astimezone(timezone(timedelta(hours=-3.5))).isoformat(),
    lambda t: f"{t - timedelta(days=1):%d.%m.%Y} 24:00" if t.hour == 0 else f"{t:%d.%m.%Y %H:%M}",
    lambda t: f"{(t - datetime(1899, 12, 30)) / timedelta(days=1):.8f}",
]


def made_up_log(seed, months=3):
    lines = [line for _, line in simulate.rows("Ладога", simulate.SERIES[0], seed, datetime(2025, 2, 1), datetime(2025, 2 + months, 1), 2, 24)]
    rows = list(csv.DictReader([HEADER, *lines]))
    for row in rows:
        row.update({key: datetime.fromisoformat(row[key]) for key in ("start", "end")})
        row.update({key: float(row[key] or 0) for key in ("cargo_t", "miles", "power_kw", "fuel_hfo_t", "fuel_mgo_t")})
        row["hours"] = (row["end"] - row["start"]) / timedelta(hours=1)
    return rows


def plain(rows):
    return HEADER + "".join(",".join(str(row[key]) for key in HEADER.strip().split(",")) + "\n" for row in rows)


def in_random_form(rng, rows):
    is_workbook, in_russian = rng.random() < 0.25, rng.random() < 0.5
    time_form = rng.choice(TIME_FORMS)
    thousands, decimal = rng.choice([("", "."), (",", "."), ("", ","), (" ", ","), (".", ","), ("'", ".")])
    nothing = rng.choice(["", "-", "0", "N/A", "NIL", "нет"])

    units = {key: rng.choice([None, None, unit]) for key, unit in UNITS.items()}

    def cell(key, value):
        if not key and units.get(value):
            return units[value][0]
        if key == "ship":
            return rng.choice(["{}", 'т/х "{}"', "m/v {}"]).format(value)
        if isinstance(value, str):
            return RUSSIAN.get(value, value) if in_russian else rng.choice([value, value.upper()])
        value = value * units[key][1] if units.get(key) else value
        if is_workbook:
            return value
        if isinstance(value, datetime):
            return time_form(value)
        if key == "hours" and not units[key] and rng.random() < 0.5:
            return rng.choice([f"{value:.0f}:00", f"PT{value:.0f}H", f"{value // 24:.0f} d {value % 24:.0f}:00"])
        return rng.choice(["{}", "{}", '="{}"']).format(f"{value:,.{9 if units.get(key) else 2}f}".translate({ord(","): thousands, ord("."): decimal})) if value else nothing

    def section(rows):
        rng.shuffle(keys)
        table = [[cell(key, row[key]) for key in keys] for row in rng.choice([rows, rows[::-1], rng.sample(rows, len(rows))])]
        table.insert(rng.randrange(len(table)), [])
        unused = [["0" if key == "miles" else "" for key in keys]]
        return rng.choice([[], [["Выписка из журнала"], []]]) + [[cell("", key) for key in keys]] + table + rng.choice([[], unused, [[], ["Капитан ______"]]])

    left_out = rng.choice(["start", "end", "hours", None])
    keys = [key for key in rows[0] if key != left_out]
    cut = rng.choice([0, len(rows) // 2])
    sections = [section(part) for part in (rows[:cut], rows[cut:]) if part]
    table = sum(sections, [])
    if is_workbook:
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"default_date_format": "dd.mm.yy hh:mm", "date_1904": rng.random() < 0.5}) as book:
            for lines in rng.choice([sections, [table]]):
                sheet = book.add_worksheet()
                for number, cells in enumerate(lines):
                    sheet.write_row(number, 1, cells)
        return ".xlsx", content.getvalue()
    delimiter, line_end, text = rng.choice(",;\t"), rng.choice(["\n", "\r\n", "\r"]), io.StringIO()
    text.write(rng.choice(["", "", f"sep={delimiter}{line_end}"]))
    csv.writer(text, delimiter=delimiter, lineterminator=line_end, quoting=rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])).writerows(table)
    return ".csv", text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-r"]))


@pytest.mark.parametrize("seed", range(30))
def test_forms_overlaps_and_the_order_of_files_change_nothing(home, seed):
    rng, rows = random.Random(seed), made_up_log(seed)
    home.append("registry/settings.csv", "dates,dmy\n")
    mixed = home.copy("mixed")
    home.send("log.csv", plain(rows))
    cuts = [0, *sorted(rng.sample(range(1, len(rows)), 5)), len(rows)]
    pieces = [rows[max(0, first - rng.randrange(9)):end + rng.randrange(9)] for first, end in zip(cuts, cuts[1:])]
    for number, piece in enumerate(rng.sample(pieces, len(pieces))):
        ending, content = in_random_form(rng, piece)
        mixed.write(f"inbox/{number}{ending}", content)
        if rng.random() < 0.5:
            mixed("import")
    mixed("import")
    for period in ("2025-02", "2025-03", "2025-04"):
        assert_tables_agree(mixed.table("report", period), home.table("report", period), 1e-4)
    assert mixed.sql("SELECT count(*) AS n FROM v_entries WHERE state = 'counts'") == [{"n": len(rows)}]


@pytest.mark.parametrize("seed", range(6))
def test_a_made_up_month_agrees_with_the_separate_calculation(home, seed):
    rows = made_up_log(seed, months=1)
    home.send("log.csv", plain(rows))
    expected = reference.app5([(row["mode"].replace("waiting", "port"), *(row[key] for key in "load hours miles power_kw fuel_hfo_t fuel_mgo_t".split()))
                               for row in rows])
    ours = home.total("2025-02")
    assert [ours[key] for key in ("time_gain_h", "norm_t", "corrected_norm_t", "result_t", "saving_t")] == near(list(expected))


@pytest.mark.parametrize("seed", range(8))
def test_a_history_of_random_edits_equals_a_fresh_import_of_where_it_ended(home, seed):
    rng, rows = random.Random(seed), made_up_log(seed)
    fresh, versions = home.copy("fresh"), [rows]
    home.send("log.csv", plain(rows))
    for _ in range(7):
        if len(versions) > 1 and rng.random() < 0.3:
            home("withdraw", "log.csv")
            versions.pop()
            continue
        inner = [{**row, "miles": row["miles"] + rng.random()} if rng.random() < 0.05 else row for row in rows[1:-1] if rng.random() > 0.03]
        versions.append([rows[0], *inner, rows[-1]])
        home.send("log.csv", plain(versions[-1]))
    fresh.send("log.csv", plain(versions[-1]))
    assert_tables_agree(home.table("report", "2025"), fresh.table("report", "2025"))
    home("verify")


@pytest.mark.parametrize("seed", range(3))
def test_what_is_sure_stays_sure_through_two_years_of_strikes(alfa, seed):
    """The ship always takes more power than its passport says, its assigned speed is too high, and some of its days are gales."""
    rng = random.Random(seed)
    days = [(rng.randint(1, 9), rng.choice([f"economy,laden,{rng.uniform(330, 342):.1f},{rng.uniform(4300, 5300):.0f},19.4,3.4"] * 3 + [
        f"full,laden,{rng.uniform(360, 380):.1f},6400,25,3.4"] * 2 + [ships.PORT, "economy,laden,250,6000,23.4,3.4"])) for _ in range(200)]
    alfa.append("registry/prices.csv", "2023,standard,30000\n")
    alfa.edit("registry/series.csv", "0.95", "1.02")
    alfa.send("log.csv", ships.log(ships.rows("2024-01-01", *days)[:731]))
    before = alfa.sql("SELECT saving_t, held_t, at_stake_t FROM v_accounts ORDER BY month")
    assert len(before) == 24 and sum(row["held_t"] > 0 for row in before) > 12
    for year in ("2024", "2025"):
        alfa("close", year, "--strike", "no answer")
    for was, now in zip(before, alfa.sql("SELECT saving_t FROM v_accounts ORDER BY month")):
        assert now["saving_t"] == near(was["saving_t"] - was["held_t"], was["at_stake_t"] - was["held_t"] + 0.05)
