/* What is wrong in a user's file, and where. */
#pragma once

#include "base/buffer.h"
#include "base/message.h"
#include "model/line.h"

typedef struct {
    const char *file;
    int line;            /* 0 for the file as a whole */
    const char *column;  /* "" for the whole line */
    const char *found;   /* the cell, shortened; "" if no one cell is at fault */
    const char *message; /* a deferred message */
    size_t place;        /* of its column, from 1; 0 if that is not known */
    bool needs_layout;   /* it is of a heading or a word that a layout could teach */
} Fault;

/* A zeroed list is empty. Set `file` before adding to it. */
typedef struct {
    Arena arena;
    LIST(Fault) list;
    size_t unlisted; /* faults past the limit are only counted */
    bool fatal;      /* leaving rows out would not mend the file */
    const char *file;
    const char **headings; /* of the table being read, by place; or NULL */
    size_t heading_count;
} Faults;

enum { MOST_FAULTS = 10000 };

/* All three return false. A cell's fault reads: "FOUND" MESSAGE. */
bool fault_in_cell(Faults *faults, int line, const char *column, const char *found,
                   const char *format, ...) PRINTF_LIKE(5);
bool fault_in_row(Faults *faults, int line, const char *column, const char *format, ...)
    PRINTF_LIKE(4);
bool fault_in_file(Faults *faults, int line, const char *column, const char *format, ...)
    PRINTF_LIKE(4);

static inline bool faults_none(const Faults *faults)
{
    return faults->list.count == 0;
}

/* Marks the latest fault. */
void faults_blame_layout(Faults *faults);
/* Forgets all but the first `count`. */
void faults_rewind(Faults *faults, size_t count);
/* Once they are sorted. */
size_t faults_count_lines(const Faults *faults);
/* By file and line. */
void faults_sort(Faults *faults);
/* What was found, and what is expected. */
const char *fault_reason(const Fault *fault, Arena *arena);
/* FILE:LINE: COLUMN: what was found, what is expected */
void fault_describe(const Fault *fault, Buffer *out);
void faults_free(Faults *faults);
