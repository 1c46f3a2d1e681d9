#include "input/table/encoding.h"

#include "base/text.h"

#include <errno.h>
#include <iconv.h>

enum { BLOCK = 64 * 1024, MOST_SAMPLES = 400, LONGEST_SAMPLE = 200, KNOWN_WORD_SCORE = 1000000 };

#define HOW_TO_MEND DEFERRED("save the table as \"CSV UTF-8\" or as XLSX")

static const char *const CODE_PAGES[] = {"CP1251", "CP866", "KOI8-R", "CP1252"};

typedef struct {
    const char *name;
    size_t mark_length;
} Unicode;

/* By the byte-order mark, or by where the zero bytes of ASCII characters fall. */
static Unicode marked_unicode(Spill *bytes)
{
    char head[4096] = {0};
    size_t length = spill_read(bytes, 0, head, sizeof head);
    if (memcmp(head, BYTE_ORDER_MARK, 3) == 0)
        return (Unicode){"UTF-8", 3};
    if (length >= 4 && memcmp(head, "\xFF\xFE\0\0", 4) == 0)
        return (Unicode){"UTF-32LE", 4};
    if (memcmp(head, "\xFF\xFE", 2) == 0 || memcmp(head, "\xFE\xFF", 2) == 0)
        return (Unicode){head[0] == '\xFF' ? "UTF-16LE" : "UTF-16BE", 2};
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += head[i] == '\0';
    if (LARGER(zeros[0], zeros[1]) > length / 50 + 8 * SMALLER(zeros[0], zeros[1]))
        return (Unicode){zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE", 0};
    return (Unicode){0};
}

static int line_at(Spill *bytes, size_t offset)
{
    char block[BLOCK];
    int line = 1;
    char before = '\0';
    for (size_t at = 0; at < offset; at += sizeof block) {
        size_t length = spill_read(bytes, at, block, SMALLER(sizeof block, offset - at));
        for (size_t i = 0; i < length; before = block[i++])
            line += block[i] == '\r' || (block[i] == '\n' && before != '\r');
    }
    return line;
}

/* The offset of the first zero byte or invalid UTF-8, or the size if there is none. */
static size_t clean_length(Spill *bytes, bool *is_zero)
{
    char block[BLOCK];
    size_t at = 0;
    while (at < bytes->size) {
        size_t length = spill_read(bytes, at, block, sizeof block);
        size_t valid = text_valid_length(block, length);
        const char *zero = memchr(block, '\0', length);
        *is_zero = zero != NULL;
        if (zero != NULL)
            return at + (size_t)(zero - block);
        at += valid;
        if (valid == 0 || length - valid > 3) /* else a character lies across two blocks */
            break;
    }
    return at;
}

/* Converts what it can of `length` bytes, and returns how many that was. */
static size_t convert_some(iconv_t converter, char *bytes, size_t length, Buffer *out)
{
    size_t left = length;
    size_t room = 4 * length;
    char *to = buffer_extend(out, room);
    iconv(converter, &bytes, &left, &to, &room);
    buffer_truncate(out, out->length - room);
    return length - left;
}

static iconv_t open_converter(const char *from)
{
    iconv_t converter = iconv_open("UTF-8", from);
    return (intptr_t)converter == -1 ? NULL : converter;
}

static bool convert(Spill *bytes, size_t start, const char *from, Decoded *decoded, Faults *faults)
{
    iconv_t converter = open_converter(from);
    if (converter == NULL)
        return fault_in_file(faults, 0, "", "this system cannot read %s: %s", from, HOW_TO_MEND);
    char block[BLOCK];
    Buffer out = {0};
    for (size_t done = 1; start < bytes->size && done > 0; start += done) {
        buffer_truncate(&out, 0);
        done = convert_some(converter, block, spill_read(bytes, start, block, sizeof block), &out);
        spill_add(&decoded->converted, out.bytes, out.length);
    }
    iconv_close(converter);
    buffer_free(&out);
    decoded->utf8 = &decoded->converted;
    bool is_zero = false;
    size_t clean = clean_length(decoded->utf8, &is_zero);
    return (start >= bytes->size && clean == decoded->utf8->size) ||
           fault_in_file(faults, line_at(decoded->utf8, clean), "",
                         "found bytes that are not %s text, expected a table: %s", from,
                         HOW_TO_MEND);
}

/* The first cells that are not plain ASCII. */
static void collect_samples(Spill *bytes, Arena *arena, Texts *samples)
{
    char block[BLOCK + 1];
    for (size_t at = 0; at < bytes->size && samples->count < MOST_SAMPLES; at += BLOCK) {
        size_t length = spill_read(bytes, at, block, BLOCK);
        block[length] = '\0';
        for (size_t i = 0; i < length && samples->count < MOST_SAMPLES; i++) {
            size_t span = strcspn(block + i, ",;\t\r\n\"(|");
            bool is_ascii = true;
            for (size_t j = 0; j < span; j++)
                is_ascii &= (block[i + j] & 0x80) == 0;
            if (!is_ascii)
                LIST_ADD(samples, arena_slice(arena, block + i, SMALLER(span, LONGEST_SAMPLE)));
            i += span;
        }
    }
}

static long russian_score(int32_t letter, int32_t before)
{
    /* Each letter's share of Russian text, а to я, in per cent, rounded up. */
    static const long shares[] = {8, 2, 5, 2, 3, 9, 1, 2, 7, 1, 4, 5, 3, 7, 11, 3,
                                  5, 6, 6, 3, 0, 1, 1, 2, 1, 0, 0, 2, 2, 0, 1,  2};
    if (is_ascii_letter(before) || (letter < L'а' && before >= L'а' && before <= L'я'))
        return -10; /* inside a Latin word, or a capital inside a word */
    return shares[(letter - L'А') % 32];
}

/* How much the text looks like Russian, or like a Western language. */
static long look_score(const char *text)
{
    long score = 0;
    for (int32_t before = ' '; *text != '\0';) {
        int32_t character = text_next(&text);
        bool is_accented = character >= L'À' && character <= L'ž';
        if (character >= L'А' && character <= L'я')
            score += russian_score(character, before);
        else if (is_accented)
            score += is_ascii_letter(before) || is_ascii_letter(*text) ? 12 : -5;
        else if (is_ascii_letter(character))
            score -= is_cyrillic(before) ? 10 : 0;
        else if ((character >= L'∙' && character <= L'■') ||
                 (is_cyrillic(character) && character != L'ё'))
            score -= 10; /* box drawing, and letters of other alphabets */
        before = character;
    }
    return score;
}

static long code_page_score(const char *code_page, const Texts *samples,
                            const Vocabulary *vocabulary)
{
    iconv_t converter = open_converter(code_page);
    if (converter == NULL)
        return -KNOWN_WORD_SCORE;
    long score = 0;
    Buffer word = {0};
    EACH (sample, samples) {
        char bytes[LONGEST_SAMPLE];
        size_t length = strlen(*sample);
        memcpy(bytes, *sample, length);
        buffer_truncate(&word, 0);
        if (convert_some(converter, bytes, length, &word) < length) {
            score -= 100;
            continue;
        }
        /* A no-break space is the thousands mark of Russian Excel, not a letter. */
        const char *space = strstr(word.bytes, "\u00A0");
        score += look_score(word.bytes) + (space != NULL && is_digit(space[2]) ? 12 : 0);
        if (text_width(word.bytes) > 1 && vocabulary->knows != NULL &&
            vocabulary->knows(vocabulary->context, word.bytes))
            score += 2L * KNOWN_WORD_SCORE;
    }
    buffer_free(&word);
    iconv_close(converter);
    return score;
}

/* NULL if the file is UTF-8 for the most part, and so is damaged or mixed. */
static const char *choose_code_page(Spill *bytes, const Vocabulary *vocabulary, Decoded *decoded)
{
    Arena arena = {0};
    Texts samples = {0};
    collect_samples(bytes, &arena, &samples);
    size_t valid = 0;
    EACH (sample, &samples)
        valid += text_valid_length(*sample, strlen(*sample)) == strlen(*sample);
    const char *best = NULL;
    long best_score = 0;
    for (size_t i = 0; i < COUNT(CODE_PAGES) && 2 * valid < samples.count; i++) {
        long score = code_page_score(CODE_PAGES[i], &samples, vocabulary);
        if (best == NULL || score > best_score) {
            best = CODE_PAGES[i];
            best_score = score;
        }
    }
    decoded->guessed = best_score < KNOWN_WORD_SCORE ? best : NULL;
    LIST_FREE(&samples);
    arena_free(&arena);
    return best;
}

bool encoding_decode(Spill *bytes, const Vocabulary *vocabulary, Decoded *decoded, Faults *faults)
{
    Unicode unicode = marked_unicode(bytes);
    if (unicode.name != NULL && !text_is(unicode.name, "UTF-8"))
        return convert(bytes, unicode.mark_length, unicode.name, decoded, faults);

    bool is_zero = false;
    size_t clean = clean_length(bytes, &is_zero);
    if (clean == bytes->size) {
        decoded->utf8 = bytes;
        decoded->start = unicode.mark_length;
        return true;
    }
    if (is_zero)
        return fault_in_file(faults, line_at(bytes, clean), "",
                             "found zero bytes, expected a table as text: %s", HOW_TO_MEND);
    const char *code_page =
        unicode.name == NULL ? choose_code_page(bytes, vocabulary, decoded) : NULL;
    if (code_page == NULL)
        return fault_in_file(faults, line_at(bytes, clean), "",
                             "found bytes of another encoding in a UTF-8 file: type this line "
                             "again, or %s",
                             HOW_TO_MEND);
    return convert(bytes, 0, code_page, decoded, faults);
}
