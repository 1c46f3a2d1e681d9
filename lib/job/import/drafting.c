#include "job/import/drafting.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/document/document.h"
#include "job/workspace/conversion.h"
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
        trial->economy_h += entry->activity == ACTIVITY_ECONOMY ? stretch->underway_h : 0;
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
            buffer_add_item(&fuel, ", ",
                            message_deferred(arena, "%.3f t of %s", tonnes[grade],
                                             registry->grades.items[grade].name));
    trial->fuel = fuel.length == 0 ? DEFERRED("no fuel") : buffer_finish(&fuel, arena);
    trial->rows = document->rows;
    LIST_FREE(&month_entries);
    LIST_FREE(&entries);
}

static void try_draft(const Rulebook *rulebook, const InputFile *file, Drafting *drafting)
{
    Rulebook drafted = {rulebook->registry};
    Buffer csv = {0};
    Spill bytes = {0};
    Document document = {0};
    Arena *arena = &drafting->draft.arena;
    layout_draft_write_csv(&drafting->draft, &csv);
    spill_add(&bytes, csv.bytes, csv.length);
    const char *name = text_for_file_name(arena, path_name(file->path));
    layout_read(
        &(InputFile){arena_format(arena, "%s.csv", name), &bytes}, &LOG_SPEC,
        &(TableContext){drafted.registry, arena, &document.faults, &drafted.notes, &document.error},
        &drafted.layouts);
    if (faults_none(&document.faults))
        document_read(&document, file, &(ReadOptions){&drafted, name, .skip_bad_rows = true});
    drafting->trial.is_read = document.is_sound;
    if (document.is_sound)
        add_up(&document, drafted.registry, arena, &drafting->trial);
    faults_rewind(&document.faults, SMALLER(document.faults.list.count, MOST_SHOWN_FAULTS));
    faults_free(&drafting->faults);
    drafting->faults = document.faults;
    document.faults = (Faults){0};
    LIST_FREE(&drafted.layouts.items[0].rows);
    LIST_FREE(&drafted.layouts);
    LIST_FREE(&drafted.notes);
    document_free(&document);
    spill_free(&bytes);
    buffer_free(&csv);
}

bool drafting_make(const Host *host, const Rulebook *rulebook, const FoundFile *found,
                   Drafting *drafting, Error *error)
{
    Snapshot snapshot = {0};
    Spill converted = {0};
    InputFile file = {.path = drafting->path = found->path};
    if (snapshot_take(found, LARGEST_FILE, &snapshot, &drafting->faults))
        file.bytes = conversion_make(host, &snapshot.bytes, &converted, &drafting->faults, error);
    bool is_drafted =
        file.bytes != NULL && layout_draft(&file, rulebook, &drafting->draft, &drafting->faults);
    if (is_drafted)
        try_draft(rulebook, &file, drafting);
    error_adopt(error, &snapshot.bytes.error);
    spill_free(&converted);
    spill_free(&snapshot.bytes);
    return is_drafted && error_is_clear(error);
}

void drafting_free(Drafting *drafting)
{
    layout_draft_free(&drafting->draft);
    faults_free(&drafting->faults);
}
