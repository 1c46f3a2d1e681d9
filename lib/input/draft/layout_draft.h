/* A first layout for a file that none fits, guessed from its header and cells for a person to
 * finish. */
#pragma once

#include "input/document/rulebook.h"

/* `field`, `value` and `note` are deferred messages. */
typedef struct {
    const char *field;
    const char *column;
    const char *when;
    const char *value;
    const char *note;
    const char *first_cell; /* of the column; NULL on the row of a rule or an option */
    const char *examples;   /* a few of its different cells */
    const char *unit;       /* NULL to go by the heading */
    bool is_else;           /* a rule that yields to any column or rule that the user adds */
} DraftRow;

/* A zeroed draft is empty. */
typedef struct {
    Arena arena;
    LIST(DraftRow) rows;
} LayoutDraft;

/* False, with faults, if the file is no table. */
bool layout_draft(const InputFile *file, const Rulebook *rulebook, LayoutDraft *draft,
                  Faults *faults);
/* In English. */
void layout_draft_write_csv(const LayoutDraft *draft, Buffer *out);
void layout_draft_free(LayoutDraft *draft);
