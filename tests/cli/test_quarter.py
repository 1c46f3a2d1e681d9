"""A made-up quarter, lived through from an empty folder, in Russian, with no command but `run`."""
import re
import time
from datetime import datetime, timedelta
from urllib.parse import unquote

import openpyxl
import reference
from harness import Workspace, near, slowsteam
from pages import browse, read

HEAD = "Начальник отдела"
ECONOMY, FULL, PORT = ("эко", 336, 4400, 17.2, 3.4), ("полный", 372, 6000, 23.4, 3.4), ("Ст", 0, None, 0, 2.7)
GALE, NO_MILES = ("эко", 250, 6000, 23.4, 3.4), ("эко", None, 4400, 17.2, 3.4)
JANUARY = [ECONOMY] * 9 + [GALE] + [ECONOMY] * 10 + [PORT] * 11
FEBRUARY = [FULL] * 10 + [ECONOMY] * 10 + [PORT] * 8
MARCH = [PORT] * 5 + [ECONOMY] * 6 + [NO_MILES] + [ECONOMY] * 8 + [PORT] * 11


def saving(days, struck=()):
    modes = {"эко": "economy", "полный": "full", "Ст": "port"}
    return reference.app5([("reduced" if day in struck else modes[day[0]], "laden", 24, day[1] or 0, day[2] or 0, *day[3:]) for day in days])[-1]


class Office(Workspace):
    def night(self, status=0):
        """The front page's first section."""
        self("-q", "run", status=status)
        return " ".join(re.sub("<[^>]*>", " ", self.read("reports/index.html").partition("<main>")[2].partition("</section>")[0]).split())

    def save(self, book, path):
        time.sleep(0.02)
        book.save(self / path)

    def add_rows(self, blank, saved_as, *rows):
        """Each row by how the blank's headings begin."""
        book = openpyxl.load_workbook(self / f"templates/{blank}.xlsx")
        headings = [cell.value for cell in book.worksheets[0][1]]
        for row in rows:
            book.worksheets[0].append({min((len(heading), at) for at, heading in enumerate(headings, 1) if heading.startswith(key))[1]: value for key, value in row.items()})
        self.save(book, saved_as)

    def decide(self, name, choices):
        """Each choice goes into the first row of the pending list that has its key in any cell."""
        book = openpyxl.load_workbook(self / "templates/pending.xlsx")
        for key, (decision, reason) in choices.items():
            line = next(line for line in book.worksheets[0].iter_rows(min_row=2) if key in [cell.value for cell in line])
            line[0].value, line[1].value, line[2].value = decision, reason, HEAD
        self.save(book, f"decisions/{name}.xlsx")

    def send_form(self, name, month, days):
        """On the ship's own form, which has its own word for standing."""
        book = openpyxl.Workbook()
        book.active.append(["Судно", "Начало", "Окончание", "Режим", "Загрузка", "Мили", "Мощность, кВт", "Мазут, т", "ДТ, т", "Примечание"])
        for number, day in enumerate(days):
            start = datetime(2025, month, 1) + timedelta(number)
            book.active.append(["Ладога", start, start + timedelta(1), day[0], "в грузу", *day[1:], {GALE: "встречное течение", NO_MILES: "лаг неисправен"}.get(day)])
        self.save(book, f"inbox/{name}.xlsx")

    def saved_t(self):
        return self.sql("SELECT sum(saving_t) AS saved FROM v_accounts")[0]["saved"]


def follow_links(front):
    """In a browser, from the front page to each page that it links to."""
    links = {unquote(link.partition("#")[0]) for link in browse(front).values("href")} - {""}
    assert all((front.parent / link).is_file() for link in links)
    return {link: " ".join(browse(front.parent / link).text.split()) for link in links if re.search(r"(letters|ships)/.*html|Q1\.html|^[^/]*html", link)}


