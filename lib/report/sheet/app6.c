/* App. 6: the totals of ships, series, groups and the fleet. */
#include "report/sheet/sheets.h"

#include "base/text.h"

static const char *const QUARTER_TONNES[] = {"q1_t", "q2_t", "q3_t", "q4_t"};
static const char *const QUARTER_MONEY[] = {"q1_money", "q2_money", "q3_money", "q4_money"};

/* The rows that a total adds up: App. 5's for a ship, else those of the level below. */
typedef struct {
    Table *table;
    const Total *total;
    size_t first;
    size_t count;
} Summed;

void app6_arrange(Workbook *workbook)
{
    const Totals *totals = &workbook->books->totals;
    workbook->app6_rows = arena_new(&workbook->report->arena, totals->count, sizeof(size_t));
    workbook->app6_order = arena_new(&workbook->report->arena, totals->count, sizeof(size_t));
    size_t next[LEVEL_FLEET + 1] = {0}; /* of each level's totals */
    for (size_t i = totals->count; i-- > 0;)
        next[totals->items[i].level] = i;
    for (size_t row = 0; row < totals->count; row++) {
        /* The lowest level that still has a row under the next total of the level above. */
        Level level = LEVEL_FLEET;
        for (; level > LEVEL_SHIP; level--) {
            const Total *above = &totals->items[next[level]];
            const Total *below = &totals->items[next[level - 1]];
            if (below->level != level - 1 ||
                (level < LEVEL_FLEET && !text_is(below->group, above->group)) ||
                (level == LEVEL_SERIES && !text_is(below->series, above->series)))
                break;
        }
        workbook->app6_order[row] = next[level];
        workbook->app6_rows[next[level]++] = row;
    }
}

/* A sum with nothing in it stays empty, but comes alive if a missing price is typed in. */
static void put_guarded(Table *table, const char *key, double sum, const char *range,
                        const char *formula)
{
    if (!is_empty(sum))
        put_formula(table, key, sum, formula);
    else if (text_ends(key, "money"))
        put_formulaf(table, key, sum, "IF(COUNT(%s)=0,\"\",%s)", range, formula);
}

/* `source` is the column of App. 5 that a ship's row adds up. */
static void put_sum(const Summed *rows, const char *key, const char *source, double sum)
{
    Table *table = rows->table;
    Report *report = table->sheet->report;
    if (rows->count == 0) {
        put_number(table, key, sum);
        return;
    }
    Level level = rows->total->level;
    size_t last = rows->first + rows->count - 1;
    const char *range =
        arena_format(&report->arena, "[%s%s@%zu:%zu]", level == LEVEL_SHIP ? "app5." : "",
                     level == LEVEL_SHIP ? source : key, rows->first, last);
    put_guarded(table, key, sum, range,
                level <= LEVEL_SERIES
                    ? arena_format(&report->arena, "SUM(%s)", range)
                    : arena_format(&report->arena, "SUMIF([level@%zu:%zu],\"%s\",%s)", rows->first,
                                   last, report_say(report, LEVEL_WORDS[level - 1].name), range));
}

/* Of a ship's rows in App. 5, those from one month to another. */
static Summed narrow(Summed rows, const Books *books, Month first, Month last)
{
    const Account *accounts = books->accounts.items;
    for (; rows.total->level == LEVEL_SHIP && rows.count > 0 && accounts[rows.first].month < first;
         rows.count--)
        rows.first++;
    while (rows.total->level == LEVEL_SHIP && rows.count > 0 &&
           accounts[rows.first + rows.count - 1].month > last)
        rows.count--;
    return rows;
}

static void put_quarters(const Summed *rows, const Books *books)
{
    const Total *total = rows->total;
    Month january = books->period.first;
    for (int quarter = 0; quarter < 4; quarter++) {
        Summed part = narrow(*rows, books, january + 3 * quarter, january + 3 * quarter + 2);
        put_sum(&part, QUARTER_TONNES[quarter], "saving_t", total->quarter_t[quarter]);
        if (quarter < 3 || total->level != LEVEL_SHIP)
            put_sum(&part, QUARTER_MONEY[quarter], "saving_money", total->quarter_money[quarter]);
    }
    Summed early = narrow(*rows, books, january, january + 8);
    if (total->level != LEVEL_SHIP) {
        put_sum(rows, "correction_money", "", total->correction);
        return;
    }
    put_formula(rows->table, "q4_money", total->quarter_money[3],
                "[saving_money]-SUM([q1_money],[q2_money],[q3_money])"); /* item 5 */
    put_formulaf(rows->table, "correction_money", total->correction,
                 "SUM([app5.year_money@%zu:%zu])-SUM([q1_money],[q2_money],[q3_money])",
                 early.first, early.first + early.count - 1);
}

