/* Storing and loading the rows of any table but a log, by the table's description. */
#include "store/db.h"
#include "store/rows.h"

#include <string.h>

enum { PARSED, LINE, TURN, AT, FIRST_FIELD };

static void make_sql(Store *store, const TableSpec *spec)
{
    if (store->record_sql[spec->kind].insert != NULL)
        return;
    Buffer names = {0};
    Buffer slots = {0};
    for (const Field *field = spec->fields; field < spec->fields + spec->field_count; field++) {
        buffer_format(&names, ", \"%s\"", field->key);
        if (field->type == FIELD_TIME)
            buffer_format(&names, ", %s_has_clock", field->key);
        buffer_add_text(&slots, field->type == FIELD_TIME ? ", ?, ?" : ", ?");
    }
    store->record_sql[spec->kind].insert = arena_format(
        &store->arena, "INSERT INTO %s (parsed, line, turn, at%s) VALUES (?, ?, ?, ?%s)",
        spec->stored_in, names.bytes, slots.bytes);
    store->record_sql[spec->kind].select = arena_format(
        &store->arena,
        "SELECT parsed, line, turn, at%s FROM %s WHERE at >= ? AND at < ? AND %s = ?", names.bytes,
        spec->stored_in, spec->makes_stale == STALE_ACCOUNTS ? "ship" : "0");
    buffer_free(&names);
    buffer_free(&slots);
}

/* What is left out is NULL. */
static Value value_of(Store *store, FieldType type, const void *place, Arena *arena)
{
    const Value none = as_text(NULL);
    switch (type) {
    case FIELD_NUMBER:
        return as_real(*(const double *)place);
    case FIELD_NAME:
    case FIELD_TEXT:
        return as_text(*(const char *const *)place);
    case FIELD_SHIP:
        return as_id(db_ship_id(store, *(const size_t *)place));
    case FIELD_TIME:
        return ((const WrittenTime *)place)->is_given ? as_int(((const WrittenTime *)place)->time)
                                                      : none;
    case FIELD_DAY:
        return *(const Time *)place == NO_DATE ? none : as_int(*(const Time *)place);
    case FIELD_PERIOD:
        return as_text(arena_text(arena, period_text(*(const Period *)place).text));
    default:
        return as_int(*(const int *)place);
    }
}

void store_add_records(Store *store, const TableSpec *spec, const RowHeaders *records)
{
    make_sql(store, spec);
    Arena arena = {0};
    Value *values = arena_new(&arena, FIRST_FIELD + 2 * spec->field_count + 1, sizeof *values);
    EACH (record, records) {
        values[PARSED] = as_int((*record)->parsed->id);
        values[LINE] = as_int((*record)->line);
        values[TURN] = as_int((*record)->turn);
        values[AT] = as_int((*record)->at);
        Value *next = values + FIRST_FIELD;
        for (const Field *field = spec->fields; field < spec->fields + spec->field_count; field++) {
            const void *place = (const char *)*record + field->offset;
            *next++ = value_of(store, field->type, place, &arena);
            if (field->type == FIELD_TIME)
                *next++ = as_int(((const WrittenTime *)place)->has_clock);
        }
        if ((*record)->status != ROW_REPEAT)
            db_run(store, store->record_sql[spec->kind].insert, values);
    }
    arena_free(&arena);
}

static int count_words(const Word *words)
{
    int count = 0;
    while (words[count].name != NULL)
        count++;
    return count;
}

static void fetch_field(Cursor cursor, int column, const Field *field, void *place, Arena *arena)
{
    switch (field->type) {
    case FIELD_NUMBER:
        *(double *)place = real_at(cursor, column);
        break;
    case FIELD_NAME:
    case FIELD_TEXT:
        *(const char **)place = kept_text(cursor, column, arena);
        break;
    case FIELD_SHIP:
        *(size_t *)place = db_ship_at(cursor, column);
        break;
    case FIELD_TIME:
        *(WrittenTime *)place = (WrittenTime){
            !is_null_at(cursor, column), int_at(cursor, column + 1) != 0, int_at(cursor, column)};
        break;
    case FIELD_DAY:
        *(Time *)place = is_null_at(cursor, column) ? NO_DATE : int_at(cursor, column);
        break;
    case FIELD_PERIOD:
        *(Period *)place = period_holding(PERIOD_MONTH, FIRST_MONTH);
        if (!period_parse(text_at(cursor, column), place))
            db_damaged(cursor.store, DEFERRED("a row has no period"));
        break;
    case FIELD_WORD:
        *(int *)place = enum_at(cursor, column, count_words(field->words) - !field->optional);
        break;
    default:
        *(int *)place =
            field->type == FIELD_MONTH ? month_at(cursor, column) : small_at(cursor, column);
    }
}

void *store_load_records(Store *store, const TableSpec *spec, RowRange range, Arena *arena,
                         size_t *count)
{
    make_sql(store, spec);
    char *records = NULL;
    size_t capacity = 0;
    *count = 0;
    for (Cursor cursor = QUERY(store, store->record_sql[spec->kind].select, as_int(range.first),
                               as_int(range.end), as_int(db_ship_id(store, range.ship)));
         cursor_next(cursor);) {
        const ParsedVersion *parsed = db_parsed_version_for(store, int_at(cursor, PARSED), range);
        if (parsed == NULL)
            continue;
        if (*count == capacity)
            records = list_grow(records, &capacity, spec->record_size);
        void *record = memset(records + (*count)++ * spec->record_size, 0, spec->record_size);
        *(RowHeader *)record = (RowHeader){
            .parsed = parsed, .line = small_at(cursor, LINE), .turn = small_at(cursor, TURN)};
        int column = FIRST_FIELD;
        for (const Field *field = spec->fields; field < spec->fields + spec->field_count; field++) {
            fetch_field(cursor, column, field, (char *)record + field->offset, arena);
            column += field->type == FIELD_TIME ? 2 : 1;
        }
        spec->complete(record, store->registry);
    }
    db_apply_versions(store, spec->kind, range, records, *count, spec->record_size);
    return records;
}
