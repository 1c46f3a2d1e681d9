#include "method/check/passage_checks.h"

#include "base/digest.h"
#include "method/check/passage_log.h"

/* A fair current of 2%, and the log's own error. */
#define SHORTFALL_SHARE 0.025
/* Two hours' steaming, for a short passage whose ends are uncertain. */
#define SHORTFALL_MILES 30.0
/* Miles outside the office's times may be part of its distance, but only as far as a pilot goes. */
#define MOST_PILOTAGE_MILES 60.0
/* The office's clock and the ship's may be an hour apart at each end. */
#define EXCESS_H 2.1

typedef struct {
    Doubts *doubts;
    const Passage *passage;
    PassageLog log;
    const char *place; /* of the passage's row */
} Checker;

static bool has_row(const PassageLog *log, const Entry *entry)
{
    EACH (row, &log->economy_rows)
        if (*row == entry)
            return true;
    return false;
}

/* The figures stand for the passage and all its rows. So a ruling lapses when they change, and
 * never comes to cover more than its author saw. */
static DoubtedRow doubted_row(const MonthFacts *facts, size_t at, const Finding *finding,
                              double figure, bool continues_run)
{
    Finding doubted = *finding;
    if (finding->code == FINDING_MILES_TOO_FEW) /* its other figures only describe the passage */
        doubted = (Finding){.first_figure = finding->passage.short_pct};
    return (DoubtedRow){at, figure, continues_run,
                        hash_numbers(stretch_hash(facts, &facts->log->items[at]), doubted.figures,
                                     FINDING_FIGURES)};
}

/* One doubt for all the passage's economy rows in the month. `like` gives its code and figures. */
static void doubt_economy(const Checker *checker, Finding like, double figure)
{
    const MonthFacts *facts = checker->doubts->facts;
    bool in_run = false;
    for (size_t i = 0; i < facts->log->count; i++) {
        const Entry *entry = facts->log->items[i].entry;
        if (!has_row(&checker->log, entry))
            continue;
        Finding finding = entry_finding(facts, entry, like.code);
        memcpy(finding.figures, like.figures, sizeof like.figures);
        finding.text = checker->place;
        doubts_add(checker->doubts, finding, doubted_row(facts, i, &finding, figure, in_run));
        in_run = true;
    }
}

static void check_arrival(const Checker *checker, bool is_written)
{
    const Passage *passage = checker->passage;
    if (passage_late_h(passage) > 0)
        doubt_economy(
            checker,
            (Finding){.code = FINDING_ARRIVED_LATE,
                      .lateness = {(double)passage->due, (double)passage->arrived, !is_written}},
            0);
}

/* Only a shortfall tells, since routes bend. A gap in the log is given the best speed. */
static void check_miles(const Checker *checker)
{
    const double *technical_kn = checker->doubts->facts->terms.series->speed_kn;
    const PassageLog *log = &checker->log;
    double distance = checker->passage->distance;
    double shortfall =
        distance - log->miles - fmin(log->pilotage_miles, MOST_PILOTAGE_MILES) -
        fmax(0, log->gap_h) * fmax(technical_kn[LOAD_LADEN], technical_kn[LOAD_BALLAST]);
    if (shortfall > fmax(SHORTFALL_MILES, SHORTFALL_SHARE * distance) && log->economy_miles > 0)
        doubt_economy(
            checker,
            (Finding){.code = FINDING_MILES_TOO_FEW,
                      .passage = {100 * shortfall / distance, (double)checker->passage->departed,
                                  (double)checker->passage->arrived, distance, log->miles}},
            1 + shortfall / log->economy_miles);
}

/* Pilotage outside the office's times raises no doubt. But once there is one, it is priced with the
 * rest, since padding pushes the pilotage out first. */
static void check_hours(const Checker *checker)
{
    const PassageLog *log = &checker->log;
    double allowed_h = hours_between(checker->passage->departed, passage_end(checker->passage));
    double logged_h = log->underway_h + log->pilotage_h;
    if (log->underway_h > allowed_h + EXCESS_H)
        doubt_economy(checker,
                      (Finding){.code = FINDING_HOURS_VS_PASSAGE, .figures = {logged_h, allowed_h}},
                      fmin(1, (logged_h - allowed_h) / log->economy_h));
}

/* A row that its own cargo contradicts is doubted for that already. */
static void check_load(const Checker *checker)
{
    const MonthFacts *facts = checker->doubts->facts;
    double cargo_t = checker->passage->cargo_t;
    bool in_run = false;
    for (size_t i = 0; i < facts->log->count && !is_empty(cargo_t); i++) {
        const Entry *entry = facts->log->items[i].entry;
        Load logged = entry_load(entry, &facts->terms);
        Load load = cargo_load(cargo_t, &facts->terms);
        if (logged == load || !has_row(&checker->log, entry) ||
            (!is_empty(entry->cargo_t) && cargo_load(entry->cargo_t, &facts->terms) != logged))
            continue;
        Finding finding = entry_finding(facts, entry, FINDING_LOAD_VS_CARGO);
        finding.mismatch = (Mismatch){logged, load, cargo_t};
        finding.text = arena_format(&checker->doubts->result->arena, " (%s)", checker->place);
        doubts_add(checker->doubts, finding,
                   doubted_row(facts, i, &finding, 1.0 + (double)load, in_run));
        in_run = true;
    }
}

/* A table may have several rows for one departure, and the ship is given the latest due time. */
static bool is_outdone(const Passages *passages, const Passage *passage)
{
    EACH (other, passages)
        if (other->departed == passage->departed && other->due > passage->due)
            return true;
    return false;
}

/* An arrival that was never written is taken from the log. Its miles and hours then prove nothing.
 */
void passage_check(Doubts *doubts)
{
    MonthFacts facts = *doubts->facts;
    Arena *arena = &doubts->result->arena;
    Time start = month_start(facts.month);
    Time end = month_start(facts.month + 1);
    for (size_t i = 0; i < facts.passages.count; i++) {
        facts.passages = doubts->facts->passages;
        if (!passage_is_near(&facts.passages.items[i], start, end))
            continue;
        bool is_written = facts.passages.items[i].arrived != NO_TIME;
        if (!is_written) {
            Time arrived = passage_log_arrival(&facts, &facts.passages.items[i], SHORTFALL_SHARE);
            if (arrived == NO_TIME || is_outdone(&facts.passages, &facts.passages.items[i]))
                continue;
            facts.passages.items =
                arena_copy(arena, facts.passages.items, facts.passages.count, sizeof(Passage));
            facts.passages.items[i].arrived = arrived;
        }
        const Passage *passage = &facts.passages.items[i];
        Checker checker = {doubts, passage, passage_log_of(&facts, passage),
                           arena_format(arena, "%s:%d", passage->header.parsed->path,
                                        line_number(passage->header.line))};
        if (checker.log.economy_rows.count > 0) {
            check_arrival(&checker, is_written);
            if (is_written) {
                check_miles(&checker);
                check_hours(&checker);
            }
            check_load(&checker);
        }
        LIST_FREE(&checker.log.economy_rows);
    }
}
