#include "input/log/log_map.h"

#include "base/text.h"
#include "input/cell/sense.h"
#include "input/cell/suggest.h"

typedef LIST(size_t) Columns;

/* A header's names, folded. */
typedef struct {
    size_t width;
    const char **plain;
    const char **wide; /* NULL for a column that no merged heading adds to */
} Names;

/* A column that the layout names by its own heading is not looked for by a merged one: layouts were
 * written before those were read. */
static Names fold_names(const TableHeader *header, const Layout *layout, Arena *arena)
{
    Names names = {header->width, arena_new(arena, header->width, sizeof(char *)),
                   arena_new(arena, header->width, sizeof(char *))};
    for (size_t at = 0; at < header->width; at++) {
        const HeaderColumn *column = &header->columns[at];
        names.plain[at] = text_fold(arena, column->name);
        if (text_is(column->wide_name, column->name))
            continue;
        names.wide[at] = text_fold(arena, column->wide_name);
        EACH (row, &layout->rows)
            names.wide[at] = text_matches(row->pattern, names.plain[at]) ? NULL : names.wide[at];
    }
    return names;
}

static void find_columns(const LayoutRow *row, const Names *names, Columns *found)
{
    found->count = 0;
    size_t seen = 0;
    for (size_t at = 0; at < names->width && row->column[0] != '\0'; at++) {
        bool matches = names->plain[at][0] != '\0' && text_matches(row->pattern, names->plain[at]);
        if (matches ? ++seen == row->nth || row->nth == 0
                    : row->nth == 0 && names->wide[at] != NULL &&
                          text_matches(row->pattern, names->wide[at]))
            LIST_ADD(found, at);
    }
}

static bool names_column_first(const Layout *layout, const LayoutRow *row)
{
    for (const LayoutRow *other = layout->rows.items; other < row; other++)
        if (other->nth == row->nth && other->use == row->use &&
            text_is(other->pattern, row->pattern))
            return false;
    return row->column[0] != '\0';
}

