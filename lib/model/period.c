#include "model/period.h"

#include "base/text.h"

#include <stdio.h>
#include <strings.h>

Period period_holding(PeriodKind kind, Month month)
{
    Month first = month - month % (Month)kind;
    return (Period){kind, first, first + (Month)kind - 1};
}

bool period_parse(const char *text, Period *period)
{
    if (strspn(text, "0123456789") != 4)
        return false;
    int year = (int)strtol(text, NULL, 10);
    PeriodKind kind = PERIOD_YEAR;
    long number = 1;
    if (text[4] == '-') {
        const char *rest = text + 5;
        kind = strspn(rest, "Qq") > 0   ? PERIOD_QUARTER
               : strspn(rest, "Hh") > 0 ? PERIOD_HALF
                                        : PERIOD_MONTH;
        rest += kind != PERIOD_MONTH;
        size_t digits = strspn(rest, "0123456789");
        if (digits == 0 || digits > 2 || rest[digits] != '\0')
            return false;
        number = strtol(rest, NULL, 10);
    } else if (text[4] != '\0') {
        return false;
    }
    if (year < FIRST_YEAR || year > LAST_YEAR || number < 1 || number * kind > 12)
        return false;
    *period = period_holding(kind, month_make(year, (int)(number * kind)));
    return true;
}

bool period_parse_relative(const char *text, Month current, Period *period)
{
    static const struct {
        const char *name;
        PeriodKind kind;
    } kinds[] = {{"month", PERIOD_MONTH},
                 {"quarter", PERIOD_QUARTER},
                 {"half", PERIOD_HALF},
                 {"year", PERIOD_YEAR}};
    bool is_last = text_starts(text, "last-");
    if (!is_last && !text_starts(text, "this-"))
        return period_parse(text, period);
    for (size_t i = 0; i < COUNT(kinds); i++) {
        if (strcasecmp(text + strlen("this-"), kinds[i].name) == 0) {
            *period = period_holding(kinds[i].kind, current - (is_last ? (Month)kinds[i].kind : 0));
            return true;
        }
    }
    return false;
}

DateText period_text(Period period)
{
    if (period.kind == PERIOD_MONTH)
        return month_text(period.first);
    DateText out;
    int year = month_year(period.first);
    if (period.kind == PERIOD_YEAR)
        snprintf(out.text, sizeof out.text, "%04d", year);
    else
        snprintf(out.text, sizeof out.text, "%04d-%c%d", year,
                 period.kind == PERIOD_HALF ? 'H' : 'Q',
                 month_number(period.last) / (int)period.kind);
    return out;
}

bool period_holds(Period period, Month month)
{
    return month >= period.first && month <= period.last;
}

bool periods_meet(Period a, Period b)
{
    return a.first <= b.last && b.first <= a.last;
}

bool period_ends_year(Period period)
{
    return period.kind != PERIOD_MONTH && month_number(period.last) == 12;
}

Month period_first_priced(Period period)
{
    return period_ends_year(period) ? period.last - 11 : period.first;
}

Month period_first_compared(Period period)
{
    return period.kind == PERIOD_MONTH ? period.first - 12 : period.first - 24;
}
