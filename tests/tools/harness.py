"""Runs the program as a user would. $SLOWSTEAM names the build to test."""
import csv
import functools
import io
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests/data"
PROGRAM = Path(os.environ.get("SLOWSTEAM", ROOT / "build/slowsteam")).resolve()
# A sanitizer's own status would pass for a refusal.
ENVIRONMENT = {"PATH": os.environ["PATH"], "ASAN_OPTIONS": "exitcode=99", "UBSAN_OPTIONS": "exitcode=99",
               "LSAN_OPTIONS": f"print_suppressions=0:suppressions={ROOT}/tests/tools/leaks.txt"}
# Root would pass every permission check.
AS_OWNER = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] if os.geteuid() == 0 else []
HEADER = "ship,start,end,mode,load,voyage,cargo_t,miles,power_kw,fuel_hfo_t,fuel_mgo_t,note\n"
LADOGA = (DATA / "example/inbox/ladoga.csv").read_text(encoding="utf-8")
LADOGA_MARCH = "".join(LADOGA.splitlines(keepends=True)[:9])
MARCH_T = 50.173720  # her saving in the example's expected figures


def slowsteam(*arguments, status=0, before=(), env=None, **options):
    options = {"stdout": subprocess.PIPE, "encoding": "utf-8", "timeout": 120, **options}
    done = subprocess.run([*before, PROGRAM, *map(str, arguments)], stderr=subprocess.PIPE,
                          env={**ENVIRONMENT, **(env or {})}, **options)
    assert status is None or done.returncode == status, f"{done.stdout}{done.stderr}"
    return done


def as_value(text):
    try:
        return float(text) if text[-1].isdigit() else text
    except (ValueError, IndexError):
        return text


def parse_table(text):
    return [{key: as_value(cell) for key, cell in row.items()} for row in csv.DictReader(io.StringIO(text))]


def table(*arguments, **options):
    return parse_table(slowsteam(*arguments, "--format", "csv", **options).stdout)


def where(rows, **wanted):
    return [row for row in rows if all(row[key] == value for key, value in wanted.items())]


def one(rows, **wanted):
    found = where(rows, **wanted)
    assert len(found) == 1, rows
    return found[0]


def near(value, tolerance=1.5e-6):
    """The default allows for both sides having been printed to six decimals."""
    return pytest.approx(value, abs=tolerance)


def assert_tables_agree(ours, expected, tolerance=1.5e-6):
    assert [{key: row[key] for key in expected[0]} for row in ours] == [near(row, tolerance) for row in expected]


def expected_report(period):
    return parse_table((DATA / f"example/expected/{period}.csv").read_text(encoding="utf-8"))


@functools.cache
def office_profile():
    """One for each worker: LibreOffice takes longer to make a profile than to convert a file."""
    folder = tempfile.TemporaryDirectory()
    (Path(folder.name) / "user").mkdir()
    # Without this it would show the cached values, and prove nothing.
    (Path(folder.name) / "user/registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
        '<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>')
    return folder


def convert(paths, folder, *options, to="xlsx"):
    """Has LibreOffice load the files, work every formula out again, and save them in `folder`."""
    profile = Path(office_profile().name)
    subprocess.run(["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", *options, "--convert-to", to, "--outdir", folder, *paths],
                   check=True, capture_output=True, timeout=600, env={**os.environ, "LC_ALL": "C.UTF-8"})
    return [folder / f"{path.stem}.{to}" for path in paths]


class Workspace:
    def __init__(self, path):
        self.path = path
        self.clock = 0

    def __truediv__(self, name):
        return self.path / name

    def __call__(self, *arguments, **options):
        return slowsteam("-C", self.path, *arguments, **options)

    def start(self, *arguments, **environment):
        return subprocess.Popen([PROGRAM, "-C", self.path, *arguments], env={**ENVIRONMENT, **environment}, encoding="utf-8",
                                stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True)

    def copy(self, name):
        shutil.copytree(self.path, self.path.with_name(name))
        return Workspace(self.path.with_name(name))

    def write(self, name, content):
        """Each file is later than the one before."""
        path = self / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        self.clock = max(self.clock + 0.001, time.time())
        os.utime(path, (self.clock, self.clock))
        return path

    def read(self, name):
        return (self / name).read_text(encoding="utf-8")

    def edit(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new))

    def append(self, name, text):
        self.write(name, self.read(name) + text)

    def with_documents(self):
        self.edit("registry/settings.csv", "documents,periods\n", "")
        return self

    def send(self, name, content, *options, status=0):
        self.write("inbox/" + name, content)
        return self("import", *options, status=status)

    def table(self, *arguments, **options):
        return table("-C", self.path, *arguments, **options)

    def total(self, period, *options):
        return one(self.table("report", period, *options), level="fleet")

    def findings(self, period, **wanted):
        return where(self.table("findings", period), **wanted)

    def sql(self, query):
        done = subprocess.run(["sqlite3", "-csv", "-header", self / "slowsteam.db", query], capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return parse_table(done.stdout)

    def workbooks(self):
        """The periods' own, and those that were asked for."""
        return {path.name: path.read_bytes() for path in sorted(self.path.glob("reports/*/*.xlsx"))}

    def documents(self):
        """All that a run keeps up, but for the front page, which tells the time."""
        return {str(path.relative_to(self.path)): path.read_bytes() for folder in ("reports", "payroll", "templates")
                for path in sorted((self / folder).rglob("*.*")) if path.name != "index.html"}

    def leftovers(self):
        return [path.name for path in self.path.rglob("*") if path.name.startswith(".") or path.name.endswith("-journal")]
