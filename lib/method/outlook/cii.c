#include "method/outlook/cii.h"

#define SMALLEST_GT 5000
enum { FIRST_RATED_YEAR = 2023 };

/* MEPC.338(76) and 400(83): per cent below the reference line. */
static const double REDUCTIONS[] = {5, 7, 9, 11, 13.625, 16.25, 18.875, 21.5};

/* MEPC.353(78) for the lines, a × size^−c, and 354(78) for the limits. The larger ships first. */
static const struct Line {
    ShipType type;
    double from_size;
    double fixed_size; /* at which the line is read; 0 for the ship's own */
    double a;
    double c;
    double limits[BANDS - 1];
} LINES[] = {
    {SHIP_BULK, 279000, 279000, 4745, 0.622, {0.86, 0.94, 1.06, 1.18}},
    {SHIP_BULK, 0, 0, 4745, 0.622, {0.86, 0.94, 1.06, 1.18}},
    {SHIP_GAS, 65000, 0, 14405e7, 2.071, {0.81, 0.91, 1.12, 1.44}},
    {SHIP_GAS, 0, 0, 8104, 0.639, {0.85, 0.95, 1.06, 1.25}},
    {SHIP_TANKER, 0, 0, 5247, 0.610, {0.82, 0.93, 1.08, 1.28}},
    {SHIP_CONTAINER, 0, 0, 1984, 0.489, {0.83, 0.94, 1.07, 1.19}},
    {SHIP_GENERAL, 20000, 0, 31948, 0.792, {0.83, 0.94, 1.06, 1.19}},
    {SHIP_GENERAL, 0, 0, 588, 0.3885, {0.83, 0.94, 1.06, 1.19}},
    {SHIP_REEFER, 0, 0, 4600, 0.557, {0.78, 0.91, 1.07, 1.20}},
    {SHIP_COMBINATION, 0, 0, 5119, 0.622, {0.87, 0.96, 1.06, 1.14}},
    {SHIP_LNG, 100000, 0, 9.827, 0, {0.89, 0.98, 1.06, 1.13}},
    {SHIP_LNG, 65000, 0, 14479e10, 2.673, {0.78, 0.92, 1.10, 1.37}},
    {SHIP_LNG, 0, 65000, 14779e10, 2.673, {0.78, 0.92, 1.10, 1.37}},
    {SHIP_VEHICLE, 57700, 57700, 3627, 0.590, {0.86, 0.94, 1.06, 1.16}},
    {SHIP_VEHICLE, 30000, 0, 3627, 0.590, {0.86, 0.94, 1.06, 1.16}},
    {SHIP_VEHICLE, 0, 0, 330, 0.329, {0.86, 0.94, 1.06, 1.16}},
    {SHIP_RORO_CARGO, 0, 0, 1967, 0.485, {0.76, 0.89, 1.08, 1.27}},
    {SHIP_RORO_PASSENGER, 0, 0, 2023, 0.460, {0.76, 0.92, 1.14, 1.30}},
    {SHIP_FAST_RORO_PASSENGER, 0, 0, 4196, 0.460, {0.76, 0.92, 1.14, 1.30}},
    {SHIP_CRUISE, 0, 0, 930, 0.383, {0.87, 0.95, 1.06, 1.16}},
};

static double required_in(const struct Line *line, double size, int year)
{
    size_t at = (size_t)(year - FIRST_RATED_YEAR);
    return at < COUNT(REDUCTIONS)
               ? line->a * pow(line->fixed_size > 0 ? line->fixed_size : size, -line->c) *
                     (1 - REDUCTIONS[at] / 100)
               : EMPTY;
}

/* A figure on a limit takes the better letter. */
static int band_of(const struct Line *line, double required, double attained)
{
    int band = 0;
    while (band < BANDS - 1 && attained > required * line->limits[band])
        band++;
    return is_empty(required) || is_empty(attained) ? NO_BAND : band;
}

/* Returns the CO₂ that economy steaming avoided in the months that count. */
static double add_up_year(const Books *books, Rating *rating)
{
    const Ship *ship = &books->registry->ships.items[rating->ship];
    double avoided_t = 0;
    rating->is_unfinished = month_of(books->now) <= books->period.last;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const Account *account = books_account(books, rating->ship, month);
        const Posting *posting = registry_posting(ship, month);
        bool is_stated = account != NULL && account->from_statement;
        double coverage = account == NULL || is_stated ? 0 : account->coverage;
        rating->has_statements |= is_stated;
        rating->has_gaps |= !is_stated && coverage < 0.999 && posting != NULL &&
                            month <= posting->until && month < month_of(books->now);
        if (account == NULL || is_stated)
            continue;
        rating->co2_t += account->co2_t;
        rating->miles += account->ground_miles;
        rating->has_log_miles |= account->log_miles > 0;
        rating->coverage +=
            coverage * month_hours(month) /
            hours_between(month_start(books->period.first), month_start(books->period.last + 1));
        avoided_t += figure_or(account->savings.co2_avoided_t, 0);
    }
    return avoided_t;
}

static void rate(Books *books, size_t ship, ShipType type, double size)
{
    const struct Line *line = LINES;
    while (line->type != type || size < line->from_size)
        line++;
    int year = month_year(books->period.first);
    Rating rating = {ship, .required = required_in(line, size, year)};
    double avoided_t = add_up_year(books, &rating);
    rating.attained = figure_ratio(1e6 * rating.co2_t, size * rating.miles);
    rating.without_economy = figure_ratio(1e6 * (rating.co2_t + avoided_t), size * rating.miles);
    rating.band_without_economy = band_of(line, rating.required, rating.without_economy);
    for (size_t i = 0; i < COUNT(rating.limits); i++)
        rating.limits[i] = rating.required * line->limits[i];
    for (int ahead = 0; ahead <= YEARS_AHEAD; ahead++)
        rating.bands[ahead] = band_of(line, required_in(line, size, year + ahead), rating.attained);
    if (rating.coverage > 0 || rating.has_statements)
        LIST_ADD(&books->ratings, rating);
}

void cii_rate_ships(Books *books)
{
    EACH (ship, &books->registry->ships) {
        /* A row for a transfer need not repeat them. */
        Posting own = {.type = SHIP_TYPE_UNKNOWN, .dwt = EMPTY, .gt = EMPTY};
        bool is_typed = false;
        bool is_sized = false;
        for (const Posting *row = ship->postings;
             row < ship->postings + ship->posting_count && row->from <= books->period.last; row++) {
            own = (Posting){.type = row->type_text[0] != '\0' ? row->type : own.type,
                            .dwt = row->dwt_text[0] != '\0' ? row->dwt : own.dwt,
                            .gt = row->gt_text[0] != '\0' ? row->gt : own.gt};
            is_typed |= row->type_text[0] != '\0';
            is_sized |= row->dwt_text[0] != '\0' || row->gt_text[0] != '\0';
        }
        size_t index = (size_t)(ship - books->registry->ships.items);
        double size = own.type >= SHIP_VEHICLE ? own.gt : own.dwt;
        if (own.gt < SMALLEST_GT)
            continue;
        if (own.type != SHIP_TYPE_UNKNOWN && !is_empty(size))
            rate(books, index, own.type, size);
        else if (is_typed && is_sized)
            LIST_ADD(&books->findings, (Finding){.code = FINDING_NOT_RATED,
                                                 .month = NO_MONTH,
                                                 .ship = index,
                                                 .file = ship->postings->origin.file,
                                                 .line = ship->postings->origin.line});
    }
}
