#include "input/log/log_map.h"

#include "base/text.h"
#include "input/cell/sense.h"
#include "input/cell/suggest.h"

typedef LIST(size_t) Columns;

static const char **fold_names(const Header *header, Arena *arena)
{
    const char **names = arena_new(arena, header->width, sizeof *names);
    for (size_t at = 0; at < header->width; at++)
        names[at] = text_fold(arena, header->columns[at].name);
    return names;
}

static void find_columns(const LayoutRow *row, const char *const *names, size_t width,
                         Columns *found)
{
    found->count = 0;
    size_t seen = 0;
    for (size_t at = 0; at < width; at++)
        if (names[at][0] != '\0' && text_matches(row->pattern, names[at]) &&
            (++seen == row->nth || row->nth == 0))
            LIST_ADD(found, at);
}

static bool names_column_first(const Layout *layout, const LayoutRow *row)
{
    for (const LayoutRow *other = layout->rows.items; other < row; other++)
        if (other->nth == row->nth && other->use == row->use &&
            text_is(other->pattern, row->pattern))
            return false;
    return row->column[0] != '\0';
}

static LayoutFit fit_header(const Layout *layout, Header header, Arena *arena)
{
    LayoutFit fit = {.layout = layout, .header = header};
    const char **names = fold_names(&header, arena);
    Columns found = {0};
    Buffer lacking = {0};
    EACH (row, &layout->rows) {
        if (!names_column_first(layout, row))
            continue;
        find_columns(row, names, header.width, &found);
        fit.named += found.count > 0;
        fit.matched += found.count;
        if (found.count == 0 && row->use == USE_REQUIRED) {
            buffer_format(&lacking, "%s\"%s\"", lacking.length > 0 ? ", " : "", row->column);
            fit.lacking_count++;
        }
    }
    fit.lacking = buffer_finish(&lacking, arena);
    LIST_FREE(&found);
    return fit;
}

static bool is_mostly_figures(const Row *row)
{
    size_t figures = 0;
    size_t words = 0;
    for (size_t i = 0; i < row->count; i++) {
        figures += is_digit(row->cells[i].text[0]);
        words += row->cells[i].text[0] != '\0' && !is_digit(row->cells[i].text[0]);
    }
    return figures > 3 && figures > words;
}

LayoutFit layout_fit(const Layout *layout, const PageTop *top, Arena *arena)
{
    LayoutFit best = {.layout = layout, .lacking = "", .lacking_count = SIZE_MAX};
    size_t height = (size_t)layout->header_rows;
    for (size_t first = 0; first + height <= top->rows.count &&
                           !(first > 0 && is_mostly_figures(&top->rows.items[first]));
         first++) {
        /* Rows are counted as the spreadsheet shows them, and an empty one is not in `top`. */
        size_t count = height;
        while (count > 1 && top->name[0] != '\0' &&
               top->rows.items[first + count - 1].line >= top->rows.items[first].line + (int)height)
            count--;
        LayoutFit fit = fit_header(layout, header_from_rows(top, first, count, arena), arena);
        if (fit.lacking_count < best.lacking_count ||
            (fit.lacking_count == best.lacking_count && fit.matched > best.matched))
            best = fit;
    }
    return best;
}

static Feeds *grade_feeds(LogMap *map, LogField field, size_t grade, const char *name)
{
    GradeFeedsList *list = field == LOG_FUEL ? &map->fuels : &map->stocks;
    EACH (known, list)
        if (known->field == field && known->grade == grade &&
            (grade != NOT_FOUND || text_is(known->name, name)))
            return &known->feeds;
    LIST_ADD(list, (GradeFeeds){field, grade, .name = name});
    return &LIST_LAST(list)->feeds;
}

static void add_feed(Feeds *feeds, Feed feed)
{
    const LayoutRow *row = feed.row;
    if (row != NULL && row->when[0] != '\0') {
        LIST_ADD(&feeds->rules, feed);
        return;
    }
    EACH (known, &feeds->columns) /* two patterns may match one column */
        if (known->column == feed.column)
            return;
    if (row != NULL && row->use == USE_ELSE)
        LIST_ADD(&feeds->fallbacks, feed);
    else
        LIST_ADD(&feeds->columns, feed);
}

