#include "job/setup.h"

#include "base/text.h"
#include "input/plan_tables.h"
#include "input/templates.h"
#include "job/publish/blanks.h"
#include "job/workspace/folders.h"
#include "report/write.h"

typedef struct {
    const char *folder;
    Arena *arena;
    Texts *made;
    Error *error;
    Buffer text; /* of the next file */
} Maker;

/* One that is already there is left alone, and in the registry so is one in another format. */
static void make_table(Maker *maker, const char *folder, const char *name)
{
    static const char *const endings[] = {"csv", "xlsx", "xls", "tsv", "txt"};
    const char *stem =
        path_join(maker->arena, path_join(maker->arena, maker->folder, folder), name);
    bool exists = false;
    for (size_t i = 0; i < (text_is(folder, "registry") ? COUNT(endings) : 1); i++)
        exists |= files_exists(arena_format(maker->arena, "%s.%s", stem, endings[i]));
    const char *path = arena_format(maker->arena, "%s.csv", stem);
    if (!exists && error_is_clear(maker->error) &&
        files_save(path, maker->text.bytes, maker->text.length, maker->error))
        LIST_ADD(maker->made, path);
    buffer_truncate(&maker->text, 0);
}

/* Their lists have what the registry has so far, whatever its faults. */
static void make_blanks(Maker *maker, Language language)
{
    RuleFiles rules = {0};
    Rulebook rulebook = {0};
    Faults faults = {0};
    rule_files_take(maker->folder, &rules, &faults, maker->error);
    rulebook_read(&rulebook, &rules.files, &faults, maker->error);
    for (size_t blank = 0; blank < BLANKS && error_is_clear(maker->error); blank++) {
        const char *path = path_join(maker->arena, maker->folder, blank_path(maker->arena, blank));
        if (files_exists(path))
            continue;
        Report *report = report_new(FORMAT_XLSX, language, NULL);
        blank_fill(report, &rulebook, blank);
        if (report_save(report, path, &(bool){false}, maker->error))
            LIST_ADD(maker->made, path);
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
    files_make_private_folder(path_join(arena, folder, "office"));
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
    make_blanks(&maker, language);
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
