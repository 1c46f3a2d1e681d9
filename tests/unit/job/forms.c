/* A decision is about what its author saw, whenever and by whatever clock the form is saved. */
#include "unit/job/small_office.h"

#include "base/text.h"
#include "job/gather/gather.h"
#include "store/decisions.h"

#include <fcntl.h>
#include <ftw.h>
#include <sys/stat.h>
#include <time.h>

#define APRIL period_holding(PERIOD_MONTH, 12 * 2025 + 3)
#define HEADINGS "decision,reason,by,doubt,period,form_code\n"

/* The pending list as someone has opened it: what follows `by` in each row, and April's figures. */
typedef struct {
    const char *doubt; /* NULL if it has none */
    const char *april; /* NULL if it is closed */
    double saving_t;
    double held_t;
    double bonuses;
} Form;

static Form open_form(void)
{
    Pending pending = {0};
    Form form = {0};
    ck_assert(gather_pending(fake_office_open(&office, OPEN_TO_READ), &pending));
    EACH (finding, &pending.doubts) {
        DoubtId id = finding->doubt.id;
        if (finding->code == FINDING_ECONOMY_TOO_SLOW)
            form.doubt =
                arena_format(&office.arena, "%s,2025-04,%s", id.text,
                             form_code_of_doubt(id, pending_count_rulings(&pending, id)).text);
    }
    EACH (open, &pending.periods)
        if (open->closable.period.kind == PERIOD_MONTH)
            form = (Form){form.doubt, arena_format(&office.arena, ",2025-04,%s", open->code.text),
                          open->closable.saving_t, open->closable.held_t, open->bonuses};
    pending_free(&pending);
    fake_office_close(&office);
    return form;
}

/* Either decision may be "". */
static void save_form(const char *path, Form form, const char *ruling, const char *closing)
{
    fake_office_save(&office, path,
                     arena_format(&office.arena, HEADINGS "%s,why,Head,%s\n%s,why,Head,%s\n",
                                  form.doubt == NULL ? "" : ruling,
                                  form.doubt == NULL ? ",," : form.doubt, closing, form.april));
}

/* The latest row's outcome. */
static const char *run(void)
{
    fake_office_run(&office);
    Decisions latest = {0};
    store_recent_decisions(fake_office_open(&office, OPEN_TO_READ)->store, 1, &office.arena,
                           &latest);
    const char *outcome =
        latest.count == 0 ? "" : message_in(&office.arena, latest.items[0].outcome, ENGLISH);
    LIST_FREE(&latest);
    fake_office_close(&office);
    return outcome;
}

#define assert_says(text, words)                                                                   \
    do {                                                                                           \
        const char *said = text;                                                                   \
        ck_assert_msg(strstr(said, words) != NULL, "%s", said);                                    \
    } while (0)

static Account april(double *bonus)
{
    Books books = {0};
    Bonuses bonuses = {0};
    ck_assert(
        gather_bonuses(fake_office_open(&office, OPEN_TO_READ), APRIL, NULL, &books, &bonuses));
    Account account = books.accounts.items[0];
    *bonus = bonuses.items[0].amount;
    LIST_FREE(&bonuses);
    books_free(&books);
    fake_office_close(&office);
    return account;
}

static void reopen(int occasion)
{
    fake_office_save(
        &office, "decisions/reopen.csv",
        arena_format(&office.arena,
                     "decision,period,reason,by,occasion\nreopen,2025-04,late,Head,%d\n",
                     occasion));
    const char *path = path_join(&office.arena, office.folder, "decisions/reopen.csv");
    const struct timespec later[] = {{.tv_sec = stamp_now_ns() / NANOSECONDS + 1},
                                     {.tv_sec = stamp_now_ns() / NANOSECONDS + 1}};
    nanosleep(&(struct timespec){.tv_nsec = NANOSECONDS / 100},
              NULL); /* a typed row goes by its file's time */
    ck_assert_int_eq(utimensat(AT_FDCWD, path, later, 0), 0);
    assert_says(run(), "reopened");
}

START_TEST(a_closing_is_declined_with_what_has_changed)
{
    static const char *const changes[][4] = {
        {"inbox/log.csv", "360,3375", "361,3375", "Changed: its figures, its bonuses."},
        {"registry/bonus.csv", "ship,1", "ship,2", "Changed: its bonuses."},
        {"registry/crew.csv", "Captain A", "Captain B", "Changed: its bonuses."},
        {"registry/prices.csv", "1000\n", "1000\n2026,standard,1300\n", "closed; head"}};
    for (size_t i = 0; i < COUNT(changes); i++) {
        small_office_begin(ECONOMY_DAY);
        Form form = open_form();
        small_office_edit(changes[i][0], changes[i][1], changes[i][2]);
        save_form("decisions/form.csv", form, "", "close");
        assert_says(run(), changes[i][3]);
        fake_office_end(&office);
    }
}
END_TEST

