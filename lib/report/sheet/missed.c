/* The savings that were missed by hurrying to a wait, or to a due time that was far off. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static void add_passage(Table *table, const Books *books, const Missed *missed)
{
    Report *report = table->sheet->report;
    const Leg *passage = &missed->passage;
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(books->registry, passage->ship));
    put_text(table, "voyage", passage->voyage);
    put_word(table, "load", LOAD_WORDS[passage->load].name);
    put_number(table, "start", (double)passage->start);
    put_number(table, "miles", passage->miles);
    put_number(table, "passage_h", passage->hours);
    put_number(table, "waiting_h", missed->waiting.hours);
    put_formula(table, "speed_kn", missed->speed_kn, "[miles]/[passage_h]");
    put_number(table, "advised_kn", missed->advised_kn);
    put_number(table, "saving_t", missed->saving_t);
    put_number(table, "price", missed->price);
    put_formula(table, "saving_money", missed->money, "[saving_t]*[price]");
    Leg lines = *passage;
    leg_take_lines(&lines, &missed->waiting);
    put_place(table, lines.file, lines.line, lines.last_line);
    if (is_empty(missed->saving_t))
        put_text(table, "remark", report_say(report, N_("no curve covers these speeds")));
    else if (missed->is_by_due_time)
        put_text(table, "remark", report_say(report, N_("by its due time")));
}

void add_missed(Report *report, const Books *books)
{
    bool has_due_times = books->passages.count > 0;
    Sheet *sheet =
        sheet_new(report, N_("Missed"),
                  has_due_times ? N_("Missed savings: full speed with time in hand")
                                : N_("Missed savings: full-speed passages that ended in waiting"),
                  true);
    Table *table =
        table_new(sheet, "missed",
                  "ship voyage load start miles passage_h waiting_h speed_kn advised_kn saving_t");
    table_add_columns(table,
                      report_is_data(report) ? "price saving_money file line last_line remark"
                      : report->format == FORMAT_XLSX ? "price saving_money file lines remark"
                                                      : "saving_money file lines remark");
    if (has_due_times)
        table_head(table, "waiting_h", N_("Waiting, or time in hand, h"));
    table_head(table, "miles", N_("Miles"));
    table_head(table, "saving_t", N_("Standard fuel missed, t"));
    table_head(table, "saving_money", N_("Money missed, ¤"));
    table_as_list(table, 1);
    EACH (missed, &books->missed)
        add_passage(table, books, missed);
    if (books->missed.count == 0) {
        sheet_note(sheet, report_say(report, N_("No passage at full speed ended in waiting.")));
        return;
    }
    if (!report_is_data(report)) {
        size_t rows = table_row(table, ROW_TOTAL);
        put_word(table, "ship", N_("Total"));
        put_column_sum(table, "saving_t", 0, rows);
        put_column_sum(table, "saving_money", 0, rows);
    }
    sheet_note(
        sheet,
        report_say(report,
                   N_("Each passage could have been spread over its waiting too, no slower than "
                      "the minimum economic speed. This is advice, and is never credited.")));
}

void report_missed(Report *report, const Books *books)
{
    describe_books(report, books);
    report->state = report->brief_state = "";
    add_missed(report, books);
}
