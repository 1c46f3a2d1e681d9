#include "job/publish/own_files.h"

#include "base/files.h"
#include "base/text.h"
#include "base/zip_xml.h"
#include "job/workspace/rebuilding.h"

/* Lines are only added, so writers need no lock: "+PATH", "-PATH", or ADOPTED. */
#define ADOPTED "adopted"

static void apply_line(OwnFiles *own, const char *line)
{
    own->has_adopted |= text_is(line, ADOPTED);
    if (line[0] == '+')
        LIST_ADD(&own->paths, line + 1);
    if (line[0] == '+' || line[0] == '-')
        map_put_text(&own->recorded, line + 1, line[0] == '+' ? 0 : NOT_FOUND);
}

static void add_line(OwnFiles *own, const char *line)
{
    apply_line(own, line);
    /* The first break ends a line that a crash cut short. */
    buffer_format(&own->unsaved, own->unsaved.length == 0 ? "\n%s\n" : "%s\n", line);
}

OwnFiles own_files_read(const char *folder)
{
    OwnFiles own = {.folder = folder};
    char *rest = files_read_text(&own.arena, path_join(&own.arena, folder, WRITTEN_LIST_NAME));
    while (rest != NULL)
        apply_line(&own, strsep(&rest, "\n"));
    return own;
}

static bool is_recorded(const OwnFiles *own, const char *path)
{
    return map_get_text(&own->recorded, path) != NOT_FOUND;
}

/* Every release has named itself as the author of its workbooks. */
static bool can_be_adopted(const char *location)
{
    if (!text_ends(location, ".xlsx"))
        return true;
    ZipXml *workbook = zip_xml_from_file(location, &(Error){0});
    bool is_ours = workbook != NULL &&
                   zip_xml_mentions(workbook, "docProps/core.xml", "lastModifiedBy>slowsteam<");
    zip_xml_free(workbook);
    return is_ours;
}

bool own_files_has(OwnFiles *own, const char *path)
{
    return is_recorded(own, path) ||
           (!own->has_adopted && can_be_adopted(path_join(&own->arena, own->folder, path)));
}

bool own_files_reserve(OwnFiles *own, const char *path, Error *error)
{
    if (is_recorded(own, path))
        return true;
    const char *location = path_join(&own->arena, own->folder, path);
    if (stamp_of(location).modified_ns != 0 && !own_files_has(own, path))
        return error_set(error, ERROR_SYSTEM,
                         "cannot write %s: a file that the program did not write has that name, "
                         "and is left alone. Rename that file",
                         location);
    add_line(own, arena_format(&own->arena, "+%s", path));
    return true;
}

void own_files_forget(OwnFiles *own, const char *path)
{
    if (is_recorded(own, path))
        add_line(own, arena_format(&own->arena, "-%s", path));
}

void own_files_adopt(OwnFiles *own, const Texts *paths)
{
    EACH (path, paths)
        if (!own->has_adopted && !is_recorded(own, *path))
            add_line(own, arena_format(&own->arena, "+%s", *path));
}

void own_files_end_adoption(OwnFiles *own)
{
    if (!own->has_adopted)
        add_line(own, ADOPTED);
}

bool own_files_save(OwnFiles *own, Error *error)
{
    bool is_saved = own->unsaved.length == 0 ||
                    files_append(path_join(&own->arena, own->folder, WRITTEN_LIST_NAME),
                                 own->unsaved.bytes, own->unsaved.length, error);
    buffer_truncate(&own->unsaved, 0);
    return is_saved;
}

void own_files_free(OwnFiles *own)
{
    LIST_FREE(&own->paths);
    map_free(&own->recorded);
    buffer_free(&own->unsaved);
    arena_free(&own->arena);
}
