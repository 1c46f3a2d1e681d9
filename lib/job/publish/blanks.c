#include "job/publish/blanks.h"

#include "base/text.h"
#include "base/zip_xml.h"
#include "input/cell/input_limits.h"
#include "input/forms/decision_table.h"
#include "input/forms/file_specs.h"
#include "input/forms/hints.h"
#include "input/forms/templates.h"
#include "job/publish/blank_rows.h"
#include "job/workspace/folders.h"
#include "store/output_files.h"

typedef struct {
    Report *report;
    const Registry *registry;
    size_t which;
    const TableSpec *spec;
    Table *form;
    Table *example;
    Table *lists; /* one column, in which they follow one another */
} Blank;

const TableSpec *blank_spec(size_t blank)
{
    return blank < FILE_KIND_COUNT ? file_spec((FileKind)blank)
           : blank < INBOX_BLANKS  ? &DECISION_SPEC
                                   : &REGISTRY_SPECS[blank - INBOX_BLANKS];
}

const char *blank_path(Arena *arena, size_t blank)
{
    return arena_format(arena, "templates/%s%s.xlsx", blank < INBOX_BLANKS ? "" : "registry/",
                        blank_spec(blank)->name);
}

static void add_choice(const Blank *blank, Map *seen, const char *text)
{
    if (map_get_text(seen, text) != NOT_FOUND)
        return;
    map_put_text(seen, text, 0);
    table_row(blank->lists, ROW_PLAIN);
    put_text(blank->lists, "name", text);
}

static void add_choices(const Blank *blank, const Field *field)
{
    const Registry *registry = blank->registry;
    Map seen = {0};
    for (const Word *word = field->words; word != NULL && word->name != NULL; word++)
        if (word != &LEVEL_WORDS[LEVEL_SERIES])
            add_choice(blank, &seen, report_say(blank->report, word->name));
    EACH (posting, &registry->postings)
        if (text_among(field->key, "ship|group"))
            add_choice(blank, &seen, text_is(field->key, "ship") ? posting->ship : posting->group);
    EACH (series, &registry->series)
        if (text_is(field->key, "series"))
            add_choice(blank, &seen, series->name);
    if (blank->spec == &REGISTRY_SPECS[TABLE_PRICES] && text_is(field->key, "grade"))
        add_choice(blank, &seen, report_say(blank->report, NC_("price of", "standard")));
    EACH (grade, &registry->grades)
        if (text_is(field->key, "grade"))
            add_choice(blank, &seen, grade->name);
    EACH (rate, &registry->rates)
        if (text_is(field->key, "position"))
            add_choice(blank, &seen, rate->position);
    for (size_t i = 0; i < SETTINGS_SPEC.field_count && text_is(field->key, "setting"); i++)
        add_choice(blank, &seen,
                   field_heading(&SETTINGS_SPEC.fields[i], blank->report->language,
                                 &blank->report->arena));
    map_free(&seen);
}

/* The registry's tables are where new names come from, so their lists only offer. */
static void add_field(const Blank *blank, const Field *field, const char *heading)
{
    Report *report = blank->report;
    Hint hint = hint_for(field);
    bool is_registrys = blank->which >= INBOX_BLANKS;
    Rule *rule = arena_new(&report->arena, 1, sizeof *rule);
    *rule = (Rule){report_say(report, hint.text),
                   .least = field->sign == ANY_SIGN ? -INFINITY : field->least,
                   .most = field->most > 0 ? field->most : INFINITY,
                   .list = blank->lists,
                   .first_row = blank->lists->rows.count,
                   .only_offers = field->words == NULL && is_registrys};
    add_choices(blank, field);
    rule->end_row = blank->lists->rows.count;
    Show show = field->type == FIELD_TIME     ? SHOW_TIME
                : field->type == FIELD_DAY    ? SHOW_DATE
                : field->type == FIELD_WHOLE  ? SHOW_COUNT
                : field->type == FIELD_NUMBER ? (is_registrys ? SHOW_2 : SHOW_3)
                                              : SHOW_TEXT;
    table_add_column(blank->form, show, heading);
    LIST_LAST(&blank->form->columns)->rule = rule;
    const char *example = rule->end_row > rule->first_row && hint.example[0] == '\0'
                              ? table_item(blank->lists, rule->first_row, 0)->text
                              : report_say(report, hint.example);
    table_row(blank->example, ROW_PLAIN);
    put_text(blank->example, "name", heading);
    put_text(blank->example, "example", example);
    put_text(blank->example, "advice", rule->hint);
}

static void list_field(Report *report, const Field *field, BlankColumns *columns)
{
    LIST_ADD(columns, (BlankColumn){field, field_heading(field, report->language, &report->arena)});
}

static void list_log_columns(Report *report, const Registry *registry, BlankColumns *columns)
{
    static const LogField by_grade[] = {LOG_FUEL, LOG_REMAINING, LOG_BUNKERED};
    static const Phrase headings[] = {N_("{a}, t"), N_("rob {a}, t"), N_("bunkered {a}, t")};
    for (size_t i = 0; i < USUAL_LOG_FIELD_COUNT; i++)
        list_field(report, &LOG_SPEC.fields[USUAL_LOG_FIELDS[i]], columns);
    for (size_t i = 0; i < COUNT(by_grade); i++)
        EACH (grade, &registry->grades)
            LIST_ADD(columns, (BlankColumn){&LOG_SPEC.fields[by_grade[i]],
                                            report_fill(report, headings[i],
                                                        &(Placeholders){.texts = {grade->name}})});
    list_field(report, &LOG_SPEC.fields[LOG_NOTE], columns);
}

