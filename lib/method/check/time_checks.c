#include "method/check/time_checks.h"

#include "base/digest.h"
#include "method/standard/app2_speeds.h"

#define SHORTEST_GAP (2 * MINUTE) /* so that days may end at 23:59 */
#define CLOCK_CHANGE_H (hours_between(0, CLOCK_CHANGE) + 1e-6)
#define LEAST_CLOCK_CHANGE_H 0.11 /* less is rounding */
#define MILES_A_ZONE 600.0        /* 15° of longitude at 48° of latitude */
#define LONG_REPORT_OVER_USUAL 1.75
#define LOST_FUEL_SHARE 0.7
enum { MOST_CHANGES_A_DAY = 2, FEWEST_REPORTS = 5 };

/* A row, or all the rows of one date: what has a known time to fit into. */
typedef struct {
    size_t first;
    size_t end;
    Time start;
    double hours;
    double excess_h;
    double slack_h; /* standing hours that nobody stated */
} Slot;
typedef LIST(Slot) Slots;

/* `after` is the place in the log of the stretch that follows the gap. */
static void check_gap(Doubts *doubts, size_t after, Time start, Time end)
{
    if (end - start < SHORTEST_GAP)
        return;
    const Timeline *log = doubts->facts->log;
    Finding finding = entry_finding(doubts->facts, log->items[SMALLER(after, log->count - 1)].entry,
                                    FINDING_LOG_GAP);
    finding.gap.start = (double)start;
    finding.gap.end = (double)end;
    finding.gap.hours = hours_between(start, end);
    finding.doubt.start = start;
    finding.doubt.end = end;
    doubts_add(
        doubts, finding,
        (DoubtedRow){WHOLE_MONTH, (double)after, .subject = hash_numbers(0, finding.figures, 2)});
}

static void check_gaps(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    Time covered = month_start(facts->month);
    for (size_t i = 0; i < facts->log->count; i++) {
        check_gap(doubts, i, covered, facts->log->items[i].start);
        covered = LARGER(covered, facts->log->items[i].end);
    }
    if (facts->log->count > 0)
        check_gap(doubts, facts->log->count, covered, month_start(facts->month + 1));
}

static void list_slots(const Timeline *log, Slots *slots)
{
    for (size_t i = 0; i < log->count; i++) {
        const Stretch *stretch = &log->items[i];
        const RowHeader *header = &stretch->entry->header;
        if (slots->count == 0 || header->form != FORM_DAY || LIST_LAST(slots)->start != header->at)
            LIST_ADD(slots, (Slot){i, .start = stretch->start});
        Slot *slot = LIST_LAST(slots);
        slot->end = i + 1;
        slot->hours += stretch->underway_h + stretch->port_h;
        slot->excess_h += stretch->underway_h + stretch->port_h - stretch_span_h(stretch);
        slot->slack_h +=
            header->form == FORM_DAY && is_empty(stretch->entry->port_h) ? stretch->port_h : 0;
    }
}

/* The hours come off its economy rows first. */
static void doubt_slot(Doubts *doubts, Finding finding, bool continues_run, const Slot *slot,
                       double hours)
{
    const Stretch *log = doubts->facts->log->items;
    const Stretch *likeliest = &log[slot->first];
    uint64_t subject = 0;
    finding.file = likeliest->entry->header.parsed->path;
    finding.line = finding.last_line = likeliest->entry->header.line;
    for (const Stretch *stretch = likeliest; stretch < &log[slot->end]; stretch++) {
        bool is_economy = stretch->entry->activity == ACTIVITY_ECONOMY;
        if (is_economy != (likeliest->entry->activity == ACTIVITY_ECONOMY)
                ? is_economy
                : stretch->underway_h > likeliest->underway_h)
            likeliest = stretch;
        subject += stretch_hash(doubts->facts, stretch);
        finding.line = SMALLER(finding.line, stretch->entry->header.line);
        finding.last_line = LARGER(finding.last_line, stretch->entry->header.line);
    }
    finding.last_line = finding.last_line > finding.line ? finding.last_line : 0;
    doubts_add(doubts, finding,
               (DoubtedRow){(size_t)(likeliest - log), hours, continues_run, .subject = subject});
}

/* A date may hold a noon report and an arrival after it, whose hours the next date then lacks. */
static void check_slots(Doubts *doubts, const Slots *slots)
{
    bool in_run = false;
    EACH (slot, slots) {
        const Stretch *first = &doubts->facts->log->items[slot->first];
        bool is_day = first->entry->header.form == FORM_DAY;
        bool continues_run = in_run;
        in_run = slot->excess_h > first->share * CLOCK_CHANGE_H;
        if (!in_run)
            continue;
        Finding finding =
            month_finding(doubts->facts, is_day ? FINDING_LONG_DAY : FINDING_HOURS_EXCEED_SPAN);
        finding.figures[0] = is_day ? (double)slot->start : slot->hours / first->share;
        finding.figures[1] = is_day ? slot->hours : stretch_span_h(first) / first->share;
        doubt_slot(
            doubts, finding, continues_run, slot,
            fmax(0, slot->excess_h - (is_day && slot != LIST_LAST(slots) ? slot[1].slack_h : 0)));
    }
}

static bool moves_clocks(const Slot *slot)
{
    return slot->excess_h > LEAST_CLOCK_CHANGE_H && slot->excess_h <= CLOCK_CHANGE_H;
}

