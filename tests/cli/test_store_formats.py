"""Every store that a release wrote must open whole. Each fixture is the example after a correction, a
withdrawal, a registry change, a payment, a closing and a reopening; none may ever be made again."""
import gzip

import pytest
import reference
from harness import DATA, LADOGA, assert_tables_agree, expected_report, near, one

VIEWS = (DATA / "stores/views.txt").read_text().splitlines()


@pytest.fixture(params=sorted((DATA / "stores").glob("*.db.gz")), ids=lambda path: path.name)
def old(home, request):
    home.write("slowsteam.db", gzip.decompress(request.param.read_bytes()))
    return home


def test_it_verifies_and_has_its_figures_files_and_closings(old):
    assert "closed months: 2" in old("verify").stdout
    for period in ("2025-03", "2025-Q4", "2025"):
        assert_tables_agree(old.table("report", period), expected_report(period))
    assert old("export", "ladoga.csv", "1").stdout == LADOGA
    assert one(old.table("audit", "2025-Q1", status=1), check="payment", ship="Ладога", item="Captain")["verdict"] == "agrees"


def test_it_takes_new_work(old):
    old.write("inbox/ladoga.csv", LADOGA.replace("5410", "5400"))
    old("run")
    assert old.total("2025-11")["miles"] == 4680 + 5400
    old("verify")


def test_its_views_keep_their_columns(old):
    old.write("office/passages.csv", "ship,departed,distance\nЛадога,2026-01-01,300\n")
    old("import")
    for view, *columns in map(str.split, VIEWS):
        assert [column["name"] for column in old.sql(f"PRAGMA table_info({view})")][:len(columns)] == columns
        assert old.sql(f"SELECT * FROM {view}") or view == "v_rulings"


def test_format_3_keeps_its_rulings_and_its_passage(home):
    """It also has March 2026, with a day of no miles that was struck, and a day of head current that was confirmed."""
    home.write("slowsteam.db", gzip.decompress((DATA / "stores/format-3.db.gz").read_bytes()))
    home("run")
    assert home.sql("SELECT code, ruling FROM v_rulings WHERE state = 'stands'") == [
        {"code": "economy_too_slow", "ruling": "struck"}, {"code": "economy_power_too_high", "ruling": "confirmed"}]
    assert one(home.sql("SELECT * FROM v_passages"), state="counts")["distance"] == 1680
    days = [("economy", "laden", 24, 336, 4400, 17.2, 3.4)] * 10 + [("port", "laden", 24, 0, 0, 0, 2.7)] * 19
    days += [("reduced", "laden", 24, 0, 4400, 17.2, 3.4), ("economy", "laden", 24, 250, 6000, 23.4, 3.4)]
    assert home.total("2026-03")["saving_t"] == near(reference.app5(days, norm_main=0.229)[-1]) and not home.total("2026-03")["held_t"]


def test_format_4_keeps_the_offices_mode_and_adjustment(home):
    """It is format 3, with a day of 2026 put down to the weather, and a captain's bonus halved."""
    home.write("slowsteam.db", gzip.decompress((DATA / "stores/format-4.db.gz").read_bytes()))
    home("run")
    days = [("economy", "laden", 24, 336, 4400, 17.2, 3.4)] * 9 + [("port", "laden", 24, 0, 0, 0, 2.7)] * 19
    days += [("reduced", "laden", 24, 336, 4400, 17.2, 3.4), ("reduced", "laden", 24, 0, 4400, 17.2, 3.4), ("economy", "laden", 24, 250, 6000, 23.4, 3.4)]
    assert home.total("2026-03")["saving_t"] == near(reference.app5(days, norm_main=0.229)[-1])
    assert home("export", "office/adjustments.csv", "1").stdout.endswith("0.5,made up\n")
