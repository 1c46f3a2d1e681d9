/* App. 5: a month's saving against the fuel norm. Tonnes are of standard fuel. */
#pragma once

#include "model/account.h"

#define APP5_ALLOWANCE 1.01 /* item 7 */

/* Item 3: ΔZ = Z − l / Vэз. */
double app5_time_gain(double hours, double miles, double assigned_kn);
/* Item 5; App. 6 items 1–2 are the same over longer periods. */
double app5_speed_ratio(double time_gain_h, double underway_h);
double app5_port_ratio(double time_gain_h, double underway_h, double port_h);
/* Items 7 and 8 in one: the norm at that power, had `time_gain_h` been spent standing instead. */
double app5_fuel_by_norm(const Account *account, double power_factor, double time_gain_h);

/* From the account's series figures, operation and time gain. */
App5 app5_work_out(const Account *account);
