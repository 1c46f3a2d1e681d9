#include "job/publish/publish.h"

#include "base/files.h"
#include "base/text.h"
#include "job/publish/catalogue.h"
#include "job/publish/front_page.h"
#include "job/publish/paper_kinds.h"
#include "job/publish/pending.h"
#include "job/publish/press.h"
#include "job/workspace/last_closing.h"
#include "store/housekeeping.h"
#include "store/papers.h"

#include <unistd.h>

typedef struct {
    Paper *paper;
    uint64_t made_from;
    uint64_t content; /* of the file that is there; 0 if that is not ours */
} Order;

typedef struct {
    Workspace *workspace;
    OwnFiles own;
    Catalogue catalogue;
    LIST(Order) orders;
    Texts unwanted;
    Overview overview;
    Press press; /* each worker has its own copy */
} Publisher;

/* A number that changes whenever the paper's source does. */
static int64_t source_state(Workspace *workspace, const Paper *paper, uint64_t open_matters)
{
    switch (paper_spec(paper->kind)->source) {
    case FROM_OPEN_MATTERS:
        return (int64_t)open_matters;
    case FROM_CLOCK:
        return workspace->host->started_ns;
    case FROM_REFUSED_FILE:
        return stamp_of(workspace_path(workspace, paper->refused_path)).changed_ns;
    case FROM_REGISTRY_ALONE:
        return 0;
    default:
        return store_month_changes(workspace->store, period_first_compared(paper->period),
                                   paper->period.last);
    }
}

/* A page links to the other papers, so it depends on which there are. */
static uint64_t made_from(Workspace *workspace, const Paper *paper, uint64_t papers,
                          uint64_t open_matters)
{
    Period period = paper->period;
    Month current = month_of(workspace->host->now); /* which months are over */
    const int64_t sources[] = {source_state(workspace, paper, open_matters), workspace->edition,
                               paper->language,
                               LARGER(SMALLER(current, period.last + 1), period.first - 1)};
    return hash_text(
        hash_bytes(text_ends(paper->path, ".html") ? papers : 0, sources, sizeof sources),
        workspace->host->version);
}

static bool is_as_noted(Workspace *workspace, const char *path, PaperNote note)
{
    FileStamp stamp = stamp_of(workspace_path(workspace, path));
    return note.exists && note.size == stamp.size && note.modified_ns == stamp.modified_ns;
}

/* A form to fill in needs no claim, since one that is edited is never written over. */
static void claim_papers(Publisher *publisher, Error *failure)
{
    OwnFiles *own = &publisher->own;
    EACH (paper, &publisher->catalogue.list)
        if (paper_spec(paper->kind)->place != IN_TEMPLATES &&
            !own_files_claim(own, paper->path, failure))
            paper->path = NULL;
    own_files_end_adoption(own);
}

static void list_orders(Publisher *publisher)
{
    Workspace *workspace = publisher->workspace;
    Map paths = {0};
    Map folders = {0};
    uint64_t papers = 0;
    bool is_payroll_stopped = gather_payroll_stop(workspace) != NULL; /* which is no new edition */
    uint64_t open_matters = pending_made_from(workspace);
    EACH (paper, &publisher->catalogue.list)
        papers =
            paper->was_asked_for || paper->path == NULL ? papers : hash_text(papers, paper->path);
    EACH (paper, &publisher->catalogue.list) {
        if (paper->path == NULL)
            continue;
        PaperNote note = store_paper(workspace->store, paper->path);
        bool is_ours = is_as_noted(workspace, paper->path, note);
        Order order = {paper,
                       made_from(workspace, paper, papers, open_matters) + is_payroll_stopped,
                       is_ours ? note.content : 0};
        bool is_being_edited = paper->kind == PAPER_LAYOUT_DRAFT && !is_ours &&
                               files_exists(workspace_path(workspace, paper->path));
        if (!is_being_edited &&
            (order.made_from != note.made_from || (!is_ours && !paper->was_asked_for)))
            LIST_ADD(&publisher->orders, order);
        map_put_text(&paths, paper->path, 0);
        const char *folder = path_folder(&workspace->arena, paper->path);
        if (map_get_text(&folders, folder) == NOT_FOUND)
            draft_sweep(workspace_path(workspace, folder));
        map_put_text(&folders, folder, 0);
    }
    LIST_KEEP(&publisher->unwanted, path, map_get_text(&paths, *path) == NOT_FOUND);
    /* One that a command wrote may be gone before any run has noted it in the store. */
    EACH (path, &publisher->own.paths)
        if (map_get_text(&paths, *path) == NOT_FOUND &&
            !files_exists(workspace_path(workspace, *path)))
            own_files_forget(&publisher->own, *path);
    map_free(&paths);
    map_free(&folders);
}

/* A worker that outlived its parent must not keep the workspace locked. */
static void enter_worker(void *context)
{
    close(((Publisher *)context)->workspace->lock);
}

static void gather_front_page(void *context)
{
    Publisher *publisher = context;
    store_begin(publisher->workspace->store, STORE_READ);
    front_page_gather(publisher->workspace, &publisher->catalogue, &publisher->overview);
}

static bool share_books(const Paper *a, const Paper *b)
{
    return a->period.kind != 0 && a->ship == NO_SHIP && b->ship == NO_SHIP &&
           a->group == b->group && a->period.kind == b->period.kind &&
           a->period.first == b->period.first;
}

