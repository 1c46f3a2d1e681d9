#include "method/check/todos.h"

#include "base/text.h"
#include "method/check/obstacles.h"

static Todo blank_todo(TodoKind kind, size_t ship)
{
    return (Todo){kind, ship, .tonnes = EMPTY, .money = EMPTY};
}

static Todo todo_of_months(TodoKind kind, size_t ship, Month first, Month last)
{
    Todo todo = blank_todo(kind, ship);
    todo.start = month_start(first);
    todo.end = month_start(last + 1);
    return todo;
}

static const Books *books_of_month(const Overview *overview, Month month)
{
    EACH (books, &overview->years)
        if (period_holds(books->period, month))
            return books;
    return NULL;
}

static bool is_closed(const Overview *overview, Month month)
{
    const Books *books = books_of_month(overview, month);
    return books != NULL && books_closing(books, month)->record != 0;
}

/* A declined row is history once its file has lost it, or a later try has done the same. */
static bool is_still_wanted(const Overview *overview, const Decision *declined)
{
    if (declined->is_done || !declined->is_in_file ||
        (decision_is_closing(declined) && declined->period.kind != 0 &&
         is_closed(overview, declined->period.last)))
        return false;
    /* The latest come first. One that a later decision of any file has followed was seen. */
    for (const Decision *later = overview->decisions.items; later < declined; later++)
        if (!text_is(later->origin.file, declined->origin.file) &&
            later->saved_ns > declined->tried_ns)
            return false;
    return true;
}

static void list_files(Overview *overview)
{
    EACH (refusal, &overview->refusals) {
        Todo todo =
            blank_todo(TODO_REFUSED_FILE, registry_find_ship(overview->registry, refusal->ship));
        todo.refusal = refusal;
        LIST_ADD(&overview->todos, todo);
    }
    EACH (decision, &overview->decisions) {
        Todo todo = blank_todo(TODO_DECLINED, NO_SHIP);
        todo.decision = decision;
        if (is_still_wanted(overview, decision))
            LIST_ADD(&overview->todos, todo);
    }
    if (overview->is_pending_filled_in)
        LIST_ADD(&overview->todos, blank_todo(TODO_FILLED_IN_PLACE, NO_SHIP));
}

static bool is_in_fleet(const Registry *registry, size_t ship, Month month)
{
    const Posting *posting = registry_posting(&registry->ships.items[ship], month);
    return posting != NULL && month <= posting->until;
}

/* Then the log has come, and the line about its file says what to do. */
static bool has_refused_file(const Overview *overview, size_t ship, Month month)
{
    EACH (refusal, &overview->refusals)
        if (refusal->first_barred <= month && month <= refusal->last_barred &&
            registry_find_ship(overview->registry, refusal->ship) == ship)
            return true;
    return false;
}

/* Months before the fleet's first report are before the program's use. */
static void list_silences(Overview *overview)
{
    const Registry *registry = overview->registry;
    Month last_over = month_of(overview->now) - 1;
    Month first = FOR_EVER;
    Month last = NO_MONTH;
    EACH (books, &overview->years) {
        EACH (account, &books->accounts) {
            first = SMALLER(first, account->month);
            last = account->month <= last_over + 1 ? LARGER(last, account->month) : last;
        }
    }
    bool expects_more = false;
    for (size_t ship = 0; ship < registry->ships.count && last != NO_MONTH; ship++) {
        expects_more |= last < last_over && is_in_fleet(registry, ship, last + 1);
        bool in_run = false;
        for (Month month = first; month <= SMALLER(last, last_over); month++) {
            const Books *books = books_of_month(overview, month);
            bool is_silent = books != NULL && !is_closed(overview, month) &&
                             is_in_fleet(registry, ship, month) &&
                             books_account(books, ship, month) == NULL &&
                             !has_refused_file(overview, ship, month);
            if (is_silent && !in_run)
                LIST_ADD(&overview->todos, todo_of_months(TODO_SILENT_SHIP, ship, month, month));
            else if (is_silent)
                LIST_LAST(&overview->todos)->end = month_start(month + 1);
            in_run = is_silent;
        }
    }
    if (expects_more)
        LIST_ADD(&overview->todos, todo_of_months(TODO_NO_LOGS, NO_SHIP, last + 1, last_over));
}

static void add_doubt(Overview *overview, const Books *books, const Finding *finding)
{
    const Account *account = books_account(books, finding->ship, finding->month);
    /* The line about an incomplete log names its gaps. */
    if (finding->code == FINDING_LOG_GAP &&
        (account->holds & finding_hold(FINDING_HELD_COVERAGE)) != 0 &&
        finding->month < month_of(books->now))
        return;
    Finding whole = books_whole_doubt(books, finding);
    double tonnes = fmax(whole.at_stake_t, whole.doubt.could_gain_t);
    double money = whole.at_stake_t == tonnes ? whole.at_stake_money : tonnes * account->price;
    LIST_ADD(&overview->todos, (Todo){.kind = TODO_DOUBT,
                                      .ship = whole.ship,
                                      .start = whole.doubt.start,
                                      .end = whole.doubt.end,
                                      .tonnes = tonnes > 0 ? tonnes : EMPTY,
                                      .money = money > 0 ? money : EMPTY,
                                      .finding = finding,
                                      .books = books});
}

