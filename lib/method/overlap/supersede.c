#include "method/overlap/supersede.h"

#include "method/overlap/timeline.h"

#include <string.h>

/* A file's rows for one time: a single row, or those of a day or of one report time. They come
 * and go together. */
typedef struct {
    Claim **rows;
    size_t count;
} Group;

typedef struct {
    Group group;
    const Reading *by;
    bool is_drop;
} Event;

/* Rows of about one length, in order. A search for rivals must look as far around as the longest
 * reaches, so one row of weeks is kept apart from thousands of minutes. */
typedef struct {
    Claims claims;
    Time longest;
} Tier;

enum { TIERS = 12, TIER_RATIO = 4 };

typedef struct {
    Tier tiers[TIERS];
    Claims rivals; /* of the group in hand */
} Replay;

static int key_order(const Claim *a, const Claim *b)
{
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    if (a->at != b->at)
        return COMPARE(a->at, b->at);
    return a->until != b->until ? COMPARE(a->until, b->until) : COMPARE(a->form, b->form);
}

int claim_order(const void *a, const void *b)
{
    const Claim *left = a;
    const Claim *right = b;
    int order = key_order(left, right);
    if (order == 0 && left->reading != right->reading)
        order = COMPARE(left->reading->id, right->reading->id);
    return order != 0 ? order : COMPARE(left->turn, right->turn);
}

int rank_order(const Reading *a, const Reading *b)
{
    if (a->rank_ns != b->rank_ns)
        return COMPARE(a->rank_ns, b->rank_ns);
    return a->file != b->file ? strcmp(a->path, b->path) : COMPARE(a->version, b->version);
}

bool claims_conflict(const Claim *a, const Claim *b)
{
    if (key_order(a, b) == 0)
        return true;
    if (a->subject != b->subject || (a->form == FORM_REPORT && b->form == FORM_REPORT))
        return false;
    return a->back_to < b->until && b->back_to < a->until && !claims_straddle_clock_change(a, b);
}

static bool same_group(const Claim *a, const Claim *b)
{
    return a->reading == b->reading && key_order(a, b) == 0;
}

static bool same_words(const Claim *a, const Claim *b)
{
    return a->content == b->content && key_order(a, b) == 0;
}

static Group group_at(const Claims *claims, size_t first)
{
    Group group = {claims->items + first, 1};
    while (first + group.count < claims->count &&
           same_group(group.rows[0], group.rows[group.count]))
        group.count++;
    return group;
}

bool supersede_is_needed(const Claims *claims)
{
    for (size_t i = 0; i < claims->count; i++) {
        const Claim *claim = claims->items[i];
        const Claim *before = claims->items[i > 0 ? i - 1 : 0];
        if (claim->dropped_by != NULL || claim->form != before->form ||
            (!same_group(before, claim) && claims_conflict(before, claim)))
            return true;
    }
    return false;
}

/* Against rows of another form, a report claims the time since its file's previous report. */
static void extend_reports(const Claims *claims)
{
    for (size_t i = 0; i < claims->count; i++) {
        Claim *report = claims->items[i];
        for (size_t j = i; report->form == FORM_REPORT && j-- > 0;) {
            const Claim *before = claims->items[j];
            if (report->at - before->at > LONGEST_REPORT)
                break;
            if (before->form == FORM_REPORT && before->at < report->at &&
                before->reading->file == report->reading->file) {
                report->back_to = before->at;
                break;
            }
        }
    }
}

static void add_to_tier(Replay *replay, Claim *claim)
{
    Time length = claim->until - SMALLER(claim->at, claim->back_to);
    Tier *tier = replay->tiers;
    for (Time rest = length / MINUTE; rest > 0 && tier < replay->tiers + TIERS - 1;
         rest /= TIER_RATIO)
        tier++;
    LIST_ADD(&tier->claims, claim);
    tier->longest = LARGER(tier->longest, length);
}

static void find_rivals_in(const Tier *tier, const Claim *row, Claims *rivals)
{
    Claim *const *claims = tier->claims.items;
    Time earliest = SMALLER(row->at, row->back_to) - tier->longest;
    size_t at = 0;
    for (size_t end = tier->claims.count; at < end;) {
        size_t middle = at + (end - at) / 2;
        if (claims[middle]->subject != row->subject ? claims[middle]->subject < row->subject
                                                    : claims[middle]->at < earliest)
            at = middle + 1;
        else
            end = middle;
    }
    for (; at < tier->claims.count && claims[at]->subject == row->subject &&
           claims[at]->at <= row->until + tier->longest;
         at++)
        if ((claims[at]->fate == FATE_COUNTS || claims[at]->fate == FATE_SUPERSEDED) &&
            !same_group(row, claims[at]) && claims_conflict(row, claims[at]))
            LIST_ADD(rivals, claims[at]);
}

static int rival_order(const void *a, const void *b)
{
    return claim_order(*(const Claim *const *)a, *(const Claim *const *)b);
}

static void find_rivals(Replay *replay, Group group)
{
    replay->rivals.count = 0;
    for (size_t i = 0; i < TIERS; i++)
        find_rivals_in(&replay->tiers[i], group.rows[0], &replay->rivals);
    LIST_SORT(&replay->rivals, rival_order);
}

/* Takes a rival that says the same off the list, one that counts if there is one. */
static Claim *take_twin(Claims *rivals, const Claim *row)
{
    Claim **found = NULL;
    EACH (rival, rivals)
        if (same_words(*rival, row) && (found == NULL || (*rival)->fate == FATE_COUNTS))
            found = rival;
    if (found == NULL)
        return NULL;
    Claim *twin = *found;
    *found = rivals->items[--rivals->count];
    return twin;
}

