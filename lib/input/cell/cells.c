#include "input/cell/cells.h"

#include "base/text.h"
#include "input/cell/currency.h"
#include "input/cell/input_limits.h"
#include "input/cell/suggest.h"
#include "model/period.h"

/* Above any real figure, and low enough that no product of a few overflows. */
#define LARGEST_NUMBER 1e12
#define SMALLEST_POSITIVE 1e-9

bool cell_missing(CellReader *reader, const char *column, const char *expected)
{
    return fault_in_row(reader->faults, reader->line, column, "found an empty cell, expected %s",
                        expected);
}

static bool complain(CellReader *reader, Cell cell, const char *column, const char *complaint)
{
    if (cell.kind == CELL_BROKEN)
        complaint = DEFERRED(
            "has no value, or was never calculated: open the workbook, mend the formula if "
            "it shows an error, and save it "
            "from Excel or LibreOffice");
    if (cell.kind == CELL_STRUCK)
        complaint =
            DEFERRED("is struck through, with nothing in its place: write the right value and "
                     "take the line off it, or strike the whole row");
    return fault_in_cell(reader->faults, reader->line, column, cell.text, "%s", complaint);
}

static Parse parse_amount(Cell cell, Unit unit, NumberStyle *style, double *number)
{
    if (cell.kind == CELL_NUMBER && cell.text[0] != '\0')
        return plain_number_parse(cell.text, number);
    return unit == UNIT_HOURS ? hours_parse(cell.text, style, number)
                              : number_parse(cell.text, style, number);
}

static Parse parse_percentage(Cell cell, Unit unit, NumberStyle *style, double *number)
{
    Arena arena = {0};
    size_t length = strlen(cell.text) - 1;
    cell.text = text_trim(arena_slice(&arena, cell.text, length), length);
    Parse parse = parse_amount(cell, unit, style, number);
    arena_free(&arena);
    *number /= unit == UNIT_FACTOR ? 100 : 1;
    return parse == PARSED_NOTHING ? NOT_PARSED : parse;
}

static bool check_range(CellReader *reader, Cell cell, const char *column, const Field *field,
                        double number)
{
    double most = field->most > 0 ? field->most : LARGEST_NUMBER;
    const char *hint = field->unit_advice != NULL ? field->unit_advice : "";
    if (number < 0 && field->sign != ANY_SIGN)
        return complain(reader, cell, column,
                        field->sign == POSITIVE ? DEFERRED("is negative, expected more than 0")
                                                : DEFERRED("is negative, expected 0 or more"));
    if (field->least > 0 && (number < field->least || number > most))
        return fault_in_cell(reader->faults, reader->line, column, cell.text,
                             "is out of range, expected %.15g to %.15g%s", field->least, most,
                             hint);
    if (number < SMALLEST_POSITIVE && field->sign == POSITIVE)
        return complain(reader, cell, column, DEFERRED("is too small, expected more than 0"));
    return fabs(number) <= most ||
           fault_in_cell(reader->faults, reader->line, column, cell.text,
                         "is too large, expected at most %.15g%s", most, hint);
}

bool cell_number(CellReader *reader, Cell cell, const char *column, const Field *field,
                 double *number)
{
    Parse parse = parse_amount(cell, field->unit, &reader->numbers, number);
    if (parse == NOT_PARSED && (field->unit == UNIT_PERCENT || field->unit == UNIT_FACTOR) &&
        text_ends(cell.text, "%"))
        parse = parse_percentage(cell, field->unit, &reader->numbers, number);
    if (parse == NOT_PARSED && field->is_money)
        parse = number_parse(
            without_currency(reader->arena, cell.text, reader->registry->settings.currency),
            &reader->numbers, number);
    if (parse == PARSED && reader->factor != 0)
        *number *= reader->factor;
    if (parse == PARSED)
        return check_range(reader, cell, column, field, *number);
    *number = EMPTY;
    if (parse == AMBIGUOUS)
        return complain(
            reader, cell, column,
            DEFERRED("could be a fraction or thousands, and the file's other numbers do not "
                     "tell: write it with no thousands mark, or with a fourth decimal 0"));
    if (parse == NOT_PARSED && looks_like_date(cell.text))
        return complain(
            reader, cell, column,
            DEFERRED("is a date, expected a number; a spreadsheet may have turned the number "
                     "into a date: format the cell as a number and type it again"));
    return parse == PARSED_NOTHING ||
           complain(reader, cell, column,
                    field->is_money
                        ? DEFERRED("is not a sum in the currency of the table \"settings\", "
                                   "expected a number like 1000.50")
                    : field->unit == UNIT_HOURS
                        ? DEFERRED("is not a number of hours, expected one like 12.5 or 12:30")
                        : DEFERRED("is not a number, expected one like 12.5 or 12,5"));
}