static LayoutFit fit_header(const Layout *layout, TableHeader header, Arena *arena)
{
    LayoutFit fit = {.layout = layout, .header = header};
    Names names = fold_names(&header, layout, arena);
    Columns found = {0};
    Buffer lacking = {0};
    EACH (row, &layout->rows) {
        find_columns(row, &names, &found);
        if ((found.count == 0 && row->use != USE_REQUIRED) || !names_column_first(layout, row))
            continue;
        fit.named += found.count > 0;
        fit.matched += found.count;
        if (found.count == 0 && row->use == USE_REQUIRED) {
            buffer_format(&lacking, "%s\"%s\"", lacking.length > 0 ? ", " : "", row->column);
            fit.lacking_count++;
            fit.lacking_fuels += row->field == LOG_FUEL;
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

/* A rule looks at the figures as they are written. */
static Feed layout_feed(const LogMap *map, size_t column, const LayoutRow *row, Arena *arena,
                        Faults *faults)
{
    const Field *field = &LOG_SPEC.fields[row->field];
    Feed feed = {column, row, "", {.factor = 1}};
    if (field->unit == UNIT_ANY || row->when[0] != '\0')
        return feed;
    feed.has_minutes_after_point =
        field->unit == UNIT_HOURS && text_is(row->unit, MINUTES_AFTER_POINT);
    if (feed.has_minutes_after_point)
        return feed;
    feed.unit = row->unit[0] != '\0' ? unit_as_written(arena, row->unit)
                                     : header_unit_of(&map->header, column, field, arena);
    feed.conversion = field_conversion(field, feed.unit);
    if (feed.conversion.factor == 0)
        fault_in_file(faults, header_line(&map->header), map->header.columns[column].name,
                      "found the unit \"%s\", which cannot be converted, expected %s: convert the "
                      "figures, or give the right one under \"unit\" in %s:%d",
                      feed.unit, unit_message(&faults->arena, field->unit), row->origin.file,
                      row->origin.line);
    return feed;
}

static bool is_total_or_stock(const LogMap *map, size_t column, const Registry *registry,
                              Arena *arena)
{
    unsigned flags = sense_of(map->header.columns[column].name, registry, arena).flags;
    return (flags & (SENSE_STOCK | SENSE_DELIVERY)) != 0 ||
           (flags & (SENSE_TOTAL | SENSE_CONSUMER)) == SENSE_TOTAL;
}

/* A pattern like "* HFO" also fits the engines' total, and the stock. Those are left unread, and
 * are then judged by their figures like any other such column. */
static void keep_consumers(const LogMap *map, Columns *found, const Registry *registry,
                           Arena *arena)
{
    bool has_consumer = false;
    EACH (column, found)
        has_consumer |= !is_total_or_stock(map, *column, registry, arena);
    if (has_consumer)
        LIST_KEEP(found, column, !is_total_or_stock(map, *column, registry, arena));
}

/* OVD's fields that look like an engine's work or like fuel burnt, and are a part or a rate. */
static bool is_ovd_aside(const LogMap *map, size_t column, Arena *arena)
{
    if (!log_map_is_ovd(map))
        return false;
    HeadingMeaning sense = sense_of_words(map->header.columns[column].name, arena);
    return sense_mentions(&sense,
                          "shaft gen|projected consumption|current consumption|dp consumption");
}

static void feed_from_layout(LogMap *map, const Registry *registry, Arena *arena, Faults *faults)
{
    Names names = fold_names(&map->header, map->layout, arena);
    Columns found = {0};
    EACH (row, &map->layout->rows) {
        find_columns(row, &names, &found);
        if (strchr(row->column, '*') != NULL)
            LIST_KEEP(&found, column, !is_ovd_aside(map, *column, arena));
        if (row->column[0] != '\0' && found.count == 0)
            continue;
        if (row->field == LOG_FUEL && found.count > 1)
            keep_consumers(map, &found, registry, arena);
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
            add_feed(feeds, layout_feed(map, *column, row, arena, faults));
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
    if (column->role == COLUMN_GRADE || (column->role == COLUMN_WRONG_UNIT && !is_field)) {
        const GradeFeedsList *list = field == LOG_FUEL ? &map->fuels : &map->stocks;
        EACH (known, list)
            if (known->field == field && known->grade == column->grade)
                return true;
        return has(map, field) && map->layout->conventions != CONVENTIONS_OVD;
    }
    if (field == LOG_POWER_KW || field == LOG_POWER_PCT)
        return has(map, LOG_POWER_KW) || has(map, LOG_POWER_PCT);
    return has(map, field) || ((field == LOG_FUEL || field == LOG_GRADE) && map->fuels.count > 0);
}

/* A speed is wanted only for lack of miles, and a "zone" may be of another kind than time's. */
static bool is_needless(const LogMap *map, size_t at)
{
    const TableHeader *header = &map->header;
    const HeaderColumn *column = &header->columns[at];
    if (column->role != COLUMN_FIELD && column->role != COLUMN_WRONG_UNIT)
        return false;
    if (column->index >= LOG_LATITUDE && column->index <= LOG_POSITION) /* any second one */
        return header_column_of(header, column->index) != at;
    if (column->index == LOG_SPEED)
        return has(map, LOG_MILES) || header_column_of(header, LOG_MILES) != NOT_FOUND;
    for (size_t i = header->first_row + header->row_count;
         column->index == LOG_ZONE && i < header->top->rows.count; i++)
        if (offset_parse(row_cell(&header->top->rows.items[i], at).text, &(Time){0}))
            return false;
    return column->index == LOG_ZONE;
}

static void feed_from_headings(LogMap *map, const Registry *registry, Faults *faults)
{
    TableHeader *header = &map->header;
    for (size_t at = 0; at < header->width; at++)
        if (map->used[at] || is_needless(map, at) || layout_speaks_for(map, &header->columns[at]))
            header->columns[at].role = COLUMN_UNKNOWN;
    header_check_columns(header, registry, faults);
    for (size_t at = 0; at < header->width; at++) {
        const HeaderColumn *column = &header->columns[at];
        Feed feed = {at, NULL, column->unit, {.factor = 1}};
        if (column->role == COLUMN_FIELD || column->role == COLUMN_GRADE)
            feed.conversion = field_conversion(&LOG_SPEC.fields[column->index], column->unit);
        if (column->role == COLUMN_FIELD)
            add_feed(&map->fields[column->index], feed);
        else if (column->role == COLUMN_GRADE)
            add_feed(grade_feeds(map, (LogField)column->index, column->grade, column->name), feed);
        map->used[at] |= column->role != COLUMN_UNKNOWN;
    }
}

/* A column that is headed only as minutes goes with the hours before it. */
static void add_minutes(LogMap *map, Arena *arena)
{
    for (LogField field = 0; field < LOG_FIELDS; field++) {
        Feeds *feeds = &map->fields[field];
        if (LOG_SPEC.fields[field].unit != UNIT_HOURS || feeds->columns.count == 0 ||
            is_minutes(LIST_LAST(&feeds->columns)->unit))
            continue;
        size_t next = LIST_LAST(&feeds->columns)->column + 1;
        const char *unit = next < map->header.width && !map->used[next]
                               ? unit_as_written(arena, map->header.columns[next].name)
                               : "";
        if (!is_minutes(unit))
            continue;
        LIST_ADD(&feeds->columns, (Feed){next, NULL, unit, unit_conversion(UNIT_HOURS, unit)});
        map->used[next] = true;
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
            ? DEFERRED("the header has no such column")
            : message_deferred(&faults->arena, "the layout %s does not give it", map->layout->name);
    if (!has(map, LOG_END) && !(has(map, LOG_START) ? has(map, LOG_HOURS) : has(map, LOG_DATE)))
        fault_in_file(faults, line, DEFERRED("end"),
                      "%s, expected start and end, either of them with hours, end alone, or date",
                      where);
    if (!has(map, LOG_MODE))
        fault_in_file(faults, line, DEFERRED("mode"), "%s, and a log needs it", where);
    if (has(map, LOG_MILES))
        leave_unused(map, LOG_SPEED);
    else if (!has(map, LOG_SPEED))
        fault_in_file(faults, line, DEFERRED("miles"), "%s, and a log needs it, or else speed_kn",
                      where);
    if (has(map, LOG_FUEL) && !has(map, LOG_GRADE) && !log_map_is_ovd(map))
        fault_in_file(
            faults, line, DEFERRED("grade"),
            "%s, expected it beside fuel_t, or else a column for each grade and no fuel_t", where);
    if (!has(map, LOG_FUEL)) {
        leave_unused(map, LOG_REMAINING);
        leave_unused(map, LOG_BUNKERED);
        leave_unused(map, LOG_GRADE);
    }
    if (!has(map, LOG_FUEL) && map->fuels.count == 0 && !log_map_is_ovd(map) && faults_none(faults))
        fault_in_file(faults, line, DEFERRED("fuel"),
                      "%s, expected one for each grade, headed like fuel_hfo_t or by a name from "
                      "the table \"fuels\", or else fuel_t and grade",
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
        HeadingMeaning sense = map->used[at] || is_ovd_aside(map, at, arena)
                                   ? (HeadingMeaning){0}
                                   : sense_of(map->header.columns[at].name, registry, arena);
        bool is_read =
            (sense.flags & SENSE_GRADE) == 0 || (has(map, LOG_FUEL) && !log_map_is_ovd(map));
        EACH (fuel, &map->fuels)
            is_read |= fuel->grade == sense.grade;
        bool is_rate = (sense.flags & SENSE_RATE) != 0;
        sense.flags &= ~(unsigned)SENSE_RATE;
        if (sense_is_consumption(&sense) && (sense.flags & SENSE_PART) == 0)
            LIST_ADD(&map->suspects, (UnreadFuelColumn){at, !is_read, is_rate});
    }
    if (map->suspects.count == 0)
        return;
    list_fuel_columns(map, &map->fields[LOG_FUEL]);
    EACH (fuel, &map->fuels)
        list_fuel_columns(map, &fuel->feeds);
    map->reads_totals = true;
    EACH (column, &map->fuel_columns) {
        HeadingMeaning read = sense_of(map->header.columns[*column].name, registry, arena);
        map->reads_totals &= (read.flags & (SENSE_TOTAL | SENSE_CONSUMER)) == SENSE_TOTAL;
        /* A layout may read a grade by a word that the registry does not have. */
        EACH (suspect, &map->suspects) {
            HeadingMeaning unread =
                sense_of(map->header.columns[suspect->column].name, registry, arena);
            suspect->is_of_unread_grade &= !senses_share_grade(&read, &unread);
        }
    }
    /* A rate only restates an amount, unless it is all that is given of its grade. */
    LIST_KEEP(&map->suspects, suspect, !suspect->is_rate || suspect->is_of_unread_grade);
}

bool log_map_build(LogMap *map, TableHeader header, const Layout *layout, const Registry *registry,
                   Arena *arena, Faults *faults)
{
    size_t known = faults->list.count;
    *map = (LogMap){
        .header = header, .layout = layout, .used = arena_new(arena, header.width, sizeof(bool))};
    if (layout != NULL)
        feed_from_layout(map, registry, arena, faults);
    feed_from_headings(map, registry, faults);
    add_minutes(map, arena);
    check_whole(map, faults);
    find_suspects(map, registry, arena);
    return faults->list.count == known;
}

static void feeds_free(Feeds *feeds)
{
    LIST_FREE(&feeds->rules);
    LIST_FREE(&feeds->columns);
    LIST_FREE(&feeds->fallbacks);
}

bool log_map_can_give_economy(const LogMap *map)
{
    const Feeds *mode = &map->fields[LOG_MODE];
    EACH (rule, &mode->rules)
        if (word_find(ACTIVITY_WORDS, rule->row->value) == ACTIVITY_ECONOMY)
            return true;
    return mode->columns.count + mode->fallbacks.count > 0 ||
           (mode->constant != NULL &&
            word_find(ACTIVITY_WORDS, mode->constant) == ACTIVITY_ECONOMY);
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