/* Whoever takes the first of the papers that share their books makes them all. */
static void deliver(void *context, size_t task, void *result)
{
    Publisher *publisher = context;
    const Order *first = &publisher->orders.items[task];
    Delivery *deliveries = result;
    if (first->paper->kind == PAPER_LETTER)
        return;
    if (task > 0 && share_books(first[-1].paper, first->paper))
        return;
    const Order *order = first;
    do
        press_deliver(&publisher->press, order->paper, order->content, &deliveries[order - first]);
    while (++order <= LIST_LAST(&publisher->orders) && share_books(first->paper, order->paper));
}

/* Before the store says that the papers are written. */
static void flush_folders(const Publisher *publisher, Delivery *deliveries)
{
    Workspace *workspace = publisher->workspace;
    Map flushed = {0};
    for (size_t i = 0; i < publisher->orders.count; i++) {
        const char *folder = path_folder(&workspace->arena, publisher->orders.items[i].paper->path);
        if (deliveries[i].replaced && map_get_text(&flushed, folder) == NOT_FOUND &&
            files_flush_folder(workspace_path(workspace, folder), &deliveries[i].error))
            map_put_text(&flushed, folder, 0);
    }
    map_free(&flushed);
}

static void note_delivery(Workspace *workspace, const Order *order, const Delivery *delivery,
                          Texts *written, Error *failure)
{
    const char *path = workspace_path(workspace, order->paper->path);
    if (!delivery->is_finished && host_may_go_on(workspace->host, failure))
        error_set(failure, ERROR_SYSTEM,
                  "cannot write %s: the process that wrote it died; is memory short?", path);
    if (!delivery->is_finished)
        draft_sweep(path_folder(&workspace->arena, path));
    if (!delivery->is_finished || !error_adopt(failure, &delivery->error)) {
        order->paper->path = NULL;
        return;
    }
    FileStamp stamp = stamp_of(path);
    store_note_paper(
        workspace->store, order->paper->path,
        (PaperNote){true, order->made_from, delivery->content, stamp.size, stamp.modified_ns});
    if (delivery->replaced && text_starts(order->paper->path, "reports/") &&
        text_ends(path, ".xlsx"))
        LIST_ADD(written, path);
}

/* Such as a ship's under its old name. One that someone has saved over is theirs. */
static void remove_unwanted(Publisher *publisher, Error *failure)
{
    Workspace *workspace = publisher->workspace;
    EACH (path, &publisher->unwanted) {
        const char *location = workspace_path(workspace, *path);
        if (is_as_noted(workspace, *path, store_paper(workspace->store, *path)) &&
            unlink(location) != 0) {
            error_from_errno(failure, "cannot remove %s, which is out of date", location);
            continue;
        }
        store_forget_paper(workspace->store, *path);
        own_files_forget(&publisher->own, *path);
        rmdir(path_folder(&workspace->arena, location)); /* if that was its last */
    }
}

static void carry_out_orders(Publisher *publisher, Texts *written, Error *failure)
{
    Workspace *workspace = publisher->workspace;
    Delivery *deliveries = memory_new(publisher->orders.count, sizeof *deliveries);
    EACH (order, &publisher->orders)
        if (paper_spec(order->paper->kind)->place == IN_PAYROLL)
            workspace_make_payroll_folder(workspace);
    if (publisher->orders.count > 0)
        workspace->host->run_tasks(&(Tasks){publisher, N_("Writing workbooks"),
                                            publisher->orders.count, sizeof *deliveries, deliveries,
                                            deliver, enter_worker, gather_front_page});
    /* The letters are made from the front page's list, which this process has gathered meanwhile.
     */
    publisher->press.overview = &publisher->overview;
    EACH (order, &publisher->orders)
        if (order->paper->kind == PAPER_LETTER && workspace_is_sound(workspace))
            press_deliver(&publisher->press, order->paper, order->content,
                          &deliveries[order - publisher->orders.items]);
    press_close(&publisher->press);
    flush_folders(publisher, deliveries);
    store_begin(workspace->store, STORE_WRITE);
    EACH (order, &publisher->orders)
        note_delivery(workspace, order, &deliveries[order - publisher->orders.items], written,
                      failure);
    remove_unwanted(publisher, failure);
    own_files_save(&publisher->own, failure);
    store_commit(workspace->store, failure);
    free(deliveries);
}

bool publish_papers(Workspace *workspace, Texts *written, size_t *pay_differences)
{
    Publisher publisher = {
        workspace, own_files_read(workspace->folder),
        .press = {workspace->host, workspace->folder, .catalogue = &publisher.catalogue}};
    Error failure = {0};
    store_begin(workspace->store, STORE_READ);
    last_closing_note(workspace->folder, workspace->store, &failure);
    store_list_papers(workspace->store, &workspace->arena, &publisher.unwanted);
    own_files_adopt(&publisher.own, &publisher.unwanted);
    catalogue_draw_up(workspace, &publisher.own, &publisher.catalogue);
    claim_papers(&publisher, &failure);
    list_orders(&publisher);
    if (workspace_commit(workspace) && own_files_save(&publisher.own, workspace->error) &&
        publisher.orders.count + publisher.unwanted.count > 0)
        carry_out_orders(&publisher, written, &failure);
    if (publisher.orders.count == 0)
        gather_front_page(&publisher);
    Error own = {0};
    if (workspace_is_sound(workspace))
        front_page_write(&publisher.overview, workspace->folder, workspace->language, &failure,
                         &own);
    error_adopt(&failure, &own);
    *pay_differences = publisher.overview.pay_differences;
    front_page_free(&publisher.overview);
    LIST_SORT(written, text_order);
    LIST_FREE(&publisher.orders);
    LIST_FREE(&publisher.unwanted);
    catalogue_free(&publisher.catalogue);
    own_files_free(&publisher.own);
    return error_adopt(workspace->error, &failure) && workspace_is_sound(workspace);
}
