#include "input/document/rulebook.h"

#include "base/files.h"
#include "base/text.h"
#include "input/cell/suggest.h"
#include "input/registry/registry_links.h"

#include <strings.h>

extern const char embedded_ovd_csv[];

static bool has_table_ending(const char *path)
{
    return text_ends(path, ".csv") || text_ends(path, ".xlsx") || text_ends(path, ".xls") ||
           text_ends(path, ".tsv") || text_ends(path, ".txt");
}

static bool holds_table(const char *path, RegistryTable table)
{
    const char *name = REGISTRY_SPECS[table].name;
    const char *file = path_name(path);
    return text_starts(path, "registry/") && has_table_ending(path) &&
           strncasecmp(file, name, strlen(name)) == 0 && file + strlen(name) == strrchr(file, '.');
}

static bool holds_layout(const char *path)
{
    return text_starts(path, "layouts/") && has_table_ending(path) &&
           strncasecmp(path_name(path), "readme", 6) != 0;
}

Staleness rulebook_makes_stale(const char *path)
{
    for (RegistryTable table = 0; table < REGISTRY_TABLES; table++)
        if (holds_table(path, table))
            return REGISTRY_SPECS[table].makes_stale;
    return holds_layout(path) ? STALE_READING : STALE_NOTHING;
}

bool rulebook_wants(const char *path)
{
    return rulebook_makes_stale(path) != STALE_NOTHING;
}

static const InputFile *file_of(const InputFiles *files, RegistryTable table, Faults *faults)
{
    const InputFile *found = NULL;
    EACH (file, files) {
        if (!holds_table(file->path, table))
            continue;
        faults->file = file->path;
        if (found != NULL)
            fault_in_file(faults, 0, "",
                          "%s holds the same table, expected one of the two: move the other away",
                          found->path);
        found = file;
    }
    if (found == NULL && files->count > 0 && table >= TABLE_FUELS && table <= TABLE_SHIPS) {
        faults->file = arena_format(&faults->arena, "registry/%s.csv", REGISTRY_SPECS[table].name);
        fault_in_file(faults, 0, "",
                      "there is no such table, and it is required: fill in its form from "
                      "templates/registry/");
    }
    return found;
}

static const Field *setting_named(const SettingRow *row, const TableContext *context)
{
    Heading heading = heading_split(context->arena, row->setting);
    Texts keys = {0};
    const Field *found = NULL;
    for (const Field *field = SETTINGS_SPEC.fields;
         field < SETTINGS_SPEC.fields + SETTINGS_SPEC.field_count; field++) {
        LIST_ADD(&keys, field->key);
        found = field_is_named(field, &heading) ? field : found;
    }
    if (found == NULL)
        fault_in_cell(
            context->faults, row->origin.line, DEFERRED("setting"), row->setting, "%s",
            suggest_among(context->arena, DEFERRED("is not a setting"), &keys, row->setting));
    LIST_FREE(&keys);
    return found;
}

static void read_settings(const InputFile *file, Settings *settings, const TableContext *context)
{
    SettingRows rows = {0};
    TABLE_READ(file, &REGISTRY_SPECS[TABLE_SETTINGS], context, &rows);
    CellReader cells = {.faults = context->faults,
                        .registry = context->registry,
                        .arena = context->arena,
                        .numbers = {.decimal = '.'}};
    int *lines = arena_new(context->arena, SETTINGS_SPEC.field_count, sizeof *lines);
    EACH (row, &rows) {
        const Field *field = setting_named(row, context);
        if (field == NULL || row->value[0] == '\0')
            continue;
        int *first_line = &lines[field - SETTINGS_SPEC.fields];
        if (*first_line != 0)
            fault_in_cell(context->faults, row->origin.line, DEFERRED("setting"), row->setting,
                          "is also on line %d, expected it once", *first_line);
        *first_line = cells.line = row->origin.line;
        cell_into_record(&cells, (Cell){row->value, CELL_TEXT}, DEFERRED("value"), field, settings);
    }
    if (settings->ballast_below_pct > settings->laden_from_pct)
        fault_in_file(context->faults, cells.line, DEFERRED("value"),
                      "found ballast_below_pct above laden_from_pct, expected it at or below");
    cell_reader_free(&cells);
    LIST_FREE(&rows);
}

#define TAKE_RECORDS(list, records, number)                                                        \
    ((list)->items = (records), (list)->count = (list)->capacity = (number))

