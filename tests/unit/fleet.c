#include "unit/fleet.h"

#include "base/text.h"
#include "method/check/balance.h"
#include "method/check/fleet_checks.h"
#include "method/check/relevance.h"
#include "method/month.h"
#include "method/outlook/cii.h"
#include "method/outlook/comparison.h"
#include "method/overlap/supersede.h"
#include "method/overlap/timeline.h"
#include "method/pay/bonuses.h"
#include "method/pay/crew_checks.h"
#include "method/pay/payees.h"
#include "method/pay/payment_audit.h"
#include "method/pay/payment_status.h"
#include "method/pay/payroll.h"
#include "method/pay/renamings.h"
#include "method/standard/app6_totals.h"
#include "plan/missed.h"

Fleet fleet;

/* All that lasts until the next fleet. */
static struct Kept {
    Arena arena;
    LIST(Rulebook *) editions;
    LIST(Document *) documents;
    LIST(MonthResult *) results;
    LIST(Books *) books;
    LIST(Payroll *) payrolls;
    Accounts credited;
    int64_t closed_in[12]; /* the edition, from 1; 0 for an open month of 2025 */
} kept;

const char *test_file(const char *path, size_t *size)
{
    static Arena files;
    Spill file = spill_of_file(path);
    ck_assert_msg(file.size > 0, "cannot read %s", path);
    char *bytes = arena_new(&files, file.size + 1, 1);
    size_t length = spill_read(&file, 0, bytes, file.size);
    spill_free(&file);
    if (size != NULL)
        *size = length;
    return bytes;
}

#define KEEP_NEW(list, Type) LIST_ADD(list, arena_new(&kept.arena, 1, sizeof(Type)))
#define FREE_EACH(list, free_one)                                                                  \
    do {                                                                                           \
        EACH (each, list)                                                                          \
            free_one(*each);                                                                       \
        LIST_FREE(list);                                                                           \
    } while (0)

void fleet_start(Tables tables)
{
    FREE_EACH(&kept.payrolls, payroll_free);
    FREE_EACH(&kept.books, books_free);
    FREE_EACH(&kept.results, month_result_free);
    FREE_EACH(&kept.documents, document_free);
    FREE_EACH(&kept.editions, rulebook_free);
    LIST_FREE(&kept.credited);
    arena_free(&kept.arena);
    for (size_t ship = 0; ship < SHIPS; ship++)
        LIST_FREE(&fleet.entries[ship]);
    LIST_FREE(&fleet.statements);
    LIST_FREE(&fleet.payments);
    LIST_FREE(&fleet.passages);
    LIST_FREE(&fleet.rulings);
    LIST_FREE(&fleet.earlier);
    LIST_FREE(&fleet.past);
    people_free(&fleet.people);
    kept = (struct Kept){0};
    fleet = (Fleet){.now = month_start(JANUARY + 13)};
    fleet_revise(tables);
}

static const char *describe(const Faults *faults)
{
    Buffer text = {0};
    EACH (fault, &faults->list) {
        fault_describe(fault, &text);
        buffer_add_char(&text, '\n');
    }
    return message_in(&kept.arena, buffer_finish(&text, &kept.arena), ENGLISH);
}

static void assert_no_faults(const Faults *faults)
{
    ck_assert_msg(faults_none(faults), "%.500s", describe(faults));
}

