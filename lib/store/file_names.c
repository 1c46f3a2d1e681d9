#include "store/file_names.h"

#include "store/db.h"
#include "store/parsed_versions.h"

StoredCopy store_find_copy(Store *store, const char *path, const Digest *sha256, size_t ship,
                           Arena *arena)
{
    StoredCopy copy = {0};
    for (Cursor cursor = QUERY(
             store,
             "SELECT f.path, r.retired IS NULL, j.modified_ns FROM journal j JOIN parsed_version r "
             "ON r.version = j.number JOIN file f ON f.id = r.file "
             "WHERE j.sha256 = ?2 AND (?3 = 0 OR EXISTS (SELECT 1 FROM ship_span WHERE "
             "parsed = r.id AND ship = ?3)) "
             "ORDER BY 2 DESC, f.path = ?1 DESC, r.id DESC LIMIT 1",
             as_text(path), as_text(sha256->hex), as_int(db_ship_id(store, ship)));
         cursor_next(cursor);)
        copy = (StoredCopy){kept_text(cursor, 0, arena), int_at(cursor, 1) != 0, int_at(cursor, 2)};
    return copy;
}

void store_files_like(Store *store, const char *path, Arena *arena, Texts *paths)
{
    for (Cursor cursor =
             QUERY(store,
                   "WITH latest AS (SELECT f.path, j.sha256, (SELECT group_concat(ship) FROM "
                   "ship_span WHERE parsed = r.id) AS ships "
                   "FROM file f JOIN parsed_version r ON r.id = (SELECT max(id) FROM "
                   "parsed_version WHERE file = "
                   "f.id AND retired IS NULL) JOIN journal j ON j.number = r.version) "
                   "SELECT other.path FROM latest own JOIN latest other ON other.sha256 = "
                   "own.sha256 AND other.ships IS own.ships AND other.path != own.path "
                   "WHERE own.path = ? ORDER BY 1",
                   as_text(path));
         cursor_next(cursor);)
        LIST_ADD(paths, kept_text(cursor, 0, arena));
}

OtherName store_other_name(Store *store, const char *name, Arena *arena)
{
    OtherName other = {0};
    for (Cursor cursor =
             QUERY(store,
                   "SELECT f.path, n.sha256 FROM file_name n JOIN file f ON f.id = n.file WHERE "
                   "n.path = ?1 AND NOT EXISTS (SELECT 1 FROM file WHERE path = ?1)",
                   as_text(name));
         cursor_next(cursor);)
        other = (OtherName){kept_text(cursor, 0, arena), digest_from_hex(text_at(cursor, 1))};
    return other;
}

bool store_add_name(Store *store, const char *path, const char *name, const Digest *sha256)
{
    int64_t file = store_find_file(store, path);
    if (file != 0)
        RUN(store, "REPLACE INTO file_name VALUES (?, ?, ?)", as_text(name), as_int(file),
            as_text(sha256->hex));
    return file != 0;
}

bool store_rename_file(Store *store, const char *path, const char *name, const Digest *sha256)
{
    if (store_find_file(store, name) != 0 || !store_add_name(store, path, path, sha256))
        return false;
    RUN(store, "UPDATE file SET path = ? WHERE path = ?", as_text(name), as_text(path));
    RUN(store,
        "UPDATE parse_finding SET file = ?1 WHERE file = ?2 AND parsed IN (SELECT r.id FROM "
        "parsed_version r JOIN file f ON f.id = r.file WHERE f.path = ?1)",
        as_text(name), as_text(path));
    store_forget_parsed_versions(store);
    return true;
}
