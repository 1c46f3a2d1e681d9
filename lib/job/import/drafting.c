#include "job/import/drafting.h"

#include "input/cell/input_limits.h"
#include "input/document.h"
#include "input/layout_draft.h"
#include "job/setup.h"
#include "job/workspace/conversion.h"
#include "job/workspace/folders.h"
#include "method/overlap/timeline.h"

enum { MOST_SHOWN_FAULTS = 10 };

static void add_up_ship(Entries *entries, DraftTrial *trial, double *tonnes)
{
    Timeline log = {0};
    timeline_build(entries, &log);
    EACH (stretch, &log) {
        const Entry *entry = stretch->entry;
        if (entry->activity == ACTIVITY_REPAIR)
            continue;
        trial->underway_h += stretch->underway_h;
        trial->port_h += stretch->port_h;
        trial->miles += entry->miles;
        for (size_t i = 0; i < entry->burns; i++)
            tonnes[entry->grade[i]] += entry->fuel_t[i];
    }
    LIST_FREE(&log);
    entries->count = 0;
}

static void add_up(Document *document, const Registry *registry, Arena *arena, DraftTrial *trial)
{
    double *tonnes = arena_new(arena, registry->grades.count, sizeof *tonnes);
    Spool *spool = &document->entries;
    Entries month_entries = {0};
    Entries entries = {0}; /* for their figures alone: their texts do not last */
    EACH (month, &spool->months) {
        spool_load(spool, month, NULL, &month_entries);
        EACH (entry, &month_entries)
            LIST_ADD(&entries, *entry);
        if (month == LIST_LAST(&spool->months) || month[1].ship != month->ship)
            add_up_ship(&entries, trial, tonnes);
    }
    Buffer fuel = {0};
    for (size_t grade = 0; grade < registry->grades.count; grade++)
        if (tonnes[grade] != 0)
            buffer_add_item(
                &fuel, ", ",
                told(arena, "%.3f t of %s", tonnes[grade], registry->grades.items[grade].name));
    trial->fuel = fuel.length == 0 ? TOLD("no fuel") : buffer_finish(&fuel, arena);
    trial->rows = document->rows;
    LIST_FREE(&month_entries);
    LIST_FREE(&entries);
}

static void try_draft(const Host *host, Rulebook *rulebook, const InputFile *file,
                      const Buffer *draft, Arena *arena, DraftTrial *trial)
{
    Spill bytes = {0};
    Document document = {0};
    Findings notes = {0};
    spill_add(&bytes, draft->bytes, draft->length);
    layout_read(
        &(InputFile){"drafted.csv", &bytes}, &LOG_SPEC,
        &(TableContext){rulebook->registry, arena, &document.faults, &notes, &document.error},
        &rulebook->layouts);
    if (faults_none(&document.faults))
        document_read(&document, file,
                      &(ReadOptions){rulebook, .layout = LIST_LAST(&rulebook->layouts)->name});
    trial->is_read = document.is_sound;
    if (trial->is_read)
        add_up(&document, rulebook->registry, arena, trial);
    faults_rewind(&document.faults, SMALLER(document.faults.list.count, MOST_SHOWN_FAULTS));
    host->show_faults(&document.faults);
    LIST_FREE(&notes);
    document_free(&document);
    spill_free(&bytes);
}

bool drafting_run(const Host *host, const char *folder, const char *name, Arena *arena,
                  Buffer *draft, DraftTrial *trial, Error *error)
{
    Rulebook rulebook = {0};
    Snapshot snapshot = {0};
    Faults faults = {0};
    FoundFile found = folders_resolve(folder, name, arena);
    Spill converted = {0};
    InputFile file = {.path = found.path};
    if (setup_read_rulebook(host, folder, &rulebook, error) &&
        snapshot_take(&found, LARGEST_FILE, &snapshot, &faults))
        file.bytes = conversion_make(host, &snapshot.bytes, &converted, &faults, error);
    if (error_is_clear(error) &&
        (file.bytes == NULL || !layout_draft(&file, &rulebook, draft, &faults))) {
        host->show_faults(&faults);
        error_set(error, ERROR_REFUSED, "no layout can be drafted for %s", name);
    }
    if (error_is_clear(error))
        try_draft(host, &rulebook, &file, draft, arena, trial);
    spill_free(&converted);
    error_adopt(error, &snapshot.bytes.error);
    faults_free(&faults);
    spill_free(&snapshot.bytes);
    rulebook_free(&rulebook);
    return error_is_clear(error);
}
