#include "job/publish/pending.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/forms/decision_table.h"
#include "job/gather/gather.h"
#include "job/publish/blanks.h"
#include "job/workspace/folders.h"
#include "model/output_file.h"
#include "report/doubt_texts.h"
#include "report/finding_texts.h"
#include "store/decisions.h"
#include "store/housekeeping.h"
#include "store/output_files.h"

typedef struct {
    Report *report;
    Table *table;
    const char *keys[DECISION_FIELDS]; /* of its columns, by the decision table's fields */
} Form;

static void add_field(Form *form, DecisionField which, Show show, const Rule *rule)
{
    Report *report = form->report;
    form->keys[which] = table_add_column(
        form->table, show,
        field_heading(&DECISION_SPEC.fields[which], report->language, &report->arena));
    LIST_LAST(&form->table->columns)->rule =
        rule == NULL ? NULL : arena_copy(&report->arena, rule, 1, sizeof *rule);
}

static void add_columns(Form *form, Table *choices)
{
    static const DecisionKind offered[] = {DECISION_CONFIRM, DECISION_STRIKE, DECISION_CLOSE,
                                           DECISION_CLOSE_SURE, DECISION_CLOSE_HELD};
    Report *report = form->report;
    for (size_t i = 0; i < COUNT(offered); i++) {
        table_row(choices, ROW_PLAIN);
        put_word(choices, "name", DECISION_WORDS[offered[i]].name);
    }
    add_field(form, DECISION_FIELD_KIND, SHOW_TEXT,
              &(Rule){report_say(report,
                                 N_("For a doubt: confirm if the log is right, or strike if it is "
                                    "not. For a period: close. Leave it empty to decide later.")),
                      .list = choices, .end_row = COUNT(offered)});
    add_field(
        form, DECISION_FIELD_REASON, SHOW_TEXT,
        &(Rule){.hint = report_say(report, N_("Why, in a few words. The auditors will read it."))});
    add_field(form, DECISION_FIELD_BY, SHOW_TEXT,
              &(Rule){.hint = report_say(report, N_("Who decides. It goes into the journal."))});
    add_field(form, DECISION_FIELD_DOUBT, SHOW_TEXT, NULL);
    add_field(form, DECISION_FIELD_SHIP, SHOW_TEXT, NULL);
    add_field(form, DECISION_FIELD_PERIOD, SHOW_TEXT, NULL);
    table_add_columns(form->table, "dates at_stake_t at_stake_money could_gain_t");
    add_field(form, DECISION_FIELD_WHY, SHOW_PROSE, NULL);
    table_add_columns(form->table,
                      "if_struck hours miles logged_power_kw logged_fuel_t ships_note source");
    table_head(form->table, "miles", N_("Miles"));
    table_head(form->table, "source", N_("Where in the log"));
    add_field(form, DECISION_FIELD_CODE, SHOW_TEXT, NULL);
    Rule untouched = {report_say(report, N_("The program fills this in. Leave it as it is.")),
                      .least = -INFINITY, .most = INFINITY};
    EACH (column, &form->table->columns)
        column->rule = column->rule != NULL
                           ? column->rule
                           : arena_copy(&report->arena, &untouched, 1, sizeof untouched);
}

static double if_any(double tonnes)
{
    return tonnes > 0 ? tonnes : EMPTY;
}

static void add_doubt(const Form *form, const Registry *registry, const Finding *finding,
                      FormCode code)
{
    Report *report = form->report;
    Table *table = form->table;
    const Doubt *doubt = &finding->doubt;
    table_row(table, ROW_PLAIN);
    put_text(table, form->keys[DECISION_FIELD_DOUBT], arena_text(&report->arena, doubt->id.text));
    put_text(table, form->keys[DECISION_FIELD_SHIP], ship_name(registry, finding->ship));
    put_text(
        table, form->keys[DECISION_FIELD_PERIOD],
        arena_text(&report->arena,
                   period_text(period_holding(finding->ship == NO_SHIP ? PERIOD_YEAR : PERIOD_MONTH,
                                              finding->ship == NO_SHIP ? month_of(doubt->start)
                                                                       : finding->month))
                       .text));
    put_text(table, "dates", doubt_dates(report, doubt));
    put_number(table, "at_stake_t", if_any(finding->at_stake_t));
    put_number(table, "at_stake_money", if_any(finding->at_stake_money));
    put_number(table, "could_gain_t", if_any(doubt->could_gain_t));
    const char *message = finding_message(report, finding);
    put_text(
        table, form->keys[DECISION_FIELD_WHY],
        doubt->ruling == RULING_NONE
            ? message
            : report_fill(report, N_("Settled: choose only to change that. {a} ({b})"),
                          &(Placeholders){.texts = {finding_next_step(report, finding), message}}));
    put_text(table, form->keys[DECISION_FIELD_CODE], arena_text(&report->arena, code.text));
    put_word(table, "if_struck", strike_effect(finding));
    put_number(table, "hours", doubt->hours);
    put_number(table, "miles", doubt->miles);
    put_number(table, "logged_power_kw", doubt->power_kw);
    put_number(table, "logged_fuel_t", doubt->fuel_t);
    put_text(table, "ships_note", arena_text(&report->arena, doubt->note));
    put_text(table, "source",
             wording_place(&report->arena, finding->file, finding->line, finding->last_line,
                           report->language));
}

