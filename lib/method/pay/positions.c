#include "method/pay/positions.h"

#include "base/phrase.h"
#include "base/text.h"

enum { MOST_WORDS = 6 };

/* "2nd" and "second" are its rank, and not among its words. */
typedef struct {
    long rank;
    const char *words[MOST_WORDS + 1];
    const char *letters; /* of those, run together */
} Title;

static long rank_of(const char *word)
{
    static const Spellings ranks[] = {SPELT("rank", "first"), SPELT("rank", "second"),
                                      SPELT("rank", "third"), SPELT("rank", "fourth")};
    for (size_t i = 0; i < COUNT(ranks); i++)
        if (spelt_among(word, ranks[i]))
            return (long)i + 1;
    return is_digit(word[0]) ? strtol(word, NULL, 10) : 0;
}

static Title title_of(Arena *arena, const char *position)
{
    Title title = {.letters = ""};
    size_t count = 0;
    for (const char *at = position; *at != '\0' && count < MOST_WORDS; at += strspn(at, " ./-")) {
        const char *word = arena_slice(arena, at, strcspn(at, is_digit(*at) ? " ./" : " ./-"));
        at += strlen(word);
        title.rank += rank_of(word);
        if (word[0] == '\0' || rank_of(word) != 0)
            continue;
        title.words[count++] = word;
        title.letters = arena_format(arena, "%s%s", title.letters, word);
    }
    return title;
}

/* Whether the letters are the beginnings of all the words in turn, as C/E and the Russian clippings
 * are. */
static bool is_short_for(const char *letters, const Title *title)
{
    enum { LONGEST = 63 };
    size_t length = strlen(letters);
    uint64_t ends = length <= LONGEST; /* a bit for each place where the words so far may end */
    for (const char *const *word = title->words; *word != NULL; word++) {
        uint64_t starts = ends;
        ends = 0;
        for (size_t start = 0; start < length && starts != 0; start++)
            for (size_t i = 0; ((starts >> start) & 1U) != 0 && (*word)[i] != '\0' &&
                               (*word)[i] == letters[start + i];
                 i++)
                ends |= (uint64_t)1 << (start + i + 1);
    }
    return length <= LONGEST && ((ends >> length) & 1U) != 0;
}

bool positions_are_alike(const char *a, const char *b)
{
    Arena arena = {0};
    Title first = title_of(&arena, a);
    Title second = title_of(&arena, b);
    bool are_alike = first.rank == second.rank &&
                     (text_distance(first.letters, second.letters) <= 1 ||
                      is_short_for(first.letters, &second) || is_short_for(second.letters, &first));
    arena_free(&arena);
    return are_alike || (text_distance(a, b) <= 1 && first.rank * second.rank == 0);
}
