/* Whatever is edited, and in whatever order, the store is what a recount from nothing makes it. */
#include "job/closing.h"
#include "job/import/import.h"
#include "job/ruling.h"
#include "store/findings.h"
#include "support/fake_host.h"
#include "unit/suites.h"

enum { DAYS = 120, EDITS = 24 };

typedef struct {
    FakeOffice office;
    uint64_t seed;
    size_t rulings;
} Game;

static int roll(Game *game, int count)
{
    return (int)random_between(&game->seed, 0, count);
}

#define ONE_OF(game, ...)                                                                          \
    ((const char *const[]){__VA_ARGS__}[roll(game, COUNT(((const char *const[]){__VA_ARGS__})))])
#define SAVE(game, path, ...)                                                                      \
    fake_office_save(&(game)->office, path, arena_format(&(game)->office.arena, __VA_ARGS__))

static Time noon_of(int day)
{
    return month_start(month_make(2025, 1)) + day * DAY + 12 * HOUR;
}

/* Rows of two days, in runs. Some have no miles or too much power, and the stock is seldom right.
 * The file's name gives its ship. */
static void send_log(Game *game, const char *path, int first, int end)
{
    Buffer text = {0};
    buffer_add_text(&text, "start,end,mode,load,miles,power_kw,fuel_hfo_t,rob_hfo_t,gps miles\n");
    const char *row = "";
    for (int day = first; day < end; day += 2) {
        if (day == first || roll(game, 3) == 0)
            row =
                ONE_OF(game, "economy,laden,672,4400,41.2", "economy,laden,672,4400,41.2",
                       "full,laden,744,6630,53.6", "full,laden,744,6630,53.6", "port,laden,0,0,5.4",
                       "economy,laden,0,4400,41.2", "economy,laden,580,5900,52");
        buffer_format(&text, "%s,%s,%s,%s,650\n", time_text(noon_of(day)).text,
                      time_text(noon_of(day + 2)).text, row,
                      ONE_OF(game, "", "", "", "", "", "900"));
    }
    fake_office_save(&game->office, path, buffer_text(&text));
    buffer_free(&text);
}

static void edit_log(Game *game)
{
    int first = 2 * roll(game, DAYS / 2);
    send_log(game,
             ONE_OF(game, "inbox/Alfa.csv", "inbox/Alfa Star.csv", "inbox/Alfa mended.csv",
                    "inbox/Bravo.csv"),
             first, first + 2 + 2 * roll(game, 20));
}

static void edit_ships(Game *game)
{
    SAVE(game, "registry/ships.csv", "ship,series,group,aliases\n%s\nBravo,Ladoga,%s,\n%s",
         ONE_OF(game, "Alfa,Ladoga,Dry cargo,Aurora", "Aurora,Ladoga,Dry cargo,Alfa"),
         ONE_OF(game, "Dry cargo", "Liner"), ONE_OF(game, "", "Alfa Star,Ladoga,Liner,\n"));
}

static void edit_series(Game *game)
{
    SAVE(game, "registry/series.csv",
         "series,from,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,"
         "norm_aux,norm_port,power_factor,method\n"
         "Ladoga,,12000,7800,16,17,%s,0.232,0.028,0.022,0.85,norm\n"
         "Ladoga,2025-0%d,12000,7800,16,17,0.95,0.232,0.028,0.022,0.85,norm\n",
         ONE_OF(game, "0.95", "0.96", "1.05"), 2 + roll(game, 4));
}

static void edit_fuels(Game *game)
{
    SAVE(game, "registry/fuels.csv", "grade,aliases,calorific_factor\n%s,%s\n",
         ONE_OF(game, "hfo,heavy", "heavy,hfo"), ONE_OF(game, "1.37", "1.36"));
}

static void edit_prices(Game *game)
{
    SAVE(game, "registry/prices.csv", "year,grade,price\n2024,standard,%s\n",
         ONE_OF(game, "31000", "32000", ""));
}

static void edit_layout(Game *game)
{
    fake_office_save(&game->office, "layouts/gps.csv",
                     ONE_OF(game, "field,column\nmiles,gps miles\n",
                            "field,column\nground_miles,gps miles\n", NULL));
}

static void edit_passages(Game *game)
{
    int day = roll(game, DAYS);
    int days = 4 + roll(game, 40);
    SAVE(game, ONE_OF(game, "office/passages.csv", "office/more passages.csv"),
         "ship,departed,due,arrived,distance\n%s,%s,%s,%s,%d\n", ONE_OF(game, "Alfa", "Bravo"),
         time_text(noon_of(day)).text, time_text(noon_of(day + days - roll(game, 2))).text,
         roll(game, 4) == 0 ? "" : time_text(noon_of(day + days)).text, days * 330);
}

static void edit_statement(Game *game)
{
    SAVE(game, "inbox/statements.csv",
         "ship,month,underway_h,port_h,miles,fuel_std_t,power_factor,economy_laden_miles,"
         "economy_laden_h\nBravo,2025-0%d,480,192,7080,%d,0.7,3360,240\n",
         1 + roll(game, 5), 660 + roll(game, 40));
}

static void edit_pay(Game *game)
{
    SAVE(game, "registry/bonus.csv", "position,level,percent\nCaptain,ship,%d\n",
         1 + roll(game, 3));
    SAVE(game, "office/paid.csv", "period,position,ship,amount\n2025-Q1,Captain,Alfa,%d\n",
         1 + roll(game, 900));
}

