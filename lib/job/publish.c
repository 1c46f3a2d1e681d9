#include "job/publish.h"

#include "base/digest.h"
#include "base/text.h"
#include "job/gather/gather.h"
#include "report/sheet/reports.h"
#include "report/write.h"
#include "store/closings.h"
#include "store/housekeeping.h"
#include "store/results.h"

#include <unistd.h>

typedef struct {
    Period period;
    const char *path;
    uint64_t made_from;
} Order;

typedef struct {
    bool is_finished;
    bool replaced;
    Error error;
} Delivery;

typedef struct {
    Workspace *workspace;
    LIST(Order) orders;
} Publisher;

static bool has_accounts(Store *store, Month first, Month last)
{
    for (Month month = first; month <= last; month++)
        if (store_has_accounts(store, LIVE, month) ||
            store_has_accounts(store, store_closing(store, month).record, month))
            return true;
    return false;
}

/* Q4 and H2 have the correction to show even if no ship reported in them. */
static bool is_due(const Workspace *workspace, Period period)
{
    bool has_begun = month_of(workspace->host->now) >= period.last - 2;
    return has_accounts(workspace->store, has_begun ? period_first_priced(period) : period.first,
                        period.last);
}

static uint64_t made_from(const Workspace *workspace, Period period)
{
    Month current = month_of(workspace->host->now); /* which months are over */
    const int64_t sources[] = {
        store_month_changes(workspace->store, period_first_priced(period), period.last),
        workspace->edition, LARGER(SMALLER(current, period.last + 1), period.first - 1)};
    return hash_text(hash_bytes(0, sources, sizeof sources), workspace->host->version);
}

static void consider(Publisher *publisher, Period period)
{
    Workspace *workspace = publisher->workspace;
    WorkbookNote note = store_workbook(workspace->store, period);
    if (!note.exists && !is_due(workspace, period))
        return;
    Order order = {period, workspace_report_path(workspace, period, ""),
                   made_from(workspace, period)};
    FileStamp stamp = stamp_of(order.path);
    if (!note.exists || note.made_from != order.made_from || note.size != stamp.size ||
        note.modified_ns != stamp.modified_ns)
        LIST_ADD(&publisher->orders, order);
}

/* The longest first, so that the workers finish together. */
static void list_orders(Publisher *publisher)
{
    static const PeriodKind kinds[] = {PERIOD_YEAR, PERIOD_HALF, PERIOD_QUARTER, PERIOD_MONTH};
    Workspace *workspace = publisher->workspace;
    Month first = 0;
    Month last = 0;
    if (!store_touched_range(workspace->store, &first, &last))
        return;
    first = period_holding(PERIOD_YEAR, first).first;
    last = period_holding(PERIOD_YEAR, last).last;
    for (size_t i = 0; i < COUNT(kinds); i++)
        for (Month month = first; month <= last; month += (Month)kinds[i])
            consider(publisher, period_holding(kinds[i], month));
    for (Month january = first; january < last; january += 12)
        draft_sweep(path_folder(
            &workspace->arena,
            workspace_report_path(workspace, period_holding(PERIOD_YEAR, january), "")));
}

/* A worker that outlived its parent must not keep the workspace locked. */
static void enter_worker(void *context)
{
    close(((Publisher *)context)->workspace->lock);
}

/* With a store of its own: an SQLite connection cannot cross a fork. */
static void deliver(void *context, size_t task, void *result)
{
    const Publisher *publisher = context;
    const Order *order = &publisher->orders.items[task];
    Delivery *delivery = result;
    Workspace own;
    Books books = {0};
    if (workspace_open(&own, publisher->workspace->host, publisher->workspace->folder, OPEN_TO_READ,
                       &delivery->error) &&
        gather_books(&own, &(BooksRequest){order->period, .with_details = true}, &books) &&
        workspace_commit(&own) &&
        files_make_folder(path_folder(&own.arena, order->path), &delivery->error)) {
        const Settings *settings = &books.registry->settings;
        Report *report = report_new(FORMAT_XLSX, settings->language, settings);
        report_period(report, &books);
        report_write_workbook(report, order->path, &delivery->replaced, &delivery->error);
        report_free(report);
    }
    books_free(&books);
    workspace_close(&own);
    delivery->is_finished = true;
}

static void note_deliveries(const Publisher *publisher, const Delivery *deliveries, Texts *written,
                            Error *failure)
{
    Workspace *workspace = publisher->workspace;
    EACH (order, &publisher->orders) {
        const Delivery *delivery = &deliveries[order - publisher->orders.items];
        if (!delivery->is_finished && host_may_go_on(workspace->host, failure))
            error_set(failure, ERROR_SYSTEM,
                      "cannot write %s: the process that wrote it died; is memory short?",
                      order->path);
        if (!delivery->is_finished)
            draft_sweep(path_folder(&workspace->arena, order->path));
        if (!delivery->is_finished || !error_adopt(failure, &delivery->error))
            continue;
        FileStamp stamp = stamp_of(order->path);
        store_note_workbook(workspace->store, order->period,
                            (WorkbookNote){true, order->made_from, stamp.size, stamp.modified_ns});
        if (delivery->replaced)
            LIST_ADD(written, order->path);
    }
}

bool publish_workbooks(Workspace *workspace, Texts *written)
{
    Publisher publisher = {.workspace = workspace};
    Error failure = {0};
    store_begin(workspace->store, STORE_READ);
    list_orders(&publisher);
    if (workspace_commit(workspace) && publisher.orders.count > 0) {
        Delivery *deliveries = memory_new(publisher.orders.count, sizeof *deliveries);
        workspace->host->run_tasks(&(Tasks){&publisher, N_("Writing workbooks"),
                                            publisher.orders.count, sizeof *deliveries, deliveries,
                                            deliver, enter_worker});
        store_begin(workspace->store, STORE_WRITE);
        note_deliveries(&publisher, deliveries, written, &failure);
        store_commit(workspace->store, &failure);
        free(deliveries);
    }
    LIST_SORT(written, text_order);
    LIST_FREE(&publisher.orders);
    return error_adopt(workspace->error, &failure) && workspace_is_sound(workspace);
}
