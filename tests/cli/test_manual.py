"""reports/manual.html: the staff's manual, in the workspace's language."""
import re

import openpyxl
import pytest
import reference
from harness import ROOT
from pages import crawl, read

# The manual's log: mode, load, hours, miles, kW, hfo and mgo.
MARCH = [("port", "laden", 72, 0, 0, 0, 8.4), ("full", "laden", 144, 2190, 5700, 143, 14.5), ("economy", "laden", 240, 3240, 4000, 171, 24),
         ("port", "laden", 96, 0, 0, 0, 11.2), ("reduced", "ballast", 24, 290, 4300, 18.5, 2.4), ("economy", "ballast", 120, 1740, 4100, 87.5, 12),
         ("port", "ballast", 48, 0, 0, 0, 5.6)]
each_language = pytest.mark.parametrize("language", ["en", "ru"])


def manual(home, language="en", settings=""):
    home.write("registry/settings.csv", f"setting,value\ndocuments,periods\nlanguage,{language}\n{settings}")
    home("run")
    return words_of(home / "reports/manual.html")


def words_of(path):
    return " ".join(read(path).text.split())


def sections(home):
    """The last four: the tables, the findings, the month and the readings."""
    return home.read("reports/manual.html").split("<section")[-4:]


@each_language
def test_it_is_linked_from_the_front_page_and_has_the_whole_routine(home, language):
    text = manual(home, language)
    assert {home / "reports/manual.html", home / "reports/readings.html"} <= crawl(home / "reports/index.html")
    routine = (ROOT / "docs" / {"en": "routine.md", "ru": "guide.ru.md"}[language]).read_text("utf-8")
    letters = "".join(re.findall(r"[^\W\d]", text))
    assert [line for line in routine.splitlines() if "".join(re.findall(r"[^\W\d]", line)) not in letters] == []
    assert not re.search(r"[{}]|docs/|\.md\b", text)
    assert language == "en" or re.findall("[a-z]{3,} [a-z]{2,}", text) == []


@each_language
def test_the_worked_month_agrees_with_a_separate_calculation(home, language):
    text = manual(home, language)
    if language == "ru":
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    else:
        text = re.sub(r"(?<=\d),(?=\d)", "", text)
    text = re.sub(r"(?<=\d) (?=(\d{3} )*\d{3}\.\d\d\b)", "", text)
    month = reference.app5(MARCH)
    money = month.saving * 31000
    bonus = reference.bonus(money, 1.5)
    slip = text.rpartition({"en": "The slip", "ru": "Расчетный листок"}[language])[2]
    for working in (f"ΔZ = {month.time_gain:.3f}", f"{month.corrected_norm:.3f} − {month.norm:.3f} = {month.saving:.3f}",
                    "420.0 × 1.37", "78.1 × 1.45", f"= {month.corrected_norm - month.result:.3f}", f"{month.saving:.6f} × 31000.00 = {money:.2f}",
                    f"{money:.2f} × 1.5% = {bonus:.2f}", f"× 10 / 31 = {bonus * 10 / 31:.2f}", f"× 21 / 31 = {bonus * 21 / 31:.2f}"):
        assert working in text
    assert month.saving > 0 and re.search({"en": "to pay", "ru": "к выплате"}[language] + f" {bonus * 21 / 31:.2f}", slip)


def test_it_explains_every_column_of_every_form_and_every_finding(home):
    text = manual(home)
    for path in home.path.glob("templates/**/*.xlsx"):
        book = openpyxl.load_workbook(path)
        if path.stem == "settings":
            assert [name for name, _, meaning in list(book.worksheets[0].values)[1:] if f"{name} {meaning[:40]}" not in text] == []
        elif path.stem not in ("pending", "norms"):
            hints = [(row[0], row[2]) for row in book.worksheets[1].values if row[2]][1:]
            assert hints and re.search(rf"{path.stem} — \w", text) and [name for name, hint in hints if f"{name} {hint}" not in text] == []
    codes = re.findall(r'X\(\w+, "\w+", \w+\)', (ROOT / "lib/model/finding.h").read_text())
    findings = sections(home)[1]
    assert findings.count("<tbody>") == 3 and findings.count("<tr>") == 3 + len(codes) and not re.search("<td[^>]*></td>", findings)


def test_the_sheet_to_sign_has_each_reading_of_the_method(home):
    manual(home, settings="approver,<Approver A>\ndepartment_head,Head B\n")
    method = (ROOT / "docs/method.md").read_text("utf-8")
    marked = method.count("- **Reading.**") + method.partition("### People")[2].partition("\n## ")[0].count("\n- ")
    # Two more rows tell of settling by the quarter, and of holds.
    assert home.read("reports/readings.html").count("<tr>") == 1 + marked + 2
    assert re.search(r"APPROVED: .* <Approver A> .* 10⁻⁶ .*\(signature\) Head B", words_of(home / "reports/readings.html"))
    assert "10⁻⁶" in sections(home)[3]
