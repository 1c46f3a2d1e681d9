/* What became of each decision, and when the things that it could concern last changed. */
#pragma once

#include "model/decision.h"
#include "store/store.h"

/* Every try at a row, those of files that have gone too, in the order of their lines. */
void store_decisions(Store *store, Arena *arena, Decisions *decisions);
/* The files that had rows when they were last read. */
void store_decision_files(Store *store, Arena *arena, Texts *paths);
/* Replaces the rows that the file has. Its others are kept, as history. */
void store_set_decisions(Store *store, const char *path, const Decisions *decisions);
/* The latest first. */
void store_recent_decisions(Store *store, size_t most, Arena *arena, Decisions *decisions);

/* How the rows of one form have changed a period's code. */
typedef struct {
    const char *before;
    const char *rows; /* their codes, each with a space after it */
    const char *after;
    const char *doubts; /* that were listed before, likewise */
} CodeStep;

typedef LIST(CodeStep) CodeSteps;

void store_add_code_step(Store *store, const CodeStep *step);
/* Replaces the list with those that lead from the code. */
void store_code_steps(Store *store, const char *before, Arena *arena, CodeSteps *steps);

/* Stored. */
typedef enum {
    CHANGE_FIGURES, /* of a month and a ship */
    CHANGE_CLOSING, /* of a month: it was closed or reopened */
    CHANGE_FILE,    /* of a file's id: a version came or went */
    CHANGE_TERMS,   /* of the prices, the rates, the crew list or the bonuses' base */
    CHANGE_RULING,  /* of a month and a ship: its figures were moved by a ruling */
} ChangeKind;

/* `which` is 0 where the kind has none. For figures and rulings it is a ship, or NO_SHIP to ask
 * about any. */
void store_note_change(Store *store, ChangeKind kind, Month month, size_t which);
/* In nanoseconds by the machine's clock; 0 for never. */
int64_t store_last_change(Store *store, ChangeKind kind, Month month, size_t which);
