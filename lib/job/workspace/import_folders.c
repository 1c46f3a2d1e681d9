#include "job/workspace/import_folders.h"

#include "base/text.h"

#include <limits.h>

#define TAKES(kind) (1U << KIND_##kind)

/* Ships can write in the inbox, so it takes only the kinds that are named here. */
static const struct {
    const char *name;
    unsigned kinds;
} FOLDERS[] = {{"inbox", TAKES(LOG) | TAKES(STATEMENTS) | TAKES(PAYMENTS)}, {"office", UINT_MAX}};

void import_folders_scan(const char *workspace, Arena *arena, FoundFiles *files)
{
    for (size_t i = 0; i < COUNT(FOLDERS); i++) {
        const char *location = path_join(arena, workspace, FOLDERS[i].name);
        if (files_exists(location))
            folders_scan(location, FOLDERS[i].name, arena, files);
    }
}

static size_t find_folder(const char *path)
{
    for (size_t i = 0; i < COUNT(FOLDERS); i++)
        if (text_starts(path, FOLDERS[i].name) &&
            strchr("/", path[strlen(FOLDERS[i].name)]) != NULL)
            return i;
    return NOT_FOUND;
}

bool import_folder_takes(const char *path, FileKind kind, Faults *faults)
{
    size_t folder = find_folder(path);
    return folder == NOT_FOUND || (FOLDERS[folder].kinds & (1U << kind)) != 0 ||
           fault_in_file(faults, 0, "",
                         "found a table that only the office may give, in a folder that ships "
                         "can write in: move it to office/");
}
