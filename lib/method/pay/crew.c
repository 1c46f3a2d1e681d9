#include "method/pay/crew.h"

#include "base/text.h"
#include "method/standard/app10_bonus.h"

/* One month's crew list, as chains of the rows that have the same post. */
typedef struct {
    const Registry *edition;
    Map firsts;
    size_t *next;
    bool has_people;
} Roster;

const char *post_key(Arena *arena, size_t ship, const char *group, const char *position)
{
    return arena_format(arena, "%zu\n%s\n%s", ship, ship == NO_SHIP ? text_fold(arena, group) : "",
                        text_fold(arena, position));
}

static bool serves_in(const Tenure *tenure, Month first, Month last)
{
    return tenure->from < month_start(last + 1) && tenure->until >= month_start(first);
}

static bool lists_anyone(const Registry *registry, Month month)
{
    EACH (tenure, &registry->crew)
        if (serves_in(tenure, month, month))
            return true;
    return false;
}

/* A closed month keeps its people, unless it was closed before any were listed. */
static Roster roster_of(const Books *books, Month month, Arena *arena)
{
    const Registry *edition = lists_anyone(books_edition(books, month), month)
                                  ? books_edition(books, month)
                                  : books->registry;
    Roster roster = {edition, .next = arena_new(arena, edition->crew.count, sizeof(size_t))};
    for (size_t i = edition->crew.count; i-- > 0;) {
        const Tenure *tenure = &edition->crew.items[i];
        size_t ship = registry_find_ship(books->registry, tenure->ship);
        if (!serves_in(tenure, month, month) || (ship == NOT_FOUND && tenure->ship[0] != '\0'))
            continue;
        const char *key = post_key(arena, ship, tenure->group, tenure->position);
        roster.next[i] = map_get_text(&roster.firsts, key);
        map_put_text(&roster.firsts, key, i);
        roster.has_people = true;
    }
    return roster;
}

/* Among those from `first` on, which are one bonus's; made if there is none yet. */
static size_t share_of(Payroll *payroll, size_t first, const Bonus *bonus, const char *person,
                       const char *number)
{
    for (size_t at = first; at < payroll->shares.count; at++) {
        Share *share = &payroll->shares.items[at];
        if (text_is(share->person, person) &&
            (text_is(share->number, number) || share->number[0] == '\0' || number[0] == '\0')) {
            share->number = number[0] != '\0' ? number : share->number;
            return at;
        }
    }
    LIST_ADD(&payroll->shares, (Share){bonus, person, .number = number});
    return payroll->shares.count - 1;
}

static void count_days(Payroll *payroll, size_t first, const Bonus *bonus, Month month,
                       const Roster *roster, const char *post)
{
    size_t chain = map_get_text(&roster->firsts, post);
    LIST(size_t) holders = {0};
    double empty_days = 0;
    for (Time day = month_start(month), end = month_start(month + 1); day < end; day += DAY) {
        holders.count = 0;
        for (size_t i = chain; roster->has_people && i != NOT_FOUND; i = roster->next[i]) {
            const Tenure *tenure = &roster->edition->crew.items[i];
            if (day < tenure->from || day > tenure->until)
                continue;
            size_t share = share_of(payroll, first, bonus, tenure->person, tenure->number);
            LIST_KEEP(&holders, other, *other != share);
            LIST_ADD(&holders, share);
        }
        empty_days += holders.count == 0;
        if (holders.count == 0)
            LIST_ADD(&holders, share_of(payroll, first, bonus, "", ""));
        EACH (holder, &holders)
            payroll->shares.items[*holder].days[month - bonus->settled.first] +=
                1 / (double)holders.count;
    }
    LIST_FREE(&holders);
    if (empty_days > 0 && roster->has_people)
        LIST_ADD(&payroll->findings,
                 (Finding){FINDING_POST_EMPTY, month, bonus->ship, .figures = {empty_days},
                           .text = bonus->level == LEVEL_GROUP
                                       ? arena_format(&payroll->arena, "%s, %s", bonus->position,
                                                      bonus->group)
                                       : bonus->position});
}

typedef struct {
    double exact; /* in kopecks */
    double most;
    double given;
} Portion;

/* Whole kopecks that add up to the sum: each odd one goes to whoever is owed most. */
static void deal_out(Portion *portions, size_t count, double sum)
{
    int64_t left = llround(100 * sum);
    for (size_t i = 0; i < count; i++) {
        portions[i].given = fmin(floor(portions[i].exact + 1e-6), portions[i].most);
        left -= llround(portions[i].given);
    }
    while (left > 0) {
        Portion *next = NULL;
        for (Portion *each = portions; each < portions + count; each++)
            if (each->given < each->most &&
                (next == NULL || each->exact - each->given > next->exact - next->given + 1e-6))
                next = each;
        if (next == NULL)
            break;
        int64_t step = left > (int64_t)count ? SMALLER(left, llround(next->most - next->given)) : 1;
        next->given += (double)step;
        left -= step;
    }
}

