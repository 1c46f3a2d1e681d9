#include "input/log/log_cells.h"

enum { MOST_REMEMBERED = 10000 };

const char *log_heading_of(const LogReader *reader, size_t column)
{
    return reader->map->header.columns[column].name;
}

const char *log_heading_for(const LogReader *reader, LogField field)
{
    const Feeds *feeds = &reader->map->fields[field];
    return feeds->columns.count > 0 ? log_heading_of(reader, feeds->columns.items[0].column)
                                    : LOG_SPEC.fields[field].key;
}

/* Rules that are marked "else" are tried apart from the others, after the field's columns. */
static const Feed *rule_that_holds(LogReader *reader, const Feeds *feeds, bool is_else)
{
    EACH (rule, &feeds->rules)
        if ((rule->row->use == USE_ELSE) == is_else &&
            condition_holds(&rule->row->condition, row_label(reader->row, rule->column),
                            &reader->cells->numbers))
            return rule;
    return NULL;
}

static void join_cell(LogReader *reader, LogField field, Cell cell)
{
    double fraction = 1;
    if (LOG_SPEC.fields[field].type == FIELD_TIME && cell.kind == CELL_NUMBER &&
        reader->joined.length > 0 && plain_number_parse(cell.text, &fraction) == PARSED &&
        fraction >= 0 && fraction < 1)
        buffer_add_text(&reader->joined, time_text(hours_to_time(24 * fraction) + MINUTE / 2).text +
                                             strlen("1970-01-01"));
    else
        buffer_add_item(&reader->joined, " ", cell.text);
}

Value log_text(LogReader *reader, LogField field)
{
    const Feeds *feeds = &reader->map->fields[field];
    const Feed *rule = rule_that_holds(reader, feeds, false);
    if (rule != NULL)
        return (Value){{rule->row->value, CELL_TEXT}, log_heading_of(reader, rule->column)};
    Cell cell = {"", CELL_TEXT};
    const char *heading = log_heading_for(reader, field);
    if (feeds->columns.count == 1) {
        cell = row_label(reader->row, feeds->columns.items[0].column);
    } else if (feeds->columns.count > 1) {
        buffer_truncate(&reader->joined, 0);
        EACH (feed, &feeds->columns)
            if (row_label(reader->row, feed->column).text[0] != '\0')
                join_cell(reader, field, row_label(reader->row, feed->column));
        cell.text = buffer_text(&reader->joined);
    }
    EACH (feed, &feeds->fallbacks) {
        if (cell.text[0] != '\0')
            break;
        cell = row_label(reader->row, feed->column);
        heading = log_heading_of(reader, feed->column);
    }
    if (cell.text[0] == '\0' && (rule = rule_that_holds(reader, feeds, true)) != NULL)
        return (Value){{rule->row->value, CELL_TEXT}, log_heading_of(reader, rule->column)};
    bool is_constant = cell.text[0] == '\0' && feeds->constant != NULL;
    return (Value){{is_constant ? feeds->constant : cell.text, cell.kind}, heading};
}

static bool convert(LogReader *reader, const Feed *feed, size_t grade, double *number)
{
    const Registry *registry = reader->context->registry;
    const char *column = log_heading_of(reader, feed->column);
    *number *= feed->conversion.factor;
    if (feed->conversion.is_hourly && is_empty(*number *= reader->duration_h))
        return fault_in_row(
            reader->cells->faults, reader->row->line, column,
            "found a rate in %s, expected the row's hours too: add them, in a layout as a constant "
            "if need be, or give the unit t there if these are amounts",
            feed->unit);
    if (!feed->conversion.is_volume || grade == NOT_FOUND ||
        !is_empty(*number *= registry->grades.items[grade].density))
        return true;
    if (!reader->lacks_density)
        fault_in_file(
            reader->cells->faults, reader->row->line, column,
            "found a volume in %s, expected the density of %s in the table \"fuels\", like 0.86",
            feed->unit, registry->grades.items[grade].name);
    reader->lacks_density = true;
    return false;
}

/* Adds one column's figure to a sum that may be empty. */
static bool add_column(LogReader *reader, const Feed *feed, LogField field, size_t grade,
                       double *sum)
{
    Field spec = LOG_SPEC.fields[field];
    spec.sign = field == LOG_FUEL && log_map_is_ovd(reader->map) ? ANY_SIGN : spec.sign;
    bool is_level = field == LOG_CARGO || field == LOG_POWER_KW || field == LOG_POWER_PCT ||
                    field == LOG_SPEED || feed->conversion.is_hourly;
    double number = EMPTY;
    bool is_sound =
        cell_number(reader->cells, (is_level ? row_label : row_cell)(reader->row, feed->column),
                    log_heading_of(reader, feed->column), &spec, &number);
    if (!is_sound || is_empty(number))
        return is_sound;
    if (feed->has_minutes_after_point &&
        strchr(row_cell(reader->row, feed->column).text, ':') == NULL)
        number = hours_with_minutes_after_point(number);
    if (number != 0 && !conversion_is_plain(feed->conversion) &&
        !convert(reader, feed, grade, &number))
        return false;
    *sum = figure_sum(*sum, number);
    return true;
}

bool log_number(LogReader *reader, const Feeds *feeds, LogField field, size_t grade, double *number)
{
    *number = EMPTY;
    const Feed *rule = rule_that_holds(reader, feeds, false);
    bool is_sound = true;
    if (rule == NULL) {
        EACH (feed, &feeds->columns)
            is_sound &= add_column(reader, feed, field, grade, number);
        EACH (feed, &feeds->fallbacks)
            if (is_sound && !(*number > 0))
                is_sound = add_column(reader, feed, field, grade, number);
        rule = is_empty(*number) ? rule_that_holds(reader, feeds, true) : NULL;
    }
    const char *constant = rule != NULL ? rule->row->value : feeds->constant;
    if (is_empty(*number) && constant != NULL) /* checked when the layout was read */
        hours_parse(constant, &(NumberStyle){.decimal = '.'}, number);
    return is_sound;
}

bool log_amount(LogReader *reader, LogField field, double *number)
{
    *number = EMPTY;
    return !log_has(reader, field) ||
           log_number(reader, &reader->map->fields[field], field, NOT_FOUND, number);
}

bool log_meaning(LogReader *reader, LogField field, Value value, size_t *meaning)
{
    Map *known = &reader->meanings[field];
    *meaning = map_get_text(known, value.cell.text);
    if (*meaning != NOT_FOUND)
        return true;
    int word = 0;
    bool is_known = field == LOG_SHIP ? cell_ship(reader->cells, value.cell, value.column, meaning)
                    : field == LOG_GRADE
                        ? cell_grade(reader->cells, value.cell, value.column, meaning)
                        : cell_word(reader->cells, value.cell, value.column,
                                    LOG_SPEC.fields[field].words, &word);
    if (field != LOG_SHIP && field != LOG_GRADE)
        *meaning = is_known ? (size_t)word : 0;
    if (is_known && known->count < MOST_REMEMBERED)
        map_put_text(known, value.cell.text, *meaning);
    return is_known;
}

bool log_is_blank(const LogReader *reader, LogField field, Cell cell)
{
    return map_get_text(&reader->meanings[field], cell.text) == NOT_FOUND && cell_is_blank(cell);
}
