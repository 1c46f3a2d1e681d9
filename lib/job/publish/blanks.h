/* The blank workbooks in templates/, with this fleet's names in their lists. The registry's have
 * today's rows too. */
#pragma once

#include "job/workspace/workspace.h"
#include "report/report.h"

enum {
    INBOX_BLANKS = FILE_KIND_COUNT + 1 /* the decisions */,
    BLANKS = INBOX_BLANKS + REGISTRY_TABLES
};

typedef struct {
    const Field *field;
    const char *heading;
} BlankColumn;

typedef LIST(BlankColumn) BlankColumns;

const TableSpec *blank_spec(size_t blank);
/* The list must be freed. Its headings are the report's. */
BlankColumns blank_columns(Report *report, const Registry *registry, const TableSpec *spec);
/* From the workspace. */
const char *blank_path(Arena *arena, size_t blank);
void blank_fill(Report *report, const Rulebook *rulebook, size_t which);
/* The form of that table, with other advice on what to do with it. */
void blank_fill_series(Report *report, const Rulebook *rulebook, Phrase advice);
/* Whether someone has saved their own rows in it, later than its table in the registry. */
bool blank_is_filled_in(const Workspace *workspace, size_t which);
/* A sheet of a form that no import reads. */
Sheet *blank_unread_sheet(Report *report, Phrase name, Phrase title);
/* The hidden sheet that has a form's lists of choices. `name` is NULL for the usual one. */
Table *blank_lists(Report *report, const char *name);
