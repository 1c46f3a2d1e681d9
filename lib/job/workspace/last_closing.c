#include "job/workspace/last_closing.h"

#include "base/files.h"
#include "base/text.h"
#include "job/workspace/backup_list.h"
#include "store/journal.h"

#include <inttypes.h>

/* The note is one line: the record's number and its link. */

bool last_closing_note(const char *folder, Store *store, Error *error)
{
    Arena arena = {0};
    JournalRecord closing = store_record(store, store_latest_closing(store), &arena);
    const char *path = path_join(&arena, folder, LAST_CLOSING_NAME);
    const char *line = arena_format(&arena, "%" PRId64 " %s\n", closing.number, closing.link.hex);
    bool is_noted = closing.number == 0 || text_is(files_read_text(&arena, path), line) ||
                    files_save(path, line, strlen(line), error);
    arena_free(&arena);
    return is_noted;
}

/* A note that cannot be read still shows that there was a closing. */
bool last_closing_is_in(const char *folder, Store *store)
{
    Arena arena = {0};
    const char *path = path_join(&arena, folder, LAST_CLOSING_NAME);
    char *line = files_read_text(&arena, path);
    JournalMark closing;
    bool is_in = !files_exists(path) || (store != NULL && (journal_mark_parse(&line, &closing)
                                                               ? store_has_mark(store, &closing)
                                                               : store_latest_closing(store) != 0));
    arena_free(&arena);
    return is_in;
}

bool last_closing_tell_loss(const char *folder, Error *error)
{
    Arena arena = {0};
    Backups backups = {0};
    backup_list_read(folder, &arena, &backups);
    error_set(
        error, ERROR_SYSTEM,
        "a period was closed in this workspace, but its store is missing, empty or from before "
        "that closing. Move slowsteam.db away if it is there, and run: slowsteam restore \"%s\" "
        "\"%s\". "
        "To give up the closings on purpose and go on without them, delete %s",
        backups.count > 0 ? LIST_LAST(&backups)->path : "BACKUP", folder,
        path_join(&arena, folder, LAST_CLOSING_NAME));
    LIST_FREE(&backups);
    arena_free(&arena);
    return false;
}
