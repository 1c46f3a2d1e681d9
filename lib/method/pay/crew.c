#include "method/pay/crew.h"

#include "base/text.h"
#include "method/pay/adjustments.h"
#include "method/pay/division.h"
#include "method/pay/earnings.h"
#include "method/pay/renamings.h"

/* One edition's crew list. */
typedef struct {
    const Registry *edition;
    Chains by_post;
    size_t *persons; /* by row */
} CrewEdition;

enum { MOST_DAYS = 31 };

typedef struct {
    const Books *books;
    const People *people;
    Payroll *payroll;
    /* Each month's own, and each earlier one's for the year's correction. Those that have one
     * edition share the first's. */
    CrewEdition rosters[2 * 12];
    const CrewEdition *of_month[2][12];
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
static const CrewEdition *roster_of(BonusDivider *divider, Month month, Period settled)
{
    const CrewEdition **known = &divider->of_month[month < settled.first][month_number(month) - 1];
    if (*known != NULL)
        return *known;
    Arena *arena = &divider->payroll->arena;
    const Registry *today = divider->books->registry;
    PayTerms terms = books_pay_terms(divider->books, month, settled);
    const Registry *edition = lists_anyone(terms.edition, month) ? terms.edition : today;
    CrewEdition *roster = divider->rosters;
    while (roster->edition != NULL && roster->edition != edition)
        roster++;
    *known = roster;
    if (roster->edition != NULL)
        return roster;
    *roster =
        (CrewEdition){edition, .persons = arena_new(arena, edition->crew.count, sizeof(size_t))};
    EACH (tenure, &edition->crew) {
        chains_add(&roster->by_post, post_of_tenure(arena, today, tenure));
        roster->persons[tenure - edition->crew.items] =
            person_of_tenure(divider->people, tenure, edition == today ? TODAY : terms.record);
    }
    return roster;
}

/* One person's days in a post in one month. */
typedef struct {
    size_t person;
    const Tenure *tenure; /* NULL for nobody */
    uint32_t days;        /* a bit for each, the first lowest */
    double weights[MOST_DAYS];
} Service;

typedef LIST(Service) Services;

static void serve(Service *service, uint32_t days, double weight)
{
    service->days |= days;
    for (unsigned day = 0; day < MOST_DAYS; day++)
        service->weights[day] = ((days >> day) & 1U) != 0 ? weight : service->weights[day];
}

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

/* The old rules knew neither vacancies nor shares. */
static void list_services(const CrewEdition *roster, const char *post, Month month, bool is_old,
                          Services *services)
{
    Map by_person = {0};
    uint32_t empty_days = days_between(month_start(month), month_start(month + 1), month);
    EACH_IN_CHAIN (row, &roster->by_post, post) {
        const Tenure *tenure = &roster->edition->crew.items[row];
        if (!tenure_meets(tenure, month, month) || (tenure->is_vacancy && !is_old))
            continue;
        size_t person = roster->persons[row];
        size_t at = map_get(&by_person, &person, sizeof person);
        if (at >= services->count) {
            at = services->count;
            map_put(&by_person, &person, sizeof person, at);
            LIST_ADD(services, (Service){person, .tenure = tenure});
        }
        Service *service = &services->items[at];
        service->tenure = service->tenure->number[0] == '\0' ? tenure : service->tenure;
        serve(service, days_between(tenure->from, tenure->until, month),
              is_old ? 1 : figure_or(tenure->share, 1));
        empty_days &= ~service->days;
    }
    if (empty_days != 0) {
        LIST_ADD(services, (Service){.person = NOBODY});
        serve(LIST_LAST(services), empty_days, 1);
    }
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
    const CrewEdition *roster = roster_of(divider, month, bonus->settled);
    Services services = {0};
    double weights[MOST_DAYS] = {0};
    list_services(roster, post, month, books_keep_old_pay_rules(divider->books, bonus->settled),
                  &services);
    EACH (service, &services)
        for (size_t day = 0; day < MOST_DAYS; day++)
            weights[day] += service->weights[day];
    EACH (service, &services) {
        double *days = &share_of(divider, bonus, service)->days[month_number(month) - 1];
        for (size_t day = 0; day < MOST_DAYS; day++)
            *days += service->weights[day] > 0 ? service->weights[day] / weights[day] : 0;
        if (service->tenure == NULL && month >= bonus->settled.first && bonus->amount > 0 &&
            bonus_month(bonus, month)->tonnes > 0 && lists_anyone(roster->edition, month))
            note_vacancy(divider->payroll, bonus, month, *days);
    }
    LIST_FREE(&services);
}

void crew_share_bonuses(const Books *books, const People *people, Payroll *payroll)
{
    BonusDivider divider = {books, people, .payroll = payroll};
    earnings_settle(books, &payroll->settled);
    EACH (bonus, &payroll->settled) {
        size_t first = payroll->shares.count;
        bool is_old = books_keep_old_pay_rules(books, bonus->settled);
        const char *post =
            post_key(&payroll->arena, books->registry, bonus->ship, bonus->group, bonus->position);
        for (Month month = period_first_priced(bonus->settled); month <= bonus->settled.last;
             month++)
            if (month >= bonus->settled.first ? bonus_month(bonus, month)->has_rate
                                              : !is_old && bonus_month(bonus, month)->earned != 0)
                count_days(&divider, bonus, month, post);
        division_share_out(bonus, is_old, payroll->shares.items + first,
                           payroll->shares.count - first);
    }
    adjustments_apply(books, payroll);
    for (size_t i = 0; i < COUNT(divider.rosters); i++)
        chains_free(&divider.rosters[i].by_post);
    map_free(&divider.shares);
}
