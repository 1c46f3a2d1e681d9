#include "method/pay/payment_status.h"

#include "base/digest.h"
#include "base/text.h"
#include "method/overlap/corrections.h"
#include "method/overlap/supersede.h"
#include "method/pay/mended_payees.h"
#include "method/pay/payees.h"
#include "model/people.h"

/* The payments of one sign to one person in one post for one period, the earliest version first. */
typedef struct {
    Payment *items;
    size_t count;
    int64_t new_rules_since;
} PaymentSeries;

static bool same_file(const Payment *a, const Payment *b)
{
    return a->header.parsed->file == b->header.parsed->file;
}

/* Whether one would correct the other. */
static bool same_event(const Payment *a, const Payment *b)
{
    return a->header.content == b->header.content;
}

/* A row of a list to pay that two files date differently may have been paid twice, or in parts. */
static bool is_dated_anew(const Payment *old, const Payment *row)
{
    return !same_file(old, row) && old->date != NO_DATE && row->date != NO_DATE &&
           old->date != row->date && payment_is_listed(row);
}

static bool are_told_apart(const Payment *a, const Payment *b)
{
    return (payment_has_document(a) && payment_has_document(b) && !same_event(a, b)) ||
           (a->date != NO_DATE && b->date != NO_DATE && a->date != b->date);
}

static void supersede(Payment *old, const ParsedVersion *by, const Payment *replacement)
{
    old->header.status = ROW_SUPERSEDED;
    old->header.beaten_by = by;
    old->replacement = replacement == NULL ? EMPTY : replacement->amount;
    old->replacement_line = replacement == NULL ? 0 : replacement->header.line;
}

static void settle_dropped(PaymentSeries run, Payment *row)
{
    const Payment *replacement = NULL;
    EACH (other, &run)
        if (other->header.parsed == row->header.dropped_by && row->doubt == NULL &&
            (replacement == NULL || other->amount == row->amount))
            replacement = other;
    supersede(row, row->header.dropped_by, replacement);
}

/* A row that was taken out of its file because another file has it too. */
static bool is_left_to_another(PaymentSeries run, const Payment *row)
{
    EACH (other, &run)
        if (row->is_taken_out && !other->is_taken_out && other->header.dropped_by == NULL &&
            same_event(other, row) && other->amount == row->amount)
            return true;
    return false;
}

static void settle_row(PaymentSeries earlier, Payment *row)
{
    Payment *rival = NULL;
    const Payment *duplicate = NULL;
    bool is_mended = false;
    bool is_old = row->header.parsed->version < earlier.new_rules_since;
    EACH (other, &earlier) {
        if (!same_event(other, row) || (!is_old && is_dated_anew(other, row)))
            continue;
        is_mended |= same_file(other, row) && other->header.dropped_by != NULL &&
                     other->amount != row->amount;
        if (same_file(other, row) || other->header.dropped_by != NULL)
            continue;
        if (other->header.status == ROW_COUNTS && rival == NULL)
            rival = other;
        if (other->amount == row->amount &&
            (other->header.status == ROW_COUNTS ||
             (duplicate == NULL && other->header.status == ROW_SUPERSEDED)))
            duplicate = other;
    }
    row->header.status = ROW_COUNTS;
    if (duplicate == NULL || is_mended) {
        if (rival != NULL)
            supersede(rival, row->header.parsed, row);
    } else if (duplicate->header.status == ROW_SUPERSEDED) {
        row->header.status = ROW_STALE;
        row->header.beaten_by = duplicate->header.beaten_by;
    } else if (payment_has_document(row)) {
        row->header.status = ROW_REPEAT;
    }
}

static void resolve_run(PaymentSeries run)
{
    EACH (row, &run) {
        if (row->header.dropped_by != NULL)
            settle_dropped(run, row);
        else if (is_left_to_another(run, row))
            row->header.status = ROW_REPEAT;
        else
            settle_row((PaymentSeries){run.items, (size_t)(row - run.items), run.new_rules_since},
                       row);
    }
    EACH (row, &run)
        for (const Payment *other = run.items; other < row; other++)
            row->is_repeated |=
                row->header.status == ROW_COUNTS && other->header.status == ROW_COUNTS &&
                row->amount == other->amount && row->amount != 0 && !are_told_apart(row, other);
}

static void mark_taken_out(Payments *payments)
{
    Map in_file = {0};
    for (int pass = 0; pass < 2; pass++) {
        EACH (payment, payments) {
            const int64_t key[] = {payment->header.parsed->file, payment->period.first,
                                   payment->period.kind};
            if (pass == 0 && payment->header.dropped_by == NULL && !payment_outlives_file(payment))
                map_put(&in_file, key, sizeof key, 0);
            payment->is_taken_out = pass == 1 && payment_outlives_file(payment) &&
                                    !payment_has_document(payment) &&
                                    map_get(&in_file, key, sizeof key) != NOT_FOUND;
        }
    }
    map_free(&in_file);
}

static int parsed_version_order(const void *left, const void *right)
{
    const RowHeader *a = left;
    const RowHeader *b = right;
    return a->parsed != b->parsed ? rank_order(a->parsed, b->parsed)
                                  : COMPARE(a->stored_line, b->stored_line);
}

static int run_order(const void *left, const void *right)
{
    const RowHeader *a = left;
    const RowHeader *b = right;
    return a->subject != b->subject ? COMPARE(a->subject, b->subject) : parsed_version_order(a, b);
}

