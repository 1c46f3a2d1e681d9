#include "job/workspace/people.h"

#include "method/pay/renamings.h"
#include "store/journal.h"
#include "store/people.h"

#include <string.h>

static void retrace(Workspace *workspace)
{
    Arena arena = {0};
    JournalRecords records = {0};
    Rulebook before = {.registry = registry_new()};
    bool matters = false;
    people_free(&workspace->people);
    store_registry_records(workspace->store, &arena, &records);
    EACH (record, &records) {
        matters |= strcasestr(record->subject, "registry/crew.") != NULL ||
                   strcasestr(record->subject, "registry/ships.") != NULL;
        if (!matters || (record != LIST_LAST(&records) && record[1].batch == record->batch))
            continue;
        Rulebook next = {0};
        if (workspace_read_edition(workspace, record->number, &next)) {
            people_follow(&workspace->people, next.registry, record->number);
            groups_follow(before.registry, next.registry);
        }
        rulebook_free(&before);
        before = next;
        matters = false;
    }
    groups_follow(before.registry, workspace->rulebook.registry);
    rulebook_free(&before);
    LIST_FREE(&records);
    arena_free(&arena);
    workspace->has_people = true;
}

const People *workspace_people(Workspace *workspace)
{
    if (!workspace->has_people && store_older_format(workspace->store) != 0)
        retrace(workspace);
    if (!workspace->has_people)
        store_load_people(workspace->store, &workspace->people);
    workspace->has_people = true;
    return &workspace->people;
}

void workspace_follow_people(Workspace *workspace)
{
    workspace_people(workspace);
    if (people_follow(&workspace->people, workspace_registry(workspace), workspace->edition))
        store_save_people(workspace->store, &workspace->people);
}

void workspace_retrace_people(Workspace *workspace)
{
    retrace(workspace);
    store_save_people(workspace->store, &workspace->people);
    store_save_former_groups(workspace->store, workspace_registry(workspace));
}
