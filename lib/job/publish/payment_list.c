#include "job/publish/payment_list.h"

#include "base/text.h"
#include "input/forms/file_specs.h"
#include "job/import/dated_lists.h"
#include "job/ledger/issued_lists.h"
#include "job/publish/blanks.h"
#include "method/pay/pay_lists.h"
#include "report/sheet/reports.h"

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

static Sheet *new_sheet(Report *report)
{
    Sheet *sheet = sheet_new(report, N_("To pay"), N_("To pay"), true);
    sheet->is_blank = true;
    sheet->is_one_page_wide = true;
    return sheet;
}

static void add_rows(Sheet *sheet, const PayList *list)
{
    Report *report = sheet->report;
    Table *table = new_list(sheet);
    const char *period = arena_text(&report->arena, period_text(list->period).text);
    EACH (row, &list->rows) {
        table_row(table, ROW_PLAIN);
        put_text(table, "personnel_number", row->number);
        put_text(table, "person", row->person);
        put_number(table, "payable", row->amount);
        put_text(table, "name", row->document);
        put_text(table, "period", period);
        put_text(table, "position", row->position);
        put_text(table, "ship", row->ship);
        put_text(table, "group", row->group);
    }
    sheet_note(
        blank_unread_sheet(report, N_("What to do"), N_("What to do with this list")),
        report_say(report, N_("Put the date in each row that you have paid, and save the list "
                              "where it is, or in office/ under any name. A row with no date is "
                              "not paid. If you paid another amount, correct it.")));
}

void payment_list_fill_draft(Report *report, const Books *books, const Payroll *payroll)
{
    Sheet *sheet = new_sheet(report);
    sheet_notice(sheet, TONE_FAULT,
                 report_say(report, N_("Draft: it changes with the data. The list to pay is issued "
                                       "when its quarter is closed.")));
    tell_unread_payments(sheet, payroll);
    PayList draft = pay_lists_draw_up(books, payroll, &(PayLists){0}, &report->arena);
    add_rows(sheet, &draft);
}

void payment_list_fill_issued(Report *report, Workspace *workspace, Period quarter, int64_t record)
{
    PayLists lists = {0};
    issued_lists_load(workspace, quarter, &report->arena, &lists);
    EACH (list, &lists)
        if (list->record == record)
            add_rows(new_sheet(report), list);
    LIST_FREE(&lists);
}

bool payment_list_may_be_drafted(Workspace *workspace, const Books *books, const char *path)
{
    PayLists lists = {0};
    issued_lists_find(workspace, books->period, &workspace->arena, &lists);
    bool is_issued = lists.count > 0 || (books->period.kind == PERIOD_QUARTER &&
                                         books_keep_old_pay_rules(books, books->period) &&
                                         files_exists(workspace_path(workspace, path)));
    LIST_FREE(&lists);
    return !is_issued && !dated_list_waits(workspace, path);
}
