#include "method/pay/payment_versions.h"

#include "base/text.h"
#include "model/people.h"

/* What a new version of a file speaks for. A list of reversals speaks only for reversals. */
typedef struct {
    Arena arena;
    Map scopes; /* 1 for one that has only reversals */
} Scopes;

static const char *document_scope(Scopes *scopes, const Payment *payment, Time when)
{
    return arena_format(&scopes->arena, "document %lld %s", (long long)when,
                        document_key(&scopes->arena, payment->document));
}

static const char *ship_scope(Scopes *scopes, const Payment *payment, Time date)
{
    return arena_format(&scopes->arena, "%s %lld %s", period_text(payment->period).text,
                        (long long)date, payment->ship);
}

/* For a row that has only been given a date or a document. */
static const char *row_scope(Scopes *scopes, const Payment *payment, Time date)
{
    return arena_format(&scopes->arena, "row %s\n%s\n%s\n%.2f", ship_scope(scopes, payment, date),
                        text_fold(&scopes->arena, payment->position),
                        name_key(&scopes->arena, payment->person), payment->amount);
}

static void add_scope(Scopes *scopes, const char *scope, const Payment *payment)
{
    if (map_get_text(&scopes->scopes, scope) != 0)
        map_put_text(&scopes->scopes, scope, payment->amount < 0);
}

static bool has_scope(const Scopes *scopes, const char *scope, const Payment *payment)
{
    return map_get_text(&scopes->scopes, scope) <= (payment->amount < 0);
}

/* Offices number their documents anew each year, so a number alone is not enough. */
static void add_scopes(Scopes *scopes, const Payment *payment)
{
    add_scope(scopes, row_scope(scopes, payment, NO_DATE), payment);
    if (!payment_has_document(payment)) {
        add_scope(scopes, ship_scope(scopes, payment, payment->date), payment);
        return;
    }
    add_scope(scopes, row_scope(scopes, payment, payment->date), payment);
    add_scope(scopes, document_scope(scopes, payment, payment->date), payment);
    add_scope(scopes, document_scope(scopes, payment, payment->period.last), payment);
}

static bool is_spoken_for(Scopes *scopes, const Payment *payment)
{
    if (payment_has_document(payment))
        return has_scope(scopes, document_scope(scopes, payment, payment->date), payment) ||
               has_scope(scopes, document_scope(scopes, payment, payment->period.last), payment);
    return has_scope(scopes, ship_scope(scopes, payment, payment->date), payment) ||
           has_scope(scopes, ship_scope(scopes, payment, NO_DATE), payment) ||
           has_scope(scopes, row_scope(scopes, payment, payment->date), payment);
}

void payments_part_outliving(RowHeaders *held, const Payments *sent, RowHeaders *outliving)
{
    Scopes scopes = {0};
    EACH (payment, sent)
        add_scopes(&scopes, payment);
    size_t kept = 0;
    EACH (header, held) {
        if (is_spoken_for(&scopes, (const Payment *)(const void *)*header))
            held->items[kept++] = *header;
        else
            LIST_ADD(outliving, *header);
    }
    held->count = kept;
    map_free(&scopes.scopes);
    arena_free(&scopes.arena);
}
