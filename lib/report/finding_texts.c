#include "report/finding_texts.h"

#include "base/message.h"
#include "base/text.h"
#include "report/finding_words.h"

Phrase finding_title(FindingCode code)
{
    return finding_words(code)->title;
}

static const char *advice_in(Report *report, FindingWords words)
{
    return words.advice != NULL
               ? report_say(report, words.advice)
               : report_fill(report, N_("Ask the ship for {a}."),
                             &(Placeholders){.texts = {report_say(report, words.request)}});
}

const char *finding_advice(Report *report, const Finding *finding)
{
    return advice_in(report, finding_own_words(finding));
}

const char *finding_usual_advice(Report *report, FindingCode code)
{
    return advice_in(report, *finding_words(code));
}

Phrase severity_name(Severity severity)
{
    static const Phrase names[] = {N_("error"), N_("warning"), N_("note")};
    return names[severity];
}

static const char *text_to_show(Report *report, const Finding *finding)
{
    const char *text = finding->text == NULL ? "" : finding->text;
    const ColumnSpec *column =
        finding->code == FINDING_CLAIM_DIFFERS || finding->code == FINDING_STATEMENT_DISPROVED
            ? column_spec(text)
            : NULL;
    if (column != NULL)
        return report_heading(report, column->heading);
    if ((finding->code == FINDING_PRICE_MISSING || finding->code == FINDING_HELD_PRICE) &&
        text_is(text, STANDARD_FUEL))
        return report_say(report, N_("standard fuel"));
    /* A sheet's row has a greatest height. */
    return text[0] == '\0'                 ? "–"
           : report->format == FORMAT_XLSX ? text_shorten(&report->arena, text, 500)
                                           : text;
}

static void tell_norm(Buffer *out, const NormMismatch *norm, Language language,
                      const Placeholders *values)
{
    if (!is_empty(norm->logged_kn))
        wording_fill(out,
                     N_(" The assigned speed ({2.l}) is {0.2} kn, and at full speed the ship makes "
                        "{1.2} kn."),
                     language, values);
    if (!is_empty(norm->burnt_over_norm))
        wording_fill(out, N_(" A usual month burns {3.2} times its norm."), language, values);
    if (!is_empty(norm->curve_kn))
        wording_fill(out,
                     N_(" At {5.1} kn the curve has {4.2} times the fuel that the ship burns."),
                     language, values);
}

static const char *message_of(Report *report, const Finding *finding, bool with_count)
{
    Placeholders values = {.texts = {text_to_show(report, finding),
                                     finding->other_text == NULL || finding->other_text[0] == '\0'
                                         ? "–"
                                         : finding->other_text}};
    memcpy(values.figures, finding->figures, sizeof finding->figures);
    Buffer message = {0};
    wording_fill(&message, finding_own_words(finding).message, report->language, &values);
    if (finding->code == FINDING_NORM_VS_LOGS)
        tell_norm(&message, &finding->norm, report->language, &values);
    if (finding->code == FINDING_SHIP_SILENT && finding->text != NULL)
        wording_fill(&message, N_(" It may be in {a}, which was refused."), report->language,
                     &values);
    if (with_count && finding->count > 1)
        wording_fill(&message,
                     finding->doubt.weight != WEIGHT_NONE && finding->code != FINDING_LOG_GAP
                         ? N_(" (Rows: {0.0}.)")
                         : N_(" ({0.0} like this.)"),
                     report->language, &(Placeholders){.figures = {finding->count}});
    return message_in(&report->arena, buffer_finish(&message, &report->arena), report->language);
}

const char *finding_message(Report *report, const Finding *finding)
{
    return message_of(report, finding, true);
}

const char *finding_uncounted_message(Report *report, const Finding *finding)
{
    return message_of(report, finding, false);
}

const char *finding_with_place(Report *report, const Finding *finding)
{
    const char *place =
        wording_place(&report->arena, finding->file, finding->line, 0, report->language);
    return arena_format(&report->arena, "%s%s%s", place, place[0] != '\0' ? ": " : "",
                        finding_message(report, finding));
}

const char *holds_message(Arena *arena, Holds holds)
{
    Buffer text = {0};
    for (; holds != 0; holds &= holds - 1)
        buffer_add_item(&text, "; ",
                        arena_format(arena, DEFERRED_OPEN "%s" DEFERRED_CLOSE,
                                     finding_title(holds_first(holds))));
    return buffer_finish(&text, arena);
}

const char *holds_text(Report *report, Holds holds)
{
    return holds == 0
               ? ""
               : message_in(&report->arena, holds_message(&report->arena, holds), report->language);
}
