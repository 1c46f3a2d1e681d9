/* Clock times and months on the Gregorian calendar. No time zone or locale is consulted. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Seconds since 1970-01-01 00:00 on some clock: the workspace's, unless said otherwise. */
typedef int64_t Time;
/* 12 × year + the month's number from 0. */
typedef int32_t Month;

#define MINUTE ((Time)60)
#define HOUR (60 * MINUTE)
#define DAY (24 * HOUR)
#define NANOSECONDS INT64_C(1000000000) /* in a second */

/* Dates outside these years are typing mistakes. */
enum { FIRST_YEAR = 1950, LAST_YEAR = 2099 };
enum { FIRST_MONTH = 12 * FIRST_YEAR, LAST_MONTH = 12 * LAST_YEAR + 11 };

typedef struct {
    int year;
    int month; /* from 1 */
    int day;
} Date;

typedef struct {
    char text[40];
} DateText;

bool date_exists(Date date);
Time date_start(Date date);
Date date_of(Time time);
Time day_start(Time time);

Month month_make(int year, int number);
Month month_of(Time time);
Time month_start(Month month);
int month_year(Month month);
/* From 1. */
int month_number(Month month);
double month_hours(Month month);

static inline double hours_between(Time start, Time end)
{
    return (double)(end - start) / (double)HOUR;
}

/* To the nearest second. */
Time hours_to_time(double hours);

/* 2025-03, 2025-03-01, and 2025-03-01 12:00. */
DateText month_text(Month month);
DateText date_text(Time time);
DateText time_text(Time time);

/* Spreadsheets count days from 1899-12-30. */
double time_to_serial(Time time);
Time time_from_serial(double serial);
