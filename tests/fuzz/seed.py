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
header_rows sheet dates optional else #2 <60 >=12 1..60 t="s" t="inlineStr" t="e" <f>1</f> <is><t> <rPh> date1904="1" [h]:mm <mergeCell ref="A2:A3"/> _x005F_
unit kg km t/day min m3 л.с. speed_kn zone 1200LT N/A PT1H ="1" Average rob_hfo_t bunkered_hfo_t остаток ignore conventions ovd consumed ROB
ME_1_Work AE_Consumption_O AE_Consumption_O_type Time_Elapsed_Maneuvering Speed_Order ECO HFO_ROB"""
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
        sheet.merge_range("A2:A3", "Ладога", book.add_format())
        sheet.write_row(2, 1, [datetime(2025, 3, 3), 5, "port", "", 0, 1])
        book.add_worksheet().write_row(0, 0, "date mode miles hfo".split())
    with zipfile.ZipFile(whole) as archive:
        names = "worksheets/sheet1.xml sharedStrings.xml styles.xml workbook.xml _rels/workbook.xml.rels".split()
        return [whole.getvalue(), b"\x1c".join(archive.read("xl/" + name) for name in names)]


def first_lines(path):
    """Short inputs run faster, and mutate to more purpose."""
    return b"".join(path.read_bytes().splitlines(keepends=True)[:4])


SEEDS = {
    "table": [first_lines(path) for folder in ("awkward", "example/inbox", "example/registry", "files")
              for path in sorted((ROOT / "tests/data" / folder).rglob("*.*")) if path.suffix != ".xlsx"]
    + ["ship,date,mode,miles,hfo,rob_hfo_t,LSFO cons\nSvir,2025-03-01,full,3,2,9,1\nhfo,miles,mode,end,ship\n2,3,port,2025-03-03 1200LT,Svir\n"]
    + ["person,position,ship,from,until\nA,Captain,Svir,2025-01-01,31.03.2025\n", "year,group,ship,saving_t\n2025,,Svir,3\n"]
    + ["period,position,ship,amount\n2025-Q1,Captain,Ладога,100.50\n", "ship,end,mode,miles,fuel_t,grade\nSvir,2025-03-01 12:00,full,300,20,hfo\n"],
    "number": ["12.5", "1 234,5", "1,234.56", "360:00", "-1e5", "11.6-12.2|13..14", "P1DT2H30M", "1 000,50 ₽", "1 day, 2:30:00"],
    "name": ["Копия Ладога март (1)", "Svir_2025-03", "Ладога 2"],
    "position": ["25-59S / 032-36E", "-25.98, 32.6", "25°59,5' ю. ш. 32°36' в. д.", "N 5955 W 00012"],
    "date": ["2025-03-01T12:00+03:00", "1 марта 2025 г. 24:00", "3/4/25 1:30 PM", "45717.25", "март 2025", "last-quarter"],
    "layout": [NOON, (ROOT / "samples/layouts/ovd.csv").read_text() + "\x1c" + OVD]
    + [path.read_bytes() + b"\x1c" + first_lines(path.with_name(path.name.replace(".layout", ""))) for path in sorted((ROOT / "tests/data/files").rglob("*.layout.csv"))
       if path.with_name(path.name.replace(".layout", "")).exists()],
    "xlsx": workbook_and_parts(),
}

for target, seeds in SEEDS.items():
    (CORPUS / target).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (CORPUS / target / f"seed-{number}").write_bytes(seed if isinstance(seed, bytes) else seed.encode())
(CORPUS / "words").write_text("".join('"' + "".join(f"\\x{byte:02x}" for byte in word.encode()) + '"\n' for word in WORDS.split()))
