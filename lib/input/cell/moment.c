#include "input/cell/moment.h"

#include "base/text.h"

#define DIGITS "0123456789"
#define LARGEST_OFFSET (14 * HOUR)

/* A run of digits, or a month's name. */
typedef struct {
    int value;
    size_t digits; /* 0 for a name */
} Part;

static bool take(const char **at, const char *literal)
{
    bool is_there = text_starts(*at, literal);
    *at += is_there ? strlen(literal) : 0;
    return is_there;
}

static void skip(const char **at, const char *characters)
{
    *at += strspn(*at, characters);
}

/* At most `most` digits. */
static Part take_digits(const char **at, size_t most)
{
    Part part = {0, 0};
    for (; part.digits < most && is_digit(**at); part.digits++)
        part.value = 10 * part.value + *(*at)++ - '0';
    return part;
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while ((at[length] >= 'a' && at[length] <= 'z') || (at[length] & 0x80) != 0)
        length++;
    return length;
}

/* Takes a word that is one of "a|b|c", or its first three letters or more. */
static bool take_listed(const char **at, const char *words)
{
    size_t length = word_length(*at);
    size_t least = (**at & 0x80) != 0 ? 6 : 3;
    for (const char *word = words; *word != '\0';) {
        size_t span = strcspn(word, "|");
        if ((length == span || (length >= least && length < span)) &&
            memcmp(*at, word, length) == 0) {
            *at += length;
            return true;
        }
        word += span + (word[span] == '|');
    }
    return false;
}

static bool take_word(const char **at, Spellings words)
{
    return take_listed(at, spellings_for(words, *at));
}

static Part take_part(const char **at)
{
    static const char *const months[] = {
        SPELT("in a date", "january"),   SPELT("in a date", "february"),
        SPELT("in a date", "march"),     SPELT("in a date", "april"),
        SPELT("in a date", "may"),       SPELT("in a date", "june"),
        SPELT("in a date", "july"),      SPELT("in a date", "august"),
        SPELT("in a date", "september"), SPELT("in a date", "october"),
        SPELT("in a date", "november"),  SPELT("in a date", "december"),
    };
    if (is_digit(**at)) {
        Part part = take_digits(at, 9);
        take_word(at, "st|nd|rd|th");
        return part;
    }
    for (int i = 0; i < 12; i++)
        if (take_word(at, months[i]))
            return (Part){i + 1, 0};
    return (Part){-1, 0};
}

static int full_year(Part year)
{
    if (year.digits == 2)
        return year.value + (year.value < FIRST_YEAR % 100 ? 2000 : 1900);
    return year.digits == 4 ? year.value : 0;
}

static bool is_real(Date date)
{
    return date.year >= FIRST_YEAR && date.year <= LAST_YEAR && date_exists(date);
}

static Parse order_slashed(const Part *parts, DateStyle *style, Date *date)
{
    const Date candidates[] = {
        [DATES_DMY] = {full_year(parts[2]), parts[1].value, parts[0].value},
        [DATES_MDY] = {full_year(parts[2]), parts[0].value, parts[1].value},
        [DATES_YMD] = {full_year(parts[0]), parts[1].value, parts[2].value},
    };
    if (style->order != DATES_UNSTATED) {
        *date = candidates[style->order];
        return PARSED;
    }
    bool day_first = is_real(candidates[DATES_DMY]);
    bool month_first = is_real(candidates[DATES_MDY]);
    style->saw_day_first |= day_first && !month_first;
    style->saw_month_first |= month_first && !day_first;
    if (day_first && month_first && parts[0].value != parts[1].value) {
        style->doubted = true;
        return AMBIGUOUS;
    }
    *date = candidates[day_first ? DATES_DMY : DATES_MDY];
    /* A file that has both orders can be trusted in neither. */
    return style->saw_day_first && style->saw_month_first && day_first != month_first ? AMBIGUOUS
                                                                                      : PARSED;
}

static Parse take_date(const char **at, DateStyle *style, Date *date)
{
    Part parts[3] = {take_part(at)};
    if (parts[0].digits == 8) {
        *date = (Date){parts[0].value / 10000, parts[0].value / 100 % 100, parts[0].value % 100};
        return PARSED;
    }
    bool is_dotted = **at == '.';
    for (size_t i = 1; i < COUNT(parts); i++) {
        skip(at, " .,/-");
        parts[i] = take_part(at);
    }
    if (parts[2].digits == 0 || (parts[0].digits == 0 && parts[1].digits == 0))
        return NOT_PARSED;
    if (parts[0].digits == 4)
        *date = (Date){parts[0].value, parts[1].value, parts[2].value};
    else if (parts[0].digits == 0)
        *date = (Date){full_year(parts[2]), parts[0].value, parts[1].value};
    else if (parts[1].digits == 0 || is_dotted)
        *date = (Date){full_year(parts[2]), parts[1].value, parts[0].value};
    else
        return order_slashed(parts, style, date);
    return PARSED;
}

