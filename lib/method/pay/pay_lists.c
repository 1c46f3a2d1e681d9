#include "method/pay/pay_lists.h"

#include "base/digest.h"
#include "base/text.h"
#include "method/pay/crew.h"
#include "method/pay/payees.h"

/* One person in one post, for one quarter. */
typedef struct {
    double payable; /* and not yet asked for by a list */
    LIST(const Payout *) payouts;
    double cleared; /* the rows that payments under other documents have stood in for */
} Payee;

typedef struct {
    Arena arena;
    const Registry *registry;
    Map index;
    LIST(Payee) payees;
    Map documents; /* of the lists */
} Tally;

static Payee *payee_for(Tally *tally, size_t quarter, const char *post, const char *person)
{
    const char *key = arena_format(&tally->arena, "%zu\n%s\n%s", quarter, post, person);
    size_t at = map_get_text(&tally->index, key);
    if (at >= tally->payees.count) {
        at = tally->payees.count;
        map_put_text(&tally->index, key, at);
        LIST_ADD(&tally->payees, (Payee){0});
    }
    return &tally->payees.items[at];
}

static Payee *payee_of_line(Tally *tally, size_t quarter, const PayLine *line)
{
    return payee_for(
        tally, quarter,
        post_key(&tally->arena, tally->registry, line->ship, line->group, line->position),
        line->key);
}

static Payee *payee_of_row(Tally *tally, size_t quarter, const Payment *row)
{
    return payee_for(tally, quarter, payee_post(&tally->arena, tally->registry, row),
                     payee_key(&tally->arena, row));
}

static Tally tally_begin(const Registry *registry, const Payroll *payroll, const PayLists *lists)
{
    Tally tally = {.registry = registry};
    EACH (line, &payroll->lines)
        for (size_t quarter = 0; quarter < QUARTERS && !line->is_unplaced; quarter++)
            if (pay_balance(&line->quarters[quarter]) > 0)
                payee_of_line(&tally, quarter, line)->payable +=
                    pay_balance(&line->quarters[quarter]);
    EACH (payout, &payroll->payouts) {
        Payee *payee = payee_of_row(&tally, payout->quarter, &payout->payment);
        LIST_ADD(&payee->payouts, payout);
    }
    EACH (list, lists)
        EACH (row, &list->rows)
            map_put_text(&tally.documents, document_key(&tally.arena, row->document), 0);
    return tally;
}

static void tally_free(Tally *tally)
{
    EACH (payee, &tally->payees)
        LIST_FREE(&payee->payouts);
    LIST_FREE(&tally->payees);
    map_free(&tally->index);
    map_free(&tally->documents);
    arena_free(&tally->arena);
}

/* A row is done with once it has come back dated, whatever its amount is then. So it is once the
 * quarter has been paid that much in another way since the list was issued. */
static bool is_done_with(Tally *tally, const PayList *list, const Payment *row, Payee *payee)
{
    const char *own = document_key(&tally->arena, row->document);
    double otherwise = -payee->cleared;
    EACH (payout, &payee->payouts) {
        const Payment *payment = &(*payout)->payment;
        const char *document = document_key(&tally->arena, payment->document);
        if (text_is(document, own))
            return true;
        if (payment->header.parsed->version > list->record &&
            payment->period.kind != PERIOD_MONTH &&
            map_get_text(&tally->documents, document) == NOT_FOUND)
            otherwise += (*payout)->amount;
    }
    bool is_cleared = money_round(otherwise) >= row->amount;
    payee->cleared += is_cleared ? row->amount : 0;
    return is_cleared;
}

/* What may still be paid by the row; empty if it is done with. Earlier rows have the first claim.
 */
static double claim(Tally *tally, const PayList *list, const Payment *row)
{
    Payee *payee = payee_of_row(tally, quarter_of(list->period.first), row);
    if (is_done_with(tally, list, row, payee))
        return EMPTY;
    double due = fmin(row->amount, payee->payable);
    payee->payable = money_round(payee->payable - due);
    return due;
}

void pay_lists_check(const Payroll *payroll, const PayLists *lists, Books *books)
{
    Tally tally = tally_begin(books->registry, payroll, lists);
    EACH (list, lists) {
        ListDue due = {list->path, .quarter = list->period};
        EACH (row, &list->rows) {
            double money = claim(&tally, list, row);
            due.money = money_round(due.money + figure_or(money, 0));
            if (money < row->amount)
                LIST_ADD(&books->findings,
                         (Finding){.code = FINDING_LIST_TOO_HIGH,
                                   .month = list->period.last,
                                   .ship = registry_find_ship(books->registry, row->ship),
                                   .file = list->path,
                                   .line = row->header.line,
                                   .figures = {row->amount, money, row->amount - money},
                                   .text = post_text(&books->arena,
                                                     registry_find_ship(books->registry, row->ship),
                                                     row->group, row->position),
                                   .other_text = ""});
        }
        if (due.money > 0)
            LIST_ADD(&books->lists_due, due);
    }
    tally_free(&tally);
}

/* The document is the same while the list is, and new after any payment or list: a top-up must
 * never pass for a correction. The days with nobody are no one's to be paid. */
PayList pay_lists_draw_up(const Books *books, const Payroll *payroll, const PayLists *lists,
                          Arena *arena)
{
    Tally tally = tally_begin(books->registry, payroll, lists);
    EACH (list, lists)
        EACH (row, &list->rows)
            claim(&tally, list, row);
    Payments rows = {arena_new(arena, payroll->order.count + 1, sizeof(Payment))};
    uint64_t hash = payroll->history + lists->count;
    EACH (each, &payroll->order) {
        const PayLine *line = *each;
        double money = lists->count == 0
                           ? pay_line_payable(line)
                           : payee_of_line(&tally, quarter_of(books->period.first), line)->payable;
        if (line->person[0] == '\0' || line->is_unplaced || !(money > 0))
            continue;
        hash = hash_numbers(hash_text(hash_text(hash, line->key), line->position), &money, 1);
        rows.items[rows.count++] = (Payment){.period = books->period,
                                             .position = line->position,
                                             .ship = ship_name(books->registry, line->ship),
                                             .group = line->level == LEVEL_GROUP ? line->group : "",
                                             .amount = money,
                                             .person = line->person,
                                             .number = line->number};
    }
    const char *document = arena_format(arena, "%s-%08X", period_text(books->period).text,
                                        (unsigned)(hash & UINT32_MAX));
    EACH (row, &rows) {
        row->document = document;
        row->header.line = 2 + (int32_t)(row - rows.items); /* under the header */
    }
    tally_free(&tally);
    return (PayList){.period = books->period, .rows = rows};
}
