#include "job/publish/catalogue.h"

#include "base/text.h"
#include "input/document/document.h"
#include "job/ledger/issued_lists.h"
#include "job/publish/blanks.h"
#include "job/publish/output_kinds.h"
#include "job/publish/output_names.h"
#include "job/workspace/folders.h"
#include "store/closings.h"
#include "store/housekeeping.h"
#include "store/output_files.h"
#include "store/results.h"
#include "store/rows.h"

enum { YEARS_IN_FULL = 2 };

typedef struct {
    Workspace *workspace;
    const Registry *registry;
    Catalogue *catalogue;
    OwnFiles *own;
    Month current;
    bool wants_all; /* of the year in hand; else only those that are there already */
} CatalogueBuilder;

static bool has_accounts(Store *store, Month first, Month last)
{
    for (Month month = first; month <= last; month++)
        if (store_has_accounts(store, LIVE, month) ||
            store_has_accounts(store, store_closing(store, month).record, month))
            return true;
    return false;
}

/* Q4 and H2 have the correction to show even if no ship reported in them. */
static bool is_due(const CatalogueBuilder *builder, Period period)
{
    bool has_begun = builder->current >= period.last - 2;
    return has_accounts(builder->workspace->store,
                        has_begun ? period_first_priced(period) : period.first, period.last);
}

/* One that was ever written is kept up, so that it cannot go stale. */
static bool plan(const CatalogueBuilder *builder, OutputFile output, bool is_wanted)
{
    output.language = builder->registry->settings.language;
    output.path = output_own_path(&builder->catalogue->arena, builder->registry, &output);
    is_wanted = is_wanted || store_output(builder->workspace->store, output.path).exists;
    if (is_wanted)
        catalogue_add(builder->catalogue, output);
    return is_wanted;
}

/* By ship, the first month of the period that it has an account in, or NO_MONTH; and their groups.
 */
static Month *list_reporters(const CatalogueBuilder *builder, Period period, Texts *groups)
{
    Store *store = builder->workspace->store;
    Month *firsts = memory_new(builder->registry->ships.count, sizeof *firsts);
    Arena arena = {0};
    Map seen = {0};
    PastMonths months = {0};
    for (Month month = period.last; month >= period.first; month--)
        store_load_past(store, store_closing(store, month).record, month, &arena, &months);
    EACH (month, &months) {
        firsts[month->ship] = month->month;
        const char *group = groups == NULL || map_get_text(&seen, month->group) != NOT_FOUND
                                ? NULL
                                : registry_find_group(builder->registry, month->group);
        map_put_text(&seen, month->group, 0);
        if (group != NULL &&
            (text_is(group, month->group) || map_get_text(&seen, group) == NOT_FOUND)) {
            map_put_text(&seen, group, 0);
            LIST_ADD(groups, group);
        }
    }
    LIST_FREE(&months);
    map_free(&seen);
    arena_free(&arena);
    return firsts;
}

static void plan_ships(const CatalogueBuilder *builder, Period year)
{
    Month *firsts = list_reporters(builder, year, NULL);
    for (size_t ship = 0; ship < builder->registry->ships.count; ship++) {
        if (firsts[ship] == NO_MONTH)
            continue;
        plan(builder, (OutputFile){OUTPUT_SHIP_PAGE, year, .ship = ship}, builder->wants_all);
        if (firsts[ship] < builder->current)
            plan(builder, (OutputFile){OUTPUT_APP9, year, .ship = ship}, builder->wants_all);
    }
    free(firsts);
}

static void plan_quarter(const CatalogueBuilder *builder, Period quarter)
{
    Texts groups = {0};
    plan(builder, (OutputFile){OUTPUT_BONUS, quarter, .ship = NO_SHIP}, true);
    plan(builder, (OutputFile){OUTPUT_AUDIT, quarter, .ship = NO_SHIP}, true);
    bool is_closed = store_quarter_is_closed(builder->workspace->store, quarter);
    for (OutputKind kind = 0; kind < OUTPUT_KINDS; kind++)
        if (output_spec(kind)->place == IN_PAYROLL &&
            catalogue_find(builder->catalogue, kind, quarter, NO_SHIP) == NULL)
            plan(builder, (OutputFile){kind, quarter, .ship = NO_SHIP},
                 builder->registry->crew.count > 0 && (kind != OUTPUT_BONUS_ORDER || is_closed));
    free(list_reporters(builder, quarter, &groups));
    LIST_SORT(&groups, text_order);
    EACH (group, &groups)
        plan(builder, (OutputFile){OUTPUT_WORKBOOK, quarter, NO_SHIP, .group = *group}, true);
    LIST_FREE(&groups);
}

static void plan_issued_lists(const CatalogueBuilder *builder, Period quarter)
{
    PayLists lists = {0};
    issued_lists_find(builder->workspace, quarter, &builder->catalogue->arena, &lists);
    EACH (list, &lists)
        catalogue_add(builder->catalogue,
                      (OutputFile){OUTPUT_PAYMENT_LIST, quarter, NO_SHIP, .issued = list->record,
                                   .language = builder->registry->settings.language,
                                   .path = list->path});
    LIST_FREE(&lists);
}

