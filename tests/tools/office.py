"""A made-up office that pays one ship's captains. The ship saves only in March, at 31,000 a tonne and 1.5%."""
import io
from datetime import datetime

import openpyxl
from harness import LADOGA_MARCH, MARCH_T, where

CREW = "person,number,position,ship,group,from,until\n"
PAID = "period,position,ship,amount,person,number,date,document\n"
A, B = "Капитан А", "Капитан Б"
ALONE = f"{A},0417,Captain,Ладога,,2025-01-01,\n"
RELIEF = f"{A},0417,Captain,Ладога,,2025-01-01,2025-03-10\n{B},0533,Captain,Ладога,,2025-03-11,\n"
Q1 = round(MARCH_T * 31000 * 0.015, 2)
FIRST, SECOND = round(Q1 * 10 / 31, 2), round(Q1 * 21 / 31, 2)


def paid(amount, person=A, period="2025-Q1", number="", date="", document="", ship="Ладога"):
    return f"{period},Captain,{ship},{amount:.2f},{person},{number},{date},{document}\n"


def listed_rows(book):
    """Of a list to pay: number, person, amount, date, document and the rest."""
    return [row for row in book.worksheets[0].iter_rows() if isinstance(row[2].value, int | float)]


class Office:
    def __init__(self, home):
        self.home = home
        home.write("registry/bonus.csv", "position,level,percent\nCaptain,ship,1.5\n")
        home.send("log.csv", LADOGA_MARCH)
        self.known = set()
        self.known = self.warnings("2025") | self.warnings()

    def crew(self, rows, status=0):
        self.home.write("registry/crew.csv", CREW + rows)
        return self.home("import", status=status)

    def pay(self, name, *rows, status=0):
        self.home.write(f"office/{name}", PAID + "".join(rows))
        return self.home("import", status=status)

    def pay_ready_list(self, quarter, name, date="2026-01-15"):
        """As the accountant does. Returns its rows of number, person and amount."""
        book = openpyxl.load_workbook(self.home / f"payroll/2025/{quarter}-to-pay.xlsx")
        rows = listed_rows(book)
        for row in rows:
            row[3].value = datetime.fromisoformat(date)
        if rows:
            self.save(book, f"office/{name}")
        return [tuple(cell.value for cell in row[:3]) for row in rows]

    def save(self, book, name):
        saved = io.BytesIO()
        book.save(saved)
        self.home.write(name, saved.getvalue())

    def lines(self, period="2025-Q1"):
        return where(self.home.table("payroll", period), position="Captain")

    def column(self, key, period="2025-Q1"):
        return {line["person"]: line[key] for line in self.lines(period) if line[key] or line["days"]}

    def warnings(self, period="2025-Q1"):
        """The codes of those that the log itself does not raise."""
        return {row["code"] for row in self.home.table("findings", period) if row["severity"] != "note"} - self.known
