/* Dates and times as people and spreadsheets write them. */
#pragma once

#include "base/calendar.h"
#include "input/cell/number.h"
#include "model/names.h"

/* The order of 03/04/2025, which a setting or the file's other dates must tell. */
typedef struct {
    DateOrder order;
    int epoch_days; /* added to spreadsheets' serial numbers */
    bool saw_day_first;
    bool saw_month_first;
    bool doubted;
    bool is_out_of_years; /* the last date was real, but for that */
} DateStyle;

typedef struct {
    bool has_date;
    bool has_offset;
    Time day;
    Time clock; /* up to 24:00 */
    Time offset;
} Moment;

/* A date, a time of day, or both. Notes in `style` what the text showed. */
Parse moment_parse(const char *text, DateStyle *style, Moment *moment);
/* 2025-03, 03.2025, March 2025, or a date that a spreadsheet has made of those. */
Parse month_parse(const char *text, DateStyle *style, Month *month, bool *is_first_day);
/* +03:00, -0530, +3, UTC+3, Z, or as Windows has it: (UTC+05:00) Tashkent. */
bool offset_parse(const char *text, Time *offset);
/* Whether a spreadsheet may have turned a typed number into this, as 10.6 into 10.Jun. */
bool looks_like_date(const char *text);

/* After a pass with no order: whether a second pass is needed, with `order` now found. */
bool date_style_revise(DateStyle *style);