/* What the program declines changes nothing. */
static void end_command(Game *game)
{
    ErrorKind kind = game->office.error.kind;
    if (kind == ERROR_USAGE || kind == ERROR_REFUSED)
        game->office.error = (Error){0};
    fake_office_close(&game->office);
}

static void rule_on_doubts(Game *game)
{
    Workspace *workspace = fake_office_open(&game->office, OPEN_TO_WRITE);
    Findings findings = {0};
    store_load_findings(workspace->store, LIVE, month_make(2025, 1 + roll(game, 4)),
                        &workspace->arena, &findings);
    EACH (finding, &findings)
        if (doubt_is_open(&finding->doubt) && workspace_is_sound(workspace) && roll(game, 2) == 0)
            game->rulings +=
                ruling_make(workspace, finding->doubt.id.text,
                            roll(game, 2) == 0 ? RULING_CONFIRM : RULING_STRIKE, "asked") != NULL;
    LIST_FREE(&findings);
    end_command(game);
}

static void withdraw_file(Game *game)
{
    const char *path =
        ONE_OF(game, "inbox/Alfa mended.csv", "inbox/Bravo.csv", "office/passages.csv");
    ImportOutcome outcome = {0};
    fake_office_save(&game->office, path, NULL);
    import_withdraw(fake_office_open(&game->office, OPEN_TO_WRITE), path, &outcome);
    import_outcome_free(&outcome);
    end_command(game);
}

static void close_month(Game *game)
{
    ClosingOutcome outcome = {0};
    closing_close(fake_office_open(&game->office, OPEN_TO_WRITE),
                  period_holding(PERIOD_MONTH, month_make(2025, 1 + roll(game, 2))),
                  (ClosingReasons){.strike = "no answer"}, &outcome);
    closing_outcome_free(&outcome);
    end_command(game);
}

static void begin(Game *game)
{
    fake_office_begin(&game->office);
    SAVE(game, "registry/ships.csv",
         "ship,series,group\nAlfa,Ladoga,Dry cargo\nBravo,Ladoga,Liner\n");
    SAVE(game, "registry/fuels.csv", "grade,calorific_factor\nhfo,1.37\n");
    edit_series(game);
    edit_prices(game);
    send_log(game, "inbox/Alfa.csv", 0, DAYS);
    send_log(game, "inbox/Bravo.csv", 20, DAYS - 20);
    ck_assert_uint_eq(fake_office_import(&game->office), 0);
}

static void play(uint64_t seed)
{
    static void (*const edits[])(Game *) = {
        edit_log,       edit_log,       edit_log,      edit_ships,    edit_series,    edit_fuels,
        edit_prices,    edit_layout,    edit_passages, edit_passages, edit_statement, edit_pay,
        rule_on_doubts, rule_on_doubts, withdraw_file, close_month};
    Game game = {.seed = seed};
    begin(&game);
    for (int step = 0; step < EDITS; step++) {
        int edit = roll(&game, COUNT(edits));
        edits[edit](&game);
        fake_office_import(&game.office);
        const char *difference = fake_office_verify(&game.office);
        ck_assert_msg(difference[0] == '\0', "seed %d, step %d, edit %d: %s", (int)seed, step, edit,
                      difference);
    }
    fake_office_end(&game.office);
}

/* SEEDS plays more games. */
START_TEST(the_store_equals_a_recount_after_every_edit)
{
    const char *seeds = getenv("SEEDS");
    for (uint64_t seed = seeds == NULL ? 3 : strtoull(seeds, NULL, 10); seed > 0; seed--)
        play(seed);
}
END_TEST

static size_t count_settled_doubts(Game *game)
{
    Workspace *workspace = fake_office_open(&game->office, OPEN_TO_READ);
    Findings findings = {0};
    for (int month = 1; month <= 4; month++)
        store_load_findings(workspace->store, LIVE, month_make(2025, month), &workspace->arena,
                            &findings);
    LIST_KEEP(&findings, finding, finding->doubt.ruling != RULING_NONE);
    size_t count = findings.count;
    LIST_FREE(&findings);
    fake_office_close(&game->office);
    return count;
}

START_TEST(rulings_survive_the_renaming_of_a_ship_and_a_grade)
{
    Game game = {.seed = 1};
    begin(&game);
    while (game.rulings < 4)
        rule_on_doubts(&game);
    size_t settled = count_settled_doubts(&game);
    ck_assert_uint_gt(settled, 0);
    SAVE(&game, "registry/ships.csv",
         "ship,series,group,aliases\nZenith,Ladoga,Dry cargo,Alfa\nBravo,Ladoga,Liner,\n");
    SAVE(&game, "registry/fuels.csv", "grade,aliases,calorific_factor\nheavy,hfo,1.37\n");
    ck_assert_uint_eq(fake_office_import(&game.office), 0);
    ck_assert_uint_eq(count_settled_doubts(&game), settled);
    ck_assert_str_eq(fake_office_verify(&game.office), "");
    fake_office_end(&game.office);
}
END_TEST

SUITE(random_edits, the_store_equals_a_recount_after_every_edit,
      rulings_survive_the_renaming_of_a_ship_and_a_grade)
