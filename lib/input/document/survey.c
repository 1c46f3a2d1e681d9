#include "input/document/survey.h"

#include "base/text.h"
#include "input/cell/position.h"

enum { TALLEST_DRAFTED = 7, MOST_SURVEYED_ROWS = 2000, MOST_WORDS = 40, FEWEST_STEPS = 5 };
#define ROUNDING 0.11

/* A number of five digits is a date only if it could be a serial of this century. */
static bool read_moment(Cell cell, DateStyle *style, Moment *moment)
{
    double number = 0;
    bool is_plain = cell_parse_number(cell, &(NumberStyle){.decimal = '.'}, &number) == PARSED &&
                    strchr(cell.text, ':') == NULL;
    if (cell.text[0] == '\0' || (is_plain && (number < 36526 || number > 55000)))
        return false;
    Parse parse = moment_parse(cell.text, style, moment);
    return parse == PARSED || parse == AMBIGUOUS;
}

static bool is_data(const Row *row)
{
    size_t numbers = 0;
    bool has_date = false;
    for (size_t i = 0; i < row->count; i++) {
        Moment moment;
        has_date = has_date || (read_moment(row_label(row, i),
                                            &(DateStyle){.order = DATES_UNSTATED}, &moment) &&
                                moment.has_date);
        numbers += cell_is_number(row->cells[i]);
    }
    return has_date && numbers >= 2;
}

static size_t count_texts(const Row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++)
        count += row->cells[i].text[0] != '\0';
    return count;
}

/* A title begins at the left and says little, or says "Vessel:". A heading over a few columns does
 * not. */
static bool is_title(const Row *row, const Row *data)
{
    size_t left = 0;
    while (data->cells[left].text[0] == '\0')
        left++;
    bool begins_left = false;
    for (size_t i = 0; i < row->count; i++) {
        if (text_ends(row->cells[i].text, ":") && count_texts(row) < count_texts(data))
            return true;
        begins_left |= i <= left && row->cells[i].text[0] != '\0';
    }
    return begins_left && count_texts(row) < LARGER(3, count_texts(data) / 2);
}

TableHeader survey_guess_header(const PageTop *top, Arena *arena)
{
    const Row *rows = top->rows.items;
    size_t end = 1;
    while (end < top->rows.count &&
           !(is_data(&rows[end]) && !is_title(&rows[end], LIST_LAST(&top->rows))))
        end++;
    for (size_t i = 1; end == top->rows.count && i < top->rows.count; i++)
        end = is_data(&rows[i]) ? i : end;
    if (end >= top->rows.count)
        return (TableHeader){.top = top};
    size_t first = end - 1;
    bool is_full = 2 * count_texts(&rows[first]) >= count_texts(&rows[end]);
    while (first > 0 && end - first < TALLEST_DRAFTED &&
           (!is_full || (rows[first - 1].line + 1 == rows[first].line &&
                         !is_title(&rows[first - 1], &rows[end]) && !is_data(&rows[first - 1]))))
        is_full |= 2 * count_texts(&rows[--first]) >= count_texts(&rows[end]);
    return header_from_rows(top, first, end - first, arena);
}

static size_t weight_of(const TableHeader *header)
{
    size_t rows = 0;
    for (size_t i = header->first_row + header->row_count;
         header->row_count > 0 && !header->top->hidden && i < header->top->rows.count; i++)
        rows += is_data(&header->top->rows.items[i]);
    return rows * header->width;
}

static bool have_same_names(const TableHeader *a, const TableHeader *b)
{
    bool same = a->width == b->width;
    for (size_t i = 0; same && i < a->width; i++)
        same = text_is(a->columns[i].name, b->columns[i].name);
    return same;
}

typedef struct {
    Survey *survey;
    const Registry *registry;
    Arena *arena;
    int after_line;
} Surveyor;

static void note_word(const Surveyor *surveyor, Surveyed *column, const char *text)
{
    EACH (word, &column->words)
        if (text_is(*word, text))
            return;
    column->has_many_words |= column->words.count == MOST_WORDS;
    if (!column->has_many_words)
        LIST_ADD(&column->words, arena_text(surveyor->arena, text));
}

static void note_time(Surveyed *column, Time time)
{
    column->later += column->dates > 0 && time > column->last_time;
    column->earlier += column->dates > 0 && time < column->last_time;
    column->first_time = column->dates++ == 0 ? time : column->first_time;
    column->last_time = time;
}

