#include "base/phrase.h"

#include "base/text.h"

#include <math.h>

/* As msgfmt makes it: a table of originals, one of their translations, and a hash table. */
extern const char embedded_ru_mo[];
enum { ORIGINALS_AT = 12, TRANSLATIONS_AT = 16, SLOT_COUNT_AT = 20, SLOTS_AT = 24, ENTRY_SIZE = 8 };

static size_t number_at(size_t offset)
{
    uint32_t number = 0;
    memcpy(&number, embedded_ru_mo + offset, sizeof number);
    return number;
}

static const char *entry_of(size_t table, size_t index)
{
    return embedded_ru_mo + number_at(number_at(table) + ENTRY_SIZE * index + sizeof(uint32_t));
}

/* The function that the format prescribes: P. J. Weinberger's. */
static uint32_t hash_of(const char *text)
{
    uint32_t hash = 0;
    for (; *text != '\0'; text++) {
        hash = (hash << 4) + (unsigned char)*text;
        hash = (hash ^ ((hash >> 28) << 4)) & 0x0FFFFFFF;
    }
    return hash;
}

/* NULL if there is none. The empty text stands for the catalogue's own header. */
static const char *translation_of(const char *original)
{
    size_t slots = number_at(SLOT_COUNT_AT);
    size_t hash = hash_of(original);
    for (size_t slot = hash % slots; original[0] != '\0';
         slot = (slot + 1 + hash % (slots - 2)) % slots) {
        size_t entry = number_at(number_at(SLOTS_AT) + sizeof(uint32_t) * slot);
        if (entry == 0)
            break;
        if (text_is(original, entry_of(ORIGINALS_AT, entry - 1)))
            return entry_of(TRANSLATIONS_AT, entry - 1);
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
