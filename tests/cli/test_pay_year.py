"""Seeded: through a year of ordinary office work, whoever pays what the payroll asks pays each person what is due, or is warned."""
import os
import random
from collections import defaultdict
from datetime import date, timedelta

import pytest
from harness import near
from office import CREW, PAID, Office, paid
from ships import ECONOMY, FULL, log, rows

PRICES, RATE = (31000, 32400), 0.015
WARNINGS = ("payment_", "post_", "number_", "closed_month_differs")


def days_of(month):
    first = date(2025, month, 1)
    return [day for day in (first + timedelta(step) for step in range(31)) if day.month == month]


class Year(Office):
    """`reliefs`, `economy_days` and `cash` are the truth. The lists may lag behind it."""

    def __init__(self, home, seed):
        self.home, self.rng = home, random.Random(seed)
        self.names = {1: "Captain 1"}
        self.reliefs = [(date(2025, 1, 1), 1)]
        self.entered = 1
        self.economy_days = {}
        self.cash = defaultdict(float)
        self.lists = 0
        home.edit("registry/settings.csv", "documents,periods\n", "")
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
        self.home.write("office/advances.csv", PAID + paid(amount, person, f"2025-{month:02}", column, document=self.rng.choice(["", f"A{month}"]), ship="Alfa"))
        self.cash[number, (month + 2) // 3] += amount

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
        months = range(3 * quarter - 2, 3 * quarter + 1)
        own = sum(tonnes[month] for month in months)
        base = own * PRICES[0] if quarter < 4 else sum(tonnes.values()) * PRICES[1] - (sum(tonnes.values()) - own) * PRICES[0]
        amounts = defaultdict(float)
        for month in months:
            for day in days_of(month):
                holder = [number for first, number in self.reliefs if first <= day][-1]
                amounts[holder] += base * RATE * tonnes[month] / own / len(days_of(month))
        return amounts

    def pay_what_is_asked(self, quarters):
        self.home("-q", "run")
        for quarter in quarters:
            self.lists += 1
            for number, _, amount in self.pay_ready_list(f"2025-Q{quarter}", self.rng.choice(["paid.xlsx", f"paid {self.lists}.xlsx"])):
                self.cash[int(float(number)), quarter] += amount
            self.home("import")

    def is_exact(self, quarter):
        due = self.due(quarter)
        return all(self.cash[number, quarter] == near(due[number], 0.016) for number in self.names)

    def told(self, period):
        return [row for row in self.home.findings(period) if row["code"].startswith(WARNINGS)]

    def put_right(self):
        """By the warnings' advice."""
        for month in {row["month"] for row in self.told("2025") if row["code"] == "closed_month_differs"}:
            self.home("reopen", month, "--reason", "as advised")
        for quarter in range(1, 5):
            for line in self.lines(f"2025-Q{quarter}"):
                if line["overpaid"] or not line["days"]:
                    amount = line["overpaid"] or line["paid"]
                    self.lists += 1
                    self.pay(f"returned {self.lists}.csv", paid(-amount, "", f"2025-Q{quarter}", line["number"], document=f"R{self.lists}", ship="Alfa"))
                    self.cash[int(line["number"]), quarter] -= amount


@pytest.mark.parametrize("seed", range(int(os.environ.get("PLAYS", 2))))
def test_a_year_in_the_office(alfa, seed):
    year = Year(alfa, seed)
    for month in range(1, 13):
        year.send_log(month)
        for step in year.rng.sample([year.relieve, year.rename, year.advance, year.save_a_list_again, year.correct_a_closed_month], 3):
            step(month)
            alfa("import")
        if month % 3 == 0:
            quarters = range(1, month // 3 + 1)
            alfa("close", f"2025-Q{quarters[-1]}", "--accept", "made up")
            year.pay_what_is_asked(quarters)
            year.entered = len(year.reliefs)
            year.save_crew()
            alfa("import")
            assert [quarter for quarter in quarters if not year.is_exact(quarter) and not year.told(f"2025-Q{quarter}")] == []
    year.correct_a_closed_month(12)
    year.put_right()
    year.pay_what_is_asked(range(1, 5))
    assert [quarter for quarter in range(1, 5) if not year.is_exact(quarter)] == [] and year.told("2025") == []
    alfa("verify")
