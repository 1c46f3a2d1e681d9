#include "model/people.h"

#include "base/text.h"

static char *without(char *text, const char *characters)
{
    char *end = text;
    for (const char *next = text; *next != '\0'; next++)
        if (strchr(characters, *next) == NULL)
            *end++ = *next;
    *end = '\0';
    return text;
}

const char *number_key(Arena *arena, const char *number)
{
    char *key = without(text_fold(arena, number), " ");
    char *point = strpbrk(key, ".,");
    if (point != NULL && point[1 + strspn(point + 1, "0")] == '\0')
        *point = '\0';
    /* Offices write that there is none in many ways, and none of them has another digit. */
    if (strpbrk(key, "123456789") == NULL)
        return "";
    return text_unmix(arena, key + strspn(key, "0"));
}

const char *document_key(Arena *arena, const char *document)
{
    const char *key = text_fold(arena, document);
    const char *number = text_starts(key, "№") ? key + strlen("№") : key;
    number = number_key(arena, number);
    return number[0] != '\0' ? number : key;
}

const char *name_key(Arena *arena, const char *name)
{
    const char *key = without(text_unmix(arena, text_fold(arena, name)), " .,");
    return key[0] != '\0' ? key : name;
}

bool person_is_called(const char *name, const char *number, const char *wanted)
{
    Arena arena = {0};
    const char *wanted_number = number_key(&arena, wanted);
    bool is_called =
        (wanted[0] != '\0' && text_is(name_key(&arena, name), name_key(&arena, wanted))) ||
        (wanted_number[0] != '\0' && text_is(number_key(&arena, number), wanted_number));
    arena_free(&arena);
    return is_called;
}

void people_add(People *people, Listing listing)
{
    listing.number = arena_text(&people->arena, listing.number);
    listing.name = arena_text(&people->arena, listing.name);
    LIST_ADD(&people->listings, listing);
    chains_add(&people->by_number, listing.number);
    chains_add(&people->by_name, listing.name);
    if (listing.person != NOBODY)
        people->count = LARGER(people->count, listing.person + 1);
}

Listing *people_listing(const People *people, const char *number, const char *name, int64_t record)
{
    Listing *latest = NULL;
    EACH_IN_CHAIN (at, &people->by_name, name) {
        Listing *listing = &people->listings.items[at];
        if (!text_is(listing->number, number))
            continue;
        if (listing_holds(listing, record))
            return listing;
        latest = latest != NULL ? latest : listing;
    }
    return latest;
}

void people_free(People *people)
{
    LIST_FREE(&people->listings);
    chains_free(&people->by_number);
    chains_free(&people->by_name);
    arena_free(&people->arena);
    *people = (People){0};
}
