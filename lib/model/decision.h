/* What someone has asked for by a row in decisions/, and what became of it. */
#pragma once

#include "model/period.h"
#include "model/registry.h"

/* Stored, as are the outcomes. */
typedef enum {
    DECISION_CLOSE,
    DECISION_REOPEN,
    DECISION_ACCEPT,
    DECISION_WITHDRAW,
    DECISION_CONFIRM,
    DECISION_STRIKE,
    DECISION_CLOSE_SURE,
    DECISION_CLOSE_HELD,
} DecisionKind;

typedef struct {
    Origin origin;
    DecisionKind kind;
    Period period;    /* of kind 0 if there is none */
    const char *ship; /* as written */
    const char *file;
    const char *doubt; /* as written */
    const char *reason;
    const char *by;
    int occasion; /* which time the action is asked for, from 1; as read, 0 if it is not stated */

    const char *code; /* of what the row showed, if it is from the pending list; else "" */

    const char *why;      /* the program's own words there; not stored */
    bool is_in_old_shape; /* of table, where `close` with a reason pays what is held; not stored */
    const char *subject;  /* what it acts on, by today's names; not stored */
    bool is_reworded;     /* since its file was last read; not stored */
    bool is_in_file;      /* until the row is deleted or tried again */
    uint64_t chain;       /* a hash of the wording of this row and those above it */
    int64_t saved_ns;     /* its file, when it was last read */
    int64_t tried_ns;
    bool is_done;
    const char *outcome; /* a deferred message; NULL until it is tried */
} Decision;

typedef LIST(Decision) Decisions;

static inline bool decision_is_ruling(const Decision *decision)
{
    return decision->kind == DECISION_CONFIRM || decision->kind == DECISION_STRIKE;
}

static inline bool decision_is_closing(const Decision *decision)
{
    return decision->kind == DECISION_CLOSE || decision->kind == DECISION_CLOSE_SURE ||
           decision->kind == DECISION_CLOSE_HELD;
}

/* A code says nothing of any other decision that is chosen in its row. */
static inline bool decision_has_code(const Decision *decision)
{
    return decision->code[0] != '\0' &&
           (decision_is_ruling(decision) || decision_is_closing(decision));
}

/* The file that it names, with slashes for Windows' backslashes. */
const char *decision_file_name(const Decision *decision, Arena *arena);
