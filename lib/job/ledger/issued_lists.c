#include "job/ledger/issued_lists.h"

#include "base/text.h"
#include "job/ledger/ledger.h"
#include "job/workspace/people.h"
#include "method/pay/payees.h"
#include "store/journal.h"
#include "store/kept_files.h"

static const char *stem_of(Arena *arena, Period quarter)
{
    return arena_format(arena, "payroll/%d/%s-to-pay", month_year(quarter.first),
                        period_text(quarter).text);
}

const char *issued_list_path(Arena *arena, Period quarter, size_t number)
{
    return arena_format(arena, "%s%s.xlsx", stem_of(arena, quarter),
                        number == 1 ? "" : arena_format(arena, "-%zu", number));
}

void issued_lists_find(Workspace *workspace, Period quarter, Arena *arena, PayLists *lists)
{
    JournalRecords records = {0};
    store_issued_lists(workspace->store, stem_of(arena, quarter), arena, &records);
    EACH (record, &records)
        LIST_ADD(lists, (PayList){record->number, record->subject, .period = quarter});
    LIST_FREE(&records);
}

static const char *next_cell(char **rest)
{
    return *rest == NULL ? "" : strsep(rest, "\t");
}

static void parse_rows(char *text, Arena *arena, PayList *list)
{
    ParsedVersion *parsed = arena_copy(
        arena, &(ParsedVersion){.version = list->record, .path = list->path}, 1, sizeof *parsed);
    Payments rows = {0};
    for (char *line = strsep(&text, "\n"); text != NULL; line = strsep(&text, "\n")) {
        Payment row = {.header.parsed = parsed, .period = list->period, .date = NO_DATE};
        row.header.line = (int32_t)strtol(next_cell(&line), NULL, 10);
        row.amount = strtod(next_cell(&line), NULL);
        const char **texts[] = {&row.document, &row.number, &row.person,
                                &row.position, &row.ship,   &row.group};
        for (size_t i = 0; i < COUNT(texts); i++)
            *texts[i] = next_cell(&line);
        LIST_ADD(&rows, row);
    }
    list->rows =
        (Payments){arena_copy(arena, rows.items, rows.count, sizeof(Payment)), .count = rows.count};
    LIST_FREE(&rows);
}

static void load_rows(Workspace *workspace, Arena *arena, PayList *list)
{
    JournalRecord record = store_record(workspace->store, list->record, arena);
    Spill bytes = {0};
    if (store_fetch_file(workspace->store, &record.sha256, &bytes)) {
        char *text = arena_new(arena, bytes.size + 1, 1);
        spill_read(&bytes, 0, text, bytes.size);
        parse_rows(text, arena, list);
        payees_find(&list->rows, workspace_people(workspace), workspace_registry(workspace));
    } else if (workspace_is_sound(workspace)) {
        error_set(workspace->error, ERROR_SYSTEM,
                  "the store is damaged (its copy of %s cannot be read): run \"slowsteam verify\", "
                  "or restore it from a backup",
                  list->path);
    }
    spill_free(&bytes);
}

void issued_lists_load(Workspace *workspace, Period period, Arena *arena, PayLists *lists)
{
    for (Month month = period.first; month < period.last; month += PERIOD_QUARTER)
        issued_lists_find(workspace, period_holding(PERIOD_QUARTER, month), arena, lists);
    EACH (list, lists)
        load_rows(workspace, arena, list);
}

/* Names are kept tidy, and so have no tab or line break. */
int64_t issued_list_record(Workspace *workspace, const PayList *list)
{
    Spill bytes = {0};
    double total = 0;
    EACH (row, &list->rows) {
        const char *line = arena_format(&workspace->arena, "%d\t%.2f\t%s\t%s\t%s\t%s\t%s\t%s\n",
                                        row->header.line, row->amount, row->document, row->number,
                                        row->person, row->position, row->ship, row->group);
        spill_add(&bytes, line, strlen(line));
        total += row->amount;
    }
    Digest sha256 = digest_of_spill(&bytes);
    store_keep_bytes(workspace->store, &sha256, &bytes);
    spill_free(&bytes);
    Ledger ledger = {.workspace = workspace};
    JournalRecord record = ledger_write(
        &ledger, (JournalRecord){
                     .action = ACTION_ISSUE,
                     .subject = list->path,
                     .sha256 = sha256,
                     .detail = arena_format(&workspace->arena, "document %s, rows %zu, amount %.2f",
                                            list->rows.items->document, list->rows.count, total)});
    ledger_free(&ledger);
    return record.number;
}
