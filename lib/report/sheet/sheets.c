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
                      const Gaps *gaps)
{
    buffer_add_item(&texts[0], ", ", report_say(report, brief));
    buffer_add_item(&texts[1], " ", report_fill(report, sentence, gaps));
}

static void describe_state(Report *report, const Books *books)
{
    Buffer texts[2] = {{0}, {0}};
    const Closing *seal = books_seal(books);
    size_t held = 0;
    EACH (account, &books->accounts)
        held += account_open_holds(account) != 0;
    Gaps gaps = {{(double)held, books_closed_months(books),
                  seal == NULL ? 0 : (double)seal->sealed_by, month_year(books->period.first)},
                 {seal == NULL ? "" : seal->link.hex}};
    if (books_are_closed(books))
        add_state(report, texts, N_("closed"),
                  N_("Closed. Head of the journal at record {2.0}: {a}."), &gaps);
    else if (seal != NULL)
        add_state(report, texts, N_("partly closed"),
                  N_("Months closed: {1.0}. Head of the journal at record {2.0}: {a}."), &gaps);
    else if (month_of(books->now) <= books->period.last)
        add_state(report, texts, N_("not over"), N_("Open: the period is not over."), &gaps);
    else
        add_state(report, texts, N_("open"), N_("Open: later data may change the figures."), &gaps);
    if (books_are_provisional(books))
        add_state(report, texts, N_("provisional"),
                  N_("Provisional: the price of {3.0} is not yet entered."), &gaps);
    if (held > 0)
        add_state(report, texts, N_("held"), N_("Ship-months held: {0.0}."), &gaps);
    gaps.texts[1] = seal == NULL ? "" : books_silent_ships(books, MOST_NAMED_SHIPS, &report->arena);
    if (gaps.texts[1][0] != '\0')
        add_state(report, texts, N_("ships missing"), N_("Sent nothing: {b}."), &gaps);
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
    describe_state(report, books);
}

Phrase grand_total_name(const Books *books)
{
    return books->only_ship != NO_SHIP || books->only_group != NULL ? N_("Total")
                                                                    : N_("Fleet total");
}
