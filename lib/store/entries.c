/* Entries come by the million, and binding or fetching them value by value costs more than
 * SQLite's own work. So a month of them goes in through a virtual table in one statement, and
 * comes out through a function that SQLite calls with each row. */
#include "store/rows.h"

#include "base/buffer.h"
#include "store/db.h"

#include <inttypes.h>
#include <string.h>

/* In the order of the lists below, and of the table: SQLite then need not rearrange each row. */
typedef enum {
    SHIP,
    AT,
    PARSED_VERSION,
    TURN,
    LINE,
    SPAN_S,
    FORM,
    ACTIVITY,
    LOAD,
    VOYAGE,
    CARGO_T,
    MILES,
    POWER_KW,
    GRADE_1,
    FUEL_1_T,
    GRADE_2,
    FUEL_2_T,
    POWER_PCT,
    UNDERWAY_H,
    PORT_H, /* this and those below are the rare ones */
    MORE_FUEL,
    NOTE,
    STATED_H,
    STOCKS,
    UNREAD_FUEL,
    MANOEUVRE_H,
    GROUND_MILES,
    LATITUDE,
    LONGITUDE,
    ENTRY_COLUMNS,
} EntryColumn;

#define USUAL_COLUMNS                                                                              \
    "at, parsed, turn, line, span_s, form, activity, load, voyage, cargo_t, miles, power_kw, "     \
    "grade_1, fuel_1_t, grade_2, fuel_2_t, power_pct, underway_h"
#define COLUMNS_AFTER_SHIP                                                                         \
    USUAL_COLUMNS ", port_h, more_fuel, note, stated_h, stocks, "                                  \
                  "unread_fuel, manoeuvre_h, ground_miles, lat, lon"

/* Any failure undoes the whole import, and saying so spares SQLite a statement journal. */
#define INSERT_NEW(columns)                                                                        \
    "INSERT OR ROLLBACK INTO entry (ship, " columns ") SELECT ship, " columns " FROM new_entries"
#define TAKE_STORED(columns)                                                                       \
    "SELECT count(take_entry(0, " columns ")) FROM entry WHERE ship = ? AND at >= ? AND at < ?"

enum { STORED_ROUNDED_SPAN = FORM_DAY + 1, INLINE_BURNS = 2 };

/* What the statement in hand reads from or adds to. */
typedef struct EntryTraffic {
    int64_t ship_id;
    const Entries *outgoing;
    RowRange range;
    Arena *arena;
    Entries *incoming;
    int64_t parsed_id;
    const ParsedVersion *parsed;
} EntryTraffic;

typedef struct {
    sqlite3_vtab base;
    Store *store;
} NewEntries;

typedef struct {
    sqlite3_vtab_cursor base;
    const Store *store;
    const Entry *entry;
    const Entry *end;
} EntryScan;

static int table_connect(sqlite3 *db, void *store, int count, const char *const *arguments,
                         sqlite3_vtab **table, char **message)
{
    (void)count, (void)arguments, (void)message;
    int code = sqlite3_declare_vtab(db, "CREATE TABLE x (ship, " COLUMNS_AFTER_SHIP ")");
    if (code != SQLITE_OK)
        return code;
    NewEntries *entries = memory_new(1, sizeof *entries);
    entries->store = store;
    *table = &entries->base;
    return sqlite3_vtab_config(db, SQLITE_VTAB_DIRECTONLY);
}

static int table_disconnect(sqlite3_vtab *table)
{
    free(table);
    return SQLITE_OK;
}

static int table_plan(sqlite3_vtab *table, sqlite3_index_info *plan)
{
    (void)table, (void)plan;
    return SQLITE_OK;
}

static int scan_open(sqlite3_vtab *table, sqlite3_vtab_cursor **cursor)
{
    EntryScan *scan = memory_new(1, sizeof *scan);
    scan->store = ((NewEntries *)table)->store;
    *cursor = &scan->base;
    return SQLITE_OK;
}

static int scan_close(sqlite3_vtab_cursor *cursor)
{
    free(cursor);
    return SQLITE_OK;
}

static int scan_from(EntryScan *scan, const Entry *entry)
{
    while (entry < scan->end && entry->header.status == ROW_REPEAT)
        entry++;
    scan->entry = entry;
    return SQLITE_OK;
}

static int scan_start(sqlite3_vtab_cursor *cursor, int plan, const char *plan_text, int count,
                      sqlite3_value **values)
{
    (void)plan, (void)plan_text, (void)count, (void)values;
    EntryScan *scan = (EntryScan *)cursor;
    const Entries *entries = scan->store->traffic->outgoing;
    scan->end = entries->items + entries->count;
    return scan_from(scan, entries->items);
}

