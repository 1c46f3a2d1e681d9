#include "base/quick_format.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { LONGEST_NUMBER = 24 };

/* `digits` with a point before the last `decimals` of them. Returns the end of what it wrote. */
static char *write_decimal(char *out, bool is_negative, uint64_t digits, int decimals)
{
    char text[LONGEST_NUMBER];
    char *start = text + sizeof text;
    for (int written = 1; digits > 0 || written <= decimals + 1; written++, digits /= 10) {
        *--start = (char)('0' + digits % 10);
        if (written == decimals)
            *--start = '.';
    }
    if (is_negative)
        *--start = '-';
    return mempcpy(out, start, (size_t)(text + sizeof text - start));
}

/* Between these bounds %.16G has no exponent, and ten times a double's binary fraction fits in 64
 * bits, so the digits and their rounding are exact. NULL for a number outside them. */
static char *write_16_digits(char *out, double number)
{
    const uint64_t least_of_16_digits = UINT64_C(1000000000000000);
    if (number != 0 && !(fabs(number) >= 0x1p-8 && fabs(number) < 1e15))
        return NULL;
    int exponent = 0;
    uint64_t mantissa = (uint64_t)(frexp(fabs(number), &exponent) * 0x1p53);
    int fraction_bits = 53 - exponent;
    uint64_t one = UINT64_C(1) << fraction_bits;
    uint64_t digits = mantissa >> fraction_bits;
    uint64_t fraction = mantissa & (one - 1);
    int decimals = 0;
    for (; fraction != 0 && digits < least_of_16_digits; decimals++) {
        digits = 10 * digits + (10 * fraction >> fraction_bits);
        fraction = 10 * fraction & (one - 1);
    }
    /* A tie goes to the even digit. */
    digits += 2 * fraction + digits % 2 > one;
    for (; decimals > 0 && digits % 10 == 0; decimals--)
        digits /= 10;
    return write_decimal(out, signbit(number) != 0, digits, decimals);
}

static char *write_text(char *out, size_t room, const char *text)
{
    if (text == NULL)
        return NULL;
    for (; *text != '\0' && room > 0; room--)
        *out++ = *text++;
    return *text == '\0' ? out : NULL;
}

int quick_format(char *text, size_t size, const char *format, va_list arguments)
{
    char *out = text;
    for (const char *at = format; *at != '\0' && out != NULL; at++) {
        size_t room = size - (size_t)(out - text);
        if (room < LONGEST_NUMBER)
            return -1;
        if (*at != '%') {
            *out++ = *at;
        } else if (*++at == 's') {
            out = write_text(out, room, va_arg(arguments, const char *));
        } else if (*at == 'd') {
            int64_t number = va_arg(arguments, int);
            out = write_decimal(out, number < 0, (uint64_t)(number < 0 ? -number : number), 0);
        } else if (at[0] == '.' && at[1] == '1' && at[2] == '6' && at[3] == 'G') {
            out = write_16_digits(out, va_arg(arguments, double));
            at += 3;
        } else {
            return -1;
        }
    }
    return out == NULL ? -1 : (int)(out - text);
}