static bool take_serial(const char **at, const DateStyle *style, Moment *moment)
{
    const char *after = *at;
    Part days = take_digits(&after, 9);
    if (days.digits != 5)
        return false;
    double serial = days.value + style->epoch_days;
    if (take(&after, ".") || take(&after, ",")) {
        Part fraction = take_digits(&after, 9);
        double scale = 1;
        for (size_t i = 0; i < fraction.digits; i++)
            scale *= 10;
        serial += fraction.value / scale;
        skip(&after, DIGITS);
    }
    /* Five decimals of a day miss the minute by up to half a second, and four by four. */
    Time time = time_from_serial(serial);
    Time minute = (time + MINUTE / 2) / MINUTE * MINUTE;
    time = llabs(time - minute) <= 5 ? minute : time;
    moment->day = day_start(time);
    moment->clock = time - moment->day;
    *at = after;
    return true;
}

static bool take_clock(const char **at, Time *clock)
{
    size_t digits = strspn(*at, DIGITS);
    Part hour = take_digits(at, digits == 3 ? 1 : 2); /* a spreadsheet drops the zero of 0800 */
    Part minute = {0, 2};
    Part second = {0, 2};
    bool has_minutes = digits == 3 || digits == 4 || digits == 6 || take(at, ":") ||
                       (digits == 2 && take(at, "."));
    if (has_minutes)
        minute = take_digits(at, 2);
    if (digits == 6 || take(at, ":")) {
        second = take_digits(at, 2);
        if (take(at, ".") || take(at, ","))
            second.value += take_digits(at, 1).value >= 5;
        skip(at, DIGITS);
    }
    skip(at, " ");
    bool is_am = take(at, "am") || take(at, "a.m.");
    bool is_pm = !is_am && (take(at, "pm") || take(at, "p.m."));
    if (is_am || is_pm ? hour.value > 12 : !has_minutes)
        return false;
    if (is_am || is_pm)
        hour.value = hour.value % 12 + (is_pm ? 12 : 0);
    *clock = hour.value * HOUR + minute.value * MINUTE + second.value;
    return minute.digits == 2 && minute.value < 60 && second.digits == 2 && second.value <= 60 &&
           *clock <= DAY;
}

static bool take_offset(const char **at, Time *offset)
{
    *offset = 3 * HOUR;
    if (take_word(at, SPELT("in a date", "msk")))
        return true;
    *offset = 0;
    bool is_named = take_word(at, "z|utc|gmt");
    skip(at, " ");
    Time sign = take(at, "-") || take(at, "−") ? -1 : 1;
    if (sign > 0 && !take(at, "+"))
        return is_named;
    Part hours = take_digits(at, 2);
    bool is_half = take(at, ".5") || take(at, ",5");
    take(at, ":");
    Part minutes = is_half ? (Part){30, 2} : take_digits(at, 2);
    *offset = sign * (hours.value * HOUR + minutes.value * MINUTE);
    return hours.digits > 0 && minutes.digits != 1 && minutes.value < 60 &&
           llabs(*offset) <= LARGEST_OFFSET;
}

static bool starts_with_clock(const char *text)
{
    size_t digits = strspn(text, DIGITS);
    const char *after = text + digits + strspn(text + digits, " ");
    return (digits > 0 && digits <= 2 && text[digits] == ':') ||
           (digits == 4 && take_word(&after, "lt|z|utc|gmt"));
}

static Parse take_day(const char **at, DateStyle *style, Moment *moment)
{
    if (take_word(at,
                  SPELT("in a date", "monday|tuesday|wednesday|thursday|friday|saturday|sunday")))
        skip(at, " .,");
    moment->has_date = true;
    if (take_serial(at, style, moment))
        return (style->is_out_of_years = !is_real(date_of(moment->day))) ? NOT_PARSED : PARSED;
    Date date = {0};
    Parse parse = take_date(at, style, &date);
    style->is_out_of_years =
        parse == PARSED && date.year > 0 && date_exists(date) && !is_real(date);
    if (parse != PARSED || !is_real(date))
        return parse == AMBIGUOUS ? AMBIGUOUS : NOT_PARSED;
    moment->day = date_start(date);
    skip(at, " ");
    if (take_word(at, SPELT("in a date", "year")))
        take(at, ".");
    return PARSED;
}

