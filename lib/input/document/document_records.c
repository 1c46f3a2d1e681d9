/* Statements, payments and passages as a whole: each is said once, and of a known ship or group. */
#include "input/document/document_parts.h"

#include "base/text.h"
#include "input/cell/suggest.h"
#include "input/forms/passage_table.h"
#include "model/people.h"

static int row_order(const void *left, const void *right)
{
    const RowHeader *a = left;
    const RowHeader *b = right;
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    return a->at != b->at ? COMPARE(a->at, b->at) : COMPARE(a->line, b->line);
}

/* `before` may be NULL. */
static bool is_said_twice(Faults *faults, const RowHeader *before, const RowHeader *header,
                          const char *column, const char *what)
{
    if (before == NULL || before->subject != header->subject || before->at != header->at)
        return false;
    fault_in_row(
        faults, header->line, column,
        "line %d has the same %s, expected one row for each: keep the right one, or add them up",
        line_number(before->line), what);
    return true;
}

static void read_statements(Document *document, const Records *records, const TableContext *context)
{
    Statements read = {records->items, records->count, records->capacity};
    EACH (statement, &read) {
        statement->header.line = records->lines.items[statement - read.items];
        statement_hash_content(statement);
    }
    LIST_SORT(&read, row_order);
    EACH (statement, &read) {
        if (is_said_twice(context->faults, statement > read.items ? &statement[-1].header : NULL,
                          &statement->header, "month", DEFERRED("ship and month")))
            continue;
        LIST_ADD(&document->statements, *statement);
        document_count_in(document, &statement->header,
                          context->registry->ships.items[statement->ship].name, "");
    }
}

static bool respell_payee(Payment *payment, const TableContext *context)
{
    const Registry *registry = context->registry;
    int line = payment->header.line;
    size_t ship = registry_find_ship(registry, payment->ship);
    const char *group =
        payment->group[0] == '\0' ? "" : registry_group_today(registry, payment->group);
    if (payment->ship[0] != '\0' && ship == NOT_FOUND)
        return fault_in_cell(context->faults, line, "ship", payment->ship, "%s",
                             suggest_ship(context->arena, registry, payment->ship));
    if (group == NULL)
        return fault_in_cell(context->faults, line, "group", payment->group, "%s",
                             suggest_group(context->arena, registry, payment->group));
    payment->ship = ship == NOT_FOUND ? "" : registry->ships.items[ship].name;
    payment->group = arena_text(context->arena, group);
    if (number_key(context->arena, payment->number)[0] == '\0')
        payment->number = "";
    /* A dash is how a form says that there is none. */
    if (text_among(text_fold(context->arena, payment->document), "-|–|—|б/н"))
        payment->document = "";
    return true;
}

/* An undated row in a dated document may be one that was not paid. */
static void check_dates(Payments *payments, const TableContext *context)
{
    Map dated = {0};
    EACH (payment, payments)
        if (payment->document[0] != '\0' && payment->date != NO_DATE)
            map_put_text(&dated, payment->document, 0);
    LIST_KEEP(payments, payment,
              payment->date != NO_DATE || map_get_text(&dated, payment->document) == NOT_FOUND ||
                  fault_in_row(context->faults, payment->header.line, DEFERRED("date"),
                               "found an empty cell, though other rows of the document have a "
                               "date: fill it in, or delete the row if it was not paid"));
    map_free(&dated);
}

static void read_payments(Document *document, const Records *records, const TableContext *context)
{
    Payments read = {records->items, 0, records->capacity};
    for (size_t i = 0; i < records->count; i++) {
        Payment payment = read.items[i];
        payment.header.line = records->lines.items[i];
        if (respell_payee(&payment, context)) {
            payment_hash_content(&payment);
            read.items[read.count++] = payment;
        }
    }
    check_dates(&read, context);
    LIST_SORT(&read, row_order);
    EACH (payment, &read) {
        if (is_said_twice(context->faults, payment > read.items ? &payment[-1].header : NULL,
                          &payment->header, "position",
                          DEFERRED("period, position, ship and group")))
            continue;
        LIST_ADD(&document->payments, *payment);
        document_count_in(document, &payment->header, payment->ship,
                          arena_format(context->arena, "%s\n%s\n%s\n%s", payment->position,
                                       payment->person, payment->number, payment->document));
    }
}

static void read_passages(Document *document, const Records *records, const TableContext *context)
{
    passages_from_records(records, context->faults, &document->passages);
    EACH (passage, &document->passages)
        document_count_in(document, &passage->header,
                          context->registry->ships.items[passage->ship].name, "");
}

void document_finish_records(Document *document, const Records *records,
                             const TableContext *context)
{
    (document->kind == KIND_STATEMENTS ? read_statements
     : document->kind == KIND_PAYMENTS ? read_payments
                                       : read_passages)(document, records, context);
}
