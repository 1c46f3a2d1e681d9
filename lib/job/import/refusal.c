#include "job/import/refusal.h"

#include "base/text.h"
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
