#include "input/cell/sense.h"

#include "base/text.h"

#define GRADE_WORDS                                                                                \
    SPELT("in a heading", "*hfo|*sfo|*mgo|*mdo|ifo*|lfo|hsd|lng|lpg*|diesel|gasoil|gas "           \
                          "oil|bio*|b24|b30|methanol|ethanol")

static const struct {
    MeaningFlag flag;
    Spellings words;
} SENSES[] = {
    {SENSE_BURNT,
     SPELT("in a heading", "cons|consum*|*consumption|*consumed|burn*|used|usage|foc")},
    {SENSE_STOCK,
     SPELT("in a heading", "rob|r o b|remain*|stock|on board|onboard|sounding*|balance")},
    {SENSE_DELIVERY,
     SPELT("in a heading",
           "bunkered|bunkering|received|supplied|deliver*|lifted|bdn qty|transfer*|debunker*")},
    {SENSE_RATE, SPELT("in a heading",
                       "rate|per|sfoc|sfc|specific|avg|average|mean|economy|t day|mt day|t d|mt "
                       "d|t h|mt h|kg h|l h|kg hr|mt hr|t nm|kg nm|mt nm|g kwh|24h|24 h|24hrs")},
    {SENSE_QUALITY,
     SPELT("in a heading",
           "temp*|press*|dens*|visc*|sulph*|sulf*|lcv|calorific|price|cost|usd|type|grade|name|"
           "number|no|index|rack|filter*|counter|reading|ordered|allowed|warrant*|instructed|cp|"
           "norm|plan*|budget|expected|predicted|est|estimated|target|saving*|saved|diff*|"
           "deviation|load|co2|factor|hours|hrs|time|date|pct|percent*|content")},
    {SENSE_OTHER_STUFF,
     SPELT("in a heading",
           "water|fw|lub*|lo|l o|cyl*|meclo|mecc|aecc|sump|system "
           "oil|urea|air|steam|sludge|bilge|power|energy|electric*|kwh|kw|chemical*")},
    {SENSE_FUEL, SPELT("in a heading", "fuel|fo|f o|bunker|bunkers")},
    {SENSE_GRADE, GRADE_WORDS},
    {SENSE_CONSUMER, SPELT("in a heading", "me|m e|main|ae|a e|aux*|dg|d "
                                           "g|gen*|boil*|blr|igg|igs|inert|inc|incin*|gcu|dpp|pump*"
                                           "|heating|prop*|man*|sea|port|other")},
    {SENSE_TOTAL, SPELT("in a heading", "total*|all|sum|overall")},
    {SENSE_PART, SPELT("in a heading", "of which|incl*|thereof")},
    {SENSE_TONNES, SPELT("in a heading", "t|mt|ton*|kg|m3|ltr*|litre*|liter*")},
};

static bool is_word_character(int32_t character)
{
    return (character >= '0' && character <= '9') || (character >= 'a' && character <= 'z') ||
           is_cyrillic(character);
}

static const char *spaced_words(const char *text, Arena *arena)
{
    Buffer words = {0};
    buffer_add_char(&words, ' ');
    for (const char *at = text_fold(arena, text); *at != '\0';) {
        const char *start = at;
        int32_t character = text_next(&at);
        if (is_word_character(character))
            buffer_add(&words, start, (size_t)(at - start));
        else if (character == '%')
            buffer_add_text(&words, " pct ");
        else if (words.bytes[words.length - 1] != ' ')
            buffer_add_char(&words, ' ');
    }
    buffer_add_text(&words, words.bytes[words.length - 1] == ' ' ? "" : " ");
    return buffer_finish(&words, arena);
}

static bool has_one_of(const char *words, const char *list)
{
    const char *end = words + strlen(words);
    for (const char *item = list; *item != '\0'; item += *item == '|') {
        size_t length = strcspn(item, "|");
        bool has_head = item[0] == '*';
        bool has_tail = length > 1 && item[length - 1] == '*';
        size_t core = length - has_head - has_tail;
        for (const char *at = words + 1;
             core > 0 && at < end &&
             (at = memmem(at, (size_t)(end - at), item + has_head, core)) != NULL;
             at++)
            if ((has_head || at[-1] == ' ') && (has_tail || at[core] == ' '))
                return true;
        item += length;
    }
    return false;
}

