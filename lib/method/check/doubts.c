#include "method/check/doubts.h"

#include "base/digest.h"
#include "base/text.h"

/* Open, of one code and file in a month. The last stands for any more. */
enum { MOST_LIKE_DOUBTS = 12 };

static uint64_t row_key(const MonthFacts *facts, FindingCode code, DoubtedRow row)
{
    if (finding_doubts_registry(code)) /* the same for every ship and month */
        return row.subject;
    uint64_t subject = row.subject != 0 ? row.subject
                       : row.stretch == WHOLE_MONTH
                           ? month_hash(facts)
                           : stretch_hash(facts, &facts->log->items[row.stretch]);
    return hash_text(subject + (uint64_t)facts->month, finding_key(code));
}

/* The latest that covers the row. */
static Ruling ruling_on(const MonthFacts *facts, uint64_t key)
{
    Ruling latest = {0};
    EACH (ruling, &facts->rulings)
        EACH (ruled, &ruling->rows)
            latest = *ruled == key ? *ruling : latest;
    EACH (ruling, &facts->general_rulings)
        EACH (ruled, &ruling->rows)
            latest = *ruled == key && ruling->record > latest.record ? *ruling : latest;
    return latest;
}

Ruling doubts_ruling_on(const Doubts *doubts, FindingCode code, DoubtedRow row)
{
    return doubts->facts->rulings.count == 0
               ? (Ruling){0}
               : ruling_on(doubts->facts, row_key(doubts->facts, code, row));
}

static bool share_file(const Finding *a, const Finding *b)
{
    return a->file == b->file || (a->file != NULL && b->file != NULL && text_is(a->file, b->file));
}

/* The doubt that the row belongs in, or NULL if it begins one. */
static Finding *find_like(const Doubts *doubts, const Finding *finding, DoubtedRow row)
{
    bool is_ruled = finding->doubt.ruling != RULING_NONE;
    Finding *like = NULL;
    size_t like_count = 0;
    EACH (other, &doubts->list) {
        if (other->code == finding->code && other->doubt.ruled_in == finding->doubt.ruled_in &&
            (is_ruled || share_file(other, finding))) {
            like = other;
            like_count++;
        }
    }
    /* The items of one statement share a key, and so an id, but each is told. */
    if (like == NULL || finding->code == FINDING_STATEMENT_DISPROVED)
        return NULL;
    return is_ruled || row.continues_run || like_count >= MOST_LIKE_DOUBTS ? like : NULL;
}

void doubts_add(Doubts *doubts, Finding finding, DoubtedRow row)
{
    row.key = row_key(doubts->facts, finding.code, row);
    Ruling ruling = ruling_on(doubts->facts, row.key);
    finding.doubt.ruling = ruling.kind;
    finding.doubt.ruled_in = ruling.record;
    Finding *like = find_like(doubts, &finding, row);
    row.doubt = like == NULL ? doubts->list.count : (size_t)(like - doubts->list.items);
    if (like == NULL)
        LIST_ADD(&doubts->list, finding);
    else
        finding_take_in(like, &finding);
    LIST_ADD(&doubts->rows, row);
}

static void add_stretch(Doubt *doubt, const Stretch *stretch, const Series *series)
{
    const Entry *entry = stretch->entry;
    double hours = stretch->underway_h > 0 ? stretch->underway_h : stretch->port_h;
    double before_h = figure_or(doubt->hours, 0);
    double power_kw = entry_logged_power(entry, series);
    doubt->start = is_empty(doubt->hours) ? stretch->start : SMALLER(doubt->start, stretch->start);
    doubt->end = LARGER(doubt->end, stretch->end);
    doubt->hours = before_h + hours;
    doubt->miles = figure_sum(doubt->miles, stretch_miles(stretch));
    doubt->fuel_t = figure_sum(doubt->fuel_t, stretch->share * entry_natural_t(entry));
    if (power_kw > 0)
        doubt->power_kw = figure_ratio(
            figure_or(doubt->power_kw, power_kw) * before_h + power_kw * hours, doubt->hours);
    doubt->note = doubt->note[0] != '\0' ? doubt->note : entry->note;
}

static void describe(Doubts *doubts, size_t index)
{
    const MonthFacts *facts = doubts->facts;
    Finding *finding = &doubts->list.items[index];
    Doubt *doubt = &finding->doubt;
    uint64_t *keys =
        arena_new(&doubts->result->arena, (size_t)LARGER(finding->count, 1), sizeof *keys);
    doubt->rows = (RowKeys){keys, 0};
    doubt->hours = doubt->miles = doubt->power_kw = doubt->fuel_t = EMPTY;
    doubt->note = "";
    EACH (row, &doubts->rows) {
        if (row->doubt != index)
            continue;
        doubt->what_if_figure = doubt->rows.count == 0 ? row->figure : doubt->what_if_figure;
        keys[doubt->rows.count++] = row->key;
        if (row->stretch != WHOLE_MONTH)
            add_stretch(doubt, &facts->log->items[row->stretch], facts->terms.series);
    }
    if (doubt->end == 0) {
        doubt->start = month_start(facts->month);
        doubt->end = month_start(facts->month + 1);
    }
    doubt->id = doubt_id(finding_doubts_registry(finding->code)
                             ? ""
                             : facts->terms.registry->ships.items[facts->ship].name,
                         doubt->rows);
}

void doubts_describe(Doubts *doubts)
{
    for (size_t i = 0; i < doubts->list.count; i++)
        describe(doubts, i);
}

void doubts_free(Doubts *doubts)
{
    LIST_FREE(&doubts->list);
    LIST_FREE(&doubts->rows);
}
