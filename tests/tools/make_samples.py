"""Writes samples/fleet again. Every ship and figure in it is made up."""
from collections import defaultdict
from datetime import datetime, timedelta
from pathlib import Path

import simulate

HOME = Path(__file__).resolve().parents[2] / "samples/fleet"
START, END = datetime(2025, 1, 1), datetime(2026, 1, 1)
ILMEN, PANAMAX, FEEDER, PRODUCT = simulate.SERIES
SHIPS = [("Ilmen", ILMEN, "Dry cargo"), ("Seliger", ILMEN, "Dry cargo"), ("Валдай", ILMEN, "Dry cargo"),
         ("Steppe Grain", PANAMAX, "Dry cargo"), ("Taiga Ore", PANAMAX, "Dry cargo"),
         ("Kotlin", FEEDER, "Liner"), ("Gogland", FEEDER, "Liner"), ("Seskar", FEEDER, "Liner"), ("Moshchny", FEEDER, "Liner"),
         ("Pechora", PRODUCT, "Tankers"), ("Mezen", PRODUCT, "Tankers"), ("Vychegda", PRODUCT, "Tankers")]
SIZES = {ILMEN.name: ("general cargo", 17200, 12100), PANAMAX.name: ("bulk carrier", 79000, 41500),
         FEEDER.name: ("container ship", 11000, 8200), PRODUCT.name: ("tanker", 24000, 15400)}
RUSSIAN = dict(full="ПХ", economy="ЭХ", reduced="сниженный ход", manoeuvre="маневры", port="стоянка", waiting="ожидание",
               laden="в грузу", half="в полугрузу", ballast="в балласте", gale="шторм")


def as_russian_excel(rows):
    yield "\ufeffВыписка из машинного журнала (вымышленные данные)\r\n"
    yield "Судно;Начало;Окончание;Режим;Загрузка;Рейс;Груз, т;Мили;Мощность, кВт;Мазут, т;Дизельное, т;Примечание\r\n"
    for _, line in rows:
        cells = [RUSSIAN.get(cell, cell.replace(".", ",")) for cell in line.strip().split(",")]
        cells[1:3] = [f"{datetime.fromisoformat(cell):%d.%m.%Y %H:%M}" for cell in cells[1:3]]
        yield ";".join(cells) + "\r\n"


def as_statements(ship, series, rows):
    months = defaultdict(lambda: defaultdict(float))
    for start, line in rows:
        _, _, end, mode, load, _, _, miles, kw, hfo, mgo, _ = line.split(",")
        month, hours = months[f"{start:%Y-%m}"], (datetime.fromisoformat(end) - start) / timedelta(hours=1)
        month["underway_h" if kw else "port_h"] += hours
        month["miles"] += float(miles)
        month["fuel_std_t"] += float(hfo) * simulate.HFO + float(mgo) * simulate.MGO
        month["kwh"] += float(kw or 0) * hours
        if mode == "economy":
            month[f"economy_{load}_miles"] += float(miles)
            month[f"economy_{load}_h"] += hours
    economy = [f"economy_{load}_{unit}" for load in ("laden", "half", "ballast") for unit in ("miles", "h")]
    simulate.write_table(HOME / f"inbox/statements/{ship}.csv", "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor," + ",".join(economy),
                         [(ship, name, *(f"{m[key]:.0f}" for key in ("underway_h", "port_h", "miles")), f"{m['fuel_std_t']:.1f}",
                           f"{m['kwh'] / series.power / m['underway_h']:.3f}", *(f"{m[key]:.0f}" if m[key] else "" for key in economy))
                          for name, m in months.items()])


def crew():
    """Each ship changes its captain and its chief engineer once, in mid-quarter."""
    for position in ("Captain", "Chief engineer"):
        for number, (ship, _, _) in enumerate(SHIPS):
            relief = (START + timedelta(days=(40 if position == "Captain" else 130) + 17 * number)).date()
            yield f"{position} {chr(ord('N') + number)}", position, ship, "", "2025-01-01", relief - timedelta(days=1)
            yield f"{position} {chr(ord('A') + number)}", position, ship, "", relief, ""
    for letter, group in zip("ABC", sorted({group for _, _, group in SHIPS})):
        yield f"Dispatcher {letter}", "Group dispatcher", "", group, "2025-01-01", ""
    yield "Department head A", "Head of heat engineering", "", "", "2025-01-01", ""