/* Other warnings only ask for a look, and nothing waits on them. */
static bool needs_action(const Finding *finding)
{
    switch (finding->code) {
    case FINDING_FILE_REFUSED:
        return false; /* listed from the refusal itself */
    case FINDING_MONEY_MOVED:
        return !finding->is_idle;
    case FINDING_CLOSED_DIFFERS:
    case FINDING_CLOSED_PRICE_DIFFERS:
    case FINDING_FUTURE_MONTH:
    case FINDING_TABLE_GONE:
    case FINDING_NO_NORMS:
    case FINDING_NO_ECONOMY_RULE:
        return true;
    default:
        return finding_severity(finding) == SEVERITY_ERROR ||
               (finding_is_about_pay(finding->code) &&
                finding_severity(finding) == SEVERITY_WARNING);
    }
}

/* One change that has moved several months makes one line, with a finding of its own for their sum.
 */
static void add_money_move(Overview *overview, const Finding *finding)
{
    Todo todo = todo_of_months(TODO_FINDING, finding->ship, finding->month, finding->month);
    Finding *sum = arena_copy(&overview->faults.arena, finding, 1, sizeof *sum);
    EACH (known, &overview->todos) {
        const Finding *other = known->finding;
        if (other == NULL || other->code != finding->code ||
            other->moved.record != finding->moved.record ||
            other->moved.is_by_order != finding->moved.is_by_order ||
            !text_is(other->file, finding->file))
            continue;
        sum->moved.more += other->moved.more;
        sum->moved.less += other->moved.less;
        todo.ship = todo.ship == known->ship ? todo.ship : NO_SHIP;
        todo.start = SMALLER(todo.start, known->start);
        todo.end = LARGER(todo.end, known->end);
        *known = overview->todos.items[--overview->todos.count];
        break;
    }
    todo.finding = sum;
    todo.money = fmax(sum->moved.more, sum->moved.less);
    LIST_ADD(&overview->todos, todo);
}

static void add_finding(Overview *overview, const Finding *finding)
{
    if (finding->code == FINDING_MONEY_MOVED) {
        add_money_move(overview, finding);
        return;
    }
    Todo todo = finding->month == NO_MONTH
                    ? blank_todo(TODO_FINDING, finding->ship)
                    : todo_of_months(TODO_FINDING, finding->ship, finding->month, finding->month);
    todo.finding = finding;
    if (finding->code == FINDING_CLOSED_DIFFERS) {
        todo.tonnes = fabs(finding->reopening.difference_t);
        todo.money = fabs(finding->reopening.money);
    }
    /* Those of no month are in the books of both years. */
    if (finding->month != NO_MONTH || !todos_have_finding(&overview->todos, finding))
        LIST_ADD(&overview->todos, todo);
}

static void list_findings(Overview *overview)
{
    EACH (finding, &overview->unreported)
        if (needs_action(finding) && finding->code != FINDING_NO_ECONOMY_RULE &&
            (finding->month == NO_MONTH || books_of_month(overview, finding->month) == NULL))
            add_finding(overview, finding);
    Map listed = {0};
    EACH (books, &overview->years) {
        bool year_is_over = books->period.last < month_of(books->now);
        EACH (finding, &books->findings) {
            if (needs_action(finding) || (finding->code == FINDING_PRICE_PROVISIONAL &&
                                          year_is_over && !books->year_price.closed))
                add_finding(overview, finding);
            if (!books_await_ruling(books, finding) || finding->is_idle ||
                map_get_text(&listed, finding->doubt.id.text) != NOT_FOUND)
                continue;
            map_put_text(&listed, finding->doubt.id.text, 0);
            add_doubt(overview, books, finding);
        }
    }
    map_free(&listed);
}

static bool is_ready(const Closable *closable)
{
    return !closable_is_barred(closable) &&
           closable->doubted + closable->unsure + closable->silent == 0;
}

static void list_closings(Overview *overview, const Books *books)
{
    Closables open = {0};
    Todo run = {0}; /* a year's months that follow one another make one line */
    closing_list_open(books, &overview->refusals, &open);
    bool all_months_closed = books_closed_months(books) == PERIOD_YEAR;
    EACH (closable, &open) {
        Period period = closable->period;
        if (all_months_closed ? period.kind != PERIOD_YEAR || closable_is_barred(closable)
                              : period.kind != PERIOD_MONTH || !is_ready(closable))
            continue;
        if (run.end != month_start(period.first)) {
            if (run.end != 0)
                LIST_ADD(&overview->todos, run);
            run = todo_of_months(TODO_CLOSING, NO_SHIP, period.first, period.last);
        }
        run.closing = period.kind;
        run.end = month_start(period.last + 1);
        run.tonnes = figure_sum(run.tonnes, closable->saving_t);
        if (period.kind == PERIOD_MONTH)
            run.money =
                figure_sum(run.money, books->month_sums[month_number(period.first) - 1].money);
    }
    if (run.end != 0)
        LIST_ADD(&overview->todos, run);
    LIST_FREE(&open);
}