static int scan_next(sqlite3_vtab_cursor *cursor)
{
    return scan_from((EntryScan *)cursor, ((EntryScan *)cursor)->entry + 1);
}

static int scan_is_over(sqlite3_vtab_cursor *cursor)
{
    return ((EntryScan *)cursor)->entry == ((EntryScan *)cursor)->end;
}

/* The columns take only what was burnt, so an entry with a correction has all its fuel in the JSON.
 */
static size_t inline_burns(const Entry *entry)
{
    for (size_t i = 0; i < entry->burns; i++)
        if (entry->fuel_t[i] <= 0)
            return 0;
    return SMALLER(entry->burns, INLINE_BURNS);
}

static void give_more_fuel(sqlite3_context *result, const Store *store, const Entry *entry)
{
    Buffer json = {0};
    for (size_t i = inline_burns(entry); i < entry->burns; i++)
        buffer_format(&json, "%c[%" PRId64 ",%.17g]", json.length == 0 ? '[' : ',',
                      store->grades.ids.items[entry->grade[i]], entry->fuel_t[i]);
    buffer_add_char(&json, ']');
    sqlite3_result_text(result, json.bytes, -1, free);
}

static void give_stocks(sqlite3_context *result, const Store *store, const Entry *entry)
{
    Buffer json = {0};
    EACH (stock, &entry->stocks) {
        buffer_format(&json, "%c[%" PRId64, stock == entry->stocks.items ? '[' : ',',
                      store->grades.ids.items[stock->grade]);
        if (is_empty(stock->remaining_t))
            buffer_add_text(&json, ",null");
        else
            buffer_format(&json, ",%.17g", stock->remaining_t);
        buffer_format(&json, ",%.17g]", stock->bunkered_t);
    }
    buffer_add_char(&json, ']');
    sqlite3_result_text(result, json.bytes, -1, free);
}

static int64_t whole_number(const EntryScan *scan, EntryColumn column)
{
    const Entry *entry = scan->entry;
    const RowHeader *header = &entry->header;
    switch (column) {
    case SHIP:
        return scan->store->traffic->ship_id;
    case AT:
        return header->at;
    case PARSED_VERSION:
        return header->parsed->id;
    case TURN:
        return header->turn;
    case LINE:
        return header->line;
    case SPAN_S:
        return header->until - header->at;
    case FORM:
        return header->rounded ? STORED_ROUNDED_SPAN : (int)header->form;
    case ACTIVITY:
        return entry->activity;
    default:
        return entry->load;
    }
}

static inline double figure(const Entry *entry, EntryColumn column)
{
    switch (column) {
    case CARGO_T:
        return entry->cargo_t;
    case MILES:
        return entry->miles;
    case POWER_KW:
        return entry->power_kw;
    case POWER_PCT:
        return entry->power_pct;
    case UNDERWAY_H:
        return entry->underway_h;
    case PORT_H:
        return entry->port_h;
    case STATED_H:
        return entry->stated_h;
    case MANOEUVRE_H:
        return entry->manoeuvre_h > 0 ? entry->manoeuvre_h : EMPTY;
    case GROUND_MILES:
        return entry->ground_miles > 0 ? entry->ground_miles : EMPTY;
    case LATITUDE:
        return position_is_known(entry->position) ? entry->position.latitude : EMPTY;
    case LONGITUDE:
        return position_is_known(entry->position) ? entry->position.longitude : EMPTY;
    case FUEL_1_T:
        return inline_burns(entry) > 0 ? entry->fuel_t[0] : EMPTY;
    case FUEL_2_T:
        return inline_burns(entry) > 1 ? entry->fuel_t[1] : EMPTY;
    default:
        return EMPTY;
    }
}

/* A column that is given no result is NULL. */
static int scan_column(sqlite3_vtab_cursor *cursor, sqlite3_context *result, int index)
{
    const EntryScan *scan = (EntryScan *)cursor;
    const Entry *entry = scan->entry;
    EntryColumn column = (EntryColumn)index;
    const char *text = column == VOYAGE        ? entry->voyage
                       : column == NOTE        ? entry->note
                       : column == UNREAD_FUEL ? entry->unread_fuel
                                               : "";
    if (column <= LOAD)
        sqlite3_result_int64(result, whole_number(scan, column));
    else if (!is_empty(figure(entry, column)))
        sqlite3_result_double(result, figure(entry, column));
    else if (text[0] != '\0')
        sqlite3_result_text(result, text, -1, SQLITE_STATIC);
    else if ((column == GRADE_1 && inline_burns(entry) > 0) ||
             (column == GRADE_2 && inline_burns(entry) > 1))
        sqlite3_result_int64(result,
                             scan->store->grades.ids.items[entry->grade[column == GRADE_2]]);
    else if (column == MORE_FUEL && entry->burns > inline_burns(entry))
        give_more_fuel(result, scan->store, entry);
    else if (column == STOCKS && entry->stocks.count > 0)
        give_stocks(result, scan->store, entry);
    return SQLITE_OK;
}

