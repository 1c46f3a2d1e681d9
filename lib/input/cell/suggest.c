#include "input/cell/suggest.h"

#include "base/message.h"
#include "base/text.h"

/* The Latin letters of a name that also has Cyrillic ones, or "". */
static const char *latin_among_cyrillic(Arena *arena, const char *text)
{
    Buffer latin = {0};
    bool has_cyrillic = false;
    while (*text != '\0') {
        int32_t character = text_next(&text);
        has_cyrillic |= is_cyrillic(character);
        if (is_ascii_letter(character) && latin.length < 30)
            buffer_add_item(&latin, ", ", (char[]){(char)character, '\0'});
    }
    if (!has_cyrillic)
        buffer_truncate(&latin, 0);
    return buffer_finish(&latin, arena);
}

/* `is_strict` allows a slip of the finger and no more, for words whose neighbours mean other
 * things. */
static const char *suggest(Arena *arena, const char *complaint, const Texts *known,
                           const char *text, bool is_strict)
{
    Arena scratch = {0};
    const char *folded = text_fold(&scratch, text_shorten(&scratch, text, 64));
    const char *unmixed = text_unmix(&scratch, folded);
    const char *nearest = NULL;
    size_t fewest = is_strict ? 2 + text_width(folded) / 12 : text_width(folded) / 2 + 1;
    EACH (name, known) {
        const char *other = text_unmix(&scratch, text_fold(&scratch, *name));
        size_t edits = text_distance(unmixed, other);
        if (!is_strict && edits > 0 && text_width(other) > 3 && strstr(unmixed, other) != NULL)
            edits = 1; /* as in m/v Ladoga */
        if (edits < fewest && !(is_strict && edits > 0 &&
                                (text_width(other) < 4 || strncmp(unmixed, other, 2) != 0))) {
            fewest = edits;
            nearest = *name;
        }
    }
    const char *latin = latin_among_cyrillic(&scratch, text);
    const char *advice =
        nearest == NULL ? complaint
        : fewest > 0
            ? message_deferred(arena, "%s; did you mean \"%s\"?", complaint, nearest)
            : message_deferred(
                  arena,
                  "%s; it looks like \"%s\" but mixes up Latin and Cyrillic letters%s: "
                  "type it again",
                  complaint, nearest,
                  latin[0] == '\0' ? "" : message_deferred(arena, " (Latin here: %s)", latin));
    arena_free(&scratch);
    return advice;
}

const char *suggest_among(Arena *arena, const char *complaint, const Texts *known, const char *text)
{
    return suggest(arena, complaint, known, text, false);
}

const char *suggest_heading(Arena *arena, const char *complaint, const Texts *written,
                            const char *key)
{
    EACH (heading, written)
        if (text_distance(text_fold(arena, *heading), key) <= strlen(key) / 4)
            return message_deferred(arena, "%s; is \"%s\" a misspelling of it?", complaint,
                                    *heading);
    return complaint;
}

static void add_split(Arena *arena, Texts *names, const char *between_bars)
{
    for (const char *at = between_bars; *at != '\0';) {
        size_t span = strcspn(at, "|");
        LIST_ADD(names, text_tidy(arena, arena_slice(arena, at, span)));
        at += span + (at[span] == '|');
    }
}

static const char *suggest_and_free(Arena *arena, const char *complaint, Texts *known,
                                    const char *text)
{
    const char *advice = suggest_among(arena, complaint, known, text);
    LIST_FREE(known);
    return advice;
}

const char *suggest_ship(Arena *arena, const Registry *registry, const char *text)
{
    Texts known = {0};
    EACH (posting, &registry->postings) {
        LIST_ADD(&known, posting->ship);
        add_split(arena, &known, posting->aliases);
    }
    return suggest_and_free(
        arena, DEFERRED("is not a ship of the table \"ships\" (its name, alias or IMO number)"),
        &known, text);
}

const char *suggest_grade(Arena *arena, const Registry *registry, const char *text)
{
    Texts known = {0};
    Buffer names = {0};
    EACH (grade, &registry->grades) {
        LIST_ADD(&known, grade->name);
        add_split(arena, &known, grade->aliases);
        buffer_add_item(&names, ", ", grade->name);
    }
    return suggest_and_free(arena,
                            message_deferred(arena, "is not a grade of the table \"fuels\" (%s)",
                                             buffer_finish(&names, arena)),
                            &known, text);
}

const char *suggest_group(Arena *arena, const Registry *registry, const char *text)
{
    Texts known = {0};
    EACH (posting, &registry->postings)
        LIST_ADD(&known, posting->group);
    return suggest_and_free(arena, DEFERRED("is not a group of the table \"ships\""), &known, text);
}

const char *suggest_word(Arena *arena, const Word *words, const char *text)
{
    Texts known = {0};
    Buffer names = {0};
    bool in_russian = (text[0] & 0x80) != 0;
    for (const Word *word = words; word->name != NULL; word++) {
        LIST_ADD(&known, phrase_in(word->name, ENGLISH));
        LIST_ADD(&known, phrase_in(word->name, RUSSIAN));
        add_split(arena, &known, phrase_in(word->synonyms, ENGLISH));
        add_split(arena, &known, phrase_in(word->synonyms, RUSSIAN));
        buffer_add_item(&names, ", ",
                        in_russian ? phrase_in(word->name, RUSSIAN)
                                   : phrase_in(word->name, ENGLISH));
    }
    const char *advice = suggest(
        arena,
        message_deferred(arena, "is not known, expected one of: %s", buffer_finish(&names, arena)),
        &known, text, true);
    LIST_FREE(&known);
    return advice;
}
