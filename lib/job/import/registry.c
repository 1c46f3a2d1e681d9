/* Taking a changed registry, and reading again the files whose sense it changes. */
#include "job/import/importer.h"

#include "base/text.h"
#include "input/registry/registry_links.h"
#include "method/check/fleet_checks.h"
#include "store/decisions.h"
#include "store/housekeeping.h"
#include "store/journal.h"
#include "store/kept_files.h"

static bool has_file(const RuleFiles *rules, const char *path)
{
    EACH (file, &rules->files)
        if (text_is(file->path, path))
            return true;
    return false;
}

void rule_files_changed(Workspace *workspace, const RuleFiles *rules, Arena *arena, Texts *paths)
{
    JournalRecords stored = {0};
    store_edition_files(workspace->store, workspace->edition, arena, &stored);
    EACH (file, &rules->files) {
        const Snapshot *snapshot = rules->snapshots.items[file - rules->files.items];
        bool is_same = false;
        EACH (record, &stored)
            is_same |= text_is(record->subject, file->path) &&
                       text_is(record->sha256.hex, snapshot->sha256.hex);
        if (!is_same)
            LIST_ADD(paths, arena_text(arena, file->path));
    }
    EACH (record, &stored)
        if (!has_file(rules, record->subject))
            LIST_ADD(paths, record->subject);
    LIST_FREE(&stored);
}

static void record_change(Importer *importer, const RuleFiles *rules, const char *path)
{
    Workspace *workspace = importer->workspace;
    JournalRecord record = {.action = ACTION_REGISTRY, .subject = path, .detail = "removed"};
    EACH (file, &rules->files) {
        if (!text_is(file->path, path))
            continue;
        const Snapshot *snapshot = rules->snapshots.items[file - rules->files.items];
        record = (JournalRecord){.action = ACTION_REGISTRY,
                                 .subject = path,
                                 .sha256 = snapshot->sha256,
                                 .modified_ns = snapshot->stamp.modified_ns};
        store_keep_bytes(workspace->store, &snapshot->sha256, file->bytes);
    }
    if (strcasestr(path, "/prices.") != NULL || strcasestr(path, "/bonus.") != NULL ||
        strcasestr(path, "/crew.") != NULL)
        store_note_change(workspace->store, CHANGE_TERMS, 0, 0);
    if (workspace->edition != 0)
        importer_note(importer, path, FILE_REGISTRY);
    ledger_write(&importer->ledger, record);
}

static void adopt_changes(Importer *importer, const RuleFiles *rules, Faults *faults)
{
    Workspace *workspace = importer->workspace;
    Texts changed = {0};
    Rulebook next = {0};
    rule_files_changed(workspace, rules, &workspace->arena, &changed);
    if (changed.count > 0 && rulebook_read(&next, &rules->files, faults, workspace->error) &&
        pay_tables_are_sound(next.registry, faults) &&
        ledger_adopt(&importer->ledger, &next, faults)) {
        if (next.registry->settings.bonus_base !=
            workspace_registry(workspace)->settings.bonus_base)
            store_note_change(workspace->store, CHANGE_TERMS, 0, 0);
        EACH (path, &changed)
            record_change(importer, rules, *path);
        workspace->edition = store_latest_edition(workspace->store);
        workspace->language = workspace_registry(workspace)->settings.language;
        workspace->host->set_language(workspace->language);
        Findings off_curve = {0};
        registry_check(workspace_registry(workspace), ALWAYS, FOR_EVER, &off_curve);
        importer_pass_on(importer, &workspace->rulebook.notes);
        importer_pass_on(importer, &off_curve);
        LIST_FREE(&off_curve);
    }
    rulebook_free(&next);
    LIST_FREE(&changed);
}

static void reread_files(Importer *importer)
{
    Workspace *workspace = importer->workspace;
    Texts paths = {0};
    store_files_to_reread(workspace->store, &workspace->arena, &paths);
    for (size_t i = 0; i < paths.count && workspace_is_sound(workspace) &&
                       host_may_go_on(workspace->host, workspace->error);
         i++) {
        FileResult result = FILE_REREAD;
        if (ledger_reread(&importer->ledger, paths.items[i], NULL, &result) ||
            result != FILE_REREAD)
            importer_note(importer, paths.items[i], result);
        workspace->host->show_progress(N_("Reading again"), i + 1, paths.count);
    }
    LIST_FREE(&paths);
}

/* False if the registry is refused. */
static bool take_rules(Importer *importer, RuleFiles *rules)
{
    Workspace *workspace = importer->workspace;
    Month current = month_of(workspace->host->now);
    Faults faults = {0};
    Texts refused = {0};
    bool is_sound = true;
    if (rule_files_take(workspace->folder, rules, &faults, workspace->error))
        adopt_changes(importer, rules, &faults);
    while (is_sound && !faults_none(&faults) && workspace_is_sound(workspace)) {
        is_sound = pay_tables_set_aside(workspace, rules, &faults, &refused);
        importer_refuse(importer, &faults,
                        (Refusal){.first = current - 1, .last = current, .last_barred = FOR_EVER});
        faults_free(&faults);
        faults = (Faults){0};
        if (is_sound)
            adopt_changes(importer, rules, &faults);
    }
    is_sound &= faults_none(&faults);
    faults_free(&faults);
    LIST_FREE(&refused);
    return is_sound;
}

bool import_registry(Importer *importer)
{
    Workspace *workspace = importer->workspace;
    int64_t edition = workspace->edition;
    RuleFiles rules = {0};
    bool is_sound = take_rules(importer, &rules);
    if (store_note_strays(workspace->store, &rules.strays) || workspace->edition != edition) {
        Findings findings = {0};
        store_load_registry_findings(workspace->store, &workspace->arena, &findings);
        importer_pass_on(importer, &findings);
        LIST_FREE(&findings);
    }
    if (is_sound)
        reread_files(importer);
    importer_settle(importer, edition);
    rule_files_free(&rules);
    return is_sound;
}
