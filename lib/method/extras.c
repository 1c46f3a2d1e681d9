#include "method/extras.h"

#include "method/standard/app2_speeds.h"

#define NEAR_MINIMUM 1.05

static void add_slow_hours(const MonthFacts *facts, Account *account, Load load, double speed_kn,
                           double hours)
{
    double minimum_kn = minimum_speed(facts->terms.series, load);
    account->near_minimum_h += speed_kn <= NEAR_MINIMUM * minimum_kn ? hours : 0;
    account->below_minimum_h += speed_is_below(speed_kn, minimum_kn) ? hours : 0;
}

void extras_work_out(const MonthFacts *facts, MonthResult *result)
{
    Account *account = &result->account;
    account->near_minimum_h = account->below_minimum_h =
        is_empty(minimum_speed(facts->terms.series, LOAD_LADEN)) ? EMPTY : 0;
    EACH (stretch, facts->log) {
        const Entry *entry = stretch->entry;
        for (size_t i = 0; i < entry->burns; i++)
            account->co2_t += stretch->share * entry->fuel_t[i] *
                              facts->terms.registry->grades.items[entry->grade[i]].co2_factor;
        account->ground_miles +=
            entry->ground_miles > 0 ? stretch->share * entry->ground_miles : stretch_miles(stretch);
        account->log_miles += entry->ground_miles > 0 ? 0 : stretch_miles(stretch);
        if (stretch_is_economy(stretch) && !account->from_statement)
            add_slow_hours(facts, account, entry_load(entry, &facts->terms), stretch_speed(stretch),
                           stretch_steaming_h(stretch));
    }
    EACH (mode, &result->modes)
        if (account->from_statement && mode->hours > 0)
            add_slow_hours(facts, account, mode->load, mode->miles / mode->hours, mode->hours);
}