Parse cell_parse_number(Cell cell, NumberStyle *style, double *number)
{
    return parse_amount(cell, UNIT_HOURS, style, number);
}

bool cell_is_number(Cell cell)
{
    double number = 0;
    Parse parse = parse_amount(cell, UNIT_HOURS, &(NumberStyle){.decimal = '.'}, &number);
    return parse == PARSED;
}

bool cell_is_blank(Cell cell)
{
    return !is_digit(cell.text[0]) && is_nothing(cell.text);
}

static bool accept_date(CellReader *reader, Cell cell, const char *column, Parse parse,
                        const char *expected)
{
    if (parse == PARSED_NOTHING)
        return cell_missing(reader, column, expected);
    if (parse == AMBIGUOUS)
        return complain(
            reader, cell, column,
            DEFERRED(
                "could have its day or its month first, and the file's other dates do not tell: "
                "set dates to dmy or mdy in the table \"settings\", or write dates as 2025-03-31"));
    if (parse == PARSED)
        return true;
    if (reader->dates.is_out_of_years)
        return fault_in_cell(reader->faults, reader->line, column, cell.text,
                             "is outside the years %d to %d, which are the limit", FIRST_YEAR,
                             LAST_YEAR);
    const char *order = reader->dates.order == DATES_UNSTATED || strchr(cell.text, '/') == NULL
                            ? NULL
                            : phrase_in(DATE_ORDER_WORDS[reader->dates.order].name, ENGLISH);
    return complain(
        reader, cell, column,
        order == NULL
            ? message_deferred(&reader->faults->arena, "is no real date, expected %s", expected)
            : message_deferred(&reader->faults->arena,
                               "is no real date in the order %s, expected %s", order, expected));
}

bool cell_moment(CellReader *reader, Cell cell, const char *column, Moment *moment)
{
    return accept_date(reader, cell, column, moment_parse(cell.text, &reader->dates, moment),
                       DEFERRED("a date and time like 2025-03-31 12:00 or 31.03.2025 12:00"));
}

typedef enum { UNKNOWN_SHIP, UNKNOWN_GRADE, UNKNOWN_WORD } Unknown;

static bool complain_of_name(CellReader *reader, Cell cell, const char *column, Unknown unknown,
                             const Word *words)
{
    Arena scratch = {0};
    const char *key = arena_format(&scratch, "%s\n%s", column, cell.text);
    if (map_get_text(&reader->complaints, key) == NOT_FOUND) {
        const char *advice =
            unknown == UNKNOWN_SHIP    ? suggest_ship(&scratch, reader->registry, cell.text)
            : unknown == UNKNOWN_GRADE ? suggest_grade(&scratch, reader->registry, cell.text)
                                       : suggest_word(&scratch, words, cell.text);
        map_put_text(&reader->complaints, key, reader->advice.count);
        LIST_ADD(&reader->advice, arena_text(&reader->faults->arena, advice));
    }
    complain(reader, cell, column, reader->advice.items[map_get_text(&reader->complaints, key)]);
    if (unknown == UNKNOWN_WORD && cell.kind == CELL_TEXT)
        faults_blame_layout(reader->faults);
    arena_free(&scratch);
    return false;
}

bool cell_ship(CellReader *reader, Cell cell, const char *column, size_t *ship)
{
    *ship = registry_find_ship(reader->registry, cell.text);
    if (cell.text[0] == '\0')
        return cell_missing(reader, column, DEFERRED("a ship's name"));
    return *ship != NOT_FOUND || complain_of_name(reader, cell, column, UNKNOWN_SHIP, NULL);
}

bool cell_grade(CellReader *reader, Cell cell, const char *column, size_t *grade)
{
    *grade = registry_find_grade(reader->registry, cell.text);
    if (cell.text[0] == '\0')
        return cell_missing(reader, column, DEFERRED("the grade of the fuel"));
    return *grade != NOT_FOUND || complain_of_name(reader, cell, column, UNKNOWN_GRADE, NULL);
}

bool cell_word(CellReader *reader, Cell cell, const char *column, const Word *words, int *word)
{
    *word = word_find(words, cell.text);
    if (*word >= 0)
        return true;
    if (cell.text[0] != '\0')
        return complain_of_name(reader, cell, column, UNKNOWN_WORD, words);
    Buffer names = {0};
    for (; words->name != NULL; words++)
        buffer_add_item(&names, ", ",
                        message_either(&reader->faults->arena, phrase_in(words->name, ENGLISH),
                                       phrase_in(words->name, RUSSIAN)));
    return cell_missing(reader, column,
                        message_deferred(&reader->faults->arena, "one of: %s",
                                         buffer_finish(&names, &reader->faults->arena)));
}

