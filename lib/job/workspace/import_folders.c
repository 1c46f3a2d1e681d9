#include "job/workspace/import_folders.h"

#include "base/text.h"
#include "input/forms/file_specs.h"

void import_folders_scan(const char *workspace, Arena *arena, FoundFiles *files)
{
    static const char *const folders[] = {"inbox", "office"};
    for (size_t i = 0; i < COUNT(folders); i++) {
        const char *location = path_join(arena, workspace, folders[i]);
        if (files_exists(location))
            folders_scan(location, folders[i], arena, files);
    }
}

bool import_folder_takes(const char *path, FileKind kind, Faults *faults)
{
    return !file_spec(kind)->is_for_office ||
           !(text_starts(path, "inbox/") || text_is(path, "inbox")) ||
           fault_in_file(faults, 0, "",
                         "found a table that only the office may give, in a folder that ships "
                         "can write in: move it to office/");
}