def passages():
    """True ones, but for a late arrival and a distance that the log falls short of, so that there is something to find."""
    for seed, (ship, series, _) in enumerate(SHIPS, 100):
        economy = {stage.voyage for stage in simulate.stages(series, seed, START, END, 2) if stage.mode == "economy" and stage.start.month == 8}
        for passage in simulate.passages(ship, series, seed, START, END, 2):
            if ship == "Gogland" and passage.voyage == min(economy):
                passage = passage._replace(due=passage.arrived - timedelta(hours=14))
            if ship == "Pechora" and passage.voyage == min(economy):
                passage = passage._replace(distance=round(1.05 * passage.distance))
            yield passage


def main():
    registry = HOME / "registry"
    simulate.write_series(registry)
    simulate.write_table(registry / "ships.csv", "ship,from,series,group,aliases,type,dwt,gt",
                         [(ship, 2025 if ship == "Moshchny" else "", series.name, group, "Valdai" if ship == "Валдай" else "", *SIZES[series.name]) for ship, series, group in SHIPS]
                         + [("Seliger", "2025-10", ILMEN.name, "Liner", "", *SIZES[ILMEN.name])])
    simulate.write_table(registry / "prices.csv", "year,grade,price", [(2023, "standard", 29500), (2024, "standard", 31000), (2025, "standard", 32400)])
    simulate.write_table(registry / "settings.csv", "setting,value", [("company", "Made-up Shipping"), ("language", "en"), ("currency", "RUB")])
    simulate.write_table(registry / "bonus.csv", "from,position,level,percent",
                         [(2025, "Captain", "ship", 1.5), (2025, "Chief engineer", "ship", 2), (2025, "Group dispatcher", "group", 0.4),
                          (2025, "Head of heat engineering", "fleet", 0.25)])
    simulate.write_table(registry / "targets.csv", "year,group,ship,saving_t",
                         [(2025, "Dry cargo", "", 2400), (2025, "Liner", "", 2000)] + [(2025, "", ship, 550) for ship, _, group in SHIPS if group == "Tankers"])
    simulate.write_table(registry / "crew.csv", "person,number,position,ship,group,from,until",
                         [(person, 101 + number, *post) for number, (person, *post) in enumerate(crew())])
    simulate.write_passages(HOME / "office/passages.csv", sorted(passages(), key=lambda passage: passage.departed))
    (HOME / "inbox/logs").mkdir(parents=True, exist_ok=True)
    for seed, (ship, series, _) in enumerate(SHIPS, 200):
        if ship != "Moshchny":  # which joined in 2025
            with open(HOME / f"inbox/logs/{ship.replace('Валдай', 'Valdai')} 2024.csv", "w", encoding="utf-8", newline="") as file:
                file.writelines([simulate.LOG_HEADER] + [line for _, line in simulate.rows(ship, series, seed, datetime(2024, 1, 1), START, 2, 24)])
    for seed, (ship, series, _) in enumerate(SHIPS, 100):
        rows = list(simulate.rows(ship, series, seed, START, END, 2, 24))
        if ship in ("Moshchny", "Kotlin"):
            as_statements(ship, series, rows)
        if ship == "Mezen":  # lost three days, so that there is something to find
            rows = [row for row in rows if not datetime(2025, 8, 12) <= row[0] < datetime(2025, 8, 15)]
        if ship != "Moshchny":
            lines = as_russian_excel(rows) if ship == "Валдай" else [simulate.LOG_HEADER] + [line for _, line in rows]
            with open(HOME / f"inbox/logs/{ship.replace('Валдай', 'Valdai')} 2025.csv", "w", encoding="utf-8", newline="") as file:
                file.writelines(lines)


main()
