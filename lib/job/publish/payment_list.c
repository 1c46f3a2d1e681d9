#include "job/publish/payment_list.h"

#include "base/digest.h"
#include "base/text.h"
#include "input/forms/file_specs.h"
#include "job/publish/blanks.h"
#include "report/sheet/reports.h"

/* The days with nobody, and payments that fit nobody, are no one's to be paid. */
static bool is_listed(const PayLine *line)
{
    return line->person[0] != '\0' && pay_line_payable(line) > 0;
}

/* The same while the list is, and new after any payment: a top-up must never pass for a correction.
 */
static const char *document_of(Report *report, const Books *books, const Payroll *payroll)
{
    uint64_t hash = payroll->history;
    EACH (line, &payroll->order)
        if (is_listed(*line))
            hash = hash_numbers(hash_text(hash_text(hash, (*line)->key), (*line)->position),
                                (const double[]){pay_line_payable(*line)}, 1);
    return arena_format(&report->arena, "%s-%08X", period_text(books->period).text,
                        (unsigned)(hash & UINT32_MAX));
}

/* The reader's own headings, in the order of an accountant's list. */
static Table *new_list(Sheet *sheet)
{
    static const struct {
        const char *field;
        const char *column;
    } columns[] = {{"number", "personnel_number"},
                   {"person", "person"},
                   {"amount", "payable"},
                   {"date", "date"},
                   {"document", "name"},
                   {"period", "period"},
                   {"position", "position"},
                   {"ship", "ship"},
                   {"group", "group"}};
    Report *report = sheet->report;
    Table *table = table_new(sheet, "payments", NULL);
    for (size_t i = 0; i < COUNT(columns); i++) {
        const Field *field = PAYMENT_SPEC.fields;
        while (!text_is(field->key, columns[i].field))
            field++;
        table_add_columns(table, columns[i].column);
        LIST_LAST(&table->columns)->heading =
            field_heading(field, report->language, &report->arena);
    }
    table_as_list(table, 0);
    return table;
}

void payment_list_fill(Report *report, const Books *books, const Payroll *payroll)
{
    /* The list must begin with its header to be read back, so the workbook opens on this. */
    if (payroll->refused.unread != NULL)
        tell_unread_payments(
            blank_unread_sheet(report, N_("Warning"), N_("Do not pay by this list yet")), payroll);
    Sheet *sheet = sheet_new(report, N_("To pay"), N_("To pay"), true);
    sheet->is_blank = true;
    sheet->is_one_page_wide = true;
    Table *table = new_list(sheet);
    const char *document = document_of(report, books, payroll);
    const char *period = arena_text(&report->arena, period_text(books->period).text);
    EACH (each, &payroll->order) {
        const PayLine *line = *each;
        if (!is_listed(line))
            continue;
        table_row(table, ROW_PLAIN);
        put_text(table, "personnel_number", line->number);
        put_text(table, "person", line->person);
        put_number(table, "payable", pay_line_payable(line));
        put_text(table, "name", document);
        put_text(table, "period", period);
        put_text(table, "position", line->position);
        put_text(table, "ship", ship_name(books->registry, line->ship));
        put_text(table, "group", line->level == LEVEL_GROUP ? line->group : "");
    }
    sheet_note(blank_unread_sheet(report, N_("What to do"), N_("What to do with this list")),
               report_say(report, N_("When it has been paid, put the date in every row, delete the "
                                     "rows that were not paid, and save it in office/. Do not save "
                                     "it here: this file is written again after each change.")));
}
