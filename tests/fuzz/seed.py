"""Writes the fuzzers' first inputs and their dictionary. Usage: seed.py FOLDER"""
import io
import sys
import zipfile
from datetime import datetime
from pathlib import Path

import xlsxwriter

ROOT, CORPUS = Path(__file__).resolve().parents[2], Path(sys.argv[1])
WORDS = """ship start end date hours mode load voyage cargo_t miles power_kw power_pct underway_h port_h fuel_t grade note
fuel_hfo_t economy laden repair Ладога Svir мазут Итого Total sep=; 24:00 +03:00 PM UTC март Mar 45717.5 1e9 1,234 360:00
header_rows sheet dates optional else #2 <60 >=12 1..60 t="s" t="inlineStr" t="e" <f>1</f> <is><t> <rPh> date1904="1" [h]:mm"""
NOON = """field,column,when,value,use
dates,,,mdy,
header_rows,,,2,
ship,,,Ладога,
date,Day*,,,
underway_h,Steam*,,,
miles,Miles#2,,,
mode,RPM*,1..60,economy,
mode,RPM*,<1,port,
mode,,,full,
load,,,laden,
fuel_hfo_t,HFO*,,,optional
\x1cDay,Steam,Miles,Miles,RPM,HFO,HFO
,h,,,,ME,AE
3/14/2025,24,1,300,55,20,1
3/14/2025,2,1,30,70,2,1
"""
OVD = "IMO,Date_UTC,Time_UTC,Time_Since_Previous_Report,Time_Elapsed_Sailing,Distance,ME_Consumption_HFO\n9000001,2025-03-02,12:00,24,24,300,20\n"


def workbook_and_parts():
    whole = io.BytesIO()
    with xlsxwriter.Workbook(whole, {"default_date_format": "dd.mm.yyyy hh:mm"}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, "ship start hours mode load miles fuel_hfo_t power_pct".split())
        sheet.write_row(1, 0, ["Ладога", datetime(2025, 3, 1), 30, "economy", "laden", 390.5, 20])
        sheet.write_formula(1, 7, "=1/2", book.add_format({"num_format": "0%"}), 0.5)
    with zipfile.ZipFile(whole) as archive:
        names = "worksheets/sheet1.xml sharedStrings.xml styles.xml workbook.xml _rels/workbook.xml.rels".split()
        return [whole.getvalue(), b"\x1c".join(archive.read("xl/" + name) for name in names)]


SEEDS = {
    "table": [path.read_bytes() for folder in ("awkward", "example/inbox", "example/registry")
              for path in sorted((ROOT / "tests/data" / folder).rglob("*.*"))]
    + ["period,position,ship,amount\n2025-Q1,Captain,Ладога,100.50\n", "ship,end,mode,miles,fuel_t,grade\nSvir,2025-03-01 12:00,full,300,20,hfo\n"],
    "number": ["12.5", "1 234,5", "1,234.56", "360:00", "-1e5", "11.6-12.2|13..14"],
    "date": ["2025-03-01T12:00+03:00", "1 марта 2025 г. 24:00", "3/4/25 1:30 PM", "45717.25", "март 2025", "last-quarter"],
    "layout": [NOON, (ROOT / "samples/layouts/ovd.csv").read_text() + "\x1c" + OVD],
    "xlsx": workbook_and_parts(),
}

for target, seeds in SEEDS.items():
    (CORPUS / target).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (CORPUS / target / f"seed-{number}").write_bytes(seed if isinstance(seed, bytes) else seed.encode())
(CORPUS / "words").write_text("".join('"' + "".join(f"\\x{byte:02x}" for byte in word.encode()) + '"\n' for word in WORDS.split()))
