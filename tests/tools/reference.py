"""The standard's arithmetic, written apart from the program and in its long form, for expected values."""
from collections import namedtuple
from decimal import ROUND_HALF_UP, Decimal

Result = namedtuple("Result", "time_gain norm corrected_norm result saving")
ASSIGNED = {"laden": 16 * 0.95, "half": 16.5 * 0.95, "ballast": 17 * 0.95}


def app5(rows, norm_main=0.232):
    """A month of the series Ладога, from (mode, load, hours, miles, kW, hfo, mgo)."""
    capacity, power, norm_aux, norm_port = 12000, 7800, 0.028, 0.022
    underway = sum(hours for mode, _, hours, *_ in rows if mode != "port")
    standing = sum(hours for mode, _, hours, *_ in rows if mode == "port")
    miles = sum(row[3] for row in rows)
    burnt = sum(1.37 * row[5] + 1.45 * row[6] for row in rows)
    factor = sum(row[2] * row[4] for row in rows) / (power * underway)
    gain = sum(hours - distance / ASSIGNED[load] for mode, load, hours, distance, *_ in rows if mode == "economy")

    def tonnes(speed, port, used):
        rate = (used * norm_main + norm_aux + port * norm_port) * power / (capacity * speed) * 1.01e3
        return capacity * miles * rate * 1e-6

    speed_ratio = 1 - gain / underway
    norm = tonnes(miles / underway, standing / underway, factor)
    corrected = tonnes(miles / underway / speed_ratio, standing / underway / (speed_ratio / (1 + gain / standing)), factor / speed_ratio ** 2.5)
    return Result(gain, norm, corrected, corrected - burnt, corrected - norm if corrected > burnt else 0)


def bonus(money, percent):
    return float((Decimal(max(money, 0)) * Decimal(str(percent)) / 100).quantize(Decimal("0.01"), ROUND_HALF_UP))
