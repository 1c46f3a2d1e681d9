/* A short code of what a row of the pending list showed. Its decision is carried out only while the
 * code still holds. Each part is a hash of its own, so that what has changed can be told. */
#pragma once

#include "model/doubt.h"

enum { PART_FIGURES, PART_DOUBTS, PART_BONUSES, PART_CLOSINGS, CLOSING_PARTS };

/* Four signs for each part, and dashes between. */
typedef struct {
    char text[5 * CLOSING_PARTS];
} FormCode;

FormCode form_code(const uint64_t *parts, size_t count);
/* Of a doubt that has been ruled on so many times. */
FormCode form_code_of_doubt(DoubtId id, size_t rulings);
bool form_code_has_part(const FormCode *code, const char *written, size_t part);
