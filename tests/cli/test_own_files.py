"""The program replaces or removes only the files that it wrote."""
import openpyxl
import pytest
from pages import read

GROUPS = "reports/2025/2025-03-Liner.xlsx"
SHIPS = "reports/2025/2025-03-Ладога.xlsx"


def save_own(home, name):
    book = openpyxl.Workbook()
    book.active.append(["my own sums"])
    (home / name).parent.mkdir(parents=True, exist_ok=True)
    book.save(home / name)
    return (home / name).read_bytes()


def is_kept_up(home, name):
    before = (home / name).read_bytes()
    home.edit("inbox/ladoga.csv", "1344", "1300")
    home("run")
    return (home / name).read_bytes() != before


def test_a_users_workbook_with_a_name_like_ours_is_left_alone(example):
    example("run")
    mine = save_own(example, GROUPS)
    example("run")
    assert "Rename that file" in example("report", "2025-03", "--group", "Liner", status=3).stderr
    assert (example / GROUPS).read_bytes() == mine and "Liner.xlsx" not in example.read("reports/index.html")


def test_a_copy_of_our_workbook_is_the_users(example):
    example("run")
    example.write(SHIPS, (example / "reports/2025/2025-03.xlsx").read_bytes())
    assert not is_kept_up(example, SHIPS)


def test_a_name_is_given_up_with_its_file(example):
    example("run")
    example("report", "2025-03", "--ship", "Ладога")
    (example / SHIPS).unlink()
    example("run")
    save_own(example, SHIPS)
    assert not is_kept_up(example, SHIPS)


def test_a_users_file_in_a_documents_place_is_told_of_and_the_others_are_written(example):
    mine = save_own(example, "reports/2025/2025-03.xlsx")
    example("run", status=3)
    assert "Rename that file" in read(example / "reports/index.html").text
    assert (example / "reports/2025/2025-03.xlsx").read_bytes() == mine and (example / "reports/2025/2025-Q1.xlsx").exists()
    (example / "reports/2025/2025-03.xlsx").rename(example / "reports/2025/mine.xlsx")
    example("run")
    assert (example / "reports/2025/2025-03.xlsx").exists()


@pytest.mark.parametrize("lost", ["slowsteam.written", "slowsteam.db"])
def test_what_was_written_before_the_record_or_the_store_is_still_kept_up(example, lost):
    example("run")
    example("report", "2025-03", "--ship", "Ладога")
    mine = save_own(example, GROUPS)
    (example / lost).unlink()
    assert is_kept_up(example, SHIPS) and (example / GROUPS).read_bytes() == mine


@pytest.mark.parametrize("command", ["report 2025 -o a.pdf", "report 2025 -o a.bak", "findings 2025 -o a.XLS", "bonus 2025 --format xlsx -o a.ods"])
def test_an_ending_that_cannot_be_written_is_refused(example, command):
    assert "end its name in .xlsx" in example(*command.split(), status=2, cwd=example.path).stderr
    assert not list(example.path.glob("a.*"))


@pytest.mark.parametrize("command, start", [("report 2025 -o a", b"PK"), ("report 2025 --format csv -o a.dat", b"level,"), ("export ladoga.csv -o a.xls", b"ship,")])
def test_another_name_may_have_what_was_asked_for(example, command, start):
    example(*command.split(), cwd=example.path)
    assert start in (example / command.split()[-1]).read_bytes()[:30]
