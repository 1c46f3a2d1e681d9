/* The command line: every option, described once for parsing and for --help. */
#pragma once

#include "base/error.h"

typedef enum {
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_LANGUAGE,
    OPTION_SHIP,
    OPTION_GROUP,
    OPTION_PERSON,
    OPTION_DRY_RUN,
    OPTION_LAYOUT,
    OPTION_SKIP_BAD_ROWS,
    OPTION_FREQUENT,
    OPTION_ACCEPT,
    OPTION_STRIKE,
    OPTION_REASON,
    OPTION_TOLERANCE,
    OPTION_HEAD,
    OPTION_KEEP,
    OPTION_LOAD,
    OPTION_MONTH,
    OPTION_MILES,
    OPTION_NOW,
    OPTION_AT,
    OPTION_DUE,
    OPTION_RESERVE,
    OPTION_FUEL_POLY,
    OPTION_FUEL_POWER,
    OPTION_PRICE,
    OPTION_HOURLY_COST,
    OPTION_SPEEDS,
    OPTION_STEP,
    OPTION_AVOID,
    OPTION_STAGES,
    OPTION_WORKSPACE, /* this and those below go with every command */
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} Option;

typedef uint64_t OptionSet;
_Static_assert(OPTION_COUNT <= 64, "an OptionSet has a bit for each option");
#define OPTION_BIT(option) ((OptionSet)1 << (option))
#define WITH(name) OPTION_BIT(OPTION_##name)

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* what --help calls it; NULL for a switch */
    const char *help;
} OptionSpec;

extern const OptionSpec OPTIONS[OPTION_COUNT];

typedef struct {
    const char *values[OPTION_COUNT]; /* NULL if not given; "" for a switch */
    Texts words;                      /* the command, and then its operands */
} Arguments;

bool arguments_parse(int argc, char **argv, Arguments *arguments, Error *error);
