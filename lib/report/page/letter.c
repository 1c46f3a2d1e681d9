/* A letter to one ship's chief engineer. It is plain paragraphs, so that it can be pasted into a
 * mail. */
#include "report/page/parts.h"

#include "base/files.h"
#include "base/text.h"
#include "report/doubt_texts.h"
#include "report/finding_words.h"

enum { MOST_POINTS = 12, MOST_QUOTED = 3, LONGEST_NOTE = 120 };

typedef struct {
    Report *report;
    Buffer text;
} Point;

static void say(Point *point, Phrase sentence, Placeholders values)
{
    buffer_add_item(&point->text, " ",
                    message_in(&point->report->arena, report_fill(point->report, sentence, &values),
                               point->report->language));
}

static void tell_refusal(Point *point, const Refusal *refusal, const Faults *faults)
{
    size_t count = 0;
    say(point, N_("We could not take the file {a}."),
        (Placeholders){.texts = {path_name(refusal->path)}});
    EACH (fault, &faults->list) {
        if (!text_is(fault->file, refusal->path) || count++ >= MOST_QUOTED)
            continue;
        const char *cell = fault_cell(point->report, fault);
        say(point, "{a}{b}{c}: {d}.",
            (Placeholders){.texts = {cell, cell[0] != '\0' && fault->column[0] != '\0' ? ", " : "",
                                     fault->column, fault->message}});
    }
    if (refusal->fault_count > MOST_QUOTED)
        say(point, N_("Faults in all: {0.0}."),
            (Placeholders){.figures = {(double)refusal->fault_count}});
    say(point, N_("Please correct it and send it again under the same name."), (Placeholders){0});
}

static void tell_figures(Point *point, const Doubt *doubt)
{
    if (is_empty(doubt->hours))
        return;
    Report *report = point->report;
    Placeholders values = {.figures = {doubt->hours, doubt->miles, doubt->power_kw, doubt->fuel_t}};
    values.texts[0] =
        report_fill(report, doubt->miles > 0 ? N_("{1.0} miles") : N_("no miles"), &values);
    values.texts[1] =
        report_fill(report, is_empty(doubt->power_kw) ? N_("no power") : N_("{2.0} kW"), &values);
    say(point, N_("The log has: {0.1} h, {a}, {b}, {3.1} t of fuel."), values);
    if (doubt->note[0] != '\0')
        say(point, N_("Your note: \"{a}\"."),
            (Placeholders){
                .texts = {text_shorten(&point->report->arena, doubt->note, LONGEST_NOTE)}});
}

static void tell_doubt(Point *point, const Todo *todo)
{
    const Finding *finding = todo->finding;
    if (!doubt_gives_passage(finding))
        tell_figures(point, &finding->doubt);
    /* The ship does not have the office's files. */
    Finding plain = *finding;
    if (plain.text != NULL && text_starts(plain.text, "office/"))
        plain.text = report_say(point->report, N_("the dispatcher's records"));
    say(point, "{a}", (Placeholders){.texts = {doubt_message(point->report, todo->books, &plain)}});
    say(point, N_("Please send {a}."),
        (Placeholders){
            .texts = {report_say(point->report, finding_words(finding->code)->request)}});
    if (!is_empty(todo->tonnes))
        say(point,
            finding->at_stake_t == todo->tonnes ? N_("{0.1} t of your saving waits on this.")
                                                : N_("It could add {0.1} t to your saving."),
            (Placeholders){.figures = {todo->tonnes}});
}

static const char *point_text(Report *report, const Overview *overview, const Todo *todo,
                              size_t number)
{
    Point point = {.report = report};
    buffer_format(&point.text, "%zu.", number);
    if (todo->start != 0)
        say(&point, "{a}:",
            (Placeholders){
                .texts = {wording_span(&report->arena, todo->start, todo->end, report->language)}});
    if (todo->kind == TODO_REFUSED_FILE)
        tell_refusal(&point, todo->refusal, &overview->faults);
    else if (todo->kind == TODO_DOUBT)
        tell_doubt(&point, todo);
    else
        say(&point,
            N_("We have no log for this time, so no saving can be credited. Please send the log, "
               "or the monthly statement."),
            (Placeholders){0});
    return buffer_finish(&point.text, &report->arena);
}

bool letter_is_due(const Overview *overview, size_t ship)
{
    EACH (todo, &overview->todos)
        if (todo->ship == ship && todo_asks_ship(todo))
            return true;
    return false;
}

void page_of_letter(Report *report, const Overview *overview, size_t ship)
{
    Sheet *sheet = section_new(report, "");
    sheet->title = report_fill(report, N_("To the chief engineer, {a}"),
                               &(Placeholders){.texts = {ship_name(overview->registry, ship)}});
    sheet->is_letter = true;
    sheet_note(sheet,
               report_say(report,
                          N_("To credit your fuel saving, we need your answer on the following.")));
    size_t count = 0;
    EACH (todo, &overview->todos)
        if (todo->ship == ship && todo_asks_ship(todo) && ++count <= MOST_POINTS)
            sheet_note(sheet, point_text(report, overview, todo, count));
    if (count > MOST_POINTS)
        sheet_note(
            sheet,
            report_fill(report,
                        N_("Smaller points, which we will send once these are settled: {0.0}."),
                        &(Placeholders){.figures = {(double)(count - MOST_POINTS)}}));
    sheet_note(sheet, report_say(report, N_("If a figure is wrong, send the corrected log under "
                                            "the same name. If it is right, tell us why.")));
    sheet_note(sheet, report_say(report, N_("Heat-engineering department")));
}
