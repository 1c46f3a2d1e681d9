#include "input/document/ship_in_name.h"

#include "base/text.h"

#define DIGITS "0123456789"
enum { IMO_DIGITS = 7, LONGEST_SISTERS_NUMBER = 3 };

static bool separator_at(const char *text)
{
    return *text != '\0' && strchr(" _-.,;+()[]\"'", *text) != NULL;
}

/* "Ladoga2025" is two words. */
static bool ends_word(const char *at)
{
    return *at == '\0' || separator_at(at) || (!is_digit(at[-1]) && strspn(at, DIGITS) >= 4);
}

/* "Ladoga 2" and "Ladoga-2" may be a sister ship that is not registered. "Ladoga (2)", "Ladoga 03"
 * and "Ladoga 1.03.2025" cannot. */
static bool numbers_a_sister(const char *rest)
{
    if (*rest != ' ' && *rest != '-')
        return false;
    size_t digits = strspn(rest + 1, DIGITS);
    const char *after = rest + 1 + digits;
    return digits > 0 && digits <= LONGEST_SISTERS_NUMBER && rest[1] != '0' &&
           !((*after == '.' || *after == '-') && is_digit(after[1]));
}

static size_t find_ship(const Registry *registry, const char *words, size_t length,
                        bool is_whole_name)
{
    /* A short number is more likely a part of a date than an alias. */
    if (!is_whole_name && length < IMO_DIGITS && strspn(words, DIGITS) >= length)
        return NOT_FOUND;
    Arena arena = {0};
    char *name = arena_slice(&arena, words, length);
    size_t ship = registry_find_ship(registry, name);
    for (char *mark = strchr(name, '_'); mark != NULL; mark = strchr(mark, '_'))
        *mark = ' ';
    ship = ship != NOT_FOUND ? ship : registry_find_ship(registry, name);
    arena_free(&arena);
    return ship;
}

void ships_in_name(const Registry *registry, const char *name, NamedShips *ships)
{
    Arena arena = {0};
    const char *folded = text_fold(&arena, name);
    for (const char *start = folded; *start != '\0';) {
        size_t ship = NOT_FOUND;
        const char *end = start + strlen(start);
        for (; end > start && (start == folded || separator_at(start - 1)); end--) {
            if (ends_word(end))
                ship = find_ship(registry, start, (size_t)(end - start),
                                 start == folded && *end == '\0');
            if (ship != NOT_FOUND)
                break;
        }
        start = ship == NOT_FOUND ? start + 1 : end;
        if (ship != NOT_FOUND && ship != ships->first && !numbers_a_sister(end))
            *(ships->first == NOT_FOUND ? &ships->first : &ships->second) = ship;
    }
    arena_free(&arena);
}
