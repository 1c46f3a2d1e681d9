#include "job/import/refusal.h"

#include "base/text.h"
#include "input/document/ship_in_name.h"
#include "input/forms/file_specs.h"
#include "model/books.h"
#include "store/housekeeping.h"

#include <strings.h>

/* What is kept reaches reports/, where no name from the crew list or a payment may appear. */
static void keep(Store *store, Refusal refusal, const Fault *faults, size_t count)
{
    Arena arena = {0};
    bool is_personal = refusal.is_personal ||
                       strncasecmp(faults->file, "registry/crew.", strlen("registry/crew.")) == 0;
    Fault *kept = arena_new(&arena, count, sizeof *kept);
    for (size_t i = 0; i < count; i++) {
        kept[i] = faults[i];
        kept[i].found = is_personal && kept[i].found[0] != '\0' ? "…" : kept[i].found;
        kept[i].message = fault_reason(&kept[i], &arena);
    }
    refusal.path = kept->file;
    refusal.line = kept->line;
    refusal.cause = arena_format(&arena, "%s%s%s", kept->column,
                                 kept->column[0] != '\0' ? ": " : "", kept->message);
    store_note_refusal(store, &refusal, kept, count);
    arena_free(&arena);
}

static size_t only_ship(const Registry *registry, const Document *document)
{
    if (document->entries.ships.count > 0)
        return document->entries.ships.count == 1 ? document->entries.ships.items[0].ship : NO_SHIP;
    NamedShips named = {NOT_FOUND, NOT_FOUND};
    if (file_spec(document->kind)->makes_stale != STALE_PAY &&
        text_starts(document->faults.file, "inbox/"))
        ships_in_name(registry, document->faults.file, &named);
    return named.second == NOT_FOUND ? named.first : NO_SHIP;
}

/* What cannot be recognised in office/ or payroll/ is most likely a list of payments. */
static bool may_have_payments(const Document *document)
{
    return file_spec(document->kind)->makes_stale == STALE_PAY ||
           (!document->recognised && (text_starts(document->faults.file, "office/") ||
                                      text_starts(document->faults.file, "payroll/")));
}

/* A row whose time is faulty may belong just outside the others, and a file with no times may be
 * about anything. */
Refusal refusal_of_document(const Registry *registry, const Document *document)
{
    const Spool *log = &document->entries;
    Time first =
        log->faulty_count > 0 ? SMALLER(document->first, log->faulty_first) : document->first;
    Time last = log->faulty_count > 0 ? LARGER(document->last, log->faulty_last) : document->last;
    bool is_placed = document->is_sound || (first <= last && last != 0 &&
                                            document->kind == KIND_LOG && !document->faults.fatal);
    Time margin = log->faulty_count < faults_count_lines(&document->faults) ? 31 * DAY : 0;
    Refusal like = {.needs_draft = document->needs_draft,
                    .last_barred = FOR_EVER,
                    .ship = ship_name(registry, only_ship(registry, document)),
                    .may_have_payments = may_have_payments(document),
                    .is_personal = file_spec(document->kind)->is_personal};
    if (is_placed) {
        like.first_barred = first <= last ? month_of(first - margin) : NO_MONTH;
        like.last_barred = first <= last ? month_of(last + margin - 1) : NO_MONTH;
    }
    return like;
}

void refusal_note(Workspace *workspace, const Faults *faults, Refusal like)
{
    workspace->host->show_faults(faults);
    for (size_t i = 0, end = 0; i < faults->list.count; i = end) {
        const Fault *fault = &faults->list.items[i];
        while (end < faults->list.count && text_is(faults->list.items[end].file, fault->file))
            end++;
        like.fault_count = end - i + faults->unlisted;
        if (fault->file[0] != '/')
            keep(workspace->store, like, fault, end - i);
    }
}

void refusals_forget_in(Workspace *workspace, const char *folder, const Map *kept)
{
    Refusals refusals = {0};
    store_refusals(workspace->store, &workspace->arena, &refusals);
    EACH (refusal, &refusals)
        if (text_starts(refusal->path, folder) && map_get_text(kept, refusal->path) == NOT_FOUND)
            store_forget_refusal(workspace->store, refusal->path);
    LIST_FREE(&refusals);
}
