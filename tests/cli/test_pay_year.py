"""Seeded: through a year of ordinary office work, whoever follows the advice and pays the lists pays each person just what is due."""
import math
import os
import random
import re
from collections import defaultdict
from datetime import date, timedelta

import openpyxl
import pytest
from harness import near
from office import CREW, Office, listed_rows, paid
from ships import ECONOMY, FULL, log, rows

PRICES = 31000, 32400
WARNINGS = ("payment_", "post_", "number_", "list_", "adjustment_", "closed_month_differs")


def days_of(month):
    first = date(2025, month, 1)
    return [day for day in (first + timedelta(step) for step in range(31)) if day.month == month]


class Year(Office):
    """`reliefs`, `economy_days`, `rates`, `adjustments` and `cash` are the truth. The lists may lag behind it."""

    def __init__(self, home, seed):
        self.home, self.rng = home, random.Random(seed)
        self.names = {1: "Captain 1"}
        self.reliefs = [(date(2025, 1, 1), 1)]
        self.entered = 1
        self.economy_days = {}
        self.cash = defaultdict(float)
        self.lists = 0
        self.rates, self.adjustments = {1: 1.5}, {}
        self.last_advance, self.dated = None, set()
        self.save_crew()

    def spelt(self, number):
        return self.rng.choice([f"{number}", f"{number:04}", f"{number}.0"])

    def save_crew(self):
        listed = self.reliefs[:self.entered]
        ends = [first - timedelta(1) for first, _ in listed[1:]] + [""]
        lines = [f"{self.names[number]},{self.spelt(number)},Captain,Alfa,,{first},{last}\n" for (first, number), last in zip(listed, ends)]
        self.home.write("registry/crew.csv", CREW + "".join(self.rng.sample(lines, len(lines))))

    def send_log(self, month):
        days = self.economy_days[month] = self.rng.randint(3, 25)
        self.home.write(f"inbox/{month}.csv", log(rows(f"2025-{month:02}-01", (days, ECONOMY), (len(days_of(month)) - days, FULL))))

    def relieve(self, month):
        number = self.rng.choice([each for each in range(1, 5) if each != self.reliefs[-1][1]])
        self.names.setdefault(number, f"Captain {number}")
        self.reliefs.append((self.rng.choice(days_of(month)[1:]), number))
        if self.rng.random() < 0.6:
            self.entered = len(self.reliefs)
        self.save_crew()

    def rename(self, month):
        self.names[self.rng.choice(sorted(self.names))] += f" {month}"
        self.save_crew()

    def advance(self, month):
        number, amount = self.reliefs[self.entered - 1][1], self.rng.randint(1, 9) * 100
        person, column = self.rng.choice([(self.names[number].upper(), ""), (self.spelt(number), ""), ("", self.spelt(number))])
        self.last_advance = dict(amount=amount, person=person, period=f"2025-{month:02}", number=column, document=self.rng.choice(["", f"A{month}"]))
        self.payee = number, (month + 2) // 3
        self.cash[self.payee] += amount
        self.save_advance("confirm")

    def save_advance(self, ruling):
        self.pay("advances.csv", paid(**self.last_advance, ship="Alfa"))
        for row in self.home.findings("2025", code="payment_in_doubt", ruling=""):
            self.home(ruling, row["doubt"], "--reason", "asked")

    def mend_the_advance(self, month):
        if self.last_advance and self.rng.random() < 0.5:
            self.last_advance["amount"] += 10
            self.cash[self.payee] += 10
            self.save_advance("nothing is in doubt")
        elif self.last_advance:
            self.last_advance["document"] += f"-{month}"
            self.save_advance("strike")

    def change_the_rate(self, month):
        self.rates[self.rng.randint(1, month)] = self.rng.choice([1, 2, 2.5])
        self.home.write("registry/bonus.csv", "from,position,level,percent\n" + "".join(f"2025-{first:02},Captain,ship,{rate}\n" for first, rate in self.rates.items()))

    def adjust(self, month):
        self.adjustments[self.rng.choice(self.reliefs[:self.entered])[1], self.rng.randint(1, (month + 2) // 3)] = self.rng.choice([(0, ""), (0.5, ""), ("", 20000)])
        self.home.write("office/adjustments.csv", "period,person,factor,cap,reason\n" + "".join(
            f"2025-Q{quarter},{self.spelt(number)},{factor},{cap},made up\n" for (number, quarter), (factor, cap) in self.adjustments.items()))

    def save_a_list_again(self, month):
        for path in sorted(self.home.path.glob("office/*.xlsx"))[-1:]:
            self.home.write(f"office/copy {month}.xlsx", path.read_bytes() + b" " * month)

    def correct_a_closed_month(self, month):
        if month > 3:
            late = self.rng.randint(1, (month - 1) // 3 * 3)
            self.home("reopen", f"2025-{late:02}", "--reason", "late log")
            self.send_log(late)
            self.home("-q", "run")
            self.home("close", f"2025-{late:02}", "--accept", "made up")

    def due(self, quarter):
        tonnes = {int(row["month"][5:]): row["saving_t"] for row in self.home.sql("SELECT month, saving_t FROM v_account_history WHERE state IN ('open', 'if reopened')")}
        amounts = defaultdict(float)
        for month in range(1 if quarter == 4 else 3 * quarter - 2, 3 * quarter + 1):
            own = (month + 2) // 3
            price = PRICES[0] if quarter < 4 else PRICES[1] - (own < 4) * PRICES[0]
            rate = self.rates[max(first for first in self.rates if first <= month)] / 100
            for day in days_of(month):
                holder = [number for first, number in self.reliefs if first <= day][-1]
                factors = [self.adjustments.get((holder, each), ("", ""))[0] for each in {own, quarter}]
                amounts[holder] += tonnes[month] * price * rate / len(days_of(month)) * math.prod(factor for factor in factors if factor != "")
        for (number, capped), (_, cap) in self.adjustments.items():
            if capped == quarter and cap:
                amounts[number] = min(amounts[number], cap)
        return amounts

    def pay_lists(self, chance):
        """Each row by that chance, and no more of it than the front page allows."""
        self.home("-q", "run")
        allowed = {(row["file"], row["line"]): float(re.search(r"and ([0-9,.]+) is due", row["message"])[1].replace(",", ""))
                   for row in self.home.findings("2025", code="list_asks_too_much")}
        for path in sorted(self.home.path.glob("payroll/2025/*-to-pay*.xlsx")):
            name, book = str(path.relative_to(self.home.path)), openpyxl.load_workbook(path)
            rows = [row for row in listed_rows(book) if (name, row[0].row) not in self.dated and self.rng.random() < chance]
            for row in rows:
                row[2].value, row[3].value = allowed.get((name, row[0].row), row[2].value), "2026-01-15"
                self.cash[int(float(row[0].value)), int(path.name[6])] += row[2].value
                self.dated.add((name, row[0].row))
            if rows:
                self.lists += 1
                self.save(book, self.rng.choice([name, "office/paid.xlsx", f"office/paid {self.lists}.xlsx"]))
                self.home("import")

    def is_exact(self, quarter):
        due = self.due(quarter)
        return all(self.cash[number, quarter] == near(due[number], 0.016) for number in self.names)

    def told(self):
        return [row for row in self.home.findings("2025") if row["code"].startswith(WARNINGS) and row["severity"] != "note" and row["code"] != "payment_superseded"]

    def put_right(self, quarters):
        """By the warnings' advice."""
        while months := sorted({row["month"] for row in self.told() if row["code"] == "closed_month_differs"}):
            self.home("reopen", months[0], "--reason", "as advised")
            self.home("close", months[0], "--accept", "made up")
        for quarter in quarters:
            for line in self.lines(f"2025-Q{quarter}"):
                if amount := line["overpaid"] or (not line["days"] and not line["amount"] and line["paid"]):
                    self.lists += 1
                    self.pay(f"returned {self.lists}.csv", paid(-amount, "", f"2025-Q{quarter}", line["number"], document=f"R{self.lists}", ship="Alfa"))
                    self.cash[int(line["number"]), quarter] -= amount


@pytest.mark.parametrize("seed", range(int(os.environ.get("PLAYS", 2))))
def test_a_year_in_the_office(alfa, seed):
    year = Year(alfa, seed)
    steps = [year.relieve, year.rename, year.advance, year.mend_the_advance, year.save_a_list_again, year.correct_a_closed_month, year.change_the_rate, year.adjust]
    for month in range(1, 13):
        year.send_log(month)
        for step in year.rng.sample(steps, 4):
            step(month)
            alfa("import")
        if month % 3 == 0:
            quarters = range(1, month // 3 + 1)
            alfa("close", f"2025-Q{quarters[-1]}", "--accept", "made up")
            year.pay_lists(0.5)
            year.entered = len(year.reliefs)
            year.save_crew()
            year.rng.choice([year.correct_a_closed_month, year.change_the_rate, year.adjust])(month)
            alfa("import")
            year.put_right(quarters)
            year.pay_lists(1)
            assert [quarter for quarter in quarters if not year.is_exact(quarter)] == [] and year.told() == []
    alfa("verify")
