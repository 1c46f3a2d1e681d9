#include "job/import/importer.h"

#include "base/text.h"
#include "job/import/refusal.h"

FileOutcome *importer_note(Importer *importer, const char *path, FileResult result)
{
    ImportOutcome *outcome = importer->outcome;
    LIST_ADD(&outcome->files, (FileOutcome){arena_text(&outcome->arena, path), .result = result});
    if (result == FILE_REFUSED) {
        outcome->refused++;
        map_put_text(&importer->refused, path, 0);
    }
    return LIST_LAST(&outcome->files);
}

void importer_refuse(Importer *importer, const Faults *faults, Refusal like)
{
    enum { MOST_MONTHS = 24 }; /* a mistyped year must not mark every workbook */
    like.first = LARGER(like.first, like.last - MOST_MONTHS);
    refusal_note(importer->workspace, faults, like);
    EACH (fault, &faults->list)
        if (fault == faults->list.items || !text_is(fault[-1].file, fault->file))
            importer_note(importer, fault->file, FILE_REFUSED);
}

void importer_pass_on(Importer *importer, const Findings *findings)
{
    Arena *arena = &importer->outcome->arena;
    EACH (finding, findings) {
        if (finding->code == FINDING_ROW_SKIPPED) /* shown already, as a fault */
            continue;
        Finding copy = *finding;
        const char **texts[] = {&copy.file, &copy.text, &copy.other_text};
        for (size_t i = 0; i < COUNT(texts); i++)
            *texts[i] = arena_text(arena, *texts[i] == NULL ? "" : *texts[i]);
        LIST_ADD(&importer->outcome->notes, copy);
    }
}

bool copy_is_restored(StoredCopy copy, const char *path, FileStamp stamp, VersionFacts latest)
{
    /* Archives and some shares keep times to two seconds. */
    return copy.is_in_force && text_is(copy.path, path) &&
           llabs(stamp.modified_ns - copy.modified_ns) <= 2 * NANOSECONDS &&
           llabs(stamp.modified_ns - copy.modified_ns) <
               llabs(stamp.modified_ns - latest.modified_ns);
}

void importer_withdraw(Importer *importer, const char *path, Digest sha256)
{
    JournalRecord record =
        ledger_write(&importer->ledger,
                     (JournalRecord){.action = ACTION_WITHDRAW, .subject = path, .sha256 = sha256});
    ledger_withdraw(&importer->ledger, &record);
    importer_note(importer, path, FILE_WITHDRAWN);
}