static Parse parse_folded(const char *at, DateStyle *style, Moment *moment)
{
    Parse parse = starts_with_clock(at) ? PARSED : take_day(&at, style, moment);
    if (parse != PARSED)
        return parse;
    skip(&at, " ,");
    take_word(&at, SPELT("in a date", "t|at"));
    skip(&at, " ");
    /* A date column joined to a time column may bring a midnight of its own. */
    for (int clocks = 0; clocks < 2 && is_digit(*at) && moment->clock == 0; clocks++) {
        if (!take_clock(&at, &moment->clock))
            return NOT_PARSED;
        skip(&at, " ");
    }
    take_word(&at, SPELT("in a date", "lt|hrs")); /* the ship's own time */
    moment->has_offset = *at != '\0';
    return !moment->has_offset || (take_offset(&at, &moment->offset) && *at == '\0') ? PARSED
                                                                                     : NOT_PARSED;
}

/* 2025-03-01 12:00, which most rows of most files have. */
static bool parse_usual(const char *text, Moment *moment)
{
    static const char shape[] = "0000-00-00 00:00";
    int digits[sizeof shape];
    for (size_t i = 0; i < sizeof shape; i++) {
        if (shape[i] == '0' ? !is_digit(text[i])
                            : text[i] != shape[i] && !(shape[i] == ' ' && text[i] == 'T'))
            return false;
        digits[i] = text[i] - '0';
    }
    Date date = {1000 * digits[0] + 100 * digits[1] + 10 * digits[2] + digits[3],
                 10 * digits[5] + digits[6], 10 * digits[8] + digits[9]};
    Time clock = (10 * digits[11] + digits[12]) * HOUR + (10 * digits[14] + digits[15]) * MINUTE;
    if (!is_real(date) || digits[14] > 5 || clock > DAY)
        return false;
    *moment = (Moment){.has_date = true, .day = date_start(date), .clock = clock};
    return true;
}

Parse moment_parse(const char *text, DateStyle *style, Moment *moment)
{
    *moment = (Moment){0};
    if (parse_usual(text, moment))
        return PARSED;
    if (text[0] == '\0')
        return PARSED_NOTHING;
    Arena arena = {0};
    Parse parse = parse_folded(text_fold(&arena, text), style, moment);
    arena_free(&arena);
    return parse;
}

static bool parse_month_and_year(const char *at, Month *month)
{
    Part first = take_part(&at);
    skip(&at, " .,/-");
    Part second = take_part(&at);
    skip(&at, " ");
    if (take_word(&at, SPELT("in a date", "year")))
        take(&at, ".");
    /* In 2025.1, a spreadsheet may have dropped October's zero. */
    Date date = {first.value, second.digits == 1 && second.value == 1 ? 0 : second.value, 1};
    if (first.digits != 4)
        date =
            (Date){first.digits == 0 || second.digits == 4 ? full_year(second) : 0, first.value, 1};
    *month = month_make(date.year, date.month);
    return *at == '\0' && is_real(date);
}

Parse month_parse(const char *text, DateStyle *style, Month *month, bool *is_first_day)
{
    Arena arena = {0};
    *is_first_day = parse_month_and_year(text_fold(&arena, text), month);
    arena_free(&arena);
    if (*is_first_day)
        return PARSED;
    Moment moment;
    Parse parse = moment_parse(text, style, &moment);
    *month = month_of(moment.day);
    *is_first_day = moment.day == month_start(*month);
    return parse == PARSED && !moment.has_date ? NOT_PARSED : parse;
}

bool offset_parse(const char *text, Time *offset)
{
    Arena arena = {0};
    const char *at =
        text_fold(&arena, is_digit(text[0]) ? arena_format(&arena, "+%s", text) : text);
    bool is_named = (text_starts(at, "(utc") || text_starts(at, "(gmt")) && take(&at, "(");
    bool parsed =
        take_offset(&at, offset) && (is_named ? *at == ')' : *at == '\0' || text_is(at, ":00"));
    arena_free(&arena);
    return parsed;
}

bool looks_like_date(const char *text)
{
    Arena arena = {0};
    const char *at = text_fold(&arena, text);
    Part first = take_part(&at);
    skip(&at, " ./-");
    Part second = take_part(&at);
    arena_free(&arena);
    Moment moment;
    return (first.value > 0 && second.value > 0 && (first.digits == 0) != (second.digits == 0)) ||
           (moment_parse(text, &(DateStyle){.order = DATES_DMY}, &moment) == PARSED &&
            moment.has_date);
}

bool date_style_revise(DateStyle *style)
{
    if (!style->doubted || style->saw_day_first == style->saw_month_first)
        return false;
    style->order = style->saw_day_first ? DATES_DMY : DATES_MDY;
    return true;
}