static void add_period(const Form *form, const OpenPeriod *open)
{
    Report *report = form->report;
    const Closable *closable = &open->closable;
    table_row(form->table, ROW_PLAIN);
    put_text(form->table, form->keys[DECISION_FIELD_PERIOD],
             arena_text(&report->arena, period_text(closable->period).text));
    put_text(form->table, "dates",
             wording_period(&report->arena, closable->period, report->language));
    put_number(form->table, "at_stake_t", if_any(closable->held_t));
    put_text(form->table, form->keys[DECISION_FIELD_WHY], open_period_text(report, open));
    put_text(form->table, form->keys[DECISION_FIELD_CODE],
             arena_text(&report->arena, open->code.text));
}

static void add_instructions(Report *report)
{
    static const Phrase steps[] = {
        N_("In the first sheet, choose a decision for each row that you want to settle. Leave the "
           "other rows as they are."),
        N_("\"confirm\" means that the log is right as written. What the doubt holds is paid."),
        N_("\"strike\" means that the doubt is right. The month is accounted as the column \"If "
           "struck\" says."),
        N_("\"close\" freezes a period once its doubts are settled. \"close on the sure part\" "
           "strikes those that are left, and then closes it."),
        N_("\"close and pay what is held\" closes it with its doubts open, and pays them all."),
        N_("Give the reason and who decides, and save the workbook in decisions/ under any name. "
           "The front page shows what became of each row."),
    };
    Sheet *sheet = blank_unread_sheet(report, N_("How to fill in"), N_("How to fill in"));
    for (size_t i = 0; i < COUNT(steps); i++)
        sheet_note(sheet, report_say(report, steps[i]));
}

void pending_fill(Report *report, Workspace *workspace)
{
    Pending pending = {0};
    gather_pending(workspace, &pending);
    Sheet *sheet = sheet_new(report, N_("To decide"), N_("To decide"), true);
    sheet->is_blank = true;
    Form form = {report, .table = table_new(sheet, "form", NULL)};
    table_as_list(form.table, 0);
    add_instructions(report);
    add_columns(&form, blank_lists(report, DECISION_FORM_MARK));
    EACH (finding, &pending.doubts)
        add_doubt(&form, workspace_registry(workspace), finding,
                  form_code_of_doubt(finding->doubt.id,
                                     pending_count_rulings(&pending, finding->doubt.id)));
    EACH (open, &pending.periods)
        if (!closable_is_barred(&open->closable))
            add_period(&form, open);
    pending_free(&pending);
}

uint64_t pending_made_from(Workspace *workspace)
{
    Decisions latest = {0};
    store_recent_decisions(workspace->store, 1, &workspace->arena, &latest);
    const int64_t sources[] = {store_month_changes(workspace->store, FIRST_MONTH, LAST_MONTH),
                               month_of(workspace->host->now),
                               latest.count > 0 ? latest.items[0].tried_ns : 0};
    LIST_FREE(&latest);
    return hash_bytes(0, sources, sizeof sources);
}

static bool was_tried(const Decision *row, const Decisions *history)
{
    EACH (known, history)
        if (known->kind == row->kind && text_is(known->doubt, row->doubt) &&
            known->period.kind == row->period.kind && known->period.first == row->period.first &&
            text_is(known->code, row->code))
            return true;
    return false;
}

bool pending_is_filled_in(Workspace *workspace)
{
    const char *location = workspace_path(workspace, PENDING_LIST);
    OutputNote note = store_output(workspace->store, PENDING_LIST);
    FileStamp stamp = stamp_of(location);
    if (!files_exists(location) || (note.content != 0 && note.modified_ns == stamp.modified_ns))
        return false;
    Arena arena = {0};
    Snapshot snapshot = {0};
    Faults faults = {0};
    Findings notes = {0};
    Decisions rows = {0};
    Decisions history = {0};
    if (snapshot_take(&(FoundFile){PENDING_LIST, .location = location}, LARGEST_TABLE, &snapshot,
                      &faults))
        decisions_read(
            &(InputFile){PENDING_LIST, &snapshot.bytes},
            &(TableContext){workspace_registry(workspace), &arena, &faults, &notes, &(Error){0}},
            &rows);
    store_decisions(workspace->store, &arena, &history);
    bool is_filled_in = !faults_none(&faults) && !faults.fatal; /* a row is half done */
    EACH (row, &rows)
        is_filled_in |= !was_tried(row, &history);
    LIST_FREE(&history);
    LIST_FREE(&rows);
    LIST_FREE(&notes);
    faults_free(&faults);
    spill_free(&snapshot.bytes);
    arena_free(&arena);
    return is_filled_in;
}
