#include "method/check/log_checks.h"

/* The thresholds are listed in docs/findings.md. */
#define SHORTEST_GAP (2 * MINUTE) /* so that days may end at 23:59 */
#define CLOCK_CHANGE_H 1.0
#define FASTEST_OVER_TECHNICAL 1.3
#define MOST_POWER_OVER_BUILT 1.1
#define MOST_KG_PER_BUILT_KWH 0.8 /* some three times a diesel's rate at full power */
#define MOST_DRIFT_KN 3.0

/* Each says whether the stretch is doubtful, and gives the figures of its finding. */
typedef bool RowCheck(const Stretch *stretch, const Terms *terms, double *figures);

static double span_h(const Stretch *stretch)
{
    return hours_between(stretch->start, stretch->end);
}

static bool is_too_fast(const Stretch *stretch, const Terms *terms, double *figures)
{
    const double *technical_kn = terms->series->speed_kn;
    figures[0] = figure_ratio(stretch_miles(stretch), stretch->underway_h);
    figures[1] = LARGER(technical_kn[LOAD_LADEN], technical_kn[LOAD_BALLAST]);
    return figures[0] > FASTEST_OVER_TECHNICAL * figures[1];
}

static bool moves_standing(const Stretch *stretch, const Terms *terms, double *figures)
{
    (void)terms;
    figures[0] = stretch->entry->miles;
    return stretch->underway_h == 0 &&
           stretch_miles(stretch) > MOST_DRIFT_KN * LARGER(span_h(stretch), 1);
}

static bool is_too_strong(const Stretch *stretch, const Terms *terms, double *figures)
{
    figures[0] = entry_logged_power(stretch->entry, terms->series);
    figures[1] = terms->series->power_kw;
    return stretch->underway_h > 0 && figures[0] > MOST_POWER_OVER_BUILT * figures[1];
}

static bool burns_too_much(const Stretch *stretch, const Terms *terms, double *figures)
{
    double hours = LARGER(span_h(stretch), stretch->underway_h) / stretch->share;
    if (stretch->entry->claim.form != FORM_SPAN)
        hours = LARGER(hours, 24);
    figures[0] = entry_natural_t(stretch->entry);
    figures[1] = hours;
    return 1000 * figures[0] > MOST_KG_PER_BUILT_KWH * terms->series->power_kw * LARGER(hours, 1);
}

static bool outlasts_span(const Stretch *stretch, const Terms *terms, double *figures)
{
    (void)terms;
    figures[0] = (stretch->underway_h + stretch->port_h) / stretch->share;
    figures[1] = span_h(stretch) / stretch->share;
    return stretch->entry->claim.form != FORM_DAY &&
           figures[0] > figures[1] + CLOCK_CHANGE_H + 1e-6;
}

static bool repeats_time(const Stretch *stretch, const Terms *terms, double *figures)
{
    (void)terms;
    figures[0] = (double)stretch->end;
    return stretch->entry->claim.form == FORM_REPORT && stretch->entry->claim.turn > 0;
}

static void check_rows(const MonthFacts *facts, Findings *findings, RowCheck *is_doubtful,
                       FindingCode code)
{
    bool in_run = false;
    EACH (stretch, facts->log) {
        double figures[2] = {0};
        bool doubtful = is_doubtful(stretch, &facts->terms, figures);
        if (doubtful) {
            Finding finding = entry_finding(facts, stretch->entry, code);
            finding.figures[0] = figures[0];
            finding.figures[1] = figures[1];
            findings_add_row(findings, finding, in_run);
        }
        in_run = doubtful;
    }
}

static void check_days(const MonthFacts *facts, Findings *findings)
{
    const Timeline *log = facts->log;
    bool in_run = false;
    for (size_t i = 0; i < log->count;) {
        const Entry *first = log->items[i].entry;
        double hours = 0;
        int line = first->claim.line;
        int last_line = line;
        for (; i < log->count && log->items[i].entry->claim.at == first->claim.at; i++) {
            hours += log->items[i].underway_h + log->items[i].port_h;
            line = SMALLER(line, log->items[i].entry->claim.line);
            last_line = LARGER(last_line, log->items[i].entry->claim.line);
        }
        bool too_long = first->claim.form == FORM_DAY && hours > 24 + CLOCK_CHANGE_H + 1e-6;
        if (too_long)
            findings_add_row(findings,
                             (Finding){FINDING_LONG_DAY, facts->month, facts->ship,
                                       first->claim.reading->path, line, last_line,
                                       .figures = {(double)first->claim.at, hours}},
                             in_run);
        in_run = too_long;
    }
}

static void check_gap(const MonthFacts *facts, Findings *findings, const Stretch *beside,
                      Time start, Time end)
{
    if (end - start < SHORTEST_GAP)
        return;
    Finding finding = entry_finding(facts, beside->entry, FINDING_LOG_GAP);
    finding.figures[0] = (double)start;
    finding.figures[1] = (double)end;
    finding.figures[2] = hours_between(start, end);
    findings_add_row(findings, finding, false);
}

static void check_gaps(const MonthFacts *facts, Findings *findings)
{
    Time covered = month_start(facts->month);
    EACH (stretch, facts->log) {
        check_gap(facts, findings, stretch, covered, stretch->start);
        covered = LARGER(covered, stretch->end);
    }
    if (facts->log->count > 0)
        check_gap(facts, findings, LIST_LAST(facts->log), covered, month_start(facts->month + 1));
}

void log_check(const MonthFacts *facts, Findings *findings)
{
    check_gaps(facts, findings);
    check_days(facts, findings);
    check_rows(facts, findings, outlasts_span, FINDING_HOURS_EXCEED_SPAN);
    check_rows(facts, findings, repeats_time, FINDING_SAME_REPORT_TIME);
    check_rows(facts, findings, is_too_fast, FINDING_IMPOSSIBLE_SPEED);
    check_rows(facts, findings, is_too_strong, FINDING_IMPOSSIBLE_POWER);
    check_rows(facts, findings, burns_too_much, FINDING_IMPOSSIBLE_FUEL);
    check_rows(facts, findings, moves_standing, FINDING_MILES_STANDING);
}
