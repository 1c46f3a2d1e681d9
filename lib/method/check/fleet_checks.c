#include "method/check/fleet_checks.h"

#include "method/standard/app2_speeds.h"
#include "method/standard/app8_curve.h"

enum { SHARED_BY_COPIES = 3 };

static void sketch_add(LogSketch *sketch, uint32_t hash)
{
    /* In falling order, so that unused zeros sink to the end. */
    uint32_t *kept = sketch->largest;
    for (size_t i = 0; i < SKETCH_SIZE && hash > kept[SKETCH_SIZE - 1] && hash != kept[i]; i++) {
        if (hash > kept[i]) {
            uint32_t displaced = kept[i];
            kept[i] = hash;
            hash = displaced;
        }
    }
}

LogSketch log_sketch(const Timeline *log)
{
    LogSketch sketch = {0};
    EACH (stretch, log) {
        const Entry *entry = stretch->entry;
        const double figures[] = {(double)entry->header.at, entry->miles, entry_natural_t(entry)};
        if (entry->miles > 0)
            sketch_add(&sketch, (uint32_t)hash_numbers(0, figures, COUNT(figures)));
    }
    return sketch;
}

typedef struct {
    uint32_t hash;
    uint32_t account;
} EntryHash;

static int mark_order(const void *left, const void *right)
{
    const EntryHash *a = left;
    const EntryHash *b = right;
    return a->hash != b->hash ? COMPARE(a->hash, b->hash) : COMPARE(a->account, b->account);
}

static bool are_copies(const Account *a, const Account *b)
{
    size_t shared = 0;
    for (size_t i = 0; i < SKETCH_SIZE; i++)
        for (size_t j = 0; j < SKETCH_SIZE; j++)
            shared += a->sketch.largest[i] != 0 && a->sketch.largest[i] == b->sketch.largest[j];
    return a->ship != b->ship && a->month == b->month && shared >= SHARED_BY_COPIES;
}

size_t *copies_find(const Accounts *list)
{
    const Account *accounts = list->items;
    size_t *duplicates = memory_new(list->count, sizeof *duplicates);
    LIST(EntryHash) marks = {0};
    for (uint32_t at = 0; at < list->count; at++) {
        duplicates[at] = NOT_FOUND;
        for (size_t i = 0; i < SKETCH_SIZE && accounts[at].sketch.largest[i] != 0; i++)
            LIST_ADD(&marks, (EntryHash){accounts[at].sketch.largest[i], at});
    }
    LIST_SORT(&marks, mark_order);
    for (size_t i = 1; i < marks.count; i++) {
        uint32_t a = marks.items[i - 1].account;
        uint32_t b = marks.items[i].account;
        if (marks.items[i - 1].hash == marks.items[i].hash &&
            are_copies(&accounts[a], &accounts[b])) {
            duplicates[a] = SMALLER(duplicates[a], b);
            duplicates[b] = SMALLER(duplicates[b], a);
        }
    }
    LIST_FREE(&marks);
    return duplicates;
}

static unsigned month_bit(Month month)
{
    return 1U << (unsigned)month_number(month);
}

/* A month under way is expected only once some ship has reported it. */
static void check_silence(Books *books)
{
    unsigned *heard = memory_new(books->registry->ships.count, sizeof *heard);
    unsigned heard_any = 0;
    EACH (account, &books->accounts) {
        heard[account->ship] |= month_bit(account->month);
        heard_any |= month_bit(account->month);
    }
    const char **refused = memory_new(books->registry->ships.count, sizeof *refused);
    EACH (finding, &books->findings) {
        size_t ship = finding->code == FINDING_FILE_REFUSED
                          ? registry_find_ship(books->registry, finding->other_text)
                          : NO_SHIP;
        if (ship != NO_SHIP)
            refused[ship] = finding->file;
    }
    Month current = month_of(books->now);
    for (size_t ship = 0; ship < books->registry->ships.count; ship++) {
        bool in_run = false;
        for (Month month = books->period.first; month <= books->period.last && month <= current;
             month++) {
            const Posting *posting = registry_posting(&books->registry->ships.items[ship], month);
            bool silent = posting != NULL && month <= posting->until &&
                          (heard[ship] & month_bit(month)) == 0 &&
                          (month < current || (heard_any & month_bit(month)) != 0);
            if (silent && !in_run)
                LIST_ADD(&books->findings, (Finding){.code = FINDING_SHIP_SILENT,
                                                     .month = month,
                                                     .ship = ship,
                                                     .text = refused[ship]});
            if (silent)
                LIST_LAST(&books->findings)->silent_months =
                    month - LIST_LAST(&books->findings)->month + 1;
            in_run = silent;
        }
    }
    free(heard);
    free(refused);
}

