#include "input/cell/number.h"

#include "base/phrase.h"
#include "base/text.h"

#include <math.h>

enum { EXACT_DIGITS = 15, LONGEST_NUMBER = 64 };

/* Digits, with the marks between them. */
typedef struct {
    char digits[LONGEST_NUMBER];
    size_t length;
    struct {
        char mark; /* '.', ',', or ' ' for one that can only part thousands */
        size_t after;
    } marks[LONGEST_NUMBER];
    size_t mark_count;
} Numeral;

bool is_dash(const char *text)
{
    return text[0] == '\0' ||
           ((text[0] == '-' || text[0] == "–"[0]) && text_among(text, "-|--|---|–|—|−"));
}

bool is_nothing(const char *text)
{
    if (is_dash(text) || is_digit(text[0]) || strnlen(text, LONGEST_NUMBER) == LONGEST_NUMBER)
        return is_dash(text);
    Arena arena = {0};
    bool says_so =
        spelt_among(text_fold(&arena, text), SPELT("nothing", "n/a|na|n.a|n.a.|nil|null|nan|none"));
    arena_free(&arena);
    return says_so;
}

/* The usual 12.5. Both parts are exact doubles, so their quotient is correctly rounded. */
static bool parse_simple(const char *text, double *number, size_t *whole_digits, size_t *decimals)
{
    static const double tens[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    uint64_t digits = 0;
    const char *at = text;
    for (; is_digit(*at); at++)
        digits = 10 * digits + (uint64_t)(*at - '0');
    *whole_digits = (size_t)(at - text);
    *decimals = 0;
    if (*at == '.')
        for (at++; is_digit(*at); at++, ++*decimals)
            digits = 10 * digits + (uint64_t)(*at - '0');
    if (*at != '\0' || *whole_digits == 0 || *whole_digits + *decimals > EXACT_DIGITS)
        return false;
    *number = (double)digits / tens[*decimals];
    return true;
}

Parse plain_number_parse(const char *text, double *number)
{
    size_t whole_digits = 0;
    size_t decimals = 0;
    if (parse_simple(text, number, &whole_digits, &decimals))
        return PARSED;
    char *end = NULL;
    *number = strtod(text, &end);
    bool is_plain = end > text && *end == '\0' && text[strspn(text, "0123456789.eE+-")] == '\0';
    return is_plain && isfinite(*number) ? PARSED : NOT_PARSED;
}

/* Returns where the numeral ends. */
static const char *scan_numeral(const char *at, Numeral *numeral)
{
    while (numeral->length < LONGEST_NUMBER - 1 && numeral->mark_count < LONGEST_NUMBER) {
        if (is_digit(*at)) {
            numeral->digits[numeral->length++] = *at++;
            continue;
        }
        bool may_be_decimal = *at == '.' || *at == ',';
        size_t width = may_be_decimal || *at == '\'' ? 1
                       : text_starts(at, "’")        ? strlen("’")
                                                     : text_space_at(at);
        if (width == 0 || !(is_digit(at[width]) || (may_be_decimal && at[width] == '\0')))
            break;
        numeral->marks[numeral->mark_count].mark = (char)(may_be_decimal ? *at : ' ');
        numeral->marks[numeral->mark_count++].after = numeral->length;
        at += width;
    }
    return at;
}

/* Whether the first `count` marks part `length` digits into thousands. */
static bool parts_thousands(const Numeral *numeral, size_t count, size_t length)
{
    for (size_t i = 0; i < count; i++)
        if (numeral->marks[i].mark != numeral->marks[0].mark ||
            numeral->marks[i].after + 3 * (count - i) != length)
            return false;
    return count == 0 || (numeral->marks[0].after >= 1 && numeral->marks[0].after <= 3 &&
                          numeral->digits[0] != '0');
}

static void note_decimal(NumberStyle *style, char mark)
{
    style->saw_decimal_point |= mark == '.';
    style->saw_decimal_comma |= mark == ',';
}

/* Sets how many of the digits are decimals. */
static Parse place_decimal(const Numeral *numeral, NumberStyle *style, size_t *decimals)
{
    size_t count = numeral->mark_count;
    if (count == 0)
        return PARSED;
    char last = numeral->marks[count - 1].mark;
    size_t whole = numeral->marks[count - 1].after;
    bool all_thousands = parts_thousands(numeral, count, numeral->length);
    bool ends_in_decimals = last != ' ' && (count == 1 || numeral->marks[0].mark != last) &&
                            parts_thousands(numeral, count - 1, whole);
    if (all_thousands && ends_in_decimals) {
        style->doubted_point |= last == '.';
        style->doubted_comma |= last == ',';
        if (style->decimal == '\0')
            return AMBIGUOUS;
        ends_in_decimals = last == style->decimal;
    } else if (ends_in_decimals) {
        note_decimal(style, last);
    } else if (all_thousands && last != ' ') {
        note_decimal(style, last == '.' ? ',' : '.');
    }
    *decimals = ends_in_decimals ? numeral->length - whole : 0;
    return all_thousands || ends_in_decimals ? PARSED : NOT_PARSED;
}

static Parse parse_marked(const char *text, NumberStyle *style, double *number)
{
    size_t sign = text_starts(text, "−") ? strlen("−") : *text == '-' || *text == '+';
    Numeral numeral = {0};
    const char *rest = scan_numeral(text + sign, &numeral);
    long exponent = 0;
    if ((*rest | 0x20) == 'e' && is_digit(rest[1 + (rest[1] == '+' || rest[1] == '-')])) {
        char *end = NULL;
        exponent = strtol(rest + 1, &end, 10);
        rest = end;
    }
    if (*rest != '\0' || numeral.length == 0 || exponent > 99 || exponent < -99)
        return NOT_PARSED;
    size_t decimals = 0;
    Parse parse = place_decimal(&numeral, style, &decimals);
    Buffer plain = {0};
    buffer_format(&plain, "%s%se%ld", sign > 0 && *text != '+' ? "-" : "", numeral.digits,
                  exponent - (long)decimals);
    *number = strtod(plain.bytes, NULL) + 0.0; /* adding 0 turns −0 into 0 */
    buffer_free(&plain);
    return parse;
}

Parse number_parse(const char *text, NumberStyle *style, double *number)
{
    size_t whole_digits = 0;
    size_t decimals = 0;
    if (parse_simple(text, number, &whole_digits, &decimals)) {
        bool could_be_thousands = decimals == 3 && whole_digits <= 3 && text[0] != '0';
        if (!could_be_thousands || style->decimal == '.') {
            style->saw_decimal_point |= decimals > 0 && !could_be_thousands;
            style->doubted_point |= could_be_thousands;
            return PARSED;
        }
    }
    return is_nothing(text) ? PARSED_NOTHING : parse_marked(text, style, number);
}

Parse lone_number_parse(const char *text, double *number)
{
    return number_parse(text, &(NumberStyle){.decimal = strchr(text, ',') != NULL ? ',' : '.'},
                        number);
}

static Parse parse_clock(const char *text, double *hours)
{
    size_t digits = strspn(text, "0123456789");
    if (text[digits] != ':' || digits == 0 || digits > 6)
        return NOT_PARSED;
    long seconds = 3600 * strtol(text, NULL, 10);
    const char *at = text + digits;
    for (long unit = 60; unit > 0 && *at == ':'; unit /= 60, at += 3) {
        if (strspn(at + 1, "0123456789") != 2 || at[1] > '5')
            return NOT_PARSED;
        seconds += unit * strtol(at + 1, NULL, 10);
    }
    *hours = (double)seconds / 3600;
    return *at == '\0' ? PARSED : NOT_PARSED;
}

static double hours_in_word(const char *word)
{
    static const struct {
        Spellings words;
        double hours;
    } units[] = {{SPELT("duration", "d|day|days"), 24},
                 {SPELT("duration", "h|hr|hrs|hour|hours"), 1},
                 {SPELT("duration", "m|min|mins|minute|minutes"), 1.0 / 60},
                 {SPELT("duration", "s|sec"), 1.0 / 3600}};
    for (size_t i = 0; i < COUNT(units); i++)
        if (spelt_among(word, units[i].words))
            return units[i].hours;
    return 0;
}

/* Falling units, with a clock after any days: "1d 2h 30m", "1 day, 2:30:00", "1.02:30:00",
 * P1DT2H30M. One unit alone is no duration, but a number that has its unit in its cell. */
static Parse parse_duration(const char *at, double *hours)
{
    bool is_iso = *at == 'p';
    bool has_time_mark = false;
    size_t parts = 0;
    double last_unit = INFINITY;
    *hours = 0;
    for (at += is_iso; *at != '\0'; parts++) {
        has_time_mark |= is_iso && *at == 't';
        at += is_iso && *at == 't';
        double clock_h = 0;
        if (last_unit == 24 && parse_clock(at, &clock_h) == PARSED) {
            *hours += clock_h;
            return PARSED;
        }
        size_t digits = strspn(at, strchr(at, ':') != NULL ? "0123456789" : "0123456789.");
        const char *word = at + digits + strspn(at + digits, " ");
        size_t letters = is_iso ? *word != '\0' : strcspn(word, "0123456789 ,.");
        const char *next = word + letters + strspn(word + letters, " ,.");
        char name[16] = "";
        memcpy(name, word, SMALLER(letters, sizeof name - 1));
        double unit =
            letters == 0 && parts == 0 && strchr(next, ':') != NULL ? 24 : hours_in_word(name);
        if (digits == 0 || digits > 9 || unit == 0 || unit >= last_unit ||
            (is_iso && unit < 24 && !has_time_mark))
            return NOT_PARSED;
        char number[16] = "";
        *hours += strtod(memcpy(number, at, digits), NULL) * unit;
        last_unit = unit;
        at = next;
    }
    return parts > (is_iso ? 0 : 1) ? PARSED : NOT_PARSED;
}

Parse hours_parse(const char *text, NumberStyle *style, double *hours)
{
    if (text[strspn(text, "0123456789")] == ':')
        return parse_clock(text, hours);
    Parse parse = number_parse(text, style, hours);
    if (parse != NOT_PARSED || !(is_digit(text[0]) || (text[0] | 0x20) == 'p') ||
        strnlen(text, LONGEST_NUMBER) == LONGEST_NUMBER)
        return parse;
    Arena arena = {0};
    parse = parse_duration(text_fold(&arena, text), hours);
    arena_free(&arena);
    return parse;
}

double hours_with_minutes_after_point(double written)
{
    double minutes = round(100 * (written - floor(written)));
    return minutes < 60 ? floor(written) + minutes / 60 : written;
}

bool number_style_revise(NumberStyle *style, char delimiter)
{
    if (!style->doubted_point && !style->doubted_comma)
        return false;
    if (style->saw_decimal_point != style->saw_decimal_comma)
        style->decimal = style->saw_decimal_point ? '.' : ',';
    else if (style->saw_decimal_point || style->doubted_comma || delimiter == ';')
        style->decimal = '\0'; /* semicolons come from where a point may part thousands */
    return style->decimal != '.';
}
