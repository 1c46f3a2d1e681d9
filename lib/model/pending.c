#include "model/pending.h"

static const char *kept(Pending *pending, const char *text)
{
    return text == NULL ? NULL : arena_text(&pending->arena, text);
}

static bool is_listed(const Books *year, const Finding *finding)
{
    if (finding->doubt.ruling == RULING_NONE)
        return books_await_ruling(year, finding) && !finding->doubt.is_trifle;
    return finding->ship != NO_SHIP && books_closing(year, finding->month)->record == 0;
}

void pending_add_doubts(Pending *pending, const Books *year)
{
    Map listed = {0};
    EACH (known, &pending->doubts) /* a price concerns two years */
        if (known->ship == NO_SHIP)
            map_put_text(&listed, known->doubt.id.text, 0);
    EACH (finding, &year->findings) {
        if (!is_listed(year, finding))
            continue;
        /* A series' doubt may be settled in some months, and open in others. */
        const char *key = arena_format(&pending->arena, "%s%s", finding->doubt.id.text,
                                       finding->doubt.ruling == RULING_NONE ? "" : " settled");
        if (map_get_text(&listed, key) != NOT_FOUND)
            continue;
        map_put_text(&listed, key, 0);
        Finding copy = books_whole_doubt(year, finding);
        copy.file = kept(pending, finding->file);
        copy.text = kept(pending, finding->text);
        copy.other_text = kept(pending, finding->other_text);
        copy.doubt.note = kept(pending, finding->doubt.note);
        if (finding->doubt.ruling != RULING_NONE) {
            copy.doubt.ruled_by = kept(pending, finding->doubt.ruled_by);
            copy.doubt.ruled_because = kept(pending, finding->doubt.ruled_because);
        }
        LIST_ADD(&pending->doubts, copy);
    }
    LIST_KEEP(&pending->doubts, finding,
              finding->doubt.ruling == RULING_NONE ||
                  map_get_text(&listed, finding->doubt.id.text) == NOT_FOUND);
    map_free(&listed);
}

/* Tonnes, and not money: a price may be missing. */
static int dearest_first(const void *left, const void *right)
{
    const Finding *a = left;
    const Finding *b = right;
    const int orders[] = {COMPARE(doubt_is_open(&b->doubt), doubt_is_open(&a->doubt)),
                          COMPARE(b->at_stake_t, a->at_stake_t),
                          COMPARE(b->doubt.could_gain_t, a->doubt.could_gain_t),
                          COMPARE(a->doubt.start, b->doubt.start),
                          strcmp(a->doubt.id.text, b->doubt.id.text)};
    for (size_t i = 0; i < COUNT(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

size_t pending_count_rulings(const Pending *pending, DoubtId id)
{
    size_t count = map_get_text(&pending->rulings, id.text);
    return count == NOT_FOUND ? 0 : count;
}

void pending_sort(Pending *pending)
{
    LIST_SORT(&pending->doubts, dearest_first);
}

void pending_free(Pending *pending)
{
    LIST_FREE(&pending->doubts);
    LIST_FREE(&pending->periods);
    map_free(&pending->rulings);
    arena_free(&pending->arena);
}