static bool read_whole(CellReader *reader, Cell cell, const char *column, const Field *field,
                       int *whole)
{
    double number = 0;
    if (!cell_number(reader, cell, column, field, &number))
        return false;
    if (number != floor(number) || fabs(number) > INT32_MAX)
        return complain(reader, cell, column, DEFERRED("is not a whole number"));
    *whole = (int)number;
    return true;
}

static bool read_month(CellReader *reader, Cell cell, const char *column, FieldType type,
                       Month *month)
{
    Period period;
    if (period_parse(cell.text, &period) && (type != FIELD_MONTH || period.kind == PERIOD_MONTH)) {
        *month = type == FIELD_UNTIL ? period.last : period.first;
        return true;
    }
    bool is_first_day = false;
    Parse parse = month_parse(cell.text, &reader->dates, month, &is_first_day);
    if (!accept_date(reader, cell, column, parse,
                     type == FIELD_MONTH ? DEFERRED("a month like 2025-03")
                                         : DEFERRED("a year or a month, like 2025 or 2025-03")))
        return false;
    return type != FIELD_FROM || is_first_day ||
           complain(
               reader, cell, column,
               DEFERRED("is in mid-month, expected a year or a month: rows hold for whole months"));
}

/* 2025-Q1, and as offices write it: Q1 2025, or in Russian with a Roman or Arabic number. */
static bool parse_spelt_period(const char *text, Period *period)
{
    static const char *const romans[] = {"iv", "iii", "ii", "i"};
    Arena arena = {0};
    char *folded = text_fold(&arena, text);
    char kind =
        (char)(strstr(folded, phrase_in(SPELT("in a quarter's name", "q"), RUSSIAN)) != NULL ||
                       strchr(folded, 'q') != NULL
                   ? 'Q'
                   : 'H');
    bool is_spelt = kind == 'Q' ||
                    strstr(folded, phrase_in(SPELT("in a half's name", "h"), RUSSIAN)) != NULL ||
                    folded[0] == 'h';
    long numbers[2] = {0, 0}; /* the year, and the place in it */
    for (size_t i = 0; i < COUNT(romans) && numbers[1] == 0; i++)
        numbers[1] = text_starts(folded, romans[i]) ? 4 - (long)i : 0;
    for (char *at = strpbrk(folded, "0123456789"); at != NULL; at = strpbrk(at, "0123456789")) {
        long number = strtol(at, &at, 10);
        numbers[number < FIRST_YEAR] = number;
    }
    is_spelt =
        is_spelt &&
        period_parse(arena_format(&arena, "%ld-%c%ld", numbers[0], kind, numbers[1]), period);
    arena_free(&arena);
    return is_spelt;
}

static bool read_day(CellReader *reader, Cell cell, const char *column, Time *day)
{
    Moment moment = {0};
    Parse parse = moment_parse(cell.text, &reader->dates, &moment);
    *day = moment.day;
    /* A bare year would pass for a spreadsheet's number of a day. */
    return accept_date(reader, cell, column,
                       parse == PARSED && (!moment.has_date || strlen(cell.text) <= strlen("2025"))
                           ? NOT_PARSED
                           : parse,
                       DEFERRED("a date like 2025-03-31"));
}

static bool read_time(CellReader *reader, Cell cell, const char *column, WrittenTime *written)
{
    Moment moment = {0};
    if (!cell_moment(reader, cell, column, &moment))
        return false;
    Time shift = moment.has_offset ? reader->registry->settings.utc_offset - moment.offset : 0;
    *written = (WrittenTime){true, moment.clock != 0 || strchr(cell.text, ':') != NULL,
                             moment.day + moment.clock + shift};
    return moment.has_date ||
           complain(reader, cell, column,
                    DEFERRED("is a time with no date, expected one like 2025-03-31 12:00"));
}

static bool read_period(CellReader *reader, Cell cell, const char *column, Period *period)
{
    if (period_parse(cell.text, period) || parse_spelt_period(cell.text, period))
        return true;
    Month month = 0;
    bool is_first_day = false;
    Parse parse = month_parse(cell.text, &reader->dates, &month, &is_first_day);
    *period = period_holding(PERIOD_MONTH, month);
    return accept_date(reader, cell, column, parse == PARSED && !is_first_day ? NOT_PARSED : parse,
                       DEFERRED("a period like 2025-03, 2025-Q1, 2025-H1 or 2025"));
}

