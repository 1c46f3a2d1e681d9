#include "base/text.h"

#include <strings.h>
#include <utf8proc.h>

enum { REPLACEMENT = 0xFFFD, LONGEST_COMPARED = 64 };

bool text_ends(const char *text, const char *suffix)
{
    size_t length = strlen(text);
    return length >= strlen(suffix) && strcasecmp(text + length - strlen(suffix), suffix) == 0;
}

bool text_among(const char *word, const char *words)
{
    size_t length = strlen(word);
    for (const char *at = words; *at != '\0';) {
        size_t span = strcspn(at, "|");
        if (span == length && memcmp(at, word, length) == 0)
            return true;
        at += span + (at[span] == '|');
    }
    return false;
}

int text_order(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* U+0400 to U+047F: letters that are composed already, and neither space nor invisible. Most of
 * what is not ASCII here is these, and they need no look into Unicode's tables. */
static bool begins_with_russian(const char *text)
{
    return (text[0] & 0xFE) == 0xD0 && (text[1] & 0xC0) == 0x80;
}

int32_t text_next(const char **text)
{
    if ((unsigned char)**text < 0x80)
        return (unsigned char)*(*text)++;
    if (begins_with_russian(*text)) {
        *text += 2;
        return ((*text)[-2] & 0x1F) << 6 | ((*text)[-1] & 0x3F);
    }
    int32_t character = 0;
    utf8proc_ssize_t length =
        utf8proc_iterate((const uint8_t *)*text, (utf8proc_ssize_t)strnlen(*text, 4), &character);
    *text += LARGER(length, 1);
    return length > 0 ? character : REPLACEMENT;
}

static void add_character(Buffer *out, int32_t character)
{
    uint8_t bytes[4];
    buffer_add(out, bytes, (size_t)utf8proc_encode_char(character, bytes));
}

size_t text_valid_length(const char *bytes, size_t length)
{
    size_t at = 0;
    while (at < length) {
        uint64_t word = UINT64_MAX;
        if (length - at >= sizeof word)
            memcpy(&word, bytes + at, sizeof word);
        if ((word & 0x8080808080808080U) == 0) {
            at += sizeof word;
            continue;
        }
        if ((bytes[at] & 0x80) == 0 || (length - at >= 2 && begins_with_russian(bytes + at))) {
            at += (bytes[at] & 0x80) == 0 ? 1 : 2;
            continue;
        }
        int32_t character = 0;
        utf8proc_ssize_t step = utf8proc_iterate((const uint8_t *)bytes + at,
                                                 (utf8proc_ssize_t)(length - at), &character);
        if (step <= 0)
            break;
        at += (size_t)step;
    }
    return at;
}

bool is_cyrillic(int32_t character)
{
    return character >= 0x400 && character <= 0x4FF;
}

static bool is_invisible(int32_t character)
{
    return character >= 0x80 && utf8proc_category(character) == UTF8PROC_CATEGORY_CF;
}

static bool is_control(int32_t character)
{
    return character < ' ' || (character >= 0x7F && character < 0xA0) ||
           (character & 0xFFFE) == 0xFFFE;
}

static bool is_space(int32_t character)
{
    if (character < 0x80)
        return character == ' ' || (character >= '\t' && character <= '\r');
    utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP;
}

size_t text_space_at(const char *text)
{
    if (begins_with_russian(text))
        return 0;
    const char *after = text;
    int32_t character = text_next(&after);
    return is_space(character) || is_invisible(character) ? (size_t)(after - text) : 0;
}

char *text_trim(char *text, size_t length)
{
    char *end = text + length;
    *end = '\0';
    if (length == 0 || (text[0] > ' ' && end[-1] > ' ' && ((text[0] | end[-1]) & 0x80) == 0))
        return text;
    for (size_t step = text_space_at(text); step > 0; step = text_space_at(text))
        text += step;
    while (end > text) {
        char *last = end - 1;
        while (last > text && (*last & 0xC0) == 0x80)
            last--;
        if (text_space_at(last) == 0)
            break;
        end = last;
        *end = '\0';
    }
    return text;
}

static int32_t unchanged(int32_t character)
{
    return character;
}

static int32_t folded(int32_t character)
{
    switch (character) {
    case L'ё':
    case L'Ё':
        return L'е';
    case L'«':
    case L'»':
    case L'“':
    case L'”':
    case L'„':
        return '"';
    case L'’':
    case L'‘':
        return '\'';
    case L'–':
    case L'—':
    case L'‑':
        return '-';
    default:
        return character >= 0x80                      ? utf8proc_tolower(character)
               : character >= 'A' && character <= 'Z' ? character + ('a' - 'A')
                                                      : character;
    }
}

/* ASCII and Russian letters, with single spaces between words. */
static bool is_plain(const char *text)
{
    for (const char *at = text; *at != '\0'; at += begins_with_russian(at) ? 2 : 1)
        if (*at == ' ' ? at == text || at[1] == ' ' || at[1] == '\0'
                       : (*at <= ' ' || (unsigned char)*at >= 0x7F) && !begins_with_russian(at))
            return false;
    return true;
}

static char *normalise(Arena *arena, const char *text, int32_t (*change)(int32_t))
{
    char *composed = (char *)utf8proc_NFC((const uint8_t *)text);
    Buffer out = {0};
    bool after_space = false;
    for (const char *at = composed != NULL ? composed : text; *at != '\0';) {
        int32_t character = text_next(&at);
        if (is_space(character)) {
            after_space = out.length > 0;
        } else if (!is_invisible(character) && !(change == folded && is_control(character))) {
            if (after_space)
                buffer_add_char(&out, ' ');
            after_space = false;
            add_character(&out, change(character));
        }
    }
    free(composed);
    return buffer_finish(&out, arena);
}

char *text_tidy(Arena *arena, const char *text)
{
    return is_plain(text) ? arena_text(arena, text) : normalise(arena, text, unchanged);
}

char *text_fold(Arena *arena, const char *text)
{
    if (!is_plain(text))
        return normalise(arena, text, folded);
    /* Each such character folds to one of its own length. */
    char *result = arena_text(arena, text);
    for (char *at = result; *text != '\0';)
        at += utf8proc_encode_char(folded(text_next(&text)), (uint8_t *)at);
    return result;
}

static int32_t unmixed(int32_t character)
{
    static const char latin[] = "abcehkmoptxy";
    static const wchar_t cyrillic[] = L"авсенкмортху";
    const char *found = character > 0 && character < 0x80 ? strchr(latin, character) : NULL;
    return found == NULL ? character : cyrillic[found - latin];
}

char *text_unmix(Arena *arena, const char *folded)
{
    return normalise(arena, folded, unmixed);
}

size_t text_distance(const char *a, const char *b)
{
    int32_t letters[LONGEST_COMPARED];
    size_t edits[LONGEST_COMPARED + 1] = {0};
    size_t length = 0;
    for (; *b != '\0' && length < LONGEST_COMPARED; length++) {
        letters[length] = text_next(&b);
        edits[length + 1] = length + 1;
    }
    for (size_t row = 1; *a != '\0' && row <= LONGEST_COMPARED; row++) {
        int32_t letter = text_next(&a);
        size_t diagonal = edits[0];
        edits[0] = row;
        for (size_t i = 1; i <= length; i++) {
            size_t replaced = diagonal + (letter != letters[i - 1]);
            size_t shifted = SMALLER(edits[i], edits[i - 1]) + 1;
            diagonal = edits[i];
            edits[i] = SMALLER(replaced, shifted);
        }
    }
    return edits[length];
}

bool text_matches(const char *pattern, const char *text)
{
    const char *star = NULL;
    const char *resume = NULL;
    while (*text != '\0') {
        if (*pattern == '*') {
            star = ++pattern;
            resume = text;
        } else if (*pattern == *text) {
            pattern++;
            text++;
        } else if (star != NULL) {
            pattern = star;
            text = ++resume;
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

size_t text_width(const char *text)
{
    size_t width = 0;
    while (*text != '\0') {
        size_t narrow_bytes = (*text & 0x80) == 0 ? 1 : begins_with_russian(text) ? 2 : 0;
        text += narrow_bytes;
        width += narrow_bytes > 0 ? 1 : (size_t)utf8proc_charwidth(text_next(&text));
    }
    return width;
}

void text_add_printable(Buffer *out, const char *text)
{
    while (*text != '\0') {
        const char *plain = text;
        while ((*text >= ' ' && *text < 0x7F) || begins_with_russian(text))
            text += begins_with_russian(text) ? 2 : 1;
        buffer_add(out, plain, (size_t)(text - plain));
        if (*text == '\0')
            break;
        int32_t character = text_next(&text);
        utf8proc_category_t category = utf8proc_category(character);
        if (is_space(character) && category != UTF8PROC_CATEGORY_ZS)
            character = ' ';
        else if (is_control(character))
            character = REPLACEMENT;
        if (!is_invisible(character))
            add_character(out, character);
    }
}

char *text_printable(Arena *arena, const char *text)
{
    Buffer out = {0};
    text_add_printable(&out, text);
    return buffer_finish(&out, arena);
}

char *text_shorten(Arena *arena, const char *text, size_t characters)
{
    const char *end = text;
    for (size_t i = 0; i < characters && *end != '\0'; i++)
        text_next(&end);
    return arena_format(arena, "%.*s%s", (int)(end - text), text, *end == '\0' ? "" : "…");
}

char *text_for_file_name(Arena *arena, const char *text)
{
    Buffer out = {0};
    bool after_break = false;
    while (*text != '\0' && out.length < 80) {
        int32_t character = text_next(&text);
        utf8proc_category_t category = utf8proc_category(character);
        bool is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
        if (!is_letter && category != UTF8PROC_CATEGORY_ND) {
            after_break = out.length > 0;
            continue;
        }
        if (after_break)
            buffer_add_char(&out, '-');
        after_break = false;
        add_character(&out, character);
    }
    return buffer_finish(&out, arena);
}
