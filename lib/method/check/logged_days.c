#include "method/check/logged_days.h"

#include "method/check/doubt_kinds.h"

#define LONGEST_DAY_H 25.0

typedef enum { ROW_SOUND, ROW_DOUBTED, ROW_IMPOSSIBLE } Soundness;

static Soundness soundness_of(const Finding *finding)
{
    FindingCode code = finding->code;
    if (finding->doubt.ruling == RULING_CONFIRM)
        return ROW_SOUND;
    if (code == FINDING_IMPOSSIBLE_SPEED || code == FINDING_IMPOSSIBLE_FUEL ||
        code == FINDING_HELD_NO_FUEL || code == FINDING_HELD_UNREAD_FUEL)
        return ROW_IMPOSSIBLE;
    return doubt_kind(code)->explains_power || code == FINDING_ECONOMY_FUEL ||
                   code == FINDING_STANDING_NO_FUEL
               ? ROW_DOUBTED
               : ROW_SOUND;
}

static LoggedDay day_of(const Stretch *stretch, const Terms *terms, bool is_doubted)
{
    const Entry *entry = stretch->entry;
    float fuel_t = (float)stretch_standard_t(stretch, terms->registry);
    if (stretch->underway_h == 0)
        return (LoggedDay){.activity = ACTIVITY_PORT,
                           .load = LOAD_UNSTATED,
                           .is_doubted = is_doubted,
                           .hours = (float)stretch->port_h,
                           .fuel_t = fuel_t};
    return (LoggedDay){.activity = entry->activity,
                       .load = entry_load(entry, terms),
                       .is_doubted = is_doubted,
                       .hours = (float)stretch_steaming_h(stretch),
                       .port_h = (float)stretch->port_h,
                       .miles = (float)stretch_miles(stretch),
                       .fuel_t = fuel_t,
                       .power_kw = (float)entry_logged_power(entry, terms->series)};
}

static bool is_of_use(const Stretch *stretch)
{
    Activity activity = stretch->entry->activity;
    if (stretch->underway_h == 0)
        return activity != ACTIVITY_REPAIR && stretch->port_h > 0;
    return (activity == ACTIVITY_FULL || activity == ACTIVITY_ECONOMY) &&
           stretch_miles(stretch) > 0;
}

static bool join(LoggedDay *day, const LoggedDay *next)
{
    if (day->activity != next->activity || day->load != next->load ||
        day->is_doubted != next->is_doubted || (day->power_kw > 0) != (next->power_kw > 0) ||
        day->hours + day->port_h + next->hours + next->port_h > LONGEST_DAY_H)
        return false;
    day->power_kw += (next->power_kw - day->power_kw) * next->hours / (day->hours + next->hours);
    day->hours += next->hours;
    day->port_h += next->port_h;
    day->miles += next->miles;
    day->fuel_t += next->fuel_t;
    return true;
}

void logged_days_list(const Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    MonthResult *result = doubts->result;
    const Operation *month = &result->account.operation;
    Soundness *rows = memory_new(facts->log->count, sizeof *rows);
    bool is_fuel_known = true;
    EACH (row, &doubts->rows) {
        const Finding *finding = &doubts->list.items[row->doubt];
        Soundness soundness = soundness_of(finding);
        is_fuel_known &= soundness != ROW_IMPOSSIBLE || finding->code == FINDING_IMPOSSIBLE_SPEED;
        if (row->stretch != WHOLE_MONTH)
            rows[row->stretch] = LARGER(rows[row->stretch], soundness);
    }
    LIST(LoggedDay) days = {0};
    for (size_t i = 0; i < facts->log->count; i++) {
        if (rows[i] == ROW_IMPOSSIBLE || !is_of_use(&facts->log->items[i]))
            continue;
        LoggedDay day = day_of(&facts->log->items[i], &facts->terms, rows[i] == ROW_DOUBTED);
        if (days.count == 0 || !join(LIST_LAST(&days), &day))
            LIST_ADD(&days, day);
    }
    result->logged = (LoggedMonth){
        .month = facts->month,
        .underway_h = month->underway_h,
        .port_h = month->port_h,
        .power_kw = month->power_factor * facts->terms.series->power_kw,
        .fuel_std_t = is_fuel_known ? month->fuel_std_t : EMPTY,
        .days = {arena_copy(&result->arena, days.items, days.count, sizeof *days.items),
                 days.count}};
    LIST_FREE(&days);
    free(rows);
}

LoggedMonths logged_year(const Doubts *doubts)
{
    LoggedMonths months = {0};
    EACH (month, &doubts->facts->earlier)
        LIST_ADD(&months, *month);
    LIST_ADD(&months, doubts->result->logged);
    return months;
}
