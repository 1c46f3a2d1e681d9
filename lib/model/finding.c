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

FindingCode finding_from_key(const char *key)
{
    FindingCode code = 0;
    while (code < FINDING_CODE_COUNT && !text_is(CODES[code].key, key))
        code++;
    return code;
}

Severity finding_severity(FindingCode code)
{
    return CODES[code].severity;
}

Holds finding_hold(FindingCode code)
{
    static const FindingCode bits[] = {FINDING_HELD_COVERAGE,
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
                                       FINDING_HELD_BALANCE};
    for (size_t i = 0; i < COUNT(bits); i++)
        if (bits[i] == code)
            return 1U << i;
    return 0;
}

static const char *file_of(const Finding *finding)
{
    return finding->file == NULL ? "" : finding->file;
}

size_t findings_add_row(Findings *findings, Finding finding, bool continues_run)
{
    Finding *like = NULL;
    size_t like_count = 0;
    EACH (other, findings) {
        if (other->code == finding.code && text_is(file_of(other), file_of(&finding))) {
            like = other;
            like_count++;
        }
    }
    if (like == NULL || (!continues_run && like_count < MOST_LIKE_FINDINGS)) {
        LIST_ADD(findings, finding);
        return findings->count - 1;
    }
    int last_line =
        LARGER(LARGER(like->line, like->last_line), LARGER(finding.line, finding.last_line));
    like->line = SMALLER(like->line, finding.line);
    like->last_line = last_line;
    like->count = LARGER(like->count, 1) + 1;
    return (size_t)(like - findings->items);
}

static int by_gravity(const void *left, const void *right)
{
    const Finding *a = left;
    const Finding *b = right;
    /* NO_SHIP + 1 wraps to 0: what concerns the whole fleet comes first. */
    const int orders[] = {COMPARE(finding_severity(a->code), finding_severity(b->code)),
                          COMPARE(b->at_stake_t, a->at_stake_t),
                          COMPARE(a->ship + 1, b->ship + 1),
                          COMPARE(a->month, b->month),
                          COMPARE(a->code, b->code),
                          strcmp(file_of(a), file_of(b)),
                          COMPARE(a->line, b->line),
                          COMPARE(a->figures[0], b->figures[0])};
    for (size_t i = 0; i < COUNT(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

void findings_sort(Findings *findings)
{
    LIST_SORT(findings, by_gravity);
}
