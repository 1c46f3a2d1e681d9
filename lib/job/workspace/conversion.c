#include "job/workspace/conversion.h"

#include "base/text.h"
#include "input/table/source.h"
#include "store/kept_files.h"

/* Before the conversion's SHA-256. */
#define DETAIL "xlsx "

Spill *conversion_make(const Host *host, Spill *original, Spill *converted, Faults *faults,
                       Error *error)
{
    const char *ending = source_foreign_ending(original);
    Error failure = {0};
    if (ending == NULL)
        return original;
    if (host->convert_workbook(original, ending, converted, &failure))
        return converted;
    if (failure.kind == ERROR_REFUSED)
        fault_in_file(faults, 0, "", "%s", failure.message);
    else
        error_adopt(error, &failure);
    return NULL;
}

const char *conversion_keep(Store *store, Spill *converted, Arena *arena)
{
    if (converted->size == 0)
        return "";
    Digest sha256 = digest_of_spill(converted);
    store_keep_bytes(store, &sha256, converted);
    return arena_format(arena, DETAIL "%s", sha256.hex);
}

bool conversion_fetch(Store *store, const JournalRecord *version, Spill *bytes)
{
    Digest sha256 = text_starts(version->detail, DETAIL)
                        ? digest_from_hex(version->detail + strlen(DETAIL))
                        : version->sha256;
    return store_fetch_file(store, &sha256, bytes);
}
