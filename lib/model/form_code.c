#include "model/form_code.h"

#include "base/digest.h"

#include <string.h>

enum { SIGNS = 4 };

FormCode form_code(const uint64_t *parts, size_t count)
{
    FormCode code = {0};
    for (size_t i = 0; i < count; i++) {
        char *part = code.text + i * (SIGNS + 1);
        memcpy(part, doubt_id("", (RowKeys){&parts[i], 1}).text, SIGNS);
        part[SIGNS] = i + 1 < count ? '-' : '\0';
    }
    return code;
}

FormCode form_code_of_doubt(DoubtId id, size_t rulings)
{
    return form_code((const uint64_t[]){hash_text(0, id.text), hash_text(rulings + 1, id.text)}, 2);
}

bool form_code_has_part(const FormCode *code, const char *written, size_t part)
{
    size_t start = part * (SIGNS + 1);
    return strlen(written) == strlen(code->text) &&
           memcmp(code->text + start, written + start, SIGNS) == 0;
}