/* References are checked only into tables that were read whole: a faulty row is left out, and
 * all that refers to it would be blamed too. */
static void read_table(const InputFile *file, RegistryTable table, Rulebook *rulebook,
                       const TableContext *context)
{
    const TableSpec *spec = &REGISTRY_SPECS[table];
    Registry *registry = rulebook->registry;
    bool can_link = faults_none(context->faults) || table <= TABLE_SERIES;
    size_t count = 0;
    void *records = table == TABLE_SETTINGS ? NULL : table_read(file, spec, context, &count);
    rulebook->written[table] =
        (WrittenTable){arena_text(context->arena, file->path),
                       arena_copy(context->arena, records, count, spec->record_size), count};
    void (*link)(Registry *, Faults *) = NULL;
    switch (table) {
    case TABLE_FUELS:
        TAKE_RECORDS(&registry->grades, records, count);
        link = link_fuels;
        break;
    case TABLE_SERIES:
        TAKE_RECORDS(&registry->series, records, count);
        link = link_series;
        break;
    case TABLE_SHIPS:
        TAKE_RECORDS(&registry->postings, records, count);
        link = link_ships;
        break;
    case TABLE_PRICES:
        TAKE_RECORDS(&registry->prices, records, count);
        link = link_prices;
        break;
    case TABLE_CURVES:
        TAKE_RECORDS(&registry->points, records, count);
        link = link_curves;
        break;
    case TABLE_BONUS:
        TAKE_RECORDS(&registry->rates, records, count);
        link = link_rates;
        break;
    case TABLE_CREW:
        TAKE_RECORDS(&registry->crew, records, count);
        link = link_crew;
        break;
    case TABLE_TARGETS:
        TAKE_RECORDS(&registry->targets, records, count);
        link = link_targets;
        break;
    default:
        read_settings(file, &registry->settings, context);
        return;
    }
    if (can_link)
        link(registry, context->faults);
}

static void read_layouts(Rulebook *rulebook, const InputFiles *files, const TableContext *context)
{
    EACH (file, files)
        if (holds_layout(file->path))
            layout_read(file, &LOG_SPEC, context, &rulebook->layouts);
    if (layout_named(&rulebook->layouts, "ovd") != NULL)
        return;
    Spill bytes = {0};
    spill_add(&bytes, embedded_ovd_csv, strlen(embedded_ovd_csv));
    layout_read(&(InputFile){"ovd", &bytes}, &LOG_SPEC, context, &rulebook->layouts);
    spill_free(&bytes);
}

bool rulebook_read(Rulebook *rulebook, const InputFiles *files, Faults *faults, Error *error)
{
    /* A struck row here may mean "never" or "no longer", so a new table is refused for it. Those
     * that the store has kept must read as they did. */
    EACH (file, files)
        if (file->struck_rule == STRUCK_IS_LEFT_OUT)
            file->struck_rule = STRUCK_IS_READ;
    Registry *registry = rulebook->registry = registry_new();
    TableContext context = {registry, &registry->arena, faults, &rulebook->notes, error};
    for (RegistryTable table = 0; table < REGISTRY_TABLES; table++) {
        const InputFile *file = file_of(files, table, faults);
        if (file != NULL)
            read_table(file, table, rulebook, &context);
    }
    if (faults_none(faults))
        link_methods(registry, faults);
    read_layouts(rulebook, files, &context);
    faults_sort(faults);
    return faults_none(faults) && error_is_clear(error);
}

Language rulebook_language(const InputFiles *files)
{
    Registry *registry = registry_new();
    Faults faults = {0};
    Findings notes = {0};
    const InputFile *file = file_of(files, TABLE_SETTINGS, &faults);
    if (file != NULL)
        read_settings(file, &registry->settings,
                      &(TableContext){registry, &registry->arena, &faults, &notes, &(Error){0}});
    Language language = registry->settings.language;
    LIST_FREE(&notes);
    faults_free(&faults);
    registry_free(registry);
    return language;
}

void rulebook_free(Rulebook *rulebook)
{
    EACH (layout, &rulebook->layouts)
        LIST_FREE(&layout->rows);
    LIST_FREE(&rulebook->layouts);
    LIST_FREE(&rulebook->notes);
    registry_free(rulebook->registry);
    rulebook->registry = NULL;
}
