/* What every row from the inbox has in common: a place in a file, and the time that it covers. */
#pragma once

#include "base/calendar.h"
#include "base/memory.h"

/* Hours given to a tenth put an entry's other end out by up to this. */
#define ROUNDING_SLACK (3 * MINUTE)
/* The most that a ship's clocks are moved by at once, rounding included. */
#define CLOCK_CHANGE (HOUR + ROUNDING_SLACK)

/* The tables that come into the inbox or office/, each with its TableSpec. Stored: add at the end.
 */
#define FILE_KINDS(X)                                                                              \
    X(KIND_LOG, LOG_SPEC)                                                                          \
    X(KIND_STATEMENTS, STATEMENT_SPEC)                                                             \
    X(KIND_PAYMENTS, PAYMENT_SPEC)                                                                 \
    X(KIND_PASSAGES, PASSAGE_SPEC)                                                                 \
    X(KIND_MODES, MODE_SPEC)                                                                       \
    X(KIND_ADJUSTMENTS, ADJUSTMENT_SPEC)

#define AS_ENUMERATOR(kind, spec) kind,
typedef enum { FILE_KINDS(AS_ENUMERATOR) FILE_KIND_COUNT } FileKind;
#undef AS_ENUMERATOR

/* One version of a file, as one registry and release parsed it. */
typedef struct {
    int64_t id;
    int64_t file;
    int64_t version; /* the journal record that brought its bytes */
    const char *path;
    int64_t rank_ns; /* its modification time, but never before its previous version's */
    Time first;      /* the time that its rows span */
    Time last;
    bool is_unreadable; /* by today's reader: these are an earlier release's rows */
    /* The same three for the file's latest version. */
    int64_t latest_id;
    Time latest_first;
    Time latest_last;
} ParsedVersion;

typedef enum {
    FORM_SPAN,   /* from `at` until `until` */
    FORM_REPORT, /* ends at `at`, and runs from the ship's previous entry */
    FORM_DAY,    /* one of the rows of the day that begins at `at` */
} TimeForm;

typedef enum {
    ROW_COUNTS,
    ROW_REPEAT,     /* says what an earlier file said */
    ROW_STALE,      /* says what an earlier file said, and another has corrected */
    ROW_SUPERSEDED, /* by a later file, or dropped by a later version of its own */
    ROW_UNDECIDED,
} RowStatus;

typedef struct {
    Time at;
    Time until;
    Time back_to;     /* the start of the time that it takes from other rows */
    uint64_t subject; /* only rows with the same subject compete */
    uint64_t content; /* a hash of what the row says, whatever its spelling */
    const ParsedVersion *parsed;
    const ParsedVersion *dropped_by; /* a later version of its file that no longer has it */
    const ParsedVersion *beaten_by;  /* if superseded or stale */
    int32_t line;                    /* in the file as it is today */
    int32_t stored_line;             /* in its own parsed version; set when it is loaded */
    int32_t turn;                    /* its place among its file's rows that have the same `at` */
    TimeForm form;
    RowStatus status;
    bool rounded;       /* one of its ends comes from a number of hours */
    bool has_own_hours; /* that one, or hours that are not its span */
    bool has_moved;     /* to another line, in the version being taken */
    bool displaces;     /* it came in over rows that it superseded */
} RowHeader;

/* Each points into the entry, statement or payment that begins with it. */
typedef LIST(RowHeader *) RowHeaders;

/* Makes `headers` point at each item of a list of such rows. */
#define HEADERS_OF(headers, rows)                                                                  \
    do {                                                                                           \
        (headers)->count = 0;                                                                      \
        EACH (each_row, rows)                                                                      \
            LIST_ADD(headers, &each_row->header);                                                  \
    } while (0)

/* Whether two rows overlap only as they would if the clocks were put back between them. */
static inline bool rows_straddle_clock_change(const RowHeader *a, const RowHeader *b)
{
    const RowHeader *first = a->at < b->at ? a : b;
    const RowHeader *second = first == a ? b : a;
    Time overlap = first->until - second->at;
    return a->form == FORM_SPAN && b->form == FORM_SPAN && (a->has_own_hours || b->has_own_hours) &&
           first->at < second->at && first->until < second->until && overlap <= CLOCK_CHANGE &&
           4 * overlap <= second->until - first->at;
}
