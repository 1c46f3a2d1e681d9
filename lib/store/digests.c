#include "store/digests.h"

#include "store/db.h"
#include "store/tables.h"

#include <endian.h>
#include <string.h>

/* Each row is ROW and then its values, and a table ends with END. A value is SQLite's code for its
 * type; then, unless it is NULL, 8 bytes from the lowest: the integer, the double's bits, or the
 * number of bytes that follow. */
enum { ROW = 'r', END = 'e' };

/* Signed papers rest on these. Never change them: a new figure needs a new kind of digest. */
static const char *const FROZEN[] = {
    "SELECT month, edition, price FROM closed_month WHERE closing = ? ORDER BY 1",
    "SELECT month, year_price FROM closed_month WHERE year_price_by = ? ORDER BY 1",
    "SELECT month, ship, holds, " ACCOUNT_FIGURE_COLUMNS
    ", at_stake_t, accepted FROM account WHERE closing = ? ORDER BY 1, 2",
    "SELECT month, ship, number, start_time, end_time, voyage, load, file, line, last_line, "
    "other_files, " MODE_FIGURE_COLUMNS " FROM mode WHERE closing = ? ORDER BY 1, 2, 3",
    "SELECT month, " BALANCE_COLUMNS " FROM balance WHERE closing = ? ORDER BY 1, 2, 3",
};

static void write_value(Cursor cursor, int column, Buffer *out)
{
    int type = sqlite3_column_type(cursor.statement, column);
    buffer_add_char(out, (char)type);
    if (type == SQLITE_NULL)
        return;
    bool has_bytes = type == SQLITE_TEXT || type == SQLITE_BLOB;
    const void *bytes = has_bytes ? sqlite3_column_blob(cursor.statement, column) : NULL;
    uint64_t word = (uint64_t)(has_bytes ? sqlite3_column_bytes(cursor.statement, column)
                                         : int_at(cursor, column));
    if (type == SQLITE_FLOAT)
        memcpy(&word, &(double){real_at(cursor, column)}, sizeof word);
    buffer_add(out, &(uint64_t){htole64(word)}, sizeof word);
    if (bytes != NULL)
        buffer_add(out, bytes, word);
}

static void write_rows(Cursor cursor, Spill *bytes)
{
    Buffer row = {0};
    while (cursor_next(cursor)) {
        buffer_truncate(&row, 0);
        buffer_add_char(&row, ROW);
        for (int column = 0; column < sqlite3_column_count(cursor.statement); column++)
            write_value(cursor, column, &row);
        spill_add(bytes, row.bytes, row.length);
    }
    spill_add(bytes, &(char){END}, 1);
    buffer_free(&row);
    error_adopt(&cursor.store->error, &bytes->error);
}

Digest store_frozen_digest(Store *store, int64_t closing)
{
    Spill bytes = {0};
    for (size_t i = 0; i < COUNT(FROZEN); i++)
        write_rows(QUERY(store, FROZEN[i], as_int(closing)), &bytes);
    Digest digest = digest_of_spill(&bytes);
    error_adopt(&store->error, &bytes.error);
    spill_free(&bytes);
    return digest;
}

double store_frozen_saving(Store *store, Period period, int64_t record)
{
    double saving_t = EMPTY;
    for (Cursor cursor = QUERY(store,
                               "SELECT sum(a.saving_t) FROM closed_month c JOIN account a USING "
                               "(closing, month) WHERE c.month BETWEEN ?1 AND ?2 AND c.closing <= "
                               "?3 AND (c.reopened IS NULL OR c.reopened > ?3)",
                               as_int(period.first), as_int(period.last), as_int(record));
         cursor_next(cursor);)
        saving_t = real_at(cursor, 0);
    return saving_t;
}

void store_write_checkpoint(Store *store, Spill *bytes)
{
    for (const DerivedTable *table = DERIVED_TABLES; table->name != NULL; table++)
        write_rows(
            QUERY(store, arena_format(&store->arena, "SELECT * FROM %s", table->name), NO_VALUES),
            bytes);
}

typedef struct {
    Spill *bytes;
    size_t next;   /* the first byte that is not yet in the window */
    Buffer window; /* a spill is slow to read in small pieces */
    size_t at;
    bool is_short;
} Reader;

/* They last until the next call; NULL past the end. */
static const char *read_bytes(Reader *reader, size_t length)
{
    size_t left = reader->window.length - reader->at;
    reader->is_short |= length > left + reader->bytes->size - reader->next;
    if (reader->is_short)
        return NULL;
    if (length > left) {
        size_t wanted = SMALLER(length + MIB, reader->bytes->size - reader->next + left);
        reader->next -= left;
        buffer_truncate(&reader->window, 0);
        reader->next +=
            spill_read(reader->bytes, reader->next, buffer_extend(&reader->window, wanted), wanted);
        reader->at = 0;
    }
    reader->at += length;
    return reader->window.bytes + reader->at - length;
}

static int read_mark(Reader *reader)
{
    const char *mark = read_bytes(reader, 1);
    return mark == NULL ? END : *mark;
}

static Value read_value(Reader *reader, Arena *arena)
{
    int type = read_mark(reader);
    uint64_t word = 0;
    const char *bytes = type == SQLITE_NULL ? NULL : read_bytes(reader, sizeof word);
    if (bytes == NULL)
        return as_real(EMPTY);
    memcpy(&word, bytes, sizeof word);
    word = le64toh(word);
    if (type == SQLITE_INTEGER)
        return as_int((int64_t)word);
    if (type == SQLITE_FLOAT) {
        double real = 0;
        memcpy(&real, &word, sizeof real);
        return as_real(real);
    }
    bytes = read_bytes(reader, word);
    const char *kept = bytes == NULL ? NULL : arena_slice(arena, bytes, word);
    return type == SQLITE_TEXT || kept == NULL ? as_text(kept) : as_blob(kept, word);
}

static void read_rows(Store *store, const char *table, Reader *reader)
{
    size_t columns =
        (size_t)QUERY_INT(store, "SELECT count(*) FROM pragma_table_info(?)", as_text(table));
    Buffer sql = {0};
    buffer_format(&sql, "INSERT INTO %s VALUES (?", table);
    for (size_t i = 1; i < columns; i++)
        buffer_add_text(&sql, ", ?");
    buffer_add_char(&sql, ')');
    const char *insert = buffer_finish(&sql, &store->arena);
    Value *values = arena_new(&store->arena, columns + 1, sizeof *values);
    while (store_is_sound(store) && read_mark(reader) == ROW) {
        Arena texts = {0};
        for (size_t i = 0; i < columns; i++)
            values[i] = read_value(reader, &texts);
        db_run(store, insert, values);
        arena_free(&texts);
    }
}

void store_read_checkpoint(Store *store, Spill *bytes)
{
    Reader reader = {.bytes = bytes};
    db_script(store, "PRAGMA defer_foreign_keys = ON");
    for (const DerivedTable *table = DERIVED_TABLES; table->name != NULL; table++)
        read_rows(store, table->name, &reader);
    error_adopt(&store->error, &bytes->error);
    if (reader.is_short)
        db_damaged(store, "the checkpoint of its upgrade is cut short");
    buffer_free(&reader.window);
}
