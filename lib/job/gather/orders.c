/* The orders for the passages that have no arrival. */
#include "job/gather/gather.h"

#include "job/ledger/rows.h"
#include "method/overlap/timeline.h"
#include "plan/orders.h"
#include "store/fleet.h"

static SpeedOrder order_for(Workspace *workspace, const Passage *passage, Time now)
{
    Arena arena = {0};
    Entries entries = {0};
    RowHeaders headers = {0};
    Timeline log = {0};
    Time until = SMALLER(now, passage->departed + LONGEST_PASSAGE_DAYS * DAY);
    rows_resolve_entries(workspace,
                         rows_around(passage->ship, month_of(passage->departed), month_of(until),
                                     store_ship_extent(workspace->store, passage->ship).reach),
                         &arena, &entries, &headers);
    timeline_build(&entries, &log);
    /* A row that has only a date is sent before its day is over. */
    LIST_KEEP(&log, stretch,
              (stretch->entry->header.form == FORM_DAY ? stretch->entry->header.at + 1
                                                       : stretch->end - CLOCK_CHANGE) <= until);
    Terms terms;
    bool has_terms = registry_terms(workspace_registry(workspace), passage->ship,
                                    month_of(LARGER(until, passage->departed)), &terms);
    SpeedOrder order = order_work_out(passage, &log, has_terms ? &terms : NULL, now);
    LIST_FREE(&log);
    LIST_FREE(&headers);
    LIST_FREE(&entries);
    arena_free(&arena);
    return order;
}

bool gather_orders(Workspace *workspace, Time now_utc, SpeedOrders *orders)
{
    const Registry *registry = orders->registry = workspace_registry(workspace);
    Time now = orders->at = now_utc + registry->settings.utc_offset;
    Passages passages = {0};
    for (size_t ship = 0; ship < registry->ships.count; ship++) {
        RowRange range = ALL_TIME(ship);
        range.first = store_first_open_departure(workspace->store, ship);
        if (range.first == NO_TIME)
            continue;
        rows_counting_passages(workspace, range, &orders->arena, &passages);
        EACH (passage, &passages)
            if (passage->arrived == NO_TIME)
                LIST_ADD(&orders->list, order_for(workspace, passage, now));
    }
    orders_sort(orders);
    LIST_FREE(&passages);
    return workspace_is_sound(workspace);
}