/* What is held rests on the held months, so it falls on those who served in them. The year's
 * correction has no month of its own, and is spread as the bonus is. */
static void divide(const Bonus *bonus, Share *shares, size_t count)
{
    size_t months = bonus->settled.kind;
    double tonnes = 0;
    double held = fmax(0, bonus->earlier.held_money);
    for (size_t i = 0; i < months; i++) {
        tonnes += bonus->months[i].tonnes;
        held += fmax(0, bonus->months[i].held_money);
    }
    double hours =
        hours_between(month_start(bonus->settled.first), month_start(bonus->settled.last + 1));
    Portion *due = memory_new(2 * count, sizeof *due);
    Portion *kept = due + count;
    for (size_t at = 0; at < count; at++) {
        for (size_t i = 0; i < months; i++) {
            double month_h = month_hours(bonus->settled.first + (Month)i);
            double weight = tonnes > 0 ? bonus->months[i].tonnes / tonnes : month_h / hours;
            double served = 24 * shares[at].days[i] / month_h;
            shares[at].parts[i] = weight * served;
            due[at].exact += 100 * bonus->amount * weight * served;
            kept[at].exact += held > 0 ? 100 * bonus->held_amount * served *
                                             (fmax(0, bonus->months[i].held_money) +
                                              weight * fmax(0, bonus->earlier.held_money)) /
                                             held
                                       : 0;
        }
        due[at].most = 100 * bonus->amount + 1;
        shares[at].amount = shares[at].held_amount = EMPTY;
    }
    if (!is_empty(bonus->amount)) {
        deal_out(due, count, bonus->amount);
        for (size_t at = 0; at < count; at++)
            kept[at].most = due[at].given;
        deal_out(kept, count, bonus->held_amount);
        for (size_t at = 0; at < count; at++) {
            shares[at].amount = due[at].given / 100;
            shares[at].held_amount = kept[at].given / 100;
        }
    }
    free(due);
}

static void check_pair(const Books *books, const Tenure *earlier, const Tenure *later,
                       Findings *findings)
{
    if (earlier->until >= later->from && earlier->ship != later->ship)
        LIST_ADD(findings,
                 (Finding){FINDING_TWO_SHIPS, LARGER(month_of(later->from), books->period.first),
                           registry_find_ship(books->registry, later->ship), later->origin.file,
                           later->origin.line,
                           .figures = {line_number(earlier->origin.line), (double)later->from},
                           .text = earlier->ship});
}

/* The rows so far that have the same text, the latest first. */
typedef struct {
    Map latest;
    size_t *before;
} Chains;

static void chains_add(Chains *chains, const char *text, size_t row)
{
    chains->before[row] = text[0] == '\0' ? NOT_FOUND : map_get_text(&chains->latest, text);
    map_put_text(&chains->latest, text, row);
}

/* The list is in order of `from`. Two rows are one person's by their numbers, or failing those by
 * name. */
static void check_ships_at_once(const Books *books, Payroll *payroll)
{
    const Tenure *crew = books->registry->crew.items;
    size_t count = books->registry->crew.count;
    Chains numbers = {.before = arena_new(&payroll->arena, count, sizeof(size_t))};
    Chains names = {.before = arena_new(&payroll->arena, count, sizeof(size_t))};
    for (size_t row = 0; row < count; row++) {
        if (crew[row].ship[0] == '\0' ||
            !serves_in(&crew[row], books->period.first, books->period.last))
            continue;
        chains_add(&numbers, crew[row].number, row);
        chains_add(&names, crew[row].person, row);
        for (size_t other = numbers.before[row]; other != NOT_FOUND; other = numbers.before[other])
            check_pair(books, &crew[other], &crew[row], &payroll->findings);
        for (size_t other = names.before[row]; other != NOT_FOUND; other = names.before[other])
            if (crew[other].number[0] == '\0' || crew[row].number[0] == '\0')
                check_pair(books, &crew[other], &crew[row], &payroll->findings);
    }
    map_free(&numbers.latest);
    map_free(&names.latest);
}

void crew_share_bonuses(const Books *books, Payroll *payroll)
{
    Roster rosters[12] = {0};
    for (Month month = books->period.first; month <= books->period.last; month++)
        rosters[month_number(month) - 1] = roster_of(books, month, &payroll->arena);
    bonuses_settle(books, &payroll->settled);
    EACH (bonus, &payroll->settled) {
        size_t first = payroll->shares.count;
        const char *post = post_key(&payroll->arena, bonus->ship, bonus->group, bonus->position);
        for (Month month = bonus->settled.first; month <= bonus->settled.last; month++)
            count_days(payroll, first, bonus, month, &rosters[month_number(month) - 1], post);
        divide(bonus, payroll->shares.items + first, payroll->shares.count - first);
    }
    check_ships_at_once(books, payroll);
    for (size_t i = 0; i < COUNT(rosters); i++)
        map_free(&rosters[i].firsts);
}
