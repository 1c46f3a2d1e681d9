#include "store/fleet.h"

#include "store/db.h"

/* Ships and grades are kept alike. */
typedef struct {
    const char *list;
    const char *is_used;
    const char *update;
    const char *insert;
    const char *file;
    const char *column;
    bool may_merge;
    size_t (*find)(const Registry *registry, const char *text);
} NameTable;

static const NameTable SHIPS = {
    .list = "SELECT id, name FROM ship WHERE listed ORDER BY id",
    .is_used =
        "SELECT EXISTS (SELECT 1 FROM ship_span s JOIN parsed_version r ON r.id = s.parsed "
        "WHERE s.ship = "
        "?1 AND r.retired IS NULL) "
        "OR EXISTS (SELECT 1 FROM payment p JOIN parsed_version r ON r.id = p.parsed WHERE p.ship "
        "= ?1 AND "
        "r.retired IS NULL) "
        "OR EXISTS (SELECT 1 FROM account WHERE closing != 0 AND ship = ?1)",
    .update = "UPDATE ship SET name = ?2, listed = ?3 WHERE id = ?1 AND (name, listed) != (?2, ?3)",
    .insert = "INSERT INTO ship (name) VALUES (?)",
    .file = "registry/ships.csv",
    .column = "ship",
    .may_merge = false,
    .find = registry_find_ship,
};

static const NameTable GRADES = {
    .list = "SELECT id, name FROM grade WHERE listed ORDER BY id",
    .is_used = "SELECT EXISTS (SELECT 1 FROM entry WHERE ?1 IN (grade_1, grade_2) OR "
               "instr(more_fuel, '[' || "
               "?1 || ',') OR instr(stocks, '[' || ?1 || ','))",
    .update =
        "UPDATE grade SET name = ?2, listed = ?3 WHERE id = ?1 AND (name, listed) != (?2, ?3)",
    .insert = "INSERT INTO grade (name, first_name) SELECT ?1, ?1 || iif(max(first_name = ?1), ' ' "
              "|| max(id), '') FROM grade",
    .file = "registry/fuels.csv",
    .column = "grade",
    .may_merge = true,
    .find = registry_find_grade,
};

typedef struct {
    int64_t id;
    const char *name;
    size_t index; /* in the registry */
} Member;

typedef LIST(Member) Members;

static void list_members(Store *store, const NameTable *table, const Registry *registry,
                         Arena *arena, Members *members)
{
    for (Cursor cursor = QUERY(store, table->list, NO_VALUES); cursor_next(cursor);)
        LIST_ADD(members, (Member){int_at(cursor, 0), kept_text(cursor, 1, arena),
                                   table->find(registry, text_at(cursor, 1))});
}

static void map_ids(Store *store, const NameTable *table, size_t count, IdMap *map)
{
    enum { LARGEST_ID = 10000000 };
    Arena arena = {0};
    Members members = {0};
    list_members(store, table, store->registry, &arena, &members);
    map->ids.count = map->indexes.count = 0;
    while (map->ids.count < count)
        LIST_ADD(&map->ids, 0);
    EACH (member, &members) {
        if (member->id < 1 || member->id > LARGEST_ID || member->index == NOT_FOUND) {
            db_damaged(store, DEFERRED("its ships or grades are not those of its registry"));
            break;
        }
        while (map->indexes.count < (size_t)member->id)
            LIST_ADD(&map->indexes, NOT_FOUND);
        LIST_ADD(&map->indexes, member->index);
        if (map->ids.items[member->index] == 0)
            map->ids.items[member->index] = member->id;
    }
    LIST_FREE(&members);
    arena_free(&arena);
}

void store_use_registry(Store *store, Registry *registry)
{
    store->registry = registry;
    map_ids(store, &SHIPS, registry->ships.count, &store->ships);
    map_ids(store, &GRADES, registry->grades.count, &store->grades);
    EACH (grade, &registry->grades)
        for (Cursor cursor = QUERY(store, "SELECT first_name FROM grade WHERE id = ?",
                                   as_int(store->grades.ids.items[grade - registry->grades.items]));
             cursor_next(cursor);)
            grade->first_name = kept_text(cursor, 0, &registry->arena);
}

