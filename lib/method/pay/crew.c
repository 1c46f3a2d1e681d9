#include "method/pay/crew.h"

#include "base/text.h"
#include "method/pay/bonuses.h"
#include "method/pay/renamings.h"

/* One edition's crew list. */
typedef struct {
    const Registry *edition;
    Chains by_post;
    size_t *persons; /* by row */
} CrewEdition;

typedef struct {
    Payroll *payroll;
    CrewEdition rosters[12]; /* by month; months that have one edition share the first's */
    const CrewEdition *of_month[12];
    bool has_people[12];
    Map shares; /* by bonus and person */
} BonusDivider;

const char *post_key(Arena *arena, const Registry *today, size_t ship, const char *group,
                     const char *position)
{
    const char *name = ship != NO_SHIP || group[0] == '\0' ? "" : registry_group_name(today, group);
    return arena_format(arena, "%zu\n%s\n%s", ship, text_fold(arena, name),
                        text_fold(arena, position));
}

const char *post_of_tenure(Arena *arena, const Registry *today, const Tenure *tenure)
{
    size_t ship = registry_find_ship(today, tenure->ship);
    return ship == NOT_FOUND && tenure->ship[0] != '\0'
               ? ""
               : post_key(arena, today, ship, tenure->group, tenure->position);
}

const char *post_text(Arena *arena, size_t ship, const char *group, const char *position)
{
    return ship == NO_SHIP && group[0] != '\0' ? arena_format(arena, "%s, %s", position, group)
                                               : position;
}

static bool lists_anyone(const Registry *registry, Month month)
{
    EACH (tenure, &registry->crew)
        if (tenure_meets(tenure, month, month))
            return true;
    return false;
}

/* A closed month keeps its people, unless it was closed before any were listed. */
static void find_roster(BonusDivider *divider, const Books *books, const People *people,
                        Month month)
{
    Arena *arena = &divider->payroll->arena;
    const Registry *edition = lists_anyone(books_edition(books, month), month)
                                  ? books_edition(books, month)
                                  : books->registry;
    int at = month_number(month) - 1;
    divider->has_people[at] = lists_anyone(edition, month);
    CrewEdition *roster = divider->rosters;
    while (roster->edition != NULL && roster->edition != edition)
        roster++;
    divider->of_month[at] = roster;
    if (roster->edition != NULL)
        return;
    *roster =
        (CrewEdition){edition, .persons = arena_new(arena, edition->crew.count, sizeof(size_t))};
    int64_t record = edition == books->registry ? TODAY : books_closing(books, month)->edition;
    EACH (tenure, &edition->crew) {
        chains_add(&roster->by_post, post_of_tenure(arena, books->registry, tenure));
        roster->persons[tenure - edition->crew.items] = person_of_tenure(people, tenure, record);
    }
}

/* One person's days in a post in one month. */
typedef struct {
    size_t person;
    const Tenure *tenure; /* NULL for nobody */
    uint32_t days;        /* a bit for each, the first lowest */
} Service;

typedef LIST(Service) Services;

static uint32_t days_between(Time first, Time last, Month month)
{
    Time start = month_start(month);
    int64_t from = (LARGER(first, start) - start) / DAY;
    int64_t end = (SMALLER(last, month_start(month + 1) - DAY) - start) / DAY + 1;
    return (uint32_t)(((uint64_t)1 << end) - ((uint64_t)1 << from));
}

/* In the order in which they took the post in that month. */
static int service_order(const void *left, const void *right)
{
    const Service *a = left;
    const Service *b = right;
    int order = COMPARE(__builtin_ctz(a->days), __builtin_ctz(b->days));
    return order != 0 ? order : COMPARE(a->tenure, b->tenure);
}

static void list_services(const CrewEdition *roster, const char *post, Month month,
                          Services *services)
{
    Map by_person = {0};
    uint32_t empty_days = days_between(month_start(month), month_start(month + 1), month);
    EACH_IN_CHAIN (row, &roster->by_post, post) {
        const Tenure *tenure = &roster->edition->crew.items[row];
        if (!tenure_meets(tenure, month, month))
            continue;
        Service service = {roster->persons[row], tenure,
                           days_between(tenure->from, tenure->until, month)};
        empty_days &= ~service.days;
        size_t at = map_get(&by_person, &service.person, sizeof service.person);
        if (at < services->count) {
            Service *same = &services->items[at];
            same->days |= service.days;
            same->tenure = same->tenure->number[0] == '\0' ? tenure : same->tenure;
            continue;
        }
        map_put(&by_person, &service.person, sizeof service.person, services->count);
        LIST_ADD(services, service);
    }
    if (empty_days != 0)
        LIST_ADD(services, (Service){NOBODY, NULL, empty_days});
    LIST_SORT(services, service_order);
    map_free(&by_person);
}

