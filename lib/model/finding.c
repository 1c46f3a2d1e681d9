#include "model/finding.h"

#include "base/text.h"

enum { MOST_LIKE_FINDINGS = 5 };

#define AS_ROW(name, code, severity) {code, SEVERITY_##severity},
static const struct {
    const char *key;
    Severity severity;
} CODES[] = {FINDING_CODES(AS_ROW)};

const char *finding_key(FindingCode code)
{
    return CODES[code].key;
}

bool finding_is_pay_difference(FindingCode code)
{
    return code == FINDING_PAYMENT_DIFFERS || code == FINDING_PAYMENT_UNPLACED ||
           code == FINDING_PAYMENT_UNNAMED || code == FINDING_LIST_TOO_HIGH;
}

bool finding_is_about_pay(FindingCode code)
{
    return finding_is_pay_difference(code) || code == FINDING_TWO_SHIPS ||
           code == FINDING_TWO_HOLDERS || code == FINDING_TWO_NAMES || code == FINDING_POST_EMPTY ||
           code == FINDING_POSITION_UNPAID || code == FINDING_ADJUSTMENT_UNPLACED ||
           code == FINDING_PAYMENT_OUTLIVES || code == FINDING_PAYMENT_REPEATED;
}

bool finding_doubts_registry(FindingCode code)
{
    return code == FINDING_NORM_VS_LOGS || code == FINDING_HELD_PRICE;
}

FindingCode finding_from_key(const char *key)
{
    FindingCode code = 0;
    while (code < FINDING_CODE_COUNT && !text_is(CODES[code].key, key))
        code++;
    return code;
}

Severity finding_severity(const Finding *finding)
{
    return finding->is_idle ? SEVERITY_NOTE : CODES[finding->code].severity;
}

static const FindingCode HOLD_BITS[] = {
    FINDING_HELD_COVERAGE,
    FINDING_HELD_NO_FUEL,
    FINDING_HELD_LARGE_RESULT,
    FINDING_HELD_ESTIMATED_POWER,
    FINDING_HELD_POWER_ABOVE_BUILT,
    FINDING_HELD_POWER_VS_SPEED,
    FINDING_HELD_POWER_VS_FUEL,
    FINDING_HELD_POWER_DECIDES,
    FINDING_HELD_PRICE,
    FINDING_HELD_UNREADABLE,
    FINDING_HELD_DOUBT,
    FINDING_COPIED_LOG,
    FINDING_HELD_UNREAD_FUEL,
    FINDING_HELD_BALANCE,
    FINDING_NO_NORMS,
};

Holds finding_hold(FindingCode code)
{
    Holds any_doubt = 0;
    for (size_t i = 0; i < COUNT(HOLD_BITS); i++) {
        if (HOLD_BITS[i] == code)
            return 1U << i;
        any_doubt = HOLD_BITS[i] == FINDING_HELD_DOUBT ? 1U << i : any_doubt;
    }
    return any_doubt;
}

FindingCode holds_first(Holds holds)
{
    for (size_t i = 0; i < COUNT(HOLD_BITS); i++)
        if ((holds & (1U << i)) != 0)
            return HOLD_BITS[i];
    return FINDING_HELD_DOUBT;
}

static const char *file_of(const Finding *finding)
{
    return finding->file == NULL ? "" : finding->file;
}

bool findings_are_alike(const Finding *a, const Finding *b)
{
    return a->code == b->code && a->ship == b->ship && a->month == b->month && a->line == b->line &&
           a->first_figure == b->first_figure &&
           (a->code == FINDING_NO_ECONOMY_RULE || text_is(file_of(a), file_of(b)));
}

void finding_take_in(Finding *like, const Finding *row)
{
    like->count = LARGER(like->count, 1) + LARGER(row->count, 1);
    if (!text_is(file_of(like), file_of(row)))
        return;
    like->last_line =
        LARGER(LARGER(like->line, like->last_line), LARGER(row->line, row->last_line));
    like->line = SMALLER(like->line, row->line);
}

void findings_add_row(Findings *findings, Finding finding, bool continues_run)
{
    Finding *like = NULL;
    size_t like_count = 0;
    EACH (other, findings) {
        if (other->code == finding.code && text_is(file_of(other), file_of(&finding))) {
            like = other;
            like_count++;
        }
    }
    if (like == NULL || (!continues_run && like_count < MOST_LIKE_FINDINGS))
        LIST_ADD(findings, finding);
    else
        finding_take_in(like, &finding);
}

void findings_fold_notes(Findings *findings)
{
    Map places = {0};
    size_t kept = 0;
    EACH (finding, findings) {
        bool may_fold = finding_severity(finding) == SEVERITY_NOTE && finding->ship != NO_SHIP &&
                        finding->month != NO_MONTH && finding->doubt.ruling == RULING_NONE;
        const size_t key[] = {finding->ship, (size_t)finding->month, finding->code};
        size_t place = may_fold ? map_get(&places, key, sizeof key) : NOT_FOUND;
        if (place == NOT_FOUND) {
            if (may_fold)
                map_put(&places, key, sizeof key, kept);
            findings->items[kept++] = *finding;
            continue;
        }
        Finding *like = &findings->items[place];
        finding_take_in(like, finding);
        like->at_stake_t += finding->at_stake_t;
        like->at_stake_money += finding->at_stake_money;
        like->doubt =
            (Doubt){.could_gain_t = like->doubt.could_gain_t + finding->doubt.could_gain_t};
    }
    findings->count = kept;
    map_free(&places);
}

static int by_gravity(const void *left, const void *right)
{
    const Finding *a = left;
    const Finding *b = right;
    /* NO_SHIP + 1 wraps to 0: what concerns the whole fleet comes first. */
    const int orders[] = {COMPARE(finding_severity(a), finding_severity(b)),
                          COMPARE(b->at_stake_t, a->at_stake_t),
                          COMPARE(b->doubt.could_gain_t, a->doubt.could_gain_t),
                          COMPARE(a->ship + 1, b->ship + 1),
                          COMPARE(a->month, b->month),
                          COMPARE(a->code, b->code),
                          strcmp(file_of(a), file_of(b)),
                          COMPARE(a->line, b->line),
                          COMPARE(a->first_figure, b->first_figure)};
    for (size_t i = 0; i < COUNT(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

void findings_sort(Findings *findings)
{
    LIST_SORT(findings, by_gravity);
}
