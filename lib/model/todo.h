/* Something that a person should do now. The front page lists them all, and a ship's letter its
 * own. */
#pragma once

#include "model/books.h"
#include "model/decision.h"
#include "model/passage.h"
#include "model/status.h"

typedef enum {
    TODO_REFUSED_FILE,
    TODO_DECLINED,        /* a decision */
    TODO_FILLED_IN_PLACE, /* the pending list */
    TODO_SPEED_ORDER,
    TODO_NO_LOGS, /* from any ship */
    TODO_SILENT_SHIP,
    TODO_DOUBT,
    TODO_FINDING,
    TODO_PAYROLL,
    TODO_CLOSING,
} TodoKind;

typedef struct {
    TodoKind kind;
    size_t ship; /* or NO_SHIP */
    Time start;  /* both 0 if it has no dates */
    Time end;
    double tonnes; /* what hangs on it; either may be empty */
    double money;
    const char *file; /* to open, from the workspace; or NULL */
    /* The one that its kind has. */
    const Refusal *refusal;
    const Decision *decision;
    const SpeedOrder *order;
    const Finding *finding;
    const Books *books; /* that have the finding */
    PeriodKind closing; /* a run of months, or a year whose price is not yet frozen */
} Todo;

typedef LIST(Todo) Todos;

/* Whether it is something to write to the ship about. */
bool todo_asks_ship(const Todo *todo);
bool doubt_asks_ship(FindingCode code);
bool todos_have_finding(const Todos *todos, const Finding *like);