static void list_orders(Overview *overview)
{
    EACH (order, &overview->orders.list) {
        if (order->state > ORDER_TIME_IN_HAND || order->is_log_old || is_empty(order->speed_kn))
            continue;
        Todo todo = blank_todo(TODO_SPEED_ORDER, order->passage.ship);
        todo.order = order;
        todo.tonnes = order->saving_t > 0 ? order->saving_t : EMPTY;
        todo.money = order->saving_t > 0 ? order->money : EMPTY;
        LIST_ADD(&overview->todos, todo);
    }
}

static void list_payrolls(Overview *overview, const ListsDue *lists)
{
    EACH (list, lists) {
        Todo todo = todo_of_months(TODO_PAYROLL, NO_SHIP, list->quarter.first, list->quarter.last);
        todo.money = list->money;
        todo.file = list->path;
        LIST_ADD(&overview->todos, todo);
    }
}

static const char *path_of(const Overview *overview, OutputKind kind, Period period)
{
    const OutputFile *output = catalogue_find(overview->catalogue, kind, period, NO_SHIP);
    return output == NULL ? NULL : output->path;
}

static const char *file_to_open(const Overview *overview, const Todo *todo)
{
    const Registry *registry = overview->registry;
    switch (todo->kind) {
    case TODO_SPEED_ORDER:
        return path_of(overview, OUTPUT_ORDERS_PAGE, (Period){0});
    case TODO_PAYROLL:
        return todo->file;
    case TODO_REFUSED_FILE:
        return todo->refusal->path;
    case TODO_DECLINED:
        return todo->decision->origin.file;
    case TODO_NO_LOGS:
        return "templates/log.xlsx";
    case TODO_SILENT_SHIP:
        return registry->ships.items[todo->ship].postings->origin.file;
    case TODO_DOUBT:
        return todo->finding->doubt.is_trifle ? todo->finding->file : PENDING_LIST;
    case TODO_FINDING:
        break;
    default:
        return PENDING_LIST;
    }
    switch (todo->finding->code) {
    case FINDING_PRICE_MISSING:
    case FINDING_PRICE_PROVISIONAL:
        return registry->prices.count > 0 ? registry->prices.items[0].origin.file
                                          : "templates/registry/prices.xlsx";
    case FINDING_CLOSED_DIFFERS:
    case FINDING_CLOSED_PRICE_DIFFERS:
        return "templates/decisions.xlsx";
    case FINDING_NO_NORMS:
        return NORMS_DRAFT;
    case FINDING_NO_ECONOMY_RULE:
        return "templates/modes.xlsx";
    case FINDING_POST_EMPTY:
        return registry->crew.count > 0 ? registry->crew.items[0].origin.file : NULL;
    default:
        return todo->finding->file;
    }
}

static int urgency(const Todo *todo)
{
    if (todo->kind <= TODO_NO_LOGS && (todo->order == NULL || todo->order->state == ORDER_LATE))
        return (int)todo->kind;
    if (todo->kind == TODO_FINDING && (finding_severity(todo->finding) == SEVERITY_ERROR ||
                                       finding_is_pay_difference(todo->finding->code)))
        return TODO_NO_LOGS + 1;
    return TODO_NO_LOGS + (todo->kind == TODO_CLOSING ? 3 : 2);
}

static int most_urgent_first(const void *left, const void *right)
{
    const Todo *a = left;
    const Todo *b = right;
    bool by_worth = a->kind != TODO_CLOSING;
    const int orders[] = {COMPARE(urgency(a), urgency(b)),
                          by_worth * COMPARE(figure_or(b->money, 0), figure_or(a->money, 0)),
                          by_worth * COMPARE(figure_or(b->tonnes, 0), figure_or(a->tonnes, 0)),
                          COMPARE(a->kind, b->kind),
                          COMPARE(a->start, b->start),
                          COMPARE(a->ship, b->ship)};
    for (size_t i = 0; i < COUNT(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

void todos_list(Overview *overview)
{
    list_files(overview);
    list_silences(overview);
    list_orders(overview);
    list_findings(overview);
    list_payrolls(overview, &overview->lists_due);
    EACH (books, &overview->years)
        list_payrolls(overview, &books->lists_due);
    for (size_t i = overview->years.count; i-- > 0;)
        list_closings(overview, &overview->years.items[i]);
    EACH (todo, &overview->todos)
        todo->file = file_to_open(overview, todo);
    LIST_SORT(&overview->todos, most_urgent_first);
}
