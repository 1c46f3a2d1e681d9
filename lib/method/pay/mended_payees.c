#include "method/pay/mended_payees.h"

#include "base/digest.h"
#include "base/text.h"
#include "method/overlap/supersede.h"
#include "method/pay/payees.h"
#include "model/people.h"

/* The rows of one document, post, period, sign and name as written. */
typedef struct {
    Payment *items;
    size_t count;
} LikeRows;

static bool has_number(Arena *arena, const Payment *payment)
{
    return number_key(arena, payment->number)[0] != '\0';
}

static bool file_pays(Arena *arena, LikeRows rows, const Payment *of_file, const Payment *payee)
{
    const char *key = payee_key(arena, payee);
    EACH (row, &rows)
        if (row->header.parsed->file == of_file->header.parsed->file &&
            row->header.dropped_by == NULL && text_is(payee_key(arena, row), key))
            return true;
    return false;
}

/* A file that has both payees shows them to be two people. */
static bool mends(Arena *arena, LikeRows rows, const Payment *clear, const Payment *unclear)
{
    bool says_more =
        clear->person_id != NOBODY || (has_number(arena, clear) && !has_number(arena, unclear));
    return says_more && clear->header.dropped_by == NULL &&
           !file_pays(arena, rows, unclear, clear) && !file_pays(arena, rows, clear, unclear);
}

/* With no name, two numbers have nothing in common. */
static bool can_be_mended(Arena *arena, const Payment *row)
{
    return row->person_id == NOBODY && row->header.dropped_by == NULL &&
           payment_has_document(row) && (row->person[0] != '\0' || !has_number(arena, row));
}

static void take_payees(LikeRows rows, bool needs_same_amount)
{
    Arena arena = {0};
    EACH (row, &rows) {
        EACH (other, &rows) {
            if (!can_be_mended(&arena, row))
                break;
            if ((!needs_same_amount || other->amount == row->amount) &&
                mends(&arena, rows, other, row)) {
                row->person_id = other->person_id;
                row->number = other->number;
            }
        }
    }
    arena_free(&arena);
}

static int like_rows_order(const void *left, const void *right)
{
    const RowHeader *a = left;
    const RowHeader *b = right;
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    return a->parsed != b->parsed ? rank_order(a->parsed, b->parsed)
                                  : COMPARE(a->stored_line, b->stored_line);
}

void payees_take_mended(Payments *payments, const Registry *today)
{
    bool is_needed = false;
    EACH (payment, payments)
        is_needed |= payment->person_id == NOBODY && payment_has_document(payment);
    if (!is_needed)
        return;
    EACH (payment, payments) {
        Arena arena = {0};
        uint64_t subject = hash_text(payment->amount < 0, period_text(payment->period).text);
        subject = hash_text(subject, payee_post(&arena, today, payment));
        subject = hash_text(subject, document_key(&arena, payment->document));
        payment->header.subject = hash_text(subject, name_key(&arena, payment->person));
        arena_free(&arena);
    }
    LIST_SORT(payments, like_rows_order);
    for (size_t first = 0, end = 0; first < payments->count; first = end) {
        while (end < payments->count &&
               payments->items[end].header.subject == payments->items[first].header.subject)
            end++;
        /* Equal amounts first, since only they tell which of two namesakes is which. */
        take_payees((LikeRows){payments->items + first, end - first}, true);
        take_payees((LikeRows){payments->items + first, end - first}, false);
    }
}
