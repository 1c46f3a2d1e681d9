#include "base/calendar.h"

#include <math.h>
#include <stdio.h>

enum { SERIAL_OF_1970 = 25569 };

static bool is_leap(int year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static int leap_years_before(int year)
{
    return (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
}

/* `number` may be 13, for the whole year. */
static int days_before_month(int year, int number)
{
    static const int days[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    return days[number - 1] + (number > 2 && is_leap(year));
}

bool date_exists(Date date)
{
    return date.month >= 1 && date.month <= 12 && date.day >= 1 &&
           date.day <= days_before_month(date.year, date.month + 1) -
                           days_before_month(date.year, date.month);
}

Time date_start(Date date)
{
    int days = 365 * (date.year - 1970) + leap_years_before(date.year) - leap_years_before(1970);
    return (days + days_before_month(date.year, date.month) + date.day - 1) * DAY;
}

Time day_start(Time time)
{
    return time - (time % DAY + DAY) % DAY;
}

Date date_of(Time time)
{
    Month month = month_of(time);
    return (Date){month_year(month), month_number(month),
                  1 + (int)((time - month_start(month)) / DAY)};
}

Month month_make(int year, int number)
{
    return 12 * year + number - 1;
}

Month month_of(Time time)
{
    const Time mean_month = 2629746;
    Month month = month_make(1970, 1) + (Month)(time / mean_month) + 1;
    while (month_start(month) > time)
        month--;
    return month;
}

Time month_start(Month month)
{
    return date_start((Date){month_year(month), month_number(month), 1});
}

int month_year(Month month)
{
    return month / 12;
}

int month_number(Month month)
{
    return month % 12 + 1;
}

double month_hours(Month month)
{
    return hours_between(month_start(month), month_start(month + 1));
}

Time hours_to_time(double hours)
{
    return (Time)llround(hours * (double)HOUR);
}

DateText month_text(Month month)
{
    DateText out;
    snprintf(out.text, sizeof out.text, "%04d-%02d", month_year(month), month_number(month));
    return out;
}

DateText date_text(Time time)
{
    DateText out;
    Date date = date_of(time);
    snprintf(out.text, sizeof out.text, "%04d-%02d-%02d", date.year, date.month, date.day);
    return out;
}

DateText time_text(Time time)
{
    DateText out;
    int minutes = (int)((time - day_start(time)) / MINUTE);
    snprintf(out.text, sizeof out.text, "%.10s %02d:%02d", date_text(time).text, minutes / 60,
             minutes % 60);
    return out;
}

double time_to_serial(Time time)
{
    return SERIAL_OF_1970 + (double)time / (double)DAY;
}

Time time_from_serial(double serial)
{
    return hours_to_time(24 * (serial - SERIAL_OF_1970));
}
