#include "input/cell/number.h"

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
    return text[0] == '\0' || text_among(text, "-|--|---|–|—|−");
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
    return is_dash(text) ? PARSED_NOTHING : parse_marked(text, style, number);
}

Parse hours_parse(const char *text, NumberStyle *style, double *hours)
{
    size_t digits = strspn(text, "0123456789");
    if (text[digits] != ':')
        return number_parse(text, style, hours);
    if (digits == 0 || digits > 6)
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
