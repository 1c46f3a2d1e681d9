#include "store/people.h"

#include "store/db.h"

/* An id indexes lists, so a damaged one must not be believed. */
enum { MOST_PEOPLE = 100000000 };

void store_load_people(Store *store, People *people)
{
    for (Cursor cursor = QUERY(
             store, "SELECT person, number, name, first_day, since, until FROM listing ORDER BY id",
             NO_VALUES);
         cursor_next(cursor);) {
        people_add(people, (Listing){(size_t)enum_at(cursor, 0, MOST_PEOPLE), text_at(cursor, 1),
                                     text_at(cursor, 2), int_at(cursor, 3), int_at(cursor, 4),
                                     int_at(cursor, 5)});
    }
}

void store_save_people(Store *store, const People *people)
{
    RUN(store, "DELETE FROM listing", NO_VALUES);
    EACH (listing, &people->listings)
        RUN(store, "INSERT INTO listing VALUES (?, ?, ?, ?, ?, ?, ?)",
            as_int(listing - people->listings.items), as_int((int64_t)listing->person),
            as_text(listing->number), as_text(listing->name), as_int(listing->first_day),
            as_int(listing->since), as_id(listing->until));
}

void store_load_former_groups(Store *store, Registry *registry)
{
    registry->former_groups.count = 0;
    for (Cursor cursor = QUERY(store, "SELECT name, successor FROM former_group", NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(&registry->former_groups, (FormerGroup){kept_text(cursor, 0, &registry->arena),
                                                         kept_text(cursor, 1, &registry->arena)});
}

void store_save_former_groups(Store *store, const Registry *registry)
{
    RUN(store, "DELETE FROM former_group", NO_VALUES);
    EACH (former, &registry->former_groups)
        RUN(store, "INSERT INTO former_group VALUES (?, ?)", as_text(former->name),
            as_text(former->successor));
}
