"""DNV's OVD log abstract, by the built-in layout. The figures are made up."""
import pytest
from harness import near, one

USUAL = dict(IMO=9000003, Time_UTC="12:00", Event="Noon", Time_Since_Previous_Report=24, Distance=336, Cargo_Mt="", Speed_Order="ECO", ME_1_Work=105600, ME_Consumption_HFO=20)


@pytest.fixture
def send(alfa):
    alfa.write("registry/ships.csv", "ship,series,group,imo\nAlfa,Ladoga,Dry cargo,9000003\n")
    alfa.append("registry/fuels.csv", "bio,1.3\n")

    def send(*reports, order=1):
        reports = [{"Date_UTC": f"2025-03-{day:02}", **USUAL, **report} for day, report in enumerate(reports, 2)]
        keys = [key for key in dict.fromkeys(key for report in reports for key in report) if any(report.get(key) is not None for report in reports)]
        alfa.send("ovd.csv", "".join(",".join(map(str, line)) + "\n" for line in [keys, *[[report.get(key, "") for key in keys] for report in reports[::order]]]))
        alfa("verify")
        return alfa.total("2025-03")
    return send


def test_all_its_fuel_is_added_and_the_parts_are_not(send, alfa):
    month = send(dict(Inert_gas_Consumption_MGO=1, AE_Consumption_O=3, AE_Consumption_O_type="bio", Incinerator_Consumption_O=0.5, Incinerator_Consumption_O_Type="MGO",
                      Cargo_heating_Consumption_HFO=2))
    assert month["fuel_std_t"] == near(20 * 1.37 + 1.5 * 1.45 + 3 * 1.3) and not alfa.findings("2025-03", code="held_unread_fuel")


def test_fuel_by_delivery_note_holds_the_month(send, alfa):
    send(dict(ME_Consumption_HFO=None, ME_Consumption=17, AE_Consumption_BDN_2=3))
    assert alfa.findings("2025-03", code="held_unread_fuel")


def test_with_no_sailing_hours_the_other_hours_tell_and_manoeuvring_is_never_economy(send):
    month = send(dict(Time_Elapsed_Anchoring=3, Time_Elapsed_Maneuvering=2, Time_Elapsed_Ice=5, Distance=266), dict(Distance=0, Time_Elapsed_Maneuvering=1), dict(Distance=0))
    assert (month["underway_h"], month["economy_h"], month["port_h"]) == (22, 19, 50)


@pytest.mark.parametrize("power, kw", [(dict(ME_1_Work=48000, ME_2_Work=57600, ME_1_Load=1), 4400), (dict(ME_1_Work=None, ME_1_Load=2000, ME_2_Load=2400), 4400),
                                       (dict(ME_1_Work=None, ME_1_Load_percentage=50, ME_2_Load_percentage=60), 0.55 * 7800)])
def test_power_is_the_engines_work_or_else_their_load(send, alfa, power, kw):
    send(power)
    assert alfa.sql("SELECT power, power_factor * 7800 AS kw FROM v_accounts") == [{"power": "logged", "kw": near(kw)}]


@pytest.mark.parametrize("order", [1, -1])
def test_cargo_carries_forward_and_is_taken_as_laden_until_it_is_known(send, alfa, order):
    send({}, dict(Cargo_Mt=0), {}, dict(Cargo_Mt=6000), {}, order=order)
    assert [(row["load"], row["hours"]) for row in alfa.sql("SELECT load, hours FROM v_modes")] == [("laden", 24), ("ballast", 48), ("half", 48)]
    assert alfa.findings("2025-03", code="load_assumed")


def test_only_an_order_with_the_word_eco_is_economy(send, alfa):
    assert send(*[dict(Speed_Order=order) for order in ("Super ECO", "eco speed", "Second leg", "NON-ECO", "")])["economy_h"] == 48
    assert "Second leg; NON-ECO" in one(alfa.findings("2025-03"), code="orders_not_economy")["message"]


def test_a_negative_consumption_corrects_and_the_stocks_balance(send, alfa):
    month = send(dict(HFO_ROB=500, Sludge_ROB=3), dict(ME_Consumption_HFO=25), dict(Distance=0, ME_Consumption_HFO=-5, AE_Consumption_MGO=2, HFO_ROB=480))
    assert month["fuel_std_t"] == near(40 * 1.37 + 2 * 1.45) and one(alfa.findings("2025-03"), code="negative_consumption")["line"] == 4
    assert list(one(alfa.table("balance", "2025-03")).values())[1:7] == ["hfo", 520, 0, 40, 480, 0]


def test_a_few_miles_of_drift_are_no_time_under_way(send):
    month = send({}, dict(Event="End Anchoring/Drifting", Distance=6, ME_1_Work=0, ME_Consumption_HFO=0, AE_Consumption_MGO=3))
    assert (month["underway_h"], month["economy_h"], month["port_h"]) == (24, 24, 24)
