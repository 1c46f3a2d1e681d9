/* What the front page is made from. */
#pragma once

#include "model/books.h"
#include "model/decision.h"
#include "model/output_file.h"
#include "model/status.h"
#include "model/todo.h"

/* Its times are on the workspace's clock. */
typedef struct {
    const Registry *registry; /* NULL if the store could not be read */
    const Catalogue *catalogue;
    Time now;
    bool is_set_back; /* `now` is a moment that the run was given */
    Time utc_offset;
    Time last_run;
    Time last_backup;         /* 0 if there is none */
    bool has_unsaved_closing; /* that no backup has */
    const char *failure;      /* a deferred message; or NULL */
    const char *rebuilt;      /* the same, if the store was lately built anew */
    bool has_registry;
    size_t pay_differences; /* in all years */
    Refusals refusals;
    Faults faults;       /* of those, by file */
    Decisions decisions; /* the latest first */
    Findings unreported; /* those that no period's report has */
    ListsDue lists_due;  /* of the years before these */
    LIST(Books) years;   /* the later first */
    SpeedOrders orders;
    bool is_pending_filled_in; /* and saved in templates/, where nothing is read */
    Todos todos;               /* the most urgent first; they point into the rest */
} Overview;
