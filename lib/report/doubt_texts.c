#include "report/doubt_texts.h"

#include "report/finding_texts.h"

Phrase ruling_name(RulingKind kind)
{
    static const Phrase names[] = {"", N_("confirmed"), N_("struck")};
    return names[kind];
}

Phrase what_if_sentence(WhatIf what_if)
{
    static const Phrase sentences[WHAT_IF_COUNT] = {
        [WHAT_IF_NONE] = N_("The figures stay as logged."),
        [WHAT_IF_NO_SAVING] = N_("The month counts with no saving."),
        [WHAT_IF_NOT_ECONOMY] = N_("These hours do not count as economy steaming."),
        [WHAT_IF_IN_PORT] = N_("These hours and their fuel count as time in port."),
        [WHAT_IF_LOAD_BY_CARGO] = N_("The load is taken from the cargo."),
        [WHAT_IF_EXPECTED_FUEL] = N_("The fuel is taken by the norm."),
        [WHAT_IF_POWER_BY_FUEL] = N_("The power is taken from the fuel burnt."),
        [WHAT_IF_POWER_BY_SPEED] = N_("The power is taken from the speed."),
        [WHAT_IF_USUAL_POWER] = N_("The power is taken as the ship's usual."),
        [WHAT_IF_RESIDUAL_BURNT] = N_("The fuel burnt is taken from the stocks."),
        [WHAT_IF_FEWER_HOURS] = N_("The extra hours do not count."),
        [WHAT_IF_FEWER_HOURS_AND_MILES] = N_("The extra hours and their miles do not count."),
        [WHAT_IF_LESS_STANDING] = N_("The report counts with its usual length."),
        [WHAT_IF_MONTHS_HOURS] = N_("The extra hours do not count."),
        [WHAT_IF_MILES_BY_POWER] = N_("The miles are taken from the power."),
        [WHAT_IF_LIKE_ROW_BEFORE] = N_("The gap is taken to be like the row before it."),
        [WHAT_IF_LIKE_ROW_AFTER] = N_("The gap is taken to be like the row after it."),
        [WHAT_IF_MORE_MILES] = N_("The missing miles are added to the economy steaming."),
        [WHAT_IF_HOURS_IN_PORT] = N_("The extra hours count as time in port."),
        [WHAT_IF_LOGGED_NORMS] = N_("The speeds and norms are taken from the logs. A curve that "
                                    "they contradict credits nothing."),
    };
    return sentences[what_if];
}

const char *doubt_dates(Report *report, const Doubt *doubt)
{
    return wording_span(&report->arena, doubt->start, doubt->end, report->language);
}

bool doubt_gives_passage(const Finding *finding)
{
    return finding->code == FINDING_MILES_TOO_FEW && finding->passage.distance > 0;
}

const char *doubt_message(Report *report, const Books *books, const Finding *finding)
{
    enum { MOST_GAPS = 4 };
    const char *message = finding_uncounted_message(report, finding);
    if (doubt_gives_passage(finding))
        return report_fill(
            report,
            N_("For the whole passage, {b}, the distance is {0.0} miles and the log has {1.0}. "
               "{a}"),
            &(Placeholders){
                {finding->passage.distance, finding->passage.logged_miles},
                {message, wording_span(&report->arena, (Time)finding->passage.departed,
                                       (Time)finding->passage.arrived, report->language)}});
    Buffer gaps = {0};
    size_t count = 0;
    for (const Finding *other = books->findings.items;
         finding->code == FINDING_HELD_COVERAGE && other <= LIST_LAST(&books->findings); other++)
        if (other->code == FINDING_LOG_GAP && other->ship == finding->ship &&
            other->month == finding->month && count++ <= MOST_GAPS)
            buffer_add_item(&gaps, ", ",
                            count > MOST_GAPS
                                ? "…"
                                : wording_span(&report->arena, (Time)other->gap.start,
                                               (Time)other->gap.end, report->language));
    const char *missing = buffer_finish(&gaps, &report->arena);
    return count == 0 ? message
                      : report_fill(report, N_("{a} Missing: {b}."),
                                    &(Placeholders){.texts = {message, missing}});
}

const char *finding_next_step(Report *report, const Finding *finding)
{
    const Doubt *doubt = &finding->doubt;
    if (doubt->ruling == RULING_NONE)
        return finding_advice(report, finding);
    return report_fill(
        report,
        doubt->ruling == RULING_STRIKE ? N_("{c} Struck by {a}. Reason: {b}")
                                       : N_("Confirmed by {a}. Reason: {b}"),
        &(Placeholders){.texts = {doubt->ruled_by, doubt->ruled_because,
                                  report_say(report, what_if_sentence(doubt->what_if))}});
}

const char *strike_text(Report *report, const Finding *finding)
{
    const char *place = wording_place(&report->arena, finding->file, finding->line,
                                      finding->last_line, report->language);
    const char *when = doubt_dates(report, &finding->doubt);
    return report_fill(
        report, N_("{a}: {b}, worth {0.3} t. {c}"),
        &(Placeholders){
            {finding->at_stake_t},
            {place[0] == '\0' ? when : arena_format(&report->arena, "%s (%s)", when, place),
             report_say(report, finding_title(finding->code)),
             finding_next_step(report, finding)}});
}

/* A strike never raises a saving. */
Phrase strike_effect(const Finding *finding)
{
    if (finding->code == FINDING_PAYMENT_IN_DOUBT)
        return N_("The old row no longer counts.");
    if (finding->code == FINDING_HELD_PRICE)
        return N_("A price cannot be struck.");
    if (finding->code == FINDING_NORM_VS_LOGS) /* each of its months goes its own way */
        return what_if_sentence(finding->at_stake_t > 0 ? WHAT_IF_LOGGED_NORMS : WHAT_IF_NONE);
    return what_if_sentence(
        finding->doubt.could_gain_t > finding->at_stake_t ? WHAT_IF_NONE : finding->doubt.what_if);
}

const char *open_period_text(Report *report, const OpenPeriod *open)
{
    const Closable *closable = &open->closable;
    Buffer text = {0};
    Placeholders gaps = {.figures = {closable->saving_t, closable->held_t, (double)closable->unsure,
                                     (double)closable->silent, open->bonuses, open->moved},
                         .texts = {open->moved_by}};
    wording_fill(&text,
                 closable->doubted > 0
                     ? N_("The saving is {0.1} t, and {1.1} t of it is held. Settle its doubts "
                          "first, or close it on the sure part.")
                     : N_("The saving is {0.1} t, and nothing is held."),
                 report->language, &gaps);
    if (open->bonuses > 0)
        wording_fill(&text, N_(" The bonuses that are not held come to {4.$}."), report->language,
                     &gaps);
    if (open->moved_by != NULL)
        wording_fill(
            &text,
            N_(" After a month was over, {5.$} of bonuses was moved by {a}: see the front page."),
            report->language, &gaps);
    if (closable->unsure > 0)
        wording_fill(
            &text, N_(" Ships that have no saving only because of a doubt: {2.0}. Ask them first."),
            report->language, &gaps);
    if (closable->silent > 0)
        wording_fill(&text, N_(" Monthly logs that have not come: {3.0}."), report->language,
                     &gaps);
    return buffer_finish(&text, &report->arena);
}
