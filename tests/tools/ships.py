"""A made-up workspace of plain days, in which a mishap is easy to see."""
from datetime import datetime, timedelta

HEADER = "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t,fuel_mgo_t"
ECONOMY, FULL, PORT = "economy,laden,336,4400,17.2,3.4", "full,laden,372,6000,23.4,3.4", "port,laden,0,,0,2.7"
WASTEFUL = "economy,laden,336,4400,21.6,3.4"  # a month of these is an overburn
REGISTRY = {
    "series": "series,from,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,norm_aux,norm_port,power_factor,method\n"
              "Ladoga,,12000,7800,16,17,0.95,0.232,0.028,0.022,0.85,norm\n",
    "ships": "ship,series,group\nAlfa,Ladoga,Dry cargo\n",
    "fuels": "grade,calorific_factor\nhfo,1.37\nmgo,1.45\n",
    "prices": "year,grade,price\n2024,standard,31000\n2025,standard,32400\n",
    "bonus": "position,level,percent\nCaptain,ship,1.5\n",
}
BRAVO = "Bravo,Ladoga,Dry cargo\n"


def rows(start, *parts, hours=24, ship="Alfa", times="{0:%F %R},{1:%F %R}"):
    """Each part is a number of rows and their figures; the rows follow one another."""
    at, step, lines = datetime.fromisoformat(start), timedelta(hours=hours), []
    for count, figures in parts:
        for _ in range(count):
            lines.append(f"{ship},{times.format(at, at + step)},{figures}")
            at += step
    return lines


def log(lines, header=HEADER):
    return "\n".join([header, *lines]) + "\n"


def write_registry(home):
    for table, text in REGISTRY.items():
        home.write(f"registry/{table}.csv", text)
    return home


def payable(home, period="2025-03", ship="Alfa"):
    """The tonnes that a bonus could be paid on today."""
    return sum(row["saving_t"] - row["held_t"] for row in home.table("report", period) if row["ship"] == ship)
