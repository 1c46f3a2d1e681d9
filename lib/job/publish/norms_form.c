#include "job/publish/norms_form.h"

#include "base/text.h"
#include "job/publish/blanks.h"
#include "method/outlook/norm_draft.h"
#include "store/closings.h"
#include "store/logged.h"

/* The last twelve months for which any of the series' ships has a log. */
static void load_year(Workspace *workspace, const char *series, Arena *arena, LoggedMonths *months)
{
    const Registry *registry = workspace_registry(workspace);
    LIST(size_t) ships = {0};
    Month last = NO_MONTH;
    EACH (posting, &registry->postings) {
        size_t ship = text_is(posting->series, series) ? registry_find_ship(registry, posting->ship)
                                                       : NO_SHIP;
        if (ship == NO_SHIP || (ships.count > 0 && *LIST_LAST(&ships) == ship))
            continue;
        LIST_ADD(&ships, ship);
        Month own = store_last_logged(workspace->store, ship, month_of(workspace->host->now));
        last = LARGER(last, own);
    }
    EACH (ship, &ships) {
        for (Month month = last - JUDGED_MONTHS + 1; month <= last; month++) {
            const Posting *posting = registry_posting(&registry->ships.items[*ship], month);
            if (posting != NULL && text_is(posting->series, series))
                store_load_logged(workspace->store, *ship, month, month, arena, months);
        }
    }
    LIST_FREE(&ships);
}

/* The linked row, if no later one of its series follows it; else NULL. */
static const Series *as_latest(const Registry *registry, const Series *written)
{
    EACH (series, &registry->series)
        if (series->origin.line == written->origin.line)
            return registry_series(registry, series->name, FOR_EVER) == series ? series : NULL;
    return NULL;
}

static Month first_open_month(Store *store)
{
    Closings closings = {0};
    store_closings(store, FIRST_MONTH, LAST_MONTH, false, &closings);
    Month month = closings.count == 0 ? ALWAYS : LIST_LAST(&closings)->month + 1;
    LIST_FREE(&closings);
    return month;
}

static Phrase source_of(const DraftedFigure *figure)
{
    if (figure->source != FIGURE_MEASURED)
        return figure->source == FIGURE_KEPT ? N_("not measured: from the registry")
                                             : N_("only a usual value: check it");
    return figure->hours < FEWEST_FULL_H ? N_("measured, but from few hours: check it")
                                         : N_("measured");
}

static void tell_figures(Table *table, const char *series, const NormDraft *draft,
                         const Series *written)
{
    const TableSpec *spec = &REGISTRY_SPECS[TABLE_SERIES];
    Report *report = table->sheet->report;
    if (draft->count == 0) {
        table_row(table, ROW_PLAIN);
        put_text(table, "series", series);
        put_word(table, "remark", N_("left as it is: the logs have too few hours at full speed"));
    }
    for (const Field *field = spec->fields; field < spec->fields + spec->field_count; field++) {
        for (const DraftedFigure *figure = draft->figures; figure < draft->figures + draft->count;
             figure++) {
            if (figure->offset != field->offset)
                continue;
            table_row(table, ROW_PLAIN);
            put_text(table, "series", series);
            put_text(table, "item", field_heading(field, report->language, &report->arena));
            put_number(table, "stated", *(const double *)((const char *)written + field->offset));
            put_number(table, "ours",
                       *(const double *)((const char *)&draft->series + field->offset));
            put_number(table, "hours", figure->hours);
            put_word(table, "remark", source_of(figure));
        }
    }
}

static Table *add_sources(Report *report)
{
    Sheet *sheet =
        blank_unread_sheet(report, N_("Sources"), N_("Where each drafted figure comes from"));
    sheet_note(
        sheet,
        report_say(
            report,
            N_("Measured figures are medians of the last twelve months of logs. The speeds are "
               "such that the assigned speed is the logged one. The three norms are scaled so that "
               "the median month meets them. Closed months keep their rows.")));
    Table *table = table_new(sheet, "sources", "series item stated ours hours remark");
    table_head(table, "stated", N_("In the registry"));
    table_head(table, "ours", N_("Drafted"));
    table_round(table, "stated", SHOW_4);
    table_round(table, "ours", SHOW_4);
    table_round(table, "hours", SHOW_0);
    return table;
}

typedef struct {
    const char *series;
    const Series *written;
    NormDraft draft;
} Drafted;

void norms_form_fill(Report *report, Workspace *workspace)
{
    Rulebook rulebook = workspace->rulebook;
    WrittenTable *table = &rulebook.written[TABLE_SERIES];
    Month first_open = first_open_month(workspace->store);
    LIST(Series) rows = {0};
    LIST(Drafted) drafts = {0};
    for (size_t i = 0; i < table->count; i++) {
        const Series *written = (const Series *)table->records + i;
        const Series *latest = as_latest(rulebook.registry, written);
        LIST_ADD(&rows, *written);
        if (latest == NULL)
            continue;
        Arena arena = {0};
        LoggedMonths months = {0};
        load_year(workspace, latest->name, &arena, &months);
        NormDraft draft = norm_draft(written, &months);
        LIST_ADD(&drafts, (Drafted){latest->name, written, draft});
        LIST_FREE(&months);
        arena_free(&arena);
        if (draft.count > 0 && series_has_norms(written) && first_open > written->from) {
            draft.series.from = first_open;
            LIST_ADD(&rows, draft.series);
        } else {
            *LIST_LAST(&rows) = draft.series;
        }
    }
    *table = (WrittenTable){table->path, rows.items, rows.count};
    blank_fill_series(report, &rulebook,
                      N_("The form is the table of series, with each one's latest figures drafted "
                         "from the logs. Look it over, and save it as registry/series.xlsx. Here "
                         "it is written anew as logs come."));
    Table *sources = add_sources(report);
    EACH (drafted, &drafts)
        tell_figures(sources, drafted->series, &drafted->draft, drafted->written);
    LIST_FREE(&drafts);
    LIST_FREE(&rows);
}