void fleet_revise(Tables tables)
{
    const struct {
        const char *path;
        const char *own;
        const char *usual;
    } texts[] = {
        {"registry/series.csv", tables.series,
         "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,"
         "norm_main,norm_aux,norm_port,power_factor,method,minimum_laden_kn,"
         "minimum_ballast_kn\n"
         "Curved,10000,10000,20,20,1,0.25,0,0.025,0.8,curve,12,12\n"
         "Normed,10000,10000,20,20,1,0.25,0,0.025,0.8,norm,12,12\n"},
        {"registry/curves.csv", tables.curves,
         "series,load,speed_kn,fuel_t_per_mile,grade\n"
         "Curved,laden,10,0.03,hfo\nCurved,laden,15,0.05,hfo\nCurved,laden,20,0.1,hfo\n"
         "Curved,ballast,10,0.02,hfo\nCurved,ballast,15,0.04,hfo\n"
         "Curved,ballast,20,0.065,hfo\n"},
        {"registry/fuels.csv", tables.fuels, "grade,calorific_factor,co2_factor\nhfo,1,3\n"},
        {"registry/ships.csv", tables.ships,
         "ship,series,group\nAlfa,Curved,Dry\nBravo,Curved,Dry\nDelta,Normed,Liner\n"},
        {"registry/prices.csv", tables.prices,
         "year,grade,price\n2024,standard,1000\n2025,standard,1200\n"},
        {"registry/bonus.csv", tables.bonus,
         "position,level,percent\nCaptain,ship,1\nSuperintendent,group,0.5\nDirector,fleet,0.1\n"},
        {"registry/settings.csv", .own = tables.settings},
        {"layouts/own.csv", .own = tables.layout},
        {"registry/crew.csv", .own = tables.crew},
        {"registry/targets.csv", .own = tables.targets},
    };
    Spill bytes[COUNT(texts)] = {0};
    InputFiles files = {0};
    for (size_t i = 0; i < COUNT(texts); i++) {
        const char *text = texts[i].own != NULL ? texts[i].own : texts[i].usual;
        if (text != NULL) {
            spill_add(&bytes[i], text, strlen(text));
            LIST_ADD(&files, (InputFile){texts[i].path, &bytes[i]});
        }
    }
    KEEP_NEW(&kept.editions, Rulebook);
    Rulebook *rulebook = *LIST_LAST(&kept.editions);
    Faults faults = {0};
    rulebook_read(rulebook, &files, &faults, &(Error){0});
    assert_no_faults(&faults);
    if (fleet.registry != NULL)
        groups_follow(fleet.registry, rulebook->registry);
    fleet.rulebook = rulebook;
    fleet.registry = rulebook->registry;
    people_follow(&fleet.people, fleet.registry, (int64_t)kept.editions.count);
    for (size_t i = 0; i < COUNT(bytes); i++)
        spill_free(&bytes[i]);
    faults_free(&faults);
    LIST_FREE(&files);
}

static Period period_of(const char *text)
{
    Period period = {0};
    ck_assert(period_parse(text, &period));
    return period;
}

void fleet_close(const char *period)
{
    for (Month month = period_of(period).first; month <= period_of(period).last; month++)
        kept.closed_in[month - JANUARY] = (int64_t)kept.editions.count;
}

static const Document *read_file(const char *path, const void *bytes, size_t size)
{
    Spill file = {0};
    spill_add(&file, bytes, size);
    KEEP_NEW(&kept.documents, Document);
    document_read(*LIST_LAST(&kept.documents), &(InputFile){path, &file},
                  &(ReadOptions){fleet.rulebook, .layout = ""});
    spill_free(&file);
    return *LIST_LAST(&kept.documents);
}

const char *fleet_refusal(const void *bytes, size_t size)
{
    const Document *document = read_file("inbox/log.csv", bytes, size);
    ck_assert(!document->is_sound);
    return describe(&document->faults);
}

static void take_entries(Spool *spool, const ParsedVersion *parsed)
{
    Entries loaded = {0};
    EACH (month, &spool->months) {
        spool_load(spool, month, parsed, &loaded);
        EACH (entry, &loaded) {
            entry->voyage = arena_text(&kept.arena, entry->voyage);
            entry->note = arena_text(&kept.arena, entry->note);
            entry->unread_fuel = arena_text(&kept.arena, entry->unread_fuel);
            if (entry->stocks.count > 0)
                entry->stocks.items = arena_copy(&kept.arena, entry->stocks.items,
                                                 entry->stocks.count, sizeof(Stock));
            entry_hash_content(entry, fleet.registry);
            LIST_ADD(&fleet.entries[month->ship], *entry);
        }
    }
    LIST_FREE(&loaded);
}

#define TAKE_ROWS(into, Rows, of_kind, version)                                                    \
    EACH (row, (&(Rows){document->records, document->kind == (of_kind) ? document->rows : 0})) {   \
        row->header.parsed = version;                                                              \
        row->header.stored_line = row->header.line;                                                \
        LIST_ADD(into, *row);                                                                      \
    }

