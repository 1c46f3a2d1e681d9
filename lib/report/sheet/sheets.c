#include "report/sheet/sheets.h"

enum { MOST_NAMED_SHIPS = 30 }; /* the findings name them all */

size_t price_row(const Workbook *workbook, double price)
{
    size_t row = 0;
    while (row < workbook->prices.count && figures_differ(workbook->prices.items[row], price))
        row++;
    return row;
}

static void add_state(Report *report, Buffer texts[2], Phrase brief, Phrase sentence,
                      const Placeholders *values)
{
    buffer_add_item(&texts[0], ", ", report_say(report, brief));
    buffer_add_item(&texts[1], " ", report_fill(report, sentence, values));
}

static void describe_state(Report *report, const Books *books)
{
    Buffer texts[2] = {{0}, {0}};
    const Closing *last_closing = books_last_closing(books);
    size_t held = 0;
    EACH (account, &books->accounts)
        held += account_is_held(account) && account->month < month_of(books->now);
    Placeholders values = {{(double)held, books_closed_months(books),
                            last_closing == NULL ? 0 : (double)last_closing->finished_by,
                            month_year(books->period.first)},
                           {last_closing == NULL ? "" : last_closing->link.hex}};
    if (books_are_closed(books))
        add_state(report, texts, N_("closed"),
                  N_("Closed. Head of the journal at record {2.0}: {a}."), &values);
    else if (last_closing != NULL)
        add_state(report, texts, N_("partly closed"),
                  N_("Months closed: {1.0}. Head of the journal at record {2.0}: {a}."), &values);
    else if (month_of(books->now) <= books->period.last)
        add_state(report, texts, N_("not over"), N_("Open: the period is not over."), &values);
    else
        add_state(report, texts, N_("open"), N_("Open: later data may change the figures."),
                  &values);
    if (books_are_provisional(books))
        add_state(report, texts, N_("provisional"),
                  N_("Provisional: the price of {3.0} is not yet entered."), &values);
    if (held > 0)
        add_state(report, texts, N_("held"), N_("Ship-months held: {0.0}."), &values);
    values.texts[1] =
        last_closing == NULL ? "" : books_silent_ships(books, MOST_NAMED_SHIPS, &report->arena);
    if (values.texts[1][0] != '\0')
        add_state(report, texts, N_("ships missing"), N_("Sent nothing: {b}."), &values);
    report->brief_state = buffer_finish(&texts[0], &report->arena);
    report->state = buffer_finish(&texts[1], &report->arena);
}

void describe_books(Report *report, const Books *books)
{
    Buffer subject = {0};
    if (books->only_group != NULL)
        buffer_add_text(&subject, books->only_group);
    if (books->only_ship != NO_SHIP)
        buffer_add_item(&subject, ", ", ship_name(books->registry, books->only_ship));
    buffer_add_item(&subject, ", ",
                    wording_period(&report->arena, books->period, report->language));
    report->subject = buffer_finish(&subject, &report->arena);
    report->dated = month_start(books->period.first);
    report->closed_on = books_are_closed(books)
                            ? books->closed_on[month_number(books_last_closing(books)->month) - 1]
                            : 0;
    describe_state(report, books);
}

Phrase grand_total_name(const Books *books)
{
    return books->only_ship != NO_SHIP || books->only_group != NULL ? N_("Total")
                                                                    : N_("Fleet total");
}

static int by_saving(const void *left, const void *right)
{
    const Total *a = *(const Total *const *)left;
    const Total *b = *(const Total *const *)right;
    int order = COMPARE(figure_or(b->savings.saving_t, 0), figure_or(a->savings.saving_t, 0));
    return order != 0 ? order : COMPARE(a, b);
}

void rank_totals(const Books *books, Level level, Ranking *ranking)
{
    EACH (total, &books->totals)
        if (total->level == level)
            LIST_ADD(ranking, total);
    LIST_SORT(ranking, by_saving);
}

void note_transfers(Sheet *sheet, const Books *books)
{
    size_t rows = 0;
    EACH (total, &books->totals)
        rows += total->level == LEVEL_SHIP && total->ships > 0;
    if (rows > books_fleet(books)->ships)
        sheet_note(sheet,
                   report_say(sheet->report, N_("A ship that changed its group or series is listed "
                                                "under each, and counted once in the totals.")));
}

void note_lacking_co2(Sheet *sheet, const Books *books)
{
    Placeholders values = {0};
    EACH (account, &books->accounts) {
        if (account->savings.saving_t > 0 && is_empty(account->savings.co2_avoided_t)) {
            values.figures[0] += account->savings.saving_t;
            values.figures[1]++;
        }
    }
    if (values.figures[1] > 0)
        sheet_note(sheet,
                   report_fill(sheet->report,
                               N_("The CO₂ leaves out {0.3} t of the saving, whose fuel is not "
                                  "known by its grade or has no CO₂ factor (ship-months: {1.0})."),
                               &values));
}

void sign_for_money(Sheet *sheet)
{
    const Settings *settings = sheet->report->settings;
    sheet_signature(sheet, N_("Head of heat engineering"), settings->department_head);
    sheet_signature(sheet, N_("Chief accountant"), settings->chief_accountant);
    sheet_date(sheet);
}

void put_operation(Table *table, const Operation *operation)
{
    put_number(table, "underway_h", operation->underway_h);
    put_number(table, "port_h", operation->port_h);
    put_number(table, "miles", operation->miles);
    put_number(table, "fuel_std_t", operation->fuel_std_t);
}

void put_total(Table *table, const Books *books, const Total *total)
{
    const Savings *savings = &total->savings;
    put_word(table, "level", LEVEL_WORDS[total->level].name);
    put_text(table, "group", total->group);
    put_text(table, "series", total->series);
    put_text(table, "ship", ship_name(books->registry, total->ship));
    put_number(table, "ships", (double)total->ships);
    put_operation(table, &total->operation);
    put_number(table, "economy_h", savings->economy_h);
    put_number(table, "economy_miles", savings->economy_miles);
    put_number(table, "time_gain_h", savings->time_gain_h);
    put_number(table, "speed_ratio", total->speed_ratio);
    put_number(table, "port_ratio", total->port_ratio);
    put_number(table, "norm_t", savings->norm_t);
    put_number(table, "corrected_norm_t", savings->corrected_norm_t);
    put_number(table, "result_t", savings->result_t);
    put_number(table, "overburn_t",
               total->comparison.overburn_t > 0 ? total->comparison.overburn_t : EMPTY);
    put_number(table, "measured_t", total->comparison.measured_t);
    put_number(table, "saving_norm_t", savings->saving_norm_t);
    put_number(table, "saving_curve_t", savings->saving_curve_t);
    put_number(table, "saving_t", savings->saving_t);
    put_number(table, "saving_money", total->money);
    put_number(table, "co2_avoided_t", savings->co2_avoided_t);
    put_number(table, "held", total->held);
    put_number(table, "held_t", total->held_t);
}
