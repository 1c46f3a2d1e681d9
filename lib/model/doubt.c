#include "model/doubt.h"

#include "base/digest.h"

#include <ctype.h>
#include <string.h>

/* With no vowels and a letter first, an id spells no word, and a spreadsheet takes it for neither
 * a number nor a date. */
static const char SIGNS[] = "BCDFGHJKMNPQRSTVWXZ23456789";
enum { LETTERS = 19, ID_LENGTH = sizeof(DoubtId) - 1 };

DoubtId doubt_id(const char *ship, RowKeys rows)
{
    uint64_t sum = 0;
    EACH (key, &rows)
        sum += *key;
    uint64_t hash = hash_text(sum, ship);
    DoubtId id = {0};
    for (size_t i = 0; i < ID_LENGTH; i++) {
        size_t base = i == 0 ? LETTERS : sizeof SIGNS - 1;
        id.text[i] = SIGNS[hash % base];
        hash /= base;
    }
    return id;
}

/* Takes one sign off the text. */
static char next_sign(const char **text)
{
    static const char *const russian[] = {"ВвB", "СсC", "НнH", "КкK", "МмM", "РрP", "ТтT", "ХхX"};
    for (size_t i = 0; i < COUNT(russian); i++) {
        if (strncmp(*text, russian[i], 2) == 0 || strncmp(*text, russian[i] + 2, 2) == 0) {
            *text += 2;
            return russian[i][4];
        }
    }
    return (char)toupper((unsigned char)*(*text)++);
}

bool doubt_id_parse(const char *text, DoubtId *id)
{
    *id = (DoubtId){0};
    for (size_t i = 0; i < ID_LENGTH; i++) {
        if (*text == '\0')
            return false;
        id->text[i] = next_sign(&text);
    }
    return *text == '\0' && strspn(id->text, SIGNS) == ID_LENGTH;
}