static void survey_cell(const Surveyor *surveyor, Surveyed *column, const Row *row, size_t at)
{
    Cell cell = row_label(row, at);
    double figure = EMPTY;
    bool is_number =
        cell_parse_number(cell,
                          &(NumberStyle){.decimal = strchr(cell.text, '.') == NULL ? ',' : '.'},
                          &figure) == PARSED ||
        (text_ends(cell.text, "%") && !is_empty(figure = strtod(cell.text, NULL)));
    LIST_ADD(&column->figures, is_number && row_cell(row, at).text[0] != '\0' ? figure : EMPTY);
    LIST_ADD(&column->moments_h, EMPTY);
    if (cell_is_blank(cell))
        return;
    column->example =
        column->filled++ == 0 ? text_shorten(surveyor->arena, cell.text, 30) : column->example;
    column->numbers += is_number;
    column->nonzero += is_number && figure != 0;
    column->sum += figure_or(*LIST_LAST(&column->figures), 0);
    column->most = is_number ? fmax(column->most, figure) : column->most;
    column->ships +=
        !column->has_many_words && registry_find_ship(surveyor->registry, cell.text) != NOT_FOUND;
    column->grades +=
        !column->has_many_words && registry_find_grade(surveyor->registry, cell.text) != NOT_FOUND;
    column->positions += !is_number && position_is_known(position_parse(cell.text));
    note_word(surveyor, column, cell.text);
    Moment moment;
    if ((is_number && !sense_mentions(&column->sense, TIME_WORDS) &&
         strchr(cell.text, ':') == NULL) ||
        !read_moment(cell, &surveyor->survey->dates, &moment))
        return;
    if (!moment.has_date || moment.day != 0) /* else the order of its day and month is in doubt */
        *LIST_LAST(&column->moments_h) = hours_between(0, moment.day + moment.clock);
    if (moment.has_date)
        note_time(column, moment.day + moment.clock);
    column->times += !moment.has_date || moment.clock != 0 ||
                     (moment.day == 0 && strchr(cell.text, ':') != NULL);
}

static bool survey_row(void *context, const Row *row)
{
    const Surveyor *surveyor = context;
    Survey *survey = surveyor->survey;
    if (row->line <= surveyor->after_line || !is_data(row))
        return true;
    EACH (column, &survey->columns)
        survey_cell(surveyor, column, row, (size_t)(column - survey->columns.items));
    return ++survey->rows < MOST_SURVEYED_ROWS;
}

static bool is_capital(char letter)
{
    return letter >= 'A' && letter <= 'Z';
}

static bool is_small(char letter)
{
    return letter >= 'a' && letter <= 'z';
}

/* EtaNextPort is three words, but kW is one, and so may a grade's name be. */
static HeadingMeaning sense_of_heading(const char *heading, const Registry *registry, Arena *arena)
{
    Buffer spaced = {0};
    for (const char *at = heading; *at != '\0'; at++) {
        bool begins_word =
            at > heading + 1 && is_capital(*at) && is_ascii_letter(at[-2]) &&
            (is_small(at[-1]) || (is_capital(at[-1]) && is_small(at[1]) && is_small(at[2])));
        buffer_add_text(&spaced, begins_word ? " " : "");
        buffer_add_char(&spaced, *at);
    }
    HeadingMeaning whole = sense_of(heading, registry, arena);
    HeadingMeaning split = sense_of(buffer_finish(&spaced, arena), registry, arena);
    return whole.grade != NOT_FOUND && split.grade != whole.grade ? whole : split;
}

static void find_span(Survey *survey)
{
    const Surveyed *clock = NULL;
    EACH (column, &survey->columns)
        if (column->first_time >= DAY &&
            (clock == NULL || survey_advances(column) > survey_advances(clock)))
            clock = column;
    survey->first_time = clock != NULL ? clock->first_time : 0;
    survey->last_time = clock != NULL ? clock->last_time : 0;
}

static double built_power_kw(const Survey *survey, const Registry *registry)
{
    Terms terms;
    EACH (column, &survey->columns) {
        size_t ship = column->words.count == 1
                          ? registry_find_ship(registry, column->words.items[0])
                          : NOT_FOUND;
        if (ship != NOT_FOUND &&
            registry_terms(registry, ship, month_of(survey->last_time), &terms))
            return terms.series->power_kw;
    }
    return EMPTY;
}