static void feed_from_layout(LogMap *map, const Registry *registry, Arena *arena, Faults *faults)
{
    const char **names = fold_names(&map->header, arena);
    Columns found = {0};
    EACH (row, &map->layout->rows) {
        find_columns(row, names, row->column[0] == '\0' ? 0 : map->header.width, &found);
        if (row->column[0] != '\0' && found.count == 0)
            continue;
        size_t grade = row->grade == NULL ? 0 : registry_find_grade(registry, row->grade);
        if (grade == NOT_FOUND && row->use == USE_REQUIRED)
            fault_in_file(faults, header_line(&map->header), row->column,
                          "%s:%d reads it as \"%s\", which %s", row->origin.file, row->origin.line,
                          row->grade, suggest_grade(arena, registry, row->grade));
        Feeds *feeds = row->grade == NULL
                           ? &map->fields[row->field]
                           : grade_feeds(map, (LogField)row->field, grade, row->grade);
        if (row->column[0] == '\0')
            feeds->constant = row->value;
        EACH (column, &found) {
            add_feed(feeds, (Feed){*column, row});
            map->used[*column] = true;
        }
    }
    LIST_FREE(&found);
}

static bool has(const LogMap *map, LogField field)
{
    return feeds_exist(&map->fields[field]);
}

/* Our own headings supply only what a layout says nothing about. */
static bool layout_speaks_for(const LogMap *map, const HeaderColumn *column)
{
    bool is_field = column->index < LOG_FIELDS && column->role != COLUMN_UNKNOWN;
    LogField field = is_field ? (LogField)column->index : LOG_FUEL;
    EACH (stock, &map->stocks)
        if (column->role == COLUMN_GRADE && stock->field == field && stock->grade == column->grade)
            return true;
    if (field >= LOG_START && field <= LOG_HOURS)
        return has(map, LOG_START) || has(map, LOG_END) || has(map, LOG_DATE) ||
               (field == LOG_HOURS && has(map, LOG_HOURS));
    if (field == LOG_POWER_KW || field == LOG_POWER_PCT)
        return has(map, LOG_POWER_KW) || has(map, LOG_POWER_PCT);
    return has(map, field) || ((field == LOG_FUEL || field == LOG_GRADE) && map->fuels.count > 0);
}

static void feed_from_headings(LogMap *map, const Registry *registry, Faults *faults)
{
    Header *header = &map->header;
    for (size_t at = 0; at < header->width; at++)
        if (map->used[at] || layout_speaks_for(map, &header->columns[at]))
            header->columns[at].role = COLUMN_UNKNOWN;
    header_check_columns(header, registry, faults);
    for (size_t at = 0; at < header->width; at++) {
        const HeaderColumn *column = &header->columns[at];
        if (column->role == COLUMN_FIELD)
            add_feed(&map->fields[column->index], (Feed){at, NULL});
        else if (column->role == COLUMN_GRADE)
            add_feed(grade_feeds(map, (LogField)column->index, column->grade, column->name),
                     (Feed){at, NULL});
        map->used[at] |= column->role != COLUMN_UNKNOWN;
    }
}

static void leave_unused(LogMap *map, LogField field)
{
    EACH (feed, &map->fields[field].columns)
        map->used[feed->column] = false;
    map->fields[field].columns.count = 0;
}

