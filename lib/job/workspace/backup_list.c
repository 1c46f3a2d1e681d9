#include "job/workspace/backup_list.h"

#include "base/files.h"
#include "base/text.h"

#include <inttypes.h>

/* Each line has a Backup's members, with spaces between them. */
static bool parse_line(char *line, Backup *backup)
{
    if (!journal_mark_parse(&line, &backup->head))
        return false;
    backup->made_utc = strtoll(line, &line, 10);
    backup->is_dated = text_starts(line, " dated ");
    backup->path = strchr(line, '/');
    return backup->path != NULL;
}

void backup_list_read(const char *folder, Arena *arena, Backups *backups)
{
    char *rest = files_read_text(arena, path_join(arena, folder, BACKUP_LIST_NAME));
    while (rest != NULL) {
        Backup backup;
        if (parse_line(strsep(&rest, "\n"), &backup) && files_exists(backup.path))
            LIST_ADD(backups, backup);
    }
}

bool backup_list_add(const char *folder, Backup backup, Error *error)
{
    Arena arena = {0};
    Backups backups = {0};
    Buffer text = {0};
    backup.path = path_absolute(&arena, backup.path);
    backup_list_read(folder, &arena, &backups);
    LIST_KEEP(&backups, known, !text_is(known->path, backup.path));
    LIST_ADD(&backups, backup);
    EACH (each, &backups)
        buffer_format(&text, "%" PRId64 " %s %" PRId64 " %s %s\n", each->head.record,
                      each->head.link.hex, each->made_utc, each->is_dated ? "dated" : "named",
                      each->path);
    bool is_saved =
        files_save(path_join(&arena, folder, BACKUP_LIST_NAME), text.bytes, text.length, error);
    buffer_free(&text);
    LIST_FREE(&backups);
    arena_free(&arena);
    return is_saved;
}