/* Q4 and H2: their own months at the year's price, and what that price adds to the earlier. */
static void put_year_end(const Summed *rows, const Workbook *workbook)
{
    const Total *total = rows->total;
    Table *table = rows->table;
    if (total->level != LEVEL_SHIP) {
        put_sum(rows, "earlier_t", "", total->earlier_t);
        if (!is_empty(total->earlier_money))
            put_sum(rows, "earlier_money", "", total->earlier_money);
        put_sum(rows, "correction_money", "", total->correction);
        put_sum(rows, "saving_money", "", total->money);
        return;
    }
    put_number(table, "earlier_t", total->earlier_t);
    size_t price = total->earlier_t > 0
                       ? price_row(workbook, total->earlier_money / total->earlier_t)
                       : workbook->prices.count;
    if (price < workbook->prices.count)
        put_formulaf(table, "earlier_money", total->earlier_money, "[earlier_t]*[prices.price@%zu]",
                     price);
    else /* closed at several prices */
        put_number(table, "earlier_money", total->earlier_money);
    put_formulaf(table, "correction_money", total->correction,
                 "[earlier_t]*[prices.price@%zu]-[earlier_money]", workbook->prices.count);
    if (is_empty(total->money))
        return;
    if (total->earlier_t == 0)
        put_sum(rows, "saving_money", "year_money", total->money);
    else if (rows->count == 0)
        put_formula(table, "saving_money", total->money, "[correction_money]");
    else
        put_formulaf(table, "saving_money", total->money,
                     "SUM([app5.year_money@%zu:%zu])+[correction_money]", rows->first,
                     rows->first + rows->count - 1);
}

static void put_figures(const Summed *rows, const Workbook *workbook)
{
    const Total *total = rows->total;
    Period period = workbook->books->period;
    put_number(rows->table, "ships", (double)total->ships);
    put_sum(rows, "underway_h", "underway_h", total->operation.underway_h);
    put_sum(rows, "port_h", "port_h", total->operation.port_h);
    put_sum(rows, "miles", "miles", total->operation.miles);
    put_sum(rows, "fuel_std_t", "fuel_std_t", total->operation.fuel_std_t);
    put_sum(rows, "time_gain_h", "time_gain_h", total->savings.time_gain_h);
    put_ratios(rows->table, total->speed_ratio, total->port_ratio);
    put_sum(rows, "co2_avoided_t", "co2_avoided_t", total->savings.co2_avoided_t);
    put_sum(rows, "saving_t", "saving_t", total->savings.saving_t);
    if (period.kind != PERIOD_YEAR && period_ends_year(period))
        put_year_end(rows, workbook);
    else
        put_sum(rows, "saving_money", period.kind == PERIOD_YEAR ? "year_money" : "saving_money",
                total->money);
    if (period.kind == PERIOD_YEAR)
        put_quarters(rows, workbook->books);
}

void add_app6(const Workbook *workbook)
{
    const Books *books = workbook->books;
    Sheet *sheet = sheet_new(workbook->report, N_("App. 6"),
                             N_("Results of each ship, each group and the fleet"), true);
    note_transfers(sheet, books);
    Table *table =
        table_new(sheet, "app6",
                  "name level group ships underway_h port_h miles fuel_std_t time_gain_h "
                  "speed_ratio port_ratio co2_avoided_t saving_t saving_money");
    if (books->period.kind == PERIOD_YEAR)
        table_add_columns(
            table, "q1_t q2_t q3_t q4_t q1_money q2_money q3_money q4_money correction_money");
    else if (period_ends_year(books->period))
        table_add_columns(table, "correction_money earlier_t earlier_money");
    table_head(table, "correction_money", N_("Of which correction to the year's price, ¤"));
    table_as_list(table, 2);
    size_t starts[LEVEL_FLEET + 1] = {0}; /* the first row under each level's next total */
    for (size_t row = 0; row < books->totals.count; row++) {
        const Total *total = &books->totals.items[workbook->app6_order[row]];
        const char *const names[] = {ship_name(books->registry, total->ship), total->series,
                                     total->group,
                                     report_say(workbook->report, grand_total_name(books))};
        table_row(table, total->level == LEVEL_SHIP     ? ROW_PLAIN
                         : total->level == LEVEL_SERIES ? ROW_SUBTOTAL
                                                        : ROW_TOTAL);
        put_text(table, "name", names[total->level]);
        put_word(table, "level", LEVEL_WORDS[total->level].name);
        put_text(table, "group", total->group);
        Summed rows = {table, total, starts[total->level], row - starts[total->level]};
        if (total->level == LEVEL_SHIP)
            rows = (Summed){table, total, total->first_account, total->account_count};
        put_figures(&rows, workbook);
        for (Level level = LEVEL_SERIES; level <= total->level; level++)
            starts[level] = row + 1;
    }
}
