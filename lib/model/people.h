/* Everyone whom the crew list has ever had. A person keeps one id, whatever the list calls them. */
#pragma once

#include "base/calendar.h"
#include "base/chains.h"

#define NOBODY NOT_FOUND
/* In place of a journal record: after the last. */
#define TODAY INT64_MAX

/* A number and a name that the list had together, over a run of its editions. */
typedef struct {
    size_t person;
    const char *number; /* both as keys; "" for no number */
    const char *name;
    Time first_day; /* of their earliest row */
    int64_t since;  /* the first edition that had them */
    int64_t until;  /* the first that did not; 0 while they are listed */
} Listing;

/* A zeroed one is empty. */
typedef struct {
    Arena arena;
    LIST(Listing) listings;
    size_t count; /* each id is below it */
    Chains by_number;
    Chains by_name;
} People;

/* Without leading zeros or a spreadsheet's ".0". It is "" for 0, a dash and "no number". */
const char *number_key(Arena *arena, const char *number);
/* A payment's document, the same however a spreadsheet or a typist writes its number. */
const char *document_key(Arena *arena, const char *document);
/* The same whatever the case, spaces, stops and look-alike letters. */
const char *name_key(Arena *arena, const char *name);
/* By name or by personnel number, in any spelling. */
bool person_is_called(const char *name, const char *number, const char *wanted);

static inline bool listing_holds(const Listing *listing, int64_t record)
{
    return listing->since <= record && (listing->until == 0 || record < listing->until);
}

/* Its texts are copied. */
void people_add(People *people, Listing listing);
/* The one with both keys that held at the record, or else the latest; NULL if there is none. */
Listing *people_listing(const People *people, const char *number, const char *name, int64_t record);
void people_free(People *people);
