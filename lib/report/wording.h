/* Numbers, dates and sentences for people to read, in either language. */
#pragma once

#include "base/buffer.h"
#include "base/phrase.h"
#include "model/period.h"

/* What a sentence's placeholders are filled with.
 *   {2.3}  figures[2] to three decimals      {2.g}  to as many as it has, up to six
 *   {2.t}  as a time                         {2.d}  as a date
 *   {2.m}  as a month                        {2.l}  as a load
 *   {2.$}  as money                          {2.n}  whole, with its thousands set apart
 *   {a}    texts[0], and so on to {d}
 * A PLURAL sentence takes the form that suits its first placeholder. */
typedef struct {
    double figures[12];
    const char *texts[4];
} Placeholders;

void wording_fill(Buffer *out, Phrase sentence, Language language, const Placeholders *values);
/* A dash if it is empty. */
void wording_number(Buffer *out, double number, int decimals, bool grouped, Language language);
DateText wording_date(Time time, Language language);
DateText wording_time(Time time, Language language);
/* "March 2025", "first quarter of 2025". */
const char *wording_period(Arena *arena, Period period, Language language);
/* From `start` up to `end`: a day, a month, or the first and last of either. */
const char *wording_span(Arena *arena, Time start, Time end, Language language);
const char *wording_month_name(Month month, Language language);
/* Its first three letters. */
const char *wording_month_brief(Month month, Arena *arena, Language language);
/* With its sheet, if the line tells one. */
const char *wording_file(Arena *arena, const char *file, int line, Language language);
/* "4" or "4–9"; "" for no line. */
const char *wording_lines(Arena *arena, int line, int last_line);
/* Both, as in "log.csv:4–9"; "" for no file. */
const char *wording_place(Arena *arena, const char *file, int line, int last_line,
                          Language language);