/* Made if there is none yet. */
static Share *share_of(BonusDivider *divider, const Bonus *bonus, const Service *service)
{
    Payroll *payroll = divider->payroll;
    const size_t key[] = {(size_t)(bonus - payroll->settled.items), service->person};
    if (map_get(&divider->shares, key, sizeof key) == NOT_FOUND) {
        map_put(&divider->shares, key, sizeof key, payroll->shares.count);
        LIST_ADD(&payroll->shares, (Share){bonus, service->person, "", .number = ""});
    }
    Share *share = &payroll->shares.items[map_get(&divider->shares, key, sizeof key)];
    const Tenure *tenure = service->tenure;
    if (tenure != NULL) {
        share->person = tenure->person;
        share->number =
            number_key(&payroll->arena, tenure->number)[0] != '\0' ? tenure->number : share->number;
    }
    return share;
}

/* A post is told once, from the first month in which it was empty. */
static void note_vacancy(Payroll *payroll, const Bonus *bonus, Month month, double days)
{
    const char *post = post_text(&payroll->arena, bonus->ship, bonus->group, bonus->position);
    EACH (finding, &payroll->findings) {
        if (finding->code == FINDING_POST_EMPTY && finding->ship == bonus->ship &&
            text_is(finding->text, post)) {
            finding->vacant_days += days;
            return;
        }
    }
    LIST_ADD(&payroll->findings, (Finding){.code = FINDING_POST_EMPTY,
                                           .month = month,
                                           .ship = bonus->ship,
                                           .vacant_days = days,
                                           .text = post});
}

static void count_days(BonusDivider *divider, const Bonus *bonus, Month month, const char *post)
{
    enum { MOST_DAYS = 31 };
    Payroll *payroll = divider->payroll;
    int at = month_number(month) - 1;
    Services services = {0};
    double holders[MOST_DAYS] = {0};
    list_services(divider->of_month[at], post, month, &services);
    EACH (service, &services)
        for (unsigned day = 0; day < MOST_DAYS; day++)
            holders[day] += (service->days >> day) & 1U;
    EACH (service, &services) {
        double *days = &share_of(divider, bonus, service)->days[month - bonus->settled.first];
        for (unsigned day = 0; day < MOST_DAYS; day++)
            *days += ((service->days >> day) & 1U) != 0 ? 1 / holders[day] : 0;
        if (service->tenure == NULL && divider->has_people[at] && bonus->amount > 0 &&
            bonus->months[month - bonus->settled.first].tonnes > 0)
            note_vacancy(payroll, bonus, month, *days);
    }
    LIST_FREE(&services);
}

typedef struct {
    double exact; /* in kopecks */
    double most;
    double given;
} Portion;

static int most_owed_first(const void *left, const void *right)
{
    const Portion *a = *(Portion *const *)left;
    const Portion *b = *(Portion *const *)right;
    int order = COMPARE(round(1e6 * (b->exact - b->given)), round(1e6 * (a->exact - a->given)));
    return order != 0 ? order : COMPARE(a, b);
}

/* Whole kopecks that add up to the sum: each odd one goes to whoever is owed most. */
static void deal_out(Portion *portions, size_t count, double sum)
{
    LIST(Portion *) open = {0};
    int64_t left = llround(100 * sum);
    for (size_t i = 0; i < count; i++) {
        portions[i].given = fmin(floor(portions[i].exact + 1e-6), portions[i].most);
        left -= llround(portions[i].given);
        LIST_ADD(&open, &portions[i]);
    }
    while (left > 0 && open.count > 0) {
        LIST_KEEP(&open, each, (*each)->given < (*each)->most);
        LIST_SORT(&open, most_owed_first);
        EACH (each, &open) {
            Portion *next = *each;
            int64_t step =
                SMALLER(left, left > (int64_t)count ? llround(next->most - next->given) : 1);
            next->given += (double)step;
            left -= step;
        }
    }
    LIST_FREE(&open);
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

void crew_share_bonuses(const Books *books, const People *people, Payroll *payroll)
{
    BonusDivider divider = {.payroll = payroll};
    for (Month month = books->period.first; month <= books->period.last; month++)
        find_roster(&divider, books, people, month);
    bonuses_settle(books, &payroll->settled);
    EACH (bonus, &payroll->settled) {
        size_t first = payroll->shares.count;
        const char *post =
            post_key(&payroll->arena, books->registry, bonus->ship, bonus->group, bonus->position);
        for (Month month = bonus->settled.first; month <= bonus->settled.last; month++)
            count_days(&divider, bonus, month, post);
        divide(bonus, payroll->shares.items + first, payroll->shares.count - first);
    }
    for (size_t i = 0; i < COUNT(divider.rosters); i++)
        chains_free(&divider.rosters[i].by_post);
    map_free(&divider.shares);
}