#define RESOLVE(rows)                                                                              \
    do {                                                                                           \
        RowHeaders headers = {0};                                                                  \
        LIST_SORT(rows, row_order_in_time);                                                        \
        HEADERS_OF(&headers, rows);                                                                \
        supersede_resolve(&headers);                                                               \
        LIST_FREE(&headers);                                                                       \
    } while (0)

void fleet_send(const char *path, const char *text)
{
    fleet_send_bytes(path, text, strlen(text));
}

void fleet_send_bytes(const char *path, const void *bytes, size_t size)
{
    assert_no_faults(&read_file(path, bytes, size)->faults);
    Document *document = *LIST_LAST(&kept.documents);
    int64_t number = (int64_t)kept.documents.count;
    ParsedVersion *parsed = arena_new(&kept.arena, 1, sizeof *parsed);
    *parsed = (ParsedVersion){.id = number,
                              .file = number,
                              .version = (int64_t)kept.editions.count,
                              .path = path,
                              .rank_ns = number,
                              .latest_id = number};
    take_entries(&document->entries, parsed);
    TAKE_ROWS(&fleet.statements, Statements, KIND_STATEMENTS, parsed)
    TAKE_ROWS(&fleet.payments, Payments, KIND_PAYMENTS, parsed)
    TAKE_ROWS(&fleet.passages, Passages, KIND_PASSAGES, parsed)
    for (size_t ship = 0; ship < SHIPS; ship++)
        RESOLVE(&fleet.entries[ship]);
    RESOLVE(&fleet.statements);
}

static const char *cell(const char *text)
{
    return text == NULL ? "" : text;
}

static const char *underway_cell(const Days *days)
{
    bool is_under_way = text_starts(days->figures, "economy") || text_starts(days->figures, "full");
    return days->underway_h != NULL ? days->underway_h : is_under_way ? "24" : "0";
}

void fleet_send_days(size_t ship, Month month, const Days *days)
{
    const char *name = ship_name(fleet.registry, ship);
    Buffer text = {0};
    buffer_add_text(&text, "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t,cargo_t,underway_h,"
                           "rob_hfo_t\n");
    for (Time start = month_start(month); days->count > 0; days++)
        for (int day = 0; day < days->count; day++, start += DAY)
            if (days->figures != NO_LOG)
                buffer_format(&text, "%s,%s,%s,%s,%s,%s,%s\n", name, time_text(start).text,
                              time_text(start + DAY).text, days->figures, cell(days->cargo_t),
                              underway_cell(days), cell(days->rob_t));
    fleet_send(arena_format(&kept.arena, "inbox/%s %s.csv", name, month_text(month).text),
               text.bytes);
    buffer_free(&text);
}

Account *fleet_credit(size_t ship, Month month, double saving_t)
{
    const Posting *posting = registry_posting(&fleet.registry->ships.items[ship], month);
    double price = registry_price(fleet.registry, month_year(month) - 1, STANDARD_FUEL);
    LIST_ADD(&kept.credited, (Account){.ship = ship,
                                       .month = month,
                                       .series = posting->series,
                                       .group = posting->group,
                                       .coverage = 1,
                                       .savings.saving_t = saving_t,
                                       .price = price,
                                       .money = saving_t * price,
                                       .bonus_t = saving_t,
                                       .copy_of = NO_SHIP});
    return LIST_LAST(&kept.credited);
}

const MonthResult *fleet_month(size_t ship, Month month)
{
    Timeline whole = {0};
    Timeline part = {0};
    timeline_build(&fleet.entries[ship], &whole);
    timeline_cut(&whole, month, &part);
    MonthFacts facts = {.ship = ship,
                        .month = month,
                        .log = &part,
                        .history = {EMPTY, EMPTY},
                        .copy_of = NO_SHIP,
                        .rulings = fleet.rulings,
                        .earlier = fleet.earlier,
                        .wider_log = &whole};
    EACH (statement, &fleet.statements)
        if (statement->ship == ship && statement->month == month &&
            statement->header.status == ROW_COUNTS)
            facts.statement = statement;
    LIST_TAKE(&facts.passages, passage, &fleet.passages, passage->ship == ship);
    MonthResult *result = NULL;
    if (part.count > 0 || facts.statement != NULL) {
        KEEP_NEW(&kept.results, MonthResult);
        result = *LIST_LAST(&kept.results);
        ck_assert(registry_terms(fleet.registry, ship, month, &facts.terms));
        month_work_out(&facts, result);
    }
    LIST_FREE(&facts.passages);
    LIST_FREE(&whole);
    LIST_FREE(&part);
    return result;
}

