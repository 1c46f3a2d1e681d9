/* One inbox file, read whole and checked before anything of it is stored. */
#pragma once

#include "input/document/rulebook.h"
#include "input/log/spool.h"
#include "model/passage.h"

typedef struct {
    const Rulebook *rulebook;
    const char *layout; /* "" to let the header choose */
    bool skip_bad_rows;
} ReadOptions;

typedef struct {
    Arena arena;
    Faults faults;
    Error error;      /* of the temporary folder */
    bool recognised;  /* its header fitted something */
    bool is_sound;    /* it may be stored: any faults are of rows that were skipped */
    bool needs_draft; /* it is refused, and a new layout might mend that */
    FileKind kind;
    size_t named_ship;                  /* if the path is what gives it; else NOT_FOUND */
    const char *layout;                 /* that it was read by, or "" */
    const char *columns;                /* a log's headings, a line each, in order of name */
    const char *layout_without_economy; /* its name; or NULL */
    const char *time_column;            /* the heading to blame for an overlap */
    Spool entries;
    void *records; /* of any other kind, in `row_order_in_time`; there are `rows` of them */
    Findings findings;
    size_t rows;
    Time first; /* after `last` if it has no rows */
    Time last;
    uint64_t digest; /* of all that was read, to tell whether another parse differs */
} Document;

/* `document` must be zeroed, and freed whatever comes of it. */
void document_read(Document *document, const InputFile *file, const ReadOptions *options);
void document_free(Document *document);

/* The headings in `columns` that `others` lacks, for a finding; "" if there are none. */
const char *columns_missing_from(Arena *arena, const char *columns, const char *others);

/* Where a run leaves the draft for a file of the inbox, from the workspace. */
const char *layout_draft_path(Arena *arena, const char *inbox_path);
