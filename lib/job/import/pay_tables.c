/* Taking the rest of the registry when only the crew list, the rates or the targets are faulty. */
#include "job/import/importer.h"

#include "base/text.h"
#include "store/journal.h"
#include "store/kept_files.h"

static void leave_out(RuleFiles *rules, const char *table)
{
    size_t kept = 0;
    for (size_t i = 0; i < rules->files.count; i++) {
        if (registry_pay_table(rules->files.items[i].path) == table) {
            spill_free(rules->files.items[i].bytes);
            continue;
        }
        rules->files.items[kept] = rules->files.items[i];
        rules->snapshots.items[kept++] = rules->snapshots.items[i];
    }
    rules->files.count = rules->snapshots.count = kept;
}

static void put_stored(Workspace *workspace, RuleFiles *rules, const char *table)
{
    JournalRecords stored = {0};
    store_edition_files(workspace->store, workspace->edition, &rules->arena, &stored);
    EACH (record, &stored) {
        if (registry_pay_table(record->subject) != table)
            continue;
        Snapshot *snapshot = arena_new(&rules->arena, 1, sizeof *snapshot);
        snapshot->sha256 = record->sha256;
        store_fetch_file(workspace->store, &record->sha256, &snapshot->bytes);
        LIST_ADD(&rules->files, (InputFile){record->subject, .bytes = &snapshot->bytes});
        LIST_ADD(&rules->snapshots, snapshot);
    }
    LIST_FREE(&stored);
}

static bool has_table(const Texts *tables, const char *table)
{
    EACH (each, tables)
        if (*each == table)
            return true;
    return false;
}

bool pay_tables_set_aside(Workspace *workspace, RuleFiles *rules, Faults *faults, Texts *refused)
{
    Texts faulty = {0};
    bool are_all = true;
    EACH (fault, &faults->list) {
        const char *table = registry_pay_table(fault->file);
        are_all &= table != NULL;
        if (table != NULL && !has_table(&faulty, table))
            LIST_ADD(&faulty, table);
    }
    /* Those of a stored version are not in the user's file. */
    LIST_KEEP(&faults->list, fault, !has_table(refused, registry_pay_table(fault->file)));
    EACH (table, &faulty) {
        leave_out(rules, *table);
        if (has_table(refused, *table))
            continue;
        put_stored(workspace, rules, *table);
        LIST_ADD(refused, *table);
    }
    LIST_FREE(&faulty);
    return are_all;
}