void survey_take(Survey *survey, Source *source, const Registry *registry)
{
    Arena *arena = &source->arena;
    TableHeader *headers = arena_new(arena, source->pages.count, sizeof *headers);
    TableHeader *best = headers;
    for (size_t i = 0; i < source->pages.count; i++) {
        headers[i] = survey_guess_header(&source->pages.items[i], arena);
        best = weight_of(&headers[i]) > weight_of(best) ? &headers[i] : best;
    }
    if (best->row_count == 0)
        *best = header_from_rows(best->top, 0, 1, arena);
    header_recognise(best, &LOG_SPEC, registry, arena);
    survey->header = *best;
    survey->header_rows =
        source->is_workbook ? header_last_line(best) - header_line(best) + 1 : (int)best->row_count;
    survey->dates.order = DATES_UNSTATED;
    for (size_t at = 0; at < best->width; at++)
        LIST_ADD(&survey->columns,
                 (Surveyed){&best->columns[at],
                            sense_of_heading(best->columns[at].wide_name, registry, arena), "",
                            .grade = NOT_FOUND, .stock_grade = NOT_FOUND});
    Faults faults = {.file = ""};
    for (const TableHeader *header = headers;
         header < headers + source->pages.count && survey->rows < MOST_SURVEYED_ROWS; header++)
        if (header->row_count > 0 && !header->top->hidden && have_same_names(header, best))
            source_read(source, header->top->page, survey_row,
                        &(Surveyor){survey, registry, arena, header_last_line(header)}, &faults);
    faults_free(&faults);
    find_span(survey);
    survey->power_kw = built_power_kw(survey, registry);
    survey->arena = arena;
}

void survey_free(Survey *survey)
{
    EACH (column, &survey->columns) {
        LIST_FREE(&column->figures);
        LIST_FREE(&column->moments_h);
        LIST_FREE(&column->words);
    }
    LIST_FREE(&survey->columns);
}

/* Rows count from the earliest, whichever way the file runs. */
static double figure_at(const Survey *survey, const Surveyed *column, size_t row)
{
    return column->figures
        .items[survey->last_time < survey->first_time ? survey->rows - 1 - row : row];
}

/* The share of its steps that go that way, if those are small beside its level; else 0. */
static double share_of_steps(const Survey *survey, const Surveyed *column, double direction)
{
    double steps = 0;
    double wanted = 0;
    double length = 0;
    double before = EMPTY;
    for (size_t row = 0; row < survey->rows; row++) {
        double step = direction * (figure_at(survey, column, row) - before);
        before = figure_or(figure_at(survey, column, row), before);
        steps += fabs(step) > 0;
        wanted += step > 0;
        length += step > 0 ? step : 0;
    }
    return wanted >= FEWEST_STEPS && column->sum / (double)column->numbers > 2.5 * length / wanted
               ? wanted / steps
               : 0;
}

bool survey_runs_down(const Survey *survey, const Surveyed *column)
{
    return share_of_steps(survey, column, -1) >= 0.85;
}

bool survey_runs_up(const Survey *survey, const Surveyed *column)
{
    return share_of_steps(survey, column, 1) >= 0.9;
}

const Surveyed *survey_moves_by(const Survey *survey, const Surveyed *column, double direction)
{
    EACH (other, &survey->columns) {
        size_t steps = 0;
        for (size_t row = 1; row < survey->rows && other != column; row++) {
            double before = figure_at(survey, column, row - 1);
            double step = direction * (figure_at(survey, column, row) - before);
            double added = figure_at(survey, other, row);
            steps += before > 0 && added > 2 * ROUNDING &&
                     fabs(step - added) <= (added > 50 ? 1 : ROUNDING);
        }
        /* In a short file, one small step may be chance. */
        if (steps > (other->most > 50 ? 0 : 1) && 2 * (steps + 1) > other->nonzero &&
            4 * other->nonzero > column->nonzero)
            return other;
    }
    return NULL;
}

size_t survey_advances(const Surveyed *column)
{
    return LARGER(column->later, column->earlier);
}

bool survey_is_sum(const Survey *survey, const Surveyed *total, Surveyed *const *parts,
                   size_t count)
{
    size_t misses = 0;
    for (size_t row = 0; row < survey->rows && 20 * misses <= total->nonzero; row++) {
        double rest = figure_or(total->figures.items[row], 0);
        for (size_t i = 0; i < count; i++)
            rest -= figure_or(parts[i]->figures.items[row], 0);
        misses += fabs(rest) > ROUNDING;
    }
    return total->nonzero > 0 && 20 * misses <= total->nonzero;
}

bool survey_balances(const Survey *survey, const Surveyed *stock, size_t grade)
{
    size_t checks = 0;
    size_t misses = 0;
    double expected = EMPTY;
    for (size_t row = 0; row < survey->rows; row++) {
        EACH (column, &survey->columns)
            expected -= column->grade == grade ? figure_or(figure_at(survey, column, row), 0) : 0;
        double stated = figure_at(survey, stock, row);
        checks += !is_empty(stated - expected);
        misses += fabs(stated - expected) > 5 * ROUNDING;
        expected = figure_or(stated, expected);
    }
    return checks > 0 && 4 * misses <= checks;
}