static bool has_only_usual_columns(const Entry *entry)
{
    for (EntryColumn column = PORT_H; column < ENTRY_COLUMNS; column++)
        if (!is_empty(figure(entry, column)))
            return false;
    return entry->note[0] == '\0' && entry->unread_fuel[0] == '\0' && entry->stocks.count == 0 &&
           entry->burns == inline_burns(entry);
}

void store_add_entries(Store *store, size_t ship, const Entries *entries)
{
    store->traffic = &(EntryTraffic){.ship_id = db_ship_id(store, ship), .outgoing = entries};
    bool is_usual = true;
    bool has_positions = false;
    EACH (entry, entries) {
        is_usual &= has_only_usual_columns(entry);
        has_positions |= position_is_known(entry->position);
    }
    if (!is_usual)
        RUN(store,
            "UPDATE ship SET has_rare_columns = 1, has_positions = has_positions OR ? WHERE id = ?",
            as_int(has_positions), as_int(store->traffic->ship_id));
    if (entries->count > 0)
        RUN(store, is_usual ? INSERT_NEW(USUAL_COLUMNS) : INSERT_NEW(COLUMNS_AFTER_SHIP),
            NO_VALUES);
    store->traffic = NULL;
}

static double figure_in(sqlite3_value *value)
{
    return sqlite3_value_type(value) == SQLITE_NULL ? EMPTY : sqlite3_value_double(value);
}

/* Neighbouring rows mostly have the same text, and share it. */
static const char *text_in(sqlite3_value *value, const char *previous, Arena *arena)
{
    const char *text = (const char *)sqlite3_value_text(value);
    return text == NULL ? "" : arena_text_like(arena, text, previous);
}

static size_t grade_with_id(const Store *store, double id)
{
    const IdMap *grades = &store->grades;
    return id >= 0 && id < (double)grades->indexes.count ? grades->indexes.items[(size_t)id]
                                                         : NOT_FOUND;
}

/* The next of a JSON text's numbers, however they are nested; empty for null. */
static double next_number(const char **json)
{
    const char *start = *json + strspn(*json, "[],");
    *json = start + strcspn(start, "[],");
    *json += strspn(*json, "[],");
    return *start == 'n' ? EMPTY : strtod(start, NULL);
}

static bool take_stocks(const Store *store, const char *json, Entry *entry)
{
    if (json == NULL)
        return true;
    size_t most = strlen(json) / strlen("[1,0,0]");
    entry->stocks.items = arena_new(store->traffic->arena, most, sizeof(Stock));
    while (*json != '\0' && entry->stocks.count < most) {
        Stock *stock = &entry->stocks.items[entry->stocks.count++];
        stock->grade = grade_with_id(store, next_number(&json));
        stock->remaining_t = next_number(&json);
        stock->bunkered_t = next_number(&json);
        if (stock->grade == NOT_FOUND)
            return false;
    }
    return true;
}

static bool add_burn(const Store *store, Entry *entry, double grade_id, double tonnes)
{
    size_t grade = grade_with_id(store, grade_id);
    if (grade == NOT_FOUND || entry->burns == MOST_BURNS)
        return false;
    entry->grade[entry->burns] = (uint16_t)grade;
    entry->fuel_t[entry->burns++] = tonnes;
    return true;
}

static bool take_inline_burns(const Store *store, sqlite3_value **row, Entry *entry)
{
    bool is_sound = true;
    for (int column = GRADE_1; column <= GRADE_2; column += GRADE_2 - GRADE_1) {
        double grade = sqlite3_value_double(row[column]);
        is_sound &=
            grade == 0 || add_burn(store, entry, grade, sqlite3_value_double(row[column + 1]));
    }
    return is_sound;
}

static bool take_rare_columns(const Store *store, sqlite3_value **row, Entry *entry)
{
    Arena *arena = store->traffic->arena;
    entry->port_h = figure_in(row[PORT_H]);
    entry->stated_h = figure_in(row[STATED_H]);
    entry->unread_fuel = text_in(row[UNREAD_FUEL], "", arena);
    entry->manoeuvre_h = sqlite3_value_double(row[MANOEUVRE_H]);
    entry->ground_miles = sqlite3_value_double(row[GROUND_MILES]);
    entry->position =
        (Position){sqlite3_value_double(row[LATITUDE]), sqlite3_value_double(row[LONGITUDE])};
    entry->note = text_in(row[NOTE], "", arena);
    bool is_sound = true;
    const char *json = (const char *)sqlite3_value_text(row[MORE_FUEL]);
    while (is_sound && json != NULL && *json != '\0') {
        double grade = next_number(&json);
        is_sound = add_burn(store, entry, grade, next_number(&json));
    }
    return is_sound && take_stocks(store, (const char *)sqlite3_value_text(row[STOCKS]), entry);
}

