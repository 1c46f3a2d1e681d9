#include "job/workspace/rebuilding.h"

#include "base/files.h"
#include "base/message.h"
#include "job/workspace/backup_list.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

/* It has the time, a space, and the lost store's last backup if there was one. Later backups are of
 * the new store. */
#define NOTE_NAME "slowsteam.rebuilt"

/* Less than the 30 nights for which the sample schedule keeps that backup. */
enum { DAYS_TOLD = 28 };

bool folder_has_had_store(const char *folder)
{
    Arena arena = {0};
    bool has_had_store = stamp_of(path_join(&arena, folder, WRITTEN_LIST_NAME)).size > 0 ||
                         stamp_of(path_join(&arena, folder, BACKUP_LIST_NAME)).size > 0;
    arena_free(&arena);
    return has_had_store;
}

bool rebuilding_note(const char *folder, Time now_utc, Error *error)
{
    Arena arena = {0};
    Backups backups = {0};
    backup_list_read(folder, &arena, &backups);
    const char *line = arena_format(&arena, "%" PRId64 " %s\n", now_utc,
                                    backups.count > 0 ? LIST_LAST(&backups)->path : "");
    bool is_noted = files_save(path_join(&arena, folder, NOTE_NAME), line, strlen(line), error);
    LIST_FREE(&backups);
    arena_free(&arena);
    return is_noted;
}

const char *rebuilding_warning(Arena *arena, const char *folder, Time now_utc)
{
    char *rest = files_read_text(arena, path_join(arena, folder, NOTE_NAME));
    Time rebuilt_utc = strtoll(rest, &rest, 10);
    if (rebuilt_utc <= 0 || now_utc - rebuilt_utc > DAYS_TOLD * DAY)
        return NULL;
    const char *backup = strchr(strsep(&rest, "\n"), '/');
    const char *advice =
        backup != NULL && files_exists(backup)
            ? message_deferred(arena,
                               "To get them back, move slowsteam.db away and run: slowsteam "
                               "restore \"%s\" \"%s\"",
                               backup, folder)
            : message_deferred(arena,
                               "No backup is known here. If you have one, move slowsteam.db away "
                               "and run: slowsteam restore BACKUP \"%s\". If not, enter those "
                               "payments and decisions again",
                               folder);
    return message_deferred(
        arena,
        "the store was missing or empty, and has been built anew from the folders. It may lack "
        "earlier versions of files, payments from lists that were saved over or removed, "
        "withdrawals and rulings, so check the payroll before paying. %s",
        advice);
}

void rebuilding_forget(const char *folder)
{
    Arena arena = {0};
    unlink(path_join(&arena, folder, NOTE_NAME));
    arena_free(&arena);
}
