#include "method/overlap/supersede.h"

#include "method/overlap/timeline.h"

#include <string.h>

/* A file's rows for one time: a single row, or those of a day or of one report time. They come
 * and go together. */
typedef struct {
    RowHeader **rows;
    size_t count;
} RowGroup;

typedef struct {
    RowGroup group;
    const ParsedVersion *by;
    bool is_drop;
} Event;

/* Rows of about one length, in order. A search for rivals must look as far around as the longest
 * reaches, so one row of weeks is kept apart from thousands of minutes. */
typedef struct {
    RowHeaders headers;
    Time longest;
} LengthClass;

enum { LENGTH_CLASSES = 12, LENGTH_RATIO = 4 };

typedef struct {
    LengthClass length_classes[LENGTH_CLASSES];
    RowHeaders rivals; /* of the group in hand */
} Rivalry;

static int key_order(const RowHeader *a, const RowHeader *b)
{
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    if (a->at != b->at)
        return COMPARE(a->at, b->at);
    return a->until != b->until ? COMPARE(a->until, b->until) : COMPARE(a->form, b->form);
}

int row_order_in_time(const void *a, const void *b)
{
    const RowHeader *left = a;
    const RowHeader *right = b;
    int order = key_order(left, right);
    if (order == 0 && left->parsed != right->parsed)
        order = COMPARE(left->parsed->id, right->parsed->id);
    return order != 0 ? order : COMPARE(left->turn, right->turn);
}

int rank_order(const ParsedVersion *a, const ParsedVersion *b)
{
    if (a->rank_ns != b->rank_ns)
        return COMPARE(a->rank_ns, b->rank_ns);
    return a->file != b->file ? strcmp(a->path, b->path) : COMPARE(a->version, b->version);
}

bool rows_conflict(const RowHeader *a, const RowHeader *b)
{
    if (key_order(a, b) == 0)
        return true;
    if (a->subject != b->subject || (a->form == FORM_REPORT && b->form == FORM_REPORT))
        return false;
    return a->back_to < b->until && b->back_to < a->until && !rows_straddle_clock_change(a, b);
}

static bool same_group(const RowHeader *a, const RowHeader *b)
{
    return a->parsed == b->parsed && key_order(a, b) == 0;
}

static bool same_words(const RowHeader *a, const RowHeader *b)
{
    return a->content == b->content && key_order(a, b) == 0;
}

static RowGroup group_at(const RowHeaders *headers, size_t first)
{
    RowGroup group = {headers->items + first, 1};
    while (first + group.count < headers->count &&
           same_group(group.rows[0], group.rows[group.count]))
        group.count++;
    return group;
}

bool supersede_is_needed(const RowHeaders *headers)
{
    for (size_t i = 0; i < headers->count; i++) {
        const RowHeader *header = headers->items[i];
        const RowHeader *before = headers->items[i > 0 ? i - 1 : 0];
        if (header->dropped_by != NULL || header->form != before->form ||
            (!same_group(before, header) && rows_conflict(before, header)))
            return true;
    }
    return false;
}

/* Against rows of another form, a report covers the time since its file's previous report. */
static void extend_reports(const RowHeaders *headers)
{
    for (size_t i = 0; i < headers->count; i++) {
        RowHeader *report = headers->items[i];
        for (size_t j = i; report->form == FORM_REPORT && j-- > 0;) {
            const RowHeader *before = headers->items[j];
            if (report->at - before->at > LONGEST_REPORT)
                break;
            if (before->form == FORM_REPORT && before->at < report->at &&
                before->parsed->file == report->parsed->file) {
                report->back_to = before->at;
                break;
            }
        }
    }
}

static void add_to_length_class(Rivalry *rivalry, RowHeader *header)
{
    Time length = header->until - SMALLER(header->at, header->back_to);
    LengthClass *length_class = rivalry->length_classes;
    for (Time rest = length / MINUTE;
         rest > 0 && length_class < rivalry->length_classes + LENGTH_CLASSES - 1;
         rest /= LENGTH_RATIO)
        length_class++;
    LIST_ADD(&length_class->headers, header);
    length_class->longest = LARGER(length_class->longest, length);
}

