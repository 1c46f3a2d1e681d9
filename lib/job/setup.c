#include "job/setup.h"

#include "input/plan_tables.h"
#include "input/templates.h"
#include "job/workspace/folders.h"

typedef struct {
    const char *folder;
    Arena *arena;
    Texts *made;
    Error *error;
    Buffer text; /* of the next file */
} Maker;

/* A table that is already there in any format is left alone. */
static void make_table(Maker *maker, const char *folder, const char *name)
{
    static const char *const endings[] = {"csv", "xlsx", "xls", "tsv", "txt"};
    const char *stem =
        path_join(maker->arena, path_join(maker->arena, maker->folder, folder), name);
    bool exists = false;
    for (size_t i = 0; i < COUNT(endings); i++)
        exists |= files_exists(arena_format(maker->arena, "%s.%s", stem, endings[i]));
    const char *path = arena_format(maker->arena, "%s.csv", stem);
    if (!exists && error_is_clear(maker->error) &&
        files_save(path, maker->text.bytes, maker->text.length, maker->error))
        LIST_ADD(maker->made, path);
    buffer_truncate(&maker->text, 0);
}

bool setup_workspace(const Host *host, const char *folder, Language language, Arena *arena,
                     Texts *made, Error *error)
{
    static const char *const folders[] = {"registry", "layouts", "inbox", "reports", "templates"};
    static const struct {
        const char *name;
        const TableSpec *spec;
    } forms[] = {{"statements", &STATEMENT_SPEC},
                 {"payments", &PAYMENT_SPEC},
                 {"voyages", &VOYAGE_SPEC},
                 {"electric", &DRIVE_SPEC}};
    for (size_t i = 0; i < COUNT(folders); i++)
        if (!files_make_folder(path_join(arena, folder, folders[i]), error))
            return false;
    Maker maker = {folder, arena, made, error, {0}};
    for (RegistryTable table = 0; table < REGISTRY_TABLES; table++) {
        registry_write_template(table, language, month_year(month_of(host->now)), &maker.text);
        make_table(&maker, "registry", REGISTRY_SPECS[table].name);
    }
    log_write_template(language, &maker.text);
    make_table(&maker, "templates", "log");
    for (size_t i = 0; i < COUNT(forms); i++) {
        template_write_header(forms[i].spec, language, &maker.text);
        make_table(&maker, "templates", forms[i].name);
    }
    buffer_free(&maker.text);
    return error_is_clear(error);
}

bool setup_read_rulebook(const Host *host, const char *folder, Rulebook *rulebook, Error *error)
{
    RuleFiles rules = {0};
    Faults faults = {0};
    if (workspace_check_folder(folder, error) && rule_files_take(folder, &rules, &faults, error))
        rulebook_read(rulebook, &rules.files, &faults, error);
    host->set_language(rulebook_language(&rules.files));
    if (!faults_none(&faults)) {
        host->show_faults(&faults);
        error_set(error, ERROR_REFUSED, "the registry was refused");
    }
    faults_free(&faults);
    rule_files_free(&rules);
    return error_is_clear(error);
}
