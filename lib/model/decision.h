/* What someone has asked for by a row in decisions/, and what became of it. */
#pragma once

#include "model/period.h"
#include "model/registry.h"

/* Stored, as are the outcomes. */
typedef enum { DECISION_CLOSE, DECISION_REOPEN, DECISION_ACCEPT, DECISION_WITHDRAW } DecisionKind;

typedef struct {
    Origin origin;
    DecisionKind kind;
    Period period;    /* of kind 0 if there is none */
    const char *ship; /* as written */
    const char *file;
    const char *reason;
    const char *by;

    uint64_t chain;   /* a hash of this row and those above it */
    int64_t saved_ns; /* its file, when it was last read */
    int64_t tried_ns;
    bool is_done;
    const char *outcome; /* told; NULL until it is tried */
} Decision;

typedef LIST(Decision) Decisions;
