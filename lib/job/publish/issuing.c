#include "job/publish/issuing.h"

#include "job/gather/gather.h"
#include "job/import/dated_lists.h"
#include "job/ledger/issued_lists.h"
#include "method/pay/pay_lists.h"
#include "store/closings.h"
#include "store/output_files.h"

/* A refused file may have payments that the list would ask for again. */
void issuing_list_the_rest(Workspace *workspace, Period quarter)
{
    Books books = {0};
    Payroll payroll = {0};
    PayLists lists = {0};
    if (gather_books(workspace, &(BooksRequest){quarter, .is_bare = true}, &books) &&
        gather_payroll(workspace, &books, &payroll) && payroll.refused.stopped_by == NULL &&
        payroll.refused.unread == NULL) {
        issued_lists_load(workspace, quarter, &books.arena, &lists);
        PayList rest = pay_lists_draw_up(&books, &payroll, &lists, &books.arena);
        rest.path = issued_list_path(&books.arena, quarter, lists.count + 1);
        if (rest.rows.count > 0 && workspace_is_sound(workspace))
            issued_list_record(workspace, &rest);
    }
    LIST_FREE(&lists);
    payroll_free(&payroll);
    books_free(&books);
}

static int line_order(const void *left, const void *right)
{
    return COMPARE(((const RowHeader *)left)->line, ((const RowHeader *)right)->line);
}

static void adopt_list(Workspace *workspace, Period quarter)
{
    const char *path = issued_list_path(&workspace->arena, quarter, 1);
    Document document = {0};
    dated_list_read(workspace, path, &document);
    PayList list = {.path = path, .period = quarter};
    if (document.is_sound && document.kind == KIND_PAYMENTS)
        list.rows = (Payments){document.records, .count = document.rows};
    LIST_KEEP(&list.rows, row, payment_is_listed(row));
    LIST_SORT(&list.rows, line_order);
    if (list.rows.count > 0) {
        OutputNote note = store_output(workspace->store, path);
        note.made_from =
            (uint64_t)issued_list_record(workspace, &list); /* so it is left as it is */
        store_note_output(workspace->store, path, note);
    }
    document_free(&document);
}

void issuing_adopt_lists(Workspace *workspace)
{
    Closings closings = {0};
    store_closings(workspace->store, FIRST_MONTH, LAST_MONTH, false, &closings);
    int64_t new_rules_since = store_new_pay_rules_since(workspace->store);
    EACH (closing, &closings) {
        Period quarter = period_holding(PERIOD_QUARTER, closing->month);
        PayLists lists = {0};
        issued_lists_find(workspace, quarter, &workspace->arena, &lists);
        if (closing->month == quarter.last && closing->record < new_rules_since &&
            lists.count == 0 && store_quarter_is_closed(workspace->store, quarter))
            adopt_list(workspace, quarter);
        LIST_FREE(&lists);
    }
    LIST_FREE(&closings);
}
