#include "method/pay/renamings.h"

#include "base/text.h"

typedef struct {
    People *people;
    People list;     /* the edition's own listings; a `person` of NOBODY is yet to be found */
    bool *is_listed; /* by person: found in the list so far */
} RenameTracker;

/* The crew is in order of `from`, so a pair's first row is its earliest. */
static void list_crew(const Registry *registry, int64_t edition, People *list)
{
    Arena arena = {0};
    EACH (tenure, &registry->crew) {
        Listing listing = {NOBODY, number_key(&arena, tenure->number),
                           name_key(&arena, tenure->person), tenure->from, .since = edition};
        if (people_listing(list, listing.number, listing.name, TODAY) == NULL)
            people_add(list, listing);
    }
    arena_free(&arena);
}

static bool is_free(const RenameTracker *tracker, size_t person)
{
    return !tracker->is_listed[person];
}

static size_t as_before(const RenameTracker *tracker, const Listing *listing)
{
    const Listing *old = people_listing(tracker->people, listing->number, listing->name, TODAY);
    return old != NULL && old->until == 0 ? old->person : NOBODY;
}

static size_t come_back(const RenameTracker *tracker, const Listing *listing)
{
    const Listing *old = people_listing(tracker->people, listing->number, listing->name, TODAY);
    return old != NULL && is_free(tracker, old->person) ? old->person : NOBODY;
}

/* A number was added or taken out, was mended in the same row, or had been another's. Otherwise a
 * different number is a namesake's. */
static size_t renumbered(const RenameTracker *tracker, const Listing *listing)
{
    size_t found = NOBODY;
    EACH_IN_CHAIN (at, &tracker->list.by_name, listing->name) {
        const Listing *namesake = &tracker->list.listings.items[at];
        if (namesake != listing && namesake->person == NOBODY && namesake->number[0] != '\0')
            return NOBODY;
    }
    EACH_IN_CHAIN (at, &tracker->people->by_name, listing->name) {
        const Listing *old = &tracker->people->listings.items[at];
        bool is_mended = old->number[0] == '\0' || listing->number[0] == '\0' ||
                         old->first_day == listing->first_day ||
                         map_get_text(&tracker->list.by_number.latest, old->number) != NOT_FOUND;
        if (!is_free(tracker, old->person) || !is_mended)
            continue;
        if (found != NOBODY && found != old->person)
            return NOBODY;
        found = old->person;
    }
    return found;
}

static size_t renamed(const RenameTracker *tracker, const Listing *listing)
{
    EACH_IN_CHAIN (at, &tracker->people->by_number, listing->number)
        if (is_free(tracker, tracker->people->listings.items[at].person))
            return tracker->people->listings.items[at].person;
    return NOBODY;
}

/* Rows with no number are those of the one person who has that name and a number. */
static const Listing *other_half(const RenameTracker *tracker, const Listing *listing)
{
    const Listing *other = NULL;
    EACH_IN_CHAIN (at, &tracker->list.by_name, listing->name) {
        if (&tracker->list.listings.items[at] == listing)
            continue;
        if (other != NULL)
            return NULL;
        other = &tracker->list.listings.items[at];
    }
    return other != NULL && (other->number[0] == '\0' || listing->number[0] == '\0') ? other : NULL;
}

static size_t as_other_half(const RenameTracker *tracker, const Listing *listing)
{
    const Listing *other = other_half(tracker, listing);
    return other == NULL ? NOBODY : other->person;
}

static void find_people(RenameTracker *tracker)
{
    static size_t (*const ways[])(const RenameTracker *, const Listing *) = {as_before, come_back,
                                                                             renumbered, renamed};
    for (size_t way = 0; way < COUNT(ways); way++) {
        EACH (listing, &tracker->list.listings) {
            if (listing->person == NOBODY)
                listing->person = ways[way](tracker, listing);
            if (listing->person != NOBODY)
                tracker->is_listed[listing->person] = true;
        }
    }
    size_t next = tracker->people->count;
    EACH (listing, &tracker->list.listings) {
        if (listing->person == NOBODY)
            listing->person = as_other_half(tracker, listing);
        if (listing->person == NOBODY)
            listing->person = next++;
    }
}

/* Two names under one number are kept apart, until one of them takes over the other's rows. */
static void merge_if_taken_over(RenameTracker *tracker, const Listing *gone)
{
    size_t person = gone->person;
    EACH_IN_CHAIN (at, &tracker->list.by_number, gone->number) {
        const Listing *heir = &tracker->list.listings.items[at];
        const Listing *before = people_listing(tracker->people, heir->number, heir->name, TODAY);
        if (before == NULL || heir->first_day != gone->first_day ||
            before->first_day == gone->first_day)
            continue;
        EACH (listing, &tracker->people->listings)
            listing->person = listing->person == person ? heir->person : listing->person;
    }
}

bool people_follow(People *people, const Registry *registry, int64_t edition)
{
    RenameTracker tracker = {people, .is_listed = memory_new(people->count + 1, sizeof(bool))};
    list_crew(registry, edition, &tracker.list);
    find_people(&tracker);
    bool has_changed = false;
    EACH (old, &people->listings) {
        if (old->until != 0 || people_listing(&tracker.list, old->number, old->name, TODAY) != NULL)
            continue;
        if (is_free(&tracker, old->person))
            merge_if_taken_over(&tracker, old);
        old->until = edition;
        has_changed = true;
    }
    EACH (listing, &tracker.list.listings) {
        Listing *old = people_listing(people, listing->number, listing->name, TODAY);
        has_changed |= old == NULL || old->until != 0 || old->first_day != listing->first_day;
        if (old != NULL && old->until == 0)
            old->first_day = listing->first_day;
        else
            people_add(people, *listing);
    }
    people_free(&tracker.list);
    free(tracker.is_listed);
    return has_changed;
}

size_t person_of_tenure(const People *people, const Tenure *tenure, int64_t edition)
{
    Arena arena = {0};
    const Listing *listing = people_listing(people, number_key(&arena, tenure->number),
                                            name_key(&arena, tenure->person), edition);
    arena_free(&arena);
    return listing == NULL ? NOBODY : listing->person;
}

/* The group's new name, if all its ships went to one that is new; else its own. */
static const char *successor_of(const Registry *before, const Registry *next, const char *group)
{
    const char *successor = NULL;
    EACH (posting, &before->postings) {
        size_t ship =
            text_is(posting->group, group) ? registry_find_ship(next, posting->ship) : NOT_FOUND;
        const Posting *now =
            ship == NOT_FOUND ? NULL : registry_posting(&next->ships.items[ship], posting->from);
        if (now == NULL)
            continue;
        if (successor != NULL && !text_is(successor, now->group))
            return group;
        successor = now->group;
    }
    return successor != NULL && registry_find_group(before, successor) == NULL ? successor : group;
}

static void add_former_group(Registry *next, const char *name, const char *successor)
{
    if (registry_group_today(next, name) == NULL)
        LIST_ADD(&next->former_groups, (FormerGroup){arena_text(&next->arena, name),
                                                     arena_text(&next->arena, successor)});
}

void groups_follow(const Registry *before, Registry *next)
{
    next->former_groups.count = 0;
    EACH (posting, &before->postings)
        if (registry_group_today(next, posting->group) == NULL)
            add_former_group(next, posting->group, successor_of(before, next, posting->group));
    EACH (former, &before->former_groups) {
        add_former_group(next, former->name, registry_group_name(next, former->successor));
    }
}
