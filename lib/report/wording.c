#include "report/wording.h"

#include "base/text.h"
#include "model/figure.h"
#include "model/line.h"
#include "model/names.h"

#include <stdio.h>

/* As printf would, but several times faster, unless the figure is near a half or very large. */
static void write_digits(double number, int decimals, char *digits, size_t size)
{
    static const double scales[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    double scaled = (size_t)decimals < COUNT(scales) ? number * scales[decimals] : INFINITY;
    if (scaled > 1e12 || fabs(scaled - floor(scaled) - 0.5) < 1e-3) {
        snprintf(digits, size, "%.*f", decimals, number);
        return;
    }
    char backwards[24];
    int length = 0;
    for (uint64_t rest = (uint64_t)llround(scaled); rest > 0 || length <= decimals; rest /= 10)
        backwards[length++] = (char)('0' + rest % 10);
    while (length > 0) {
        if (length == decimals)
            *digits++ = '.';
        *digits++ = backwards[--length];
    }
    *digits = '\0';
}

void wording_number(Buffer *out, double number, int decimals, bool grouped, Language language)
{
    if (!isfinite(number)) {
        buffer_add_text(out, "–");
        return;
    }
    char digits[400];
    write_digits(fabs(number), decimals, digits, sizeof digits);
    if (number < 0 && strpbrk(digits, "123456789") != NULL)
        buffer_add_char(out, '-');
    size_t whole = strcspn(digits, ".");
    for (size_t i = 0; digits[i] != '\0'; i++) {
        if (grouped && i > 0 && i < whole && (whole - i) % 3 == 0)
            buffer_add_char(out, language == RUSSIAN ? ' ' : ',');
        buffer_add_char(out, (char)(i == whole && language == RUSSIAN ? ',' : digits[i]));
    }
}

DateText wording_date(Time time, Language language)
{
    DateText out = date_text(time);
    Date date = date_of(time);
    if (language == RUSSIAN)
        snprintf(out.text, sizeof out.text, "%02d.%02d.%04d", date.day, date.month, date.year);
    return out;
}

DateText wording_time(Time time, Language language)
{
    DateText out = time_text(time);
    memcpy(out.text, wording_date(time, language).text, strlen("31.03.2025"));
    return out;
}

const char *wording_month_name(Month month, Language language)
{
    static const Phrase names[] = {
        N_("January"),   N_("February"), N_("March"),    N_("April"),
        N_("May"),       N_("June"),     N_("July"),     N_("August"),
        N_("September"), N_("October"),  N_("November"), N_("December"),
    };
    return phrase_in(names[month_number(month) - 1], language);
}

const char *wording_month_brief(Month month, Arena *arena, Language language)
{
    const char *name = wording_month_name(month, language);
    const char *end = name;
    for (int i = 0; i < 3; i++)
        text_next(&end);
    return arena_slice(arena, name, (size_t)(end - name));
}

const char *wording_period(Arena *arena, Period period, Language language)
{
    static const Phrase quarters[] = {N_("first quarter of {0.0}"), N_("second quarter of {0.0}"),
                                      N_("third quarter of {0.0}"), N_("fourth quarter of {0.0}")};
    static const Phrase halves[] = {N_("first half of {0.0}"), N_("second half of {0.0}")};
    int place = month_number(period.last) / (int)period.kind - 1;
    Phrase name = period.kind == PERIOD_MONTH     ? NC_("month", "{a} {0.0}")
                  : period.kind == PERIOD_QUARTER ? quarters[place]
                  : period.kind == PERIOD_HALF    ? halves[place]
                                                  : NC_("year", "{0.0}");
    Buffer text = {0};
    wording_fill(
        &text, name, language,
        &(Placeholders){{month_year(period.first)}, {wording_month_name(period.first, language)}});
    return buffer_finish(&text, arena);
}

const char *wording_file(Arena *arena, const char *file, int line, Language language)
{
    if (file == NULL || line_sheet(line) == 0)
        return file;
    Buffer text = {0};
    wording_fill(&text, N_("{a} (sheet {0.0})"), language,
                 &(Placeholders){{line_sheet(line)}, {file}});
    return buffer_finish(&text, arena);
}

const char *wording_lines(Arena *arena, int line, int last_line)
{
    if (line == 0)
        return "";
    return last_line > line && line_sheet(last_line) == line_sheet(line)
               ? arena_format(arena, "%d–%d", line_number(line), line_number(last_line))
               : arena_format(arena, "%d", line_number(line));
}

const char *wording_span(Arena *arena, Time start, Time end, Language language)
{
    Time last = LARGER(end - 1, start);
    bool is_whole_months =
        start == month_start(month_of(start)) && end == month_start(month_of(last) + 1);
    const char *ends[2];
    for (size_t i = 0; i < COUNT(ends); i++) {
        Time time = i == 0 ? start : last;
        ends[i] =
            is_whole_months
                ? wording_period(arena, period_holding(PERIOD_MONTH, month_of(time)), language)
                : arena_text(arena, wording_date(time, language).text);
    }
    return strcmp(ends[0], ends[1]) == 0 ? ends[0]
                                         : arena_format(arena, "%s – %s", ends[0], ends[1]);
}

const char *wording_place(Arena *arena, const char *file, int line, int last_line,
                          Language language)
{
    return file == NULL || file[0] == '\0'
               ? ""
               : arena_format(arena, "%s%s%s", wording_file(arena, file, line, language),
                              line > 0 ? ":" : "", wording_lines(arena, line, last_line));
}

static int needed_decimals(double number)
{
    int decimals = 0;
    while (decimals < 6 && fabs(number - round(number)) > 1e-7 * pow(10, decimals)) {
        number *= 10;
        decimals++;
    }
    return decimals;
}

/* With a true minus: a spreadsheet may break the line after a hyphen, and so hide the sign. */
static void add_in_sentence(Buffer *out, double number, int decimals, bool grouped,
                            Language language)
{
    if (number * pow(10, decimals) < -0.5)
        buffer_add_text(out, "−");
    wording_number(out, fabs(number), decimals, grouped, language);
}

static void fill_figure(Buffer *out, double figure, char form, Language language)
{
    if (is_digit(form) || form == 'g' || !(fabs(figure) < 1e11))
        add_in_sentence(out, figure, is_digit(form) ? form - '0' : needed_decimals(figure), false,
                        language);
    else if (form == '$' || form == 'n')
        add_in_sentence(out, figure, form == '$' ? 2 : 0, true, language);
    else if (form == 't')
        buffer_add_text(out, wording_time((Time)figure, language).text);
    else if (form == 'd')
        buffer_add_text(out, wording_date((Time)figure, language).text);
    else if (form == 'm')
        buffer_add_text(out, month_text((Month)figure).text);
    else if (figure >= 0 && figure < LOADS)
        buffer_add_text(out, phrase_in(LOAD_WORDS[(int)figure].name, language));
}

void wording_fill(Buffer *out, Phrase sentence, Language language, const Placeholders *values)
{
    const char *first_placeholder = sentence[0] == PLURAL_MARK[0] ? strchr(sentence, '{') : NULL;
    double count =
        first_placeholder == NULL ? 0 : values->figures[strtoul(first_placeholder + 1, NULL, 10)];
    for (const char *at = phrase_counted(sentence, language, count); *at != '\0'; at++) {
        size_t plain = strcspn(at, "{");
        buffer_add(out, at, plain);
        at += plain;
        if (*at == '\0')
            break;
        if (is_digit(at[1])) {
            char *dot = NULL;
            double figure = values->figures[strtoul(at + 1, &dot, 10)];
            fill_figure(out, figure, dot[1], language);
        } else if (values->texts[at[1] - 'a'] != NULL) {
            buffer_add_text(out, values->texts[at[1] - 'a']);
        }
        at += strcspn(at, "}");
    }
}
