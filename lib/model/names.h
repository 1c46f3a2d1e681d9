/* The closed sets of words that files, the store and reports share. */
#pragma once

#include "base/phrase.h"

#include <stddef.h>

/* The log's `mode` column. "Mode" alone means an economy mode everywhere in the code. */
typedef enum {
    ACTIVITY_FULL,
    ACTIVITY_ECONOMY,
    ACTIVITY_REDUCED,
    ACTIVITY_MANOEUVRE,
    ACTIVITY_PORT, /* this and those below have no hours under way */
    ACTIVITY_WAITING,
    ACTIVITY_REPAIR,
} Activity;

typedef enum { LOAD_LADEN, LOAD_HALF, LOAD_BALLAST, LOAD_UNSTATED } Load;
enum { LOADS = LOAD_UNSTATED };

typedef enum { METHOD_NORM, METHOD_CURVE, METHOD_UNSTATED } Method;

/* The rows of App. 2's table. */
typedef enum {
    PLANT_1ME_FPP,
    PLANT_1ME_CPP,
    PLANT_1ME_SG_CPP,
    PLANT_2ME_FPP,
    PLANT_2ME_CPP,
    PLANT_2ME_SG_CPP,
    PLANT_UNSTATED,
} Plant;

typedef enum { LEVEL_SHIP, LEVEL_SERIES, LEVEL_GROUP, LEVEL_FLEET } Level;

/* Those that IMO's carbon intensity rating knows. */
typedef enum {
    SHIP_BULK,
    SHIP_GAS,
    SHIP_TANKER,
    SHIP_CONTAINER,
    SHIP_GENERAL,
    SHIP_REEFER,
    SHIP_COMBINATION,
    SHIP_LNG,
    SHIP_VEHICLE,
    SHIP_RORO_CARGO,
    SHIP_RORO_PASSENGER,
    SHIP_FAST_RORO_PASSENGER,
    SHIP_CRUISE,
    SHIP_TYPE_UNKNOWN,
} ShipType;

enum { BANDS = 5 }; /* of that rating, A to E */

typedef enum { DATES_DMY, DATES_MDY, DATES_YMD, DATES_UNSTATED } DateOrder;

/* One word of a set. A set is an array in the order of its enum, ended by an empty word. */
typedef struct {
    Phrase name; /* the English one is also the key in CSV, JSON and SQL */
    Spellings synonyms;
} Word;

/* Ends the name of a sheet that is never imported. */
#define NOT_READ_MARK N_("(not read)")

extern const Word ACTIVITY_WORDS[];
extern const Word LOAD_WORDS[];
extern const Word METHOD_WORDS[];
extern const Word PLANT_WORDS[];
extern const Word LEVEL_WORDS[];
extern const Word DATE_ORDER_WORDS[];
extern const Word LANGUAGE_WORDS[];
extern const Word DECISION_WORDS[];
extern const Word SHIP_TYPE_WORDS[];

/* The word's place in the set, in any spelling, or -1. */
int word_find(const Word *words, const char *text);