static void find_rivals_in(const LengthClass *length_class, const RowHeader *row,
                           RowHeaders *rivals)
{
    RowHeader *const *headers = length_class->headers.items;
    Time earliest = SMALLER(row->at, row->back_to) - length_class->longest;
    size_t at = 0;
    for (size_t end = length_class->headers.count; at < end;) {
        size_t middle = at + (end - at) / 2;
        if (headers[middle]->subject != row->subject ? headers[middle]->subject < row->subject
                                                     : headers[middle]->at < earliest)
            at = middle + 1;
        else
            end = middle;
    }
    for (; at < length_class->headers.count && headers[at]->subject == row->subject &&
           headers[at]->at <= row->until + length_class->longest;
         at++)
        if ((headers[at]->status == ROW_COUNTS || headers[at]->status == ROW_SUPERSEDED) &&
            !same_group(row, headers[at]) && rows_conflict(row, headers[at]))
            LIST_ADD(rivals, headers[at]);
}

static int rival_order(const void *a, const void *b)
{
    return row_order_in_time(*(const RowHeader *const *)a, *(const RowHeader *const *)b);
}

static void find_rivals(Rivalry *rivalry, RowGroup group)
{
    rivalry->rivals.count = 0;
    for (size_t i = 0; i < LENGTH_CLASSES; i++)
        find_rivals_in(&rivalry->length_classes[i], group.rows[0], &rivalry->rivals);
    LIST_SORT(&rivalry->rivals, rival_order);
}

/* Takes a rival that says the same off the list, one that counts if there is one. */
static RowHeader *take_duplicate(RowHeaders *rivals, const RowHeader *row)
{
    RowHeader **found = NULL;
    EACH (rival, rivals)
        if (same_words(*rival, row) && (found == NULL || (*rival)->status == ROW_COUNTS))
            found = rival;
    if (found == NULL)
        return NULL;
    RowHeader *duplicate = *found;
    *found = rivals->items[--rivals->count];
    return duplicate;
}

static void beat(RowHeader *header, const ParsedVersion *winner)
{
    if (header->status == ROW_COUNTS) {
        header->status = ROW_SUPERSEDED;
        header->beaten_by = winner;
    }
}

/* Dropping a row takes back what it said, also where another file said it first. */
static void drop(Rivalry *rivalry, RowGroup group, const ParsedVersion *by)
{
    find_rivals(rivalry, group);
    for (size_t i = 0; i < group.count; i++) {
        RowHeader *row = group.rows[i];
        if (row->dropped_by != by)
            continue;
        RowHeader *counted =
            row->status == ROW_REPEAT ? take_duplicate(&rivalry->rivals, row) : row;
        if (counted != NULL)
            beat(counted, by);
    }
}

/* Settles a group that says nothing new. A file may always change what it changed itself. */
static bool settle_as_repeat(Rivalry *rivalry, RowGroup group)
{
    find_rivals(rivalry, group);
    bool edits_own_change = false;
    EACH (rival, &rivalry->rivals)
        edits_own_change |= (*rival)->status == ROW_SUPERSEDED &&
                            (*rival)->beaten_by->file == group.rows[0]->parsed->file;
    for (size_t i = 0; i < group.count; i++) {
        RowHeader *row = group.rows[i];
        const RowHeader *duplicate = take_duplicate(&rivalry->rivals, row);
        if (duplicate == NULL || (duplicate->status == ROW_SUPERSEDED && edits_own_change))
            return false;
        row->status = duplicate->status == ROW_COUNTS ? ROW_REPEAT : ROW_STALE;
        row->beaten_by = duplicate->beaten_by;
    }
    return true;
}

/* The group says something new, so it counts, and every row that it overlaps is superseded whole.
 */
