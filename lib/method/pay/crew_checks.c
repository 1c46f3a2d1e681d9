#include "method/pay/crew_checks.h"

#include "base/text.h"
#include "method/pay/crew.h"
#include "method/pay/positions.h"
#include "method/pay/renamings.h"

enum { LONGEST_HANDOVER_DAYS = 7 };

/* The list is in order of `from`, so each row need only be set against the earlier one that lasts
 * longest. Each map leads to such a row. */
typedef struct {
    const Books *books;
    const Tenure *crew;
    size_t *persons; /* by row */
    Map by_person;
    Map by_post;
    Map by_number;
    Map unpaid; /* the positions so far that have no rate */
    Arena *arena;
    Findings *findings;
} CrewCheck;

/* NULL if the row is the first with its key. */
static const Tenure *longest_before(const CrewCheck *check, Map *map, const char *key, size_t row)
{
    size_t before = map_get_text(map, key);
    if (before == NOT_FOUND || check->crew[row].until > check->crew[before].until)
        map_put_text(map, key, row);
    return before == NOT_FOUND ? NULL : &check->crew[before];
}

static void add_finding(const CrewCheck *check, FindingCode code, const Tenure *earlier,
                        const Tenure *later, const char *text)
{
    Period period = check->books->period;
    LIST_ADD(check->findings,
             (Finding){.code = code,
                       .month = SMALLER(LARGER(month_of(later->from), period.first), period.last),
                       .ship = registry_find_ship(check->books->registry, later->ship),
                       .file = later->origin.file,
                       .line = later->origin.line,
                       .figures = {line_number(earlier->origin.line), (double)later->from},
                       .text = text});
}

static void check_ships(CrewCheck *check, size_t row)
{
    const Tenure *tenure = &check->crew[row];
    const Tenure *earlier = longest_before(
        check, &check->by_person, arena_format(check->arena, "%zu", check->persons[row]), row);
    if (earlier != NULL && earlier->until >= tenure->from && earlier->ship != tenure->ship)
        add_finding(check, FINDING_TWO_SHIPS, earlier, tenure, earlier->ship);
}

static void check_post(CrewCheck *check, size_t row)
{
    const Tenure *tenure = &check->crew[row];
    const Registry *registry = check->books->registry;
    const Tenure *earlier =
        longest_before(check, &check->by_post, post_of_tenure(check->arena, registry, tenure), row);
    if (earlier != NULL && check->persons[earlier - check->crew] != check->persons[row] &&
        is_empty(earlier->share) && is_empty(tenure->share) &&
        SMALLER(earlier->until, tenure->until) - tenure->from >= LONGEST_HANDOVER_DAYS * DAY)
        add_finding(check, FINDING_TWO_HOLDERS, earlier, tenure,
                    post_text(check->arena, registry_find_ship(registry, tenure->ship),
                              tenure->group, tenure->position));
}

/* Whenever the two served: a payment by that number could be either's. */
static void check_number(CrewCheck *check, size_t row)
{
    Period period = check->books->period;
    const Tenure *tenure = &check->crew[row];
    const char *number = number_key(check->arena, tenure->number);
    const Tenure *earlier =
        number[0] == '\0' ? NULL : longest_before(check, &check->by_number, number, row);
    if (earlier != NULL && check->persons[earlier - check->crew] != check->persons[row] &&
        (tenure_meets(tenure, period.first, period.last) ||
         tenure_meets(earlier, period.first, period.last)))
        add_finding(check, FINDING_TWO_NAMES, earlier, tenure, "");
}

/* Each spelling is asked about once. */
static void check_position(CrewCheck *check, const Tenure *tenure, const char *folded)
{
    if (map_get_text(&check->unpaid, folded) != NOT_FOUND)
        return;
    map_put_text(&check->unpaid, folded, 0);
    EACH (rate, &check->books->registry->rates) {
        if (!(rate->percent > 0) ||
            !positions_are_alike(folded, text_fold(check->arena, rate->position)))
            continue;
        add_finding(check, FINDING_POSITION_UNPAID, tenure, tenure, tenure->position);
        LIST_LAST(check->findings)->other_text = rate->position;
        return;
    }
}

void crew_check(const Books *books, const People *people, Arena *arena, Findings *findings)
{
    const Registry *registry = books->registry;
    CrewCheck check = {books, registry->crew.items,
                       arena_new(arena, registry->crew.count, sizeof(size_t)), .arena = arena,
                       .findings = findings};
    Map positions = {0}; /* that have a bonus: a ship has many sailors at once */
    EACH (rate, &registry->rates)
        map_put_text(&positions, text_fold(arena, rate->position), 0);
    for (size_t row = 0; row < registry->crew.count; row++) {
        const Tenure *tenure = &check.crew[row];
        check.persons[row] = person_of_tenure(people, tenure, TODAY);
        if (tenure->is_vacancy)
            continue;
        check_number(&check, row);
        if (!tenure_meets(tenure, books->period.first, books->period.last))
            continue;
        if (tenure->ship[0] != '\0')
            check_ships(&check, row);
        const char *position = text_fold(arena, tenure->position);
        if (map_get_text(&positions, position) != NOT_FOUND)
            check_post(&check, row);
        else
            check_position(&check, tenure, position);
    }
    map_free(&positions);
    map_free(&check.unpaid);
    map_free(&check.by_person);
    map_free(&check.by_post);
    map_free(&check.by_number);
}
