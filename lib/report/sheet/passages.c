/* §2.2.4: each passage's due time and arrival, and the fuel that it saved and missed. */
#include "base/text.h"
#include "report/sheet/sheets.h"

static const char *const SUMMED[] = {"distance", "economy_miles", "saving_t", "missed_t"};

static void add_passage(Table *table, const Books *books, const PassageResult *result)
{
    const Passage *passage = &result->passage;
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(books->registry, passage->ship));
    Buffer voyage = {0};
    if (passage->from_port[0] != '\0' || passage->to_port[0] != '\0')
        buffer_format(&voyage, "%s – %s", passage->from_port, passage->to_port);
    if (passage->voyage[0] != '\0')
        buffer_add_item(&voyage, ", ", passage->voyage);
    put_text(table, "voyage", buffer_finish(&voyage, &table->sheet->report->arena));
    put_number(table, "due", time_figure(passage->due));
    put_number(table, "arrived", (double)passage->arrived);
    if (passage_late_h(passage) > 0)
        put_number(table, "late_h", passage_late_h(passage));
    put_number(table, "distance", passage->distance);
    put_number(table, "economy_miles", result->economy_miles);
    put_number(table, "saving_t", result->saving_t);
    put_number(table, "missed_t", result->missed_t);
}

/* SUBTOTAL passes over the subtotals within its range. */
static void add_total(Table *table, RowKind kind, const char *name, size_t first)
{
    size_t end = table_row(table, kind);
    put_text(table, "ship", name);
    for (size_t i = 0; i < COUNT(SUMMED); i++) {
        size_t column = table_column(table, SUMMED[i], strlen(SUMMED[i]));
        double sum = 0;
        for (size_t row = first; row < end; row++)
            sum += table->rows.items[row] == ROW_PLAIN
                       ? figure_or(table_item(table, row, column)->number, 0)
                       : 0;
        put_formulaf(table, SUMMED[i], sum, "SUBTOTAL(9,[%s@%zu:%zu])", SUMMED[i], first, end - 1);
    }
}

static int by_group(const void *left, const void *right)
{
    const PassageResult *a = left;
    const PassageResult *b = right;
    if (!text_is(a->group, b->group))
        return strcmp(a->group, b->group);
    return a->passage.ship != b->passage.ship ? COMPARE(a->passage.ship, b->passage.ship)
                                              : COMPARE(a->passage.departed, b->passage.departed);
}

void add_passages(Report *report, const Books *books)
{
    Sheet *sheet =
        sheet_new(report, N_("Passages"), N_("Passages that ended in the period (§2.2.4)"), true);
    Table *table = table_new(sheet, "passages",
                             "ship voyage due arrived late_h distance "
                             "economy_miles saving_t missed_t");
    table_round(table, "saving_t", SHOW_1);
    table_as_list(table, 1);
    size_t count = books->passages.count;
    PassageResult *results =
        arena_copy(&report->arena, books->passages.items, count, sizeof *results);
    list_sort(results, count, sizeof *results, by_group);
    size_t group_row = 0;
    size_t ship_row = 0;
    for (const PassageResult *result = results; result < results + count; result++) {
        if (table->rows.count == group_row) {
            ship_row = table_row(table, ROW_HEADING) + 1;
            put_text(table, "ship", result->group);
        }
        add_passage(table, books, result);
        bool ends_group = result + 1 == results + count || !text_is(result[1].group, result->group);
        if (ends_group || result[1].passage.ship != result->passage.ship) {
            add_total(table, ROW_SUBTOTAL, report_say(report, N_("Ship total")), ship_row);
            ship_row = table->rows.count;
        }
        if (ends_group) {
            add_total(table, ROW_SUBTOTAL, report_say(report, N_("Group total")), group_row);
            group_row = table->rows.count;
        }
    }
    add_total(table, ROW_TOTAL, report_say(report, N_("Total")), 0);
    sheet_note(
        sheet,
        report_say(
            report,
            N_("A passage is shown whole where it ended, with any saving that is held. So these "
               "totals "
               "need not be the period's. Missed tonnes are advice, and are never credited.")));
}