/* From here on a row's subject is its run, and its content is its event within that. */
void payments_resolve(Payments *payments, const Registry *today, int64_t new_rules_since)
{
    payees_take_mended(payments, today);
    EACH (payment, payments) {
        Arena arena = {0};
        uint64_t subject = hash_text(payment->amount < 0, period_text(payment->period).text);
        subject = hash_text(subject, payee_post(&arena, today, payment));
        payment->header.subject = hash_text(subject, payee_key(&arena, payment));
        payment->header.content = payment_has_document(payment)
                                      ? hash_text(0, document_key(&arena, payment->document))
                                      : (uint64_t)payment->date;
        arena_free(&arena);
    }
    mark_taken_out(payments);
    LIST_SORT(payments, run_order);
    for (size_t first = 0, end = 0; first < payments->count; first = end) {
        while (end < payments->count &&
               payments->items[end].header.subject == payments->items[first].header.subject)
            end++;
        resolve_run((PaymentSeries){payments->items + first, end - first, new_rules_since});
    }
    LIST_SORT(payments, parsed_version_order);
}

/* Whether its file has made it 0 after paying it, and so has only taken back its own row. */
static bool is_cancelled(const Payments *resolved, const Payment *row)
{
    for (const Payment *old = resolved->items; old < row && row->amount == 0; old++)
        if (old->header.subject == row->header.subject && same_event(old, row) &&
            same_file(old, row))
            return true;
    return false;
}

const Payment *payment_paid_again(const Payments *resolved, const Payment *payment)
{
    if (payment->amount == 0 || !payment_is_listed(payment))
        return NULL;
    for (const Payment *row = payment + 1; row <= LIST_LAST(resolved); row++)
        if (row->header.subject == payment->header.subject && row->header.status == ROW_COUNTS &&
            same_event(payment, row) && is_dated_anew(payment, row) && !is_cancelled(resolved, row))
            return row;
    return NULL;
}

void payment_strike(Payment *payment)
{
    payment->header.dropped_by = payment->header.parsed;
    supersede(payment, payment->header.parsed, NULL);
}

bool payment_was_replaced(const Payment *payment)
{
    return payment->header.status == ROW_SUPERSEDED &&
           (payment->replacement != payment->amount ||
            payment->header.beaten_by->file != payment->header.parsed->file);
}

Doubt payment_doubt(const Payment *payment)
{
    const RowHeader *header = &payment->header;
    const uint64_t key = hash_numbers(
        0, (const double[]){(double)header->parsed->version, header->stored_line, payment->amount},
        3);
    return (Doubt){.id = doubt_id("", (RowKeys){&key, 1}),
                   .weight = WEIGHT_HELD,
                   .start = header->at,
                   .end = header->until,
                   .hours = EMPTY,
                   .miles = EMPTY,
                   .power_kw = EMPTY,
                   .fuel_t = EMPTY,
                   .note = ""};
}

static const char *post_and_period(Arena *arena, const Payment *payment)
{
    const char *owner = payment->ship[0] != '\0' ? payment->ship : payment->group;
    return arena_format(arena, "%s, %s%s%s", period_text(payment->period).text, payment->position,
                        owner[0] != '\0' ? ", " : "", owner);
}

/* A doubt concerns each month of its quarter, since closing any of them may close that. */
static void tell_doubt(const Payments *payments, const Payment *payment, Period period,
                       Arena *arena, Findings *findings)
{
    const Payment *again = payment_paid_again(payments, payment);
    if (payment->period.first <= period.last &&
        payment->period.last >= period_holding(PERIOD_QUARTER, period.first).first)
        LIST_ADD(
            findings,
            (Finding){.code = FINDING_PAYMENT_IN_DOUBT,
                      .month = LARGER(period.first, SMALLER(payment->period.last, period.last)),
                      .ship = NO_SHIP,
                      .file = payment->header.parsed->path,
                      .figures = {payment->amount},
                      .text = post_and_period(arena, payment),
                      .other_text = (again != NULL ? again : payment)->header.parsed->path,
                      .at_stake_money = fabs(payment->amount),
                      .doubt = *payment->doubt});
}

void payments_tell_status(const Payments *payments, Period period, Arena *arena, Findings *findings)
{
    EACH (payment, payments) {
        const RowHeader *header = &payment->header;
        Month month = payment->period.last;
        if (payment->doubt != NULL)
            tell_doubt(payments, payment, period, arena, findings);
        if (payment->doubt != NULL || !period_holds(period, month))
            continue;
        if (!payment_outlives_file(payment))
            note_kept_correction(header, NO_SHIP, month, findings);
        if (!payment->is_repeated && !payment->is_taken_out && !payment_was_replaced(payment))
            continue;
        const char *post = post_and_period(arena, payment);
        if (payment_was_replaced(payment))
            LIST_ADD(findings,
                     (Finding){.code = FINDING_PAYMENT_SUPERSEDED,
                               .month = month,
                               .ship = NO_SHIP,
                               .file = header->beaten_by->path,
                               .line = payment->replacement_line,
                               .figures = {figure_or(payment->replacement, 0), payment->amount},
                               .text = header->parsed->path,
                               .other_text = post});
        else if (header->status == ROW_COUNTS)
            LIST_ADD(findings, (Finding){.code = payment->is_repeated ? FINDING_PAYMENT_REPEATED
                                                                      : FINDING_PAYMENT_OUTLIVES,
                                         .month = month,
                                         .ship = NO_SHIP,
                                         .file = header->parsed->path,
                                         .line = header->line,
                                         .figures = {payment->amount},
                                         .text = post});
    }
}
