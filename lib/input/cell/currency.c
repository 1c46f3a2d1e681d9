#include "input/cell/currency.h"

#include "base/phrase.h"
#include "base/text.h"

static const Spellings CURRENCIES[] = {SPELT("currency", "rub|rur|₽"),
                                       SPELT("currency", "usd|$|us$"), SPELT("currency", "eur|€")};

static bool names(const char *folded, Spellings currency)
{
    return text_among(folded, phrase_in(currency, ENGLISH)) ||
           text_among(folded, phrase_in(currency, RUSSIAN));
}

const char *without_currency(Arena *arena, const char *text, const char *currency)
{
    size_t start = strcspn(text, "-0123456789");
    size_t end = strlen(text);
    while (end > start && !is_digit(text[end - 1]))
        end--;
    const char *sign =
        text_fold(arena, arena_format(arena, "%.*s%s", (int)start, text, text + end));
    const char *own = text_fold(arena, currency);
    bool is_own = text_is(sign, own);
    for (size_t i = 0; i < COUNT(CURRENCIES); i++)
        is_own |= names(sign, CURRENCIES[i]) && (own[0] == '\0' || names(own, CURRENCIES[i]));
    return is_own && end > start ? arena_slice(arena, text + start, end - start) : text;
}