static void take_entry(sqlite3_context *context, int count, sqlite3_value **row)
{
    Store *store = sqlite3_user_data(context);
    EntryTraffic *traffic = store->traffic;
    if (sqlite3_value_int64(row[PARSED_VERSION]) != traffic->parsed_id) {
        traffic->parsed_id = sqlite3_value_int64(row[PARSED_VERSION]);
        traffic->parsed = db_parsed_version_for(store, traffic->parsed_id, traffic->range);
    }
    if (traffic->parsed == NULL)
        return;
    Entries *entries = traffic->incoming;
    const char *voyage = entries->count > 0 ? LIST_LAST(entries)->voyage : "";
    unsigned form = (unsigned)sqlite3_value_int(row[FORM]);
    Time at = sqlite3_value_int64(row[AT]);
    LIST_ADD(entries,
             (Entry){
                 .header = {.at = at,
                            .until = at + sqlite3_value_int(row[SPAN_S]),
                            .parsed = traffic->parsed,
                            .turn = sqlite3_value_int(row[TURN]),
                            .line = sqlite3_value_int(row[LINE]),
                            .form = form >= STORED_ROUNDED_SPAN ? FORM_SPAN : (TimeForm)form,
                            .rounded = form == STORED_ROUNDED_SPAN},
                 .activity = (Activity)sqlite3_value_int(row[ACTIVITY]),
                 .load = (Load)sqlite3_value_int(row[LOAD]),
                 .voyage = text_in(row[VOYAGE], voyage, traffic->arena),
                 .cargo_t = figure_in(row[CARGO_T]),
                 .miles = sqlite3_value_double(row[MILES]),
                 .power_kw = figure_in(row[POWER_KW]),
                 .power_pct = figure_in(row[POWER_PCT]),
                 .underway_h = figure_in(row[UNDERWAY_H]),
                 .port_h = EMPTY,
                 .stated_h = EMPTY,
                 .unread_fuel = "",
                 .note = "",
             });
    Entry *entry = LIST_LAST(entries);
    bool is_sound = take_inline_burns(store, row, entry) &&
                    (count < ENTRY_COLUMNS || take_rare_columns(store, row, entry));
    entry_place(entry);
    if (!is_sound || form > STORED_ROUNDED_SPAN || entry->activity > ACTIVITY_REPAIR ||
        entry->load > LOAD_UNSTATED) {
        db_damaged(store, "an entry has an unknown grade, mode or load");
        entries->count--;
    }
}

void store_load_entries(Store *store, RowRange range, Arena *arena, Entries *entries)
{
    entries->count = 0;
    store->traffic = &(EntryTraffic){.range = range, .arena = arena, .incoming = entries};
    Value ship = as_int(db_ship_id(store, range.ship));
    bool is_usual = QUERY_INT(store, "SELECT has_rare_columns FROM ship WHERE id = ?", ship) == 0;
    RUN(store, is_usual ? TAKE_STORED(USUAL_COLUMNS) : TAKE_STORED(COLUMNS_AFTER_SHIP), ship,
        as_int(range.first), as_int(range.end));
    store->traffic = NULL;
    db_apply_versions(store, KIND_LOG, range, entries->items, entries->count, sizeof(Entry));
}

void db_connect_entries(Store *store)
{
    static const sqlite3_module module = {
        .xConnect = table_connect,
        .xDisconnect = table_disconnect,
        .xBestIndex = table_plan,
        .xOpen = scan_open,
        .xClose = scan_close,
        .xFilter = scan_start,
        .xNext = scan_next,
        .xEof = scan_is_over,
        .xColumn = scan_column,
    };
    static const int column_counts[] = {PORT_H, ENTRY_COLUMNS};
    if (store_is_sound(store))
        db_succeeded(store, sqlite3_create_module(store->db, "new_entries", &module, store));
    for (size_t i = 0; i < COUNT(column_counts) && store_is_sound(store); i++)
        db_succeeded(store, sqlite3_create_function(store->db, "take_entry", column_counts[i],
                                                    SQLITE_UTF8 | SQLITE_DIRECTONLY, store,
                                                    take_entry, NULL, NULL));
}
