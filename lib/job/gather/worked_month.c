#include "job/gather/worked_month.h"

#include "base/text.h"
#include "method/month.h"
#include "method/overlap/timeline.h"
#include "method/pay/bonuses.h"
#include "method/pay/payroll.h"
#include "method/pay/renamings.h"
#include "method/standard/app6_totals.h"

#define LOG_PATH "inbox/log.csv"

/* A translation changes only the names. */
static const struct {
    const char *path;
    Phrase text;
} TABLES[] = {
    {"registry/series.csv", "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_"
                            "factor,norm_main,norm_aux,norm_port,power_factor,method\n"
                            "A-12,12000,7800,16,17,0.95,0.232,0.028,0.022,0.85,norm\n"},
    {"registry/ships.csv",
     NC_("worked month", "ship,series,group,aliases\nIlmen,A-12,Dry cargo,\n")},
    {"registry/fuels.csv",
     NC_("worked month",
         "grade,calorific_factor,co2_factor,aliases\nhfo,1.37,3.114,\nmgo,1.45,3.206,\n")},
    {"registry/prices.csv", "year,grade,price\n2024,standard,31000\n"},
    {"registry/bonus.csv", NC_("worked month", "position,level,percent\nCaptain,ship,1.5\n")},
    {"registry/crew.csv",
     NC_("worked month", "person,position,ship,from,until\n"
                         "Outgoing captain,Captain,Ilmen,2025-01-01,2025-03-10\n"
                         "Incoming captain,Captain,Ilmen,2025-03-11,\n")},
};

static const char LOG[] =
    "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t,fuel_mgo_t\n"
    "Ilmen,2025-03-01 00:00,2025-03-04 00:00,port,laden,0,,0,8.4\n"
    "Ilmen,2025-03-04 00:00,2025-03-10 00:00,full,laden,2190,5700,143,14.5\n"
    "Ilmen,2025-03-10 00:00,2025-03-20 00:00,economy,laden,3240,4000,171,24\n"
    "Ilmen,2025-03-20 00:00,2025-03-24 00:00,port,laden,0,,0,11.2\n"
    "Ilmen,2025-03-24 00:00,2025-03-25 00:00,reduced,ballast,290,4300,18.5,2.4\n"
    "Ilmen,2025-03-25 00:00,2025-03-30 00:00,economy,ballast,1740,4100,87.5,12\n"
    "Ilmen,2025-03-30 00:00,2025-04-01 00:00,port,ballast,0,,0,5.6\n";

static InputFile file_of(Arena *arena, const char *path, const char *text)
{
    InputFile file = {path, .bytes = arena_new(arena, 1, sizeof(Spill))};
    spill_add(file.bytes, text, strlen(text));
    return file;
}

static bool read_files(WorkedMonth *worked, Language language, Error *error)
{
    InputFiles files = {0};
    Faults faults = {0};
    for (size_t i = 0; i < COUNT(TABLES); i++)
        LIST_ADD(&files,
                 file_of(&worked->arena, TABLES[i].path, phrase_in(TABLES[i].text, language)));
    InputFile log = file_of(&worked->arena, LOG_PATH, LOG);
    if (rulebook_read(&worked->rulebook, &files, &faults, error))
        document_read(&worked->log, &log, &(ReadOptions){&worked->rulebook, .layout = ""});
    spill_free(log.bytes);
    EACH (file, &files)
        spill_free(file->bytes);
    LIST_FREE(&files);
    faults_free(&faults);
    return worked->log.is_sound ||
           error_set(error, ERROR_SYSTEM, "the manual's own example cannot be read");
}

static void account_month(WorkedMonth *worked, MonthExplanation *explained)
{
    const SpoolMonth *rows = worked->log.entries.months.items;
    ParsedVersion *parsed = arena_new(&worked->arena, 1, sizeof *parsed);
    parsed->path = LOG_PATH;
    spool_load(&worked->log.entries, rows, parsed, &explained->entries);
    Timeline whole = {0};
    timeline_build(&explained->entries, &whole);
    timeline_cut(&whole, rows->month, &explained->log);
    LIST_FREE(&whole);
    MonthFacts facts = {rows->ship, rows->month, .log = &explained->log, .history = {EMPTY, EMPTY},
                        .copy_of = NO_SHIP};
    registry_terms(worked->rulebook.registry, rows->ship, rows->month, &facts.terms);
    month_work_out(&facts, &worked->result);
    explained->posting = facts.terms.posting;
    explained->series = facts.terms.series;
}

static void make_books(const Registry *registry, const MonthResult *result, Books *books)
{
    Account account = result->account;
    account.modes = result->modes.items;
    account.mode_count = result->modes.count;
    Period quarter = period_holding(PERIOD_QUARTER, account.month);
    *books = (Books){.registry = registry,
                     .period = quarter,
                     .now = month_start(quarter.last + 1),
                     .only_ship = account.ship,
                     .year_price = {account.price, .provisional = true}};
    for (size_t i = 0; i < COUNT(books->editions); i++) {
        books->editions[i] = registry;
        books->closings[i].price = account.price;
    }
    LIST_ADD(&books->accounts, account);
    books_index(books);
    app6_add_up(books);
    bonuses_list_base(books);
}

bool worked_month_make(WorkedMonth *worked, Language language, Error *error)
{
    if (!read_files(worked, language, error))
        return false;
    Books *books = &worked->explanation.books;
    MonthExplanation explained = {0};
    account_month(worked, &explained);
    make_books(worked->rulebook.registry, &worked->result, books);
    explained.account = books->accounts.items;
    LIST_ADD(&worked->explanation.months, explained);
    books->people = &worked->people;
    people_follow(&worked->people, books->registry, 1);
    payroll_work_out(books, &worked->people, &(Payments){0}, NULL, &worked->payroll);
    return true;
}

void worked_month_free(WorkedMonth *worked)
{
    payroll_free(&worked->payroll);
    people_free(&worked->people);
    explanation_free(&worked->explanation);
    month_result_free(&worked->result);
    document_free(&worked->log);
    rulebook_free(&worked->rulebook);
    arena_free(&worked->arena);
}