static void check_prices(Books *books)
{
    bool uses_standard = false;
    bool lacks_last_years = false;
    const Accounts *lists[] = {&books->accounts, &books->earlier};
    for (size_t i = 0; i < COUNT(lists); i++) {
        EACH (account, lists[i]) {
            uses_standard |= !account->natural_costing;
            lacks_last_years |= !account->natural_costing && is_empty(account->price);
        }
    }
    int year = month_year(books->period.first);
    if (lacks_last_years)
        LIST_ADD(&books->findings, (Finding){.code = FINDING_PRICE_MISSING,
                                             .month = NO_MONTH,
                                             .ship = NO_SHIP,
                                             .price = {year - 1},
                                             .text = STANDARD_FUEL});
    if (uses_standard && period_ends_year(books->period) && books->year_price.provisional)
        LIST_ADD(&books->findings,
                 (Finding){.code = FINDING_PRICE_PROVISIONAL,
                           .month = NO_MONTH,
                           .ship = NO_SHIP,
                           .price = {year, year - 1, is_empty(books->year_price.price)}});
}

void fleet_check(Books *books)
{
    check_silence(books);
    check_prices(books);
    EACH (account, &books->accounts)
        if (account->month > month_of(books->now + DAY))
            LIST_ADD(&books->findings, (Finding){.code = FINDING_FUTURE_MONTH,
                                                 .month = account->month,
                                                 .ship = account->ship});
}

/* A curve that the row meets in its time, and that its assigned speed is off; else none. */
static Curve curve_missed(const Registry *registry, const Series *series, Load load, Month first,
                          Month last)
{
    Month start = LARGER(first, series->from);
    Curve all = registry_points(registry, series->name);
    for (size_t i = 0; i < all.count; i++) {
        Month month = LARGER(start, all.points[i].from);
        bool begins_curve = i == 0 || all.points[i - 1].from != all.points[i].from;
        if (!begins_curve || month > last ||
            registry_series(registry, series->name, month) != series)
            continue;
        Curve curve = registry_curve(registry, series->name, load, month);
        if (curve.count > 0 && series_has_norms(series) &&
            is_empty(app8_fuel_per_mile(curve, assigned_speed(series, load))))
            return curve;
    }
    return (Curve){0};
}

void registry_check(const Registry *registry, Month first, Month last, Findings *findings)
{
    Map used = {0};
    EACH (posting, &registry->postings)
        map_put_text(&used, posting->series, 0);
    EACH (series, &registry->series) {
        bool is_used = map_get_text(&used, series->name) != NOT_FOUND;
        bool lacks_norms =
            !series_has_norms(series) &&
            registry_series(registry, series->name, LARGER(first, series->from)) == series;
        if (series->from <= last && (!is_used || lacks_norms))
            LIST_ADD(findings, (Finding){.code = is_used ? FINDING_NO_NORMS : FINDING_SERIES_UNUSED,
                                         .month = NO_MONTH,
                                         .ship = NO_SHIP,
                                         .file = series->origin.file,
                                         .line = series->origin.line,
                                         .text = series->name});
    }
    map_free(&used);
    EACH (series, &registry->series) {
        for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
            Curve curve = curve_missed(registry, series, load, first, last);
            if (curve.count > 0)
                LIST_ADD(
                    findings,
                    (Finding){.code = FINDING_ASSIGNED_OFF_CURVE,
                              .month = NO_MONTH,
                              .ship = NO_SHIP,
                              .file = series->origin.file,
                              .line = series->origin.line,
                              .figures = {assigned_speed(series, load), curve.points[0].speed_kn,
                                          curve.points[curve.count - 1].speed_kn, load},
                              .text = series->name});
        }
    }
}
