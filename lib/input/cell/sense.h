/* What a heading that is not one of ours is likely to be about, by its words. */
#pragma once

#include "model/registry.h"

typedef enum {
    SENSE_BURNT = 1 << 0,
    SENSE_STOCK = 1 << 1,
    SENSE_DELIVERY = 1 << 2,
    SENSE_RATE = 1 << 3,
    SENSE_QUALITY = 1 << 4,     /* or any other figure about fuel that is no amount burnt */
    SENSE_OTHER_STUFF = 1 << 5, /* oil, water, power */
    SENSE_FUEL = 1 << 6,        /* of no named grade */
    SENSE_GRADE = 1 << 7,       /* ours or not */
    SENSE_CONSUMER = 1 << 8,
    SENSE_TOTAL = 1 << 9,
    SENSE_PART = 1 << 10,
    SENSE_TONNES = 1 << 11,
} MeaningFlag;

typedef struct {
    const char *words; /* folded, each between spaces */
    unsigned flags;
    size_t grade; /* NOT_FOUND unless it names one of the registry's */
} HeadingMeaning;

HeadingMeaning sense_of(const char *heading, const Registry *registry, Arena *arena);
/* With no flags and no grade. */
HeadingMeaning sense_of_words(const char *text, Arena *arena);
/* Whether it has one of the words or runs of words. A `*` at either end of one matches any letters.
 */
bool sense_mentions(const HeadingMeaning *sense, Spellings words);
bool sense_is_consumption(const HeadingMeaning *sense);
/* Whether both have the same word for a grade, be it in the registry or not. */
bool senses_share_grade(const HeadingMeaning *a, const HeadingMeaning *b);
/* The grade that the text names, in any grammatical case; or NOT_FOUND. */
size_t grade_in_any_case(const Registry *registry, const char *text);