static void plan_period(const CatalogueBuilder *builder, Period period)
{
    bool has_workbook = plan(builder, (OutputFile){OUTPUT_WORKBOOK, period, .ship = NO_SHIP},
                             is_due(builder, period));
    if (period.kind == PERIOD_QUARTER)
        plan_issued_lists(builder, period);
    if (!has_workbook || builder->registry->settings.documents == DOCUMENTS_PERIODS)
        return;
    plan(builder, (OutputFile){OUTPUT_PERIOD_PAGE, period, .ship = NO_SHIP}, true);
    if (period.kind == PERIOD_QUARTER)
        plan_quarter(builder, period);
    if (period.kind >= PERIOD_HALF) /* §4.1.2 */
        plan(builder, (OutputFile){OUTPUT_APP4, period, .ship = NO_SHIP}, true);
    if (period.kind != PERIOD_YEAR)
        return;
    plan(builder, (OutputFile){OUTPUT_STANDARD, period, .ship = NO_SHIP}, builder->wants_all);
    plan(builder, (OutputFile){OUTPUT_APP3, period, .ship = NO_SHIP}, builder->wants_all);
    if (builder->wants_all ||
        store_has_outputs_in(builder->workspace->store,
                             arena_format(&builder->catalogue->arena, "reports/%d/ships/",
                                          month_year(period.first))))
        plan_ships(builder, period);
}

static void plan_asked(const CatalogueBuilder *builder, int year)
{
    Arena *arena = &builder->catalogue->arena;
    const char *folder = arena_format(arena, "reports/%d", year);
    Texts names = {0};
    if (!folders_list(workspace_path(builder->workspace, folder), arena, &names) &&
        files_exists(workspace_path(builder->workspace, folder)))
        error_from_errno(builder->workspace->error, "cannot look into %s",
                         workspace_path(builder->workspace, folder));
    EACH (name, &names) {
        OutputFile output;
        if (!text_ends(*name, ".xlsx") ||
            !output_asked_by_path(arena, builder->registry, path_join(arena, folder, *name),
                                  &output) ||
            month_year(output.period.first) != year || !own_files_has(builder->own, output.path))
            continue;
        const OutputFile *own =
            catalogue_find(builder->catalogue, OUTPUT_WORKBOOK, output.period, NO_SHIP);
        if (own == NULL || !text_is(own->path, output.path))
            catalogue_add(builder->catalogue, output);
    }
    LIST_FREE(&names);
}

static void plan_single(const CatalogueBuilder *builder, OutputKind kind)
{
    catalogue_add(builder->catalogue,
                  (OutputFile){kind, .ship = NO_SHIP, .language = builder->workspace->language,
                               .path = output_spec(kind)->path});
}

static void plan_layout_drafts(Workspace *workspace, Catalogue *catalogue)
{
    Refusals refusals = {0};
    Map paths = {0};
    store_refusals(workspace->store, &catalogue->arena, &refusals);
    LIST_KEEP(&refusals, refusal, refusal->needs_draft);
    EACH (refusal, &refusals) {
        const char *path = layout_draft_path(&catalogue->arena, refusal->path);
        if (map_get_text(&paths, path) == NOT_FOUND)
            catalogue_add(catalogue, (OutputFile){OUTPUT_LAYOUT_DRAFT, .ship = NO_SHIP,
                                                  .language = workspace->language, .path = path,
                                                  .refused_path = refusal->path});
        map_put_text(&paths, path, 0);
    }
    map_free(&paths);
    LIST_FREE(&refusals);
}

/* The latest year and the longest periods first, so that the workers finish together. A year that
 * has not come is a mistyped one, and must not push a real one out. */
void catalogue_draw_up(Workspace *workspace, OwnFiles *own, Catalogue *catalogue)
{
    static const PeriodKind kinds[] = {PERIOD_YEAR, PERIOD_HALF, PERIOD_QUARTER, PERIOD_MONTH};
    CatalogueBuilder builder = {workspace, workspace_registry(workspace), catalogue, own,
                                .current = month_of(workspace->host->now)};
    Month first = 0;
    Month last = 0;
    bool has_months = store_touched_range(workspace->store, &first, &last);
    for (int year = month_year(last); has_months && year >= month_year(first); year--) {
        Month january = month_make(year, 1);
        builder.wants_all = catalogue->years.count < YEARS_IN_FULL && january <= builder.current &&
                            has_accounts(workspace->store, january, january + 11);
        if (builder.wants_all)
            LIST_ADD(&catalogue->years, year);
        for (size_t i = 0; i < COUNT(kinds); i++)
            for (Month month = january; month < january + 12; month += (Month)kinds[i])
                plan_period(&builder, period_holding(kinds[i], month));
        plan_asked(&builder, year);
    }
    if (store_has_passages(workspace->store)) {
        plan_single(&builder, OUTPUT_ORDERS_PAGE);
        plan_single(&builder, OUTPUT_ORDERS);
    }
    /* Which of them have anything to ask is known only once the front page is gathered. */
    for (size_t ship = 0; ship < builder.registry->ships.count &&
                          builder.registry->settings.documents == DOCUMENTS_ALL;
         ship++)
        plan(&builder, (OutputFile){OUTPUT_LETTER, .ship = ship}, true);
    plan_single(&builder, OUTPUT_MANUAL);
    plan_single(&builder, OUTPUT_READINGS);
    plan_layout_drafts(workspace, catalogue);
    plan_single(&builder, OUTPUT_PENDING);
    if (builder.registry->series.count > 0)
        plan_single(&builder, OUTPUT_NORMS_DRAFT);
    for (size_t blank = 0; blank < BLANKS; blank++)
        catalogue_add(catalogue, (OutputFile){OUTPUT_BLANK, .ship = NO_SHIP, .blank = blank,
                                              .language = workspace->language,
                                              .path = blank_path(&catalogue->arena, blank)});
}
