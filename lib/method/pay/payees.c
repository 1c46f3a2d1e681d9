#include "method/pay/payees.h"

#include "base/text.h"
#include "method/pay/crew.h"
#include "method/pay/renamings.h"

typedef struct {
    const People *people;
    const Registry *today;
    Arena arena;
    size_t *persons; /* by row of today's crew list */
    Chains by_post;  /* those rows */
    Chains by_holder;
} PayeeFinder;

/* A search for one person: it fails on finding a second. */
typedef struct {
    size_t person;
    bool has_several;
} PersonSearch;

static void offer(PersonSearch *choice, size_t person)
{
    choice->has_several |= choice->person != NOBODY && choice->person != person;
    choice->person = person;
}

static size_t chosen(PersonSearch choice)
{
    return choice.has_several ? NOBODY : choice.person;
}

const char *payee_post(Arena *arena, const Registry *today, const Payment *payment)
{
    return post_key(arena, today, registry_find_ship(today, payment->ship), payment->group,
                    payment->position);
}

const char *payee_key(Arena *arena, const Payment *payment)
{
    return payment->person_id != NOBODY
               ? arena_format(arena, "%zu", payment->person_id)
               : arena_format(arena, "?%s\n%s", name_key(arena, payment->person),
                              number_key(arena, payment->number));
}

static const char *holder_key(PayeeFinder *finder, const char *post, size_t person)
{
    return arena_format(&finder->arena, "%s\n%zu", post, person);
}

/* In the quarters that the payment counts in, or that Q4 corrects. */
static bool held_post(PayeeFinder *finder, size_t person, const char *post, Period period)
{
    EACH_IN_CHAIN (row, &finder->by_holder, holder_key(finder, post, person))
        if (tenure_meets(&finder->today->crew.items[row],
                         period_first_priced(period_holding(PERIOD_QUARTER, period.first)),
                         period_holding(PERIOD_QUARTER, period.last).last))
            return true;
    return false;
}

/* Among the listings of one name or number, and of `number` if that is not NULL. The post's own
 * people come first; then the list as it was when the payment came, so that no later change moves
 * it; then today's list; then any. */
static size_t choose(PayeeFinder *finder, const Payment *payment, const char *post,
                     const Chains *chains, const char *key, const char *number)
{
    enum { THEN, NOW, EVER, TIMES };
    PersonSearch choices[2 * TIMES];
    for (size_t i = 0; i < COUNT(choices); i++)
        choices[i] = (PersonSearch){.person = NOBODY};
    EACH_IN_CHAIN (at, chains, key) {
        const Listing *listing = &finder->people->listings.items[at];
        if (number != NULL && !text_is(listing->number, number))
            continue;
        size_t time = listing_holds(listing, payment->header.parsed->version) ? THEN
                      : listing->until == 0                                   ? NOW
                                                                              : EVER;
        bool is_holder = held_post(finder, listing->person, post, payment->period);
        offer(&choices[(is_holder ? 0 : TIMES) + time], listing->person);
    }
    for (size_t i = 0; i < COUNT(choices); i++)
        if (choices[i].person != NOBODY)
            return chosen(choices[i]);
    return NOBODY;
}

static bool has_key(const Chains *chains, const char *key)
{
    return map_get_text(&chains->latest, key) != NOT_FOUND;
}

static size_t find_named(PayeeFinder *finder, const Payment *payment, const char *post)
{
    const People *people = finder->people;
    const char *name = name_key(&finder->arena, payment->person);
    const char *number = number_key(&finder->arena, payment->number);
    bool is_known_name = has_key(&people->by_name, name);
    /* With no column of its own, a number may stand in that of the name. */
    if (number[0] == '\0' && !is_known_name)
        number = number_key(&finder->arena, payment->person);
    if (!is_known_name)
        return choose(finder, payment, post, &people->by_number, number, NULL);
    if (number[0] == '\0')
        return choose(finder, payment, post, &people->by_name, name, NULL);
    /* A known name with another's number fits nobody. */
    return choose(finder, payment, post, &people->by_name, name,
                  has_key(&people->by_number, number) ? number : "");
}

static size_t find_only_holder(const PayeeFinder *finder, const Payment *payment, const char *post)
{
    PersonSearch choice = {.person = NOBODY};
    EACH_IN_CHAIN (row, &finder->by_post, post)
        if (!finder->today->crew.items[row].is_vacancy &&
            tenure_meets(&finder->today->crew.items[row], payment->period.first,
                         payment->period.last))
            offer(&choice, finder->persons[row]);
    return chosen(choice);
}

void payees_find(Payments *payments, const People *people, const Registry *today)
{
    PayeeFinder finder = {.people = people, .today = today};
    finder.persons = arena_new(&finder.arena, today->crew.count, sizeof *finder.persons);
    EACH (tenure, &today->crew) {
        const char *post = post_of_tenure(&finder.arena, today, tenure);
        size_t person = person_of_tenure(people, tenure, TODAY);
        finder.persons[tenure - today->crew.items] = person;
        chains_add(&finder.by_post, post);
        chains_add(&finder.by_holder, holder_key(&finder, post, person));
    }
    EACH (payment, payments) {
        const char *post = payee_post(&finder.arena, today, payment);
        payment->person_id = payment_is_named(payment) ? find_named(&finder, payment, post)
                                                       : find_only_holder(&finder, payment, post);
    }
    chains_free(&finder.by_post);
    chains_free(&finder.by_holder);
    arena_free(&finder.arena);
}

/* As for a payment that names no post. */
void payees_find_adjusted(Adjustments *adjustments, const People *people, const Registry *today)
{
    PayeeFinder finder = {.people = people, .today = today};
    EACH (adjustment, adjustments)
        adjustment->person_id = find_named(&finder,
                                           &(Payment){.header = adjustment->header,
                                                      .period = adjustment->period,
                                                      .person = adjustment->person,
                                                      .number = ""},
                                           "");
    arena_free(&finder.arena);
}
