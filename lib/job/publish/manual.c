#include "job/publish/manual.h"

#include "input/forms/hints.h"
#include "job/publish/blanks.h"
#include "report/page/manual.h"

static void add_column(Table *table, const TableSpec *spec, const BlankColumn *column)
{
    Report *report = table->sheet->report;
    const Field *field = column->field;
    Hint hint = hint_for(field);
    Buffer words = {0};
    for (const Word *word = field->words; word != NULL && word->name != NULL; word++)
        if (word != &LEVEL_WORDS[LEVEL_SERIES] && spec != &SETTINGS_SPEC)
            buffer_add_item(&words, ", ", report_say(report, word->name));
    table_row(table, ROW_PLAIN);
    put_text(table, "name", column->heading);
    put_word(table, "advice", hint.text);
    if (words.length > 0)
        put_text(table, "advice",
                 report_fill(report, N_("{a} One of: {b}."),
                             &(Placeholders){
                                 .texts = {report_say(report, hint.text), buffer_text(&words)}}));
    put_word(table, "example", hint.example);
    buffer_free(&words);
}

static void add_input_tables(Report *report, const Registry *registry)
{
    Sheet *sheet = sheet_new(report, N_("Input tables"), N_("Input tables"), false);
    sheet_note(
        sheet,
        report_say(report, N_("Each table has a form in templates/, with the same hints. Click a "
                              "table to see its columns. They may come in any order.")));
    for (size_t blank = 0; blank < BLANKS; blank++) {
        bool is_settings = blank_spec(blank) == &REGISTRY_SPECS[TABLE_SETTINGS];
        const TableSpec *spec = is_settings ? &SETTINGS_SPEC : blank_spec(blank);
        Table *table = table_new(sheet, "", is_settings ? "name advice" : "name advice example");
        table->look = LOOK_FOLDED;
        table->caption = arena_format(&report->arena, "%s — %s", blank_spec(blank)->name,
                                      report_say(report, blank_spec(blank)->purpose));
        table_head(table, "name", is_settings ? N_("Setting") : N_("Column"));
        table_head(table, "advice", N_("What to write"));
        BlankColumns columns = blank_columns(report, registry, spec);
        EACH (column, &columns)
            add_column(table, spec, column);
        LIST_FREE(&columns);
    }
}

void manual_fill(Report *report, const Registry *registry, const WorkedMonth *worked)
{
    manual_add_routine(report);
    add_input_tables(report, registry);
    manual_add_findings(report);
    manual_add_worked_month(report, &worked->explanation, &worked->payroll);
    manual_add_readings(report);
}