static void beat(Claim *claim, const Reading *winner)
{
    if (claim->fate == FATE_COUNTS) {
        claim->fate = FATE_SUPERSEDED;
        claim->beaten_by = winner;
    }
}

/* Dropping a row takes back what it said, also where another file said it first. */
static void drop(Replay *replay, Group group, const Reading *by)
{
    find_rivals(replay, group);
    for (size_t i = 0; i < group.count; i++) {
        Claim *row = group.rows[i];
        if (row->dropped_by != by)
            continue;
        Claim *counted = row->fate == FATE_REPEAT ? take_twin(&replay->rivals, row) : row;
        if (counted != NULL)
            beat(counted, by);
    }
}

/* Settles a group that says nothing new. A file may always change what it changed itself. */
static bool settle_as_repeat(Replay *replay, Group group)
{
    find_rivals(replay, group);
    bool edits_own_change = false;
    EACH (rival, &replay->rivals)
        edits_own_change |= (*rival)->fate == FATE_SUPERSEDED &&
                            (*rival)->beaten_by->file == group.rows[0]->reading->file;
    for (size_t i = 0; i < group.count; i++) {
        Claim *row = group.rows[i];
        const Claim *twin = take_twin(&replay->rivals, row);
        if (twin == NULL || (twin->fate == FATE_SUPERSEDED && edits_own_change))
            return false;
        row->fate = twin->fate == FATE_COUNTS ? FATE_REPEAT : FATE_STALE;
        row->beaten_by = twin->beaten_by;
    }
    return true;
}

static void bring_in(Replay *replay, Group group)
{
    const Reading *reading = group.rows[0]->reading;
    find_rivals(replay, group);
    Claims *beaten = &replay->rivals;
    EACH (rival, beaten)
        beat(*rival, reading);
    LIST_KEEP(beaten, rival, (*rival)->beaten_by == reading);
    for (size_t i = 0; i < group.count; i++) {
        Claim *row = group.rows[i];
        Claim *twin = take_twin(beaten, row);
        if (twin != NULL) { /* the same row under a new file's name: nothing dropped out */
            twin->fate = FATE_REPEAT;
            twin->beaten_by = NULL;
        }
        row->fate = FATE_COUNTS;
        row->beaten_by = NULL;
        row->displaces = twin == NULL;
    }
    for (size_t i = 0; i < group.count; i++)
        group.rows[i]->displaces &= beaten->count > 0;
}

static int event_order(const void *left, const void *right)
{
    const Event *a = left;
    const Event *b = right;
    if (a->by != b->by)
        return rank_order(a->by, b->by);
    return a->is_drop != b->is_drop ? COMPARE(b->is_drop, a->is_drop)
                                    : COMPARE(a->group.rows, b->group.rows);
}

/* Replays the versions from the earliest, each one's drops before its additions. */
void supersede_resolve(const Claims *claims)
{
    extend_reports(claims);
    Replay replay = {0};
    LIST(Event) events = {0};
    for (size_t i = 0; i < claims->count;) {
        Group group = group_at(claims, i);
        LIST_ADD(&events, (Event){group, group.rows[0]->reading, false});
        if (group.rows[0]->dropped_by != NULL)
            LIST_ADD(&events, (Event){group, group.rows[0]->dropped_by, true});
        i += group.count;
    }
    EACH (claim, claims) {
        (*claim)->fate = FATE_UNDECIDED;
        add_to_tier(&replay, *claim);
    }
    LIST_SORT(&events, event_order);
    EACH (event, &events) {
        if (event->is_drop)
            drop(&replay, event->group, event->by);
        else if (!settle_as_repeat(&replay, event->group))
            bring_in(&replay, event->group);
    }
    LIST_FREE(&events);
    LIST_FREE(&replay.rivals);
    for (size_t i = 0; i < TIERS; i++)
        LIST_FREE(&replay.tiers[i].claims);
}

static bool groups_agree(Group a, Group b)
{
    bool agree = a.count == b.count;
    for (size_t i = 0; agree && i < a.count; i++)
        agree = same_words(a.rows[i], b.rows[i]);
    return agree;
}

static bool lies_within(const Claim *claim, Time first, Time last)
{
    return claim->at >= first && claim->until <= last;
}

void supersede_own_rows(const Claims *held, const Claims *sent, const Reading *version, Time first,
                        Time last)
{
    size_t next = 0;
    for (size_t i = 0; i < held->count;) {
        Group old = group_at(held, i);
        i += old.count;
        while (next < sent->count && key_order(sent->items[next], old.rows[0]) < 0)
            next++;
        bool carried = next < sent->count && !old.rows[0]->reading->is_unreadable &&
                       groups_agree(old, group_at(sent, next));
        for (size_t j = 0; j < old.count; j++) {
            if (carried) {
                sent->items[next + j]->fate = FATE_REPEAT;
                old.rows[j]->has_moved = old.rows[j]->line != sent->items[next + j]->line;
                old.rows[j]->line = sent->items[next + j]->line;
            } else if (lies_within(old.rows[j], first, last)) {
                old.rows[j]->dropped_by = version;
            }
        }
    }
}

bool claim_was_resent(const Claim *claim)
{
    const Reading *reading = claim->reading;
    return claim->fate == FATE_SUPERSEDED && claim->dropped_by == NULL &&
           claim->beaten_by->file != reading->file && reading->latest_id > claim->beaten_by->id &&
           reading->latest_id != reading->id &&
           lies_within(claim, reading->latest_first, reading->latest_last);
}
