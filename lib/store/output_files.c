#include "store/output_files.h"

#include "store/db.h"

OutputNote store_output(Store *store, const char *path)
{
    OutputNote note = {0};
    for (Cursor cursor = QUERY(
             store, "SELECT made_from, content, size, modified_ns FROM output_file WHERE path = ?",
             as_text(path));
         cursor_next(cursor);)
        note = (OutputNote){true, (uint64_t)int_at(cursor, 0), (uint64_t)int_at(cursor, 1),
                            int_at(cursor, 2), int_at(cursor, 3)};
    return note;
}

void store_note_output(Store *store, const char *path, OutputNote note)
{
    RUN(store, "REPLACE INTO output_file VALUES (?, ?, ?, ?, ?)", as_text(path),
        as_int((int64_t)note.made_from), as_int((int64_t)note.content), as_int(note.size),
        as_int(note.modified_ns));
}

void store_forget_output(Store *store, const char *path)
{
    RUN(store, "DELETE FROM output_file WHERE path = ?", as_text(path));
}

void store_list_outputs(Store *store, Arena *arena, Texts *paths)
{
    for (Cursor cursor = QUERY(store, "SELECT path FROM output_file", NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(paths, kept_text(cursor, 0, arena));
}

bool store_has_outputs_in(Store *store, const char *folder)
{
    return QUERY_INT(
               store,
               "SELECT EXISTS (SELECT 1 FROM output_file WHERE path BETWEEN ?1 AND ?1 || '~')",
               as_text(folder)) != 0;
}
