"""The manual is true: its commands run, and it names all that the program has.

A page's `sh` blocks run in order, in a copy of the sample fleet. Each line of a `text` block must be in the output of
the block before. A `csv` block is saved under the name after that word, or else in the inbox, and must be accepted.
"""
import re
import subprocess

import pytest
from harness import DATA, ENVIRONMENT, PROGRAM, ROOT, slowsteam

pytestmark = pytest.mark.unsanitized
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
FOR_AN_ADMINISTRATOR = ("sudo", "systemctl", "loginctl")
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)


def run_line(line, fleet, home):
    if line.startswith("make "):
        assert re.search(rf"^{line.split()[1]}:", (ROOT / "Makefile").read_text(), re.MULTILINE), line
    if line.startswith(("make ", *FOR_AN_ADMINISTRATOR)):
        return ""
    done = subprocess.run(["bash", "-e", "-o", "pipefail", "-c", line], cwd=fleet.path, encoding="utf-8", stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          env={**ENVIRONMENT, "HOME": home, "PATH": f"{PROGRAM.parent}:{ENVIRONMENT['PATH']}"})
    assert done.returncode == line.endswith("# exit status 1"), f"{line}\n{done.stdout}"
    return done.stdout


@each_page
def test_its_commands_run_and_print_what_it_shows(page, fleet, tmp_path):
    (fleet / "samples").symlink_to(ROOT / "samples")
    fleet("run")
    output = ""
    for kind, name, block in re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", PAGES[page], re.MULTILINE | re.DOTALL):
        lines = block.replace("\\\n", "").splitlines()
        if kind == "sh":
            output = "".join(run_line(line, fleet, tmp_path) for line in lines)
        elif kind == "text":
            assert [line for line in lines if line not in output] == [], output
        elif kind == "csv":
            fleet.write(name or "inbox/shown.csv", block)
            fleet("import", "--dry-run")
        else:
            assert kind == "crontab" and set(lines) <= set((ROOT / "samples/crontab").read_text().splitlines())


@each_page
def test_its_links_and_paths_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", PAGES[page]):
        path = (page.parent / target).resolve() if target else page
        assert path.exists(), target
        assert not anchor or anchor in [title.lower().replace(" ", "-") for title in re.findall(r"^#+ (.*)", PAGES[path], re.MULTILINE)], anchor
    for name in re.findall(r"`((?:cmd|lib|docs|samples|schema|tests|input|job|method|model|report|store)/[a-z_./]*)`", PAGES[page]):
        assert (ROOT / name).exists() or (ROOT / "lib" / name).exists(), name


def test_the_staffs_pages_have_no_commands_to_type():
    pages = re.findall(r"\((docs/.*?)\)", PAGES[ROOT / "README.md"].partition("| For the staff")[2].partition("\n\n")[0])
    assert len(pages) >= 5 and [page for page in pages if "```sh" in PAGES[ROOT / page]] == []


def test_every_finding_is_listed_under_its_severity():
    codes = re.findall(r'X\(\w+, "(\w+)", (\w+)\)', (ROOT / "lib/model/finding.h").read_text())
    sections = re.split(r"^## ", PAGES[ROOT / "docs/findings.md"], flags=re.MULTILINE)[1:]
    listed = [(code, severity) for severity, section in zip(("ERROR", "WARNING", "NOTE"), sections)
              for cell in re.findall(r"^\| (`.*?) \|", section, re.MULTILINE) for code in re.findall(r"`(\w+)`", cell)]
    assert sorted(listed) == sorted(codes)


def test_every_command_is_in_the_manual_and_the_man_page():
    commands = re.findall(r"^  ((?:plan )?[a-z]+) ", slowsteam("--help").stdout, re.MULTILINE)
    manual, man_page = "".join(PAGES.values()), (ROOT / ".packaging/slowsteam.1").read_text()
    assert len(commands) > 20
    assert [name for name in commands if f"slowsteam {name}" not in manual or not re.search(rf"(\\fB|\.B ){name}\b", man_page)] == []


def test_the_russian_guide_quotes_real_messages():
    guide, catalogue = PAGES[ROOT / "docs/guide.ru.md"], "".join(path.read_text("utf-8") for path in ROOT.glob("lib/**/ru.po"))
    assert "```" not in guide and [words for words in re.findall(r"«(.*?)»", guide) if f'"{words}' not in catalogue] == []


def test_the_views_have_the_columns_that_it_names():
    views = {view: columns for view, *columns in map(str.split, (DATA / "stores/views.txt").read_text().splitlines())}
    rows = re.findall(r"^\| (`v_.*?) \|.*\| (.*) \|$", PAGES[ROOT / "docs/audits.md"], re.MULTILINE)
    named = {view: re.findall(r"`(\w+)`", columns.partition(" is ")[0]) for cell, columns in rows for view in re.findall(r"v_\w+", cell)}
    assert named.keys() == views.keys()
    assert all(set(named[view]) <= set(views[view]) for view in views), named