BlankColumns blank_columns(Report *report, const Registry *registry, const TableSpec *spec)
{
    BlankColumns columns = {0};
    if (spec == &LOG_SPEC)
        list_log_columns(report, registry, &columns);
    for (size_t i = 0; i < spec->field_count && spec != &LOG_SPEC; i++)
        if (&spec->fields[i] != &DECISION_SPEC.fields[DECISION_FIELD_WHY]) /* the pending list's */
            list_field(report, &spec->fields[i], &columns);
    return columns;
}

Sheet *blank_unread_sheet(Report *report, Phrase name, Phrase title)
{
    Sheet *sheet = sheet_new(report, name, title, false);
    sheet->name =
        arena_format(&report->arena, "%s %s", sheet->name, report_say(report, NOT_READ_MARK));
    return sheet;
}

Table *blank_lists(Report *report, const char *name)
{
    Sheet *lists = blank_unread_sheet(report, name != NULL ? name : N_("Lists"), N_("Lists"));
    lists->is_hidden = true;
    return table_new(lists, "lists", "name");
}

static Phrase how_to_save(const Blank *blank)
{
    if (blank->which >= INBOX_BLANKS)
        return blank->spec->is_personal
                   ? N_("This table names people, so its rows are not copied here. If it has any "
                        "already, edit the table in registry/ instead. A form that is saved there "
                        "takes the place of the whole table.")
                   : N_("The form has the table's rows as they were last accepted, without any "
                        "columns of your own. Edit it, and save it in registry/ under the same "
                        "name. It then takes the place of the whole table.");
    if (blank->spec == &DECISION_SPEC)
        return N_("Save the form in decisions/ under any name. The front page shows what became of "
                  "each row.");
    return blank->spec->is_for_office || blank->spec->is_personal
               ? N_("Save the form in office/ under a name of its own. To correct it, save it "
                    "there again under that name.")
               : N_("Save the form in inbox/ under a name of its own. To correct it, save it there "
                    "again under that name.");
}

static void fill(Report *report, const Rulebook *rulebook, size_t which, Phrase advice)
{
    Blank blank = {report, rulebook->registry, which, .spec = blank_spec(which)};
    Sheet *form = sheet_new(report, N_("Form"), N_("Form"), true);
    form->is_blank = true;
    blank.form = table_new(form, "form", NULL);
    table_as_list(blank.form, 0);
    Sheet *example =
        blank_unread_sheet(report, N_("Example"), N_("How to fill in a row: a made-up example"));
    sheet_note(example, report_say(report, advice != NULL ? advice : how_to_save(&blank)));
    blank.example = table_new(example, "example", "name example advice");
    table_head(blank.example, "name", N_("Column"));
    table_head(blank.example, "advice", N_("What to write"));
    blank.lists = blank_lists(report, blank.spec == &DECISION_SPEC ? DECISION_FORM_MARK : NULL);
    BlankColumns columns = blank_columns(report, blank.registry, blank.spec);
    EACH (column, &columns)
        add_field(&blank, column->field, column->heading);
    LIST_FREE(&columns);
    if (which >= INBOX_BLANKS)
        blank_add_rows(blank.form, rulebook, (RegistryTable)(which - INBOX_BLANKS));
}

void blank_fill(Report *report, const Rulebook *rulebook, size_t which)
{
    fill(report, rulebook, which, NULL);
}

void blank_fill_series(Report *report, const Rulebook *rulebook, Phrase advice)
{
    fill(report, rulebook, INBOX_BLANKS + TABLE_SERIES, advice);
}

static bool has_any_rows(const char *location)
{
    Snapshot snapshot = {0};
    Faults faults = {0};
    Source source = {0};
    bool has_rows = snapshot_take(&(FoundFile){location, .location = location}, LARGEST_FILE,
                                  &snapshot, &faults) &&
                    source_open(&source, &snapshot.bytes, &(Vocabulary){0}, &faults) &&
                    (source.pages.count > 1 || source.pages.items[0].rows.count > 1);
    source_free(&source);
    faults_free(&faults);
    spill_free(&snapshot.bytes);
    return has_rows;
}

/* A spreadsheet that saves a form sets its own date, and other tools at least change its size.
 * Those that `init` wrote have no note. */
static bool is_as_we_wrote_it(const char *location, OutputNote note)
{
    if (note.exists && (note.content == 0 || note.size != stamp_of(location).size))
        return false;
    Arena arena = {0};
    const char *date = arena_format(&arena, "%d-01-01T00:00:00Z</dcterms:modified>", UNDATED_YEAR);
    ZipXml *workbook = zip_xml_from_file(location, &(Error){0});
    bool is_ours = workbook != NULL && zip_xml_mentions(workbook, "docProps/core.xml", date);
    arena_free(&arena);
    zip_xml_free(workbook);
    return is_ours;
}

/* A form that is older than its table would undo that table's last change. */
bool blank_is_filled_in(const Workspace *workspace, size_t which)
{
    Arena arena = {0};
    const char *folder = workspace->folder;
    const char *path = blank_path(&arena, which);
    const char *location = path_join(&arena, folder, path);
    const char *table =
        which < INBOX_BLANKS ? NULL : workspace->rulebook.written[which - INBOX_BLANKS].path;
    bool is_filled_in =
        (table == NULL ||
         stamp_of(location).modified_ns > stamp_of(path_join(&arena, folder, table)).modified_ns) &&
        !is_as_we_wrote_it(location, store_output(workspace->store, path)) &&
        has_any_rows(location);
    arena_free(&arena);
    return is_filled_in;
}
