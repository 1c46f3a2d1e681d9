#include "report/links.h"

#include "base/text.h"

const char *link_to_path(Report *report, const char *path)
{
    if (report->path == NULL || path == NULL)
        return NULL;
    size_t shared = 0;
    for (size_t i = 0; path[i] != '\0' && path[i] == report->path[i]; i++)
        shared = path[i] == '/' ? i + 1 : shared;
    Buffer link = {0};
    for (const char *at = report->path + shared; *at != '\0'; at++)
        buffer_add_text(&link, *at == '/' ? "../" : "");
    buffer_add_text(&link, path + shared);
    return buffer_finish(&link, &report->arena);
}

const char *link_to(Report *report, const OutputFile *output)
{
    return output == NULL ? NULL : link_to_path(report, output->path);
}

const char *link_to_output(Report *report, OutputKind kind, Period period, size_t ship)
{
    return report->catalogue == NULL
               ? NULL
               : link_to(report, catalogue_find(report->catalogue, kind, period, ship));
}

const char *link_to_ship(Report *report, size_t ship, Month month)
{
    return month == NO_MONTH
               ? NULL
               : link_to_output(report, OUTPUT_SHIP_PAGE, period_holding(PERIOD_YEAR, month), ship);
}

const char *working_anchor(Report *report, Month month)
{
    return arena_format(&report->arena, "month%d", month_number(month));
}

const char *link_to_working(Report *report, size_t ship, Month month)
{
    const char *page = link_to_ship(report, ship, month);
    return page == NULL
               ? NULL
               : arena_format(&report->arena, "%s#%s", page, working_anchor(report, month));
}

static void offer(Report *report, const char *target, const char *text)
{
    if (target != NULL && !text_is(target, link_to_path(report, report->path)))
        LIST_ADD(&report->navigation, (Link){target, text});
}

static void offer_period(Report *report, OutputKind kind, Period period, size_t ship, Phrase text)
{
    offer(report, link_to_output(report, kind, period, ship),
          report_fill(report, text,
                      &(Placeholders){
                          .texts = {wording_period(&report->arena, period, report->language)}}));
}

void report_place(Report *report, const Catalogue *catalogue, const OutputFile *output)
{
    if (report->format != FORMAT_HTML)
        return;
    report->path = output == NULL ? FRONT_PAGE : output->path;
    report->catalogue = catalogue;
    offer(report, link_to_path(report, FRONT_PAGE), report_say(report, N_("Front page")));
    Month month = catalogue->years.count > 0 ? month_make(catalogue->years.items[0], 1) : NO_MONTH;
    if (output != NULL && output->period.kind != 0) {
        Period own = output->period;
        month = own.first;
        offer_period(report, output->kind, period_holding(own.kind, own.first - 1), output->ship,
                     "← {a}");
        offer_period(report, output->kind, period_holding(own.kind, own.last + 1), output->ship,
                     "{a} →");
    }
    if (month != NO_MONTH)
        offer_period(report, OUTPUT_PERIOD_PAGE, period_holding(PERIOD_YEAR, month), NO_SHIP,
                     N_("The fleet, {a}"));
    offer(report, link_to_output(report, OUTPUT_ORDERS_PAGE, (Period){0}, NO_SHIP),
          report_say(report, N_("Speeds to order")));
    offer(report, link_to_output(report, OUTPUT_MANUAL, (Period){0}, NO_SHIP),
          report_say(report, N_("The staff's manual")));
}
