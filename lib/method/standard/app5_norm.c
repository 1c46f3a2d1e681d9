#include "method/standard/app5_norm.h"

double app5_time_gain(double hours, double miles, double assigned_kn)
{
    return hours - miles / assigned_kn;
}

double app5_speed_ratio(double time_gain_h, double underway_h)
{
    return time_gain_h == 0 ? 1 : 1 - time_gain_h / underway_h;
}

/* V̄ / (1 + ΔZ / Zc), written so that it also holds with no time in port. */
double app5_port_ratio(double time_gain_h, double underway_h, double port_h)
{
    return time_gain_h == 0
               ? 1
               : app5_speed_ratio(time_gain_h, underway_h) * port_h / (port_h + time_gain_h);
}

/* Q and L cancel, and nothing is left to divide by. */
double app5_fuel_by_norm(const Account *account, double power_factor, double time_gain_h)
{
    double under_way = (power_factor * account->norm_main + account->norm_aux) *
                       (account->operation.underway_h - time_gain_h);
    double standing = account->norm_port * (account->operation.port_h + time_gain_h);
    return APP5_ALLOWANCE * 1e-3 * account->power_kw * (under_way + standing);
}

App5 app5_work_out(const Account *account)
{
    const Operation *month = &account->operation;
    double gain_h = account->savings.time_gain_h;
    App5 out;

    /* Item 3. */
    for (size_t load = 0; load < LOADS; load++)
        out.time_gain_h[load] = app5_time_gain(
            account->economy_h[load], account->economy_miles[load], account->assigned_kn[load]);

    /* Item 5. */
    out.speed_ratio = app5_speed_ratio(gain_h, month->underway_h);
    out.port_ratio = app5_port_ratio(gain_h, month->underway_h, month->port_h);
    out.power_ratio = pow(out.speed_ratio, 2.5);

    /* Item 6: V / V̄ and K / K̄, with V = L / Zx and K = Zc / Zx. */
    out.corrected_speed_kn = figure_ratio(month->miles, month->underway_h - gain_h);
    out.corrected_port_factor = figure_ratio(month->port_h + gain_h, month->underway_h - gain_h);
    out.corrected_power_factor = month->power_factor / out.power_ratio;

    /* Item 7. */
    double kg_per_kwh = out.corrected_power_factor * account->norm_main + account->norm_aux +
                        out.corrected_port_factor * account->norm_port;
    out.corrected_rate =
        figure_ratio(kg_per_kwh * account->power_kw, account->capacity_t * out.corrected_speed_kn) *
        APP5_ALLOWANCE * 1e3;

    /* Item 8. B is what B′ becomes with no time gain. */
    out.corrected_norm_t = app5_fuel_by_norm(account, out.corrected_power_factor, gain_h);
    out.norm_t = app5_fuel_by_norm(account, month->power_factor, 0);

    /* Items 9–11. Only a positive result is split. */
    out.tonnes.result = out.corrected_norm_t - month->fuel_std_t;
    bool overburn = out.tonnes.result <= 0;
    out.tonnes.economy = overburn ? 0 : out.corrected_norm_t - out.norm_t;
    out.tonnes.technical = overburn ? EMPTY : out.tonnes.result - out.tonnes.economy;
    out.percent = (Split){
        figure_ratio(100 * out.tonnes.result, out.corrected_norm_t),
        figure_ratio(100 * out.tonnes.technical, out.corrected_norm_t),
        figure_ratio(100 * out.tonnes.economy, out.corrected_norm_t),
    };
    return out;
}