bool sense_mentions(const HeadingMeaning *sense, Spellings words)
{
    const char *russian = phrase_in(words, RUSSIAN);
    return has_one_of(sense->words, phrase_in(words, ENGLISH)) || has_one_of(sense->words, russian);
}

/* A Russian word less the vowels that end it, and a * for whatever ending it takes. */
static const char *stem_of(const char *word, size_t length, Arena *arena)
{
    const char *endings = phrase_in(SPELT("at a word's end", "-"), RUSSIAN);
    while (length > 8 && memmem(endings, strlen(endings), word + length - 2, 2) != NULL)
        length -= 2;
    return arena_format(arena, "%.*s%s", (int)length, word,
                        length > 6 && (word[length - 1] & 0x80) != 0 ? "*" : "");
}

/* The one with the longest name wins: "ls hfo" before "hfo". */
static size_t grade_among(const char *words, const Registry *registry, Arena *arena)
{
    size_t found = NOT_FOUND;
    size_t longest = 0;
    EACH (grade, &registry->grades) {
        char *rest = arena_format(arena, "%s|%s", grade->name, grade->aliases);
        for (const char *name = strsep(&rest, "|"); name != NULL; name = strsep(&rest, "|")) {
            const char *spaced = spaced_words(name, arena);
            size_t length = strlen(spaced);
            if (length > LARGER(longest, 3) &&
                has_one_of(words, stem_of(spaced + 1, length - 2, arena))) {
                found = (size_t)(grade - registry->grades.items);
                longest = length;
            }
        }
    }
    return found;
}

size_t grade_in_any_case(const Registry *registry, const char *text)
{
    size_t grade = registry_find_grade(registry, text);
    Arena arena = {0};
    if (grade == NOT_FOUND && (text[0] & 0x80) != 0)
        grade = grade_among(spaced_words(text, &arena), registry, &arena);
    arena_free(&arena);
    return grade;
}

HeadingMeaning sense_of_words(const char *text, Arena *arena)
{
    return (HeadingMeaning){spaced_words(text, arena), .grade = NOT_FOUND};
}

/* "Last 24 hrs" says when, and makes the column neither a rate nor hours. */
static const char *without_last_day(const char *words, Arena *arena)
{
    const char *day = strstr(words, " last 24");
    day = day != NULL ? day : strstr(words, " past 24");
    if (day == NULL)
        return words;
    const char *rest = day + strlen(" last 24");
    rest = strchr(rest + text_starts(rest, " h"), ' ');
    return arena_format(arena, "%.*s%s", (int)(day - words), words, rest);
}

HeadingMeaning sense_of(const char *heading, const Registry *registry, Arena *arena)
{
    HeadingMeaning sense = {.words = without_last_day(spaced_words(heading, arena), arena)};
    sense.grade = grade_among(sense.words, registry, arena);
    sense.flags = sense.grade != NOT_FOUND ? SENSE_GRADE : 0;
    for (size_t i = 0; i < COUNT(SENSES); i++)
        sense.flags |= sense_mentions(&sense, SENSES[i].words) ? SENSES[i].flag : 0;
    return sense;
}

bool sense_is_consumption(const HeadingMeaning *sense)
{
    unsigned flags = sense->flags;
    /* "Cargo heating steam boiler HFO" is fuel, whatever the fuel is burnt for. */
    unsigned other =
        (flags & SENSE_GRADE) != 0 && (flags & SENSE_BURNT) != 0 ? 0 : SENSE_OTHER_STUFF;
    return (flags & (SENSE_STOCK | SENSE_DELIVERY | SENSE_RATE | SENSE_QUALITY | other)) == 0 &&
           ((flags & (SENSE_BURNT | SENSE_GRADE)) != 0 ||
            ((flags & SENSE_FUEL) != 0 &&
             (flags & (SENSE_CONSUMER | SENSE_TOTAL | SENSE_TONNES)) != 0));
}

bool senses_share_grade(const HeadingMeaning *a, const HeadingMeaning *b)
{
    Arena arena = {0};
    bool shares = false;
    for (const char *word = a->words; word[1] != '\0' && !shares; word = strchr(word + 1, ' ')) {
        HeadingMeaning one = {.words = arena_slice(&arena, word, strcspn(word + 1, " ") + 2)};
        shares = sense_mentions(&one, GRADE_WORDS) && strstr(b->words, one.words) != NULL;
    }
    arena_free(&arena);
    return shares;
}