bool zones_parse(const char *text, Arena *arena, Zones *zones)
{
    char *rest = text_fold(arena, text);
    *zones = (Zones){arena_new(arena, strlen(rest) / 3 + 1, sizeof(Zone)), 0};
    for (char *zone = strsep(&rest, "|;"); zone != NULL; zone = strsep(&rest, "|;")) {
        char *dots = strstr(zone, "..");
        char *dash = dots != NULL ? dots : strchr(zone, '-');
        if (dash == NULL)
            return false;
        char *high = dash + (dots != NULL ? 2 : 1);
        Zone read = {0};
        if (lone_number_parse(text_trim(high, strlen(high)), &read.high_kn) != PARSED ||
            lone_number_parse(text_trim(zone, (size_t)(dash - zone)), &read.low_kn) != PARSED ||
            read.low_kn >= read.high_kn)
            return false;
        zones->items[zones->count++] = read;
    }
    return true;
}

static bool read_name(CellReader *reader, Cell cell, const char *column, const char **name)
{
    *name = text_tidy(reader->arena, cell.text);
    return (cell.kind != CELL_BROKEN && cell.kind != CELL_STRUCK &&
            text_width(*name) <= LONGEST_NAME) ||
           complain(reader, cell, column, DEFERRED("is too long for a name"));
}

static void leave_out(const Field *field, void *place)
{
    int words = 0;
    switch (field->type) {
    case FIELD_NUMBER:
        *(double *)place = EMPTY;
        break;
    case FIELD_NAME:
    case FIELD_TEXT:
        *(const char **)place = "";
        break;
    case FIELD_WORD:
        while (field->words[words].name != NULL)
            words++;
        *(int *)place = words;
        break;
    case FIELD_SHIP:
        *(size_t *)place = NOT_FOUND;
        break;
    case FIELD_DAY:
        *(Time *)place = month_start(LAST_MONTH + 1);
        break;
    case FIELD_UNTIL:
        *(Month *)place = FOR_EVER;
        break;
    default: /* a record starts zeroed */
        break;
    }
}

/* How personnel systems write that there is no date: 1C's year 1, an input mask with nothing in it,
 * and for an end the last day there is, which a workbook holds as the number 2958465. */
static bool is_no_date(const char *text, const Field *field)
{
    bool is_end = field->type == FIELD_UNTIL ||
                  ((field->type == FIELD_DAY || field->type == FIELD_TIME) && field->optional);
    if (!is_end && field->type != FIELD_FROM)
        return false;
    return text[strspn(text, " ./-_:0")] == '\0' || text_starts(text, "01.01.0001") ||
           text_starts(text, "0001-01-01") ||
           (is_end && (cell_is_number((Cell){text, CELL_TEXT})
                           ? text_among(text, "2958465|9999|2999|3999|12.9999")
                           : strstr(text, "9999") != NULL || strstr(text, "2999") != NULL ||
                                 strstr(text, "3999") != NULL));
}

bool cell_into_record(CellReader *reader, Cell cell, const char *column, const Field *field,
                      void *record)
{
    void *place = (char *)record + field->offset;
    /* A group may be called None. */
    if (field->type == FIELD_NAME || field->type == FIELD_TEXT
            ? is_dash(cell.text)
            : cell_is_blank(cell) || is_no_date(cell.text, field)) {
        leave_out(field, place);
        if (field->optional || field->may_be_blank)
            return true;
        /* The others' readers say what they expect. */
        if (field->type <= FIELD_TEXT)
            return cell_missing(reader, column,
                                field->type <= FIELD_WHOLE ? DEFERRED("a number")
                                                           : DEFERRED("a value"));
    }
    switch (field->type) {
    case FIELD_NUMBER:
        return cell_number(reader, cell, column, field, place);
    case FIELD_WHOLE:
        return read_whole(reader, cell, column, field, place);
    case FIELD_NAME:
        return read_name(reader, cell, column, place);
    case FIELD_WORD:
        return cell_word(reader, cell, column, field->words, place);
    case FIELD_SHIP:
        return cell_ship(reader, cell, column, place);
    case FIELD_MONTH:
    case FIELD_FROM:
    case FIELD_UNTIL:
        return read_month(reader, cell, column, field->type, place);
    case FIELD_TIME:
        return read_time(reader, cell, column, place);
    case FIELD_DAY:
        return read_day(reader, cell, column, place);
    case FIELD_PERIOD:
        return read_period(reader, cell, column, place);
    case FIELD_OFFSET:
        return offset_parse(cell.text, place) ||
               complain(reader, cell, column,
                        DEFERRED("is not an offset from UTC, expected one like 3, +03:00 or -5"));
    case FIELD_ZONES:
        return zones_parse(cell.text, reader->arena, place) ||
               complain(
                   reader, cell, column,
                   DEFERRED("is not a range of speeds, expected one like 11.6-12.2, or several "
                            "between |"));
    default:
        *(const char **)place = arena_text(reader->arena, cell.text);
        return true;
    }
}

void cell_reader_free(CellReader *reader)
{
    map_free(&reader->complaints);
    LIST_FREE(&reader->advice);
}
