#include "base/phrase.h"

#include "base/embedded.h"
#include "base/text.h"

#include <math.h>

/* As msgfmt makes it: a table of originals in strcmp order, and one of their translations. */
EMBED_TEXT(CATALOGUE, CATALOGUE_PATH);
enum { COUNT_AT = 8, ORIGINALS_AT = 12, TRANSLATIONS_AT = 16, ENTRY_SIZE = 8 };

static size_t number_at(size_t offset)
{
    uint32_t number = 0;
    memcpy(&number, CATALOGUE + offset, sizeof number);
    return number;
}

static const char *entry_of(size_t table, size_t index)
{
    return CATALOGUE + number_at(number_at(table) + ENTRY_SIZE * index + sizeof(uint32_t));
}

/* NULL if there is none. The empty text stands for the catalogue's own header. */
static const char *translation_of(const char *original)
{
    for (size_t low = 0, high = original[0] == '\0' ? 0 : number_at(COUNT_AT); low < high;) {
        size_t middle = low + (high - low) / 2;
        int order = strcmp(original, entry_of(ORIGINALS_AT, middle));
        if (order == 0)
            return entry_of(TRANSLATIONS_AT, middle);
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

const char *phrase_in(Phrase phrase, Language language)
{
    const char *russian = language == RUSSIAN ? translation_of(phrase) : NULL;
    const char *context_end = strchr(phrase, '\004');
    return russian != NULL ? russian : context_end != NULL ? context_end + 1 : phrase;
}

/* The rule of ru.po's Plural-Forms. A fraction goes with 2–4. */
static int russian_form(double count)
{
    double units = fmod(count, 10);
    bool is_teen = floor(fmod(count, 100) / 10) == 1;
    if (count != floor(count) || (!is_teen && units >= 2 && units <= 4))
        return 1;
    return !is_teen && units == 1 ? 0 : 2;
}

const char *phrase_counted(Phrase phrase, Language language, double count)
{
    if (phrase[0] != PLURAL_MARK[0])
        return phrase_in(phrase, language);
    const char *russian = language == RUSSIAN ? translation_of(phrase + 1) : NULL;
    const char *form = russian != NULL ? russian : phrase + 1;
    for (int skipped = russian != NULL ? russian_form(fabs(count)) : count != 1; skipped > 0;
         skipped--)
        form += strlen(form) + 1;
    return form;
}

const char *spellings_for(Spellings spellings, const char *text)
{
    return phrase_in(spellings, (text[0] & 0x80) != 0 ? RUSSIAN : ENGLISH);
}

bool spelt_among(const char *folded, Spellings spellings)
{
    const char *rest = folded;
    while (*rest != '\0' && (*rest & 0x80) == 0)
        rest++;
    return text_among(folded, phrase_in(spellings, ENGLISH)) ||
           (*rest != '\0' && text_among(folded, phrase_in(spellings, RUSSIAN)));
}
