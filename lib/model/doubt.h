/* A doubt is a finding that has a price, and that the office can confirm or strike. */
#pragma once

#include "base/calendar.h"
#include "base/memory.h"

/* What the doubted rows would have said, if the doubt is right. Stored: add at the end. */
typedef enum {
    WHAT_IF_NONE,
    WHAT_IF_NO_SAVING,
    WHAT_IF_NOT_ECONOMY,
    WHAT_IF_IN_PORT,
    WHAT_IF_LOAD_BY_CARGO,
    WHAT_IF_EXPECTED_FUEL,
    WHAT_IF_POWER_BY_FUEL,
    WHAT_IF_POWER_BY_SPEED,
    WHAT_IF_USUAL_POWER,
    WHAT_IF_RESIDUAL_BURNT,
    WHAT_IF_FEWER_HOURS,
    WHAT_IF_FEWER_HOURS_AND_MILES,
    WHAT_IF_LESS_STANDING,
    WHAT_IF_MONTHS_HOURS,
    WHAT_IF_MILES_BY_POWER,
    WHAT_IF_LIKE_ROW_BEFORE,
    WHAT_IF_LIKE_ROW_AFTER,
    WHAT_IF_MORE_MILES,
    WHAT_IF_HOURS_IN_PORT,
    WHAT_IF_LOGGED_NORMS,
    WHAT_IF_COUNT,
} WhatIf;

/* What hangs on a doubt while it is open. Stored. */
typedef enum {
    WEIGHT_NONE,         /* nothing, so that there is nothing to rule on */
    WEIGHT_SLIGHT,       /* too little for anyone to act on */
    WEIGHT_WORTH_ASKING, /* it holds nothing, but hides data or could be costing the ship */
    WEIGHT_HELD,
} DoubtWeight;

/* Stored. */
typedef enum { RULING_NONE, RULING_CONFIRM, RULING_STRIKE } RulingKind;

/* A hash for each doubted row, of what it says and what it is doubted for. */
typedef struct {
    const uint64_t *items;
    size_t count;
} RowKeys;

typedef struct {
    RulingKind kind;
    int64_t record; /* in the journal */
    RowKeys rows;
    double what_if_figure; /* the doubt's, as its author saw it */
} Ruling;

/* Oldest first. */
typedef LIST(Ruling) Rulings;

typedef struct {
    char text[9];
} DoubtId;

typedef struct {
    DoubtId id; /* "" for a finding that is no doubt */
    RowKeys rows;
    DoubtWeight weight;
    bool is_trifle; /* it needs no ruling, and holds nothing */
    WhatIf what_if; /* the one that earns least; if none earns less, the one that earns most */
    double what_if_figure; /* of its first row */
    double could_gain_t;

    /* Its rows as logged, taken together. */
    Time start;
    Time end;
    double hours; /* this and the rest are empty for a doubt about a month as a whole */
    double miles;
    double power_kw;
    double fuel_t;
    const char *note;

    RulingKind ruling;
    int64_t ruled_in; /* the journal's record, from which the rest is loaded */
    const char *ruled_by;
    const char *ruled_because;
} Doubt;

/* The same in any store, for as long as the rows stay as they are. */
DoubtId doubt_id(const char *ship, RowKeys rows);
/* As someone may retype it: in either case, or with Russian letters that look the same. */
bool doubt_id_parse(const char *text, DoubtId *id);

static inline bool doubt_is_open(const Doubt *doubt)
{
    return doubt->id.text[0] != '\0' && doubt->ruling == RULING_NONE;
}
