#include "job/publish/draft_form.h"

#include "base/text.h"
#include "input/log/log_fields.h"
#include "job/publish/blanks.h"

static void add_choice(Table *lists, const char *message)
{
    table_row(lists, ROW_PLAIN);
    put_message(lists, "name", message);
}

static void list_fields(Table *lists, const Registry *registry)
{
    Arena *arena = &lists->sheet->report->arena;
    for (LogField i = 0; i <= LOG_IGNORE; i++) {
        const Field *field = &LOG_SPEC.fields[i];
        EACH (grade, &registry->grades)
            if (field->has_grades)
                add_choice(lists, layout_grade_field(field, grade->name, arena));
        add_choice(lists, field_message(field, arena));
    }
    for (size_t i = 0; i < LAYOUT_OPTIONS.field_count; i++)
        if (!text_among(LAYOUT_OPTIONS.fields[i].key, "utc_offset|conventions"))
            add_choice(lists, field_message(&LAYOUT_OPTIONS.fields[i], arena));
}

static void list_values(Table *lists, const Registry *registry)
{
    static const Word *const sets[] = {ACTIVITY_WORDS, LOAD_WORDS};
    (void)registry;
    for (size_t i = 0; i < COUNT(sets); i++)
        for (const Word *word = sets[i]; word->name != NULL; word++)
            add_choice(lists, report_say(lists->sheet->report, word->name));
}

static void list_units(Table *lists, const Registry *registry)
{
    (void)registry;
    char *rest =
        arena_text(&lists->sheet->report->arena,
                   report_say(lists->sheet->report,
                              NC_("units to offer", "t|kg|l|m3|t/day|km|min|days|hp|fraction")));
    while (rest != NULL)
        add_choice(lists, strsep(&rest, "|"));
}

static const struct {
    const char *key;
    Phrase hint;
    void (*list)(Table *lists, const Registry *registry);
} COLUMNS[] = {
    {"column", N_("The heading, as the file has it."), NULL},
    {"examples", N_("A few of the file's own values."), NULL},
    {"field", N_("What the column holds. Leave it empty if the column is not needed."),
     list_fields},
    {"when", N_("For a rule: a word in that column, or a condition like <60."), NULL},
    {"value", N_("For a rule: what the word means."), list_values},
    {"unit", N_("Only if the heading does not give the unit."), list_units},
    {"note", N_("For people. It is not read."), NULL},
    {"use", N_("For a rule: \"else\" if it holds only where no column or other rule does."), NULL},
};

static const char *heading_of(Report *report, const char *key)
{
    const Field *field = LAYOUT_SPEC.fields;
    while (!text_is(field->key, key))
        field++;
    return field_heading(field, report->language, &report->arena);
}

static void add_form(Report *report, const LayoutDraft *draft, const Registry *registry)
{
    Arena *arena = &report->arena;
    Sheet *sheet = sheet_new(report, N_("Layout"), N_("Layout"), true);
    sheet->is_blank = true;
    Table *form = table_new(sheet, "form", NULL);
    table_as_list(form, 0);
    Sheet *hidden = blank_unread_sheet(report, N_("Lists"), N_("Lists"));
    hidden->is_hidden = true;
    Table *lists = table_new(hidden, "lists", "name");
    const char *keys[COUNT(COLUMNS)];
    for (size_t i = 0; i < COUNT(COLUMNS); i++) {
        Rule *rule = arena_new(arena, 1, sizeof *rule);
        *rule =
            (Rule){report_say(report, COLUMNS[i].hint), .list = lists,
                   .first_row = lists->rows.count, .only_offers = COLUMNS[i].list != list_fields};
        if (COLUMNS[i].list != NULL)
            COLUMNS[i].list(lists, registry);
        rule->end_row = lists->rows.count;
        keys[i] = table_add_column(form, SHOW_TEXT, heading_of(report, COLUMNS[i].key));
        LIST_LAST(&form->columns)->rule = rule;
    }
    EACH (row, &draft->rows) {
        const char *cells[] = {
            row->column, row->examples,
            row->field,  row->when,
            row->value,  row->unit != NULL ? row->unit : "",
            row->note,   row->is_else ? report_say(report, NC_("use", "else")) : ""};
        table_row(form, ROW_PLAIN);
        for (size_t i = 0; i < COUNT(COLUMNS); i++)
            put_message(form, keys[i], arena_text(arena, cells[i]));
    }
}

static void add_totals(Sheet *sheet, const DraftTrial *trial)
{
    Report *report = sheet->report;
    sheet_note(
        sheet,
        report_fill(report,
                    N_("As drafted, the file gives these totals. Compare them with the ship's own. "
                       "Rows: {0.0}. Under way: {1.1} h, of which in economy mode: {2.1} h. "
                       "Standing: {3.1} h. Miles: {4.1}. Fuel: {a}."),
                    &(Placeholders){{(double)trial->rows, trial->underway_h, trial->economy_h,
                                     trial->port_h, trial->miles},
                                    {trial->fuel}}));
}

static void add_faults(Sheet *sheet, const Faults *faults)
{
    Report *report = sheet->report;
    sheet_note(
        sheet,
        report_say(report,
                   N_("These faults still refuse the file. A row that has one is in no total.")));
    Table *table = table_new(sheet, "faults", "line name message");
    table_head(table, "name", N_("Column"));
    table_head(table, "message", N_("What is wrong, and what is expected"));
    EACH (fault, &faults->list) {
        table_row(table, ROW_PLAIN);
        put_number(table, "line", line_number(fault->line));
        put_message(table, "name", arena_text(&report->arena, fault->column));
        put_message(table, "message",
                    arena_text(&report->arena, fault_reason(fault, &report->arena)));
    }
}

static void add_steps(Report *report, const Drafting *drafting)
{
    static const Phrase steps[] = {N_("1. On the sheet Layout, check the field beside each of the "
                                      "file's columns. Look hardest at the rows marked UNSURE."),
                                   N_("2. Where a row has a word of the ship's own under \"when\", "
                                      "choose its meaning under \"value\"."),
                                   N_("3. Save this workbook in the folder layouts. The next run "
                                      "then reads every file that has these headings.")};
    Sheet *sheet = blank_unread_sheet(report, N_("Steps"), N_("A drafted layout"));
    sheet->state = drafting->path;
    for (size_t i = 0; i < COUNT(steps); i++)
        sheet_note(sheet, report_say(report, steps[i]));
    if (drafting->trial.is_read)
        add_totals(sheet, &drafting->trial);
    if (!faults_none(&drafting->faults))
        add_faults(sheet, &drafting->faults);
}

void draft_form_add(Report *report, const Drafting *drafting, const Registry *registry)
{
    add_steps(report, drafting);
    add_form(report, &drafting->draft, registry);
}

void draft_form_fill(Report *report, Workspace *workspace, const char *refused_path)
{
    Drafting drafting = {0};
    FoundFile file = {refused_path, .location = workspace_path(workspace, refused_path)};
    if (drafting_make(workspace->host, &workspace->rulebook, &file, &drafting, workspace->error))
        draft_form_add(report, &drafting, workspace_registry(workspace));
    drafting_free(&drafting);
}
