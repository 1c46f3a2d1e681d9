#include "unit/job/small_office.h"

#include "job/gather/gather.h"
#include "job/ruling.h"

#define APRIL (12 * 2025 + 3)

FakeOffice office;

void small_office_begin(const char *fifth_day)
{
    static const char *const tables[][2] = {
        {"registry/series.csv",
         "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,power_factor,"
         "method\nRound,10000,10000,20,20,1,0.8,curve\n"},
        {"registry/curves.csv", "series,load,speed_kn,fuel_t_per_mile,grade\nRound,laden,10,0.03,"
                                "hfo\nRound,laden,15,0.05,hfo\nRound,laden,20,0.1,hfo\n"},
        {"registry/ships.csv", "ship,series,group\nAlfa,Round,Dry\n"},
        {"registry/fuels.csv", "grade,calorific_factor\nhfo,1\n"},
        {"registry/prices.csv", "year,grade,price\n2024,standard,1000\n"},
        {"registry/bonus.csv", "position,level,percent\nCaptain,ship,1\n"},
        {"registry/crew.csv", "person,position,ship,from\nCaptain A,Captain,Alfa,2025-01-01\n"},
        {"registry/settings.csv", "setting,value\ndocuments,periods\n"}};
    fake_office_begin(&office);
    for (size_t i = 0; i < COUNT(tables); i++)
        fake_office_save(&office, tables[i][0], tables[i][1]);
    small_office_log("inbox/log.csv", 30, fifth_day, 10);
}

void small_office_log(const char *path, int days, const char *fifth_day, int economy_days)
{
    Buffer text = {0};
    buffer_add_text(&text, "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t\n");
    for (Time day = 0; day < days; day++)
        buffer_format(&text, "Alfa,%s,%s,%s\n", time_text(month_start(APRIL) + day * DAY).text,
                      time_text(month_start(APRIL) + (day + 1) * DAY).text,
                      day == 4             ? fifth_day
                      : day < economy_days ? ECONOMY_DAY
                                           : PORT_DAY);
    fake_office_save(&office, path, buffer_finish(&text, &office.arena));
    ck_assert_uint_eq(fake_office_import(&office), 0);
}

void small_office_edit(const char *path, const char *old, const char *replacement)
{
    const char *text =
        files_read_text(&office.arena, path_join(&office.arena, office.folder, path));
    const char *place = strstr(text, old);
    ck_assert_ptr_nonnull(place);
    fake_office_save(&office, path,
                     arena_format(&office.arena, "%.*s%s%s", (int)(place - text), text, replacement,
                                  place + strlen(old)));
    ck_assert_uint_eq(fake_office_import(&office), 0);
}

static void gather_april(Workspace *workspace, Books *books)
{
    ck_assert(gather_books(workspace, &(BooksRequest){period_holding(PERIOD_MONTH, APRIL)}, books));
}

void small_office_rule(RulingKind kind)
{
    Workspace *workspace = fake_office_open(&office, OPEN_TO_WRITE);
    Books books = {0};
    gather_april(workspace, &books);
    LIST_KEEP(&books.findings, finding, doubt_is_open(&finding->doubt));
    ck_assert(books.findings.count > 0 &&
              ruling_make(workspace, books.findings.items[0].doubt.id.text, kind, "asked") != NULL);
    books_free(&books);
    fake_office_close(&office);
}

Findings small_office_findings(FindingCode code)
{
    Books books = {0};
    gather_april(fake_office_open(&office, OPEN_TO_READ), &books);
    LIST_KEEP(&books.findings, finding, finding->code == code);
    Findings found = {
        arena_copy(&office.arena, books.findings.items, books.findings.count, sizeof(Finding)),
        books.findings.count};
    EACH (finding, &found) {
        finding->file = finding->file == NULL ? NULL : arena_text(&office.arena, finding->file);
        finding->text = finding->text == NULL ? NULL : arena_text(&office.arena, finding->text);
    }
    books_free(&books);
    fake_office_close(&office);
    return found;
}