static void check_whole(LogMap *map, Faults *faults)
{
    int line = header_line(&map->header);
    const char *where =
        map->layout == NULL
            ? "the header has no such column"
            : arena_format(&faults->arena, "the layout %s does not give it", map->layout->name);
    if (!has(map, LOG_END) && !(has(map, LOG_START) ? has(map, LOG_HOURS) : has(map, LOG_DATE)))
        fault_in_file(faults, line, "end",
                      "%s, expected start and end, either of them with hours, end alone, or date",
                      where);
    if (!has(map, LOG_MODE))
        fault_in_file(faults, line, "mode", "%s, and a log needs it", where);
    if (!has(map, LOG_MILES))
        fault_in_file(faults, line, "miles", "%s, and a log needs it", where);
    if (has(map, LOG_FUEL) && !has(map, LOG_GRADE))
        fault_in_file(
            faults, line, "grade",
            "%s, expected it beside fuel_t, or else a column for each grade and no fuel_t", where);
    if (!has(map, LOG_FUEL)) {
        leave_unused(map, LOG_REMAINING);
        leave_unused(map, LOG_BUNKERED);
        leave_unused(map, LOG_GRADE);
    }
    if (!has(map, LOG_FUEL) && map->fuels.count == 0 && faults_none(faults))
        fault_in_file(faults, line, "fuel",
                      "%s, expected one for each grade, headed like fuel_hfo_t or by a name from "
                      "registry/fuels.csv, or else fuel_t and grade",
                      where);
}

static void list_fuel_columns(LogMap *map, const Feeds *feeds)
{
    EACH (feed, &feeds->columns)
        LIST_ADD(&map->fuel_columns, feed->column);
    EACH (feed, &feeds->fallbacks)
        LIST_ADD(&map->fuel_columns, feed->column);
}

static void find_suspects(LogMap *map, const Registry *registry, Arena *arena)
{
    for (size_t at = 0; at < map->header.width; at++) {
        Sense sense =
            map->used[at] ? (Sense){0} : sense_of(map->header.columns[at].name, registry, arena);
        bool is_read = (sense.flags & SENSE_GRADE) == 0 || has(map, LOG_FUEL);
        EACH (fuel, &map->fuels)
            is_read |= fuel->grade == sense.grade;
        if (sense_is_consumption(&sense) && (sense.flags & SENSE_PART) == 0)
            LIST_ADD(&map->suspects, (Suspect){at, !is_read});
    }
    if (map->suspects.count == 0)
        return;
    list_fuel_columns(map, &map->fields[LOG_FUEL]);
    EACH (fuel, &map->fuels)
        list_fuel_columns(map, &fuel->feeds);
    map->reads_totals = true;
    EACH (column, &map->fuel_columns) {
        Sense read = sense_of(map->header.columns[*column].name, registry, arena);
        map->reads_totals &= (read.flags & (SENSE_TOTAL | SENSE_CONSUMER)) == SENSE_TOTAL;
        /* A layout may read a grade by a word that the registry does not have. */
        EACH (suspect, &map->suspects) {
            Sense unread = sense_of(map->header.columns[suspect->column].name, registry, arena);
            suspect->is_of_unread_grade &= !senses_share_grade(&read, &unread);
        }
    }
}

bool log_map_build(LogMap *map, Header header, const Layout *layout, const Registry *registry,
                   Arena *arena, Faults *faults)
{
    *map = (LogMap){
        .header = header, .layout = layout, .used = arena_new(arena, header.width, sizeof(bool))};
    if (layout != NULL)
        feed_from_layout(map, registry, arena, faults);
    feed_from_headings(map, registry, faults);
    check_whole(map, faults);
    find_suspects(map, registry, arena);
    return faults_none(faults);
}

static void feeds_free(Feeds *feeds)
{
    LIST_FREE(&feeds->rules);
    LIST_FREE(&feeds->columns);
    LIST_FREE(&feeds->fallbacks);
}

void log_map_free(LogMap *map)
{
    for (size_t i = 0; i < LOG_FIELDS; i++)
        feeds_free(&map->fields[i]);
    EACH (fuel, &map->fuels)
        feeds_free(&fuel->feeds);
    EACH (stock, &map->stocks)
        feeds_free(&stock->feeds);
    LIST_FREE(&map->fuels);
    LIST_FREE(&map->stocks);
    LIST_FREE(&map->suspects);
    LIST_FREE(&map->fuel_columns);
}
