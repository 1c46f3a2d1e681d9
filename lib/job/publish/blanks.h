/* The blank workbooks in templates/, with this fleet's names in their lists. The registry's have
 * today's rows too. */
#pragma once

#include "input/rulebook.h"
#include "report/report.h"

enum { INBOX_BLANKS = 5, BLANKS = INBOX_BLANKS + REGISTRY_TABLES };

/* From the workspace. */
const char *blank_path(Arena *arena, size_t blank);
void blank_fill(Report *report, const Rulebook *rulebook, size_t which);
/* Whether someone has saved their own rows in it, later than its table in the registry. */
bool blank_is_filled_in(const char *folder, const Rulebook *rulebook, size_t which);
/* A sheet of a form that no import reads. */
Sheet *blank_unread_sheet(Report *report, Phrase name, Phrase title);
/* The hidden sheet that has a form's lists of choices. */
Table *blank_lists(Report *report);