START_TEST(a_forms_own_rulings_spoil_none_of_its_codes_but_anothers_do)
{
    small_office_begin(NO_MILES_DAY);
    Form form = open_form();
    save_form("decisions/mine.csv", form, "confirm", "");
    run();
    save_form("decisions/theirs.csv", form, "", "close");
    assert_says(run(), "its doubts");
    save_form("decisions/theirs.csv", form, "strike", "close on the sure part");
    assert_says(run(), "the ruling in row 2 was declined");
    save_form("decisions/mine.csv", form, "strike", "");
    run();
    save_form("decisions/mine.csv", form, "strike", "close");
    assert_says(run(), "closed; head");
    double bonus = 0;
    ck_assert(april(&bonus).closed);
    ck_assert_near(bonus, CAPTAINS_BONUS * 9 / 10);
    fake_office_end(&office);
}
END_TEST

START_TEST(a_ruling_is_changed_after_a_reopening_and_an_old_form_closes_nothing_again)
{
    small_office_begin(NO_MILES_DAY);
    Form first = open_form();
    save_form("decisions/first.csv", first, "", "close on the sure part");
    assert_says(run(), "closed; head");
    reopen(1);
    save_form("decisions/copy.csv", first, "", "close on the sure part");
    run();
    double bonus = 0;
    ck_assert(!april(&bonus).closed);
    save_form("decisions/first.csv", open_form(), "confirm", "close");
    assert_says(run(), "closed; head");
    ck_assert_near(april(&bonus).savings.saving_t, first.saving_t);
    fake_office_end(&office);
}
END_TEST

START_TEST(only_its_own_words_pay_what_is_held)
{
    small_office_begin(NO_MILES_DAY);
    Form form = open_form();
    save_form("decisions/form.csv", form, "", "close");
    assert_says(run(), "Confirm or strike");
    save_form("decisions/form.csv", form, "", "close and pay what is held");
    assert_says(run(), " t released");
    ck_assert_near(april(&(double){0}).savings.saving_t, form.saving_t);
    fake_office_end(&office);
}
END_TEST

static int give_new_time(const char *path, const struct stat *status, int kind)
{
    (void)status, (void)kind;
    return utimensat(AT_FDCWD, path, NULL, 0);
}

typedef struct {
    uint64_t seed;
    Form open[3]; /* on three people's screens */
    int closings;
} Game;

static int roll(Game *game, int count)
{
    return (int)random_between(&game->seed, 0, count);
}

static void edit(Game *game)
{
    static const char *const days[] = {ECONOMY_DAY, NO_MILES_DAY, NO_MILES_DAY, PORT_DAY};
    if (roll(game, 2) == 0)
        small_office_log("inbox/log.csv", 30, days[roll(game, COUNT(days))], 8 + roll(game, 2));
    else
        fake_office_save(&office, "registry/bonus.csv",
                         arena_format(&office.arena, "position,level,percent\nCaptain,ship,%d\n",
                                      1 + roll(game, 2)));
}

/* A confirmation pays all that the form showed, and anything else its sure part. */
static void save_late(Game *game)
{
    static const char *const choices[][2] = {{"", "close"},
                                             {"", "close on the sure part"},
                                             {"strike", "close"},
                                             {"confirm", "close"},
                                             {"confirm", "close on the sure part"}};
    Form form = game->open[roll(game, COUNT(game->open))];
    const char *const *choice = choices[roll(game, COUNT(choices))];
    const char *path = arena_format(&office.arena, "decisions/%d.csv", roll(game, 3));
    save_form(path, form, form.held_t > 0 ? choice[0] : "", choice[1]);
    Time clock = stamp_now_ns() / NANOSECONDS + (roll(game, 3) - 1) * (400 * DAY);
    utimensat(AT_FDCWD, path_join(&office.arena, office.folder, path),
              (const struct timespec[]){{clock}, {clock}}, 0);
    run();
    double bonus = 0;
    Account account = april(&bonus);
    if (!account.closed)
        return;
    double sure_t = form.saving_t - form.held_t;
    double shown_t = text_is(choice[0], "confirm") ? form.saving_t : sure_t;
    ck_assert_near(account.savings.saving_t, shown_t);
    ck_assert_double_eq_tol(bonus, form.bonuses * shown_t / sure_t, 0.02);
    reopen(++game->closings);
}

START_TEST(no_closing_freezes_an_amount_that_its_author_was_not_shown)
{
    Game game = {.seed = 1};
    small_office_begin(NO_MILES_DAY);
    run();
    for (size_t i = 0; i < COUNT(game.open); i++)
        game.open[i] = open_form();
    for (int step = 0; step < 90; step++) {
        int choice = roll(&game, 10);
        if (choice < 4) {
            game.open[roll(&game, COUNT(game.open))] = open_form();
        } else if (choice < 8) {
            save_late(&game);
        } else {
            if (choice == 8)
                edit(&game);
            else
                ck_assert_int_eq(ftw(office.folder, give_new_time, 8), 0); /* as cp -r does */
            run();
            ck_assert(!april(&(double){0}).closed);
        }
    }
    ck_assert_int_ge(game.closings, 4);
    const char *difference = fake_office_verify(&office);
    ck_assert_str_eq(difference, "");
    fake_office_end(&office);
}
END_TEST

SUITE(forms, a_closing_is_declined_with_what_has_changed,
      a_forms_own_rulings_spoil_none_of_its_codes_but_anothers_do,
      a_ruling_is_changed_after_a_reopening_and_an_old_form_closes_nothing_again,
      only_its_own_words_pay_what_is_held,
      no_closing_freezes_an_amount_that_its_author_was_not_shown)
