#include "model/entry.h"

#include "base/digest.h"
#include "base/text.h"
#include "model/people.h"

const char *const ECONOMY_MILES[LOADS] = {"economy_laden_miles", "economy_half_miles",
                                          "economy_ballast_miles"};
const char *const ECONOMY_HOURS[LOADS] = {"economy_laden_h", "economy_half_h", "economy_ballast_h"};

double entry_natural_t(const Entry *entry)
{
    double tonnes = 0;
    for (size_t i = 0; i < entry->burns; i++)
        tonnes += entry->fuel_t[i];
    return tonnes;
}

double entry_standard_t(const Entry *entry, const Registry *registry)
{
    double tonnes = 0;
    for (size_t i = 0; i < entry->burns; i++)
        tonnes += entry->fuel_t[i] * registry->grades.items[entry->grade[i]].calorific_factor;
    return tonnes;
}

void entry_place(Entry *entry)
{
    RowHeader *header = &entry->header;
    header->back_to = header->at;
    header->has_own_hours = header->rounded || !is_empty(entry->stated_h);
    if (header->form == FORM_REPORT)
        header->back_to -= LARGER(hours_to_time(figure_or(entry->underway_h, 0)), 1);
    else if (header->rounded)
        header->back_to += SMALLER(ROUNDING_SLACK, (header->until - header->at) / 2);
}

/* The note is left out, since it moves no figure. */
void entry_hash_content(Entry *entry, const Registry *registry)
{
    double underway_h = entry->underway_h;
    double port_h = entry->port_h;
    if (entry->header.form == FORM_SPAN) {
        /* Hours that only restate the span say nothing new. */
        double span_h =
            figure_or(entry->stated_h, hours_between(entry->header.at, entry->header.until));
        underway_h = figure_or(underway_h, span_h);
        port_h = figure_or(port_h, fmax(0, span_h - underway_h));
    }
    const double figures[] = {underway_h,
                              port_h,
                              entry->miles,
                              figure_or(entry->cargo_t, 0),
                              figure_or(entry->power_kw, 0),
                              figure_or(entry->power_pct, 0),
                              entry->activity,
                              entry->load};
    uint64_t hash = hash_text(hash_numbers(0, figures, COUNT(figures)), entry->voyage);
    for (size_t i = 0; i < entry->burns; i++)
        hash += hash_text(hash_numbers(0, &entry->fuel_t[i], 1),
                          registry->grades.items[entry->grade[i]].first_name);
    EACH (stock, &entry->stocks)
        hash +=
            hash_text(hash_numbers(1, (const double[]){stock->remaining_t, stock->bunkered_t}, 2),
                      registry->grades.items[stock->grade].first_name);
    if (entry->ground_miles > 0)
        hash = hash_numbers(hash + 1, &entry->ground_miles, 1);
    if (position_is_known(entry->position))
        hash = hash_numbers(
            hash, (const double[]){entry->position.latitude, entry->position.longitude}, 2);
    if (entry->manoeuvre_h > 0)
        hash = hash_numbers(hash, &entry->manoeuvre_h, 1);
    if (entry->unread_fuel[0] != '\0')
        hash = hash_text(hash, entry->unread_fuel);
    entry->header.content = hash;
}

static void span_months(RowHeader *header, Month first, Month last)
{
    header->at = header->back_to = month_start(first);
    header->until = month_start(last + 1);
}

void statement_hash_content(Statement *statement)
{
    const Operation *operation = &statement->operation;
    const double figures[] = {operation->underway_h,
                              operation->port_h,
                              operation->miles,
                              operation->fuel_std_t,
                              operation->power_factor,
                              statement->claimed_norm_t,
                              statement->claimed_t.result,
                              statement->claimed_t.technical,
                              statement->claimed_t.economy,
                              statement->claimed_pct.result,
                              statement->claimed_pct.technical,
                              statement->claimed_pct.economy};
    uint64_t hash = hash_numbers(0, figures, COUNT(figures));
    hash = hash_numbers(hash, statement->economy_miles, LOADS);
    statement->header.content = hash_numbers(hash, statement->economy_h, LOADS);
    statement->header.subject = statement->ship;
    span_months(&statement->header, statement->month, statement->month);
}

void payment_hash_content(Payment *payment)
{
    Arena arena = {0};
    uint64_t subject = hash_text(0, period_text(payment->period).text);
    subject = hash_text(subject, text_fold(&arena, payment->position));
    /* A ship's group only says where the ship was. */
    subject = payment->ship[0] != '\0' ? hash_text(subject + 1, payment->ship)
                                       : hash_text(subject, text_fold(&arena, payment->group));
    if (payment->person[0] != '\0')
        subject = hash_text(subject, text_fold(&arena, payment->person));
    subject =
        hash_text(hash_text(subject, payment->number), document_key(&arena, payment->document));
    arena_free(&arena);
    const double marks[] = {payment->amount < 0,
                            payment->document[0] == '\0' ? (double)payment->date : 0};
    payment->header.subject = hash_numbers(subject, marks, COUNT(marks));
    payment->header.content =
        hash_numbers(0, (const double[]){payment->amount, (double)payment->date}, 2);
    span_months(&payment->header, payment->period.first, payment->period.last);
}

bool payment_is_listed(const Payment *payment)
{
    enum { DIGITS = 8 };
    DateText period = period_text(payment->period);
    if (!text_starts(payment->document, period.text))
        return false;
    const char *code = payment->document + strlen(period.text);
    return code[0] == '-' && strlen(code + 1) == DIGITS &&
           strspn(code + 1, "0123456789ABCDEF") == DIGITS;
}
