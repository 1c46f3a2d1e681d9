#include "report/sheet/sheets.h"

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
        held += !account->closed && account->holds != 0;
    Gaps gaps = {{(double)held, books_closed_months(books),
                  seal == NULL ? 0 : (double)seal->sealed_by, month_year(books->period.first)},
                 {seal == NULL ? "" : seal->link.hex}};
    if (books_are_closed(books))
        add_state(report, texts, PHRASE("closed", "закрыт"),
                  PHRASE("Closed. Head of the journal at record {2.0}: {a}.",
                         "Период закрыт. Контрольная сумма журнала на записи {2.0}: {a}."),
                  &gaps);
    else if (seal != NULL)
        add_state(report, texts, PHRASE("partly closed", "закрыт частично"),
                  PHRASE("Months closed: {1.0}. Head of the journal at record {2.0}: {a}.",
                         "Закрыто месяцев: {1.0}. Контрольная сумма журнала на записи {2.0}: {a}."),
                  &gaps);
    else if (month_of(books->now) <= books->period.last)
        add_state(report, texts, PHRASE("not over", "не окончен"),
                  PHRASE("Open: the period is not over.", "Период не окончен."), &gaps);
    else
        add_state(report, texts, PHRASE("open", "открыт"),
                  PHRASE("Open: later data may change the figures.",
                         "Период открыт: данные еще могут измениться."),
                  &gaps);
    if (books_are_provisional(books))
        add_state(report, texts, PHRASE("provisional", "предварительно"),
                  PHRASE("Provisional: the price of {3.0} is not yet entered.",
                         "Предварительно: цена {3.0} года еще не задана."),
                  &gaps);
    if (held > 0)
        add_state(report, texts, PHRASE("held", "есть удержания"),
                  PHRASE("Ship-months held: {0.0}.", "Удержано судо-месяцев: {0.0}."), &gaps);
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
    return books->only_ship != NO_SHIP || books->only_group != NULL
               ? PHRASE("Total", "Итого")
               : PHRASE("Fleet total", "Итого по флоту");
}