static void add_account(Books *books, Account account)
{
    account.closed = books_closing(books, account.month)->record != 0;
    account.series_as_kept = account.series;
    if (period_holds(books->period, account.month))
        LIST_ADD(&books->accounts, account);
    else if (account.month >= period_first_priced(books->period) &&
             account.month < books->period.first)
        LIST_ADD(&books->earlier, account);
}

static void add_month(Books *books, const MonthResult *result, Legs *legs)
{
    if (result == NULL)
        return;
    add_account(books, result->account);
    if (!period_holds(books->period, result->account.month))
        return;
    LIST_TAKE(&books->findings, finding, &result->findings, true);
    LIST_TAKE(legs, leg, &result->legs, true);
    balances_add(&books->balances, &result->balances);
}

Books *fleet_books(const char *period)
{
    KEEP_NEW(&kept.books, Books);
    Books *books = *LIST_LAST(&kept.books);
    double last_years = registry_price(fleet.registry, 2024, STANDARD_FUEL);
    double own = registry_price(fleet.registry, 2025, STANDARD_FUEL);
    *books = (Books){.registry = fleet.registry,
                     .people = &fleet.people,
                     .period = period_of(period),
                     .now = fleet.now,
                     .only_ship = NO_SHIP,
                     .year_price = {figure_or(own, last_years), .provisional = is_empty(own)}};
    for (size_t i = 0; i < COUNT(books->closings); i++) {
        int64_t edition = kept.closed_in[i];
        books->closings[i] = (Closing){.record = edition, .edition = edition, .price = last_years};
        books->editions[i] =
            edition == 0 ? fleet.registry : kept.editions.items[edition - 1]->registry;
    }
    Legs legs = {0};
    EACH (account, &kept.credited)
        add_account(books, *account);
    for (size_t ship = 0; ship < SHIPS; ship++)
        for (Month month = JANUARY; month <= books->period.last; month++)
            add_month(books, fleet_month(ship, month), &legs);
    EACH (passage, &fleet.passages)
        if (passage->arrived != NO_TIME)
            LIST_ADD(&books->passages, (PassageResult){*passage, .group = "Dry"});
    missed_work_out(books, &legs);
    LIST_FREE(&legs);
    fleet_check(books);
    LIST_SORT(&books->accounts, account_order);
    LIST_SORT(&books->earlier, account_order);
    books_index(books);
    comparison_mark_accounts(books, &fleet.past);
    if (books->period.kind == PERIOD_YEAR)
        cii_rate_ships(books);
    findings_weigh(books);
    app6_add_up(books);
    bonuses_list_base(books);
    comparison_add_up(books);
    return books;
}

static Payroll *payroll_of(const Books *books, const Payroll *year)
{
    KEEP_NEW(&kept.payrolls, Payroll);
    payroll_work_out(books, &fleet.people, &fleet.payments, year, *LIST_LAST(&kept.payrolls));
    return *LIST_LAST(&kept.payrolls);
}

const Payroll *fleet_payroll(const char *period)
{
    payees_find(&fleet.payments, &fleet.people, fleet.registry);
    payments_resolve(&fleet.payments, fleet.registry, 0);
    const Books *books = fleet_books(period);
    Payroll *payroll = payroll_of(
        books, books->period.kind == PERIOD_MONTH ? NULL : payroll_of(fleet_books("2025"), NULL));
    crew_check(books, &fleet.people, &payroll->arena, &payroll->findings);
    payments_tell_status(&fleet.payments, books->period, &payroll->arena, &payroll->findings);
    payments_reconcile(books, payroll, &payroll->arena, &payroll->findings);
    return payroll;
}

size_t count_findings(const Findings *findings, FindingCode code)
{
    size_t count = 0;
    EACH (finding, findings)
        count += finding->code == code;
    return count;
}

const Finding *one_finding(const Findings *findings, FindingCode code)
{
    size_t count = count_findings(findings, code);
    ck_assert_msg(count == 1, "%s is there %zu times", finding_key(code), count);
    const Finding *finding = findings->items;
    while (finding->code != code)
        finding++;
    return finding;
}