static void bring_in(Rivalry *rivalry, RowGroup group)
{
    const ParsedVersion *parsed = group.rows[0]->parsed;
    find_rivals(rivalry, group);
    RowHeaders *beaten = &rivalry->rivals;
    EACH (rival, beaten)
        beat(*rival, parsed);
    LIST_KEEP(beaten, rival, (*rival)->beaten_by == parsed);
    for (size_t i = 0; i < group.count; i++) {
        RowHeader *row = group.rows[i];
        RowHeader *duplicate = take_duplicate(beaten, row);
        if (duplicate != NULL) { /* the same row under a new file's name: nothing dropped out */
            duplicate->status = ROW_REPEAT;
            duplicate->beaten_by = NULL;
        }
        row->status = ROW_COUNTS;
        row->beaten_by = NULL;
        row->displaces = duplicate == NULL;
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

/* The versions are played in the order in which they were saved, so the result does not depend on
 * the order in which they were imported. Each version's drops come before its additions, so that an
 * edited row is not taken for a rival of its old self. */
void supersede_resolve(const RowHeaders *headers)
{
    extend_reports(headers);
    Rivalry rivalry = {0};
    LIST(Event) events = {0};
    for (size_t i = 0; i < headers->count;) {
        RowGroup group = group_at(headers, i);
        LIST_ADD(&events, (Event){group, group.rows[0]->parsed, false});
        if (group.rows[0]->dropped_by != NULL)
            LIST_ADD(&events, (Event){group, group.rows[0]->dropped_by, true});
        i += group.count;
    }
    EACH (header, headers) {
        (*header)->status = ROW_UNDECIDED;
        add_to_length_class(&rivalry, *header);
    }
    LIST_SORT(&events, event_order);
    EACH (event, &events) {
        if (event->is_drop)
            drop(&rivalry, event->group, event->by);
        else if (!settle_as_repeat(&rivalry, event->group))
            bring_in(&rivalry, event->group);
    }
    LIST_FREE(&events);
    LIST_FREE(&rivalry.rivals);
    for (size_t i = 0; i < LENGTH_CLASSES; i++)
        LIST_FREE(&rivalry.length_classes[i].headers);
}

static bool groups_agree(RowGroup a, RowGroup b)
{
    bool agree = a.count == b.count;
    for (size_t i = 0; agree && i < a.count; i++)
        agree = same_words(a.rows[i], b.rows[i]);
    return agree;
}

static bool lies_within(const RowHeader *header, Time first, Time last)
{
    return header->at >= first && header->until <= last;
}

void supersede_own_rows(const RowHeaders *held, const RowHeaders *sent,
                        const ParsedVersion *version, Time first, Time last)
{
    size_t next = 0;
    for (size_t i = 0; i < held->count;) {
        RowGroup old = group_at(held, i);
        i += old.count;
        while (next < sent->count && key_order(sent->items[next], old.rows[0]) < 0)
            next++;
        bool carried = next < sent->count && !old.rows[0]->parsed->is_unreadable &&
                       groups_agree(old, group_at(sent, next));
        for (size_t j = 0; j < old.count; j++) {
            if (carried) {
                sent->items[next + j]->status = ROW_REPEAT;
                old.rows[j]->has_moved = old.rows[j]->line != sent->items[next + j]->line;
                old.rows[j]->line = sent->items[next + j]->line;
            } else if (lies_within(old.rows[j], first, last)) {
                old.rows[j]->dropped_by = version;
            }
        }
    }
}

bool row_was_resent(const RowHeader *header)
{
    const ParsedVersion *parsed = header->parsed;
    return header->status == ROW_SUPERSEDED && header->dropped_by == NULL &&
           header->beaten_by->file != parsed->file && parsed->latest_id > header->beaten_by->id &&
           parsed->latest_id != parsed->id &&
           lies_within(header, parsed->latest_first, parsed->latest_last);
}
