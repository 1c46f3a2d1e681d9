/* The front page's list of what to do now. */
#include "report/page/parts.h"

#include "base/files.h"
#include "base/text.h"
#include "report/doubt_texts.h"
#include "report/finding_texts.h"

enum { MOST_UNFOLDED = 15, MOST_LISTED = 300 };

typedef struct {
    Report *report;
    const Overview *overview;
    Table *table;
} TodoTable;

/* A link ends at its last #, so a file's own are kept by one more. */
static void put_file(const TodoTable *list, const char *path)
{
    Arena *arena = &list->report->arena;
    if (path == NULL)
        return;
    put_text(list->table, "open", text_shorten(arena, path_name(path), 40));
    put_link(list->table, "open",
             arena_format(arena, "../%s%s", path, strchr(path, '#') != NULL ? "#" : ""));
}

static void put_letter(const TodoTable *list, const Todo *todo)
{
    if (todo_asks_ship(todo))
        put_output_link(
            list->table, "letter",
            catalogue_find(list->overview->catalogue, OUTPUT_LETTER, (Period){0}, todo->ship),
            report_say(list->report, N_("Letter to the ship")));
}

static void put_task(const TodoTable *list, Phrase who, Phrase sentence, Placeholders values)
{
    put_word(list->table, "who", who);
    put_message(list->table, "task", report_fill(list->report, sentence, &values));
}

#define ENGINEER N_("Heat engineer")
#define HEAD N_("Head of department")

static void put_refusal(const TodoTable *list, const Todo *todo)
{
    const Refusal *refusal = todo->refusal;
    put_task(list,
             refusal->is_personal || text_starts(refusal->path, "office/")
                 ? N_("Whoever keeps the file")
                 : ENGINEER,
             N_("Correct {a}, which was refused. {b}. Its faults are listed below."),
             (Placeholders){.texts = {refusal->path,
                                      text_shorten(&list->report->arena,
                                                   message_in(&list->report->arena, refusal->cause,
                                                              list->report->language),
                                                   200)}});
    put_tone(list->table, "task", TONE_FAULT);
}

static void put_declined(const TodoTable *list, const Decision *decision)
{
    put_task(list, ENGINEER, N_("Look again at row {0.0} of {a}, which was declined: {b}."),
             (Placeholders){{line_number(decision->origin.line)},
                            {decision->origin.file, decision->outcome}});
    put_text(list->table, "who", decision->by);
    put_tone(list->table, "task", TONE_FAULT);
}

static void put_doubt(const TodoTable *list, const Todo *todo)
{
    Report *report = list->report;
    const Finding *finding = todo->finding;
    const char *message = doubt_message(report, todo->books, finding);
    const char *place = wording_place(&report->arena, finding->file, finding->line,
                                      finding->last_line, report->language);
    put_task(
        list, finding_doubts_registry(finding->code) ? HEAD : ENGINEER,
        finding_doubts_registry(finding->code) ? N_("{a} {b} (Doubt {c}.)")
        : finding->doubt.weight == WEIGHT_HELD ? N_("{a} {b} Then confirm or strike doubt {c}.")
        : finding->doubt.could_gain_t > 0 ? N_("{a} This may be costing the ship. {b} (Doubt {c}.)")
                                          : N_("{a} {b} (Doubt {c}.)"),
        (Placeholders){.texts = {place[0] == '\0'
                                     ? message
                                     : arena_format(&report->arena, "%s (%s)", message, place),
                                 finding_advice(report, finding),
                                 arena_text(&report->arena, finding->doubt.id.text)}});
    put_tone(list->table, "task",
             finding->doubt.weight == WEIGHT_HELD ? TONE_HELD : TONE_INCOMPLETE);
}

static void put_finding(const TodoTable *list, const Finding *finding)
{
    Report *report = list->report;
    bool is_about_closing = finding->code == FINDING_MONEY_MOVED ||
                            finding->code == FINDING_CLOSED_DIFFERS ||
                            finding->code == FINDING_CLOSED_PRICE_DIFFERS;
    put_task(list,
             finding_is_about_pay(finding->code) ? N_("Accountant")
             : is_about_closing                  ? HEAD
                                                 : ENGINEER,
             "{a} {b}",
             (Placeholders){
                 .texts = {finding_with_place(report, finding), finding_advice(report, finding)}});
    if (finding_severity(finding) == SEVERITY_ERROR || finding_is_pay_difference(finding->code))
        put_tone(list->table, "task", TONE_FAULT);
}