static void check_clocks(Doubts *doubts, const Slots *slots)
{
    Time changes[MOST_CHANGES_A_DAY] = {0}; /* the latest, in a ring */
    size_t count = 0;
    bool is_too_often = false;
    double gained_h = 0;
    EACH (slot, slots) {
        gained_h += fabs(slot->excess_h) <= CLOCK_CHANGE_H ? slot->excess_h : 0;
        if (!moves_clocks(slot))
            continue;
        Time *oldest = &changes[count++ % MOST_CHANGES_A_DAY];
        is_too_often |= count > MOST_CHANGES_A_DAY && slot->start - *oldest < DAY - CLOCK_CHANGE;
        *oldest = slot->start;
    }
    double miles = 0;
    EACH (stretch, doubts->facts->log)
        miles += stretch_miles(stretch);
    if (!is_too_often && gained_h <= CLOCK_CHANGE_H + miles / MILES_A_ZONE)
        return;
    Finding finding = month_finding(doubts->facts, FINDING_CLOCKS);
    finding.figures[0] = gained_h;
    finding.figures[1] = miles;
    EACH (slot, slots)
        if (slot->excess_h > 1e-6 && slot->excess_h <= CLOCK_CHANGE_H)
            doubt_slot(doubts, finding, true, slot, slot->excess_h);
}

static void check_stated_hours(Doubts *doubts)
{
    const Timeline *log = doubts->facts->log;
    EACH (stretch, log) {
        const Entry *entry = stretch->entry;
        if (is_empty(entry->stated_h) || entry_hours_govern(entry))
            continue;
        Finding finding = entry_finding(doubts->facts, entry, FINDING_HOURS_DISAGREE);
        finding.mismatch =
            (Mismatch){entry->stated_h, hours_between(entry->header.at, entry->header.until)};
        double hours = stretch->underway_h + stretch->port_h - stretch->share * entry->stated_h;
        doubts_add(
            doubts, finding,
            (DoubtedRow){(size_t)(stretch - log->items), fmax(0, hours), .continues_run = true});
    }
}

static bool say_the_same(const Stretch *a, const Stretch *b)
{
    return a->entry->activity == b->entry->activity && a->entry->miles == b->entry->miles &&
           a->underway_h == b->underway_h && entry_natural_t(a->entry) == entry_natural_t(b->entry);
}

/* Like watches that just fill their day are no slip. */
static void check_duplicates(Doubts *doubts, const Slot *slot)
{
    enum { FURTHEST_DUPLICATE = 24 };
    const Stretch *log = doubts->facts->log->items;
    if (slot->slack_h < CLOCK_CHANGE_H && fabs(slot->excess_h) <= CLOCK_CHANGE_H)
        return;
    for (size_t i = slot->first + 1; i < slot->end; i++) {
        size_t duplicate = i - SMALLER(i - slot->first, FURTHEST_DUPLICATE);
        while (duplicate < i && !say_the_same(&log[duplicate], &log[i]))
            duplicate++;
        if (duplicate == i || log[i].entry->miles == 0)
            continue;
        Finding finding = entry_finding(doubts->facts, log[i].entry, FINDING_ROW_TWICE);
        finding.first_figure = line_number(log[duplicate].entry->header.line);
        doubts_add(doubts, finding, (DoubtedRow){i, .figure = log[i].underway_h});
    }
}

/* The median; empty if there are too few to tell. */
static double usual_report_h(const Timeline *log)
{
    LIST(double) spans = {0};
    EACH (stretch, log)
        if (stretch->entry->header.form == FORM_REPORT)
            LIST_ADD(&spans, stretch_span_h(stretch) / stretch->share);
    LIST_SORT(&spans, figure_order);
    double usual_h = spans.count < FEWEST_REPORTS ? EMPTY : spans.items[spans.count / 2];
    LIST_FREE(&spans);
    return usual_h;
}

/* A report runs from the one before, so it takes the time of any that were lost, but not their
 * miles or fuel. */
static void check_lost_reports(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    const Series *series = facts->terms.series;
    double usual_h = usual_report_h(facts->log);
    EACH (stretch, facts->log) {
        const Entry *entry = stretch->entry;
        double span_h = stretch_span_h(stretch) / stretch->share;
        if (entry->header.form != FORM_REPORT || entry->activity == ACTIVITY_REPAIR ||
            !(span_h > LONG_REPORT_OVER_USUAL * usual_h))
            continue;
        double rate = stretch->underway_h == 0
                          ? series->norm_port
                          : series->norm_aux +
                                series->norm_main *
                                    fmax(entry_logged_power(entry, series) / series->power_kw,
                                         cubic_power_share(series, entry_load(entry, &facts->terms),
                                                           stretch_speed(stretch)));
        if (!(1000 * entry_standard_t(entry, facts->terms.registry) <
              LOST_FUEL_SHARE * rate * series->power_kw * span_h))
            continue;
        Finding finding = entry_finding(facts, entry, FINDING_REPORTS_LOST);
        finding.mismatch = (Mismatch){span_h, usual_h};
        doubts_add(doubts, finding,
                   (DoubtedRow){(size_t)(stretch - facts->log->items),
                                .figure = stretch->share * (span_h - usual_h)});
    }
}

void time_check(Doubts *doubts)
{
    Slots slots = {0};
    list_slots(doubts->facts->log, &slots);
    check_gaps(doubts);
    check_slots(doubts, &slots);
    check_clocks(doubts, &slots);
    check_stated_hours(doubts);
    EACH (slot, &slots)
        check_duplicates(doubts, slot);
    check_lost_reports(doubts);
    LIST_FREE(&slots);
}
