/* Numbers as people write them. */
#pragma once

#include <stdbool.h>

typedef enum { PARSED, PARSED_NOTHING, NOT_PARSED, AMBIGUOUS } Parse;

/* What a comma or point means in 1,234 and 1.234, which a file's other numbers must tell. */
typedef struct {
    char decimal; /* '.' or ','; 0 if it cannot be told */
    bool saw_decimal_point;
    bool saw_decimal_comma;
    bool doubted_point;
    bool doubted_comma;
} NumberStyle;

/* Or empty. */
bool is_dash(const char *text);
/* A dash, or a word such as N/A. */
bool is_nothing(const char *text);
/* Those are PARSED_NOTHING. Notes in `style` what the text showed. */
Parse number_parse(const char *text, NumberStyle *style, double *number);
/* For a number that no others of its file speak for: a comma in it is a decimal one. */
Parse lone_number_parse(const char *text, double *number);
/* A number of hours, or a duration such as 360:00, "1 d 02:30" or PT26H30M. */
Parse hours_parse(const char *text, NumberStyle *style, double *hours);
/* 23.30 as 23 h 30 min. One that cannot be so read, like 23.75, is left as it is. */
double hours_with_minutes_after_point(double written);
/* A workbook's number, or a program's: a decimal point, and no thousands marks. */
Parse plain_number_parse(const char *text, double *number);

/* After a pass with a decimal point assumed: whether that was wrong or unfounded, in which case
 * `decimal` is now right for a second pass. */
bool number_style_revise(NumberStyle *style, char delimiter);
