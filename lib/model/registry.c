#include "model/registry.h"

#include "base/text.h"

#include <strings.h>

const char *registry_pay_table(const char *path)
{
    static const char *const tables[] = {"crew", "bonus", "targets"};
    const char *name = text_starts(path, "registry/") ? path + strlen("registry/") : "";
    for (size_t i = 0; i < COUNT(tables); i++)
        if (strncasecmp(name, tables[i], strlen(tables[i])) == 0 && name[strlen(tables[i])] == '.')
            return tables[i];
    return NULL;
}

Registry *registry_new(void)
{
    Registry *registry = memory_new(1, sizeof *registry);
    registry->settings = (Settings){.company = "",
                                    .currency = "",
                                    .dates = DATES_UNSTATED,
                                    .laden_from_pct = 75,
                                    .ballast_below_pct = 25,
                                    .balance_warn_t = 0.5,
                                    .balance_hold_t = 5,
                                    .balance_hold_pct = 2,
                                    .delivery_above_t = 20};
    return registry;
}

void registry_free(Registry *registry)
{
    if (registry == NULL)
        return;
    LIST_FREE(&registry->series);
    LIST_FREE(&registry->postings);
    LIST_FREE(&registry->ships);
    LIST_FREE(&registry->grades);
    LIST_FREE(&registry->prices);
    LIST_FREE(&registry->points);
    LIST_FREE(&registry->rates);
    LIST_FREE(&registry->crew);
    LIST_FREE(&registry->targets);
    LIST_FREE(&registry->former_groups);
    map_free(&registry->ship_names);
    map_free(&registry->grade_names);
    map_free(&registry->group_names);
    arena_free(&registry->arena);
    free(registry);
}

static size_t find_folded(const Map *names, const char *text)
{
    Arena arena = {0};
    size_t index = map_get_text(names, text_fold(&arena, text));
    arena_free(&arena);
    return index;
}

/* m/v "Ladoga" is Ladoga. */
static const char *bare_name(Arena *arena, const char *text)
{
    char *name = text_fold(arena, text);
    size_t prefix = strcspn(name, " \"");
    if (spelt_among(arena_slice(arena, name, prefix),
                    SPELT("before a ship's name", "m/v|m/t|m/s|mv|mt|m.v.|m.t.|mv.|mt.")))
        name += prefix;
    name += strspn(name, " \"");
    size_t length = strlen(name);
    return arena_slice(arena, name, length - (length > 0 && name[length - 1] == '"'));
}

size_t registry_find_ship(const Registry *registry, const char *text)
{
    size_t ship = find_folded(&registry->ship_names, text);
    Arena arena = {0};
    if (ship == NOT_FOUND)
        ship = map_get_text(&registry->ship_names, bare_name(&arena, text));
    arena_free(&arena);
    return ship;
}

size_t registry_find_grade(const Registry *registry, const char *text)
{
    return find_folded(&registry->grade_names, text);
}

const char *registry_find_group(const Registry *registry, const char *text)
{
    size_t posting = find_folded(&registry->group_names, text);
    return posting == NOT_FOUND ? NULL : registry->postings.items[posting].group;
}

const char *registry_group_today(const Registry *registry, const char *text)
{
    Arena arena = {0};
    const char *group = registry_find_group(registry, text);
    EACH (former, &registry->former_groups)
        if (group == NULL && text_is(text_fold(&arena, former->name), text_fold(&arena, text)))
            group = former->successor;
    arena_free(&arena);
    return group;
}

const char *registry_group_name(const Registry *registry, const char *text)
{
    const char *group = registry_group_today(registry, text);
    return group != NULL ? group : text;
}

const Posting *registry_posting(const Ship *ship, Month month)
{
    const Posting *found = NULL;
    for (size_t i = 0; i < ship->posting_count && ship->postings[i].from <= month; i++)
        found = &ship->postings[i];
    return found;
}

/* The first of the sorted rows whose name is not before `name`. */
static size_t first_named(const void *rows, size_t count, size_t size, size_t name_offset,
                          const char *name)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        const char *other = NULL;
        memcpy(&other, (const char *)rows + middle * size + name_offset, sizeof other);
        if (strcmp(other, name) < 0)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

const Series *registry_series(const Registry *registry, const char *name, Month month)
{
    const Series *found = NULL;
    const Series *rows = registry->series.items;
    size_t count = registry->series.count;
    for (size_t i = first_named(rows, count, sizeof *rows, offsetof(Series, name), name);
         i < count && rows[i].from <= month && text_is(rows[i].name, name); i++)
        found = &rows[i];
    return found;
}

Curve registry_points(const Registry *registry, const char *series)
{
    const CurvePoint *rows = registry->points.items;
    size_t count = registry->points.count;
    size_t first = first_named(rows, count, sizeof *rows, offsetof(CurvePoint, series), series);
    size_t end = first;
    while (end < count && text_is(rows[end].series, series))
        end++;
    return end > first ? (Curve){rows + first, end - first} : (Curve){0};
}

Curve registry_curve(const Registry *registry, const char *series, Load load, Month month)
{
    Curve all = registry_points(registry, series);
    Curve curve = {0};
    for (size_t i = 0; i < all.count; i++) {
        const CurvePoint *point = &all.points[i];
        if (point->load != load || point->from > month)
            continue;
        if (curve.count == 0 || curve.points->from != point->from)
            curve = (Curve){point, 0};
        curve.count++;
    }
    return curve;
}

const Price *registry_price_row(const Registry *registry, int year, const char *grade)
{
    EACH (price, &registry->prices)
        if (price->year == year && text_is(price->grade, grade))
            return price;
    return NULL;
}

double registry_price(const Registry *registry, int year, const char *grade)
{
    const Price *row = registry_price_row(registry, year, grade);
    return row == NULL ? EMPTY : row->price;
}

bool registry_terms(const Registry *registry, size_t ship, Month month, Terms *terms)
{
    *terms = (Terms){.registry = registry,
                     .posting = registry_posting(&registry->ships.items[ship], month)};
    if (terms->posting != NULL)
        terms->series = registry_series(registry, terms->posting->series, month);
    if (terms->series == NULL)
        return false;
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        terms->curves[load] = registry_curve(registry, terms->series->name, load, month);
    return true;
}
