/* A list of payments. What one version of it does to another is in method/pay/. */
#include "base/message.h"
#include "base/text.h"
#include "input/cell/suggest.h"
#include "input/forms/file_specs.h"
#include "input/forms/row_checks.h"
#include "model/entry.h"
#include "model/people.h"

static const Field PAYMENT_COLUMNS[] = {
    {"period", SPELT("payment column", "period"), offsetof(Payment, period), .type = FIELD_PERIOD},
    {"position", SPELT("payment column", "position"), offsetof(Payment, position),
     .type = FIELD_NAME},
    {"ship", SPELT("payment column", "ship|vessel"), offsetof(Payment, ship_index), FIELD_SHIP,
     .optional = true},
    {"group", SPELT("payment column", "group"), offsetof(Payment, group), FIELD_NAME,
     .optional = true},
    {"amount", SPELT("payment column", "amount"), offsetof(Payment, amount), .is_money = true,
     .sign = ANY_SIGN,
     .hint = {N_("The amount that was paid. A negative one takes a payment back."), "12500"}},
    {"person", SPELT("payment column", "person"), offsetof(Payment, person), FIELD_NAME,
     .optional = true},
    {"number", SPELT("payment column", "number|personnel number"), offsetof(Payment, number),
     FIELD_NAME, .optional = true},
    {"date", SPELT("payment column", "date"), offsetof(Payment, date), FIELD_DAY, .optional = true,
     .hint = {N_("The day on which it was paid. May be empty."), "2025-04-15"}},
    {"document", SPELT("payment column", "document"), offsetof(Payment, document), FIELD_NAME,
     .optional = true,
     .hint = {N_("The number of the order or list. Another row with the same document corrects "
                 "this one. "
                 "May be empty."),
              "17"}},
};

static void complete(void *record, const Registry *registry)
{
    Payment *payment = record;
    payment->ship =
        payment->ship_index == NO_SHIP ? "" : registry->ships.items[payment->ship_index].name;
    payment_hash_content(payment);
}

static Payment *payment_at(RowHeader **row)
{
    return (Payment *)(void *)*row;
}

static bool respell(Payment *payment, const Registry *registry, Arena *arena, Faults *faults)
{
    const char *group =
        payment->group[0] == '\0' ? "" : registry_group_today(registry, payment->group);
    if (group == NULL)
        return fault_in_cell(faults, payment->header.line, "group", payment->group, "%s",
                             suggest_group(arena, registry, payment->group));
    payment->group = arena_text(arena, group);
    if (number_key(arena, payment->number)[0] == '\0')
        payment->number = "";
    /* A dash is how a form says that there is none. */
    if (text_among(text_fold(arena, payment->document), "-|–|—|б/н"))
        payment->document = "";
    payment_hash_content(payment);
    return true;
}

/* An undated row in a dated document may be one that was not paid. On a list to pay, it is. */
static void check_dates(RowHeaders *rows, Faults *faults)
{
    Map dated = {0};
    EACH (row, rows)
        if (payment_has_document(payment_at(row)) && payment_at(row)->date != NO_DATE)
            map_put_text(&dated, payment_at(row)->document, 0);
    LIST_KEEP(rows, row,
              payment_at(row)->date != NO_DATE || payment_is_listed(payment_at(row)) ||
                  map_get_text(&dated, payment_at(row)->document) == NOT_FOUND ||
                  fault_in_row(faults, (*row)->line, DEFERRED("date"),
                               "found an empty cell, though other rows of the document have a "
                               "date: fill it in, or delete the row if it was not paid"));
    map_free(&dated);
}

static void check(RowHeaders *rows, const Registry *registry, Arena *arena, Faults *faults)
{
    LIST_KEEP(rows, row, respell(payment_at(row), registry, arena, faults));
    check_dates(rows, faults);
    rows_sort(rows);
    rows_keep_once(rows, "position", DEFERRED("period, position, ship and group"), faults);
}

const TableSpec PAYMENT_SPEC = {.name = "payments",
                                .purpose = N_("The bonuses and advances that were paid."),
                                .fields = PAYMENT_COLUMNS,
                                .field_count = COUNT(PAYMENT_COLUMNS),
                                .record_size = sizeof(Payment),
                                .makes_stale = STALE_PAY,
                                .has_amounts = true,
                                .is_personal = true,
                                .kind = KIND_PAYMENTS,
                                .stored_in = "payment",
                                .complete = complete,
                                .check = check};
