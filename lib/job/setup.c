#include "job/setup.h"

#include "base/text.h"
#include "input/forms/file_specs.h"
#include "input/forms/plan_tables.h"
#include "input/forms/templates.h"
#include "job/publish/blanks.h"
#include "job/workspace/folders.h"
#include "report/write.h"

typedef struct {
    const char *folder;
    Arena *arena;
    Texts *made;
    Error *error;
    Buffer text; /* of the next file */
} Setup;

/* One that is already there is left alone, and in the registry so is one in another format. */
static void make_table(Setup *setup, const char *folder, const char *name)
{
    static const char *const endings[] = {"csv", "xlsx", "xls", "tsv", "txt"};
    const char *stem =
        path_join(setup->arena, path_join(setup->arena, setup->folder, folder), name);
    bool exists = false;
    for (size_t i = 0; i < (text_is(folder, "registry") ? COUNT(endings) : 1); i++)
        exists |= files_exists(arena_format(setup->arena, "%s.%s", stem, endings[i]));
    const char *path = arena_format(setup->arena, "%s.csv", stem);
    if (!exists && error_is_clear(setup->error) &&
        files_save(path, setup->text.bytes, setup->text.length, setup->error))
        LIST_ADD(setup->made, path);
    buffer_truncate(&setup->text, 0);
}

/* Their lists have what the registry has so far, whatever its faults. */
static void make_blanks(Setup *setup, Language language)
{
    RuleFiles rules = {0};
    Rulebook rulebook = {0};
    Faults faults = {0};
    rule_files_take(setup->folder, &rules, &faults, setup->error);
    rulebook_read(&rulebook, &rules.files, &faults, setup->error);
    for (size_t blank = 0; blank < BLANKS && error_is_clear(setup->error); blank++) {
        const char *path = path_join(setup->arena, setup->folder, blank_path(setup->arena, blank));
        if (files_exists(path))
            continue;
        Report *report = report_new(FORMAT_XLSX, language, NULL);
        blank_fill(report, &rulebook, blank);
        if (report_save(report, path, &(bool){false}, setup->error))
            LIST_ADD(setup->made, path);
        report_free(report);
    }
    rulebook_free(&rulebook);
    faults_free(&faults);
    rule_files_free(&rules);
}

bool setup_workspace(const Host *host, const char *folder, Language language, Arena *arena,
                     Texts *made, Error *error)
{
    static const char *const folders[] = {"registry",  "layouts", "inbox",
                                          "decisions", "reports", "templates/registry"};
    static const TableSpec *const forms[] = {&STATEMENT_SPEC, &PAYMENT_SPEC, &VOYAGE_SPEC,
                                             &DRIVE_SPEC};
    for (size_t i = 0; i < COUNT(folders); i++)
        if (!files_make_folder(path_join(arena, folder, folders[i]), error))
            return false;
    files_make_private_folder(path_join(arena, folder, "office"));
    Setup setup = {folder, arena, made, error, {0}};
    for (RegistryTable table = 0; table < REGISTRY_TABLES; table++) {
        registry_write_template(table, language, month_year(month_of(host->now)), &setup.text);
        make_table(&setup, "registry", REGISTRY_SPECS[table].name);
    }
    log_write_template(language, &setup.text);
    make_table(&setup, "templates", "log");
    for (size_t i = 0; i < COUNT(forms); i++) {
        template_write_header(forms[i], language, &setup.text);
        make_table(&setup, "templates", forms[i]->name);
    }
    buffer_free(&setup.text);
    make_blanks(&setup, language);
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
