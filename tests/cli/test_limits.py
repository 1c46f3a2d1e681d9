"""Past each limit comes a clear refusal, under a cap on memory and processor time."""
import io
import resource
import zipfile

import openpyxl
import pytest
from harness import HEADER, LADOGA_MARCH, MARCH_T, near

pytestmark = pytest.mark.unsanitized
MIB = 1 << 20
ROW = "Ладога,2025-03-01,2025-03-02,port,,,,0,,0,2,"


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (128 * MIB, 128 * MIB))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def workbook_with_sheet(pieces):
    empty, content = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(empty)
    with zipfile.ZipFile(empty) as source, zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out:
        for name in source.namelist():
            with out.open(name, "w") as part:
                part.writelines(pieces if name.endswith("sheet1.xml") else [source.read(name)])
    return content.getvalue()


def in_cell(*pieces):
    return [b'<worksheet><sheetData><row><c t="inlineStr"><is><t>', *pieces, b"</t></is></c></row></sheetData></worksheet>"]


CASES = {
    "a long cell": (lambda: HEADER + ROW + "x" * (64 * 1024 + 1), "64 KiB"),
    "an endless line": (lambda: "x" * (150 * MIB), "1 MiB"),
    "an endless quote": (lambda: HEADER + ROW + '"' + "x" * (150 * MIB), "quote"),
    "many columns": (lambda: HEADER.strip() + ",x" * 2000, "2000 columns"),
    "many faults": (lambda: HEADER + (ROW.replace("port", "what") + "\n") * 500_000, "stopped at 10000 faults"),
    "a crowded month": (lambda: "ship,date,mode,miles,hfo\n" + "Ладога,2025-03-01,port,0,1\n" * 100_001, "100000 rows"),
    "a zip bomb": (lambda: workbook_with_sheet(in_cell(*[bytes(b" " * MIB)] * 513)), "512 MiB"),
    "a long cell in a workbook": (lambda: workbook_with_sheet(in_cell(*[b"x" * MIB] * 200)), "64 KiB"),
    "a far column in a workbook": (lambda: workbook_with_sheet([b'<worksheet><row><c r="XFD1"><v>1</v></c></row></worksheet>']), "2000 columns"),
    "entities": (lambda: workbook_with_sheet([b'<!DOCTYPE x [<!ENTITY a "aaaa">]>', *in_cell(b"&a;")]), "damaged"),
    "deep nesting": (lambda: workbook_with_sheet([b"<a>" * MIB]), "damaged"),
    "an endless tag": (lambda: workbook_with_sheet([b'<a b="', *[b"x" * MIB] * 200]), "damaged"),
}


@pytest.mark.parametrize("case", CASES)
def test_past_a_limit(home, case):
    make, complaint = CASES[case]
    home.write("inbox/good.csv", LADOGA_MARCH)
    large = home.write("inbox/large.csv", make())
    assert complaint in home("import", status=1, preexec_fn=capped).stderr
    assert home.total("2025-03")["saving_t"] == near(MARCH_T)
    large.unlink()


def test_a_file_over_the_limit_is_not_even_read(home):
    with open(home.write("inbox/large.csv", HEADER), "ab") as large:
        large.truncate(512 * MIB + 1)
    assert "the limit is 512 MiB" in home("import", status=1, preexec_fn=capped).stderr


def test_just_inside_the_limits(home):
    home.write("inbox/log.csv", HEADER.strip() + "".join(f",x{n}" for n in range(1988)) + "\n" + ROW + "x" * (64 * 1024) + "\n")
    home("run", preexec_fn=capped)
    assert home.total("2025-03")["port_h"] == 24