static void put_order(const TodoTable *list, const SpeedOrder *order)
{
    put_task(
        list, N_("Dispatcher"),
        order->state == ORDER_TIME_IN_HAND
            ? N_("Order {0.1} kn: the ship is at full speed, and has time in hand before {1.t}.")
        : order->late_at_best_h > 0
            ? N_("Agree a new due time: even at {0.1} kn the ship arrives {2.0} h after {1.t}.")
            : N_("Order {0.1} kn: at its present speed the ship will not arrive by {1.t}."),
        (Placeholders){
            .figures = {order->speed_kn, (double)order->passage.due, ceil(order->late_at_best_h)}});
    put_tone(list->table, "task", order->state == ORDER_LATE ? TONE_FAULT : TONE_NONE);
}

static void put_closing(const TodoTable *list, const Todo *todo)
{
    put_task(list, HEAD,
             todo->closing == PERIOD_YEAR ? N_("Close the year, which fixes its price.")
             : month_of(todo->end) - month_of(todo->start) == 1
                 ? N_("Close the month: every log has come, and nothing is held.")
                 : N_("Close these months: every log has come, and nothing is held."),
             (Placeholders){0});
    put_tone(list->table, "task", TONE_READY);
}

static void add_todo(const TodoTable *list, const Todo *todo)
{
    Report *report = list->report;
    Table *table = list->table;
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(list->overview->registry, todo->ship));
    put_link(table, "ship",
             todo->ship == NO_SHIP || todo->start == 0
                 ? NULL
                 : link_to_ship(report, todo->ship, month_of(todo->start)));
    put_text(table, "dates",
             todo->start == 0
                 ? ""
                 : wording_span(&report->arena, todo->start, todo->end, report->language));
    put_number(table, "worth_t", todo->tonnes);
    put_number(table, "worth_money", todo->money);
    switch (todo->kind) {
    case TODO_REFUSED_FILE:
        put_refusal(list, todo);
        break;
    case TODO_DECLINED:
        put_declined(list, todo->decision);
        break;
    case TODO_FILLED_IN_PLACE:
        put_task(list, ENGINEER,
                 N_("Decisions were saved in {a} itself, where nothing is read. Save a copy of it "
                    "in decisions/."),
                 (Placeholders){.texts = {PENDING_LIST}});
        break;
    case TODO_NO_LOGS:
        put_task(list, ENGINEER,
                 N_("No ship has sent a log or a statement for this time. Find out why, and put "
                    "the files in inbox/."),
                 (Placeholders){0});
        put_tone(table, "task", TONE_MISSING);
        break;
    case TODO_SILENT_SHIP:
        put_task(list, ENGINEER,
                 N_("Ask the ship for its log: nothing has come for this time. If it has left the "
                    "fleet, fill in \"until\" in the table of ships."),
                 (Placeholders){0});
        put_tone(table, "task", TONE_MISSING);
        break;
    case TODO_DOUBT:
        put_doubt(list, todo);
        break;
    case TODO_FINDING:
        put_finding(list, todo->finding);
        break;
    case TODO_SPEED_ORDER:
        put_order(list, todo->order);
        break;
    case TODO_PAYROLL:
        put_task(list, N_("Accountant"),
                 N_("Pay this list. Put the date in each row that is paid, and save it."),
                 (Placeholders){0});
        put_tone(table, "task", TONE_READY);
        break;
    case TODO_CLOSING:
        put_closing(list, todo);
        break;
    }
    put_file(list, todo->file);
    put_letter(list, todo);
}

void add_todos(Sheet *sheet, const Overview *overview)
{
    TodoTable list = {sheet->report, overview};
    const Todos *todos = &overview->todos;
    size_t listed = SMALLER(todos->count, MOST_LISTED);
    for (size_t i = 0; i < listed; i++) {
        if (i == 0 || i == MOST_UNFOLDED) {
            list.table =
                table_new(sheet, "", "who ship dates task worth_t worth_money open letter");
            list.table->look = i == 0 ? LOOK_PLAIN : LOOK_FOLDED;
            list.table->caption =
                i == 0 ? NULL
                       : report_fill(list.report, N_("More to do: {0.0}"),
                                     &(Placeholders){.figures = {(double)(todos->count - i)}});
        }
        add_todo(&list, &todos->items[i]);
    }
    if (todos->count > listed)
        sheet_note(sheet,
                   report_fill(
                       list.report,
                       N_("Only the first {0.0} are shown. The list of decisions has every doubt."),
                       &(Placeholders){.figures = {(double)listed}}));
}