static bool is_used(Store *store, const NameTable *table, const Member *member)
{
    return QUERY_INT(store, table->is_used, as_int(member->id)) != 0;
}

/* Leaves an index only on the members that stay listed. */
static void place_members(Store *store, const NameTable *table, const Members *members,
                          size_t count, Faults *faults)
{
    size_t *holders = memory_new(count, sizeof *holders); /* a place in `members`, from 1 */
    faults->file = table->file;
    EACH (member, members) {
        if (member->index == NOT_FOUND) {
            if (is_used(store, table, member))
                fault_in_file(faults, 0, table->column,
                              "\"%s\" is gone, but the store has its rows: put it back, or list it "
                              "among the aliases of its new name%s",
                              member->name,
                              table == &SHIPS
                                  ? DEFERRED(" (for a ship that was sold, fill in \"until\")")
                                  : "");
            continue;
        }
        size_t *holder = &holders[member->index];
        Member *rival = *holder == 0 || table->may_merge ? NULL : &members->items[*holder - 1];
        if (rival != NULL && !is_used(store, table, member)) {
            member->index = NOT_FOUND;
            continue;
        }
        if (rival != NULL && is_used(store, table, rival))
            fault_in_file(faults, 0, "aliases",
                          "\"%s\" and \"%s\" are now one ship, but the store has rows for each: "
                          "withdraw the files of one first",
                          rival->name, member->name);
        if (rival != NULL)
            rival->index = NOT_FOUND;
        *holder = (size_t)(member - members->items) + 1;
    }
    free(holders);
}

static void write_members(Store *store, const NameTable *table, const Members *members,
                          const Texts *names)
{
    bool *is_stored = memory_new(names->count, sizeof *is_stored);
    EACH (member, members) {
        bool is_listed = member->index < names->count;
        RUN(store, table->update, as_int(member->id),
            as_text(is_listed ? names->items[member->index] : member->name), as_int(is_listed));
        if (is_listed)
            is_stored[member->index] = true;
    }
    for (size_t i = 0; i < names->count; i++)
        if (!is_stored[i])
            RUN(store, table->insert, as_text(names->items[i]));
    free(is_stored);
}

bool store_adopt_registry(Store *store, Registry *registry, Faults *faults)
{
    const NameTable *tables[] = {&SHIPS, &GRADES};
    Texts names[2] = {{0}, {0}};
    Members members[2] = {{0}, {0}};
    Arena arena = {0};
    EACH (ship, &registry->ships)
        LIST_ADD(&names[0], ship->name);
    EACH (grade, &registry->grades)
        LIST_ADD(&names[1], grade->name);
    for (size_t i = 0; i < COUNT(tables); i++) {
        list_members(store, tables[i], registry, &arena, &members[i]);
        place_members(store, tables[i], &members[i], names[i].count, faults);
    }
    for (size_t i = 0; i < COUNT(tables); i++) {
        if (faults_none(faults))
            write_members(store, tables[i], &members[i], &names[i]);
        LIST_FREE(&members[i]);
        LIST_FREE(&names[i]);
    }
    arena_free(&arena);
    if (faults_none(faults))
        store_use_registry(store, registry);
    return faults_none(faults);
}

ShipExtent store_ship_extent(Store *store, size_t ship)
{
    ShipExtent extent = {.first = 1};
    for (Cursor cursor = QUERY(store,
                               "SELECT min(first_time), max(last_time), reach_s, has_positions, "
                               "EXISTS (SELECT 1 FROM passage WHERE ship = ?1) FROM ship JOIN "
                               "ship_span ON ship = id WHERE id = ?1 GROUP BY id",
                               as_int(db_ship_id(store, ship)));
         cursor_next(cursor);)
        extent = (ShipExtent){.first = int_at(cursor, 0),
                              .last = int_at(cursor, 1),
                              .reach = int_at(cursor, 2),
                              .has_positions = int_at(cursor, 3) != 0,
                              .has_passages = int_at(cursor, 4) != 0};
    return extent;
}

void store_extend_reach(Store *store, size_t ship, Time reach)
{
    RUN(store, "UPDATE ship SET reach_s = ?2 WHERE id = ?1 AND reach_s < ?2",
        as_int(db_ship_id(store, ship)), as_int(reach));
}