def test_a_quarter_from_an_empty_folder_to_a_late_answer(tmp_path):
    home = Office(tmp_path / "home")
    slowsteam("init", home.path, "--lang", "ru")
    home.add_rows("registry/series", "registry/series.xlsx", {
        "серия": "Ладога", "грузоп": 12000, "мощность": 7800, "скорость в грузу": 16, "скорость в балласте": 17, "коэффициент скорости": 0.95,
        "норма гд": 0.232, "норма вм": 0.028, "норма на": 0.022, "коэффициент мощности": 0.85, "метод": "норма"})
    home.add_rows("registry/prices", "registry/prices.xlsx", {"год": 2024, "марка": "условное", "цена": 31000})
    home.add_rows("registry/ships", "registry/ships.xlsx", {"судно": "Ладога", "серия": "Ладога", "группа": "Сухогрузы", "с": "2025-01", "по": "2025-03"})
    home.add_rows("registry/bonus", "registry/bonus.xlsx", {"должность": "Шкипер", "уровень": "судно", "процент": 1.5})
    home.add_rows("registry/crew", "registry/crew.xlsx", {"фио": "Капитан А", "должность": "Шкипер", "судно": "Ладога", "с": datetime(2025, 1, 1)})
    assert "Справочники приняты" in home.night()

    # The ship's own form needs two words explained, in the layout that the run has drafted.
    home.send_form("январь", 1, JANUARY)
    home.send_form("март", 3, MARCH)
    assert "Исправьте отклоненный файл inbox/январь.xlsx" in home.night(1)
    draft = openpyxl.load_workbook(home / "templates/layouts/январь-xlsx.xlsx")
    for line in draft["Макет"].iter_rows(min_row=2):
        line[4].value = {"Ст": "стоянка", "эко": "экономичный ход"}.get(line[3].value, line[4].value)
    home.save(draft, "layouts/ладога.xlsx")
    home.add_rows("passages", "office/переходы.xlsx", {"судно": "Ладога", "отход": datetime(2025, 3, 6), "расстояние": 4700, "срок": datetime(2025, 3, 21, 6), "приход": datetime(2025, 3, 21)})
    home.add_rows("payments", "office/аванс.xlsx", {"период": "2025-01", "должность": "Шкипер", "судно": "Ладога", "фио": "Капитан А", "сумма": 10000})
    front = home.night()
    assert re.search("Ладога 12.03.2025 В строке указан экономичный ход, а миль нет.*Ладога 10.01.2025.*февраль 2025.* Запросите у судна журнал", front), front
    letter = follow_links(home / "reports/index.html")["letters/Ладога.html"]
    assert "«лаг неисправен»" in letter and "«встречное течение»" in letter and "у нас нет журнала" in letter

    home.send_form("февраль", 2, FEBRUARY)
    assert "Закройте месяц" in home.night()
    home.decide("квартал", {"встречное течение": ("подтвердить", "течение по лоции"), "лаг неисправен": ("исключить", "мили не подтверждены"), "2025-Q1": ("закрыть", None)})
    assert re.findall("Теплотехник|Начальник|Бухгалтер|взята цена 2024 года", home.night()) == ["Бухгалтер", "Теплотехник", "взята цена 2024 года"]
    closed_t = saving(JANUARY) + saving(FEBRUARY) + saving(MARCH, struck=[NO_MILES])
    assert home.saved_t() == near(closed_t) and not (home / "reports/letters/Ладога.html").exists()
    slip = " ".join(read(home / "payroll/2025/2025-Q1-slips.html").text.split())
    assert "Период закрыт" in slip and "отдел исключил" in slip and f"к выплате {closed_t * 31000 * 0.015 - 10000:,.2f}".replace(",", " ").replace(".", ",") in slip
    form = openpyxl.load_workbook(home / "reports/2025/ships/2025-Ладога-app9.xlsx")
    assert any("мили не подтверждены" in str(value) and HEAD in str(value) for sheet in form for row in sheet.values for value in row)

    # The ship answers after the closing: the day was honest, and here are its miles.
    answered = [ECONOMY if day == NO_MILES else day for day in MARCH]
    home.send_form("март", 3, answered)
    assert "выберите для месяца «открыть»" in home.night() and home.saved_t() == near(closed_t)
    home.add_rows("decisions", "decisions/ответ.xlsx", {"решение": "открыть", "период": "2025-03", "основание": "судно ответило", "кто": HEAD})
    assert "Закройте месяц" in home.night()
    home.decide("март", {"2025-03": ("закрыть", None)})
    home.night()
    assert home.saved_t() == near(saving(JANUARY) + saving(FEBRUARY) + saving(answered))
    assert {row["state"] for row in home.sql("SELECT state FROM v_accounts")} == {"closed"}
    assert all("Главная" in text for text in follow_links(home / "reports/index.html").values())
